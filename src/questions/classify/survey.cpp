// Each subject has known classes and undecided ones. One test asks for a model in which it is in none of the
// undecided classes. That mostly succeeds and settles it; if not, the classes are tried in halves. Every
// model found on the way rules out the classes that it does not put the subject in.
#include "questions/classify/survey.hpp"

#include "questions/classify/horn_bounds.hpp"
#include "questions/tuning.hpp"
#include "solve/shared_probers.hpp"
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
  Surveyor(Memberships& result, const std::vector<Membership>& classes, const Job& job,
           bool onlySatisfiability)
      : result_(result),
        classes_(classes),
        job_(job),
        onlySatisfiability_(onlySatisfiability),
        finished_(classes.size()) {
    for (std::size_t i = 0; i < classes.size(); ++i) finished_[i] = classes[i].settled();
  }

  // `first` serves one of the threads, if there is one.
  void run(std::string_view activity, const std::vector<Task>& tasks, const ProberFactory& probers,
           std::unique_ptr<Prober> first = nullptr) {
    std::atomic<std::size_t> next = 0;
    std::size_t done = 0;
    const auto work = [&](std::size_t worker) {
      std::unique_ptr<Prober> prober = worker == 0 ? std::move(first) : nullptr;
      try {
        for (std::size_t task = next++; task < tasks.size(); task = next++) {
          if (!prober) prober = probers();
          settle(*prober, tasks[task].subject, result_.entries[tasks[task].entry]);
          if (tasks[task].subject.member.valid()) finished_[tasks[task].entry] = true;
          const std::lock_guard lock(mutex_);
          if (job_.progress) job_.progress(activity, ++done, tasks.size());
        }
      } catch (...) {
        next = tasks.size();
        throw;
      }
    };
    const std::size_t workers =
        std::min<std::size_t>(job_.threads, (tasks.size() + tuning::survey::kTasksForAThread - 1) /
                                                tuning::survey::kTasksForAThread);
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

  Verdict ask(Prober& prober, Subject subject, const ClassSet& excluded, Membership& entry) {
    job_.statistics.add("survey.tests", 1);
    const Probe probe = prober.probe(subject, excluded);
    if (probe.verdict == Verdict::Consistent) {
      if (excluded.empty()) entry.confirm(probe.certain);
      entry.bound(onlySatisfiability_ ? ClassSet() : probe.possible);
      removeClasses(entry.undecided, excluded);
    } else if (probe.verdict == Verdict::Unknown) {
      const std::lock_guard lock(mutex_);
      result_.reason = probe.reason;
    }
    return probe.verdict;
  }

  void settle(Prober& prober, Subject subject, Membership& entry) {
    job_.budget.check();
    for (const ConceptName super : ClassSet(entry.known)) inherit(entry, super);
    const Verdict first = entry.state == State::Open ? ask(prober, subject, {}, entry) : Verdict::Unknown;
    if (first == Verdict::Inconsistent) entry = {State::Unsatisfiable, {}, {}};
    for (std::vector<ClassSet> groups{entry.undecided}; !groups.empty();) {
      ClassSet group = std::move(groups.back());
      groups.pop_back();
      keepClasses(group, entry.undecided);
      if (group.empty()) continue;
      const Verdict verdict = ask(prober, subject, group, entry);
      if (verdict == Verdict::Consistent) continue;
      if (group.size() > 1) {
        const auto middle = group.begin() + std::ssize(group) / 2;
        groups.emplace_back(group.begin(), middle);
        groups.emplace_back(middle, group.end());
      } else if (verdict == Verdict::Inconsistent) {
        entry.confirm(group);
        inherit(entry, group.front());
      }
    }
  }

  Memberships& result_;
  const std::vector<Membership>& classes_;
  const Job& job_;
  bool onlySatisfiability_;
  std::vector<std::atomic<bool>> finished_;
  std::mutex mutex_;
};

// What is known before any test. A forced engine does all the reasoning itself.
HornBounds firstBounds(PreparedOntology& prepared, Subjects subjects, const Job& job) {
  const KnowledgeBase& kb = prepared.kb(job.budget);
  if (job.engine == EngineChoice::Auto) return hornBounds(kb, prepared.features(job.budget), subjects, job);
  return {Verdict::Unknown, std::vector<Membership>(subjects == Subjects::Classes ? kb.classes.size() + 1
                                                                                  : kb.individuals.size())};
}

