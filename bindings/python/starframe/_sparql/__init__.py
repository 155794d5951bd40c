"""SPARQL 1.1 under the OWL 2 Direct Semantics regime.

rdflib parses a query and evaluates its algebra (`query`). A basic graph pattern is joined here (`patterns`)
from one relation for each predicate (`vocabulary`, `paths`), with pairs from the reasoner (`knowledge`).
Only `query` and `command` import rdflib, which the rest of the package does not need.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from starframe.ontology import Ontology
from starframe.reasoner import Reasoner

if TYPE_CHECKING:
    import rdflib.query


def sparql(source: Ontology | Reasoner, query: str, *, timeout: float | None = None) -> rdflib.query.Result:
    """The answers that follow to a SELECT, ASK or CONSTRUCT query. Needs rdflib.

    The result is whole, or else `UndecidedError` is raised. `timeout` is in seconds for the whole query. A
    reasoner keeps what it has found for the next query.
    """
    from starframe._sparql.query import answer

    return answer(source, query, timeout)
