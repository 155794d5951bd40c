"""Compares starframe.owlready.sync_reasoner with Owlready2's own, which runs HermiT.

    python owlready_comparison.py [--timeout SECONDS] FILE...

Both run on a world of their own, and the worlds are compared by what they then state. Owlready2 reads only a
part of HermiT's output: it loses every line that holds an inverse property, and some properties' values.
So each statement that only starframe makes is put to Owlready2 again, in a wording that it does read.
It also takes the superclasses of a punned name for its types, so there it gets the individual under another
name. That changes no consequence, since OWL 2 keeps the two meanings of a name apart.
"""

import argparse
import io
import subprocess
import sys
import types
import warnings
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any
from unittest import mock
from xml.etree import ElementTree

import owlready2

import starframe
from starframe.owlready import sync_reasoner

OWL = "http://www.w3.org/2002/07/owl#"
RDFS = "http://www.w3.org/2000/01/rdf-schema#"
TYPE = "http://www.w3.org/1999/02/22-rdf-syntax-ns#type"
SUBCLASS = RDFS + "subClassOf"
SUBPROPERTY = RDFS + "subPropertyOf"
AS_INDIVIDUAL = "--as-individual"
INCONSISTENT = frozenset({(OWL + "Thing", SUBCLASS, OWL + "Nothing")})

Triple = tuple[str, str, str]


@dataclass(frozen=True)
class Comparison:
    shared: int
    confirmed: frozenset[Triple]
    """Only starframe states these, and Owlready2 confirms them."""
    unconfirmed: frozenset[Triple]
    missed: frozenset[Triple]


def world_of(rdfxml: bytes) -> Any:
    world = owlready2.World()
    world.get_ontology("http://example.org/compared").load(fileobj=io.BytesIO(rdfxml), only_local=True)
    return world


def statements(world: Any) -> frozenset[Triple]:
    """The world's triples between names, closed under inclusion: the choice among equivalents is free."""
    iri = world._unabbreviate
    triples = {
        (iri(s).removesuffix(AS_INDIVIDUAL), iri(p), iri(o).removesuffix(AS_INDIVIDUAL))
        for s, p, o in world._get_obj_triples_spo_spo(None, None, None)
        if s > 0 and o > 0
    }
    edges = {prop.iri for prop in world.object_properties()}
    classes = _closure(triples, SUBCLASS, OWL + "equivalentClass")
    properties = _closure(triples, SUBPROPERTY, OWL + "equivalentProperty")
    empty = {name for name, above in classes.items() if OWL + "Nothing" in above}
    universal = classes.get(OWL + "Thing", set())

    found = {(name, SUBCLASS, OWL + "Nothing") for name in empty}
    found |= {(name, SUBCLASS, top) for name, above in classes.items() if name not in empty for top in above}
    found |= {(name, SUBPROPERTY, top) for name, above in properties.items() for top in above}
    found |= {(s, p, top) for s, p, o in triples if p == TYPE for top in classes.get(o, set()) | {o}}
    found = {(s, p, o) for s, p, o in found if s != o and (not o.startswith(OWL) or o == OWL + "Nothing")}
    found = {(s, p, o) for s, p, o in found if not s.startswith(OWL + "bottom")}  # tautologies
    found = {(s, p, o) for s, p, o in found if o not in universal or s == OWL + "Thing"}
    return frozenset(found | {triple for triple in triples if triple[1] in edges})


def _closure(triples: set[Triple], below: str, equal: str) -> dict[str, set[str]]:
    direct = defaultdict(set)
    for subject, predicate, value in triples:
        if predicate in (below, equal):
            direct[subject].add(value)
        if predicate == equal:
            direct[value].add(subject)
    closure = {}
    for start in direct:
        reached, work = {start}, [start]
        while work:
            new = direct.get(work.pop(), set()) - reached
            reached |= new
            work += new
        closure[start] = reached
    return closure


def _without_puns(ontology: starframe.Ontology) -> bytes:
    """As RDF/XML. Individuals are renamed in OWL/XML, which says at each use of a name what it is."""
    document = ontology.serialize("owlxml")
    root = ElementTree.fromstring(document)
    prefixes = {prefix.get("name"): prefix.get("IRI") for prefix in root.iter(f"{{{OWL}}}Prefix")}

    def iri(entity: ElementTree.Element) -> str:
        prefix, _, local = entity.get("abbreviatedIRI", "").partition(":")
        return entity.get("IRI") or f"{prefixes[prefix]}{local}"

    kinds = ("Class", "ObjectProperty", "DataProperty")
    taken = {iri(entity) for kind in kinds for entity in root.iter(f"{{{OWL}}}{kind}")}
    for individual in root.iter(f"{{{OWL}}}NamedIndividual"):
        if iri(individual) in taken:
            individual.attrib = {"IRI": iri(individual) + AS_INDIVIDUAL}
    return starframe.parse(ElementTree.tostring(root)).serialize("rdfxml").encode()


