#include "checker/rules.hpp"

#include <algorithm>

#include "checker/values.hpp"
#include "support/id.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe::checker {

void Rules::define(Expr property, Expr path) {
  require(premise_.defines(property, path), "the ontology does not define the property in this way");
  definitions_[property] = path;
  definitions_[e_.inverse(property)] = e_.inverse(path);
}

void Rules::confirm(std::string_view rule, const Clause& clause, std::span<const Item> arguments) {
  static const std::map<std::string_view, void (Rules::*)()> rules{{"axiom", &Rules::axiom},
                                                                   {"instance", &Rules::instance},
                                                                   {"resolve", &Rules::resolve},
                                                                   {"and-elim", &Rules::andElim},
                                                                   {"and-intro", &Rules::andIntro},
                                                                   {"same", &Rules::same},
                                                                   {"equal", &Rules::equal},
                                                                   {"some-intro", &Rules::someIntro},
                                                                   {"converse", &Rules::converse},
                                                                   {"universal", &Rules::universal},
                                                                   {"pick-edge", &Rules::pickEdge},
                                                                   {"pick-member", &Rules::pickMember},
                                                                   {"pick-apart", &Rules::pickApart},
                                                                   {"min-intro", &Rules::minIntro},
                                                                   {"unfold", &Rules::unfold},
                                                                   {"fold", &Rules::fold},
                                                                   {"test-elim", &Rules::testElim},
                                                                   {"include", &Rules::include},
                                                                   {"absorb", &Rules::absorb},
                                                                   {"descend", &Rules::descend},
                                                                   {"arrive", &Rules::arrive},
                                                                   {"cycle", &Rules::cycle},
                                                                   {"induction", &Rules::induction},
                                                                   {"last", &Rules::last},
                                                                   {"key", &Rules::key},
                                                                   {"data", &Rules::data}};
  const auto found = rules.find(rule);
  require(found != rules.end(), "this version of the format has no such rule or form");
  clause_ = &clause;
  arguments_ = arguments;
  (this->*found->second)();
  require(arguments_.empty(), "the rule has too many arguments");
}

const Item& Rules::next() {
  require(!arguments_.empty(), "the rule has too few arguments");
  const Item& item = arguments_.front();
  arguments_ = arguments_.subspan(1);
  return item;
}

Expr Rules::expression() {
  const Expr* expr = std::get_if<Expr>(&next());
  require(expr != nullptr, "an argument is a step, not an expression");
  return *expr;
}

Expr Rules::term() {
  const Expr expr = expression();
  require(e_.isTerm(expr), "an argument is not a term");
  return expr;
}

Expr Rules::object() {
  const Expr expr = term();
  require(e_.ofObjects(expr), "an argument is a data value, not an object");
  return expr;
}

Expr Rules::path() {
  const Expr expr = expression();
  require(e_.isPath(expr), "an argument is not a path");
  return expr;
}

Expr Rules::set() {
  const Expr expr = expression();
  require(e_.isConcept(expr), "an argument is not a concept");
  return expr;
}

Expr Rules::ofForm(Form form) {
  const Expr expr = expression();
  require(e_.is(expr, form), "an argument has the wrong form");
  return expr;
}

const Clause& Rules::step() {
  const Clause* const* clause = std::get_if<const Clause*>(&next());
  require(clause != nullptr, "an argument is an expression, not a step");
  return **clause;
}

void Rules::need(Literal literal) const {
  require(containsSorted(*clause_, literal), "the clause lacks a literal that the rule gives");
}

// A fact of the ontology.
void Rules::axiom() {
  require(clause_->size() == 1 && premise_.states(clause_->front()), "the ontology has no such axiom");
}

// What holds for every object holds for t.
void Rules::instance() {
  const Clause& general = step();
  const Expr t = object();
  std::map<Expr, Expr> done;
  for (const Literal literal : general)
    need({e_.substitute(literal.term, t, done), e_.substitute(literal.set, t, done)});
}

