// The forest keeps its facts in the order in which they were derived, so at each turn of the search the
// narrator tells those that are new.
#include "solve/tableau_narrator.hpp"

#include "startypes/enumerate/describe.hpp"
#include "syntax/term_notation.hpp"
#include "tableau/forest.hpp"

namespace starframe {
namespace {

class TableauNarrator {
 public:
  TableauNarrator(const Ontology& ontology, Trace trace) : ontology_(ontology), trace_(std::move(trace)) {}

  void operator()(const tableau::Forest& forest, tableau::Moment moment) {
    forest_ = &forest;
    told_ = std::min<std::size_t>(told_, forest.factCount());
    if (moment == tableau::Moment::Return)
      return trace_.step([&] { return "  back to level " + std::to_string(forest.level()); });
    if (!std::exchange(begun_, true)) trace_.tell("Completion forest");
    tellNewFacts();
    if (moment == tableau::Moment::Complete) return tellBlocking();
    trace_.step([&] {
      return "  clash: " +
             joinTexts(forest.conflict(), "; ", [&](tableau::FactId id) { return fact(forest[id]); });
    });
  }

 private:
  using Fact = tableau::Fact;
  using FactKind = tableau::FactKind;
  using NodeId = tableau::NodeId;

  Notation notation() const {
    return {forest_->rules().kb(),
            forest_->rules().concepts(),
            [this](Term term) { return termNotation(ontology_, term); },
            nullptr,
            {}};
  }

  std::string node(NodeId id) const {
    for (const Individual individual : forest_->rules().kb().individuals.ids()) {
      if (forest_->isIndividual(id) && forest_->nodeOf(individual) == id)
        return notation().individual(individual);
    }
    return 'x' + std::to_string(id.index());
  }

  std::string member(const Fact& own) const {
    return own.member().index() < forest_->rules().concepts().size() ? notation().expression(own.member())
                                                                     : "a value of a key";
  }

  std::string fact(const Fact& own) const {
    const std::string subject = node(own.node);
    switch (own.kind) {
      case FactKind::Witness:
        return subject + " exists";
      case FactKind::Label:
        return subject + ": " + member(own);
      case FactKind::Edge:
        return subject + " –" + notation().role(Role(own.symbol)) + "→ " + node(NodeId(own.other));
      case FactKind::Equal:
        return subject + " = " + node(NodeId(own.other));
      case FactKind::Mark:
        return subject + " differs from the others of group " + std::to_string(own.symbol);
      default:
        return "a part of the neighbours of " + subject;
    }
  }

  // What one node gets in a row shares a line.
  void tellNewFacts() {
    const auto joins = [&](const Fact& first, const Fact& next) {
      return first.kind == FactKind::Label && next.kind == FactKind::Label && next.node == first.node &&
             !next.decision;
    };
    std::vector<Fact> facts;
    for (; told_ < forest_->factCount(); ++told_) {
      const Fact& own = (*forest_)[tableau::FactId(told_)];
      const bool isPlain =
          own.kind == FactKind::Label || own.kind == FactKind::Edge || own.kind == FactKind::Equal;
      const bool saysNothing = own.kind == FactKind::Label && own.member() == Concepts::kTop;
      if (own.decision || (isPlain && !own.upgrade && !saysNothing)) facts.push_back(own);
    }
    for (std::size_t first = 0, end = 1; first < facts.size(); first = end++) {
      const Fact& own = facts[first];
      while (!own.decision && end < facts.size() && joins(own, facts[end])) ++end;
      trace_.step([&] {
        std::string line = own.decision ? "  level " + std::to_string(own.level) + " chooses " : "    ";
        line += fact(own);
        for (std::size_t i = first + 1; i < end; ++i) line.append(", ").append(member(facts[i]));
        return line;
      });
    }
  }

  void tellBlocking() const {
    for (const NodeId id : IdRange<NodeId>(forest_->nodeCount())) {
      const tableau::Node::State& state = (*forest_)[id].state;
      if (state.status != tableau::Status::Blocked) continue;
      trace_.step([&] {
        return "    " + node(id) + " is blocked by " +
               (state.blocker.valid() ? node(state.blocker) : "a label that is known to be satisfiable");
      });
    }
    trace_.tell("No rule applies, and there is no clash.");
  }

  const Ontology& ontology_;
  Trace trace_;
  const tableau::Forest* forest_ = nullptr;
  std::size_t told_ = 0;
  bool begun_ = false;
};

}  // namespace

tableau::Watcher tableauNarrator(const Ontology& ontology, const Trace& trace) {
  if (!trace.isWanted()) return {};
  return TableauNarrator(ontology, trace);
}

}  // namespace starframe
