// Random axioms that can be evaluated in small interpretations, with no code of the reasoner.
#pragma once

#include <gtest/gtest.h>

#include <array>
#include <bit>
#include <functional>
#include <random>
#include <string>
#include <vector>

namespace starframe::testing {

using Set = unsigned;  // a bit for each element
constexpr unsigned kMaxElements = 8;
using Relation = std::array<Set, kMaxElements>;

// Classes A0 … A3, individuals a0 … a2, the Boolean data property p, and roles r0 … r4. Of those, r0 and r1
// are simple, r2 may be composite, and r3 and r4 may stand in unions.
struct World {
  unsigned size = 1;
  std::array<Set, 4> classes{};
  std::array<Relation, 5> roles{};
  std::array<unsigned, 3> individuals{};
  std::array<Set, 2> withValue{};

  Set all() const { return (1U << size) - 1; }
  Set where(const std::function<bool(unsigned)>& test) const {
    Set set = 0;
    for (unsigned x = 0; x < size; ++x) set |= test(x) ? 1U << x : 0;
    return set;
  }
  bool always(const std::function<bool(unsigned)>& test) const { return where(test) == all(); }
};

inline bool in(unsigned element, Set set) { return (set >> element & 1U) != 0; }

template <class Value>
struct Phrase {
  std::string text;
  std::function<Value(const World&)> in;
};
using Statement = Phrase<bool>;

inline std::string textOf(const std::vector<Statement>& axioms) {
  std::string text;
  for (const Statement& axiom : axioms) text += axiom.text + "\n";
  return text;
}

struct Fragment {
  unsigned classes = 4;
  std::vector<unsigned> roles{0, 1, 2};
  unsigned individuals = 3;
  unsigned maxCount = 2;  // 0 for no counting
  bool nominals = true;
  bool beyondShoiq = true;  // chains, self, disjoint roles, data and keys
};

// Seeded by --gtest_random_seed, which is 0 unless it is given.
class Author {
 public:
  explicit Author(Fragment fragment)
      : fragment_(std::move(fragment)), random_(static_cast<unsigned>(GTEST_FLAG_GET(random_seed))) {}

  unsigned below(std::size_t end) { return static_cast<unsigned>(random_() % end); }

  World world() {
    World w{.size = 1 + below(fragment_.maxCount > 2 ? kMaxElements : 5)};
    for (Set& set : w.classes) set = below(w.all() + 1);
    for (Set& set : w.withValue) set = below(w.all() + 1);
    for (unsigned& individual : w.individuals) individual = below(w.size);
    for (Relation& role : w.roles) {
      const unsigned density = 1 + below(7);
      for (Set& row : role) row = w.where([&](unsigned) { return below(8) < density; });
    }
    return w;
  }

  Phrase<Relation> role(unsigned index) {
    const std::string name = ":r" + std::to_string(index);
    if (below(3) != 0) return {name, [=](const World& w) { return w.roles[index]; }};
    return {"ObjectInverseOf(" + name + ")", [=](const World& w) {
              Relation turned{};
              for (unsigned x = 0; x < w.size; ++x)
                turned[x] = w.where([&](unsigned y) { return in(x, w.roles[index][y]); });
              return turned;
            }};
  }

