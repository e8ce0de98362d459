"""Each call gives what the command gives."""

import dataclasses
import json
import pathlib
import subprocess
import sys
import sysconfig

import pytest

import triadica as tr

DISHES = ("--example", "dishes")


def flags(keywords):
    for keyword, value in keywords.items():
        yield "--" + keyword.rstrip("_").replace("_", "-")
        if value is not True:
            yield ",".join(value) if isinstance(value, list) else value


def plain(row, keys):
    return json.loads(json.dumps({key: dataclasses.asdict(row)[key] for key in keys}))


LISTS = [
    ("implications", {}),
    ("implications", {"given": ["vegan"], "expand": True}),
    ("implications", {"under_each": ["vegan", "gluten-free"]}),
    ("implications", {"each_condition": True, "kind": "direct"}),
    ("implications", {"side": "k2", "min_support": "25%", "algorithm": "next-closure"}),
    ("rules", {}),
    ("rules", {"min_support": 2, "min_confidence": 0.8, "kind": "all", "max_premise": 2}),
    ("rules", {"min_support": 1, "sort": "lift", "top": 5, "min_lift": 1.5}),
    ("rules", {"if_": "eggs", "then": ["milk", "flour"], "given": []}),
    ("rules", {"min_support": 1, "kind": "luxenburger", "side": "k1"}),
    ("concepts", {"min_attributes": 1, "min_conditions": 1, "order": True}),
    ("concepts", {"side": "k1", "stability": True, "order": True}),
    ("concepts", {"given": "egg-free", "top": 3}),
    ("concepts", {"recover": "k2"}),
]


@pytest.mark.parametrize(("method", "keywords"), LISTS)
def test_a_list_has_the_rows_and_the_files_of_the_command(dishes, command, method, keywords):
    answer, line = getattr(dishes, method)(**keywords), (method, *DISHES, *flags(keywords))
    document = command.json(*line)
    if method == "implications":
        bases = document["bases"]
        rows = [{**it, "conditions": b["conditions"]} for b in bases for it in b["implications"]]
        assert [list(it) for it in answer.bases] == [base["conditions"] for base in bases]
    else:
        rows = document[method]
    assert len(answer) == len(rows) > 0
    assert [plain(row, rows[0]) for row in answer] == rows
    records = answer.to_pandas().to_dict("records")
    assert json.loads(json.dumps(records)) == rows
    assert answer.to_polars().to_dicts() == rows
    for extension in "json", "jsonl", "csv":
        answer.save(f"answer.{extension}")
        saved = pathlib.Path(f"answer.{extension}").read_text(encoding="utf-8")
        assert saved == command(*line, "--format", extension)
    counts = command.json(*line, "--summary")
    del counts["schema"]
    assert getattr(dishes, method)(**keywords, summary=True).to_dict() == counts


def test_a_list_is_a_sequence(baskets, dishes):
    for answer in tr.from_baskets(baskets).rules(min_support=1), dishes.implications():
        rows = list(answer)
        assert [answer[place] for place in (0, 17, -1)] == [rows[0], rows[17], rows[-1]]
        for part in slice(3, 40), slice(None, None, -7), slice(30, 2, -3), slice(9, 9):
            assert answer[part] == rows[part]
        assert list(reversed(answer)) == rows[::-1]
        assert len(set(rows)) == len(rows)
        with pytest.raises(IndexError):
            answer[len(rows)]


def test_an_empty_list_has_its_columns_and_says_what_to_lower(dishes):
    rules = dishes.rules(min_support=12)
    assert list(rules.to_pandas()) == rules.to_polars().columns == list(dishes.rules().to_pandas())
    assert len(rules.to_mlxtend()) == len(rules) == 0
    assert "min_support=" in repr(rules)


def test_bases_and_covers_point_into_their_lists(dishes, command):
    implications, vegan = dishes.implications(), ("vegan", "egg-free")
    assert implications[implications.bases[vegan]] == list(dishes.implications(given=vegan))
    covers = command.json("concepts", *DISHES, "--side", "k1", "--order")["covers"]
    assert dishes.concepts(side="k1", order=True).covers == [tuple(it) for it in covers]


def test_a_share_of_the_objects_is_exact():
    model = tr.from_baskets([["a", "b"]] * 7 + [["c"]] * 93)
    counts = [len(model.rules(min_support=it, then="b")) for it in (0.07, "7%", 7, 0.0701, 8)]
    assert counts == [1, 1, 1, 0, 0]


@pytest.mark.parametrize(
    ("method", "keywords"),
    [
        ("check", {"if_": "milk", "then": "flour"}),
        ("check", {"if_": "milk", "then": "butter", "given": "egg-free"}),
        ("check", {"if_": "sugar", "then": "eggs", "where": True}),
        ("derive", {"objects": "pizza", "attributes": "flour"}),
        ("derive", {"attributes": "milk", "side": "k1"}),
        ("info", {}),
    ],
)
def test_a_short_answer_has_the_keys_of_the_json(dishes, command, method, keywords):
    answer = getattr(dishes, method)(**keywords)
    document = command.json(method, *DISHES, *flags(keywords))
    del document["schema"]
    assert {key: getattr(answer, key) for key in document} == document
    assert answer.to_text("csv") == command(method, *DISHES, *flags(keywords), "--format", "csv")
    assert bool(answer) == document.get("holds", True)


