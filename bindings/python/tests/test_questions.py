"""Each question, through to its Python values."""

import dataclasses
import pickle
import shutil
from collections.abc import Callable
from pathlib import Path
from xml.etree import ElementTree

import pytest

import starframe
from conftest import EVA, names, ontology_of
from starframe import Reasoner


def test_verdicts(zoo: Reasoner, eva: Reasoner) -> None:
    assert zoo.is_consistent() is True
    assert eva.is_consistent() is False
    assert zoo.is_satisfiable("big cat") is True
    assert zoo.is_satisfiable("Lion and eats only Plant") is False
    assert zoo.entails("SubClassOf(:Lion :Carnivore)") is True
    assert zoo.entails("Carnivore SubClassOf Lion") is False
    assert zoo.entails(zoo.ontology())
    assert zoo.statistics()


def test_hierarchy(zoo: Reasoner) -> None:
    classes = zoo.classify()
    lion = classes["big cat"]
    assert (lion.iri, lion.name, lion.label) == ("http://example.org/zoo#Lion", ":Lion", "big cat")
    assert classes[lion.iri] == classes[":Lion"] == classes[starframe.Entity(lion.iri)] == lion
    assert names(classes.parents(lion)) == ["Carnivore"]
    assert names(classes.ancestors(lion)) == ["Animal", "Beast", "Carnivore", "owl:Thing"]
    assert names(classes.children("Herbivore")) == ["Zebra"]
    assert names(classes.descendants("Beast")) == ["Carnivore", "Herbivore", "Lion", "Old", "Zebra"]
    assert names(classes.equivalents("Animal")) == ["Beast"]
    assert names(classes.bottom) == ["Chimera", "ChimeraCub", "owl:Nothing"]
    assert lion in classes.parents("Chimera")
    assert (lion, classes["Carnivore"]) in set(classes.edges())
    assert [name in classes for name in (lion, "big cat", "Unicorn", 7)] == [True, True, False, False]
    assert len(classes) == len(list(classes)) == 14
    with pytest.raises(starframe.InputError, match="no entity"):
        classes.parents("Tiger")


def test_property_hierarchies(zoo: Reasoner) -> None:
    assert names(zoo.classify_properties().parents("hunts")) == ["eats"]
    assert "tames" in names(zoo.classify_properties().bottom)
    assert names(zoo.classify_properties("object-and-inverses").children("eatenBy")) == ["inverse :hunts"]
    assert names(zoo.classify_properties("data").parents("age")) == ["figure"]


def test_individuals(zoo: Reasoner) -> None:
    leo = starframe.Entity("http://example.org/zoo#leo")
    assert names(zoo.realize()[leo]) == ["Lion", "Old", "Parent"]
    assert "Beast" in names(zoo.realize(direct=False)[leo])
    assert names(zoo.instances("Carnivore")) == ["kiara", "leo", "simba"]
    assert not zoo.instances("Carnivore", direct=True)
    matches = zoo.query("hunts some Animal", direct=True)
    assert [names(group) for group in matches.superclasses] == [["Carnivore"]]
    assert [names(group) for group in matches.subclasses] == [["Lion"]]


def test_facts(zoo: Reasoner) -> None:
    triples = {" ".join(map(str, fact)) for fact in zoo.facts()}
    assert {":leo :hasDescendant :kiara", ":ann owl:sameAs :annie", ":kiara :legs 4"} <= triples
    (age,) = zoo.facts("data", properties="figure", individuals=["leo"])
    assert age.value == starframe.Literal("14", "http://www.w3.org/2001/XMLSchema#integer")
    assert "marty" in names(fact.value for fact in zoo.facts("different", individuals="ann"))


def test_root_causes_come_first(zoo: Reasoner) -> None:
    root, derived = zoo.unsatisfiable_classes()
    assert (root.entity.name, root.causes) == (":Chimera", ())
    assert (derived.entity.name, derived.causes) == (":ChimeraCub", (root.entity,))


@pytest.mark.parametrize(
    "question",
    [
        Reasoner.classify,
        Reasoner.realize,
        Reasoner.facts,
        Reasoner.unsatisfiable_classes,
        Reasoner.reason,
        Reasoner.audit,
    ],
)
def test_inconsistency_is_no_empty_result(eva: Reasoner, question: Callable[[Reasoner], object]) -> None:
    with pytest.raises(starframe.InconsistentError):
        question(eva)


def test_edits(zoo: Reasoner) -> None:
    zoo.add("ClassAssertion(:Herbivore :leo)")
    assert not zoo.is_consistent()
    assert zoo.remove("ClassAssertion(:Herbivore :leo)") == 1
    assert zoo.is_consistent()


def test_models(zoo: Reasoner, eva: Reasoner, tmp_path: Path) -> None:
    model = Reasoner(starframe.load(EVA)).model()
    assert model is not None
    assert "Mike" in str(model)
    (tmp_path / "model.json").write_text(model.to_json())
    assert Reasoner(starframe.load(EVA)).verify(tmp_path / "model.json")
    assert not eva.verify(model)
    assert eva.model() is None
    assert zoo.model("Chimera") is None
    assert zoo.model("Lion and Old") is not None
    assert zoo.counterexample("SubClassOf(:Lion :Carnivore)") is None
    assert zoo.counterexample("SubClassOf(:Carnivore :Lion)") is not None


