#include "datatypes/swrl/rule_shape.hpp"

#include "support/errors.hpp"
#include "syntax/print.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe::swrl {
namespace {

bool isCall(Kind kind) { return kind == Kind::BuiltInAtom || kind == Kind::DataRangeAtom; }
bool isAmong(const std::vector<Term>& list, Term term) { return std::ranges::find(list, term) != list.end(); }
void addOnce(std::vector<Term>& list, Term term) {
  if (!isAmong(list, term)) list.push_back(term);
}

Call callOf(const Terms& terms, Term atom) {
  if (terms.kind(atom) == Kind::DataRangeAtom) return {atom};
  const std::string_view iri = terms.text(terms.argument(atom, 0));
  const std::string name = printIri(iri, std::vector<Prefix>{{"swrlb", std::string(kNamespace)}});
  const BuiltIn* builtIn = builtInNamed(iri);
  if (builtIn == nullptr) throw InputError("the built-in " + name + " is not supported");
  const std::size_t count = operandsOf(terms, atom).size();
  if (count < builtIn->fewest || count > builtIn->most)
    throw InputError("the built-in " + name + " does not take " + std::to_string(count) + " arguments");
  return {atom, builtIn};
}

// The variables that the call would compute, if it can be made with those that are known.
std::optional<std::vector<Term>> resultsOf(const Terms& terms, const Call& call,
                                           const std::vector<Term>& known) {
  const auto isKnown = [&](Term operand) {
    return terms.kind(operand) != Kind::Variable || isAmong(known, operand);
  };
  const std::span<const Term> operands = operandsOf(terms, call.atom);
  std::vector<Term> missing;
  std::ranges::copy_if(operands, std::back_inserter(missing), std::not_fn(isKnown));
  if (missing.empty()) return missing;
  if (call.builtIn == nullptr) return std::nullopt;
  const bool can =
      isKnown(operands[0]) ? bool(call.builtIn->split) : call.builtIn->compute && missing.size() == 1;
  return can ? std::optional(missing) : std::nullopt;
}

// Makes every call that can be made, and returns them in that order.
std::vector<Call> makeCalls(const Terms& terms, std::vector<Call> waiting, std::vector<Term>& known) {
  std::vector<Call> made;
  for (auto call = waiting.begin(); call != waiting.end();) {
    const std::optional<std::vector<Term>> results = resultsOf(terms, *call, known);
    if (!results) {
      ++call;
      continue;
    }
    known.insert(known.end(), results->begin(), results->end());
    made.push_back({call->atom, call->builtIn, *results});
    waiting.erase(call);
    call = waiting.begin();
  }
  return made;
}

std::string variableName(const Terms& terms, Term variable) {
  const std::string_view iri = terms.text(terms.argument(variable, 0));
  return '?' + std::string(iri.substr(iri.find_last_of("#/:") + 1));
}

}  // namespace

std::span<const Term> operandsOf(const Terms& terms, Term atom) {
  const Kind kind = terms.kind(atom);
  return terms.arguments(atom).subspan(
      kind == Kind::SameIndividualAtom || kind == Kind::DifferentIndividualsAtom ? 0 : 1);
}

RuleShape::RuleShape(const Terms& terms, Term rule) {
  std::vector<Term> dataVariables;
  std::vector<Call> waiting;
  for (const Term part : terms.arguments(rule)) {
    const bool inBody = terms.kind(part) == Kind::Body;
    for (const Term atom : terms.arguments(part)) {
      const Kind kind = terms.kind(atom);
      const std::span<const Term> operands = operandsOf(terms, atom);
      for (std::size_t i = 0; i < operands.size(); ++i) {
        if (terms.kind(operands[i]) != Kind::Variable) continue;
        const bool isValue = kind == Kind::DataPropertyAtom && i == 1;
        addOnce(isValue || isCall(kind) ? dataVariables : individualVariables, operands[i]);
        if (isValue && inBody) addOnce(matchedVariables, operands[i]);
      }
      if (inBody && terms.is(terms.argument(atom, 0), Kind::DataProperty, iri::kTopDataProperty))
        throw InputError("owl:topDataProperty cannot stand in the body of a rule");
      const Call call = isCall(kind) ? callOf(terms, atom) : Call();
      if (isCall(kind) && inBody) waiting.push_back(call);
      if (!isCall(kind) || !inBody) (inBody ? atoms : head).push_back(atom);
    }
  }
  std::vector<Term> known = matchedVariables;
  calls = makeCalls(terms, std::move(waiting), known);
  for (const Term variable : dataVariables) {
    if (isAmong(individualVariables, variable))
      throw InputError("the variable " + variableName(terms, variable) +
                       " stands for both an individual and a data value");
    if (!isAmong(known, variable)) {
      throw InputError("the variable " + variableName(terms, variable) +
                       " gets no value from a data property or a built-in in the body of its rule");
    }
  }
}

}  // namespace starframe::swrl
