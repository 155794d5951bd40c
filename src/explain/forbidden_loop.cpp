// Without the axiom that forbids it, a minimal justification is consistent with a counterexample. The loop is
// a shortest closed walk in the certain part of that which the property's automaton accepts.
#include "explain/forbidden_loop.hpp"

#include <map>
#include <set>

#include "explain/tuning.hpp"
#include "questions/query/certain.hpp"
#include "syntax/term_tools.hpp"

namespace starframe {
namespace {

class LoopTracer {
 public:
  LoopTracer(Terms& terms, const CertainPart& certain)
      : terms_(terms), frame_(certain.frame()), roles_(certain.roles()), steps_(frame_.elements.size()) {
    for (const Link& link : frame_.links) {
      const Term property = link.forward[0];
      if (!roles_.role(property).valid()) continue;
      steps_[link.from].push_back({property, roles_.role(property), link.to});
      steps_[link.to].push_back(
          {terms.make(Kind::ObjectInverseOf, {property}), inverse(roles_.role(property)), link.from});
    }
  }

  // Starts at the first name that is on a loop.
  std::vector<Term> trace(const Automaton& automaton, const Budget& budget) {
    std::vector<std::pair<std::string_view, ElementId>> starts;
    for (const ElementId element : frame_.elements.ids())
      starts.emplace_back(nameOf(element).valid() ? terms_.text(nameOf(element)) : "~", element);
    std::ranges::sort(starts);
    for (const auto& [name, start] : starts) {
      if (std::vector<Term> loop = traceFrom(start, automaton, budget); !loop.empty()) return loop;
    }
    return {};
  }

 private:
  struct Step {
    Term property;
    Role role;
    ElementId to;
  };
  struct Visit {
    ElementId element;
    State state;
    std::size_t before = 0;
    Term property;  // that led to it
  };

  Term nameOf(ElementId element) const {
    std::vector<Term> names = frame_.elements[element].individuals;
    std::erase_if(names, [&](Term name) { return terms_.kind(name) != Kind::NamedIndividual; });
    sortByText(terms_, names);
    return names.empty() ? Term() : names[0];
  }

  std::vector<Term> traceFrom(ElementId start, const Automaton& automaton, const Budget& budget) {
    std::vector<Visit> visits{{start, Automaton::kInitial, 0, {}}};
    std::set<std::pair<ElementId, State>> seen;
    for (std::size_t next = 0; next < visits.size(); ++next) {
      budget.check();
      const Visit visit = visits[next];
      if (next > 0 && visit.element == start && automaton.states[visit.state].accepting)
        return stepsTo(next, visits);
      for (const auto& [role, target] : automaton.states[visit.state].transitions) {
        for (const Step& step : steps_[visit.element]) {
          if (!roles_.box().isSubRole(step.role, role) || seen.contains({step.to, target})) continue;
          seen.emplace(step.to, target);
          visits.push_back({step.to, target, next, step.property});
        }
      }
    }
    return {};
  }

  std::vector<Term> stepsTo(std::size_t last, const std::vector<Visit>& visits) {
    std::vector<std::size_t> path;
    for (std::size_t at = last; at != 0; at = visits[at].before) path.push_back(at);
    std::map<ElementId, Term> names;
    std::size_t unnamed = 0;
    const auto termOf = [&](ElementId element) {
      Term& name = names.try_emplace(element, nameOf(element)).first->second;
      if (!name.valid()) name = terms_.leaf(Kind::AnonymousIndividual, "x" + std::to_string(++unnamed));
      return name;
    };
    std::vector<Term> steps;
    for (std::size_t i = path.size(); i-- > 0;) {
      const Visit& visit = visits[path[i]];
      steps.push_back(
          terms_.make(Kind::ObjectPropertyAssertion,
                      {visit.property, termOf(visits[visit.before].element), termOf(visit.element)}));
    }
    return steps;
  }

  Terms& terms_;
  const Frame& frame_;
  const RoleTable& roles_;
  IdVector<ElementId, std::vector<Step>> steps_;
};

std::vector<Term> loopAgainst(Term axiom, const Ontology& justification, const Counterexample& counterexample,
                              const Job& job, StopReason& stop) {
  Terms& terms = *justification.terms;
  Ontology rest = justification;
  std::erase_if(rest.axioms, [&](const Axiom& other) { return other.term == axiom; });
  for (const Term assumed : counterexample) rest.axioms.push_back({assumed, {}, {}});
  const Term path = terms.argument(axiom, 0);
  PreparedOntology prepared(rest);
  const CertainPart certain(prepared, {&path, 1}, tuning::forbidden_loop::kEffort,
                            {job.budget, job.statistics});
  const Role role = certain.roles().role(path);
  if (certain.roles().box().isSimple(role)) return {};
  const std::size_t times = terms.kind(axiom) == Kind::AsymmetricObjectProperty ? 2 : 1;
  std::vector<Term> loop =
      LoopTracer(terms, certain).trace(repeated(certain.roles().box().automaton(role), times), job.budget);
  if (loop.empty() && !certain.stop().empty())
    stop = {certain.stop().cause, "a forbidden loop could not be traced: " + certain.stop().text};
  return loop;
}

}  // namespace

std::vector<Term> forbiddenLoop(const Ontology& justification, std::span<const Claim> claims, const Job& job,
                                StopReason& stop) {
  for (const Axiom& axiom : justification.axioms) {
    const Kind kind = justification.terms->kind(axiom.term);
    if (kind != Kind::IrreflexiveObjectProperty && kind != Kind::AsymmetricObjectProperty) continue;
    for (const Claim& claim : claims) {
      for (const Counterexample& counterexample : claim.counterexamples) {
        if (std::vector<Term> loop = loopAgainst(axiom.term, justification, counterexample, job, stop);
            !loop.empty())
          return loop;
      }
    }
  }
  return {};
}

}  // namespace starframe
