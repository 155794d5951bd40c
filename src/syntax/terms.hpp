// Interned terms: entities, expressions and axioms exactly as users wrote them.
#pragma once

#include <initializer_list>
#include <span>
#include <string_view>

#include "support/arena.hpp"
#include "support/id.hpp"
#include "support/intern_table.hpp"
#include "syntax/kind.hpp"

namespace starframe {

using Term = Id<struct TermTag>;

// Equal terms have equal handles, and a term's arguments have smaller handles than it has. Spans and
// views stay valid while terms are added. A copy keeps all handles. Adding is not thread-safe.
class Terms {
 public:
  // Recursion to this depth fits the stack of runOnDeepStack.
  static constexpr std::uint32_t kMaxDepth = 50'000;

  // Throws InputError when the term would be deeper than kMaxDepth.
  Term make(Kind kind, std::string_view text, std::span<const Term> arguments);
  Term make(Kind kind, std::span<const Term> arguments) { return make(kind, {}, arguments); }
  Term make(Kind kind, std::initializer_list<Term> arguments) { return make(kind, {}, arguments); }
  Term leaf(Kind kind, std::string_view text) { return make(kind, text, {}); }
  // The leaf if it was made before, else an invalid handle.
  Term findLeaf(Kind kind, std::string_view text) const;

  Kind kind(Term term) const { return nodes_[term].kind; }
  std::string_view text(Term term) const { return {nodes_[term].text, nodes_[term].textSize}; }
  std::span<const Term> arguments(Term term) const { return {nodes_[term].arguments, nodes_[term].arity}; }
  Term argument(Term term, std::size_t position) const { return arguments(term)[position]; }
  bool is(Term term, Kind leafKind, std::string_view leafText) const {
    return kind(term) == leafKind && text(term) == leafText;
  }
  std::size_t size() const { return nodes_.size(); }

 private:
  struct Node {
    const char* text;
    const Term* arguments;
    std::uint32_t textSize;
    std::uint32_t arity;
    std::uint32_t depth;
    Kind kind;
  };

  Term find(std::uint64_t hash, Kind kind, std::string_view text, std::span<const Term> arguments) const;

  IdVector<Term, Node> nodes_;
  InternTable<Term> table_;
  Arena<char> texts_;
  Arena<Term> argumentLists_;
};

}  // namespace starframe
