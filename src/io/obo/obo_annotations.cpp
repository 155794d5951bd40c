#include "io/obo/obo_annotations.hpp"

#include <array>

#include "io/iri.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe::io::obo {
namespace {

// The tags that the OBO format gives no logical meaning, with their properties.
const TextMap<std::string>& annotationTags() {
  static const TextMap<std::string> tags = [] {
    TextMap<std::string> table;
    const auto define = [&](std::string_view space,
                            std::initializer_list<std::pair<std::string_view, const char*>> pairs) {
      for (const auto& [tag, local] : pairs) table.emplace(tag, std::string(space) + local);
    };
    define(iri::kRdfs, {{"name", "label"}, {"comment", "comment"}, {"remark", "comment"}});
    define(iri::kOwl, {{"is_obsolete", "deprecated"}});
    define(kObo, {{"def", "IAO_0000115"},
                  {"replaced_by", "IAO_0100001"},
                  {kObsolescenceTag, "IAO_0000231"},
                  {"is_anti_symmetric", "IAO_0000427"},
                  {"expand_expression_to", "IAO_0000424"},
                  {"expand_assertion_to", "IAO_0000425"}});
    define(kOboInOwl, {{"xref", "hasDbXref"},
                       {"xref_analog", "hasDbXref"},
                       {"alt_id", "hasAlternativeId"},
                       {"namespace", "hasOBONamespace"},
                       {"subset", "inSubset"},
                       {"synonym", "hasRelatedSynonym"},
                       {"exact_synonym", "hasExactSynonym"},
                       {"broad_synonym", "hasBroadSynonym"},
                       {"narrow_synonym", "hasNarrowSynonym"},
                       {"related_synonym", "hasRelatedSynonym"},
                       {"format-version", "hasOBOFormatVersion"}});
    for (const char* tag : {"id", "consider", "created_by", "creation_date", "is_anonymous", "builtin",
                            "is_cyclic", "is_metadata_tag", "is_class_level", "use_term", "disjoint_over"}) {
      define(kOboInOwl, {{tag, tag}});
    }
    return table;
  }();
  return tags;
}

// The tag of OBO 1.0 for a synonym with this scope; empty if the word is no scope.
std::string scopedSynonymTag(std::string_view scope) {
  const bool known = scope == "EXACT" || scope == "BROAD" || scope == "NARROW" || scope == "RELATED";
  return known ? lowerCase(scope) + "_synonym" : "";
}

}  // namespace

bool shapesAxiom(std::string_view qualifier) {
  constexpr std::array<std::string_view, 7> kShaping{"cardinality", "minCardinality", "maxCardinality",
                                                     "all_only",    "all_some",       "gci_relation",
                                                     "gci_filler"};
  return std::ranges::find(kShaping, qualifier) != kShaping.end();
}

std::string propertyOfTag(std::string_view tag) {
  const auto known = annotationTags().find(tag);
  return known != annotationTags().end() ? known->second : printableIri(std::string(kOboInOwl).append(tag));
}

bool Annotations::isAnnotationTag(std::string_view tag) {
  return annotationTags().contains(tag) || tag == "property_value" || tag == "relationship";
}

Term Annotations::property(std::string_view tag) {
  if (const auto made = properties_.find(tag); made != properties_.end()) return made->second;
  const std::string name = tag.find(':') != std::string_view::npos ? names_.iriOf(tag) : propertyOfTag(tag);
  return properties_[std::string(tag)] = terms_.leaf(Kind::AnnotationProperty, name);
}

std::vector<Term> Annotations::ofQualifiers(const Clause& clause) {
  std::vector<Term> annotations;
  for (const auto& [name, value] : clause.qualifiers) {
    if (!shapesAxiom(name)) annotations.push_back(document_.annotation(property(name), text(value)));
  }
  return annotations;
}

Term Annotations::assertion(Term subject, Term property, Term value) {
  return terms_.make(Kind::AnnotationAssertion,
                     {property, terms_.leaf(Kind::Iri, terms_.text(subject)), value});
}

void Annotations::add(Term subject, const Clause& clause) {
  Statement statement = statementOf(clause);
  document_.add(assertion(subject, statement.property, statement.value), clause.location,
                std::move(statement.annotations));
  if (clause.tag == "alt_id" && !clause.raw.empty()) addMerged(subject, clause);
}

