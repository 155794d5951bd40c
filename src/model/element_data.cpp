#include "model/element_data.hpp"

#include "syntax/vocabulary.hpp"

namespace starframe {
namespace {

std::unordered_map<Term, std::vector<Term>> directSuperProperties(const Ontology& ontology) {
  std::unordered_map<Term, std::vector<Term>> above;
  for (const Axiom& axiom : ontology.axioms) {
    const auto sides = ontology.terms->arguments(axiom.term);
    const Kind kind = ontology.terms->kind(axiom.term);
    if (kind == Kind::SubDataPropertyOf) above[sides[0]].push_back(sides[1]);
    if (kind != Kind::EquivalentDataProperties) continue;
    for (const Term side : sides) above[side].insert(above[side].end(), sides.begin(), sides.end());
  }
  return above;
}

}  // namespace

ElementData::ElementData(const Ontology& ontology, const Frame& frame, const Budget& budget)
    : terms_(*ontology.terms),
      space_(terms_, datatypeDefinitionsOf(ontology), budget),
      data_(frame.elements.size()) {
  auto above = directSuperProperties(ontology);
  std::unordered_map<Value, ValueId> ids;
  for (const ElementId element : frame.elements.ids()) {
    for (const DataValue& datum : frame.elements[element].data) {
      budget.check();
      const std::optional<Value> value = valueOf(datum.literal);
      if (!value) {
        faulty_ = element;
        continue;
      }
      const auto [entry, added] = ids.try_emplace(*value, ValueId(values_.size()));
      if (added) values_.add(*value);
      std::vector<Term> properties = datum.properties;
      for (std::size_t i = 0; i < properties.size(); ++i) {
        budget.check();
        if (terms_.text(properties[i]) == iri::kBottomDataProperty) faulty_ = element;
        data_[element].emplace_back(properties[i], entry->second);
        for (const Term super : above[properties[i]]) {
          if (std::ranges::find(properties, super) == properties.end()) properties.push_back(super);
        }
      }
    }
    sortUnique(data_[element]);
  }
}

std::vector<ValueId> ElementData::values(Term property, ElementId element) const {
  std::vector<ValueId> result;
  for (const auto& datum :
       std::ranges::equal_range(data_[element], property, {}, &std::pair<Term, ValueId>::first)) {
    result.push_back(datum.second);
  }
  return result;
}

bool ElementData::hasAtLeast(std::uint64_t count, Term property, Term range, bool inside, ElementId element) {
  if (terms_.text(property) == iri::kTopDataProperty) return space_.count(range, !inside, count) >= count;
  const auto matches = [&](ValueId value) { return space_.contains(range, values_[value]) == inside; };
  return static_cast<std::uint64_t>(std::ranges::count_if(values(property, element), matches)) >= count;
}

}  // namespace starframe
