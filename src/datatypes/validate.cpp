#include "datatypes/validate.hpp"

#include <map>

#include "datatypes/ranges.hpp"
#include "datatypes/swrl/rule_shape.hpp"
#include "syntax/term_tools.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe {
namespace {

class DatatypeValidator {
 public:
  explicit DatatypeValidator(const Ontology& ontology)
      : ontology_(ontology),
        terms_(*ontology.terms),
        ranges_(terms_, datatypeDefinitionsOf(ontology)),
        faults_(terms_.size()) {}

  std::vector<Violation> run(const Budget& budget) && {
    for (std::size_t position = 0; position < ontology_.axioms.size(); ++position) {
      budget.check();
      const Term axiom = ontology_.axioms[position].term;
      if (!isLogicalAxiom(terms_.kind(axiom))) continue;
      Fault fault = faultOfAxiom(axiom, position);
      if (fault == kNone) fault = faultIn(axiom);
      if (fault != kNone) violations_[fault - kFirst].culprits.push_back(position);
    }
    return std::move(violations_);
  }

 private:
  // kFirst + i stands for violations_[i].
  using Fault = std::uint32_t;
  static constexpr Fault kUnseen = 0;
  static constexpr Fault kNone = 1;
  static constexpr Fault kFirst = 2;

  Fault report(const std::string& cause, std::vector<std::size_t> context = {}) {
    const auto [entry, isNew] = known_.try_emplace({cause, context}, kFirst + violations_.size());
    if (isNew) violations_.push_back({cause, {}, std::move(context)});
    return entry->second;
  }

  Fault faultOfAxiom(Term axiom, std::size_t position) {
    const Kind kind = terms_.kind(axiom);
    const auto arguments = terms_.arguments(axiom);
    if (kind == Kind::DLSafeRule) return faultOfRule(axiom);
    if (kind == Kind::DatatypeDefinition) {
      if (isKnownDatatype(terms_.text(arguments[0]))) return report("a built-in datatype cannot be defined");
      const std::size_t first = definitions_.try_emplace(arguments[0], position).first->second;
      if (ontology_.axioms[first].term != axiom)
        return report("a datatype has more than one definition", {first});
    }
    const auto isTop = [&](Term term) { return terms_.is(term, Kind::DataProperty, iri::kTopDataProperty); };
    const bool symmetric = kind == Kind::EquivalentDataProperties || kind == Kind::DisjointDataProperties ||
                           kind == Kind::HasKey;
    if ((symmetric && std::ranges::any_of(arguments, isTop)) ||
        (kind == Kind::SubDataPropertyOf && isTop(arguments[0]) && !isTop(arguments[1]))) {
      return report(
          "owl:topDataProperty cannot be below, equivalent to or disjoint from a property, or in a key");
    }
    return kNone;
  }

  Fault faultOfRule(Term rule) {
    try {
      const swrl::RuleShape shape(terms_, rule);
      return kNone;
    } catch (const InputError& error) {
      return report(error.what());
    }
  }

  Fault faultIn(Term term) {
    if (faults_[term] != kUnseen) return faults_[term];
    const Kind kind = terms_.kind(term);
    Fault fault = kNone;
    if (kind == Kind::Literal || kind == Kind::Datatype || kind == Kind::DatatypeRestriction) {
      fault = faultOfLeaf(term);
    } else {
      for (const Term argument : terms_.arguments(term)) {
        if (fault == kNone) fault = faultIn(argument);
      }
    }
    return faults_[term] = fault;
  }

  Fault faultOfLeaf(Term term) {
    try {
      if (terms_.kind(term) == Kind::Literal) {
        ranges_.read(term);
      } else {
        ranges_.compile(term);
      }
      return kNone;
    } catch (const InputError& error) {
      return report(error.what());
    }
  }

  const Ontology& ontology_;
  const Terms& terms_;
  data::Ranges ranges_;
  IdVector<Term, Fault> faults_;
  std::map<std::pair<std::string, std::vector<std::size_t>>, Fault> known_;
  std::map<Term, std::size_t> definitions_;
  std::vector<Violation> violations_;
};

}  // namespace

std::vector<Violation> validateDatatypes(const Ontology& ontology, const Budget& budget) {
  return DatatypeValidator(ontology).run(budget);
}

bool isKnownDatatype(std::string_view datatype) {
  return datatype == iri::kLiteral || data::builtinDatatype(datatype) != nullptr;
}

std::vector<Term> undefinedDatatypes(const Ontology& ontology) {
  const Terms& terms = *ontology.terms;
  const DatatypeDefinitions definitions = datatypeDefinitionsOf(ontology);
  const auto isUndefined = [&](Term term) {
    return terms.kind(term) == Kind::Datatype && !isKnownDatatype(terms.text(term)) &&
           !data::isMisspeltDatatype(terms.text(term)) && !definitions.contains(term);
  };
  // Most ontologies have none among all their terms, and are spared the walk.
  bool any = false;
  for (const Term term : IdRange<Term>(terms.size())) any = any || isUndefined(term);
  if (!any) return {};
  std::vector<Term> logical;
  for (const Axiom& axiom : ontology.axioms) {
    if (isLogicalAxiom(terms.kind(axiom.term))) logical.push_back(axiom.term);
  }
  std::vector<Term> undefined;
  std::ranges::copy_if(subterms(terms, logical), std::back_inserter(undefined), isUndefined);
  return undefined;
}

}  // namespace starframe
