"""OWL's expressions in a pattern: from the triples that describe them to functional syntax."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator

from starframe._sparql.knowledge import Kind, Knowledge
from starframe._sparql.terms import (
    OWL,
    RDF,
    RDFS,
    TYPE,
    XSD,
    Collection,
    Data,
    Description,
    Node,
    Triple,
    Value,
    Variable,
)
from starframe.errors import InputError

_PROPERTIES: tuple[Kind, ...] = ("ObjectProperty", "DataProperty")
_FILLERS: tuple[Kind, ...] = ("Class", "Datatype")
_JUNCTIONS = {"intersectionOf": "IntersectionOf", "unionOf": "UnionOf"}
_QUANTIFIERS = {"someValuesFrom": "SomeValuesFrom", "allValuesFrom": "AllValuesFrom"}
_COUNTS = {
    "minCardinality": "MinCardinality",
    "maxCardinality": "MaxCardinality",
    "cardinality": "ExactCardinality",
    "minQualifiedCardinality": "MinCardinality",
    "maxQualifiedCardinality": "MaxCardinality",
    "qualifiedCardinality": "ExactCardinality",
}
# The predicates that describe an expression, with what a variable may stand for there. None is a literal.
_SORTS: dict[str, tuple[Kind | None, ...]] = {
    **dict.fromkeys([*_JUNCTIONS, *_QUANTIFIERS], _FILLERS),
    **dict.fromkeys([*_COUNTS, "hasSelf", "withRestrictions"], ()),
    **dict.fromkeys(["complementOf", "onClass"], ("Class",)),
    **dict.fromkeys(["datatypeComplementOf", "onDatatype", "onDataRange"], ("Datatype",)),
    **dict.fromkeys(["hasValue", "oneOf"], ("NamedIndividual", None)),
    "onProperty": _PROPERTIES,
    "inverseOf": ("ObjectProperty",),
}
_MARKERS = (OWL + "Restriction", OWL + "Class", RDFS + "Datatype", RDF + "List")


class MisfitError(Exception):
    """A node is not of the sort that its place needs."""


def _key_of(predicate: object) -> str | None:
    """How a description calls the predicate, if it can be part of one."""
    if not isinstance(predicate, str):
        return None
    if predicate.startswith(OWL) and predicate.removeprefix(OWL) in _SORTS:
        return predicate.removeprefix(OWL)
    return (
        predicate
        if predicate.startswith(XSD) or predicate in (RDF + "first", RDF + "rest", RDF + "langRange")
        else None
    )


def fold_expressions(triples: Iterable[Triple]) -> list[Triple]:
    """The other triples, with a description or a list in place of each blank node that stands for one."""
    parts: dict[Node, list[tuple[str, Node]]] = defaultdict(list)
    others = []
    for subject, predicate, value in triples:
        key = _key_of(predicate)
        if key and isinstance(subject, Variable) and subject.name.startswith("_:"):
            parts[subject].append((key, value))
        elif key and key != "inverseOf":
            raise InputError(
                f"the subject of <{predicate}> must be a blank node, "
                "since a variable stands for a name and never for an expression"
            )
        else:
            others.append((subject, predicate, value))
    used = set()

    def fold(node: Node, above: frozenset[Node]) -> Node:
        members: list[Node] = []
        while node in parts or node == RDF + "nil":
            if node == RDF + "nil":
                return Collection(tuple(members))
            own = dict(parts[node])
            if node in above or len(own) < len(parts[node]):
                raise InputError(
                    "an expression of the query contains itself, or has one of its properties twice"
                )
            used.add(node)
            above |= {node}
            if own.keys() != {RDF + "first", RDF + "rest"}:
                break
            members.append(fold(own[RDF + "first"], above))
            node = own[RDF + "rest"]
        if members:
            raise InputError("a list of the query does not end in rdf:nil")
        if node not in parts:
            return node
        return Description(tuple((key, fold(part, above)) for key, part in sorted(dict(parts[node]).items())))

    folded = [
        (fold(subject, frozenset()), predicate, fold(value, frozenset()))
        for subject, predicate, value in others
        if not (subject in parts and predicate == TYPE and value in _MARKERS)
    ]
    if used != parts.keys():
        raise InputError(
            "the query describes an expression that no pattern uses; for an inverse, use a variable"
        )
    return folded


def places_in(node: Node, sorts: tuple[Kind | None, ...]) -> Iterator[tuple[Node, tuple[Kind | None, ...]]]:
    """The names, literals and variables of an expression, each with what may stand in its place."""
    if isinstance(node, Description):
        for key, part in node.parts:
            yield from places_in(part, _SORTS.get(key, ()))
    elif isinstance(node, Collection):
        for member in node.members:
            yield from places_in(member, sorts)
    else:
        yield node, sorts


class Speller:
    """Only names of the ontology and escaped literals get into the text. Raises `MisfitError`."""

    def __init__(self, knowledge: Knowledge) -> None:
        self._knowledge = knowledge

    def spell(self, node: Node, kind: Kind) -> str:
        """An entity or an expression of this kind."""
        if isinstance(node, str) and (
            self._knowledge.has(kind, node) or (kind == "Datatype" and is_standard_datatype(node))
        ):
            return f"<{node}>"
        if not isinstance(node, Description):
            raise MisfitError
        parts = dict(node.parts)
        if kind == "ObjectProperty" and parts.keys() == {"inverseOf"}:
            return f"ObjectInverseOf({self.spell(parts['inverseOf'], kind)})"
        if kind == "Class" and "onProperty" in parts:
            role = parts.pop("onProperty")
            try:
                return self._restriction(role, parts, data=False)
            except MisfitError:
                return self._restriction(role, parts, data=True)
        if kind == "Datatype" and parts.keys() == {"onDatatype", "withRestrictions"}:
            facets = " ".join(map(self._facet, members_of(parts["withRestrictions"])))
            return f"DatatypeRestriction({self.spell(parts['onDatatype'], kind)} {facets})"
        if kind not in _FILLERS or len(parts) != 1:
            raise MisfitError
        (key, operand), side = node.parts[0], "Object" if kind == "Class" else "Data"
        if key == ("complementOf" if kind == "Class" else "datatypeComplementOf"):
            return f"{side}ComplementOf({self.spell(operand, kind)})"
        if key == "oneOf":
            members = [self._value(each, data=side == "Data") for each in members_of(operand)]
            return f"{side}OneOf({' '.join(members)})"
        if key not in _JUNCTIONS:
            raise MisfitError
        return f"{side}{_JUNCTIONS[key]}({self.spell_all(operand, kind)})"

    def spell_all(self, node: Node, kind: Kind) -> str:
        """The members of a list."""
        return " ".join(self.spell(member, kind) for member in members_of(node))

    def literal(self, node: Node) -> str:
        if not isinstance(node, Data) or not re.fullmatch(r"[^\s<>]+", node.literal.datatype):
            raise MisfitError
        text = node.literal.lexical.replace("\\", "\\\\").replace('"', '\\"')
        return (
            f'"{text}"@{node.literal.language}'
            if node.literal.language
            else f'"{text}"^^<{node.literal.datatype}>'
        )

    def _value(self, node: Node, *, data: bool) -> str:
        return self.literal(node) if data else self.spell(node, "NamedIndividual")

    def _facet(self, node: Node) -> str:
        if (
            not isinstance(node, Description)
            or len(node.parts) != 1
            or not re.fullmatch(r"[^\s<>]+#\w+", node.parts[0][0])
        ):
            raise MisfitError
        return f"<{node.parts[0][0]}> {self.literal(node.parts[0][1])}"

    def _restriction(self, role: Node, parts: dict[str, Node], *, data: bool) -> str:
        side, over = (
            ("Data", self.spell(role, "DataProperty"))
            if data
            else ("Object", self.spell(role, "ObjectProperty"))
        )
        kind: Kind = "Datatype" if data else "Class"
        qualifier = "onDataRange" if data else "onClass"
        own = [(key, part) for key, part in parts.items() if key != qualifier]
        if len(own) != 1 or (qualifier in parts) != ("ualified" in own[0][0]):
            raise MisfitError
        key, operand = own[0]
        if key in _QUANTIFIERS:
            return f"{side}{_QUANTIFIERS[key]}({over} {self.spell(operand, kind)})"
        if key == "hasValue":
            return f"{side}HasValue({over} {self._value(operand, data=data)})"
        number = operand.key if isinstance(operand, Data) else None
        if key == "hasSelf" and not data and number == ("boolean", "true"):
            return f"ObjectHasSelf({over})"
        if key not in _COUNTS or not isinstance(number, int) or number < 0:
            raise MisfitError
        filler = f" {self.spell(parts[qualifier], kind)}" if qualifier in parts else ""
        return f"{side}{_COUNTS[key]}({number} {over}{filler})"


def is_standard_datatype(name: Value) -> bool:
    pattern = rf"{XSD}\w+|{OWL}(real|rational)|{RDF}(PlainLiteral|XMLLiteral|langString)"
    return isinstance(name, str) and re.fullmatch(pattern, name) is not None


def members_of(node: Node) -> tuple[Node, ...]:
    if not isinstance(node, Collection) or not node.members:
        raise MisfitError
    return node.members
