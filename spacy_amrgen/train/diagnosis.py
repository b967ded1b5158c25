"""Measure the default engine's oracle and models on aligned pairs (thesis, section 6)."""

from collections import Counter, defaultdict
from collections.abc import Sequence

from ..align.pairs import Pair
from ..engines.transitions.decode.postprocess import finish
from ..engines.transitions.learn.examples import Collector
from ..engines.transitions.learn.oracle import oracle_of
from ..engines.transitions.model import Model
from ..engines.transitions.phrases import phrases_of
from ..english.spacing import join_words
from ..evaluate.metrics import text_scores
from ..maxent.fit import confusions


def replay(pair: Pair, model: Model) -> str:
    """Give the sentence that the oracle's own transitions give."""
    oracle = oracle_of(pair, model.lexicon, model.design, model.info.get("evidence", "both"))
    oracle.run()
    root = oracle.config.tree.root
    return join_words([leaf[0] for leaf in finish(root, phrases_of(oracle.config))])


def oracle_scores(pairs: Sequence[Pair], model: Model) -> dict[str, float]:
    """Give the BLEU of the replay on each corpus and on all together. It copies the reference's words."""
    groups = defaultdict(list)
    for pair in pairs:
        row = replay(pair, model), " ".join(pair.sentence.words)
        groups[pair.corpus or "graphs"].append(row)
    groups["all"] = [row for rows in groups.values() for row in rows]
    return {name: text_scores(*zip(*rows, strict=True))["bleu"] for name, rows in groups.items() if rows}


def model_confusions(pairs: Sequence[Pair], model: Model) -> dict[str, Counter[tuple[str, str]]]:
    """Count how often each (gold, predicted) pair occurs for each model: table 9 and figure 25."""
    collector = Collector(model, model.info.get("evidence", "both"))
    for pair in pairs:
        collector.read(pair)
    return {
        name: confusions(model.weights[name], found)
        for name, found in sorted(collector.examples.items())
        if name in model.weights
    }
