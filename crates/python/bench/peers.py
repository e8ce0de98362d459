"""Time a one-hot frame in, to a frame of rules out, against mlxtend and rusket.

    python peers.py FILE:SUPPORT:CONFIDENCE ...      such as retail.dat:20:0.5

Each file has a basket on each line. The programs take turns, and a ratio is the median over the
rounds. A peer is timed with the method and the kind of frame that were quickest in a first round.
"""

import argparse
import functools
import itertools
import multiprocessing
import statistics
import subprocess
import sys
import time
import warnings
from collections.abc import Callable
from typing import Any

import mlxtend.frequent_patterns
import mlxtend.preprocessing
import pandas
import rusket

import triadica

MOST_DENSE_CELLS = 10**8


def frames(file: str) -> dict[str, pandas.DataFrame]:
    """The baskets as a sparse frame, and as a dense one if that is not too large."""
    with open(file, encoding="utf-8") as lines:
        separator = "," if file.endswith(".csv") else None
        baskets = [[item.strip() for item in line.split(separator)] for line in lines]
    encoder = mlxtend.preprocessing.TransactionEncoder().fit(baskets)
    matrix = encoder.transform(baskets, sparse=True)
    sparse = pandas.DataFrame.sparse.from_spmatrix(matrix, columns=encoder.columns_)  # type: ignore[attr-defined]
    if matrix.shape[0] * matrix.shape[1] > MOST_DENSE_CELLS:
        return {"sparse": sparse}
    return {"dense": pandas.DataFrame(matrix.toarray(), columns=encoder.columns_), "sparse": sparse}


def ours(frame: pandas.DataFrame, support: int, confidence: float) -> Any:
    """All rules with one conclusion, with all of mlxtend's columns."""
    model = triadica.from_table(frame)
    return model.rules(kind="all", min_support=support, min_confidence=confidence).to_mlxtend()


def theirs(peer: Any, method: str, frame: pandas.DataFrame, support: int, confidence: float) -> Any:
    """A peer cannot be asked for single conclusions, and lists longer ones too."""
    # Just below the thresholds, so that rounding loses no rule that lies on them.
    share = (support - 0.01) / len(frame)
    itemsets = getattr(peer, method)(frame, min_support=share, use_colnames=True)
    return peer.association_rules(itemsets, len(frame), min_threshold=confidence - 1e-9)


def timed(call: Callable[[], Any]) -> float:
    """In seconds. The result is freed afterwards."""
    started, _result = time.perf_counter(), call()
    return time.perf_counter() - started


def quickest(calls: dict[str, Callable[[], Any]], timeout: float) -> str:
    """Each is tried in a process of its own, which ends once it has lost."""
    winner = None
    for name, call in calls.items():
        process = multiprocessing.get_context("fork").Process(target=call)
        started = time.perf_counter()
        process.start()
        process.join(timeout)
        if process.exitcode == 0:
            winner, timeout = name, time.perf_counter() - started
        process.kill()
    if winner is None:
        sys.exit(f"none of {list(calls)} ended in time; raise the support or --timeout")
    return winner


def contenders(job: str, timeout: float) -> dict[str, Callable[[], Any]]:
    """Ours first."""
    file, support, confidence = job.rsplit(":", 2)
    tables, thresholds = frames(file), (int(support), float(confidence))
    calls: dict[str, Callable[[], Any]] = {
        "triadica": functools.partial(ours, next(iter(tables.values())), *thresholds)
    }
    peers = {
        "mlxtend": (mlxtend.frequent_patterns, ["fpgrowth"]),
        "rusket": (rusket, ["fpgrowth", "eclat"]),
    }
    for name, (peer, methods) in peers.items():
        ways: dict[str, Callable[[], Any]] = {
            f"{name} ({method}, {kind})": functools.partial(
                theirs, peer, method, tables[kind], *thresholds
            )
            for method, kind in itertools.product(methods, tables)
        }
        way = quickest(ways, timeout)
        calls[way] = ways[way]
    return calls


def compare(calls: dict[str, Callable[[], Any]], rounds: int) -> None:
    """Print the seconds of each, and its ratio to the first."""
    times = [[timed(call) for call in calls.values()] for _ in range(rounds)]
    for place, name in enumerate(calls):
        seconds = statistics.median(it[place] for it in times)
        ratio = statistics.median(it[place] / it[0] for it in times)
        print(f"  {name:32} {seconds:8.3f} s {ratio:7.2f} times the first", flush=True)


def against_the_command(job: str, program: str, rounds: int) -> None:
    """From a file to a file of rules. The command's time includes starting it."""
    file, support, confidence = job.rsplit(":", 2)
    flags = ["--kind", "all", "--min-support", support, "--min-confidence", confidence]

    def in_python() -> None:
        model = triadica.read(file)
        rules = model.rules(kind="all", min_support=int(support), min_confidence=float(confidence))
        rules.save("/dev/null", "csv")

    line = [program, "rules", file, *flags, "--format", "csv", "-q", "-o", "/dev/null"]
    compare({"the command": lambda: subprocess.run(line, check=True), "Python": in_python}, rounds)


def main() -> None:
    """Compare on each job."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("jobs", nargs="+", metavar="FILE:SUPPORT:CONFIDENCE")
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument("--timeout", type=float, default=120, help="for a peer's first round")
    parser.add_argument("--command", help="compare with this binary, and not with the peers")
    arguments = parser.parse_args()
    warnings.simplefilter("ignore")
    if arguments.command:
        for job in arguments.jobs:
            print(job)
            against_the_command(job, arguments.command, arguments.rounds)
        return
    # All trials come first: rusket's threads would be missing in a process forked after it has run.
    for job, calls in [(job, contenders(job, arguments.timeout)) for job in arguments.jobs]:
        print(job)
        for name, call in calls.items():
            rules = call()
            is_common = (rules.antecedents.map(len) > 0) & (rules.consequents.map(len) == 1)
            print(f"  {name:32} {len(rules):,} rules, {is_common.sum():,} of the form A → m")
        compare(calls, arguments.rounds)


if __name__ == "__main__":
    main()
