// The direct semantics on a small explicit structure. It shares nothing with the product but the terms.
#pragma once

#include <array>
#include <optional>

#include "model/frame.hpp"
#include "random/generator.hpp"

namespace starframe::random {

// Up to 64 elements. An open element may have neighbours that the structure does not show.
class Interpretation {
 public:
  using Set = std::uint64_t;
  using Relation = std::array<Set, 64>;

  explicit Interpretation(const Ontology& ontology);

  // The model that the frame describes, as far as it fits; the elements at the cut are open.
  void unfold(const Frame& frame);
  bool isWhole() const { return open_ == 0; }
  // Whether an axiom is false, however the open elements go on.
  bool violates() const;
  // Tries all interpretations of this size, or `tries` random ones if there are more.
  bool findModel(std::size_t size, std::size_t tries, Dice& dice);

 private:
  struct Truth {
    Set yes = 0;
    Set no = 0;
  };

  Set all() const { return size_ == 64 ? ~Set{0} : (Set{1} << size_) - 1; }
  void relation(Term property, Relation& result) const;
  Set unsettled(Term property) const;
  Truth atLeast(std::size_t count, Term property, Truth filler) const;
  Truth dataAtLeast(std::size_t count, Term property, Term range, bool inside) const;
  Truth evaluate(Term expression) const;
  bool violates(Term axiom) const;
  bool violatesRoleAxiom(Kind kind, std::span<const Term> arguments) const;
  // The sides of an inclusion between properties; false for any other axiom.
  bool inclusion(Term axiom, Relation& sub, Term& super) const;
  void addEdge(Term property, std::size_t from, std::size_t to);
  bool violatesKey(std::span<const Term> arguments) const;
  void findClosedProperties();
  bool isClosed(Term property) const;
  // Makes the closed properties least, and with `open` extends the others too.
  void saturate(bool open);

  const Ontology& ontology_;
  const Terms& terms_;
  std::vector<Term> names_;
  std::vector<Term> closed_;
  std::size_t size_ = 0;
  Set open_ = 0;
  bool hasInclusions_ = false;
  IdVector<Term, Set> members_;                  // of a class; an individual has one
  IdVector<Term, std::vector<Set>> successors_;  // for a data property, bits 0 and 1 are those integers
};

}  // namespace starframe::random
