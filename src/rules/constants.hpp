// The individuals and data values that facts speak of.
#pragma once

#include "datatypes/value_space.hpp"
#include "rules/relation.hpp"

namespace starframe::rules {

// An individual has the number of its term, and the values come after all terms of the ontology.
class Constants {
 public:
  struct Datum {
    const Value* value;
    std::uint32_t depth = 0;  // how many built-ins in a row led to it
  };

  Constants(const Ontology& ontology, const Budget& budget)
      : terms_(*ontology.terms),
        firstValue_(terms_.size()),
        space_(terms_, datatypeDefinitionsOf(ontology), budget) {}

  static Constant ofIndividual(Term individual) { return Constant(individual.index()); }
  static Term individual(Constant constant) { return Term(constant.index()); }
  // False for one that a test has made up since.
  bool has(Term individual) const { return individual.index() < firstValue_; }
  bool isNamed(Constant constant) const { return terms_.kind(individual(constant)) == Kind::NamedIndividual; }

  bool isValue(Constant constant) const { return constant.index() >= firstValue_; }
  // `depth` counts if the value is new.
  Constant ofValue(const Value& value, std::uint32_t depth = 0) {
    const auto [entry, isNew] = values_.try_emplace(value, firstValue_ + data_.size());
    if (isNew) data_.push_back({&entry->first, depth});
    return entry->second;
  }
  Constant ofLiteral(Term literal) { return ofValue(space_.value(literal)); }
  // The reference is valid until a value is added.
  Datum& datum(Constant constant) { return data_[constant.index() - firstValue_]; }
  const Value& value(Constant constant) { return *datum(constant).value; }

  const Terms& terms() const { return terms_; }
  ValueSpace& space() { return space_; }

 private:
  const Terms& terms_;
  std::size_t firstValue_;
  ValueSpace space_;
  std::unordered_map<Value, Constant> values_;
  std::vector<Datum> data_;
};

}  // namespace starframe::rules
