// The inside of a Reasoner, for the files that define its questions.
#pragma once

#include <optional>

#include "api/access.hpp"
#include "api/presenter.hpp"
#include "solve/prepared.hpp"
#include "support/call_budget.hpp"

namespace starframe::api {

struct Reasoner::Implementation {
  Ontology owner;
  Options options;
  starframe::Ontology& ontology = Access::of(owner).ontology;
  Terms& terms = *ontology.terms;
  Statistics statistics;
  PreparedOntology prepared{ontology};
  std::optional<Presenter> presenter;
  Trace story;  // wanted during traceOf()

  // Counts the ticks of a question, however it ends.
  struct Tally {
    ~Tally() { statistics.add("ticks", budget.ticks() - before); }
    const starframe::Budget& budget;
    Statistics& statistics;
    Ticks before = budget.ticks();
  };

  // Fills an `Outcome` from a job; if that is interrupted, the outcome is Unknown.
  template <class Outcome, class Question>
  Outcome ask(const Budget& budget, Question question) {
    Outcome outcome;
    const CallBudget call(&Access::of(budget));
    try {
      guarded([&] {
        const Tally tally{Access::of(budget), statistics};
        outcome = question(jobFor(budget));
      });
    } catch (const Interrupted& stop) {
      outcome.reason = stop.what();
      outcome.stop = stop.stop;
    }
    return outcome;
  }

  Job jobFor(const Budget& budget);
  const KnowledgeBase& kb(const Job& job) { return prepared.kb(job.budget); }
  const Presenter& present() {
    return presenter ? *presenter : presenter.emplace(ontology, options.language);
  }
  // The classification, which is done once.
  const Memberships& classes(const Job& job) { return starframe::classify(prepared, job); }
};

}  // namespace starframe::api
