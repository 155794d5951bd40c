// Tells a trace what the ledger does, in the ontology's names.
#pragma once

#include "frame/ledger/equations.hpp"
#include "frame/trace/trace.hpp"
#include "frame/trace/wording.hpp"

namespace starframe::ledger {

class Account {
 public:
  static constexpr std::string_view kRound = "  a system with cells: ";

  Account(const Ontology& ontology, const SchemaSource& source, Trace trace);

  bool isWanted() const { return trace_.isWanted(); }
  void tell(std::string line) const { trace_.tell(std::move(line)); }
  void start(bool finite) const;
  void startRound(const Books& books, std::size_t unknowns) const;
  void emptied(const Books& books, LabelSolver& labels, FamilyId family, CellId cell) const;
  void foundNoLabel() const;
  void tellClash(const Books& books, LabelSolver& labels, const std::vector<Statement>& clash) const;
  void accepted(const Certificate& certificate) const;

 private:
  Trace trace_;
  std::optional<Wording> wording_;
};

}  // namespace starframe::ledger
