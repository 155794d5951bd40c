#include "tableau/session.hpp"

#include "tableau/search.hpp"

namespace starframe {
namespace {

// What is derived of a node after it was merged by choice is not certain of the node itself.
ElementNames namesAt(const tableau::Forest& forest, tableau::NodeId id) {
  const auto addNames = [&](const tableau::Node& node, bool onlyCertain, std::vector<ConceptName>& names) {
    for (const Concept c : node.label) {
      const ConceptName name = forest.rules().nameOf(c);
      if (name.valid() && (!onlyCertain || forest[node.table.find(c)].level == 0)) names.push_back(name);
    }
  };
  ElementNames names;
  addNames(forest[forest.representative(id)], false, names.possible);
  while (!forest[id].alive() && forest[forest[id].state.merge].level == 0)
    id = tableau::NodeId(forest[forest[id].state.merge].other);
  addNames(forest[id], true, names.certain);
  std::ranges::sort(names.certain);
  std::ranges::sort(names.possible);
  std::erase_if(names.possible, [&](ConceptName name) { return containsSorted(names.certain, name); });
  return names;
}

// A test of one individual may redo the forest of all. So while many names are open, look for whole models
// that avoid them.
void narrow(tableau::Search& search, std::span<const Individual> individuals,
            std::vector<ElementNames>& names) {
  constexpr std::size_t kFew = 8;
  const tableau::Forest& forest = search.forest();
  for (std::size_t round = 0, before = SIZE_MAX; individuals.size() > 1; ++round) {
    std::vector<ConceptAssertion> wishes;
    for (std::size_t i = 0; i < individuals.size(); ++i) {
      // Wishes can exclude each other, so another comes first in each round.
      const std::vector<ConceptName>& open = names[i].possible;
      for (std::size_t j = 0; j < open.size(); ++j)
        wishes.push_back({individuals[i], negate(forest.rules().conceptOf(open[(j + round) % open.size()]))});
    }
    if (wishes.size() + kFew > before || wishes.size() < kFew) return;
    before = wishes.size();
    search.retest(wishes);
    for (std::size_t i = 0; i < individuals.size(); ++i) {
      const ElementNames now = namesAt(forest, forest.nodeOf(individuals[i]));
      names[i].certain.insert(names[i].certain.end(), now.certain.begin(), now.certain.end());
      sortUnique(names[i].certain);
      std::erase_if(names[i].possible, [&](ConceptName name) { return !containsSorted(now.possible, name); });
    }
  }
}

std::vector<ConceptAssertion> ofNewElement(std::span<const Concept> conjuncts, Concept last) {
  std::vector<ConceptAssertion> assumptions;
  for (const Concept conjunct : conjuncts) assumptions.push_back({{}, conjunct});
  assumptions.push_back({{}, last});
  return assumptions;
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

bool Tester::admits(const Assumptions& assumptions, bool needsAssertions) {
  return search_->test(assumptions.members, needsAssertions, assumptions.edges);
}

bool Tester::consistent(std::span<const ConceptAssertion> extra) { return search_->test(extra, true); }

std::optional<std::vector<ElementNames>> Tester::namesOf(std::span<const Individual> individuals,
                                                         std::span<const ConceptAssertion> extra) {
  const tableau::Forest& forest = search_->forest();
  std::vector<ConceptAssertion> assumptions(extra.begin(), extra.end());
  for (const Individual individual : individuals) assumptions.push_back({individual, forest.rules().probe()});
  if (!search_->test(assumptions, true)) return std::nullopt;
  std::vector<ElementNames> names;
  names.reserve(individuals.size());
  for (const Individual individual : individuals) names.push_back(namesAt(forest, forest.nodeOf(individual)));
  narrow(*search_, individuals, names);
  return names;
}

bool Tester::satisfiable(std::span<const Concept> conjuncts) {
  return search_->test(ofNewElement(conjuncts, Concepts::kTop), false);
}

std::optional<ElementNames> Tester::namesOf(std::span<const Concept> conjuncts) {
  if (!search_->test(ofNewElement(conjuncts, search_->forest().rules().probe()), false)) return std::nullopt;
  return namesAt(search_->forest(), search_->element());
}

}  // namespace starframe
