// Consequence-based saturation of Horn rules, after Kazakov's calculus for Horn-SHIQ (IJCAI 2009).
#pragma once

#include "classify/edge_types.hpp"

namespace starframe {

using ContextId = Id<struct ContextTag>;

// What is true of every element that has the atoms of `core`.
struct Context {
  // It has `count` neighbours that have the target's core.
  struct Successor {
    const EdgeType* edge = nullptr;
    std::uint64_t count = 1;
    ContextId target;
    std::uint32_t universalsSent = UINT32_MAX;  // how many of the context's universals the target has seen
    std::uint32_t versionRead = UINT32_MAX;     // of the target
  };

  std::span<const Atom> core;                    // sorted
  std::vector<Atom> label;                       // sorted, without ⊤
  std::vector<HornRules::Universal> universals;  // of the label, sorted
  std::vector<const HornRules::Restriction*> atMost;
  std::vector<Successor> successors;
  std::vector<ContextId> predecessors;  // present and former ones
  const EdgeType* loop = nullptr;
  std::uint32_t version = 0;  // grows with every change; 0 until the context is first worked on
  bool queued = false;
  bool unsatisfiable = false;
  bool truncated = false;  // a rule was not applied, for want of contexts

  bool has(Atom atom) const { return atom == HornRules::kTop || containsSorted(label, atom); }
  // Visits the at-most restrictions on its elements that count such an edge.
  template <class Visit>
  void forEachAtMost(const EdgeType& edge, Visit visit) const {
    for (const HornRules::Restriction* restriction : edge.atMost) visit(*restriction);
    for (const HornRules::Restriction* restriction : atMost) {
      if (edge.has(restriction->role)) visit(*restriction);
    }
  }
};

// Context i has atom i as its core, for ⊤, ⊥ and the classes. The edge types must outlive the result.
struct Saturated {
  IdVector<ContextId, Context> contexts;
  Arena<Atom> cores;
};

Saturated saturate(const KnowledgeBase& kb, const HornRules& rules, EdgeTypes& edges, const Budget& budget);

}  // namespace starframe
