#include "commands.hpp"

#include <algorithm>
#include <functional>
#include <iterator>
#include <ostream>
#include <utility>

#include "output.hpp"
#include "star_type_picture.hpp"

namespace starframe::cli {
namespace {

struct Verdicts {
  std::string_view yes;
  std::string_view no;
};
constexpr Verdicts kConsistency{"consistent", "inconsistent"};
constexpr Verdicts kSatisfiability{"satisfiable", "unsatisfiable"};
constexpr Verdicts kEntailment{"entailed", "not-entailed"};
constexpr Verdicts kNeedsConsistency{kDone, kConsistency.no};

template <class Outcome>
Report reportOf(Outcome outcome, Verdicts verdicts) {
  Report report;
  report.answer = outcome.answer;
  if (outcome.answer != api::Answer::Unknown)
    report.verdict = outcome.answer == api::Answer::Yes ? verdicts.yes : verdicts.no;
  report.reason = std::exchange(outcome.reason, {});
  report.stop = outcome.stop;
  report.method = outcome.method;
  report.checked = outcome.checked;
  if constexpr (std::is_base_of_v<api::Survey, Outcome>) report.open = std::move(outcome.open);
  if constexpr (requires { outcome.model; }) report.model = outcome.model;
  if constexpr (!std::is_same_v<api::Result, Outcome>) report.details = std::move(outcome);
  return report;
}

api::Document conclusionOf(const Arguments& arguments) {
  if (!arguments.axiom) return api::Document::file(*arguments.document);
  api::Document document = api::Document::axioms(*arguments.axiom);
  document.name = "--axiom";
  return document;
}

Report check(api::Reasoner& reasoner, const Arguments& arguments, const api::Budget& budget) {
  if (arguments.trace) {
    const api::TracedCheck traced = reasoner.trace(budget);
    Report report = reportOf<api::Consistency>(traced, kConsistency);
    report.trace = traced.trace;
    return report;
  }
  if (!arguments.coherent)
    return reportOf(arguments.modelOutput.empty() ? reasoner.check(budget) : reasoner.findModel(budget),
                    kConsistency);
  api::Coherence coherence = reasoner.checkCoherence(budget);
  const std::string_view no = coherence.consistent == api::Answer::No ? kConsistency.no : "incoherent";
  return reportOf(std::move(coherence), {kConsistency.yes, no});
}

Report test(api::Reasoner& reasoner, const Arguments& arguments, const api::Budget& budget) {
  const bool wantsModel = arguments.counterexample || !arguments.modelOutput.empty();
  if (arguments.command == Command::Sat) {
    return wantsModel ? reportOf(reasoner.findMember(*arguments.className, budget), kSatisfiability)
                      : reportOf(reasoner.satisfiable(*arguments.className, budget), kSatisfiability);
  }
  const api::Document conclusion = conclusionOf(arguments);
  return reportOf(
      wantsModel ? reasoner.findCounterexample(conclusion, budget) : reasoner.entails(conclusion, budget),
      kEntailment);
}

Report tracedTest(api::Reasoner& reasoner, const Arguments& arguments, const api::Budget& budget) {
  Report report;
  std::vector<std::string> lines = reasoner.traceOf([&] { report = test(reasoner, arguments, budget); });
  report.trace = std::move(lines);
  return report;
}

// The verdict stands if the time runs out while its proof is sought.
Report withProof(Report report, api::Reasoner& reasoner, const Arguments& arguments,
                 const api::Budget& budget) {
  if (arguments.proofOutput.empty() || report.answer != api::Answer::No) return report;
  report.proof = reasoner.prove({arguments.className, {}}, budget);
  if (report.proof->answer == api::Answer::Unknown) report.proof->missing = report.proof->reason;
  return report;
}

// A conclusion may be a pipe, so one call decides and proves it.
Report entailsWithProof(api::Reasoner& reasoner, const Arguments& arguments, const api::Budget& budget) {
  api::ProofResult proved = reasoner.prove({{}, conclusionOf(arguments)}, budget);
  Report report = reportOf(static_cast<const api::Entailment&>(proved), kEntailment);
  if (proved.answer == api::Answer::Yes) report.proof = std::move(proved);
  return report;
}

Report explain(api::Reasoner& reasoner, const Arguments& arguments, const api::Budget& budget) {
  api::ExplainOptions options{arguments.className, {}, arguments.most, arguments.repairs, arguments.steps};
  if (arguments.document || arguments.axiom) options.conclusion = conclusionOf(arguments);
  api::Explanation explanation = reasoner.explain(options, budget);
  const Verdicts verdicts =
      options.className ? Verdicts{kSatisfiability.no, kSatisfiability.yes}
      : options.conclusion
          ? kEntailment
          : Verdicts{explanation.causes.empty() ? kConsistency.no : "incoherent", kConsistency.yes};
  return reportOf(std::move(explanation), verdicts);
}

// A loop that is not allowed is a result, whether or not the search has finished.
Report loops(api::Reasoner& reasoner, const Arguments& arguments, const api::Budget& budget) {
  api::LoopOptions options = arguments.loops;
  if (arguments.document) options.allowed = api::Document::file(*arguments.document);
  options.byCases = !arguments.noCases;
  options.exhaustive = !arguments.allowOutput.empty();
  api::Loops found = reasoner.loops(options, budget);
  if (!arguments.allowOutput.empty() && found.answer == api::Answer::Yes)
    writeOutput(arguments.allowOutput, [&](std::ostream& out) { out << found.allowList; });
  const bool fails =
      arguments.allowOutput.empty() && !std::ranges::all_of(found.loops, &api::Loops::Loop::allowed);
  Report report = reportOf(std::move(found), kNeedsConsistency);
  if (!fails) return report;
  report.answer = api::Answer::Yes;
  report.verdict = kDone;
  report.failure = "there is a loop that is not allowed" +
                   (report.reason.empty() ? "" : "; the result may be incomplete: " + report.reason);
  return report;
}

Report audit(api::Reasoner& reasoner, const Arguments& arguments, const api::Budget& budget) {
  api::Audit found = arguments.allReadings ? reasoner.auditAllReadings(arguments.explained, budget)
                                           : reasoner.audit(arguments.explained, budget);
  const bool changes = std::ranges::any_of(
      found.readings, [](const api::Audit::Reading& reading) { return !reading.changes.empty(); });
  std::string failure;
  const auto failOn = [&](const char* finding, bool present, const char* cause) {
    if (present && std::ranges::count(arguments.failOn, finding) > 0)
      (failure += failure.empty() ? "the audit found " : ", ") += cause;
  };
  failOn("change", changes, "a change");
  failOn("loop", !found.loops.empty(), "a loop");
  failOn("unchecked", !found.unchecked.empty(), "a property that it could not check");
  Report report = reportOf(std::move(found), kNeedsConsistency);
  report.failure = std::move(failure);
  return report;
}

std::vector<std::string> termsOf(const TermList& list, const api::Budget& budget) {
  std::vector<std::string> terms = list.names;
  for (const std::string& path : list.files)
    std::ranges::move(api::readTermFile(path, budget), std::back_inserter(terms));
  return terms;
}

api::Ontology extract(const api::Ontology& ontology, const Arguments& arguments, const api::Budget& budget) {
  api::ExtractOptions options = arguments.extraction;
  options.upperTerms = termsOf(arguments.upperTerms, budget);
  options.branchTerms = termsOf(arguments.branchTerms, budget);
  const TermList& terms = arguments.terms.empty() ? arguments.lowerTerms : arguments.terms;
  return api::extractModule(ontology, termsOf(terms, budget), options, budget);
}

Report reason(api::Reasoner& reasoner, const Arguments& arguments, const api::Budget& budget) {
  api::ReasonOptions options = arguments.release;
  options.materialize = termsOf(arguments.terms, budget);
  options.materializeAll = options.materializeAll && arguments.terms.empty();
  api::Release release = reasoner.reason(options, budget);
  if (!release.unsatisfiable.empty() && !arguments.unsatisfiableOutput.empty()) {
    std::vector<std::string> classes;
    classes.reserve(release.unsatisfiable.size());
    for (const api::Coherence::Unsatisfiable& entry : release.unsatisfiable)
      classes.push_back(entry.entity.iri);
    const api::Ontology module = api::extractModule(reasoner.ontology(), classes, {}, budget);
    writeOutput(arguments.unsatisfiableOutput, [&](std::ostream& out) {
      writeRelease(module, arguments.unsatisfiableOutput, arguments, out);
    });
  }
  const bool coherent = release.unsatisfiable.empty() && release.emptyProperties.empty();
  const bool consistent = release.consistent != api::Answer::No;
  Report report = reportOf(std::move(release), {kDone, !consistent ? kConsistency.no
                                                       : coherent  ? "equivalent-classes"
                                                                   : "incoherent"});
  if (report.answer == api::Answer::No && consistent)
    report.failure = coherent ? "--equivalent-classes-allowed forbids some equivalent classes"
                              : "the ontology is incoherent; 'starframe explain --class' tells why";
  return report;
}

// The list is written as it is found, before the report.
Report starTypes(api::Reasoner& reasoner, const Arguments& arguments, const api::Budget& budget) {
  if (arguments.count)
    return reportOf(reasoner.countStarTypes(arguments.rays, budget, arguments.starTypes), {kDone, {}});
  api::Result result;
  writeOutput({}, [&](std::ostream& out) {
    StarTypePicture picture(out);
    std::uint64_t written = 0;
    const auto write = [&](const api::StarType& starType) {
      if (arguments.format == "dot") {
        picture.add(starType);
      } else {
        (arguments.format == "json" ? writeStarTypeJson : writeStarTypeText)(starType, out);
      }
      ++written;
      return out.good() && written < arguments.limit;
    };
    result = reasoner.listStarTypes(write, arguments.rays, budget, arguments.starTypes);
    if (arguments.format == "dot") picture.begin();
    if (written == 0 && result.answer == api::Answer::Yes && arguments.starTypes.core)
      arguments.loading.warn("no star-type has this core; 'starframe sat' tells whether it is satisfiable");
  });
  return reportOf(std::move(result), {kDone, {}});
}

void addClosure(api::Ontology& ontology, const std::string& pair, const std::string& origin) {
  const std::size_t cut = pair.find('=', pair.starts_with('<') ? pair.find('>') : 0);
  if (cut == std::string::npos || cut == 0 || cut + 1 == pair.size())
    throw api::InputError("expected CLOSURE=BASE, as in hasAncestor=hasParent");
  ontology.addClosure(pair.substr(0, cut), pair.substr(cut + 1), origin);
}

}  // namespace

void addFlagAxioms(api::Ontology& ontology, const Arguments& arguments) {
  const auto addEach = [&](const std::string& flag, const std::vector<std::string>& values, auto add) {
    for (const std::string& value : values) {
      const std::string origin = flag + value;
      try {
        std::invoke(add, ontology, value, origin);
      } catch (const api::InputError& error) {
        throw api::InputError(origin + ": " + error.what());
      }
    }
  };
  addEach("--closure ", arguments.closures, addClosure);
  addEach("--closed ", arguments.closed, &api::Ontology::addClosed);
  addEach("--acyclic ", arguments.acyclic, &api::Ontology::addAcyclic);
  addEach("--well-founded ", arguments.wellFounded, &api::Ontology::addWellFounded);
  if (arguments.asTransitive) ontology.readClosuresAsTransitive();
}

Report inspect(api::Ontology ontology, const Arguments& arguments, const api::Budget& budget) {
  if (arguments.command == Command::Info)
    return {api::Answer::Yes,
            kDone,
            {},
            arguments.reasoning.finite ? ontology.finiteSummary(budget) : ontology.summary(budget)};
  if (arguments.command == Command::Extract) ontology = extract(ontology, arguments, budget);
  return {api::Answer::Yes, kDone, {}, std::move(ontology)};
}

Report diff(const api::Ontology& earlier, api::Reasoner& reasoner, const Arguments& arguments,
            const api::Budget& budget) {
  api::Difference difference = reasoner.changesSince(earlier, arguments.format != "pairs", budget);
  const bool changed = !difference.gained.empty() || !difference.lost.empty();
  Report report = reportOf(std::move(difference), kNeedsConsistency);
  if (changed)
    report.failure =
        "the inferences have changed" +
        (report.reason.empty() ? "" : "; some list more axioms than they may need: " + report.reason);
  return report;
}

Report ask(api::Reasoner& reasoner, const Arguments& arguments, const api::Budget& budget) {
  switch (arguments.command) {
    case Command::Sat:
      return withProof((arguments.trace ? tracedTest : test)(reasoner, arguments, budget), reasoner,
                       arguments, budget);
    case Command::Entails:
      if (!arguments.proofOutput.empty()) return entailsWithProof(reasoner, arguments, budget);
      return (arguments.trace ? tracedTest : test)(reasoner, arguments, budget);
    case Command::Verify:
      return reportOf(reasoner.verify(api::Document::file(*arguments.document), budget),
                      {"valid", "invalid"});
    case Command::Classify:
      return reportOf(arguments.properties ? reasoner.classifyProperties(*arguments.properties, budget)
                                           : reasoner.classify(budget),
                      kNeedsConsistency);
    case Command::Query:
      return reportOf(reasoner.query(*arguments.className, arguments.query, budget), kNeedsConsistency);
    case Command::Facts:
      return reportOf(reasoner.facts(arguments.facts, budget), kNeedsConsistency);
    case Command::Reason:
      return reason(reasoner, arguments, budget);
    case Command::Realize:
      if (arguments.format == "pairs") return reportOf(reasoner.allTypes(budget), kNeedsConsistency);
      return arguments.className
                 ? reportOf(reasoner.instancesOf(*arguments.className, budget), kNeedsConsistency)
                 : reportOf(reasoner.realize(budget), kNeedsConsistency);
    case Command::Explain:
      return explain(reasoner, arguments, budget);
    case Command::Audit:
      return audit(reasoner, arguments, budget);
    case Command::Loops:
      return loops(reasoner, arguments, budget);
    case Command::StarTypes:
      return starTypes(reasoner, arguments, budget);
    default:
      return withProof(check(reasoner, arguments, budget), reasoner, arguments, budget);
  }
}

}  // namespace starframe::cli
