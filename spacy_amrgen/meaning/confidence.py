"""Estimate the chance that a sentence is right, by a logistic regression on signs that cost little to count.

`train/confidence.py` fits the weights to blind readings: one set for each of `KINDS`.
"""

from collections import Counter
from collections.abc import Mapping, Sequence
from math import exp, log1p
from typing import TypeAlias

from ..amr.graph import Graph
from ..amr.labels import is_core, is_frame, is_inverse
from ..engines.protocol import Realisation, Token
from ..english.frames import usage_of

PLAIN, POLISHED, REVISED = KINDS = "plain", "polished", "revised"
BIAS = "bias"
Signs: TypeAlias = Mapping[str, float]
# For a kind of sentence, the weight of each sign.
Weights: TypeAlias = Mapping[str, Signs]
_TAGS = ("NN", "NNS", "VBD", "VBZ", "VBP", "VBG", "VBN", "IN", "PRP", "PRP$", "CC", ",", "-LRB-", "RB")
_WORDS = (
    "the",
    "a",
    "it",
    "they",
    "their",
    "that",
    "which",
    "who",
    "of",
    "in",
    "for",
    "with",
    "by",
    "to",
    "on",
    "as",
)
_LABELS = ("acl", "advcl", "compound", "nmod", "xcomp", "nsubjpass")


def chance(weights: Signs, signs: Signs) -> float:
    total = weights[BIAS] + sum([weights.get(name, 0.0) * value for name, value in signs.items()])
    return round(1 / (1 + exp(min(-total, 50.0))), 3)


def signs_of_sentence(graph: Graph, sentence: Realisation) -> dict[str, float]:
    nodes, tokens = list(graph.root.walk()), sentence.tokens
    frames = {node.variables[0]: node for node in nodes if is_frame(node.concept) and node.variables}
    as_nouns = [
        frames[t.variables[0]]
        for t in tokens
        if t.tag[:2] == "NN" and t.variables and t.variables[0] in frames
    ]
    counts = {
        "nodes": len(nodes),
        "tokens": len(tokens),
        "frames": len(frames),
        "inverse edges": sum([is_inverse(node.role) for node in nodes]),
        "mentions": sum([node.link is not None for node in nodes]),
        "later arguments": sum([is_core(node.role) and node.role > "ARG1" for node in nodes]),
        "special frames": sum([node.concept[-2] == "9" for node in frames.values()]),
        "unlisted frames": sum(
            [node.concept[-2] != "9" and not usage_of(node.concept) for node in frames.values()]
        ),
        "frames as nouns": len(as_nouns),
        "their children": sum([len(node.children) for node in as_nouns]),
        "warnings": len(sentence.warnings),
        "edits": sum([one.result != one.draft for one in sentence.revisions]),
        "refused edits": sum([len(one.refused) for one in sentence.revisions]),
        **_counts_of_tokens(tokens),
    }
    signs = {name: log1p(count) for name, count in counts.items()}
    signs["no stop"] = float(all(token.tag != "." for token in tokens))
    for name, score in sentence.scores.items():
        signs[f"{name} for each token"] = score / max(len(tokens), 1)
    signs["doubt"] = log1p(max(-sentence.scores.get("classifiers", 0.0), 0.0))
    return signs


def _counts_of_tokens(tokens: Sequence[Token]) -> dict[str, int]:
    tags, labels = Counter([token.tag for token in tokens]), Counter([token.label for token in tokens])
    words = Counter([token.text.lower() for token in tokens])
    nouns = [token.lemma for token in tokens if token.tag[:2] == "NN"]
    return {
        "repeated nouns": len(nouns) - len(set(nouns)),
        **{f"tag {tag}": tags[tag] for tag in _TAGS},
        **{f"word {word}": words[word] for word in _WORDS},
        **{f"label {label}": labels[label] for label in _LABELS},
    }


def signs_of_revision(source: str, before: Graph, after: Graph, sentence: Realisation) -> dict[str, float]:
    old, new = _edges(before), _edges(after)
    old_nodes, new_nodes = (
        Counter([node.concept for node in graph.root.walk()]) for graph in (before, after)
    )
    old_words, new_words = Counter(source.split()), Counter(sentence.text.split())
    counts = {
        "words": old_words.total(),
        "words lost": (old_words - new_words).total(),
        "words gained": (new_words - old_words).total(),
        "edges lost": (old - new).total(),
        "edges gained": (new - old).total(),
        "nodes lost": (old_nodes - new_nodes).total(),
        "nodes gained": (new_nodes - old_nodes).total(),
        "frames gained": sum(map(is_frame, new_nodes - old_nodes)),
        "warnings": len(sentence.warnings) * (old != new),
    }
    flags = {
        "new top": before.root.concept != after.root.concept,
        "only moved": old != new and old_nodes == new_nodes,
    }
    return {name: log1p(count) for name, count in counts.items()} | {
        name: float(flag) for name, flag in flags.items()
    }


def _edges(graph: Graph) -> Counter[tuple[object, ...]]:
    """They are compared by concept, since an edit may rename the variables."""
    return Counter([(n.head.concept, n.role, n.concept, n.name, n.text, n.mood) for n in graph.root.walk()])
