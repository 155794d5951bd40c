"""Well-foundedness, loops, root causes, repairs and differences, through to their Python values."""

from pathlib import Path

import pytest

import starframe
from starframe import Reasoner

HEAD = "Prefix(:=<urn:t#>) Ontology("
LOOP = HEAD + "SubClassOf(:Bud ObjectSomeValuesFrom(:on :Twig)) SubClassOf(:Twig :Bud))"


def test_well_founded_root_causes_and_repairs() -> None:
    assert Reasoner(starframe.parse(LOOP, well_founded="inverse on")).explain_root_causes() == ()
    reasoner = Reasoner(starframe.parse(LOOP, well_founded="on"))
    assert reasoner.explain() is None
    causes = reasoner.explain_root_causes(repairs=True)
    assert [cause.entity.name for cause in causes] == [":Bud", ":Twig"]
    assert all(axiom.shared for axiom in causes[0].justifications[0])
    assert [repair.lost for repair in causes[0].repairs] == [0, 0, 1]


def test_loops(tmp_path: Path) -> None:
    reasoner = Reasoner(starframe.parse(LOOP))
    with pytest.raises(starframe.InputError):
        reasoner.loops()
    found = reasoner.loops("on")
    assert [([member.name for member in loop.members], loop.allowed) for loop in found] == [
        ([":Bud", ":Twig"], False)
    ]
    (tmp_path / "known.txt").write_text(found.allow_list)
    assert reasoner.loops("on", allow=tmp_path / "known.txt").loops[0].allowed


def test_changes_since() -> None:
    reasoner = Reasoner(starframe.parse(LOOP))
    assert not reasoner.changes_since(reasoner.ontology())
    difference = reasoner.changes_since(starframe.parse(HEAD + "SubClassOf(:Bud :Leaf))"))
    assert difference.gained_pairs == (("urn:t#Twig", "urn:t#Bud"),)
    assert [str(axiom) for axiom in difference.lost[0].removed] == ["Bud SubClassOf Leaf"]
