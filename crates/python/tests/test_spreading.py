"""Pickles, shares and executors."""

import concurrent.futures
import multiprocessing
import os
import pathlib
import pickle
import signal

import distributed
import pytest

import triadica as tr


def copied(value):
    return pickle.loads(pickle.dumps(value))


def test_models_pickle(dishes):
    triadic = tr.from_triples([("g", "m", "b"), ("h", "n", "b")])
    for model in dishes, dishes.changed(side="k2"), triadic, dishes.changed(pad="k1"):
        assert copied(model) == model
    # This pads the model itself, and so needs it as it was before.
    padded = dishes.changed(pad="robust")
    assert copied(padded).concepts(recover="k2") == padded.concepts(recover="k2")


def test_results_pickle(dishes):
    for listing in (
        dishes.implications(),
        dishes.implications(given="egg-free", expand=True),
        dishes.implications(kind="direct", each_condition=True),
        dishes.rules(),
        dishes.rules(min_support=1, kind="luxenburger"),
        dishes.concepts(given=iter(["vegan"]), stability=True, order=True),
    ):
        copy = copied(listing)
        assert (copy, str(copy), copy.to_text("json")) == (
            listing,
            str(listing),
            listing.to_text("json"),
        )
        assert copied(listing[0]) == listing[0]
    known = tr.read_implications(["a -> b"])
    for other in dishes.check("milk", "flour"), dishes.info(), dishes.explore().yes(), known:
        assert repr(copied(other)) == repr(other)
    diagram = dishes.draw(side="k1")
    assert copied(diagram).to_bytes("tikz") == diagram.to_bytes("tikz")


def test_a_damaged_pickle_is_refused(dishes):
    for value in dishes, dishes.rules(), dishes.implications():
        state = value.__getstate__()
        whole = state["snapshot"]
        for damaged in whole[:-9], whole[: whole.index(b"\n")], whole.replace(b"/1", b"/2", 1):
            with pytest.raises(tr.InputError, match="snapshot"):
                object.__new__(type(value)).__setstate__(state | {"snapshot": damaged})


def test_the_pickles_of_the_first_release_open(repository):
    saved = pickle.loads((repository / "fixtures/saved/v1/python.pickle").read_bytes())
    model = saved["model"]
    assert (model.objects, model.conditions) == (["Ada", "Bo", "Cy"], ["drinks", "sweets"])
    assert saved["implications"] == model.implications()
    assert saved["rules"] == model.rules()
    assert saved["concepts"] == model.concepts()
    assert saved["verdict"].counterexamples == ["Bo"]
    assert saved["exploration"].answers[0]["answer"] == "yes"
    assert saved["diagram"].to_bytes("dot") == model.draw(side="k1").to_bytes("dot")


def test_shares_pass_between_python_and_the_command(dishes, command):
    dishes.implications(shard="1/2").save("first.json")
    command("implications", "--example", "dishes", "--shard", "2/2", "-o", "second.json")
    assert tr.merge(["second.json", "first.json"]) == dishes.implications()
    assert tr.merge(pathlib.Path().glob("*.json"), summary=True).bases == 6
    with pytest.raises(tr.InputError, match='run again with shard="2/2"'):
        tr.merge([dishes.rules(min_support=1, shard="1/2")])


QUESTIONS = [
    ("implications", {}),
    ("implications", {"each_condition": True, "expand": True}),
    ("implications", {"summary": True}),
    ("implications", {"given": "vegan"}),
    ("implications", {"side": "k1"}),
    ("rules", {}),
    ("rules", {"min_support": 1, "kind": "all"}),
    ("rules", {"min_support": 0.2, "top": 7, "sort": "lift"}),
    ("rules", {"min_support": 1, "summary": True}),
    ("rules", {"min_support": 1, "kind": "luxenburger"}),
]


@pytest.mark.parametrize("kind", ["threads", "processes"])
def test_an_executor_gives_the_single_run(dishes, kind):
    if kind == "threads":
        executor = concurrent.futures.ThreadPoolExecutor(2)
    else:
        executor = concurrent.futures.ProcessPoolExecutor(2, multiprocessing.get_context("spawn"))
    with executor:
        for method, keywords in QUESTIONS:
            single = getattr(dishes, method)(**keywords)
            spread = getattr(dishes, method)(**keywords, executor=executor, shares=3)
            assert (spread, str(spread)) == (single, str(single))
        with pytest.raises(tr.InputError, match="mlk"):
            dishes.rules(min_support=1, then="mlk", executor=executor)


def test_the_workers_heed_the_time_limit_too(endless):
    # Leaving the block waits for them.
    with concurrent.futures.ThreadPoolExecutor(2) as executor, pytest.raises(tr.TimeLimitError):
        endless.rules(min_support=1, summary=True, executor=executor, time_limit=0.3)


@pytest.mark.parametrize("method", ["implications", "rules"])
def test_a_dask_cluster_gives_the_single_run_though_a_worker_dies(baskets, tmp_path, method):
    shelves = {f"item {m}": [f"shelf {b}" for b in range(4) if m >> b & 1] for m in range(12)}
    model, tombstone = tr.from_baskets(baskets, shelves), str(tmp_path / "killed")

    def dying_once(task, *arguments):
        answer = task(*arguments)
        if arguments[-1]["shard"] == "4/8" and not os.path.exists(tombstone):
            open(tombstone, "w").close()
            os.kill(os.getpid(), signal.SIGKILL)
        return answer

    class Sabotaged(concurrent.futures.Executor):
        def submit(self, *call):
            return executor.submit(dying_once, *call)

    local = {"host": "127.0.0.1", "scheduler_port": 0, "dashboard_address": "127.0.0.1:0"}
    with (
        distributed.LocalCluster(n_workers=2, threads_per_worker=1, **local) as cluster,
        distributed.Client(cluster) as client,
    ):
        executor, ask = client.get_executor(), getattr(model, method)
        single = ask(min_support=2).to_text("json")
        assert ask(min_support=2, executor=Sabotaged(), time_limit=300).to_text("json") == single
        assert os.path.exists(tombstone)
        assert ask(min_support=2, executor=client, time_limit=300).to_text("json") == single
