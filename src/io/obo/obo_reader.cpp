// From OBO stanzas to axioms, after the OBO 1.4 mapping to OWL. A clause without logical meaning becomes an
// annotation, without its references and qualifiers.

#include <set>

#include "io/obo/obo_names.hpp"
#include "io/readers.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe::io::obo {
namespace {

const TextMap<Kind>& relationTags() {
  static const TextMap<Kind> tags{{"is_a", Kind::SubObjectPropertyOf},
                                  {"equivalent_to", Kind::EquivalentObjectProperties},
                                  {"disjoint_from", Kind::DisjointObjectProperties},
                                  {"inverse_of", Kind::InverseObjectProperties},
                                  {"domain", Kind::ObjectPropertyDomain},
                                  {"range", Kind::ObjectPropertyRange},
                                  {"is_functional", Kind::FunctionalObjectProperty},
                                  {"is_inverse_functional", Kind::InverseFunctionalObjectProperty},
                                  {"is_reflexive", Kind::ReflexiveObjectProperty},
                                  {"is_symmetric", Kind::SymmetricObjectProperty},
                                  {"is_asymmetric", Kind::AsymmetricObjectProperty},
                                  {"is_transitive", Kind::TransitiveObjectProperty}};
  return tags;
}

// The tags that the OBO format gives no logical meaning, with their properties.
const TextMap<std::string>& annotationTags() {
  static const TextMap<std::string> tags = [] {
    TextMap<std::string> table;
    const auto define = [&](std::string_view space,
                            std::initializer_list<std::pair<const char*, const char*>> pairs) {
      for (const auto& [tag, local] : pairs) table.emplace(tag, std::string(space) + local);
    };
    define(iri::kRdfs, {{"name", "label"}, {"comment", "comment"}, {"remark", "comment"}});
    define(iri::kOwl, {{"is_obsolete", "deprecated"}});
    define(kObo, {{"def", "IAO_0000115"},
                  {"replaced_by", "IAO_0100001"},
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
                            "is_cyclic", "is_metadata_tag", "is_class_level", "use_term"}) {
      define(kOboInOwl, {{tag, tag}});
    }
    return table;
  }();
  return tags;
}

class OboReader {
 public:
  explicit OboReader(Document& document)
      : document_(document),
        terms_(document.terms),
        stanzas_(readStanzas(document)),
        names_(document, stanzas_) {
    if (stanzas_.size() == 1 && document.imports.empty() && stanzas_[0].find("owl-axioms") == nullptr) {
      document.fail(document.text.size(),
                    "the file has no [Term], [Typedef] or [Instance]; it is empty or cut off");
    }
    for (const Stanza& stanza : std::span(stanzas_).subspan(1)) {
      const Term entity = subjectOf(stanza);
      if (stanza.isTrue("is_class_level")) classLevel_.insert(entity);
      const std::string id = stanza.find("id")->text();
      if (stanza.type != "Typedef" || id.find(':') != std::string::npos) continue;
      annotate(entity, std::string(kOboInOwl) + "shorthand", text(id), stanza.location);
    }
  }

  void read() {
    names_.importShorthands();
    for (const Clause& clause : stanzas_.front().clauses) headerClause(clause);
    for (const Stanza& stanza : std::span(stanzas_).subspan(1)) {
      const Term subject = subjectOf(stanza);
      document_.add(terms_.make(Kind::Declaration, {subject}), stanza.location);
      for (const Clause& clause : stanza.clauses) {
        if (!logicalClause(subject, clause)) annotationClause(subject, clause);
      }
      if (terms_.kind(subject) != Kind::Class) continue;
      definition(subject, stanza, "intersection_of", Kind::ObjectIntersectionOf);
      definition(subject, stanza, "union_of", Kind::ObjectUnionOf);
    }
  }

 private:
  Term named(Kind kind, std::string_view id) { return terms_.leaf(kind, names_.iriOf(id)); }
  Term text(std::string_view value) { return document_.literal(value, {}, {}, {}); }
  void add(Kind kind, std::initializer_list<Term> arguments, const Clause& clause) {
    document_.add(terms_.make(kind, arguments), clause.location);
  }

