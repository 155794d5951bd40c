// The library notices a stopped budget at its next check, and then has to unwind. A watchdog thread keeps the
// timeout even when that is slow, or when the program is blocked on a pipe: after a short grace it answers
// `unknown` itself.
#include "run.hpp"

#include <algorithm>
#include <atomic>
#include <csignal>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <sstream>
#include <thread>

#include "commands.hpp"
#include "output.hpp"
#include "terminal.hpp"

namespace starframe::cli {
namespace {

using Clock = std::chrono::steady_clock;
// The timeout is kept to within a second, even if the result then takes another grace to write.
constexpr std::chrono::milliseconds kPoll{20};
constexpr std::chrono::milliseconds kGrace{400};

constexpr std::string_view kIgnoredInPart =
    "warning: these axioms are ignored, so the result covers the rest only:\n";
constexpr std::string_view kIgnoredInVain =
    "warning: these axioms are ignored; the verdict holds with them too:\n";

const api::Budget* interruptible = nullptr;

class Run {
 public:
  explicit Run(Arguments arguments) : arguments_(std::move(arguments)), budget_(arguments_.limits) {
    arguments_.loading.warn = [this](const std::string& warning) { note("warning: " + warning); };
    if (arguments_.command == Command::StarTypes && !arguments_.count && writesToTerminal())
      progress_.close();
    if (progress_.visible())
      arguments_.reasoning.progress = std::bind_front(&ProgressLine::update, &progress_);
  }

  [[noreturn]] void toEnd() {
    try {
      cancelOnSignals(budget_);
      std::thread([this] { watch(); }).detach();
      Report report = compute();
      claim();
      deliver(report);
    } catch (const api::InputError& error) {
      fail(kBadInput, error.what());
    } catch (const api::Interrupted& stop) {
      fail(kUnknown, stop.what());
    } catch (const std::bad_alloc&) {
      fail(kUnknown, "out of memory");
    } catch (const std::exception& error) {
      fail(kInternalFault, std::string("internal fault: ") + error.what());
    }
  }

 private:
  enum class Speaker { None, Main, Watchdog };

  Report compute() {
    try {
      checkWritable(arguments_.output);
      checkWritable(arguments_.modelOutput);
      checkWritable(arguments_.proofOutput);
      checkWritable(arguments_.unsatisfiableOutput);
      checkWritable(arguments_.allowOutput);
      warnOfExtension();
      spareInputs(arguments_.files);
      std::optional<api::Ontology> earlier;
      if (arguments_.command == Command::Diff) earlier = read({arguments_.document.value_or("")});
      api::Ontology ontology = read(arguments_.files);
      readTime_ = elapsedMilliseconds();
      if (arguments_.command == Command::Info || arguments_.command == Command::Convert ||
          arguments_.command == Command::Extract)
        return inspect(std::move(ontology), arguments_, budget_);
      reasoner_ = &ownedReasoner_.emplace(std::move(ontology), arguments_.reasoning);
      if (earlier) return diff(*earlier, *reasoner_, arguments_, budget_);
      return ask(*reasoner_, arguments_, budget_);
    } catch (const api::Interrupted& stop) {
      return {.reason = stop.what(), .stop = stop.stop};
    }
  }

  // convert and reason may put an ontology in the place of a file that they were given. No other input is
  // replaced.
  void spareInputs(std::vector<std::string> ontologies) const {
    std::vector<std::string> others = arguments_.loading.catalogs;
    for (const TermList* list :
         {&arguments_.terms, &arguments_.lowerTerms, &arguments_.upperTerms, &arguments_.branchTerms})
      others.insert(others.end(), list->files.begin(), list->files.end());
    if (arguments_.document) others.push_back(*arguments_.document);
    for (const std::string& file : ontologies)
      others.push_back(std::filesystem::path(file).replace_filename("catalog-v001.xml"));
    for (const std::string* path : {&arguments_.modelOutput, &arguments_.proofOutput,
                                    &arguments_.unsatisfiableOutput, &arguments_.allowOutput}) {
      checkSpares(*path, ontologies);
      checkSpares(*path, others);
    }
    if (arguments_.command == Command::Convert || arguments_.command == Command::Reason) {
      std::erase_if(ontologies,
                    [&](const std::string& file) { return std::ranges::count(arguments_.files, file) > 0; });
    }
    checkSpares(arguments_.output, ontologies);
    checkSpares(arguments_.output, others);
  }

