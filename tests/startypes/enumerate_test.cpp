#include <map>

#include "enumeration.hpp"
#include "startypes/enumerate/minimal.hpp"

namespace starframe::testing {
namespace {

struct Filtering : Enumeration {
  using Enumeration::Enumeration;

  // Conditions 5, 9, 10, 12 and 13, read off Definition 5.
  bool isValid(LabelId core, const std::vector<ListedRay>& rays) const {
    Concepts concepts = closure.concepts();
    const auto count = [&](Role role, Concept filler) {
      return static_cast<std::uint64_t>(std::ranges::count_if(rays, [&](ListedRay ray) {
        const auto carried = [&](Role own) {
          return own == role || (kb.roles.isClosure(role) && own == kb.roles.base(role));
        };
        return std::ranges::any_of(closure.edgeLabels()[ray.roles], carried) &&
               closure.has(ray.label, filler);
      }));
    };
    for (const Concept c : closure.members()) {
      if (concepts.kind(c) != ConceptKind::Some && concepts.kind(c) != ConceptKind::AtLeast) continue;
      const Role role = concepts.role(c);
      const bool met = count(role, concepts.filler(c)) >= concepts.count(c);
      if (closure.has(core, c) ? !met && !kb.roles.isClosure(role) : met) return false;
      for (const Role sub : kb.roles.subRoles(role)) {
        if (!closure.has(core, c) && kb.roles.isTransitive(sub) &&
            count(sub, concepts.some(sub, concepts.filler(c))) > 0)
          return false;
      }
    }
    return true;
  }

