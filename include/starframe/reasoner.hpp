// Questions to an ontology.
#pragma once

#include <cstdint>
#include <functional>

#include "starframe/ontology.hpp"
#include "starframe/results.hpp"

namespace starframe::api {

// An engine other than Auto does all reasoning itself, or refuses the input with an InputError.
enum class Engine { Auto, Frame, Tableau, Unrestricted };
// Which pairs of terms Engine::Unrestricted tries to identify.
enum class Blocking { Full, Subset, NoAbox, Exists, DeltaStar };

struct Options {
  Engine engine = Engine::Auto;
  Blocking blocking = Blocking::Full;
  unsigned threads = 0;  // 0: one for each core
  // Has the tableau decide the relaxation, in which ∃Q⁺.C may be put off for ever, as a first-order
  // reasoner would. Then only "inconsistent", "unsatisfiable" and "entailed" hold for the ontology itself.
  bool relaxation = false;
  // Called during long tasks, from any thread but one at a time. `total` is 0 if it is not known.
  std::function<void(std::string_view task, std::uint64_t done, std::uint64_t total)> progress;
};

// A question throws InputError if the ontology lies outside the logic. When its budget stops or memory runs
// out it answers Unknown, and the reasoner stays usable. A reasoner serves one thread at a time; different
// reasoners share nothing.
class STARFRAME_API Reasoner {
 public:
  explicit Reasoner(Ontology ontology, Options options = {});
  Reasoner(Reasoner&& other) noexcept;
  Reasoner& operator=(Reasoner&& other) noexcept;
  ~Reasoner();

  // Is the ontology consistent?
  Consistency check(const Budget& budget = Budget());
  // The same, with a model that verify() accepts for Yes.
  Consistency findModel(const Budget& budget = Budget());
  // Does the JSON document describe a model of the ontology?
  Verification verify(const Document& model, const Budget& budget = Budget());

  Result satisfiable(std::string_view className, const Budget& budget = Budget());
  // The conclusion is read with the ontology's prefixes and declarations.
  Entailment entails(const Document& conclusion, const Budget& budget = Budget());

  Hierarchy classify(const Budget& budget = Budget());
  Coherence checkCoherence(const Budget& budget = Budget());
  Realization realize(const Budget& budget = Budget());
  Instances instancesOf(std::string_view className, const Budget& budget = Budget());

  // Up to `most` minimal sets of axioms from which the consequence follows.
  Explanation explainInconsistency(std::size_t most = 1, const Budget& budget = Budget());
  Explanation explainUnsatisfiable(std::string_view className, std::size_t most = 1,
                                   const Budget& budget = Budget());
  Explanation explainEntailment(const Document& conclusion, std::size_t most = 1,
                                const Budget& budget = Budget());

  // What would change if transitive properties were closures. Explains up to `explained` changes of each.
  Audit audit(std::size_t explained = 10, const Budget& budget = Budget());

  // The valid star-types with at most `rays` rays; by default, one more than a core label asks for. The list
  // goes to `visit` until that returns false, one at a time and in the same order for any number of threads.
  StarTypeCount countStarTypes(std::optional<std::uint64_t> rays = {}, const Budget& budget = Budget());
  Result listStarTypes(const std::function<bool(const StarType&)>& visit,
                       std::optional<std::uint64_t> rays = {}, const Budget& budget = Budget());

  // The engines' counters, summed over all questions so far. Safe while another thread asks one.
  std::map<std::string, std::uint64_t> statistics() const;

 private:
  struct Implementation;
  std::unique_ptr<Implementation> implementation_;
};

}  // namespace starframe::api
