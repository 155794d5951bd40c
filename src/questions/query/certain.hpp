// The part that all models of an ontology have in common, as far as it shows without reasoning by cases.
#pragma once

#include "solve/prepared.hpp"
#include "syntax/role_table.hpp"

namespace starframe {

// A frame that is only a core, and maps into every model. So what a path in it joins is joined in all of
// them. It need not be a model itself.
class CertainPart {
 public:
  // roles() knows `paths` too.
  // Precondition: the ontology is consistent.
  CertainPart(PreparedOntology& prepared, std::span<const Term> paths, Ticks effort, const Job& job);
  CertainPart(const CertainPart&) = delete;
  CertainPart& operator=(const CertainPart&) = delete;

  // Why it may lack what follows without cases. It always has the assertions.
  const StopReason& stop() const { return stop_; }
  const Frame& frame() const { return frame_; }
  // Here a closed property, or one that is a closure, is an ordinary one, so that an edge can carry it.
  const RoleTable& roles() const { return roles_; }

 private:
  Ontology opened_;
  RoleTable roles_;
  Frame frame_;
  StopReason stop_;
};

// The part that the assertions alone make.
Frame assertedFrame(const Ontology& ontology);

// The ontology, with axioms that say nothing but give each of the paths a role.
Ontology mentioning(const Ontology& ontology, std::span<const Term> paths);

}  // namespace starframe
