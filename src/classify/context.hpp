// The nodes of saturation.
#pragma once

#include <span>
#include <vector>

#include "classify/edge_types.hpp"

namespace starframe {

using ContextId = Id<struct ContextTag>;

// What is true of an individual, or of every element that has the atoms of `core`.
struct Context {
  static constexpr std::uint32_t kUnread = UINT32_MAX;

  // It has `count` neighbours that have the target's core.
  struct Successor {
    const EdgeType* edge = nullptr;
    std::uint64_t count = 1;
    ContextId target;
    std::uint32_t universalsSent = kUnread;  // how many of the context's universals the target has seen
    std::uint32_t versionRead = kUnread;     // of the target
  };
  // It has an edge to an individual. Or it is an individual, and has an edge to each element of the target.
  struct Link {
    const EdgeType* edge = nullptr;
    ContextId target;
    bool mirrored = false;  // the target has the link back
    std::uint32_t versionRead = kUnread;
  };

  std::span<const Atom> core;                    // sorted
  std::vector<Atom> label;                       // sorted, without ⊤
  std::vector<HornRules::Universal> universals;  // of the label, sorted
  std::vector<const HornRules::Restriction*> atMost;
  std::vector<const HornRules::Restriction*> choices;
  std::vector<Successor> successors;
  std::vector<Link> links;
  std::vector<ContextId> predecessors;  // present and former ones, by either kind of edge
  const EdgeType* loop = nullptr;
  std::uint32_t version = 0;  // grows with every change; 0 until the context is first worked on
  bool individual = false;
  bool inhabited = false;  // successors lead to it from an individual, so it is empty in no model
  bool queued = false;
  bool postponed = false;  // it has something to push
  bool linksChanged = false;
  bool unsatisfiable = false;
  bool incomplete = false;  // it has a restriction that no rule meets, or a rule lacked room for a context

  bool has(Atom atom) const { return atom == HornRules::kTop || containsSorted(label, atom); }
  bool meets(const HornRules::Restriction& choice) const {
    // Of a long list, such as an enumeration, it is quicker to look for the label in the options.
    if (choice.options.size() > label.size()) {
      return choice.options.front() == HornRules::kTop ||
             std::ranges::any_of(label, [&](Atom atom) { return containsSorted(choice.options, atom); });
    }
    return std::ranges::any_of(choice.options, [&](Atom option) { return has(option); });
  }

  // Visits the at-most restrictions on its elements that count such an edge.
  template <class Visit>
  void forEachAtMost(const EdgeType& edge, Visit visit) const {
    for (const HornRules::Restriction* restriction : edge.atMost) visit(*restriction);
    for (const HornRules::Restriction* restriction : atMost) {
      if (edge.has(restriction->role)) visit(*restriction);
    }
  }

  // Passes on what it says of its neighbours across the edge.
  template <class Receive>
  void send(const EdgeType& edge, Receive receive) const {
    for (const Atom atom : edge.ranges) receive(atom);
    auto next = universals.begin();
    for (const Role role : edge.roles) {
      next = std::ranges::lower_bound(next, universals.end(), role, {}, &HornRules::Universal::role);
      for (; next != universals.end() && next->role == role; ++next) receive(next->filler);
    }
  }
};

}  // namespace starframe
