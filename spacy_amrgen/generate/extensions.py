"""Register the custom attributes that read a generated sentence."""

from typing import Any

from spacy.tokens import Doc, Token

from ..extensions import register_data_extensions


def _generated(doc: Doc) -> Doc | None:
    from .docs import stored_doc

    return stored_doc(doc)


def _nodes(token: Token) -> list[str]:
    data: dict[Any, Any] = token.doc.user_data
    # Release 0.1 saved a list.
    if (nodes := data.get("amr_nodes")) and len(nodes) == len(token.doc):
        return list(nodes[token.i])
    # A merged token says what its parts did.
    offsets = range(token.idx, token.idx + len(token))
    return list(
        dict.fromkeys(name for at in offsets for name in data.get(("._.", "amr_nodes", at, None), ()))
    )


def register_extensions() -> None:
    register_data_extensions()
    if not Doc.has_extension("amr_generated"):
        Doc.set_extension("amr_generated", getter=_generated)
    if not Token.has_extension("amr_nodes"):
        Token.set_extension("amr_nodes", getter=_nodes)
