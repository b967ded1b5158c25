"""Draw a graph as SVG, and under it a sentence with its alignment and dependency tree (thesis, figure 23)."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import penman

from ...align.pairs import Pair
from ...amr.notation import nodes_of
from ...amr.read import strip_alignment
from ...markup import Html, tag

_LETTER, _GAP, _LEVEL, _HEIGHT = 7.4, 14, 66, 24


@dataclass
class Box:
    position: int
    label: str
    role: str
    depth: int
    parent: Box | None
    # The variable that a re-entrancy points to.
    target: str = ""
    children: list[Box] = field(default_factory=list)
    room: float = 0
    x: float = 0

    @property
    def width(self) -> float:
        return _LETTER * len(self.label) + 14

    @property
    def y(self) -> float:
        return 4 + self.depth * _LEVEL


def _boxes(tree: penman.Tree) -> tuple[list[Box], dict[str, Box]]:
    """One box for each written position, in the order that the reader numbers them."""
    variables = {node[0] for node in nodes_of(tree.node)}
    boxes: list[Box] = []
    declared: dict[str, Box] = {}
    stack: list[tuple[Any, str, Box | None]] = [(tree.node, "", None)]
    while stack:
        target, role, parent = stack.pop()
        is_node = isinstance(target, tuple)
        label = (
            f"{target[0]} / {strip_alignment(str(dict(target[1]).get('/')))}"
            if is_node
            else strip_alignment(str(target))
        )
        box = Box(len(boxes), label[:40], strip_alignment(role), parent.depth + 1 if parent else 0, parent)
        boxes.append(box)
        if is_node:
            declared.setdefault(target[0], box)
            stack += [(value, name, box) for name, value in reversed(target[1]) if name != "/"]
        elif label in variables:
            box.target = label
        if parent:
            parent.children.append(box)
    for box in reversed(boxes):
        box.room = max(
            box.width + _GAP, _LETTER * len(box.role) + _GAP, sum(child.room for child in box.children)
        )
    boxes[0].x = boxes[0].room / 2
    for box in boxes:
        left = box.x - sum(child.room for child in box.children) / 2
        for child in box.children:
            child.x, left = left + child.room / 2, left + child.room
    return boxes, declared


def positions_of_variables(tree: penman.Tree) -> dict[str, int]:
    return {variable: box.position for variable, box in _boxes(tree)[1].items()}


def _line(x1: float, y1: float, x2: float, y2: float, style: str) -> Html:
    return tag("path", d=f"M{x1:.0f} {y1:.0f}L{x2:.0f} {y2:.0f}", class_=style)


def _text(text: str, x: float, y: float, **attributes: object) -> Html:
    return tag("text", text, x=f"{x:.0f}", y=f"{y:.0f}", **attributes)


def draw_graph(tree: penman.Tree, pair: Pair | None = None) -> Html:
    boxes, declared = _boxes(tree)
    shapes, labels = [], []
    for box in boxes:
        if box.parent:
            shapes.append(_line(box.parent.x, box.parent.y + _HEIGHT, box.x, box.y, "edge"))
            labels.append(_text(box.role, (3 * box.x + box.parent.x) / 4, box.y - 8, class_="role"))
        frame = tag(
            "rect", x=f"{box.x - box.width / 2:.0f}", y=box.y, width=f"{box.width:.0f}", height=_HEIGHT, rx=8
        )
        position: object = declared[box.target].position if box.target else box.position
        if box.parent and not box.target and " / " not in box.label:
            # A constant is lit with the node that holds it.
            position = f"{position} {box.parent.position}"
        style = "node mention" if box.target else "node"
        labels.append(tag("g", frame, _text(box.label, box.x, box.y + 16), class_=style, data_nodes=position))
    width, height = boxes[0].room, max(box.y for box in boxes) + _HEIGHT + 4
    if pair is not None:
        below, width, height = _sentence(pair, boxes, width, height + 60)
        shapes += below
    return tag(
        "div", tag("svg", *shapes, *labels, width=f"{width:.0f}", height=f"{height:.0f}"), class_="scroll"
    )


def _sentence(pair: Pair, boxes: list[Box], width: float, top: float) -> tuple[list[Html], float, float]:
    sentence = pair.sentence
    widths = [_LETTER * max(len(word), 5) + _GAP for word in sentence.words]
    centres, left = [], max((width - sum(widths)) / 2, 0)
    for room in widths:
        centres.append(left + room / 2)
        left += room
    shapes, bottom = [], top + 40
    for position, start, end in pair.alignments:
        box = boxes[position]
        shapes += [
            _line(box.x, box.y + _HEIGHT, centres[index], top - 14, "alignment")
            for index in range(start, end)
        ]
    for index, (word, x) in enumerate(zip(sentence.words, centres, strict=True)):
        nodes = " ".join(str(position) for position, start, end in pair.alignments if start <= index < end)
        shapes += [
            _text(word, x, top, data_nodes=nodes),
            _text(sentence.tags[index], x, top + 16, class_="role"),
        ]
        head = sentence.heads[index]
        if head != index:
            drop = top + 26 + 24 * min(abs(head - index), 8)
            path = f"M{centres[head]:.0f} {top + 22:.0f}V{drop:.0f}H{x - 4:.0f}V{top + 22:.0f}l-3 6m3-6l3 6"
            label = _text(sentence.labels[index], (x + centres[head]) / 2, drop + 4, class_="role")
            shapes += [tag("path", d=path, class_="edge"), label]
            bottom = max(bottom, drop + 12)
    return shapes, max(width, left), bottom
