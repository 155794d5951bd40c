// Keys, which speak of named individuals only, and so of the core.
//
//   a and b are named, in the key's class, and share a value of each of its properties  ⟹  a = b
//
// The instances that a core breaks become clauses. A data value is one that the data solver would choose, so
// the clause lets an element avoid it instead. "Avoids this value" is an atom of the element beyond those of
// the theory, numbered after its concept.
#include <map>

#include "frame/forest/core_solver.hpp"

namespace starframe {

class CoreSolver::KeyChecker {
 public:
  KeyChecker(CoreSolver& solver, Core& core)
      : solver_(solver),
        kb_(solver.kb_),
        theory_(solver.theory_),
        values_(*solver.keyValues_),
        core_(core),
        names_(core.element.size()) {
    for (const Individual individual : kb_.individuals.ids()) {
      const Term term = kb_.individuals[individual];
      Individual& name = names_[core.element[individual]];
      if (!name.valid() && term.valid() && kb_.terms->kind(term) == starframe::Kind::NamedIndividual)
        name = individual;
    }
  }

  std::vector<Clause> run() {
    for (const Individual element : names_.ids()) {
      if (core_.isElement(element)) checkData(element);
    }
    for (std::size_t key = 0; key < kb_.keys.size() && lemmas_.empty(); ++key) checkKey(key);
    if (!lemmas_.empty()) return std::move(lemmas_);
    for (const auto& [element, restrictions] : restrictions_)
      core_.data[element] = values_.solver.values(restrictions, element.index());
    for (std::vector<Atom>& label : core_.labels)
      std::erase_if(label, [&](Atom atom) { return atom.index() >= theory_.atoms.size(); });
    return {};
  }

 private:
  // A value of one property, and literals of which one holds unless the element has it.
  struct Value {
    std::uint32_t id;  // an element, or the concept of those that have the data value
    Clause unless;
  };

  Atom atomFor(Concept restriction) const { return Atom(theory_.atoms.size() + restriction.index()); }
  Concept restrictionOf(Atom atom) const {
    if (atom.index() >= theory_.atoms.size()) return Concept(atom.index() - theory_.atoms.size());
    return theory_.is(holds(atom), Theory::AtomKind::Data) ? Concept(theory_.atoms[atom].index) : Concept();
  }

  void checkData(Individual element) {
    solver_.budget_.check();
    std::vector<Concept> restrictions;
    for (const Atom atom : core_.labels[element]) {
      if (restrictionOf(atom).valid()) restrictions.push_back(restrictionOf(atom));
    }
    if (restrictions.empty()) return;
    const auto conflict = values_.solver.conflict(restrictions);
    restrictions_[element] = std::move(restrictions);
    if (!conflict) return;
    Clause& lemma = lemmas_.emplace_back();
    for (const Atom atom : core_.labels[element]) {
      if (std::ranges::count(*conflict, restrictionOf(atom)) > 0)
        lemma.push_back(solver_.member(element, fails(atom)));
    }
  }

  std::vector<Value> neighbours(Individual element, Role role,
                                const std::unordered_map<Atom, Individual>& markers) {
    std::vector<Value> found;
    const auto add = [&](Individual reached, Lit reaches) {
      const Individual name = names_[core_.element[reached]];
      if (name.valid())
        found.push_back({core_.element[reached].index(), {~reaches, ~solver_.equal(reached, name)}});
    };
    for (const Core::Edge& edge : core_.edgesOf(element, role))
      add(edge.to, solver_.edge(role, element, edge.to));
    for (const Atom atom : core_.labels[element]) {
      if (const auto marker = markers.find(atom); marker != markers.end())
        add(marker->second, solver_.member(element, holds(atom)));
    }
    return found;
  }

  std::vector<Value> dataValues(Individual element, DataRole role) {
    std::vector<Value> found;
    const auto own = restrictions_.find(element);
    const std::span<const Concept> restrictions =
        own == restrictions_.end() ? std::span<const Concept>() : own->second;
    for (const DataRange value : values_.solver.fillers(restrictions, role, element.index())) {
      const Concept has = values_.concepts.dataAtLeast(1, role, value);
      found.push_back({has.index(), {solver_.member(element, holds(atomFor(negate(has))))}});
    }
    return found;
  }

  // Each way to pick a value for every property, with the premises of the rule for this element.
  std::map<std::vector<std::uint32_t>, Clause> tuplesOf(std::size_t key, Individual element) {
    std::map<std::vector<std::uint32_t>, Clause> tuples{
        {{}, {solver_.member(element, theory_.keys[key].outside), ~solver_.equal(element, names_[element])}}};
    const auto extend = [&](const std::vector<Value>& values) {
      std::map<std::vector<std::uint32_t>, Clause> longer;
      for (const auto& [ids, premises] : tuples) {
        solver_.budget_.check();
        for (const Value& value : values) {
          std::vector<std::uint32_t> tuple = ids;
          tuple.push_back(value.id);
          Clause& clause = longer[tuple] = premises;
          clause.insert(clause.end(), value.unless.begin(), value.unless.end());
        }
      }
      tuples = std::move(longer);
    };
    for (std::size_t i = 0; i < kb_.keys[key].roles.size(); ++i)
      extend(neighbours(element, kb_.keys[key].roles[i], theory_.keys[key].markers[i]));
    for (const DataRole role : kb_.keys[key].dataRoles) extend(dataValues(element, role));
    return tuples;
  }

  void checkKey(std::size_t key) {
    std::map<std::vector<std::uint32_t>, std::pair<Individual, Clause>> holders;
    for (const Individual element : names_.ids()) {
      if (!names_[element].valid() || satisfies(core_.labels[element], theory_.keys[key].outside)) continue;
      for (const auto& [tuple, premises] : tuplesOf(key, element)) {
        const auto [holder, isFirst] = holders.try_emplace(tuple, element, premises);
        if (isFirst) continue;
        Clause& lemma = lemmas_.emplace_back(premises);
        lemma.insert(lemma.end(), holder->second.second.begin(), holder->second.second.end());
        lemma.push_back(solver_.equal(holder->second.first, element));
      }
    }
  }

  CoreSolver& solver_;
  const KnowledgeBase& kb_;
  const Theory& theory_;
  KeyValues& values_;
  Core& core_;
  IdVector<Individual, Individual> names_;  // of each element, one that is a named individual
  std::unordered_map<Individual, std::vector<Concept>> restrictions_;
  std::vector<Clause> lemmas_;
};

std::vector<Clause> CoreSolver::brokenKeys(Core& core) {
  if (kb_.keys.empty()) return {};
  if (!keyValues_) keyValues_ = std::make_unique<KeyValues>(kb_, theory_.concepts, budget_);
  return KeyChecker(*this, core).run();
}

}  // namespace starframe
