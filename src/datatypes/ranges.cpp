#include "datatypes/ranges.hpp"

#include "support/deep_stack.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"
#include "syntax/print.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe::data {
namespace {

using Op = Range::Op;

std::string shortName(std::string_view name) {
  static const std::vector<Prefix> standard{{"xsd", std::string(iri::kXsd)},
                                            {"owl", std::string(iri::kOwl)},
                                            {"rdf", std::string(iri::kRdf)},
                                            {"rdfs", std::string(iri::kRdfs)}};
  return printIri(name, standard);
}

void checkSpelling(std::string_view name) {
  if (!isMisspeltDatatype(name)) return;
  const std::string_view meant = nearestDatatype(name);
  throw InputError("there is no datatype " + shortName(name) +
                   (meant.empty() ? "" : "; did you mean " + shortName(meant) + '?'));
}

void checkDefinitionDepth(std::size_t depth) {
  if (depth > Terms::kMaxDepth) {
    throw InputError("datatype definitions are nested deeper than " + std::to_string(Terms::kMaxDepth));
  }
  requireStackFor(depth);
}

// Extended filtering (RFC 4647): subtags may be passed over, but for the first and those of one character.
std::string patternOfLanguageRange(const std::string& range) {
  static const Pattern wellFormed(R"(([a-z]{1,8}|\*)(-([a-z0-9]{1,8}|\*))*)");
  if (!wellFormed.matches(range)) throw InputError(excerpt(range) + " is not a language range");
  std::string expression;
  for (std::size_t start = 0; start < range.size();) {
    const std::string subtag = range.substr(start, range.find('-', start) - start);
    if (start == 0) {
      expression = subtag == "*" ? "[a-z]+" : subtag;
    } else if (subtag != "*") {
      expression += "(-[a-z0-9]{2,8})*-" + subtag;
    }
    start += subtag.size() + 1;
  }
  return expression + "(-.*)?";
}

}  // namespace

std::vector<const Range*> partsOf(std::span<const Range* const> roots) {
  std::vector<const Range*> parts;
  std::unordered_set<const Range*> seen;
  const auto visit = [&](std::span<const Range* const> ranges) {
    for (const Range* range : ranges) {
      const bool isNew = seen.insert(range).second;
      if (isNew) parts.push_back(range);
    }
  };
  visit(roots);
  for (std::size_t done = 0; done < parts.size();) visit(parts[done++]->operands);
  return parts;
}

Value Ranges::read(Term literal) const {
  const auto arguments = terms_.arguments(literal);
  const std::string_view name = terms_.text(arguments[0]);
  // No reader makes an empty tag. It marks a value that starframe chose, which no literal need name.
  if (arguments.size() == 2 && terms_.text(arguments[1]).empty())
    return valueOf({std::string(terms_.text(literal)), std::string(name), {}}).value();
  const Builtin* type = builtinDatatype(name);
  const bool withoutLiterals = type == nullptr
                                   ? name == iri::kLiteral || definitions_.contains(arguments[0])
                                   : type->space == Space::Real && type->widest == Stratum::Irrational;
  if (withoutLiterals) throw InputError("the datatype " + shortName(name) + " has no literals of its own");
  if (type == nullptr) checkSpelling(name);
  const std::string tag(arguments.size() == 2 ? terms_.text(arguments[1]) : "");
  std::optional<Value> value = valueOf({std::string(terms_.text(literal)), std::string(name), tag});
  if (value) return std::move(*value);
  throw InputError(excerpt(terms_.text(literal)) + (tag.empty() ? "" : '@' + tag) + " is not a valid " +
                   shortName(name));
}

const Value& Ranges::value(Term literal) {
  if (const auto found = literals_.find(literal); found != literals_.end()) return *found->second;
  return *literals_.emplace(literal, &intern(isFree() ? plain_->value(literal) : read(literal)))
              .first->second;
}

// These count down from the largest handle, which no ontology that fits in memory reaches.
Term Ranges::handleOf(Value value) {
  const auto [entry, isNew] =
      handles_.try_emplace(&intern(std::move(value)), UINT32_MAX - 1 - handles_.size());
  if (isNew) literals_.emplace(entry->second, entry->first);
  return entry->second;
}

