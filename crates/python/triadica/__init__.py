"""Formal Concept Analysis for data whose attributes have attributes.

>>> import triadica as tr
>>> baskets = [["tea", "jam"], ["tea"], ["coffee"]]
>>> model = tr.from_baskets(baskets, {"tea": "drink", "coffee": "drink", "jam": "spread"})
>>> print(model.rules(min_support=1, min_confidence=1)[0])
jam → tea

A `Model` comes from `read`, `example`, `from_table`, `from_baskets`, `from_pairs` or
`from_triples`. Its methods are the commands of `triadica`, and their keywords are the flags.

Every call that reads or computes also takes these keywords:

threads
    How many threads to use. The default is all cores.
time_limit
    In seconds, or as "5m". Past it, the call raises `TimeLimitError`.
memory_limit
    How much the process may grow, in bytes or as "4G". Past it, the call raises
    `MemoryLimitError`. The default is three quarters of the memory that is free.
progress
    True or False, or a function that gets a line of text. By default a call that takes
    over a second shows its progress at a terminal and in a notebook.
"""

from ._answers import Derivation, Entailment, HoldsWhere, Info, Summary, Verdict
from ._errors import InputError, InputWarning, MemoryLimitError, TimeLimitError
from ._exploration import Exploration, Question, explore
from ._listings import Concepts, Implications, Rules
from ._model import Model
from ._native import VERSION as __version__
from ._pictures import Diagram, Report
from ._reading import example, examples, from_baskets, from_pairs, from_table, from_triples, read
from ._rows import Concept, Implication, Rule
from ._rule_file import RuleFile, read_implications
from ._shares import Share, merge

__all__ = [
    "Concept",
    "Concepts",
    "Derivation",
    "Diagram",
    "Entailment",
    "Exploration",
    "HoldsWhere",
    "Implication",
    "Implications",
    "Info",
    "InputError",
    "InputWarning",
    "MemoryLimitError",
    "Model",
    "Question",
    "Report",
    "Rule",
    "RuleFile",
    "Rules",
    "Share",
    "Summary",
    "TimeLimitError",
    "Verdict",
    "__version__",
    "example",
    "examples",
    "explore",
    "from_baskets",
    "from_pairs",
    "from_table",
    "from_triples",
    "merge",
    "read",
    "read_implications",
]

# Pickles and tracebacks then use the public names, and outlast a change of the modules.
for _name in __all__:
    if callable(_item := globals()[_name]):
        _item.__module__ = __name__
del _name, _item
