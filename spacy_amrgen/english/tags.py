"""Give universal parts of speech and morphology for Penn Treebank tags."""

from .pronouns import PRONOUNS

_TAGS = {
    "NN": ("NOUN", "Number=Sing"),
    "NNS": ("NOUN", "Number=Plur"),
    "NNP": ("PROPN", "Number=Sing"),
    "VB": ("VERB", "VerbForm=Inf"),
    "VBP": ("VERB", "Tense=Pres|VerbForm=Fin"),
    "VBZ": ("VERB", "Number=Sing|Person=3|Tense=Pres|VerbForm=Fin"),
    "VBD": ("VERB", "Tense=Past|VerbForm=Fin"),
    "VBG": ("VERB", "Aspect=Prog|Tense=Pres|VerbForm=Part"),
    "VBN": ("VERB", "Aspect=Perf|Tense=Past|VerbForm=Part"),
    "MD": ("AUX", "VerbForm=Fin"),
    "JJ": ("ADJ", "Degree=Pos"),
    "JJR": ("ADJ", "Degree=Cmp"),
    "JJS": ("ADJ", "Degree=Sup"),
    "RB": ("ADV", ""),
    "WRB": ("ADV", "PronType=Int"),
    "CD": ("NUM", "NumType=Card"),
    "DT": ("DET", ""),
    "WDT": ("DET", ""),
    "WP": ("PRON", ""),
    "EX": ("PRON", ""),
    "IN": ("ADP", ""),
    "RP": ("ADP", ""),
    "TO": ("PART", ""),
    "POS": ("PART", ""),
    "CC": ("CCONJ", ""),
    "$": ("SYM", ""),
    "NNPS": ("PROPN", "Number=Plur"),
    "UH": ("INTJ", ""),
    "_SP": ("SPACE", ""),
    **dict.fromkeys(("RBR", "RBS"), ("ADV", "")),
    **dict.fromkeys(("PRP", "PRP$", "WP$"), ("PRON", "")),
    "PDT": ("DET", ""),
    "AFX": ("ADJ", "Polarity=Neg"),
    **dict.fromkeys(("XX", "-XX", "XX-", "-XX-"), ("X", "")),
}
_WORDS = {
    ("the", "DT"): ("DET", "Definite=Def|PronType=Art"),
    ("a", "DT"): ("DET", "Definite=Ind|PronType=Art"),
    ("not", "RB"): ("PART", "Polarity=Neg"),
}
_PERSONS = {"i": "1", "we": "1", "you": "2"}
_CASES = {"subject": "Case=Nom", "object": "Case=Acc", "reflexive": "Reflex=Yes"}


def describe(text: str, tag: str, lemma: str, is_auxiliary: bool) -> tuple[str, str]:
    if tag in ("PRP", "PRP$") and lemma in PRONOUNS:
        case = next((name for name, form in PRONOUNS[lemma].items() if form.lower() == text.lower()), "")
        features = [
            "Poss=Yes" if tag == "PRP$" else _CASES.get(case, "Poss=Yes"),
            f"Person={_PERSONS.get(lemma, '3')}",
        ]
        features += [] if lemma == "you" else ["Number=Plur" if lemma in ("we", "they") else "Number=Sing"]
        return "PRON", "|".join(sorted([*features, "PronType=Prs"]))
    part, morphology = _WORDS.get((lemma, tag)) or _TAGS.get(tag, ("PUNCT", ""))
    return "AUX" if part == "VERB" and (is_auxiliary or lemma == "be") else part, morphology
