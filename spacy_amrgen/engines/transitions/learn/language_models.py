"""Build a model's two language models: one of its own text, and a pruned general one."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from sys import intern

from ....align.sentence import Sentence
from ....lm import sphinx
from ....lm.estimate import estimate
from ....lm.query import load_kenlm
from ....lm.tokens import UNKNOWN_NAME, lm_token
from ....lm.writing import write_language_model
from ....settings import Training


def lm_sentences(sentences: Iterable[Sentence]) -> Iterator[tuple[str, ...]]:
    """Give sentences as a language model's tokens. A paragraph is cut where its dependency trees part."""
    for sentence in sentences:
        start = reach = 0
        tokens = [
            "<unk>" if word == UNKNOWN_NAME else "is" if word == "'s" and tag == "VBZ" else lm_token(word)
            for word, tag in zip(sentence.words, sentence.tags, strict=True)
        ]
        for index, head in enumerate(sentence.heads):
            reach = max(reach, head, *sentence.children[index][-1:])
            if reach <= index:
                yield tuple(intern(token) for token in tokens[start : index + 1] if token.strip())
                start = index + 1


def build_language_models(
    gold: list[tuple[str, ...]], text: list[tuple[str, ...]], training: Training, folder: Path
) -> dict[str, Path]:
    if training.language_model:
        load_kenlm(training.language_model)
        return {"corpus": Path(training.language_model).resolve()}
    corpus = estimate([*gold, *dict.fromkeys(text)], training.lm_order, 2, protected=len(gold))
    files = {"corpus": write_language_model(*corpus, folder / "corpus.lm")}
    if training.general_lm_size:
        general = sphinx.prune(*sphinx.read_sphinx(sphinx.installed_model()), training.general_lm_size)
        files["general"] = write_language_model(*general, folder / "general.lm")
    return files
