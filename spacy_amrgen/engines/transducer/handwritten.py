"""Provide rules for coordination, several sentences and roles (Flanigan et al. 2016, section 8).

Dates are put into words as the graph is read, and then copied as names are.
"""

from collections.abc import Iterator

from ...amr.labels import is_operand
from ..rules.grammar import Rule
from ..rules.nodes import Fragment, RuleNode

FEATURES = ("conjunction", "mixed_conjunction", "left_over", "sentences", "role_noun")
_STATES = ("S", "N", "J", "VB", "VBG", "VBN")
_COMMA, _STOP = "- ,\t,", "- .\t."


def handwritten(node: RuleNode) -> Iterator[Rule]:
    fragment, roles = Fragment.of(node), [child.role for child in node.children]

    def rule(name: str, state: str, lines: list[str], used: list[int]) -> Rule:
        rest = (
            [f"#{at} ?" for at in range(len(roles)) if at not in set(used)] if len(used) < len(roles) else []
        )
        return Rule(
            "handwritten",
            fragment,
            "\n".join([state, *lines, *rest]),
            ((name, 1.0), ("left_over", len(rest))),
        )

    if (
        node.label in ("and", "or")
        and len(operands := [at for at, role in enumerate(roles) if is_operand(role)]) > 1
    ):
        for state in (*_STATES, "?"):
            lines = [line for at in operands[:-1] for line in (f"#{at} {state}", _COMMA)]
            lines[-1:] = [f"0 {node.label}\tCC", f"#{operands[-1]} {state}"]
            yield rule(
                "conjunction" if state != "?" else "mixed_conjunction",
                state.replace("?", "X"),
                lines,
                operands,
            )
    elif node.label == "multi-sentence" and roles:
        every = list(range(len(roles)))
        for state in ("S", "?"):
            yield rule(
                "sentences", "S", [line for at in every for line in (_STOP, f"#{at} {state}")][1:], every
            )
    elif node.label in ("have-org-role-91", "have-rel-role-91") and "ARG2" in roles:
        title = roles.index("ARG2")
        if "ARG1" not in roles:
            yield rule("role_noun", "N", [f"#{title} ?"], [title])
        else:
            owner = roles.index("ARG1")
            yield rule("role_noun", "N", [f"#{title} N", "- of\tIN", f"#{owner} N"], [title, owner])
            yield rule("role_noun", "N", [f"#{owner} PRP$", f"#{title} ?"], [title, owner])
