// Each subject has known classes and undecided ones. The undecided ones are narrowed down, and every
// model found on the way rules out the classes that it does not put the subject in.
#include "questions/classify/survey.hpp"

#include "frame/folding.hpp"
#include "questions/classify/finite_bounds.hpp"
#include "questions/classify/horn_bounds.hpp"
#include "questions/tuning.hpp"
#include "solve/narrow.hpp"
#include "solve/shared_solvers.hpp"
#include "support/errors.hpp"
#include "support/worker_group.hpp"

namespace starframe {
namespace {

class Surveyor {
 public:
  struct Task {
    Subject subject;
    std::size_t entry;
  };

  // `classes` is result.entries when classifying; then an entry is read only once it is marked as finished.
  // `wanted` has all classes that are in question.
  Surveyor(Memberships& result, const std::vector<Membership>& classes, ClassSet wanted, const Job& job)
      : result_(result), classes_(classes), wanted_(std::move(wanted)), job_(job), finished_(classes.size()) {
    for (std::size_t i = 0; i < classes.size(); ++i) finished_[i] = classes[i].settled();
  }

  // `first` serves one of the threads, if there is one.
  void run(std::string_view activity, const std::vector<Task>& tasks, const Solvers& solvers,
           std::unique_ptr<Solver> first = nullptr) {
    std::atomic<std::size_t> next = 0;
    std::size_t done = 0;
    const std::size_t workers =
        std::min<std::size_t>(job_.threads, (tasks.size() + tuning::survey::kTasksForAThread - 1) /
                                                tuning::survey::kTasksForAThread);
    if (workers > 1) testing_.threads = 1;
    const auto work = [&](std::size_t worker) {
      std::unique_ptr<Solver> solver = worker == 0 ? std::move(first) : nullptr;
      try {
        for (std::size_t task = next++; task < tasks.size(); task = next++) {
          if (!solver) solver = solvers();
          settle(*solver, tasks[task].subject, result_.entries[tasks[task].entry]);
          if (tasks[task].subject.member.valid()) finished_[tasks[task].entry] = true;
          const std::lock_guard lock(mutex_);
          if (job_.progress) job_.progress(activity, ++done, tasks.size());
        }
      } catch (...) {
        next = tasks.size();
        throw;
      }
    };
    if (workers <= 1) return work(0);
    parallelFor(workers, static_cast<unsigned>(workers), work);
  }

 private:
  using State = Membership::State;

  const Membership* finished(ConceptName name) const {
    return name.index() < classes_.size() && finished_[name.index()] ? &classes_[name.index()] : nullptr;
  }

  // A ⊑ B and B ⊑ C give A ⊑ C.
  void inherit(Membership& entry, ConceptName super) const {
    const Membership* above = finished(super);
    if (above == nullptr) return;
    if (above->state == State::Unsatisfiable) entry = {State::Unsatisfiable, {}, {}};
    if (entry.state != State::Unsatisfiable) entry.confirm(above->known);
  }

  Verdict ask(Solver& solver, Subject subject, const ClassSet& excluded, Membership& entry) {
    job_.statistics.add("survey.tests", 1);
    Decision decision =
        solver.test({.wanted = Wanted::ClassesOfSubject, .subject = subject, .excluded = excluded}, testing_);
    if (decision.verdict == Verdict::Consistent) {
      const Placement& placement = decision.placements.front();
      if (excluded.empty()) entry.confirm(placement.certain);
      entry.bound(placement.possible && !wanted_.empty() ? *placement.possible : wanted_);
      removeClasses(entry.undecided, excluded);
    } else if (decision.verdict == Verdict::Unknown) {
      const std::lock_guard lock(mutex_);
      result_.reason = std::move(decision.reason);
    }
    return decision.verdict;
  }

