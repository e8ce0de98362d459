"""Every container gives the same model."""

import datetime
import io
import pathlib
import subprocess
import sys
import warnings

import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pyarrow.csv
import pytest
import scipy.sparse

import triadica as tr

READERS = {
    "pandas": pd.read_csv,
    "pandas, with an index": lambda path: pd.read_csv(path, index_col=0),
    "pandas, nullable": lambda path: pd.read_csv(path, dtype_backend="numpy_nullable"),
    "pandas, on Arrow": lambda path: pd.read_csv(path, dtype_backend="pyarrow"),
    "pandas, categorical": lambda path: pd.read_csv(path, dtype="category"),
    "polars": lambda path: pl.read_csv(path, try_parse_dates=True),
    "polars, categorical": lambda path: pl.read_csv(path).cast({pl.String: pl.Categorical}),
    "pyarrow": pyarrow.csv.read_csv,
}

FILES = {
    "crosses": (",fur,fins,none\ncat,x,,\ncod,,x,\nbat,x,,\n", {}),
    "digits": ("name,fur,fins\ncat,1,0\ncod,0,1\nrock,0,0\n", {}),
    "truth values": ("name,fur,fins\ncat,True,False\ncod,False,True\n", {}),
    "other marks": ("name,fur\ncat,True\ncod,False\n", {"cross": "False", "blank": "True"}),
    "ids": ("id,fur,fins\n17,1,0\n23,0,1\n31,1,1\n", {}),
    "transposed": (",cat,cod\nfur,1,0\nfins,0,1\n", {"transpose": True}),
    "values": (
        "name,age,height,town,born\nAda,36,1.5,Århus,2020-01-05\nBo,,1.25,,2021-03-01\n"
        "Cy,7,2.5,Lund,2020-01-05\n",
        {"scale": "nominal"},
    ),
    "scales": (
        "name,age,tags\nAda,36,a|b\nBo,7,b\nCy,70,c|a\n",
        {"scale": {"age": "ordinal:18,65", "tags": "list"}},
    ),
    "pairs": ("order,item\no1,tea\no1,jam\no2,tea\no3,jam\no3,bun\no4,tea\n", {}),
    "long": ("user,film,stars\n1,10,4.5\n1,20,3.5\n2,10,1.5\n", {"columns": ["user", "film"]}),
}


@pytest.mark.parametrize("reader", READERS)
@pytest.mark.parametrize("file", FILES)
def test_a_frame_gives_the_model_of_its_file(file, reader):
    text, keywords = FILES[file]
    pathlib.Path("table.csv").write_text(text, encoding="utf-8")
    with warnings.catch_warnings(record=True) as guesses:
        warnings.simplefilter("always")
        expected, count = tr.read("table.csv", **keywords), len(guesses)
        model = tr.from_table(READERS[reader]("table.csv"), **keywords)
    assert (model.objects, model.attributes) == (expected.objects, expected.attributes)
    assert model == expected
    assert len(guesses) <= 2 * count


@pytest.mark.parametrize("reader", READERS)
@pytest.mark.parametrize(
    "text", ["name,age,town\nAda,30,Lund\nBo,41,Oslo\n", "id,age\ng,30\nh,41\n"]
)
def test_a_frame_is_refused_where_its_file_is(text, reader):
    pathlib.Path("table.csv").write_text(text)
    for call in lambda: tr.read("table.csv"), lambda: tr.from_table(READERS[reader]("table.csv")):
        with pytest.raises(tr.InputError, match="scale="):
            call()


@pytest.mark.filterwarnings("ignore:.*rounded numbers")
def test_values_are_spelt_alike_in_every_library():
    moments = pd.to_datetime(["2020-01-01 00:00:00+00:00", "2020-01-01 10:30:00+00:00"])
    frame = pd.DataFrame({"size": [1e20, 1e-7], "when": moments})
    model = tr.from_pairs(frame)
    assert model.objects == ["1e+20", "1e-07"]
    assert model == tr.from_pairs(pl.from_pandas(frame)) == tr.from_pairs(pa.table(frame))


def test_made_up_headings_cost_no_row_or_column():
    rows = [(1, 2, 3, 4), (3, 1, 5, 4), (2, 2, 4, 1)]
    for table in rows, np.array(rows), pd.DataFrame(rows, columns=[1, 2, 3, 4]):
        assert tr.from_triples(table, columns=[1, 2, 3]) == tr.from_triples(it[:3] for it in rows)
    scaled = tr.from_table(np.array([[5, 1], [7, 2]]), attributes=["a", "b"], scale="nominal")
    assert (scaled.objects, scaled.attributes) == (["1", "2"], ["a=5", "a=7", "b=1", "b=2"])
    assert tr.from_table([["g", 1, 0], ["h", 0, 1]]).objects == ["g", "h"]


