// Turns the reasoner's results, which hold handles, into public ones, which hold text.
#pragma once

#include "explain/audit.hpp"
#include "io/names.hpp"
#include "questions/classify/outline.hpp"
#include "questions/classify/survey.hpp"
#include "starframe/results.hpp"

namespace starframe::api {

// Yes for the verdict `yes`, No for its opposite.
Result resultOf(Verdict verdict, Verdict yes, StopReason reason);
// The same, with the method that answered.
Result resultOf(const Decision& decision, Verdict yes);
Result resultOf(const ClaimVerdict& refutation, Verdict yes);

// The ontology must outlive it.
class Presenter {
 public:
  explicit Presenter(const starframe::Ontology& ontology, std::string_view language = {})
      : ontology_(ontology), terms_(*ontology.terms), names_(ontology, language) {}

  const Names& names() const { return names_; }

  // An expression has no IRI, and its name is in Manchester syntax.
  Entity entity(Term term) const;
  std::vector<Entity> entities(std::vector<Term> terms) const;  // ordered by IRI
  std::vector<Statement> statements(std::span<const Axiom> axioms) const;
  std::vector<Unsupported> unsupported(std::span<const Refusal> refusals, bool withContext) const;
  Justification justification(const Proof& proof) const;
  Audit audit(const ClosureAudit& found) const;

  Hierarchy hierarchy(const KnowledgeBase& kb, const Memberships& classes) const;
  Hierarchy hierarchy(const KnowledgeBase& kb, const ClassGraph& graph) const;
  // Of anything that is ordered as classes are. `names` are in the order of the result.
  Hierarchy hierarchy(const IdVector<ConceptName, Term>& terms, std::span<const ConceptName> names,
                      const Memberships& found, Term top, Term bottom) const;
  Coherence coherence(const KnowledgeBase& kb, const Memberships& classes) const;
  Realization realization(const KnowledgeBase& kb, const Memberships& classes,
                          const Memberships& individuals) const;
  Realization realization(const KnowledgeBase& kb, Outlined outlined) const;

 private:
  std::vector<Hierarchy::Node> nodes(const IdVector<ConceptName, Term>& terms,
                                     std::span<const ConceptName> names, const ClassGraph& graph, Term top,
                                     Term bottom) const;
  std::vector<Entity> classes(const IdVector<ConceptName, Term>& all, const ClassSet& names) const;
  template <class Handle>
  Survey survey(const IdVector<ConceptName, Term>& candidates, const Memberships& found,
                const IdVector<Handle, Term>& subjects, Term top = {}) const;

  const starframe::Ontology& ontology_;
  Terms& terms_;
  Names names_;
};

}  // namespace starframe::api
