"""Paths, strings and graphs in; files, strings and graphs out."""

import copy
import gzip
import os
import resource
from pathlib import Path

import pytest
import rdflib

import starframe
from conftest import EVA, names, ontology_of

TURTLE = """
@prefix pet: <http://example.org/pet#> .
@prefix owl: <http://www.w3.org/2002/07/owl#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
pet:owns a owl:ObjectProperty ; rdfs:domain pet:Owner .
pet:Owner a owl:Class ; rdfs:label "dono\\r\\nde cão 🐕" .
pet:Cat a owl:Class .
pet:CatFan a owl:Class ; rdfs:subClassOf [
    a owl:Restriction ; owl:onProperty pet:owns ; owl:someValuesFrom pet:Cat ] .
"""


def test_loads_paths_of_every_kind(tmp_path: Path) -> None:
    odd = tmp_path / os.fsdecode(b"caf\xe9 1.ofn.gz")
    odd.write_bytes(gzip.compress(EVA.read_bytes()))
    for path in (EVA, str(EVA), odd):
        assert starframe.load(path).summary().iri == "http://example.org/eva"


def test_a_dash_is_a_file(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.chdir(tmp_path)
    Path("-").write_bytes(EVA.read_bytes())
    assert starframe.load("-").summary().iri == "http://example.org/eva"


def test_graphs_keep_their_prefixes_and_labels() -> None:
    graph = rdflib.Graph().parse(data=TURTLE, format="turtle")
    reasoner = starframe.Reasoner(starframe.load(graph))
    (owner,) = reasoner.classify().parents(rdflib.URIRef("http://example.org/pet#CatFan"))
    assert (owner.name, owner.label) == ("pet:Owner", "dono\r\nde cão 🐕")
    assert reasoner.is_satisfiable(rdflib.URIRef("http://example.org/pet#Cat"))
    assert reasoner.entails(graph)


def test_merges_graphs_and_files() -> None:
    ontology = starframe.load(rdflib.Graph(), EVA, rdflib.Graph().parse(data=TURTLE, format="turtle"))
    assert ontology.summary().entities["Class"] == 4


@pytest.mark.parametrize("extension", ["ofn", "owl", "ttl", "owx", "omn"])
def test_saves_in_the_syntax_of_the_extension(tmp_path: Path, extension: str) -> None:
    path = tmp_path / f"eva.{extension}"
    starframe.load(EVA, closure={"hasAncestor": "hasParent"}).save(path)
    assert path.read_text().startswith("Prefix(") == (extension == "ofn")
    assert not starframe.Reasoner(starframe.load(path)).is_consistent()


def test_gives_a_graph() -> None:
    eva = rdflib.Namespace("http://example.org/eva#")
    assert (eva.hasAncestor, rdflib.RDF.type, rdflib.OWL.TransitiveProperty) in starframe.load(EVA).to_graph()


def test_closed_and_acyclic() -> None:
    assert starframe.Reasoner(starframe.load(EVA)).is_consistent()
    assert not starframe.Reasoner(starframe.load(EVA, closed="hasAncestor")).is_consistent()
    loop = ontology_of("ObjectPropertyAssertion(:p :a :b) ObjectPropertyAssertion(:p :b :a)")
    assert starframe.Reasoner(loop).is_consistent()
    loop.add_acyclic("p")
    assert not starframe.Reasoner(loop).is_consistent()


def test_copies_and_reasoners_are_independent() -> None:
    ontology = starframe.Ontology()
    ontology.set_prefix("", "http://example.org/t#")
    ontology.add("ClassAssertion(:A :a)")
    before, twin = starframe.Reasoner(ontology), copy.deepcopy(ontology)
    ontology.add("SubClassOf(:A owl:Nothing)")
    assert not starframe.Reasoner(ontology).is_consistent()
    assert before.is_consistent()
    assert starframe.Reasoner(twin).is_consistent()


def test_extracts_a_module() -> None:
    module = ontology_of("SubClassOf(:A :B) SubClassOf(:B :C) SubClassOf(:D :C)").extract("A", "bottom")
    assert names(starframe.Reasoner(module).classify()) == ["A", "B", "C", "owl:Nothing", "owl:Thing"]


def test_extracts_a_hierarchy_and_goes_on_past_a_missing_term() -> None:
    ontology = ontology_of("SubClassOf(:A :B) SubClassOf(:B :C) SubClassOf(:E :D) ClassAssertion(:A :a)")
    with pytest.warns(starframe.InputWarning, match="ZZ:1"):
        module = ontology.extract(["A", "ZZ:1"], "MIREOT", upper_terms="B", branch_from_terms="D")
    assert names(starframe.Reasoner(module).classify()) == ["A", "B", "D", "E", "owl:Nothing", "owl:Thing"]
    assert ontology.extract("A", individuals="exclude").summary().axioms == {"SubClassOf": 2}


def test_a_release_can_be_relaxed() -> None:
    reasoner = starframe.Reasoner(ontology_of("EquivalentClasses(:A ObjectSomeValuesFrom(:p :B))"))
    assert names(reasoner.reason(exclude_owl_thing=True, relax=True).added) == ["A SubClassOf p some B"]


def test_bad_input_is_an_input_error(tmp_path: Path) -> None:
    with pytest.raises(starframe.InputError, match=r"missing\.ofn"):
        starframe.load(tmp_path / "missing.ofn")
    with pytest.raises(starframe.InputError, match=":2:"):
        starframe.parse("Ontology(\nSubClassOf(<urn:a>))")
    with pytest.raises(starframe.InputError, match="hasParent"):
        starframe.load(EVA, closure={"hasAncestor": "hasParnt"})
    with pytest.raises(starframe.InputError, match="no syntax"):
        starframe.load(EVA).save(tmp_path / "eva.pdf")
    with pytest.raises(TypeError, match="not int"):
        starframe.load(3)  # type: ignore[arg-type]
    with pytest.raises(TypeError, match=r"starframe\.load"):
        starframe.Reasoner(EVA)  # type: ignore[arg-type]


def test_warnings_name_the_callers_line() -> None:
    text = "Ontology(<urn:o> Import(<urn:missing>))"
    with pytest.warns(starframe.InputWarning, match="urn:missing") as caught:
        starframe.parse(text, ignore_imports=True)
    assert caught[0].filename == __file__
    with pytest.raises(starframe.InputError, match="urn:missing"):
        starframe.parse(text, ignore_imports=True, strict=True)


def test_restricting_to_el_returns_what_it_leaves_out() -> None:
    ontology = ontology_of("ClassAssertion(:A :a) ClassAssertion(ObjectComplementOf(:A) :a)")
    (dropped,) = ontology.restrict_to_el()
    assert dropped.cause == "ObjectComplementOf is outside OWL 2 EL"
    assert starframe.Reasoner(ontology).is_consistent()


def test_axioms_outside_the_logic_are_refused_until_dropped() -> None:
    ontology = ontology_of("TransitiveObjectProperty(:p) SubClassOf(:A ObjectMaxCardinality(2 :p))")
    with pytest.raises(starframe.InputError, match=r"ObjectMaxCardinality|max 2"):
        starframe.Reasoner(ontology).is_consistent()
    (dropped,) = ontology.drop_unsupported()
    assert any("ObjectMaxCardinality" in axiom.functional for axiom in dropped.axioms)
    assert starframe.Reasoner(ontology).is_consistent()


def test_a_failed_save_leaves_the_old_file(tmp_path: Path) -> None:
    ontology = starframe.load(EVA)
    path = tmp_path / "eva.ofn"
    path.write_text("old")
    before = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (100, before[1]))
    try:
        with pytest.raises(OSError, match=r"eva\.ofn"):
            ontology.save(path)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before)
    assert [(file, file.read_text()) for file in tmp_path.iterdir()] == [(path, "old")]


