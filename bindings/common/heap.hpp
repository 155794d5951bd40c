// The heap of a binding, which is not that of its host.
#pragma once

namespace starframe::bindings {

// Gives free memory back to the system.
void trimHeap() noexcept;

}  // namespace starframe::bindings
