from spacy_amrgen.train.mira import Candidate, Pool, mira


def pools():
    for number in range(30):
        pool = Pool(f"the cat ate {number} fish for supper")
        pool.add(Candidate(f"the cat ate {number} fish for supper", {"fluent": 1.0, "noise": 1.0}))
        pool.add(Candidate(f"supper {number} cat fish the for ate", {"clumsy": 1.0, "noise": 1.0}))
        yield pool


def test_weights_move_until_the_better_sentence_wins():
    start = {"fluent": 0.0, "clumsy": 1.0, "noise": 0.5}
    tuned = mira(list(pools()), start, dict.fromkeys(start, (-5.0, 5.0)))
    assert tuned["fluent"] > tuned["clumsy"] and tuned["noise"] == 0.5


def test_weights_stay_in_their_ranges():
    tuned = mira(
        list(pools()), {"fluent": 0.0, "clumsy": 1.0}, {"fluent": (0.0, 0.25), "clumsy": (0.75, 1.0)}
    )
    assert 0 < tuned["fluent"] <= 0.25 and 0.75 <= tuned["clumsy"] < 1