def test_saves_through_a_link_and_packs(tmp_path: Path) -> None:
    file, link = tmp_path / "kept", tmp_path / "eva.ttl.gz"
    file.touch(0o600)
    link.symlink_to(file)
    starframe.load(EVA).save(link)
    assert gzip.decompress(file.read_bytes()).startswith(b"@prefix")
    assert file.stat().st_mode & 0o777 == 0o600


@pytest.mark.parametrize("encoding", ["ISO-8859-1", "UTF-16", "Shift_JIS"])
def test_a_string_is_decoded_already(encoding: str) -> None:
    text = f"""<?xml version="1.0" encoding="{encoding}"?>
        <Ontology xmlns="{rdflib.OWL}"><Declaration><Class IRI="urn:x#Café"/></Declaration></Ontology>"""
    assert "Café" in starframe.Reasoner(starframe.parse(text)).classify()


def test_a_literal_keeps_its_line_ends() -> None:
    axiom = 'DataPropertyAssertion(:d :a "x\r\ny")'
    reasoner = starframe.Reasoner(ontology_of(axiom))
    assert reasoner.entails(axiom)
    assert not reasoner.entails(axiom.replace("\r", ""))


def test_names_and_methods_may_be_written_as_for_robot() -> None:
    ontology = starframe.parse("ontology: zz\n[Term]\nid: ZZ:1\nis_a: ZZ:2\n[Term]\nid: ZZ:2\nname: a b\n")
    hierarchy = starframe.Reasoner(ontology.extract(["ZZ:1"], "BOT")).classify()
    assert hierarchy.parents("ZZ:1") == [hierarchy["'a b'"]]


def test_facts_go_into_a_graph() -> None:
    stated = rdflib.Graph().parse(
        data="""@prefix : <urn:t#> . @prefix owl: <http://www.w3.org/2002/07/owl#> .
        :d a owl:DatatypeProperty . :p a owl:ObjectProperty . :a :p :b ; :d 1, "x", "y"@pt .""",
        format="turtle",
    )
    reasoner = starframe.Reasoner(starframe.load(stated))
    graph = rdflib.Graph()
    for fact in (*reasoner.facts(), *reasoner.facts(properties="inverse p")):
        graph.add(fact.to_rdflib())
    assert set(graph) == set(stated.triples((rdflib.URIRef("urn:t#a"), None, None)))
