#include "proof/statements.hpp"

#include <map>
#include <set>

#include "proof/limits.hpp"
#include "syntax/term_tools.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe::proof {
namespace {

struct Untranslatable : std::exception {};

// The anonymous individuals of a conclusion only have to exist, so each tree of them becomes a concept.
class RollUp {
 public:
  RollUp(Language& language, const std::set<Fact>& facts) : language_(language), left_(facts.size()) {
    for (const Fact fact : facts) {
      about_[fact.term].push_back(fact.set);
      const Ref child = childOf(fact.set);
      if (child.valid() ? !children_.insert(child).second : hasAnonymous(fact.set)) throw Untranslatable();
    }
  }

  std::vector<Fact> goals(Ref top) {
    std::vector<Fact> found;
    for (const auto& [term, sets] : about_) {
      if (!language_.is(term, Shape::Anonymous)) {
        for (const Ref set : sets) found.push_back({term, rolled(set)});
      } else if (!children_.contains(term)) {
        found.push_back({Language::kArbitrary, language_.some(top, described(term))});
      }
    }
    if (left_ > 0) throw Untranslatable();
    return found;
  }

 private:
  bool hasAnonymous(Ref ref) const {
    return language_.is(ref, Shape::Anonymous) ||
           std::ranges::any_of(language_[ref].parts, [&](Ref part) { return hasAnonymous(part); });
  }
  Ref childOf(Ref set) const {
    if (!language_.is(set, Shape::Some) || !language_.is(language_.part(set, 1), Shape::One)) return {};
    const Ref target = language_.part(language_.part(set, 1), 0);
    return language_.is(target, Shape::Anonymous) && !hasAnonymous(language_.part(set, 0)) ? target : Ref();
  }
  Ref rolled(Ref set) {
    --left_;
    return childOf(set).valid() ? language_.some(language_.part(set, 0), described(childOf(set))) : set;
  }
  Ref described(Ref anonymous) {
    Refs sets = about_.contains(anonymous) ? about_.at(anonymous) : Refs();
    for (Ref& set : sets) set = rolled(set);
    return language_.join(Shape::And, std::move(sets));
  }

  Language& language_;
  std::map<Ref, Refs> about_;
  std::set<Ref> children_;
  std::size_t left_;
};

}  // namespace

Fact factOf(Language& language, const Statements::Inclusion& inclusion, Ref subject) {
  const Ref back = language.edge(language.inverse(inclusion.super), subject);
  return {subject, ~language.some(inclusion.sub, ~back)};
}

Translator::Translator(const Ontology& premise, Language& language, const Budget& budget)
    : terms_(*premise.terms), language_(language), budget_(budget) {
  for (const Axiom& axiom : premise.axioms) {
    const auto sides = terms_.arguments(axiom.term);
    if (terms_.kind(axiom.term) == Kind::DatatypeDefinition) datatypes_.try_emplace(sides[0], sides[1]);
  }
}

Ref Translator::translate(Term term) {
  if (!translated_.contains(term)) {
    const Ref built = build(term);
    translated_[term] = built;
  }
  return translated_[term];
}

Ref Translator::disjunction(Refs sets) {
  std::ranges::transform(sets, sets.begin(), [](Ref set) { return ~set; });
  return ~language_.join(Shape::And, std::move(sets));
}

Ref Translator::bounded(Term term) {
  const auto arguments = terms_.arguments(term);
  std::uint64_t bound = 0;
  for (const char digit : terms_.text(arguments[0])) {
    bound = 10 * bound + static_cast<std::uint64_t>(digit - '0');
    if (bound >= limits::proof::kCardinality) throw Untranslatable();
  }
  const Refs parts{translate(arguments[1]),
                   arguments.size() > 2 ? translate(arguments[2]) : Language::kThing};
  const auto atLeast = [&](std::uint64_t count) {
    if (count < 2) return count == 0 ? Language::kThing : language_.make(Shape::Some, parts);
    return language_.make(Shape::Min, parts, {}, static_cast<std::uint32_t>(count));
  };
  const std::string_view word = keyword(terms_.kind(term));
  if (word.ends_with("MinCardinality")) return atLeast(bound);
  if (word.ends_with("MaxCardinality")) return ~atLeast(bound + 1);
  return language_.join(Shape::And, {atLeast(bound), ~atLeast(bound + 1)});
}

