// The nodes of saturation.
#pragma once

#include <span>
#include <vector>

#include "saturate/edge_types.hpp"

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
    std::uint32_t sendersSeen = kUnread;  // how many of the context's senders the target has seen
    std::uint32_t versionRead = kUnread;  // of the target
    std::uint32_t sendersRead = 0;        // of the target, unless it is unread
  };
  // It has an edge to an individual. Or it is an individual, and has an edge to each element of the target.
  struct Link {
    const EdgeType* edge = nullptr;
    ContextId target;
    bool mirrored = false;  // the target has the link back
    std::uint32_t versionRead = kUnread;
  };

  std::span<const Atom> core;  // sorted
  std::vector<Atom> label;     // sorted, without ⊤
  std::vector<Atom> senders;   // those of the label that have universals, sorted
  std::vector<const HornRules::Restriction*> atMost;
  std::vector<const HornRules::Restriction*> choices;  // some that are met may be gone
  std::vector<Successor> successors;
  std::vector<Link> links;
  std::vector<ContextId> predecessors;  // present and former ones, by either kind of edge
  const EdgeType* loop = nullptr;
  Atom culprit;                           // the guess, here or elsewhere, that has last changed it or made it
  std::uint32_t sendersLooped = kUnread;  // how many have sent along the loop
  std::uint32_t version = 0;              // grows with every change; 0 until the context is first worked on
  bool individual = false;
  bool inhabited = false;  // successors lead to it from an individual, so it is empty in no model
  bool queued = false;
  bool postponed = false;  // it has something to push
  bool linksChanged = false;
  bool unsatisfiable = false;
  bool incomplete = false;  // it has a restriction that no rule meets, or a rule lacked room for a context

  bool has(Atom atom) const { return atom == HornRules::kTop || containsSorted(label, atom); }
  template <class Counts>
  bool meets(const HornRules::Restriction& choice, Counts counts) const {
    // Of a long list, such as an enumeration, it is quicker to look for the label in the options.
    if (choice.options.size() <= label.size())
      return std::ranges::any_of(choice.options, [&](Atom option) { return counts(option) && has(option); });
    return choice.options.front() == HornRules::kTop || std::ranges::any_of(label, [&](Atom atom) {
             return counts(atom) && containsSorted(choice.options, atom);
           });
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
    auto next = edge.universals.begin();
    const auto end = edge.universals.end();
    for (const Atom sender : senders) {
      // A galloping search, since either list may be much the longer.
      std::ptrdiff_t stride = 1;
      for (; stride < end - next && next[stride].first < sender; stride *= 2) next += stride;
      next = std::ranges::lower_bound(next, next + std::min(stride, end - next), sender, {},
                                      &std::pair<Atom, Atom>::first);
      for (; next != end && next->first == sender; ++next) receive(next->second);
    }
  }
};

}  // namespace starframe
