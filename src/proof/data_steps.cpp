#include "proof/data_steps.hpp"

#include "datatypes/partition.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe::proof {
namespace {

bool isNumberType(std::string_view datatype) {
  static const std::set<std::string_view> names{"decimal",
                                                "integer",
                                                "nonNegativeInteger",
                                                "positiveInteger",
                                                "nonPositiveInteger",
                                                "negativeInteger",
                                                "long",
                                                "int",
                                                "short",
                                                "byte",
                                                "unsignedLong",
                                                "unsignedInt",
                                                "unsignedShort",
                                                "unsignedByte"};
  if (datatype.starts_with(iri::kXsd)) return names.contains(datatype.substr(iri::kXsd.size()));
  return datatype == std::string(iri::kOwl) + "real" || datatype == std::string(iri::kOwl) + "rational";
}

bool isFloatingType(std::string_view datatype) {
  return datatype == std::string(iri::kXsd) + "float" || datatype == std::string(iri::kXsd) + "double";
}

// The checker reads only lexical forms without white space, and floating-point numbers far from the ends of
// their range.
bool isPlainForm(std::string_view text, bool floating) {
  const std::size_t exponent = text.find_first_of("eE");
  const std::size_t digits = exponent == std::string_view::npos ? 0 : text.size() - exponent - 1;
  const bool signedExponent = digits > 0 && (text[exponent + 1] == '-' || text[exponent + 1] == '+');
  return text.find_first_of(" \t\r\n") == std::string_view::npos &&
         (!floating || (text.size() < 25 && digits <= (signedExponent ? 2U : 1U)));
}

}  // namespace

// The datatype that keeps the rule `data` from applying to a range or a literal, if any.
Term DataSteps::unknownToChecker(Ref ref) const {
  const Terms& terms = problem_.terms;
  const Expression& expression = problem_.language[ref];
  if (expression.shape == Shape::One) return unknownToChecker(expression.parts[0]);
  if (expression.shape == Shape::Pick) return {};
  const Term type =
      expression.shape == Shape::Datatype ? expression.name : terms.argument(expression.name, 0);
  const std::string_view name = terms.text(type);
  if (expression.shape == Shape::Facet)
    return isNumberType(name) ? unknownToChecker(expression.parts[0]) : type;
  const bool isLiteral = expression.shape == Shape::Value;
  if (name == iri::kString || (isLiteral && terms.arguments(expression.name).size() > 1)) return {};
  const bool known = name == iri::kBoolean || isNumberType(name) || isFloatingType(name);
  return known && (!isLiteral || isPlainForm(terms.text(expression.name), isFloatingType(name))) ? Term()
                                                                                                 : type;
}

Step DataSteps::conclude(Ref term, Clause clause) {
  Term unknown = unknownToChecker(term);
  for (std::size_t i = 0; i < clause.size() && !unknown.valid(); ++i)
    unknown = unknownToChecker(clause[i].set);
  return problem_.derivation.add(
      {unknown.valid() ? Rule::Hole : Rule::Data, std::move(clause), {term}, {}, unknown});
}

Term DataSteps::rangeOf(Ref set) {
  const Language& language = problem_.language;
  const Term range = language[language[set].shape == Shape::One ? language.part(set, 0) : set].name;
  return set.negative() ? problem_.terms.make(Kind::DataComplementOf, {range}) : range;
}

Step DataSteps::evaluate(Ref value, Ref set) {
  const Value& known = ranges_.value(problem_.language[value].name);
  const data::Range& range = ranges_.compile(rangeOf(set.positive()));
  if (isOpaque(known) || range.uncertain) return {};
  return conclude(value, {{value, ranges_.contains(range, known) ? set.positive() : ~set.positive()}});
}

Ref DataSteps::canonical(Ref value) {
  return canonical_.try_emplace(&ranges_.value(problem_.language[value].name), value).first->second;
}

Step DataSteps::enumerate(Ref term, const Refs& sets, std::size_t most) {
  // Those that the checker knows are tried alone first, so that a hole is left only where it is needed.
  for (const bool knownOnly : {true, false}) {
    Clause clause;
    std::vector<Term> parts;
    for (const Ref set : sets) {
      if ((knownOnly && unknownToChecker(set).valid()) || ranges_.compile(rangeOf(set)).uncertain) continue;
      clause.push_back({term, ~set});
      parts.push_back(rangeOf(set));
    }
    if (parts.empty()) continue;
    const data::Range& range = ranges_.compile(problem_.terms.make(Kind::DataIntersectionOf, parts));
    if (data::Partition::count(ranges_, range, false, most + 1, problem_.budget) > most) continue;
    const data::Partition partition(ranges_, {&range}, most + 1, problem_.budget);
    for (const data::Partition::Block& block : partition.blocks()) {
      if (!block.membership[0]) continue;
      for (const Value& member : partition.members(block, block.size.get_ui(), {}, 0)) {
        const Ref value = problem_.translator.translate(literalTerm(problem_.terms, literalOf(member)));
        clause.push_back({term, problem_.language.one(value)});
      }
    }
    return conclude(term, std::move(clause));
  }
  return {};
}

}  // namespace starframe::proof