def test_changes_and_conversions(dishes, command):
    keywords = {"drop": "milk", "drop_objects": "pizza", "empty": "onion", "given": "egg-free"}
    dishes.changed(**keywords, reduce=True).save("small.cxt")
    expected = command("convert", *DISHES, *flags(keywords), "--reduce", "--format", "cxt")
    assert pathlib.Path("small.cxt").read_text(encoding="utf-8") == expected
    assert tr.example("dishes", pad="robust").attributes == [*dishes.attributes, "E_m"]
    command("convert", *DISHES, "--implication-context", "-o", "rules.json")
    assert dishes.implication_context() == tr.read("rules.json")


def test_reasoning_from_rules(dishes):
    weather = tr.read_implications(["rain -> wet", "wet, frost -> icy", "rain, frost -> icy"])
    assert weather.derive(["rain", "frost"]).closure == ["rain", "wet", "frost", "icy"]
    assert weather.check(["rain", "frost"], "icy")
    assert not weather.check("wet", "rain")
    assert sorted(map(str, weather.minimize())) == ["rain → wet", "wet, frost → icy"]
    dishes.implications().save("bases.json")
    for source in "bases.json", dishes.implications():
        saved = tr.read_implications(source).check("sugar", "eggs", where=True)
        assert saved.conditions == ["gluten-free"]


@pytest.mark.parametrize("extension", ["svg", "pdf", "png", "tex", "dot", "json"])
def test_a_diagram_is_the_commands(dishes, command, extension):
    dishes.draw(side="k1", labels="counts", min_support=3).save(f"ours.{extension}")
    line = "--side", "k1", "--labels", "counts", "--min-support", 3
    command("draw", *DISHES, *line, "-o", f"its.{extension}")
    ours, its = (pathlib.Path(f"{name}.{extension}").read_bytes() for name in ("ours", "its"))
    assert ours == its


def test_a_saved_layout_is_drawn(command, repository):
    layout = repository / "fixtures/saved/v1/layout.json"
    by_day = [("g1", "a", "day"), ("g2", "a", "day"), ("g2", "c", "day")]
    model = tr.from_triples([*by_day, ("g1", "b", "night")])
    model.save("model.json")
    expected = command("draw", "model.json", "--layout", layout)
    assert model.draw(layout=layout).to_bytes().decode() == expected


def test_the_report_is_the_commands(command):
    assert tr.example("careers").report().to_html() == command("report", "--example", "careers")


def test_names_stay_text_in_a_notebook():
    name = '<img src=x onerror="alert(1)">'
    model = tr.from_baskets({name: [name, "b"], "other": ["b"]}, {name: name, "b": name})
    shown = [it._repr_html_() for it in (model.rules(), model.implications(), model.concepts())]
    for markup in *shown, model.draw()._repr_svg_(), model.report()._repr_html_():
        assert "alert(1)" in markup
        assert "<img" not in markup


def test_a_failed_save_leaves_the_file_as_it_was(dishes):
    pathlib.Path("kept.cxt").write_text("precious")
    with pytest.raises(tr.InputError, match="triadic"):
        dishes.save("kept.cxt")
    assert [(it.name, it.read_text()) for it in pathlib.Path().iterdir()] == [
        ("kept.cxt", "precious")
    ]


def test_the_command_is_installed_with_the_package():
    script = pathlib.Path(sysconfig.get_path("scripts"), "triadica")
    assert subprocess.check_output([script, "--version"], text=True).split()[1] == tr.__version__
    refuted = [script, "check", *DISHES, "--if", "milk", "--then", "flour"]
    assert subprocess.run(refuted, capture_output=True).returncode == 1


def test_no_library_is_needed():
    program = """
import sys
sys.modules.update(dict.fromkeys(["numpy", "pandas", "polars", "pyarrow", "scipy"]))
import triadica as tr
print(tr.from_table([["", "a", "b"], ["g", 1, 1], ["h", 0, 1]]).rules(min_support=1, then="b")[0])
"""
    printed = subprocess.check_output([sys.executable, "-X", "utf8", "-c", program])
    assert printed.decode() == "{} → b\n"


def test_a_share_that_was_computed_admits_what_lies_on_it():
    model = tr.from_baskets([["a", "b"], ["a", "b"], ["a"]])
    assert model.rules(min_support=2 / 3, min_confidence=2 / 3, kind="all") == model.rules(
        min_support=2, min_confidence=0.6, kind="all"
    )


def test_a_slice_with_long_steps_and_the_counts_of_minimize(baskets):
    rules = tr.from_baskets(baskets).rules(min_support=2, kind="all")
    assert rules[::-300] == list(rules)[::-300]
    assert len(rules) > 300
    known = tr.read_implications(["a -> b", "b -> c", "a -> c"])
    assert known.minimize(summary=True).implications == 2
