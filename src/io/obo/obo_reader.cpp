// From OBO stanzas to axioms, after the OBO 1.4 mapping to OWL.

#include <array>
#include <map>
#include <set>

#include "io/evidence.hpp"
#include "io/obo/obo_annotations.hpp"
#include "io/readers.hpp"
#include "syntax/term_tools.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe::io::obo {
namespace {

const TextMap<Kind>& relationTags() {
  static const TextMap<Kind> tags = [] {
    TextMap<Kind> table;
    for (const auto& [tag, axiom] : kRelationTags) table.emplace(tag, axiom);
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
        names_(document, stanzas_),
        annotations_(document, names_) {
    if (stanzas_.size() == 1 && document.imports.empty() && stanzas_[0].find("owl-axioms") == nullptr)
      document.warn(document.locate(document.text.size()), "the file has no [Term], [Typedef] or [Instance]");
    mergeStanzas();
    for (const Stanza& stanza : std::span(stanzas_).subspan(1)) declare(stanza);
    for (const Clause& clause : stanzas_.front().clauses) {
      if (clause.tag == "owl-axioms") embeddedAxioms(clause);
    }
  }

  // Takes in what other documents say about relations, and tells which ones this one uses without a Typedef.
  void survey(Evidence& evidence) {
    const Term shorthand = annotations_.property("shorthand");
    const Term classLevel = annotations_.property("is_class_level");
    for (const Term term : IdRange<Term>(terms_.size())) {
      if (terms_.kind(term) != Kind::AnnotationAssertion) continue;
      const std::string_view subject = terms_.text(terms_.argument(term, 1));
      const std::string_view value = terms_.text(terms_.argument(term, 2));
      if (terms_.argument(term, 0) == shorthand) names_.addShorthand(value, subject);
      if (terms_.argument(term, 0) == classLevel && value == "true") classLevel_.emplace(subject);
    }
    std::set<std::string_view> relations;
    for (const Stanza& stanza : stanzas_) {
      for (const Clause& clause : stanza.clauses) {
        if (clause.tag == "relationship" && stanza.type != "Typedef")
          relations.insert(clause.raw.substr(0, clause.raw.find_first_of(" \t")));
      }
    }
    for (const std::string_view relation : relations) {
      const std::string name = names_.iriOf(relation);
      if (!isMetadata(relation) && !document_.declares(Kind::ObjectProperty, name))
        evidence.usageOf(name, {}).show(Evidence::Sign::Construct, Kind::ObjectProperty);
    }
  }

  void read() {
    for (const Clause& clause : stanzas_.front().clauses) headerClause(clause);
    const Clause* space = stanzas_.front().find("default-namespace");
    for (const Stanza& stanza : std::span(stanzas_).subspan(1)) {
      const Term subject = subjectOf(stanza);
      document_.add(terms_.make(Kind::Declaration, {subject}), stanza.location);
      if (space != nullptr && stanza.find("namespace") == nullptr)
        annotations_.add(subject, "namespace", space->text(), stanza.location);
      if (stanza.type == "Typedef" && names_.isShorthand(stanza.find("id")->text()))
        annotations_.add(subject, "shorthand", stanza.find("id")->text(), stanza.location);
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
  void add(Kind kind, std::initializer_list<Term> arguments, const Clause& clause) {
    document_.add(terms_.make(kind, arguments), clause.location, annotations_.ofQualifiers(clause));
  }

  // Stanzas of one type with one id are one stanza.
  void mergeStanzas() {
    std::map<std::string_view, TextMap<std::size_t>> positions;
    std::vector<Stanza> merged;
    for (Stanza& stanza : stanzas_) {
      if (!merged.empty() && std::ranges::count(stanza.clauses, "id", &Clause::tag) != 1)
        document_.fail(stanza.location, "a stanza needs exactly one id");
      const std::string name = merged.empty() ? "" : names_.iriOf(identifiers(*stanza.find("id"), 1, 1)[0]);
      const std::size_t position = positions[stanza.type].emplace(name, merged.size()).first->second;
      if (position == merged.size()) {
        merged.push_back(std::move(stanza));
      } else {
        std::ranges::move(stanza.clauses, std::back_inserter(merged[position].clauses));
      }
    }
    stanzas_ = std::move(merged);
  }

  // Other documents learn of a relation's id and level from the terms of these annotations.
  void declare(const Stanza& stanza) {
    const Term entity = subjectOf(stanza);
    if (stanza.type != "Typedef") return;
    if (stanza.isTrue("is_class_level"))
      annotations_.assertion(entity, annotations_.property("is_class_level"),
                             document_.literal("true", iri::kBoolean));
    for (const Clause& clause : stanza.clauses) {
      if (clause.tag == "id" && clause.raw.find(':') == std::string_view::npos)
        annotations_.assertion(entity, annotations_.property("shorthand"), annotations_.text(clause.text()));
    }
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
    const Kind kind = stanza.type == "Term"              ? Kind::Class
                      : stanza.type == "Instance"        ? Kind::NamedIndividual
                      : stanza.isTrue("is_metadata_tag") ? Kind::AnnotationProperty
                                                         : Kind::ObjectProperty;
    return only(kind, *stanza.find("id"));
  }

  bool isMetadata(std::string_view relation) {
    const std::string name = names_.iriOf(relation);
    return name == iri::kTransitiveClosureOf || name == iri::kClosed || name == iri::kWellFounded ||
           (document_.declares(Kind::AnnotationProperty, name) &&
            !document_.declares(Kind::ObjectProperty, name));
  }

  void headerClause(const Clause& clause) {
    const std::string_view tag = clause.tag;
    if (tag == "import" || tag == "idspace" || tag == "ontology" || tag == "owl-axioms") return;
    if (tag == "data-version" && !document_.versionIri.empty()) return;
    if (tag.starts_with("treat-xrefs-as-"))
      document_.warn(clause.location,
                     "the macro " + std::string(tag) + " is kept as an annotation, and not expanded");
    if (tag == "id" || tag == "relationship" || tag == "instance_of" || tag == "intersection_of" ||
        tag == "union_of" || relationTags().contains(tag)) {
      document_.warn(clause.location, excerpt(tag) +
                                          " stands in the header, where it is only an annotation; is a "
                                          "[Term], [Typedef] or [Instance] line missing?");
    }
    annotations_.addHeaderClause(clause);
  }

  // What OBO cannot say, the OWL API writes into one clause as a document in functional syntax.
  void embeddedAxioms(const Clause& clause) {
    Document embedded = document_.embed(clause.text(), clause.location);
    readFunctional(embedded);
    if (!embedded.imports.empty()) document_.fail(clause.location, "owl-axioms cannot import");
    for (Axiom& axiom : embedded.axioms)
      document_.add(axiom.term, clause.location, std::move(axiom.annotations));
  }

  std::optional<Term> cardinality(const Clause& clause, std::string_view name) {
    const std::string* number = clause.qualifier(name);
    if (number == nullptr) return std::nullopt;
    if (!isNumber(*number)) document_.fail(clause.location, excerpt(*number) + " is not a cardinality");
    return document_.number(*number);
  }

  // A tag in the place of a relation, as in "relationship: is_a", loses its meaning.
  void checkRelation(const Clause& clause, std::string_view relation) {
    constexpr std::array<std::string_view, 11> kTags{
        "isa",          "subclassof", "instanceof",     "equivalentto", "equivalentclass", "disjointfrom",
        "disjointwith", "unionof",    "intersectionof", "inverseof",    "subpropertyof"};
    std::string word = lowerCase(relation.substr(relation.find_last_of(":#") + 1));
    std::erase_if(word, [](char c) { return c == '_' || c == '-'; });
    if (std::ranges::find(kTags, word) == kTags.end() || !misplaced_.emplace(relation).second) return;
    document_.warn(
        clause.location,
        excerpt(relation) +
            " is read as an ordinary relation here; it has its own meaning only as the tag of a line");
  }

  // R some C, or what the first row of the specification's table that fits the qualifiers asks for instead.
  Term restriction(const Clause& clause, std::string_view relation, std::string_view target) {
    checkRelation(clause, relation);
    const Term role = named(Kind::ObjectProperty, relation);
    const auto holds = [&](const char* name) {
      return clause.qualifier(name) != nullptr && *clause.qualifier(name) == "true";
    };
    const std::optional<Term> exact = cardinality(clause, "cardinality");
    const std::optional<Term> least = cardinality(clause, "minCardinality");
    const std::optional<Term> most = cardinality(clause, "maxCardinality");
    const bool counts = exact || least || most;
    if (!counts && !holds("all_only") && classLevel_.contains(terms_.text(role)))
      return terms_.make(Kind::ObjectHasValue, {role, named(Kind::NamedIndividual, target)});
    const Term filler = named(Kind::Class, target);
    const std::optional<Term> bound = exact ? exact : most;
    if (bound && terms_.text(*bound) == "0")
      return terms_.make(Kind::ObjectAllValuesFrom, {role, terms_.make(Kind::ObjectComplementOf, {filler})});
    if (exact) return terms_.make(Kind::ObjectExactCardinality, {*exact, role, filler});
    std::vector<Term> parts;
    if (least) parts.push_back(terms_.make(Kind::ObjectMinCardinality, {*least, role, filler}));
    if (most) parts.push_back(terms_.make(Kind::ObjectMaxCardinality, {*most, role, filler}));
    if (!counts && (holds("all_some") || !holds("all_only")))
      parts.push_back(terms_.make(Kind::ObjectSomeValuesFrom, {role, filler}));
    if (!counts && holds("all_only")) parts.push_back(terms_.make(Kind::ObjectAllValuesFrom, {role, filler}));
    return junction(terms_, Kind::ObjectIntersectionOf, parts);
  }

  void definition(Term subject, const Stanza& stanza, std::string_view tag, Kind kind) {
    std::vector<Term> operands;
    std::vector<Term> annotations;
    for (const Clause& clause : stanza.clauses) {
      if (clause.tag != tag) continue;
      const std::vector<std::string> ids = identifiers(clause, 1, 2);
      operands.push_back(ids.size() == 1 ? named(Kind::Class, ids[0]) : restriction(clause, ids[0], ids[1]));
      std::ranges::copy(annotations_.ofQualifiers(clause), std::back_inserter(annotations));
    }
    if (operands.empty()) return;
    const Location location = stanza.find(tag)->location;
    if (operands.size() == 1) {
      warnOnce(*stanza.find(tag), "a stanza needs two " + std::string(tag) +
                                      " clauses or none; the only one is read as an equivalence");
    }
    document_.add(terms_.make(Kind::EquivalentClasses, {subject, junction(terms_, kind, operands)}), location,
                  std::move(annotations));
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
    const std::string* relation = clause.qualifier("gci_relation");
    const std::string* filler = clause.qualifier("gci_filler");
    if ((relation == nullptr) != (filler == nullptr))
      document_.fail(clause.location, "gci_relation and gci_filler must come together");
    if (relation != nullptr && filler != nullptr)
      subject = terms_.make(Kind::ObjectIntersectionOf,
                            {subject, restriction({.location = clause.location}, *relation, *filler)});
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
      checkRelation(clause, words[0].text);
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
      return tag->second < Kind::FunctionalObjectProperty || clause.raw == "true";
    }
    if (clause.tag == "intersection_of" || clause.tag == "union_of") {
      const Term operand = only(Kind::ObjectProperty, clause);
      const bool below = clause.tag == "intersection_of";
      add(Kind::SubObjectPropertyOf, {below ? subject : operand, below ? operand : subject}, clause);
      warnOnce(clause, std::string(clause.tag) + " of relations is read as inclusions, as OWL has no more");
    } else if (clause.tag == "transitive_over") {
      includeChain(subject, only(Kind::ObjectProperty, clause));
    } else if (clause.tag == "holds_over_chain" || clause.tag == "equivalent_to_chain") {
      const std::vector<std::string> ids = identifiers(clause, 2, 2);
      includeChain(named(Kind::ObjectProperty, ids[0]), named(Kind::ObjectProperty, ids[1]));
      if (clause.tag == "equivalent_to_chain") {
        warnOnce(clause, "equivalent_to_chain is read as holds_over_chain, as OWL has no more");
      }
    } else {
      return false;
    }
    return true;
  }

  void annotationClause(Term subject, const Clause& clause) {
    if (clause.tag == "relationship" || clause.tag == "property_value")
      checkRelation(clause, clause.raw.substr(0, clause.raw.find_first_of(" \t")));
    const bool harmless =
        Annotations::isAnnotationTag(clause.tag) || terms_.kind(subject) == Kind::AnnotationProperty ||
        (terms_.kind(subject) == Kind::ObjectProperty && relationTags().contains(clause.tag));
    if (!harmless)
      warnOnce(clause, "the tag " + excerpt(clause.tag) +
                           " has no reading in OWL here, and is kept as an annotation");
    annotations_.add(subject, clause);
  }

  void warnOnce(const Clause& clause, const std::string& message) {
    if (warned_.contains(clause.tag)) return;
    warned_.insert(clause.tag);
    document_.warn(clause.location, message);
  }

  Document& document_;
  Terms& terms_;
  std::vector<Stanza> stanzas_;
  Names names_;
  Annotations annotations_;
  std::set<std::string, std::less<>> classLevel_;
  std::set<std::string_view> warned_;
  std::set<std::string> misplaced_;
};

}  // namespace
}  // namespace starframe::io::obo

void starframe::io::readObo(Document& document) {
  const auto reader = std::make_shared<obo::OboReader>(document);
  document.survey = [reader](Evidence& evidence) { reader->survey(evidence); };
  document.finish = [reader] { reader->read(); };
}
