"""Walks a hierarchy that a reasoner has computed."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

from starframe.errors import InputError
from starframe.results import Entity, Node

_TOP = 0
_BOTTOM = 1
_OWL = "http://www.w3.org/2002/07/owl#"


@dataclass(frozen=True, repr=False)
class Hierarchy:
    """Classes or properties, ordered by inclusion. Iterating gives them all.

    A method takes an entity, an IRI, a prefixed name, or a local name, OBO id or label that is unique. It
    returns entities in the order of their IRIs. Those at the bottom, which are empty, are nobody's
    descendants.
    """

    nodes: tuple[Node, ...]
    """The top comes first, then the bottom."""

    @property
    def top(self) -> tuple[Entity, ...]:
        """owl:Thing or the top property, and its equivalents."""
        return self.nodes[_TOP].members

    @property
    def bottom(self) -> tuple[Entity, ...]:
        """owl:Nothing or the bottom property, and all that can have no member."""
        return self.nodes[_BOTTOM].members

    def equivalents(self, name: Entity | str) -> list[Entity]:
        """The other members of its node."""
        entity = self[name]
        return [member for member in self._members([self._positions[entity]]) if member != entity]

    def parents(self, name: Entity | str) -> list[Entity]:
        """Those directly above it."""
        return self._members(self._above(self._position(name)))

    def children(self, name: Entity | str) -> list[Entity]:
        """Those directly below it."""
        return self._members(self._below(self._position(name)))

    def ancestors(self, name: Entity | str) -> list[Entity]:
        """All that are strictly above it."""
        return self._members(_reach(self._position(name), self._above))

    def descendants(self, name: Entity | str) -> list[Entity]:
        """All that are strictly below it."""
        return self._members(_reach(self._position(name), self._below))

    def edges(self) -> Iterator[tuple[Entity, Entity]]:
        """Each entity, but those at the bottom, with each of its parents."""
        nodes = self.nodes
        for node in nodes:
            for position in node.parents:
                for parent in nodes[position].members:
                    for child in node.members:
                        yield child, parent

    def __getitem__(self, name: Entity | str) -> Entity:
        """The entity of that name."""
        found = self._named(name)
        if len(found) != 1:
            raise InputError(f"{'more than one' if found else 'no'} entity is called '{name}'")
        return next(iter(found))

    def __contains__(self, name: object) -> bool:
        return isinstance(name, Entity | str) and bool(self._named(name))

    def __iter__(self) -> Iterator[Entity]:
        return (member for node in self.nodes for member in node.members)

    def __len__(self) -> int:
        return sum(len(node.members) for node in self.nodes)

    def __repr__(self) -> str:
        return f"<Hierarchy of {len(self)} entities in {len(self.nodes)} nodes>"

    @cached_property
    def _positions(self) -> dict[Entity, int]:
        return {member: position for position, node in enumerate(self.nodes) for member in node.members}

    @cached_property
    def _by_iri(self) -> dict[str, set[Entity]]:
        return self._index(
            lambda entity: (entity.iri, f"<{entity.iri}>", entity.name.removeprefix("inverse "))
        )

    @cached_property
    def _by_word(self) -> dict[str, set[Entity]]:
        return self._index(lambda entity: (entity.label, re.split("[#/:]", entity.iri)[-1]))

    def _index(self, keys: Callable[[Entity], Iterable[str]]) -> dict[str, set[Entity]]:
        index = defaultdict(set)
        for entity in self:
            for key in filter(None, keys(entity)):
                index[f"inverse {key}" if entity.inverse else key].add(entity)
        return index

    def _named(self, name: Entity | str) -> set[Entity]:
        if isinstance(name, Entity):
            return {name} if name in self._positions else set()
        # Not the URIRef of rdflib, which equals no string.
        text = str(name)
        if text in self._by_iri:
            return self._by_iri[text]
        # OBO writes GO_0008150 as GO:0008150, and a label may stand in quotes.
        for word in (text, text.replace(":", "_"), re.sub("^'(.*)'$", r"\1", text)):
            if found := self._by_word.get(word):
                return {entity for entity in found if not entity.iri.startswith(_OWL)} or found
        return set()

    def _position(self, name: Entity | str) -> int:
        return self._positions[self[name]]

    def _above(self, position: int) -> Iterable[int]:
        if position != _BOTTOM:
            return self.nodes[position].parents
        return [leaf for leaf, node in enumerate(self.nodes) if not node.children and leaf != _BOTTOM]

    def _below(self, position: int) -> Iterable[int]:
        return self.nodes[position].children

    def _members(self, positions: Iterable[int]) -> list[Entity]:
        return sorted(member for position in positions for member in self.nodes[position].members)


def _reach(start: int, step: Callable[[int], Iterable[int]]) -> set[int]:
    reached: set[int] = set()
    work = [start]
    while work:
        new = set(step(work.pop())) - reached
        reached |= new
        work += new
    return reached