def _after(world: Any, sync: Callable[..., None], *, values: bool = True) -> frozenset[Triple]:
    try:
        sync(world, infer_property_values=values, debug=0)
    except owlready2.OwlReadyInconsistentOntologyError:
        return INCONSISTENT
    return statements(world)


def _confirmed(rdfxml: bytes, claims: frozenset[Triple]) -> frozenset[Triple]:
    """Words each claim about properties as one about new classes, which holds just if the claim does."""
    world = world_of(rdfxml)
    wordings: dict[Triple, Triple] = {}
    with world.get_ontology("http://example.org/probes#"):
        marker = types.new_class("Marker", (owlready2.Thing,))
        probes: dict[object, Any] = {}

        def probe(key: object, restriction: Any) -> Any:
            if key not in probes:
                probes[key] = types.new_class(f"Probe{len(probes)}", (owlready2.Thing,))
                probes[key].equivalent_to = [restriction]
            return probes[key].iri

        def individual(name: str) -> Any:
            return world[name + AS_INDIVIDUAL] or world[name]

        for claim in sorted(claims):
            subject, predicate, value = claim
            if predicate == SUBPROPERTY and isinstance(world[subject], owlready2.DataPropertyClass):
                # p ⊑ q just if no subproperty of p that is disjoint with q can have a value.
                part: Any = types.new_class(f"part{len(wordings)}", (world[subject],))
                owlready2.AllDisjoint([part, world[value]])
                wordings[claim] = (probe(claim, part.min(1)), SUBCLASS, OWL + "Nothing")
            elif predicate == SUBPROPERTY:
                sub, sup = (probe(name, world[name].some(marker)) for name in (subject, value))
                wordings[claim] = (sub, SUBCLASS, sup)
            elif predicate not in (SUBCLASS, TYPE):
                wordings[claim] = (
                    subject,
                    TYPE,
                    probe((predicate, value), world[predicate].value(individual(value))),
                )
    found = _after(world, owlready2.sync_reasoner, values=False) if wordings else frozenset()
    return frozenset(claim for claim, wording in wordings.items() if wording in found)


def compare(path: Path, timeout: float) -> Comparison:
    """Raises subprocess.TimeoutExpired if HermiT needs longer."""
    ontology = starframe.load(path)
    ours = _after(world_of(ontology.serialize("rdfxml").encode()), partial(sync_reasoner, timeout=timeout))
    rdfxml = _without_puns(ontology)
    with mock.patch.object(subprocess, "check_output", partial(subprocess.check_output, timeout=timeout)):
        theirs = _after(world_of(rdfxml), owlready2.sync_reasoner)
        confirmed = _confirmed(rdfxml, ours - theirs)
    return Comparison(len(ours & theirs), confirmed, ours - theirs - confirmed, theirs - ours)


def main() -> int:
    parser = argparse.ArgumentParser(description="Compares the adapter with Owlready2's own reasoner.")
    parser.add_argument("--timeout", type=float, default=20)
    parser.add_argument("files", type=Path, nargs="+")
    arguments = parser.parse_args()
    warnings.simplefilter("ignore", starframe.InputWarning)
    status = 0
    for path in arguments.files:
        try:
            result = compare(path, arguments.timeout)
        except (subprocess.TimeoutExpired, owlready2.OwlReadyError) as failure:
            print(f"{path.name}: Owlready2 gave no answer: {type(failure).__name__}", flush=True)
            continue
        except (starframe.Error, TypeError) as failure:
            print(f"{path.name}: FAILED: {failure!r}", flush=True)
            status = 1
            continue
        print(
            f"{path.name}: {result.shared} equal, {len(result.confirmed)} more confirmed,"
            f" {len(result.unconfirmed)} unconfirmed, {len(result.missed)} missed",
            flush=True,
        )
        for word, triples in (("unconfirmed", result.unconfirmed), ("missed", result.missed)):
            for triple in sorted(triples)[:5]:
                print("   ", word, *triple)
                status = 1
    return status


if __name__ == "__main__":
    sys.exit(main())
