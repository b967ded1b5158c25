"""A model folder that `amrlib.load_gtos_model` loads, and the class that the folder names."""

import warnings
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import srsly
from tqdm import tqdm

from . import __version__, load
from .engines.protocol import steer
from .errors import AmrGenError
from .generate.generator import at_graph, check_alternatives
from .generate.registered import DEFAULT_ENGINE
from .parallel import batched_map
from .saving import replacing

META = "amrlib_meta.json"
_MODEL = "amr_generate"


def export(save_model: Callable[[Path], None], path: Path) -> None:
    meta = {
        "version": __version__,
        "model_type": "gtos",
        "inference_module": __name__,
        "inference_class": Inference.__name__,
        "model_fn": _MODEL,
    }
    save_model(path / _MODEL)
    with replacing(path / META) as draft:
        srsly.write_json(draft, meta)


class Inference:
    """Answers as amrlib's own generator does. Options for a neural model, such as `device`, are ignored."""

    def __init__(
        self,
        model_dir: str,
        model_fn: str,
        num_ret_seq: int = 1,
        tense: str | None = None,
        engine: str = DEFAULT_ENGINE,
        polish: bool | str = False,
        **_: Any,
    ) -> None:
        self.generator = load(Path(model_dir) / model_fn, engine=engine, polish=polish)
        self.num_ret_seq, self.tense = num_ret_seq, tense

    def generate(
        self,
        graphs: list[str],
        disable_progress: bool = True,
        use_tense: bool = False,
        reannotate: bool = False,
    ) -> tuple[list[str], list[bool]]:
        """`num_ret_seq` sentences for each graph, and for each graph whether it was clipped: never."""
        if isinstance(graphs, str):
            raise AmrGenError("generate takes a list of graphs, not one string; put it in a list")
        if use_tense or reannotate:
            warnings.warn("a graph's own sentence is never read; load with tense=... instead", stacklevel=2)
        check_alternatives(self.num_ret_seq)
        steering = steer(self.tense, None)
        sentences: list[str] = []
        work = partial(self.generator._realise_all, n=self.num_ret_seq)
        steered = ((graph, steering) for graph in tqdm(graphs, disable=disable_progress))
        for number, found in enumerate(batched_map(work, steered, self.generator._together), 1):
            if isinstance(found, AmrGenError):
                warnings.warn(str(at_graph(found, number)), stacklevel=2)
                texts = [""]
            else:
                texts = [sentence.text for sentence in found]
                for warning in found[0].warnings:
                    warnings.warn(f"graph {number}: {warning}", stacklevel=2)
            # Callers find a graph's group by its position, so each group has the same length.
            sentences += texts + texts[:1] * (self.num_ret_seq - len(texts))
        return sentences, [False] * (len(sentences) // self.num_ret_seq)

    def get_ans_group(self, answers: list[str], group_num: int) -> list[str]:
        return answers[group_num * self.num_ret_seq :][: self.num_ret_seq]
