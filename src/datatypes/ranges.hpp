// Data ranges as Boolean combinations of enumerations and simple conditions on values.
//
// An undefined datatype is an unknown set of values, and each of its literals an unknown member. There are
// two readings of that. In the plain one, which models have, each such literal is a value of its own, and the
// datatype has all values but those of Space::Other whose text excludes it. In the free one, a value comes in
// one copy for each way to lie in and outside the unknown sets, and an opaque literal is such a set. What can
// be met in the plain reading can be met; what cannot in the free one, cannot.
#pragma once

#include <deque>
#include <unordered_set>

#include "datatypes/builtin.hpp"
#include "datatypes/value_space.hpp"

namespace starframe::data {

// All that conditions can ask about a value. It need not spell the value out, which may be very long.
struct Probe {
  Space space = Space::Other;
  bool marked = false;           // has a language tag or a time zone
  std::optional<Real> position;  // the number, rank, instant or length; none for NaN
  const Value* value = nullptr;
  std::vector<const Pattern*> matched;  // if there is no value
  mpz_class months;                     // of a duration, whose position is its seconds
  std::vector<std::string> outside;     // the unknown sets that do not have it
};
// In the text of a value of Space::Other, this comes before each undefined datatype that does not have it.
inline constexpr std::string_view kOutsideMark = " not ";
Probe probeOf(const Value& value);

// A condition holds of no value outside its space.
struct Range {
  enum class Op : std::uint8_t {
    And,
    Or,
    Not,
    OneOf,
    InSpace,
    Marked,
    Within,
    Below,
    Above,
    TextMatches,
    TagMatches,
    NoMonths,
    NoSeconds,
    Undefined  // an unknown set, which may have values of any space
  };

  Op op = Op::And;
  Space space = Space::Other;
  std::vector<const Range*> operands;
  std::unordered_set<const Value*> values;  // OneOf; interned
  Stratum widest = Stratum::Irrational;     // Within
  mpq_class bound;                          // Below and Above: on the position
  bool inclusive = false;
  bool zoned = false;  // the bound is an instant with a time zone
  const Pattern* pattern = nullptr;
  mpz_class months;  // of a bound on durations
  std::string name;  // Undefined

  bool uncertain = false;  // it has an undefined datatype or an opaque literal
  std::size_t depth = 0;
  // Definitions share ranges, so an evaluation remembers its results.
  mutable std::uint64_t evaluation = 0;
  mutable bool result = false;
};

// Precondition: the range has no operands and is no enumeration.
bool meetsCondition(const Range& range, const Probe& probe);

// The distinct ranges in and below `roots`.
std::vector<const Range*> partsOf(std::span<const Range* const> roots);

// Compiles terms on demand, and throws InputError with the cause if one is outside OWL 2 DL.
class Ranges {
 public:
  // Has the plain reading. Given the Ranges that has, it has the free one, and knows the handles of that.
  Ranges(const Terms& terms, DatatypeDefinitions definitions, Ranges* plain = nullptr)
      : terms_(terms), definitions_(std::move(definitions)), plain_(plain) {}

  bool isFree() const { return plain_ != nullptr; }
  // Equal values have the same address.
  const Value& intern(Value value) { return *values_.insert(std::move(value)).first; }
  // Like value(), without keeping anything.
  Value read(Term literal) const;
  const Value& value(Term literal);
  // A handle that this object treats as a Literal with this value. It belongs to no Terms.
  Term handleOf(Value value);
  bool isLiteral(Term term) const;

  // `term` is as in ValueSpace.
  const Range& compile(Term term);

  bool contains(const Range& range, const Value& value);
  // `listed` is the interned value, or null to ask about one like the probe that no enumeration lists.
  bool holds(const Range& range, const Probe& probe, const Value* listed);

 private:
  const Range& add(Range range);
  const Range& build(Term term);
  const Range& oneOf(std::span<const Term> literals);
  const Range& unknownSet(std::string name);
  const Range& datatype(Term term);
  const Range& builtin(const Builtin& type);
  const Range& facet(Term base, Term name, Term literal);
  bool evaluate(const Range& range, const Probe& probe, const Value* listed) const;

  const Terms& terms_;
  DatatypeDefinitions definitions_;
  Ranges* plain_;
  std::unordered_set<Value> values_;
  std::unordered_map<Term, const Value*> literals_;
  std::unordered_map<const Value*, Term> handles_;
  std::unordered_map<Term, const Range*> compiled_;  // null while it is being built
  std::deque<Range> ranges_;
  std::deque<Pattern> patterns_;
  std::size_t nesting_ = 0;
  std::uint64_t evaluation_ = 0;
};

}  // namespace starframe::data
