#include "datatypes/value_space.hpp"

#include "datatypes/partition.hpp"

namespace starframe {

DatatypeDefinitions datatypeDefinitionsOf(const Ontology& ontology) {
  const Terms& terms = *ontology.terms;
  DatatypeDefinitions definitions;
  for (const Axiom& axiom : ontology.axioms) {
    if (terms.kind(axiom.term) == Kind::DatatypeDefinition) {
      definitions.emplace(terms.argument(axiom.term, 0), terms.argument(axiom.term, 1));
    }
  }
  return definitions;
}

struct ValueSpace::Implementation {
  data::Ranges ranges;
  const Budget& budget;
};

ValueSpace::ValueSpace(const Terms& terms, DatatypeDefinitions definitions, const Budget& budget)
    : implementation_(new Implementation{{terms, std::move(definitions)}, budget}) {}

ValueSpace::~ValueSpace() = default;

const Value& ValueSpace::value(Term literal) { return implementation_->ranges.value(literal); }

bool ValueSpace::contains(Term range, const Value& value) {
  data::Ranges& ranges = implementation_->ranges;
  if (ranges.isLiteral(range)) return ranges.value(range) == value;
  return ranges.contains(ranges.compile(range), value);
}

bool ValueSpace::isCertain(Term range, const Value& value) {
  const data::Range& compiled = implementation_->ranges.compile(range);
  if (compiled.op == data::Range::Op::Undefined)
    return value.space == Space::Other && value.tag == compiled.name;
  if (compiled.uncertain) return false;
  if (!isOpaque(value)) return true;
  // Opaque HTML is HTML all the same, and rdfs:Literal has every value.
  return std::ranges::all_of(partsOf(std::vector{&compiled}), [&](const data::Range* part) {
    return value.space == Space::Html ? part->op != data::Range::Op::OneOf : part->op == data::Range::Op::And;
  });
}

std::uint64_t ValueSpace::count(Term range, bool complemented, std::uint64_t cap) {
  data::Ranges& ranges = implementation_->ranges;
  return data::Partition::count(ranges, ranges.compile(range), complemented, cap, implementation_->budget);
}

}  // namespace starframe