  void warnOfExtension() {
    if (arguments_.command != Command::Convert || arguments_.syntax) return;
    if (api::syntaxOfPath(arguments_.output).value_or(api::Syntax::Functional) != api::Syntax::Functional)
      note("warning: " + arguments_.output + " is in functional syntax; --to chooses another");
  }

  api::Ontology read(const std::vector<std::string>& files) {
    api::Ontology ontology = api::Ontology::load(files, arguments_.loading, budget_);
    spareInputs(ontology.sources());
    addFlagAxioms(ontology, arguments_);
    std::string list;
    if (arguments_.elProfile) {
      // There may be thousands, so only JSON lists them.
      for (api::Unsupported& group : ontology.restrictToEl(budget_)) {
        const std::size_t count = group.axioms.size();
        list += "  " + std::to_string(count) + (count == 1 ? " axiom: " : " axioms: ") +
                printable(group.cause) + '\n';
        ignored_.push_back(std::move(group));
      }
    }
    if (arguments_.ignoreUnsupported) {
      const std::vector<api::Unsupported> dropped = ontology.dropUnsupported(budget_);
      ignored_.insert(ignored_.end(), dropped.begin(), dropped.end());
      list += describe(dropped, "  ");
    }
    if (!list.empty()) {
      list.pop_back();
      if (arguments_.loading.strict) throw api::InputError("--strict lets no axiom be ignored:\n" + list);
      note(std::string(kIgnoredInPart) + list);
    }
    return ontology;
  }

  void watch() {
    while (!budget_.stopped()) std::this_thread::sleep_for(kPoll);
    std::this_thread::sleep_for(kGrace);
    Speaker none = Speaker::None;
    if (!speaker_.compare_exchange_strong(none, Speaker::Watchdog)) {
      std::this_thread::sleep_for(kGrace);
      abandonOutput();
      end(kUnknown, budget_.reason() + ", while the result was being written");
    }
    try {
      Report report{.reason = budget_.reason(), .stop = budget_.stop()};
      deliver(report);
    } catch (const std::exception&) {
      end(kUnknown, budget_.reason());
    }
  }

  // Returns only if the watchdog is not answering.
  void claim() {
    Speaker before = Speaker::None;
    speaker_.compare_exchange_strong(before, Speaker::Main);
    while (before == Speaker::Watchdog) std::this_thread::sleep_for(kGrace);
  }

  [[noreturn]] void deliver(Report& report) {
    progress_.close();
    if (speaker_ == Speaker::Main) report.ignored = ignored_;
    if (arguments_.stats) report.statistics = statistics();
    if (report.model && !arguments_.modelOutput.empty()) writeModel(*report.model);
    if (report.proof) writeProof(*report.proof);
    writeResult(report);
    remarkOn(report);
    if (arguments_.stats && arguments_.format != "json") {
      std::string table = "statistics:";
      for (const auto& [name, value] : report.statistics)
        table += "\n  " + name + " " + std::to_string(value);
      note(table);
    }
    if (!report.failure.empty()) end(kNo, report.failure);
    if (report.answer == api::Answer::Unknown) end(kUnknown, report.reason);
    if (arguments_.reasoning.relaxation && report.verdict == kDone)
      note("warning: this is the result for the relaxation");
    end(report.answer == api::Answer::Yes ? kYes : kNo,
        report.reason.empty() ? std::string(causeOfNo(report))
                              : "the result may be incomplete: " + report.reason);
  }

  void remarkOn(const Report& report) {
    if (const auto* release = std::get_if<api::Release>(&report.details);
        release != nullptr && !release->withheld.empty()) {
      std::string text =
          "warning: these inferences are left out, since to state them would change a closed property or "
          "leave the logic:";
      for (const api::Statement& axiom : release->withheld) text += "\n  " + printable(axiom.readable);
      note(text);
    }
    const std::lock_guard lock(mutex_);
    for (std::string& text : notes_) {
      if (holdsOfTheWhole(report) && text.starts_with(kIgnoredInPart))
        text.replace(0, kIgnoredInPart.size(), kIgnoredInVain);
    }
  }

  void writeProof(const api::ProofResult& proof) {
    if (!proof.text) return note("warning: no proof was written: " + proof.missing);
    writeOutput(arguments_.proofOutput, [&](std::ostream& out) { out << *proof.text; });
    if (!proof.holes.empty())
      note("warning: the proof has " + counted(proof.holes.size(), "hole", "holes") +
           ", which starframe-checker lists");
  }

