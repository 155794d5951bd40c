// The enumeration of star-types, with text in place of handles.
#pragma once

#include "decide/job.hpp"
#include "starframe/results.hpp"
#include "syntax/knowledge_base.hpp"
#include "syntax/ontology.hpp"

namespace starframe::api {

StarTypeCount starTypeCount(const KnowledgeBase& kb, std::optional<std::uint64_t> rays, const Job& job);

void visitStarTypes(const starframe::Ontology& ontology, const KnowledgeBase& kb,
                    std::optional<std::uint64_t> rays, const Job& job,
                    const std::function<bool(const StarType&)>& visit);

}  // namespace starframe::api
