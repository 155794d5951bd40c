"""The stand-in for Owlready2's reasoner."""

import types
from pathlib import Path
from typing import Any

import owlready2
import pytest

import starframe
from conftest import EVA, ZOO
from owlready_comparison import OWL, SUBCLASS, SUBPROPERTY, TYPE, compare, statements, world_of
from starframe.owlready import sync_reasoner, sync_reasoner_pellet, to_ontology


@pytest.fixture
def world(monkeypatch: pytest.MonkeyPatch) -> Any:
    """The zoo, on a machine with no Java."""
    monkeypatch.setattr(owlready2, "JAVA_EXE", "/nonexistent")
    return world_of(starframe.load(ZOO).serialize("rdfxml").encode())


def test_agrees_with_owlready() -> None:
    result = compare(ZOO, timeout=120)
    assert result.shared > 40
    assert result.confirmed
    assert (result.unconfirmed, result.missed) == (frozenset(), frozenset())


def test_agrees_on_puns_and_on_a_class_of_everything(tmp_path: Path) -> None:
    file = tmp_path / "puns.ofn"
    file.write_text("""Prefix(:=<http://example.org/t#>) Ontology(
        SubClassOf(:Eagle :Raptor) EquivalentClasses(:Raptor ObjectIntersectionOf(:Bird :Hunter))
        EquivalentClasses(:Species ObjectOneOf(:Eagle :Lark))
        SubClassOf(:Bird :Any) SubClassOf(ObjectComplementOf(:Bird) :Any))""")
    result = compare(file, timeout=120)
    assert result.shared >= 8
    assert (result.unconfirmed, result.missed) == (frozenset(), frozenset())


def test_changes_the_python_objects(world: Any) -> None:
    zoo = world.get_namespace("http://example.org/zoo#")
    lion, leo, kiara = zoo.Lion, zoo.leo, zoo.kiara
    assert (leo.hasDescendant, kiara.legs) == ([], [])
    sync_reasoner(world, infer_property_values=True, infer_data_property_values=True, debug=0)
    assert zoo.Carnivore in lion.is_a
    assert set(leo.is_a) == {lion, zoo.Old, zoo.Parent}
    assert set(leo.hasDescendant) == {zoo.simba, kiara}
    assert (kiara.legs, leo.age, leo.figure) == ([4], [14], [14])
    assert leo.nickname == ['the "king" ♛']
    assert {zoo.Chimera, zoo.ChimeraCub} <= set(world.inconsistent_classes())


def test_states_empty_properties_and_the_types_of_a_punned_name() -> None:
    ontology = starframe.parse("""Prefix(:=<http://example.org/t#>) Ontology(
        ObjectPropertyDomain(:p owl:Nothing) ObjectPropertyRange(:q owl:Nothing)
        SubClassOf(:Eagle :Bird) ObjectPropertyDomain(:listedIn :Species)
        ObjectPropertyAssertion(:listedIn :Eagle :redList))""")
    world = world_of(ontology.serialize("rdfxml").encode())
    sync_reasoner(world, debug=0)
    found = statements(world)
    t = "http://example.org/t#"
    assert (t + "p", SUBPROPERTY, t + "q") in found
    assert world._has_obj_triple_spo(
        world[t + "p"].storid,
        owlready2.owl_equivalentproperty,
        world._abbreviate(OWL + "bottomObjectProperty"),
    )
    assert (t + "Eagle", TYPE, t + "Species") in found
    assert (t + "Eagle", TYPE, t + "Bird") not in found
    assert (t + "Eagle", SUBCLASS, t + "Species") not in found


def test_inferences_go_where_owlready_puts_them(world: Any) -> None:
    target = world.get_ontology("http://example.org/target#")
    with target:
        sync_reasoner(world, debug=0)
    assert len(list(target.get_triples())) > 5
    assert "http://inferrences/" not in world.ontologies


def test_a_list_limits_what_is_read(world: Any) -> None:
    other = world.get_ontology("http://example.org/other#")
    with other:
        alone: Any = types.new_class("Alone", (owlready2.Thing,))
        alone.comment = ["two\r\nlines"]
    assert to_ontology([other]).summary().entities["Class"] == 1


def test_closure_raises_owlreadys_error() -> None:
    world = world_of(starframe.load(EVA).serialize("rdfxml").encode())
    eva = world.get_namespace("http://example.org/eva#")
    sync_reasoner(world, debug=0)
    with pytest.raises(owlready2.OwlReadyInconsistentOntologyError):
        sync_reasoner(world, debug=0, closure={eva.hasAncestor: eva.hasParent})


def test_unsupported_axioms_are_refused_or_named(world: Any) -> None:
    zoo = world.get_namespace("http://example.org/zoo#")
    with world.get_ontology("http://example.org/other#"):
        zoo.Zebra.is_a.append(zoo.hasDescendant.max(2))
    with pytest.raises(starframe.InputError, match="hasDescendant"):
        sync_reasoner(world, debug=0)
    with pytest.warns(starframe.InputWarning, match="hasDescendant"):
        sync_reasoner(world, debug=0, ignore_unsupported_datatypes=True)
    assert zoo.Carnivore in zoo.Lion.is_a


@pytest.mark.parametrize(("grams", "bound"), [(0.00005, 0.001), (1e-9, 2e-9), (1e16, 1e22), (-1e300, 0.5)])
def test_floats_of_any_size_are_decimals(grams: float, bound: float) -> None:
    world = owlready2.World()
    with world.get_ontology("http://example.org/t#"):
        weight: Any = types.new_class("weight", (owlready2.DataProperty, owlready2.FunctionalProperty))
        light: Any = types.new_class("Light", (owlready2.Thing,))
        light.equivalent_to = [weight.some(owlready2.ConstrainedDatatype(float, max_exclusive=bound))]
        drop, lump = owlready2.Thing("drop", weight=grams), owlready2.Thing("lump", weight=bound)
        owlready2.Thing("sun", weight=float("inf"))
    sync_reasoner(world, debug=0)
    assert (light in drop.is_a, light in lump.is_a) == (True, False)


def test_a_quotient_that_no_float_holds_survives_a_second_run() -> None:
    world = owlready2.World()
    with world.get_ontology("http://example.org/t#"):
        for name in ("jars", "cost", "each"):
            types.new_class(name, (owlready2.DataProperty, owlready2.FunctionalProperty))
        owlready2.Imp().set_as_rule("cost(?c, ?p), jars(?c, ?n), divide(?r, ?p, ?n) -> each(?c, ?r)")
        crate = owlready2.Thing("crate", jars=3, cost=10.0)
    for _ in range(3):
        sync_reasoner_pellet(world, True, True, 0)
        assert crate.each == pytest.approx(10 / 3)
