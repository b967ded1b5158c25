"""Find the rules that apply to an AMR: Horvat's learned and mapping rules, and the ranker's synthetic
ones."""

from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property
from heapq import nlargest
from itertools import product
from math import inf, log
from typing import NamedTuple

from ...amr.graph import Graph
from ...engines.hsst.grammar import HsstGrammar, learned_rules
from ...engines.protocol import Finding
from ...engines.rules.chains import chains, merged
from ...engines.rules.chart import Width
from ...engines.rules.derivation import RuleDerivation
from ...engines.rules.grammar import Features, Rule
from ...engines.rules.nodes import Fragment, RuleNode
from ...engines.rules.symbols import HEAD
from ...engines.rules.table import Table
from ...english.inflect import inflect
from ...maxent.ranker import Ranker
from ...meaning.words import missing, unknown
from ..parallel.language import Foreign, plain_word
from .choices import HEADS, MEETINGS, SILENT, Offers, Site, texts_of
from .ordering import Order, Orderer, head_element, run_element, slot_element
from .projection import PARTS
from .tree import Unit, translation_tree

# Tuned by MIRA on the German and French dev sets together.
WEIGHTS = {
    "first_lm": 0.2, "second_lm": 0.2, "word": 2.1, "rule": 0.05, "ending": 3.0,
    "synthetic": 0.3, "head": 1.3, "small_words": 1.0, "order": 0.9, "merged": 0.0, "merging": 0.7,
    "deletion": -0.15, "mapping": 0.0, "pass_through": -5.0,
    "basic": -0.75, "string_given_graph": 0.7, "graph_given_string": 0.0, "terminal": 0.0,
    "other_rule": -0.25, "count_1": 0.0, "count_2": -0.3, "count_more": 0.1,
}  # fmt: skip
# The tag of an English word that a mapping rule copied.
_MAPPED = "FW"
_MOST_SMALL = 4


class _Form(NamedTuple):
    score: float
    head: str
    # Each run of small words: its part, and its symbols.
    runs: tuple[tuple[str, str], ...]
    features: Features


def addressee(root: Unit) -> Unit | None:
    """Find the "you" whose word, such as "du" or "Sie", every other must agree with."""
    subjects = (unit for unit in root.units() if unit.is_subject and unit.words.own in ((), ("you",)))
    return next((unit for unit in subjects if unit.label == "you"), None)


def head_class(head: str, language: Foreign) -> str:
    return language.tag(plain_word(texts_of(head)[0]))


