#include "rules/chainer.hpp"

namespace starframe::rules {

Chainer::Chainer(const Program& program, Constants& constants, Situation& situation, bool withAxioms,
                 const Budget& budget)
    : program_(program),
      constants_(constants),
      situation_(situation),
      budget_(budget),
      relations_(program.predicates.size()),
      uses_(program.predicates.size()),
      alike_(program.find({Predicate::Type::Alike})) {
  for (const Clause& clause : program.clauses) {
    if (!clause.rule && !withAxioms) break;
    for (std::size_t i = 0; i < clause.body.size(); ++i)
      uses_[clause.body[i].predicate].emplace_back(&clause, i);
    if (clause.body.empty()) bodiless_.push_back(&clause);
    for (const Test& test : clause.tests) builtIns_ += test.results.empty() ? 0U : 1U;
  }
}

bool Chainer::add(PredicateId predicate, Tuple tuple) {
  Relation& relation = relations_[predicate];
  const bool wasIdle = relation.published() == relation.size();
  const bool isNew = relation.add(tuple);
  if (!isNew) return false;
  if (wasIdle) agenda_.push_back(predicate);
  if (alike_.valid() && program_.predicates[predicate].type == Predicate::Type::Data)
    add(alike_, {tuple[1], constants_.ofValue(swrl::likenessOf(constants_.value(tuple[1])))});
  return true;
}

bool Chainer::run(std::size_t allowance) {
  for (const Clause* clause : bodiless_) {
    start(*clause);
    extend();
  }
  bodiless_.clear();
  while (!agenda_.empty() && recursion_ <= allowance) {
    const PredicateId predicate = agenda_.front();
    agenda_.pop_front();
    Relation& relation = relations_[predicate];
    const std::size_t oldRows = relation.published();
    relation.publish();
    for (const auto& [clause, trigger] : uses_[predicate]) {
      const auto isEmpty = [&](const Atom& atom) { return relations_[atom.predicate].published() == 0; };
      if (std::ranges::any_of(clause->body, isEmpty)) continue;
      start(*clause);
      join_.trigger = trigger;
      join_.oldRows = oldRows;
      join_.done[trigger] = 1;
      for (std::size_t row = oldRows; row < relation.published(); ++row) tryRow(trigger, relation[Row(row)]);
    }
  }
  return agenda_.empty();
}

void Chainer::start(const Clause& clause) {
  join_.clause = &clause;
  join_.done.assign(clause.body.size() + clause.tests.size(), 0);
  join_.binding.clear();
  for (const Clause::SlotInfo& slot : clause.slots) {
    const Kind kind = slot.term.valid() ? constants_.terms().kind(slot.term) : Kind::Variable;
    join_.binding.add(kind == Kind::Variable  ? Constant()
                      : kind == Kind::Literal ? constants_.ofLiteral(slot.term)
                                              : situation_.representative(slot.term));
  }
}

// Makes a test as soon as it can be made, and else takes the atom with the fewest candidates.
void Chainer::extend() {
  const Clause& clause = *join_.clause;
  for (std::size_t i = 0; i < clause.tests.size(); ++i) {
    const Test& test = clause.tests[i];
    const auto isReady = [&](Slot slot) {
      return join_.binding[slot].valid() || std::ranges::count(test.results, slot) > 0;
    };
    if (join_.done[clause.body.size() + i] == 0 && std::ranges::all_of(test.slots, isReady))
      return tryTest(i);
  }
  std::size_t best = 0;
  std::size_t fewest = SIZE_MAX;
  for (std::size_t i = 0; i < clause.body.size() && fewest > 1; ++i) {
    const std::size_t count = join_.done[i] != 0 ? SIZE_MAX : candidates(clause.body[i]);
    if (count < fewest) best = i;
    fewest = std::min(fewest, count);
  }
  if (fewest == SIZE_MAX) return conclude();
  join_.done[best] = 1;
  tryAtom(best);
  join_.done[best] = 0;
}

std::size_t Chainer::candidates(const Atom& atom) {
  const Constant first = join_.binding[atom.slots[0]];
  const Constant second = join_.binding[atom.slots[1]];
  Relation& relation = relations_[atom.predicate];
  if (first.valid() == second.valid()) return first.valid() ? 0 : relation.published();
  return (first.valid() ? relation.bucket(0, first) : relation.bucket(1, second)).size;
}

void Chainer::tryAtom(std::size_t position) {
  const Atom& atom = join_.clause->body[position];
  Relation& relation = relations_[atom.predicate];
  const bool onlyOld =
      position < join_.trigger && atom.predicate == join_.clause->body[join_.trigger].predicate;
  const std::size_t visible = onlyOld ? join_.oldRows : relation.published();
  const Tuple known{join_.binding[atom.slots[0]], join_.binding[atom.slots[1]]};
  if (visible == 0) return;
  if (known[0].valid() && known[1].valid()) {
    if (relation.find(known).index() < visible) extend();
  } else if (known[0].valid() || known[1].valid()) {
    const std::size_t side = known[0].valid() ? 0 : 1;
    for (Row row = relation.bucket(side, known[side]).first; row.valid(); row = relation.next(side, row)) {
      if (row.index() < visible) tryRow(position, relation[row]);
    }
  } else {
    for (const Row row : IdRange<Row>(visible)) tryRow(position, relation[row]);
  }
}

void Chainer::tryRow(std::size_t position, Tuple tuple) {
  budget_.check();
  const Atom& atom = join_.clause->body[position];
  const std::size_t kept = join_.trail.size();
  const bool fits = bind(atom.slots[0], tuple[0]) && bind(atom.slots[1], tuple[1]);
  if (fits) extend();
  unbind(kept);
}

void Chainer::tryTest(std::size_t position) {
  const std::size_t kept = join_.trail.size();
  const std::size_t doubts = join_.doubts;
  const std::size_t mark = join_.clause->body.size() + position;
  join_.done[mark] = 1;
  const bool passed = passes(join_.clause->tests[position]);
  if (passed) extend();
  join_.done[mark] = 0;
  join_.doubts = doubts;
  unbind(kept);
}

bool Chainer::bind(Slot slot, Constant constant) {
  if (join_.binding[slot].valid()) return join_.binding[slot] == constant;
  join_.binding[slot] = constant;
  join_.trail.push_back(slot);
  return !join_.clause->slots[slot].named || constants_.isNamed(constant);
}

void Chainer::unbind(std::size_t kept) {
  for (; join_.trail.size() > kept; join_.trail.pop_back()) join_.binding[join_.trail.back()] = {};
}

// Binds the results, and counts a doubt if there is one.
bool Chainer::passes(const Test& test) {
  const Binding& binding = join_.binding;
  if (test.range.valid()) {
    const Value& value = constants_.value(binding[test.slots[0]]);
    if (!constants_.space().isCertain(test.range, value)) ++join_.doubts;
    return constants_.space().contains(test.range, value);
  }
  if (test.builtIn == nullptr) return situation_.differ(binding[test.slots[0]], binding[test.slots[1]]);

  std::vector<std::optional<Value>> arguments(test.slots.size());
  std::uint32_t depth = 0;
  std::size_t bytes = 0;
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    if (!binding[test.slots[i]].valid()) continue;
    const Constants::Datum& datum = constants_.datum(binding[test.slots[i]]);
    arguments[i] = *datum.value;
    depth = std::max(depth, datum.depth);
    bytes += datum.value->text.size();
    if (isOpaque(*datum.value)) ++join_.doubts;
  }
  if (depth > builtIns_ && !test.results.empty()) recursion_ += 1 + bytes / 16;
  bool holds = swrl::apply(*test.builtIn, arguments);
  for (std::size_t i = 0; holds && i < arguments.size(); ++i) {
    if (std::ranges::count(test.results, test.slots[i]) > 0)
      holds = bind(test.slots[i], constants_.ofValue(*arguments[i], depth + 1));
  }
  return holds;
}

void Chainer::conclude() {
  const Clause& clause = *join_.clause;
  const std::size_t doubts = join_.doubts;
  bool contradicts = clause.rule && clause.rule->head.empty();
  for (const Test& test : clause.headTests) contradicts = contradicts || !passes(test);
  const Match match{clause, join_.binding, contradicts, (contradicts ? join_.doubts : doubts) > 0};
  join_.doubts = doubts;
  if (clause.rule) return situation_.fire(match);
  if (!match.doubtful) add(clause.head[0].predicate, match.tupleOf(clause.head[0]));
}

}  // namespace starframe::rules
