"""Questions to an ontology."""

from __future__ import annotations

import typing
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from typing import Concatenate, ParamSpec, TypeAlias, TypeVar

from starframe import _native
from starframe._calls import Name, Progress, Turns, at_least, choice, text_of, texts_of
from starframe.errors import IncoherentError, InconsistentError, UndecidedError
from starframe.hierarchy import Hierarchy
from starframe.model import Model
from starframe.ontology import Axioms, FilePath, Ontology, document_of
from starframe.results import (
    Audit,
    Difference,
    Entity,
    Explanation,
    Fact,
    Justification,
    Loops,
    Matches,
    OpenQuestion,
    Proof,
    Repair,
    RootCause,
    StarType,
    Statement,
    Unsatisfiable,
)

_T = TypeVar("_T")
_P = ParamSpec("_P")
_Outcome: TypeAlias = tuple[bool | None, str, _T, tuple[OpenQuestion, ...]]

FactKind: TypeAlias = typing.Literal["object", "data", "same", "different"]


@dataclass(frozen=True, slots=True)
class Release:
    """An ontology with its inferences."""

    ontology: Ontology
    added: tuple[Statement, ...]
    removed: tuple[Statement, ...]
    withheld: tuple[Statement, ...] = ()
    """They follow, but to state them would change a closed property or leave the logic."""


