"""The plain values that a reasoner returns. native/convert.cpp fills their fields, in this order."""

import typing
from collections.abc import Iterator
from dataclasses import dataclass, field
from html import escape

if typing.TYPE_CHECKING:
    import rdflib

_STRING = "http://www.w3.org/2001/XMLSchema#string"


@dataclass(frozen=True, slots=True, order=True)
class Entity:
    """A class, a property or an individual. Entities with the same IRI are equal."""

    iri: str
    name: str = field(default="", compare=False)
    """A prefixed name where there is one, else the IRI in angle brackets."""
    label: str = field(default="", compare=False)
    inverse: bool = False
    """It stands for the inverse of this object property."""

    def __str__(self) -> str:
        return self.name or f"{'inverse ' if self.inverse else ''}<{self.iri}>"

    def __repr__(self) -> str:
        return f"<Entity {self}>"

    def to_rdflib(self) -> "rdflib.URIRef":
        """Needs rdflib. A path and an inverse have no IRI."""
        import rdflib

        if self.inverse or not self.iri:
            raise ValueError(f"{self} has no IRI")
        return rdflib.URIRef(self.iri)


@dataclass(frozen=True, slots=True)
class Literal:
    """A data value. With a language, the datatype is rdf:PlainLiteral."""

    lexical: str
    datatype: str
    language: str = ""

    def __str__(self) -> str:
        return self.lexical

    def to_rdflib(self) -> "rdflib.Literal":
        """Needs rdflib."""
        import rdflib

        if self.language or self.datatype == _STRING:
            return rdflib.Literal(self.lexical, lang=self.language or None)
        return rdflib.Literal(self.lexical, datatype=rdflib.URIRef(self.datatype))


@dataclass(frozen=True, slots=True)
class Fact:
    """An entailed triple, which unpacks as one. The property may be owl:sameAs or owl:differentFrom."""

    subject: Entity
    property: Entity
    value: Entity | Literal

    def __iter__(self) -> Iterator[Entity | Literal]:
        return iter((self.subject, self.property, self.value))

    def to_rdflib(self) -> "tuple[rdflib.term.Node, rdflib.term.Node, rdflib.term.Node]":
        """The triple for `Graph.add`. A fact on an inverse property is turned round."""
        subject, value = self.subject.to_rdflib(), self.value.to_rdflib()
        predicate = Entity(self.property.iri, self.property.name).to_rdflib()
        return (value, predicate, subject) if self.property.inverse else (subject, predicate, value)


@dataclass(frozen=True, slots=True)
class Statement:
    """An axiom as its author wrote it."""

    functional: str
    readable: str
    """In Manchester style, with labels."""
    file: str
    line: int
    """From 1, or 0 if it is not known."""
    depth: int
    """In a justification, how many steps it lies from the conclusion."""
    essence: str = ""
    """In a justification, the part of a long axiom that matters."""
    shared: bool | None = None
    """Whether every justification has it, if that is known."""

    def __str__(self) -> str:
        return self.readable


@dataclass(frozen=True, slots=True)
class Unsupported:
    """One reason why an ontology lies outside the logic."""

    cause: str
    axioms: tuple[Statement, ...]


@dataclass(frozen=True, slots=True)
class Summary:
    """What an ontology holds. The counts go by keyword of the functional syntax."""

    iri: str
    entities: dict[str, int]
    axioms: dict[str, int]
    unsupported: tuple[Unsupported, ...]
    expressivity: str
    closures: tuple[str, ...]
    eventualities: bool
    engine: str
    guaranteed: bool
    """Whether a check ends with a verdict, given time and memory."""


@dataclass(frozen=True, slots=True)
class OpenQuestion:
    """Whether `subject` lies below `candidate`, or is an instance of it; without one, of anything at all."""

    subject: Entity
    candidate: Entity | None


@dataclass(frozen=True, slots=True)
class Node:
    """Equivalent entities, with the positions of the nodes directly above and below them in a hierarchy."""

    members: tuple[Entity, ...]
    parents: tuple[int, ...]
    children: tuple[int, ...]


@dataclass(frozen=True, slots=True)
class Matches:
    """The named classes and individuals around a class expression. Equivalent classes come in groups."""

    equivalents: tuple[Entity, ...]
    superclasses: tuple[tuple[Entity, ...], ...]
    subclasses: tuple[tuple[Entity, ...], ...]
    instances: tuple[Entity, ...]


@dataclass(frozen=True, slots=True)
class Unsatisfiable:
    """A class that can have no member, with the unsatisfiable classes it needs: none for a root cause."""

    entity: Entity
    causes: tuple[Entity, ...]


@dataclass(frozen=True, slots=True)
class Proof:
    """A proof that starframe-checker confirms."""

    text: str = field(repr=False)
    steps: int
    holes: tuple[str, ...]
    """The label of each step that the checker has to take on trust."""


@dataclass(frozen=True, slots=True)
class Step:
    """One sentence of the reasoning from a justification."""

    text: str
    earlier: tuple[int, ...]
    """The steps that it uses, as positions."""
    axioms: tuple[int, ...]
    """Likewise, among those of the justification."""


