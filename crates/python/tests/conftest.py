"""The tests run against the installed package, and take the command as their second opinion."""

import json
import pathlib
import random
import subprocess
import sys

import pytest

import triadica as tr

REPOSITORY = pathlib.Path(__file__).parents[3]


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def repository():
    return REPOSITORY


@pytest.fixture
def command():
    def run(*arguments):
        line = [sys.executable, "-m", "triadica", *map(str, arguments)]
        ended = subprocess.run(line, capture_output=True, encoding="utf-8")
        assert ended.returncode in (0, 1), ended.stderr
        return ended.stdout

    run.json = lambda *arguments: json.loads(run(*arguments, "--format", "json"))
    return run


@pytest.fixture
def dishes():
    return tr.example("dishes")


@pytest.fixture
def baskets():
    """Some items come together more often than by chance."""
    chance, items = random.Random(7), [f"item {number}" for number in range(12)]
    drawn = [{it for it in items if chance.random() < 0.3} for _ in range(300)]
    return [sorted(it | {items[0]} if items[1] in it else it) for it in drawn]


@pytest.fixture
def endless():
    """A table whose implications, rules and concepts no test will see the end of."""
    chance = random.Random(1)
    return tr.from_baskets([[m for m in range(120) if chance.random() < 0.6] for _ in range(400)])
