"""Loads, changes and writes ontologies."""

from __future__ import annotations

import os
import sys
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Literal, TypeAlias, TypeGuard

from starframe import _native
from starframe._calls import Name, Turns, choice, text_of, texts_of, warn
from starframe._files import write_whole
from starframe.results import Summary, Unsupported

if TYPE_CHECKING:
    import rdflib

FilePath: TypeAlias = "str | os.PathLike[str]"
Axioms: TypeAlias = "str | os.PathLike[str] | rdflib.Graph | Ontology"
"""A string holds bare axioms, in functional syntax or one to a line in Manchester style. A path is a file."""
Syntax: TypeAlias = Literal["functional", "rdfxml", "turtle", "owlxml", "manchester", "obo", "obographs"]

_NOTHING = b"Ontology()"


class Ontology:
    """A set of axioms. `load` and `parse` make one, and `Ontology()` is empty."""

    def __init__(self, _native_ontology: _native.Ontology | None = None) -> None:
        self._native: _native.Ontology = _native_ontology or parse(_NOTHING)._native
        self._turns = Turns(self._native.warnings)

    def set_prefix(self, name: str, iri: str) -> None:
        """The name has no colon, and may be empty."""
        with self._turns.take():
            self._native.set_prefix(name, str(iri))

    def add(self, axioms: Axioms) -> None:
        """Reads more axioms, with the prefixes and declarations so far."""
        document = document_of(axioms)
        with self._turns.take() as call:
            self._native.add(call, document)

    def add_closure(self, closure: Name, base: Name) -> None:
        """Makes one object property exactly the transitive closure of another."""
        with self._turns.take() as call:
            self._native.add_closure(call, text_of(closure), text_of(base))

    def add_closed(self, name: Name) -> None:
        """Makes an object property the least relation that satisfies the property axioms leading into it."""
        with self._turns.take() as call:
            self._native.add_closed(call, text_of(name))

    def add_acyclic(self, name: Name) -> None:
        """States that no path along an object property leads back to its start."""
        with self._turns.take() as call:
            self._native.add_acyclic(call, text_of(name))

    def add_well_founded(self, path: Name) -> None:
        """States that no sequence of steps along a property, or a path such as `p | q`, is endless."""
        with self._turns.take() as call:
            self._native.add_well_founded(call, text_of(path))

    def drop_unsupported(self) -> tuple[Unsupported, ...]:
        """Removes the axioms that lie outside the logic, and returns them."""
        with self._turns.take() as call:
            return self._native.drop_unsupported(call)

    def restrict_to_el(self) -> tuple[Unsupported, ...]:
        """Removes the axioms that lie outside OWL 2 EL, and returns them. Their names stay declared."""
        with self._turns.take() as call:
            return self._native.restrict_to_el(call)

    def summary(self) -> Summary:
        """Counts, expressivity and closures."""
        with self._turns.take() as call:
            return self._native.summary(call)

    def extract(
        self,
        terms: Name | Iterable[Name],
        method: Literal["star", "bottom", "top", "mireot", "STAR", "BOT", "TOP", "MIREOT"] = "bottom",
        *,
        copy_ontology_annotations: bool = False,
        individuals: Literal["include", "minimal", "definitions", "exclude"] = "include",
        imports: Literal["include", "exclude"] = "include",
        force: bool = False,
        upper_terms: Name | Iterable[Name] = (),
        branch_from_terms: Name | Iterable[Name] = (),
        output_iri: str = "",
    ) -> Ontology:
        """The module for these entities, which for MIREOT are the lower terms. The options are ROBOT's."""
        if imports not in ("include", "exclude"):
            raise ValueError(f"{imports!r} is none of include, exclude")
        options = _native.ExtractOptions(
            choice(_native.Method, method.lower()),
            copy_ontology_annotations,
            choice(_native.Individuals, individuals),
            imports == "include",
            force,
            texts_of(upper_terms),
            texts_of(branch_from_terms),
            str(output_iri),
        )
        names = texts_of(terms)
        with self._turns.take() as call:
            return Ontology(self._native.extract(call, names, options))

    def serialize(self, syntax: Syntax = "functional", *, keep_imports: bool = False) -> str:
        """With `keep_imports`, the text has the import declarations in place of the imported axioms."""
        return self._write(syntax, keep_imports)

    def save(self, path: FilePath, syntax: Syntax | None = None, *, keep_imports: bool = False) -> None:
        """By default in the syntax of the extension: ofn, owl or rdf, ttl, owx, omn, obo or json.

        After it, .gz packs.

        The file is replaced only once all is written.
        """
        extension = Path(Path(path).name.lower().removesuffix(".gz")).suffix.lstrip(".")
        write_whole(Path(path), self._write(syntax or extension, keep_imports).encode())

    def to_graph(self) -> rdflib.Graph:
        """Needs rdflib."""
        import rdflib

        return rdflib.Graph().parse(data=self.serialize("turtle"), format="turtle")

    def copy(self) -> Ontology:
        """An ontology that changes independently of this one."""
        with self._turns.take() as call:
            return Ontology(self._native.copy(call))

    def __copy__(self) -> Ontology:
        return self.copy()

    def __deepcopy__(self, memo: object) -> Ontology:
        return self.copy()

    def _write(self, syntax: str, keep_imports: bool) -> str:
        with self._turns.take() as call:
            return self._native.write(call, syntax, keep_imports)


