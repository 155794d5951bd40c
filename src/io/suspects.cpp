#include "io/suspects.hpp"

#include <array>
#include <map>

#include "datatypes/validate.hpp"
#include "datatypes/value_space.hpp"
#include "io/builtin_entities.hpp"
#include "io/reserved_names.hpp"
#include "io/slips.hpp"
#include "io/tuning.hpp"
#include "support/spelling.hpp"
#include "support/text.hpp"
#include "syntax/print.hpp"
#include "syntax/term_tools.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe::io {
namespace {

class Suspects {
 public:
  Suspects(const Ontology& ontology, std::size_t firstTerm, std::span<const SourceId> declaringAll)
      : ontology_(ontology), terms_(*ontology.terms), firstTerm_(firstTerm), declaringAll_(declaringAll) {}

  void warn(const LoadOptions& options) {
    bool hasDatatypes = false;
    checkUndeclared();
    const Term decimal = terms_.findLeaf(Kind::Datatype, std::string(iri::kXsd) + "decimal");
    for (std::size_t index = firstTerm_; index < terms_.size(); ++index) {
      const Term term(index);
      if (terms_.kind(term) == Kind::Variable) checkSpelling(terms_.argument(term, 0));
      if (terms_.kind(term) == Kind::Literal && terms_.argument(term, 0) == decimal) checkDecimal(term);
      if (!isEntity(terms_.kind(term))) continue;
      checkSpelling(term);
      checkDoubleUse(term);
      checkName(term);
      hasDatatypes =
          hasDatatypes || (terms_.kind(term) == Kind::Datatype && !isKnownDatatype(terms_.text(term)));
    }
    if (hasDatatypes) checkDatatypes();
    if (!doubts_.empty()) report(options);
  }

 private:
  void checkSpelling(Term name) {
    if (std::string slip = slipIn(terms_.text(name), ontology_.prefixes); !slip.empty())
      doubts_[name] = std::move(slip);
  }

  void checkDecimal(Term literal) {
    const std::string_view text = terms_.text(literal);
    if (text.find_first_of("eE") != std::string_view::npos &&
        valueOf({std::string(text), std::string(iri::kXsd) + "decimal", {}}))
      doubts_[literal] = "has an exponent, which xsd:decimal does not allow; it is read as that number";
  }

  // An undeclared name is suspect if it nearly is a declared one, or if its syntax asks for declarations.
  void checkUndeclared() {
    IdVector<Term, char> declared(terms_.size());
    std::vector<Term> strict;
    for (const Axiom& axiom : ontology_.axioms) {
      if (terms_.kind(axiom.term) == Kind::Declaration) declared[terms_.argument(axiom.term, 0)] = 1;
      if (std::ranges::find(declaringAll_, axiom.location.source) != declaringAll_.end())
        strict.push_back(axiom.term);
    }
    const auto isVocabulary = [&](Term term) { return terms_.kind(term) <= Kind::DataProperty; };
    const auto isUndeclared = [&](Term term) {
      return term.index() >= firstTerm_ && declared[term] == 0 && !isBuiltIn(terms_, term) &&
             !inReservedNamespace(terms_.text(term));
    };
    for (const Term term : subterms(terms_, strict)) {
      if ((isVocabulary(term) || terms_.kind(term) == Kind::NamedIndividual) && isUndeclared(term))
        doubts_[term] = "is not declared, and is read as a new " + std::string(keyword(terms_.kind(term)));
    }
    TextMap<std::vector<Term>> undeclared;
    for (const Term term : IdRange<Term>(terms_.size())) {
      if (isVocabulary(term) && isUndeclared(term)) undeclared[skeletonOf(terms_.text(term))].push_back(term);
    }
    for (const Term term : IdRange<Term>(undeclared.empty() ? 0 : terms_.size())) {
      const auto alike =
          isVocabulary(term) ? undeclared.find(skeletonOf(terms_.text(term))) : undeclared.end();
      if (alike == undeclared.end()) continue;
      for (const Term other : alike->second) {
        const bool extends = terms_.text(other).starts_with(terms_.text(term));
        if (other != term && terms_.kind(other) == terms_.kind(term) && (extends || !isUndeclared(term)))
          doubts_[other] = "is not declared, and differs from " + printTerm(terms_, term, ontology_.prefixes);
      }
    }
  }

  // Of the two, the later is reported.
  void checkDoubleUse(Term entity) {
    const Kind kind = terms_.kind(entity);
    const std::string_view name = terms_.text(entity);
    if ((kind != Kind::ObjectProperty && kind != Kind::DataProperty) || name.starts_with(iri::kRdfs)) return;
    const Term twin =
        terms_.findLeaf(kind == Kind::DataProperty ? Kind::ObjectProperty : Kind::DataProperty, name);
    if (!twin.valid() || entity < twin) return;
    doubts_[entity] =
        "is both an object and a data property, which OWL 2 DL forbids; it is read as two unrelated ones";
  }

