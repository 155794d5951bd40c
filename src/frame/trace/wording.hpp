// The atoms and roles of a theory, as the concepts and roles that they are read as.
#pragma once

#include <map>
#include <unordered_map>

#include "clauses/encoder.hpp"
#include "startypes/enumerate/describe.hpp"
#include "startypes/star_type.hpp"

namespace starframe {

// An atom that has no concept is X with its number, and so is one that the encoder makes later, unless it is
// a restriction. docs/trace.md lists the marks.
class Wording {
 public:
  Wording(const Ontology& ontology, const KnowledgeBase& kb, const Encoder& encoder);

  std::string individual(Individual individual) const { return notation_.individual(individual); }
  std::string role(Role role) const;
  std::string literal(Lit lit) const;
  // All of them, but for those that every element has.
  std::string literals(std::span<const Lit> all) const;
  // Its names, nominals, restrictions and eventualities, but for those that every element has.
  std::string label(std::span<const Atom> atoms) const;
  // The least of its roles, and the label that it asks for.
  std::string ray(const LinkType& link) const;
  // The least of these roles, which are closed under the hierarchy.
  std::string roles(const std::vector<Role>& all) const;

 private:
  std::string atom(Atom atom) const;
  std::string pathState(const Encoder::PathState& state) const;
  bool isShownInLabels(Atom atom) const;
  static std::string bracketed(std::vector<std::string> texts);

  const KnowledgeBase& kb_;
  const Theory& theory_;
  Notation notation_;
  std::unordered_map<Lit, Concept> concepts_;
  std::unordered_map<Atom, Encoder::PathState> pathStates_;
  std::vector<Lit> everywhere_;  // sorted
};

}  // namespace starframe
