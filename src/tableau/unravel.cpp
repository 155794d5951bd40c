#include "tableau/unravel.hpp"

#include "tableau/arithmetic.hpp"
#include "tableau/union_models.hpp"

namespace starframe::tableau {
namespace {

class Unraveller {
 public:
  Unraveller(const Forest& forest, ConcreteRules* concrete)
      : forest_(forest), rules_(forest.rules()), concrete_(concrete), elements_(forest.nodeCount()) {}

  Frame run() {
    for (const NodeId id : elements_.ids()) {
      if (forest_[id].isRoot() && forest_[id].alive()) elementOf(id);
    }
    // Linking a node adds the elements of its children.
    for (std::size_t next = 0; next < nodes_.size(); ++next) link(nodes_[ElementId(next)]);
    if (rules_.kb().unionInclusions.empty()) return std::move(frame_);
    return withUnionEdges(std::move(frame_), forest_, nodes_);
  }

 private:
  // A frame speaks only of what the ontology has names for.
  ElementId elementOf(NodeId id) {
    if (elements_[id].valid()) return elements_[id];
    const Node& node = forest_[id];
    Element element{.segment = node.isRoot() ? Frame::kCore : SegmentId(frame_.segments++)};
    if (concrete_ != nullptr) element.data = concrete_->values(id);
    for (const Concept c : node.label) {
      if (const ConceptName name = rules_.nameOf(c); name.valid())
        element.classes.push_back(rules_.kb().classes[name]);
      if (rules_[c].kind == RuleKind::Nominal)
        element.individuals.push_back(rules_.kb().individuals[rules_.concepts().individual(c)]);
    }
    std::erase(element.classes, Term());
    std::erase(element.individuals, Term());
    nodes_.add(id);
    return elements_[id] = frame_.elements.add(std::move(element));
  }

  std::map<NodeId, Link> linksOf(NodeId id) const {
    std::map<NodeId, Link> links;
    for (const Arc& arc : forest_[id].arcs) {
      const Term property = rules_.kb().roles.property(arc.role);
      if (!property.valid() || !forest_[arc.neighbour].alive()) continue;
      Link& link = links[arc.neighbour];
      link.from = elements_[id];
      (isInverse(arc.role) ? link.backward : link.forward).push_back(property);
    }
    return links;
  }

  void link(NodeId id) {
    forest_.budget().check();
    const Node& node = forest_[id];
    std::optional<std::map<NodeId, std::uint64_t>> shares;
    if (node.state.tally == Tally::Arithmetic) shares = copiesOfChildren(forest_, id);
    for (auto& [other, link] : linksOf(id)) {
      const Node& neighbour = forest_[other];
      if (neighbour.state.parent == id) {
        const std::uint64_t copies = shares ? (*shares)[other] : neighbour.weight();
        if (copies == 0) continue;
        link.to = elementOf(neighbour.state.status == Status::Blocked ? neighbour.state.blocker : other);
        frame_.cycles.push_back(
            {frame_.elements[link.from].segment, frame_.elements[link.to].segment, copies, {link}});
      } else if (other == id ||
                 (neighbour.isRoot() && other != node.state.parent && (!node.isRoot() || id < other))) {
        link.to = elements_[other];
        frame_.links.push_back(std::move(link));
      }
    }
  }

  const Forest& forest_;
  const Rules& rules_;
  ConcreteRules* concrete_;
  IdVector<NodeId, ElementId> elements_;
  IdVector<ElementId, NodeId> nodes_;
  Frame frame_;
};

}  // namespace

Frame frameOf(const Forest& forest, ConcreteRules* concrete) { return Unraveller(forest, concrete).run(); }

}  // namespace starframe::tableau
