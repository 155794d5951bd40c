#include "explain/loop_circles.hpp"

#include "explain/loop_graph.hpp"
#include "explain/tuning.hpp"
#include "questions/classify/survey.hpp"
#include "questions/query/certain.hpp"
#include "questions/query/facts.hpp"
#include "saturate/inspection.hpp"
#include "syntax/normalise.hpp"
#include "syntax/term_tools.hpp"

namespace starframe {
namespace {

// `classes` has those of each vertex, if the vertices are classes.
std::vector<Circle> circlesOfPaths(LoopGraph& graph, const std::vector<ClassSet>& classes, const RoleBox& box,
                                   const RoleTable& roles, std::span<const Term> paths,
                                   const Budget& budget) {
  graph.prune();
  std::vector<Circle> circles;
  for (const Term path : paths) {
    for (VertexCircle& circle : circlesIn(graph, box, roles.role(path), budget)) {
      std::vector<std::size_t>& vertices = circle.members;
      // The loop of a most specific class is the shortest to explain.
      if (!classes.empty())
        std::ranges::stable_sort(vertices, std::greater(),
                                 [&](std::size_t vertex) { return classes[vertex].size(); });
      circles.push_back({path, {}});
      for (const std::size_t vertex : vertices) circles.back().groups.push_back(graph.names[vertex]);
      for (const std::size_t vertex : circle.passed) circles.back().passed.push_back(graph.names[vertex][0]);
      sortUnique(circles.back().passed);
    }
  }
  return circles;
}

bool mayLieOnAny(const RoleTable& roles, Role step, std::span<const Term> paths) {
  return std::ranges::any_of(paths, [&](Term path) { return mayLieOn(roles.box(), step, roles.role(path)); });
}

// In place of a certain part that is not whole: all entailed edges of the properties that the paths may run
// along. That takes longer, but any method can find them.
Frame entailedEdges(PreparedOntology& prepared, const RoleTable& roles, std::span<const Term> paths,
                    const Job& job) {
  Terms& terms = *prepared.ontology().terms;
  std::vector<FactTable::Property> properties{{FactTable::Relation::Same, {}}};
  for (const Term property : signature(prepared.ontology(), Kind::ObjectProperty)) {
    const Role role = roles.role(property);
    if (role.valid() && (mayLieOnAny(roles, role, paths) || mayLieOnAny(roles, inverse(role), paths)))
      properties.push_back({FactTable::Relation::Object, property});
  }
  const std::vector<Term> individuals = signature(prepared.ontology(), Kind::NamedIndividual);
  FactTable table(prepared.kb(job.budget), terms, individuals, individuals, properties);
  const FoundFacts found = findFacts(prepared, table, job);
  if (found.verdict != Verdict::Consistent) throw Interrupted(found.reason);
  std::vector<Term> facts;
  for (const Triple fact : found.entailed) {
    const Term subject = table.individuals()[fact.subject];
    const Term object = table.individuals()[fact.object];
    facts.push_back(fact.property == 0 ? terms.make(Kind::SameIndividual, {subject, object})
                                       : terms.make(Kind::ObjectPropertyAssertion,
                                                    {properties[fact.property].term, subject, object}));
  }
  return assertedFrame(prepared.extendedBy(facts));
}

// Two fresh classes for ∃S.F, with ∃S.F ⊑ holder and witness ⊑ F.
struct NamedRestriction {
  Role role;
  Term holder;
  Term witness;
};

std::vector<NamedRestriction> nameRestrictions(Ontology& ontology, const RoleTable& roles,
                                               std::span<const Term> paths, const Budget& budget) {
  Terms& terms = *ontology.terms;
  std::vector<std::pair<Role, Term>> ranges;
  for (const Axiom& axiom : ontology.axioms) {
    const Kind kind = terms.kind(axiom.term);
    if (kind != Kind::ObjectPropertyRange && kind != Kind::ObjectPropertyDomain) continue;
    const Role role = roles.role(terms.argument(axiom.term, 0));
    ranges.emplace_back(kind == Kind::ObjectPropertyRange ? role : inverse(role),
                        terms.argument(axiom.term, 1));
  }
  const auto state = [&](Kind kind, std::initializer_list<Term> arguments) {
    ontology.axioms.push_back({terms.make(kind, arguments), {}, {}});
  };
  std::map<Role, bool> relevant;
  std::vector<NamedRestriction> restrictions;
  for (const Term term : subterms(ontology)) {
    budget.check();
    const Kind kind = terms.kind(term);
    const bool counts = kind == Kind::ObjectMinCardinality || kind == Kind::ObjectExactCardinality;
    if (!counts && kind != Kind::ObjectSomeValuesFrom) continue;
    const auto parts = terms.arguments(term).subspan(counts ? 1 : 0);
    const Role role = roles.role(parts[0]);
    if (!relevant.contains(role)) relevant[role] = mayLieOnAny(roles, role, paths);
    if (!relevant[role]) continue;
    const Term filler = parts.size() > 1 ? parts[1] : thing(terms);
    const NamedRestriction named{role, freshLeaf(terms, Kind::Class), freshLeaf(terms, Kind::Class)};
    state(Kind::SubClassOf, {terms.make(Kind::ObjectSomeValuesFrom, {parts[0], filler}), named.holder});
    state(Kind::SubClassOf, {named.witness, filler});
    for (const Term name : {named.holder, named.witness}) state(Kind::Declaration, {name});
    for (const auto& [ranged, range] : ranges) {
      if (roles.box().isSubRole(role, ranged)) state(Kind::SubClassOf, {named.witness, range});
    }
    restrictions.push_back(named);
  }
  return restrictions;
}

}  // namespace

std::vector<Circle> circlesOfIndividuals(PreparedOntology& prepared, std::span<const Term> paths,
                                         const Job& job) {
  if (prepared.kb(job.budget).individuals.empty()) return {};
  const Ticks effort =
      tuning::loops::kLeastEffort + tuning::loops::kEffortForAnAxiom * prepared.ontology().axioms.size();
  const CertainPart certain(prepared, paths, effort, job);
  const RoleTable& roles = certain.roles();
  const Frame frame = certain.stop().empty() ? certain.frame() : entailedEdges(prepared, roles, paths, job);
  LoopGraph graph;
  for (const Element& element : frame.elements) graph.names.push_back(element.individuals);
  for (const Link& link : frame.links) {
    job.budget.check();
    const Role role = roles.role(link.forward[0]);
    if (!role.valid()) continue;
    graph.steps.push_back({link.from.index(), link.to.index(), roles.box().superRoles(role)});
    graph.steps.push_back({link.to.index(), link.from.index(), roles.box().superRoles(inverse(role))});
  }
  return circlesOfPaths(graph, {}, roles.box(), roles, paths, job.budget);
}

SaturatedCircles::SaturatedCircles(const Ontology& ontology, std::span<const Term> paths,
                                   const Budget& budget)
    : paths_(paths),
      ontology_(mentioning(ontology, paths)),
      roles_(ontology_),
      kb_(normalise(ontology_, budget)),
      rules_(compileHornRules(kb_, featuresOf(kb_).nominals, budget)),
      contexts_(kb_, rules_, budget_) {}

std::vector<Circle> SaturatedCircles::shallow(const Budget& budget) {
  budget_.follow(&budget);
  contexts_.pullConsequences(true);
  return circles(budget);
}

std::vector<Circle> SaturatedCircles::all(const Budget& budget) {
  budget_.follow(&budget);
  contexts_.saturate(true);
  const Inspection inspection = inspect(kb_, rules_, contexts_, budget);
  whole_ = kb_.rules.empty();
  for (const ConceptName name : kb_.classes.ids())
    whole_ = whole_ && !inspection.doubtful[ContextId(HornRules::atomOf(name).index())];
  return circles(budget);
}

std::vector<Circle> SaturatedCircles::circles(const Budget& budget) const {
  const std::size_t first = HornRules::atomOf(ConceptName(0)).index();
  LoopGraph graph{std::vector<std::vector<Term>>(contexts_.size()), {}, {}};
  for (const ConceptName name : kb_.classes.ids()) graph.names[first + name.index()] = {kb_.classes[name]};
  std::vector<ClassSet> classes(contexts_.size());
  for (const ContextId id : IdRange<ContextId>(contexts_.size())) {
    budget.check();
    const Context& context = contexts_[id];
    if (context.unsatisfiable || context.individual) continue;
    for (const Atom atom : context.label) {
      if (atom.index() >= first && atom.index() < first + kb_.classes.size())
        classes[id.index()].emplace_back(atom.index() - first);
    }
    for (const Context::Successor& successor : context.successors)
      graph.steps.push_back({id.index(), successor.target.index(), successor.edge->roles});
  }
  graph.include(classes, first, budget);
  return circlesOfPaths(graph, classes, kb_.roles, roles_, paths_, budget);
}

std::vector<Circle> circlesByClassification(const Ontology& ontology, std::span<const Term> paths,
                                            const Job& job) {
  const Ontology mentioned = mentioning(ontology, paths);
  const RoleTable roles(mentioned);
  Ontology extended = mentioned;
  const std::vector<NamedRestriction> restrictions = nameRestrictions(extended, roles, paths, job.budget);
  if (restrictions.empty()) return {};
  PreparedOntology prepared(extended);
  const Memberships& found = classify(prepared, job);
  if (found.verdict != Verdict::Consistent) throw Interrupted(found.reason);
  const KnowledgeBase& kb = prepared.kb(job.budget);
  const NameIndex& names = prepared.names(job.budget);

  LoopGraph graph;
  std::vector<ClassSet> classes;
  for (const ConceptName name : kb.classes.ids()) {
    const Membership& entry = found.entries[name.index()];
    classes.push_back(entry.state == Membership::State::Unsatisfiable ? ClassSet() : entry.known);
    graph.names.emplace_back();
    if (!isFreshLeaf(*ontology.terms, kb.classes[name])) graph.names.back().push_back(kb.classes[name]);
  }
  graph.include(classes, 0, job.budget);
  for (const auto& [role, holder, witness] : restrictions)
    graph.steps.push_back(
        {names.classOf(holder).index(), names.classOf(witness).index(), roles.box().superRoles(role)});
  return circlesOfPaths(graph, classes, roles.box(), roles, paths, job.budget);
}

}  // namespace starframe
