// Looks in a model of the instances so far for those that it breaks.
#pragma once

#include "rules/certain_facts.hpp"
#include "rules/value_ranges.hpp"

namespace starframe::rules {

// What the rules have found in all models and in each: the parts that a grounding is made of.
struct Workspace {
  Workspace(const Ontology& source, const Budget& limits);

  const Ontology& ontology;
  const Budget& budget;
  RoleTable roles;
  Program program;
  Constants constants;
  InstanceWriter writer;
  CertainFacts certain;
  ValueRanges ranges;
};

struct Inspection {
  bool broken = false;     // an instance is not confirmed
  bool added = false;      // and the writer has a new one
  bool doubtful = false;   // one that is not confirmed rests on a reading of an undefined datatype
  bool recursive = false;  // a new one has a value that recursion computed
  // Assertions of the values that the engine chose and new instances are written for, sorted.
  std::vector<Term> choices;
};

// Gives the writer the instances that the model breaks, and those that their heads would break in turn. With
// `carrying`, a chosen value that a rule copies gets a second instance, for all the values that are like it.
Inspection addBrokenInstances(const Frame& model, Workspace& workspace, bool carrying);

}  // namespace starframe::rules
