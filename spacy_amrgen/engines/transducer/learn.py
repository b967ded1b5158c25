"""Extract basic rules from aligned graphs (Flanigan et al. 2016, section 5), and train on them."""

from collections.abc import Callable, Iterable, Mapping, Sequence

from ...align.pairs import Pair
from ...align.sentence import Sentence
from ...english.closed import ARTICLES
from ...english.inflect import Word
from ...english.negation import count_negations
from ...english.wordlists import word_map
from ...errors import GraphError
from ...settings import RuleTraining
from ..rules import contexts
from ..rules.chains import chains, fragments_of
from ..rules.extraction import Aligned, Extractor, RuleCounts, is_faithful
from ..rules.learning import ShardEvidence, learn
from ..rules.model import RuleModel
from ..rules.nodes import RuleNode
from ..rules.symbols import CLOSING, HEAD, HELPER, OPENING
from .grammar import TransducerGrammar, senseless
from .tree import MODAL, spanning_tree

_SPELLINGS = word_map("rules.contractions")
_UNPAIRED = frozenset({"``", "''", "-LRB-", "-RRB-", "_SP", "NFP"})
_FINITE = ("VBD", "VBZ", "VBP", "MD")
_SUBJECT_PRONOUNS = frozenset({"i", "he", "she", "we", "they"})
_GOLD, _PARSED = 4, 2


def train_transducer(shards: Sequence[Callable[[], Iterable[Pair]]], training: RuleTraining) -> RuleModel:
    model = learn(TransducerGrammar.name, _gather, shards, training)
    used = {key.partition("|")[0] for key in model.tables[contexts.BASIC].rows}
    totals = model.tables[contexts.TOTALS]
    totals.rows = {key: row[:2] for key, row in totals.rows.items() if key in used or key.endswith("?")}
    return model


def _gather(shard: Callable[[], Iterable[Pair]]) -> ShardEvidence:
    return ShardEvidence(filter(None, map(aligned, shard())), _read)


class AlignedAmr(Aligned):
    # By its root, each chain of nodes that share their words.
    chains: Mapping[RuleNode, list[RuleNode]]


def aligned(pair: Pair, attach: bool = True) -> AlignedAmr | None:
    """Align a pair for extraction. With `attach`, articles and auxiliaries join their own word's rule."""
    try:
        graph, alignment = pair.aligned_graph()
    except GraphError:
        return None
    made, sentence = spanning_tree(graph, as_written=True), pair.sentence
    root = next(iter(made.values()))
    spans = {made[node]: span for node, span in alignment.items() if node in made}
    owners: list[tuple[RuleNode, str] | None] = [None] * len(sentence)
    shared, inner = {}, set()
    for node in root.walk():
        if node in spans and node not in inner and not any(owners[slice(*spans[node])]):
            start, end = spans[node]
            owners[start:end] = [(node, HEAD)] * (end - start)
            same = [chain for chain in chains(node) if all(spans.get(one) == spans[node] for one in chain)]
            shared[node] = max(same, key=len, default=[])
            inner.update(shared[node])
    if attach:
        _attach(sentence, owners)
    kept = [at for at, tag in enumerate(sentence.tags) if tag not in _UNPAIRED and sentence.words[at].strip()]
    ending = [kept.pop()] if attach and kept and sentence.tags[kept[-1]] == "." else []
    if not any(owners[at] for at in kept):
        return None
    words = [_word(sentence, at, owners[at]) for at in (*kept, *ending)]
    found = AlignedAmr(root, words[: len(kept)], [owners[at] for at in kept], words[len(kept) :])
    found.importance = _GOLD if pair.gold else 1 if pair.is_self_labelled else _PARSED
    found.chains = shared
    return found


def _word(sentence: Sentence, at: int, owner: tuple[RuleNode, str] | None) -> Word:
    lower, tag = "".join(sentence.lower[at].split()), sentence.tags[at]
    text = "is" if (lower, tag) == ("'s", "VBZ") else _SPELLINGS.get(lower, lower)
    return Word(
        "I" if text == "i" else "".join(sentence.words[at].split()) if owner and owner[0].literal else text,
        tag,
        lower,
    )


def _attach(sentence: Sentence, owners: list[tuple[RuleNode, str] | None]) -> None:
    said = list(owners)
    for at, label in enumerate(sentence.labels):
        head, part = sentence.heads[at], ""
        if said[at]:
            continue
        if sentence.lower[at] in ARTICLES or label == "expl":
            part = OPENING
        elif (
            label in ("aux", "auxpass")
            and sentence.tags[at] != "TO"
            and sentence.lemmas[at] not in ("can", "may")
        ):
            part = HELPER
        elif label == "prt":
            part = CLOSING
        elif sentence.lemmas[at] == "be":
            head, part = at, HELPER
        # A copula has no node, so it and its own small words go to what it says of its subject.
        if part and not said[head] and sentence.lemmas[head] == "be":
            head = next(iter(sentence.dependents(head, "acomp", "attr")), head)
        if part and (owner := said[head]) and not count_negations(sentence.lower[at]):
            owners[at] = owner[0], part


def state_of(root: RuleNode, words: Mapping[str, Sequence[Word]], inner: Sequence[str]) -> str:
    """Name the kind of phrase. With the paper's one state, no rule could ask for "go" rather than "went"."""
    head, helpers = words.get(HEAD, ()), words.get(HELPER, ())
    if any(word.tag in _FINITE for word in (*helpers, *head)) or any(
        child.role == MODAL for child in root.children
    ):
        return "S"
    if not head or head[0].tag == "CC":
        return inner[0] if inner else "X"
    tag = (helpers or head)[0].tag if head[0].tag[:2] == "VB" or helpers else head[-1].tag
    if tag == "PRP":
        return "PRP" if head[0].lemma in _SUBJECT_PRONOUNS else "N"
    if tag[:2] == "NN":
        return "N" if OPENING in words or tag != "NN" or inner else "NN"
    return tag if tag[:2] == "VB" or tag == "PRP$" else {"J": "J", "R": "R", "C": "N"}.get(tag[:1], "X")


def _read(evidence: RuleCounts, pair: Aligned) -> None:
    assert isinstance(pair, AlignedAmr)
    extractor, fragments = Extractor(pair), list(fragments_of(pair.root, pair.chains))
    evidence.read(extractor, fragments, state_of)
    for fragment in fragments:
        evidence.count(contexts.TOTALS, (fragment.label, senseless(fragment)), "")
        if fragment.root.children:
            form = extractor.form(fragment, state_of)[0]
            if is_faithful(fragment, form) and (target := extractor.rule(fragment)):
                evidence.count(contexts.BASIC, [contexts.basic_key(fragment)], target)
