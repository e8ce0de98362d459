"""Every Python snippet of the manual runs, and prints what is shown. So does the notebook."""

import doctest
import inspect
import pathlib
import re
import shlex
import shutil

import nbclient
import nbformat
import pytest

import triadica as tr

REPOSITORY = pathlib.Path(__file__).parents[3]
PAGES = [REPOSITORY / "README.md", *sorted(REPOSITORY.glob("docs/*.md"))]
OPTIONS = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE


def blocks(page):
    return re.findall(r"^```(\w+)\n(.*?)^```", page.read_text(encoding="utf-8"), re.M | re.S)


@pytest.mark.parametrize(
    "page",
    [page for page in PAGES if any(it[0].startswith("py") for it in blocks(page))],
    ids=lambda page: page.name,
)
def test_a_page_tells_the_truth(page, command):
    shutil.copytree(REPOSITORY / "fixtures", "fixtures")
    names, runner = {"__name__": "manual"}, doctest.DocTestRunner(optionflags=OPTIONS)
    for language, text in blocks(page):
        if language == "console":
            # Only for the files that they leave. The command's own tests check them.
            for line in re.findall(r"^\$ triadica (.* -o \S+)$", text, re.M):
                command(*shlex.split(line))
        elif language == "python":
            exec(text, names)
        elif language == "pycon":
            session = doctest.DocTestParser().get_doctest(text, names, page.name, None, 0)
            assert runner.run(session, clear_globs=False).failed == 0
            names = session.globs


def test_the_docstring_tells_the_truth():
    failed, attempted = doctest.testmod(tr)
    assert failed == 0 < attempted


def test_everything_public_has_a_docstring():
    public = [getattr(tr, name) for name in tr.__all__ if not name.startswith("_")]
    members = [it for owner in public if inspect.isclass(owner) for it in vars(owner).items()]
    methods = [it for name, it in members if name[0] != "_" and not inspect.ismemberdescriptor(it)]
    assert [it for it in public + methods if not it.__doc__] == []


def test_the_notebook_shows_tables_a_diagram_and_the_report():
    notebook = nbformat.read(REPOSITORY / "docs/tour.ipynb", as_version=4)
    nbclient.execute(notebook, timeout=300)
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    assert [it.text for it in outputs if "Warning" in it.get("text", "")] == []
    shown = "".join(str(value) for it in outputs for value in it.get("data", {}).values())
    assert all(tag in shown for tag in ("<table", "<svg", "<iframe"))
