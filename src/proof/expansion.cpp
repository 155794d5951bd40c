// The rules of the ground tableau that follow from one or two facts.
#include "proof/ground_tableau.hpp"
#include "proof/tuning.hpp"

namespace starframe::proof {

GroundTableau::GroundTableau(Problem& problem, const Absorbed& absorbed, Strategy strategy)
    : ClauseSearch(problem), absorbed_(absorbed), strategy_(std::move(strategy)) {
  for (const Schema& schema : absorbed.schemas) {
    const bool lazy = strategy_.lazyDefinitions && schema.lazyTrigger.valid();
    const Ref trigger = lazy ? schema.lazyTrigger : schema.trigger;
    (trigger.valid() ? triggered_[trigger] : everywhere_).push_back(schema.step);
  }
  const std::vector<Statements::List>& lists = problem.statements.different;
  for (std::size_t list = 0; list < lists.size(); ++list) {
    for (const Ref member : lists[list].members) {
      std::vector<std::size_t>& own = differentLists_[member];
      if (!own.empty() && own.back() == list)
        addClause(derivation_.axiom({member, ~language_.one(member)}, lists[list].axiom));
      own.push_back(list);
    }
  }
  for (const Step assertion : absorbed.assertions) addClause(assertion);
  for (std::size_t code = 0, size = language_.size(); code < size; code += 2) {
    problem_.budget.check();
    if (language_.is(Ref(code), Shape::Individual) || language_.is(Ref(code), Shape::Anonymous))
      node(Ref(code));
  }
  node(Language::kArbitrary);
}

Step GroundTableau::refute(const std::vector<Fact>& assumptions, bool withVariable) {
  backtrack(0);
  withVariable_ = withVariable;
  if (withVariable) node(Language::kVariable);
  cyclesLeft_ = tuning::proof::kCyclesPerSearch << std::min<std::size_t>(strategy_.depth, 8);
  return ClauseSearch::refute(assumptions);
}

void GroundTableau::addLemma(Step step, Ref trigger) {
  backtrack(0);
  lemmas_[trigger].push_back(step);
  for (const Node& each : nodes_) {
    if (instantiated_.contains(pairKey(trigger.index(), each.term.index())))
      addClause(derivation_.instance(step, each.term));
  }
}

GroundTableau::Node& GroundTableau::node(Ref term) {
  if (term.index() >= nodeOf_.size()) nodeOf_.resize(language_.size());
  if (nodeOf_[term.index()] != nullptr) return *nodeOf_[term.index()];
  const Expression& expression = language_[term];
  Node* const parent = expression.shape == Shape::Pick ? &node(expression.parts[0]) : nullptr;
  Node& made = nodes_.emplace_back();
  nodeOf_[term.index()] = &made;
  made.term = term;
  made.parent = parent;
  if (parent != nullptr) {
    made.rank = std::max(parent->rank, kRankOfVariable) + 1;
    made.alive = literal({parent->term, language_.edge(language_.part(expression.parts[1], 0), term)});
  } else {
    made.rank = term == Language::kVariable ? kRankOfVariable : term == Language::kArbitrary ? 2 : 0;
    if (expression.shape == Shape::Anonymous) made.rank = 1;
  }
  addClause(derivation_.same(term));
  addClause(derivation_.andIntro(term, Language::kThing));
  if (expression.shape == Shape::Value && data_.canonical(term) != term) {
    if (const Step equal = data_.evaluate(term, language_.one(data_.canonical(term))); equal.valid())
      addClause(equal);
  }
  if (expression.ofObjects) {
    const Assumable exists = literal({term, language_.one(term)});
    for (const Step schema : everywhere_) addChoiceOf(derivation_.instance(schema, term), exists);
  }
  return made;
}

bool GroundTableau::matters(Ref term) {
  const Node* at = &node(term);
  if (!at->merged.empty()) return false;
  // The nodes that others are merged into count as if they were alive.
  for (; at->parent != nullptr && at->equals.empty(); at = at->parent) {
    if (!isTrue(at->alive)) return false;
  }
  return withVariable_ || at->term != Language::kVariable;
}

void GroundTableau::remember(Assumables& list, Assumable literal, std::size_t position) {
  list.push_back(literal);
  undo_.emplace_back(position, &list);
}

void GroundTableau::undone(std::size_t trailSize) {
  for (; !undo_.empty() && undo_.back().first >= trailSize; undo_.pop_back()) undo_.back().second->pop_back();
}

bool GroundTableau::isFirst(Assumable first, Assumable second) {
  work(2);
  return joined_.insert(pairKey(first.code, second.code)).second;
}

bool GroundTableau::isEdge(Ref set) const {
  if (!language_.is(set, Shape::Some) || !language_.is(language_.part(set, 1), Shape::One)) return false;
  return language_.isRole(language_.part(set, 0)) || language_.is(language_.part(set, 0), Shape::Closer);
}

// ∀R.C for one step R. A denied edge needs no handing on if all pairs of its role are edges.
bool GroundTableau::isBox(Ref set) const {
  if (!language_.is(~set, Shape::Some)) return false;
  const Ref path = language_.part(set, 0);
  if (language_.is(path, Shape::Closer)) return !isEdge(~set);
  return language_.isRole(path) && roles_.definition(path) == nullptr &&
         !(isEdge(~set) && roles_.isSimple(path));
}

// The options that make the least work come first.
void GroundTableau::addChoiceOf(Step step, Assumable guard, bool inOrder) {
  addClause(step);
  Clause options = derivation_[step].clause;
  std::erase(options, ~fact(guard));
  if (options.size() < 2) return;
  const auto cost = [&](Fact option) {
    const Shape shape = language_[option.set].shape;
    if (shape == Shape::And) return 3;
    if (shape == Shape::Class || shape == Shape::One) return option.set.negative() ? 0 : 2;
    return option.set.negative() ? 1 : 4;
  };
  if (!inOrder) std::ranges::stable_sort(options, {}, cost);
  addChoice(guard, options);
}

void GroundTableau::instantiate(Ref trigger, Ref term, Assumable guard) {
  if (!language_[term].ofObjects) return;
  if (const auto schemas = triggered_.find(trigger); schemas != triggered_.end()) {
    for (const Step schema : schemas->second) addChoiceOf(derivation_.instance(schema, term), guard);
  }
  if (!roles_.isEventuality(trigger)) return;
  instantiated_.insert(pairKey(trigger.index(), term.index()));
  for (const Step lemma : lemmas_[trigger]) addClause(derivation_.instance(lemma, term));
}

void GroundTableau::assigned(Assumable literal, std::size_t position) {
  const auto [t, set] = fact(literal);
  Node& at = node(t);
  work(4);
  remember(at.label, literal, position);
  if (literal.code >= expanded_.size()) expanded_.resize(2 * std::size_t{literal.code} + 2);
  if (!expanded_[literal.code]) {
    expanded_[literal.code] = true;
    expand(literal);
  }
  if (!at.merged.empty()) copy(at.merged.front(), literal);
  if (isEdge(set)) {
    remember(at.edges, literal, position);
    work(at.boxes.size());
    for (const Assumable box : at.boxes) cross(box, literal);
  } else if (isBox(set)) {
    remember(at.boxes, literal, position);
    work(at.edges.size());
    for (const Assumable edge : at.edges) cross(literal, edge);
  } else if (language_.is(set, Shape::One) && language_.part(set, 0) != t) {
    const Node& other = node(language_.part(set, 0));
    // Two that are known to differ have to meet, though neither stands for the other.
    for (const Assumable earlier : at.equals) {
      if (language_.is(other.term, Shape::Pick) || !isFirst(literal, earlier)) continue;
      if (!language_.is(language_.part(fact(earlier).set, 0), Shape::Pick))
        addClause(derivation_.equal(t, other.term, fact(earlier).set));
    }
    remember(at.equals, literal, position);
    if (std::pair(at.rank, t) < std::pair(other.rank, other.term)) return;
    remember(at.merged, literal, position);
    for (std::size_t i = 0; i < at.label.size() && at.merged.size() == 1; ++i) copy(literal, at.label[i]);
  }
}

void GroundTableau::copy(Assumable equality, Assumable literal) {
  if (equality != literal && isFirst(equality, literal))
    addClause(
        derivation_.equal(fact(equality).term, language_.part(fact(equality).set, 0), fact(literal).set));
}

void GroundTableau::cross(Assumable box, Assumable edge) {
  if (pathOf(box) == pathOf(edge) && isFirst(box, edge))
    addClause(
        derivation_.someIntro(fact(box).term, pathOf(box), targetOf(edge), language_.part(fact(box).set, 1)));
}

void GroundTableau::expand(Assumable literal) {
  const auto [t, set] = fact(literal);
  instantiate(set, t, literal);
  switch (language_[set].shape) {
    case Shape::And:
      if (set.negative()) return addChoiceOf(derivation_.andIntro(t, ~set), literal);
      for (const Ref part : language_[set].parts) addClause(derivation_.andElim(t, set, part));
      return;
    case Shape::One:
      return expandEquality({t, set});
    case Shape::Datatype:
    case Shape::Facet:
      if (!language_.is(t, Shape::Value)) return;
      if (const Step truth = data_.evaluate(t, set); truth.valid()) addClause(truth);
      return;
    case Shape::Some:
    case Shape::Self:
      if (isEdge(set.positive())) expandEdge(literal);
      if (!language_[t].ofObjects) return;
      if (const std::optional<Refs> alternatives = roles_.alternatives(t, set.positive()))
        return expandPath(literal, *alternatives);
      if (isBox(set)) expandBox({t, set});
      return;
    default:
      return;
  }
}

// a: ¬{b}, if the two are different literals or are stated to differ.
Step GroundTableau::apart(Ref a, Ref b) {
  if (language_.is(a, Shape::Value) && language_.is(b, Shape::Value))
    return data_.evaluate(a, language_.one(b));
  if (!differentLists_.contains(a) || !differentLists_.contains(b)) return {};
  for (const std::size_t list : differentLists_.at(a)) {
    if (containsSorted(differentLists_.at(b), list))
      return derivation_.axiom({a, ~language_.one(b)}, problem_.statements.different[list].axiom);
  }
  return {};
}

void GroundTableau::expandEquality(Fact equality) {
  const Ref t = equality.term;
  const Ref u = language_.part(equality.set, 0);
  node(u);
  if (t == u) return;
  if (equality.set.negative()) return addClause(derivation_.symmetry(u, t));
  if (const Step differ = apart(t, u); differ.valid()) addClause(differ);
  addClause(derivation_.symmetry(t, u));
}

void GroundTableau::expandPath(Assumable literal, const Refs& alternatives) {
  const auto [t, set] = fact(literal);
  const Ref path = pathOf(literal);
  const Ref goal = language_[set].parts.back();
  if (set.negative()) {
    // A loop is denied in both directions.
    if (language_.is(goal, Shape::One) && language_.part(goal, 0) == t && isLasting(t))
      addClause(derivation_.converse(t, language_.inverse(path), t));
    for (const Ref alternative : alternatives) addChoiceOf(derivation_.fold(t, ~set, alternative), literal);
    return;
  }
  if (language_.is(path, Shape::Test) && language_.is(set, Shape::Some))
    addClause(derivation_.testElim(t, set));
  if (!roles_.isEventuality(set)) return addChoiceOf(derivation_.unfold(t, set), literal);
  addChoiceOf(derivation_.descend(t, set), literal, true);
  // Limits along a path show only from one of its ends, so a path between roots is followed from both.
  if (strategy_.namedDepth && set.index() < absorbed_.stated && language_.is(goal, Shape::One) &&
      isLasting(t) && isLasting(goal))
    addClause(derivation_.converse(t, path, language_.part(goal, 0)));
}

void GroundTableau::expandEdge(Assumable literal) {
  const auto [t, set] = fact(literal);
  const Ref role = pathOf(literal);
  const Ref u = targetOf(literal);
  node(u);
  if (language_.is(role, Shape::Closer)) {
    if (!set.negative()) addClause(derivation_.arrive(t, role, u));
    return;
  }
  if (roles_.definition(role) != nullptr && !roles_.isSimple(role)) return;
  if (set.negative()) {
    if (roles_.isSimple(role) || (t == u && isLasting(t)))
      addClause(derivation_.converse(u, language_.inverse(role), t));
    return;
  }
  addClause(derivation_.converse(t, role, u));
  if (!language_[t].ofObjects) return;
  instantiate(role, t, literal);
  for (const Statements::Inclusion& lift : roles_.uses(role).lifts)
    addClause(derivation_.include(t, lift, language_.one(u)));
}

void GroundTableau::expandBox(Fact box) {
  const Ref filler = language_.part(box.set, 1);
  const RoleSystem::Uses& uses = roles_.uses(language_.part(box.set, 0));
  for (const Statements::Inclusion& inclusion : uses.below)
    addClause(derivation_.include(box.term, inclusion, filler));
  // These two lead back to ∀R with a longer filler, so each star is put in front only once.
  const auto isNew = [&](Ref repeated) {
    for (Ref rest = filler; language_.is(rest, Shape::Some); rest = language_.part(rest, 1)) {
      if (!language_.is(language_.part(rest, 0), Shape::Star)) break;
      if (language_.part(language_.part(rest, 0), 0) == repeated) return false;
    }
    return true;
  };
  for (const Statements::Inclusion& inclusion : uses.closures) {
    if (isNew(language_.part(inclusion.sub, 0))) addClause(derivation_.include(box.term, inclusion, filler));
  }
  if (uses.tail.valid() && isNew(uses.tail))
    addClause(derivation_.absorb(box.term, language_.part(box.set, 0), filler));
}

}  // namespace starframe::proof
