// The keyword of a line leaves a few forms, which differ in the sorts of their operands. They are tried in
// turn, and if none fits, the error is that of the one that got farthest.
#include "io/manchester/typed_axioms.hpp"

#include <array>
#include <optional>

#include "io/builtin_entities.hpp"
#include "io/operands.hpp"
#include "syntax/term_tools.hpp"

namespace starframe::io {
namespace {

using TypedOperand = Term (TypedExpressions::*)();

// "first KEYWORD rest, rest, …", or without a first operand "KEYWORD: rest, rest, …".
struct AxiomForm {
  std::string_view keyword;
  Kind kind;
  TypedOperand first;
  TypedOperand rest;
  bool list = false;
};

// clang-format off
const std::vector<AxiomForm>& axiomForms() {
  using enum Kind;
  constexpr TypedOperand kClass = &TypedExpressions::classExpression;
  constexpr TypedOperand kPath = &TypedExpressions::path;
  constexpr TypedOperand kData = &TypedExpressions::dataProperty;
  constexpr TypedOperand kRange = &TypedExpressions::dataRange;
  constexpr TypedOperand kIndividual = &TypedExpressions::individual;
  static const std::vector<AxiomForm> forms{
      {"SubClassOf", SubClassOf, kClass, kClass},
      {"EquivalentTo", EquivalentClasses, kClass, kClass},
      {"EquivalentTo", EquivalentObjectProperties, kPath, kPath},
      {"EquivalentTo", EquivalentDataProperties, kData, kData},
      {"EquivalentTo", DatatypeDefinition, &TypedExpressions::datatype, kRange},
      {"DisjointWith", DisjointClasses, kClass, kClass},
      {"DisjointWith", DisjointObjectProperties, kPath, kPath},
      {"DisjointWith", DisjointDataProperties, kData, kData},
      {"DisjointUnionOf", DisjointUnion, &TypedExpressions::namedClass, kClass, true},
      {"SubPropertyOf", SubObjectPropertyOf, kPath, kPath},
      {"SubPropertyOf", SubDataPropertyOf, kData, kData},
      {"InverseOf", InverseObjectProperties, kPath, kPath},
      {"TransitiveClosureOf", AnnotationAssertion, &TypedExpressions::objectProperty, &TypedExpressions::objectProperty},
      {"Domain", ObjectPropertyDomain, kPath, kClass},
      {"Domain", DataPropertyDomain, kData, kClass},
      {"Range", ObjectPropertyRange, kPath, kClass},
      {"Range", DataPropertyRange, kData, kRange},
      {"HasKey", HasKey, kClass, &TypedExpressions::property, true},
      {"SameAs", SameIndividual, kIndividual, kIndividual},
      {"DifferentFrom", DifferentIndividuals, kIndividual, kIndividual},
      {"Type", ClassAssertion, kIndividual, kClass},
      {"Types", ClassAssertion, kIndividual, kClass},
      {"Equivalent", EquivalentClasses, nullptr, kClass, true},
      {"Equivalent", EquivalentObjectProperties, nullptr, kPath, true},
      {"Equivalent", EquivalentDataProperties, nullptr, kData, true},
      {"Disjoint", DisjointClasses, nullptr, kClass, true},
      {"Disjoint", DisjointObjectProperties, nullptr, kPath, true},
      {"Disjoint", DisjointDataProperties, nullptr, kData, true},
      {"SameIndividual", SameIndividual, nullptr, kIndividual, true},
      {"DifferentIndividuals", DifferentIndividuals, nullptr, kIndividual, true},
      {"Functional", FunctionalObjectProperty, nullptr, kPath},
      {"Functional", FunctionalDataProperty, nullptr, kData},
      {"InverseFunctional", InverseFunctionalObjectProperty, nullptr, kPath},
      {"Reflexive", ReflexiveObjectProperty, nullptr, kPath},
      {"Irreflexive", IrreflexiveObjectProperty, nullptr, kPath},
      {"Symmetric", SymmetricObjectProperty, nullptr, kPath},
      {"Asymmetric", AsymmetricObjectProperty, nullptr, kPath},
      {"Transitive", TransitiveObjectProperty, nullptr, kPath},
      {"Closed", AnnotationAssertion, nullptr, &TypedExpressions::objectProperty},
      {"Individual", Declaration, nullptr, &TypedExpressions::namedIndividual},
  };
  return forms;
}
// clang-format on

class TypedAxiomReader {
 public:
  TypedAxiomReader(const TypedTokens& tokens, TypedExpressions& in, const Names& names, Terms& terms)
      : tokens_(tokens), in_(in), names_(names), terms_(terms) {}

  Term axiom() {
    if (in_.take("Rule:")) return rule();
    std::vector<const AxiomForm*> forms;
    for (std::size_t at = in_.position; forms.empty() && tokens_[at].type != TypedToken::Type::End;
         at = tokens_[at].after) {
      for (const AxiomForm& form : axiomForms()) {
        if (isKeyword(tokens_[at], form) && (form.first == nullptr) == (at == in_.position))
          forms.push_back(&form);
      }
    }
    if (forms.empty()) return assertion();
    return firstThatFits(forms.size(), [&](std::size_t i) { return read(*forms[i]); });
  }

 private:
  // A keyword between operands may have a colon too, as it has in a frame.
  static bool isKeyword(const TypedToken& token, const AxiomForm& form) {
    return token.is(std::string(form.keyword) + ':') ||
           (isReservedWord(form.keyword) && token.is(form.keyword));
  }

