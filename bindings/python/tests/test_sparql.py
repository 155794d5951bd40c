import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

import starframe
from conftest import ontology_of, pigeonholes

BIKE = """
    AnnotationAssertion(<urn:starframe:transitiveClosureOf> :partOf :in)
    SubClassOf(:Spoke ObjectSomeValuesFrom(:in ObjectHasValue(:in :bike))) SubClassOf(:Spoke :Part)
    DisjointClasses(:Spoke :Bell) ObjectPropertyDomain(:in :Part) InverseObjectProperties(:in :holds)
    ObjectPropertyAssertion(:in :frame :bike) ClassAssertion(:Spoke :spoke) ClassAssertion(:Bell :bell)
    ClassAssertion(ObjectUnionOf(ObjectHasValue(:in :frame) ObjectHasValue(:in :bike)) :bell)
    ObjectPropertyAssertion(:partOf :bolt :bike) ObjectPropertyAssertion(:owns _:rider :bike)
    FunctionalDataProperty(:mass) DataPropertyRange(:mass xsd:integer)
    DataPropertyAssertion(:mass :bolt "05"^^xsd:int) DataPropertyAssertion(:price :bell "5.0"^^xsd:decimal)
    DataPropertyAssertion(:price :frame "5"^^xsd:float)
    AnnotationAssertion(rdfs:label :Spoke "a\t\\"spoke\\""@en) AnnotationAssertion(rdfs:label :bike "Bike")
"""


def rows(query: str, axioms: str = BIKE) -> list[str]:
    result = starframe.sparql(ontology_of(axioms), query)
    names = result.vars or []
    return sorted(
        " ".join(str(row.get(name, "-")).split("#")[-1] for name in names) for row in result.bindings
    )


@pytest.mark.parametrize(
    ("pattern", "expected"),
    [
        ("?x :in+ :bike", "bell, bolt, frame, spoke"),
        ("?x :in :bike", "frame"),
        ("?x :in/:in :bike", "spoke"),
        ("?x :in/:in? :bike", "bell, frame, spoke"),
        (":bike :holds* ?x", "bell, bike, bolt, frame, spoke"),
        ("?x (:in|:owns)+ ?y . ?x a :Spoke", "spoke bike"),
        ("?x ^:in+/:mass ?y", "bike 05"),
        ("?x !(:in|:holds|:partOf|rdfs:label) :bike", "rider"),
        (":spoke a/rdfs:subClassOf* ?x", "Part, Spoke, Thing"),
        (":Spoke :in* ?x", "Spoke"),
        ("?x :partOf ?x", ""),
        ("?x :in :bike . ?y :partOf ?z . ?x ^:holds ?z . ?y :in/:in ?z", "frame spoke bike"),
        ("?x :mass ?n . ?y :price ?n", "05 bolt bell"),
        ("?x :price 5", "bell"),
        ("?x rdfs:label 'Bike'", "bike"),
        ("?x rdfs:subClassOf :Part OPTIONAL { ?x rdfs:label ?y }", 'Nothing -, Part -, Spoke a\t"spoke"'),
        ("?x a :Part FILTER NOT EXISTS { ?x :in [] }", "bell, bolt, spoke"),
        ("?x a :Part MINUS { ?x a [ owl:complementOf :Spoke ] }", "bolt, frame, spoke"),
        ("VALUES ?x { :bell :bike 3 } ?x a :Part", "bell"),
        ("?x owl:disjointWith :Spoke", "Bell, Nothing"),
        (":holds rdfs:range ?x", "Part, Thing"),
        (":mass rdfs:range xsd:decimal . ?x a owl:FunctionalProperty, owl:DatatypeProperty", "mass"),
        ("?x a owl:TransitiveProperty FILTER (?x != :owns)", "partOf"),
        (":in rdfs:subPropertyOf ?x", "in, partOf, topObjectProperty"),
        ("[ owl:inverseOf :holds ] owl:equivalentProperty ?x", "in"),
        (":partOf owl:propertyChainAxiom ( :in ?x ) FILTER (?x != :partOf)", "in"),
        (":Spoke rdfs:subClassOf [ owl:onProperty ?x ; owl:hasValue ?y ]", "partOf bike"),
        (
            "?x a [ owl:onProperty :mass ; owl:someValuesFrom"
            " [ owl:onDatatype xsd:integer ; owl:withRestrictions ( [ xsd:minInclusive 3 ] ) ] ]",
            "bolt",
        ),
        ("?x owl:differentFrom :bell", "spoke"),
        (":bolt ?x ?y", "mass 05, partOf bike"),
        ("GRAPH ?x { ?y a :Part }", ""),
    ],
)
def test_patterns(pattern: str, expected: str) -> None:
    assert ", ".join(rows(f"SELECT * {{ {pattern} }}")) == expected