// Suppose that the clause is false. Each step in turn then has one literal left, which is true, until one has
// none.
void Rules::resolve() {
  std::unordered_set<std::uint64_t> falsified;
  for (const Literal literal : *clause_) falsified.insert(literal.key());
  bool contradiction = false;
  while (!arguments_.empty()) {
    std::optional<Literal> left;
    for (const Literal literal : step()) {
      if (falsified.contains(literal.key())) continue;
      require(!left, "a step has two literals left");
      left = literal;
    }
    contradiction |= !left;
    if (left) falsified.insert((~*left).key());
  }
  require(contradiction, "the steps reach no contradiction");
}

// t: C₁ ⊓ … ⊓ Cₙ  →  t: Cᵢ
void Rules::andElim() {
  const Expr t = term();
  const Expr whole = ofForm(Form::And);
  const Expr part = set();
  require(containsSorted(e_[whole].operands, part), "the concept is no operand of the intersection");
  need({t, ~whole});
  need({t, part});
}

// t: C₁, …, t: Cₙ  →  t: C₁ ⊓ … ⊓ Cₙ
void Rules::andIntro() {
  const Expr t = term();
  const Expr whole = ofForm(Form::And);
  for (const Expr part : e_[whole].operands) need({t, ~part});
  need({t, whole});
}

// t: {t}
void Rules::same() {
  const Expr t = term();
  need({t, e_.one(t)});
}

// t: {u},  t: C  →  u: C
void Rules::equal() {
  const Expr t = term();
  const Expr u = term();
  const Expr c = set();
  need({t, ~e_.one(u)});
  need({t, ~c});
  need({u, c});
}

// t: ∃P.{u},  u: C  →  t: ∃P.C
void Rules::someIntro() {
  const Expr t = term();
  const Expr p = path();
  const Expr u = term();
  const Expr c = set();
  need({t, ~edge(p, u)});
  need({u, ~c});
  need({t, e_.some(p, c)});
}

// t: ∃P.{u}  →  u: ∃P⁻.{t}
void Rules::converse() {
  const Expr t = term();
  const Expr p = path();
  const Expr u = term();
  need({t, ~edge(p, u)});
  need({u, edge(e_.inverse(p), t)});
}

// The top property joins any two objects.
void Rules::universal() {
  const Expr t = object();
  const Expr u = object();
  need({t, edge(e_.name(Form::Property, iri::kTopObjectProperty), u)});
}

// The next three rules say what a pick of ∃P.C or ≥n P.C at t is, if t has that.
const Node& Rules::pick() {
  const Node& node = e_[ofForm(Form::Pick)];
  need({node.operands[0], ~node.operands[1]});
  return node;
}

// It is a P-successor of t.
void Rules::pickEdge() {
  const Node& picked = pick();
  need({picked.operands[0], edge(e_[picked.operands[1]].operands[0], e_.make(picked))});
}

// It is in C.
void Rules::pickMember() {
  const Node& picked = pick();
  need({e_.make(picked), e_[picked.operands[1]].operands[1]});
}

// It differs from the picks with other numbers.
void Rules::pickApart() {
  const Node& first = pick();
  const Node& second = pick();
  require(first.operands == second.operands && first.number != second.number, "the picks are no siblings");
  need({e_.make(first), ~e_.one(e_.make(second))});
}

// n different P-successors of t in C  →  t: ≥n P.C
void Rules::minIntro() {
  const Expr t = term();
  const Expr least = ofForm(Form::Min);
  std::vector<Expr> earlier;
  while (earlier.size() < e_[least].number) {
    const Expr u = term();
    need({t, ~edge(e_[least].operands[0], u)});
    need({u, ~e_[least].operands[1]});
    for (const Expr other : earlier) {
      require(other != u, "a term is counted twice");
      need({u, e_.one(other)});
    }
    earlier.push_back(u);
  }
  need({t, least});
}

