// Each element is a star-type, with its label and δ, and each link a ray. The rays of a blocked cycle end in
// dashed stand-ins.

#include "io/models/frame_dot.hpp"

#include <ostream>

#include "model/entries.hpp"
#include "model/multiplicity.hpp"
#include "support/text.hpp"
#include "syntax/term_notation.hpp"

namespace starframe {
namespace {

class FramePainter {
 public:
  FramePainter(const Frame& frame, const Ontology& ontology, const FullLabels& labels, std::ostream& out)
      : frame_(frame),
        ontology_(ontology),
        labels_(labels),
        out_(out),
        delta_(multiplicities(frame)),
        entries_(frame) {}

  void paint() {
    out_ << "digraph frame {\n" << kDotStyle;
    IdVector<SegmentId, std::vector<ElementId>> members(frame_.segments);
    for (const ElementId element : frame_.elements.ids())
      members[frame_.elements[element].segment].push_back(element);
    for (const SegmentId segment : members.ids()) paintSegment(segment, members[segment]);
    for (const Link& link : frame_.links) {
      // The rays within a repeating segment lie across the direction in which it repeats.
      const bool inCore = frame_.elements[link.from].segment == Frame::kCore &&
                          frame_.elements[link.to].segment == Frame::kCore;
      ray(node(link.from), node(link.to), link, "", inCore ? "" : ", constraint=false");
    }
    for (const Cycle& cycle : frame_.cycles) paintCycle(cycle);
    for (const CrossLink& cross : frame_.crossLinks) paintCrossLink(cross);
    for (const Link& link : frame_.totalLinks)
      ray(node(link.from), node(link.to), link, ", all copies", ", style=dotted, constraint=false");
    if (hasWitness_) out_ << "  label=\"bold red rays: witness paths\";\n";
    out_ << "}\n";
  }

 private:
  static constexpr std::size_t kMostListed = 10;

  static std::string node(ElementId element) { return 'e' + std::to_string(element.index()); }
  static std::string times(std::uint64_t count) { return count == 1 ? "" : " ×" + std::to_string(count); }
  std::string theta(const Cycle& cycle) const { return starframe::theta(frame_, cycle); }
  std::string name(Term term) const { return termNotation(ontology_, term); }

  template <class Item, class Print>
  std::string listed(const std::vector<Item>& items, const char* separator, Print print) const {
    if (items.size() <= kMostListed || !labels_.empty()) return joinTexts(items, separator, print);
    return joinTexts(std::span(items).first(kMostListed), separator, print) + separator + "and " +
           std::to_string(items.size() - kMostListed) + " more";
  }
  std::string names(const std::vector<Term>& terms, const char* separator = ", ") const {
    return listed(terms, separator, [&](Term term) { return name(term); });
  }

  std::string labelOf(ElementId id) const {
    const Element& element = frame_.elements[id];
    std::string label = sigma(id) + "   " + deltaText(delta_[element.segment]);
    if (!element.individuals.empty()) label += "\n{" + names(element.individuals) + '}';
    if (!element.classes.empty())
      label += '\n' + names(element.classes, element.classes.size() > 3 ? "\n" : ", ");
    if (!labels_.empty() && !labels_[id].empty())
      label += '\n' + joinTexts(labels_[id], "\n", std::identity());
    if (element.data.empty()) return label;
    return label + '\n' + listed(element.data, "\n", [&](const DataValue& value) {
             return names(value.properties) + ": " + excerpt(value.literal.lexical) +
                    (value.literal.language.empty() ? "" : '@' + value.literal.language);
           });
  }

  void paintSegment(SegmentId segment, const std::vector<ElementId>& members) {
    const bool core = segment == Frame::kCore;
    const bool boxed = core || members.size() > 1 || entries_.isBlocking(segment);
    if (boxed) {
      out_ << "  subgraph cluster_s" << segment.index()
           << " {\n    style=\"rounded,filled\"; color=gray60; fillcolor="
           << (core                           ? "cornsilk"
               : entries_.isBlocking(segment) ? "aliceblue"
                                              : "gray96")
           << "; label="
           << dotLabel(core                           ? "core"
                       : entries_.isBlocking(segment) ? "blocking cycle " + theta(*entries_.of(segment))
                                                      : "segment " + std::to_string(segment.index()))
           << ";\n";
    }
    for (const ElementId element : members) {
      out_ << "    " << node(element) << " [label=" << dotLabel(labelOf(element))
           << (frame_.elements[element].individuals.empty() ? "" : ", penwidth=2") << "];\n";
    }
    if (boxed) out_ << "  }\n";
  }

