"""Register the custom attributes that hold plain data, so that Docs can be saved and sent to workers."""

from spacy.tokens import Doc


def register_data_extensions() -> None:
    for name in (
        "amr_graphs",
        "amr_alignments",
        "amr_hints",
        "amr_source_hints",
        "amr_errors",
        "amr_warnings",
        "amr_confidence",
    ):
        if not Doc.has_extension(name):
            Doc.set_extension(name, default=None)
