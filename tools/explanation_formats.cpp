// Justifications as indented text and as Markdown.
#include <algorithm>
#include <ostream>

#include "output.hpp"
#include "report.hpp"

namespace starframe::cli {
namespace {

// A long chain of axioms would otherwise run off the right of the page.
constexpr unsigned kDeepestIndent = 8;

std::string placeOf(const api::Statement& axiom) {
  return (axiom.file.empty() ? "(this reading)" : printable(axiom.file)) +
         (axiom.line > 0 ? ":" + std::to_string(axiom.line) : "");
}

std::string indentOf(const api::Statement& axiom) {
  return std::string(std::size_t{2} * std::min(axiom.depth, kDeepestIndent), ' ');
}

// Each step, and under it what it uses. `quote` keeps a text from being read as anything else.
template <class Quote>
std::string stepsOf(const api::Justification& justification, const std::string& indent,
                    const std::string& bullet, Quote quote) {
  if (!justification.stepsMissing.empty())
    return indent + "There are no steps: " + justification.stepsMissing + ".\n";
  std::string text;
  std::size_t number = 0;
  for (const api::ReasoningStep& step : justification.steps) {
    const std::string label = std::to_string(++number) + ". ";
    std::string below = indent;
    below.append(label.size(), ' ').append(bullet).append("by ");
    text += indent + label + quote(step.text) + '\n';
    for (const std::size_t earlier : step.earlier)
      text += below + "step " + std::to_string(earlier + 1) + '\n';
    for (const std::size_t axiom : step.axioms)
      text += below + quote(justification.axioms[axiom].readable) + '\n';
  }
  return text;
}

void writeMarkdown(const api::Justification& justification, std::ostream& out) {
  if (justification.axioms.empty()) out << "It needs no axiom.\n";
  out << markdownListing(justification.axioms, "- ");
  if (!justification.loop.empty()) out << "\nThis loop is not allowed:\n\n";
  for (std::size_t i = 0; i < justification.loop.size(); ++i)
    out << i + 1 << ". " << codeSpan(justification.loop[i]) << '\n';
  if (!justification.counts.empty()) out << "\nIn a finite model the numbers cannot work out:\n\n";
  for (const std::string& line : justification.counts) out << "- " << codeSpan(line) << '\n';
  if (const auto& unmet = justification.eventualities; !unmet.empty()) {
    out << (unmet.size() == 1 ? "\nThis eventuality can never be met:\n\n"
                              : "\nThese eventualities cannot all be met:\n\n");
    for (const std::string& eventuality : unmet) out << "- " << codeSpan(eventuality) << '\n';
  }
  if (!justification.minimal) out << "\nThese axioms suffice, but it is not known that each is needed.\n";
  if (const std::string steps = stepsOf(justification, "", "- ", codeSpan); !steps.empty())
    out << "\nStep by step:\n\n" << steps;
}

// Where there is only one justification, it would say nothing to mark all its axioms.
bool standsOut(const api::Statement& axiom, const std::vector<api::Statement>& axioms) {
  return axiom.shared == true &&
         std::ranges::any_of(axioms, [](const api::Statement& other) { return other.shared == false; });
}

std::string dependantsOf(const api::Explanation::RootCause& cause) {
  return cause.dependants.empty() ? ""
                                  : " of " + counted(cause.dependants.size(), "more class", "more classes");
}

std::string titleOf(const api::Repair& repair, std::size_t number) {
  return "Repair " + std::to_string(number) + " loses " + counted(repair.lost, "inference", "inferences") +
         ". Remove:";
}

// These two take an Explanation or one of its root causes.
template <class Reasons>
void writeReasons(const Reasons& reasons, const Arguments& arguments, std::ostream& out) {
  std::size_t number = 0;
  for (const api::Justification& justification : reasons.justifications) {
    if (arguments.format == "ofn") {
      out << justification.document;
      continue;
    }
    if (arguments.most > 1) out << "Justification " << ++number << ":\n";
    out << listing(justification, "  ");
  }
  for (std::size_t i = 0; i < reasons.repairs.size(); ++i)
    out << titleOf(reasons.repairs[i], i + 1) << '\n' << listing(reasons.repairs[i].axioms, "  ");
}

template <class Reasons>
void writeReasonsInMarkdown(const Reasons& reasons, const Arguments& arguments, const char* heading,
                            std::ostream& out) {
  std::size_t number = 0;
  for (const api::Justification& justification : reasons.justifications) {
    if (arguments.most > 1) out << '\n' << heading << " Justification " << ++number << '\n';
    out << '\n';
    writeMarkdown(justification, out);
  }
  for (std::size_t i = 0; i < reasons.repairs.size(); ++i)
    out << '\n'
        << titleOf(reasons.repairs[i], i + 1) << "\n\n"
        << markdownListing(reasons.repairs[i].axioms, "- ");
}

}  // namespace

// Nothing in a code span is markup, if its fence is longer than any run of backticks in it.
std::string codeSpan(std::string_view text) {
  const std::string shown = printable(text);
  std::string fence = "`";
  while (shown.find(fence) != std::string::npos) fence += '`';
  const std::string padding = fence.size() > 1 ? " " : "";
  return fence + padding + shown + padding + fence;
}

std::string listing(const std::vector<api::Statement>& axioms, const std::string& indent) {
  std::size_t width = 0;
  for (const api::Statement& axiom : axioms) width = std::max(width, placeOf(axiom).size());
  std::string text;
  for (const api::Statement& axiom : axioms) {
    std::string place = placeOf(axiom);
    place.resize(width + 2, ' ');
    text += indent + place + indentOf(axiom) + printable(axiom.readable) +
            (standsOut(axiom, axioms) ? "  (in every justification)\n" : "\n");
    if (!axiom.essence.empty())
      text += indent + std::string(place.size(), ' ') + indentOf(axiom) +
              "what matters: " + printable(axiom.essence) + "\n";
  }
  return text;
}

std::string listing(const api::Justification& justification, const std::string& indent) {
  std::string text = listing(justification.axioms, indent);
  if (justification.axioms.empty()) text += indent + "It needs no axiom.\n";
  if (!justification.loop.empty()) text += indent + "This loop is not allowed:\n";
  for (const std::string& step : justification.loop) text += indent + "  " + printable(step) + "\n";
  if (const auto& unmet = justification.eventualities; unmet.size() == 1) {
    text += indent + "This eventuality can never be met: " + printable(unmet[0]) + "\n";
  } else if (!unmet.empty()) {
    text += indent + "These eventualities cannot all be met:\n";
    for (const std::string& eventuality : unmet) text += indent + "  " + printable(eventuality) + "\n";
  }
  if (!justification.counts.empty()) text += indent + "In a finite model the numbers cannot work out:\n";
  for (const std::string& line : justification.counts) text += indent + "  " + printable(line) + "\n";
  if (!justification.minimal)
    text += indent + "These axioms suffice, but it is not known that each is needed.\n";
  const std::string steps =
      stepsOf(justification, indent, "  ", [](std::string_view words) { return printable(words); });
  return steps.empty() ? text : text + indent + "Step by step:\n" + steps;
}

std::string markdownListing(const std::vector<api::Statement>& axioms, const std::string& start) {
  std::string text;
  for (const api::Statement& axiom : axioms) {
    const std::string indent = indentOf(axiom);
    text += indent + start + codeSpan(axiom.readable) + " (" + codeSpan(placeOf(axiom)) + ")";
    if (standsOut(axiom, axioms)) text += ", in every justification";
    if (!axiom.essence.empty()) text += "; what matters is " + codeSpan(axiom.essence);
    text += '\n';
  }
  return text;
}

void writeExplanation(const api::Explanation& explanation, const Arguments& arguments, std::ostream& out) {
  writeReasons(explanation, arguments, out);
  for (const api::Explanation::RootCause& cause : explanation.causes) {
    if (arguments.format != "ofn")
      out << describe(cause.entity) << " is a root cause" << dependantsOf(cause) << '\n';
    writeReasons(cause, arguments, out);
  }
}

void writeMarkdown(const Report& report, const api::Explanation& explanation, const Arguments& arguments,
                   std::ostream& out) {
  const std::optional<std::string>& subject = arguments.className ? arguments.className
                                              : arguments.axiom   ? arguments.axiom
                                                                  : arguments.document;
  out << "## " << (subject ? codeSpan(*subject) : "The ontology") << ": " << report.verdict << '\n';
  if (arguments.reasoning.relaxation) out << "\nThis is the verdict on the relaxation.\n";
  if (!report.ignored.empty()) out << "\nUnsupported axioms were ignored.\n";
  writeReasonsInMarkdown(explanation, arguments, "###", out);
  for (const api::Explanation::RootCause& cause : explanation.causes) {
    out << "\n### " << codeSpan(describe(cause.entity)) << " is a root cause" << dependantsOf(cause) << '\n';
    writeReasonsInMarkdown(cause, arguments, "####", out);
  }
}

}  // namespace starframe::cli
