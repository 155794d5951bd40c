"""Sets of pairs that are worked out only as far as they are asked about."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from functools import cached_property
from typing import TypeAlias

from starframe._sparql.terms import Collection, Description, Node, Value

Values: TypeAlias = Mapping[Value, None]
"""An ordered set."""
Listing: TypeAlias = Callable[[Node], Iterable[Value]]

_NONE: Values = {}


class Relation:
    """The lists have names and literals only, but an expression may be asked about.

    `subjects` lists all that may have an object. Without `lefts`, the subjects are tried one by one. `test`
    decides the pairs whose object is an expression, or with `tests_names` all; without it, `lefts` does.
    """

    def __init__(
        self,
        subjects: Callable[[], Iterable[Value]],
        rights: Listing,
        lefts: Listing | None = None,
        test: Callable[[Node, Node], bool] | None = None,
        *,
        tests_names: bool = False,
    ) -> None:
        self._tests_names = tests_names
        self.subjects = subjects
        self._list_rights = rights
        self._list_lefts = lefts or (lambda right: (left for left in subjects() if self.holds(left, right)))
        self._test = test or (lambda left, right: lefts is not None and left in self.lefts(right))
        self._rights: dict[Node, Values] = {}
        self._lefts: dict[Node, Values] = {}
        self._tested: dict[tuple[Node, Node], bool] = {}

    def rights(self, left: Node) -> Values:
        if left not in self._rights:
            self._rights[left] = dict.fromkeys(self._list_rights(left))
        return self._rights[left]

    def lefts(self, right: Node) -> Values:
        if right not in self._lefts:
            self._lefts[right] = dict.fromkeys(self._list_lefts(right))
        return self._lefts[right]

    def holds(self, left: Node, right: Node) -> bool:
        if not self._tests_names and not isinstance(right, Description | Collection):
            return right in self.rights(left)
        if (left, right) not in self._tested:
            self._tested[left, right] = self._test(left, right)
        return self._tested[left, right]


class Table(Relation):
    """All pairs come from one question, which is put off until one is needed."""

    def __init__(self, pairs: Callable[[], Iterable[tuple[Value, Value]]]) -> None:
        super().__init__(lambda: self._forward, self.rights, self.lefts)
        self._load = pairs

    def rights(self, left: Node) -> Values:
        return self._forward.get(left, _NONE)  # type: ignore[arg-type]

    def lefts(self, right: Node) -> Values:
        return self._backward.get(right, _NONE)  # type: ignore[arg-type]

    @cached_property
    def _forward(self) -> dict[Value, dict[Value, None]]:
        index: dict[Value, dict[Value, None]] = defaultdict(dict)
        for left, right in self._load():
            index[left][right] = None
        return index

    @cached_property
    def _backward(self) -> dict[Value, dict[Value, None]]:
        index: dict[Value, dict[Value, None]] = defaultdict(dict)
        for left, rights in self._forward.items():
            for right in rights:
                index[right][left] = None
        return index


def union(parts: list[Relation]) -> Relation:
    if len(parts) == 1:
        return parts[0]
    return Relation(
        lambda: dict.fromkeys(left for part in parts for left in part.subjects()),
        lambda left: (right for part in parts for right in part.rights(left)),
        lambda right: (left for part in parts for left in part.lefts(right)),
        lambda left, right: any(part.holds(left, right) for part in parts),
    )


def inverse(relation: Relation) -> Relation:
    return Relation(
        lambda: dict.fromkeys(right for left in relation.subjects() for right in relation.rights(left)),
        relation.lefts,
        relation.rights,
        lambda left, right: relation.holds(right, left),
    )


def sequence(first: Relation, second: Relation) -> Relation:
    return Relation(
        first.subjects,
        lambda left: (right for middle in first.rights(left) for right in second.rights(middle)),
        lambda right: (left for middle in second.lefts(right) for left in first.lefts(middle)),
    )


def closure(relation: Relation) -> Relation:
    def reach(start: Node, step: Callable[[Node], Values]) -> Iterable[Value]:
        reached = dict(step(start))
        work = list(reached)
        while work:
            new = [node for node in step(work.pop()) if node not in reached]
            reached.update(dict.fromkeys(new))
            work += new
        return reached

    return Relation(
        relation.subjects,
        lambda left: reach(left, relation.rights),
        lambda right: reach(right, relation.lefts),
    )


def identity(subjects: Callable[[], Iterable[Value]]) -> Relation:
    """It relates every name and literal to itself, whether it is listed or not."""

    def itself(node: Node) -> list[Value]:
        return [] if isinstance(node, Description | Collection) else [node]  # type: ignore[list-item]

    return Relation(subjects, itself, itself)
