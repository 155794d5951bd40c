#include "proof/language.hpp"

namespace starframe::proof {

Language::Language() {
  for (const Shape shape : {Shape::And, Shape::Variable, Shape::Arbitrary}) make(shape, {});
}

Ref Language::make(Shape shape, Refs parts, Term name, std::uint32_t number) {
  if (shape == Shape::And || shape == Shape::Union) sortUnique(parts);
  const std::uint64_t hash = hashCombine(hashCombine(IdsHash()(parts), static_cast<std::uint64_t>(shape)),
                                         pairKey(name.index(), number));
  for (auto [entry, last] = byHash_.equal_range(hash); entry != last; ++entry) {
    const Expression& known = (*this)[entry->second];
    if (known.shape == shape && known.name == name && known.number == number && known.parts == parts)
      return entry->second;
  }
  Expression made{shape, std::move(parts), name, number};
  made.open = shape == Shape::Variable;
  made.picks = made.open || shape == Shape::Closer ? Expression::kPassing : 0;
  made.ofObjects = shape < Shape::Closer && shape != Shape::Value && shape != Shape::DataProperty;
  for (const Ref each : made.parts) {
    made.open |= (*this)[each].open;
    made.picks = std::max(made.picks, (*this)[each].picks + (shape == Shape::Pick ? 1 : 0));
    if (shape != Shape::Test && shape != Shape::Pick) made.ofObjects &= (*this)[each].ofObjects;
  }
  if (shape == Shape::Pick) made.ofObjects = (*this)[part(made.parts[1], 0)].ofObjects;
  const Ref ref(size());
  expressions_.push_back(std::move(made));
  byHash_.emplace(hash, ref);
  return ref;
}

Ref Language::join(Shape shape, Refs parts) {
  if (shape != Shape::Chain) sortUnique(parts);
  return parts.size() == 1 ? parts.front() : make(shape, std::move(parts));
}

Ref Language::inverse(Ref path) {
  if (is(path, Shape::Inverse)) return part(path, 0);
  if (is(path, Shape::Test)) return path;
  if (isRole(path)) return make(Shape::Inverse, {path});
  Refs parts;
  for (const Ref each : (*this)[path].parts) parts.push_back(inverse(each));
  std::ranges::reverse(parts);
  return make((*this)[path].shape, std::move(parts));
}

Ref Language::instance(Ref general, Ref term) {
  const Expression& pattern = (*this)[general];
  if (!pattern.open) return general;
  if (general == kVariable) return term;
  const std::uint64_t key = pairKey(general.positive().index(), term.index());
  if (!instances_.contains(key)) {
    Refs parts;
    for (const Ref each : pattern.parts) parts.push_back(instance(each, term));
    instances_[key] = make(pattern.shape, std::move(parts), pattern.name, pattern.number);
  }
  return general.negative() ? ~instances_[key] : instances_[key];
}

}  // namespace starframe::proof
