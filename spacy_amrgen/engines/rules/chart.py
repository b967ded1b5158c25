"""Lay each node's rules out as plans of the forest, with their features, from the bottom up."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import islice
from math import log
from typing import NamedTuple

from ...english.inflect import Word, Words
from ...english.negation import count_negations
from ...english.wordlists import word_set
from ...search.forest import Forest, Item, Option, Plan
from . import contexts
from .grammar import Features, Rule, RuleGrammar
from .model import RuleModel
from .nodes import Fragment, RuleNode
from .ordering import best_orders, elements
from .symbols import HEAD, LITERAL, SILENT, RuleForm, read_form, split, words_of

_STOP_WORDS, _BAD_STOP_WORDS = word_set("rules.stop_words"), word_set("rules.bad_stop_words")
_START, _END = Word("<s>", "<s>", ""), Word("</s>", "</s>", "")
_UNSEEN = 1e-4
_ANY = "?"


class Width(NamedTuple):
    beam: int
    forms: int
    orders: int
    markers: int
    rules: int
    # Choices this many times less likely than the best are left out.
    odds: float


class RuleUse(NamedTuple):
    """Is the payload of a plan or an option."""

    features: Features
    # The nodes that an option's words say, or the one whose phrase they serve.
    nodes: Sequence[RuleNode]
    # A plan's kind of rule. For an option, HEAD if its words say its nodes.
    kind: str = ""


@lru_cache(maxsize=20_000)
def _word_features(words: Words) -> Features:
    """For words that no node says."""
    counts = {
        "content_word": sum(word.text.lower() not in _STOP_WORDS and word.text.isalnum() for word in words),
        "bad_stop_word": sum(word.text.lower() in _BAD_STOP_WORDS for word in words),
        "negation_word": count_negations(" ".join([word.text for word in words])),
        "comma": sum(word.text == "," for word in words),
    }
    return tuple((name, count) for name, count in counts.items() if count)


class Chart:
    """Offers the search every way to say each node, as a plan: a row of slots for words and for children.

    A phrase's state is its kind, such as a finite clause. A marker is a small word around a child.
    """

    def __init__(
        self, grammar: RuleGrammar, model: RuleModel, weights: Mapping[str, float], forest: Forest,
        width: Width, without: Sequence[str] = (),
    ) -> None:  # fmt: skip
        self.grammar, self.model, self.weights, self.forest = grammar, model, weights, forest
        self.tables, self.width, self.without = model.tables, width, without
        # The features of single words know only English.
        self.weighs_words = "content_word" in grammar.weights
        # Each node's phrases, by their state.
        self.items: dict[RuleNode, dict[str, Item]] = {}

    def score(self, features: Features) -> float:
        return sum([self.weights[name] * value for name, value in features])

    def solve(self, root: RuleNode) -> Item:
        for node in root.bottom_up():
            self.items[node] = {}
            for state, plans in self._plans(node).items():
                self.items[node][state] = self._item(plans)
        found = self.tables[contexts.ENDINGS].probabilities(contexts.ending_keys(root))
        endings = [
            (value.partition("\n")[0], value.partition("\n")[2], chance) for value, chance in found.items()
        ]
        usual = next((ending for _, ending, _ in endings if ending), ".\t.")
        # Some corpora leave out their stops.
        endings = [one for one in endings if one[1] or one[0] != "S"]
        endings = [one for one in endings if one[0] in self.items[root]][: self.width.markers]
        endings += [
            (state, usual, _UNSEEN) for state in self.items[root] if all(state != e[0] for e in endings)
        ]
        options = [
            self._argument(root, state, (), words_of(split(ending), root), (("ending", log(chance)),))
            for state, ending, chance in endings
            if state != SILENT or len(self.items[root]) == 1
        ]
        edges = [[Option(0.0, (word,), None, (), RuleUse((), ()))] for word in (_START, _END)]
        return self._item([Plan(0.0, [edges[0], options, edges[1]], RuleUse((), ()))])

    def _item(self, plans: list[Plan]) -> Item:
        item = Item()
        item.plans = plans
        self.forest.solve(item)
        return item

    def _plans(self, node: RuleNode) -> dict[str, list[Plan]]:
        plans: dict[str, list[Plan]] = defaultdict(list)
        rules = list(self.grammar.rules(node, self.tables))
        for fragment in self.grammar.fragments(node, self.tables):
            forms = self._forms(fragment)
            if "synthetic" not in self.without or not fragment.slots:
                for state, plan in self._synthetic(fragment, forms):
                    plans[state].append(plan)
            rules += self._abstract(fragment, forms)
        for rule in rules:
            if rule.kind not in self.without and (made := self._from_rule(rule)):
                plans[rule.target.partition("\n")[0]].append(made)
        if not plans:
            plans["X"].append(self._pass_through(node))
        return plans

    def _forms(self, fragment: Fragment) -> list[tuple[RuleForm, Features]]:
        root, table = fragment.root, self.tables[contexts.FORMS]
        is_whole = len(fragment.members) == 1
        found = table.probabilities((*fragment.keys, *root.general_keys) if is_whole else fragment.keys)
        forms: list[tuple[RuleForm, Features]] = []
        best = 0.0
        for text, chance in found.items():
            if len(forms) == self.width.forms or chance * self.width.odds < best:
                break
            form = read_form(text)
            if _suits(fragment, form):
                best = best or chance
                extra = ("deletion", 1.0) if not form.head else ("merged", len(fragment.members) - 1.0)
                forms.append((form, (("form", log(chance)), extra)))
        if not forms and is_whole:
            forms.append((_copied(root), (("carg" if root.literal else "pass_through", 1.0),)))
        return forms

    def _own(self, symbols: Sequence[str], nodes: Sequence[RuleNode], is_head: bool) -> list[Option]:
        words = words_of(symbols, nodes[0])
        features = _word_features(words) if self.weighs_words and not is_head else ()
        return [Option(self.score(features), words, None, (), RuleUse(features, nodes, HEAD * is_head))]

    def _argument(
        self, node: RuleNode, state: str, before: Words, after: Words, features: Features
    ) -> Option:
        features += _word_features(before + after) if self.weighs_words and (before or after) else ()
        return Option(
            self.score(features), before, self.items[node][state], after, RuleUse(features, (node,))
        )

    def _synthetic(
        self, fragment: Fragment, forms: list[tuple[RuleForm, Features]]
    ) -> Iterator[tuple[str, Plan]]:
        """The forest finds the best argument realisations for each order, so the k best need no list."""
        markers: dict[tuple[str, int, str], list[Option]] = {}
        orders = {}
        for form, features in forms:
            shape, count = form.shape, len(form.chunks)
            if (key := (shape, form.chunks[1:])) not in orders:
                orders[key] = best_orders(
                    self.model.orders, elements(fragment, form, fragment.slots), self.width.orders
                )
            chunks = [
                self._own(symbols, fragment.members, part.startswith(HEAD)) for part, symbols in form.chunks
            ]
            for score, order in orders[key]:
                slots, side = [], "<" if form.head else ">"
                for index in order:
                    side = side if index else ">"
                    if index >= count and (shape, index - count, side) not in markers:
                        options = self._markers(fragment, form, fragment.slots[index - count], side)
                        markers[shape, index - count, side] = options
                    slots.append(chunks[index] if index < count else markers[shape, index - count, side])
                if all(slots):
                    every = (*features, ("rule", 1.0), ("synthetic", 1.0), ("synthetic_score", score))
                    yield (
                        form.state,
                        Plan(self.score(every), slots, RuleUse(every, fragment.members, "synthetic")),
                    )

    def _markers(self, fragment: Fragment, form: RuleForm, slot: RuleNode, side: str) -> list[Option]:
        states = self.items[slot]
        if form.state == SILENT:
            return [self._argument(slot, SILENT, (), (), ())] if SILENT in states else []
        by_head = self.tables[contexts.BY_HEAD].probabilities(contexts.head_keys(fragment, form, slot, side))
        by_argument = self.tables[contexts.BY_ARGUMENT].probabilities(contexts.argument_keys(slot, side))
        chances = {
            value: (by_head.get(value, _UNSEEN), by_argument.get(value, _UNSEEN))
            for table in (by_head, by_argument)
            for value in islice(table, 3 * self.width.markers)
            if value.partition("\n")[0] in states
        } or {f"{state}\n\n": (_UNSEEN, _UNSEEN) for state in states}
        ranked = sorted(chances.items(), key=lambda pair: -pair[1][0] * pair[1][1])[: self.width.markers]
        options = []
        for value, (first, second) in ranked:
            state, *around = value.split("\n")
            before, after = (words_of(split(symbols), fragment.root) for symbols in around)
            features: Features = (("marker_given_head", log(first)), ("marker_given_argument", log(second)))
            features += (("glue", 1.0),) if slot.role == "glue" else ()
            options.append(self._argument(slot, state, before, after, features))
        return options

    def _abstract(self, fragment: Fragment, forms: list[tuple[RuleForm, Features]]) -> Iterator[Rule]:
        table = self.tables[contexts.ABSTRACT]
        heads = {form.head: (form, features) for form, features in reversed(forms) if form.head}
        for head, (form, features) in heads.items() if fragment.slots else ():
            key = contexts.abstract_key(fragment, form)
            for target, count in islice(table.counts(key), self.width.rules):
                filled = target.replace("\n*", "\n" + " ".join(["*", *head]))
                yield Rule(
                    "abstract",
                    fragment,
                    filled,
                    (*features, ("abstract_score", log(count / table.total(key)))),
                )

    def _from_rule(self, rule: Rule) -> Plan | None:
        members, slots = rule.fragment.members, []
        for line in rule.target.split("\n")[1:]:
            owner, *symbols = line.split(" ")
            if owner[0] == "#":
                slot = rule.fragment.slots[int(owner[1:])]
                states = [state for state in self.items[slot] if symbols[0] in (state, _ANY)]
                if not states:
                    return None
                slots.append([self._argument(slot, state, (), (), ()) for state in states])
            else:
                nodes = (
                    members
                    if owner in "-*"
                    else (members[int(owner)], *members[: int(owner)], *members[int(owner) + 1 :])
                )
                slots.append(self._own(symbols, nodes, owner != "-"))
        features = (*rule.features, ("rule", 1.0), (rule.kind, 1.0))
        return Plan(self.score(features), slots, RuleUse(features, members, rule.kind))

    def _pass_through(self, node: RuleNode) -> Plan:
        """The node's own word and then its arguments, so that every graph has a sentence."""
        lines = [
            "X",
            " ".join(["0", *_copied(node).head]),
            *(f"#{n} {_ANY}" for n in range(len(node.children))),
        ]
        plan = self._from_rule(Rule("pass_through", Fragment.of(node), "\n".join(lines)))
        assert plan is not None
        return plan


def _copied(node: RuleNode) -> RuleForm:
    symbol = "not\tRB" if node.is_negation and not node.lemma else f"\t{LITERAL}" if node.literal else "\tNN"
    return RuleForm("X", ((HEAD, (symbol,)),))


def _suits(fragment: Fragment, form: RuleForm) -> bool:
    if not form.head:
        has_words = form.state == SILENT or len(form.chunks) > 1 or bool(fragment.slots)
        return has_words and all(member.may_be_silent for member in fragment.members)
    return form.head[0][0] != "\t" or bool(words_of(form.head, fragment.root))
