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

  // Also infers the most specific superclasses "P some C", for each of these properties or for all. With
  // includeIndirect, the others too.
  std::vector<std::string> materialize;
  bool materializeAll = false;

  // At the end, removes the subclass axioms that other subclass axioms imply.
  bool reduce = false;
  bool preserveAnnotatedAxioms = false;
  bool namedClassesOnly = false;
  bool includeSubproperties = false;

  // Before it reduces, states each class and each "P some C" among the conjuncts of a definition as a
  // superclass.
  bool relax = false;
  bool enforceOboFormat = false;    // only where P and C are names
  bool excludeNamedClasses = true;  // not for an equivalence of two names
  bool includeSubclassOf = false;   // for superclass expressions too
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
  // Bottom has what lies above the terms, Top what lies below them, and Star what lies between them. Mireot
  // has only the stated hierarchy, from the terms up to `upperTerms` and below `branchTerms`.
  enum class Method { Star, Bottom, Top, Mireot };
  // Whose assertions a locality module has: all that can matter, those of the asserted members of its
  // classes, those of the individuals in their definitions, or nobody's.
  enum class Individuals { Include, Minimal, Definitions, Exclude };

  Method method = Method::Bottom;
  bool copyOntologyAnnotations = false;
  Individuals individuals = Individuals::Include;
  bool includeImports = true;
  bool force = false;  // goes on even if the ontology has none of the terms
  std::vector<std::string> upperTerms{};
  std::vector<std::string> branchTerms{};
  std::string outputIri{};  // in place of the ontology's own
};

// The module for these classes, properties and individuals, with the declarations and annotations of its
// entities. Whatever follows of the terms follows from a locality module that leaves out no individuals and
// no imports. A term that the ontology lacks is a warning, unless it lacks them all.
STARFRAME_API Ontology extractModule(const Ontology& ontology, const std::vector<std::string>& terms,
                                     const ExtractOptions& options = {}, const Budget& budget = Budget());

// The names in a term file as ROBOT takes it: one on each line, with comments after #.
STARFRAME_API std::vector<std::string> readTermFile(const std::string& path, const Budget& budget = Budget());

}  // namespace starframe::api
