#include "model/certificate_faults.hpp"

#include "model/derivation.hpp"
#include "model/well_formed.hpp"

namespace starframe {
namespace {

class TilingInspection {
 public:
  TilingInspection(const Certificate& certificate, const Tiling& tiling)
      : certificate_(certificate),
        tiling_(tiling),
        cellOf_(tiling.rays.size()),
        isParent_(tiling.rays.size()) {}

  std::optional<std::string> fault(const Budget& budget) {
    for (const Tiling::Star& star : tiling_.stars) {
      if (const char* found = starFault(star)) return found;
    }
    if (const char* found = cellFault()) return found;
    for (const RayId ray : tiling_.rays.ids()) {
      const auto& [witnesses, idle] = tiling_.rays[ray];
      if (!cellOf_[ray].valid()) return "a ray belongs to no star-type";
      if (std::ranges::adjacent_find(witnesses, std::greater_equal()) != witnesses.end())
        return "the witnesses of a ray are not in ascending order";
      if (idle.prefix < 0 || (!idle.isZero() && (isParent_[ray] || !witnesses.empty())))
        return "a parent ray or a witness ray is idle";
    }
    for (const Tiling::Joint& joint : tiling_.joints) {
      budget.check();
      if (const char* found = jointFault(joint)) return found;
    }
    return Derivation(tiling_, budget).fault();
  }

 private:
  using Kind = Tiling::Joint::Kind;

  static bool isPositive(const Count& count) { return count.prefix >= 0 && !count.isZero(); }

  const char* starFault(const Tiling::Star& star) {
    if (star.cell.index() >= tiling_.cells.size()) return "a star-type lies in a cell that does not exist";
    if (!isPositive(star.count)) return "a star-type does not occur";
    auto rays = star.rays;
    if (star.parent.valid()) rays.emplace_back(star.parent, 1);
    std::vector<RayId> seen;
    std::vector<WitnessId> witnesses;
    for (const auto& [ray, copies] : rays) {
      if (ray.index() >= tiling_.rays.size() || copies == 0)
        return "a star-type has a ray that does not exist";
      if (cellOf_[ray].valid() && (cellOf_[ray] != star.cell || isParent_[ray] != (ray == star.parent)))
        return "a ray belongs to two cells, or is a parent ray only at times";
      cellOf_[ray] = star.cell;
      isParent_[ray] = ray == star.parent;
      seen.push_back(ray);
      for (const WitnessId witness : tiling_.rays[ray].witnesses)
        witnesses.insert(witnesses.end(), copies > 1 ? 2 : 1, witness);
    }
    if (hasRepeat(std::move(seen))) return "a star-type lists a ray twice";
    return hasRepeat(std::move(witnesses)) ? "a witness path leaves a star-type by two rays" : nullptr;
  }

  const char* cellFault() const {
    IdVector<CellId, Count> stars(tiling_.cells.size());
    for (const Tiling::Star& star : tiling_.stars) stars[star.cell] += star.count;
    std::vector<ElementId> seen;
    for (const CellId cell : tiling_.cells.ids()) {
      Count labels;
      for (const ElementId label : tiling_.cells[cell]) {
        if (label.index() >= certificate_.counts.size()) return "a cell has a label that does not exist";
        labels += certificate_.counts[label];
        seen.push_back(label);
      }
      if (labels.isZero() || !labels.equals(stars[cell]))
        return "a cell has not as many star-types as elements";
    }
    return seen.size() != certificate_.counts.size() || hasRepeat(seen) ? "the cells do not divide the labels"
                                                                        : nullptr;
  }

  const char* jointFault(const Tiling::Joint& joint) const {
    const bool isForest = joint.kind == Kind::Tree || joint.kind == Kind::Graft;
    const bool hasTargets = joint.kind == Kind::Tree || joint.kind == Kind::Cross;
    if (joint.sources.empty() || joint.targets.empty() == hasTargets ||
        joint.absorbers.empty() == joint.isAbsorbing())
      return "a joint has not the sides of its kind";
    if (hasRepeat(joint.absorbers) || std::ranges::any_of(joint.absorbers, [&](CellId cell) {
          return cell.index() >= tiling_.cells.size();
        }))
      return "an absorber does not exist, or is listed twice";
    std::vector<WitnessId> both;
    for (const bool target : {false, true}) {
      std::vector<WitnessId> witnesses;
      for (const auto& [ray, count] : target ? joint.targets : joint.sources) {
        if (ray.index() >= tiling_.rays.size() || !isPositive(count))
          return "an end of a joint does not occur";
        if (isParent_[ray] != (joint.kind == (target ? Kind::Tree : Kind::Graft)))
          return "a parent ray does not lead to a parent, or another ray does";
        std::ranges::copy(tiling_.rays[ray].witnesses, std::back_inserter(witnesses));
      }
      sortUnique(witnesses);
      both.insert(both.end(), witnesses.begin(), witnesses.end());
    }
    if (!isForest && !both.empty()) return "a witness ray leaves the forest";
    if (hasRepeat(both)) return "two elements may be each other's witness";
    if (joint.kind == Kind::Cross && !totalOf(joint.sources).equals(totalOf(joint.targets)))
      return "the two sides of a cross joint differ in number";
    return nullptr;
  }

  template <class Value>
  static bool hasRepeat(std::vector<Value> values) {
    std::ranges::sort(values);
    return std::ranges::adjacent_find(values) != values.end();
  }

  const Certificate& certificate_;
  const Tiling& tiling_;
  IdVector<RayId, CellId> cellOf_;
  IdVector<RayId, bool> isParent_;
};

}  // namespace

std::optional<std::string> structuralFault(const Certificate& certificate, const Budget& budget) {
  const Frame& labels = certificate.labels;
  if (auto fault = structuralFault(labels)) return fault;
  if (labels.segments != 1 || !labels.crossLinks.empty() || !labels.totalLinks.empty() ||
      certificate.counts.size() != labels.elements.size() ||
      std::ranges::any_of(labels.links, [](const Link& link) { return link.from != link.to; }))
    return "the labels have edges other than loops";
  for (const ElementId label : labels.elements.ids()) {
    const Count& count = certificate.counts[label];
    if (count.prefix < 0 || count.isZero()) return "a label does not occur";
    if (!labels.elements[label].individuals.empty() && count.exceeds(1))
      return "an individual names several elements";
  }
  for (std::size_t index = 0; index < certificate.tilings.size(); ++index) {
    if (auto fault = TilingInspection(certificate, certificate.tilings[index]).fault(budget))
      return "in tiling " + std::to_string(index) + ", " + *fault;
  }
  return {};
}

}  // namespace starframe
