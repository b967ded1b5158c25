"""An engine and an editor that say what they are told to, so that tests need no model."""

from spacy.util import registry


class ScriptedEditor:
    """`script` gives a draft's edits. Other versions score by their likeness to the first."""

    def __init__(self, script):
        self.script, self.batches = script, []

    def edit(self, drafts):
        self.batches.append(list(drafts))
        return [[(edit, -1.0 - rank) for rank, edit in enumerate(self.script(draft))] for draft in drafts]

    def score(self, drafts, sentences):
        wanted = [set(self.script(draft)[0].split()) for draft in drafts]
        return [
            -10.0 - len(best ^ set(sentence.split()))
            for best, sentence in zip(wanted, sentences, strict=True)
        ]


def contract(draft):
    return [draft.replace(" not ", "n't ")]


@registry.misc("contracting.v1")
def contracting():
    return ScriptedEditor(contract)
