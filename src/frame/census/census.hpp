// Refutes by counting elements: in a finite set an injection is onto, and no number is both odd and even.
#pragma once

#include "frame/census/inspection.hpp"
#include "frame/segments/segment_search.hpp"

namespace starframe {

// It solves the equations of a coarse partition, and splits only the cells that the solution uses, by what
// their examples have and the equations do not know of. So cells that counting does not turn on stay coarse.
class Census {
 public:
  enum class Outcome : std::uint8_t { Refined, Refuted, Exhausted };

  // Atoms from `firstHelper` on mark the finite sets. It finds the groups of `known` itself.
  Census(const KnowledgeBase& kb, const Theory& theory, std::vector<Individual> individuals, Knowledge known,
         Atom firstHelper, const EngineContext& context);

  // With a `total`, it is about the models with so many elements.
  Outcome round(std::optional<std::uint64_t> total = {});
  // The last round's solution, if it was in integers and left no class name in doubt.
  const std::optional<Sketch>& sketch() const { return sketch_; }
  // Those of the last round, each with whether it is finite in every model.
  std::vector<std::pair<Cube, bool>> cells() const;
  // A measure of the time taken so far that is the same in every run.
  std::uint64_t work() const;

 private:
  // Why an atom is in doubt, the most urgent first.
  enum class Concern : std::uint8_t { Membership, Count, Guidance, Marking };
  using Splits = std::multimap<Concern, std::pair<CellId, Atom>>;

  Splits splitsFor(const Doubts& doubts);
  Concern concernOf(Atom atom) const;
  Sketch sketchOf(const Equations& equations, std::vector<std::uint64_t> values) const;
  void excludeEmptyCells(const Equations& equations, const std::vector<std::uint64_t>& values);

  const Theory& theory_;
  const EngineContext& context_;
  Atom firstHelper_;
  Partition partition_;
  Knowledge known_;
  std::optional<Sketch> sketch_;
  std::set<CellId> finite_;
  std::uint64_t unknowns_ = 0;
};

}  // namespace starframe
