// OBO 1.4, by the conventions of the OWL API. A logical axiom that no clause can say stands in the header, in
// functional syntax, so none is lost. Annotations may be.

#include <set>
#include <sstream>
#include <unordered_set>

#include "io/declarations.hpp"
#include "io/functional/functional_writer.hpp"
#include "io/obo/obo_annotations.hpp"
#include "io/obo/obo_values.hpp"
#include "syntax/print.hpp"
#include "syntax/term_tools.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe::io::obo {
namespace {

// The order of the specification. A tag with a '*' may be repeated.
constexpr std::string_view kTagOrder =
    " format-version data-version date saved-by auto-generated-by import* subsetdef* synonymtypedef*"
    " default-namespace namespace-id-rule* logical-definition-view-relation idspace* "
    "treat-xrefs-as-equivalent*"
    " treat-xrefs-as-genus-differentia* treat-xrefs-as-reverse-genus-differentia* "
    "treat-xrefs-as-relationship*"
    " treat-xrefs-as-is_a* treat-xrefs-as-has-subclass* remark* ontology"
    " id is_anonymous name namespace alt_id* def comment subset* synonym* xref* builtin property_value* "
    "owl-axioms"
    " domain range holds_over_chain* is_anti_symmetric is_cyclic is_reflexive is_symmetric is_asymmetric"
    " is_transitive is_functional is_inverse_functional is_a* intersection_of* union_of* equivalent_to*"
    " disjoint_from* inverse_of transitive_over* relationship* is_obsolete replaced_by* consider* created_by"
    " creation_date expand_assertion_to* expand_expression_to* is_metadata_tag is_class_level ";

struct Place {
  std::size_t rank;
  bool repeats;
};

Place placeOf(std::string_view tag) {
  const std::size_t single = kTagOrder.find(' ' + std::string(tag) + ' ');
  return single != std::string_view::npos ? Place{single, false}
                                          : Place{kTagOrder.find(' ' + std::string(tag) + '*'), true};
}

class Lines {
 public:
  bool has(std::string_view tag) const {
    const auto first = lines_.lower_bound({placeOf(tag).rank, {}});
    return first != lines_.end() && first->first == placeOf(tag).rank;
  }
  bool admits(std::string_view tag) const { return !tag.empty() && (placeOf(tag).repeats || !has(tag)); }
  void add(const Line& line) {
    lines_.emplace(placeOf(line.tag).rank, std::string(line.tag) + ": " + line.value);
  }
  void appendTo(std::string& out) const {
    for (const auto& [rank, text] : lines_) (out += text) += '\n';
  }

 private:
  std::set<std::pair<std::size_t, std::string>> lines_;
};

class OboWriter {
 public:
  explicit OboWriter(const Outline& outline)
      : outline_(outline),
        terms_(outline.terms),
        ids_(outline),
        losses_(outline),
        values_(outline, ids_, losses_) {}

  std::string write() && {
    for (const Section& section : outline_.sections) survey(section);
    for (const Section& section : outline_.sections) {
      const bool defined = defineInHeader(section);
      const bool merged = !defined && addMerged(section);
      // Of several names or definitions, an English or untagged one gets the clause.
      std::vector<Axiom> axioms(section.axioms.begin(), section.axioms.end());
      std::ranges::stable_partition(axioms,
                                    [&](const Axiom& axiom) { return !isForeign(terms_, axiom.term); });
      for (const Axiom& axiom : axioms) {
        outline_.budget.check();
        if (!done_.contains(axiom.term)) add(axiom, section.subject, merged);
      }
    }
    std::string out;
    std::map<std::pair<bool, std::string>, const Lines*> ordered;
    for (auto& [entity, lines] : stanzas_) {
      lines.add({"id", idOf(entity)});
      ordered.emplace(std::pair(terms_.kind(entity) != Kind::Class,
                                idOf(entity) + ' ' + std::string(keyword(terms_.kind(entity)))),
                      &lines);
    }
    header().appendTo(out);
    for (const auto& [key, lines] : ordered)
      lines->appendTo(out += key.first ? "\n[Typedef]\n" : "\n[Term]\n");
    losses_.report();
    return out;
  }

