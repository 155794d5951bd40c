// Reports for programs, as docs/commands.md describes them. Fields may be added; anything else needs a new
// version number.
#include <array>
#include <nlohmann/json.hpp>
#include <ostream>
#include <sstream>

#include "report.hpp"

namespace starframe::cli {
namespace {

using Json = nlohmann::ordered_json;
constexpr int kJsonVersion = 1;

struct JsonWriter {
  const Arguments& arguments;
  Json& root;

  template <class Item>
  static Json of(const std::vector<Item>& items) {
    Json array = Json::array();
    for (const Item& item : items) array.push_back(of(item));
    return array;
  }
  static Json of(const api::Entity& entity) {
    Json json{{"iri", entity.iri}};
    if (entity.iri.empty() || entity.inverse) json["expression"] = entity.name;
    if (!entity.label.empty()) json["label"] = entity.label;
    return json;
  }
  static Json of(const api::Statement& statement) {
    Json json{{"functional", statement.functional}, {"readable", statement.readable}};
    if (!statement.file.empty()) json["file"] = statement.file;
    if (statement.line > 0) json["line"] = statement.line;
    if (statement.depth > 0) json["depth"] = statement.depth;
    if (!statement.essence.empty()) json["essence"] = statement.essence;
    if (statement.shared) json["shared"] = *statement.shared;
    return json;
  }
  static Json of(const api::Unsupported& unsupported) {
    return {{"cause", unsupported.cause}, {"axioms", of(unsupported.axioms)}};
  }
  static Json of(const api::OpenQuestion& question) {
    return {{"subject", of(question.subject)},
            {"class", question.candidate ? of(*question.candidate) : Json()}};
  }
  static Json of(const api::Hierarchy::Node& node) {
    return {{"classes", of(node.classes)}, {"parents", node.parents}};
  }
  static Json of(const api::Realization::Entry& entry) {
    return {{"individual", of(entry.individual)}, {"classes", of(entry.classes)}};
  }
  static Json of(const api::Coherence::Unsatisfiable& entry) {
    return {{"class", of(entry.entity)}, {"root", entry.causes.empty()}, {"causes", of(entry.causes)}};
  }
  static Json of(const api::ReasoningStep& step) {
    return {{"text", step.text}, {"earlier", step.earlier}, {"axioms", step.axioms}};
  }
  static Json of(const api::Justification& justification) {
    Json json{{"axioms", of(justification.axioms)},
              {"minimal", justification.minimal},
              {"eventualities", justification.eventualities},
              {"counts", justification.counts},
              {"loop", justification.loop}};
    if (!justification.steps.empty()) json["steps"] = of(justification.steps);
    if (!justification.stepsMissing.empty()) json["stepsMissing"] = justification.stepsMissing;
    return json;
  }
  static Json of(const api::Repair& repair) { return {{"axioms", of(repair.axioms)}, {"lost", repair.lost}}; }
  static Json of(const api::Explanation::RootCause& cause) {
    return {{"class", of(cause.entity)},
            {"dependants", of(cause.dependants)},
            {"justifications", of(cause.justifications)},
            {"repairs", of(cause.repairs)}};
  }
  static Json of(const api::Loops::Loop& loop) {
    return {{"property", of(loop.property)}, {"members", of(loop.members)},
            {"axioms", of(loop.axioms)},     {"kind", loop.ofClasses ? "classes" : "individuals"},
            {"idiom", loop.idiom},           {"allowed", loop.allowed}};
  }
  static Json of(const api::Difference::Change& change) {
    constexpr std::array kKinds{"inconsistent", "unsatisfiable", "subsumption", "membership"};
    return {{"kind", kKinds[static_cast<std::size_t>(change.kind)]},
            {"entities", of(change.entities)},
            {"added", of(change.added)},
            {"removed", of(change.removed)}};
  }
  static Json of(const api::Audit::Change& change) {
    using enum api::Audit::Change::Kind;
    Json json{{"kind", change.kind == Inconsistent    ? "inconsistent"
                       : change.kind == Unsatisfiable ? "unsatisfiable"
                                                      : "subsumption"},
              {"classes", of(change.classes)}};
    if (change.justification) json["justification"] = of(*change.justification);
    return json;
  }
  static Json of(const api::Audit::Reading& reading) {
    Json json{{"property", of(reading.property)},
              {"base", of(reading.base)},
              {"obstacles", of(reading.obstacles)},
              {"changes", of(reading.changes)}};
    if (!reading.closed.empty()) json["closed"] = of(reading.closed);
    if (!reading.reason.empty()) json["reason"] = reading.reason;
    return json;
  }
  static Json of(const api::Audit::Loop& loop) {
    return {{"property", of(loop.property)}, {"members", of(loop.members)}, {"edges", of(loop.edges)}};
  }
  static Json of(const api::Facts& facts, const std::vector<api::Facts::Fact>& list) {
    Json array = Json::array();
    for (const auto& [kind, subject, position, object] : list) {
      const api::Entity& property = facts.properties[position];
      Json& json = array.emplace_back(Json{{"subject", facts.individuals[subject].iri}});
      const bool named = !property.iri.empty() && !property.inverse;
      json[named ? "property" : "path"] = named ? property.iri : property.name;
      if (kind != api::Facts::Kind::Data) {
        json["object"] = facts.individuals[object].iri;
        continue;
      }
      const api::Literal& literal = facts.literals[object];
      json.update({{"value", literal.lexical}, {"datatype", literal.datatype}});
      if (!literal.language.empty()) json["language"] = literal.language;
    }
    return array;
  }

