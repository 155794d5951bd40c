#include "frame/folding.hpp"

#include <map>
#include <set>

#include "frame/tuning.hpp"
#include "syntax/features.hpp"

namespace starframe {
namespace {

// For each role, those above its inverse that a limit counts: the far end of such an edge may count it.
IdVector<Role, std::vector<Role>> countedBackwards(const KnowledgeBase& kb,
                                                   const std::vector<Concept>& required) {
  std::vector<Role> limited;
  for (const Concept c : required) {
    if (kb.concepts.kind(c) == ConceptKind::AtMost) limited.push_back(kb.concepts.role(c));
  }
  sortUnique(limited);
  IdVector<Role, std::vector<Role>> counted(kb.roles.size());
  for (const Role role : limited) {
    for (const Role below : kb.roles.subRoles(role)) counted[inverse(below)].push_back(role);
  }
  return counted;
}

class Folder {
 public:
  Folder(const Frame& frame, const KnowledgeBase& kb, const Budget& budget)
      : frame_(frame),
        budget_(budget),
        counted_(countedBackwards(kb, requiredConcepts(kb))),
        members_(frame.segments),
        cyclesOf_(frame.segments),
        linksOf_(frame.segments),
        pools_(frame.segments),
        firstFree_(frame.cycles.size()) {
    for (const Role role : kb.roles.roles()) {
      if (!isInverse(role) && kb.roles.property(role).valid()) roles_.emplace(kb.roles.property(role), role);
    }
    for (const ElementId element : frame.elements.ids()) {
      position_.add(members_[segmentOf(element)].size());
      members_[segmentOf(element)].push_back(element);
    }
    for (const Link& link : frame.links)
      linksOf_[std::max(segmentOf(link.from), segmentOf(link.to))].push_back(&link);
    for (std::size_t index = 0; index < frame.cycles.size(); ++index)
      cyclesOf_[frame.cycles[index].parent].push_back(index);
  }

  std::optional<Frame> run() && {
    addCopy(Frame::kCore, {});
    for (std::size_t next = 0; next < copies_.size(); ++next) {
      for (const std::size_t cycle : cyclesOf_[copies_[CopyId(next)].segment]) {
        for (std::uint64_t made = 0; made < frame_.cycles[cycle].copies; ++made) {
          budget_.check();
          if (result_.links.size() >
              tuning::folding::kSmallModel +
                  tuning::folding::kMostGrowth * (frame_.links.size() + frame_.cycles.size()))
            return {};
          if (!glue(CopyId(next), cycle)) return {};
        }
      }
    }
    return std::move(result_);
  }

 private:
  using CopyId = Id<struct SegmentCopyTag>;
  struct Copy {
    SegmentId segment;
    std::size_t first;        // of its elements
    CopyId origin;            // the copy above it, if it had to be new since that edge is counted
    std::vector<Role> taken;  // the limits that count an edge from above
  };

  SegmentId segmentOf(ElementId element) const { return frame_.elements[element].segment; }
  ElementId in(CopyId copy, ElementId element) const {
    return ElementId(copies_[segmentOf(element) == Frame::kCore ? CopyId(0) : copy].first +
                     position_[element]);
  }

  CopyId addCopy(SegmentId segment, CopyId origin) {
    const CopyId copy =
        pools_[segment].emplace_back(copies_.add({segment, result_.elements.size(), origin, {}}));
    for (const ElementId member : members_[segment])
      result_.elements[result_.elements.add(frame_.elements[member])].segment = Frame::kCore;
    for (const Link* link : linksOf_[segment]) addLink(*link, in(copy, link->from), in(copy, link->to));
    return copy;
  }

  void addLink(Link link, ElementId from, ElementId to) {
    link.from = from;
    link.to = to;
    result_.links.push_back(std::move(link));
  }

  std::vector<Role> limitsOn(const Cycle& cycle) const {
    std::vector<Role> limits;
    for (const Link& link : cycle.links) {
      for (const bool reversed : {false, true}) {
        for (const Term property : reversed ? link.backward : link.forward) {
          const auto role = roles_.find(property);
          if (role != roles_.end())
            std::ranges::copy(counted_[reversed ? inverse(role->second) : role->second],
                              std::back_inserter(limits));
        }
      }
    }
    return limits;
  }

