// starframe-random [COUNT [FIRST-SEED [SECONDS [frames|counting]]]]: the random tester. Each seed gives one
// ontology; with `frames`, one that favours infinite models. With `counting` it has closure, nominals,
// inverses and counting, and is decided over all models and over finite ones. A fault is shrunk and written
// to fault-SEED.ofn, and an ontology that is left unknown to unknown-SEED.ofn.
#include <fstream>
#include <iostream>
#include <map>

#include "io/functional/functional_writer.hpp"
#include "random/counting_trial.hpp"
#include "random/trial.hpp"
#include "support/deep_stack.hpp"

namespace starframe::random {
namespace {

void save(const Ontology& ontology, const std::string& path, const std::string& comment) {
  std::ofstream file(path);
  file << "# " << comment.substr(0, comment.find('\n')) << '\n';
  writeFunctional(ontology, file);
  std::cout << path << ": " << comment << '\n' << std::flush;
}

bool runTrials(const std::vector<std::string>& arguments) {
  const std::uint64_t count = arguments.empty() ? 1000 : std::stoull(arguments[0]);
  const std::uint64_t first = arguments.size() > 1 ? std::stoull(arguments[1]) : 1;
  const double seconds = arguments.size() > 2 ? std::stod(arguments[2]) : 2;
  std::map<std::string, std::uint64_t> tally;
  for (std::uint64_t seed = first; seed < first + count; ++seed) {
    Dice dice(seed);
    if (arguments.size() > 3 && arguments[3] == "counting") {
      const Ontology ontology = randomOntology(dice, {.closure = true,
                                                      .inverses = true,
                                                      .counting = true,
                                                      .nominals = true,
                                                      .transitivity = seed % 5 == 0,
                                                      .frames = seed % 3 != 0});
      const std::string fault = runCountingTrial(ontology, seed, seconds, tally);
      tally["faults"] += fault.empty() ? 0U : 1U;
      if (!fault.empty()) save(ontology, "fault-" + std::to_string(seed) + ".ofn", fault);
      continue;
    }
    Fragment fragment = widerFragment(dice);
    while (arguments.size() > 3 && !fragment.frames) fragment = widerFragment(dice);
    const Ontology ontology = randomOntology(dice, fragment);
    const Trial trial = runTrial(ontology, seed, seconds);
    ++tally[trial.verdict == Verdict::Unknown      ? "unknown"
            : trial.verdict == Verdict::Consistent ? "consistent"
                                                   : "inconsistent"];
    tally["without a guaranteed verdict"] += trial.guaranteed ? 0U : 1U;
    tally["with paths or closed properties"] += fragment.paths || fragment.closed ? 1U : 0U;
    tally["with acyclicity"] += fragment.acyclicity ? 1U : 0U;
    tally["with a well-founded path"] += fragment.wellFounded ? 1U : 0U;
    tally["with a key or a union"] += fragment.keys || fragment.unions ? 1U : 0U;
    tally["with a checked proof"] += trial.proved ? 1U : 0U;
    tally["mutated frames rejected"] += trial.mutantsRejected;
    tally["tableau out of time"] += trial.tableauTimedOut ? 1U : 0U;
    if (!trial.fault.empty()) {
      ++tally["faults"];
      const auto failsAlike = [&](const Ontology& smaller) {
        return runTrial(smaller, seed, seconds).fault.starts_with(trial.fault.substr(0, 30));
      };
      save(shrink(ontology, failsAlike), "fault-" + std::to_string(seed) + ".ofn", trial.fault);
    } else if (trial.verdict == Verdict::Unknown) {
      save(ontology, "unknown-" + std::to_string(seed) + ".ofn", "left unknown");
    }
  }
  const std::uint64_t faults = tally["faults"];
  for (const auto& [what, number] : tally) std::cout << number << '\t' << what << '\n';
  std::cout << count - faults << " passed, " << faults << " failed\n";
  return faults == 0;
}

}  // namespace
}  // namespace starframe::random

int main(int argc, char** argv) {
  try {
    bool passed = false;
    starframe::runOnDeepStack([&] { passed = starframe::random::runTrials({argv + 1, argv + argc}); });
    return passed ? 0 : 1;
  } catch (const std::exception& error) {
    std::cerr << "usage: starframe-random [COUNT [FIRST-SEED [SECONDS [frames|counting]]]] (" << error.what()
              << ")\n";
    return 2;
  }
}
