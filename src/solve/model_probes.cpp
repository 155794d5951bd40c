#include "solve/model_probes.hpp"

#include <unordered_map>

#include "syntax/term_tools.hpp"

namespace starframe {

std::vector<Term> testAssertions(Terms& terms, const KnowledgeBase& kb, Term element, ConceptName member,
                                 const ClassSet& excluded) {
  std::vector<Term> assertions{
      terms.make(Kind::ClassAssertion, {member.valid() ? kb.classes[member] : thing(terms), element})};
  for (const ConceptName name : excluded) {
    const Term outside = terms.make(Kind::ObjectComplementOf, {kb.classes[name]});
    assertions.push_back(terms.make(Kind::ClassAssertion, {outside, element}));
  }
  return assertions;
}

std::vector<Probe> probesOf(const EngineResult& result, std::span<const Term> individuals,
                            const NameIndex& names) {
  if (!result.model) return std::vector(individuals.size(), Probe{result.verdict, result.reason});
  std::unordered_map<Term, const Element*> places;
  for (const Term individual : individuals) places.emplace(individual, nullptr);
  for (const Element& element : result.model->elements) {
    for (const Term individual : element.individuals) {
      if (const auto place = places.find(individual); place != places.end()) place->second = &element;
    }
  }
  std::vector<Probe> probes;
  probes.reserve(individuals.size());
  for (const Term individual : individuals) {
    const Element* element = places[individual];
    if (element == nullptr) {
      probes.push_back({Verdict::Unknown, "the model does not place the individual"});
      continue;
    }
    ClassSet& possible = probes.emplace_back(Probe{Verdict::Consistent}).possible;
    for (const Term c : element->classes) {
      if (const ConceptName name = names.classOf(c); name.valid()) possible.push_back(name);
    }
    sortUnique(possible);
  }
  return probes;
}

}  // namespace starframe