  std::vector<std::string> identifiers(const Clause& clause, std::size_t fewest, std::size_t most) const {
    if (clause.raw.find(kNoBreakSpace) != std::string_view::npos) {
      document_.fail(clause.location, "a no-break space (U+00A0) cannot stand in or between identifiers");
    }
    std::vector<std::string> ids;
    for (const Clause::Word& word : clause.words()) ids.push_back(word.text);
    if (ids.size() < fewest || ids.size() > most) {
      document_.fail(clause.location, std::string(clause.tag) + " takes " +
                                          (most == 1     ? "one identifier"
                                           : fewest == 1 ? "one or two identifiers"
                                                         : "two identifiers") +
                                          ", not " + excerpt(clause.raw));
    }
    return ids;
  }
  Term only(Kind kind, const Clause& clause) { return named(kind, identifiers(clause, 1, 1)[0]); }

  Term subjectOf(const Stanza& stanza) {
    if (std::ranges::count(stanza.clauses, "id", &Clause::tag) != 1)
      document_.fail(stanza.location, "a stanza needs exactly one id");
    const Kind kind = stanza.type == "Term"              ? Kind::Class
                      : stanza.type == "Instance"        ? Kind::NamedIndividual
                      : stanza.isTrue("is_metadata_tag") ? Kind::AnnotationProperty
                                                         : Kind::ObjectProperty;
    return only(kind, *stanza.find("id"));
  }

  bool isMetadata(std::string_view relation) {
    const std::string name = names_.iriOf(relation);
    return name == iri::kTransitiveClosureOf || name == iri::kClosed ||
           (document_.declares(Kind::AnnotationProperty, name) &&
            !document_.declares(Kind::ObjectProperty, name));
  }

  void headerClause(const Clause& clause) {
    if (clause.tag == "owl-axioms") return embeddedAxioms(clause);
    if (clause.tag.starts_with("treat-xrefs-as-")) {
      document_.warn(clause.location,
                     "the macro " + std::string(clause.tag) + " is kept as an annotation, and not expanded");
    }
    if (clause.tag == "import" || clause.tag == "idspace" || clause.tag == "ontology") return;
    const auto [property, value] = annotationOf(clause);
    document_.annotations.push_back(
        document_.annotation(terms_.leaf(Kind::AnnotationProperty, property), value));
  }

  // What OBO cannot say, the OWL API writes into one clause as a document in functional syntax.
  void embeddedAxioms(const Clause& clause) {
    Document embedded = document_.embed(clause.text(), clause.location);
    readFunctional(embedded);
    if (!embedded.imports.empty()) document_.fail(clause.location, "owl-axioms cannot import");
    for (Axiom& axiom : embedded.axioms)
      document_.add(axiom.term, clause.location, std::move(axiom.annotations));
  }

  // R some C, or what the clause's qualifiers ask for instead.
  Term restriction(const Clause& clause, std::string_view relation, std::string_view target) {
    const Term role = named(Kind::ObjectProperty, relation);
    if (classLevel_.contains(role))
      return terms_.make(Kind::ObjectHasValue, {role, named(Kind::NamedIndividual, target)});
    const Term filler = named(Kind::Class, target);
    const auto holds = [&](const char* name) {
      return clause.qualifiers.contains(name) && clause.qualifiers.at(name) == "true";
    };
    std::vector<Term> parts;
    for (const auto& [name, kind] : {std::pair{"cardinality", Kind::ObjectExactCardinality},
                                     {"minCardinality", Kind::ObjectMinCardinality},
                                     {"maxCardinality", Kind::ObjectMaxCardinality}}) {
      const auto number = clause.qualifiers.find(name);
      if (number == clause.qualifiers.end()) continue;
      if (!isNumber(number->second))
        document_.fail(clause.location, excerpt(number->second) + " is not a cardinality");
      parts.push_back(terms_.make(kind, {document_.number(number->second), role, filler}));
    }
    if (holds("all_some") || (parts.empty() && !holds("all_only")))
      parts.push_back(terms_.make(Kind::ObjectSomeValuesFrom, {role, filler}));
    if (holds("all_only")) parts.push_back(terms_.make(Kind::ObjectAllValuesFrom, {role, filler}));
    return parts.size() == 1 ? parts[0] : terms_.make(Kind::ObjectIntersectionOf, parts);
  }

