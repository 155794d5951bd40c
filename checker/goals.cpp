#include "checker/goals.hpp"

#include <algorithm>

#include "syntax/vocabulary.hpp"

namespace starframe::checker {
namespace {

// What holds of all objects is asked of the arbitrary one, of which no axiom speaks.
//
// An anonymous individual of a conclusion need only exist. To show a fact of whichever object it denotes is
// therefore enough, but seldom possible. So the facts on a tree of them are rolled up into one concept.
class Goals {
 public:
  Goals(Translation& translation, Expressions& expressions) : translation_(translation), e_(expressions) {}

  void add(Term axiom) {
    const Content content = translation_.content(axiom, anyone_);
    require(!content.key && !content.wellFounded, "proofs cannot conclude this");
    facts_.insert(content.facts.begin(), content.facts.end());
    for (const Inclusion& inclusion : content.inclusions)
      facts_.insert(translation_.fact(inclusion, anyone_));
    for (std::size_t i = 0; i < content.disjoint.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j)
        facts_.insert({anyone_, ~e_.join(Form::And, {content.disjoint[i], content.disjoint[j]})});
    }
    for (std::size_t i = 0; i < content.different.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j)
        facts_.insert({content.different[i], ~e_.one(content.different[j])});
    }
  }

  std::set<Literal> rolledUp() {
    std::set<Expr> children;
    for (const Literal fact : facts_) {
      if (const auto child = childIn(fact.set)) {
        require(children.insert(*child).second, "two assertions lead to one anonymous individual");
      } else {
        require(!mentionsAnonymous(fact.set), "an anonymous individual stands in a concept");
      }
    }
    std::set<Literal> goals;
    std::set<Expr> roots;
    for (const Literal fact : facts_) {
      if (!e_.is(fact.term, Form::Anonymous)) {
        goals.insert({fact.term, rolledUp(fact.set, 0)});
      } else if (!children.contains(fact.term)) {
        roots.insert(fact.term);
      }
    }
    const Expr anywhere = e_.name(Form::Property, iri::kTopObjectProperty);
    for (const Expr root : roots) goals.insert({anyone_, e_.some(anywhere, description(root, 0))});
    require(used_ == facts_.size(), "anonymous individuals form a cycle");
    return goals;
  }

 private:
  // The b of ∃P.{b}, if that is anonymous.
  std::optional<Expr> childIn(Expr set) {
    if (!e_.is(set, Form::Some) || mentionsAnonymous(e_[set].operands[0])) return {};
    const Expr filler = e_[set].operands[1];
    if (!e_.is(filler, Form::One) || !e_.is(e_[filler].operands[0], Form::Anonymous)) return {};
    return e_[filler].operands[0];
  }

  bool mentionsAnonymous(Expr expr) {
    if (const auto known = mentions_.find(expr); known != mentions_.end()) return known->second;
    return mentions_[expr] =
               e_.is(expr, Form::Anonymous) ||
               std::ranges::any_of(e_[expr].operands, [&](Expr part) { return mentionsAnonymous(part); });
  }

  Expr rolledUp(Expr set, std::uint32_t depth) {
    ++used_;
    const std::optional<Expr> child = childIn(set);
    return child ? e_.some(e_[set].operands[0], description(*child, depth + 1)) : set;
  }

  Expr description(Expr anonymous, std::uint32_t depth) {
    require(depth <= Terms::kMaxDepth, "anonymous individuals are nested too deeply");
    std::vector<Expr> sets;
    for (auto fact = facts_.lower_bound({anonymous, {}}); fact != facts_.end() && fact->term == anonymous;
         ++fact)
      sets.push_back(rolledUp(fact->set, depth));
    return e_.join(Form::And, std::move(sets));
  }

  Translation& translation_;
  Expressions& e_;
  Expr anyone_ = e_.make(Form::Arbitrary);
  std::set<Literal> facts_;
  std::map<Expr, bool> mentions_;
  std::size_t used_ = 0;
};

}  // namespace

std::optional<std::set<Literal>> goalsOf(const Ontology& conclusion, Translation& translation,
                                         Expressions& expressions) {
  try {
    Goals goals(translation, expressions);
    for (const Axiom& axiom : conclusion.axioms) {
      if (hasMeaning(*conclusion.terms, axiom.term)) goals.add(axiom.term);
    }
    return goals.rolledUp();
  } catch (const Rejection&) {
    return {};
  }
}

}  // namespace starframe::checker
