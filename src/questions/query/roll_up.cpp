// In OWL 2 DL the anonymous individuals of an ontology form trees. A tree exists exactly when the class
// expression that describes it from its root has a member, so its counterexample makes that class empty. If
// a named individual points to the root, it is enough to deny that one such a neighbour.
#include "questions/query/roll_up.hpp"

#include <map>
#include <set>

#include "syntax/normalise.hpp"
#include "syntax/term_tools.hpp"

namespace starframe {
namespace {

class Roller {
 public:
  Roller(const Ontology& conclusion, std::span<const std::size_t> positions)
      : conclusion_(conclusion), terms_(*conclusion.terms) {
    std::set<Term> seen;
    for (const std::size_t position : positions) {
      if (seen.contains(axiomAt(position))) continue;
      seen.insert(axiomAt(position));
      index(position);
    }
  }

  std::vector<Claim> claims() {
    std::vector<Claim> claims;
    for (const auto& [root, positions] : mentions_) {
      for (const std::size_t position : positions) {
        if (rolled_.contains(root) || terms_.kind(axiomAt(position)) != Kind::ObjectPropertyAssertion)
          continue;
        const Step step = stepFrom(root, position);
        if (isAnonymous(step.target)) continue;
        const Term tree = roll(root, position);
        const Term denial = terms_.make(Kind::ObjectAllValuesFrom, {inverted(step.role), complement(tree)});
        used_.push_back(conclusion_.axioms[position]);
        claims.push_back(
            {std::exchange(used_, {}), {{terms_.make(Kind::ClassAssertion, {denial, step.target})}}});
      }
    }
    for (const auto& [root, positions] : mentions_) {
      if (rolled_.contains(root)) continue;
      const Term empty = terms_.make(Kind::SubClassOf, {roll(root, SIZE_MAX), nothing(terms_)});
      claims.push_back({std::exchange(used_, {}), {{empty}}});
    }
    return claims;
  }

 private:
  struct Step {
    Term role;
    Term target;
  };

  Term axiomAt(std::size_t position) const { return conclusion_.axioms[position].term; }
  bool isAnonymous(Term term) const { return terms_.kind(term) == Kind::AnonymousIndividual; }
  Term complement(Term c) { return terms_.make(Kind::ObjectComplementOf, {c}); }
  Term inverted(Term role) { return terms_.make(Kind::ObjectInverseOf, {role}); }
  [[noreturn]] void refuse(std::size_t position, const std::string& cause) const {
    throw OutsideLogic(conclusion_, {{cause, {position}, {}}});
  }

  void index(std::size_t position) {
    const Kind kind = terms_.kind(axiomAt(position));
    const auto arguments = terms_.arguments(axiomAt(position));
    if ((kind != Kind::ClassAssertion && kind != Kind::ObjectPropertyAssertion &&
         kind != Kind::DataPropertyAssertion) ||
        hasAnonymousIndividual(terms_, arguments[0])) {
      refuse(position,
             "in a conclusion, an anonymous individual may only be the subject or object of a "
             "positive assertion");
    }
    if (isAnonymous(arguments[1])) mentions_[arguments[1]].push_back(position);
    if (arguments.back() != arguments[1] && isAnonymous(arguments.back()))
      mentions_[arguments.back()].push_back(position);
  }

  Step stepFrom(Term node, std::size_t position) {
    const auto arguments = terms_.arguments(axiomAt(position));
    return arguments[1] == node ? Step{arguments[0], arguments[2]}
                                : Step{inverted(arguments[0]), arguments[1]};
  }

  // Describes the tree that hangs at `root` without the axiom `entry`, leaves first.
  Term roll(Term root, std::size_t entry) {
    std::vector<std::pair<Term, std::size_t>> order{{root, entry}};
    rolled_[root] = Term();
    for (std::size_t next = 0; next < order.size(); ++next) {
      const auto [node, from] = order[next];
      for (const std::size_t position : mentions_[node]) {
        if (position == from || terms_.kind(axiomAt(position)) != Kind::ObjectPropertyAssertion) continue;
        const Term target = stepFrom(node, position).target;
        if (target == node || !isAnonymous(target)) continue;
        if (rolled_.contains(target))
          refuse(position, "the anonymous individuals of the conclusion form a cycle");
        rolled_[target] = Term();
        order.emplace_back(target, position);
      }
    }
    for (std::size_t i = order.size(); i-- > 0;) {
      const auto [node, from] = order[i];
      std::vector<Term> parts{thing(terms_)};
      for (const std::size_t position : mentions_[node]) {
        if (position != from) parts.push_back(describe(node, position));
      }
      rolled_[node] = junction(terms_, Kind::ObjectIntersectionOf, parts);
    }
    return rolled_[root];
  }

  Term describe(Term node, std::size_t position) {
    used_.push_back(conclusion_.axioms[position]);
    const Kind kind = terms_.kind(axiomAt(position));
    const auto arguments = terms_.arguments(axiomAt(position));
    if (kind == Kind::ClassAssertion) return arguments[0];
    if (kind == Kind::DataPropertyAssertion)
      return terms_.make(Kind::DataHasValue, {arguments[0], arguments[2]});
    const auto [role, target] = stepFrom(node, position);
    if (target == node) return terms_.make(Kind::ObjectHasSelf, {role});
    if (!isAnonymous(target)) return terms_.make(Kind::ObjectHasValue, {role, target});
    return terms_.make(Kind::ObjectSomeValuesFrom, {role, rolled_[target]});
  }

  const Ontology& conclusion_;
  Terms& terms_;
  std::map<Term, std::vector<std::size_t>> mentions_;
  std::map<Term, Term> rolled_;
  std::vector<Axiom> used_;
};

}  // namespace

bool hasAnonymousIndividual(const Terms& terms, Term term) {
  return std::ranges::any_of(subterms(terms, {&term, 1}),
                             [&](Term part) { return terms.kind(part) == Kind::AnonymousIndividual; });
}

std::vector<Claim> rollUp(const Ontology& conclusion, std::span<const std::size_t> positions) {
  return Roller(conclusion, positions).claims();
}

}  // namespace starframe
