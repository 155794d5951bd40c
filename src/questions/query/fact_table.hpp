// Facts about named individuals as triples of numbers, and how they are read off a frame.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <unordered_map>
#include <vector>

#include "datatypes/value.hpp"
#include "questions/query/reach.hpp"
#include "syntax/knowledge_base.hpp"

namespace starframe {

// Positions in the lists of a FactTable. The object of a data property is a value.
struct Triple {
  std::uint32_t property = 0;
  std::uint32_t subject = 0;
  std::uint32_t object = 0;
  auto operator<=>(const Triple&) const = default;
};
using Triples = std::vector<Triple>;  // sorted

LiteralText literalTextOf(const Terms& terms, Term literal);

class FactTable {
 public:
  enum class Relation : std::uint8_t { Object, Data, Same, Different };
  struct Property {
    Relation relation = Relation::Object;
    Term term;  // a path or a data property
  };

  // `kb` and `terms` must outlive it.
  FactTable(const KnowledgeBase& kb, Terms& terms, std::vector<Term> individuals,
            std::span<const Term> subjects, std::vector<Property> properties);

  const std::vector<Term>& individuals() const { return individuals_; }
  const std::vector<std::uint32_t>& subjects() const { return subjects_; }
  const std::vector<Property>& properties() const { return properties_; }
  std::vector<Term> paths() const;

  // What holds in the frame, but for differences. `roles` has paths().
  Triples read(const Frame& frame, const RoleTable& roles, Tests tests, const Budget& budget);
  // All that can be said with its individuals and these literals, but for differences.
  Triples everyFact(std::span<const Term> literals, const Budget& budget);
  // Makes the frame's way to write its values the one that literalOf gives.
  void adoptLiterals(const Frame& frame);
  const LiteralText& literalOf(Triple fact) const;
  // The class of those of which the fact's property and object are true.
  Term restrictionOf(Triple fact) const;

 private:
  using Numbers = IdVector<ElementId, std::vector<std::uint32_t>>;

  Numbers numbersIn(const Frame& frame) const;
  std::optional<std::uint32_t> valueNumber(const LiteralText& literal);
  void readData(const Frame& frame, std::span<const ElementId> sources, Triples& found);

  const KnowledgeBase& kb_;
  Terms& terms_;
  std::vector<Term> individuals_;
  std::unordered_map<Term, std::uint32_t> numbers_;
  std::vector<std::uint32_t> subjects_;  // sorted
  std::vector<Property> properties_;
  std::unordered_map<Value, std::uint32_t> values_;
  std::vector<LiteralText> literals_;  // for each value
  // By individual and value, where it differs.
  std::map<std::pair<std::uint32_t, std::uint32_t>, LiteralText> written_;
};

}  // namespace starframe
