import enum
from collections.abc import Callable, Sequence
from typing import TypeAlias, TypeVar

from starframe import results as r

_T = TypeVar("_T")
# The answer, the reason if there is none, the value, and what is still open.
_Outcome: TypeAlias = tuple[bool | None, str, _T, tuple[r.OpenQuestion, ...]]
_Entities: TypeAlias = tuple[r.Entity, ...]
_Statements: TypeAlias = tuple[r.Statement, ...]
_Unsatisfiable: TypeAlias = tuple[r.Unsatisfiable, ...]
_Types: TypeAlias = tuple[tuple[r.Entity, _Entities], ...]
_Proofs: TypeAlias = _Outcome[
    tuple[tuple[r.Justification, ...], tuple[r.Repair, ...], tuple[r.RootCause, ...]]
]
_Inferences: TypeAlias = tuple[r.Inference, ...]
_Pairs: TypeAlias = tuple[tuple[str, str], ...]

version: str

class Call:
    def __init__(
        self,
        seconds: float | None,
        megabytes: int | None,
        progress: Callable[[str, int, int], object] | None,
        /,
    ) -> None: ...
    def cancel(self) -> None: ...

class Document:
    @staticmethod
    def file(path: bytes, /) -> Document: ...
    @staticmethod
    def axioms(text: bytes, /) -> Document: ...
    @staticmethod
    def text(text: bytes, /) -> Document: ...

class Model:
    def json(self) -> str: ...
    def graphviz(self) -> str: ...
    def text(self) -> str: ...

class Ontology:
    @staticmethod
    def read(
        call: Call,
        paths: Sequence[bytes],
        text: bytes | None,
        catalogs: Sequence[bytes],
        ignore_imports: bool,
        strict: bool,
        /,
    ) -> Ontology: ...
    def copy(self, call: Call, /) -> Ontology: ...
    def warnings(self) -> tuple[str, ...]: ...
    def set_prefix(self, name: str, iri: str, /) -> None: ...
    def add(self, call: Call, document: Document, /) -> None: ...
    def add_closure(self, call: Call, closure: str, base: str, /) -> None: ...
    def add_closed(self, call: Call, name: str, /) -> None: ...
    def add_acyclic(self, call: Call, name: str, /) -> None: ...
    def add_well_founded(self, call: Call, path: str, /) -> None: ...
    def drop_unsupported(self, call: Call, /) -> tuple[r.Unsupported, ...]: ...
    def restrict_to_el(self, call: Call, /) -> tuple[r.Unsupported, ...]: ...
    def summary(self, call: Call, /) -> r.Summary: ...
    def write(self, call: Call, syntax: str, keep_imports: bool, /) -> str: ...
    def extract(self, call: Call, terms: Sequence[str], options: ExtractOptions, /) -> Ontology: ...

def signature(ontology: Ontology, call: Call, /) -> dict[str, list[str]]: ...
def mirror(
    call: Call, sources: Sequence[bytes], folder: bytes, catalogs: Sequence[bytes], megabytes: int | None, /
) -> tuple[tuple[str, bytes, str], ...]: ...
def prefixes(ontology: Ontology, /) -> dict[str, str]: ...
def annotations(
    ontology: Ontology, call: Call, predicate: str, /
) -> tuple[tuple[str, str | r.Literal], ...]: ...
def skolemised(ontology: Ontology, call: Call, space: str, /) -> Ontology | None: ...

# Members are looked up by name.
class Engine(enum.Enum): ...  # type: ignore[misc]
class Properties(enum.Enum): ...  # type: ignore[misc]
class Generator(enum.Enum): ...  # type: ignore[misc]
class Equivalences(enum.Enum): ...  # type: ignore[misc]
class Tautologies(enum.Enum): ...  # type: ignore[misc]
class Method(enum.Enum): ...  # type: ignore[misc]
class Individuals(enum.Enum): ...  # type: ignore[misc]

class ExtractOptions:
    def __init__(
        self,
        method: Method,
        copy_ontology_annotations: bool,
        individuals: Individuals,
        include_imports: bool,
        force: bool,
        upper_terms: Sequence[str],
        branch_terms: Sequence[str],
        output_iri: str,
        /,
    ) -> None: ...

class QueryOptions:
    def __init__(
        self, equivalents: bool, superclasses: bool, subclasses: bool, instances: bool, direct: bool, /
    ) -> None: ...