Ref Translator::build(Term term) {
  using enum Kind;
  static const std::map<Kind, Shape> leaves{{Class, Shape::Class},
                                            {ObjectProperty, Shape::Property},
                                            {DataProperty, Shape::DataProperty},
                                            {Datatype, Shape::Datatype},
                                            {NamedIndividual, Shape::Individual},
                                            {Literal, Shape::Value},
                                            {AnonymousIndividual, Shape::Anonymous}};
  const Kind kind = terms_.kind(term);
  const auto arguments = terms_.arguments(term);
  if (terms_.is(term, Class, iri::kThing) || terms_.is(term, Datatype, iri::kLiteral))
    return Language::kThing;
  if (terms_.is(term, Class, iri::kNothing)) return ~Language::kThing;
  if (datatypes_.contains(term)) return translate(datatypes_.at(term));
  if (leaves.contains(kind)) return language_.make(leaves.at(kind), {}, term);
  if (keyword(kind).ends_with("Cardinality")) return bounded(term);
  Refs parts;
  if (kind == DatatypeRestriction) {
    for (std::size_t i = 1; i + 1 < arguments.size(); i += 2) {
      const Term alone = terms_.make(kind, {arguments[0], arguments[i], arguments[i + 1]});
      parts.push_back(language_.make(Shape::Facet, {translate(arguments[i + 1])}, alone));
    }
    parts.push_back(translate(arguments[0]));
    return language_.join(Shape::And, std::move(parts));
  }
  for (const Term argument : arguments) parts.push_back(translate(argument));
  if ((kind == DataSomeValuesFrom || kind == DataAllValuesFrom) && parts.size() != 2) throw Untranslatable();
  switch (kind) {
    case ObjectInverseOf:
      return language_.inverse(parts[0]);
    case ObjectTransitiveClosure:
      return language_.make(Shape::Plus, parts);
    case ObjectReflexiveTransitiveClosure:
      return language_.make(Shape::Star, parts);
    case ObjectPropertyTest:
      return language_.make(Shape::Test, parts);
    case ObjectHasSelf:
      return language_.make(Shape::Self, parts);
    case ObjectPropertyChain:
      return language_.join(Shape::Chain, parts);
    case ObjectPropertyUnionOf:
      return language_.join(Shape::Union, parts);
    case ObjectIntersectionOf:
    case DataIntersectionOf:
      return language_.join(Shape::And, parts);
    case ObjectOneOf:
    case DataOneOf:
      for (Ref& member : parts) member = language_.one(member);
      return disjunction(parts);
    case ObjectUnionOf:
    case DataUnionOf:
      return disjunction(parts);
    case ObjectComplementOf:
    case DataComplementOf:
      return ~parts[0];
    case ObjectSomeValuesFrom:
    case DataSomeValuesFrom:
      return language_.some(parts[0], parts[1]);
    case ObjectAllValuesFrom:
    case DataAllValuesFrom:
      return ~language_.some(parts[0], ~parts[1]);
    case ObjectHasValue:
    case DataHasValue:
      return language_.edge(parts[0], parts[1]);
    default:
      throw Untranslatable();
  }
}

// Disjoint classes or properties, pair by pair.
void Translator::addList(Term axiom, const Refs& members, Ref subject, Statements& into) {
  for (std::size_t second = 1; second < members.size(); ++second) {
    budget_.check();
    for (const Ref first : std::span(members).first(second)) {
      const Ref both =
          language_[first].shape >= Shape::Class
              ? language_.join(Shape::And, {first, members[second]})
              : language_.some(first, language_.edge(language_.inverse(members[second]), subject));
      into.facts.push_back({{subject, ~both}, axiom});
    }
  }
}

