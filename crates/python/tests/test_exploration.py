import pathlib

import pytest

import triadica as tr

ANIMALS = {"cat": ["fur", "milk"], "whale": ["milk", "fins"], "cod": ["fins"], "bee": ["fur"]}


def answer_from(exploration, domain):
    while question := exploration.question:
        claim = {*question.premise, *question.conclusion}
        refuting = (
            it for it, has in domain.items() if {*question.premise} <= {*has} and claim - {*has}
        )
        if name := next(refuting, None):
            exploration.no(name, has=domain[name])
        else:
            exploration.yes()
    return exploration


def sides(implications):
    return {(it.premise, it.conclusion) for it in implications}


def test_answers_lead_to_the_base_of_the_domain():
    domain = tr.from_baskets(ANIMALS)
    by_hand = answer_from(tr.explore(domain.attributes), ANIMALS)
    for exploration in by_hand, tr.explore(expert=domain):
        assert exploration.complete
        assert sides(exploration.implications(expand=True)) == sides(
            domain.implications(expand=True)
        )
        assert set(exploration.examples().objects) <= set(ANIMALS)


def test_a_refused_answer_changes_nothing():
    exploration = tr.explore(["fur", "milk", "fins"], background=["fur -> milk"])
    question = exploration.question
    with pytest.raises(tr.InputError, match="fur → milk"):
        exploration.no("bee", has="fur")
    assert (exploration.question, exploration.answers) == (question, [])


def test_skipping_and_taking_back():
    exploration = tr.explore(["fur", "milk"])
    first = exploration.question
    while not exploration.done:
        exploration.skip()
    assert not exploration.complete
    assert exploration.open[0].premise == first.premise
    while exploration.answers:
        exploration.undo(1)
    assert exploration.question == first


def test_a_triadic_counterexample_has_a_row_for_each_condition():
    exploration = tr.explore(["open", "busy"], ["Sat", "Sun"])
    exploration.no("shop", has={"Sat": ["open", "busy"]}, unknown={("Sun",): "busy"})
    counterexample = exploration.answers[0]["counterexample"]
    assert counterexample["has"] == [["open", "busy"], []]
    assert counterexample["unknown"] == [[], ["busy"]]


def test_the_state_is_shared_with_the_command_and_no_answer_is_lost(command):
    ours = tr.explore(["fur", "milk", "fins"], state="state.json").no("cod", has="fins")
    command("explore", "--state", "state.json", "--no", "cat", "--has", "fur,milk")
    saved = pathlib.Path("state.json").read_bytes()
    with pytest.raises(tr.InputError, match="another run"):
        ours.yes()
    assert pathlib.Path("state.json").read_bytes() == saved
    assert tr.explore(state="state.json").examples().objects == ["cod", "cat"]
    with pytest.raises(tr.InputError, match="state.json"):
        tr.explore(["other"], state="state.json")


def test_a_question_says_how_to_answer_in_python():
    shown = repr(tr.explore(["a", "b"]))
    assert shown.startswith("Question 1.")
    assert shown.count("Answer with") == shown.count('no("NAME", has=["A", "B"])') == 1