  void settle(Solver& solver, Subject subject, Membership& entry) {
    job_.budget.check();
    for (const ConceptName super : ClassSet(entry.known)) inherit(entry, super);
    const Verdict first = entry.state == State::Open ? ask(solver, subject, {}, entry) : Verdict::Unknown;
    if (first == Verdict::Inconsistent) entry = {State::Unsatisfiable, {}, {}};
    narrow(
        entry.undecided, [&](ConceptName name) { return containsSorted(entry.undecided, name); },
        [&](const ClassSet& group) { return ask(solver, subject, group, entry); },
        [&](ConceptName name) {
          entry.confirm({name});
          inherit(entry, name);
        });
  }

  Memberships& result_;
  const std::vector<Membership>& classes_;
  ClassSet wanted_;
  const Job& job_;
  Job testing_ = job_.under(job_.budget);
  std::vector<std::atomic<bool>> finished_;
  std::mutex mutex_;
};

ClassSet allClassesOf(const KnowledgeBase& kb) {
  ClassSet all;
  for (const ConceptName name : kb.classes.ids()) {
    if (kb.classes[name].valid()) all.push_back(name);
  }
  return all;
}

// What is known before any test.
HornBounds firstBounds(PreparedOntology& prepared, SharedSolvers& solvers, Subjects subjects,
                       const Job& job) {
  const KnowledgeBase& kb = solvers.kb();
  Job bounding = job;
  bounding.finite = job.finite && mayNeedInfinity(kb);
  if (!job.isForced()) return hornBounds(kb, prepared.features(job.budget), subjects, bounding);
  return {Verdict::Unknown, std::vector<Membership>(subjects == Subjects::Classes ? kb.classes.size() + 1
                                                                                  : kb.individuals.size())};
}

// Gives `result` the entries if the ontology is consistent, and else says that it is not, or not known to be.
bool startFrom(HornBounds bounds, SharedSolvers& solvers, Memberships& result) {
  Decision decision{{bounds.consistency}};
  if (decision.verdict == Verdict::Unknown) decision = solvers.consistency();
  if (decision.verdict != Verdict::Consistent) {
    result = {decision.verdict, std::move(decision.reason), {}};
    return false;
  }
  result.entries = std::move(bounds.entries);
  return true;
}

template <class Fill>
Memberships survey(Fill fill) {
  Memberships result;
  try {
    const bool filled = fill(result);
    if (filled && std::ranges::all_of(result.entries, &Membership::settled))
      result.verdict = Verdict::Consistent;
  } catch (const Interrupted& stop) {
    result.reason = stop.reason();
  }
  return result;
}

Memberships surveyClasses(PreparedOntology& prepared, SharedSolvers& solvers, const Job& job,
                          bool onlySatisfiability) {
  const KnowledgeBase& kb = prepared.kb(job.budget);
  return survey([&](Memberships& result) {
    const bool consistent =
        startFrom(firstBounds(prepared, solvers, Subjects::Classes, job), solvers, result);
    if (!consistent) return false;
    // What holds in all models holds in the finite ones.
    if (job.finite && !job.isForced() && mayNeedInfinity(kb)) {
      Job unrestricted = job;
      unrestricted.finite = false;
      SharedSolvers others(prepared, unrestricted);
      Memberships all = surveyClasses(prepared, others, unrestricted, onlySatisfiability);
      if (!all.entries.empty()) result.entries = std::move(all.entries);
      boundByFiniteModels(prepared, result.entries, job);
    }

    std::vector<Surveyor::Task> tasks;
    for (std::size_t i = 0; i < result.entries.size(); ++i) {
      Membership& entry = result.entries[i];
      if (onlySatisfiability) entry.undecided.clear();
      if (entry.settled()) continue;
      const ConceptName name = i < kb.classes.size() ? ConceptName(i) : ConceptName();
      if (name.valid()) entry.confirm({name});
      tasks.push_back({{name, {}}, i});
    }
    if (tasks.empty()) return true;
    // Superclasses first, so that their subclasses inherit what the tests find.
    std::ranges::stable_sort(tasks, {},
                             [&](const auto& task) { return result.entries[task.entry].known.size(); });
    Surveyor(result, result.entries, onlySatisfiability ? ClassSet() : allClassesOf(kb), job)
        .run("classifying", tasks, solvers.factory());
    return true;
  });
}

Memberships surveyIndividuals(PreparedOntology& prepared, SharedSolvers& solvers, const Memberships& classes,
                              const Job& job, ConceptName only) {
  const KnowledgeBase& kb = prepared.kb(job.budget);
  return survey([&](Memberships& result) {
    HornBounds bounds = firstBounds(prepared, solvers, Subjects::Individuals, job);
    if (!classes.entries.empty()) bounds.consistency = Verdict::Consistent;
    const bool consistent = startFrom(std::move(bounds), solvers, result);
    if (!consistent) return false;
    ClassSet wanted = allClassesOf(kb);
    if (only.valid()) keepClasses(wanted, {only});
    for (const Individual individual : kb.individuals.ids()) {
      Membership& entry = result.entries[individual.index()];
      const Term term = kb.individuals[individual];
      if (!term.valid() || kb.terms->kind(term) != Kind::NamedIndividual)
        entry = {Membership::State::Bounded, {}, {}};
      if (only.valid()) keepClasses(entry.undecided, wanted);
    }
    if (std::ranges::all_of(result.entries, &Membership::settled)) return true;

    std::unique_ptr<Solver> solver = solvers.factory()();
    Decision all = solver->test({.wanted = Wanted::ClassesOfIndividuals}, job);
    if (all.verdict == Verdict::Inconsistent) throw InternalError("a consistent ontology has been refuted");
    std::vector<Surveyor::Task> tasks;
    // Of individuals that are known to be equal, one is tested for all.
    IdVector<Individual, Individual> testedFor(kb.individuals.size());
    std::vector<std::pair<Individual, Individual>> copies;
    for (const Individual individual : kb.individuals.ids()) {
      Membership& entry = result.entries[individual.index()];
      if (entry.settled()) continue;
      Placement& placement = all.placements[individual.index()];
      entry.confirm(placement.certain);
      if (only.valid() && placement.possible) keepClasses(*placement.possible, wanted);
      entry.bound(placement.possible ? *placement.possible : wanted);
      if (entry.settled()) continue;
      Individual& tested = testedFor[placement.equal.valid() ? placement.equal : individual];
      if (tested.valid()) {
        copies.emplace_back(individual, tested);
      } else {
        tested = individual;
        tasks.push_back({{{}, individual}, individual.index()});
      }
    }
    Surveyor(result, classes.entries, std::move(wanted), job)
        .run("realizing", tasks, solvers.factory(), std::move(solver));
    for (const auto& [copy, tested] : copies) result.entries[copy.index()] = result.entries[tested.index()];
    return true;
  });
}

}  // namespace

const Memberships& classify(PreparedOntology& prepared, const Job& job) {
  SharedSolvers solvers(prepared, job);
  if (prepared.classes().verdict == Verdict::Unknown)
    prepared.classes() = surveyClasses(prepared, solvers, job, false);
  return prepared.classes();
}

Memberships satisfiableClasses(PreparedOntology& prepared, const Job& job) {
  if (prepared.classes().verdict != Verdict::Unknown) return prepared.classes();
  SharedSolvers solvers(prepared, job);
  return surveyClasses(prepared, solvers, job, true);
}

const Memberships& realize(PreparedOntology& prepared, const Job& job) {
  SharedSolvers solvers(prepared, job);
  Memberships& classes = prepared.classes();
  if (classes.verdict == Verdict::Unknown) classes = surveyClasses(prepared, solvers, job, false);
  if (classes.verdict == Verdict::Consistent && prepared.individuals().verdict == Verdict::Unknown)
    prepared.individuals() = surveyIndividuals(prepared, solvers, classes, job, {});
  return prepared.individuals();
}

Memberships membersOf(PreparedOntology& prepared, ConceptName only, const Job& job) {
  if (prepared.individuals().verdict != Verdict::Unknown) return prepared.individuals();
  SharedSolvers solvers(prepared, job);
  if (prepared.classes().verdict != Verdict::Consistent)
    return surveyIndividuals(prepared, solvers, {}, job, only);
  return surveyIndividuals(prepared, solvers, prepared.classes(), job, only);
}

}  // namespace starframe
