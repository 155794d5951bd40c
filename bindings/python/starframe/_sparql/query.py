"""The border to rdflib, which parses a query and evaluates all of it but the basic graph patterns."""

import re
from collections.abc import Iterator
from functools import cache
from typing import Any

import pyparsing
import rdflib
from rdflib import paths
from rdflib.plugins.sparql import CUSTOM_EVALS, algebra, evaluate, parser
from rdflib.plugins.sparql.parserutils import CompValue
from rdflib.plugins.sparql.sparql import FrozenBindings, Query, QueryContext
from rdflib.query import Result
from rdflib.term import Identifier

from starframe._sparql.knowledge import Knowledge
from starframe._sparql.patterns import Pattern
from starframe._sparql.terms import ANONYMOUS, RDF, XSD, Path, Value, Variable, data_of
from starframe._sparql.vocabulary import Vocabulary
from starframe.errors import Error, InputError
from starframe.ontology import Ontology
from starframe.reasoner import Reasoner
from starframe.results import Literal

_REFUSED = {
    "ServiceGraphPattern": "SERVICE is refused, since a query may not open the network",
    "DatasetClause": "FROM is refused, since a query may not open the network or other files",
    "DescribeQuery": "DESCRIBE is not supported; use SELECT or CONSTRUCT",
}


def answer(source: Ontology | Reasoner, text: str, timeout: float | None) -> Result:
    knowledge = Knowledge(source, timeout)
    query = _parse(text, knowledge.prefixes)
    knowledge.require_consistency()
    graph = _Entailments(knowledge)
    found = dict(evaluate.evalQuery(graph, query))
    result = Result(found["type_"])
    if result.type == "SELECT":
        result.vars = found["vars_"]
        result.bindings = list(found["bindings"])
    result.askAnswer = found.get("askAnswer")
    result.graph = found.get("graph")
    # rdflib takes some errors inside an expression for false.
    if graph.failure is not None:
        raise graph.failure
    return result


def _parse(text: str, prefixes: dict[str, str]) -> Query:
    """The prefixes of the ontology serve where the query has none of its own."""
    try:
        prologue, body = tree = parser.parseQuery(text)
    except (pyparsing.ParseBaseException, ValueError, RecursionError) as error:
        raise InputError(f"the query is not SPARQL 1.1: {error}") from None
    known = prefixes | {each.prefix or "": str(each.iri) for each in prologue if each.name == "PrefixDecl"}

    # rdflib forgets a prefix when another is bound to the same namespace, so names are expanded here.
    def prepare(node: Any) -> Any:
        if not isinstance(node, CompValue):
            return None
        if node.name in _REFUSED:
            raise InputError(_REFUSED[node.name])
        if node.name == "InversePath" and "part" not in node:
            raise InputError("rdflib cannot read ^ inside !(…); write ^!(…)")
        if node.name != "pname":
            return None
        if (node.prefix or "") not in known:
            raise InputError(f"the query does not declare the prefix '{node.prefix or ''}:'")
        return rdflib.URIRef(known[node.prefix or ""] + re.sub(r"\\(.)", r"\1", node.localname or ""))

    tree[1] = algebra.traverse(body, visitPost=prepare)
    query = algebra.translateQuery(tree)
    # Those of SELECT * come as a set.
    if body.name == "SelectQuery" and not body.projection:
        query.algebra["PV"] = sorted(query.algebra.PV)
    return query


class _Entailments(rdflib.Graph):
    """Marks the queries whose patterns `_evaluate` takes over. It holds no triple."""

    def __init__(self, knowledge: Knowledge) -> None:
        super().__init__(bind_namespaces="none")
        self.failure: Error | None = None
        self._vocabulary = Vocabulary(knowledge)
        self._patterns: dict[int, Pattern] = {}
        self._term_of = cache(_term_of)

    def solutions(self, context: QueryContext, part: CompValue) -> Iterator[FrozenBindings]:
        try:
            if id(part) not in self._patterns:
                triples: list[Any] = [tuple(map(_node_of, triple)) for triple in part.triples]
                self._patterns[id(part)] = Pattern(self._vocabulary, triples)
            yield from self._solutions(context, self._patterns[id(part)])
        except Error as error:
            self.failure = self.failure or error
            raise

    def _solutions(self, context: QueryContext, pattern: Pattern) -> Iterator[FrozenBindings]:
        outer = dict(context.solution())
        given = {
            each: _value_of(outer[name])
            for each in pattern.variables
            if (name := rdflib.Variable(each.name)) in outer
        }
        columns, rows = pattern.solve(given)
        shown = [
            (rdflib.Variable(each.name), at)
            for at, each in enumerate(columns)
            if each not in given and not each.name.startswith("_:")
        ]
        time_left, term_of = self._vocabulary.knowledge.time_left, self._term_of
        for row in rows:
            time_left()
            solution = dict(outer)
            for name, at in shown:
                value = row[at]
                solution[name] = term_of(value if isinstance(value, str) else value.literal)
            yield FrozenBindings(context, solution)


def _evaluate(context: QueryContext, part: CompValue) -> Iterator[FrozenBindings]:
    if isinstance(context.graph, _Entailments):
        if part.name == "BGP":
            return context.graph.solutions(context, part)
        if part.name == "Graph":
            return iter(())  # there is no named graph
    raise NotImplementedError


CUSTOM_EVALS["starframe"] = _evaluate


def _node_of(term: Identifier | paths.Path) -> Value | Variable | Path:
    if isinstance(term, rdflib.Variable | rdflib.BNode):
        return Variable(("_:" if isinstance(term, rdflib.BNode) else "") + str(term))
    return _path_of(term) if isinstance(term, paths.Path) else _value_of(term)


def _path_of(path: Any) -> Path | str:
    if isinstance(path, paths.InvPath):
        return Path("^", (_path_of(path.arg),))
    if isinstance(path, paths.MulPath):
        return Path(path.mod, (_path_of(path.path),))
    for kind, operator in ((paths.SequencePath, "/"), (paths.AlternativePath, "|"), (paths.NegatedPath, "!")):
        if isinstance(path, kind):
            return Path(operator, tuple(map(_path_of, path.args)))
    return str(path)


def _value_of(term: Identifier) -> Value:
    if not isinstance(term, rdflib.Literal):
        return (ANONYMOUS if isinstance(term, rdflib.BNode) else "") + str(term)
    if term.language:
        return data_of(Literal(str(term), RDF + "PlainLiteral", term.language.lower()))
    return data_of(Literal(str(term), str(term.datatype or XSD + "string")))


def _term_of(value: str | Literal) -> Identifier:
    if isinstance(value, str):
        return (
            rdflib.BNode(value.removeprefix(ANONYMOUS))
            if value.startswith(ANONYMOUS)
            else rdflib.URIRef(value)
        )
    if value.language or value.datatype == XSD + "string":
        return rdflib.Literal(value.lexical, lang=value.language.replace("_", "-") or None)
    return rdflib.Literal(value.lexical, datatype=value.datatype, normalize=False)
