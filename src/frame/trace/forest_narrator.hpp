// Tells a trace what the forest method does, in the words of Le Duc, Lamolle and Curé.
#pragma once

#include <memory>

#include "clauses/lemmas.hpp"
#include "cycles/witness_search.hpp"
#include "frame/forest/core.hpp"
#include "frame/trace/trace.hpp"

namespace starframe {

class Encoder;
class Wording;
struct Ontology;

// Each call costs one test unless the trace is wanted. If it is, the forests run on one thread.
class ForestNarrator {
 public:
  // Why a core is ruled out before any ray is made.
  enum class CoreFault : std::uint8_t { WitnessCycle, ForbiddenLoop, Key };

  explicit ForestNarrator(Trace trace = {}) : trace_(std::move(trace)) {}
  static const ForestNarrator& silent();

  const Trace& trace() const { return trace_; }
  // Before any other call, and again whenever the theory has grown.
  void startForest(const Ontology& ontology, const KnowledgeBase& kb, const Encoder& encoder);

  void choseCore(std::uint64_t number) const;
  void ruledOutCore(CoreFault fault, Individual at) const;
  void madeRoot(const Core& core, Individual element, TileId tile, std::span<const Ray> rays) const;
  void lackedRays(Individual element, const Shortage& shortage, Lemmas& lemmas) const;
  void made(TileId tile, const StarType& star) const;
  // The ray ends in `nominal` if that is valid, and else in `end`.
  void closed(TileId tile, const LinkType& link, TileId end, Individual nominal, bool reused,
              const std::function<bool()>& closesCycle) const;
  void withdrew(TileId tile) const;
  void learned(const Clause& lemma, Lemmas::Ground ground, Lemmas& lemmas) const;
  void foundNoCore() const;
  void rejected(const std::string& complaint) const;

  void forbadeLoops(Individual nominal, Lit pending) const;
  void trappedNominal(Individual nominal, Lit pending) const;
  void exposedEdges(Individual nominal, Role role) const;
  void namedNeighbours(Individual element, Atom restriction) const;
  void reversedPath(Individual start, Lit pending, Individual end) const;

 private:
  std::string raysOf(std::span<const Ray> rays) const;
  std::string conjunction(std::span<const Lit> literals, Lemmas& lemmas) const;

  Trace trace_;
  std::shared_ptr<const Wording> words_;
  std::uint64_t forests_ = 0;
};

}  // namespace starframe
