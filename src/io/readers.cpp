#include "io/readers.hpp"

namespace starframe::io {

void readDocument(Document& document) { readFunctional(document); }

}  // namespace starframe::io
