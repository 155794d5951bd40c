#include "random/mutation.hpp"

namespace starframe::random {

Frame mutated(Dice& dice, Frame frame) {
  const auto dropOne = [&](auto& list) {
    if (!list.empty()) list.erase(list.begin() + static_cast<std::ptrdiff_t>(roll(dice, list.size())));
  };
  const ElementId element(roll(dice, frame.elements.size()));
  const ElementId other(roll(dice, frame.elements.size()));
  Cycle* cycle = frame.cycles.empty() ? nullptr : &frame.cycles[roll(dice, frame.cycles.size())];
  std::vector<Link>& links = cycle != nullptr && roll(dice, 2) == 0 ? cycle->links : frame.links;
  Link* link = links.empty() ? nullptr : &links[roll(dice, links.size())];
  const std::size_t damage = roll(dice, 8);
  if (damage == 0) dropOne(links);
  if (damage == 1) dropOne(frame.elements[element].classes);
  if (damage == 2) frame.elements[element].classes = frame.elements[other].classes;
  if (damage == 3 && link != nullptr) link->to = element;
  if (damage == 4 && link != nullptr) link->forward.swap(link->backward);
  if (damage == 5 && cycle != nullptr) {
    cycle->child = frame.elements[element].segment;
    for (Link& glued : cycle->links) glued.to = element;
  }
  if (damage == 6 && cycle != nullptr) cycle->copies = 1 + roll(dice, 3);
  if (damage == 7) dropOne(frame.cycles);
  return frame;
}

}  // namespace starframe::random