  void definition(Term subject, const Stanza& stanza, std::string_view tag, Kind junction) {
    std::vector<Term> operands;
    for (const Clause& clause : stanza.clauses) {
      if (clause.tag != tag) continue;
      const std::vector<std::string> ids = identifiers(clause, 1, 2);
      operands.push_back(ids.size() == 1 ? named(Kind::Class, ids[0]) : restriction(clause, ids[0], ids[1]));
    }
    if (operands.empty()) return;
    if (operands.size() == 1)
      document_.fail(stanza.find(tag)->location,
                     "a stanza needs two " + std::string(tag) + " clauses or none");
    add(Kind::EquivalentClasses, {subject, terms_.make(junction, operands)}, *stanza.find(tag));
  }

  // These return whether the clause has logical meaning.
  bool logicalClause(Term subject, const Clause& clause) {
    const Kind kind = terms_.kind(subject);
    if (clause.tag == "relationship" && (isMetadata(identifiers(clause, 2, 2)[0]) ||
                                         (kind != Kind::Class && kind != Kind::NamedIndividual))) {
      return false;
    }
    if (kind == Kind::Class) return termClause(subject, clause);
    if (kind == Kind::NamedIndividual) return instanceClause(subject, clause);
    if (kind == Kind::ObjectProperty) return relationClause(subject, clause);
    if (clause.tag == "is_a") add(Kind::SubAnnotationPropertyOf, {subject, only(kind, clause)}, clause);
    return clause.tag == "is_a";
  }

  bool termClause(Term subject, const Clause& clause) {
    const auto relation = clause.qualifiers.find("gci_relation");
    const auto filler = clause.qualifiers.find("gci_filler");
    if (relation != clause.qualifiers.end() && filler != clause.qualifiers.end()) {
      subject = terms_.make(Kind::ObjectIntersectionOf,
                            {subject, restriction({}, relation->second, filler->second)});
    }
    if (clause.tag == "relationship") {
      const std::vector<std::string> ids = identifiers(clause, 2, 2);
      add(Kind::SubClassOf, {subject, restriction(clause, ids[0], ids[1])}, clause);
    } else if (clause.tag == "is_a") {
      add(Kind::SubClassOf, {subject, only(Kind::Class, clause)}, clause);
    } else if (clause.tag == "equivalent_to" || clause.tag == "disjoint_from") {
      add(clause.tag == "equivalent_to" ? Kind::EquivalentClasses : Kind::DisjointClasses,
          {subject, only(Kind::Class, clause)}, clause);
    } else {
      return clause.tag == "intersection_of" || clause.tag == "union_of";
    }
    return true;
  }

  bool instanceClause(Term subject, const Clause& clause) {
    const std::vector<Clause::Word> words = clause.words();
    const bool relates = clause.tag == "property_value" && words.size() == 2 && !words[1].quoted &&
                         document_.declares(Kind::ObjectProperty, names_.iriOf(words[0].text));
    if (clause.tag == "instance_of") {
      add(Kind::ClassAssertion, {only(Kind::Class, clause), subject}, clause);
    } else if (clause.tag == "relationship" || relates) {
      add(Kind::ObjectPropertyAssertion,
          {named(Kind::ObjectProperty, words[0].text), subject, named(Kind::NamedIndividual, words[1].text)},
          clause);
    } else {
      return false;
    }
    return true;
  }