  Phrase<Set> expression(unsigned depth) {
    if (depth == 0 || below(5) == 0) return atom();
    const Phrase<Set> c = expression(depth - 1);
    const unsigned shape = below(fragment_.maxCount > 2 ? 12 : fragment_.maxCount > 0 ? 9 : 7);
    if (shape == 0)
      return {"ObjectComplementOf(" + c.text + ")", [=](const World& w) { return w.all() & ~c.in(w); }};
    if (shape <= 2) {
      const Phrase<Set> d = expression(depth - 1);
      return {(shape == 1 ? "ObjectUnionOf(" : "ObjectIntersectionOf(") + c.text + " " + d.text + ")",
              [=](const World& w) { return shape == 1 ? c.in(w) | d.in(w) : c.in(w)&d.in(w); }};
    }
    const auto r = shape < 7 ? anyRole() : role(below(2));
    const int n = shape < 7 ? 1 : 1 + static_cast<int>(below(fragment_.maxCount));
    const bool lower = shape % 2 == 1;
    const std::string head =
        shape < 7 ? (lower ? "ObjectSomeValuesFrom(" : "ObjectAllValuesFrom(")
                  : (lower ? "ObjectMinCardinality(" : "ObjectMaxCardinality(") + std::to_string(n) + " ";
    return {head + r.text + " " + c.text + ")", [=](const World& w) {
              const Relation edges = r.in(w);
              const Set filler = c.in(w);
              return w.where([&](unsigned x) {
                const int count = std::popcount(edges[x] & filler);
                return lower ? count >= n : shape < 7 ? (edges[x] & ~filler) == 0 : count <= n;
              });
            }};
  }

  Statement assertion(unsigned depth) {
    const auto c = expression(depth);
    const auto a = individual();
    return {"ClassAssertion(" + c.text + " " + a.text + ")",
            [=](const World& w) { return in(a.in(w), c.in(w)); }};
  }

  // A chain of `length` roles, each `from` or an inverse, in the union of `choices`.
  Statement roleInclusion(unsigned length, const std::vector<unsigned>& from,
                          const std::vector<unsigned>& choices) {
    std::vector<Phrase<Relation>> left;
    std::vector<Phrase<Relation>> right;
    left.reserve(length);
    right.reserve(choices.size());
    for (unsigned i = 0; i < length; ++i) left.push_back(role(from[below(from.size())]));
    for (const unsigned choice : choices) right.push_back(role(choice));
    return {"SubObjectPropertyOf(" + list("ObjectPropertyChain", left) + " " +
                list("ObjectPropertyUnionOf", right) + ")",
            [=](const World& w) { return includes(w, left, right); }};
  }

  Statement axiom() {
    const unsigned shape = below(20);
    if (shape < 4) return assertion(3);
    if (shape == 4) return range();
    if (shape < 14) return classAxiom(shape < 11);
    if (shape < 16) return individualAxiom(shape == 14);
    return roleAxiom(below(fragment_.beyondShoiq ? 6 : 3));
  }

 private:
  static std::string list(const std::string& keyword, const std::vector<Phrase<Relation>>& roles) {
    std::string text;
    for (const auto& member : roles) text += member.text + " ";
    return roles.size() == 1 ? text : keyword + "(" + text + ")";
  }

  static bool includes(const World& w, const std::vector<Phrase<Relation>>& chain,
                       const std::vector<Phrase<Relation>>& choices) {
    return w.always([&](unsigned x) {
      Set ends = 1U << x;
      for (const auto& step : chain) {
        const Relation edges = step.in(w);
        const Set starts = std::exchange(ends, 0);
        for (unsigned y = 0; y < w.size; ++y) ends |= in(y, starts) ? edges[y] : 0;
      }
      for (const auto& choice : choices) ends &= ~choice.in(w)[x];
      return ends == 0;
    });
  }

  Phrase<Relation> anyRole() { return role(fragment_.roles[below(fragment_.roles.size())]); }
  Phrase<unsigned> individual() {
    const unsigned index = below(fragment_.individuals);
    return {":a" + std::to_string(index), [=](const World& w) { return w.individuals[index]; }};
  }
  Phrase<Set> name() {
    const unsigned index = below(fragment_.classes);
    return {":A" + std::to_string(index), [=](const World& w) { return w.classes[index]; }};
  }

