// A knowledge base as the ledger reads it: clauses on labels, names, and restrictions that count.
#pragma once

#include <map>

#include "clauses/encoder.hpp"

namespace starframe::ledger {

using RestrictionId = Id<struct RestrictionTag>;
using Cube = std::vector<Lit>;  // a conjunction; sorted

struct Restriction {
  enum class Kind : std::uint8_t {
    Demand,  // atom → ≥count role.filler
    Limit,   // atom → ≤count role.¬filler; with count 0 it is ∀role.filler
  };
  Kind kind;
  Atom atom;
  std::uint64_t count;
  Role role;
  Cube filler;
  FocusId focus;  // the neighbour that serves this demand is closer to the goal of this eventuality

  bool isDemand() const { return kind == Kind::Demand; }
  bool counts() const { return kind == Kind::Limit && count > 0; }
};

// Every model satisfies it, with atoms read as their concepts. It leaves out keys, rules, conditions on whole
// edges, and that the paths of an eventuality with several phases end. The checker sees to those.
struct Schema {
  // The roles of an edge that has this one. Witness roles are left out: a ray is marked with its focus
  // instead.
  std::vector<Role> above(Role role) const;
  Atom addAtom(std::string meaning);

  const Theory* theory;
  std::size_t atoms;
  std::vector<Clause> clauses;
  IdVector<RestrictionId, Restriction> restrictions;
  std::vector<Atom> names;                     // each holds of exactly one element
  std::vector<std::vector<Role>> wellFounded;  // no endless path keeps to the roles of one of these; sorted
  Cube inForest;                               // of an element whose witness paths do not leave the forest
  std::map<Atom, std::string> meanings;        // of the atoms beyond the theory's
};

// Owns what a schema refers to. Assertions become inclusions on nominals.
class SchemaSource {
 public:
  SchemaSource(const KnowledgeBase& kb, const Budget& budget);

  const KnowledgeBase& kb() const { return kb_; }
  const Encoder& encoder() const { return encoder_; }
  Schema schema(bool finite) const;

 private:
  KnowledgeBase kb_;
  Encoder encoder_;
};

// Lets the witness path of each of these eventualities leave the forest once.
void allowOneCrossing(Schema& schema, const std::vector<FocusId>& foci);

// Replaces each demand for n ≥ 2 neighbours by n demands for neighbours in different ones of 2^bits colours.
// That may lose models, and makes a doubled edge harmless.
void colourWitnesses(Schema& schema, unsigned bits);

}  // namespace starframe::ledger
