"""What kinds of complement particular verbs take."""

# "Wants to go"
TAKES_INFINITIVE = frozenset(
    """afford agree aim appear arrange ask attempt be bear beg begin bother care cease choose claim come
    consent continue dare decide decline demand deserve desire determine endeavor expect fail forget get go
    happen hate have help hesitate hope intend know learn like long love manage mean need neglect offer opt
    plan pledge prefer prepare pretend proceed promise propose prove refuse regret remain remember resolve
    seek seem serve start strive struggle suffice swear tend threaten try undertake use volunteer vote vow
    wait want wish yearn advise allow cause command compel convince enable encourage force instruct invite
    oblige obligate order permit persuade recommend remind request require teach tell urge warn""".split()
)
# "Wants her to go"
TAKES_SUBJECT_AND_INFINITIVE = frozenset(
    """advise allow ask beg cause command compel convince desire enable encourage expect force get help
    instruct intend invite lead like need oblige order permit persuade prefer request require teach tell urge
    want warn wish""".split()
)
TAKES_NO_CLAUSE = frozenset(
    """allow cause enable encourage force help let make want try need begin start continue stop keep avoid
    fail refuse manage enjoy finish prevent like love result lead involve""".split()
)
DIRECTING = frozenset("remind teach tell advise warn ask order instruct urge".split())
# "Says she is here", with no "that"
BRIDGES = frozenset(
    "say think know believe hope guess suppose wish bet feel mean sure afraid glad tell".split()
)
# "Lets her go"
TAKES_BARE_INFINITIVE = frozenset("let make help see hear watch feel dare".split())
# "Seems happy", "makes her happy"
TAKES_ADJECTIVE = frozenset(
    """seem appear become remain stay get feel look sound grow turn keep make find consider leave prove smell
    taste be render""".split()
)
LINKING = frozenset("seem appear become remain stay get feel look sound smell taste".split())
# "Gives her the book", and "calls her Ada", where the second argument comes last.
NAMING = frozenset("call name make term dub elect appoint consider".split())
TAKES_TWO_OBJECTS = NAMING | frozenset(
    "give show tell send offer bring teach ask lend pay sell buy write read draw cost owe hand grant".split()
)
REPORTING = frozenset("say ask answer reply cry shout demand exclaim add repeat whisper inquire beg".split())
# "Knows what she wants"
TAKES_QUESTION = frozenset(
    """know wonder tell understand see show decide determine explain remember forget find-out learn check
    investigate examine test assess question matter care depend consider discover realize guess sure
    clear address explore evaluate ask inquire""".split()
)
# "The war began": the object can also be the subject of the active.
ERGATIVE = LINKING | frozenset(
    "begin start continue end stop increase decrease change grow improve spread develop fail".split()
)
WEATHER = frozenset({"rain", "snow", "hail", "thunder"})
# "Ras-dependent", "sugar-free". Other adjectives take only a name before them: no "forest-near house".
HYPHENATING = frozenset(
    """depend specific base induce relate mediate associate derive free rich resist sensitive own fund control
    drive link make orient""".split()
)
# "Rose by 3% from 100 to 103": a wrong preposition here changes the fact.
_CHANGES = "rise-01 increase-01 decrease-01 fall-01 drop-01 grow-01 reduce-01 decline-01 raise-01 cut-02"
NOUN_MARKERS: dict[tuple[str, str], tuple[str, ...]] = {
    (frame, role): marker
    for frame in _CHANGES.split()
    for role, marker in {"ARG2": ("by",), "ARG3": ("from",), "ARG4": ("to", "into", "on")}.items()
}
NOUN_MARKERS |= {(frame, "ARG2"): ("of", "about") for frame in ("notify-01", "inform-01")}
NOUN_MARKERS["entitle-01", "ARG2"] = ("to",)
PREVENTING = ("prevent-01", "prohibit-01", "bar-01", "stop-03")
# Arguments that take one preposition only, and so a gerund and not an infinitive: "arrested for stealing".
_GOVERNED = {
    "for ARG2": """arrest-01 thank-01 praise-01 punish-01 criticize-01 condemn-01 reward-01 prosecute-01
        scold-01 sue-02 congratulate-01 indict-01 liable-01""",
    "for ARG1": "apologize-01",
    "for ARG3": "jail-01 fine-01 sentence-01",
    "of ARG2": "accuse-01 convict-01 guilty-01",
    "from ARG2": "protect-01 discourage-01 deter-01 rescue-01 save-02 " + " ".join(PREVENTING),
    "from ARG1": "refrain-01",
    "with ARG2": "charge-05",
    "with ARG1": "comply-01",
    "in ARG1": "succeed-01 participate-01 specialize-01",
    "in ARG2": "result-01",
}
GOVERNED = {
    (frame, key.split()[1]): key.split()[0] for key, frames in _GOVERNED.items() for frame in frames.split()
}
