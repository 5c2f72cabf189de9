"""Resolvent, a theorem prover for first-order logic with equality. Formulas are TPTP text.

>>> prover = Prover(time_limit=5)
>>> prover.add("fof(men_die, axiom, ![X]: (man(X) => mortal(X))). fof(s, axiom, man(socrates)).")
>>> prover.prove("mortal(socrates)").status
'Theorem'
"""

from ._native import library
from .errors import (Error, Fault, InputError, LimitError, ParseError, ResolventWarning, SortError,
                     UnsupportedError)
from .model import Model, Models, Table, Value
from .prover import Progress, Prover
from .result import Answer, Minimality, Result, Skolem, Step

__version__: str = library.resolvent_version().decode()
del library

__all__ = ["Answer", "Error", "Fault", "InputError", "LimitError", "Minimality", "Model",
           "Models", "ParseError", "Progress", "Prover", "ResolventWarning", "Result", "Skolem",
           "SortError", "Step", "Table", "UnsupportedError", "Value"]