class TranslationGrammar:
    name, notation = HsstGrammar.name, "amr"
    weights: Mapping[str, float] = WEIGHTS

    def __init__(self, language: Foreign, ranker: Ranker, tables: Mapping[str, Table], width: Width) -> None:
        self.language, self.ranker, self.tables, self.width = language, ranker, tables, width
        # The language models seldom overturn a choice that the ranker puts this far behind.
        self._margin = 0.75 * log(width.odds)

    @cached_property
    def _offers(self) -> Offers:
        return Offers(self.tables, self.language)

    def tree(self, graph: Graph) -> RuleNode:
        """Make the tree, with the choices that other nodes depend on already made."""
        root = translation_tree(graph, graph.hints, self.language)
        units, you = root.units(), ""
        if (subject := addressee(root)) and (heads := self._heads(Site(Fragment.of(subject), ""))):
            you = subject.settled = heads[0][1]
        for unit in units:
            unit.you = you if unit is not subject else ""
            if not unit.children and unit is not root and not unit.words.small and not unit.literal:
                heads = self._heads(Site(Fragment.of(unit), unit.you))
                unit.is_dropped = bool(heads) and heads[0][1] == SILENT
        return root

    def fragments(self, node: RuleNode, tables: Mapping[str, Table]) -> Iterable[Fragment]:
        return ()

    def rules(self, node: RuleNode, tables: Mapping[str, Table]) -> Iterator[Rule]:
        assert isinstance(node, Unit)
        if node.is_dropped:
            yield Rule("synthetic", Fragment.of(node), "X", (("deletion", 1.0),))
            return
        yield from self._synthetic(Site(Fragment.of(node), node.you), ())
        for fragment in (merged(node, chain) for chain in chains(node)):
            if together := tables[HEADS].total(fragment.label):
                apart = max(tables[MEETINGS].total(fragment.label) - together, 0)
                features = ("merged", len(fragment.members) - 1.0), ("merging", log(together / (apart + 0.5)))
                yield from self._synthetic(Site(fragment, node.you), features)
        yield from learned_rules(node, tables)

    def _heads(self, place: Site) -> list[tuple[float, str]]:
        values, choice = self._offers.head(place)
        found = zip(self.ranker.log_probabilities(choice), values, strict=True) if values else ()
        return self._likeliest([one for one in found if place.root.settled in ("", one[1])], self.width.forms)

    def _likeliest(self, scored: list[tuple[float, str]], most: int) -> list[tuple[float, str]]:
        best = nlargest(most, scored)
        return [one for one in best if one[0] > best[0][0] - self._margin]

    def _forms(self, place: Site) -> list[_Form]:
        root = place.root
        heads = [
            (score, head) for score, head in self._heads(place) if head or root.children or root.words.small
        ]
        is_mapped = not heads and len(place.members) == 1 and not (root.may_be_silent and root.children)
        if not heads and len(place.members) == 1:
            heads = [(0.0, _mapping(place) if is_mapped else SILENT)]
        forms = []
        for score, head in heads:
            options = []
            for part in PARTS:
                values, choice = self._offers.small_words(place, part, head)
                scored = zip(self.ranker.log_probabilities(choice), values, strict=True)
                options.append(self._likeliest(list(scored), _MOST_SMALL))
            for chosen in product(*options):
                small = sum([chance for chance, _ in chosen])
                runs = [
                    (part, run)
                    for part, (_, value) in zip(PARTS, chosen, strict=True)
                    for run in value.split("\n")
                    if run
                ]
                features = (
                    ("head", score),
                    ("small_words", small),
                    ("deletion", float(not head)),
                    ("mapping", float(is_mapped)),
                )
                forms.append(_Form(score + small, head, tuple(runs), features))
        best = nlargest(3 * self.width.forms, forms)
        return [form for form in best if form.score >= best[0].score - self._margin]

    def _synthetic(self, place: Site, features: Features) -> Iterator[Rule]:
        slots: list[Unit] = list(place.fragment.slots)  # type: ignore[arg-type]
        said = [(f"#{n} X", slot_element(slot)) for n, slot in enumerate(slots) if not slot.is_dropped]
        unsaid = [f"#{n} X" for n, slot in enumerate(slots) if slot.is_dropped]
        orders: dict[tuple[object, ...], list[tuple[float, Order]]] = {}
        best = -inf
        for form in self._forms(place):
            own = (
                [(f"0 {form.head}", head_element(place, head_class(form.head, self.language)))]
                if form.head
                else []
            )
            own += [(f"- {run}", run_element(part, run)) for part, run in form.runs]
            lines, elements = [line for line, _ in own + said], [element for _, element in own + said]
            if (key := tuple(elements)) not in orders:
                orders[key] = Orderer(place, elements).best(self.ranker, self.width.orders + 1, self._margin)
            for score, order in orders[key]:
                best = max(best, form.score + score)
                if form.score + score < best - self._margin:
                    break
                target = "\n".join(["X", *[lines[at] for at in order], *unsaid])
                yield Rule("synthetic", place.fragment, target, (*features, *form.features, ("order", score)))

    def faults(self, derivation: RuleDerivation) -> list[Finding]:
        """List what a reader must know of a sentence."""
        copied = dict.fromkeys(word.text for word, _ in derivation.words if word.tag == _MAPPED)
        found = [unknown(word) for word in copied]
        # A word such as "unglücklich" says its negation itself.
        within = {
            n for _, use in derivation.words if use.kind == HEAD and len(use.nodes) > 1 for n in use.nodes
        }
        units = [unit for unit in derivation.root.walk() if unit.is_negation and unit not in within]
        is_negated = self.language.negates(word.text for word, _ in derivation.words)
        return found + [missing("negation", "a negation")] * bool(units and not is_negated)


def _mapping(place: Site) -> str:
    """The English word itself (6.1.4)."""
    words = (
        list(place.root.words.written) * bool(place.own_words) or place.root.lemma.split() or [place.label]
    )
    if place.number == "plural" and not place.own_words:
        words[-1] = inflect(words[-1], "NNS")
    return " ".join(f"{word}\t{_MAPPED}" for word in words)
