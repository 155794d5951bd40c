// A hierarchy of classes or properties as a tree, in functional syntax, and as pairs.
#include <ostream>
#include <utility>

#include "report.hpp"

namespace starframe::cli {
namespace {

using api::Hierarchy;

// A class with several parents stands under each, but its subclasses only under the first.
void writeTree(const Hierarchy& hierarchy, std::ostream& out) {
  std::vector<bool> shown(hierarchy.nodes.size());
  std::vector<std::pair<std::size_t, std::size_t>> pending;  // node and depth
  if (hierarchy.nodes[Hierarchy::kBottom].classes.size() > 1) pending.emplace_back(Hierarchy::kBottom, 0);
  pending.emplace_back(Hierarchy::kTop, 0);
  while (!pending.empty()) {
    const auto [position, depth] = pending.back();
    pending.pop_back();
    const Hierarchy::Node& node = hierarchy.nodes[position];
    out << std::string(2 * depth, ' ') << describe(node.classes, " = ")
        << (shown[position] && !node.children.empty() ? " ...\n" : "\n");
    if (shown[position]) continue;
    shown[position] = true;
    for (std::size_t i = node.children.size(); i-- > 0;) pending.emplace_back(node.children[i], depth + 1);
  }
}

struct AxiomWords {
  std::string_view entity;
  std::string_view equivalence;
  std::string_view inclusion;
};

void writeAxioms(const Hierarchy& hierarchy, const AxiomWords& words, std::ostream& out) {
  out << "Ontology(\n";
  for (const Hierarchy::Node& node : hierarchy.nodes) {
    for (const api::Entity& entity : node.classes)
      out << "Declaration(" << words.entity << "(<" << entity.iri << ">))\n";
  }
  for (const Hierarchy::Node& node : hierarchy.nodes) {
    if (node.classes.size() > 1) {
      out << words.equivalence << '(';
      for (const api::Entity& entity : node.classes)
        out << (&entity == node.classes.data() ? "<" : " <") << entity.iri << '>';
      out << ")\n";
    }
    for (const std::size_t parent : node.parents) {
      if (parent != Hierarchy::kTop)
        out << words.inclusion << "(<" << node.classes[0].iri << "> <"
            << hierarchy.nodes[parent].classes[0].iri << ">)\n";
    }
  }
  out << ")\n";
}

void writePairs(const Hierarchy& hierarchy, bool fromTop, std::ostream& out) {
  const std::vector<Hierarchy::Node>& nodes = hierarchy.nodes;
  const api::Entity* thing = nodes[Hierarchy::kTop].classes.data();
  std::vector<std::size_t> reachedFrom(nodes.size(), SIZE_MAX);
  std::vector<std::size_t> above;
  std::string lines;
  for (std::size_t position = 0; position < nodes.size(); ++position) {
    above.assign(1, position);
    for (std::size_t next = 0; next < above.size(); ++next) {
      for (const std::size_t parent : nodes[above[next]].parents) {
        if (reachedFrom[parent] == position) continue;
        reachedFrom[parent] = position;
        above.push_back(parent);
      }
    }
    for (const api::Entity& sub : nodes[position].classes) {
      if (&sub == thing && !fromTop) continue;
      lines.clear();
      for (const std::size_t ancestor : above) {
        for (const api::Entity& super : nodes[ancestor].classes) {
          if (&super != &sub && &super != thing) (((lines += sub.iri) += ' ') += super.iri) += '\n';
          if (position == Hierarchy::kBottom) break;  // only owl:Nothing, which comes first
        }
      }
      out << lines;
    }
  }
}

}  // namespace

void writeHierarchy(const Hierarchy& hierarchy, const Arguments& arguments, std::ostream& out) {
  if (arguments.format == "pairs") return writePairs(hierarchy, !arguments.properties, out);
  if (arguments.format != "ofn") return writeTree(hierarchy, out);
  AxiomWords words{"Class", "EquivalentClasses", "SubClassOf"};
  if (arguments.properties) words = {"ObjectProperty", "EquivalentObjectProperties", "SubObjectPropertyOf"};
  if (arguments.properties == api::Properties::Data)
    words = {"DataProperty", "EquivalentDataProperties", "SubDataPropertyOf"};
  writeAxioms(hierarchy, words, out);
}

}  // namespace starframe::cli
