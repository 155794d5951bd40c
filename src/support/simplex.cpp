// It prefers pivots that keep the rows sparse, and falls back on Bland's rule (always the least variable),
// which cannot cycle.
#include "support/simplex.hpp"

#include <algorithm>
#include <utility>

#include "support/tuning.hpp"

namespace starframe {

Simplex::Simplex(std::size_t variables, const std::vector<Inequality>& system, const Budget& budget)
    : budget_(budget), bounds_(variables), values_(variables), uses_(variables) {
  for (const Inequality& inequality : system) add(inequality);
}

std::size_t Simplex::add(const Inequality& inequality) {
  std::map<std::size_t, Rational> terms;
  mpq_class value;
  for (const auto& [variable, weight] : inequality.sum) {
    if (values_[variable] != 0) value += values_[variable] * weight;
    if (const auto basic = rows_.find(variable); basic != rows_.end()) {
      for (const auto& [other, factor] : basic->second)
        terms[other] = terms[other].plusProduct(factor, Rational(weight));
    } else {
      terms[variable] = terms[variable].plusProduct(Rational(1), Rational(weight));
    }
  }
  Row row(terms.begin(), terms.end());
  std::erase_if(row, [](const auto& entry) { return entry.second.sign() == 0; });
  for (const auto& entry : row) ++uses_[entry.first];
  const std::size_t sum = size();
  rows_[sum] = std::move(row);
  bounds_.push_back({inequality.bound, {}});
  values_.push_back(std::move(value));
  uses_.push_back(0);
  return sum;
}

void Simplex::setBounds(std::size_t variable, Bounds bounds) {
  bounds_[variable] = std::move(bounds);
  const mpz_class* bound = violatedBound(variable);
  if (bound != nullptr && !rows_.contains(variable)) shift(variable, *bound - values_[variable]);
}

bool Simplex::solve() {
  for (std::size_t pivots = 0;; ++pivots) {
    budget_.check(1 + rows_.size());
    const bool bland = pivots > tuning::simplex::kFreePivots * rows_.size();
    const Rows::value_type* violated = nullptr;
    for (const auto& row : rows_) {
      const bool preferred = violated == nullptr || (!bland && row.second.size() < violated->second.size());
      if (preferred && violatedBound(row.first) != nullptr) violated = &row;
    }
    if (violated == nullptr) return true;
    const mpq_class gap = *violatedBound(violated->first) - values_[violated->first];
    const Row::value_type* entering = nullptr;
    for (const auto& entry : violated->second) {
      const bool preferred = entering == nullptr || (!bland && uses_[entry.first] < uses_[entering->first]);
      if (preferred && mayMove(entry.first, entry.second.sign() * sgn(gap))) entering = &entry;
    }
    if (entering == nullptr) {
      conflict_ = {violated->first};
      for (const auto& entry : violated->second) conflict_.push_back(entry.first);
      return false;
    }
    shift(entering->first, gap / entering->second.exact());
    pivot(rows_, violated->first, entering->first, uses_);
  }
}

bool Simplex::mayMove(std::size_t variable, int direction) const {
  const auto& [lower, upper] = bounds_[variable];
  return direction > 0 ? !upper || values_[variable] < *upper : !lower || values_[variable] > *lower;
}

const mpz_class* Simplex::violatedBound(std::size_t variable) const {
  const auto& [lower, upper] = bounds_[variable];
  if (lower && values_[variable] < *lower) return &*lower;
  return upper && values_[variable] > *upper ? &*upper : nullptr;
}

void Simplex::shift(std::size_t variable, const mpq_class& amount) {
  values_[variable] += amount;
  for (const auto& [basic, row] : rows_) {
    if (const Rational* factor = coefficient(row, variable)) values_[basic] += factor->exact() * amount;
  }
}

const Rational* Simplex::coefficient(const Row& row, std::size_t variable) {
  const auto entry = std::ranges::lower_bound(row, variable, {}, &Row::value_type::first);
  return entry != row.end() && entry->first == variable ? &entry->second : nullptr;
}

void Simplex::pivot(Rows& rows, std::size_t leaving, std::size_t entering, std::vector<std::size_t>& uses) {
  Row solved = std::move(rows.extract(leaving).mapped());
  const Rational scale = coefficient(solved, entering)->negatedInverse();
  solved.emplace(std::ranges::lower_bound(solved, leaving, {}, &Row::value_type::first), leaving,
                 Rational(-1));
  for (auto& entry : solved) entry.second = entry.second * scale;
  uses[leaving] = 1;
  // Now `entering` has the coefficient -1, so adding a multiple of this takes it out of a row.
  Row sum;
  for (auto& [basic, row] : rows) {
    const Rational* found = coefficient(row, entering);
    if (found == nullptr) continue;
    const Rational factor = *found;
    auto old = row.begin();
    for (const auto& [variable, weight] : solved) {
      for (; old != row.end() && old->first < variable; ++old) sum.push_back(std::move(*old));
      if (old == row.end() || old->first != variable) {
        sum.emplace_back(variable, factor * weight);
        ++uses[variable];
        continue;
      }
      sum.emplace_back(variable, old->second.plusProduct(factor, weight));
      ++old;
      if (sum.back().second.sign() != 0) continue;
      sum.pop_back();
      --uses[variable];
    }
    sum.insert(sum.end(), std::make_move_iterator(old), std::make_move_iterator(row.end()));
    row.swap(sum);
    sum.clear();
  }
  uses[entering] = 0;
  std::erase_if(solved, [&](const auto& entry) { return entry.first == entering; });
  rows[entering] = std::move(solved);
}

}  // namespace starframe
