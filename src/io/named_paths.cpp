// P⁺ is named by <urn:starframe:transitiveClosureOf>. Any other path is the least relation above its parts,
// which is what <urn:starframe:closed> says:
//
//   P ∘ Q  is a closed N with  P ∘ Q ⊑ N
//   P | Q  is a closed N with  P ⊑ N  and  Q ⊑ N
//   P*     is a closed N that is reflexive and transitive, with  P ⊑ N
//
// That holds only while no other axiom leads into N. The inclusions are also what other reasoners can use.

#include "io/named_paths.hpp"

#include <unordered_map>

#include "syntax/print.hpp"
#include "syntax/term_tools.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe::io {
namespace {

class PathNamer {
 public:
  explicit PathNamer(Outline& outline) : outline_(outline), terms_(outline.terms), hasPath_(terms_.size()) {
    for (const Term term : IdRange<Term>(terms_.size())) {
      const bool below =
          std::ranges::any_of(terms_.arguments(term), [&](Term part) { return hasPath_[part] != 0; });
      hasPath_[term] = below || isPath(terms_.kind(term)) ? 1 : 0;
    }
  }

  void run() {
    std::vector<Axiom>& axioms = outline_.ontology.axioms;
    for (Axiom& axiom : axioms)
      writeAxiom(outline_, axiom, [&](const Axiom& each) { axiom.term = rewriteAxiom(each.term); });
    for (const Term definition : definitions_) axioms.push_back({definition, {}, {}});
  }

 private:
  Term rewriteAxiom(Term axiom) {
    const Kind kind = terms_.kind(axiom);
    const std::span<const Term> arguments = terms_.arguments(axiom);
    if (kind == Kind::WellFoundedObjectProperty)
      return wellFoundedness(terms_, nameAbove(rewrite(arguments[0])));
    if (kind == Kind::SubObjectPropertyOf) {
      checkNothingLeadsInto(arguments[1]);
      const bool chain = terms_.kind(arguments[0]) == Kind::ObjectPropertyChain;
      return terms_.make(
          kind, {chain ? rewriteArguments(arguments[0]) : rewrite(arguments[0]), rewrite(arguments[1])});
    }
    if (kind == Kind::EquivalentObjectProperties || kind == Kind::InverseObjectProperties ||
        kind == Kind::ReflexiveObjectProperty || kind == Kind::SymmetricObjectProperty ||
        kind == Kind::TransitiveObjectProperty) {
      for (const Term property : arguments) checkNothingLeadsInto(property);
    }
    return rewrite(axiom);
  }

  // An annotation needs a name, which an inverse lacks. The union of that alone has one.
  Term nameAbove(Term property) {
    return terms_.kind(property) == Kind::ObjectProperty
               ? property
               : named(terms_.make(Kind::ObjectPropertyUnionOf, {property}));
  }

  void checkNothingLeadsInto(Term property) const {
    while (terms_.kind(property) == Kind::ObjectInverseOf) property = terms_.argument(property, 0);
    const Kind kind = terms_.kind(property);
    if (isPath(kind) && kind != Kind::ObjectTransitiveClosure)
      throw Unwritable{"only functional syntax and OWL/XML can put a property below " +
                       std::string(keyword(kind))};
  }

  Term rewriteArguments(Term term) {
    std::vector<Term> arguments;
    for (const Term argument : terms_.arguments(term)) arguments.push_back(rewrite(argument));
    return terms_.make(terms_.kind(term), arguments);
  }

  Term rewrite(Term term) {
    if (hasPath_[term] == 0) return term;
    if (const auto known = rewritten_.find(term); known != rewritten_.end()) return known->second;
    const Kind kind = terms_.kind(term);
    if (kind == Kind::ObjectPropertyTest)
      throw Unwritable{"only functional syntax and OWL/XML have ObjectPropertyTest"};
    const Term plain = rewriteArguments(term);
    const Term result = kind == Kind::ObjectInverseOf ? inverseOf(terms_.argument(plain, 0))
                        : isPath(kind)                ? named(plain)
                                                      : plain;
    rewritten_.emplace(term, result);
    return result;
  }

  Term inverseOf(Term property) {
    return terms_.kind(property) == Kind::ObjectInverseOf ? terms_.argument(property, 0)
                                                          : terms_.make(Kind::ObjectInverseOf, {property});
  }

  // The name depends only on the path, so that files which are written apart agree on it.
  Term named(Term path) {
    const Kind kind = terms_.kind(path);
    const Term first = terms_.argument(path, 0);
    if (kind == Kind::ObjectTransitiveClosure && terms_.kind(first) == Kind::ObjectInverseOf)
      return inverseOf(named(terms_.make(kind, {inverseOf(first)})));
    const Term name =
        terms_.leaf(Kind::ObjectProperty, "urn:starframe:path:p" + fingerprint(printTerm(terms_, path)));
    const auto state = [&](Kind axiom, std::initializer_list<Term> arguments) {
      definitions_.push_back(terms_.make(axiom, arguments));
    };
    const Term string = terms_.leaf(Kind::Datatype, iri::kString);
    state(Kind::AnnotationAssertion,
          {terms_.leaf(Kind::AnnotationProperty, iri::kLabel), terms_.leaf(Kind::Iri, terms_.text(name)),
           terms_.make(Kind::Literal, printTerm(terms_, path, outline_.ontology.prefixes), {&string, 1})});
    definitions_.push_back(kind == Kind::ObjectTransitiveClosure ? closureAnnotation(terms_, name, first)
                                                                 : closedAnnotation(terms_, name));
    if (kind == Kind::ObjectPropertyChain) {
      state(Kind::SubObjectPropertyOf, {path, name});
      return name;
    }
    for (const Term part : terms_.arguments(path)) state(Kind::SubObjectPropertyOf, {part, name});
    if (kind != Kind::ObjectPropertyUnionOf) state(Kind::TransitiveObjectProperty, {name});
    if (kind == Kind::ObjectReflexiveTransitiveClosure) state(Kind::ReflexiveObjectProperty, {name});
    return name;
  }

  Outline& outline_;
  Terms& terms_;
  IdVector<Term, char> hasPath_;  // for the terms that were there at the start
  std::unordered_map<Term, Term> rewritten_;
  std::vector<Term> definitions_;
};

}  // namespace

void namePaths(Outline& outline) { PathNamer(outline).run(); }

}  // namespace starframe::io
