// Questions to an ontology.
#pragma once

#include <cstdint>
#include <functional>

#include "starframe/ontology.hpp"
#include "starframe/proof.hpp"
#include "starframe/release.hpp"
#include "starframe/results.hpp"
#include "starframe/review.hpp"

namespace starframe::api {

// An engine other than Auto does all reasoning itself, or refuses the input with an InputError.
enum class Engine { Auto, Frame, Tableau, Unrestricted };
// Which pairs of terms Engine::Unrestricted tries to identify.
enum class Blocking { Full, Subset, NoAbox, Exists, DeltaStar };

// Which of the valid star-types are meant. docs/star-types.md defines the terms.
struct StarTypeSelection {
  std::optional<std::string> core;  // a class expression that their core has
  bool minimal = false;
  bool surviving = false;
  std::uint64_t sample = 0;  // list so many independent draws; 0 for all
  std::uint64_t seed = 0;
};

// The methods of all engines, and "bounds" for those of the tableau together. docs/methods.md lists them.
STARFRAME_API std::vector<std::string> methodNames();

struct Options {
  Engine engine = Engine::Auto;
  Blocking blocking = Blocking::Full;
  unsigned threads = 0;  // 0: one for each core
  // Has the tableau decide the relaxation, in which ∃Q⁺.C may be put off for ever. Then only "inconsistent",
  // "unsatisfiable" and "entailed" hold for the ontology itself.
  bool relaxation = false;
  // Called during long tasks, from any thread but one at a time. `total` is 0 if it is not known.
  std::function<void(std::string_view task, std::uint64_t done, std::uint64_t total)> progress;
  // Labels in this language are shown, such as "pt". By default, and failing that, English or untagged ones.
  std::string language;
  // In a class expression, a full IRI that the ontology does not have is a new entity, not an error.
  bool freshNames = false;
  // The picture of a model shows, at each element, every restriction of the axioms or its complement.
  bool fullLabels = false;
  // One of methodNames(): that method alone does all reasoning. Then `engine` must be Auto.
  std::string method;
  // Only finite models count, in every question.
  bool finite = false;
};

// The parts of a query's result that are wanted. Satisfiability always is.
struct QueryOptions {
  bool equivalents = true;
  bool superclasses = true;
  bool subclasses = true;
  bool instances = true;
  bool direct = false;  // only the nearest classes, and only instances that are in no named class below
};

struct FactOptions {
  bool object = true;
  bool data = true;
  bool same = true;
  bool different = false;
  // If any are given, only the values of these. Each is a property, or a path such as "hasParent+".
  std::vector<std::string> properties;
  // If any are given, only facts with these as subject.
  std::vector<std::string> individuals;
};

// What is to be explained: an unsatisfiable class, or a conclusion. With neither, the inconsistency, or else
// each root cause of unsatisfiable classes.
struct ExplainOptions {
  std::optional<std::string> className;
  std::optional<Document> conclusion;
  std::size_t most = 1;  // justifications of each
  bool repairs = false;
  bool steps = false;  // the reasoning from each justification to the consequence
};

enum class Properties { Object, ObjectAndInverses, Data };

// A question throws InputError if the ontology lies outside the logic. When its budget stops or memory runs
// out it answers Unknown, and the reasoner stays usable. A reasoner serves one thread at a time; different
// reasoners share nothing.
//
// Wherever it takes a class, it takes a name or a class expression, in Manchester or in functional syntax.
class STARFRAME_API Reasoner {
 public:
  explicit Reasoner(Ontology ontology, Options options = {});
  Reasoner(Reasoner&& other) noexcept;
  Reasoner& operator=(Reasoner&& other) noexcept;
  ~Reasoner();

  // Later questions are about the changed ontology. If a call throws, nothing has changed. `remove` compares
  // axioms without their annotations, and returns how many it found.
  void add(const Document& axioms, const Budget& budget = Budget());
  std::size_t remove(const Document& axioms, const Budget& budget = Budget());
  const Ontology& ontology() const;