  // Filters all multisets of at most two rays.
  std::vector<Listed> bruteForce() const {
    std::vector<std::vector<ListedRay>> multisets{{}};
    std::vector<ListedRay> rays;
    for (const EdgeLabelId roles : closure.edgeLabels().ids()) {
      for (const LabelId label : IdRange<LabelId>(closure.labels())) {
        multisets.push_back({rays.emplace_back(ListedRay{roles, label})});
        for (const ListedRay other : rays) multisets.push_back({other, rays.back()});
      }
    }
    std::vector<Listed> valid;
    for (const LabelId core : IdRange<LabelId>(closure.labels())) {
      for (const auto& multiset : multisets) {
        if (isValid(core, multiset)) valid.emplace_back(core, multiset);
      }
    }
    std::ranges::sort(valid);
    return valid;
  }
};

TEST(StarTypes, EqualABruteForceFilter) {
  for (const char* axioms :
       {"sub(:A some(:r :A))", "sub(:A and(min(2 :r :B) max(1 inv(:r) :A)))",
        "sub(owl:Thing some(plus(:r) :A))", "is(all(plus(:r) :A) :a) sub(owl:Thing :A)",
        "trans(:s) subrole(:s :r) sub(owl:Thing all(:r :A))", "edge(:r :a :a) fun(:r)"}) {
    const Filtering enumeration(axioms);
    std::vector<Listed> listed = enumeration.list({.rays = 2});
    EXPECT_EQ(listed, enumeration.list({.rays = 2, .threads = 2})) << axioms;
    EXPECT_EQ(countStarTypes(enumeration.closure, {.rays = 2, .threads = 2}, enumeration.budget),
              std::to_string(listed.size()));
    std::ranges::sort(listed);
    EXPECT_EQ(listed, enumeration.bruteForce()) << axioms;
  }
}

// One label, and rays with r, r⁻ or both: 2 star-types with one ray, and all 6 with two but for twice r⁻.
TEST(StarTypes, HaveOneRayMoreThanTheLabelAsksFor) {
  EXPECT_EQ(Enumeration("sub(owl:Thing some(:r owl:Thing))").list({}).size(), 7U);
}

TEST(StarTypes, LabelsSatisfyTheAxioms) {
  EXPECT_EQ(Enumeration("sub(:A :B) sub(:B :C)").closure.labels(), 4U);
  EXPECT_EQ(Enumeration("sub(owl:Thing :A) sub(:A owl:Nothing)").closure.labels(), 0U);
  EXPECT_EQ(Enumeration("sub(owl:Thing some(plus(:r) :A))").closure.labels(), 6U);
  EXPECT_THROW(Enumeration("is(some(plus(chain(:r :s)) :A) :a)"), InputError);
  EXPECT_THROW(Enumeration("is(some(owl:topObjectProperty :A) :a)"), InputError);
  // Of the four ways to decide the two restrictions, one has an integer and no value at all.
  EXPECT_EQ(Enumeration("EquivalentClasses(:A DataSomeValuesFrom(:d xsd:int)) EquivalentClasses(:B "
                        "DataMinCardinality(1 :d))")
                .closure.labels(),
            3U);
}

TEST(StarTypes, OfACoreComeFromItsModule) {
  const std::string module = "sub(:A some(:r :B))";
  const Enumeration whole(module + "sub(:C some(:s :A)) is(:C :c) is(:A _:core)", true);
  const Enumeration part(module + "is(:A _:core)", true);
  const std::vector<Listed> listed = whole.list({.rays = 1});
  EXPECT_EQ(listed.size(), part.list({.rays = 1}).size());
  EXPECT_FALSE(listed.empty());
  for (const auto& [core, rays] : listed) EXPECT_TRUE(whole.closure.has(core, whole.closure.core()));
}

TEST(StarTypes, DoNotSurviveWithoutAModel) {
  for (const char* axioms :
       {"sub(:A some(:r :B)) sub(:B all(inv(:r) not(:A)))", "sub(:A and(some(plus(:r) not(:A)) all(:r :A)))",
        "subrole(chain(:r :s) :t) sub(:A and(some(:r some(:s :A)) all(:t not(:A))))"}) {
    const Enumeration enumeration(axioms + std::string("is(:A _:core)"), true);
    EXPECT_EQ(countStarTypes(enumeration.closure, {.surviving = true}, enumeration.budget), "0") << axioms;
  }
  const Enumeration endless("sub(:A some(:r :A)) is(:A _:core)", true);
  EXPECT_NE(countStarTypes(endless.closure, {.surviving = true}, endless.budget), "0");
}

TEST(StarTypes, AreSampledUniformly) {
  const Enumeration enumeration("sub(:A some(:r :A)) sub(owl:Thing :A)");
  const auto sample = [&](std::uint64_t seed, unsigned threads, std::size_t size) {
    std::vector<Listed> drawn;
    sampleStarTypes(
        enumeration.closure, {.rays = 3, .threads = threads}, seed, enumeration.budget,
        [&](LabelId core, std::span<const ListedRay> rays) {
          std::ranges::sort(drawn.emplace_back(core, std::vector(rays.begin(), rays.end())).second);
          return drawn.size() < size;
        });
    return drawn;
  };
  EXPECT_EQ(sample(1, 1, 20), sample(1, 2, 20));
  EXPECT_NE(sample(1, 1, 20), sample(2, 1, 20));
  const std::vector<Listed> all = enumeration.list({.rays = 3});
  std::map<Listed, int> times;
  for (const Listed& star : sample(1, 1, 400 * all.size())) ++times[star];
  EXPECT_EQ(times.size(), all.size());
  // Four standard deviations.
  for (const Listed& star : all) EXPECT_NEAR(times[star], 400, 80);
}

MinimalStarType spelled(const ClosureSet& closure, const Listed& star) {
  const auto atomsOf = [&](LabelId label) {
    Atoms atoms;
    std::ranges::copy_if(closure.members(), std::back_inserter(atoms),
                         [&](Concept c) { return closure.isAtom(c) && closure.has(label, c); });
    return atoms;
  };
  MinimalStarType result{atomsOf(star.first)};
  for (const ListedRay ray : star.second)
    result.rays.push_back({closure.edgeLabels()[ray.roles], atomsOf(ray.label)});
  std::ranges::sort(result.rays);
  return result;
}

bool isBelow(const MinimalStarType& a, MinimalStarType b) {
  if (a.rays.size() > b.rays.size() || !std::ranges::includes(b.core, a.core)) return false;
  const auto within = [](const MinimalStarType::Ray& small, const MinimalStarType::Ray& large) {
    return std::ranges::includes(large.roles, small.roles) && std::ranges::includes(large.label, small.label);
  };
  for (bool more = true; more; more = std::next_permutation(b.rays.begin(), b.rays.end())) {
    if (std::equal(a.rays.begin(), a.rays.end(), b.rays.begin(), within)) return true;
  }
  return false;
}

TEST(StarTypes, MinimalOnesHaveNoneBelowThem) {
  for (const char* axioms :
       {"sub(:A and(some(:r :A) some(:r :B)))", "sub(:A min(2 :r or(:A :B)))",
        "sub(:A some(plus(:r) not(:A)))", "sub(:A some(:r owl:Thing)) sub(owl:Thing all(inv(:r) :B))",
        "sub(:A or(some(:r :A) DataSomeValuesFrom(:d xsd:int))) DataPropertyRange(:d xsd:string)"}) {
    const Enumeration enumeration(axioms + std::string("is(:A _:core)"), true);
    for (const bool surviving : {false, true}) {
      const EnumerationOptions options{.rays = 2, .surviving = surviving};
      std::vector<MinimalStarType> expected;
      for (const Listed& listed : enumeration.list(options)) {
        const MinimalStarType star = spelled(enumeration.closure, listed);
        if (std::ranges::any_of(expected, [&](const MinimalStarType& other) { return isBelow(other, star); }))
          continue;
        std::erase_if(expected, [&](const MinimalStarType& other) { return isBelow(star, other); });
        expected.push_back(star);
      }
      std::vector<MinimalStarType> found;
      const auto keep = [&](const MinimalStarType& star) {
        found.push_back(star);
        return true;
      };
      if (surviving) listMinimalSurvivors(enumeration.closure, options, enumeration.budget, keep);
      if (!surviving) listMinimalStarTypes(enumeration.closure, options.rays, enumeration.budget, keep);
      std::ranges::sort(expected);
      std::ranges::sort(found);
      EXPECT_FALSE(expected.empty());
      EXPECT_TRUE(found == expected) << axioms << ": " << found.size() << " for " << expected.size();
    }
  }
}

}  // namespace
}  // namespace starframe::testing
