// The datatypes, datatype restrictions and literals of an ontology cut the data domain into cells. A
// permutation of values that keeps each in its cell maps models to models. So the literals themselves and
// `count` values of every other cell, or all that it has, are enough.
#include "questions/query/representative_values.hpp"

#include <array>

#include "datatypes/data_solver.hpp"
#include "solve/admission.hpp"
#include "syntax/term_tools.hpp"

namespace starframe {
namespace {

struct DataVocabulary {
  std::vector<Term> literals;
  std::vector<Term> ranges;
};

DataVocabulary dataVocabularyOf(const Ontology& ontology, Term also) {
  const Terms& terms = *ontology.terms;
  std::vector<Term> parts = subterms(ontology);
  for (const Term part : subterms(terms, {&also, 1})) parts.push_back(part);
  DataVocabulary found;
  for (const Term part : parts) {
    const Kind kind = terms.kind(part);
    const bool named = kind == Kind::Literal || kind == Kind::DatatypeRestriction;
    if (named || (isAxiom(kind) && !isLogicalAxiom(kind))) continue;
    for (const Term argument : terms.arguments(part)) {
      if (terms.kind(argument) == Kind::Literal) found.literals.push_back(argument);
      if (terms.kind(argument) == Kind::Datatype || terms.kind(argument) == Kind::DatatypeRestriction)
        found.ranges.push_back(argument);
    }
  }
  sortUnique(found.literals);
  sortUnique(found.ranges);
  return found;
}

// The tag is there even if empty, which lets the term stand for a value that no literal names.
Term valueTerm(Terms& terms, const LiteralText& literal) {
  const std::array parts{terms.leaf(Kind::Datatype, literal.datatype),
                         terms.leaf(Kind::LanguageTag, literal.language)};
  return terms.make(Kind::Literal, literal.lexical, parts);
}

}  // namespace

bool builtInsMayRead(const Ontology& ontology, std::span<const Term> properties) {
  const Terms& terms = *ontology.terms;
  const auto isGiven = [&](Term term) {
    return terms.kind(term) == Kind::DataProperty && std::ranges::find(properties, term) != properties.end();
  };
  bool hasBuiltIn = false;
  bool isLinked = false;
  for (const Term part : subterms(ontology)) {
    const Kind kind = terms.kind(part);
    hasBuiltIn = hasBuiltIn || kind == Kind::BuiltInAtom;
    if (kind == Kind::DataPropertyAtom ||
        (kind >= Kind::SubDataPropertyOf && kind <= Kind::DisjointDataProperties))
      isLinked = isLinked || std::ranges::any_of(terms.arguments(part), isGiven);
  }
  return hasBuiltIn && isLinked;
}

std::vector<Term> representativeValues(const Ontology& ontology, Term also, std::size_t count,
                                       const Budget& budget) {
  Terms& terms = *ontology.terms;
  auto [values, ranges] = dataVocabularyOf(ontology, also);
  const Term listed = values.empty() ? Term() : terms.make(Kind::DataOneOf, values);

  // A cell is a set of restrictions on the values of a fresh property.
  const Term property = freshLeaf(terms, Kind::DataProperty);
  Ontology extended = ontology;
  const Term some = terms.make(Kind::DataMinCardinality, {terms.leaf(Kind::Number, "1"), property});
  extended.axioms.push_back({terms.make(Kind::SubClassOf, {some, also}), {}, {}});
  KnowledgeBase kb = admit(extended, budget);
  const auto& properties = kb.dataRoles.properties;
  const DataRole role(static_cast<std::size_t>(std::ranges::find(properties, property) - properties.begin()));
  DataSolver solver(kb, kb.concepts, budget);

  std::vector<std::vector<Concept>> cells{{kb.concepts.dataAtLeast(1, role, {})}};
  if (listed.valid()) cells[0].push_back(kb.concepts.dataAtMost(0, role, {listed, false}));
  for (const Term range : ranges) {
    std::vector<std::vector<Concept>> finer;
    for (const std::vector<Concept>& cell : cells) {
      for (const bool complemented : {false, true}) {
        finer.push_back(cell);
        finer.back().push_back(kb.concepts.dataAtMost(0, role, {range, complemented}));
        if (solver.conflict(finer.back())) finer.pop_back();
      }
    }
    cells = std::move(finer);
  }
  for (std::vector<Concept>& cell : cells) {
    for (std::size_t size = count; size > 0; --size) {
      cell[0] = kb.concepts.dataAtLeast(size, role, {});
      if (!solver.conflict(cell)) break;
    }
    for (const DataValue& value : solver.values(cell)) values.push_back(valueTerm(terms, value.literal));
  }
  return values;
}

}  // namespace starframe
