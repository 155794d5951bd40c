// There is a variable δ for the size of each class, and one for the number of R edges between any two. An
// edge and its reverse are one variable. Demands and limits bound a class's edges by multiples of its δ, and
// a nominal has δ = 1. With ∞ on both sides an inequality says nothing, so only finite classes have any.
#include "frame/census/census.hpp"

#include <map>
#include <ranges>
#include <set>

#include "clauses/role_index.hpp"
#include "frame/census/partition.hpp"
#include "support/linear_system.hpp"

namespace starframe {
namespace {

class Census {
 public:
  Census(const KnowledgeBase& kb, const Theory& theory, std::vector<Cube> classes, Lit finite,
         const EngineContext& context)
      : kb_(kb),
        context_(context),
        theory_(theory),
        index_(theory),
        classes_(std::move(classes)),
        test_(theory, context.budget),
        variables_(classes_.size()) {
    for (const std::size_t id : all()) finite_.push_back(implies(id, finite));
  }

  std::vector<Clause> run() {
    spreadFiniteness();
    for (const std::size_t id : all()) {
      if (finite_[id]) addBounds(id);
    }
    addHierarchy();
    addLowerBounds();
    std::vector<std::size_t> finite;
    std::ranges::copy_if(all(), std::back_inserter(finite), [&](std::size_t id) { return finite_[id]; });
    std::vector<Clause> lemmas;
    for (const std::size_t empty : belowOneInRationals(variables_, system_, finite, context_.budget))
      lemmas.push_back(denial(classes_[empty]));
    return lemmas;
  }

 private:
  static constexpr std::size_t kNoEdge = SIZE_MAX;

  auto all() const -> std::ranges::iota_view<std::size_t, std::size_t> { return {0, classes_.size()}; }
  bool implies(std::size_t id, Lit lit) const { return lit == kTrue || containsSorted(classes_[id], lit); }
  bool isCounted(Role role) const {
    return index_.group[role].valid() && !theory_.roles[role].witnessOf.valid();
  }

  std::size_t edges(std::size_t from, Role role, std::size_t to) {
    if (isInverse(role)) return edges(to, inverse(role), from);
    const auto [entry, added] = edges_.try_emplace({from, role, to}, kNoEdge);
    if (added && test_.allows(classes_[from], role, classes_[to])) entry->second = variables_++;
    return entry->second;
  }
  bool mayServe(std::size_t from, const Demand& demand, std::size_t to) {
    return !implies(to, ~demand.filler) && edges(from, demand.role, to) != kNoEdge;
  }

  // A class is finite if each of its elements has an edge into finite classes that limit such edges.
  void spreadFiniteness() {
    const auto isBounded = [&](std::size_t from, const Demand& demand) {
      return implies(from, holds(demand.atom)) && isCounted(demand.role) &&
             std::ranges::all_of(all(), [&](std::size_t to) {
               return !mayServe(from, demand, to) ||
                      (finite_[to] && std::ranges::any_of(theory_.limits, [&](const Limit& limit) {
                         return implies(to, holds(limit.atom)) &&
                                theory_.isSubRole(inverse(demand.role), limit.role) &&
                                implies(from, ~limit.exempt);
                       }));
             });
    };
    for (bool grown = true; std::exchange(grown, false);) {
      for (const std::size_t id : all()) {
        if (finite_[id] || std::ranges::none_of(theory_.demands,
                                                [&](const Demand& demand) { return isBounded(id, demand); }))
          continue;
        finite_[id] = grown = true;
      }
    }
  }

  // An infinite number of edges from a finite class is under none of its limits, and a large finite number
  // meets its demands as well. So all variables can be taken to be finite.
  void addBounds(std::size_t id) {
    for (const Demand& demand : theory_.demands) {
      if (!implies(id, holds(demand.atom)) || !isCounted(demand.role)) continue;
      Inequality row{{{id, -static_cast<std::int64_t>(demand.count)}}, 0};
      for (const std::size_t to : all()) {
        if (mayServe(id, demand, to)) row.sum.push_back({edges(id, demand.role, to), 1});
      }
      system_.push_back(std::move(row));
    }
    for (const Limit& limit : theory_.limits) {
      if (!implies(id, holds(limit.atom))) continue;
      Inequality row{{{id, static_cast<std::int64_t>(limit.count)}}, 0};
      for (const std::size_t to : all()) {
        if (implies(to, ~limit.exempt) && edges(id, limit.role, to) != kNoEdge)
          row.sum.push_back({edges(id, limit.role, to), -1});
      }
      system_.push_back(std::move(row));
    }
  }

  void addHierarchy() {
    for (const auto& [key, variable] : std::map(edges_)) {
      const auto [from, role, to] = key;
      if (variable == kNoEdge || !(finite_[from] || finite_[to])) continue;
      for (const Role super : theory_.roles[role].supers) {
        if (super != role && isCounted(super))
          system_.push_back({{{edges(from, super, to), 1}, {variable, -1}}, 0});
      }
    }
  }

  // Some element satisfies the cube. That bounds the sizes if all classes where it may lie are finite.
  std::optional<Inequality> atLeastOne(const Cube& cube) const {
    Inequality row{{}, 1};
    for (const std::size_t id : all()) {
      if (std::ranges::any_of(cube, [&](Lit lit) { return implies(id, ~lit); })) continue;
      if (!finite_[id]) return {};
      row.sum.push_back({id, 1});
    }
    return row;
  }

  // A nominal has exactly one element, and some combinations of concept names have one in every model.
  void addLowerBounds() {
    for (const Atom nominal : theory_.nominals) {
      if (!nominal.valid()) continue;
      Inequality atMostOne{{}, -1};
      for (const std::size_t id : all()) {
        if (implies(id, holds(nominal))) atMostOne.sum.push_back({id, -1});
      }
      system_.push_back(std::move(atMostOne));
      if (auto row = atLeastOne({holds(nominal)})) system_.push_back(std::move(*row));
    }
    std::set<Cube> combinations;
    for (Cube cube : classes_) {
      std::erase_if(cube, [&](Lit lit) { return !theory_.is(lit, Theory::AtomKind::Name); });
      combinations.insert(std::move(cube));
    }
    for (const Cube& names : combinations) {
      if (auto row = atLeastOne(names); row && isInhabited(kb_, theory_, names, context_))
        system_.push_back(std::move(*row));
    }
  }

  const KnowledgeBase& kb_;
  const EngineContext& context_;
  const Theory& theory_;
  RoleIndex index_;
  std::vector<Cube> classes_;

  EdgeTest test_;
  std::size_t variables_;  // the first are the sizes of the classes
  std::vector<bool> finite_;
  std::map<std::tuple<std::size_t, Role, std::size_t>, std::size_t> edges_;
  std::vector<Inequality> system_;
};

}  // namespace

std::vector<Clause> takeCensus(const KnowledgeBase& kb, const Theory& theory, Lit finite, std::size_t classes,
                               const EngineContext& context) {
  return Census(kb, theory, partition(kb, theory, finite, classes, context), finite, context).run();
}

}  // namespace starframe