  bool relationClause(Term subject, const Clause& clause) {
    const auto includeChain = [&](Term first, Term second) {
      add(Kind::SubObjectPropertyOf, {terms_.make(Kind::ObjectPropertyChain, {first, second}), subject},
          clause);
    };
    if (const auto tag = relationTags().find(clause.tag); tag != relationTags().end()) {
      if (tag->second < Kind::FunctionalObjectProperty) {
        add(tag->second,
            {subject,
             only(tag->second < Kind::ObjectPropertyDomain ? Kind::ObjectProperty : Kind::Class, clause)},
            clause);
      } else if (clause.raw == "true") {
        add(tag->second, {subject}, clause);
      } else if (clause.raw != "false") {
        document_.fail(clause.location,
                       std::string(clause.tag) + " takes true or false, not " + excerpt(clause.raw));
      }
    } else if (clause.tag == "transitive_over") {
      includeChain(subject, only(Kind::ObjectProperty, clause));
    } else if (clause.tag == "holds_over_chain" || clause.tag == "equivalent_to_chain") {
      const std::vector<std::string> ids = identifiers(clause, 2, 2);
      includeChain(named(Kind::ObjectProperty, ids[0]), named(Kind::ObjectProperty, ids[1]));
      if (clause.tag == "equivalent_to_chain") {
        document_.warn(clause.location,
                       "equivalent_to_chain is read as holds_over_chain, as OWL has no more");
      }
    } else {
      return false;
    }
    return true;
  }

  std::pair<std::string, Term> annotationOf(const Clause& clause) {
    const std::vector<Clause::Word> words = clause.words();
    if (clause.tag == "property_value" || clause.tag == "relationship") {
      if (words.size() < 2)
        document_.fail(clause.location, std::string(clause.tag) + " takes a property and a value");
      const std::string datatype = words.size() > 2 ? names_.iriOf(words[2].text) : "";
      return {names_.iriOf(words[0].text),
              words[1].quoted || words.size() > 2
                  ? document_.literal(words[1].text, datatype, {}, clause.location)
                  : named(Kind::Iri, words[1].text)};
    }
    const std::string scope =
        clause.tag == "synonym" && words.size() > 1 ? lowerCase(words[1].text) + "_synonym" : "";
    const auto known = annotationTags().find(annotationTags().contains(scope) ? scope : clause.tag);
    const std::string property =
        known != annotationTags().end() ? known->second : names_.iriOf("oboInOwl:" + std::string(clause.tag));
    if (clause.tag.starts_with("is_") && (clause.raw == "true" || clause.raw == "false")) {
      return {property,
              document_.literal(clause.raw, std::string(iri::kXsd) + "boolean", {}, clause.location)};
    }
    const bool firstWord =
        !words.empty() &&
        (clause.tag == "xref" || (words[0].quoted && clause.tag != "name" && clause.tag != "comment"));
    return {property, text(firstWord ? words[0].text : clause.text())};
  }

  void annotationClause(Term subject, const Clause& clause) {
    const bool harmless = annotationTags().contains(clause.tag) || clause.tag == "property_value" ||
                          clause.tag == "relationship" || terms_.kind(subject) == Kind::AnnotationProperty;
    if (!harmless && warned_.insert(clause.tag).second) {
      document_.warn(clause.location, "the tag " + excerpt(clause.tag) +
                                          " has no reading in OWL here, and is kept as an annotation");
    }
    const auto [property, value] = annotationOf(clause);
    annotate(subject, property, value, clause.location);
  }

  void annotate(Term subject, std::string_view property, Term value, Location location) {
    document_.add(
        terms_.make(Kind::AnnotationAssertion, {terms_.leaf(Kind::AnnotationProperty, property),
                                                terms_.leaf(Kind::Iri, terms_.text(subject)), value}),
        location);
  }

  Document& document_;
  Terms& terms_;
  std::vector<Stanza> stanzas_;
  Names names_;
  std::set<Term> classLevel_;
  std::set<std::string_view> warned_;
};

}  // namespace
}  // namespace starframe::io::obo

void starframe::io::readObo(Document& document) {
  document.finish = [reader = std::make_shared<obo::OboReader>(document)] { reader->read(); };
}
