"""Mend questions: the tagger's commonest slip, and the mark that a transcript leaves out."""

from dataclasses import replace

from ..english.inflect import parts_of_speech
from .source import Source


def with_main_verb(source: Source) -> Source:
    """Mend a question such as "what does a ticket cost?", whose last word was tagged as a noun."""
    verbs = [index for index, tag in enumerate(source.tags) if tag.startswith("VB")]
    last = len(source) - 2
    if len(verbs) != 1 or source.words[-1] != "?" or not source.tags[0].startswith("W"):
        return source
    auxiliary, noun = verbs[0], last - 1
    if source.lemmas[auxiliary] != "do" or noun <= auxiliary or not source.tags[noun].startswith("NN"):
        return source
    if source.tags[last] != "NN" or "verb" not in parts_of_speech(source.lower[last]):
        return source
    tags, labels, heads = list(source.tags), list(source.labels), list(source.heads)
    for index, head in enumerate(source.heads):
        if auxiliary < index < noun and not auxiliary < head <= noun:
            heads[index] = noun
        elif index < auxiliary and (head >= auxiliary or head == index):
            heads[index], labels[index] = last, "advmod" if tags[index] == "WRB" else "dobj"
    for index, label in ((auxiliary, "aux"), (noun, "nsubj"), (last, "ROOT"), (last + 1, "punct")):
        heads[index], labels[index] = last, label
    tags[last] = "VB"
    return replace(source, tags=tags, labels=labels, heads=heads)


def with_question_mark(source: Source) -> Source:
    """Add "?" to an unmarked sentence that opens with a question word, or with an auxiliary and its
    subject."""
    if source.final_mark or len(source) < 3 or not source.tags[0]:
        return source
    root = source.path_to_root(0)[-1]
    subjects = source.dependents(root, "nsubj", "nsubjpass", "expl")
    verbs = [*source.dependents(root, "aux", "auxpass"), *[root] * (source.lemmas[root] == "be")]
    is_inverted = (
        bool(subjects and verbs)
        and min(verbs) < subjects[0]
        and (min(verbs) == 0 or source.tags[0][0] == "W")
    )
    if not (is_inverted or source.tags[0] == "WP" and source.heads[0] == root):
        return source
    return Source(
        [*source.words, "?"], [*source.tags, "."], [*source.lemmas, "?"], [*source.labels, "punct"],
        [*source.heads, root], [*source.entities, ""],
    )  # fmt: skip
