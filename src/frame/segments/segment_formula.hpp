// "The theory has a frame of this shape", as a propositional formula.
#pragma once

#include <array>
#include <map>

#include "clauses/sat_solver.hpp"
#include "clauses/theory.hpp"

namespace starframe {

// A core, and one segment that is glued to the core and then to itself without end. Each part may stay
// smaller than its bound; with an empty segment the model is finite.
struct Shape {
  std::size_t core = 1;
  std::size_t width = 0;
  std::size_t crossLinks = 0;
  std::size_t crossRays = 1;  // of one element, in one cross link
  bool full = false;          // all unnamed elements of the core exist
};

// States all of the theory but for what segment_lemmas.hpp lists.
class SegmentFormula {
 public:
  // The core's elements come first.
  using Vertex = Id<struct VertexTag>;
  enum class Span : std::uint8_t {
    Inside,  // within the core, or within a copy of the segment
    Entry,   // from the core to the first copy
    Next,    // from each copy to the next
    Jump,    // between the core and every copy
  };
  struct Edge {
    Vertex from;
    Vertex to;
    Span span;
    IdVector<Role, Lit> roles;
    Lit used;  // follows from each of them
  };
  struct Cross {
    IdVector<Role, Lit> roles;
    std::array<IdVector<Vertex, std::vector<Lit>>, 2> rays;  // of the sources, and of the targets
    std::array<std::map<Lit, Lit>, 2> shared;                // literals that all on that side satisfy
  };

  SegmentFormula(const KnowledgeBase& kb, const Theory& theory, Shape shape, SatSolver& sat,
                 const Budget& budget);

  const Shape& shape() const { return shape_; }
  IdRange<Vertex> vertices() const { return atoms_.ids(); }
  bool inCore(Vertex vertex) const { return vertex.index() < shape_.core; }
  // For kTrue, says that the element exists.
  Lit has(Vertex vertex, Lit lit) const { return withSignOf(lit, atoms_[vertex][atomOf(lit)]); }
  // In the solver's solution.
  std::vector<Atom> labelOf(Vertex vertex) const;

  std::vector<Edge> edges;
  std::vector<Cross> crosses;
  IdVector<Individual, std::vector<std::pair<Vertex, Lit>>> placements;

 private:
  // A possible neighbour of an element.
  struct Slot {
    enum class When : std::uint8_t { Always, First, Later };
    IdVector<Role, Lit> roles;
    Vertex vertex;  // invalid for a cross link
    std::size_t cross = 0;
    std::size_t side = 0;      // of the neighbour
    When when = When::Always;  // for which copies of the segment
    bool loop = false;
    bool endless = false;  // infinitely many neighbours
  };

  Lit fresh() { return holds(sat_.addAtom()); }
  IdVector<Role, Lit> addRoles(bool loop, bool witnessForward, bool witnessBackward);
  void addEdge(Vertex from, Vertex to, Span span);
  void addCross();
  void breakSymmetry();
  void placeIndividuals(const KnowledgeBase& kb);
  void addAssertions(const KnowledgeBase& kb);
  Lit neighbourHas(const Slot& slot, Lit lit);
  void addRestrictions(Vertex vertex);
  void addCounts(Vertex vertex, Slot::When when);
  void atMost(Lit condition, const std::vector<Lit>& literals, std::uint64_t count);
  void atLeast(Lit condition, const std::vector<Lit>& literals, std::uint64_t count);

  const Theory& theory_;
  Shape shape_;
  SatSolver& sat_;
  const Budget& budget_;
  IdVector<Vertex, IdVector<Atom, Lit>> atoms_;
  IdVector<Vertex, std::vector<Slot>> slots_;
  std::map<std::tuple<Vertex, Vertex, Span>, std::size_t> edgeBetween_;
};

}  // namespace starframe
