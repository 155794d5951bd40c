"""A reasoner for OWL 2 ontologies with true transitive closure.

>>> ontology = starframe.load("examples/eva.ofn", closure={"hasAncestor": "hasParent"})
>>> starframe.Reasoner(ontology).is_consistent()
False
"""

from starframe import _native
from starframe._mirror import mirror
from starframe._sparql import sparql
from starframe.errors import (
    Error,
    IncoherentError,
    InconsistentError,
    InputError,
    InputWarning,
    InternalError,
    UndecidedError,
)
from starframe.hierarchy import Hierarchy
from starframe.model import Model
from starframe.ontology import Ontology, load, parse
from starframe.reasoner import Reasoner, Release
from starframe.results import (
    Audit,
    Change,
    Difference,
    Entity,
    Explanation,
    Fact,
    Inference,
    Justification,
    Literal,
    Loop,
    Loops,
    Matches,
    Node,
    OpenQuestion,
    Proof,
    Ray,
    Reading,
    Repair,
    RootCause,
    StarType,
    Statement,
    Step,
    Summary,
    Unsatisfiable,
    Unsupported,
)

__version__ = _native.version

__all__ = [
    "Audit",
    "Change",
    "Difference",
    "Entity",
    "Error",
    "Explanation",
    "Fact",
    "Hierarchy",
    "IncoherentError",
    "InconsistentError",
    "Inference",
    "InputError",
    "InputWarning",
    "InternalError",
    "Justification",
    "Literal",
    "Loop",
    "Loops",
    "Matches",
    "Model",
    "Node",
    "Ontology",
    "OpenQuestion",
    "Proof",
    "Ray",
    "Reading",
    "Reasoner",
    "Release",
    "Repair",
    "RootCause",
    "StarType",
    "Statement",
    "Step",
    "Summary",
    "UndecidedError",
    "Unsatisfiable",
    "Unsupported",
    "load",
    "mirror",
    "parse",
    "sparql",
]