  void checkName(Term entity) {
    const Kind kind = terms_.kind(entity);
    const std::string_view name = terms_.text(entity);
    const bool property = kind >= Kind::ObjectProperty && kind <= Kind::AnnotationProperty;
    if (const std::string_view own = property ? starframeWordLike(name) : ""; !own.empty()) {
      doubts_[entity] =
          "looks like starframe's own <" + std::string(own) + ">, but is not, and has no such effect";
    } else if (kind == Kind::AnnotationProperty && name.starts_with("urn:starframe:") && !builtinKind(name)) {
      doubts_[entity] = "is no annotation that this version of starframe knows, and has no effect";
    } else if (property && kind != Kind::AnnotationProperty && statesAxioms(name)) {
      doubts_[entity] = "is read as an ordinary property here, without the meaning that it has in RDF";
    } else if ((!name.starts_with("http://www.w3.org/") && !name.starts_with("https://www.w3.org/")) ||
               kind == Kind::Datatype) {
      return;
    } else if (kind == Kind::AnnotationProperty && inReservedNamespace(name)) {
      if (looksLogical(name))
        doubts_[entity] = "is only an annotation here" + didYouMean(name, ontology_.prefixes);
    } else if (isMadeUp(name) || inMistypedNamespace(name)) {
      doubts_[entity] = "is not a word of OWL 2, and is read as a new " + std::string(keyword(kind)) +
                        didYouMean(name, ontology_.prefixes);
    }
  }

  static bool statesAxioms(std::string_view name) {
    if (name.starts_with(iri::kOwl)) return !isMadeUp(name) && !builtinKind(name);
    constexpr std::array<std::string_view, 5> kWords{"type", "subClassOf", "subPropertyOf", "domain",
                                                     "range"};
    return inReservedNamespace(name) && !isMadeUp(name) &&
           std::ranges::find(kWords, lastSegment(name)) != kWords.end();
  }

  // "closed" is a common word, so it is suspect only near starframe's name.
  static std::string_view starframeWordLike(std::string_view name) {
    if (name == iri::kTransitiveClosureOf || name == iri::kClosed || name == iri::kWellFounded) return {};
    const std::string local = lowerCase(lastSegment(name));
    if (local.starts_with("trans") && typingErrors(local, "transitiveclosureof") <= 2)
      return iri::kTransitiveClosureOf;
    if (name.find("starframe:") == std::string_view::npos &&
        name.find("starframe%3A") == std::string_view::npos)
      return {};
    if (local.find("found") != std::string::npos) return iri::kWellFounded;
    if (local.find("closure") != std::string::npos) return iri::kTransitiveClosureOf;
    return local.find("clos") != std::string::npos ? iri::kClosed : "";
  }

  // With https, or without the final '#'.
  static bool inMistypedNamespace(std::string_view name) {
    const std::string_view rest = name.substr(name.find("www."));
    return std::ranges::any_of(std::array{iri::kOwl, iri::kRdf, iri::kRdfs}, [&](std::string_view space) {
      const std::string_view stem = space.substr(space.find("www."), space.size() - space.find("www.") - 1);
      return !name.starts_with(space) && rest.starts_with(stem) && rest.size() > stem.size() + 1;
    });
  }

  void checkDatatypes() {
    for (const Term datatype : undefinedDatatypes(ontology_)) {
      if (datatype.index() < firstTerm_) continue;
      doubts_[datatype] = "is not defined as a datatype, so it stands for an unknown set of values" +
                          didYouMean(terms_.text(datatype), ontology_.prefixes);
    }
  }

  // Each is reported at the first axiom that has it. Arguments are older than their terms, so one pass over
  // the terms, newest first, hands every position down.
  void report(const LoadOptions& options) const {
    const std::size_t none = ontology_.axioms.size();
    std::vector<std::size_t> first(terms_.size(), none);
    for (std::size_t axiom = none; axiom-- > 0;) first[ontology_.axioms[axiom].term.index()] = axiom;
    for (std::size_t term = terms_.size(); term-- > 0;) {
      for (const Term argument : terms_.arguments(Term(term)))
        first[argument.index()] = std::min(first[argument.index()], first[term]);
    }
    std::size_t count = 0;
    for (const auto& [term, doubt] : doubts_) {
      const std::size_t axiom = first[term.index()];
      if (axiom == none) continue;
      ++count;
      if (count > tuning::suspects::kMostSuspectsShown) continue;
      options.warn(printLocation(ontology_, ontology_.axioms[axiom].location) + ": " +
                   printTerm(terms_, term, ontology_.prefixes) + ' ' + doubt);
    }
    if (count > tuning::suspects::kMostSuspectsShown)
      options.warn("and " + std::to_string(count - tuning::suspects::kMostSuspectsShown) +
                   " more such names");
  }

  const Ontology& ontology_;
  const Terms& terms_;
  std::size_t firstTerm_;
  std::span<const SourceId> declaringAll_;
  std::map<Term, std::string> doubts_;
};

}  // namespace

void warnOfSuspects(const Ontology& ontology, std::size_t firstTerm, std::span<const SourceId> declaringAll,
                    const LoadOptions& options) {
  if (options.warn) Suspects(ontology, firstTerm, declaringAll).warn(options);
}

}  // namespace starframe::io
