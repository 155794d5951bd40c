#include "checker/expressions.hpp"

#include <algorithm>

#include "support/id.hpp"

namespace starframe::checker {

std::size_t Expressions::Hash::operator()(const Node& node) const {
  std::uint64_t hash = hashCombine(static_cast<std::uint64_t>(node.form), node.number);
  for (const Expr operand : node.operands) hash = hashCombine(hash, operand.code);
  for (const std::string& text : node.texts) hash = hashCombine(hash, std::hash<std::string>()(text));
  return hash;
}

bool Expressions::isWellFormed(const Node& node) const {
  const std::vector<Expr>& parts = node.operands;
  const auto has = [&](std::size_t operands, std::size_t texts) {
    return parts.size() == operands && node.texts.size() == texts;
  };
  const auto all = [&](bool (Expressions::*test)(Expr) const) {
    return node.texts.empty() && std::ranges::all_of(parts, [&](Expr part) { return (this->*test)(part); });
  };
  if (node.number > kMaxNumber) return false;
  switch (node.form) {
    case Form::Variable:
    case Form::Arbitrary:
      return has(0, 0);
    case Form::Value:
      return has(0, 3);
    case Form::Pick: {
      if (!has(2, 0) || !isTerm(parts[0]) || !ofObjects(parts[0])) return false;
      if (!is(parts[1], Form::Some) && !is(parts[1], Form::Min)) return false;
      const Node& demand = (*this)[parts[1]];
      return node.number < std::max(demand.number, 1U) &&
             (ofObjects(demand.operands[0]) || is(demand.operands[0], Form::DataProperty));
    }
    case Form::Inverse:
      return has(1, 0) && (is(parts[0], Form::Property) || is(parts[0], Form::DataProperty));
    case Form::Chain:
      return parts.size() >= 2 && all(&Expressions::isPath);
    case Form::Union:
      return all(&Expressions::isPath);
    case Form::Star:
    case Form::Plus:
    case Form::Self:
      return has(1, 0) && isPath(parts[0]);
    case Form::Test:
      return has(1, 0) && isConcept(parts[0]);
    case Form::Closer:
      return has(2, 0) && all(&Expressions::isConcept);
    case Form::And:
      return all(&Expressions::isConcept);
    case Form::One:
      return has(1, 0) && isTerm(parts[0]);
    case Form::Some:
    case Form::Min:
      return has(2, 0) && isPath(parts[0]) && isConcept(parts[1]) &&
             (node.form == Form::Some || node.number >= 2);
    case Form::Facet:
      return has(1, 2) && is(parts[0], Form::Value);
    default:
      return has(0, 1);
  }
}

bool Expressions::staysAmongObjects(const Node& node) const {
  if (node.form == Form::Value || node.form == Form::DataProperty || node.form >= Form::Closer) return false;
  if (node.form == Form::Pick) return ofObjects((*this)[node.operands[1]].operands[0]);
  return node.form == Form::Test ||
         std::ranges::all_of(node.operands, [&](Expr part) { return ofObjects(part); });
}

Expr Expressions::make(Node node) {
  if (node.form == Form::And || node.form == Form::Union) sortUnique(node.operands);
  if (const auto known = table_.find(node); known != table_.end()) return known->second;
  require(isWellFormed(node), "the expression is not well formed");
  require(entries_.size() < kMaxNumber, "there are too many expressions");
  Entry entry{nullptr, 0, staysAmongObjects(node), node.form == Form::Variable};
  for (const Expr operand : node.operands) {
    entry.depth = std::max(entry.depth, entries_[operand.code / 2].depth + 1);
    entry.hasVariable |= hasVariable(operand);
  }
  require(entry.depth <= kMaxDepth, "the expression is nested too deeply");
  const Expr made{static_cast<std::uint32_t>(2 * entries_.size())};
  entry.node = &table_.emplace(std::move(node), made).first->first;
  entries_.push_back(entry);
  return made;
}

Expr Expressions::join(Form form, std::vector<Expr> operands) {
  if (form != Form::Chain) sortUnique(operands);
  return operands.size() == 1 ? operands[0] : make(form, std::move(operands));
}

Expr Expressions::inverse(Expr path) {
  require(isPath(path) && !is(path, Form::Closer), "this has no inverse");
  const Node& node = (*this)[path];
  if (node.form == Form::Property || node.form == Form::DataProperty) return make(Form::Inverse, {path});
  if (node.form == Form::Inverse) return node.operands[0];
  if (node.form == Form::Test) return path;
  if (const auto known = inverses_.find(path); known != inverses_.end()) return known->second;
  std::vector<Expr> turned(node.operands.rbegin(), node.operands.rend());
  for (Expr& part : turned) part = inverse(part);
  return inverses_[path] = make(node.form, std::move(turned));
}

Expr Expressions::substitute(Expr expr, Expr term, std::map<Expr, Expr>& done) {
  if (!hasVariable(expr)) return expr;
  if (expr.negative()) return ~substitute(~expr, term, done);
  if (is(expr, Form::Variable)) return term;
  if (const auto known = done.find(expr); known != done.end()) return known->second;
  Node node = (*this)[expr];
  for (Expr& operand : node.operands) operand = substitute(operand, term, done);
  return done[expr] = make(std::move(node));
}

}  // namespace starframe::checker