  void operator()(std::monostate) const {}
  void operator()(const api::Ontology&) const {}
  void operator()(const api::Consistency& consistency) const {
    if (!consistency.engine.empty()) root["engine"] = consistency.engine;
  }
  void operator()(const api::Coherence& coherence) const {
    root["unsatisfiable"] = of(coherence.unsatisfiable);
  }
  void operator()(const api::Entailment& entailment) const {
    if (entailment.answer == api::Answer::No) root["failed"] = of(entailment.failed);
  }
  void operator()(const api::Verification& verification) const {
    if (verification.answer == api::Answer::No) root["fault"] = verification.fault;
  }
  void operator()(const api::Hierarchy& hierarchy) const {
    if (hierarchy.answer == api::Answer::Yes) root["nodes"] = of(hierarchy.nodes);
  }
  void operator()(const api::Realization& realization) const {
    if (realization.answer == api::Answer::Yes) root["individuals"] = of(realization.individuals);
  }
  void operator()(const api::Instances& instances) const {
    if (instances.answer == api::Answer::Yes) root["instances"] = of(instances.individuals);
  }
  void operator()(const api::Explanation& explanation) const {
    root["justifications"] = of(explanation.justifications);
    if (arguments.repairs) root["repairs"] = of(explanation.repairs);
    if (!explanation.causes.empty()) root["causes"] = of(explanation.causes);
  }
  void operator()(const api::Loops& loops) const {
    root.update({{"properties", of(loops.properties)}, {"loops", of(loops.loops)}});
    root["complete"] = loops.answer == api::Answer::Yes;
  }
  void operator()(const api::Difference& difference) const {
    if (difference.answer == api::Answer::Yes)
      root.update({{"gained", of(difference.gained)}, {"lost", of(difference.lost)}});
  }
  void operator()(const api::StarTypeCount& found) const {
    if (found.answer == api::Answer::Yes) root["count"] = found.count;
  }
  void operator()(const api::Audit& audit) const {
    root["readings"] = of(audit.readings);
    root["loops"] = of(audit.loops);
    root["unchecked"] = of(audit.unchecked);
  }
  void operator()(const api::Matches& matches) const {
    if (matches.answer == api::Answer::No || matches.satisfiable == api::Answer::Unknown) return;
    root["satisfiable"] = matches.satisfiable == api::Answer::Yes;
    if (arguments.query.equivalents) root["equivalents"] = of(matches.equivalents);
    if (arguments.query.superclasses) root["superclasses"] = of(matches.superclasses);
    if (arguments.query.subclasses) root["subclasses"] = of(matches.subclasses);
    if (arguments.query.instances) root["instances"] = of(matches.instances);
  }
  void operator()(const api::Facts& facts) const {
    if (facts.answer == api::Answer::No) return;
    root["facts"] = of(facts, facts.facts);
    if (facts.answer == api::Answer::Yes) return;
    root["open"] = of(facts, facts.open);
    root["complete"] = facts.complete;
  }
  void operator()(const api::Release& release) const {
    if (release.answer == api::Answer::Yes)
      root.update({{"added", of(release.added)},
                   {"removed", of(release.removed)},
                   {"withheld", of(release.withheld)}});
    if (release.answer != api::Answer::No) return;
    root.update({{"unsatisfiable", of(release.unsatisfiable)},
                 {"empty", of(release.emptyProperties)},
                 {"equivalences", of(release.equivalences)}});
  }
  void operator()(const api::Summary& summary) const {
    root.update({{"iri", summary.iri},
                 {"entities", summary.entities},
                 {"axioms", summary.axioms},
                 {"expressivity", summary.expressivity},
                 {"closures", summary.closures},
                 {"eventualities", summary.eventualities},
                 {"engine", summary.engine},
                 {"guaranteed", summary.guaranteed},
                 {"unsupported", of(summary.unsupported)}});
    if (!summary.caveat.empty()) root["caveat"] = summary.caveat;
  }
};

void writeJsonLine(const Json& json, std::ostream& out) {
  out << json.dump(-1, ' ', false, Json::error_handler_t::replace) << '\n';
}

}  // namespace

void writeStarTypeJson(const api::StarType& starType, std::ostream& out) {
  Json rays = Json::array();
  for (const auto& [count, roles, label] : starType.rays)
    rays.push_back({{"count", count}, {"roles", roles}, {"label", label}});
  writeJsonLine({{"core", starType.core}, {"rays", rays}}, out);
}

void writeJson(const Report& report, const Arguments& arguments, std::ostream& out) {
  Json root{{"version", kJsonVersion}, {"command", arguments.commandName}, {"result", report.verdict}};
  if (!report.reason.empty()) root["reason"] = report.reason;
  constexpr std::array kStops{"", "timeout", "memory", "interrupted", "effort", "limit", "incomplete"};
  if (report.stop != api::Stop::None) root["stop"] = kStops[static_cast<std::size_t>(report.stop)];
  if (!report.method.empty()) root.update({{"method", report.method}, {"checked", report.checked}});
  if (arguments.reasoning.finite) root["finite"] = true;
  if (arguments.reasoning.relaxation) root["relaxation"] = true;
  if (!report.ignored.empty()) root["ignored"] = JsonWriter::of(report.ignored);
  std::visit(JsonWriter{arguments, root}, report.details);
  if (arguments.trace) root["trace"] = report.trace;
  if (const auto& proof = report.proof) {
    root["proof"] =
        proof->text ? Json{{"file", arguments.proofOutput}, {"steps", proof->steps}, {"holes", proof->holes}}
                    : Json{{"missing", proof->missing}};
  }
  if (report.model && arguments.counterexample) {
    std::ostringstream words;
    report.model->writeText(words);
    root["example"] = words.str();
  }
  if (!report.open.empty()) root["open"] = JsonWriter::of(report.open);
  if (arguments.stats) root["statistics"] = report.statistics;
  writeJsonLine(root, out);
}

}  // namespace starframe::cli