def load(
    *sources: FilePath | rdflib.Graph,
    closure: Mapping[str, str] | None = None,
    closed: Name | Iterable[Name] = (),
    acyclic: Name | Iterable[Name] = (),
    well_founded: Name | Iterable[Name] = (),
    catalogs: Iterable[FilePath] = (),
    ignore_imports: bool = False,
    strict: bool = False,
    timeout: float | None = None,
) -> Ontology:
    """Merges files in any supported syntax, with their imports, and rdflib graphs. Nothing is downloaded.

    `closure` maps properties to those whose transitive closures they are. With `strict`, every warning about
    the input is an `InputError`.
    """
    if not sources:
        raise TypeError("load() needs a path or a graph")
    graphs = [source for source in sources if _is_graph(source)]
    paths = [_path_of(source) for source in sources if not _is_graph(source)]
    texts = [_triples_of(graph) for graph in graphs]
    first = None if paths else texts.pop(0)
    with Turns().take(timeout) as call:
        native = _native.Ontology.read(call, paths, first, _paths_of(catalogs), ignore_imports, strict)
        for text in texts:
            native.add(call, _native.Document.text(text))
    for graph in [] if paths else reversed(graphs):
        for prefix, namespace in graph.namespaces():
            native.set_prefix(prefix, str(namespace))
    return _finish(native, closure, closed, acyclic, well_founded)


def parse(
    text: str | bytes,
    *,
    closure: Mapping[str, str] | None = None,
    closed: Name | Iterable[Name] = (),
    acyclic: Name | Iterable[Name] = (),
    well_founded: Name | Iterable[Name] = (),
    catalogs: Iterable[FilePath] = (),
    ignore_imports: bool = False,
    strict: bool = False,
    timeout: float | None = None,
) -> Ontology:
    """As `load`, for the text of a whole document."""
    # The byte-order mark overrules an XML declaration, which names the encoding that a string once had.
    content = text.encode("utf-8-sig") if isinstance(text, str) else text
    with Turns().take(timeout) as call:
        native = _native.Ontology.read(call, [], content, _paths_of(catalogs), ignore_imports, strict)
    return _finish(native, closure, closed, acyclic, well_founded)


def document_of(axioms: Axioms) -> _native.Document:
    """For the other modules of the package."""
    if isinstance(axioms, str):
        return _native.Document.axioms(axioms.encode())
    if isinstance(axioms, Ontology):
        return _native.Document.text(axioms.serialize().encode())
    if _is_graph(axioms):
        return _native.Document.text(_triples_of(axioms))
    return _native.Document.file(_path_of(axioms))


def _finish(
    native: _native.Ontology,
    closure: Mapping[str, str] | None,
    closed: Name | Iterable[Name],
    acyclic: Name | Iterable[Name],
    well_founded: Name | Iterable[Name],
) -> Ontology:
    for message in native.warnings():
        warn(message)
    ontology = Ontology(native)
    for name, base in (closure or {}).items():
        ontology.add_closure(name, base)
    for name in texts_of(closed):
        ontology.add_closed(name)
    for name in texts_of(acyclic):
        ontology.add_acyclic(name)
    for path in texts_of(well_founded):
        ontology.add_well_founded(path)
    return ontology


def _is_graph(source: object) -> TypeGuard[rdflib.Graph]:
    """Whoever has a graph has imported rdflib, so this need not."""
    module = sys.modules.get("rdflib")
    return module is not None and isinstance(source, module.Graph)


def _triples_of(graph: rdflib.Graph) -> bytes:
    return graph.serialize(format="nt", encoding="utf-8") if len(graph) else _NOTHING


def _path_of(path: object) -> bytes:
    if not isinstance(path, str | os.PathLike):
        raise TypeError(f"expected a path or an rdflib graph, not {type(path).__name__}")
    name = os.fsencode(path)
    if b"\0" in name:
        raise ValueError("embedded null byte")
    # To the library, "-" is standard input.
    return b"./-" if name == b"-" else name


def _paths_of(paths: Iterable[FilePath]) -> list[bytes]:
    return [_path_of(path) for path in ([paths] if isinstance(paths, str | os.PathLike) else paths)]
