"""The T5 peer, on one core and with every fair advantage. It isn't trained for AMR, so only speed counts."""

from __future__ import annotations

import re
from collections.abc import Sequence

MODEL = "google/flan-t5-base"
BATCH_SIZE = 32


def linearised(graph: str) -> str:
    """One line with no variables, wiki links or needless brackets: far fewer tokens than amrlib feeds it."""
    graph = re.sub(r':wiki ("[^"]*"|-)', "", graph)
    graph = re.sub(r"\(\s*\S+\s*/\s*", "(", graph)
    graph = re.sub(r"\(([^\s()]+)\s*\)", r"\1", graph)
    return " ".join(re.sub(r':op\d+ "([^"]*)"', r"\1", graph).split())


class Peer:
    """Under PyTorch, or with `converted` as int8 under CTranslate2."""

    def __init__(self, converted: str = "") -> None:
        import torch
        from ctranslate2 import Translator
        from transformers import AutoModelForSeq2SeqLM, AutoTokenizer

        torch.set_num_threads(1)
        self.tokenizer = AutoTokenizer.from_pretrained(MODEL)
        self.int8 = Translator(converted, compute_type="int8", intra_threads=1) if converted else None
        self.model = None if converted else AutoModelForSeq2SeqLM.from_pretrained(MODEL)

    def generate(self, graphs: Sequence[str], references: Sequence[str]) -> None:
        """Greedy, in batches sorted by length. Each batch stops at the mean length of its references."""
        lengths = [len(ids) for ids in self.tokenizer(list(references)).input_ids]
        rows = sorted(zip(map(linearised, graphs), lengths, strict=True), key=lambda row: len(row[0]))
        for start in range(0, len(rows), BATCH_SIZE):
            texts, wanted = zip(*rows[start : start + BATCH_SIZE], strict=True)
            length = round(sum(wanted) / len(wanted))
            if self.int8 is not None:
                pieces = [[*self.tokenizer.tokenize(text), "</s>"] for text in texts]
                self.int8.translate_batch(
                    pieces, beam_size=1, min_decoding_length=length, max_decoding_length=length
                )
            else:
                inputs = self.tokenizer(list(texts), padding=True, return_tensors="pt")
                self.model.generate(**inputs, min_new_tokens=length, max_new_tokens=length, do_sample=False)