  template <class Attempt>
  Term firstThatFits(std::size_t count, Attempt attempt) {
    const std::size_t start = in_.position;
    std::optional<TypedError> farthest;
    for (std::size_t i = 0; i < count; ++i) {
      in_.rewind(start);
      try {
        return attempt(i);
      } catch (const TypedError& error) {
        if (!farthest || error.offset > farthest->offset) farthest = error;
      }
    }
    throw TypedError(*farthest);
  }

  Term read(const AxiomForm& form) {
    std::vector<Term> operands;
    if (form.first != nullptr) operands.push_back((in_.*form.first)());
    if (!isKeyword(in_.next(), form)) in_.expected(std::string(form.keyword));
    ++in_.position;
    do {
      operands.push_back((in_.*form.rest)());
    } while (form.list && in_.take(","));
    if (form.list && operands.size() < 2) in_.expected("','");
    in_.expectEnd();
    if (form.kind == Kind::AnnotationAssertion)
      return operands.size() == 1 ? closedAnnotation(terms_, operands[0])
                                  : closureAnnotation(terms_, operands[0], operands[1]);
    if (form.kind == Kind::ClassAssertion) std::swap(operands[0], operands[1]);
    if (form.kind == Kind::HasKey) orderKey(terms_, operands);
    return terms_.make(form.kind, operands);
  }

  // "a p b", or "not (a p b)".
  Term assertion() {
    const bool negative = in_.take("not");
    if (negative) in_.expect("(");
    const std::array classes{Kind::Class};
    const std::array individuals{Kind::NamedIndividual};
    if (names_.find(individuals, in_.next().text).empty() && !names_.find(classes, in_.next().text).empty()) {
      in_.classExpression();
      in_.expected("SubClassOf, EquivalentTo or DisjointWith");
    }
    const Term subject = in_.individual();
    const Term property = in_.property();
    const bool data = terms_.kind(property) == Kind::DataProperty;
    const Term object = data ? in_.literal() : in_.individual();
    if (negative) in_.expect(")");
    in_.expectEnd();
    const Kind kind =
        data ? (negative ? Kind::NegativeDataPropertyAssertion : Kind::DataPropertyAssertion)
             : (negative ? Kind::NegativeObjectPropertyAssertion : Kind::ObjectPropertyAssertion);
    return terms_.make(kind, {property, subject, object});
  }

  Term rule() {
    const Term body = atoms(Kind::Body);
    in_.expect("->");
    const Term head = atoms(Kind::Head);
    in_.expectEnd();
    return terms_.make(Kind::DLSafeRule, {body, head});
  }

  Term atoms(Kind side) {
    std::vector<Term> all;
    if (in_.next().is("->") || in_.next().type == TypedToken::Type::End) return terms_.make(side, all);
    do {
      all.push_back(atom());
    } while (in_.take(","));
    return terms_.make(side, all);
  }

  Term atom() {
    const TypedToken& name = in_.next();
    if (name.is("SameAs") || name.is("DifferentFrom")) {
      ++in_.position;
      return withArguments(name.is("SameAs") ? Kind::SameIndividualAtom : Kind::DifferentIndividualsAtom, {},
                           2);
    }
    if (name.type == TypedToken::Type::Word && name.text.starts_with("swrlb:")) {
      expectPlainName();
      ++in_.position;
      return withArguments(Kind::BuiltInAtom,
                           {terms_.leaf(Kind::Iri, names_.expand(name.text).value_or(name.text))}, 0);
    }
    return firstThatFits(3, [&](std::size_t attempt) {
      if (attempt == 0) return withArguments(Kind::ClassAtom, {in_.classExpression()}, 1);
      if (attempt == 2) return withArguments(Kind::DataRangeAtom, {in_.dataRange()}, 1);
      const Term property = in_.property();
      return withArguments(
          terms_.kind(property) == Kind::DataProperty ? Kind::DataPropertyAtom : Kind::ObjectPropertyAtom,
          {property}, 2);
    });
  }

  // Variables and built-ins are printed by their local names.
  void expectPlainName() const {
    const std::string& name = in_.next().text;
    if (name.find_first_of("/#") != std::string::npos || name == "swrlb:") in_.expected("a plain name");
  }

  // `count` is 0 for any number.
  Term withArguments(Kind kind, std::vector<Term> parts, std::size_t count) {
    in_.expect("(");
    for (std::size_t i = 0; i == 0 || i < count || (count == 0 && in_.next().is(",")); ++i) {
      if (i > 0) in_.expect(",");
      const bool data = kind == Kind::BuiltInAtom || kind == Kind::DataRangeAtom ||
                        (kind == Kind::DataPropertyAtom && i == 1);
      if (in_.next().type == TypedToken::Type::Variable) {
        expectPlainName();
        parts.push_back(
            terms_.make(Kind::Variable, {terms_.leaf(Kind::Iri, std::string(kVariables) + in_.next().text)}));
        ++in_.position;
      } else {
        parts.push_back(data ? in_.literal() : in_.individual());
      }
    }
    in_.expect(")");
    return terms_.make(kind, parts);
  }

  const TypedTokens& tokens_;
  TypedExpressions& in_;
  const Names& names_;
  Terms& terms_;
};

}  // namespace

Term readTypedAxiom(const TypedTokens& tokens, TypedExpressions& in, const Names& names, Terms& terms) {
  return TypedAxiomReader(tokens, in, names, terms).axiom();
}

}  // namespace starframe::io