// An object is in the concept exactly if it is in one of these, and passes the test if the path is one.
// Nothing if the path is a single step.
std::optional<std::vector<Expr>> Rules::alternatives(Expr subject, Expr set) {
  require(e_.is(set, Form::Some) || e_.is(set, Form::Self), "the concept cannot be unfolded");
  const Expr p = e_[set].operands[0];
  require(e_.ofObjects(p), "the path leaves the objects");
  if (e_.is(set, Form::Self)) return std::vector{edge(p, subject)};
  Expr c = e_[set].operands[1];
  std::vector<Expr> parts = e_[p].operands;
  switch (e_[p].form) {
    case Form::Chain:
      for (std::size_t i = parts.size(); i-- > 0;) c = e_.some(parts[i], c);
      return std::vector{c};
    case Form::Union:
      for (Expr& part : parts) part = e_.some(part, c);
      return parts;
    case Form::Star:
      return std::vector{c, e_.some(parts[0], set)};
    case Form::Plus:
      return std::vector{e_.some(parts[0], e_.some(e_.make(Form::Star, parts), c))};
    case Form::Test:
      return std::vector{c};
    default:
      if (!definitions_.contains(p)) return {};
      return std::vector{e_.some(definitions_.at(p), c)};
  }
}

// t: E  →  t is in one of the alternatives of E
void Rules::unfold() {
  const Expr t = object();
  const Expr whole = set();
  const auto choices = alternatives(t, whole);
  require(choices.has_value(), "the property has no definition");
  need({t, ~whole});
  for (const Expr choice : *choices) need({t, choice});
}

// t is in an alternative of E, and passes its test if it has one  →  t: E
void Rules::fold() {
  const Expr t = object();
  const Expr whole = set();
  const Expr choice = set();
  const auto choices = alternatives(t, whole);
  require(choices && std::ranges::count(*choices, choice) > 0, "the concept is not an alternative");
  const Expr p = e_[whole].operands[0];
  if (e_.is(p, Form::Test)) need({t, ~e_[p].operands[0]});
  need({t, ~choice});
  need({t, whole});
}

// t: ∃T?.C  →  t: T
void Rules::testElim() {
  const Expr t = object();
  const Expr whole = ofForm(Form::Some);
  const Expr p = e_[whole].operands[0];
  require(e_.is(p, Form::Test), "the path is not a test");
  need({t, ~whole});
  need({t, e_[p].operands[0]});
}

// With P ⊑ Q in the ontology:  t: ∃P.C  →  t: ∃Q.C
void Rules::include() {
  const Expr t = object();
  const Expr sub = path();
  const Expr super = path();
  const Expr c = set();
  require(premise_.states(Inclusion(sub, super)), "the ontology has no such inclusion");
  need({t, ~e_.some(sub, c)});
  need({t, e_.some(super, c)});
}

// With P ∘ Qᵢ ⊑ P in the ontology for each i:  t: ∃P.∃(Q₁ | … | Qₙ)*.C  →  t: ∃P.C
// By induction on the number of turns that the star takes.
void Rules::absorb() {
  const Expr t = object();
  const Expr p = path();
  const Expr tails = ofForm(Form::Union);
  const Expr c = set();
  for (const Expr tail : e_[tails].operands) {
    std::vector<Expr> links = e_.links(tail);
    links.insert(links.begin(), p);
    require(premise_.states(Inclusion(e_.make(Form::Chain, links), p)), "the ontology has no such inclusion");
  }
  need({t, ~e_.some(p, e_.some(e_.make(Form::Star, {tails}), c))});
  need({t, e_.some(p, c)});
}

// The distance of an object in E = ∃P.C is one more than its least distance in an alternative, or, where P is
// a single step, than the least distance in C of a P-successor. The pick is a successor with that distance.
void Rules::descend() {
  const Expr t = object();
  const Expr whole = ofForm(Form::Some);
  need({t, ~whole});
  if (const auto choices = alternatives(t, whole)) {
    for (const Expr choice : *choices) need({t, edge(closer(whole, choice), t)});
  } else {
    need({t, edge(closer(whole, e_[whole].operands[1]), e_.make(Form::Pick, {t, whole}))});
  }
}

