// The one way in which a question reaches the engines: is there a model with these further assumptions?
#pragma once

#include <memory>
#include <span>

#include "solve/job.hpp"
#include "solve/membership.hpp"
#include "syntax/features.hpp"
#include "syntax/ontology.hpp"

namespace starframe {

class Addition;

// An individual, a member of a class, or with neither any element.
struct Subject {
  ConceptName member;
  Individual individual;
};

// The last two have a precondition: the ontology is consistent.
enum class Wanted { Verdict, Model, ClassesOfSubject, ClassesOfIndividuals };

struct Request {
  Wanted wanted = Wanted::Verdict;

  // For ClassesOfSubject: the subject exists, and is in none of these classes.
  Subject subject;
  std::span<const ConceptName> excluded;

  // For Verdict: `axioms` hold besides those of the ontology. `addition` has them in normal form, together
  // with any assertions of the ontology that its knowledge base lacks.
  std::span<const Term> axioms;
  const Addition* addition = nullptr;
  bool knownConsistent = false;  // without them

  bool wantsClasses() const { return wanted >= Wanted::ClassesOfSubject; }
};

// The classes of one element, under the assumptions.
struct Placement {
  ClassSet certain;                  // in every model; there may be more
  std::optional<ClassSet> possible;  // it is in no other in some model; nothing if the method shows no model
  Individual equal;                  // if known, the same one for all individuals that are equal
};

struct Decision : EngineResult {
  std::string_view engine;  // that answered
  std::string_view method;
  // If classes are wanted, and unless the verdict is Inconsistent: the subject's, or those of each
  // individual.
  std::vector<Placement> placements;
};

// Keeps what it has learned from one test to the next, also after an interruption. It serves one thread at a
// time. All its jobs have the same methods and the same statistics, which outlive it.
class Solver {
 public:
  virtual ~Solver() = default;
  // Throws Interrupted when the budget stops, and InputError if the chosen methods lack a construct.
  virtual Decision test(const Request& request, const Job& job) = 0;
};

// Makes solvers that share their groundwork, from any thread. It must outlive them.
using Solvers = std::function<std::unique_ptr<Solver>()>;

// `kb` is the normal form of `ontology`, and has no rules. The arguments must outlive the result.
Solvers solversOf(const Ontology& ontology, const KnowledgeBase& kb, const Features& features);

// A single test of consistency, with or without rules.
Decision decide(const Ontology& ontology, const KnowledgeBase& kb, const Job& job, bool wantModel = false);
// The same by the frame engine alone, whose Consistent the checker has always confirmed.
EngineResult decideByFrames(const Ontology& ontology, const KnowledgeBase& kb, const EngineContext& context,
                            const Trace& trace = {});

}  // namespace starframe
