// Call a class idle if it occurs only in axioms between class names. The outline is the ontology without most
// idle classes, and the hierarchy is the transitive closure of the outline's and the stated one.
//
// A class is left out only if it has at most one nearest kept class H above it, and at most one, L, below it.
// Any model of the outline extends to the ontology when each such class is read as its L, or as empty. So the
// kept classes are ordered as in the outline, and are below the class only if they are below L. And any
// member of H may be put in the class and its idle superclasses, so nothing else is above it but what is
// above H.
#include "questions/classify/outline.hpp"

#include "questions/classify/survey.hpp"
#include "questions/classify/taxonomy.hpp"
#include "questions/tuning.hpp"
#include "syntax/term_tools.hpp"

namespace starframe {
namespace {

class Outliner {
 public:
  Outliner(PreparedOntology& prepared, const Job& job)
      : whole_(prepared.ontology()),
        terms_(*whole_.terms),
        classes_(prepared.kb(job.budget).classes),
        names_(prepared.names(job.budget)),
        job_(job),
        outline_(withAxioms(whole_, {})) {}

  std::optional<Outlined> run(bool withTypes) {
    for (const Axiom& axiom : whole_.axioms) sort(axiom);
    stated_ = graphOf(classes_.size(), subsumptions_, job_.budget);
    keepUsedClasses();
    keepMeets();
    keepJoins();
    PreparedOntology prepared(outline_);
    const Memberships& found = classify(prepared, job_);
    if (found.verdict != Verdict::Consistent) return std::nullopt;
    addSubsumptions(graphOf(found.entries), prepared.kb(job_.budget));
    Outlined outlined{graphOf(classes_.size(), std::move(subsumptions_), job_.budget), {}};
    if (!withTypes) return outlined;
    const Memberships& individuals = realize(prepared, job_);
    if (individuals.verdict != Verdict::Consistent) return std::nullopt;
    addTypes(prepared.kb(job_.budget), found, individuals, outlined);
    return outlined;
  }

 private:
  // An individual is in a class that was left out only if it is in that class's L, which is more specific.
  void addTypes(const KnowledgeBase& outline, const Memberships& classes, const Memberships& individuals,
                Outlined& outlined) const {
    Taxonomy taxonomy(classes.entries);
    for (const Individual individual : outline.individuals.ids()) {
      const Term term = outline.individuals[individual];
      if (!term.valid() || terms_.kind(term) != Kind::NamedIndividual) continue;
      std::vector<ClassNode> nodes;
      for (const ConceptName own : taxonomy.mostSpecific(individuals.entries[individual.index()].known))
        nodes.push_back(outlined.graph.nodeOf[names_.classOf(outline.classes[own])]);
      if (nodes.empty()) nodes.push_back(outlined.graph.top);
      outlined.types.emplace_back(term, std::move(nodes));
    }
  }

  void sort(const Axiom& axiom) {
    const Kind kind = terms_.kind(axiom.term);
    const auto sides = terms_.arguments(axiom.term);
    const bool amongNames =
        std::ranges::all_of(sides, [&](Term side) { return names_.classOf(side).valid(); });
    if (!amongNames ||
        (kind != Kind::SubClassOf && kind != Kind::EquivalentClasses && kind != Kind::Declaration))
      return outline_.axioms.push_back(axiom);
    for (std::size_t i = 0; i < (kind == Kind::SubClassOf ? 1 : sides.size()); ++i) {
      subsumptions_.emplace_back(names_.classOf(sides[i]).index(),
                                 names_.classOf(sides[(i + 1) % sides.size()]).index());
    }
  }

  void state(Kind kind, ConceptName sub, ConceptName super) {
    outline_.axioms.push_back({terms_.make(kind, {classes_[sub], classes_[super]}), {}, {}});
  }

  void keepUsedClasses() {
    members_.resize(stated_.parents.size());
    kept_.resize(stated_.parents.size());
    for (const ConceptName name : classes_.ids()) members_[stated_.nodeOf[name]] = name;
    for (const Term term : subterms(outline_)) {
      const ConceptName name = names_.classOf(term);
      if (!name.valid()) continue;
      const ClassNode node = stated_.nodeOf[name];
      kept_[node] = true;
      if (members_[node] != name) state(Kind::EquivalentClasses, name, members_[node]);
    }
  }

