// Loops as text and as a picture, and the difference between two versions as text, Markdown and pairs.
#include <map>
#include <ostream>

#include "output.hpp"
#include "report.hpp"

namespace starframe::cli {
namespace {

using Change = api::Difference::Change;

std::string inWords(const api::Entity& entity) {
  return entity.label.empty() ? entity.name : (entity.inverse ? "inverse " : "") + entity.label;
}

// Each loop has nodes of its own, and its members are filled.
void drawLoop(const api::Loops::Loop& loop, std::size_t number, std::ostream& out) {
  out << "  subgraph cluster_" << number << " {\n    label=\"" << dotText("Loop of " + inWords(loop.property))
      << "\";\n";
  std::map<std::string, std::string> nodes;
  const auto nodeOf = [&](const api::Entity& entity, const char* style) {
    std::string& node = nodes[entity.iri];
    if (!node.empty()) return node;
    node = "n" + std::to_string(number) + "_" + std::to_string(nodes.size());
    out << "    " << node << " [label=\"" << dotText(inWords(entity)) << '"' << style << "];\n";
    return node;
  };
  for (const api::Entity& member : loop.members) nodeOf(member, ", style=filled");
  for (const auto& [from, property, to] : loop.arrows) {
    const std::string tail = nodeOf(from, "");
    const std::string head = nodeOf(to, "");
    out << "    " << tail << " -> " << head << " [label=\"" << dotText(property ? inWords(*property) : "is a")
        << '"' << (property ? "" : ", style=dashed") << "];\n";
  }
  out << "  }\n";
}

// `name` gives the words for an entity.
template <class Name>
std::string sentenceOn(const Change& change, bool gained, Name name) {
  switch (change.kind) {
    case Change::Kind::Inconsistent:
      return gained ? "The ontology is inconsistent" : "The ontology is no longer inconsistent";
    case Change::Kind::Unsatisfiable:
      return name(change.entities[0]) + (gained ? " is unsatisfiable" : " is no longer unsatisfiable");
    default:
      return name(change.entities[0]) +
             (change.kind == Change::Kind::Subsumption ? " SubClassOf " : " Type ") +
             name(change.entities[1]);
  }
}

std::string summaryOf(const api::Difference& difference) {
  if (difference.gained.empty() && difference.lost.empty()) return "No inference has changed.";
  return counted(difference.gained.size(), "inference", "inferences") + " gained and " +
         std::to_string(difference.lost.size()) + " lost, besides those that follow from them.";
}

void writeChanges(const std::vector<Change>& changes, bool gained, std::ostream& out) {
  for (const Change& change : changes) {
    out << (gained ? "+ " : "- ")
        << sentenceOn(change, gained, [](const api::Entity& entity) { return describe(entity); }) << '\n'
        << listing(change.added, "    added    ") << listing(change.removed, "    removed  ");
  }
}

void writeChangesInMarkdown(const std::vector<Change>& changes, bool gained, std::ostream& out) {
  std::string_view open;
  for (const Change& change : changes) {
    const bool fault = change.kind <= Change::Kind::Unsatisfiable;
    const std::string_view heading = gained ? (fault ? "Broken" : "Gained") : (fault ? "Mended" : "Lost");
    if (heading != open) out << "\n### " << heading << "\n\n";
    open = heading;
    out << "- "
        << sentenceOn(change, gained, [](const api::Entity& entity) { return codeSpan(describe(entity)); })
        << '\n'
        << markdownListing(change.added, "  - added ") << markdownListing(change.removed, "  - removed ");
  }
}

}  // namespace

void writeLoops(const api::Loops& loops, const Arguments& arguments, std::ostream& out) {
  if (loops.answer == api::Answer::No || (loops.answer == api::Answer::Unknown && loops.loops.empty()))
    return;
  const bool picture = arguments.format == "dot";
  if (picture) out << "digraph loops {\n  node [shape=box];\n";
  std::size_t shown = 0;
  for (const api::Loops::Loop& loop : loops.loops) {
    if (loop.allowed) continue;
    ++shown;
    if (picture) {
      drawLoop(loop, shown, out);
    } else {
      out << "Loop of " << describe(loop.property) << " through " << shortList(loop.members)
          << (loop.idiom ? ", stated as such\n" : "\n") << listing(loop.axioms, "  ");
    }
  }
  if (picture) {
    out << "}\n";
    return;
  }
  out << counted(shown, "loop", "loops");
  if (shown < loops.loops.size()) out << ", besides " << loops.loops.size() - shown << " allowed";
  out << '\n';
}

void writeDifference(const api::Difference& difference, const Arguments& arguments, std::ostream& out) {
  if (difference.answer != api::Answer::Yes) return;
  if (arguments.format == "pairs") {
    for (const auto& [sub, super] : difference.gainedPairs) out << "+ " << sub << ' ' << super << '\n';
    for (const auto& [sub, super] : difference.lostPairs) out << "- " << sub << ' ' << super << '\n';
  } else if (arguments.format == "markdown") {
    out << "## Inferences\n\n" << summaryOf(difference) << '\n';
    writeChangesInMarkdown(difference.gained, true, out);
    writeChangesInMarkdown(difference.lost, false, out);
  } else {
    writeChanges(difference.gained, true, out);
    writeChanges(difference.lost, false, out);
    out << summaryOf(difference) << '\n';
  }
}

}  // namespace starframe::cli
