// Hierarchies, unsatisfiable classes and instances as public results.
#include "api/presenter.hpp"
#include "classify/root_causes.hpp"
#include "classify/taxonomy.hpp"
#include "syntax/term_tools.hpp"

namespace starframe::api {
namespace {

// The handles whose terms are entities of this kind, ordered by IRI.
template <class Handle>
std::vector<Handle> inOrder(const Terms& terms, const IdVector<Handle, Term>& all, Kind kind) {
  std::vector<std::pair<std::string_view, Handle>> keyed;
  for (const Handle handle : all.ids()) {
    if (all[handle].valid() && terms.kind(all[handle]) == kind)
      keyed.emplace_back(terms.text(all[handle]), handle);
  }
  std::ranges::stable_sort(keyed, {}, [](const auto& entry) { return entry.first; });
  std::vector<Handle> handles;
  handles.reserve(keyed.size());
  for (const auto& entry : keyed) handles.push_back(entry.second);
  return handles;
}

}  // namespace

std::vector<Entity> Presenter::classes(const KnowledgeBase& kb, const ClassSet& names) const {
  std::vector<Term> terms;
  for (const ConceptName name : names) terms.push_back(kb.classes[name]);
  return entities(std::move(terms));
}

template <class Handle>
Survey Presenter::survey(const KnowledgeBase& kb, const Memberships& found,
                         const IdVector<Handle, Term>& subjects) const {
  Survey survey{
      resultOf(found.verdict, Verdict::Consistent, found.verdict == Verdict::Unknown ? found.reason : ""),
      {}};
  for (std::size_t i = 0; i < found.entries.size(); ++i) {
    if (found.entries[i].settled()) continue;
    const Entity subject = entity(i < subjects.size() ? subjects[Handle(i)] : thing(terms_));
    if (found.entries[i].state == Membership::State::Open) survey.open.push_back({subject, std::nullopt});
    for (Entity& candidate : classes(kb, found.entries[i].undecided))
      survey.open.push_back({subject, std::move(candidate)});
  }
  return survey;
}

Hierarchy Presenter::hierarchy(const KnowledgeBase& kb, const Memberships& classes) const {
  Hierarchy hierarchy{survey(kb, classes, kb.classes), {}};
  if (hierarchy.answer != Answer::Yes) return hierarchy;
  std::vector<Hierarchy::Node>& nodes = hierarchy.nodes;
  nodes.reserve(kb.classes.size() + 2);
  nodes.push_back({{entity(thing(terms_))}, {}, {}});
  nodes.push_back({{entity(nothing(terms_))}, {}, {}});

  Taxonomy taxonomy(classes.entries);
  IdVector<ConceptName, std::size_t> nodeOf(kb.classes.size(), SIZE_MAX);
  std::vector<ConceptName> representatives;
  for (const ConceptName name : inOrder(terms_, kb.classes, Kind::Class)) {
    if (taxonomy.isBottom(name) || taxonomy.isTop(name)) {
      nodeOf[name] = taxonomy.isTop(name) ? Hierarchy::kTop : Hierarchy::kBottom;
    } else if (nodeOf[name] == SIZE_MAX) {
      for (const ConceptName same : taxonomy.equivalents(name)) nodeOf[same] = nodes.size();
      nodes.emplace_back();
      representatives.push_back(name);
    }
    nodes[nodeOf[name]].classes.push_back(entity(kb.classes[name]));
  }
  for (const ConceptName name : representatives) {
    std::vector<std::size_t>& parents = nodes[nodeOf[name]].parents;
    for (const ConceptName parent : taxonomy.parents(name)) parents.push_back(nodeOf[parent]);
    if (parents.empty()) parents.push_back(Hierarchy::kTop);
    std::ranges::sort(parents);
    for (const std::size_t parent : parents) nodes[parent].children.push_back(nodeOf[name]);
  }
  return hierarchy;
}

Coherence Presenter::coherence(const KnowledgeBase& kb, const Memberships& classes) const {
  Coherence coherence{survey(kb, classes, kb.classes), Answer::Yes, {}};
  if (classes.entries.empty()) {
    coherence.consistent = coherence.answer;
    return coherence;
  }
  for (const auto& [name, causes] : rootCauses(kb, classes.entries))
    coherence.unsatisfiable.push_back({entity(kb.classes[name]), this->classes(kb, causes)});
  if (!coherence.unsatisfiable.empty()) coherence.answer = Answer::No;
  return coherence;
}

Realization Presenter::realization(const KnowledgeBase& kb, const Memberships& classes,
                                   const Memberships& individuals) const {
  if (classes.verdict != Verdict::Consistent) return {survey(kb, classes, kb.classes), {}};
  Realization realization{survey(kb, individuals, kb.individuals), {}};
  if (realization.answer != Answer::Yes) return realization;
  Taxonomy taxonomy(classes.entries);
  for (const Individual individual : inOrder(terms_, kb.individuals, Kind::NamedIndividual)) {
    ClassSet types;
    for (const ConceptName name : taxonomy.mostSpecific(individuals.entries[individual.index()].known))
      types = classUnion(types, taxonomy.equivalents(name));
    if (types.empty()) types = classes.entries.back().known;
    realization.individuals.push_back({entity(kb.individuals[individual]), this->classes(kb, types)});
    if (types.empty()) realization.individuals.back().classes.push_back(entity(thing(terms_)));
  }
  return realization;
}

Instances Presenter::instances(const KnowledgeBase& kb, const Memberships& individuals,
                               ConceptName name) const {
  Instances instances{survey(kb, individuals, kb.individuals), {}};
  if (instances.answer != Answer::Yes) return instances;
  for (const Individual individual : inOrder(terms_, kb.individuals, Kind::NamedIndividual)) {
    if (!name.valid() || containsSorted(individuals.entries[individual.index()].known, name))
      instances.individuals.push_back(entity(kb.individuals[individual]));
  }
  return instances;
}

}  // namespace starframe::api