bool Ranges::isLiteral(Term term) const {
  return term.valid() && (term.index() >= terms_.size() || terms_.kind(term) == Kind::Literal);
}

const Range& Ranges::add(Range range) {
  for (const Range* operand : range.operands) {
    range.depth = std::max(range.depth, operand->depth + 1);
    range.uncertain = range.uncertain || operand->uncertain;
  }
  checkDefinitionDepth(range.depth);
  return ranges_.emplace_back(std::move(range));
}

const Range& Ranges::compile(Term term) {
  const auto [entry, isNew] = compiled_.try_emplace(term);
  if (!isNew) {
    if (entry->second == nullptr) throw InputError("a datatype is defined in terms of itself");
    return *entry->second;
  }
  const Range* range = nullptr;
  try {
    checkDefinitionDepth(++nesting_);
    range = &build(term);
  } catch (...) {
    --nesting_;
    compiled_.erase(term);
    throw;
  }
  --nesting_;
  return *(compiled_[term] = range);
}

const Range& Ranges::build(Term term) {
  if (!term.valid()) return add({Op::And});
  if (isLiteral(term)) return oneOf({&term, 1});
  const Kind kind = terms_.kind(term);
  if (kind == Kind::Datatype) return datatype(term);
  const auto arguments = terms_.arguments(term);
  if (kind == Kind::DataOneOf) return oneOf(arguments);
  Range range;
  if (kind == Kind::DatatypeRestriction) {
    range.operands.push_back(&compile(arguments[0]));
    for (std::size_t i = 1; i < arguments.size(); i += 2) {
      range.operands.push_back(&facet(arguments[0], arguments[i], arguments[i + 1]));
    }
  } else {
    range.op = kind == Kind::DataComplementOf ? Op::Not : kind == Kind::DataUnionOf ? Op::Or : Op::And;
    for (const Term operand : arguments) range.operands.push_back(&compile(operand));
  }
  return add(std::move(range));
}

const Range& Ranges::unknownSet(std::string name) {
  return add({.op = Op::Undefined, .name = std::move(name), .uncertain = true});
}

const Range& Ranges::oneOf(std::span<const Term> literals) {
  Range listed{Op::OneOf};
  Range either{Op::Or};
  for (const Term literal : literals) {
    const Value& member = value(literal);
    listed.uncertain = listed.uncertain || isOpaque(member);
    if (isFree() && isOpaque(member)) {
      const Range& type =
          member.space == Space::Html ? add({Op::InSpace, Space::Html}) : unknownSet(member.tag);
      either.operands.push_back(&add({.operands = {&type, &unknownSet(member.tag + ' ' + member.text)}}));
    } else {
      listed.values.insert(&member);
    }
  }
  either.operands.push_back(&add(std::move(listed)));
  return either.operands.size() == 1 ? *either.operands[0] : add(std::move(either));
}

const Range& Ranges::datatype(Term term) {
  const std::string_view name = terms_.text(term);
  if (name == iri::kLiteral) return compile({});
  if (const Builtin* type = builtinDatatype(name)) return builtin(*type);
  const auto definition = definitions_.find(term);
  if (definition != definitions_.end()) return compile(definition->second);
  checkSpelling(name);
  return unknownSet(std::string(name));
}

const Range& Ranges::builtin(const Builtin& type) {
  std::vector<const Range*> conditions;
  const auto require = [&](Range range) {
    range.space = type.space;
    conditions.push_back(&add(std::move(range)));
  };
  require({Op::InSpace});
  if (type.marked == true) require({Op::Marked});
  if (type.marked == false) require({.op = Op::Not, .operands = {&add({Op::Marked, type.space})}});
  if (type.widest != Stratum::Irrational) require({.op = Op::Within, .widest = type.widest});
  if (type.least != nullptr) require({.op = Op::Above, .bound = mpq_class(type.least), .inclusive = true});
  if (type.greatest != nullptr)
    require({.op = Op::Below, .bound = mpq_class(type.greatest), .inclusive = true});
  if (type.part == DurationPart::YearMonth) require({Op::NoSeconds});
  if (type.part == DurationPart::DayTime) require({Op::NoMonths});
  if (type.pattern != nullptr) require({.op = Op::TextMatches, .pattern = &patternOf(type)});
  return add({.operands = std::move(conditions)});
}

