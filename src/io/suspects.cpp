#include "io/suspects.hpp"

#include <array>
#include <map>

#include "datatypes/validate.hpp"
#include "io/reserved_names.hpp"
#include "io/tuning.hpp"
#include "support/spelling.hpp"
#include "support/text.hpp"
#include "syntax/print.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe::io {
namespace {

class Suspects {
 public:
  Suspects(const Ontology& ontology, std::size_t firstTerm)
      : ontology_(ontology), terms_(*ontology.terms), firstTerm_(firstTerm) {}

  void warn(const LoadOptions& options) {
    bool hasDatatypes = false;
    for (std::size_t index = firstTerm_; index < terms_.size(); ++index) {
      const Term term(index);
      if (!isEntity(terms_.kind(term))) continue;
      checkDoubleUse(term);
      checkName(term);
      hasDatatypes =
          hasDatatypes || (terms_.kind(term) == Kind::Datatype && !isKnownDatatype(terms_.text(term)));
    }
    if (hasDatatypes) checkDatatypes();
    if (!doubts_.empty()) report(options);
  }

 private:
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

  // "closed" is a common word, so it is suspect only near starframe's name.
  static std::string_view starframeWordLike(std::string_view name) {
    if (name == iri::kTransitiveClosureOf || name == iri::kClosed) return {};
    const std::string local = lowerCase(lastSegment(name));
    if (local.starts_with("trans") && typingErrors(local, "transitiveclosureof") <= 2)
      return iri::kTransitiveClosureOf;
    if (name.find("starframe:") == std::string_view::npos &&
        name.find("starframe%3A") == std::string_view::npos)
      return {};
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
  std::map<Term, std::string> doubts_;
};

}  // namespace

void warnOfSuspects(const Ontology& ontology, std::size_t firstTerm, const LoadOptions& options) {
  if (options.warn) Suspects(ontology, firstTerm).warn(options);
}

}  // namespace starframe::io
