"""A stand-in for Owlready2's `sync_reasoner` that needs no Java."""

import io
import math
import sys
import time
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any
from weakref import WeakKeyDictionary

import owlready2
from owlready2 import reasoning

from starframe._calls import Name, warn
from starframe.errors import InconsistentError
from starframe.hierarchy import Hierarchy
from starframe.ontology import Ontology, parse
from starframe.reasoner import FactKind, Reasoner
from starframe.results import Entity, Fact, Literal

__all__ = ["sync_reasoner", "sync_reasoner_hermit", "sync_reasoner_pellet", "to_ontology"]

_INFERENCES = "http://inferrences/"  # as Owlready2 spells it
_OWL = "http://www.w3.org/2002/07/owl#"
_XSD = "http://www.w3.org/2001/XMLSchema#"

# Owlready2 keeps a decimal as a float. For each world, these are the inferred decimals that lost digits so,
# by subject, property and float. Read back as the float, each would be a second value beside the exact one.
_exact_decimals: WeakKeyDictionary[Any, dict[tuple[int, int, float], str]] = WeakKeyDictionary()


def sync_reasoner(
    x: Any = None,
    infer_property_values: bool = False,
    debug: int = 1,
    keep_tmp_file: bool = False,
    ignore_unsupported_datatypes: bool = False,
    *,
    infer_data_property_values: bool = False,
    closure: Mapping[Any, Any] | None = None,
    closed: Iterable[Any] = (),
    timeout: float | None = None,
) -> None:
    """Reasons over a world, an ontology's world or a list of ontologies, and adds the inferences there.

    The first five parameters are Owlready2's own. There is no temporary file to keep, and
    `ignore_unsupported_datatypes` drops every axiom outside the logic, with a warning for each. `closure` and
    `closed` take Owlready2's properties or names. If it raises, nothing has been added.
    """
    start = time.monotonic()
    world = _world_of(x)
    ontology = to_ontology(x)
    for name, base in (closure or {}).items():
        ontology.add_closure(_name_of(name), _name_of(base))
    for name in [closed] if isinstance(closed, str) else closed:
        ontology.add_closed(_name_of(name))
    if ignore_unsupported_datatypes:
        for unsupported in ontology.drop_unsupported():
            for axiom in unsupported.axioms:
                warn(f"left out {axiom}: {unsupported.cause}")

    reasoner = Reasoner(ontology, timeout=timeout)
    kinds: list[FactKind] = []
    if infer_property_values:
        kinds.append("object")
    if infer_data_property_values:
        kinds.append("data")
    try:
        classes = reasoner.classify()
    except InconsistentError as error:
        raise owlready2.OwlReadyInconsistentOntologyError(str(error)) from error
    properties = [reasoner.classify_properties("object"), reasoner.classify_properties("data")]
    types = reasoner.realize()
    facts = reasoner.facts(kinds) if kinds else ()
    if debug:
        print(f"* Owlready2 * starframe took {time.monotonic() - start:.3f} seconds", file=sys.stderr)

    update = _Update(world, _target_of(x, world), debug)
    update.add_hierarchy(classes, "class")
    for hierarchy in properties:
        update.add_hierarchy(hierarchy, "property")
    # Owlready2 has one object for a punned name. Its types as an individual must not become its superclasses.
    punned = {entity for hierarchy in (classes, *properties) for entity in hierarchy}
    for individual, specific in types.items():
        if individual in punned:
            update.add_triples(individual, owlready2.rdf_type, specific)
        else:
            update.add_parents(individual, specific or classes.top, "individual")
    update.apply(facts)


sync_reasoner_hermit = sync_reasoner


def sync_reasoner_pellet(
    x: Any = None,
    infer_property_values: bool = False,
    infer_data_property_values: bool = False,
    debug: int = 1,
    keep_tmp_file: bool = False,
    *,
    closure: Mapping[Any, Any] | None = None,
    closed: Iterable[Any] = (),
    timeout: float | None = None,
) -> None:
    """`sync_reasoner`, with the parameters in the order that Owlready2 has for Pellet."""
    sync_reasoner(
        x,
        infer_property_values,
        debug,
        keep_tmp_file,
        infer_data_property_values=infer_data_property_values,
        closure=closure,
        closed=closed,
        timeout=timeout,
    )


def to_ontology(x: Any = None) -> Ontology:
    """What `sync_reasoner(x)` reasons over, for the questions that Owlready2 has no way to ask."""
    world = _world_of(x)
    exact = _exact_decimals.get(world, {})
    triples = io.BytesIO()

    def leave_to_owlready(_graph: object, subject: int, predicate: int, value: object, datatype: Any) -> bool:
        if isinstance(value, float) and isinstance(datatype, int) and datatype:
            node = f"_:{-subject}" if subject < 0 else f"<{world._unabbreviate(subject)}>"
            literal = _float_literal(
                value, world._unabbreviate(datatype), exact.get((subject, predicate, value))
            )
            triples.write(f"{node} <{world._unabbreviate(predicate)}> {literal} .\n".encode())
            return False
        # A world holds its imports already.
        return bool(predicate != owlready2.owl_imports)

    for source in x if isinstance(x, list) else [world]:
        options = {"commit": False} if isinstance(x, list) else {}
        source.save(triples, format="ntriples", filter=leave_to_owlready, **options)
    # Owlready2 escapes line feeds in literals, but not carriage returns.
    text = triples.getvalue().replace(b"\r", b"\\r")
    return parse(text) if text else Ontology()


