// Ontologies made for publishing: with their inferences, or cut down to a module. The options have the names
// and the meanings of ROBOT's.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "starframe/ontology.hpp"
#include "starframe/results.hpp"

namespace starframe::api {

// The kinds of axiom that Reasoner::reason can infer.
enum class Generator {
  SubClass,
  EquivalentClass,
  DisjointClasses,
  DataPropertyCharacteristic,
  EquivalentDataProperties,
  SubDataProperty,
  ClassAssertion,
  PropertyAssertion,
  EquivalentObjectProperty,
  InverseObjectProperties,
  ObjectPropertyCharacteristic,
  SubObjectProperty,
  ObjectPropertyRange,
  ObjectPropertyDomain
};

struct ReasonOptions {
  enum class Equivalences { All, None, AssertedOnly };
  enum class Tautologies { Keep, Structural, All };

  std::vector<Generator> generators{Generator::SubClass};
  bool includeIndirect = false;
  Equivalences equivalentClassesAllowed = Equivalences::All;
  Tautologies excludeTautologies = Tautologies::Keep;
  bool excludeOwlThing = false;
  bool excludeDuplicateAxioms = false;
  bool excludeExternalEntities = false;
  bool annotateInferredAxioms = false;
  bool removeRedundantSubclassAxioms = true;
  bool createNewOntology = false;
  bool createNewOntologyWithAnnotations = false;

  // Also infers the most specific superclasses "P some C", for each of these properties or for all.
  std::vector<std::string> materialize;
  bool materializeAll = false;

  // At the end, removes the subclass axioms that other subclass axioms imply.
  bool reduce = false;
  bool preserveAnnotatedAxioms = false;
  bool namedClassesOnly = false;
  bool includeSubproperties = false;
};

// Yes: `ontology` is the result. No: the ontology is inconsistent, or one of the three lists says what is
// wrong.
struct Release : Survey {
  Answer consistent = Answer::Unknown;
  std::vector<Coherence::Unsatisfiable> unsatisfiable;
  std::vector<Entity> emptyProperties;
  std::vector<std::vector<Entity>> equivalences;  // those that are not allowed

  std::optional<Ontology> ontology;
  std::vector<Statement> added;
  std::vector<Statement> removed;
  // They follow, but to state them would change a closed property or leave the logic.
  std::vector<Statement> withheld;
};

struct ExtractOptions {
  // Bottom has what lies above the terms, Top what lies below them, and Star what lies between them.
  enum class Method { Star, Bottom, Top };

  Method method = Method::Bottom;
  bool copyOntologyAnnotations = false;
};

// The locality module for these classes, properties and individuals, with the declarations and annotations of
// its entities. Whatever follows of the terms follows from it.
STARFRAME_API Ontology extractModule(const Ontology& ontology, const std::vector<std::string>& terms,
                                     const ExtractOptions& options = {}, const Budget& budget = Budget());

// The names in a term file as ROBOT takes it: one on each line, with comments after #.
STARFRAME_API std::vector<std::string> readTermFile(const std::string& path, const Budget& budget = Budget());

}  // namespace starframe::api
