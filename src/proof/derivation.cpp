#include "proof/derivation.hpp"

namespace starframe::proof {

Steps Derivation::support(const Steps& last) const {
  std::vector<bool> needed(size());
  for (const Step step : last) needed[step.index()] = true;
  Steps found;
  for (std::size_t i = size(); i-- > 0;) {
    if (!needed[i]) continue;
    found.emplace_back(i);
    for (const Step premise : inferences_[i].premises) needed[premise.index()] = true;
  }
  std::ranges::reverse(found);
  return found;
}

Step Derivation::add(Inference inference) {
  inferences_.push_back(std::move(inference));
  return Step(size() - 1);
}

Step Derivation::instance(Step general, Ref t) {
  if (t == Language::kVariable) return general;
  Clause clause;
  for (const Fact fact : (*this)[general].clause)
    clause.push_back({language_.instance(fact.term, t), language_.instance(fact.set, t)});
  return add({Rule::Instance, std::move(clause), {t}, {general}, {}});
}

Step Derivation::andElim(Ref t, Ref whole, Ref part) {
  return by(Rule::AndElim, {{t, ~whole}, {t, part}}, {t, whole, part});
}

Step Derivation::andIntro(Ref t, Ref whole) {
  Clause clause{{t, whole}};
  for (const Ref part : language_[whole].parts) clause.push_back({t, ~part});
  return by(Rule::AndIntro, std::move(clause), {t, whole});
}

Step Derivation::same(Ref t) { return by(Rule::Same, {{t, language_.one(t)}}, {t}); }

Step Derivation::equal(Ref t, Ref u, Ref set) {
  return by(Rule::Equal, {{t, ~language_.one(u)}, {t, ~set}, {u, set}}, {t, u, set});
}

Step Derivation::symmetry(Ref t, Ref u) {
  const Steps steps{same(t), equal(t, u, language_.one(t))};
  return add({Rule::Resolve, {{t, ~language_.one(u)}, {u, language_.one(t)}}, {}, steps, {}});
}

Step Derivation::someIntro(Ref t, Ref path, Ref u, Ref set) {
  return by(Rule::SomeIntro, {{t, ~language_.edge(path, u)}, {u, ~set}, {t, language_.some(path, set)}},
            {t, path, u, set});
}

Step Derivation::converse(Ref t, Ref path, Ref u) {
  return by(Rule::Converse, {{t, ~language_.edge(path, u)}, {u, language_.edge(language_.inverse(path), t)}},
            {t, path, u});
}

Step Derivation::universal(Ref t, Ref top, Ref u) {
  return by(Rule::Universal, {{t, language_.edge(top, u)}}, {t, u});
}

Step Derivation::pickEdge(Ref pick) {
  const Fact demand = demandOf(pick);
  return by(Rule::PickEdge, {~demand, {demand.term, language_.edge(language_.part(demand.set, 0), pick)}},
            {pick});
}

Step Derivation::pickMember(Ref pick) {
  return by(Rule::PickMember, {~demandOf(pick), {pick, language_.part(demandOf(pick).set, 1)}}, {pick});
}

Step Derivation::pickApart(Ref first, Ref second) {
  return by(Rule::PickApart, {~demandOf(first), {first, ~language_.one(second)}}, {first, second});
}

Step Derivation::minIntro(Ref t, Ref least, const Refs& counted) {
  Clause clause{{t, least}};
  Refs arguments{t, least};
  for (const Ref u : counted) {
    clause.push_back({t, ~language_.edge(language_.part(least, 0), u)});
    clause.push_back({u, ~language_.part(least, 1)});
    for (const Ref earlier : std::span(arguments).subspan(2)) clause.push_back({u, language_.one(earlier)});
    arguments.push_back(u);
  }
  return by(Rule::MinIntro, std::move(clause), std::move(arguments));
}

Step Derivation::unfold(Ref t, Ref whole) {
  Clause clause{{t, ~whole}};
  const std::optional<Refs> alternatives = roles_.alternatives(t, whole);
  for (const Ref alternative : *alternatives) clause.push_back({t, alternative});
  return by(Rule::Unfold, std::move(clause), {t, whole});
}

Step Derivation::fold(Ref t, Ref whole, Ref alternative) {
  Clause clause{{t, whole}, {t, ~alternative}};
  const Ref path = language_.part(whole, 0);
  if (language_.is(path, Shape::Test)) clause.push_back({t, ~language_.part(path, 0)});
  return by(Rule::Fold, std::move(clause), {t, whole, alternative});
}

Step Derivation::testElim(Ref t, Ref whole) {
  return by(Rule::TestElim, {{t, ~whole}, {t, language_.part(language_.part(whole, 0), 0)}}, {t, whole});
}

Step Derivation::include(Ref t, const Statements::Inclusion& inclusion, Ref set) {
  return by(Rule::Include,
            {{t, ~language_.some(inclusion.sub, set)}, {t, language_.some(inclusion.super, set)}},
            {t, inclusion.sub, inclusion.super, set}, inclusion.axiom);
}

Step Derivation::absorb(Ref t, Ref role, Ref set) {
  const Ref tail = roles_.uses(role).tail;
  const Ref longer = language_.some(role, language_.some(language_.make(Shape::Star, {tail}), set));
  return by(Rule::Absorb, {{t, ~longer}, {t, language_.some(role, set)}}, {t, role, tail, set});
}

Step Derivation::descend(Ref t, Ref whole) {
  Clause clause{{t, ~whole}};
  if (const std::optional<Refs> alternatives = roles_.alternatives(t, whole)) {
    for (const Ref next : *alternatives)
      clause.push_back({t, language_.edge(language_.closer(whole, next), t)});
  } else {
    const Ref pick = language_.make(Shape::Pick, {t, whole});
    clause.push_back({t, language_.edge(language_.closer(whole, language_.part(whole, 1)), pick)});
  }
  return by(Rule::Descend, std::move(clause), {t, whole});
}

Step Derivation::arrive(Ref t, Ref closer, Ref u) {
  return by(Rule::Arrive, {{t, ~language_.edge(closer, u)}, {u, language_.part(closer, 1)}}, {t, closer, u});
}

Step Derivation::cycle(const std::vector<Fact>& places) {
  Clause clause;
  Refs arguments;
  for (std::size_t i = 0; i < places.size(); ++i) {
    const Fact from = places[i];
    const Fact to = places[(i + 1) % places.size()];
    clause.push_back({from.term, ~language_.edge(language_.closer(from.set, to.set), to.term)});
    arguments.insert(arguments.end(), {from.term, from.set});
  }
  return by(Rule::Cycle, std::move(clause), std::move(arguments));
}

Step Derivation::last(const Statements::List& wellFounded, Ref set) {
  constexpr Ref kX = Language::kVariable;
  const Ref path = wellFounded.members[0];
  const Ref end =
      language_.make(Shape::And, {set, ~language_.some(language_.make(Shape::Plus, {path}), set)});
  return by(Rule::Last, {{kX, ~set}, {kX, language_.some(language_.make(Shape::Star, {path}), end)}},
            {kX, path, set}, wellFounded.axiom);
}

Step Derivation::key(Ref a, Ref b, const Statements::Key& stated, const Refs& values) {
  Clause clause{{a, ~stated.domain}, {b, ~stated.domain}, {a, language_.one(b)}};
  Refs arguments{a, b, stated.domain};
  for (std::size_t i = 0; i < values.size(); ++i) {
    const Ref has = language_.edge(stated.properties[i], values[i]);
    clause.insert(clause.end(), {{a, ~has}, {b, ~has}});
    arguments.insert(arguments.end(), {stated.properties[i], values[i]});
  }
  return by(Rule::Key, std::move(clause), std::move(arguments), stated.axiom);
}

}  // namespace starframe::proof