class Reasoner:
    """Answers questions about a copy of an ontology.

    Every method gives a definite answer or raises `UndecidedError`. Wherever one takes a class, it takes a
    name or a class expression, in Manchester or in functional syntax. Questions run without the GIL, and
    Ctrl-C stops them. Threads that share a reasoner take turns.

    `timeout` is in seconds for each question, and `max_memory` in megabytes of the whole process. `progress`
    is called on the asking thread with a task, the work done and the total, which is 0 if it is not known.
    These three are attributes, and may be changed. `threads=0` uses every core. With `finite`, only finite
    models count.
    """

    def __init__(
        self,
        ontology: Ontology,
        *,
        timeout: float | None = None,
        max_memory: int | None = None,
        progress: Progress | None = None,
        threads: int = 0,
        engine: typing.Literal["auto", "frame", "tableau", "unrestricted"] = "auto",
        language: str = "",
        finite: bool = False,
    ) -> None:
        if not isinstance(ontology, Ontology):
            raise TypeError(f"expected an Ontology, as starframe.load() makes, not {type(ontology).__name__}")
        at_least(0, threads=threads)
        self.timeout = timeout
        self.max_memory = max_memory
        self.progress = progress
        with ontology._turns.take(timeout, max_memory) as call:
            self._native = _native.Reasoner(
                ontology._native, call, choice(_native.Engine, engine), threads, language, finite
            )
        self._turns = Turns(self._native.warnings)

    def add(self, axioms: Axioms) -> None:
        """Later questions are about the changed ontology."""
        self._run(self._native.add, document_of(axioms))

    def remove(self, axioms: Axioms) -> int:
        """Compares axioms without their annotations, and returns how many it found."""
        return self._run(self._native.remove, document_of(axioms))

    def ontology(self) -> Ontology:
        """A copy of the ontology as it is now."""
        return Ontology(self._run(self._native.ontology))

    def interrupt(self) -> None:
        """Ends the question that another thread is asking with an `UndecidedError`."""
        self._turns.interrupt()

    def statistics(self) -> dict[str, int]:
        """The engines' counters, summed over all questions so far."""
        return self._native.statistics()

    def is_consistent(self) -> bool:
        """Whether the ontology has a model."""
        return _decided(self._run(self._native.check))

    def is_satisfiable(self, expression: Name) -> bool:
        """Whether the class has a member in some model."""
        return _decided(self._run(self._native.satisfiable, text_of(expression)))

    def entails(self, axioms: Axioms) -> bool:
        """Whether all the axioms follow."""
        return _decided(self._run(self._native.entails, document_of(axioms)))

    def model(self, member_of: Name | None = None) -> Model | None:
        """A model, which shows a member of the class if one is given. None if there is no such model."""
        if member_of is None:
            return _model(self._run(self._native.find_model))
        return _model(self._run(self._native.find_member, text_of(member_of)))

    def counterexample(self, axioms: Axioms) -> Model | None:
        """A model in which one of the axioms is false. None if they all follow."""
        return _model(self._run(self._native.find_counterexample, document_of(axioms)))

    def prove(self, axioms: Axioms | None = None) -> Proof | None:
        """A proof of the axioms or, with none, of the inconsistency. None if that does not hold.

        Raises `UndecidedError` also if it holds, and no proof is found.
        """
        return _proof(self._run(self._native.prove, None, None if axioms is None else document_of(axioms)))

    def prove_unsatisfiable(self, expression: Name) -> Proof | None:
        """A proof that a class can have no member. None if it can have one."""
        return _proof(self._run(self._native.prove, text_of(expression), None))

    def verify(self, model: Model | FilePath) -> bool:
        """Whether a model, or the JSON file of one, is a model of the ontology."""
        if isinstance(model, Model):
            return _decided(self._run(self._native.verify, _native.Document.text(model.to_json().encode())))
        return _decided(self._run(self._native.verify, document_of(Path(model))))

    def classify(self) -> Hierarchy:
        """The hierarchy of classes."""
        return Hierarchy(_whole(self._run(self._native.classify)))

    def classify_properties(
        self, which: typing.Literal["object", "object-and-inverses", "data"] = "object"
    ) -> Hierarchy:
        """The hierarchy of properties."""
        return Hierarchy(
            _whole(self._run(self._native.classify_properties, choice(_native.Properties, which)))
        )

    def unsatisfiable_classes(self) -> tuple[Unsatisfiable, ...]:
        """Root causes come first."""
        answer, reason, (consistent, classes), left = self._run(self._native.check_coherence)
        if consistent is False:
            raise InconsistentError
        # One unsatisfiable class makes the answer no, but the list is whole only if no other is open.
        if answer is None or reason:
            raise UndecidedError(reason, left, classes or None)
        return classes

    def realize(self, *, direct: bool = True) -> dict[Entity, tuple[Entity, ...]]:
        """The most specific classes of each individual, or all but owl:Thing."""
        return dict(_whole(self._run(self._native.realize if direct else self._native.all_types)))

    def query(self, expression: Name, *, direct: bool = False) -> Matches:
        """The named classes and individuals around a class expression; if `direct`, only the nearest."""
        options = _native.QueryOptions(True, True, True, True, direct)
        return _whole(self._run(self._native.query, text_of(expression), options))

    def instances(self, expression: Name, *, direct: bool = False) -> tuple[Entity, ...]:
        """The individuals in a class; if `direct`, those that are in no named class below it."""
        options = _native.QueryOptions(False, False, False, True, direct)
        return _whole(self._run(self._native.query, text_of(expression), options)).instances

    def facts(
        self,
        kinds: FactKind | Iterable[FactKind] = ("object", "data", "same"),
        *,
        properties: Name | Iterable[Name] = (),
        individuals: Name | Iterable[Name] = (),
    ) -> tuple[Fact, ...]:
        """What follows of named individuals: only of these subjects and properties or paths, if given."""
        wanted = set(texts_of(kinds))
        if not wanted <= set(typing.get_args(FactKind)):
            raise ValueError(f"the kinds are {', '.join(typing.get_args(FactKind))}")
        objects, data, same, different = (kind in wanted for kind in typing.get_args(FactKind))
        options = _native.FactOptions(
            objects, data, same, different, texts_of(properties), texts_of(individuals)
        )
        return _whole(self._run(self._native.facts, options))

    def explain(
        self, axioms: Axioms | None = None, *, most: int = 1, repairs: bool = False, steps: bool = False
    ) -> Explanation | None:
        """Why the axioms follow or, with none, why the ontology is inconsistent. None if that is not so."""
        at_least(1, most=most)
        if axioms is None and self.is_consistent():
            return None
        conclusion = None if axioms is None else document_of(axioms)
        return _explanation(self._run(self._native.explain, None, conclusion, most, repairs, steps))

    def explain_unsatisfiable(
        self, expression: Name, *, most: int = 1, repairs: bool = False, steps: bool = False
    ) -> Explanation | None:
        """Why a class can have no member. None if it can have one."""
        at_least(1, most=most)
        return _explanation(self._run(self._native.explain, text_of(expression), None, most, repairs, steps))

    def explain_root_causes(
        self, *, most: int = 1, repairs: bool = False, steps: bool = False
    ) -> tuple[RootCause, ...]:
        """Why each root cause of unsatisfiable classes is one."""
        at_least(1, most=most)
        if not self.is_consistent():
            raise InconsistentError
        answer, reason, (_, _, causes), _ = self._run(self._native.explain, None, None, most, repairs, steps)
        if answer is None or reason:
            raise UndecidedError(reason, (), causes or None)
        return causes

    def loops(
        self,
        properties: Name | Iterable[Name] = (),
        *,
        allow: FilePath | None = None,
        by_cases: bool = True,
    ) -> Loops:
        """The classes and individuals that a property, or a path, leads back to.

        By default it checks what is transitive, closed, acyclic or well-founded. `allow` is a file with the
        `allow_list` of an earlier result. `by_cases=False` is quicker, and misses the loops of disjunctions.
        """
        allowed = None if allow is None else document_of(Path(allow))
        answer, reason, found, left = self._run(self._native.loops, texts_of(properties), allowed, by_cases)
        return _whole((answer, reason, Loops(*found), left))

    def changes_since(self, earlier: Ontology) -> Difference:
        """The inferences gained and lost since an earlier version, each with the edits behind it."""
        with earlier._turns.take():
            answer, reason, found, left = self._run(self._native.changes_since, earlier._native)
        return _whole((answer, reason, Difference(*found, reason), left))

    def audit(self, *, explained: int = 10, all_readings: bool = False) -> Audit:
        """What would change if transitive properties were closures. Explains that many changes of each."""
        at_least(0, explained=explained)
        method = self._native.audit_all_readings if all_readings else self._native.audit
        return _whole(self._run(method, explained))

    def count_star_types(
        self,
        rays: int | None = None,
        *,
        core: Name | None = None,
        minimal: bool = False,
        surviving: bool = False,
    ) -> int:
        """The number of valid star-types with at most that many rays. `star_types` has the options."""
        at_least(0, rays=rays)
        selection = _native.StarTypeSelection(_core_of(core), minimal, surviving, 0, 0)
        # Python refuses to make an int of a string with thousands of digits.
        return int(Decimal(_whole(self._run(self._native.count_star_types, rays, selection))))

    def star_types(
        self,
        limit: int,
        rays: int | None = None,
        *,
        core: Name | None = None,
        minimal: bool = False,
        surviving: bool = False,
        seed: int | None = None,
    ) -> tuple[StarType, ...]:
        """The first valid star-types with at most that many rays or, with a `seed`, a uniform sample.

        Only those count whose core has the class `core`, that have no needless ray or concept if `minimal`,
        and that survive elimination if `surviving`.
        """
        at_least(0, rays=rays, seed=seed)
        at_least(1, limit=limit)
        draws = 0 if seed is None else limit
        selection = _native.StarTypeSelection(_core_of(core), minimal, surviving, draws, seed or 0)
        return _whole(self._run(self._native.star_types, rays, selection, limit))

    def reason(
        self,
        generators: str | Iterable[str] = "SubClass",
        *,
        include_indirect: bool = False,
        equivalent_classes_allowed: typing.Literal["all", "none", "asserted-only"] = "all",
        exclude_tautologies: typing.Literal["false", "structural", "all"] = "false",
        exclude_owl_thing: bool = False,
        exclude_duplicate_axioms: bool = False,
        exclude_external_entities: bool = False,
        annotate_inferred_axioms: bool = False,
        remove_redundant_subclass_axioms: bool = True,
        create_new_ontology: bool = False,
        materialize: Name | Iterable[Name] = (),
        relax: bool = False,
        enforce_obo_format: bool = False,
        exclude_named_classes: bool = True,
        include_subclass_of: bool = False,
        reduce: bool = False,
        preserve_annotated_axioms: bool = False,
    ) -> Release:
        """The ontology with its inferences, or `IncoherentError`. The options are ROBOT's."""
        options = _native.ReasonOptions()
        options.generators = [choice(_native.Generator, name) for name in texts_of(generators)]
        options.include_indirect = include_indirect
        options.equivalent_classes_allowed = choice(_native.Equivalences, equivalent_classes_allowed)
        options.exclude_tautologies = choice(_native.Tautologies, exclude_tautologies)
        options.exclude_owl_thing = exclude_owl_thing
        options.exclude_duplicate_axioms = exclude_duplicate_axioms
        options.exclude_external_entities = exclude_external_entities
        options.annotate_inferred_axioms = annotate_inferred_axioms
        options.remove_redundant_subclass_axioms = remove_redundant_subclass_axioms
        options.create_new_ontology = create_new_ontology
        options.materialize = texts_of(materialize)
        options.relax = relax
        options.enforce_obo_format = enforce_obo_format
        options.exclude_named_classes = exclude_named_classes
        options.include_subclass_of = include_subclass_of
        options.reduce = reduce
        options.preserve_annotated_axioms = preserve_annotated_axioms

        answer, reason, value, left = self._run(self._native.reason, options)
        consistent, ontology, added, removed, withheld, unsatisfiable, empty, equivalences = value
        if answer is None:
            raise UndecidedError(reason, left)
        if consistent is False:
            raise InconsistentError
        if ontology is None:
            faults = [f"{one.entity} is unsatisfiable" for one in unsatisfiable]
            faults += [f"{one} is empty" for one in empty]
            faults += [" and ".join(map(str, group)) + " are equivalent" for group in equivalences]
            raise IncoherentError("\n".join(faults), unsatisfiable, empty, equivalences)
        return Release(Ontology(ontology), added, removed, withheld)

    def _run(
        self, method: Callable[Concatenate[_native.Call, _P], _T], *args: _P.args, **kwargs: _P.kwargs
    ) -> _T:
        with self._turns.take(self.timeout, self.max_memory, self.progress) as call:
            return method(call, *args, **kwargs)


def _core_of(core: Name | None) -> str | None:
    return None if core is None else text_of(core)


def _decided(outcome: _Outcome[object], partial: object = None) -> bool:
    answer, reason, _, left = outcome
    if answer is None:
        raise UndecidedError(reason, left, partial)
    return answer


def _whole(outcome: _Outcome[_T]) -> _T:
    """For the questions to which no means that the ontology is inconsistent."""
    if not _decided(outcome, outcome[2] or None):
        raise InconsistentError
    return outcome[2]


def _model(outcome: _Outcome[_native.Model | None]) -> Model | None:
    _decided(outcome)
    return None if outcome[2] is None else Model(outcome[2])


def _proof(outcome: _Outcome[tuple[Proof | None, str]]) -> Proof | None:
    proof, missing = outcome[2]
    if _decided(outcome) and proof is None:
        raise UndecidedError(f"it holds, but there is no proof: {missing}")
    return proof


def _explanation(
    outcome: _Outcome[tuple[tuple[Justification, ...], tuple[Repair, ...], tuple[RootCause, ...]]],
) -> Explanation | None:
    _, reason, (justifications, repairs, _), _ = outcome
    explanation = Explanation(justifications, reason, repairs)
    return explanation if _decided(outcome, explanation if justifications else None) else None