 private:
  // The values that the section's annotations have for a tag.
  std::vector<const Axiom*> stated(const Section& section, std::string_view tag) const {
    std::vector<const Axiom*> found;
    const Term property = terms_.findLeaf(Kind::AnnotationProperty, propertyOfTag(tag));
    for (const Axiom& axiom : section.axioms) {
      if (terms_.kind(axiom.term) == Kind::AnnotationAssertion && terms_.argument(axiom.term, 0) == property)
        found.push_back(&axiom);
    }
    return found;
  }
  Term valueOf(const Axiom* assertion) const { return terms_.argument(assertion->term, 2); }
  const Axiom* statedAs(const Section& section, std::string_view tag, std::string_view text) const {
    for (const Axiom* assertion : stated(section, tag)) {
      if (terms_.text(valueOf(assertion)) == text) return assertion;
    }
    return nullptr;
  }

  // Learns what other stanzas need to know of this one.
  void survey(const Section& section) {
    if (!section.subject.valid() || !isEntity(terms_.kind(section.subject))) return;
    const Term subject = section.subject;
    for (const Axiom* label : stated(section, "name")) {
      if (!isForeign(terms_, label->term)) labels_.emplace(subject, terms_.text(valueOf(label)));
    }
    if (terms_.kind(subject) == Kind::Class) return;
    if (statedAs(section, "is_class_level", "true") != nullptr) classLevel_.insert(subject);
    if (statedAs(section, "is_metadata_tag", "true") != nullptr) metadata_.insert(subject);
    if (hasStanza(subject)) nameRelation(section);
  }

  // An id without a prefix is read as a shorthand for the first xref to BFO or RO, or else for the first of
  // all. Without an xref it is in the ontology's own namespace.
  void nameRelation(const Section& section) {
    const Term relation = section.subject;
    const std::string_view iri = terms_.text(relation);
    std::set<std::pair<bool, std::string_view>> references;
    for (const Axiom* xref : stated(section, "xref")) {
      const std::string_view id = terms_.text(valueOf(xref));
      if (id.find(':') != std::string_view::npos)
        references.emplace(!id.starts_with("BFO:") && !id.starts_with("RO:"), id);
    }
    const std::vector<const Axiom*> names = stated(section, "shorthand");
    const bool backed = !names.empty() && !references.empty() && references.begin()->second == idOf(relation);
    const std::string_view name = backed ? terms_.text(valueOf(names[0]))
                                  : references.empty() && iri.starts_with(kObo) ? ids_.shortened(iri)
                                                                                : "";
    const bool plain = !name.empty() && std::ranges::all_of(name, [](char c) {
      return isLetter(c) || isDigit(c) || c == '_' || c == '-';
    });
    const std::string own = ids_.ownSpace() + std::string(name);
    const auto taken = [&](Kind kind) { return outline_.has(kind, own); };
    if (!plain || taken(Kind::Class) || taken(Kind::ObjectProperty) || taken(Kind::AnnotationProperty) ||
        !shorthands_.insert(name).second) {
      if (!references.empty() && idOf(relation).find(':') == std::string::npos) ids_.assign(iri, iri);
      return;
    }
    ids_.assign(iri, name);
    if (backed) {
      done_.insert(names[0]->term);
    } else {
      losses_.note("names a relation without its namespace, so it moves to that of the ontology", relation);
      for (const Kind kind : {terms_.kind(relation), Kind::Iri})
        moved_.emplace_back(terms_.leaf(kind, iri), terms_.leaf(kind, own));
    }
  }

  const std::string& idOf(Term named) { return ids_.of(terms_.text(named)); }
  bool isNamed(Term term, Kind kind) {
    return terms_.kind(term) == kind && !isBuiltIn(terms_, term) && !idOf(term).empty();
  }
  // A stanza with is_metadata_tag is read as an annotation property.
  bool hasStanza(Term term) {
    return isNamed(term, Kind::Class) ||
           isNamed(term, metadata_.contains(term) ? Kind::AnnotationProperty : Kind::ObjectProperty);
  }
  std::string comment(Term named) const {
    const auto label = labels_.find(named);
    return label == labels_.end() ? "" : " ! " + onOneLine(std::string(label->second));
  }

