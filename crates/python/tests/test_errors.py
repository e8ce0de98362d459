"""Bad input gets an `InputError` that speaks of keywords."""

import inspect
import itertools
import pathlib
import re
import warnings

import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest

import triadica as tr


def latin_text():
    return pa.array(["café".encode("latin1")]).view(pa.string())


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda it: it.implications(given="vegn"), 'given=: no condition is named "vegn"; did'),
        (lambda it: it.rules(sort="lift"), "min_support="),
        (lambda it: it.rules(if_="milk", then="milk"), "outside if_="),
        (lambda it: it.rules(min_confidence=80), "min_confidence=80: expected a share"),
        (lambda it: it.rules(min_support=5.0), "min_support=5.0: expected a number of objects"),
        (lambda it: it.rules(min_support=True), "min_support=True"),
        (lambda it: it.rules(kind="best"), "productive"),
        (lambda it: it.rules(time_limit=0), "time_limit=0"),
        (lambda it: it.implications(given="vegan", each_condition=True), "not both"),
        (lambda it: it.changed(reduce=True), "clarify=True"),
        (lambda it: it.rules().save("rules.png"), "png"),
        (lambda it: it.report().save("page.pdf"), "page.html"),
        (lambda _: tr.from_baskets(["tea", "jam"]), "basket 1: expected a list of names"),
        (lambda _: tr.from_baskets([{"a": True, "b": False}]), "found a dict"),
        (lambda _: tr.from_baskets(pd.DataFrame({"a": [True], "b": [False]})), "column of lists"),
        (lambda _: tr.from_table(np.array([[1, 2], [0, 1]])), 'found "2"'),
        (lambda _: tr.from_table(pa.table({"n": latin_text()})), 'column "n" is damaged'),
        (lambda it: it.rules(top=0), "top=0 asks"),
        (lambda _: tr.from_table([[1, 0], [1]]), "row 2 has 1 cells"),
        (lambda _: tr.from_table({"a": [1, 0], "b": [1]}), 'the column "b" has 1 cells'),
        (lambda _: tr.from_table("k1.csv"), "read()"),
        (lambda _: tr.from_table(np.zeros(3)), "expected a matrix"),
        (lambda _: tr.from_table(np.eye(2), attributes=["a"]), "expected 2 names, found 1"),
        (lambda _: tr.from_table(pd.DataFrame({"a": [[1]]})), 'value 1 of the column "a"'),
        (lambda _: tr.from_table(pl.DataFrame({"a": [[1]]})), "from_baskets()"),
        (lambda _: tr.from_table({"": ["g", "h"], "age": [3, 40]}), "scale="),
        (lambda _: tr.from_pairs([(1, 2, 3)]), "choose them with columns="),
        (lambda _: tr.example("dishs"), "dishes"),
    ],
)
def test_an_error_names_the_cause(dishes, call, words):
    with pytest.raises(tr.InputError, match=re.escape(words)) as raised:
        call(dishes)
    assert "--" not in str(raised.value)


def test_a_missing_file_is_what_python_users_expect_too(dishes):
    for call in lambda: tr.read("absent.csv"), lambda: dishes.rules().save("absent/rules.csv"):
        with pytest.raises(FileNotFoundError, match="absent") as raised:
            call()
        assert isinstance(raised.value, tr.InputError | ValueError)


def test_an_unknown_keyword_is_a_type_error(dishes):
    for call in dishes.rules, lambda **keywords: tr.from_baskets([["a"]], **keywords):
        with pytest.raises(TypeError, match="min_suport"):
            call(min_suport=3)


def test_a_guess_is_a_warning_at_the_users_line():
    pathlib.Path("bare.csv").write_text("a,b,c,d\n1,0,0,1\n0,1,0,1\n1,1,1,0\n")
    with pytest.warns(tr.InputWarning, match="names=1") as caught:
        tr.read("bare.csv")
    assert caught[0].filename == __file__


def odd_values():
    cyclic = []
    cyclic.append(cyclic)
    numbers = [-1, 0, 2**70, 2**63, float("nan"), float("inf"), True, np.float32(0.5)]
    texts = ["", "\0", "\ud800", b"\xff", "1/0"]
    containers = [[], {}, [None], [[]], {None: None}, cyclic, {"a": cyclic}, [("", "")]]
    frames = [np.zeros((0, 0)), np.array(1), pd.DataFrame(), pl.DataFrame(), pd.Series([pd.NA])]
    return [*numbers, *texts, *containers, *frames, object(), pd.NA, None]


def calls(model):
    """Each call with one value left open."""
    yield from (tr.read, tr.from_table, tr.from_baskets, tr.from_pairs, tr.from_triples)
    yield from (tr.example, tr.merge, tr.read_implications, tr.explore, model.rules().save)
    yield lambda it: tr.from_baskets([["a"]], it)
    yield lambda it: model.check(it, it)
    yield lambda it: model.explore().no(it, it, it)
    reading = [*tr._types.Reading.__annotations__, "objects", "attributes"]
    for keyword in reading:
        yield lambda it, keyword=keyword: tr.from_table([["", "a"], ["g", 1]], **{keyword: it})
    for name in "rules", "implications", "concepts", "derive", "draw", "changed", "explore":
        method = getattr(model, name)
        for keyword in inspect.signature(method).parameters.keys() - {"limits"}:
            yield lambda it, method=method, keyword=keyword: method(**{keyword: it})


def test_no_value_gets_anything_but_an_answer_or_an_input_error():
    warnings.simplefilter("ignore", tr.InputWarning)
    model, faults = tr.example("careers", side="k1"), []
    for call, value in itertools.product(calls(model), odd_values()):
        try:
            call(value)
        except (tr.InputError, tr.TimeLimitError):
            pass
        except BaseException as error:
            faults.append(
                f"{call.__name__}{getattr(call, '__defaults__', '')} {value!r}: {error!r}"
            )
    assert not faults, "\n".join(faults)
