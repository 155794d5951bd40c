// Rolls the data atoms of an instance up into restrictions, so that it holds for a whole range of values.
#pragma once

#include "rules/instance_writer.hpp"

namespace starframe::rules {

class ValueRanges {
 public:
  // The ranges are made among `terms`, which extend those of the ontology. All must outlive it.
  ValueRanges(const Ontology& ontology, Constants& constants, Terms& terms, const Budget& budget)
      : ontology_(ontology), constants_(constants), terms_(terms), budget_(budget) {}

  // Ranges under which the instance still follows from its rule. The arguments are those of
  // InstanceWriter::add. With `carrying`, a variable of the conclusion may get one too; the instance is then
  // no longer the stronger for it. Precondition: the match is not doubtful.
  Ranges of(const Match& match, std::span<const Term> premises, const Term* conclusion, bool carrying);

  // Whether a data range, a class expression or a rule names the value. An assertion does not count.
  bool isLandmark(Constant value) { return containsSorted(landmarks().values, value); }

 private:
  struct Landmarks {
    std::vector<Constant> values;  // sorted
    std::vector<Term> ranges;      // the datatypes, datatype restrictions and literals
  };

  const Landmarks& landmarks();
  // What the test asks of the variable at this position. Invalid if no range says it.
  Term conditionOf(const Match& match, const Test& test, std::size_t position, Constant other);
  Constant landmarkBetween(Constant a, Constant b);
  Term cellOf(Constant value);

  const Ontology& ontology_;
  Constants& constants_;
  Terms& terms_;
  const Budget& budget_;
  std::optional<Landmarks> landmarks_;
};

}  // namespace starframe::rules
