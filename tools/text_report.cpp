// Reports for people. A verdict is the first line, alone, so that scripts can read it too.
#include <algorithm>
#include <iomanip>
#include <ostream>
#include <sstream>

#include "output.hpp"
#include "report.hpp"
#include "terminal.hpp"

namespace starframe::cli {
namespace {

// JSON has them all.
constexpr std::size_t kMostNamesListed = 6;

struct TextWriter {
  const Arguments& arguments;
  std::ostream& out;

  void operator()(std::monostate) const {}
  void operator()(const api::Consistency&) const {}
  void operator()(const api::Ontology& ontology) const {
    if (arguments.command == Command::Extract)
      return writeRelease(ontology, arguments.output, arguments, out);
    if (!arguments.syntax && !arguments.keepImports) return ontology.write(out);
    const api::Syntax syntax = arguments.syntax.value_or(api::Syntax::Functional);
    ontology.write(out, {syntax, arguments.keepImports});
  }
  void operator()(const api::Hierarchy& hierarchy) const {
    if (hierarchy.answer == api::Answer::Yes) writeHierarchy(hierarchy, arguments, out);
  }
  void operator()(const api::Matches& matches) const { writeMatches(matches, arguments, out); }
  void operator()(const api::Facts& facts) const { writeFacts(facts, arguments, out); }
  void operator()(const api::Explanation& explanation) const {
    writeExplanation(explanation, arguments, out);
  }
  void operator()(const api::Audit& audit) const { writeAudit(audit, out); }
  void operator()(const api::Loops& loops) const { writeLoops(loops, arguments, out); }
  void operator()(const api::Difference& difference) const { writeDifference(difference, arguments, out); }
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

  void operator()(const api::Release& release) const {
    if (release.ontology) writeRelease(*release.ontology, arguments.output, arguments, out);
    (*this)(api::Coherence{{}, {}, release.unsatisfiable});
    for (const api::Entity& property : release.emptyProperties)
      out << "  " << describe(property) << " can have no edge\n";
    for (const std::vector<api::Entity>& group : release.equivalences)
      out << "  " << describe(group, " = ") << '\n';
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
    row("verdict guaranteed", summary.guaranteed ? "yes" : "no: " + summary.caveat);
    if (!summary.unsupported.empty())
      out << "Outside the logic, so that reasoning needs --ignore-unsupported:\n"
          << describe(summary.unsupported, "  ");
  }
};

}  // namespace

std::string counted(std::size_t count, const std::string& one, const std::string& many) {
  return std::to_string(count) + " " + (count == 1 ? one : many);
}

std::string shortList(std::vector<api::Entity> entities) {
  const std::size_t count = entities.size();
  if (count <= kMostNamesListed + 1) return describe(entities, ", ");
  entities.resize(kMostNamesListed);
  return describe(entities, ", ") + " and " + std::to_string(count - kMostNamesListed) + " more";
}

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
  std::string_view last;
  for (const auto& [cause, axioms] : unsupported) {
    if (cause != last) text += indent + printable(cause) + '\n';
    text += listing(axioms, indent + "  ");
    last = cause;
  }
  return text;
}

bool holdsOfTheWhole(const Report& report) {
  return report.verdict == "inconsistent" || report.verdict == "unsatisfiable" ||
         report.verdict == "incoherent" || report.verdict == "entailed";
}

void writeRelease(const api::Ontology& ontology, const std::string& path, const Arguments& arguments,
                  std::ostream& out) {
  const std::optional<api::Syntax> syntax = arguments.syntax ? arguments.syntax : api::syntaxOfPath(path);
  ontology.write(out, {syntax.value_or(api::Syntax::Functional), true});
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
  if (const auto* explanation = std::get_if<api::Explanation>(&report.details);
      explanation != nullptr && arguments.format == "markdown")
    return writeMarkdown(report, *explanation, arguments, out);
  const bool isDocument = arguments.format == "ofn" && report.answer == api::Answer::Yes;
  if (report.verdict != kDone && !isDocument) {
    out << (arguments.output.empty() && arguments.command != Command::Explain
                ? coloured(report.verdict, report.answer)
                : report.verdict)
        << '\n';
    if (arguments.reasoning.relaxation)
      out << "This is the verdict on the relaxation, in which an eventuality may be put off for ever.\n";
    if (!report.ignored.empty() && report.answer != api::Answer::Unknown)
      out << (arguments.elProfile ? "Axioms outside OWL 2 EL" : "Unsupported axioms")
          << " were ignored: this verdict "
          << (holdsOfTheWhole(report) ? "holds for the whole ontology all the same" : "covers the rest only")
          << ".\n";
  }
  std::visit(TextWriter{arguments, out}, report.details);
  for (const std::string& line : report.trace) out << printable(line) << '\n';
  if (report.model && arguments.counterexample) {
    std::ostringstream words;
    report.model->writeText(words);
    out << (arguments.command == Command::Sat ? "Example:\n" : "Counterexample:\n");
    std::istringstream lines(words.str());
    for (std::string line; std::getline(lines, line);) out << "  " << printable(line) << '\n';
  }
  for (const auto& [subject, candidate] : report.open)
    out << "open: " << describe(subject) << " in "
        << (candidate              ? describe(*candidate)
            : arguments.properties ? "any property"
                                   : "any class")
        << '\n';
}

}  // namespace starframe::cli
