#include "startypes/enumerate.hpp"

#include <gtest/gtest.h>

#include "axioms.hpp"
#include "syntax/normalise.hpp"

namespace starframe::testing {
namespace {

using Listed = std::pair<LabelId, std::vector<ListedRay>>;

struct Enumeration {
  explicit Enumeration(const std::string& axioms)
      : kb(normalise(ontologyOf(axioms), budget)), closure(kb, budget) {}

  std::vector<Listed> list(const EnumerationOptions& options) const {
    std::vector<Listed> all;
    listStarTypes(kb, closure, options, budget, [&](LabelId core, std::span<const ListedRay> rays) {
      all.emplace_back(core, std::vector(rays.begin(), rays.end()));
      return true;
    });
    return all;
  }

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

  Budget budget;
  KnowledgeBase kb;
  ClosureSet closure;
};

TEST(StarTypes, EqualABruteForceFilter) {
  for (const char* axioms :
       {"sub(:A some(:r :A))", "sub(:A and(min(2 :r :B) max(1 inv(:r) :A)))",
        "sub(owl:Thing some(plus(:r) :A))", "is(all(plus(:r) :A) :a) sub(owl:Thing :A)",
        "trans(:s) subrole(:s :r) sub(owl:Thing all(:r :A))", "edge(:r :a :a) fun(:r)"}) {
    const Enumeration enumeration(axioms);
    std::vector<Listed> listed = enumeration.list({.rays = 2});
    EXPECT_EQ(listed, enumeration.list({.rays = 2, .threads = 2})) << axioms;
    EXPECT_EQ(
        countStarTypes(enumeration.kb, enumeration.closure, {.rays = 2, .threads = 2}, enumeration.budget),
        std::to_string(listed.size()));
    for (Listed& star : listed) std::ranges::sort(star.second);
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
  EXPECT_THROW(Enumeration("is(self(:r) :a)"), InputError);
}

}  // namespace
}  // namespace starframe::testing
