// The calculus works on the tableau's trail, with a root for each term and no pruning. So it has the
// tableau's propagation, absorbed axioms and backjumping, and differs in these rules:
//
//   (∃)      s: ∃R.C  ⟹  (s, f(s, R, C)): R,  f(s, R, C): C      unless s has a witness already
//   (ub-rw)  s ≈ t  |  s ≉ t                                     for the pairs that the form selects
//   rewrite  s ≈ t replaces the younger term by the older everywhere, inside Skolem terms too
//
// The strategy is fair, since (∃) goes to the oldest term that needs it. It meets the paper's condition
// (c2), since each new term is compared with all others before the next is made. Equality is tried first,
// so with all pairs no branch is infinite: such a branch would have two terms with the same final label,
// and the younger, while still a leaf, could have been replaced by the older without a clash.
#include "tableau/unrestricted/unrestricted.hpp"

#include <deque>

#include "support/errors.hpp"
#include "syntax/features.hpp"
#include "tableau/assertions.hpp"
#include "tableau/prover.hpp"
#include "tableau/unravel.hpp"
#include "tableau/witnesses.hpp"

namespace starframe::tableau {
namespace {

class LabelledTableau : public Prover {
 public:
  LabelledTableau(const Rules& rules, BlockingForm form, const EngineContext& context)
      : Prover(rules, context.budget, context.statistics), form_(form) {}
  ~LabelledTableau() override { statistics_.add("conjectures", conjectures_); }

  bool run() {
    addAssertions(forest_);
    compared_.resize(forest_.nodeCount());
    return complete();
  }

 private:
  bool step() override {
    const bool comparesFirst = form_ == BlockingForm::DeltaStar;
    const bool comparesLast = form_ == BlockingForm::Full || form_ == BlockingForm::NoAbox;
    return rewriteSubterms() || (comparesFirst && compareNewTerms()) || branch() ||
           (comparesLast && compareNewTerms()) || addSkolemTerm();
  }

  bool branch() {
    NodeId& current = forest_.cursor().current;
    if (!current.valid()) current = forest_.dequeue(Agenda::Revisit);
    if (!current.valid()) current = forest_.dequeue(Agenda::Fresh);
    if (!current.valid()) return false;
    if (forest_[current].alive()) {
      forest_.set(forest_[current].state.status, Status::Active);
      forest_.set(oldestOpen_, std::min(oldestOpen_, current));
      const bool branched = branching_.apply(current);
      if (branched) return true;
    }
    current = {};
    return true;
  }

  // The fact s: ∃R.C of the term f(s, R, C), or an invalid one for a constant.
  FactId restrictionOf(NodeId term) const {
    const auto reasons = forest_.reasons(forest_[term].state.origin);
    return reasons.empty() ? FactId() : reasons[0];
  }

  // s ≈ t  ⟹  f(s, R, C) ≈ f(t, R, C)
  bool rewriteSubterms() {
    std::uint32_t next = rewritten_;
    while (next < forest_.factCount() && forest_[FactId(next)].kind != FactKind::Equal) ++next;
    std::map<std::pair<NodeId, Concept>, NodeId> normalForms;
    for (const NodeId term : IdRange<NodeId>(next < forest_.factCount() ? forest_.nodeCount() : 0)) {
      const FactId restriction = restrictionOf(term);
      if (!restriction.valid()) continue;
      const std::pair key(forest_.representative(forest_[restriction].node), forest_[restriction].member());
      const NodeId twin = normalForms.try_emplace(key, term).first->second;
      if (forest_.representative(twin) == forest_.representative(term)) continue;
      std::vector<FactId> why{forest_[term].state.origin, forest_[twin].state.origin};
      for (const NodeId argument : {forest_[restriction].node, forest_[restrictionOf(twin)].node})
        forest_.representative(argument, why);
      const NodeId normalForm = forest_.representative(term, why);
      const NodeId other = forest_.representative(twin, why);
      merge(forest_, normalForm, other, why, {.specific = true});
      return true;
    }
    forest_.set(rewritten_, static_cast<std::uint32_t>(forest_.factCount()));
    return false;
  }

  // The left branch of (ub-rw), unless the terms are known to differ.
  bool conjecture(NodeId s, NodeId t) {
    if (s == t || !forest_[s].alive()) return false;
    const auto denied = [&](Concept c) { return forest_[s].table.find(negate(c)).valid(); };
    if (std::ranges::any_of(forest_[t].label, denied) || difference(forest_, s, t)) return false;
    ++conjectures_;
    forest_.openLevel(t);
    merge(forest_, s, t, {}, {.decision = true});
    return true;
  }

