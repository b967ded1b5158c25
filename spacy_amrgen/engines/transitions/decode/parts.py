"""Take a derivation's score apart, into a term for each weight of the search. Tuning needs this."""

from collections import defaultdict

from ....english.inflect import Word
from ....lm.query import LanguageModel
from ....lm.tokens import is_punctuation
from ..phrases import Edge
from .rescoring import sentence_counts
from .search import Derivation

_START, _END = Word("<s>", "<s>", ""), Word("</s>", "</s>", "")


def score_parts(derivation: Derivation, language_models: dict[str, LanguageModel]) -> dict[str, float]:
    """Split a sentence's score into its parts. `language_models` are unweighted, and named by their
    weights."""
    parts: dict[str, float] = defaultdict(float, sentence_counts(derivation.leaves))
    words = [_START, *(leaf[0] for leaf in derivation.leaves), _END]
    parts |= {name: model.score(words) for name, model in language_models.items()}
    parts["word_bonus"] = sum(not is_punctuation(word.text) for word in words)
    pieces = [derivation.top, *(piece for phrase in derivation.phrases.values() for piece in phrase.pieces)]
    for piece in {id(piece): piece for piece in pieces}.values():
        if piece.edge is not None:
            _add_edge(parts, piece.edge)
        elif piece.score is not None and piece.node is not None:
            parts["word"] += piece.score
        elif piece.score is not None:
            parts["article"] += piece.score
            parts["article_bonus"] += bool(piece.words)
            parts["definite_bonus"] += any(word.text == "the" for word in piece.words)
    for phrase in derivation.phrases.values():
        parts["order"] += phrase.order_score
        for name, value in phrase.rival_parts.items():
            parts[name] += value
    return dict(parts)


def _add_edge(parts: dict[str, float], edge: Edge) -> None:
    parts["form"] += edge.form_score
    parts["side"] += edge.side_score
    parts["marker"] += edge.marker_score
    parts["punctuation"] += edge.mark_score
    parts["clause_bonus"] += bool(edge.form.clause)
    parts["comma_bonus"] += bool(edge.mark)
