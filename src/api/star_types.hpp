// The enumeration of star-types, with text in place of handles.
#pragma once

#include "decide/job.hpp"
#include "starframe/reasoner.hpp"
#include "syntax/ontology.hpp"

namespace starframe::api {

struct StarTypeQuestion {
  const starframe::Ontology& ontology;
  std::optional<std::uint64_t> rays;
  const StarTypeSelection& selection;
  Term core;  // the class expression of the selection, if it has one
};

StarTypeCount starTypeCount(const StarTypeQuestion& question, const Job& job);
void visitStarTypes(const StarTypeQuestion& question, const Job& job, const std::function<bool(const StarType&)>& visit);

}  // namespace starframe::api
