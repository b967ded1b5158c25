"""Mend the pronouns that refer to a node which was replaced."""

from ...amr.graph import Graph, Node
from ...english.pronouns import HUMANS, PRONOUN_OF, PRONOUNS
from ..change import Change
from ..text.clauses import agree
from ..text.nouns import set_pronoun
from ..text.passage import TextWord


def pronoun_for(change: Change, node: Node) -> str:
    """Ask the generator, which knows the gender of first names and of nouns."""
    seeing, own, again = Node("see-01"), Node(node.concept), Node(node.concept)
    seeing.variables, own.variables, own.name, again.link = ("s",), ("x",), node.name, own
    seeing.attach(own, "ARG0")
    seeing.attach(again, "ARG1")
    words = change.say(Graph(seeing), "past", {"x": {"number": "singular"}})
    return next((PRONOUN_OF[word.lower] for word in reversed(words) if word.lower in PRONOUN_OF), "they")


def mend_gender(change: Change, key: str) -> None:
    passage, old = change.passage, change.old.nodes[key]
    pronouns = [
        w for w in passage.words if w.tag.startswith("PRP") and w.lower in PRONOUN_OF and not w.is_new
    ]
    if not pronouns or not (own := change.words(key)) or not own[-1].is_noun or own[-1].tag.endswith("S"):
        return
    mentions = [
        w for w in pronouns if key in w.keys and (PRONOUN_OF[w.lower] != "they" or old.concept in PRONOUNS)
    ]
    was, now = pronoun_for(change, old), pronoun_for(change, change.new.nodes[key])
    if was in ("he", "she") and was != now:
        mentions += _unresolved(change, key, pronouns, was, own[0])
    for word in mentions if now != "they" or old.concept in PRONOUNS else ():
        if was != now or old.concept in PRONOUNS:
            set_pronoun(passage, word, now)
            agree(passage, word)


def _unresolved(
    change: Change, key: str, pronouns: list[TextWord], gender: str, noun: TextWord
) -> list[TextWord]:
    """List the pronouns that the parser left alone, but that follow a noun and fit nobody else."""
    rivals = [
        node
        for other, node in change.old.nodes.items()
        if other != key and (node.name or node.concept in HUMANS)
    ]
    if any(pronoun_for(change, rival) == gender for rival in rivals[:5]):
        return []
    later = [word for word in pronouns if change.passage.at(word) > change.passage.at(noun)]
    return [word for word in later if PRONOUN_OF[word.lower] == gender and word.label != "dobj"]
