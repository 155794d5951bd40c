// Exact fractions that need no memory of their own while they are small, as nearly all in a simplex are.
#pragma once

#include <gmpxx.h>

#include <cstdint>
#include <memory>

namespace starframe {

class Rational {
 public:
  Rational() = default;
  explicit Rational(std::int64_t integer) { assign(integer, 1); }

  int sign() const { return large_ ? sgn(*large_) : numerator_ > 0 ? 1 : numerator_ < 0 ? -1 : 0; }
  mpq_class exact() const { return large_ ? *large_ : mpq_class(numerator_, denominator_); }
  // Precondition: it is not 0.
  Rational negatedInverse() const;

  // This plus a · b.
  Rational plusProduct(const Rational& a, const Rational& b) const {
    if (denominator_ != 1 || a.denominator_ != 1 || b.denominator_ != 1) return plusFractions(a, b);
    return Rational(numerator_ + std::int64_t{a.numerator_} * b.numerator_);
  }
  Rational operator*(const Rational& other) const { return Rational().plusProduct(*this, other); }

 private:
  // Precondition: in lowest terms, with a positive denominator.
  void assign(std::int64_t numerator, std::int64_t denominator) {
    if (numerator < -INT32_MAX || numerator > INT32_MAX || denominator > INT32_MAX)
      return assign(mpq_class(numerator, denominator));
    numerator_ = static_cast<std::int32_t>(numerator);
    denominator_ = static_cast<std::int32_t>(denominator);
  }
  void assign(mpq_class value);
  Rational plusFractions(const Rational& a, const Rational& b) const;

  std::int32_t numerator_ = 0;
  std::int32_t denominator_ = 1;  // 0 if it is large
  std::shared_ptr<const mpq_class> large_;
};

}  // namespace starframe