@dataclass
class _Update:
    """Collects inferences under Owlready2's numbers, and has Owlready2 apply them as it does its own."""

    world: Any
    target: Any
    debug: int
    parents: dict[int, list[int]] = field(default_factory=dict)
    equivalents: dict[int, list[int]] = field(default_factory=dict)
    kinds: dict[int, str] = field(default_factory=dict)
    numbers: dict[str, int] = field(default_factory=dict)
    triples: list[tuple[int, int, int]] = field(default_factory=list)

    def add_parents(self, entity: Entity, parents: Iterable[Entity], kind: str) -> None:
        self.parents[self._note(entity, kind)] = [self._number(parent) for parent in parents]

    def add_triples(self, subject: Entity, predicate: int, values: Iterable[Entity]) -> None:
        """For the world's graph only, not for its objects."""
        self.triples += [(self._number(subject), predicate, self._number(value)) for value in values]

    def add_hierarchy(self, hierarchy: Hierarchy, kind: str) -> None:
        """Owlready2 leaves what lies just below the top as it is, and has no built-in property."""
        bottom = hierarchy.nodes[1]
        for node in hierarchy.nodes:
            parents = [parent for above in node.parents if above for parent in hierarchy.nodes[above].members]
            for member in node.members:
                if member.iri.startswith(_OWL):
                    continue
                if parents:
                    self.add_parents(member, parents, kind)
                others = [one for one in node.members if one != member]
                if kind == "property":
                    built_in = [one for one in others if one.iri.startswith(_OWL)]
                    self.add_triples(member, owlready2.owl_equivalentproperty, built_in)
                    others = [one for one in others if one not in built_in]
                elif node is bottom:
                    others = [Entity(_OWL + "Nothing")]
                if others:
                    self.equivalents[self._note(member, kind)] = [self._number(other) for other in others]

    def apply(self, facts: Iterable[Fact]) -> None:
        reasoning._apply_reasoning_results(
            self.world, self.target, self.debug, self.parents, self.equivalents, self.kinds
        )
        for triple in self.triples:
            if not self.world._has_obj_triple_spo(*triple):
                self.target._add_obj_triple_spo(*triple)
        edges, values = [], []
        for fact in facts:
            subject = self._number(fact.subject)
            prop = self.world[fact.property.iri]
            if not isinstance(prop, owlready2.PropertyClass):
                continue
            if isinstance(fact.value, Literal):
                value, datatype = self._stored(fact.value)
                if not self.world._has_data_triple_spod(subject, prop.storid, value):
                    values.append((subject, prop, value, datatype))
                    self._keep_digits(subject, prop.storid, value, fact.value)
            elif not self._has_edge(subject, prop, self._number(fact.value)):
                edges.append((subject, prop, self._number(fact.value)))
        reasoning._apply_inferred_obj_relations(self.world, self.target, self.debug, edges)
        reasoning._apply_inferred_data_relations(self.world, self.target, self.debug, values)

    def _keep_digits(self, subject: int, predicate: int, stored: object, literal: Literal) -> None:
        is_decimal = isinstance(stored, float) and literal.datatype == _XSD + "decimal"
        if is_decimal and Decimal(repr(stored)) != Decimal(literal.lexical):
            exact = _exact_decimals.setdefault(self.world, {})
            exact[subject, predicate, float(literal.lexical)] = literal.lexical

    def _has_edge(self, subject: int, prop: Any, value: int) -> bool:
        has = self.world._has_obj_triple_spo
        return bool(
            has(subject, prop.storid, value)
            or (prop._inverse_property and has(value, prop._inverse_storid, subject))
        )

    def _stored(self, literal: Literal) -> tuple[object, object]:
        """The value and the datatype as Owlready2's parsers store them."""
        if literal.language:
            return literal.lexical, f"@{literal.language}"
        datatype = self.target._abbreviate(literal.datatype)
        number = owlready2.base._universal_abbrev_2_datatype.get(datatype)
        is_number = number in (int, float) and "/" not in literal.lexical
        return number(literal.lexical) if is_number else literal.lexical, datatype

    def _note(self, entity: Entity, kind: str) -> int:
        number = self._number(entity)
        self.kinds[number] = kind
        return number

    def _number(self, entity: Entity) -> int:
        if entity.iri not in self.numbers:
            self.numbers[entity.iri] = self.target._abbreviate(entity.iri)
        return self.numbers[entity.iri]


def _world_of(x: Any) -> Any:
    if x is None:
        return owlready2.default_world
    if isinstance(x, owlready2.World):
        return x
    return (x[0] if isinstance(x, list) else x).world


def _target_of(x: Any, world: Any) -> Any:
    """The ontology that gets the inferences."""
    if isinstance(x, owlready2.Ontology):
        return x
    enclosing = owlready2.namespace.CURRENT_NAMESPACES.get()
    return enclosing[-1].ontology if enclosing else world.get_ontology(_INFERENCES)


def _float_literal(value: float, datatype: str, exact: str | None) -> str:
    """Owlready2 would write it as Python does, such as 5e-05 or inf, which XML Schema has no decimal for."""
    is_decimal = datatype == _XSD + "decimal"
    if not math.isfinite(value):
        lexical = "NaN" if math.isnan(value) else "INF" if value > 0 else "-INF"
        return f'"{lexical}"^^<{_XSD + "double" if is_decimal else datatype}>'
    lexical = (exact or format(Decimal(repr(value)), "f")) if is_decimal else repr(value)
    return f'"{lexical}"^^<{datatype}>'


def _name_of(prop: Any) -> Name:
    return prop if isinstance(prop, str | Entity) else Entity(prop.iri)