  // subsetdef or synonymtypedef
  bool defineInHeader(const Section& section) {
    for (const Axiom& axiom : section.axioms) {
      if (terms_.kind(axiom.term) != Kind::SubAnnotationPropertyOf || idOf(section.subject).empty()) continue;
      const std::string_view parent = terms_.text(terms_.argument(axiom.term, 1));
      const bool subset = parent == propertyOfTag("SubsetProperty");
      if (!subset && parent != propertyOfTag("SynonymTypeProperty")) continue;
      const std::vector<const Axiom*> texts = stated(section, subset ? "comment" : "name");
      std::string value = values_.nameOf(section.subject, axiom.term) + ' ' +
                          inQuotes(texts.empty() ? "" : values_.textOf(valueOf(texts[0]), texts[0]->term));
      for (const std::string scope : {"EXACT", "BROAD", "NARROW", "RELATED"}) {
        const Axiom* scoped =
            subset ? nullptr : statedAs(section, "hasScope", propertyOfTag(lowerCase(scope) + "_synonym"));
        if (scoped == nullptr) continue;
        value += ' ' + scope;
        done_.insert(scoped->term);
        break;
      }
      if (!texts.empty()) value += values_.qualifiers(texts[0]->annotations, texts[0]->term);
      if (!texts.empty()) done_.insert(texts[0]->term);
      done_.insert(axiom.term);
      header_.add({subset ? "subsetdef" : "synonymtypedef", value});
      return true;
    }
    return false;
  }

  // An entity that was merged into another is only an alt_id of that.
  bool addMerged(const Section& section) {
    const Axiom* obsolete = statedAs(section, "is_obsolete", "true");
    if (obsolete == nullptr || !hasStanza(section.subject)) return false;
    const std::vector<const Axiom*> successors = stated(section, "replaced_by");
    const Axiom* reason = statedAs(section, kObsolescenceTag, kTermsMerged);
    if (reason == nullptr || successors.size() != 1 || terms_.kind(valueOf(successors[0])) != Kind::Iri)
      return false;
    const Term successor = terms_.findLeaf(terms_.kind(section.subject), terms_.text(valueOf(successors[0])));
    if (!successor.valid() || successor == section.subject || !hasStanza(successor)) return false;
    stanzas_[successor].add({"alt_id", idOf(section.subject)});
    mentioned_.insert(section.subject);
    for (const Axiom* each : {obsolete, reason, successors[0]}) {
      if (each->annotations.empty()) done_.insert(each->term);
    }
    return true;
  }

  void add(const Axiom& axiom, Term subject, bool merged) {
    const Kind kind = terms_.kind(axiom.term);
    const bool annotation = kind == Kind::AnnotationAssertion && !hasMeaning(terms_, axiom.term);
    if (kind == Kind::Declaration && axiom.annotations.empty()) {
      declared_.push_back(axiom.term);
    } else if (annotation && !hasStanza(subject)) {
      losses_.note("has stanzas for classes and relations, so the annotations of other things are left out",
                   axiom.term);
    } else if (annotation && !merged && terms_.text(terms_.argument(axiom.term, 0)) == propertyOfTag("id")) {
      stanzas_[subject];
    } else if (merged || !(annotation ? addAnnotation(axiom, subject) : addLogical(axiom))) {
      embedded_.push_back(axiom);
      losses_.note("has no clause for some axioms, so they stand in the header as owl-axioms", axiom.term);
    } else {
      for (const Term part : annotation ? std::vector<Term>() : subterms(terms_, {&axiom.term, 1}))
        mentioned_.insert(part);
    }
  }

  bool addAnnotation(const Axiom& axiom, Term subject) {
    const Line line = values_.clause(axiom, terms_.kind(subject) != Kind::Class);
    if (line.tag.empty() || !stanzas_[subject].admits(line.tag)) return false;
    stanzas_[subject].add(line);
    return true;
  }

  bool addClause(const Axiom& axiom, Term subject, Line line, Term shown = {},
                 const std::string& shaping = {}) {
    if (line.value.empty() || !hasStanza(subject) || !stanzas_[subject].admits(line.tag)) return false;
    line.value += values_.qualifiers(axiom.annotations, axiom.term, shaping);
    line.value += comment(shown);
    stanzas_[subject].add(line);
    return true;
  }

