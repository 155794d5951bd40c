#include "questions/classify/class_graph.hpp"

#include "questions/classify/taxonomy.hpp"

namespace starframe {
namespace {

// The transitive reduction of an acyclic graph in which parents come before their children.
class ParentPruner {
 public:
  ParentPruner(IdVector<ClassNode, std::vector<ClassNode>>& parents, const Budget& budget)
      : stated_(parents),
        parents_(parents),
        budget_(budget),
        tree_(parents.size()),
        seenFrom_(parents.size()) {}

  void run() {
    for (const ClassNode node : parents_.ids()) {
      budget_.check();
      std::vector<ClassNode>& parents = parents_[node];
      tree_[node] = {node, node, 0};
      if (parents.empty()) continue;
      sortUnique(parents);
      const ClassNode deepest = std::ranges::max(parents, {}, [&](ClassNode n) { return tree_[n].depth; });
      attach(node, deepest);
      std::erase_if(parents, [&](ClassNode other) { return other != deepest && isOnPath(other, deepest); });
      if (parents.size() > 1) pruneBySearch(node);
    }
  }

 private:
  // A spanning tree of longest paths, with Myers's skew-binary jumps. It spares most long searches.
  struct Place {
    ClassNode parent;
    ClassNode jump;
    std::size_t depth = 0;
  };

  void attach(ClassNode node, ClassNode parent) {
    const Place& above = tree_[parent];
    const Place& further = tree_[above.jump];
    const bool evenJumps = above.depth - further.depth == further.depth - tree_[further.jump].depth;
    tree_[node] = {parent, evenJumps ? further.jump : parent, above.depth + 1};
  }

  bool isOnPath(ClassNode ancestor, ClassNode node) const {
    const std::size_t depth = tree_[ancestor].depth;
    while (tree_[node].depth > depth) {
      const Place& place = tree_[node];
      node = tree_[place.jump].depth >= depth ? place.jump : place.parent;
    }
    return node == ancestor;
  }

  // Depth falls along each arc, so the search ends at that of the highest parent that it has not met. It
  // follows the arcs that were pruned too, since they are short cuts.
  void pruneBySearch(ClassNode node) {
    std::vector<ClassNode>& parents = parents_[node];
    const auto depthOf = [&](ClassNode n) { return tree_[n].depth; };
    std::ranges::sort(parents, {}, depthOf);
    auto highest = parents.begin();
    std::vector<ClassNode> reached(parents.rbegin(), parents.rend());
    for (std::size_t next = 0; next < reached.size(); ++next) {
      while (seenFrom_[*highest] == node) ++highest;  // the deepest is never met
      if (depthOf(reached[next]) <= depthOf(*highest)) continue;
      for (const ClassNode above : stated_[reached[next]]) {
        if (seenFrom_[above] == node) continue;
        seenFrom_[above] = node;
        reached.push_back(above);
      }
    }
    std::erase_if(parents, [&](ClassNode parent) { return seenFrom_[parent] == node; });
  }

  const IdVector<ClassNode, std::vector<ClassNode>> stated_;
  IdVector<ClassNode, std::vector<ClassNode>>& parents_;
  const Budget& budget_;
  IdVector<ClassNode, Place> tree_;
  IdVector<ClassNode, ClassNode> seenFrom_;
};

}  // namespace

ClassGraph graphOf(const std::vector<Membership>& entries) {
  ClassGraph graph;
  graph.top = graph.parents.add();
  graph.bottom = graph.parents.add();
  graph.nodeOf.resize(entries.size() - 1);
  Taxonomy taxonomy(entries);
  std::vector<ConceptName> representatives;
  for (const ConceptName name : graph.nodeOf.ids()) {
    if (taxonomy.isBottom(name) || taxonomy.isTop(name)) {
      graph.nodeOf[name] = taxonomy.isTop(name) ? graph.top : graph.bottom;
    } else if (!graph.nodeOf[name].valid()) {
      const ClassNode node = graph.parents.add();
      for (const ConceptName same : taxonomy.equivalents(name)) graph.nodeOf[same] = node;
      representatives.push_back(name);
    }
  }
  for (const ConceptName name : representatives) {
    std::vector<ClassNode>& parents = graph.parents[graph.nodeOf[name]];
    for (const ConceptName parent : taxonomy.parents(name)) parents.push_back(graph.nodeOf[parent]);
    if (parents.empty()) parents.push_back(graph.top);
  }
  return graph;
}

ClassGraph graphOf(std::size_t classes, Arcs subsumptions, const Budget& budget) {
  const std::size_t top = classes;
  const std::size_t bottom = classes + 1;
  for (std::size_t name = 0; name < classes; ++name)
    subsumptions.insert(subsumptions.end(), {{name, top}, {bottom, name}});
  const std::vector<std::size_t> component = strongComponents(classes + 2, subsumptions);
  ClassGraph graph{ClassNode(component[top]), ClassNode(component[bottom]), {}, {}};
  graph.parents.resize(std::ranges::max(component) + 1);
  for (std::size_t name = 0; name < classes; ++name) graph.nodeOf.add(ClassNode(component[name]));
  for (const auto& [sub, super] : subsumptions) {
    const ClassNode node(component[sub]);
    if (node != graph.bottom && component[sub] != component[super])
      graph.parents[node].emplace_back(component[super]);
  }
  ParentPruner(graph.parents, budget).run();
  return graph;
}

}  // namespace starframe