def test_the_algebra_and_the_forms_of_query() -> None:
    assert rows("SELECT ?y (COUNT(?x) AS ?n) { ?x :in+ ?y } GROUP BY ?y") == ["bike 4"]
    twice = "PREFIX a: <http://example.org/t#> PREFIX b: <http://example.org/t#>"
    reasoner = starframe.Reasoner(ontology_of(BIKE))
    assert starframe.sparql(reasoner, twice + "ASK { a:bell b:partOf :bike }")
    assert not starframe.sparql(reasoner, "ASK { :bell :in :bike }")
    assert len(starframe.sparql(reasoner, "CONSTRUCT { ?x :below :bike } { ?x :in+ :bike }")) == 4


@pytest.mark.parametrize(
    ("query", "message"),
    [
        ("SELECT * { SERVICE <urn:t:service> { ?s ?p ?o } }", "SERVICE is refused"),
        ("ASK { FILTER EXISTS { SERVICE SILENT <urn:t:service> { ?s ?p ?o } } }", "SERVICE is refused"),
        ("SELECT * FROM <urn:t:graph> { ?s ?p ?o }", "FROM is refused"),
        ("DESCRIBE :bike", "DESCRIBE"),
        ("DELETE WHERE { ?s ?p ?o }", "not SPARQL"),
        ("ASK { ?x a no:Part }", "prefix 'no:'"),
        ("ASK { ?c rdfs:subClassOf ?r . ?r owl:onProperty :in }", "must be a blank node"),
        ("ASK { ?x a [ owl:complementOf :Typo ] }", "does not have"),
        ("ASK { ?x a [ owl:onProperty :mass ; owl:someValuesFrom :Part ] }", "mixes up"),
        ("ASK { ?x a _:c . _:c owl:complementOf _:c }", "contains itself"),
        ("ASK { :bike a :Spoke . ?x a owl:Axiom }", "not supported"),
        ("ASK { FILTER NOT EXISTS { ?x owl:annotatedSource ?y } }", "not supported"),
    ],
)
def test_refusals(query: str, message: str) -> None:
    with pytest.raises(starframe.InputError, match=message):
        rows(query)


def test_a_misspelt_name_is_reported() -> None:
    with pytest.warns(starframe.InputWarning, match="Prat"):
        assert rows("SELECT * { ?x a :Prat }") == []


def test_text_stays_text() -> None:
    assert rows(r"""SELECT * { ?x :price '5"^^xsd:integer)\\' }""") == []


@pytest.mark.parametrize("pattern", ["{}", "FILTER NOT EXISTS {{ {} }}", "OPTIONAL {{ {} }}"])
def test_an_undecided_pattern_is_no_empty_result(pattern: str) -> None:
    query = "SELECT * { " + pattern.format(":Crowded rdfs:subClassOf ?x") + " }"
    with pytest.raises(starframe.UndecidedError):
        starframe.sparql(pigeonholes(), query, timeout=0.3)


def test_the_command(tmp_path: Path) -> None:
    def run(axioms: str, query: str, *options: str) -> tuple[int, str]:
        ontology_of(axioms).save(tmp_path / "o.ofn")
        (tmp_path / "q.rq").write_text(query)
        command = [sys.executable, "-m", "starframe", "sparql", "o.ofn", "q.rq", *options]
        environment = os.environ | {"PYTHONPATH": str(Path(starframe.__file__).parents[1])}
        done = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True)
        return done.returncode, done.stdout

    labels = "SELECT ?y { :Spoke rdfs:label ?y }"
    assert run(BIKE, labels, "--fail-on-rows") == (1, '?y\n"a\\t\\"spoke\\""@en\n')
    assert run(BIKE, labels, "--format", "csv") == (0, 'y\n"a\t""spoke"""\n')
    status, text = run(BIKE, "SELECT ?x { ?x :partOf ?x }", "--fail-on-rows", "--format", "json")
    assert (status, json.loads(text)["results"]["bindings"]) == (0, [])
    assert run("ClassAssertion(owl:Nothing :a)", labels) == (1, "")
    assert run(BIKE, "SELECT") == (2, "")
    assert run(BIKE, labels, "--timeout", "1e-9") == (3, "")
