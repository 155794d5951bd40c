#include "io/conventions.hpp"

#include <array>

#include "datatypes/validate.hpp"
#include "support/text.hpp"
#include "syntax/print.hpp"
#include "syntax/term_tools.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe::io {
namespace {

class Conventions {
 public:
  Conventions(Ontology& ontology, const LoadOptions& options)
      : ontology_(ontology), terms_(*ontology.terms), options_(options) {}

  void apply() {
    Tally queries{"a stored query asserts nothing, and is skipped"};
    Tally switchedOff{"a rule that is switched off with swrla:isRuleEnabled is skipped"};
    for (Axiom& axiom : ontology_.axioms) {
      options_.budget->check();
      if (terms_.kind(axiom.term) != Kind::DLSafeRule) {
        axiom.term = asEquality(axiom.term);
        continue;
      }
      Tally* dormant = isQuery(axiom.term) ? &queries : isSwitchedOff(axiom) ? &switchedOff : nullptr;
      if (dormant != nullptr) {
        dormant->add(axiom.location);
        ontology_.dormantRules.push_back(axiom);
      }
      axiom.term = dormant != nullptr ? Term() : withEqualityAtoms(axiom.term);
    }
    std::erase_if(ontology_.axioms, [](const Axiom& axiom) { return !axiom.term.valid(); });
    warn(queries);
    warn(switchedOff);
    expandDatatypes();
  }

 private:
  struct Tally {
    std::string message;
    Location first;
    std::size_t count = 0;

    void add(Location location) {
      if (count == 0) first = location;
      ++count;
    }
  };

  void warn(const Tally& tally) const {
    if (tally.count == 0 || !options_.warn) return;
    options_.warn(printLocation(ontology_, tally.first) + ": " + tally.message +
                  (tally.count > 1 ? " (" + std::to_string(tally.count) + " axioms in all)" : ""));
  }

  // A head that also asserts something is no query, and is refused for its unknown built-in.
  bool isQuery(Term rule) const {
    const auto head = terms_.arguments(terms_.argument(rule, 1));
    return !head.empty() && std::ranges::all_of(head, [&](Term atom) {
      return isQueryOperator(terms_.text(terms_.argument(atom, 0)));
    });
  }

  bool isSwitchedOff(const Axiom& rule) const {
    return std::ranges::any_of(rule.annotations, [&](Term annotation) {
      return switchesOff(terms_.text(terms_.argument(annotation, 0)),
                         terms_.text(terms_.argument(annotation, 1)));
    });
  }

  // Both relations are symmetric.
  std::optional<Kind> equalityOf(Term predicate) const {
    while (terms_.kind(predicate) == Kind::ObjectInverseOf) predicate = terms_.argument(predicate, 0);
    return equalityAtomOf(terms_.text(predicate));
  }

  // Invalid for the declaration of such a property, which the OWL API adds.
  Term asEquality(Term axiom) {
    const Kind kind = terms_.kind(axiom);
    const bool positive = kind == Kind::ObjectPropertyAssertion;
    if (!positive && kind != Kind::NegativeObjectPropertyAssertion && kind != Kind::Declaration) return axiom;
    const auto arguments = terms_.arguments(axiom);
    const std::optional<Kind> equality = equalityOf(arguments[0]);
    if (!equality) return axiom;
    if (kind == Kind::Declaration) return terms_.kind(arguments[0]) == Kind::ObjectProperty ? Term() : axiom;
    const bool same = positive == (equality == Kind::SameIndividualAtom);
    return terms_.make(same ? Kind::SameIndividual : Kind::DifferentIndividuals, arguments.subspan(1));
  }

  Term withEqualityAtoms(Term rule) {
    std::vector<Term> sides;
    for (const Term side : terms_.arguments(rule)) {
      std::vector<Term> atoms;
      for (const Term atom : terms_.arguments(side)) {
        const auto parts = terms_.arguments(atom);
        const auto isLiteral = [&](Term part) { return terms_.kind(part) == Kind::Literal; };
        const bool binary = parts.size() == 3 && std::ranges::none_of(parts, isLiteral);
        const std::optional<Kind> equality = binary ? equalityOf(parts[0]) : std::nullopt;
        atoms.push_back(equality ? terms_.make(*equality, parts.subspan(1)) : atom);
      }
      sides.push_back(terms_.make(terms_.kind(side), atoms));
    }
    return terms_.make(Kind::DLSafeRule, sides);
  }

  // Invalid unless the term is a built-in datatype whose prefixed name was taken for an IRI.
  Term datatypeMeantBy(Term term) {
    if (terms_.kind(term) != Kind::Datatype) return {};
    constexpr std::array<std::pair<std::string_view, std::string_view>, 5> kPrefixes{{{"xsd:", iri::kXsd},
                                                                                      {"xs:", iri::kXsd},
                                                                                      {"rdf:", iri::kRdf},
                                                                                      {"rdfs:", iri::kRdfs},
                                                                                      {"owl:", iri::kOwl}}};
    for (const auto& [prefix, space] : kPrefixes) {
      if (!terms_.text(term).starts_with(prefix)) continue;
      const std::string name = std::string(space).append(terms_.text(term).substr(prefix.size()));
      if (isKnownDatatype(name)) return terms_.leaf(Kind::Datatype, name);
    }
    return {};
  }

  void expandDatatypes() {
    for (const Term written : IdRange<Term>(terms_.size())) {
      const Term meant = datatypeMeantBy(written);
      if (!meant.valid()) continue;
      Tally tally{printTerm(terms_, written) + " is a prefixed name in the place of an IRI, and is read as " +
                  printTerm(terms_, meant)};
      for (Axiom& axiom : ontology_.axioms) {
        options_.budget->check();
        if (!isLogicalAxiom(terms_.kind(axiom.term))) continue;
        const Term expanded = substitute(terms_, axiom.term, written, meant);
        if (expanded != axiom.term) tally.add(axiom.location);
        axiom.term = expanded;
      }
      warn(tally);
    }
  }

  Ontology& ontology_;
  Terms& terms_;
  const LoadOptions& options_;
};

}  // namespace

bool switchesOff(std::string_view property, std::string_view value) {
  return property == kRuleEnabled && (lowerCase(trim(value)) == "false" || trim(value) == "0");
}

bool isQueryOperator(std::string_view name) {
  return name.starts_with("http://sqwrl.stanford.edu/ontologies/built-ins/") ||
         name.starts_with("http://swrl.stanford.edu/ontologies/built-ins/3.3/query.owl#");
}

std::optional<Kind> equalityAtomOf(std::string_view name) {
  if (!name.starts_with(iri::kOwl)) return std::nullopt;
  name.remove_prefix(iri::kOwl.size());
  if (name == "sameAs") return Kind::SameIndividualAtom;
  return name == "differentFrom" ? std::optional(Kind::DifferentIndividualsAtom) : std::nullopt;
}

void applyConventions(Ontology& ontology, const LoadOptions& options) {
  Conventions(ontology, options).apply();
}

}  // namespace starframe::io