def test_columns_by_name_and_columns_of_nulls():
    frame = pd.DataFrame({"a": [1, 0], "b": [None, None], "c": [0, 1]}, index=["g", "h"])
    expected = tr.read(io.StringIO(",a,b,c\ng,x,,\nh,,,x\n"))
    assert tr.from_table(frame.to_dict()) == expected
    assert tr.from_table(pl.DataFrame({"n": ["g", "h"]} | frame.to_dict("list"))) == expected
    assert tr.from_baskets(pl.Series([[], []])).objects == ["1", "2"]


@pytest.mark.parametrize("reader", READERS)
def test_two_frames_are_joined_as_two_files_are(reader):
    pathlib.Path("k1.csv").write_text("user,film,stars\n1,10,4.5\n1,20,3.5\n2,10,1.5\n")
    pathlib.Path("k2.csv").write_text("film,title,genres\n10,Up,fun|kids\n20,It,fear|kids\n")
    keywords = {"columns": ["user", "film"], "scale": {"genres": "list"}, "label_by": "title"}
    k1, k2 = map(READERS[reader], ["k1.csv", "k2.csv"])
    model = tr.from_table(k1, k2, **keywords)
    assert (
        model == tr.read("k1.csv", "k2.csv", **keywords) == tr.from_pairs(k1, "k2.csv", **keywords)
    )
    assert (model.attributes, set(model.conditions)) == (["Up", "It"], {"fun", "kids", "fear"})


MATRIX = np.array([[1, 0, 1, 0], [0, 0, 0, 0], [0, 1, 1, 0]])
HEADINGS = ["a", "b", "c", "d"]
EXPECTED = ",a,b,c,d\n1,x,,x,\n2,,,,\n3,,x,x,\n"


@pytest.mark.parametrize(
    "matrix",
    [
        MATRIX,
        MATRIX.astype(bool),
        MATRIX.astype(">f4"),
        np.asfortranarray(MATRIX),
        MATRIX.astype(object),
        MATRIX.tolist(),
        scipy.sparse.csr_array(MATRIX),
        scipy.sparse.csc_matrix(MATRIX * 5),
        scipy.sparse.dok_array(MATRIX.astype(bool)),
        scipy.sparse.coo_array(([1, 1, 1, 1, 0, np.nan], ([2, 2, 0, 0, 1, 1], [2, 1, 2, 0, 0, 3]))),
    ],
    ids=lambda matrix: type(matrix).__name__,
)
def test_matrices(matrix):
    assert tr.from_table(matrix, attributes=HEADINGS) == tr.read(io.StringIO(EXPECTED))
    named = tr.from_table(matrix, objects=["x", "y", "z"])
    assert (named.objects, named.attributes) == (["x", "y", "z"], ["1", "2", "3", "4"])


def test_one_hot_frames_need_no_names_and_get_no_warning():
    frame, expected = pd.DataFrame(MATRIX, columns=HEADINGS), tr.read(io.StringIO(EXPECTED))
    for table in (
        frame,
        frame.astype(bool),
        frame.astype("boolean"),
        frame.astype(pd.SparseDtype(bool, False)),
        frame.astype(pd.SparseDtype(int, 0)),
        frame.where(frame == 1).astype(pd.SparseDtype(float, np.nan)),
        frame.astype(pd.SparseDtype(float, np.nan)),
        frame.astype({HEADINGS[0]: pd.SparseDtype(int, 0)}),
        frame.to_dict("list"),
        frame.to_dict("records"),
        frame.to_records(index=False),
        pl.from_pandas(frame.astype(bool)),
        pa.concat_tables(pa.table(frame.astype(bool)).slice(*it) for it in [(0, 1), (1, 2)]),
    ):
        assert tr.from_table(table) == expected
    k2 = pd.DataFrame({"item": HEADINGS, "shelf": ["top", "top", "low", "low"]})
    shelved = tr.from_table(frame.astype(bool), k2, scale="nominal")
    assert shelved.changed(side="k1") == expected


