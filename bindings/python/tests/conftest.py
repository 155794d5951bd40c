from collections.abc import Iterable
from pathlib import Path

import pytest

import starframe

ROOT = Path(__file__).resolve().parents[3]
EVA = ROOT / "examples" / "eva.ofn"
ZOO = ROOT / "bindings" / "common" / "zoo.ofn"


def ontology_of(axioms: str) -> starframe.Ontology:
    return starframe.parse(f"Prefix(:=<http://example.org/t#>) Ontology({axioms})")


def names(entities: Iterable[object]) -> list[str]:
    return sorted(str(entity).removeprefix(":") for entity in entities)


def pigeonholes(holes: int = 40) -> starframe.Ontology:
    """`Crowded` needs one pigeon more than there are holes, which takes exponential time to refute."""
    pigeons = range(holes + 1)
    housed = [f"ObjectUnionOf({' '.join(f':in{p}_{h}' for h in range(holes))})" for p in pigeons]
    apart = [f"DisjointClasses({' '.join(f':in{p}_{h}' for p in pigeons)})" for h in range(holes)]
    return ontology_of(f"SubClassOf(:Crowded ObjectIntersectionOf({' '.join(housed)})) {' '.join(apart)}")


@pytest.fixture
def zoo() -> starframe.Reasoner:
    return starframe.Reasoner(starframe.load(ZOO))


@pytest.fixture
def eva() -> starframe.Reasoner:
    """With closure, so inconsistent."""
    return starframe.Reasoner(starframe.load(EVA, closure={"hasAncestor": "hasParent"}))
