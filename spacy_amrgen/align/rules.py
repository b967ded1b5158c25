"""Align by JAMR's rules (Flanigan et al. 2014, section 5), with the thesis's additions (4.3.1).

    (p / person :ARG0-of (d / develop-02))      "the developer"

develop-02 matches "developer" by its prefix, and person then joins the same word.
"""

from collections.abc import Mapping, Sequence

from ..amr.graph import Graph, Node
from ..amr.labels import is_inverse, is_operand, lemma_of
from ..amr.tree import Kind
from ..english.closed import is_negated_form
from ..english.pronouns import PRONOUN_OF, PRONOUNS
from .matching import Matcher
from .sentence import Alignment, Sentence, Span

_ROLE_FRAMES = ("have-org-role-91", "have-rel-role-91")
_SAID_BY_CHILD = dict.fromkeys(_ROLE_FRAMES, "ARG2") | {"have-degree-91": "ARG3", "have-quant-91": "ARG3"}
_SAID_BY_CHILD |= {"ordinal-entity": "value", "percentage-entity": "value"}
_UNSAID = frozenset(
    "and or cause-01 contrast-01 describe-01 mean-01 possible-01 amr-unknown name cite-01".split()
)
_GRADED_TAGS = {"more": ("JJR", "RBR"), "most": ("JJS", "RBS")}


def tokens_of(alignment: Alignment) -> set[int]:
    return {index for span in alignment.values() for index in range(*span)}


def match_words(
    graph: Graph, sentence: Sentence, derivations: Mapping[str, Sequence[str]], nearest: bool = True
) -> Alignment:
    """Apply rules 1 to 7. JAMR takes the first match; `nearest` takes the one closest to the node's
    neighbours."""
    matcher = Matcher(sentence, derivations)
    tiers = {node: matcher.tiers(node) for node in graph.root.walk() if node.link is None}
    alignment: Alignment = {}
    for depth in range(3):
        for named in (True, False):
            candidates = {
                node: spans[depth]
                for node, spans in tiers.items()
                if node not in alignment and len(spans) > depth and bool(node.name or node.text) == named
            }
            assign(candidates, alignment, sentence, nearest)
    return alignment


def assign(
    candidates: dict[Node, list[Span]], alignment: Alignment, sentence: Sentence, nearest: bool
) -> None:
    """Give each node one of its spans, no token twice, the surest choices first."""
    used = tokens_of(alignment)
    while True:
        candidates = {
            node: free
            for node, spans in candidates.items()
            if node not in alignment and (free := [span for span in spans if used.isdisjoint(range(*span))])
        }
        if not candidates:
            return
        rivals: dict[int, int] = {}
        for spans in candidates.values():
            for index in {index for span in spans for index in range(*span)}:
                rivals[index] = rivals.get(index, 0) + 1
        chosen = [
            (node, spans[0])
            for node, spans in candidates.items()
            if not nearest or (len(spans) == 1 and all(rivals[index] == 1 for index in range(*spans[0])))
        ]
        if not chosen or not nearest:
            pairs = [(node, span) for node, spans in candidates.items() for span in spans]
            chosen = [
                min(pairs, key=lambda pair: _cost(pair[0], pair[1], alignment, sentence))
                if nearest
                else pairs[0]
            ]
        for node, span in chosen:
            alignment[node] = span
            used.update(range(*span))


def _neighbours(node: Node, alignment: Alignment) -> list[Node]:
    """The aligned nodes next to this one, looking through those with no words."""
    found = []
    for near in [node.parent, *node.children]:
        if near is not None and near.link is None:
            beyond = [near] if near in alignment else [near.parent, *near.children]
            found += [other for other in beyond if other in alignment]
    return [other for other in found if other is not None]


def _cost(node: Node, span: Span, alignment: Alignment, sentence: Sentence) -> float:
    head = sentence.head_of(span)
    others = [sentence.head_of(alignment[other]) for other in _neighbours(node, alignment)]
    distances = [sentence.distance(head, other) + 0.15 * min(abs(head - other), 20) for other in others]
    cost = (min(distances) + sum(distances) / len(distances)) / 2 if distances else 6.0
    if node.concept in PRONOUNS:
        # The first mention is the node's own; later ones belong to its re-entrancies.
        cost += 0.1 * head
    operands = [alignment[c][0] for c in node.children if is_operand(c.role) and c in alignment]
    if len(operands) > 1 and not min(operands) < head < max(operands):
        cost += 3
    return cost - 1.5 * min(span[1] - span[0], 3) + 0.001 * head


def extend_fragments(graph: Graph, sentence: Sentence, alignment: Alignment) -> None:
    """Apply rules 8 to 14: a node with no word of its own joins the word that implies it."""
    for node in graph.root.bottom_up():
        if node.link is None and node not in alignment:
            partner = _partner(node, sentence, alignment)
            if partner in alignment:
                alignment[node] = alignment[partner]
    for node in graph.root.walk():
        if node.concept in _ROLE_FRAMES and node.role == "ARG0-of" and node in alignment:
            holder = node.parent
            if holder is not None and holder.concept == "person":
                alignment.setdefault(holder, alignment[node])


