// The language of proofs: terms, paths and concepts, interned. docs/proof-format.md gives their meaning.
#pragma once

#include <compare>
#include <cstdint>
#include <deque>
#include <map>
#include <stdexcept>
#include <string>
#include <unordered_map>
#include <vector>

namespace starframe::checker {

// Why a proof is not accepted.
struct Rejection : std::runtime_error {
  using std::runtime_error::runtime_error;
};

inline void require(bool condition, const char* otherwise) {
  if (!condition) throw Rejection(otherwise);
}

// clang-format off
enum class Form : std::uint8_t {
  Variable, Arbitrary, Individual, Anonymous, Value, Pick,
  Property, DataProperty, Inverse, Chain, Union, Star, Plus, Test, Closer,
  Class, And, One, Some, Min, Self, Datatype, Facet
};
// clang-format on

// A handle, with a sign. Only a concept is ever negative.
struct Expr {
  std::uint32_t code = 0;

  bool negative() const { return (code & 1U) != 0; }
  Expr operator~() const { return {code ^ 1U}; }
  auto operator<=>(const Expr&) const = default;
};

// The element that `term` denotes is in `set`.
struct Literal {
  Expr term;
  Expr set;

  Literal operator~() const { return {term, ~set}; }
  std::uint64_t key() const { return (std::uint64_t{term.code} << 32U) | set.code; }
  auto operator<=>(const Literal&) const = default;
};

struct Node {
  Form form;
  std::vector<Expr> operands;
  std::vector<std::string> texts;
  std::uint32_t number = 0;

  bool operator==(const Node&) const = default;
};

class Expressions {
 public:
  static constexpr std::uint32_t kMaxDepth = 200'000;
  static constexpr std::uint32_t kMaxNumber = 1'000'000'000;

  // Rejects what is not well formed. The operands of And and Union are sets; nothing else is simplified.
  Expr make(Node node);
  Expr make(Form form, std::vector<Expr> operands = {}) { return make({form, std::move(operands), {}}); }
  Expr name(Form form, std::string_view text) { return make({form, {}, {std::string(text)}}); }
  Expr one(Expr term) { return make(Form::One, {term}); }
  Expr some(Expr path, Expr filler) { return make(Form::Some, {path, filler}); }
  // The one operand itself, or else their And, Union or Chain.
  Expr join(Form form, std::vector<Expr> operands);
  Expr inverse(Expr path);
  // With `term` in the place of the variable.
  Expr substitute(Expr expr, Expr term, std::map<Expr, Expr>& done);

  // The node of an expression, whatever its sign. References stay valid.
  const Node& operator[](Expr expr) const { return *entries_[expr.code / 2].node; }
  bool is(Expr expr, Form form) const { return !expr.negative() && (*this)[expr].form == form; }
  bool isTerm(Expr expr) const { return !expr.negative() && (*this)[expr].form <= Form::Pick; }
  bool isConcept(Expr expr) const { return (*this)[expr].form >= Form::Class; }
  bool isPath(Expr expr) const { return !expr.negative() && !isTerm(expr) && !isConcept(expr); }
  // A property or its inverse.
  bool isRole(Expr path) const { return is(path, Form::Property) || is(path, Form::Inverse); }
  // A term that denotes an object, not a data value; or a path that leads from objects only to objects.
  bool ofObjects(Expr expr) const { return entries_[expr.code / 2].ofObjects; }
  bool hasVariable(Expr expr) const { return entries_[expr.code / 2].hasVariable; }
  // The links of a chain, or else the path itself.
  std::vector<Expr> links(Expr path) const {
    return is(path, Form::Chain) ? (*this)[path].operands : std::vector{path};
  }

 private:
  struct Entry {
    const Node* node;
    std::uint32_t depth;
    bool ofObjects;
    bool hasVariable;
  };
  struct Hash {
    std::size_t operator()(const Node& node) const;
  };

  bool isWellFormed(const Node& node) const;
  bool staysAmongObjects(const Node& node) const;

  std::unordered_map<Node, Expr, Hash> table_;
  std::deque<Entry> entries_;
  std::map<Expr, Expr> inverses_;
};

}  // namespace starframe::checker
