"""Write a model folder that `amrlib.load_gtos_model` loads, and define the class that the folder names."""

import warnings
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from functools import partial
from itertools import repeat
from pathlib import Path
from typing import Any

import srsly
from tqdm import tqdm

from . import __version__, load
from .align.sentence import clean_sentence
from .engines.protocol import Steering, steer
from .errors import AmrGenError, ModelError
from .generate.generator import at_graph, check_alternatives
from .generate.reading import metadata_of
from .generate.revising import Edit
from .generate.saved_settings import DEFAULTS
from .parallel import batched_map
from .parse.untagged import tagged
from .registry import part
from .saving import replacing

META = "amrlib_meta.json"
_MODEL = "amr_generate"


def export(save_model: Callable[[Path], None], path: Path, settings: Mapping[str, Any] | None = None) -> None:
    changed = {key: value for key, value in (settings or {}).items() if value != DEFAULTS[key]}
    meta = {
        "version": __version__,
        "model_type": "gtos",
        "inference_module": __name__,
        "inference_class": Inference.__name__,
        "model_fn": _MODEL,
        "kwargs": changed,
    }
    save_model(path / _MODEL)
    with replacing(path / META) as draft:
        srsly.write_json(draft, meta)


def _with_tenses(steering: Steering, graph: str, number: int) -> Steering:
    if not (sentence := metadata_of(graph, "snt") or metadata_of(graph, "tok")):
        warnings.warn(f"graph {number}: use_tense needs a '# ::snt' line; add one", stacklevel=1)
        return steering
    try:
        return replace(steering, preferred=part("HintReader")(graph, tagged(clean_sentence(sentence))))
    except ModelError:
        raise
    except AmrGenError:
        # A bad graph gives its error in its own place, and a sentence too long to tag gives no hints.
        return steering


class Inference:
    """Answers as amrlib's own generator does. Options for a neural model, such as `device`, are ignored."""

    def __init__(
        self,
        model_dir: str,
        model_fn: str,
        num_ret_seq: int = 1,
        tense: str | None = None,
        engine: str | None = None,
        polish: bool | str | None = None,
        **options: Any,
    ) -> None:
        settings = {key: value for key, value in options.items() if key in DEFAULTS and key != "model"}
        self.generator = load(Path(model_dir) / model_fn, engine=engine, polish=polish, **settings)
        self.num_ret_seq, self.tense = num_ret_seq, tense

    def generate(
        self,
        graphs: list[str],
        disable_progress: bool = True,
        use_tense: bool = False,
        reannotate: bool = False,
        before: list[str] | None = None,
        sentences: list[str] | None = None,
    ) -> tuple[list[str], list[bool]]:
        """Give `num_ret_seq` sentences for each graph, and for each graph whether it was clipped: never.

        With `use_tense`, tense, number and the like follow the sentence in each graph's `# ::snt` line.
        With the graphs from `before` an edit, that sentence, or the one in `sentences`, is revised instead.
        """
        if isinstance(graphs, str):
            raise AmrGenError("generate takes a list of graphs, not one string; put it in a list")
        check_alternatives(self.num_ret_seq)
        steering = steer(self.tense, None)
        if any(given is not None and len(given) != len(graphs) for given in (before, sentences)):
            raise AmrGenError(f"there are {len(graphs)} graphs; give as many in `before` and in `sentences`")
        jobs: list[Any] = graphs
        if before is not None:
            texts: Iterable[str | None] = sentences or repeat(None)
            jobs, use_tense = list(map(Edit, texts, before, graphs)), False
        sentences = []
        work = partial(self.generator.realise_all, n=self.num_ret_seq)
        steered = (
            (graph, _with_tenses(steering, graph, number) if use_tense else steering)
            for number, graph in enumerate(tqdm(jobs, disable=disable_progress), 1)
        )
        for number, found in enumerate(batched_map(work, steered, self.generator.together), 1):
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
