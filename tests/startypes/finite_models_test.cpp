// The star of each element of a finite model is a valid star-type, and survives elimination.
#include <array>
#include <map>
#include <random>

#include "enumeration.hpp"
#include "startypes/enumerate/elimination.hpp"
#include "startypes/enumerate/ray_classes.hpp"

namespace starframe::testing {
namespace {

constexpr std::size_t kElements = 3;

std::string randomAxioms(std::mt19937& random) {
  const auto oneOf = [&](const std::vector<std::string>& choices) {
    return choices[random() % choices.size()];
  };
  const auto name = [&] { return oneOf({":A", ":B", "not(:A)", "one(:o)", "owl:Thing"}); };
  std::string axioms =
      oneOf({"", "", "trans(:s) subrole(:r :s)", "subrole(chain(:r :r) :s)", "AsymmetricObjectProperty(:r)",
             "subrole(chain(:s :r) :s)", "sub(:B self(:r))"});
  for (std::size_t count = 1 + random() % 2; count > 0; --count) {
    axioms += "sub(" + name() + ' ';
    axioms += oneOf({"some(:r ", "all(inv(:r) ", "some(plus(:r) ", "all(plus(:r) ", "all(:s ", "max(1 :r ",
                     "min(2 inv(:r) "});
    axioms += name() + "))";
  }
  return axioms;
}

// Draws classes and edges, and adds the edges that the role box implies.
class FiniteWorld {
 public:
  FiniteWorld(const ClosureSet& closure, std::mt19937& random)
      : closure_(closure), roles_(closure.kb().roles), classes_(random()), edges_(roles_.size()) {
    for (const Role role : closure.roles()) {
      const std::size_t from = random() % kElements;
      relate(role, from, random() % kElements);
    }
    for (std::size_t round = 0; round < kElements * kElements; ++round) {
      for (const auto& [chain, super] : roles_.inclusions()) include(chain, super);
      for (const Role role : roles_.roles()) {
        if (!roles_.isClosure(role)) continue;
        include({roles_.base(role)}, role);
        include({role, role}, role);
      }
    }
  }

  bool isModel() const {
    const KnowledgeBase& kb = closure_.kb();
    for (std::size_t x = 0; x < kElements; ++x) {
      for (const auto& [sub, super] : kb.inclusions) {
        if (has(x, sub) && !has(x, super)) return false;
      }
      for (const auto& [first, second] : kb.disjointRoles) {
        if ((edges_[first][x] & edges_[second][x]) != 0) return false;
      }
    }
    return true;
  }

  // An invalid label or set of roles is one that the closure lacks.
  Listed starOf(std::size_t x) const {
    Listed star{labelOf(x), {}};
    for (std::size_t y = 0; y < kElements; ++y) {
      std::vector<Role> roles;
      std::ranges::copy_if(closure_.roles(), std::back_inserter(roles),
                           [&](Role role) { return related(role, x, y); });
      if (roles.empty()) continue;
      ListedRay& ray = star.second.emplace_back(ListedRay{{}, labelOf(y)});
      for (const EdgeLabelId edge : closure_.edgeLabels().ids()) {
        if (closure_.edgeLabels()[edge] == roles) ray.roles = edge;
      }
    }
    std::ranges::sort(star.second);
    return star;
  }

 private:
  bool related(Role role, std::size_t x, std::size_t y) const { return ((edges_[role][x] >> y) & 1U) != 0; }
  void relate(Role role, std::size_t x, std::size_t y) {
    edges_[role][x] |= 1U << y;
    edges_[inverse(role)][y] |= 1U << x;
  }
  unsigned step(unsigned from, Role role) const {
    unsigned to = 0;
    for (std::size_t x = 0; x < kElements; ++x) to |= ((from >> x) & 1U) != 0 ? edges_[role][x] : 0;
    return to;
  }
  void include(const std::vector<Role>& chain, Role super) {
    for (std::size_t x = 0; x < kElements; ++x) {
      unsigned ends = 1U << x;
      for (const Role role : chain) ends = step(ends, role);
      for (std::size_t y = 0; y < kElements; ++y) {
        if (((ends >> y) & 1U) != 0) relate(super, x, y);
      }
    }
  }