  std::string named(Term term, Kind kind) { return isNamed(term, kind) ? idOf(term) : ""; }

  // "R C" for R some C, or else nothing.
  std::string existential(Term term) {
    if (terms_.kind(term) != Kind::ObjectSomeValuesFrom) return {};
    const Term role = terms_.argument(term, 0);
    const Term filler = terms_.argument(term, 1);
    const bool fits = isNamed(role, Kind::ObjectProperty) && hasStanza(role) && !classLevel_.contains(role) &&
                      isNamed(filler, Kind::Class);
    return fits ? idOf(role) + ' ' + idOf(filler) : "";
  }

  Term lastOf(Term term) const {
    return terms_.arguments(term).empty() ? term : terms_.arguments(term).back();
  }

  bool addSubclass(const Axiom& axiom, Term sub, Term super) {
    if (const auto parts = terms_.arguments(super); terms_.kind(super) == Kind::ObjectIntersectionOf)
      return std::ranges::none_of(parts, [&](Term part) { return existential(part).empty(); }) &&
             std::ranges::all_of(parts, [&](Term part) { return addSubclass(axiom, sub, part); });
    std::string shaping;
    if (const auto parts = terms_.arguments(sub);
        terms_.kind(sub) == Kind::ObjectIntersectionOf && parts.size() == 2) {
      const std::size_t genus = terms_.kind(parts[0]) == Kind::Class ? 0 : 1;
      if (existential(parts[1 - genus]).empty()) return false;
      shaping = "gci_relation=" + inQuotes(idOf(terms_.argument(parts[1 - genus], 0))) +
                ", gci_filler=" + inQuotes(idOf(lastOf(parts[1 - genus])));
      sub = parts[genus];
    }
    const Line line = terms_.kind(super) == Kind::Class ? Line{"is_a", named(super, Kind::Class)}
                                                        : Line{"relationship", existential(super)};
    return addClause(axiom, sub, line, lastOf(super), shaping);
  }

  bool addDefinition(const Axiom& axiom, Term subject, Term definition) {
    const bool both = terms_.kind(definition) == Kind::ObjectIntersectionOf;
    const std::string_view tag = both ? "intersection_of" : "union_of";
    if ((!both && terms_.kind(definition) != Kind::ObjectUnionOf) || !hasStanza(subject)) return false;
    std::map<std::string, Term> operands;
    for (const Term operand : terms_.arguments(definition))
      operands.emplace(
          both && terms_.kind(operand) != Kind::Class ? existential(operand) : named(operand, Kind::Class),
          operand);
    if (operands.size() < 2 || operands.contains("") || stanzas_[subject].has(tag)) return false;
    for (const auto& [value, operand] : operands) addClause(axiom, subject, {tag, value}, lastOf(operand));
    return true;
  }

  bool addChain(const Axiom& axiom, std::span<const Term> steps, Term super) {
    if (steps.size() != 2 || !isNamed(steps[0], Kind::ObjectProperty) ||
        !isNamed(steps[1], Kind::ObjectProperty))
      return false;
    if (steps[0] == super) return addClause(axiom, super, {"transitive_over", idOf(steps[1])}, steps[1]);
    return addClause(axiom, super, {"holds_over_chain", idOf(steps[0]) + ' ' + idOf(steps[1])});
  }

  bool addLogical(const Axiom& axiom) {
    const Kind kind = terms_.kind(axiom.term);
    const std::span<const Term> parts = terms_.arguments(axiom.term);
    if (parts.size() > 2) return false;
    Term first = parts.front();
    Term second = parts.back();
    if (kind == Kind::SubClassOf) return addSubclass(axiom, first, second);
    if (terms_.kind(first) == Kind::ObjectPropertyChain)
      return addChain(axiom, terms_.arguments(first), second);
    const bool classes = kind == Kind::EquivalentClasses || kind == Kind::DisjointClasses;
    const bool peers =
        classes || kind == Kind::EquivalentObjectProperties || kind == Kind::DisjointObjectProperties;
    if (peers && std::pair(terms_.kind(second), terms_.text(second)) <
                     std::pair(terms_.kind(first), terms_.text(first)))
      std::swap(first, second);
    if (kind == Kind::EquivalentClasses && terms_.kind(second) != Kind::Class)
      return addDefinition(axiom, first, second);
    if (classes)
      return addClause(
          axiom, first,
          {kind == Kind::DisjointClasses ? "disjoint_from" : "equivalent_to", named(second, Kind::Class)},
          second);
    const auto* tag = std::ranges::find(kRelationTags, kind, &RelationTag::axiom);
    if (tag == kRelationTags.end()) return false;
    if (parts.size() == 1) return addClause(axiom, first, {tag->tag, "true"});
    return addClause(
        axiom, first,
        {tag->tag, named(second, kind < Kind::ObjectPropertyDomain ? Kind::ObjectProperty : Kind::Class)},
        second);
  }

