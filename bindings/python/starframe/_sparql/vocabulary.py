"""The relation that a predicate stands for: the pairs for which the axiom that it spells is entailed."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from typing import cast

from starframe._sparql.expressions import MisfitError, Speller, is_standard_datatype, members_of
from starframe._sparql.knowledge import BUILT_IN, Kind, Knowledge, Role
from starframe._sparql.relations import Listing, Relation, Table, union
from starframe._sparql.terms import OWL, RDF, RDFS, THING, TYPE, Collection, Data, Description, Node, Value
from starframe.errors import InputError

_DECLARATIONS: dict[str, Kind] = {
    OWL + "Class": "Class",
    OWL + "ObjectProperty": "ObjectProperty",
    OWL + "DatatypeProperty": "DataProperty",
    OWL + "AnnotationProperty": "AnnotationProperty",
    RDFS + "Datatype": "Datatype",
    OWL + "NamedIndividual": "NamedIndividual",
}
_CHARACTERISTICS = {
    f"{OWL}{word}Property": word
    for word in (
        "Functional",
        "InverseFunctional",
        "Reflexive",
        "Irreflexive",
        "Symmetric",
        "Asymmetric",
        "Transitive",
    )
}
_STATED = {
    *(RDFS + name for name in ("label", "comment", "seeAlso", "isDefinedBy")),
    *(OWL + name for name in ("deprecated", "versionInfo", "priorVersion", "backwardCompatibleWith")),
    *(OWL + name for name in ("incompatibleWith", "versionIRI", "imports")),
}
_SOME = f"ObjectSomeValuesFrom({{}} <{THING}>)"
_SCHEMA = {
    TYPE,
    *(RDFS + name for name in ("subClassOf", "subPropertyOf", "domain", "range")),
    *(
        OWL + name
        for name in ("sameAs", "differentFrom", "equivalentClass", "disjointWith", "equivalentProperty")
    ),
    *(
        OWL + name
        for name in ("propertyDisjointWith", "inverseOf", "propertyChainAxiom", "disjointUnionOf", "hasKey")
    ),
}
_PROPERTIES: tuple[Kind, ...] = ("ObjectProperty", "DataProperty")
LIST_SORTS: dict[object, tuple[Kind, ...]] = {
    OWL + "propertyChainAxiom": ("ObjectProperty",),
    OWL + "disjointUnionOf": ("Class",),
    OWL + "hasKey": _PROPERTIES,
}
"""The predicates whose object is a list, with the kinds of its members."""


def _fitting(listing: Listing) -> Listing:
    """A node of the wrong sort is related to nothing."""

    def guarded(node: Node) -> Iterable[Value]:
        with suppress(MisfitError):
            return list(listing(node))
        return ()

    return guarded


class Vocabulary:
    """The relations of one query."""

    def __init__(self, knowledge: Knowledge) -> None:
        self.knowledge = knowledge
        self.speller = Speller(knowledge)
        self._spell = self.speller.spell
        self._relations: dict[object, Relation] = {}

    def properties(self) -> list[str]:
        """What a variable stands for as a predicate."""
        kinds: tuple[Kind, ...] = (*_PROPERTIES, "AnnotationProperty")
        return list(dict.fromkeys(name for kind in kinds for name in self.knowledge.names(kind)))

    def relation(self, predicate: str, subject: Node | None = None, value: Node | None = None) -> Relation:
        """It need be right only for the subject and the value that are given."""
        if predicate == TYPE and value is not None:
            return self._kept((TYPE, value), lambda: self._typed(value))
        if predicate in self.knowledge.names("ObjectProperty") and predicate not in self.knowledge.names(
            "DataProperty"
        ):
            return self._kept(
                (predicate, subject, value),
                lambda: self._with_annotations(predicate, [self.path(f"<{predicate}>", subject, value)]),
            )
        if isinstance(value, Data) and predicate in self.knowledge.names("DataProperty"):
            return self._kept(
                (predicate, value),
                lambda: self._with_annotations(predicate, [self._having(predicate, value)]),
            )
        return self._kept(predicate, lambda: self._whole(predicate))

    def path(self, path: str, subject: Node | None, value: Node | None) -> Relation:
        """For an object property expression."""
        individuals = self.knowledge.names("NamedIndividual")
        if any(end is not None and end not in individuals for end in (subject, value)):
            return Table(tuple)
        role = Role(path, False, *(end if isinstance(end, str) else None for end in (subject, value)))
        return self._kept(role, lambda: Table(self.knowledge.pairs(role)))

    def _kept(self, key: object, make: Callable[[], Relation]) -> Relation:
        if key not in self._relations:
            self._relations[key] = make()
        return self._relations[key]

    def _with_annotations(self, predicate: str, parts: list[Relation]) -> Relation:
        if predicate in _STATED or predicate in self.knowledge.names("AnnotationProperty"):
            parts.append(Table(lambda: self.knowledge.stated(predicate)))
        return union(parts)

    def _having(self, predicate: str, value: Data) -> Relation:
        members = _fitting(
            lambda node: self.knowledge.instances(f"DataHasValue(<{predicate}> {self.speller.literal(node)})")
        )
        return Table(lambda: ((member, value) for member in members(value)))

    def _typed(self, node: Node) -> Relation:
        special = node in _DECLARATIONS or node in _CHARACTERISTICS or node == OWL + "Ontology"
        if isinstance(node, str) and not special and not self.knowledge.has("Class", node):
            self._refuse_reserved(node)
        # The node is given, so it never becomes the value of a variable.
        return Table(lambda: ((member, cast(Value, node)) for member in self._members(node)))

    def _members(self, node: Node) -> Iterable[Value]:
        """The subjects of rdf:type."""
        knowledge = self.knowledge
        if isinstance(node, str) and node in _DECLARATIONS:
            return knowledge.names(_DECLARATIONS[node])
        if isinstance(node, str) and node in _CHARACTERISTICS:
            word = _CHARACTERISTICS[node]
            kinds = _PROPERTIES if word == "Functional" else _PROPERTIES[:1]
            return [
                name
                for kind in kinds
                for name in knowledge.names(kind)
                if self._has_characteristic(name, kind, word)
            ]
        if node == OWL + "Ontology":
            return [subject for subject, _ in knowledge.stated(TYPE)]
        return _fitting(lambda expression: knowledge.instances(self._spell(expression, "Class")))(node)

    def _has_characteristic(self, name: str, kind: Kind, word: str) -> bool:
        return self.knowledge.entails(f"{word}{kind}(<{name}>)")

    @staticmethod
    def _refuse_reserved(name: str) -> None:
        if name.startswith((OWL, RDF, RDFS)):
            raise InputError(f"patterns with <{name}> in this place are not supported")

    def _whole(self, predicate: str) -> Relation:
        knowledge = self.knowledge
        if parts := self._axioms(predicate):
            return union(parts)
        if predicate in knowledge.names("ObjectProperty"):
            parts.append(self.path(f"<{predicate}>", None, None))
        if predicate in knowledge.names("DataProperty"):
            parts.append(Table(knowledge.pairs(Role(f"<{predicate}>", data=True))))
        if not parts and predicate not in _STATED and predicate not in knowledge.names("AnnotationProperty"):
            self._refuse_reserved(predicate)
        return self._with_annotations(predicate, parts)

    def _axioms(self, predicate: str) -> list[Relation]:
        """For the predicates of RDFS and OWL, one relation for each kind of axiom that they spell."""
        knowledge, spell = self.knowledge, self._spell
        individuals = knowledge.names("NamedIndividual")
        stated = Table(lambda: knowledge.stated(predicate))

        def above(text: str) -> list[str]:
            return knowledge.classes(text, above=True)

        def below(text: str) -> list[str]:
            return knowledge.classes(text, above=False)

        def equivalents(node: Node) -> list[str]:
            lower = set(below(spell(node, "Class")))
            return [name for name in above(spell(node, "Class")) if name in lower]

        def disjoint(node: Node) -> list[str]:
            return below(f"ObjectComplementOf({spell(node, 'Class')})")

        match predicate.partition("#")[2] if predicate in _SCHEMA else "":
            case "type":
                return [
                    Relation(
                        lambda: individuals,
                        lambda node: knowledge.types.get(node, ()) if isinstance(node, str) else (),
                        _fitting(lambda node: knowledge.instances(spell(node, "Class"))),
                    )
                ]
            case "sameAs":
                return [Table(lambda: [*((name, name) for name in individuals), *knowledge.facts("same")])]
            case "differentFrom":
                return [Table(lambda: knowledge.facts("different"))]
            case "subClassOf":
                return [
                    self._entailed(
                        "SubClassOf({} {})",
                        "Class",
                        "Class",
                        lambda node: above(spell(node, "Class")),
                        lambda node: below(spell(node, "Class")),
                    )
                ]
            case "equivalentClass":
                return [
                    self._entailed("EquivalentClasses({} {})", "Class", "Class", equivalents, equivalents)
                ]
            case "disjointWith":
                return [
                    self._entailed(
                        "SubClassOf({} ObjectComplementOf({}))", "Class", "Class", disjoint, disjoint
                    )
                ]
            case "subPropertyOf":
                return [*(self._hierarchy(kind, both=False) for kind in _PROPERTIES), stated]
            case "equivalentProperty":
                return [self._hierarchy(kind, both=True) for kind in _PROPERTIES]
            case "propertyDisjointWith":
                return [
                    self._entailed(f"Disjoint{kind[:-1]}ies({{}} {{}})", kind, kind) for kind in _PROPERTIES
                ]
            case "inverseOf":
                return [self._entailed("InverseObjectProperties({} {})", "ObjectProperty", "ObjectProperty")]
            case "domain":
                return [
                    self._entailed(
                        "ObjectPropertyDomain({} {})",
                        "ObjectProperty",
                        "Class",
                        lambda node: above(_SOME.format(spell(node, "ObjectProperty"))),
                    ),
                    self._entailed(
                        "DataPropertyDomain({} {})",
                        "DataProperty",
                        "Class",
                        lambda node: above(
                            f"DataSomeValuesFrom({spell(node, 'DataProperty')} <{RDFS}Literal>)"
                        ),
                    ),
                    stated,
                ]
            case "range":
                return [
                    self._entailed(
                        "ObjectPropertyRange({} {})",
                        "ObjectProperty",
                        "Class",
                        lambda node: above(_SOME.format(f"ObjectInverseOf({spell(node, 'ObjectProperty')})")),
                    ),
                    self._entailed("DataPropertyRange({} {})", "DataProperty", "Datatype"),
                    stated,
                ]
            case "propertyChainAxiom":
                return [self._listed("ObjectProperty", self._chain)]
            case "disjointUnionOf":
                return [
                    self._listed(
                        "Class",
                        lambda name, parts: f"DisjointUnion({name} {self.speller.spell_all(parts, 'Class')})",
                    )
                ]
            case "hasKey":
                return [self._listed("Class", self._key)]
        return []

    def _chain(self, name: str, steps: Node) -> str:
        chain = self.speller.spell_all(steps, "ObjectProperty")
        return f"SubObjectPropertyOf(ObjectPropertyChain({chain}) {name})"

    def _key(self, name: str, properties: Node) -> str:
        data = [each for each in members_of(properties) if self.knowledge.has("DataProperty", each)]
        objects = " ".join(
            self._spell(each, "ObjectProperty") for each in members_of(properties) if each not in data
        )
        return f"HasKey({name} ({objects}) ({' '.join(f'<{each}>' for each in data)}))"

    def _candidates(self, kind: Kind) -> list[str]:
        return list(dict.fromkeys([*self.knowledge.names(kind), *BUILT_IN[kind]]))

    def _test(self, axiom: Callable[[Node, Node], str]) -> Callable[[Node, Node], bool]:
        def test(left: Node, right: Node) -> bool:
            with suppress(MisfitError):
                return self.knowledge.entails(axiom(left, right))
            return False

        return test

    def _listed(self, kind: Kind, axiom: Callable[[str, Node], str]) -> Relation:
        def rights(_: Node) -> Iterable[Value]:
            raise InputError(
                "a variable stands for a name and never for a list; write the list, with variables in it"
            )

        return Relation(
            lambda: self._candidates(kind),
            rights,
            None,
            self._test(lambda left, right: axiom(self._spell(left, kind), right)),
        )

    def _entailed(
        self,
        axiom: str,
        first: Kind,
        second: Kind,
        rights: Listing | None = None,
        lefts: Listing | None = None,
    ) -> Relation:
        """Where no one question lists the answers, each candidate is tested."""
        test = self._test(
            lambda left, right: axiom.format(self._spell(left, first), self._spell(right, second))
        )
        return Relation(
            lambda: self._candidates(first),
            _fitting(
                rights or (lambda left: (right for right in self._candidates(second) if test(left, right)))
            ),
            _fitting(lefts) if lefts else None,
            test,
            tests_names=rights is None,
        )

    def _hierarchy(self, kind: Kind, *, both: bool) -> Relation:
        axiom = f"Equivalent{kind[:-1]}ies({{}} {{}})" if both else f"Sub{kind}Of({{}} {{}})"
        tested = self._entailed(axiom, kind, kind)

        def related(node: Node, *, above: bool) -> Iterable[Value]:
            if not isinstance(node, str) or not self.knowledge.has(kind, node):
                return tested.rights(node) if above else tested.lefts(node)
            names = self.knowledge.related(kind, node, above=above)
            opposite = set(self.knowledge.related(kind, node, above=not above) if both else names)
            return [name for name in names if name in opposite]

        return Relation(
            tested.subjects,
            lambda node: related(node, above=True),
            lambda node: related(node, above=False),
            tested.holds,
        )

    def check(self, node: Node) -> None:
        """Refuses an expression that OWL does not have."""
        if isinstance(node, Description):
            for kind in ("Class", "Datatype", "ObjectProperty"):
                with suppress(MisfitError):
                    self._spell(node, kind)
                    return
            raise InputError(
                "the query has an expression that is incomplete, or mixes up the kinds of its names"
            )
        if isinstance(node, Collection):
            for member in node.members:
                self.check(member)

    def is_known(self, name: str) -> bool:
        built_in = any(name in names for names in BUILT_IN.values())
        return built_in or self.knowledge.is_entity(name) or is_standard_datatype(name)
