"""The custom attributes. Their stored values are plain data, so Docs can be saved and sent to workers."""

from __future__ import annotations

from spacy.tokens import Doc, Token


def _generated(doc: Doc) -> Doc | None:
    from .docs import stored_doc

    return stored_doc(doc)


def _nodes(token: Token) -> list[str]:
    nodes = token.doc.user_data.get("amr_nodes")
    return list(nodes[token.i]) if nodes and len(nodes) == len(token.doc) else []


def register_extensions() -> None:
    for name in ("amr_graphs", "amr_alignments", "amr_hints", "amr_source_hints", "amr_errors"):
        if not Doc.has_extension(name):
            Doc.set_extension(name, default=None)
    if not Doc.has_extension("amr_generated"):
        Doc.set_extension("amr_generated", getter=_generated)
    if not Token.has_extension("amr_nodes"):
        Token.set_extension("amr_nodes", getter=_nodes)
