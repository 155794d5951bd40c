#include "syntax/term_notation.hpp"

#include "syntax/print.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe {
namespace {

class TermSpeller {
 public:
  explicit TermSpeller(const Ontology& ontology) : ontology_(ontology), terms_(*ontology.terms) {}

  std::string operator()(Term term) const {
    const std::span<const Term> parts = terms_.arguments(term);
    switch (terms_.kind(term)) {
      case Kind::ObjectInverseOf:
        return (*this)(parts[0]) + "⁻";
      case Kind::ObjectTransitiveClosure:
        return (*this)(parts[0]) + "⁺";
      case Kind::ObjectReflexiveTransitiveClosure:
        return (*this)(parts[0]) + '*';
      case Kind::ObjectPropertyTest:
        return (*this)(parts[0]) + '?';
      case Kind::ObjectPropertyChain:
        return '(' + joinTexts(parts, " ∘ ", *this) + ')';
      case Kind::ObjectIntersectionOf:
        return '(' + joinTexts(parts, " ⊓ ", *this) + ')';
      case Kind::ObjectUnionOf:
      case Kind::ObjectPropertyUnionOf:
        return '(' + joinTexts(parts, " ⊔ ", *this) + ')';
      case Kind::ObjectComplementOf:
        return "¬" + (*this)(parts[0]);
      case Kind::ObjectOneOf:
        return '{' + joinTexts(parts, ", ", *this) + '}';
      case Kind::ObjectSomeValuesFrom:
      case Kind::DataSomeValuesFrom:
        return "∃" + joinTexts(parts, ".", *this);
      case Kind::ObjectAllValuesFrom:
      case Kind::DataAllValuesFrom:
        return "∀" + joinTexts(parts, ".", *this);
      case Kind::ObjectHasValue:
      case Kind::DataHasValue:
        return "∃" + joinTexts(parts, ".{", *this) + '}';
      case Kind::ObjectHasSelf:
        return "∃" + (*this)(parts[0]) + ".Self";
      case Kind::ObjectMinCardinality:
      case Kind::DataMinCardinality:
        return "≥" + counting(parts);
      case Kind::ObjectMaxCardinality:
      case Kind::DataMaxCardinality:
        return "≤" + counting(parts);
      case Kind::ObjectExactCardinality:
      case Kind::DataExactCardinality:
        return '=' + counting(parts);
      default:
        return asWritten(term);
    }
  }

 private:
  std::string counting(std::span<const Term> parts) const {
    return std::string(terms_.text(parts[0])) + ' ' + joinTexts(parts.subspan(1), ".", *this);
  }

  std::string asWritten(Term term) const {
    if (terms_.kind(term) == Kind::Class && terms_.text(term) == iri::kThing) return "⊤";
    if (terms_.kind(term) == Kind::Class && terms_.text(term) == iri::kNothing) return "⊥";
    const std::string text = printTerm(terms_, term, ontology_.prefixes);
    return text.starts_with(':') ? text.substr(1) : text;
  }

  const Ontology& ontology_;
  const Terms& terms_;
};

}  // namespace

std::string termNotation(const Ontology& ontology, Term term) { return TermSpeller(ontology)(term); }

}  // namespace starframe
