"""Make the keys under which training counts an event, and decoding looks it up."""

from .nodes import Fragment, RuleNode
from .symbols import RuleForm

FORMS, BY_HEAD, BY_ARGUMENT, ENDINGS = "forms", "by head", "by argument", "endings"
BASIC, ABSTRACT, TOTALS = "basic", "abstract", "totals"


def head_keys(fragment: Fragment, form: RuleForm, slot: RuleNode, side: str) -> tuple[str, ...]:
    """Make the keys for the words around an argument, and for the state of its phrase."""
    plain = f"{slot.role} {side}"
    shaped = f"{plain} {form.shape} {fragment.root.kind}{'+' * bool(fragment.root.particle)}"
    return f"{shaped}={fragment.label}", f"{shaped}>{slot.traits}", shaped, f"{plain} {form.state}", plain


def argument_keys(slot: RuleNode, side: str) -> tuple[str, ...]:
    plain = f"{slot.role} {side}"
    return f"{plain}={slot.label}", f"{plain}>{slot.traits} {min(slot.size.bit_length(), 4)}", plain


def ending_keys(root: RuleNode) -> tuple[str, ...]:
    return f"{root.mood}={root.label}", f"{root.mood} {root.kind}", root.mood


def basic_key(fragment: Fragment) -> str:
    return f"{fragment.label}|{fragment.roles}"


def abstract_key(fragment: Fragment, form: RuleForm) -> str:
    return f"{fragment.root.general_keys[-2]} {fragment.root.mood} {form.tag}|{fragment.roles}"
