"""Read MRS in the Prolog notation, which pydelphin writes but does not read."""

import re
from typing import Any

_TOP = re.compile(r"psoa\(\s*+(\w++)\s*+(?:,\s*+(\w++))?")
_PREDICATION = re.compile(r"'(.{1,200}?)'\s*+,\s*+(\w++)\s*+,")
_ARGUMENT = re.compile(r"attrval\('([\w-]++)'\s*+,\s*+(?:'(.{0,200}?)'|(\w++))\s*+\)")
_CONSTRAINT = re.compile(r"\bqeq\((\w++)\s*+,\s*+(\w++)\)")


def read_prolog(text: str) -> Any:
    from delphin import mrs

    top = _TOP.match(text)
    if not top or not text.endswith(")"):
        raise ValueError("it is not of the form psoa(top, index, [...], hcons([...]))")
    predications = []
    for part in re.split(r"\brel\(", text)[1:]:
        if not (head := _PREDICATION.match(part)):
            raise ValueError(f"expected a predicate and a label at {part[:30]!r}")
        arguments = {role: variable or constant for role, constant, variable in _ARGUMENT.findall(part)}
        predications.append(mrs.EP(head[1], head[2], arguments))
    constraints = [mrs.HCons.qeq(high, low) for high, low in _CONSTRAINT.findall(text)]
    return mrs.MRS(top[1], top[2], predications, constraints)