  // Takes `other` for the one nearest kept node of `node` on some side, or else keeps `node`.
  void meet(ClassNode node, ClassNode& nearest, ClassNode other) {
    if (!other.valid()) return;
    if (nearest.valid() && nearest != other) kept_[node] = true;
    nearest = other;
  }

  void keepMeets() {
    IdVector<ClassNode, ClassNode> above(kept_.size());
    for (const ClassNode node : kept_.ids()) {
      for (const ClassNode parent : stated_.parents[node]) meet(node, above[node], above[parent]);
      if (kept_[node]) above[node] = node;
    }
  }

  // Also states the order of the kept nodes. A node that is kept only now has nothing but stated
  // consequences, so it does no harm to have two such above a class.
  void keepJoins() {
    IdVector<ClassNode, ClassNode> below(kept_.size());
    for (std::size_t i = kept_.size(); i-- > 0;) {
      const ClassNode node(i);
      if (kept_[node]) below[node] = node;
      for (const ClassNode parent : stated_.parents[node]) {
        if (parent != stated_.top) meet(parent, below[parent], below[node]);
      }
    }
    for (const ClassNode node : kept_.ids()) {
      for (const ClassNode parent : stated_.parents[node]) {
        if (kept_[parent] && below[node].valid())
          state(Kind::SubClassOf, members_[below[node]], members_[parent]);
      }
    }
  }

  void addSubsumptions(const ClassGraph& found, const KnowledgeBase& outline) {
    IdVector<ClassNode, std::size_t> vertices(found.parents.size(), SIZE_MAX);
    vertices[found.top] = classes_.size();
    vertices[found.bottom] = classes_.size() + 1;
    for (const ConceptName own : outline.classes.ids()) {
      const std::size_t name = names_.classOf(outline.classes[own]).index();
      std::size_t& vertex = vertices[found.nodeOf[own]];
      if (vertex == SIZE_MAX) vertex = name;
      subsumptions_.insert(subsumptions_.end(), {{name, vertex}, {vertex, name}});
    }
    for (const ClassNode node : vertices.ids()) {
      for (const ClassNode parent : found.parents[node])
        subsumptions_.emplace_back(vertices[node], vertices[parent]);
    }
  }

  const Ontology& whole_;
  Terms& terms_;
  const IdVector<ConceptName, Term>& classes_;
  const NameIndex& names_;
  const Job& job_;
  Ontology outline_;
  Arcs subsumptions_;
  ClassGraph stated_;
  IdVector<ClassNode, ConceptName> members_;  // one of each
  IdVector<ClassNode, bool> kept_;
};

bool hasDeepHierarchy(const KnowledgeBase& kb) {
  const Concepts& concepts = kb.concepts;
  Arcs arcs;
  const auto include = [&](Concept sub, Concept super) {
    if (concepts.kind(sub) == ConceptKind::Name && concepts.kind(super) == ConceptKind::Name)
      arcs.emplace_back(concepts.nameOf(sub).index(), concepts.nameOf(super).index());
  };
  for (const auto& [sub, super] : kb.inclusions) include(sub, super);
  for (const auto& [a, b] : kb.equivalences) {
    include(a, b);
    include(b, a);
  }
  const std::vector<std::size_t> component = strongComponents(kb.classes.size(), arcs);
  std::vector<std::size_t> sizes(component.size());
  for (const std::size_t own : component) ++sizes[own];
  for (auto& [sub, super] : arcs) std::tie(sub, super) = std::pair(component[sub], component[super]);
  std::ranges::sort(arcs);
  std::vector<std::size_t> depths = sizes;
  for (const auto& [sub, super] : arcs) {
    if (sub != super) depths[sub] = std::max(depths[sub], sizes[sub] + depths[super]);
  }
  std::size_t total = 0;
  for (const std::size_t own : component) total += depths[own];
  return total > tuning::outline::kAffordableDepth * component.size();
}

}  // namespace

std::optional<Outlined> outlineIfDeep(PreparedOntology& prepared, const Job& job, bool withTypes) {
  if (prepared.classes().verdict != Verdict::Unknown || !hasDeepHierarchy(prepared.kb(job.budget)))
    return std::nullopt;
  return classifyByOutline(prepared, job, withTypes);
}

std::optional<Outlined> classifyByOutline(PreparedOntology& prepared, const Job& job, bool withTypes) {
  return Outliner(prepared, job).run(withTypes);
}

}  // namespace starframe
