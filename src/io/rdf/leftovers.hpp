// The triples that form no axiom. Those without logical content are left out, and summed up in one warning.
// Those that were meant as a logical axiom become Unsupported axioms.
#pragma once

#include <array>
#include <unordered_set>

#include "io/rdf/axioms.hpp"

namespace starframe::io::rdf {

class Leftovers {
 public:
  Leftovers(Document& document, Graph& graph, Typing& typing, Axioms& axioms)
      : document_(document), graph_(graph), typing_(typing), axioms_(axioms) {}

  // The axiom that starts at this triple could not be read.
  void reject(Triple& triple, const Unmappable& failure);
  // Call once, after all axioms. Accounts for every unused triple.
  void finish();

 private:
  enum class Reason : std::uint8_t { Orphan, MadeUp, NoLogic };

  bool isStructure(const Triple& triple) const;
  void absorbParts(const Triple& rejected);
  void judge(Triple& triple);
  void leaveOut(const Triple& triple, Reason reason);
  std::string print(const Triple& triple) const;
  void warn() const;

  Document& document_;
  Graph& graph_;
  Typing& typing_;
  Axioms& axioms_;
  std::vector<const Triple*> rejected_;
  std::unordered_set<Node> absorbed_;
  struct Tally {
    std::size_t count = 0;
    const Triple* first = nullptr;
  };
  std::array<Tally, 3> tallies_;  // by reason
};

}  // namespace starframe::io::rdf
