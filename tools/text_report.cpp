// Reports for people. A verdict is the first line, alone, so that scripts can read it too.
#include <algorithm>
#include <iomanip>
#include <ostream>

#include "output.hpp"
#include "report.hpp"
#include "terminal.hpp"

namespace starframe::cli {
namespace {

std::string counted(std::size_t count, const std::string& one, const std::string& many) {
  return std::to_string(count) + " " + (count == 1 ? one : many);
}

std::string listing(const std::vector<api::Statement>& axioms, const std::string& indent) {
  std::vector<std::string> places;
  std::size_t width = 0;
  for (const api::Statement& axiom : axioms) {
    places.push_back(axiom.file.empty() ? "(this reading)" : printable(axiom.file));
    if (axiom.line > 0) places.back() += ":" + std::to_string(axiom.line);
    width = std::max(width, places.back().size());
  }
  std::string text;
  for (std::size_t i = 0; i < axioms.size(); ++i) {
    places[i].resize(width + 2, ' ');
    text += indent + places[i] + printable(axioms[i].readable) + "\n";
  }
  return text;
}

std::string listing(const api::Justification& justification, const std::string& indent) {
  std::string text = listing(justification.axioms, indent);
  if (justification.axioms.empty()) text += indent + "It needs no axiom.\n";
  if (const auto& unmet = justification.eventualities; unmet.size() == 1) {
    text += indent + "This eventuality can never be met: " + printable(unmet[0]) + "\n";
  } else if (!unmet.empty()) {
    text += indent + "These eventualities cannot all be met:\n";
    for (const std::string& eventuality : unmet) text += indent + "  " + printable(eventuality) + "\n";
  }
  if (!justification.minimal)
    text += indent + "These axioms suffice, but it is not known that each is needed.\n";
  return text;
}

struct TextWriter {
  const Arguments& arguments;
  std::ostream& out;

  void operator()(std::monostate) const {}
  void operator()(const api::Consistency&) const {}
  void operator()(const api::Ontology& ontology) const {
    if (arguments.command == Command::Convert && !arguments.syntax && !arguments.keepImports)
      return ontology.write(out);
    const api::Syntax syntax = arguments.syntax.value_or(api::Syntax::Functional);
    ontology.write(out, {syntax, arguments.keepImports});
  }
  void operator()(const api::Hierarchy& hierarchy) const {
    if (hierarchy.answer == api::Answer::Yes) writeHierarchy(hierarchy, arguments.format, out);
  }
  void operator()(const api::Entailment& entailment) const { out << listing(entailment.failed, "  "); }
  void operator()(const api::Verification& verification) const {
    if (!verification.fault.empty()) out << printable(verification.fault, true) << '\n';
  }

  void operator()(const api::StarTypeCount& found) const {
    if (found.answer == api::Answer::Yes) out << found.count << '\n';
  }

  void operator()(const api::Coherence& coherence) const {
    for (const auto& [entity, causes] : coherence.unsatisfiable) {
      out << "  " << describe(entity)
          << (causes.empty() ? " is a root cause" : " depends on " + describe(causes, ", ")) << '\n';
    }
  }

  void operator()(const api::Realization& realization) const {
    for (const auto& [individual, classes] : realization.individuals) {
      if (arguments.format == "pairs") {
        for (const api::Entity& type : classes) out << individual.iri << ' ' << type.iri << '\n';
      } else {
        out << describe(individual) << " is a " << describe(classes, ", ") << '\n';
      }
    }
  }

  void operator()(const api::Instances& instances) const {
    for (const api::Entity& individual : instances.individuals) out << describe(individual) << '\n';
  }

  void operator()(const api::Explanation& explanation) const {
    std::size_t number = 0;
    for (const api::Justification& justification : explanation.justifications) {
      if (arguments.format == "ofn") {
        out << justification.document;
        continue;
      }
      if (arguments.most > 1) out << "Justification " << ++number << ":\n";
      out << listing(justification, "  ");
    }
  }

  void operator()(const api::Audit& audit) const {
    if (audit.answer == api::Answer::Yes && audit.readings.empty())
      out << "No transitive property has a subproperty.\n";
    for (const api::Audit::Reading& reading : audit.readings) {
      out << describe(reading.property) << " as the closure of " << describe(reading.base) << ": ";
      if (!reading.obstacles.empty()) {
        out << "cannot be so read\n" << describe(reading.obstacles, "  ");
      } else if (reading.changes.empty()) {
        out << (reading.reason.empty() ? "no change" : "unknown (" + reading.reason + ")") << '\n';
      } else {
        out << counted(reading.changes.size(), "change", "changes") << '\n';
      }
      for (const api::Audit::Change& change : reading.changes) write(change);
    }
    for (const api::Audit::Loop& loop : audit.loops) {
      out << "Loop of " << describe(loop.property) << " through " << describe(loop.members, ", ") << '\n'
          << listing(loop.edges, "  ");
    }
  }

