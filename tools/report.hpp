// What a command found, and the forms in which it is written.
#pragma once

#include <iosfwd>
#include <variant>

#include "arguments.hpp"

namespace starframe::cli {

struct Report {
  api::Answer answer = api::Answer::Unknown;
  std::string_view verdict = "unknown";  // "done" for a command whose result is not one word
  std::string reason;                    // why it is unknown, or may be incomplete
  std::variant<std::monostate, api::Consistency, api::Coherence, api::Entailment, api::Verification,
               api::Hierarchy, api::Realization, api::Instances, api::Explanation, api::Audit,
               api::StarTypeCount, api::Summary, api::Ontology, api::Matches, api::Facts, api::Release,
               api::Loops, api::Difference>
      details;
  std::vector<api::OpenQuestion> open;
  std::vector<api::Unsupported> ignored;
  std::map<std::string, std::uint64_t> statistics;
  std::optional<api::Model> model;
  std::optional<api::ProofResult> proof;  // if one was asked for, and the verdict is of the kind that has one
  std::vector<std::string> trace;
  std::string failure;  // why the exit status is 1, if the verdict does not say
  api::Stop stop = api::Stop::None;
  std::string method;
  bool checked = false;
};

inline constexpr std::string_view kDone = "done";

// Whether further axioms, such as those that were ignored, would leave the verdict as it is.
bool holdsOfTheWhole(const Report& report);

// Every format but JSON.
void writeText(const Report& report, const Arguments& arguments, std::ostream& out);
void writeJson(const Report& report, const Arguments& arguments, std::ostream& out);
// One line for each star-type of a stream.
void writeStarTypeText(const api::StarType& starType, std::ostream& out);
void writeStarTypeJson(const api::StarType& starType, std::ostream& out);
// As a tree, in functional syntax, or as pairs.
void writeHierarchy(const api::Hierarchy& hierarchy, const Arguments& arguments, std::ostream& out);
void writeMatches(const api::Matches& matches, const Arguments& arguments, std::ostream& out);
void writeFacts(const api::Facts& facts, const Arguments& arguments, std::ostream& out);
void writeExplanation(const api::Explanation& explanation, const Arguments& arguments, std::ostream& out);
void writeMarkdown(const Report& report, const api::Explanation& explanation, const Arguments& arguments,
                   std::ostream& out);
void writeAudit(const api::Audit& audit, std::ostream& out);
void writeLoops(const api::Loops& loops, const Arguments& arguments, std::ostream& out);
void writeDifference(const api::Difference& difference, const Arguments& arguments, std::ostream& out);
// In the syntax of --to, or else in that of the path's extension.
void writeRelease(const api::Ontology& ontology, const std::string& path, const Arguments& arguments,
                  std::ostream& out);

// A line for each axiom, with its place, after `indent`.
std::string listing(const std::vector<api::Statement>& axioms, const std::string& indent);
std::string listing(const api::Justification& justification, const std::string& indent);
// The same as the items of a Markdown list.
std::string markdownListing(const std::vector<api::Statement>& axioms, const std::string& start);
// Markdown in which nothing of the text is markup.
std::string codeSpan(std::string_view text);
// "1 loop", or "2 loops".
std::string counted(std::size_t count, const std::string& one, const std::string& many);
// The first few, and how many more there are.
std::string shortList(std::vector<api::Entity> entities);

// The name, and the label if that says more.
std::string describe(const api::Entity& entity);
std::string describe(const std::vector<api::Entity>& entities, std::string_view separator);
// Each cause with its axioms, after `indent`.
std::string describe(const std::vector<api::Unsupported>& unsupported, const std::string& indent);

}  // namespace starframe::cli
