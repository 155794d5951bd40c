#include "explain/inferences.hpp"

#include "questions/classify/root_causes.hpp"
#include "questions/classify/survey.hpp"
#include "questions/classify/taxonomy.hpp"
#include "syntax/term_tools.hpp"

namespace starframe {

Inferences::Inferences(PreparedOntology& prepared, const Job& job)
    : prepared_(prepared),
      thing_(thing(*prepared.ontology().terms)),
      nothing_(nothing(*prepared.ontology().terms)) {
  const Memberships& classes = classify(prepared, job);
  if (classes.verdict == Verdict::Unknown) throw Interrupted(classes.reason);
  consistent_ = classes.verdict == Verdict::Consistent;
  if (!consistent_) return;
  const KnowledgeBase& kb = prepared.kb(job.budget);
  const auto note = [&](Term subject, const Membership& entry) {
    job.budget.check();
    std::vector<Term>& supers = above_[subject];
    if (entry.state == Membership::State::Unsatisfiable) return supers.push_back(nothing_);
    for (const ConceptName name : entry.known) supers.push_back(kb.classes[name]);
    std::ranges::sort(supers);
  };
  for (const ConceptName name : kb.classes.ids()) note(kb.classes[name], classes.entries[name.index()]);
  note(thing_, classes.entries.back());
  if (kb.individuals.empty()) return;
  const Memberships& individuals = realize(prepared, job);
  if (individuals.verdict != Verdict::Consistent) throw Interrupted(individuals.reason);
  for (const Individual individual : kb.individuals.ids()) {
    const Term name = kb.individuals[individual];
    if (name.valid() && kb.terms->kind(name) == Kind::NamedIndividual)
      note(name, individuals.entries[individual.index()]);
  }
}

const std::vector<Term>& Inferences::above(Term subject) const {
  const auto found = above_.find(subject);
  return found != above_.end() ? found->second : above_.at(thing_);
}

bool Inferences::has(Inference inference) const {
  if (!consistent_ || !inference.subject.valid()) return !consistent_;
  const std::vector<Term>& supers = above(inference.subject);
  return containsSorted(supers, inference.super) || containsSorted(supers, nothing_);
}

std::vector<Inference> Inferences::all() const {
  if (!consistent_) return {Inference()};
  std::vector<Inference> inferences;
  for (const auto& [subject, supers] : above_) {
    for (const Term super : supers) {
      if (super != subject) inferences.push_back({subject, super});
    }
  }
  std::ranges::sort(inferences);
  return inferences;
}

std::vector<Inference> Inferences::direct(const KnowledgeBase& kb) const {
  if (!consistent_) return {Inference()};
  const std::vector<Membership>& classes = prepared_.classes().entries;
  std::vector<Inference> inferences;
  for (const UnsatisfiableClass& entry : rootCauses(kb, classes))
    inferences.push_back({kb.classes[entry.name], nothing_});
  const std::size_t unsatisfiable = inferences.size();
  const auto add = [&](Term subject, const ClassSet& supers) {
    for (const ConceptName super : supers) {
      if (kb.classes[super] != subject) inferences.push_back({subject, kb.classes[super]});
    }
  };
  Taxonomy taxonomy(classes);
  add(thing_, classes.back().known);
  for (const ConceptName name : kb.classes.ids()) {
    if (!taxonomy.isBottom(name) && !taxonomy.isTop(name))
      add(kb.classes[name], classUnion(taxonomy.parents(name), taxonomy.equivalents(name)));
  }
  for (const Individual individual : kb.individuals.ids()) {
    if (above_.contains(kb.individuals[individual]))
      add(kb.individuals[individual],
          taxonomy.mostSpecific(prepared_.individuals().entries[individual.index()].known));
  }
  const Terms& terms = *kb.terms;
  std::ranges::sort(std::span(inferences).subspan(unsatisfiable), {}, [&](Inference inference) {
    return std::tuple(terms.kind(inference.subject), terms.text(inference.subject),
                      terms.text(inference.super));
  });
  return inferences;
}

}  // namespace starframe
