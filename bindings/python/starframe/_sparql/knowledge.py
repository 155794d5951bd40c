"""The questions that one query asks of a reasoner, within one time limit."""

import time
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, TypeAlias, TypeVar

from starframe import _native
from starframe._sparql.terms import ANONYMOUS, NOTHING, OWL, RDFS, THING, Data, Value, data_of
from starframe.errors import InconsistentError, UndecidedError
from starframe.hierarchy import Hierarchy
from starframe.ontology import Ontology
from starframe.reasoner import FactKind, Reasoner, _whole
from starframe.results import Entity, Fact

Kind: TypeAlias = Literal[
    "Class", "ObjectProperty", "DataProperty", "AnnotationProperty", "Datatype", "NamedIndividual"
]
Pairs: TypeAlias = list[tuple[Value, Value]]
_T = TypeVar("_T")

BUILT_IN: dict[Kind, tuple[str, ...]] = {
    "Class": (THING, NOTHING),
    "ObjectProperty": (OWL + "topObjectProperty", OWL + "bottomObjectProperty"),
    "DataProperty": (OWL + "topDataProperty", OWL + "bottomDataProperty"),
    "Datatype": (RDFS + "Literal",),
}


@dataclass(frozen=True)
class Role:
    """A property or a path in functional syntax, with the only subject or value that matters, if any."""

    text: str
    data: bool = False
    subject: str | None = None
    value: str | None = None

    @property
    def is_path(self) -> bool:
        return not self.text.startswith("<")

    @property
    def is_narrow(self) -> bool:
        return self.subject is not None or self.value is not None