  bool hasRemainder(std::size_t x, const Closure::Remainder& rest) const {
    const Concepts& concepts = closure_.concepts();
    const Automaton& automaton = roles_.automaton(concepts.role(rest.restriction));
    IdVector<State, unsigned> reached(automaton.states.size());
    reached[rest.state] = 1U << x;
    unsigned ends = 0;
    for (std::size_t round = 0; round <= kElements * reached.size(); ++round) {
      for (const State state : reached.ids()) {
        ends |= automaton.states[state].accepting ? reached[state] : 0;
        for (const auto& [role, target] : automaton.states[state].transitions)
          reached[target] |= step(reached[state], role);
      }
    }
    return countIn(ends, concepts.filler(rest.restriction)) > 0;
  }

  std::uint64_t countIn(unsigned elements, Concept c) const {
    std::uint64_t count = 0;
    for (std::size_t y = 0; y < kElements; ++y) count += ((elements >> y) & 1U) != 0 && has(y, c) ? 1U : 0U;
    return count;
  }

  bool has(std::size_t x, Concept c) const {
    const Concepts& concepts = closure_.concepts();
    if (negate(c) < c) return !has(x, negate(c));
    switch (concepts.kind(c)) {
      case ConceptKind::Name:
        if (const Closure::Remainder* rest = closure_.remainderOf(concepts.nameOf(c)))
          return hasRemainder(x, *rest);
        return ((classes_ >> (concepts.nameOf(c).index() * kElements + x)) & 1U) != 0;
      case ConceptKind::Nominal:
        return x == 0;
      case ConceptKind::Self:
        return related(concepts.role(c), x, x);
      case ConceptKind::Some:
      case ConceptKind::AtLeast:
        return countIn(edges_[concepts.role(c)][x], concepts.filler(c)) >= concepts.count(c);
      default:
        return std::ranges::all_of(concepts.operands(c), [&](Concept operand) { return has(x, operand); });
    }
  }

  LabelId labelOf(std::size_t x) const {
    std::vector<Concept> own;
    for (const Concept c : closure_.members()) own.push_back(has(x, c) ? c : negate(c));
    const ClosureSet::Filter filter(closure_, own);
    for (const LabelId label : IdRange<LabelId>(closure_.labels())) {
      if (filter.accepts(label)) return label;
    }
    return {};
  }

  const ClosureSet& closure_;
  const RoleBox& roles_;
  std::uint64_t classes_;  // a bit for each name and element
  IdVector<Role, std::array<unsigned, kElements>> edges_;
};

// Lists the star-types of the core that have no other rays than the star.
bool isEnumerated(const Enumeration& enumeration, const Listed& star) {
  const auto isOwn = [&](LabelId, ListedRay ray) { return containsSorted(star.second, ray); };
  return !RayClasses(enumeration.closure, star.first, kElements, isOwn, true, enumeration.budget)
              .list([&](LabelId, std::span<const ListedRay> rays) {
                return !std::ranges::is_permutation(rays, star.second);
              });
}

TEST(RandomStarTypes, IncludeTheStarsOfFiniteModels) {
  std::size_t models = 0;
  for (unsigned seed = 0; seed < 120; ++seed) {
    std::mt19937 random(seed);
    const std::string axioms = randomAxioms(random);
    SCOPED_TRACE(axioms);
    const Enumeration enumeration(axioms);
    if (enumeration.closure.labels() > 150) continue;
    const Survivors survivors(enumeration.closure, kElements, 1, enumeration.budget);
    for (int attempt = 0; attempt < 30; ++attempt) {
      const FiniteWorld world(enumeration.closure, random);
      if (!world.isModel()) continue;
      ++models;
      for (std::size_t x = 0; x < kElements; ++x) {
        const Listed star = world.starOf(x);
        ASSERT_TRUE(star.first.valid());
        ASSERT_TRUE(isEnumerated(enumeration, star));
        ASSERT_TRUE(survivors.has(star.first));
        for (const ListedRay ray : star.second) ASSERT_TRUE(survivors.has(star.first, ray));
      }
    }
  }
  EXPECT_GT(models, 500U);
}

}  // namespace
}  // namespace starframe::testing
