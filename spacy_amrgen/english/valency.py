"""Say what kinds of complement particular verbs take."""

from .wordlists import word_list, word_set

TAKES_INFINITIVE = word_set("verbs.takes_infinitive")
TAKES_SUBJECT_AND_INFINITIVE = word_set("verbs.takes_subject_and_infinitive")
TAKES_NO_CLAUSE = word_set("verbs.takes_no_clause")
DIRECTING = word_set("verbs.directing")
BRIDGES = word_set("verbs.bridges")
THINKING = word_set("verbs.thinking")
TAKES_BARE_INFINITIVE = word_set("verbs.takes_bare_infinitive")
TAKES_ADJECTIVE = word_set("verbs.takes_adjective")
LINKING = word_set("verbs.linking")
NAMING = word_set("verbs.naming")
TAKES_TWO_OBJECTS = NAMING | word_set("verbs.takes_two_objects")
REPORTING = word_set("verbs.reporting")
TAKES_QUESTION = word_set("verbs.takes_question")
ERGATIVE = LINKING | word_set("verbs.ergative")
WEATHER = word_set("verbs.weather")
HYPHENATING = word_set("verbs.hyphenating")
PREVENTING = word_list("verbs.preventing")
JUDGING = word_set("modifiers.judging")
TRANSFERRING = word_set("verbs.transferring")
SELF_MOVING = word_set("verbs.self_moving")