def test_explanations(zoo: Reasoner, eva: Reasoner) -> None:
    explanation = eva.explain()
    assert explanation is not None
    (justification,) = explanation
    assert justification.minimal
    assert not Reasoner(starframe.parse(justification.document)).is_consistent()
    assert any(axiom.file == str(EVA) and axiom.line == 14 for axiom in justification)
    assert zoo.explain() is None
    assert zoo.explain_unsatisfiable("Lion") is None
    assert "Herbivore" in str(zoo.explain_unsatisfiable("Chimera"))
    assert "hunts" in str(zoo.explain("SubClassOf(:Lion :Carnivore)", most=2))


def test_audit() -> None:
    reading = Reasoner(starframe.load(EVA)).audit().readings[0]
    assert reading.property.name == ":hasAncestor"
    assert [change.kind for change in reading.changes] == ["inconsistent"]
    loop = ontology_of(
        "TransitiveObjectProperty(:p) ObjectPropertyAssertion(:p :a :b) ObjectPropertyAssertion(:p :b :a)"
    )
    assert names(Reasoner(loop).audit().loops[0].members) == ["a", "b"]


def test_star_types() -> None:
    reasoner = Reasoner(ontology_of("SubClassOf(:A ObjectSomeValuesFrom(:r :A))"))
    every = reasoner.star_types(10_000, rays=1)
    assert len(every) == reasoner.count_star_types(rays=1) > 2
    assert reasoner.star_types(2, rays=1) == every[:2]
    assert any(ray.count == 1 and ray.roles for star in every for ray in star.rays)

    sample = reasoner.star_types(20, rays=1, seed=1)
    assert len(sample) == 20
    assert set(sample) <= set(every)
    assert sample == reasoner.star_types(20, rays=1, seed=1) != reasoner.star_types(20, rays=1, seed=2)
    (least,) = reasoner.star_types(5, core="A", minimal=True)
    assert len(least.rays) == reasoner.count_star_types(core="A", minimal=True) == 1


def test_release(zoo: Reasoner) -> None:
    with pytest.raises(starframe.IncoherentError, match=":Chimera is unsatisfiable"):
        zoo.reason()
    reasoner = Reasoner(
        ontology_of("EquivalentClasses(:A ObjectIntersectionOf(:B :C)) EquivalentClasses(:C :D)")
    )
    release = reasoner.reason(["SubClass"], exclude_owl_thing=True)
    assert "SubClassOf(:A :B)" in release.ontology.serialize()
    assert release.added
    with pytest.raises(starframe.IncoherentError, match=":C and :D are equivalent"):
        reasoner.reason(equivalent_classes_allowed="none")
    with pytest.raises(ValueError, match="SubClass, "):
        reasoner.reason("Subclass")


def test_results_are_ordinary_dataclasses(zoo: Reasoner) -> None:
    facts = zoo.facts()
    assert pickle.loads(pickle.dumps(facts)) == facts
    assert dataclasses.asdict(facts[0])["subject"]["iri"].startswith("http://example.org/zoo#")
    with pytest.raises(dataclasses.FrozenInstanceError):
        facts[0].subject.iri = ""  # type: ignore[misc]


MARKUP = 'AnnotationAssertion(rdfs:label :A "<script>x</script>") ClassAssertion(:A :a)'


def test_an_explanation_shows_labels_as_text() -> None:
    explanation = Reasoner(ontology_of(MARKUP + " SubClassOf(:A owl:Nothing)")).explain()
    assert explanation is not None
    page = ElementTree.fromstring(f"<div>{explanation._repr_html_()}</div>")
    assert page.find(".//script") is None
    assert "<script>x</script>" in "".join(page.itertext())


def test_a_model_draws_itself(monkeypatch: pytest.MonkeyPatch) -> None:
    model = Reasoner(ontology_of(MARKUP + " ObjectPropertyAssertion(:likes :a :b)")).model()
    assert model is not None
    assert shutil.which("dot"), "scripts/test installs Graphviz"
    drawing = ElementTree.fromstring(model._repr_mimebundle_()["image/svg+xml"])
    assert "likes" in "".join(drawing.itertext())
    assert drawing.find(".//{*}script") is None

    monkeypatch.setenv("PATH", "")
    page = model._repr_mimebundle_()["text/html"]
    assert "Install Graphviz" in page
    assert "<script>" not in page


def test_only_finite_models_may_count() -> None:
    guards = ontology_of(
        "InverseFunctionalObjectProperty(:shields) SubClassOf(:Guard ObjectSomeValuesFrom(:shields :Guard))"
        " ClassAssertion(:Guard :first)"
        " ClassAssertion(ObjectAllValuesFrom(ObjectInverseOf(:shields) owl:Nothing) :first)"
    )
    assert Reasoner(guards).explain() is None
    explanation = Reasoner(guards, finite=True).explain()
    assert explanation is not None
    assert any("shields" in count for count in explanation.justifications[0].counts)
