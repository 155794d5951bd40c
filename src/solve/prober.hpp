// Satisfiability tests on one element, as classification and realization ask them.
#pragma once

#include <memory>

#include "solve/job.hpp"
#include "solve/membership.hpp"
#include "syntax/features.hpp"
#include "syntax/ontology.hpp"

namespace starframe {

// An individual, a member of a class, or with neither any element.
struct Subject {
  ConceptName member;
  Individual individual;
};

struct Probe {
  Verdict verdict = Verdict::Unknown;
  std::string reason;  // for Unknown
  ClassSet certain;    // for Consistent: classes that follow from the subject and the excluded classes
  ClassSet possible;   // for Consistent: all classes of the element in some model
  Individual equal;    // from probeIndividuals(), if known: the same one for all individuals that are equal
};

// For one thread. Precondition: the knowledge base is consistent.
class Prober {
 public:
  virtual ~Prober() = default;

  // Can the subject be in none of these classes?
  virtual Probe probe(Subject subject, const ClassSet& excluded) = 0;
  // The same for all individuals, from one model in which nothing is excluded.
  virtual std::vector<Probe> probeIndividuals() = 0;
};

// Makes probers that share their groundwork. It must outlive them.
using ProberFactory = std::function<std::unique_ptr<Prober>()>;

// The arguments must outlive the factory. Precondition: `kb` has no rules.
ProberFactory makeProbers(const Ontology& ontology, const KnowledgeBase& kb, const Features& features,
                          const Job& job);

}  // namespace starframe