const Range& Ranges::facet(Term base, Term name, Term literal) {
  const Builtin* type = builtinDatatype(terms_.text(base));
  const Space space = type != nullptr ? type->space : Space::Other;
  const std::string facetName = shortName(terms_.text(name));
  const Value& argument = value(literal);
  const Probe probe = probeOf(argument);
  const auto require = [&](bool fits, const std::string& wanted) {
    if (fits) return;
    throw InputError("the facet " + facetName + " of " + shortName(terms_.text(base)) + " needs " + wanted +
                     ", not " + excerpt(terms_.text(literal)) + "^^" +
                     shortName(terms_.text(terms_.argument(literal, 0))));
  };
  const auto bound = [&](Op op, bool inclusive) -> const Range& {
    if (!probe.position) return add({Op::Or});  // nothing is ordered against NaN
    return add({.op = op,
                .space = space,
                .bound = probe.position->factor,
                .inclusive = inclusive,
                .zoned = probe.marked,
                .months = probe.months});
  };
  const Op side = facetName.starts_with("xsd:min") ? Op::Above : Op::Below;
  const auto isBound = [&](const std::string& suffix) {
    return facetName == "xsd:min" + suffix || facetName == "xsd:max" + suffix;
  };

  if ((isBound("Inclusive") || isBound("Exclusive")) && space <= Space::Duration && space != Space::Boolean) {
    require(argument.space == space,
            space == Space::Real ? "an integer, decimal or rational" : "a value of that type");
    return bound(side, isBound("Inclusive"));
  }
  if ((isBound("Length") || facetName == "xsd:length") && space >= Space::Text && space <= Space::Base64) {
    require(argument.space == Space::Real && isNumber(argument.text), "a non-negative integer");
    return isBound("Length") ? bound(side, true)
                             : add({.operands = {&bound(Op::Above, true), &bound(Op::Below, true)}});
  }
  const bool anywhere = terms_.text(name) == kMatchesFacet;
  const bool onText =
      (facetName == "xsd:pattern" || anywhere) && (space == Space::Text || space == Space::Uri);
  if (onText || (facetName == "rdf:langRange" && space == Space::Text && type->marked != false)) {
    require(argument.space == Space::Text && !probe.marked, "a string");
    patterns_.emplace_back(onText ? argument.text : patternOfLanguageRange(lowerCase(argument.text)),
                           anywhere ? Pattern::Dialect::XPath : Pattern::Dialect::Schema);
    return add(
        {.op = onText ? Op::TextMatches : Op::TagMatches, .space = space, .pattern = &patterns_.back()});
  }
  throw InputError("OWL 2 has no facet " + facetName + " for " + shortName(terms_.text(base)));
}

bool Ranges::contains(const Range& range, const Value& value) {
  const auto interned = values_.find(value);
  return holds(range, probeOf(value), interned == values_.end() ? nullptr : &*interned);
}

bool Ranges::holds(const Range& range, const Probe& probe, const Value* listed) {
  ++evaluation_;
  return evaluate(range, probe, listed);
}

bool Ranges::evaluate(const Range& range, const Probe& probe, const Value* listed) const {
  if (range.evaluation == evaluation_) return range.result;
  const auto operandHolds = [&](const Range* operand) { return evaluate(*operand, probe, listed); };
  if (range.op == Op::And) {
    range.result = std::ranges::all_of(range.operands, operandHolds);
  } else if (range.op == Op::Or || range.op == Op::Not) {
    range.result = std::ranges::any_of(range.operands, operandHolds) == (range.op == Op::Or);
  } else {
    range.result = range.op == Op::OneOf ? range.values.contains(listed) : meetsCondition(range, probe);
  }
  range.evaluation = evaluation_;
  return range.result;
}

}  // namespace starframe::data