void Translator::add(Term axiom, Ref subject, Statements& into) {
  using enum Kind;
  const auto state = [&](Ref term, Ref set) { into.facts.push_back({{term, set}, axiom}); };
  const auto below = [&](Ref sub, Ref super) {
    if (language_[sub].shape < Shape::Class) return into.inclusions.push_back({sub, super, axiom});
    state(subject, ~language_.join(Shape::And, {sub, ~super}));
  };
  const auto equate = [&](const Refs& members) {
    for (std::size_t i = 0; i < members.size(); ++i) below(members[i], members[(i + 1) % members.size()]);
  };
  if (isClosureAnnotation(terms_, axiom)) {
    const auto [closure, base] = closureAndBase(terms_, axiom);
    return equate({translate(closure), language_.make(Shape::Plus, {translate(base)})});
  }
  if (isClosedAnnotation(terms_, axiom))
    return into.closed.push_back({{translate(closedProperty(terms_, axiom))}, axiom});
  if (const Term path = wellFoundedPath(terms_, axiom); path.valid()) {
    into.wellFounded.push_back({{translate(path)}, axiom});
    return state(subject, ~language_.edge(language_.make(Shape::Plus, {translate(path)}), subject));
  }
  const Kind kind = terms_.kind(axiom);
  if (!isLogicalAxiom(kind) || kind == DatatypeDefinition || kind >= DLSafeRule) throw Untranslatable();
  Refs parts;
  for (const Term argument : terms_.arguments(axiom)) parts.push_back(translate(argument));
  if (parts.empty()) return;
  const Ref first = parts[0];
  const Refs rest(parts.begin() + 1, parts.end());
  const auto functional = [&](Ref role) {
    state(subject, ~language_.make(Shape::Min, {role, Language::kThing}, {}, 2));
  };
  switch (kind) {
    case SubClassOf:
    case SubObjectPropertyOf:
    case SubDataPropertyOf:
      return below(first, rest[0]);
    case EquivalentClasses:
    case EquivalentObjectProperties:
    case EquivalentDataProperties:
      return equate(parts);
    case DisjointClasses:
    case DisjointObjectProperties:
    case DisjointDataProperties:
      return addList(axiom, parts, subject, into);
    case DisjointUnion:
      equate({first, disjunction(rest)});
      return addList(axiom, rest, subject, into);
    case InverseObjectProperties:
      return equate({first, language_.inverse(rest[0])});
    case SymmetricObjectProperty:
      return below(language_.inverse(first), first);
    case TransitiveObjectProperty:
      return below(language_.make(Shape::Chain, {first, first}), first);
    case ReflexiveObjectProperty:
      return below(language_.make(Shape::Test, {Language::kThing}), first);
    case IrreflexiveObjectProperty:
      return state(subject, ~language_.edge(first, subject));
    case AsymmetricObjectProperty:
      return state(subject, ~language_.some(first, language_.edge(first, subject)));
    case ObjectPropertyDomain:
    case DataPropertyDomain:
      return below(language_.some(first, Language::kThing), rest[0]);
    case ObjectPropertyRange:
    case DataPropertyRange:
      return state(subject, ~language_.some(first, ~rest[0]));
    case FunctionalObjectProperty:
    case FunctionalDataProperty:
      return functional(first);
    case InverseFunctionalObjectProperty:
      return functional(language_.inverse(first));
    case HasKey:
      return into.keys.push_back({first, rest, axiom});
    case SameIndividual:
      for (const Ref other : rest) state(other, language_.one(first));
      return;
    case DifferentIndividuals:
      return into.different.push_back({parts, axiom});
    case ClassAssertion:
      return state(rest[0], first);
    case ObjectPropertyAssertion:
    case DataPropertyAssertion:
      return state(rest[0], language_.edge(first, rest[1]));
    case NegativeObjectPropertyAssertion:
    case NegativeDataPropertyAssertion:
      return state(rest[0], ~language_.edge(first, rest[1]));
    default:
      throw Untranslatable();
  }
}

Statements Translator::statements(std::span<const Axiom> axioms, Ref subject) {
  Statements all;
  for (const Axiom& axiom : axioms) {
    budget_.check();
    try {
      if (hasMeaning(terms_, axiom.term)) add(axiom.term, subject, all);
    } catch (const Untranslatable&) {
      all.leftOut.push_back(axiom.term);
    }
  }
  return all;
}

std::optional<std::vector<Fact>> Translator::goals(const Ontology& conclusion) {
  const Statements wanted = statements(conclusion.axioms, Language::kArbitrary);
  if (!wanted.leftOut.empty() || !wanted.closed.empty() || !wanted.keys.empty() ||
      !wanted.wellFounded.empty())
    return {};
  std::set<Fact> facts;
  for (const Statements::Stated& stated : wanted.facts) facts.insert(stated.fact);
  for (const Statements::Inclusion& inclusion : wanted.inclusions)
    facts.insert(factOf(language_, inclusion, Language::kArbitrary));
  for (const Statements::List& list : wanted.different) {
    for (std::size_t later = 1; later < list.members.size(); ++later) {
      budget_.check();
      for (const Ref earlier : std::span(list.members).first(later))
        facts.insert({list.members[later], ~language_.one(earlier)});
    }
  }
  try {
    return RollUp(language_, facts)
        .goals(translate(terms_.leaf(Kind::ObjectProperty, iri::kTopObjectProperty)));
  } catch (const Untranslatable&) {
    return {};
  }
}

}  // namespace starframe::proof
