// The methods of both engines, what each is good for, and which of its verdicts count.
#pragma once

#include "frame/forest/forest_method.hpp"
#include "solve/solver.hpp"
#include "solve/strengthen.hpp"

namespace starframe {

// What a test is like.
struct Situation {
  const KnowledgeBase& kb;
  const Features& features;
  Wanted wanted;
  const Job& job;

  bool needsModel() const { return wanted == Wanted::Model || job.finite; }
};

// What a method is given, unless it is a kept tableau. The ontology has the assumptions.
struct Attempt {
  const Ontology& ontology;
  const KnowledgeBase& kb;
  const EngineContext& context;
  const Trace& trace;
  BlockingForm blocking;
  std::optional<ForestMethod>& forests;  // as the method before it has left them
};

// How the problem that a method decides stands to the one that was asked.
enum class Side {
  Exact,     // both verdicts count
  Weaker,    // only Inconsistent does
  Relaxed,   // so does Consistent with a model that the checker accepts
  Stronger,  // only Consistent does
};

struct Method {
  std::string_view name;
  EngineChoice engine;
  // Asked before the race, or for a method that has an `after`, when it would start.
  bool (*suits)(const Situation&);
  // The tableau runs on the knowledge base itself, or on this one. The other methods have `run`.
  Strengthening (*rewrite)(const KnowledgeBase&, bool wantModel) = nullptr;
  EngineResult (*run)(const Attempt&) = nullptr;
  Side side = Side::Exact;
  std::string_view after;  // it starts only when this method has given up
  unsigned share = 1;      // of the work
  unsigned spare = 0;      // if not 0, it works on all threads but `spare` - 1, and else on one
  bool late = false;       // it seldom helps, and waits for another head start
  bool finite = false;     // with EngineContext::finite, its Consistent is about finite models

  bool isTableau() const { return run == nullptr; }
};

std::span<const Method> methods();
// Null if there is none of this name.
const Method* methodNamed(std::string_view name);
std::string_view nameOf(EngineChoice engine);

// Whether the method's result is a verdict on the ontology. It may hold the model against the ontology, and
// then notes that in the result. If models must be finite, it folds one that is not.
bool counts(const Method& method, EngineResult& result, const Ontology& ontology, const KnowledgeBase& kb,
            const Job& job);

// Why a test of consistency may end without a verdict even with ample time and memory; empty if it cannot.
// The limits in docs/limits.md are taken for a lack of memory.
std::string whyNotGuaranteed(const Ontology& ontology, const KnowledgeBase& kb, const Features& features,
                             bool finite, const Budget& budget = Budget());

}  // namespace starframe
