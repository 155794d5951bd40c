#include "solve/placements.hpp"

#include <unordered_map>

#include "syntax/term_tools.hpp"

namespace starframe {

AssertedRequest asAssertions(const Request& request, const KnowledgeBase& kb, Terms& terms) {
  if (request.wanted == Wanted::ClassesOfIndividuals)
    return {{}, {kb.individuals.begin(), kb.individuals.end()}};
  const auto [member, individual] = request.subject;
  const Term element =
      individual.valid() ? kb.individuals[individual] : freshLeaf(terms, Kind::AnonymousIndividual);
  std::vector<Term> axioms{
      terms.make(Kind::ClassAssertion, {member.valid() ? kb.classes[member] : thing(terms), element})};
  for (const ConceptName name : request.excluded) {
    const Term outside = terms.make(Kind::ObjectComplementOf, {kb.classes[name]});
    axioms.push_back(terms.make(Kind::ClassAssertion, {outside, element}));
  }
  return {std::move(axioms), {element}};
}

std::vector<Placement> placementsIn(const std::optional<Frame>& model, std::span<const Term> individuals,
                                    const NameIndex& names) {
  std::vector<Placement> placements(individuals.size());
  if (!model) return placements;
  std::unordered_map<Term, std::size_t> positions;
  for (std::size_t i = 0; i < individuals.size(); ++i) positions.emplace(individuals[i], i);
  for (const Element& element : model->elements) {
    for (const Term individual : element.individuals) {
      const auto position = positions.find(individual);
      if (position == positions.end()) continue;
      ClassSet& possible = placements[position->second].possible.emplace();
      for (const Term c : element.classes) {
        if (const ConceptName name = names.classOf(c); name.valid()) possible.push_back(name);
      }
      sortUnique(possible);
    }
  }
  return placements;
}

}  // namespace starframe