  std::string embeddedText() {
    Ontology embedded{outline_.ontology.terms, embedded_};
    for (const Term entity : entitiesUsed(embedded)) mentioned_.insert(entity);
    for (Axiom& axiom : embedded.axioms) {
      outline_.budget.check();
      for (const auto& [from, to] : moved_) axiom.term = substitute(terms_, axiom.term, from, to);
    }
    for (const Term declaration : declared_) {
      const Term entity = terms_.argument(declaration, 0);
      const bool logical =
          terms_.kind(entity) != Kind::AnnotationProperty && terms_.kind(entity) != Kind::Datatype;
      if (logical && !isBuiltIn(terms_, entity) && !stanzas_.contains(entity) && !mentioned_.contains(entity))
        losses_.note("does not declare an entity of which it says nothing", declaration);
    }
    for (const Axiom& axiom : embedded_) {
      if (hasMeaning(terms_, axiom.term) && printTerm(terms_, axiom.term).find('\r') != std::string::npos)
        outline_.refuse(axiom, "it has a carriage return");
    }
    std::ostringstream text;
    if (!embedded_.empty()) writeFunctional(embedded, text);
    return std::string(trim(text.view()));
  }

  Lines header() {
    const Ontology& ontology = outline_.ontology;
    header_.add({"format-version", "1.4"});
    if (!ids_.ontology().empty()) header_.add({"ontology", escaped(ids_.ontology())});
    if (std::string_view version = ontology.versionIri; !version.empty()) {
      const std::string start = std::string(kObo) + ids_.ontology() + '/';
      const std::string end = '/' + ids_.ontology() + ".owl";
      if (version.starts_with(start) && version.substr(start.size()).ends_with(end)) {
        version = version.substr(start.size(), version.size() - start.size() - end.size());
      } else {
        losses_.note("has no version IRI of this form, so it becomes a data-version",
                     terms_.leaf(Kind::Iri, version));
        version.remove_prefix(version.starts_with(kObo) ? kObo.size() : 0);
      }
      header_.add({"data-version", escaped(version)});
    }
    for (const std::string& import : ontology.imports) header_.add({"import", escaped(import)});
    for (const Term annotation : ontology.annotations) {
      if (terms_.text(terms_.argument(annotation, 0)) == propertyOfTag("format-version")) continue;
      const Line line = values_.headerClause(annotation);
      header_.admits(line.tag) ? header_.add(line)
                               : losses_.note("cannot hold some annotations of the ontology", annotation);
    }
    if (const std::string text = embeddedText(); !text.empty()) header_.add({"owl-axioms", escaped(text)});
    for (const auto& [name, space] : ids_.spaces()) header_.add({"idspace", (name + ' ') += space});
    return header_;
  }

  const Outline& outline_;
  Terms& terms_;
  Ids ids_;
  Losses losses_;
  Values values_;
  Lines header_;
  std::map<Term, Lines> stanzas_;
  std::unordered_map<Term, std::string_view> labels_;
  std::set<Term> classLevel_;
  std::set<Term> metadata_;
  std::set<std::string_view> shorthands_;
  std::unordered_set<Term> done_;       // the axioms that some other clause has said
  std::unordered_set<Term> mentioned_;  // by logical clauses
  std::vector<Term> declared_;
  std::vector<Axiom> embedded_;
  std::vector<std::pair<Term, Term>> moved_;  // relations whose ids are read as other IRIs
};

}  // namespace
}  // namespace starframe::io::obo

std::string starframe::io::oboText(const Outline& outline) { return obo::OboWriter(outline).write(); }
