#include "syntax/terms.hpp"

#include <string>

#include "support/deep_stack.hpp"
#include "support/errors.hpp"

namespace starframe {
namespace {

std::uint64_t hashTerm(Kind kind, std::string_view text, std::span<const Term> arguments) {
  const std::uint64_t textHash = text.empty() ? 0 : std::hash<std::string_view>{}(text);
  return hashCombine(hashCombine(textHash, static_cast<std::uint64_t>(kind)), IdsHash{}(arguments));
}

}  // namespace

Term Terms::find(std::uint64_t hash, Kind kind, std::string_view text,
                 std::span<const Term> arguments) const {
  return table_.find(hash, [&](Term term) {
    return is(term, kind, text) && std::ranges::equal(this->arguments(term), arguments);
  });
}

Term Terms::findLeaf(Kind kind, std::string_view text) const {
  return find(hashTerm(kind, text, {}), kind, text, {});
}

Term Terms::make(Kind kind, std::string_view text, std::span<const Term> arguments) {
  const std::uint64_t hash = hashTerm(kind, text, arguments);
  if (const Term known = find(hash, kind, text, arguments); known.valid()) return known;
  std::uint32_t depth = 0;
  for (const Term argument : arguments) depth = std::max(depth, nodes_[argument].depth + 1);
  if (depth > kMaxDepth) throw InputError("expression nested deeper than " + std::to_string(kMaxDepth));
  requireStackFor(depth);
  const Term term = nodes_.add({texts_.store(text).data(), argumentLists_.store(arguments).data(),
                                static_cast<std::uint32_t>(text.size()),
                                static_cast<std::uint32_t>(arguments.size()), depth, kind});
  table_.insert(hash, term);
  return term;
}

}  // namespace starframe
