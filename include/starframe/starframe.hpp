// The whole public interface of starframe. docs/library.md is its manual.
//
//   starframe::api::Reasoner reasoner(starframe::api::Ontology::load({"family.owl"}));
//   if (reasoner.check().answer == starframe::api::Answer::No) ...
#pragma once

#include "starframe/basics.hpp"
#include "starframe/contents.hpp"
#include "starframe/mirror.hpp"
#include "starframe/ontology.hpp"
#include "starframe/reasoner.hpp"
#include "starframe/release.hpp"
#include "starframe/results.hpp"
#include "starframe/review.hpp"
