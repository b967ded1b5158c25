"""The custom attributes that read a generated sentence."""

from spacy.tokens import Doc, Token

from ..extensions import register_data_extensions


def _generated(doc: Doc) -> Doc | None:
    from .docs import stored_doc

    return stored_doc(doc)


def _nodes(token: Token) -> list[str]:
    nodes = token.doc.user_data.get("amr_nodes")
    return list(nodes[token.i]) if nodes and len(nodes) == len(token.doc) else []


def register_extensions() -> None:
    register_data_extensions()
    if not Doc.has_extension("amr_generated"):
        Doc.set_extension("amr_generated", getter=_generated)
    if not Token.has_extension("amr_nodes"):
        Token.set_extension("amr_nodes", getter=_nodes)
