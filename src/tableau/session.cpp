#include "tableau/session.hpp"

#include <unordered_map>

#include "support/errors.hpp"
#include "tableau/search.hpp"
#include "tableau/tuning.hpp"

namespace starframe {
namespace {

// The node that `id` is in every model.
tableau::NodeId certainlyEqual(const tableau::Forest& forest, tableau::NodeId id) {
  while (!forest[id].alive() && forest[forest[id].state.merge].level == 0)
    id = tableau::NodeId(forest[forest[id].state.merge].other);
  return id;
}

// What is derived of a node after it was merged by choice is not certain of the node itself. A lazy name that
// the node has not decided is possible wherever its trigger is.
ElementNames namesAt(const tableau::Forest& forest, tableau::NodeId id) {
  const tableau::Rules& rules = forest.rules();
  ElementNames names;
  const tableau::Node& inModel = forest[forest.representative(id)];
  for (const Concept c : inModel.label) {
    if (const ConceptName name = rules.nameOf(c); name.valid()) names.possible.push_back(name);
    for (const Concept lazy : rules.lazyNames(c)) {
      if (!inModel.table.find(negate(lazy)).valid()) names.possible.push_back(rules.nameOf(lazy));
    }
  }
  const tableau::Node& own = forest[certainlyEqual(forest, id)];
  for (const Concept c : own.label) {
    const ConceptName name = rules.nameOf(c);
    if (name.valid() && forest[own.table.find(c)].level == 0) names.certain.push_back(name);
  }
  std::ranges::sort(names.certain);
  sortUnique(names.possible);
  std::erase_if(names.possible, [&](ConceptName name) { return containsSorted(names.certain, name); });
  return names;
}

// Takes in what another model says.
void refine(const tableau::Forest& forest, std::span<const Individual> individuals,
            std::vector<ElementNames>& names) {
  for (std::size_t i = 0; i < individuals.size(); ++i) {
    if (names[i].possible.empty()) continue;
    forest.budget().check();
    const ElementNames now = namesAt(forest, forest.nodeOf(individuals[i]));
    names[i].certain.insert(names[i].certain.end(), now.certain.begin(), now.certain.end());
    sortUnique(names[i].certain);
    std::erase_if(names[i].possible, [&](ConceptName name) { return !containsSorted(now.possible, name); });
  }
}

// KB, a: ¬A ⊢ ⊥  ⟹  a: A
// Tries that for so many steps on each open name, and returns how many it has proved.
std::size_t proveNearby(tableau::Search& search, std::span<const Individual> individuals,
                        std::vector<ElementNames>& names, std::uint64_t steps) {
  std::size_t proved = 0;
  for (std::size_t i = 0; i < individuals.size(); ++i) {
    for (const ConceptName name : std::exchange(names[i].possible, {})) {
      const ConceptAssertion denial{individuals[i], negate(search.forest().rules().conceptOf(name))};
      const bool entailed = search.refutesWithin(denial, steps);
      (entailed ? names[i].certain : names[i].possible).push_back(name);
      proved += entailed ? 1 : 0;
    }
    std::ranges::sort(names[i].certain);
  }
  return proved;
}

// A test of one individual may redo the forest of all. So while many names are open, look for whole models
// that avoid them. A wish that a neighbour refutes much later undoes all the work in between. If that gets
// costly, such names are proved one by one first, with more steps each time, for as long as that helps.
void narrow(tableau::Search& search, std::span<const Individual> individuals,
            std::vector<ElementNames>& names) {
  const tableau::Forest& forest = search.forest();
  std::uint64_t patience = tuning::session::kPatience * search.steps();
  std::uint64_t reach = tuning::session::kStepsNearby;
  for (std::size_t round = 0, before = SIZE_MAX; individuals.size() > 1; ++round) {
    std::vector<ConceptAssertion> wishes;
    for (std::size_t i = 0; i < individuals.size(); ++i) {
      // Wishes can exclude each other, so another comes first in each round.
      const std::vector<ConceptName>& open = names[i].possible;
      for (std::size_t j = 0; j < open.size(); ++j)
        wishes.push_back({individuals[i], negate(forest.rules().conceptOf(open[(j + round) % open.size()]))});
    }
    if (wishes.size() + tuning::session::kFew > before || wishes.size() < tuning::session::kFew) return;
    const bool found = search.retest(wishes, patience);
    if (found) {
      before = wishes.size();
      refine(forest, individuals, names);
    } else {
      const std::size_t proved = proveNearby(search, individuals, names, reach);
      patience = proved < tuning::session::kFew ? tableau::Search::kNoLimit : 2 * patience;
      reach *= 2;
    }
  }
}

}  // namespace

CompiledKnowledgeBase::CompiledKnowledgeBase(const KnowledgeBase& kb, const Budget& budget, Reading reading)
    : rules_(std::make_unique<tableau::Rules>(
          kb, reading == Reading::Names ? tableau::Purpose::Names : tableau::Purpose::Verdict, budget)) {}
CompiledKnowledgeBase::~CompiledKnowledgeBase() = default;

Concept CompiledKnowledgeBase::conceptOf(ConceptName name) const { return rules_->conceptOf(name); }

Concepts& CompiledKnowledgeBase::concepts() { return rules_->signature(); }
Concept CompiledKnowledgeBase::freshName() { return rules_->signature().freshName(); }
void CompiledKnowledgeBase::compileNewConcepts() { rules_->compileNewConcepts(); }

Tester::Tester(const CompiledKnowledgeBase& compiled, const Budget& budget, Statistics& statistics)
    : search_(std::make_unique<tableau::Search>(*compiled.rules_, budget, statistics)) {}
Tester::~Tester() = default;

void Tester::report() { search_->report(); }

bool Tester::takeEndless() { return search_->takeEndless(); }

bool Tester::admits(const Assumptions& assumptions, bool needsAssertions) {
  return search_->test(assumptions.members, needsAssertions, assumptions.edges);
}

bool Tester::consistent(std::span<const ConceptAssertion> extra) { return search_->test(extra, true); }

std::optional<std::vector<ElementNames>> Tester::namesOf(std::span<const Individual> individuals,
                                                         std::span<const ConceptAssertion> extra) {
  const tableau::Forest& forest = search_->forest();
  std::vector<ConceptAssertion> assumptions(extra.begin(), extra.end());
  const bool several = individuals.size() > 1;
  if (individuals.size() == 1) assumptions.push_back({individuals[0], forest.rules().probe()});
  const bool consistent = search_->test(assumptions, true);
  if (!consistent) return std::nullopt;

  std::vector<Individual> distinct;
  std::vector<ElementNames> names;
  std::vector<std::size_t> positions;
  std::unordered_map<tableau::NodeId, std::size_t> ofNode;
  for (const Individual individual : individuals) {
    forest.budget().check();
    const auto [entry, isNew] =
        ofNode.try_emplace(certainlyEqual(forest, forest.nodeOf(individual)), names.size());
    positions.push_back(entry->second);
    if (!isNew) continue;
    distinct.push_back(individual);
    names.push_back(namesAt(forest, entry->first));
    names.back().equal = individual;
  }
  // To avoid a lazy name, one individual may put many others in further classes, as by merging two of its
  // neighbours. So the first model decides none, and rules those classes out.
  for (std::size_t i = 0; several && i < distinct.size(); ++i) {
    if (!names[i].possible.empty()) assumptions.push_back({distinct[i], forest.rules().probe()});
  }
  if (several && assumptions.size() > extra.size()) {
    const bool decided = search_->test(assumptions, true);
    if (!decided) throw InternalError("the tableau refuted what it had found a model of");
    refine(forest, distinct, names);
    narrow(*search_, distinct, names);
  }
  std::vector<ElementNames> all;
  all.reserve(individuals.size());
  for (const std::size_t position : positions) all.push_back(names[position]);
  return all;
}

std::optional<ElementNames> Tester::namesOf(std::span<const Concept> conjuncts) {
  std::vector<ConceptAssertion> assumptions;
  for (const Concept conjunct : conjuncts) assumptions.push_back({{}, conjunct});
  assumptions.push_back({{}, search_->forest().rules().probe()});
  const bool found = search_->test(assumptions, false);
  if (!found) return std::nullopt;
  return namesAt(search_->forest(), search_->element());
}

}  // namespace starframe
