"""An engine and an editor that say what they are told to, so that tests need no model."""

from difflib import SequenceMatcher

from spacy.util import registry


class ScriptedEditor:
    """`script` gives a draft's edits. Other versions score by their likeness to the first."""

    def __init__(self, script):
        self.script, self.batches = script, []

    def edit(self, drafts):
        self.batches.append(list(drafts))
        return [[(edit, -1.0 - rank) for rank, edit in enumerate(self.script(draft))] for draft in drafts]

    def score(self, drafts, sentences):
        pairs = zip(drafts, sentences, strict=True)
        return [-20 + 10 * SequenceMatcher(None, self.script(draft)[0], one).ratio() for draft, one in pairs]


def contract(draft):
    return [draft.replace(" not ", "n't ")]


@registry.misc("contracting.v1")
def contracting():
    return ScriptedEditor(contract)
