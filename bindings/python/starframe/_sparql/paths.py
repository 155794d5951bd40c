"""Property paths. A stretch of object properties goes to the reasoner as one path expression, so it leads
through unnamed elements too, and may hold by cases. The rest is walked from name to name."""

from functools import reduce
from itertools import groupby

from starframe._sparql.relations import Relation, closure, identity, inverse, sequence, union
from starframe._sparql.terms import THING, Node, Path
from starframe._sparql.vocabulary import Vocabulary

_CONSTRUCTS = {
    "^": "ObjectInverseOf({})",
    "/": "ObjectPropertyChain({})",
    "|": "ObjectPropertyUnionOf({})",
    "+": "ObjectTransitiveClosure({})",
    "*": "ObjectReflexiveTransitiveClosure({})",
    "?": f"ObjectPropertyUnionOf({{}} ObjectPropertyTest(<{THING}>))",
}


def relation_of(
    vocabulary: Vocabulary, path: Path | str, subject: Node | None = None, value: Node | None = None
) -> Relation:
    """As `Vocabulary.relation`."""
    if isinstance(path, str):
        return vocabulary.relation(path, subject, value)
    still = identity(vocabulary.knowledge.entities)
    if text := _spelled(vocabulary, path):
        joined = vocabulary.path(text, subject, value)
        return union([joined, still]) if _may_be_empty(path) else joined
    if path.operator == "!":
        return _other_than(vocabulary, path.parts)
    if path.operator == "^":
        return inverse(relation_of(vocabulary, path.parts[0], value, subject))
    parts: list[Relation] = []
    for spelled, run in groupby(path.parts, lambda part: _spelled(vocabulary, part) is not None):
        steps = tuple(run)
        parts += [
            relation_of(vocabulary, step)
            for step in ([Path(path.operator, steps)] if spelled and len(steps) > 1 else steps)
        ]
    if path.operator in "/|":
        return reduce(sequence, parts) if path.operator == "/" else union(parts)
    repeated = parts[0] if path.operator == "?" else closure(parts[0])
    return repeated if path.operator == "+" else union([still, repeated])


def _spelled(vocabulary: Vocabulary, path: Path | str) -> str | None:
    """In functional syntax, if it has only object properties."""
    if isinstance(path, str):
        return f"<{path}>" if path in vocabulary.knowledge.names("ObjectProperty") else None
    parts = [text for part in path.parts if (text := _spelled(vocabulary, part))]
    whole = len(parts) == len(path.parts) and path.operator in _CONSTRUCTS
    return _CONSTRUCTS[path.operator].format(" ".join(parts)) if whole else None


def _may_be_empty(path: Path | str) -> bool:
    if isinstance(path, str):
        return False
    return path.operator in "*?" or (all if path.operator == "/" else any)(map(_may_be_empty, path.parts))


def _other_than(vocabulary: Vocabulary, excluded: tuple[Path | str, ...]) -> Relation:
    backward = [part.parts[0] for part in excluded if isinstance(part, Path)]
    forward = [part for part in excluded if isinstance(part, str)]
    names = vocabulary.properties()
    parts = (
        [vocabulary.relation(name) for name in names if name not in forward]
        if forward or not backward
        else []
    )
    return union(
        parts + [inverse(vocabulary.relation(name)) for name in names if backward and name not in backward]
    )
