"""Train on a treebank of sentences with their MRS."""

from collections.abc import Iterator, Mapping, Sequence

from ...amr.files import Record
from ...dmrs.read import decode
from ...english.inflect import Word
from ...errors import GraphError
from ...settings import RuleTraining
from ..rules import contexts
from ..rules.extraction import Aligned, Extractor, RuleCounts
from ..rules.learning import ShardEvidence, learn
from ..rules.model import RuleModel
from ..rules.nodes import Fragment, RuleNode
from ..rules.symbols import HEAD
from .alignment import aligned
from .grammar import HsstGrammar, rule_key, target_key
from .patterns import patterns

_SHARD = 1000


def train_hsst(records: Sequence[Record], training: RuleTraining) -> RuleModel:
    shards = [records[start : start + _SHARD] for start in range(0, len(records), _SHARD)]
    model = learn(HsstGrammar.name, _gather, shards, training)
    drop_unused_totals(model)
    return model


def drop_unused_totals(model: RuleModel) -> None:
    used = {
        target_key(target)
        for key in model.tables[contexts.BASIC].rows
        for target, _ in model.tables[contexts.BASIC].counts(key)
    }
    totals = model.tables[contexts.TOTALS]
    totals.rows = {key: row[:2] for key, row in totals.rows.items() if key in used}


def _pairs(records: Sequence[Record]) -> Iterator[Aligned]:
    for record in records:
        try:
            pair = aligned(
                decode(record.checked_text()), record.metadata.get("input") or record.sentence or ""
            )
        except GraphError:
            continue
        if pair:
            yield pair


def _gather(records: Sequence[Record]) -> ShardEvidence:
    return ShardEvidence(_pairs(records), _read)


def _one_state(root: RuleNode, words: Mapping[str, Sequence[Word]], inner: Sequence[str]) -> str:
    """A DMRS settles each phrase's form, so one nonterminal is enough."""
    return "X"


def _read(evidence: RuleCounts, pair: Aligned) -> None:
    extractor = Extractor(pair)
    evidence.read(extractor, map(Fragment.of, pair.root.bottom_up()), _one_state)
    read_rules(evidence, extractor)


def read_rules(evidence: RuleCounts, extractor: Extractor, whole_slots: bool = False) -> None:
    """Count the rules of one aligned pair. With `whole_slots`, no rule may leave a slot without words."""
    for node in extractor.pair.root.bottom_up():
        for fragment in patterns(node) if node.children else ():
            if whole_slots and not all(slot in extractor.spans for slot in fragment.slots):
                continue
            if _says_all(extractor, fragment) and (target := extractor.rule(fragment)):
                evidence.count(contexts.BASIC, [rule_key(fragment)], target)
                evidence.count(contexts.TOTALS, [target_key(target)], "")


def _says_all(extractor: Extractor, fragment: Fragment) -> bool:
    """No rule may delete a content word or a negation, and a name must be copied, since keys leave it out."""
    for member in fragment.members:
        heads = [piece for piece in extractor.own[member] if piece.part == HEAD]
        if not heads and not member.may_be_silent:
            return False
        if member.is_copied and (len(heads) != 1 or extractor.symbols(heads[0])[0][0] != "\t"):
            return False
    return True
