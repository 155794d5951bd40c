// Axioms and conclusions, as docs/proof-format.md translates them.
#pragma once

#include <optional>
#include <span>

#include "proof/language.hpp"
#include "support/budget.hpp"
#include "syntax/ontology.hpp"

namespace starframe::proof {

// Each part keeps the axiom that it comes from.
struct Statements {
  struct Stated {
    Fact fact;
    Term axiom;
  };
  struct Inclusion {
    Ref sub;
    Ref super;
    Term axiom;
  };
  struct List {
    Refs members;
    Term axiom;
  };
  struct Key {
    Ref domain;
    Refs properties;
    Term axiom;
  };

  std::vector<Stated> facts;
  std::vector<Inclusion> inclusions;
  std::vector<List> different;
  std::vector<List> closed;       // of one property
  std::vector<List> wellFounded;  // of one path
  std::vector<Key> keys;
  std::vector<Term> leftOut;  // those that the language cannot say
};

class Translator {
 public:
  Translator(const Ontology& premise, Language& language, const Budget& budget);

  // What holds of all objects is said of `subject`.
  Statements statements(std::span<const Axiom> axioms, Ref subject);
  // The facts from which the conclusion follows. Nothing if the language cannot say it.
  std::optional<std::vector<Fact>> goals(const Ontology& conclusion);
  Ref translate(Term term);

 private:
  Ref build(Term term);
  Ref bounded(Term term);
  Ref disjunction(Refs sets);
  void add(Term axiom, Ref subject, Statements& into);
  void addList(Term axiom, const Refs& members, Ref subject, Statements& into);

  Terms& terms_;
  Language& language_;
  const Budget& budget_;
  std::unordered_map<Term, Term> datatypes_;
  std::unordered_map<Term, Ref> translated_;
};

// subject: ∀sub.∃super⁻.{subject}
Fact factOf(Language& language, const Statements::Inclusion& inclusion, Ref subject);

}  // namespace starframe::proof
