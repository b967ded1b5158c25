"""What kinds of complement particular verbs take."""

# "Wants to go"
TAKES_INFINITIVE = frozenset(
    """afford agree aim appear arrange ask attempt be bear beg begin bother care cease choose claim come
    consent continue dare decide decline demand deserve desire determine endeavor expect fail forget get go
    happen hate have help hesitate hope intend know learn like long love manage mean need neglect offer opt
    plan pledge prefer prepare pretend proceed promise propose prove refuse regret remain remember resolve
    seek seem serve start strive struggle suffice swear tend threaten try undertake use volunteer vote vow
    wait want wish yearn advise allow cause command compel convince enable encourage force instruct invite
    oblige obligate order permit persuade recommend remind request require teach tell urge warn""".split()
)
# "Wants her to go"
TAKES_SUBJECT_AND_INFINITIVE = frozenset(
    """advise allow ask beg cause command compel convince desire enable encourage expect force get help
    instruct intend invite lead like need oblige order permit persuade prefer request require teach tell urge
    want warn wish""".split()
)
TAKES_NO_CLAUSE = frozenset(
    """allow cause enable encourage force help let make want try need begin start continue stop keep avoid
    fail refuse manage enjoy finish prevent like love""".split()
)
DIRECTING = frozenset("remind teach tell advise warn ask order instruct urge".split())
# "Says she is here", with no "that"
BRIDGES = frozenset(
    "say think know believe hope guess suppose wish bet feel mean sure afraid glad tell".split()
)
# "Lets her go"
TAKES_BARE_INFINITIVE = frozenset("let make help see hear watch feel dare".split())
# "Seems happy", "makes her happy"
TAKES_ADJECTIVE = frozenset(
    """seem appear become remain stay get feel look sound grow turn keep make find consider leave prove smell
    taste be render""".split()
)
LINKING = frozenset("seem appear become remain stay get feel look sound smell taste".split())
# "Gives her the book", and "calls her Ada", where the second argument comes last.
NAMING = frozenset("call name make term dub elect appoint consider".split())
TAKES_TWO_OBJECTS = NAMING | frozenset(
    "give show tell send offer bring teach ask lend pay sell buy write read draw cost owe hand grant".split()
)
REPORTING = frozenset("say ask answer reply cry shout demand exclaim add repeat whisper inquire beg".split())
# "Knows what she wants"
TAKES_QUESTION = frozenset(
    """know wonder tell understand see show decide determine explain remember forget find-out learn check
    investigate examine test assess question matter care depend consider discover realize guess sure
    clear address explore evaluate""".split()
)
WEATHER = frozenset({"rain", "snow", "hail", "thunder"})
