// A certificate: a model told by how many elements have each label and each star-type. docs/calculus.md gives
// its meaning, and proves that the numbers can be wired into a model.
#pragma once

#include <gmpxx.h>

#include "model/frame.hpp"

namespace starframe {

using CellId = Id<struct CellTag>;
using RayId = Id<struct RayTag>;
using WitnessId = Id<struct WitnessTag>;

// How often something occurs: `prefix` times in a finite part of the model, and if `endless` infinitely often
// beyond that.
struct Count {
  mpz_class prefix;
  bool endless = false;

  bool isZero() const { return !endless && prefix == 0; }
  // As numbers in ℕ ∪ {∞}.
  bool equals(const Count& other) const {
    return endless == other.endless && (endless || prefix == other.prefix);
  }
  bool exceeds(const mpz_class& number) const { return endless || prefix > number; }
  Count& operator+=(const Count& other) {
    prefix += other.prefix;
    endless |= other.endless;
    return *this;
  }
};

// The edges of one family of properties. Each element has one star-type in each tiling.
struct Tiling {
  struct Ray {
    std::vector<WitnessId> witnesses;  // sorted: the witness paths that leave an element by this ray
    Count idle;                        // how often it leads nowhere
  };
  struct Star {
    CellId cell;
    RayId parent;                                       // invalid for a root
    std::vector<std::pair<RayId, std::uint64_t>> rays;  // the others, each with its multiplicity
    Count count;
  };
  struct End {
    RayId ray;
    Count count;
  };
  // A kind of edge, with the rays that become one.
  struct Joint {
    enum class Kind : std::uint8_t {
      Tree,      // from a source to the parent ray of a new element, which is a target
      Graft,     // from the parent ray of a new element, which is a source, to an absorber
      Cross,     // from a source to a target, one to one
      Pairs,     // between two sources, with all properties both ways
      Absorbed,  // from a source to an absorber
    };
    Kind kind = Kind::Cross;
    std::vector<Term> forward;
    std::vector<Term> backward;
    std::vector<End> sources;
    std::vector<End> targets;
    std::vector<CellId> absorbers;  // their elements take any number of these edges, with no ray for them

    bool isAbsorbing() const { return kind == Kind::Graft || kind == Kind::Absorbed; }
  };

  IdVector<CellId, std::vector<ElementId>> cells;  // a partition of the labels
  IdVector<RayId, Ray> rays;
  std::vector<Star> stars;
  std::vector<Joint> joints;
};

struct Certificate {
  // Each element of this frame is a label. All lie in the core, and each link is a loop that every element
  // with the label has.
  Frame labels;
  IdVector<ElementId, Count> counts;
  std::vector<Tiling> tilings;
};

inline Count totalOf(const std::vector<Tiling::End>& ends) {
  Count total;
  for (const Tiling::End& end : ends) total += end.count;
  return total;
}

inline Count sizeOf(const Certificate& certificate) {
  Count total;
  for (const Count& count : certificate.counts) total += count;
  return total;
}

}  // namespace starframe
