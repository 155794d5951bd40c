// Reasoner::facts: which facts are asked for, and how they are handed over.
#include "questions/query/facts.hpp"

#include <array>
#include <iterator>
#include <map>
#include <tuple>

#include "api/typed_input.hpp"
#include "syntax/term_tools.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe::api {
namespace {

using FactRelation = FactTable::Relation;

// One IRI may name an object property and a data property. The kinds that are wanted choose between them.
std::vector<Term> propertiesCalled(const TypedReader& reader, const std::string& text,
                                   const FactOptions& options) {
  const Terms& terms = *reader.ontology.terms;
  std::vector<Term> named = reader.names.find(std::array{Kind::ObjectProperty, Kind::DataProperty}, text);
  std::erase_if(named, [&](Term property) {
    return !(terms.kind(property) == Kind::DataProperty ? options.data : options.object);
  });
  if (named.empty() || terms.text(named.front()) != terms.text(named.back())) return {reader.property(text)};
  return named;
}

std::vector<FactTable::Property> wantedProperties(const TypedReader& reader, const FactOptions& options) {
  Terms& terms = *reader.ontology.terms;
  std::vector<Term> all;
  for (const std::string& text : options.properties)
    std::ranges::copy(propertiesCalled(reader, text, options), std::back_inserter(all));
  if (options.properties.empty()) {
    all = signature(reader.ontology, Kind::ObjectProperty);
    std::ranges::copy(signature(reader.ontology, Kind::DataProperty), std::back_inserter(all));
  }
  sortUnique(all);
  sortByText(terms, all);
  std::vector<FactTable::Property> wanted;
  for (const Term property : all) {
    const bool data = terms.kind(property) == Kind::DataProperty;
    if (!isBuiltIn(terms, property) && (data ? options.data : options.object))
      wanted.push_back({data ? FactRelation::Data : FactRelation::Object, property});
  }
  if (options.same) wanted.push_back({FactRelation::Same, {}});
  if (options.different) wanted.push_back({FactRelation::Different, {}});
  return wanted;
}

Facts presentFacts(const Presenter& presenter, const FactTable& table, FoundFacts found,
                   const starframe::Budget& budget) {
  Facts facts{resultOf(found.verdict, Verdict::Consistent, found.reason)};
  facts.complete = found.bounded;
  for (const Term individual : table.individuals()) facts.individuals.push_back(presenter.entity(individual));
  for (const auto& [relation, term] : table.properties()) {
    const std::string name = relation == FactRelation::Same ? "sameAs" : "differentFrom";
    facts.properties.push_back(term.valid() ? presenter.entity(term)
                                            : Entity{std::string(iri::kOwl) + name, "owl:" + name, {}});
  }

  const auto relationOf = [&](Triple fact) { return table.properties()[fact.property].relation; };
  const auto keyOf = [&](Triple fact) {
    const LiteralText& literal = table.literalOf(fact);
    return std::tuple<std::string_view, std::string_view, std::string_view>(literal.lexical, literal.datatype,
                                                                            literal.language);
  };
  std::map<decltype(keyOf({})), std::size_t> literals;
  for (const Triples* triples : {&found.entailed, &found.open}) {
    for (const Triple fact : *triples) {
      if (relationOf(fact) == FactRelation::Data) literals.emplace(keyOf(fact), 0);
    }
  }
  for (auto& [key, position] : literals) {
    position = facts.literals.size();
    facts.literals.push_back(
        {std::string(std::get<0>(key)), std::string(std::get<1>(key)), std::string(std::get<2>(key))});
  }

  // The lists are several times as large as the triples. What was found in time is handed over, but only if
  // it fits.
  const auto listOf = [&](Triples& triples) {
    for (Triple& fact : triples) {
      if (relationOf(fact) == FactRelation::Data)
        fact.object = static_cast<std::uint32_t>(literals.at(keyOf(fact)));
    }
    std::ranges::sort(triples, {},
                      [](Triple fact) { return std::tuple(fact.subject, fact.property, fact.object); });
    std::vector<Facts::Fact> list;
    list.reserve(triples.size());
    for (const Triple fact : triples) {
      if (budget.stopped() && budget.cause() == StopCause::Memory) budget.check();
      // Both enumerations have the kinds in the same order.
      list.push_back({static_cast<Facts::Kind>(relationOf(fact)), fact.subject, fact.property, fact.object});
    }
    return list;
  };
  facts.facts = listOf(found.entailed);
  facts.open = listOf(found.open);
  return facts;
}

}  // namespace

Facts Reasoner::facts(const FactOptions& options, const Budget& budget) {
  Implementation& self = *implementation_;
  return self.ask<Facts>(budget, [&](const Job& job) {
    const TypedInput input(self, budget);
    std::vector<FactTable::Property> properties = wantedProperties(input.reader(), options);
    std::vector<Term> subjects;
    subjects.reserve(options.individuals.size());
    for (const std::string& name : options.individuals) subjects.push_back(input.reader().individual(name));

    // The engines must know the names that are new, and admit the paths.
    const NameIndex& names = self.prepared.names(job.budget);
    std::vector<Term> mentions;
    for (const Term subject : subjects) {
      if (!names.individualOf(subject).valid())
        mentions.push_back(self.terms.make(Kind::Declaration, {subject}));
    }
    for (const auto& [relation, path] : properties) {
      if (relation == FactRelation::Object && !options.properties.empty() && !names.roleOf(path).valid())
        mentions.push_back(self.terms.make(Kind::ObjectPropertyDomain, {path, thing(self.terms)}));
    }
    const starframe::Ontology extended =
        mentions.empty() ? starframe::Ontology() : self.prepared.extendedBy(mentions);
    PreparedOntology extension(extended);
    PreparedOntology& prepared = mentions.empty() ? self.prepared : extension;

    const std::vector<Term> individuals = signature(prepared.ontology(), Kind::NamedIndividual);
    FactTable table(prepared.kb(job.budget), self.terms, individuals,
                    subjects.empty() ? individuals : subjects, std::move(properties));
    return presentFacts(self.present(), table, findFacts(prepared, table, job), job.budget);
  });
}

}  // namespace starframe::api