  void write(const api::Audit::Change& change) const {
    if (change.classes.empty()) {
      out << "  The ontology becomes inconsistent.\n";
    } else {
      out << "  " << describe(change.classes[0]) << " becomes "
          << (change.classes.size() == 1 ? "unsatisfiable" : "a subclass of " + describe(change.classes[1]))
          << ".\n";
    }
    if (change.justification) out << listing(*change.justification, "    ");
  }

  void operator()(const api::Summary& summary) const {
    const auto row = [&](const std::string& name, const auto& value) {
      out << std::left << std::setw(34) << name << value << '\n';
    };
    if (!summary.iri.empty()) row("ontology", printable(summary.iri));
    row("classes", summary.entities.at("Class"));
    row("object properties", summary.entities.at("ObjectProperty"));
    row("data properties", summary.entities.at("DataProperty"));
    row("named individuals", summary.entities.at("NamedIndividual"));
    std::size_t total = 0;
    for (const auto& [kind, count] : summary.axioms) total += count;
    row("logical axioms", total);
    for (const auto& [kind, count] : summary.axioms) row("  " + kind, count);
    row("expressivity", summary.expressivity);
    if (summary.closures.empty()) row("closures", "none");
    for (const std::string& closure : summary.closures)
      row(&closure == summary.closures.data() ? "closures" : "", printable(closure));
    row("eventualities", summary.eventualities ? "yes" : "no");
    row("engine", summary.engine);
    row("verdict guaranteed",
        summary.guaranteed ? "yes"
                           : "no: an eventuality meets nominals, inverses and counting, or keys, or a union");
    if (!summary.unsupported.empty())
      out << "Outside the logic, so that reasoning needs --ignore-unsupported:\n"
          << describe(summary.unsupported, "  ");
  }
};

}  // namespace

std::string describe(const api::Entity& entity) {
  const std::string_view iri = entity.iri;
  const bool plain = entity.label.empty() || iri.substr(iri.find_last_of("#/") + 1) == entity.label;
  return printable(plain ? entity.name : entity.name + " '" + entity.label + "'");
}

std::string describe(const std::vector<api::Entity>& entities, std::string_view separator) {
  std::string text;
  for (const api::Entity& entity : entities) (text += text.empty() ? "" : separator) += describe(entity);
  return text;
}

std::string describe(const std::vector<api::Unsupported>& unsupported, const std::string& indent) {
  std::string text;
  for (const auto& [cause, axioms] : unsupported)
    text += indent + printable(cause) + "\n" + listing(axioms, indent + "  ");
  return text;
}

void writeStarTypeText(const api::StarType& starType, std::ostream& out) {
  const auto set = [](const std::vector<std::string>& members) {
    std::string text = "{";
    for (const std::string& member : members) (text += &member == members.data() ? "" : ", ") += member;
    return printable(text) + "}";
  };
  out << set(starType.core);
  for (const auto& [count, roles, label] : starType.rays)
    out << " | " << count << " × " << set(roles) << " → " << set(label);
  out << '\n';
}

void writeText(const Report& report, const Arguments& arguments, std::ostream& out) {
  const bool isDocument = arguments.format == "ofn" && report.answer == api::Answer::Yes;
  if (report.verdict != kDone && !isDocument) {
    out << (arguments.output.empty() && arguments.command != Command::Explain
                ? coloured(report.verdict, report.answer)
                : report.verdict)
        << '\n';
    if (arguments.reasoning.relaxation)
      out << "This is the verdict on the relaxation, in which an eventuality may be put off for ever.\n";
    if (!report.ignored.empty() && report.answer != api::Answer::Unknown)
      out << "Unsupported axioms were ignored: this verdict covers the rest only.\n";
  }
  std::visit(TextWriter{arguments, out}, report.details);
  for (const auto& [subject, candidate] : report.open)
    out << "open: " << describe(subject) << " in " << (candidate ? describe(*candidate) : "any class")
        << '\n';
}

}  // namespace starframe::cli
