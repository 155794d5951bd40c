"""Basic graph patterns: each triple is a relation, and they are joined from the most constrained one on."""

from collections.abc import Iterable, Iterator, Sequence
from typing import TypeAlias

from starframe._calls import warn
from starframe._sparql.expressions import fold_expressions, places_in
from starframe._sparql.paths import relation_of
from starframe._sparql.relations import Relation
from starframe._sparql.terms import (
    OWL,
    RDF,
    RDFS,
    Node,
    Path,
    Triple,
    Value,
    Variable,
    substitute,
    variables_in,
)
from starframe._sparql.vocabulary import LIST_SORTS, Vocabulary
from starframe.errors import InputError

Row: TypeAlias = tuple[Value, ...]


class Pattern:
    """One basic graph pattern, which may be solved under many bindings."""

    def __init__(self, vocabulary: Vocabulary, triples: Iterable[Triple]) -> None:
        self._vocabulary = vocabulary
        self._triples = list(dict.fromkeys(fold_expressions(triples)))
        self._relations: dict[Triple, Relation] = {}
        # The variables inside expressions and those that are predicates, with the values to try for them.
        self._inner = {triple: self._inner_variables(triple) for triple in self._triples}
        self.variables = list(
            dict.fromkeys(each for triple in self._triples for node in triple for each in variables_in(node))
        )
        for triple in self._triples:
            self._check(triple)

    def solve(self, given: dict[Variable, Value]) -> tuple[list[Variable], Iterator[Row]]:
        """The columns, which start with the given variables, and the solutions."""
        columns = list(given)
        rows: Iterator[Row] = iter([tuple(given.values())])
        waiting = list(self._triples)
        while waiting:
            triple = min(waiting, key=lambda each: self._cost(each, columns))
            waiting.remove(triple)
            for variable, values in self._inner[triple].items():
                if variable not in columns:
                    columns.append(variable)
                    rows = self._each_of(rows, values)
            rows = self._join(rows, list(columns), triple)
            columns += dict.fromkeys(
                end for end in (triple[0], triple[2]) if isinstance(end, Variable) and end not in columns
            )
        return columns, rows

    def _inner_variables(self, triple: Triple) -> dict[Variable, Sequence[Value]]:
        subject, predicate, value = triple
        knowledge = self._vocabulary.knowledge
        found: dict[Variable, Sequence[Value]] = {}
        if isinstance(predicate, Variable):
            found[predicate] = self._vocabulary.properties()
            # Relations that are known beforehand get their pairs together.
            for name in (
                self._vocabulary.properties()
                if isinstance(subject, Variable) and isinstance(value, Variable)
                else ()
            ):
                self._vocabulary.relation(name)
        for end in (subject, value):
            for node, sorts in (
                [] if isinstance(end, Variable | str) else places_in(end, LIST_SORTS.get(predicate, ()))
            ):
                if isinstance(node, str) and not self._vocabulary.is_known(node):
                    raise InputError(
                        f"an expression of the query has <{node}>, which the ontology does not have"
                    )
                if isinstance(node, Variable) and not sorts:
                    raise InputError(f"a variable cannot stand where ?{node.name} does")
                if isinstance(node, Variable):
                    lists = [knowledge.names(kind) if kind else knowledge.literals() for kind in sorts]
                    found[node] = list(dict.fromkeys(each for values in lists for each in values))
        return found

    def _check(self, triple: Triple) -> None:
        for end in (triple[0], triple[2]):
            if not variables_in(end):
                self._vocabulary.check(end)
        for name in _names_in(triple):
            if not self._vocabulary.is_known(name) and not name.startswith((OWL, RDF, RDFS)):
                warn(f"the query has <{name}>, which is no entity of the ontology")

    def _cost(self, triple: Triple, columns: list[Variable]) -> tuple[int, int, bool]:
        inner = sum(variable not in columns for variable in self._inner[triple])
        ends = {end for end in (triple[0], triple[2]) if isinstance(end, Variable)}
        return inner, len(ends.difference(columns)), ends.isdisjoint(columns)

    @staticmethod
    def _each_of(rows: Iterator[Row], values: Sequence[Value]) -> Iterator[Row]:
        return ((*row, value) for row in rows for value in values)

    def _relation(
        self, triple: Triple, predicate: Node | Path, subject: Node, value: Node
    ) -> Relation | None:
        """An end that is no variable of the query narrows the question to the reasoner."""
        if isinstance(triple[1], Variable) and predicate not in self._inner[triple][triple[1]]:
            return None
        assert isinstance(predicate, str | Path)
        key = (subject, predicate, value)
        if key not in self._relations:
            ends = [None if isinstance(end, Variable) else end for end in (subject, value)]
            self._relations[key] = relation_of(self._vocabulary, predicate, *ends)
        return self._relations[key]

    def _join(self, rows: Iterator[Row], columns: list[Variable], triple: Triple) -> Iterator[Row]:
        subject, predicate, value = triple
        inner = {variable: columns.index(variable) for variable in self._inner[triple]}
        first, second = (
            columns.index(end) if isinstance(end, Variable) and end in columns else None
            for end in (subject, value)
        )
        open_left, open_right = (isinstance(end, Variable) and end not in columns for end in (subject, value))
        time_left = self._vocabulary.knowledge.time_left
        # A pattern that is not supported is refused even if no row gets as far.
        relation = None if inner else self._relation(triple, predicate, subject, value)
        left, right = subject, value
        for row in rows:
            time_left()
            if inner:
                values: dict[Variable, Node] = {variable: row[at] for variable, at in inner.items()}
                left, right = (
                    end if isinstance(end, Variable) else substitute(end, values) for end in (subject, value)
                )
                relation = self._relation(
                    triple, values[predicate] if isinstance(predicate, Variable) else predicate, left, right
                )
            if relation is None:
                continue
            if first is not None:
                left = row[first]
            if second is not None:
                right = row[second]
            if open_left and subject == value:
                yield from ((*row, each) for each in relation.subjects() if relation.holds(each, each))
            elif open_left and open_right:
                yield from (
                    (*row, each, other) for each in relation.subjects() for other in relation.rights(each)
                )
            elif open_left or open_right:
                for each in relation.lefts(right) if open_left else relation.rights(left):
                    yield (*row, each)
            elif relation.holds(left, right):
                yield row


def _names_in(parts: Iterable[Node | Path]) -> Iterator[str]:
    for part in parts:
        if isinstance(part, Path):
            yield from _names_in(part.parts)
        elif isinstance(part, str):
            yield part