// An alt_id is an obsolete entity of the same kind, which redirects to the one that it was merged into.
void Annotations::addMerged(Term successor, const Clause& clause) {
  const Term merged = terms_.leaf(terms_.kind(successor), names_.iriOf(clause.text()));
  document_.add(terms_.make(Kind::Declaration, {merged}), clause.location);
  for (const auto& [tag, value] :
       {std::pair{std::string_view("is_obsolete"), document_.literal("true", iri::kBoolean)},
        {"replaced_by", terms_.leaf(Kind::Iri, terms_.text(successor))},
        {kObsolescenceTag, terms_.leaf(Kind::Iri, kTermsMerged)}})
    document_.add(assertion(merged, property(tag), value), clause.location);
}

void Annotations::add(Term subject, std::string_view tag, std::string_view value, Location location) {
  document_.add(assertion(subject, property(tag), text(value)), location);
}

void Annotations::addHeaderClause(const Clause& clause) {
  if ((clause.tag == "subsetdef" || clause.tag == "synonymtypedef") && clause.words().size() > 1)
    return addDefinition(clause);
  Statement statement = statementOf(clause);
  document_.annotations.push_back(
      document_.annotation(statement.property, statement.value, std::move(statement.annotations)));
}

void Annotations::addDefinition(const Clause& clause) {
  const std::vector<Clause::Word> words = clause.words();
  const bool subset = clause.tag == "subsetdef";
  const Term defined = terms_.leaf(Kind::AnnotationProperty, names_.iriOf(words[0].text));
  document_.add(terms_.make(Kind::Declaration, {defined}), clause.location);
  document_.add(terms_.make(Kind::SubAnnotationPropertyOf,
                            {defined, property(subset ? "SubsetProperty" : "SynonymTypeProperty")}),
                clause.location);
  document_.add(assertion(defined, property(subset ? "comment" : "name"), text(words[1].text)),
                clause.location, ofQualifiers(clause));
  if (words.size() < 3 || scopedSynonymTag(words[2].text).empty()) return;
  const Term scope = terms_.leaf(Kind::Iri, terms_.text(property(scopedSynonymTag(words[2].text))));
  document_.add(assertion(defined, property("hasScope"), scope), clause.location);
}

Annotations::Statement Annotations::statementOf(const Clause& clause) {
  const std::string_view tag = clause.tag;
  if (tag == "property_value" || tag == "relationship") return propertyValue(clause);
  if (clause.raw.starts_with('"') && (tag == "def" || tag.ends_with("synonym") || tag.starts_with("expand_")))
    return quotedText(clause);
  Statement statement{property(tag), {}, ofQualifiers(clause)};
  if (tag.starts_with("xref")) {
    const std::string_view id = clause.raw;
    const std::size_t quote = id.find(" \"");
    statement.value = text(trim(Clause{{}, {}, id.substr(0, quote)}.text()));
    if (quote != std::string_view::npos) {
      const std::string description = Clause{{}, {}, id.substr(quote + 1)}.words().front().text;
      statement.annotations.push_back(document_.annotation(property("name"), text(description)));
    }
  } else if ((tag == "subset" || tag == "replaced_by" || tag == "consider") && !clause.raw.empty()) {
    statement.value = iriOf(clause.text());
  } else if ((tag.starts_with("is_") || tag == "builtin") &&
             (clause.raw == "true" || clause.raw == "false")) {
    statement.value = document_.literal(clause.raw, iri::kBoolean);
  } else {
    statement.value = text(clause.text());
  }
  return statement;
}

Annotations::Statement Annotations::propertyValue(const Clause& clause) {
  const std::vector<Clause::Word> words = clause.words();
  if (words.size() < 2)
    document_.fail(clause.location, std::string(clause.tag) + " takes a property and a value");
  const std::string datatype = words.size() > 2 ? names_.iriOf(words[2].text) : "";
  return {
      terms_.leaf(Kind::AnnotationProperty, names_.iriOf(words[0].text)),
      words[1].quoted || words.size() > 2 ? document_.literal(words[1].text, datatype) : iriOf(words[1].text),
      ofQualifiers(clause)};
}

// "text" SCOPE TYPE [references]
Annotations::Statement Annotations::quotedText(const Clause& clause) {
  const std::vector<Clause::Word> words = clause.words();
  const bool synonym = clause.tag == "synonym";
  const std::string scoped = synonym && words.size() > 1 ? scopedSynonymTag(words[1].text) : "";
  Statement statement{property(scoped.empty() ? clause.tag : scoped), text(words[0].text),
                      ofQualifiers(clause)};
  const std::size_t type = scoped.empty() ? 1 : 2;
  if (synonym && words.size() > type)
    statement.annotations.push_back(
        document_.annotation(property("hasSynonymType"), iriOf(words[type].text)));
  for (const std::string& reference : clause.references())
    statement.annotations.push_back(document_.annotation(property("xref"), text(reference)));
  return statement;
}

}  // namespace starframe::io::obo