  // With properties in both directions, those that hold backwards are shown as inverses.
  void ray(const std::string& from, const std::string& to, const Link& link, const std::string& note,
           const std::string& attributes) {
    std::string label = names(link.forward);
    if (link.forward.empty()) {
      label = names(link.backward);
    } else if (!link.backward.empty()) {
      label += ", " + listed(link.backward, ", ", [&](Term term) { return name(term) + "⁻"; });
    }
    const bool witness = link.witnessForward || link.witnessBackward;
    hasWitness_ |= witness;
    out_ << "  " << from << " -> " << to << " [label=" << dotLabel(' ' + label + note + ' ')
         << (!link.forward.empty()   ? ""
             : link.backward.empty() ? ", dir=none"
                                     : ", dir=back")
         << attributes << (witness ? ", color=firebrick, fontcolor=firebrick, penwidth=2.2" : "") << "];\n";
  }

  void paintCycle(const Cycle& cycle) {
    const bool blocked = entries_.isBlocked(cycle);
    const std::string copy = blocked ? "_c" + std::to_string(&cycle - frame_.cycles.data()) : "";
    if (blocked) {
      std::vector<ElementId> targets;
      std::ranges::transform(cycle.links, std::back_inserter(targets), &Link::to);
      sortUnique(targets);
      out_ << "  subgraph cluster" << copy << " {\n    style=\"rounded,dashed\"; color=steelblue; label="
           << dotLabel("cycle " + theta(cycle) + ", blocked by " + theta(*entries_.of(cycle.child))) << ";\n";
      for (const ElementId target : targets) {
        out_ << "    " << node(target) << copy
             << " [style=\"rounded,dashed\", label=" << dotLabel(sigma(target) + " again") << "];\n";
      }
      out_ << "  }\n";
    }
    for (const Link& link : cycle.links)
      ray(node(link.from), node(link.to) + copy, link, times(cycle.copies), blocked ? ", style=dashed" : "");
  }

  void paintCrossLink(const CrossLink& cross) {
    const std::string junction = 'x' + std::to_string(&cross - frame_.crossLinks.data());
    const Link link{{}, {}, cross.forward, cross.backward};
    const std::string style = ", style=dotted, color=darkgreen, fontcolor=darkgreen";
    out_ << "  " << junction
         << " [shape=diamond, style=dotted, color=darkgreen, fontsize=9, label=\"cross\\nlink\"];\n";
    for (const CrossLink::End& end : cross.sources)
      ray(node(end.element), junction, link, times(end.rays), style);
    for (const CrossLink::End& end : cross.targets)
      ray(junction, node(end.element), link, times(end.rays), style + ", constraint=false");
  }

  const Frame& frame_;
  const Ontology& ontology_;
  const FullLabels& labels_;
  std::ostream& out_;
  IdVector<SegmentId, std::uint64_t> delta_;
  Entries entries_;
  bool hasWitness_ = false;
};

}  // namespace

// Graphviz reads backslashes and HTML entities in labels.
std::string dotLabel(std::string_view text) {
  std::string quoted = "\"";
  for (const char c : text) {
    if (c == '"' || c == '\\') quoted += '\\';
    quoted += c == '\n'  ? "\\n"
              : c == '&' ? "&amp;"
                         : std::string(1, static_cast<unsigned char>(c) < ' ' ? ' ' : c);
  }
  return quoted + '"';
}

void writeFrameDot(const Frame& frame, const Ontology& ontology, std::ostream& out,
                   const FullLabels& labels) {
  FramePainter(frame, ontology, labels, out).paint();
}

}  // namespace starframe
