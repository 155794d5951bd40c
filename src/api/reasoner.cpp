// The public Reasoner: its life, its changes, and the questions about a whole ontology.
#include <algorithm>

#include "api/reasoner_state.hpp"
#include "io/manchester/typed.hpp"
#include "questions/classify/outline.hpp"
#include "questions/query/stated_rules.hpp"
#include "solve/methods.hpp"
#include "support/worker_group.hpp"

namespace starframe::api {

std::vector<std::string> methodNames() {
  std::vector<std::string> names;
  for (const Method& method : methods()) names.emplace_back(method.name);
  names.emplace_back(Job::kBounds);
  return names;
}

Job Reasoner::Implementation::jobFor(const Budget& budget) {
  auto engine = static_cast<EngineChoice>(options.engine);
  if (options.relaxation &&
      (!options.method.empty() || (engine != EngineChoice::Auto && engine != EngineChoice::Tableau)))
    throw InputError("only the tableau decides the relaxation");
  if (options.relaxation && options.finite)
    throw InputError("the relaxation is not decided over finite models");
  if (options.relaxation) engine = EngineChoice::Tableau;
  if (!options.method.empty()) {
    const Method* method = methodNamed(options.method);
    if (method == nullptr && options.method != Job::kBounds)
      throw InputError("there is no method " + options.method);
    if (engine != EngineChoice::Auto)
      throw InputError("a method is chosen in place of an engine, not besides one");
    engine = method != nullptr ? method->engine : EngineChoice::Tableau;
  }
  if (story.isWanted() && engine == EngineChoice::Unrestricted)
    throw InputError("unrestricted blocking has no trace");
  if (story.isWanted() && engine == EngineChoice::Auto) engine = EngineChoice::Frame;
  return {.budget = Access::of(budget),
          .statistics = statistics,
          .engine = engine,
          .blocking = static_cast<BlockingForm>(options.blocking),
          .relaxation = options.relaxation,
          .threads = story.isWanted()      ? 1
                     : options.threads > 0 ? options.threads
                                           : availableThreads(),
          .progress = options.progress,
          .method = options.method,
          .finite = options.finite,
          .trace = story};
}

Reasoner::Reasoner(Ontology ontology, Options options)
    : implementation_(new Implementation{std::move(ontology), std::move(options)}) {}
Reasoner::Reasoner(Reasoner&&) noexcept = default;
Reasoner& Reasoner::operator=(Reasoner&&) noexcept = default;
Reasoner::~Reasoner() = default;

const Ontology& Reasoner::ontology() const { return implementation_->owner; }

void Reasoner::add(const Document& axioms, const Budget& budget) {
  Implementation& self = *implementation_;
  guarded([&] {
    // The index of names serves typed axioms, and outlasts them.
    const bool typed = isTyped(axioms);
    const auto& owner = Access::of(self.owner);
    starframe::Ontology more =
        typed ? TypedReader{self.ontology, self.present().names(), owner.readerOptions(budget)}.axioms(
                    *axioms.content, axioms.name)
              : owner.read(axioms, budget);
    std::vector<Term> added;
    added.reserve(more.axioms.size());
    for (const Axiom& axiom : more.axioms) added.push_back(axiom.term);
    self.ontology.axioms.insert(self.ontology.axioms.end(), more.axioms.begin(), more.axioms.end());
    self.ontology.sources = std::move(more.sources);
    self.ontology.importedSources = std::move(more.importedSources);
    self.ontology.prefixes = std::move(more.prefixes);
    if (!typed) self.presenter.reset();
    self.prepared.noteAdded(added);
  });
}

std::size_t Reasoner::remove(const Document& axioms, const Budget& budget) {
  Implementation& self = *implementation_;
  std::vector<Term> removed;
  guarded([&] {
    std::vector<Term> unwanted;
    for (const Axiom& axiom : Access::of(self.owner).read(axioms, budget).axioms) {
      const bool isRule = self.terms.kind(axiom.term) == Kind::DLSafeRule;
      const Axiom* stated = isRule ? findRule(self.ontology, axiom.term) : nullptr;
      unwanted.push_back(stated != nullptr ? stated->term : axiom.term);
    }
    sortUnique(unwanted);
    const auto isUnwanted = [&](const Axiom& axiom) { return containsSorted(unwanted, axiom.term); };
    for (const Axiom& axiom : self.ontology.axioms) {
      if (isUnwanted(axiom)) removed.push_back(axiom.term);
    }
    if (removed.empty()) return;
    std::erase_if(self.ontology.axioms, isUnwanted);
    self.presenter.reset();
    self.prepared.noteRemoved(removed);
  });
  return removed.size();
}

Consistency Reasoner::check(const Budget& budget) {
  Implementation& self = *implementation_;
  return self.ask<Consistency>(budget, [&](const Job& job) -> Consistency {
    const Decision decision = self.prepared.decide(job);
    return {resultOf(decision, Verdict::Consistent), std::string(decision.engine), {}};
  });
}

Hierarchy Reasoner::classify(const Budget& budget) {
  Implementation& self = *implementation_;
  return self.ask<Hierarchy>(budget, [&](const Job& job) {
    const std::optional<Outlined> outlined = outlineIfDeep(self.prepared, job, false);
    return outlined ? self.present().hierarchy(self.kb(job), outlined->graph)
                    : self.present().hierarchy(self.kb(job), self.classes(job));
  });
}

Realization Reasoner::realize(const Budget& budget) {
  Implementation& self = *implementation_;
  return self.ask<Realization>(budget, [&](const Job& job) {
    std::optional<Outlined> outlined = outlineIfDeep(self.prepared, job, true);
    if (outlined) return self.present().realization(self.kb(job), std::move(*outlined));
    // This classifies first, and has no entries if that does not end with Consistent.
    const Memberships& individuals = starframe::realize(self.prepared, job);
    return self.present().realization(self.kb(job), self.prepared.classes(), individuals);
  });
}

std::map<std::string, std::uint64_t> Reasoner::statistics() const {
  return implementation_->statistics.counters();
}

}  // namespace starframe::api