// Gives `result` the entries if the ontology is consistent, and else says that it is not, or not known to be.
bool startFrom(HornBounds bounds, SharedProbers& probers, Memberships& result) {
  Decision decision{{bounds.consistency}};
  if (decision.verdict == Verdict::Unknown) decision = probers.consistency();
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
    result.reason = stop.what();
  }
  return result;
}

Memberships surveyClasses(PreparedOntology& prepared, SharedProbers& probers, const Job& job,
                          bool onlySatisfiability) {
  const KnowledgeBase& kb = prepared.kb(job.budget);
  return survey([&](Memberships& result) {
    const bool consistent = startFrom(firstBounds(prepared, Subjects::Classes, job), probers, result);
    if (!consistent) return false;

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
    Surveyor(result, result.entries, job, onlySatisfiability).run("classifying", tasks, probers.factory());
    return true;
  });
}

Memberships surveyIndividuals(PreparedOntology& prepared, SharedProbers& probers, const Memberships& classes,
                              const Job& job, ConceptName only) {
  const KnowledgeBase& kb = prepared.kb(job.budget);
  return survey([&](Memberships& result) {
    HornBounds bounds = firstBounds(prepared, Subjects::Individuals, job);
    if (!classes.entries.empty()) bounds.consistency = Verdict::Consistent;
    const bool consistent = startFrom(std::move(bounds), probers, result);
    if (!consistent) return false;
    const ClassSet wanted{only};
    for (const Individual individual : kb.individuals.ids()) {
      Membership& entry = result.entries[individual.index()];
      const Term term = kb.individuals[individual];
      if (!term.valid() || kb.terms->kind(term) != Kind::NamedIndividual)
        entry = {Membership::State::Bounded, {}, {}};
      if (only.valid()) keepClasses(entry.undecided, wanted);
    }
    if (std::ranges::all_of(result.entries, &Membership::settled)) return true;

    std::unique_ptr<Prober> prober = probers.factory()();
    std::vector<Probe> probes = prober->probeIndividuals();
    std::vector<Surveyor::Task> tasks;
    // Of individuals that are known to be equal, one is tested for all.
    IdVector<Individual, Individual> testedFor(kb.individuals.size());
    std::vector<std::pair<Individual, Individual>> copies;
    for (const Individual individual : kb.individuals.ids()) {
      Membership& entry = result.entries[individual.index()];
      if (entry.settled()) continue;
      Probe& probe = probes[individual.index()];
      entry.confirm(probe.certain);
      if (only.valid()) keepClasses(probe.possible, wanted);
      if (probe.verdict == Verdict::Consistent) entry.bound(probe.possible);
      if (entry.settled()) continue;
      Individual& tested = testedFor[probe.equal.valid() ? probe.equal : individual];
      if (tested.valid()) {
        copies.emplace_back(individual, tested);
      } else {
        tested = individual;
        tasks.push_back({{{}, individual}, individual.index()});
      }
    }
    Surveyor(result, classes.entries, job, false)
        .run("realizing", tasks, probers.factory(), std::move(prober));
    for (const auto& [copy, tested] : copies) result.entries[copy.index()] = result.entries[tested.index()];
    return true;
  });
}

}  // namespace

const Memberships& classify(PreparedOntology& prepared, const Job& job) {
  SharedProbers probers(prepared, job);
  if (prepared.classes().verdict == Verdict::Unknown)
    prepared.classes() = surveyClasses(prepared, probers, job, false);
  return prepared.classes();
}

Memberships satisfiableClasses(PreparedOntology& prepared, const Job& job) {
  if (prepared.classes().verdict != Verdict::Unknown) return prepared.classes();
  SharedProbers probers(prepared, job);
  return surveyClasses(prepared, probers, job, true);
}

const Memberships& realize(PreparedOntology& prepared, const Job& job) {
  SharedProbers probers(prepared, job);
  Memberships& classes = prepared.classes();
  if (classes.verdict == Verdict::Unknown) classes = surveyClasses(prepared, probers, job, false);
  if (classes.verdict == Verdict::Consistent && prepared.individuals().verdict == Verdict::Unknown)
    prepared.individuals() = surveyIndividuals(prepared, probers, classes, job, {});
  return prepared.individuals();
}

Memberships membersOf(PreparedOntology& prepared, ConceptName only, const Job& job) {
  if (prepared.individuals().verdict != Verdict::Unknown) return prepared.individuals();
  SharedProbers probers(prepared, job);
  if (prepared.classes().verdict != Verdict::Consistent)
    return surveyIndividuals(prepared, probers, {}, job, only);
  return surveyIndividuals(prepared, probers, prepared.classes(), job, only);
}

}  // namespace starframe
