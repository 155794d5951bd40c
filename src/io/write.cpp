#include "io/write.hpp"

#include "io/functional/functional_writer.hpp"
#include "support/errors.hpp"

namespace starframe {

void writeOntology(const Ontology& ontology, std::ostream& out, const WriteOptions& options,
                   const Budget& budget) {
  budget.check();
  if (options.syntax != Syntax::Functional || options.keepImports)
    throw InputError("only a merged ontology in functional syntax can be written");
  writeFunctional(ontology, out);
}

}  // namespace starframe
