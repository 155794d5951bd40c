// The terms, paths and concepts that proofs are written in (docs/proof-format.md). The checker has its own.
#pragma once

#include <deque>
#include <unordered_map>
#include <vector>

#include "syntax/terms.hpp"

namespace starframe::proof {

// clang-format off
enum class Shape : std::uint8_t {
  Variable, Arbitrary, Individual, Anonymous, Value, Pick,
  Property, DataProperty, Inverse, Chain, Union, Star, Plus, Test, Closer,
  Class, And, One, Some, Min, Self, Datatype, Facet
};
// clang-format on

// An expression or, for a concept, its complement.
class Ref {
 public:
  constexpr Ref() = default;
  constexpr explicit Ref(std::size_t code) : code_(static_cast<std::uint32_t>(code)) {}

  constexpr std::uint32_t index() const { return code_; }
  constexpr bool valid() const { return code_ != UINT32_MAX; }
  constexpr bool negative() const { return code_ % 2 != 0; }
  constexpr Ref positive() const { return Ref(code_ & ~1U); }
  constexpr Ref operator~() const { return Ref(code_ ^ 1U); }
  constexpr auto operator<=>(const Ref&) const = default;

 private:
  std::uint32_t code_ = UINT32_MAX;
};
using Refs = std::vector<Ref>;

constexpr std::uint64_t pairKey(std::uint32_t first, std::uint32_t second) {
  return (std::uint64_t{first} << 32U) | second;
}

// The element `term` is in the concept `set`.
struct Fact {
  Ref term;
  Ref set;

  Fact operator~() const { return {term, ~set}; }
  auto operator<=>(const Fact&) const = default;
};

struct Expression {
  Shape shape;
  Refs parts;
  Term name;                 // an entity or a literal; for a facet, the restriction to it alone
  std::uint32_t number = 0;  // of a Min or a Pick

  bool open = false;  // it mentions the variable
                      // How deeply picks are nested in it; kPassing if it mentions the variable or a Closer.
  std::uint32_t picks = 0;
  bool ofObjects = false;  // a term that is no data value, or a path among objects

  static constexpr std::uint32_t kPassing = UINT32_MAX / 2;
  // It is not in the names of the ontology alone.
  bool isLocal() const { return picks > 0; }
};

class Language {
 public:
  Language();

  Ref make(Shape shape, Refs parts, Term name = {}, std::uint32_t number = 0);
  // The only part, or else their And, Union or Chain.
  Ref join(Shape shape, Refs parts);
  Ref one(Ref term) { return make(Shape::One, {term}); }
  Ref some(Ref path, Ref filler) { return make(Shape::Some, {path, filler}); }
  Ref edge(Ref path, Ref target) { return some(path, one(target)); }
  Ref closer(Ref from, Ref to) { return make(Shape::Closer, {from, to}); }
  Ref inverse(Ref path);
  // With `term` for the variable.
  Ref instance(Ref general, Ref term);

  // References stay valid.
  const Expression& operator[](Ref ref) const { return expressions_[ref.index() / 2]; }
  bool is(Ref ref, Shape shape) const { return !ref.negative() && (*this)[ref].shape == shape; }
  Ref part(Ref ref, std::size_t position) const { return (*this)[ref].parts[position]; }
  // A property of either kind, or its inverse.
  bool isRole(Ref path) const {
    return (*this)[path].shape >= Shape::Property && (*this)[path].shape <= Shape::Inverse;
  }
  Refs links(Ref path) const { return is(path, Shape::Chain) ? (*this)[path].parts : Refs{path}; }
  bool has(Shape shape, Term name) const {
    return std::ranges::any_of(
        expressions_, [&](const Expression& each) { return each.shape == shape && each.name == name; });
  }
  std::size_t size() const { return 2 * expressions_.size(); }

  static constexpr Ref kThing{0};
  static constexpr Ref kVariable{2};
  static constexpr Ref kArbitrary{4};

 private:
  std::deque<Expression> expressions_;
  std::unordered_multimap<std::uint64_t, Ref> byHash_;
  std::unordered_map<std::uint64_t, Ref> instances_;
};

}  // namespace starframe::proof

template <>
struct std::hash<starframe::proof::Ref> {
  std::size_t operator()(starframe::proof::Ref ref) const noexcept { return ref.index(); }
};
