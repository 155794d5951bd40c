// What saturation alone says of each class, or of each individual.
#pragma once

#include "solve/job.hpp"
#include "solve/membership.hpp"
#include "syntax/features.hpp"

namespace starframe {

enum class Subjects { Classes, Individuals };

struct HornBounds {
  Verdict consistency = Verdict::Unknown;
  // For each class and then ⊤, or for each individual. The upper bounds assume that there is a model.
  std::vector<Membership> entries;
};

// `features` are those of `kb`. There are only lower bounds if models must be finite, and for individuals if
// there are rules.
HornBounds hornBounds(const KnowledgeBase& kb, const Features& features, Subjects subjects, const Job& job);

}  // namespace starframe
