// Two individuals are different if the ontology is inconsistent with their being the same. The pairs between
// two sets are settled at once in either of two ways:
// - if nothing can be in all the classes that one set shares and all that the other does, all are different;
// - if a model makes both sets one element, none is.
// Otherwise the larger set is halved. Individuals are ordered by their classes, so that like ones stay
// together.
#include "questions/query/differences.hpp"

#include <map>
#include <tuple>
#include <unordered_map>

#include "questions/classify/survey.hpp"
#include "support/errors.hpp"
#include "syntax/term_tools.hpp"

namespace starframe {
namespace {

class DifferenceFinder {
 public:
  using Group = std::span<const std::uint32_t>;

  DifferenceFinder(PreparedOntology& prepared, const FactTable& table, std::uint32_t property, const Job& job,
                   FoundFacts& found)
      : prepared_(prepared),
        terms_(*prepared.ontology().terms),
        table_(table),
        property_(property),
        job_(job),
        found_(found),
        lists_(table.individuals().size()) {
    const Memberships& types = realize(prepared, job);
    std::unordered_map<Term, std::uint32_t> numbers;
    for (const Term individual : table.individuals()) {
      const Individual handle = prepared.names(job.budget).individualOf(individual);
      classes_.push_back(handle.index() < types.entries.size() ? types.entries[handle.index()].known
                                                               : ClassSet());
      numbers.emplace(individual, numbers.size());
    }
    for (const Axiom& axiom : prepared.ontology().axioms) {
      if (terms_.kind(axiom.term) != Kind::DifferentIndividuals) continue;
      for (const Term member : terms_.arguments(axiom.term)) {
        if (numbers.contains(member)) lists_[numbers[member]].push_back(axiom.term);
      }
    }
    for (std::vector<Term>& lists : lists_) sortUnique(lists);
  }

  void run() {
    std::vector<std::uint32_t> subjects = table_.subjects();
    std::vector<std::uint32_t> others;
    for (std::uint32_t number = 0; number < table_.individuals().size(); ++number) {
      if (!containsSorted(subjects, number)) others.push_back(number);
    }
    const auto likeness = [&](std::uint32_t number) { return std::tie(lists_[number], classes_[number]); };
    std::ranges::stable_sort(subjects, {}, likeness);
    std::ranges::stable_sort(others, {}, likeness);
    total_ = subjects.size() * (subjects.size() - 1) / 2 + subjects.size() * others.size();
    within(subjects);
    between(subjects, others);
  }

 private:
  void within(Group group) {
    if (group.size() < 2) return;
    const bool merged =
        group.size() > 2 && !areToldApart(group, {}) && merge(group, {}) == Verdict::Consistent;
    if (merged) return advance(group.size() * (group.size() - 1) / 2);
    const std::size_t cut = middleOf(group);
    within(group.first(cut));
    within(group.subspan(cut));
    between(group.first(cut), group.subspan(cut));
  }

  void between(Group a, Group b) {
    if (a.empty() || b.empty()) return;
    job_.budget.check();
    const bool different = areToldApart(a, b) || classesClash(a, b);
    if (different) return record(a, b, found_.entailed);
    const bool hopeless = (a.size() > 1 && areToldApart(a, {})) || (b.size() > 1 && areToldApart(b, {}));
    const Verdict verdict = hopeless ? Verdict::Inconsistent : merge(a, b);
    if (verdict == Verdict::Consistent) return advance(a.size() * b.size());
    if (a.size() == 1 && b.size() == 1)
      return record(a, b, verdict == Verdict::Inconsistent ? found_.entailed : found_.open);
    if (a.size() < b.size()) std::swap(a, b);
    const std::size_t cut = middleOf(a);
    between(a.first(cut), b);
    between(a.subspan(cut), b);
  }

  // The border between unlike individuals that is nearest to the middle.
  std::size_t middleOf(Group group) const {
    const std::size_t middle = group.size() / 2;
    for (std::size_t distance = 0; distance < middle; ++distance) {
      for (const std::size_t cut : {middle - distance, middle + distance + 1}) {
        if (cut < group.size() && (lists_[group[cut - 1]] != lists_[group[cut]] ||
                                   classes_[group[cut - 1]] != classes_[group[cut]]))
          return cut;
      }
    }
    return middle;
  }

  // One DifferentIndividuals axiom has them all.
  bool areToldApart(Group a, Group b) const {
    return std::ranges::any_of(lists_[a[0]], [&](Term list) {
      const auto listed = [&](std::uint32_t number) { return containsSorted(lists_[number], list); };
      return std::ranges::all_of(a, listed) && std::ranges::all_of(b, listed);
    });
  }

  ClassSet sharedClasses(Group group) const {
    ClassSet shared = classes_[group[0]];
    for (const std::uint32_t number : group) keepClasses(shared, classes_[number]);
    return shared;
  }

  bool classesClash(Group a, Group b) {
    const ClassSet first = sharedClasses(a);
    const ClassSet second = sharedClasses(b);
    const ClassSet both = classUnion(first, second);
    if (both == first || both == second) return false;
    if (!clashes_.contains(both)) {
      std::vector<Term> axioms;
      for (const ConceptName name : both)
        axioms.push_back(
            terms_.make(Kind::ClassAssertion, {prepared_.kb(job_.budget).classes[name], anyone_}));
      clashes_[both] = prepared_.decideWith(axioms, job_).verdict == Verdict::Inconsistent;
    }
    return clashes_[both];
  }

  Verdict merge(Group a, Group b) {
    job_.statistics.add("facts.tests", 1);
    std::vector<Term> members;
    for (const Group group : {a, b}) {
      for (const std::uint32_t number : group) members.push_back(table_.individuals()[number]);
    }
    const Term same = terms_.make(Kind::SameIndividual, members);
    const Decision decision = prepared_.decideWith({&same, 1}, job_);
    if (decision.verdict == Verdict::Unknown) found_.reason = decision.reason;
    return decision.verdict;
  }

  void record(Group a, Group b, Triples& facts) {
    for (const std::uint32_t first : a) {
      job_.budget.check();
      for (const std::uint32_t second : b) {
        if (containsSorted(table_.subjects(), first)) facts.push_back({property_, first, second});
        if (containsSorted(table_.subjects(), second)) facts.push_back({property_, second, first});
      }
    }
    advance(a.size() * b.size());
  }

  void advance(std::size_t pairs) {
    done_ += pairs;
    if (job_.progress) job_.progress("different individuals", done_, total_);
  }

  PreparedOntology& prepared_;
  Terms& terms_;
  const FactTable& table_;
  std::uint32_t property_;
  const Job& job_;
  FoundFacts& found_;
  const Term anyone_ = freshLeaf(terms_, Kind::AnonymousIndividual);
  // For each individual of the table.
  std::vector<ClassSet> classes_;
  std::vector<std::vector<Term>> lists_;
  std::map<ClassSet, bool> clashes_;
  std::size_t done_ = 0;
  std::size_t total_ = 0;
};

}  // namespace

void addDifferences(PreparedOntology& prepared, const FactTable& table, std::uint32_t property,
                    const Job& job, FoundFacts& found) {
  found.bounded = false;
  try {
    DifferenceFinder(prepared, table, property, job, found).run();
    found.bounded = true;
  } catch (const Interrupted& stop) {
    found.reason = stop.reason();
  }
  std::ranges::sort(found.entailed);
  std::ranges::sort(found.open);
}

}  // namespace starframe