def test_the_numbers_that_a_filter_leaves_are_not_data():
    pairs = pd.DataFrame({"order": [1, 9, 1, 2, 2], "item": [10, 90, 20, 10, 30]})
    assert tr.from_pairs(pairs[pairs.order < 9]).objects == ["1", "2"]
    crosses = pd.DataFrame({"name": ["a", "b", "c"], "m": [1, 0, 1], "n": [0, 1, 1]})
    assert tr.from_table(crosses.iloc[[2, 0]]).objects == ["c", "a"]


def test_sparse_input_stays_sparse():
    """As a dense table of bits alone it would take 5 GB."""
    program = """
import resource, scipy.sparse, triadica as tr
model = tr.from_table(scipy.sparse.eye_array(200_000, dtype=bool), memory_limit="500M")
print(model.info().crosses, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss < 10**6)
"""
    assert subprocess.check_output([sys.executable, "-c", program]).split() == [b"200000", b"True"]


def test_a_sparse_frame_stays_sparse_beside_a_column_of_values():
    """With a text in each cell it would take over 100 MB."""
    matrix = scipy.sparse.eye_array(5000, 2000, dtype=bool)
    frame = pd.DataFrame.sparse.from_spmatrix(matrix).add_prefix("item ")
    frame["kind"] = ["a", "b"] * 2500
    frame.index = frame.index.map("basket {}".format)
    model = tr.from_table(frame, scale={"kind": "nominal"}, memory_limit="40M")
    assert (len(model.attributes), model.info().crosses) == (2002, 7000)


def test_baskets():
    lists, names = [["tea", "jam"], [], ["tea"]], ["Ada", "Bo", "Cy"]
    numbered = tr.read(io.StringIO(",tea,jam\n1,x,x\n2,,\n3,x,\n"))
    for baskets in (
        lists,
        iter(map(tuple, lists)),
        [["tea", "jam", "tea", np.nan], None, np.array(["tea"])],
        pd.Series(lists),
        pl.Series(lists),
        pa.array([["tea", "jam"], None, ["tea", None]]),
        pa.array([["bun"], *lists]).slice(1),
    ):
        assert tr.from_baskets(baskets) == numbered
    named = tr.read(io.StringIO(",tea,jam\nAda,x,x\nBo,,\nCy,x,\n"))
    columns = {"who": names, "what": lists}
    for baskets in (
        dict(zip(names, lists, strict=True)),
        pd.Series(lists, index=names),
        pd.DataFrame(columns),
        pl.DataFrame(columns),
    ):
        assert tr.from_baskets(baskets) == named
    assert tr.from_baskets([set("dcba")]).attributes == list("abcd")


def test_conditions_come_in_many_forms():
    shelves = {"tea": "drinks", "jam": "sweets"}
    pathlib.Path("k2.csv").write_text(",drinks,sweets\ntea,x,\njam,,x\n")
    expected = tr.from_baskets([["tea", "jam"]], "k2.csv")
    assert expected.conditions == ["drinks", "sweets"]
    tags = {"item": list(shelves), "tags": [[it] for it in shelves.values()]}
    for k2 in (
        shelves,
        pd.Series(shelves),
        list(shelves.items()),
        [list(it) for it in shelves.items()],
        pd.read_csv("k2.csv"),
        *(library(tags) for library in (pd.DataFrame, pl.DataFrame, pa.table)),
    ):
        assert tr.from_baskets([["tea", "jam"]], conditions=k2) == expected


def test_pairs_and_triples():
    triples = [(1, "swims", datetime.date(2020, 1, 5)), (2, "dives", datetime.date(2020, 1, 6))]
    expected = tr.from_triples([("1", "swims", "2020-01-05"), ("2", "dives", "2020-01-06")])
    frame = pd.DataFrame(triples, columns=["g", "m", "b"])
    with_moments = frame.assign(b=pd.to_datetime(frame.b))
    for rows in triples, frame, with_moments, pl.from_pandas(with_moments), np.array(triples):
        assert tr.from_triples(rows) == expected
    assert expected.kind == "triadic"
    assert tr.from_pairs(it[:2] for it in triples) == tr.from_pairs(frame, columns=["g", "m"])


def test_a_keyword_can_be_for_k2_alone():
    pathlib.Path("k1.csv").write_text(",a,b\ng,x,\n")
    pathlib.Path("k2.csv").write_text(";a;b\nc;x;\n")
    model = tr.read("k1.csv", conditions="k2.csv", transpose="k2")
    assert model == tr.read("k1.csv", "k2.csv", k2={"transpose": True, "separator": ";"})
    assert model.conditions == ["c"]