  // Each copy is fit for any cycle above its segment, and for several at once if no limit counts two of them.
  bool glue(CopyId parent, std::size_t index) {
    const Cycle& cycle = frame_.cycles[index];
    const std::vector<Role> limits = limitsOn(cycle);
    const std::vector<CopyId>& pool = pools_[cycle.child];
    const auto hasRoom = [&](CopyId copy) {
      return std::ranges::find_first_of(copies_[copy].taken, limits) == copies_[copy].taken.end();
    };
    const auto fits = [&](CopyId copy) {
      return copy != parent && !joined_.contains(std::minmax(parent, copy));
    };
    std::size_t& firstFree = firstFree_[index];
    while (firstFree < pool.size() && !hasRoom(pool[firstFree])) ++firstFree;
    auto found = std::find_if(pool.begin() + static_cast<std::ptrdiff_t>(firstFree), pool.end(),
                              [&](CopyId copy) { return hasRoom(copy) && fits(copy); });
    // Along counted edges new copies would never end. The limit may not hold of this segment, though.
    if (found == pool.end() && !limits.empty() && repeats(parent, cycle.child)) {
      found = std::ranges::find_if(pool, fits);
      if (found == pool.end() && pool.size() > 2 * cycle.copies + 2) return false;
    }
    const CopyId child =
        found != pool.end() ? *found : addCopy(cycle.child, limits.empty() ? CopyId() : parent);
    copies_[child].taken.insert(copies_[child].taken.end(), limits.begin(), limits.end());
    joined_.insert(std::minmax(parent, child));
    for (const Link& link : cycle.links) addLink(link, in(parent, link.from), in(child, link.to));
    return true;
  }

  bool repeats(CopyId copy, SegmentId segment) const {
    for (; copy.valid(); copy = copies_[copy].origin) {
      if (copies_[copy].segment == segment) return true;
    }
    return false;
  }

  const Frame& frame_;
  const Budget& budget_;
  IdVector<Role, std::vector<Role>> counted_;
  std::map<Term, Role> roles_;
  IdVector<SegmentId, std::vector<ElementId>> members_;
  IdVector<ElementId, std::size_t> position_;  // among the members
  IdVector<SegmentId, std::vector<std::size_t>> cyclesOf_;
  IdVector<SegmentId, std::vector<const Link*>> linksOf_;
  IdVector<SegmentId, std::vector<CopyId>> pools_;
  std::vector<std::size_t> firstFree_;  // for each cycle: the copies before it have no room for it
  IdVector<CopyId, Copy> copies_;
  std::set<std::pair<CopyId, CopyId>> joined_;
  Frame result_;
};

}  // namespace

// If no demand is counted at its far end, any element with the right label can serve it. So finitely many
// copies of each label make a model, as docs/calculus.md shows. That needs more where a path must not close
// or has several phases, and where a union of roles speaks of pairs.
bool mayNeedInfinity(const KnowledgeBase& kb) {
  if (!kb.irreflexive.empty() || !kb.unionInclusions.empty() || !kb.rules.empty()) return true;
  const std::vector<Concept> required = requiredConcepts(kb);
  const auto counted = countedBackwards(kb, required);
  const bool counts =
      std::ranges::any_of(counted, [](const std::vector<Role>& limits) { return !limits.empty(); });
  return counts && std::ranges::any_of(required, [&](Concept c) {
           if (kb.concepts.kind(c) != ConceptKind::Some && kb.concepts.kind(c) != ConceptKind::AtLeast)
             return false;
           const Role role = kb.concepts.role(c);
           if (kb.roles.isClosure(role))
             return kb.roles.isDefined(kb.roles.base(role)) || !counted[kb.roles.base(role)].empty();
           return kb.roles.isDefined(role) || !counted[role].empty();
         });
}

std::optional<Frame> folded(const Frame& frame, const KnowledgeBase& kb, const Budget& budget) {
  if (!frame.crossLinks.empty() || !frame.totalLinks.empty()) return {};
  return Folder(frame, kb, budget).run();
}

}  // namespace starframe
