#include "proof/wording.hpp"

#include "syntax/term_tools.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe::proof {

Term Wording::element(Ref term) {
  if (language_[term].name.valid()) return language_[term].name;
  if (unnamed_.contains(term)) return unnamed_.at(term);
  std::string name = term == Language::kArbitrary
                         ? "x"
                         : "y" + std::to_string(unnamed_.size() + 1 - unnamed_.count(Language::kArbitrary));
  // The ontology's own anonymous individuals keep their names to themselves.
  const auto isTaken = [&] {
    const Term known = terms_.findLeaf(Kind::AnonymousIndividual, name);
    return known.valid() && language_.has(Shape::Anonymous, known);
  };
  while (isTaken()) name += '_';
  return unnamed_[term] = terms_.leaf(Kind::AnonymousIndividual, name);
}

Term Wording::path(Ref ref) {
  static const std::map<Shape, Kind> kinds{{Shape::Inverse, Kind::ObjectInverseOf},
                                           {Shape::Chain, Kind::ObjectPropertyChain},
                                           {Shape::Union, Kind::ObjectPropertyUnionOf},
                                           {Shape::Star, Kind::ObjectReflexiveTransitiveClosure},
                                           {Shape::Plus, Kind::ObjectTransitiveClosure}};
  const Expression& whole = language_[ref];
  if (whole.name.valid()) return whole.name;
  if (whole.shape == Shape::Test)
    return terms_.make(Kind::ObjectPropertyTest, {expression(whole.parts[0], false)});
  if (whole.parts.empty()) return terms_.leaf(Kind::ObjectProperty, iri::kBottomObjectProperty);
  if (whole.shape == Shape::Union && whole.parts.size() == 1) return path(whole.parts[0]);
  std::vector<Term> parts;
  for (const Ref part : whole.parts) parts.push_back(path(part));
  return terms_.make(kinds.at(whole.shape), parts);
}

Term Wording::junctionOf(const Refs& sets, bool isUnion, bool ofValues) {
  const Ref neutral = isUnion ? ~Language::kThing : Language::kThing;
  std::vector<Term> parts;
  for (const Ref each : sets) {
    if (each != neutral) parts.push_back(expression(each, ofValues));
  }
  if (parts.empty() && !ofValues) return isUnion ? nothing(terms_) : thing(terms_);
  if (parts.empty()) {
    const Term all = terms_.leaf(Kind::Datatype, iri::kLiteral);
    return isUnion ? terms_.make(Kind::DataComplementOf, {all}) : all;
  }
  if (isUnion) return junction(terms_, ofValues ? Kind::DataUnionOf : Kind::ObjectUnionOf, parts);
  return junction(terms_, ofValues ? Kind::DataIntersectionOf : Kind::ObjectIntersectionOf, parts);
}

Term Wording::restriction(Ref set) {
  const Expression& whole = language_[set];
  const bool ofValues = language_.is(whole.parts[0], Shape::DataProperty);
  const Term along = path(whole.parts[0]);
  const Ref filler = whole.parts[1];
  const auto make = [&](Kind onObjects, Kind onValues, std::initializer_list<Term> parts) {
    return terms_.make(ofValues ? onValues : onObjects, parts);
  };
  if (whole.shape == Shape::Min) {
    const Term bound = terms_.leaf(Kind::Number, std::to_string(whole.number - (set.negative() ? 1 : 0)));
    const Term counted = expression(filler, ofValues);
    return set.negative()
               ? make(Kind::ObjectMaxCardinality, Kind::DataMaxCardinality, {bound, along, counted})
               : make(Kind::ObjectMinCardinality, Kind::DataMinCardinality, {bound, along, counted});
  }
  if (language_.is(filler, Shape::One)) {
    const Term has =
        make(Kind::ObjectHasValue, Kind::DataHasValue, {along, element(language_.part(filler, 0))});
    return set.negative() ? terms_.make(Kind::ObjectComplementOf, {has}) : has;
  }
  if (set.negative())
    return make(Kind::ObjectAllValuesFrom, Kind::DataAllValuesFrom, {along, expression(~filler, ofValues)});
  return make(Kind::ObjectSomeValuesFrom, Kind::DataSomeValuesFrom, {along, expression(filler, ofValues)});
}

Term Wording::expression(Ref set, bool ofValues) {
  const Expression& whole = language_[set];
  if (whole.shape == Shape::Some || whole.shape == Shape::Min) return restriction(set);
  if (whole.shape == Shape::And) {
    Refs parts = whole.parts;
    for (Ref& part : parts) part = set.negative() ? ~part : part;
    return junctionOf(parts, set.negative(), ofValues);
  }
  Term plain = whole.name;
  if (whole.shape == Shape::Self) plain = terms_.make(Kind::ObjectHasSelf, {path(whole.parts[0])});
  if (whole.shape == Shape::One)
    plain = terms_.make(ofValues ? Kind::DataOneOf : Kind::ObjectOneOf, {element(whole.parts[0])});
  if (!set.negative()) return plain;
  return terms_.make(ofValues ? Kind::DataComplementOf : Kind::ObjectComplementOf, {plain});
}

std::string Wording::clause(const Clause& clause) {
  std::map<Ref, Refs> byTerm;
  for (const Fact fact : clause) byTerm[fact.term].push_back(fact.set);
  std::string text;
  for (auto& [term, sets] : byTerm) {
    if (!text.empty()) text += ", or ";
    if (!language_[term].ofObjects) {
      text += print_(element(term)) + " is in " + print_(junctionOf(sets, true, true));
    } else if (term != Language::kVariable) {
      text += print_(terms_.make(Kind::ClassAssertion, {junctionOf(sets, true, false), element(term)}));
    } else {
      Refs conditions;
      for (const Ref each : sets) {
        if (each.negative()) conditions.push_back(~each);
      }
      std::erase_if(sets, [](Ref each) { return each.negative(); });
      text += print_(terms_.make(Kind::SubClassOf,
                                 {junctionOf(conditions, false, false), junctionOf(sets, true, false)}));
    }
  }
  return text;
}

std::string Wording::introduce(Ref term) {
  if (!language_.is(term, Shape::Pick) || unnamed_.contains(term)) return {};
  const Ref owner = language_.part(term, 0);
  const std::string before = introduce(owner);
  const std::string name = print_(element(term));
  return before + "Let " + name + " be a witness of " + clause({{owner, language_.part(term, 1)}}) + ". ";
}

}  // namespace starframe::proof