def _partner(node: Node, sentence: Sentence, alignment: Alignment) -> Node | None:
    concept, parent = node.concept, node.head
    if role := "unit" if concept.endswith("-quantity") else _SAID_BY_CHILD.get(concept):
        return node.child(role)
    if concept == "date-entity":
        return next((child for child in node.children if child in alignment), None)
    if concept in _GRADED_TAGS:
        graded = parent.child("ARG2") if parent.concept == "have-degree-91" else parent
        tag = sentence.tags[sentence.head_of(alignment[graded])] if graded in alignment else ""
        return graded if tag in _GRADED_TAGS[concept] else None
    if node.kind is Kind.NEGATION:
        word = "".join(sentence.lower[slice(*alignment.get(parent, (0, 0)))])
        return parent if is_negated_form(word, lemma_of(parent.concept)) else None
    if concept == "ever":
        negation = parent.child("polarity")
        return (
            negation if negation in alignment and sentence.lower[alignment[negation][0]] == "never" else None
        )
    if concept == "possible-01" and node.role == "ARG1-of":
        word = "".join(sentence.lower[slice(*alignment.get(parent, (0, 0)))])
        return parent if word.endswith("ble") else None
    if parent.concept == "government-organization" and concept == "govern-01":
        return parent
    return None if node.name or node.kind or "-0" in concept else _derived_noun(node, sentence, alignment)


def _derived_noun(node: Node, sentence: Sentence, alignment: Alignment) -> Node | None:
    """The child whose word names the node too, as "teacher" does a person."""
    tags = {c: sentence.tags[sentence.head_of(alignment[c])] for c in node.children if c in alignment}
    for child, tag in tags.items():
        is_head = node.concept in ("person", "thing") or sentence.labels[alignment[child][0]] != "compound"
        is_only_plural = node.concept == "person" and len(node.children) == 1 and tag in ("NNS", "NNPS")
        if is_only_plural or (is_inverse(child.role) and tag.startswith("NN") and is_head):
            return child
    return None


def match_by_position(graph: Graph, sentence: Sentence, alignment: Alignment) -> None:
    """Give a node that is still unaligned a spare content word that stands where it does in the tree."""
    candidates = {}
    for node in graph.root.walk():
        if (
            node in alignment
            or node.link
            or node.kind
            or is_abstract(node.concept)
            or node.concept in PRONOUNS
        ):
            continue
        below = [
            sentence.head_of(alignment[child])
            for child in node.children
            if child in alignment and not child.link
        ]
        near = [_governor(index, sentence) for index in below]
        if not below and node.parent in alignment:
            above = sentence.head_of(alignment[node.parent])
            near = [
                index
                for index in range(len(sentence))
                if index != above and _governor(index, sentence) == above
            ]
        used = tokens_of(alignment)
        spare = {index for index in near if index not in used and _is_content_word(index, sentence)}
        if len(spare) == 1:
            candidates[node] = [(index, index + 1) for index in spare]
    assign(candidates, alignment, sentence, nearest=True)


def is_abstract(concept: str) -> bool:
    return concept.endswith(("-91", "-entity", "-quantity", "multi-sentence")) or concept in _UNSAID


def _governor(index: int, sentence: Sentence) -> int:
    head = sentence.heads[index]
    return sentence.heads[head] if sentence.labels[index] in ("pobj", "pcomp") else head


def _is_content_word(index: int, sentence: Sentence) -> bool:
    return sentence.tags[index][:2] in ("NN", "VB", "JJ") and sentence.lemmas[index] not in (
        "be",
        "have",
        "do",
    )


def match_repeats(graph: Graph, sentence: Sentence, alignment: Alignment) -> None:
    """Align a re-entrancy to a second mention of its name."""
    mentions = [
        node for node in graph.root.walk() if node.link and node.referent.name and node not in alignment
    ]
    if mentions:
        matcher = Matcher(sentence, {})
        assign(
            {node: matcher.tiers(node.referent)[0] for node in mentions}, alignment, sentence, nearest=True
        )


def match_pronouns(graph: Graph, sentence: Sentence, alignment: Alignment) -> None:
    """Align each re-entrancy to the spare pronoun, if any, that stands near its parent's word."""
    pronouns = [(index, PRONOUN_OF[word]) for index, word in enumerate(sentence.lower) if word in PRONOUN_OF]
    candidates = {}
    for node in graph.root.walk():
        if node.link is not None and node.parent in alignment:
            head, concept = sentence.head_of(alignment[node.parent]), node.referent.concept
            fitting = (concept,) if concept in PRONOUNS else ("he", "she", "it", "they")
            candidates[node] = [
                (index, index + 1)
                for index, pronoun in pronouns
                if pronoun in fitting and _depends_on(index, head, sentence)
            ]
    assign(candidates, alignment, sentence, nearest=True)


def _depends_on(pronoun: int, head: int, sentence: Sentence) -> bool:
    governor = sentence.heads[pronoun]
    if sentence.labels[pronoun] == "pobj":
        governor = sentence.heads[governor]
    is_copula = sentence.lemmas[governor] == "be" and sentence.heads[head] == governor
    return governor == head or is_copula
