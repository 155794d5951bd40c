"""What stands in a triple pattern, and what a variable stands for. An IRI is a plain string."""

import re
import struct
from collections.abc import Hashable
from dataclasses import dataclass, field
from datetime import datetime
from fractions import Fraction
from typing import TypeAlias

from starframe.results import Literal

OWL = "http://www.w3.org/2002/07/owl#"
RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"
RDFS = "http://www.w3.org/2000/01/rdf-schema#"
XSD = "http://www.w3.org/2001/XMLSchema#"
TYPE = RDF + "type"
THING = OWL + "Thing"
NOTHING = OWL + "Nothing"
ANONYMOUS = "urn:starframe:anonymous:"
"""The namespace in which the anonymous individuals of the ontology get names."""

_INTEGERS = re.compile(
    r"integer|(non)?(Posi|posi|Nega|nega)tiveInteger|(unsigned)?([lL]ong|[iI]nt|[sS]hort|[bB]yte)"
)
_STRINGS = {"string", "normalizedString", "token", "language", "Name", "NCName", "NMTOKEN"}


@dataclass(frozen=True, slots=True)
class Data:
    """A literal that equals all others of its value."""

    key: Hashable
    literal: Literal = field(compare=False)


@dataclass(frozen=True, slots=True)
class Variable:
    """A variable of the query, or a blank node that describes no expression."""

    name: str


@dataclass(frozen=True, slots=True)
class Description:
    """The properties of a blank node that describes an expression."""

    parts: tuple[tuple[str, "Node"], ...]


@dataclass(frozen=True, slots=True)
class Collection:
    """An RDF list."""

    members: tuple["Node", ...]


@dataclass(frozen=True, slots=True)
class Path:
    """A property path. The operators are those of SPARQL: ^ / | + * ? and !."""

    operator: str
    parts: tuple["Path | str", ...]


Value: TypeAlias = str | Data
Node: TypeAlias = Value | Variable | Description | Collection
"""A relation is asked only about nodes without variables."""
Triple: TypeAlias = tuple[Node, str | Variable | Path, Node]


def data_of(literal: Literal) -> Data:
    """As in OWL, the decimals are one space, and floats, doubles and time zones are kept apart."""
    if literal.datatype == XSD + "string":
        return Data(literal.lexical, literal)
    key: Hashable
    try:
        key = _value_of(literal.lexical, literal.datatype)
    except (ValueError, ZeroDivisionError, OverflowError):
        key = None
    return Data((literal.lexical, literal.datatype, literal.language) if key is None else key, literal)


def _value_of(lexical: str, datatype: str) -> Hashable:
    kind = datatype.removeprefix(XSD)
    if kind in _STRINGS:
        return lexical
    if _INTEGERS.fullmatch(kind):
        return int(lexical)
    if kind in ("decimal", OWL + "rational") and "e" not in lexical.lower():
        return Fraction(lexical)
    if kind in ("float", "double"):
        return kind, struct.pack(kind[0], float(lexical))
    if kind == "boolean":
        return kind, {"1": "true", "0": "false"}.get(lexical, lexical)
    if kind == "hexBinary":
        return kind, lexical.upper()
    if kind in ("dateTime", "dateTimeStamp") and not re.search(r"\.\d{7}", lexical):
        return "dateTime", datetime.fromisoformat(lexical.replace("Z", "+00:00")).isoformat()
    return None


def variables_in(node: Node | Path) -> list[Variable]:
    """Each once, in the order of their first occurrence."""
    if isinstance(node, Description):
        parts = tuple(part for _, part in node.parts)
    elif isinstance(node, Collection):
        parts = node.members
    else:
        return [node] if isinstance(node, Variable) else []
    return list(dict.fromkeys(variable for part in parts for variable in variables_in(part)))


def substitute(node: Node, values: dict[Variable, Node]) -> Node:
    """Other variables stay."""
    if isinstance(node, Description):
        return Description(tuple((key, substitute(part, values)) for key, part in node.parts))
    if isinstance(node, Collection):
        return Collection(tuple(substitute(member, values) for member in node.members))
    return values.get(node, node) if isinstance(node, Variable) else node
