"""Score translations against all their references, beside a translation word by word."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from spacy.language import Language

from ..english.negation import count_negations
from ..evaluate.metrics import scores_against_all
from .parallel.language import Foreign, plain_word
from .parallel.word_links import is_word


def word_by_word(
    text: str, tokeniser: Language, glosses: Mapping[str, str], spacing: Mapping[str, str]
) -> str:
    """Put each word's commonest translation in its place. Marks and unknown words are copied."""
    words = [token.text for token in tokeniser.make_doc(text)]
    said = filter(None, (glosses.get(plain_word(word), word) if is_word(word) else word for word in words))
    return "".join(word + " " * (spacing.get(word) not in ("``", "HYPH")) for word in said).strip()


def english_negates(text: str) -> bool:
    return count_negations(text) > 0


def foreign_negates(language: Foreign, tokeniser: Language, text: str) -> bool:
    return language.negates(token.text for token in tokeniser.make_doc(text))


def translation_scores(
    references: Mapping[str, Sequence[str]],
    outputs: Sequence[str],
    baseline: Sequence[str],
    source_negates: Callable[[str], bool],
    target_negates: Callable[[str], bool],
) -> dict[str, Any]:
    """Score translations. A negation counts where the source and all its references have one."""
    wanted = list(references.values())
    signs = [{source_negates(source), *map(target_negates, own)} for source, own in references.items()]
    negated, plain = (
        [target_negates(output) for output, found in zip(outputs, signs, strict=True) if found == {sign}]
        for sign in (True, False)
    )
    return scores_against_all(outputs, wanted) | {
        "sentences": len(outputs),
        "word_by_word_bleu": scores_against_all(baseline, wanted)["bleu"],
        "negations_kept": [sum(negated), len(negated)],
        "negations_added": [sum(plain), len(plain)],
    }