// t: ∃closer(E, F).{u}  →  u: F,  since only members of F have a distance in it
void Rules::arrive() {
  const Expr t = term();
  const Expr p = ofForm(Form::Closer);
  const Expr u = term();
  need({t, ~edge(p, u)});
  need({u, e_[p].operands[1]});
}

// The distance cannot fall at each step round t₁ in E₁, …, tₙ in Eₙ.
void Rules::cycle() {
  std::vector<Literal> places;
  do {
    const Expr t = term();
    places.push_back({t, set()});
  } while (!arguments_.empty());
  for (std::size_t i = 0; i < places.size(); ++i) {
    const Literal to = places[(i + 1) % places.size()];
    need({places[i].term, ~edge(closer(places[i].set, to.set), to.term)});
  }
}

// Each case has a concept E, an intersection I, and a step which says: if x is in I, then some object is in
// the J of a case (F, J), with a smaller distance in F than x has in E. Distances cannot fall for ever, so
// all the I are empty. Literals without x are the same all along the way, and remain as alternatives.
void Rules::induction() {
  const Expr x = e_.make(Form::Variable);
  std::map<std::pair<Expr, Expr>, const Clause*> cases;
  std::vector<Expr> outside;
  while (!arguments_.empty()) {
    const Expr measure = set();
    const Expr cube = ofForm(Form::And);
    require(!e_.hasVariable(measure) && !e_.hasVariable(cube), "a case depends on the variable");
    cases[{measure, cube}] = &step();
    outside.push_back(~cube);
  }
  const auto isDescent = [&](Expr measure, Expr c) {
    if (!e_.is(c, Form::Some)) return false;
    const Node& p = e_[e_[c].operands[0]];
    return p.form == Form::Closer && p.operands[0] == measure &&
           cases.contains({p.operands[1], e_[c].operands[1]});
  };
  for (const auto& [place, clause] : cases) {
    for (const Literal literal : *clause) {
      if (!e_.hasVariable(literal.term) && !e_.hasVariable(literal.set)) {
        need(literal);
        continue;
      }
      const bool assumed = containsSorted(e_[place.second].operands, ~literal.set);
      require(literal.term == x && (assumed || isDescent(place.first, literal.set)),
              "the step of a case does not lead to a case");
    }
  }
  need({x, e_.make(Form::And, outside)});
}

// With P well-founded:  t: C  →  t: ∃P*.(C ⊓ ¬∃P⁺.C),  or else a path could go on from C to C for ever.
void Rules::last() {
  const Expr t = object();
  const Expr p = path();
  const Expr c = set();
  require(premise_.isWellFounded(p), "the ontology does not make the path well-founded");
  need({t, ~c});
  need(
      {t, e_.some(e_.make(Form::Star, {p}), e_.make(Form::And, {c, ~e_.some(e_.make(Form::Plus, {p}), c)}))});
}

// Named members of the key's concept are equal if they share a value of each of its properties. The value of
// an object property has to be named too.
void Rules::key() {
  const Expr a = term();
  const Expr b = term();
  Key used{set(), {}};
  require(premise_.names(a) && premise_.names(b), "a key applies only to named individuals");
  while (!arguments_.empty()) {
    const Expr p = path();
    const Expr value = term();
    require(e_.is(p, Form::DataProperty) || premise_.names(value), "a key applies only to named individuals");
    used.second.insert(p);
    need({a, ~edge(p, value)});
    need({b, ~edge(p, value)});
  }
  require(premise_.states(used), "the ontology has no such key");
  need({a, ~used.first});
  need({b, ~used.first});
  need({a, e_.one(b)});
}

// The data value v is in one of the ranges that the clause lists for it.
void Rules::data() {
  const Expr v = term();
  require(!e_.ofObjects(v), "the term is an object, not a data value");
  std::vector<Expr> ranges;
  for (const Literal literal : *clause_) {
    if (literal.term == v) ranges.push_back(literal.set);
  }
  require(coversValue(e_, v, ranges), "the ranges are not known to cover the value");
}

}  // namespace starframe::checker
