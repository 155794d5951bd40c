// Hierarchies, unsatisfiable classes and instances as public results.
#include "api/presenter.hpp"
#include "questions/classify/root_causes.hpp"
#include "questions/classify/taxonomy.hpp"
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

std::vector<Entity> Presenter::classes(const IdVector<ConceptName, Term>& all, const ClassSet& names) const {
  std::vector<Term> terms;
  for (const ConceptName name : names) terms.push_back(all[name]);
  return entities(std::move(terms));
}

template <class Handle>
Survey Presenter::survey(const IdVector<ConceptName, Term>& candidates, const Memberships& found,
                         const IdVector<Handle, Term>& subjects, Term top) const {
  Survey survey{resultOf(found.verdict, Verdict::Consistent,
                         found.verdict == Verdict::Unknown ? found.reason : StopReason()),
                {}};
  for (std::size_t i = 0; i < found.entries.size(); ++i) {
    if (found.entries[i].settled()) continue;
    const Entity subject = entity(i < subjects.size() ? subjects[Handle(i)]
                                  : top.valid()       ? top
                                                      : thing(terms_));
    if (found.entries[i].state == Membership::State::Open) survey.open.push_back({subject, std::nullopt});
    for (Entity& candidate : classes(candidates, found.entries[i].undecided))
      survey.open.push_back({subject, std::move(candidate)});
  }
  return survey;
}

Hierarchy Presenter::hierarchy(const KnowledgeBase& kb, const Memberships& classes) const {
  return hierarchy(kb.classes, inOrder(terms_, kb.classes, Kind::Class), classes, thing(terms_),
                   nothing(terms_));
}

Hierarchy Presenter::hierarchy(const IdVector<ConceptName, Term>& terms, std::span<const ConceptName> names,
                               const Memberships& found, Term top, Term bottom) const {
  Hierarchy hierarchy{survey(terms, found, terms, top), {}};
  if (hierarchy.answer == Answer::Yes)
    hierarchy.nodes = nodes(terms, names, graphOf(found.entries), top, bottom);
  return hierarchy;
}

Hierarchy Presenter::hierarchy(const KnowledgeBase& kb, const ClassGraph& graph) const {
  return {{resultOf(Verdict::Consistent, Verdict::Consistent, {}), {}},
          nodes(kb.classes, inOrder(terms_, kb.classes, Kind::Class), graph, thing(terms_), nothing(terms_))};
}

std::vector<Hierarchy::Node> Presenter::nodes(const IdVector<ConceptName, Term>& terms,
                                              std::span<const ConceptName> names, const ClassGraph& graph,
                                              Term top, Term bottom) const {
  std::vector<Hierarchy::Node> nodes;
  nodes.reserve(graph.parents.size());
  nodes.push_back({{entity(top)}, {}, {}});
  nodes.push_back({{entity(bottom)}, {}, {}});
  IdVector<ClassNode, std::size_t> positions(graph.parents.size(), SIZE_MAX);
  positions[graph.top] = Hierarchy::kTop;
  positions[graph.bottom] = Hierarchy::kBottom;
  std::vector<ClassNode> others;
  for (const ConceptName name : names) {
    const ClassNode node = graph.nodeOf[name];
    if (positions[node] == SIZE_MAX) {
      positions[node] = nodes.size();
      nodes.emplace_back();
      others.push_back(node);
    }
    nodes[positions[node]].classes.push_back(entity(terms[name]));
  }
  for (const ClassNode node : others) {
    std::vector<std::size_t>& parents = nodes[positions[node]].parents;
    for (const ClassNode parent : graph.parents[node]) parents.push_back(positions[parent]);
    std::ranges::sort(parents);
    for (const std::size_t parent : parents) nodes[parent].children.push_back(positions[node]);
  }
  return nodes;
}

Coherence Presenter::coherence(const KnowledgeBase& kb, const Memberships& classes) const {
  Coherence coherence{survey(kb.classes, classes, kb.classes), Answer::Yes, {}};
  if (classes.entries.empty()) {
    coherence.consistent = coherence.answer;
    return coherence;
  }
  for (const auto& [name, causes] : rootCauses(kb, classes.entries))
    coherence.unsatisfiable.push_back({entity(kb.classes[name]), this->classes(kb.classes, causes)});
  if (!coherence.unsatisfiable.empty()) coherence.answer = Answer::No;
  return coherence;
}

Realization Presenter::realization(const KnowledgeBase& kb, const Memberships& classes,
                                   const Memberships& individuals) const {
  if (classes.verdict != Verdict::Consistent) return {survey(kb.classes, classes, kb.classes), {}};
  Realization realization{survey(kb.classes, individuals, kb.individuals), {}};
  if (realization.answer != Answer::Yes) return realization;
  Taxonomy taxonomy(classes.entries);
  for (const Individual individual : inOrder(terms_, kb.individuals, Kind::NamedIndividual)) {
    ClassSet types =
        taxonomy.withEquivalents(taxonomy.mostSpecific(individuals.entries[individual.index()].known));
    if (types.empty()) types = classes.entries.back().known;
    realization.individuals.push_back({entity(kb.individuals[individual]), this->classes(kb.classes, types)});
    if (types.empty()) realization.individuals.back().classes.push_back(entity(thing(terms_)));
  }
  return realization;
}

Realization Presenter::realization(const KnowledgeBase& kb, Outlined outlined) const {
  Realization realization{{resultOf(Verdict::Consistent, Verdict::Consistent, {}), {}}, {}};
  IdVector<ClassNode, ClassSet> members(outlined.graph.parents.size());
  for (const ConceptName name : kb.classes.ids()) members[outlined.graph.nodeOf[name]].push_back(name);
  std::ranges::sort(outlined.types, {}, [&](const auto& entry) { return terms_.text(entry.first); });
  for (const auto& [individual, nodes] : outlined.types) {
    ClassSet types;
    for (const ClassNode node : nodes) types.insert(types.end(), members[node].begin(), members[node].end());
    realization.individuals.push_back({entity(individual), classes(kb.classes, types)});
    if (types.empty()) realization.individuals.back().classes.push_back(entity(thing(terms_)));
  }
  return realization;
}

}  // namespace starframe::api
