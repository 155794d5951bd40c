#include "syntax/violation.hpp"

#include <algorithm>
#include <set>

#include "support/text.hpp"
#include "syntax/print.hpp"
#include "syntax/tuning.hpp"

namespace starframe {
namespace {

// A cause, an axiom that has it, and one that explains why.
constexpr std::size_t kLinesOfCause = 3;

// Violations whose causes differ only in names and values.
struct CauseGroup {
  std::string cause;  // of the first
  const Violation* first;
  std::set<std::size_t> culprits;
};

// A reader that could not map a triple has given its reason in the last string of the quotation.
std::string causeOf(const Ontology& ontology, const Violation& violation) {
  if (violation.culprits.empty()) return violation.cause;
  const Term axiom = ontology.axioms[violation.culprits[0]].term;
  const std::string_view text = ontology.terms->text(axiom);
  if (!text.starts_with("UnmappedTriple(") || !text.ends_with("\")")) return violation.cause;
  const std::size_t open = text.rfind(" \"");
  if (open == std::string_view::npos || open + 4 > text.size()) return violation.cause;
  return violation.cause + ": " + std::string(text.substr(open + 2, text.size() - open - 4));
}

// The words of a cause that are no names, numbers or quotations. A misspelt word is a cause of its own.
std::string patternOf(std::string_view cause) {
  if (cause.find("did you mean") != std::string_view::npos) return std::string(cause);
  std::string pattern;
  char quote = '\0';
  for (std::size_t start = 0, end = 0; start < cause.size(); start = end + 1) {
    end = std::min(cause.find(' ', start), cause.size());
    const std::string_view word = cause.substr(start, end - start);
    const bool opens = quote == '\0' && (word.starts_with('"') || word.starts_with('\''));
    if (opens) quote = word[0];
    const bool isName = !word.empty() && (word.find(':') < word.size() - 1 || isDigit(word[0]));
    if (quote == '\0' && !isName) (pattern += word) += ' ';
    if (quote != '\0' && word.find(quote, opens ? 1 : 0) != std::string_view::npos) quote = '\0';
  }
  return pattern;
}

std::vector<CauseGroup> groupByCause(const Ontology& ontology, const std::vector<Violation>& violations) {
  std::vector<CauseGroup> groups;
  TextMap<std::size_t> positions;
  for (const Violation& violation : violations) {
    std::string cause = causeOf(ontology, violation);
    const std::size_t position = positions.emplace(patternOf(cause), groups.size()).first->second;
    if (position == groups.size()) groups.push_back({std::move(cause), &violation, {}});
    groups[position].culprits.insert(violation.culprits.begin(), violation.culprits.end());
  }
  std::ranges::stable_sort(groups, std::greater(),
                           [](const CauseGroup& group) { return group.culprits.size(); });
  return groups;
}

std::string countOfAxioms(std::size_t count) {
  return std::to_string(count) + (count == 1 ? " axiom" : " axioms");
}

// Where not all axioms fit, one culprit comes first, and then what explains it.
std::string describeGroup(const Ontology& ontology, const CauseGroup& group, std::size_t lines) {
  const Violation& first = *group.first;
  const std::string place =
      first.culprits.empty() ? "" : printLocation(ontology, ontology.axioms[first.culprits[0]].location);
  std::string text = onOneLine(place.empty() ? group.cause : place + ": " + group.cause);
  if (group.culprits.size() > 1) text += " (" + countOfAxioms(group.culprits.size()) + " have such a cause)";
  std::vector<std::size_t> shown = first.culprits;
  shown.resize(std::min(shown.size(),
                        std::max<std::size_t>(1, lines - 1 - std::min(lines - 1, first.context.size()))));
  shown.insert(shown.end(), first.context.begin(), first.context.end());
  shown.resize(std::min(shown.size(), lines - 1));
  for (const std::size_t axiom : shown) text += "\n  " + quote(ontology, ontology.axioms[axiom]);
  return text + '\n';
}

std::string describeViolations(const Ontology& ontology, const std::vector<Violation>& violations) {
  const std::vector<CauseGroup> groups = groupByCause(ontology, violations);
  const std::size_t room = tuning::violation::kMostRefusalLines - 2;
  const std::size_t described = std::min(groups.size(), room / kLinesOfCause);
  std::string text;
  std::set<std::size_t> culprits;
  for (std::size_t i = 0; i < groups.size(); ++i) {
    if (i < described) text += describeGroup(ontology, groups[i], room / described);
    culprits.insert(groups[i].culprits.begin(), groups[i].culprits.end());
  }
  if (groups.size() > described)
    text += "and " + std::to_string(groups.size() - described) + " more cause(s)\n";
  return text + "To go on without " +
         (culprits.size() == 1 ? "this axiom" : "these " + countOfAxioms(culprits.size())) +
         ", use --ignore-unsupported, which lists what it drops.";
}

}  // namespace

OutsideLogic::OutsideLogic(const Ontology& ontology, std::vector<Violation> violations)
    : InputError(describeViolations(ontology, violations)),
      violations_(std::make_shared<const std::vector<Violation>>(std::move(violations))) {}

}  // namespace starframe
