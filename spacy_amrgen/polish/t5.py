"""Edit with a tuned T5 that CTranslate2 runs: the built-in editor, and the [polish] extra."""

import warnings
from collections.abc import Sequence
from functools import cached_property
from pathlib import Path
from typing import Any

import ctranslate2
from tokenizers import Tokenizer

from ..errors import ModelError, reason
from ..neural.adapter import TOKENIZER
from ..neural.threads import damaged, loaded, thread_count
from .files import EMBEDDED, adapter_and_base, converted_editor

_BEAMS = 4
_PIECES_IN_BATCH = 256
# Far longer than the drafts that it was trained on.
_MOST_PIECES = 256


def _load(folder: Path) -> Any:
    if ctranslate2.get_cuda_device_count():
        try:
            # T5 overflows in 16 bits. CUDA's libraries are not loaded until the first sentence.
            translator = ctranslate2.Translator(str(folder), "cuda", compute_type="float32")
            translator.translate_batch([["</s>"]], max_decoding_length=1)
            return translator
        except (RuntimeError, ValueError) as error:
            warnings.warn(f"the editor can't use the GPU ({reason(error)}), so it uses the CPU", stacklevel=1)
    return ctranslate2.Translator(str(folder), "cpu", inter_threads=thread_count(), intra_threads=1)


class T5Editor:
    def __init__(self, source: str | Path | None = None) -> None:
        self.source = None if source is None else Path(source).expanduser().absolute()

    def __reduce__(self) -> tuple[Any, ...]:
        return T5Editor, (self.source,)

    @cached_property
    def is_embedded(self) -> bool:
        return adapter_and_base(self.source)[0] == EMBEDDED

    @cached_property
    def _folder(self) -> Path:
        return converted_editor(self.source)

    def prepare(self) -> None:
        _ = self._folder

    @cached_property
    def _tokenizer(self) -> Tokenizer:
        try:
            return Tokenizer.from_file(str(self._folder / TOKENIZER))
        except ModelError:
            raise
        # The library raises nothing narrower.
        except Exception as error:
            raise damaged(self._folder, error) from None

    def _translator(self) -> Any:
        return loaded(self._folder, _load)

    def _pieces(self, text: str) -> list[str]:
        return self._tokenizer.encode(text).tokens  # type: ignore[no-any-return]

    def edit(self, drafts: Sequence[str]) -> list[list[tuple[str, float]]]:
        sources = {n: p for n, draft in enumerate(drafts) if len(p := self._pieces(draft)) <= _MOST_PIECES}
        edits: list[list[tuple[str, float]]] = [[] for _ in drafts]
        results = self._translator().translate_batch(
            list(sources.values()),
            max_batch_size=_PIECES_IN_BATCH,
            batch_type="tokens",
            beam_size=_BEAMS,
            num_hypotheses=_BEAMS,
            length_penalty=1,
            max_decoding_length=max(map(len, sources.values()), default=0) * 3 // 2 + 12,
            return_scores=True,
            return_end_token=True,
            disable_unk=True,
        )
        for n, result in zip(sources, results, strict=True):
            for pieces, score in zip(result.hypotheses, result.scores, strict=True):
                if pieces[-1] == "</s>":
                    edits[n].append(("".join(pieces[:-1]).replace("▁", " ").strip(), score * len(pieces)))
        return edits

    def score(self, drafts: Sequence[str], sentences: Sequence[str]) -> list[float]:
        results = self._translator().score_batch(
            [self._pieces(draft) for draft in drafts],
            # It adds the end of the sentence itself.
            [self._pieces(sentence)[:-1] for sentence in sentences],
            max_batch_size=_PIECES_IN_BATCH,
            batch_type="tokens",
        )
        return [sum(result.log_probs) for result in results]
