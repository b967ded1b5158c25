"""Join the rule aligner, the statistical aligner and a corpus's own alignments (thesis, 4.3.1)."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from ..amr.graph import Graph, Node
from ..english.closed import ARTICLES
from ..english.pronouns import PRONOUN_OF
from . import rules
from .sentence import Alignment, Sentence, Span
from .statistical import Table, likely_spans

_FUNCTION_TAGS = frozenset(
    {"IN", "TO", "POS", "WDT", "CC", "HYPH", ",", ".", ":", "``", "''", "-LRB-", "-RRB-"}
)


@dataclass
class Aligner:
    table: Table = field(default_factory=dict)
    derivations: Mapping[str, Sequence[str]] = field(default_factory=dict)
    # The thesis starts from the statistical alignment, and lets rules fill its gaps.
    rules_first: bool = True

    def align(self, graph: Graph, sentence: Sentence, given: Mapping[int, Span] | None = None) -> Alignment:
        by_rule = rules.match_words(graph, sentence, self.derivations, nearest=self.rules_first)
        alignment = by_rule if self.rules_first else {}
        if self.rules_first:
            rules.extend_fragments(graph, sentence, alignment)
        nodes = [node for node in graph.root.walk() if node.link is None and _has_a_word(node)]
        if not self.rules_first:
            alignment.update((node, span) for node, span in by_rule.items() if node.name or node.text)
        for source in (
            {node: likely_spans(node, sentence, self.table) for node in nodes},
            {node: [given[p] for p in node.positions[:1] if p in given] for node in nodes if given},
        ):
            usable = {
                node: [span for span in spans if not _is_function_word(span[0], sentence)]
                for node, spans in source.items()
            }
            rules.assign(usable, alignment, sentence, nearest=True)
        for node, span in list(by_rule.items()):
            alignment.setdefault(node, span)
        rules.extend_fragments(graph, sentence, alignment)
        rules.match_pronouns(graph, sentence, alignment)
        if self.rules_first:
            rules.match_repeats(graph, sentence, alignment)
            rules.match_by_position(graph, sentence, alignment)
        return alignment


def _has_a_word(node: Node) -> bool:
    return not node.concept.endswith(("-91", "-entity", "-quantity", "multi-sentence"))


def _is_function_word(index: int, sentence: Sentence) -> bool:
    """Such words come from insertions, so the thesis removes alignments to them."""
    return (
        sentence.tags[index] in _FUNCTION_TAGS
        or sentence.lower[index] in ARTICLES
        or sentence.lower[index] in PRONOUN_OF
        or sentence.lemmas[index] == "be"
        or (sentence.labels[index].startswith("aux") and sentence.tags[index] != "MD")
    )