class Knowledge:
    """Expressions and axioms are given in functional syntax."""

    def __init__(self, source: Ontology | Reasoner, timeout: float | None) -> None:
        if timeout is not None and not timeout > 0:
            raise ValueError(f"timeout must be a positive number of seconds, not {timeout!r}")
        if not isinstance(source, Ontology | Reasoner):
            raise TypeError(f"expected an Ontology or a Reasoner, not {type(source).__name__}")
        self._deadline = None if timeout is None else time.monotonic() + timeout
        self._source = source
        self._ontology = source.ontology() if isinstance(source, Reasoner) else source
        self._hierarchies: dict[Kind, Hierarchy] = {}
        self._pairs: dict[Role, Pairs | None] = {}
        with self._ontology._turns.take():
            self.prefixes = _native.prefixes(self._ontology._native)

    def time_left(self) -> float | None:
        """Raises `UndecidedError` if there is none."""
        left = None if self._deadline is None else self._deadline - time.monotonic()
        if left is not None and left <= 0:
            raise UndecidedError("timeout")
        return left

    def require_consistency(self) -> None:
        if not self._ask(Reasoner.is_consistent):
            raise InconsistentError

    def names(self, kind: Kind) -> dict[str, None]:
        """The entities of the ontology, as an ordered set. Of the built-in ones it has only the classes."""
        return self._signature.get(kind, {})

    def has(self, kind: Kind, name: object) -> bool:
        return name in self.names(kind) or name in BUILT_IN.get(kind, ())

    def is_entity(self, name: object) -> bool:
        return any(name in names for names in self._signature.values())

    def entities(self) -> list[str]:
        return list(dict.fromkeys(name for names in self._signature.values() for name in names))

    def literals(self) -> list[Data]:
        """The values that named individuals are known to have."""
        return list(dict.fromkeys(value for _, value in self.facts("data") if isinstance(value, Data)))

    def stated(self, predicate: str) -> Pairs:
        """What annotations and the header say, which takes no reasoning."""

        def node(name: str) -> str:
            return ANONYMOUS + name[2:] if name.startswith("_:") else name

        with self._ontology._turns.take(self.time_left()) as call:
            found = _native.annotations(self._ontology._native, call, predicate)
        return [
            (node(subject), node(value) if isinstance(value, str) else data_of(value))
            for subject, value in found
        ]

    def entails(self, axiom: str) -> bool:
        return self._ask(lambda reasoner: reasoner.entails(axiom))

    def instances(self, expression: str) -> list[str]:
        return [entity.iri for entity in self._ask(lambda reasoner: reasoner.instances(expression))]

    @cached_property
    def types(self) -> dict[str, list[str]]:
        found = self._ask(lambda reasoner: reasoner.realize(direct=False))
        return {member.iri: [*(each.iri for each in classes), THING] for member, classes in found.items()}

    def classes(self, expression: str, *, above: bool) -> list[str]:
        """The named classes above an expression or below it, with its equivalents."""
        if expression.startswith("<"):
            return self.related("Class", expression[1:-1], above=above)
        options = _native.QueryOptions(True, above, not above, False, False)
        found = self._ask(lambda reasoner: _whole(reasoner._run(reasoner._native.query, expression, options)))
        groups = [found.equivalents, *(found.superclasses if above else found.subclasses)]
        return [entity.iri for group in groups for entity in group]

    def related(self, kind: Kind, name: str, *, above: bool) -> list[str]:
        """The same for a named class or property."""
        if kind not in self._hierarchies:
            which: Literal["object", "data"] = "data" if kind == "DataProperty" else "object"
            self._hierarchies[kind] = self._ask(
                Reasoner.classify if kind == "Class" else lambda reasoner: reasoner.classify_properties(which)
            )
        hierarchy, entity = self._hierarchies[kind], Entity(name)
        further = (
            hierarchy.ancestors(entity) if above else [*hierarchy.descendants(entity), *hierarchy.bottom]
        )
        return [name, *(each.iri for each in [*hierarchy.equivalents(entity), *further])]

    def pairs(self, role: Role) -> Callable[[], Pairs]:
        """At least those that the role asks for. They are put off until they are needed."""
        self._pairs.setdefault(role, None)
        return lambda: self._fetch(role)

    def _fetch(self, role: Role) -> Pairs:
        """A question costs much the same however many properties it has, so those that wait share one."""
        if self._pairs[role] is None:
            waiting = [each for each, pairs in self._pairs.items() if pairs is None]
            # Facts do not say which path they are of, so one path can join. With a given end it stays apart,
            # since all its pairs may be far more.
            paths = [each for each in (role, *waiting) if each.is_path and not each.is_narrow]
            together = [each for each in waiting if not each.is_path] + paths[:1]
            if role.is_narrow and (role.is_path or together == [role]):
                self._pairs[role] = self._fetch_narrow(role)
            else:
                self._fetch_together(together)
        return self._pairs[role] or []

    def _fetch_narrow(self, role: Role) -> Pairs:
        if role.subject is not None:
            return self.facts("object", [role.text], [role.subject])
        backward = self.facts("object", [f"ObjectInverseOf({role.text})"], [str(role.value)])
        return [(left, right) for right, left in backward]

    def _fetch_together(self, roles: list[Role]) -> None:
        kinds: set[FactKind] = {"data" if role.data else "object" for role in roles}
        found = defaultdict(list)
        for fact in self._ask(
            lambda reasoner: reasoner.facts(kinds, properties=[role.text for role in roles])
        ):
            named = fact.property.iri and not fact.property.inverse
            found[fact.property.iri if named else "", not isinstance(fact.value, Entity)].append(fact)
        for role in roles:
            self._pairs[role] = _pairs_of(found["" if role.is_path else role.text[1:-1], role.data])

    def facts(self, kind: FactKind, properties: Sequence[str] = (), subjects: Iterable[str] = ()) -> Pairs:
        individuals = [Entity(subject) for subject in subjects]
        return _pairs_of(
            self._ask(lambda reasoner: reasoner.facts(kind, properties=properties, individuals=individuals))
        )

    @cached_property
    def _named(self) -> Ontology:
        """The regime treats the blank nodes of the data as names."""
        with self._ontology._turns.take(self.time_left()) as call:
            named = _native.skolemised(self._ontology._native, call, ANONYMOUS)
        return self._ontology if named is None else Ontology(named)

    @cached_property
    def _reasoner(self) -> Reasoner:
        if isinstance(self._source, Reasoner) and self._named is self._ontology:
            return self._source
        reasoner = Reasoner(self._named, timeout=self.time_left())
        if isinstance(self._source, Reasoner):
            reasoner.timeout, reasoner.max_memory = self._source.timeout, self._source.max_memory
        return reasoner

    @cached_property
    def _signature(self) -> dict[str, dict[str, None]]:
        with self._named._turns.take(self.time_left()) as call:
            found = _native.signature(self._named._native, call)
        found.setdefault("Class", []).extend(BUILT_IN["Class"])
        return {kind: dict.fromkeys(names) for kind, names in found.items()}

    def _ask(self, question: Callable[[Reasoner], _T]) -> _T:
        reasoner = self._reasoner
        own, left = reasoner.timeout, self.time_left()
        reasoner.timeout = left if own is None else min(own, left or own)
        try:
            return question(reasoner)
        except UndecidedError as error:
            # What was found of one pattern is no part of the result.
            raise UndecidedError(error.reason, error.open) from None
        finally:
            reasoner.timeout = own


def _pairs_of(facts: Iterable[Fact]) -> Pairs:
    return [
        (fact.subject.iri, fact.value.iri if isinstance(fact.value, Entity) else data_of(fact.value))
        for fact in facts
    ]
