"""Read PropBank's frame files: each roleset, and the examples that show how its roles are said."""

import re
import tarfile
from collections import Counter, defaultdict
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path, PurePosixPath
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from spacy.language import Language
from spacy.tokens import Doc

from ..align.sentence import Sentence
from ..amr.rolesets import Role, Roleset, write_rolesets
from ..docbin import read_docs, shards
from ..english.closed import PREPOSITIONS
from ..errors import AmrGenError
from ..parse.propositions import KEY, Proposition, proposition_of
from ..saving import replacing
from .held_out import HeldOut
from .self_labelling import tag_in_shards

_ROLESET = re.compile(r"<roleset .*?</roleset>", re.DOTALL)
_PARTS = {"v": "verb", "n": "noun", "j": "adjective"}
_ADJUNCTS = {"ARGM-TMP": "time", "ARGM-LOC": "location", "ARGM-MNR": "manner", "ARGM-PRP": "purpose"}
# VerbNet's verbs of change, rolling, appearance, beginning, mixing and parting, as in "it broke".
_ALTERNATING = re.compile(r"-(45\.[1-6]|51\.3\.1|48\.|55\.1|22\.1|23\.[12])")
_LONGEST_EXAMPLE = 70


def prepare_frames(archive: Path, held_out: HeldOut, nlp: Language, output: Path, n_process: int) -> int:
    """Writes the rolesets and their parsed examples, and counts the rolesets."""
    rolesets, examples = {}, []
    for element in _rolesets(archive):
        frame = re.sub(r"[._]", "-", element.get("id", "")).lower()
        if frame[-1:].isdigit():
            rolesets[frame] = _roleset(element)
            for example in element.iter("example"):
                words = example.findtext("text", "").split()
                proposition = _proposition(frame, example, words)
                if proposition and len(words) <= _LONGEST_EXAMPLE and " ".join(words) not in held_out:
                    examples.append((words, {"amr_corpus": "propbank", KEY: tuple(proposition)}))
    with replacing(output) as folder:
        tag_in_shards(examples, nlp, folder, n_process)
        _count_markers(rolesets, (doc for path in shards(folder) for doc in read_docs(path)))
        write_rolesets(rolesets, folder)
    return len(rolesets)


def _rolesets(archive: Path) -> Iterator[Element]:
    """One at a time, since a few files are not well formed as a whole."""
    for _, content in sorted(_frame_files(archive)) if archive.exists() else ():
        for text in _ROLESET.findall(content):
            with suppress(ElementTree.ParseError):
                yield ElementTree.fromstring(text)


def _frame_files(archive: Path) -> Iterator[tuple[str, str]]:
    try:
        with tarfile.open(archive) as members:
            for member in members:
                if PurePosixPath(member.name).match("frames/*.xml") and (file := members.extractfile(member)):
                    yield member.name, file.read().decode()
    except (tarfile.TarError, EOFError, ValueError):
        raise AmrGenError("is damaged; run `spacy project assets` again", str(archive)) from None


def _roleset(element: Element) -> Roleset:
    words = defaultdict(list)
    for alias in element.iter("alias"):
        if alias.get("pos") in _PARTS and alias.text:
            words[_PARTS[alias.get("pos", "")]].append(alias.text.strip().lower().replace("_", " "))
    roles = {
        f"ARG{role.get('n')}": Role(role.get("descr", ""), role.get("f", "").upper())
        for role in element.iter("role")
        if role.get("n", "").isdigit()
    }
    if "ARG1" in roles:
        classes = (link.get("class", "") for link in element.iter("lexlink"))
        roles["ARG1"].is_subject = any(map(_ALTERNATING.search, classes))
    return Roleset(dict(words), roles)


def _proposition(frame: str, example: Element, words: list[str]) -> Proposition | None:
    """None where the positions don't match the words."""
    relation = example.find("propbank/rel")
    if relation is None:
        return None
    tokens = [int(at) for at in re.findall(r"\d+", relation.get("relloc", "")) if int(at) < len(words)]
    if not tokens or [words[tokens[0]]] != (relation.text or "").split()[:1]:
        return None
    arguments = []
    for argument in example.iter("arg"):
        name, start, end = (argument.get(key, "") for key in ("type", "start", "end"))
        role = name if re.fullmatch(r"ARG\d", name) else _ADJUNCTS.get(name)
        if role and start.isdigit() and end.isdigit() and int(start) <= int(end) < len(words):
            arguments.append((role, int(start), int(end) + 1))
    return Proposition(frame, tokens, arguments)


def _count_markers(rolesets: dict[str, Roleset], docs: Iterator[Doc]) -> None:
    counts: Counter[tuple[str, str, bool, str]] = Counter()
    for doc in docs:
        sentence, proposition = Sentence.from_doc(doc), proposition_of(doc)
        assert proposition is not None
        verb, roles = proposition.tokens[0], rolesets[proposition.frame].roles
        is_verb = sentence.tags[verb].startswith("VB")
        subjects = (
            sentence.dependents(verb, "nsubj") if is_verb and not _may_be_passive(sentence, verb) else []
        )
        for name, start, end in proposition.arguments:
            if name in roles and start > verb:
                counts[proposition.frame, name, is_verb, _marker(sentence, start, end)] += 1
            elif name in roles and any(start <= subject < end for subject in subjects):
                roles[name].is_subject = True
    for (frame, name, is_verb, marker), _ in counts.most_common():
        role = rolesets[frame].roles[name]
        (role.verb_markers if is_verb else role.other_markers).append(marker)


def _may_be_passive(sentence: Sentence, verb: int) -> bool:
    auxiliaries = {sentence.lemmas[index] for index in sentence.dependents(verb, "aux", "auxpass")}
    return sentence.tags[verb] == "VBN" and auxiliaries != {"have"}


def _marker(sentence: Sentence, start: int, end: int) -> str:
    if sentence.tags[start] == "TO":
        return "to-verb"
    for words in (" ".join(sentence.lower[start : start + 2]), sentence.lower[start]):
        if words in PREPOSITIONS and end - start > 1:
            return words
    return "clause" if sentence.labels[sentence.head_of((start, end))] == "ccomp" else ""
