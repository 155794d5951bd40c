// How a racer asks that its rivals be kept waiting.
#pragma once

namespace starframe {

// A racer is steady while its work is still in proportion to its input. Meanwhile, those that have not
// started wait much longer than their delay, since they would only take its time and memory. A call on a
// thread that runs no racer does nothing.
void reportSteady(bool steady) noexcept;

}  // namespace starframe