  // With each term before `end` that `t` has not been compared with.
  bool compare(NodeId t, std::size_t end) {
    std::uint32_t& next = compared_[t.index()];
    for (; next < end; forest_.set(next, next + 1)) {
      forest_.budget().check();
      if (form_ == BlockingForm::Exists && forest_[NodeId(next)].atLeasts.empty()) continue;
      const bool merged = conjecture(NodeId(next), t);
      if (merged) return true;
    }
    return false;
  }

  bool compareNewTerms() {
    for (; newTerm_.index() < forest_.nodeCount(); forest_.set(newTerm_, NodeId(newTerm_.index() + 1))) {
      const bool exempt = form_ != BlockingForm::Full && forest_.isIndividual(newTerm_);
      const bool merged = !exempt && forest_[newTerm_].alive() && compare(newTerm_, newTerm_.index());
      if (merged) return true;
    }
    return false;
  }

  bool compareWithAncestors(NodeId t) {
    for (NodeId s = t; restrictionOf(s).valid();) {
      s = forest_.representative(forest_[restrictionOf(s)].node);
      const auto shared = [&](Concept c) { return forest_.has(forest_[s], c); };
      const bool merged = std::ranges::all_of(forest_[t].label, shared) && conjecture(s, t);
      if (merged) return true;
    }
    return false;
  }

  // The forms whose condition depends on labels test it when a term is about to get a successor.
  bool addSkolemTerm() {
    for (; oldestOpen_.index() < forest_.nodeCount();
         forest_.set(oldestOpen_, NodeId(oldestOpen_.index() + 1))) {
      const NodeId s = oldestOpen_;
      Node& term = forest_[s];
      std::uint32_t& next = term.state.doneAtLeasts;
      for (; term.alive() && next < term.atLeasts.size(); forest_.set(next, next + 1)) {
        const Node::Entry restriction = term.atLeasts[next];
        if (hasWitness(forest_, s, forest_.rules()[restriction.member], term.arcs)) continue;
        const bool merged = (form_ == BlockingForm::Subset && compareWithAncestors(s)) ||
                            (form_ == BlockingForm::Exists && compare(s, forest_.nodeCount()));
        if (merged) return true;
        addWitness(forest_, restriction.fact, {});
        if (compared_.size() < forest_.nodeCount()) compared_.push_back(0);
        return true;
      }
    }
    return false;
  }

  BlockingForm form_;
  // Backtracking restores these.
  std::uint32_t rewritten_ = 0;         // the equalities among this many facts have reached all subterms
  NodeId newTerm_{0};                   // the first that has not been compared with all before it
  NodeId oldestOpen_{0};                // none before it lacks a witness
  std::deque<std::uint32_t> compared_;  // for each term, the first that it has not been compared with
  std::uint64_t conjectures_ = 0;
};

void requireShoi(const KnowledgeBase& kb) {
  const Features features = featuresOf(kb);
  const std::pair<bool, const char*> constructs[] = {
      {features.closure, "transitive closure"},
      {features.counting, "number restrictions or functional properties"},
      {features.self, "self restrictions, reflexive or irreflexive properties"},
      {features.chains, "property chains or owl:topObjectProperty"},
      {features.data, "data properties"},
      {!kb.disjointRoles.empty(), "disjoint or asymmetric properties"},
      {!kb.unionInclusions.empty(), "unions of properties"},
      {!kb.keys.empty(), "keys"},
  };
  for (const auto& [used, name] : constructs) {
    if (used)
      throw InputError(std::string("the unrestricted engine decides SHOI, which does not have ") + name);
  }
}

}  // namespace
}  // namespace starframe::tableau

namespace starframe {

EngineResult decideByUnrestrictedBlocking(const KnowledgeBase& kb, BlockingForm form,
                                          const EngineContext& context) {
  tableau::requireShoi(kb);
  const tableau::Rules rules(kb, tableau::Purpose::Model, context.budget);
  tableau::LabelledTableau calculus(rules, form, context);
  const bool completed = calculus.run();
  if (!completed) return {.verdict = Verdict::Inconsistent};
  return {.verdict = Verdict::Consistent, .model = tableau::frameOf(calculus.forest(), nullptr)};
}

}  // namespace starframe
