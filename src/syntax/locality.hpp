// Syntactic locality (Cuenca Grau, Horrocks, Kazakov and Sattler, JAIR 2008), with paths, closures and rules.
#pragma once

#include <cstdint>

#include "syntax/ontology.hpp"

namespace starframe {

// What the classes and properties outside the signature are taken to be: empty, or universal.
enum class Locality : std::uint8_t { Bottom, Top };

class LocalityTest {
 public:
  // `signature` has an entry for every name, and may grow. Both must outlive the test.
  LocalityTest(Terms& terms, const IdVector<Term, char>& signature, Locality locality)
      : terms_(terms), signature_(signature), locality_(locality) {}

  // Whether the axiom is then true whatever the names in the signature mean.
  bool isLocal(Term axiom) const;

 private:
  using Parts = std::span<const Term>;

  bool isEmpty(Term term) const;
  bool isFull(Term term) const;
  bool anyEmpty(Parts parts) const;
  bool allEmpty(Parts parts) const;
  bool anyFull(Parts parts) const;
  bool allFull(Parts parts) const;
  bool isLocalRule(Term body, Term head) const;

  Terms& terms_;
  const IdVector<Term, char>& signature_;
  Locality locality_;
};

}  // namespace starframe
