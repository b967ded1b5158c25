"""Inputs of many shapes at the limits in docs/limits.md."""

from __future__ import annotations

import gzip
import json
import random
from collections.abc import Callable, Iterable
from typing import Any

import penman
from inputs import SHAPES

from spacy_amrgen.amr.notation import parse_tree
from spacy_amrgen.amr.syntax import MAX_CHARACTERS, MAX_DEPTH, MAX_EDGES, MAX_NODES

NODES, DEPTH, EDGES, ROOM = MAX_NODES - 2, MAX_DEPTH - 3, MAX_EDGES - 10, MAX_CHARACTERS - 100
LINE = 5_000
BOY = "(b / boy)"


def chain(link: str, count: int = DEPTH) -> str:
    """`link` opens one node, and # is its number."""
    return "".join(link.replace("#", str(n)) + " " for n in range(count)) + BOY + ")" * count


def fan(top: str, edge: str, count: int = NODES) -> str:
    return f"(t / {top} " + " ".join(edge.replace("#", str(n + 1)) for n in range(count)) + ")"


def run(text: str, room: int = ROOM) -> str:
    return text * (room // len(text))


def tangle() -> str:
    chance = random.Random(0)
    roles = ["ARG0", "ARG1", "ARG2", "ARG0-of", "ARG1-of", "mod", "time", "poss"]

    def links() -> str:
        return " ".join(f":{chance.choice(roles)} v{chance.randrange(NODES)}" for _ in range(3))

    return "(t / and " + " ".join(f":op{n + 1} (v{n} / see-01 {links()})" for n in range(NODES)) + ")"


def bush(depth: int, name: str = "v") -> str:
    if not depth:
        return f"({name} / boy)"
    return f"({name} / cause-01 :ARG0 {bush(depth - 1, name + '0')} :ARG1 {bush(depth - 1, name + '1')})"


def hinted(mark: str, hint: str) -> str:
    hints = " ".join(f"v{n + 1}.{hint.replace('=', mark)}" for n in range(NODES))
    return f"# ::hints {hints}\n" + fan("and", ":op# (v# / box)")


def mrs(predications: Iterable[str], constraints: str = "") -> str:
    return f"[ TOP: h1 RELS: < {' '.join(predications)} > HCONS: < {constraints} > ]"


def scopes(count: int, ways: int) -> str:
    arguments = [" ".join(f"ARG{way + 1}: h{n + 1}" for way in range(ways)) for n in range(1, count)]
    return mrs(f"[ neg LBL: h{n} ARG0: e{n} {own} ]" for n, own in enumerate([*arguments, ""], 1))


def dmrs(node: str, parent: Callable[[int], int], label: str) -> str:
    nodes = "".join(f"{n} [{node}]; " for n in range(1, NODES))
    return f"dmrs {{ [top=1] {nodes}{''.join(f'{parent(n)}:{label} -> {n}; ' for n in range(2, NODES))}}}"


def triples(shuffled: bool, parent: Callable[[int], int]) -> penman.Graph:
    found = [(f"v{n}", ":instance", "box") for n in range(NODES)]
    found += [(f"v{parent(n)}", ":location", f"v{n}") for n in range(1, NODES)]
    if shuffled:
        random.Random(0).shuffle(found)
    return penman.Graph(found, top="v0")


FILES: dict[str, Callable[[], str | bytes]] = {
    "deep clauses": lambda: SHAPES["deep"](2 * DEPTH),
    "deep places": lambda: chain("(v# / box :location"),
    "deep owners": lambda: chain("(v# / friend :poss"),
    "deep modals": lambda: chain("(v# / possible-01 :ARG1"),
    "deep coordination": lambda: chain("(v# / and :op1 (w# / cat) :op2"),
    "deep first operands": lambda: chain("(v# / and :op1"),
    "deep negated": lambda: chain("(v# / want-01 :polarity - :ARG0 b :ARG1"),
    "deep inverse": lambda: chain("(v# / want-01 :ARG1-of"),
    "deep relatives": lambda: chain("(v# / dog :ARG0-of (w# / see-01 :ARG1", DEPTH // 2) + ")" * (DEPTH // 2),
    "deep degrees": lambda: chain("(v# / have-degree-91 :ARG2 (w# / tall) :ARG3 (m# / more) :ARG1"),
    "deep causes": lambda: chain("(v# / cause-01 :ARG0 (w# / rain-01) :ARG1"),
    "deep questions": lambda: chain("(v# / box :mod (w# / amr-unknown) :poss"),
    "deep names": lambda: chain('(v# / name :op1 "A" :name'),
    "deep, 100 best": lambda: SHAPES["deep"](2 * DEPTH),
    "bushy": lambda: bush(12),
    "wide": lambda: SHAPES["wide"](NODES),
    "wide, 100 best": lambda: SHAPES["wide"](NODES),
    "200 nodes, 100 best": lambda: SHAPES["re-entrant"](200),
    "1,000 nodes, 100 best": lambda: SHAPES["deep"](1000),
    "wide arguments": lambda: fan("see-01", ":ARG1 (v# / box)"),
    "wide relatives": lambda: fan("boy", ":ARG0-of (v# / sing-01)"),
    "wide sentences": lambda: fan("multi-sentence", ":snt# (v# / rain-01)"),
    "wide questions": lambda: fan("see-01", ":time (v# / amr-unknown)"),
    "wide, each with a question": lambda: fan("box", ":mod (v# / cat :mod (w# / amr-unknown))", NODES // 2),
    "wide, with 100 flags": lambda: fan(
        "go-02" + " :polarity - :refer-person 1st" * 50, ":quant #", EDGES - 100
    ),
    "wide dates": lambda: fan("and", ":op# (v# / date-entity :year # :month 3 :day 4)"),
    "wide numbers": lambda: fan("and", ":op# #", EDGES),
    "wide quantities": lambda: fan("box", ":quant #", EDGES),
    "wide dialect flags": lambda: fan("person", ":refer-person 1st :refer-number plural", EDGES // 2),
    "wide aspect flags": lambda: fan("go-02", ":aspect performance :modstr full-negative", EDGES // 2),
    "wide unknown variables": lambda: fan("see-01", ":mod 1 :ARG1 x#", EDGES // 2),
    "coordinated": lambda: SHAPES["coordinated"](NODES),
    "negated": lambda: fan("and", ":op# (v# / go-02 :polarity -)"),
    "negated many times": lambda: fan("go-02", ":polarity -", EDGES),
    "re-entrant": lambda: SHAPES["re-entrant"](NODES),
    "re-entrant mentions": lambda: fan(f"and :op0 {BOY}", ":op# b", EDGES),
    "re-entrant coreference": lambda: fan(f"and :op0 {BOY}", ":op# (v# / boy :coref b)"),
    "re-entrant tangle": tangle,
    "many names": lambda: fan("and", ':op# (v# / person :name (n# / name :op1 "Ada#"))', NODES // 2),
    "long name": lambda: f"(p / person :name {fan('name', ':op# A#', EDGES)})",
    "long name of words": lambda: f'(p / person :name (n / name :op1 "{run("Ab ")}"))',
    "long string": lambda: f'(s / say-01 :ARG1 "{run("a")}")',
    "long string of words": lambda: f'(s / say-01 :ARG1 "{run("a b ")}")',
    "long concept": lambda: f"(s / {run('a')}-01)",
    "long hyphenated concept": lambda: f"(s / {run('go-')}01)",
    "long role": lambda: f"(s / see-01 :ARG0{run('-of')} {BOY})",
    "long number": lambda: f"(b / box :quant {run('1')})",
    "long digits and a letter": lambda: f"(b / box :quant {run('1')}x)",
    "long ordinal": lambda: f"(o / ordinal-entity :value -{run('1')})",
    "text: escaped quotes": lambda: '(b / box :mod é # "\n :value "' + run('\\"') + ")",
    "text: curly quotes": lambda: "(b / box :value " + run("‘ „ ") + ")",
    "text: tags": lambda: "( <pointer:0> box " + run("<lit> ( ") + ")",
    "text: spaces": lambda: f"(b{run(' ')}box)",
    "text: fences": lambda: run("```\n") + BOY,
    "text: metadata": lambda: "".join(f"# ::key{n} x\n" for n in range(ROOM // 14)) + BOY,
    "text: gzip of 600 MB": lambda: gzip.compress(b"(" * 10**6) * 600,
    "text: JSON brackets": lambda: run("[", 4 * ROOM),
    "text: JSON keys": lambda: json.dumps({str(n): "" for n in range(ROOM // 4)}),
    "text: CSV quotes": lambda: f"1,{BOY}," + run('"a,', 3 * ROOM),
    "text: CSV cells": lambda: f"1,{BOY}" + run(",", 3 * ROOM),
    "hints required": lambda: hinted("=", "number=plural"),
    "hints preferred": lambda: hinted("?=", "number=plural"),
    "hints that can't be met": lambda: hinted("?=", "voice=passive"),
    "hints with spaces": lambda: f"# ::hints b.word=a{run(' ')}b\n{BOY}",
    "hints with a long word": lambda: f"# ::hints b.word={run('ab ')}\n{BOY}",
    "hints nested": lambda: "# ::hints " + run('{"a":') + f"\n{BOY}",
}
# For the engine `hsst`.
MRS_FILES: dict[str, Callable[[], str | bytes]] = {
    "MRS, shared scopes": lambda: scopes(60, 2),
    "MRS, 199 deep": lambda: scopes(199, 1),
    "MRS, 1,000 deep": lambda: scopes(1000, 1),
    "MRS, 19,000 nodes": lambda: mrs(f"[ _a_n LBL: h{n} ARG0: x{n} ]" for n in range(1, 19_000)),
    "MRS, crowded scopes": lambda: mrs(f"[ _a_n LBL: h{n // 200} ARG0: x{n} ]" for n in range(NODES)),
    "DMRS, deep": lambda: dmrs("_see_v_1 e TENSE=past", lambda n: n - 1, "ARG2/H"),
    "DMRS, wide": lambda: dmrs("_dog_n_1 x NUM=sg", lambda n: 1, "ARG1/NEQ"),
    "DMRS, bushy": lambda: dmrs("_and_c e", lambda n: n // 2, "ARG1/EQ"),
    "MRS, text of brackets": lambda: "[ TOP: h0 " + run("[ a "),
}
OBJECTS: dict[str, Callable[[], Any]] = {
    "penman.Tree, deep": lambda: parse_tree(chain("(v# / box :location")),
    "penman.Graph, deep": lambda: triples(False, lambda n: max(n - 5, 0)),
    "penman.Graph, shuffled": lambda: triples(True, lambda n: n // 3),
}
LINES: dict[str, Callable[[], str]] = {
    "line of short sentences": lambda: run("The boy wants to go. ", LINE),
    "line of long sentences": lambda: run("The old dog saw a cat in the park and " * 19 + "it ran. ", LINE),
    "line with no stop": lambda: run("dog ", LINE),
    "line of one word": lambda: run("a", LINE),
    "line of punctuation": lambda: run("(!", LINE),
    "line of marks and letters": lambda: run("a", LINE - 200) + run("(!", 200),
    "line of accents": lambda: "a" + run("\u0301\u0316", LINE - 1),
    "line of long lists": lambda: run("He saw " + "the cat , " * 65 + "and me . ", LINE),
    "line of short words": lambda: run("I go " * 99 + "on. ", LINE),
}
