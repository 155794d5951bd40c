#include "frame/frame_writer.hpp"

#include "model/union_links.hpp"

namespace starframe {

ElementId FrameWriter::addElement(SegmentId segment, std::span<const Atom> label) {
  Element element{segment};
  std::vector<Concept> data;
  std::vector<Role> loops;
  for (const Atom atom : label) {
    const auto [kind, index] = theory_.atoms[atom];
    if (kind == Theory::AtomKind::Name && kb_.classes[ConceptName(index)].valid())
      element.classes.push_back(kb_.classes[ConceptName(index)]);
    if (kind == Theory::AtomKind::Data) data.emplace_back(index);
    if (kind == Theory::AtomKind::Self) loops.emplace_back(index);
  }
  // Elements that a key may compare get different values where they can.
  const std::size_t variant = kb_.keys.empty() ? 0 : frame.elements.size();
  if (!data.empty()) element.data = data_.values(data, static_cast<std::uint32_t>(variant));
  const ElementId id = frame.elements.add(std::move(element));
  if (!theory_.foci.empty() || !kb_.unionInclusions.empty()) labels_.add({label.begin(), label.end()});
  std::ranges::sort(loops);
  if (!loops.empty()) frame.links.push_back(link(id, id, loops));
  return id;
}

void FrameWriter::name(ElementId element, Individual individual) {
  if (individual.index() < kb_.individuals.size() && kb_.individuals[individual].valid()) {
    frame.elements[element].individuals.push_back(kb_.individuals[individual]);
  }
}

// A link without its ends.
Link FrameWriter::propertiesOf(const std::vector<Role>& roles) const {
  Link made;
  const auto isWritten = [&](Role role) {
    return role.index() < kb_.roles.size() && kb_.roles.property(role).valid() && !kb_.roles.isClosed(role);
  };
  for (const Role role : roles) {
    made.witnessForward |= theory_.roles[role].witnessOf.valid();
    made.witnessBackward |= theory_.roles[inverse(role)].witnessOf.valid();
    const auto implies = [&](Role other) {
      return isWritten(other) && theory_.isSubRole(other, role) &&
             (other < role || !theory_.isSubRole(role, other));
    };
    if (isWritten(role) && std::ranges::none_of(roles, implies))
      (isInverse(role) ? made.backward : made.forward).push_back(kb_.roles.property(role));
  }
  return made;
}

Link FrameWriter::link(ElementId from, ElementId to, const std::vector<Role>& roles) {
  const auto [entry, added] = links_.try_emplace(roles);
  if (added) entry->second = propertiesOf(roles);
  const Link& made = entry->second;
  Link result{from, to, made.forward, made.backward};
  result.witnessForward = made.witnessForward || isLastStep(from, to, roles, false);
  result.witnessBackward = made.witnessBackward || isLastStep(to, from, roles, true);
  return result;
}

Frame FrameWriter::finish() && {
  const auto isIn = [&](ElementId element, Concept c) {
    return satisfies(labels_[element], theory_.decided.at(c));
  };
  return withUnionLinks(std::move(frame), kb_, isIn, budget_);
}

// The witness role covers all steps of a witness path but the one into the goal.
bool FrameWriter::isLastStep(ElementId from, ElementId to, const std::vector<Role>& roles,
                             bool reversed) const {
  return from.valid() && std::ranges::any_of(theory_.eventualities, [&](const Eventuality& eventuality) {
           return containsSorted(roles, reversed ? inverse(eventuality.base) : eventuality.base) &&
                  satisfies(labels_[from], holds(eventuality.pending)) &&
                  satisfies(labels_[from], fails(eventuality.later)) &&
                  satisfies(labels_[to], eventuality.goal);
         });
}

}  // namespace starframe
