// The choice of engine. Every other question is reduced to this one: is an ontology consistent?
#pragma once

#include "solve/job.hpp"
#include "syntax/features.hpp"
#include "syntax/ontology.hpp"

namespace starframe {

struct Decision : EngineResult {
  std::string_view engine;  // the one that answered
};

using Method = std::function<EngineResult(const EngineContext&)>;

// Races the two engines on an ontology of `size` axioms that has no eventualities.
Decision decideByEither(const Method& byTableau, const Method& byFrames, std::size_t size,
                        const EngineContext& context);

// `kb` is the normal form of `ontology`. Throws InputError if a forced engine lacks a construct.
Decision decide(const Ontology& ontology, const KnowledgeBase& kb, const Job& job, bool wantModel = false);
// The same, given the features of `kb`.
Decision decide(const Ontology& ontology, const KnowledgeBase& kb, const Features& features, const Job& job,
                bool wantModel);

}  // namespace starframe
