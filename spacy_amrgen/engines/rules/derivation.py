"""Read a sentence off the forest, with its features, its tree and its rules."""

from collections import Counter
from dataclasses import dataclass, field
from typing import TypeAlias

from ...english.inflect import Word
from ...search.forest import Forest, Item
from ..protocol import Finding, Step, Token
from .chart import RuleUse
from .nodes import RuleNode
from .symbols import HEAD

# A phrase still to read, or words that are ready.
Task: TypeAlias = tuple[Item, int] | list[tuple[Word, RuleUse]]
_STOPS = (".", "?", "!")


@dataclass
class RuleDerivation:
    root: RuleNode
    words: list[tuple[Word, RuleUse]] = field(default_factory=list)
    features: Counter[str] = field(default_factory=Counter)
    steps: list[Step] = field(default_factory=list)
    # What the engine knows to be wrong, and the generator's check can't find.
    faults: list[Finding] = field(default_factory=list)

    def tokens(self) -> list[Token]:
        words = [pair for pair in self.words if pair[1].nodes]
        heads = self._heads(words)
        parents = {child: node for node in self.root.walk() for child in node.children}
        tokens: list[Token] = []
        for index, (word, use) in enumerate(words):
            node, is_own = use.nodes[0], use.kind == HEAD
            above = node
            while heads.get(above, index) == index and above in parents:
                above = parents[above]
            head = heads.get(above, index)
            label = "ROOT" if head == index else "dep" if word.text[:1].isalnum() else "punct"
            goes_on = bool(tokens) and words[index - 1][1] is use
            entity = "+" * goes_on + node.entity if is_own and node.entity else ""
            variables = tuple(dict.fromkeys(v for one in use.nodes for v in one.variables)) if is_own else ()
            is_first = not tokens or tokens[-1].text in _STOPS
            text = word.text[:1].upper() + word.text[1:] if is_first and word.text.islower() else word.text
            tokens.append(Token(text, word.tag, variables, head, word.lemma, label, entity))
        return tokens

    def _heads(self, words: list[tuple[Word, RuleUse]]) -> dict[RuleNode, int]:
        """A node with no word of its own is headed by its first child that has one."""
        heads = {use.nodes[0]: index for index, (_, use) in enumerate(words) if use.kind == HEAD}
        for node in self.root.bottom_up():
            if node not in heads and (inner := [heads[child] for child in node.children if child in heads]):
                heads[node] = inner[0]
        return heads if self.root in heads else {self.root: 0}


def read_derivation(forest: Forest, root: RuleNode, top: Item, phrase: int) -> RuleDerivation:
    found = RuleDerivation(root)
    stack: list[Task] = [(top, phrase)]
    while stack:
        if isinstance(task := stack.pop(), list):
            found.words += task
            continue
        plan, chosen = forest.read(*task)
        shown: list[str] = []
        tasks: list[Task] = []
        for option, inner in chosen:
            before, after = (
                [(word, option.payload) for word in side] for side in (option.before, option.after)
            )
            tasks += [before, (option.item, inner), after] if option.item else [before]
            slot = [f"[{option.payload.nodes[0].role}]"] if option.item else []
            shown += [*(word.text for word in option.before), *slot, *(word.text for word in option.after)]
        stack += tasks[::-1]
        for use in (plan.payload, *(option.payload for option, _ in chosen)):
            for name, value in use.features:
                found.features[name] += value
        if nodes := plan.payload.nodes:
            variables = tuple(variable for node in nodes for variable in node.variables)
            name = " + ".join(node.label for node in nodes)
            found.steps.append(Step(name, variables, f"{plan.payload.kind} rule", " ".join(shown)))
    return found