  // Is the ontology consistent?
  Consistency check(const Budget& budget = Budget());
  // The same, with a model that verify() accepts for Yes.
  Consistency findModel(const Budget& budget = Budget());
  // The same on one thread, with the steps that built or refuted the model; by the frame engine unless
  // another is chosen. Throws InputError for unrestricted blocking, and if there are rules.
  TracedCheck trace(const Budget& budget = Budget());
  // The steps of the checks, and tests of satisfiability and entailment, that `questions` puts to this
  // reasoner.
  std::vector<std::string> traceOf(const std::function<void()>& questions);
  // Does the JSON document describe a model of the ontology?
  Verification verify(const Document& model, const Budget& budget = Budget());

  Result satisfiable(std::string_view className, const Budget& budget = Budget());
  // The conclusion is read with the ontology's prefixes and declarations.
  Entailment entails(const Document& conclusion, const Budget& budget = Budget());
  Entailments entailsEach(const Document& conclusions, const Budget& budget = Budget());
  // As satisfiable() and entails(), with a model that shows a member or a counterexample. It is small and
  // finite where such a one is soon found.
  Consistency findMember(std::string_view className, const Budget& budget = Budget());
  Entailment findCounterexample(const Document& conclusion, const Budget& budget = Budget());

  // Decides, and then seeks a proof for starframe-checker.
  ProofResult prove(const ProofOptions& options = {}, const Budget& budget = Budget());

  Hierarchy classify(const Budget& budget = Budget());
  Coherence checkCoherence(const Budget& budget = Budget());
  Realization realize(const Budget& budget = Budget());
  Realization allTypes(const Budget& budget = Budget());
  Instances instancesOf(std::string_view className, const Budget& budget = Budget());
  // The named classes and individuals that stand in a relation to a class expression.
  Matches query(std::string_view expression, const QueryOptions& options = {},
                const Budget& budget = Budget());
  // The bottom node has the empty properties.
  Hierarchy classifyProperties(Properties which = Properties::Object, const Budget& budget = Budget());
  // What follows of named individuals. The top properties are left out.
  Facts facts(const FactOptions& options = {}, const Budget& budget = Budget());

  // The ontology with its inferences, if it is coherent.
  Release reason(const ReasonOptions& options = {}, const Budget& budget = Budget());

  // Up to `most` minimal sets of axioms from which the consequence follows.
  Explanation explainInconsistency(std::size_t most = 1, const Budget& budget = Budget());
  Explanation explainUnsatisfiable(std::string_view className, std::size_t most = 1,
                                   const Budget& budget = Budget());
  Explanation explainEntailment(const Document& conclusion, std::size_t most = 1,
                                const Budget& budget = Budget());

  // The same, with the parts of long axioms that matter and the axioms that all justifications share.
  Explanation explain(const ExplainOptions& options = {}, const Budget& budget = Budget());

  // The classes and individuals that a property leads back to. Throws InputError if there is none to check.
  Loops loops(const LoopOptions& options = {}, const Budget& budget = Budget());
  // The inferences that this ontology has gained and lost since an earlier version. Unless `traced`, the
  // changes have no axioms.
  Difference changesSince(const Ontology& earlier, bool traced = true, const Budget& budget = Budget());

  // What would change if transitive properties were closures, or closed. Explains up to `explained` changes
  // of each reading. The readings share the budget's time.
  Audit audit(std::size_t explained = 10, const Budget& budget = Budget());
  // The same, with the readings that close a general property over a few special ones.
  Audit auditAllReadings(std::size_t explained = 10, const Budget& budget = Budget());

  // The valid star-types with at most `rays` rays; by default, one more than a core label asks for. The list
  // goes to `visit` until that returns false, one at a time and in the same order for any number of threads.
  StarTypeCount countStarTypes(std::optional<std::uint64_t> rays = {}, const Budget& budget = Budget(),
                               const StarTypeSelection& selection = {});
  Result listStarTypes(const std::function<bool(const StarType&)>& visit,
                       std::optional<std::uint64_t> rays = {}, const Budget& budget = Budget(),
                       const StarTypeSelection& selection = {});

  // The engines' counters, summed over all questions so far. Safe while another thread asks one.
  std::map<std::string, std::uint64_t> statistics() const;

 private:
  struct Implementation;
  std::unique_ptr<Implementation> implementation_;
};

}  // namespace starframe::api