class FactOptions:
    def __init__(
        self,
        objects: bool,
        data: bool,
        same: bool,
        different: bool,
        properties: Sequence[str],
        individuals: Sequence[str],
        /,
    ) -> None: ...

class StarTypeSelection:
    def __init__(
        self, core: str | None, minimal: bool, surviving: bool, sample: int, seed: int, /
    ) -> None: ...

class ReasonOptions:
    generators: list[Generator]
    include_indirect: bool
    equivalent_classes_allowed: Equivalences
    exclude_tautologies: Tautologies
    exclude_owl_thing: bool
    exclude_duplicate_axioms: bool
    exclude_external_entities: bool
    annotate_inferred_axioms: bool
    remove_redundant_subclass_axioms: bool
    create_new_ontology: bool
    materialize: list[str]
    relax: bool
    enforce_obo_format: bool
    exclude_named_classes: bool
    include_subclass_of: bool
    reduce: bool
    preserve_annotated_axioms: bool

class Reasoner:
    def __init__(
        self, ontology: Ontology, call: Call, engine: Engine, threads: int, language: str, finite: bool, /
    ) -> None: ...
    def warnings(self) -> tuple[str, ...]: ...
    def statistics(self) -> dict[str, int]: ...
    def ontology(self, call: Call, /) -> Ontology: ...
    def add(self, call: Call, axioms: Document, /) -> None: ...
    def remove(self, call: Call, axioms: Document, /) -> int: ...
    def check(self, call: Call, /) -> _Outcome[None]: ...
    def find_model(self, call: Call, /) -> _Outcome[Model | None]: ...
    def verify(self, call: Call, model: Document, /) -> _Outcome[str]: ...
    def satisfiable(self, call: Call, expression: str, /) -> _Outcome[None]: ...
    def find_member(self, call: Call, expression: str, /) -> _Outcome[Model | None]: ...
    def entails(self, call: Call, conclusion: Document, /) -> _Outcome[None]: ...
    def find_counterexample(self, call: Call, conclusion: Document, /) -> _Outcome[Model | None]: ...
    def prove(
        self, call: Call, expression: str | None, conclusion: Document | None, /
    ) -> _Outcome[tuple[r.Proof | None, str]]: ...
    def classify(self, call: Call, /) -> _Outcome[tuple[r.Node, ...]]: ...
    def classify_properties(self, call: Call, which: Properties, /) -> _Outcome[tuple[r.Node, ...]]: ...
    def check_coherence(self, call: Call, /) -> _Outcome[tuple[bool | None, _Unsatisfiable]]: ...
    def realize(self, call: Call, /) -> _Outcome[_Types]: ...
    def all_types(self, call: Call, /) -> _Outcome[_Types]: ...
    def query(self, call: Call, expression: str, options: QueryOptions, /) -> _Outcome[r.Matches]: ...
    def facts(self, call: Call, options: FactOptions, /) -> _Outcome[tuple[r.Fact, ...]]: ...
    def explain(
        self,
        call: Call,
        expression: str | None,
        conclusion: Document | None,
        most: int,
        repairs: bool,
        steps: bool,
        /,
    ) -> _Proofs: ...
    def loops(
        self, call: Call, properties: Sequence[str], allowed: Document | None, by_cases: bool, /
    ) -> _Outcome[tuple[tuple[r.Loop, ...], _Entities, str]]: ...
    def changes_since(
        self, call: Call, earlier: Ontology, /
    ) -> _Outcome[tuple[_Inferences, _Inferences, _Pairs, _Pairs]]: ...
    def audit_all_readings(self, call: Call, explained: int, /) -> _Outcome[r.Audit]: ...
    def audit(self, call: Call, explained: int, /) -> _Outcome[r.Audit]: ...
    def count_star_types(
        self, call: Call, rays: int | None, selection: StarTypeSelection, /
    ) -> _Outcome[str]: ...
    def star_types(
        self, call: Call, rays: int | None, selection: StarTypeSelection, limit: int, /
    ) -> _Outcome[tuple[r.StarType, ...]]: ...
    def reason(
        self, call: Call, options: ReasonOptions, /
    ) -> _Outcome[
        tuple[
            bool | None,
            Ontology | None,
            _Statements,
            _Statements,
            _Statements,
            _Unsatisfiable,
            _Entities,
            tuple[_Entities, ...],
        ]
    ]: ...
