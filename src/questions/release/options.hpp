// What a release is to have. include/starframe/release.hpp says what each option means.
#pragma once

#include <vector>

#include "syntax/terms.hpp"

namespace starframe {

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

struct ReleaseOptions {
  enum class Equivalences { All, None, AssertedOnly };
  enum class Tautologies { Keep, Structural, All };
  enum class Content { Everything, Inferences, InferencesAndAnnotations };

  std::vector<Generator> generators;
  std::vector<Term> materialize;
  bool includeIndirect = false;
  Equivalences equivalentClassesAllowed = Equivalences::All;
  Tautologies excludeTautologies = Tautologies::Keep;
  bool excludeOwlThing = false;
  bool excludeDuplicateAxioms = false;
  bool excludeExternalEntities = false;
  bool annotateInferredAxioms = false;
  bool removeRedundantSubclassAxioms = true;
  Content content = Content::Everything;

  bool relax = false;
  bool enforceOboFormat = false;
  bool excludeNamedClasses = true;
  bool includeSubclassOf = false;

  bool reduce = false;
  bool preserveAnnotatedAxioms = false;
  bool namedClassesOnly = false;
  bool includeSubproperties = false;
};

}  // namespace starframe