@dataclass(frozen=True, slots=True)
class Justification:
    """Axioms from which a consequence follows, ordered from the conclusion."""

    axioms: tuple[Statement, ...]
    document: str
    """The axioms as an ontology in functional syntax."""
    minimal: bool
    eventualities: tuple[str, ...]
    """Those that cannot be met, or not all together."""
    loop: tuple[str, ...]
    """The steps of a loop that an irreflexive or asymmetric property forbids."""
    counts: tuple[str, ...] = ()
    """If it holds of finite models only: equations on numbers of elements that have no solution."""
    steps: tuple[Step, ...] = ()
    steps_missing: str = ""
    """Why there are no steps, though they were asked for."""

    def __iter__(self) -> Iterator[Statement]:
        return iter(self.axioms)

    def __str__(self) -> str:
        return "\n".join([*("  " * axiom.depth + axiom.readable for axiom in self), *self._notes()])

    def _notes(self) -> list[str]:
        notes = [f"Never met: {eventuality}" for eventuality in self.eventualities]
        if self.loop:
            notes.append("Loop: " + ", ".join(self.loop))
        notes += [f"Cannot work out: {count}" for count in self.counts]
        notes += [f"{number}. {step.text}" for number, step in enumerate(self.steps, 1)]
        if self.steps_missing:
            notes.append(f"No steps: {self.steps_missing}")
        if not self.minimal:
            notes.append("These axioms suffice, but some may not be needed.")
        return notes

    def _repr_html_(self) -> str:
        rows = "".join(
            f'<tr><td style="text-align:left;padding-left:{0.5 + 1.5 * axiom.depth}em">'
            f"<code>{escape(axiom.readable)}</code></td>"
            f"<td>{escape(axiom.file)}{f':{axiom.line}' if axiom.line else ''}</td></tr>"
            for axiom in self
        )
        return f"<table>{rows}</table>" + "".join(f"<p>{escape(note)}</p>" for note in self._notes())


@dataclass(frozen=True, slots=True)
class Repair:
    """A minimal set of axioms without which a consequence no longer holds."""

    axioms: tuple[Statement, ...]
    lost: int
    """The subsumptions and memberships that it gives up, of those that the ontology or another repair has."""


@dataclass(frozen=True, slots=True)
class RootCause:
    """A class that is unsatisfiable by itself, with the classes that are so because they need it."""

    entity: Entity
    dependants: tuple[Entity, ...]
    justifications: tuple[Justification, ...]
    repairs: tuple[Repair, ...]


@dataclass(frozen=True, slots=True)
class Explanation:
    """The justifications of a consequence."""

    justifications: tuple[Justification, ...]
    reason: str = ""
    """If not empty, why the search for more was cut short."""
    repairs: tuple[Repair, ...] = ()
    """On request. Those that lose least come first."""

    def __iter__(self) -> Iterator[Justification]:
        return iter(self.justifications)

    def __str__(self) -> str:
        return "\n\n".join([*map(str, self), *self._notes()])

    def _notes(self) -> list[str]:
        return [f"There may be more: {self.reason}"] if self.reason else []

    def _repr_html_(self) -> str:
        parts = [f"<h4>Justification {number}</h4>{one._repr_html_()}" for number, one in enumerate(self, 1)]
        return "".join(parts + [f"<p>{escape(note)}</p>" for note in self._notes()])


@dataclass(frozen=True, slots=True)
class Change:
    """What a reading adds. `classes` has nothing, the unsatisfiable class, or subclass and superclass."""

    kind: typing.Literal["inconsistent", "unsatisfiable", "subsumption"]
    classes: tuple[Entity, ...]
    justification: Justification | None


@dataclass(frozen=True, slots=True)
class Reading:
    """A transitive property read as the closure of `base`, or as closed together with those in `closed`."""

    property: Entity
    base: Entity
    closed: tuple[Entity, ...]
    obstacles: tuple[Unsupported, ...]
    changes: tuple[Change, ...]
    reason: str
    """If not empty, why there may be more changes."""


@dataclass(frozen=True, slots=True)
class Loop:
    """Individuals or classes that the edges of a transitive property lead round in a circle."""

    property: Entity
    members: tuple[Entity, ...]
    edges: tuple[Statement, ...]
    idiom: bool = False
    """From `Reasoner.loops`: it is stated of each member, as in `A SubClassOf partOf some A`."""
    allowed: bool = False


@dataclass(frozen=True, slots=True)
class Loops:
    """The loops of some properties: likely errors first, then idioms, and then those that are allowed."""

    loops: tuple[Loop, ...]
    properties: tuple[Entity, ...]
    allow_list: str
    """A text that allows just these loops."""

    def __iter__(self) -> Iterator[Loop]:
        return iter(self.loops)

    def __len__(self) -> int:
        return len(self.loops)


@dataclass(frozen=True, slots=True)
class Inference:
    """What an edit has gained or lost, with a minimal set of the changed axioms that brings that about."""

    kind: typing.Literal["inconsistent", "unsatisfiable", "subsumption", "membership"]
    entities: tuple[Entity, ...]
    """Nothing, the class, subclass and superclass, or individual and class."""
    added: tuple[Statement, ...]
    removed: tuple[Statement, ...]


@dataclass(frozen=True, slots=True)
class Difference:
    """The inferences that two versions differ in. The pairs are the IRIs of all such subsumptions."""

    gained: tuple[Inference, ...]
    lost: tuple[Inference, ...]
    gained_pairs: tuple[tuple[str, str], ...]
    lost_pairs: tuple[tuple[str, str], ...]
    reason: str = ""
    """If not empty, why an inference may list more axioms than it needs."""

    def __bool__(self) -> bool:
        return bool(self.gained or self.lost)


@dataclass(frozen=True, slots=True)
class Audit:
    """What would change if transitive properties were closures."""

    readings: tuple[Reading, ...]
    loops: tuple[Loop, ...]
    unchecked: tuple[Entity, ...]


@dataclass(frozen=True, slots=True)
class Ray:
    """`count` equal edges of a star-type, with the label at their end."""

    count: int
    roles: tuple[str, ...]
    label: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class StarType:
    """A core label with its rays, in the notation of description logic."""

    core: tuple[str, ...]
    rays: tuple[Ray, ...]