  Phrase<Set> atom() {
    const unsigned shape = below(16);
    if (shape < 2) return {"owl:Thing", [](const World& w) { return w.all(); }};
    if (shape < 4 && fragment_.nominals) {
      const auto a = individual();
      return {"ObjectOneOf(" + a.text + ")", [=](const World& w) { return 1U << a.in(w); }};
    }
    if (shape == 4 && fragment_.beyondShoiq) {
      const auto r = role(below(2));
      return {"ObjectHasSelf(" + r.text + ")",
              [=](const World& w) { return w.where([&](unsigned x) { return in(x, r.in(w)[x]); }); }};
    }
    if (shape == 5 && fragment_.beyondShoiq) {
      const unsigned value = below(3);
      if (value == 2)
        return {"DataSomeValuesFrom(:p xsd:boolean)",
                [](const World& w) { return w.withValue[0] | w.withValue[1]; }};
      return {"DataHasValue(:p \"" + std::to_string(value) + "\"^^xsd:boolean)",
              [=](const World& w) { return w.withValue[value]; }};
    }
    return name();
  }

  Statement classAxiom(bool inclusion) {
    const auto c = !inclusion || below(2) == 0 ? name() : expression(below(3));
    const auto d = expression(1 + below(3));
    return {(inclusion ? "SubClassOf(" : "EquivalentClasses(") + c.text + " " + d.text + ")",
            [=](const World& w) { return inclusion ? (c.in(w) & ~d.in(w)) == 0 : c.in(w) == d.in(w); }};
  }

  Statement range() {
    const auto r = anyRole();
    const auto c = expression(below(2));
    return {"ObjectPropertyRange(" + r.text + " " + c.text + ")", [=](const World& w) {
              return w.always([&](unsigned x) { return (r.in(w)[x] & ~c.in(w)) == 0; });
            }};
  }

  Statement individualAxiom(bool edge) {
    const auto a = individual();
    const auto b = individual();
    const auto r = anyRole();
    if (!edge && a.text != b.text)
      return {"DifferentIndividuals(" + a.text + " " + b.text + ")",
              [=](const World& w) { return a.in(w) != b.in(w); }};
    return {"ObjectPropertyAssertion(" + r.text + " " + a.text + " " + b.text + ")",
            [=](const World& w) { return in(b.in(w), r.in(w)[a.in(w)]); }};
  }

  Statement roleAxiom(unsigned shape) {
    const auto r = role(below(2));
    const auto s = role(below(3));
    if (shape == 0) {
      const Phrase<Relation> t = role(2);
      return {"TransitiveObjectProperty(" + t.text + ")",
              [=](const World& w) { return includes(w, {t, t}, {t}); }};
    }
    if (shape == 1 && fragment_.maxCount > 0) {
      return {"FunctionalObjectProperty(" + r.text + ")", [=](const World& w) {
                return w.always([&](unsigned x) { return std::popcount(r.in(w)[x]) <= 1; });
              }};
    }
    if (shape <= 2) return roleInclusion(1, {0, 1}, {below(3)});
    if (shape == 3) return roleInclusion(2, {0, 1}, {2});
    if (shape == 4) {
      const auto other = role(1);
      const auto first = role(0);
      return {"DisjointObjectProperties(" + first.text + " " + other.text + ")", [=](const World& w) {
                return w.always([&](unsigned x) { return (first.in(w)[x] & other.in(w)[x]) == 0; });
              }};
    }
    return key(expression(below(2)), s, below(2) == 0);
  }

  static Statement key(const Phrase<Set>& domain, const Phrase<Relation>& r, bool onData) {
    return {"HasKey(" + domain.text + (onData ? " () (:p))" : " (" + r.text + ") ())"), [=](const World& w) {
              Set named = 0;
              for (const unsigned individual : w.individuals) named |= 1U << individual;
              const Set keyed = named & domain.in(w);
              if (onData)
                return std::popcount(keyed & w.withValue[0]) <= 1 &&
                       std::popcount(keyed & w.withValue[1]) <= 1;
              return w.always([&](unsigned y) {
                return !in(y, named) ||
                       std::popcount(keyed & w.where([&](unsigned x) { return in(y, r.in(w)[x]); })) <= 1;
              });
            }};
  }

  Fragment fragment_;
  std::mt19937 random_;
};

}  // namespace starframe::testing
