#include "support/rational.hpp"

#include <numeric>

namespace starframe {

void Rational::assign(mpq_class value) {
  if (abs(value.get_num()) <= INT32_MAX && value.get_den() <= INT32_MAX)
    return assign(value.get_num().get_si(), value.get_den().get_si());
  denominator_ = 0;
  large_ = std::make_shared<const mpq_class>(std::move(value));
}

Rational Rational::negatedInverse() const {
  Rational result;
  if (large_) {
    result.assign(-1 / *large_);
  } else {
    result.assign(-sign() * std::int64_t{denominator_}, sign() * std::int64_t{numerator_});
  }
  return result;
}

// Products of two small numbers stay below 2⁶², and their sums below 2⁶³.
Rational Rational::plusFractions(const Rational& a, const Rational& b) const {
  const auto reduced = [](std::int64_t numerator, std::int64_t denominator) {
    const std::int64_t common = std::gcd(numerator, denominator);
    Rational result;
    result.assign(numerator / common, denominator / common);
    return result;
  };
  if (!large_ && !a.large_ && !b.large_) {
    const Rational product =
        reduced(std::int64_t{a.numerator_} * b.numerator_, std::int64_t{a.denominator_} * b.denominator_);
    if (!product.large_) {
      return reduced(
          std::int64_t{numerator_} * product.denominator_ + std::int64_t{product.numerator_} * denominator_,
          std::int64_t{denominator_} * product.denominator_);
    }
  }
  Rational result;
  result.assign(exact() + a.exact() * b.exact());
  return result;
}

}  // namespace starframe
