// Only a whole model can be seen to be finite, and one for each class would cost the whole ontology each
// time.
#include "questions/classify/finite_bounds.hpp"

#include "solve/placements.hpp"
#include "syntax/normalise.hpp"
#include "syntax/term_tools.hpp"

namespace starframe {

void boundByFiniteModels(PreparedOntology& prepared, std::vector<Membership>& entries, const Job& job) {
  const KnowledgeBase& kb = prepared.kb(job.budget);
  std::vector<std::size_t> open;
  for (std::size_t index = 0; index < entries.size(); ++index) {
    if (entries[index].state == Membership::State::Unsatisfiable) continue;
    entries[index] = {Membership::State::Open, std::move(entries[index].known), {}};
    if (index == kb.classes.size() || kb.classes[ConceptName(index)].valid()) open.push_back(index);
  }
  Job tableaux = job.under(job.budget);
  tableaux.method = Job::kBounds;
  const auto terms = std::make_shared<Terms>(*prepared.ontology().terms);
  for (std::vector<std::span<const std::size_t>> groups{open}; !groups.empty();) {
    const std::span<const std::size_t> group = groups.back();
    groups.pop_back();
    if (group.size() < 2) continue;
    Ontology ontology = prepared.extendedBy({});
    ontology.terms = terms;
    std::vector<Term> members;
    for (const std::size_t index : group) {
      const Term c = index < kb.classes.size() ? kb.classes[ConceptName(index)] : thing(*terms);
      const Term member = members.emplace_back(freshLeaf(*terms, Kind::AnonymousIndividual));
      ontology.axioms.push_back({terms->make(Kind::ClassAssertion, {c, member}), {}, {}});
    }
    const Decision decision = decide(ontology, normalise(ontology, job.budget), tableaux, true);
    if (decision.verdict != Verdict::Consistent) {
      groups.insert(groups.end(), {group.first(group.size() / 2), group.subspan(group.size() / 2)});
      continue;
    }
    const std::vector<Placement> found = placementsIn(decision.model, members, prepared.names(job.budget));
    for (std::size_t i = 0; i < group.size(); ++i) {
      if (found[i].possible) entries[group[i]].bound(*found[i].possible);
    }
  }
}

}  // namespace starframe
