// The engines find finite models when they are told to: ⊤ ⊑ {a₁, …, aₙ, x₁, …, xₖ}, for the individuals and
// ever more fresh ones. Then every element has a name, so each fact of the model can be denied by an
// assertion. A denial is kept if it gives a model with fewer facts.
//
// The smallest domain is not the plainest: where Italy is a country and a pizza needs a base, it would make
// Italy the base. So an individual takes over no class from the other elements, unless no model is found so.
#include "questions/query/small_models.hpp"

#include <optional>
#include <set>

#include "model/checker.hpp"
#include "questions/tuning.hpp"
#include "solve/admission.hpp"
#include "solve/solver.hpp"
#include "support/errors.hpp"
#include "syntax/term_tools.hpp"

namespace starframe {
namespace {

class ModelSimplifier {
 public:
  ModelSimplifier(const Ontology& ontology, const Job& job)
      : terms_(*ontology.terms), bounded_(withAxioms(ontology, ontology.axioms)), job_(job) {}

  void run(const Frame& first, const std::vector<Term>& individuals) {
    if (individuals.size() > 1)
      bounded_.axioms.push_back({terms_.make(Kind::DifferentIndividuals, individuals), {}, {}});
    const std::size_t given = bounded_.axioms.size();
    denyClassesOfOthers(first);
    findFinite(individuals);
    if (!best_ && bounded_.axioms.size() > given) {
      bounded_.axioms.resize(given);
      findFinite(individuals);
    }
    std::set<Term> tried;
    while (best_) {
      const std::vector<Term> denials = denialsOf(*best_);
      const auto next = std::ranges::find_if(denials, [&](Term each) { return !tried.contains(each); });
      if (next == denials.end()) return;
      tried.insert(*next);
      tryWith(*next);
    }
  }

  std::optional<Frame> result() && {
    if (!best_) return std::nullopt;
    for (Element& element : best_->elements)
      std::erase_if(element.individuals, [&](Term individual) { return invented_.contains(individual); });
    return std::move(best_);
  }

 private:
  void denyClassesOfOthers(const Frame& frame) {
    std::set<Term> classes;
    for (const Element& element : frame.elements)
      classes.insert(element.classes.begin(), element.classes.end());
    for (const Element& element : frame.elements) {
      if (element.individuals.empty()) continue;
      std::set<Term> others = classes;
      for (const Term c : element.classes) others.erase(c);
      for (const Term c : others) bounded_.axioms.push_back({denial(c, element.individuals.front()), {}, {}});
    }
  }

  void findFinite(std::vector<Term> domain) {
    for (std::size_t invented = 0; !best_;) {
      if (!domain.empty())
        tryWith(terms_.make(Kind::SubClassOf, {thing(terms_), terms_.make(Kind::ObjectOneOf, domain)}));
      if (invented >= tuning::small_models::kMostInvented) return;
      for (const std::size_t next = invented + 1 + invented / 2; invented < next; ++invented) {
        domain.push_back(freshLeaf(terms_, Kind::AnonymousIndividual));
        invented_.insert(domain.back());
      }
    }
  }

  Term denial(Term c, Term individual) {
    return terms_.make(Kind::ClassAssertion, {terms_.make(Kind::ObjectComplementOf, {c}), individual});
  }

  // One for each edge and each class of an element; the edges first, since they bring classes with them.
  std::vector<Term> denialsOf(const Frame& frame) {
    std::vector<Term> denials;
    const auto nameOf = [&](ElementId element) { return frame.elements[element].individuals.front(); };
    for (const Link& link : frame.links) {
      for (const Term property : link.forward)
        denials.push_back(terms_.make(Kind::NegativeObjectPropertyAssertion,
                                      {property, nameOf(link.from), nameOf(link.to)}));
      for (const Term property : link.backward)
        denials.push_back(terms_.make(Kind::NegativeObjectPropertyAssertion,
                                      {property, nameOf(link.to), nameOf(link.from)}));
    }
    for (const ElementId element : frame.elements.ids()) {
      for (const Term c : frame.elements[element].classes) denials.push_back(denial(c, nameOf(element)));
    }
    return denials;
  }

  // Keeps the axiom if it gives a better model.
  void tryWith(Term axiom) {
    bounded_.axioms.push_back({axiom, {}, {}});
    std::optional<Frame> model = decide(bounded_, admit(bounded_, job_.budget), job_, true).model;
    const auto isNamed = [](const Element& element) { return !element.individuals.empty(); };
    if (model && std::ranges::all_of(model->elements, isNamed) &&
        (!best_ || denialsOf(*model).size() < denialsOf(*best_).size())) {
      best_ = std::move(model);
    } else {
      bounded_.axioms.pop_back();
    }
  }

  Terms& terms_;
  Ontology bounded_;
  const Job& job_;
  std::set<Term> invented_;
  std::optional<Frame> best_;
};

}  // namespace

Frame plainerModel(const Ontology& ontology, Frame model, Ticks effort, const Job& job) {
  std::vector<Term> individuals;
  for (const Element& element : model.elements) {
    if (!element.individuals.empty()) individuals.push_back(element.individuals.front());
  }
  if (individuals.size() > tuning::small_models::kMostIndividuals || job.isForced()) return model;
  // The verdict that there is must not be lost to the job's time limit.
  const std::optional<double> left = job.budget.secondsLeft();
  const Budget budget({.seconds = left ? std::optional(*left / 4) : left, .ticks = effort}, &job.budget);
  const Job limited = job.under(budget);
  ModelSimplifier simplifier(ontology, limited);
  try {
    simplifier.run(model, individuals);
  } catch (const Interrupted&) {
    job.statistics.add("models.cut_short", 1);
  }
  std::optional<Frame> plainer = std::move(simplifier).result();
  return plainer && !checkFrame(ontology, *plainer, job.budget) ? std::move(*plainer) : std::move(model);
}

}  // namespace starframe