  void writeModel(const api::Model& model) {
    const std::string& path = arguments_.modelOutput;
    const std::filesystem::path file(path);
    const std::string extension = (file.extension() == ".gz" ? file.stem() : file).extension();
    if (!extension.empty() && extension != ".json" && extension != ".dot" && extension != ".txt")
      note("warning: " + path + " is JSON: the formats of a model are .json, .dot for Graphviz, and .txt");
    writeOutput(path, [&](std::ostream& out) {
      if (extension == ".dot") return model.writeGraphviz(out);
      if (extension != ".txt") return model.writeJson(out);
      std::ostringstream words;
      model.writeText(words);
      out << printable(words.str(), true);
    });
  }

  // A file named with -o gets a whole result or stays as it is. That of reason is always the ontology.
  void writeResult(const Report& report) const {
    std::string path = report.answer == api::Answer::Yes ? arguments_.output : std::string();
    const auto* release = std::get_if<api::Release>(&report.details);
    if (release != nullptr && release->ontology && arguments_.format == "json" && !path.empty()) {
      writeOutput(path, [&](std::ostream& out) { writeRelease(*release->ontology, path, arguments_, out); });
      path.clear();
    }
    writeOutput(path, [&](std::ostream& out) {
      (arguments_.format == "json" ? writeJson : writeText)(report, arguments_, out);
    });
  }

  // Where "no" is not the answer to the question, but why it has none.
  std::string_view causeOfNo(const Report& report) const {
    if (report.answer != api::Answer::No || arguments_.command < Command::Classify) return {};
    return arguments_.command == Command::Explain
               ? "there is nothing to explain"
               : "the ontology is inconsistent; 'starframe explain' tells why";
  }

  [[noreturn]] void fail(int status, const std::string& message) {
    claim();
    end(status, message);
  }

  // The cause comes first on standard error, so warnings wait until now.
  [[noreturn]] void end(int status, const std::string& cause) {
    progress_.close();
    const std::lock_guard lock(mutex_);
    if (!cause.empty()) tell(cause);
    for (const std::string& text : notes_) tell(text);
    std::_Exit(status);
  }

  void note(std::string text) {
    const std::lock_guard lock(mutex_);
    // That a verdict is vacuous must not be lost among the remarks on the input.
    const bool first = text.ends_with("follows from any ontology");
    notes_.insert(first ? notes_.begin() : notes_.end(), std::move(text));
  }

  std::uint64_t elapsedMilliseconds() const {
    return static_cast<std::uint64_t>(
        std::chrono::duration_cast<std::chrono::milliseconds>(Clock::now() - start_).count());
  }

  std::map<std::string, std::uint64_t> statistics() const {
    std::map<std::string, std::uint64_t> counters;
    if (const api::Reasoner* reasoner = reasoner_) counters = reasoner->statistics();
    // getrusage would report the parent's peak, if that is higher.
    std::ifstream status("/proc/self/status");
    for (std::string word; status >> word;) {
      if (word == "VmHWM:") status >> counters["run.peak_kilobytes"];
    }
    counters["run.read_milliseconds"] = readTime_;
    counters["run.milliseconds"] = elapsedMilliseconds();
    return counters;
  }

  const Clock::time_point start_ = Clock::now();
  Arguments arguments_;
  api::Budget budget_;
  ProgressLine progress_;
  std::vector<api::Unsupported> ignored_;
  std::optional<api::Reasoner> ownedReasoner_;

  // Shared with the watchdog.
  std::atomic<Speaker> speaker_ = Speaker::None;
  std::atomic<api::Reasoner*> reasoner_ = nullptr;
  std::atomic<std::uint64_t> readTime_ = 0;
  std::mutex mutex_;
  std::vector<std::string> notes_;
};

}  // namespace

void cancelOnSignals(const api::Budget& budget) {
  interruptible = &budget;
  for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
    // A shell starts background jobs with Ctrl-C ignored, as nohup does with a hangup, and they should stay
    // so.
    const auto before = std::signal(signal, [](int) { interruptible->cancel(); });
    if (before == SIG_IGN) std::signal(signal, SIG_IGN);
  }
}

void run(Arguments arguments) { Run(std::move(arguments)).toEnd(); }

}  // namespace starframe::cli
