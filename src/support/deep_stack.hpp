// Room for recursion over terms, whose depth Terms::kMaxDepth bounds.
#pragma once

#include <cstddef>
#include <functional>

namespace starframe {

// Reserved address space; only the pages that a recursion touches take memory.
inline constexpr std::size_t kDeepStackBytes = std::size_t{256} << 20;

// Runs `job` to its end on a stack of kDeepStackBytes, and rethrows what it throws.
void runOnDeepStack(const std::function<void()>& job);

}  // namespace starframe
