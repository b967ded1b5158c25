"""Damaged input of every kind raises only our own errors. benchmarks/limits.py checks the time."""

import json
import random
from contextlib import suppress

import pytest
from conftest import WANT

from spacy_amrgen import AmrGenError
from spacy_amrgen.amr.files import read_records
from spacy_amrgen.amr.read import read_graph
from spacy_amrgen.engines.hints import read_hints

NAMED = '(s / see-01~e.1 :polarity - :ARG0-of (p / person :name (n / name :op1 "Zoë")) :quant 1.5)'
QUOTED = NAMED.replace('"', '""')
SEEDS = {
    "penman": f"Title\n# ::id 1 ::hints b.number=plural w.tense?=past\n{WANT}\n\n```\n{NAMED}\n```\n",
    "csv": f'id,hints,amr\n1,b.number=plural,{WANT}\n2,"a\nb","{QUOTED}"\n',
    "tsv": f"{WANT}\tOne.\n{NAMED}\tTwo.\n",
    "jsonl": f"{json.dumps({'amr': WANT, 'hints': {'b': {'word': 'lad'}}})}\n{json.dumps({'x': [NAMED]})}\n",
    "json": json.dumps([{"id": 1, "a": {"b": NAMED}}, WANT, None], indent=1),
    "umr": f"# :: snt1\nWords: a b\n# sentence level graph:\n{WANT}\n# alignment:\nw: 1-1\n",
    "pointers": "( <pointer:0> see-01 :ARG0 <pointer:0> :ARG1 ( <pointer:1> name :op1 <lit> A </lit> ) )",
    "no variables": "( want-01 :ARG0 ( boy ) :ARG1 ( go-02 :ARG0 boy ) )\nsee :ARG0 dog\n",
}
PIECES = [*'()[]{}"\\/:,;|#~`\t\n\r “‘’\0\x1a\ufeff²', "()", '""', "::", "\\ud800", "null", "-of", " :name "]


def damaged(text, chance):
    for _ in range(chance.randint(1, 4)):
        start, other = chance.randrange(len(text) + 1), chance.randrange(len(text) + 1)
        new = chance.choice(["", chance.choice(PIECES), chance.choice(PIECES), text[other : other + 12]])
        text = text[:start] + new + text[start + chance.choice([0, 0, 1, 3, 20]) :]
    return text


@pytest.mark.parametrize("kind", SEEDS)
def test_damaged_files_raise_only_our_errors(kind, tmp_path):
    chance, path, good = random.Random(kind), tmp_path / "in", 0
    for _ in range(400):
        text = damaged(SEEDS[kind], chance)
        path.write_bytes(text.encode(chance.choice(["utf-8", "utf-8", "utf-16", "cp1252"]), "replace"))
        records = []
        with suppress(AmrGenError):
            records = list(read_records(path))
        assert [record.line for record in records] == sorted(record.line for record in records), text
        for record in records:
            "".join([record.text, record.fault, *record.metadata.values()]).encode()
            with suppress(AmrGenError):
                read_hints(record.metadata.get("hints", "{}"))
            with suppress(AmrGenError):
                good += bool(read_graph(record.checked_text()))
        with suppress(AmrGenError):
            read_graph(text)
    assert good > 40
