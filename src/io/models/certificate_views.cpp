#include "io/models/certificate_views.hpp"

#include <ostream>

#include "io/models/frame_dot.hpp"
#include "io/tuning.hpp"
#include "model/star_neighbours.hpp"
#include "support/text.hpp"
#include "syntax/term_notation.hpp"

namespace starframe {
namespace {

using NameOfTerm = std::function<std::string(Term)>;

std::string propertiesText(const std::vector<Term>& forward, const std::vector<Term>& backward,
                           const NameOfTerm& name) {
  const std::string against =
      joinTexts(backward, ", ", [&](Term property) { return "inverse " + name(property); });
  return joinTexts(forward, ", ", name) + (forward.empty() || backward.empty() ? "" : ", ") + against;
}

// What the elements with a label have of their own, an item to a line.
std::vector<std::string> factsOfLabel(const Certificate& certificate, ElementId label,
                                      const NameOfTerm& name) {
  const Element& element = certificate.labels.elements[label];
  std::vector<std::string> facts;
  if (!element.individuals.empty()) facts.push_back("called " + joinTexts(element.individuals, ", ", name));
  facts.push_back("in " + (element.classes.empty() ? "no class" : joinTexts(element.classes, ", ", name)));
  for (const DataValue& value : element.data)
    facts.push_back(joinTexts(value.properties, ", ", name) + ' ' + excerpt(value.literal.lexical));
  for (const Link& loop : certificate.labels.links) {
    if (loop.from == label) facts.push_back(propertiesText(loop.forward, {}, name) + " itself");
  }
  return facts;
}

// Calls `visit` with each joint that has a property, the labels at its two sides, its number of edges, and
// whether a witness path takes it.
template <class Visit>
void forEachJoint(const Certificate& certificate, Visit visit) {
  for (const Tiling& tiling : certificate.tilings) {
    const IdVector<RayId, CellId> cells = cellsOfRays(tiling);
    for (const Tiling::Joint& joint : tiling.joints) {
      Count edges = totalOf(joint.sources);
      if (joint.kind == Tiling::Joint::Kind::Pairs) edges.prefix = (edges.prefix + 1) / 2;
      const auto isWitness = [&](const Tiling::End& end) { return !tiling.rays[end.ray].witnesses.empty(); };
      if (joint.forward.empty() && joint.backward.empty()) continue;
      visit(joint, sidesOf(tiling, cells, joint), edges,
            std::ranges::any_of(joint.sources, isWitness) || std::ranges::any_of(joint.targets, isWitness));
    }
  }
}

}  // namespace

std::string describeCertificate(const Certificate& certificate, const Terms& terms, const Names& names) {
  const NameOfTerm name = [&](Term term) {
    return terms.kind(term) == Kind::AnonymousIndividual ? "_:" + std::string(terms.text(term))
                                                         : names.display(term);
  };
  const auto many = [](const Count& count, const std::string& thing) {
    return count.endless ? "infinitely many " + thing + 's'
                         : count.prefix.get_str() + ' ' + thing + (count.prefix == 1 ? "" : "s");
  };
  const auto kinds = [](const std::vector<ElementId>& labels) {
    return "kind " +
           joinTexts(labels, " or ", [](ElementId label) { return std::to_string(label.index() + 1); });
  };
  std::vector<std::string> labels;
  for (const ElementId label : certificate.counts.ids()) {
    labels.push_back("Kind " + std::to_string(label.index() + 1) + " has " +
                     many(certificate.counts[label], "element") + ": " +
                     joinTexts(factsOfLabel(certificate, label, name), "; ", std::identity()));
  }
  std::vector<std::string> edges;
  forEachJoint(
      certificate, [&](const Tiling::Joint& joint, const auto& sides, const Count& count, bool isWitness) {
        edges.push_back("From " + kinds(sides[0]) + " to " + kinds(sides[1]) + ": " + many(count, "edge") +
                        " of " + propertiesText(joint.forward, joint.backward, name) +
                        (isWitness ? ", on paths that reach a goal" : ""));
      });
  std::string text =
      "The model has " + many(sizeOf(certificate), "element") + ", and is told by their numbers.\n";
  for (const auto& [lines, things] :
       {std::pair(&labels, "kinds of element"), std::pair(&edges, "kinds of edge")}) {
    const std::size_t told = std::min(lines->size(), tuning::model_text::kMostElementsDescribed);
    for (std::size_t line = 0; line < told; ++line) text += onOneLine((*lines)[line]) + ".\n";
    if (told < lines->size())
      text += "There are " + std::to_string(lines->size() - told) + " more " + things + ".\n";
  }
  return text;
}

// A box for each label, and an arrow for each joint. One with several labels at a side passes through a
// point.
void writeCertificateDot(const Certificate& certificate, const Ontology& ontology, std::ostream& out) {
  const NameOfTerm name = [&](Term term) { return termNotation(ontology, term); };
  const auto number = [](const Count& count) { return count.endless ? "∞" : count.prefix.get_str(); };
  out << "digraph certificate {\n" << kDotStyle;
  for (const ElementId label : certificate.counts.ids()) {
    out << "  e" << label.index() << " [label="
        << dotLabel("kind " + std::to_string(label.index() + 1) +
                    "   δ = " + number(certificate.counts[label]) + '\n' +
                    joinTexts(factsOfLabel(certificate, label, name), "\n", std::identity()))
        << (certificate.counts[label].endless ? ", fillcolor=aliceblue" : "") << "];\n";
  }
  std::size_t points = 0;
  forEachJoint(
      certificate, [&](const Tiling::Joint& joint, const auto& sides, const Count& count, bool isWitness) {
        const std::string text =
            dotLabel(propertiesText(joint.forward, joint.backward, name) + " ×" + number(count));
        const char* const style = isWitness ? "color=firebrick, penwidth=2" : "color=black";
        if (sides[0].size() + sides[1].size() == 2) {
          out << "  e" << sides[0][0].index() << " -> e" << sides[1][0].index() << " [label=" << text << ", "
              << style << "];\n";
          return;
        }
        ++points;
        out << "  j" << points << " [shape=point, xlabel=" << text << "];\n";
        for (const ElementId from : sides[0])
          out << "  e" << from.index() << " -> j" << points << " [arrowhead=none, " << style << "];\n";
        for (const ElementId to : sides[1])
          out << "  j" << points << " -> e" << to.index() << " [" << style << "];\n";
      });
  out << "}\n";
}

}  // namespace starframe
