// How the search for a proof uses each inclusion between properties.
#pragma once

#include <map>
#include <set>
#include <unordered_set>

#include "proof/statements.hpp"

namespace starframe::proof {

class RoleSystem {
 public:
  using Inclusion = Statements::Inclusion;
  struct Uses {
    std::vector<Inclusion> lifts;     // of this role: its edges are edges of these too
    std::vector<Inclusion> below;     // into it: ∀ on it is ∀ on these paths too
    std::vector<Inclusion> closures;  // the same for Q⁺ ⊑ R, where R is below Q too
    std::vector<Inclusion> tails;     // R ∘ Q ⊑ R, for this role as R
    Ref tail;                         // the union of those Q
  };
  struct Definition {
    Ref path;
    std::vector<Term> axioms;
  };

  RoleSystem(const Statements& statements, const Terms& terms, Language& language, const Budget& budget);

  const Uses& uses(Ref role) const { return uses_.contains(role) ? uses_.at(role) : none_; }
  // Those that fit none of the uses. They are applied to each element as the facts that they are.
  const std::vector<Inclusion>& others() const { return others_; }
  // Of a closure, a closed property or the inverse of either. Null for other paths.
  const Definition* definition(Ref path) const;
  bool isTop(Ref path) const;
  // All its pairs are given as edges.
  bool isSimple(Ref path) const;
  // Whether the concept is ∃P.C with a star in P, or with such a concept as C.
  bool isEventuality(Ref set);

  // What ∃P.C or ∃P.Self unfolds to at `subject`. Nothing if P is one step.
  std::optional<Refs> alternatives(Ref subject, Ref set);

 private:
  std::set<Ref> equivalents(Ref path, bool rolesOnly) const;
  void defineClosures();
  void defineClosed(const Statements::List& closed);
  void dropCircularDefinitions();
  bool restsOn(Ref path, Ref role, bool throughInclusions) const;
  void sort(const Inclusion& inclusion);
  void markComposite(Ref role);
  bool hasStar(Ref path);

  const Terms& terms_;
  Language& language_;
  const Budget& budget_;
  std::map<Ref, std::vector<Inclusion>> into_;  // both with mirror images
  std::map<Ref, std::vector<Inclusion>> outOf_;
  std::unordered_map<Ref, Definition> definitions_;
  std::unordered_map<Ref, Uses> uses_;
  Uses none_;
  std::vector<Inclusion> others_;
  std::unordered_set<Ref> composite_;
  std::unordered_map<Ref, bool> endless_;  // remembers hasStar and isEventuality
};

}  // namespace starframe::proof
