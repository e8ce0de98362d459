"""Long calls can be watched and stopped, and leave the interpreter to others."""

import multiprocessing
import signal
import threading
import time

import numpy as np
import polars as pl
import pytest
import scipy.sparse

import triadica as tr

LONG_CALLS = {
    "implications": lambda model, **limits: model.implications(**limits),
    "rules": lambda model, **limits: model.rules(min_support=1, summary=True, **limits),
    "concepts": lambda model, **limits: model.concepts(summary=True, **limits),
}


@pytest.mark.parametrize("name", LONG_CALLS)
def test_a_time_limit_stops_a_call_and_says_what_to_do(endless, name):
    with pytest.raises(tr.TimeLimitError, match="time_limit=0.2 while .* try .*min_support="):
        LONG_CALLS[name](endless, time_limit=0.2)


def test_the_limits_hold_while_data_is_taken_in():
    numbers = np.arange(5_000_000)
    with pytest.raises(tr.TimeLimitError):
        tr.from_pairs(pl.DataFrame({"order": numbers, "item": numbers}), time_limit="0.01s")
    with pytest.raises(tr.MemoryLimitError):
        tr.from_table(scipy.sparse.coo_array((60_000_000, 3)), memory_limit="100M")


def test_a_memory_limit_stops_a_call(endless):
    with pytest.raises(tr.MemoryLimitError, match='memory_limit="20M"'):
        endless.concepts(memory_limit="20M")


@pytest.fixture
def heeding_ctrl_c():
    """A shell starts its background jobs with that signal ignored."""
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield
    signal.signal(signal.SIGINT, before)


@pytest.mark.usefixtures("heeding_ctrl_c")
@pytest.mark.parametrize("name", LONG_CALLS)
def test_ctrl_c_from_another_thread_ends_a_call_and_its_work(endless, name):
    """That the other thread runs at all shows that the interpreter is released."""
    main = threading.main_thread().ident
    threading.Timer(0.3, signal.pthread_kill, [main, signal.SIGINT]).start()
    with pytest.raises(KeyboardInterrupt):
        LONG_CALLS[name](endless, time_limit=60)

    def is_idle():
        before = time.process_time()
        time.sleep(0.2)
        return time.process_time() - before < 0.01

    assert any(is_idle() for _ in range(300))


def test_progress_goes_to_a_function_or_to_standard_error(endless, capsys):
    def enough(line):
        raise LookupError(line)

    with pytest.raises(LookupError, match=r"counting concepts: [\d,]+ concepts so far"):
        endless.concepts(summary=True, progress=enough, time_limit=60)
    for progress in True, None:
        with pytest.raises(tr.TimeLimitError):
            endless.concepts(summary=True, progress=progress, time_limit=3)
        assert ("counting concepts" in capsys.readouterr().err) == bool(progress)


def everything(model):
    listings = model.implications(), model.rules(), model.concepts(order=True)
    return [*map(str, listings), *(it._repr_html_() for it in listings), model.report().to_html()]


@pytest.mark.filterwarnings("ignore::DeprecationWarning", "ignore::RuntimeWarning")
def test_calls_work_after_a_fork():
    model = tr.example("careers")
    expected = everything(model)
    with multiprocessing.get_context("fork").Pool(2) as pool:
        assert pool.map_async(everything, [model] * 2).get(timeout=120) == [expected] * 2
