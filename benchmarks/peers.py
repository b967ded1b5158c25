"""The T5 peers, with every fair advantage. They aren't trained for AMR, so this compares speed only."""

from __future__ import annotations

import os
import re
from collections.abc import Sequence

BATCH_SIZE = 32


def linearised(graph: str) -> str:
    """One line with no variables, wiki links or needless brackets: far fewer tokens than amrlib feeds it."""
    graph = re.sub(r':wiki ("[^"]*"|-)', "", graph)
    graph = re.sub(r"\(\s*\S+\s*/\s*", "(", graph)
    graph = re.sub(r"\(([^\s()]+)\s*\)", r"\1", graph)
    return " ".join(re.sub(r':op\d+ "([^"]*)"', r"\1", graph).split())


class Peer:
    def __init__(self, name: str) -> None:
        import torch
        from transformers import AutoModelForSeq2SeqLM, AutoTokenizer

        torch.set_num_threads(os.cpu_count() or 1)
        self.tokenizer = AutoTokenizer.from_pretrained(name)
        self.model = AutoModelForSeq2SeqLM.from_pretrained(name)

    def generate(self, graphs: Sequence[str], references: Sequence[str]) -> None:
        """Greedy, in batches sorted by length. Each batch stops at the mean length of its references."""
        lengths = [len(ids) for ids in self.tokenizer(list(references)).input_ids]
        rows = sorted(zip(map(linearised, graphs), lengths, strict=True), key=lambda row: len(row[0]))
        for start in range(0, len(rows), BATCH_SIZE):
            texts, wanted = zip(*rows[start : start + BATCH_SIZE], strict=True)
            length = round(sum(wanted) / len(wanted))
            inputs = self.tokenizer(list(texts), padding=True, return_tensors="pt")
            output = self.model.generate(
                **inputs, min_new_tokens=length, max_new_tokens=length, num_beams=1, do_sample=False
            )
            self.tokenizer.batch_decode(output, skip_special_tokens=True)
