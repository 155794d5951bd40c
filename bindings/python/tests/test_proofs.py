"""Proofs, and their steps in words."""

import pytest

import starframe


def reasoner_of(axioms: str) -> starframe.Reasoner:
    return starframe.Reasoner(starframe.parse(f"Prefix(:=<urn:t#>) Ontology({axioms})"))


def test_only_what_holds_has_a_proof() -> None:
    reasoner = reasoner_of("SubClassOf(:A :B) SubClassOf(:C owl:Nothing)")
    assert reasoner.prove() is None
    assert reasoner.prove("SubClassOf(:B :A)") is None
    for proof in (reasoner.prove("SubClassOf(:A :B)"), reasoner.prove_unsatisfiable("C")):
        assert proof is not None
        assert proof.text.startswith("starframe-proof 1\n")
        assert proof.steps > 0
        assert proof.holes == ()


def test_a_missing_proof_is_an_error() -> None:
    with pytest.raises(starframe.UndecidedError, match="cannot yet conclude a key"):
        reasoner_of("HasKey(:A (:r) ())").prove("HasKey(:A (:r) ())")


def test_steps_cite_the_axioms_of_their_justification() -> None:
    explanation = reasoner_of("SubClassOf(:A :B) SubClassOf(:B :C)").explain("SubClassOf(:A :C)", steps=True)
    assert explanation is not None
    steps = explanation.justifications[0].steps
    assert steps[0].text == "Suppose that _:x Type A and (not C)."
    assert {axiom for step in steps for axiom in step.axioms} == {0, 1}
