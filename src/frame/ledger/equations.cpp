#include "frame/ledger/equations.hpp"

#include "frame/ledger/endless_parts.hpp"
#include "frame/ledger/tuning.hpp"
#include "model/star_neighbours.hpp"

namespace starframe::ledger {

void Equations::Tally::add(const Tally& other, std::int64_t factor) {
  for (const auto& [unknown, own] : other.sum) sum.emplace_back(unknown, own * factor);
  endless.insert(endless.end(), other.endless.begin(), other.endless.end());
}

Equations::Equations(const Books& books, IntegerSolver& solver, Mode mode, std::vector<Statement>& cuts,
                     Statistics& statistics, const Budget& budget)
    : books_(books),
      solver_(solver),
      explained_(mode == Mode::Explained),
      cuts_(cuts),
      statistics_(statistics),
      budget_(budget),
      rules_(books.grammars.size()) {
  solver.clear(mode != Mode::Rational);
  addUnknowns();
  addDiagram();
  for (const FamilyId family : books.grammars.ids()) addFamily(family);
  solver.begin(zeros_);
  for (const auto& make : std::exchange(deferred_, {})) make();
  for (const Statement& cut : cuts) addCut(cut);
}

Equations::Tally Equations::fresh(bool mayBeEndless) {
  Tally tally{{{solver_.addUnknown(), 1}}, {}};
  if (mayBeEndless) tally.endless.push_back(solver_.addFlag());
  return tally;
}

void Equations::addUnknowns() {
  const EndlessParts endless = endlessPartsOf(books_, budget_);
  const LabelDiagram& diagram = books_.diagram;
  for (const Partition& partition : books_.partitions)
    cells_.add(IdVector<CellId, Tally>(partition.cells.size()));
  for (const ArcId id : diagram.arcs.ids()) {
    const LabelDiagram::Arc& arc = diagram.arcs[id];
    const LabelDiagram::Node& start = diagram.nodes[arc.from];
    arcs_.add(start.in.size() == 1 && start.out.size() == 1 ? arcs_[start.in[0]] : fresh(endless.arcs[id]));
    cells_[arc.layer][arc.cell].add(arcs_[id]);
  }
  for (const FamilyId family : rules_.ids()) {
    for (const RuleId rule : books_.grammars[family].rules.ids())
      rules_[family].add(books_.grammars[family].rules[rule].isLeft ? fresh(endless.rules[family][rule])
                                                                    : Tally());
  }
}

Equations::Tally Equations::total(FamilyId family, const std::vector<RuleId>& rules) const {
  Tally sum;
  for (const RuleId rule : rules) sum.add(rules_[family][rule]);
  return sum;
}

Equations::Tally Equations::made(FamilyId family, SymbolId symbol) const {
  const StarGrammar& grammar = books_.grammars[family];
  Tally tokens;
  for (const RuleId maker : grammar.symbols[symbol].makers) {
    for (const auto& [product, copies] : grammar.rules[maker].to) {
      if (product == symbol) tokens.add(rules_[family][maker], static_cast<std::int64_t>(copies));
    }
  }
  return tokens;
}

// For a premise. Among fractions it asks for less than that the tally exceeds 0.
Equations::Formula Equations::occurs(const Tally& tally) {
  return solver_.any({isEndless(tally), solver_.negation(solver_.atMost(tally.sum, 0))});
}

Equations::Formula Equations::exceeds(const Tally& tally, const mpz_class& number) {
  return solver_.any({isEndless(tally), solver_.atLeast(tally.sum, number + 1)});
}

void Equations::state(Formula formula, std::optional<Statement> statement) {
  if (!explained_ || !statement) return solver_.require(formula);
  const Formula flag = solver_.addFlag();
  solver_.require(solver_.implies(flag, formula));
  statements_.emplace(flag, std::move(*statement));
}

// Both are infinite, or neither is and the sums are equal. `prefixes` says how the sums stand if both are
// infinite.
void Equations::equate(const Tally& one, const Tally& other, Prefixes prefixes,
                       const std::optional<Statement>& statement) {
  Tally difference = one;
  difference.add(other, -1);
  if (one.endless.empty() || other.endless.empty()) prefixes = Prefixes::Equal;
  const bool isPlain = prefixes == Prefixes::Equal && !(explained_ && statement);
  if (isPlain) zeros_.push_back(difference.sum);
  if (isPlain && difference.endless.empty()) return;
  deferred_.emplace_back([=, this] {
    std::vector<Formula> parts{solver_.same(isEndless(one), isEndless(other))};
    if (prefixes == Prefixes::AtLeast) parts.push_back(solver_.atLeast(difference.sum, 0));
    if (!isPlain) parts.push_back(solver_.equals(difference.sum, 0));
    if (prefixes != Prefixes::Equal) parts.back() = solver_.any({isEndless(one), parts.back()});
    state(solver_.all(parts), statement);
  });
}

// If `cause` is not 0, then `effect` exceeds the number.
void Equations::demand(const Tally& cause, const Tally& effect, const mpz_class& number,
                       const Statement& statement) {
  if (cause.sum.empty()) return;
  deferred_.emplace_back(
      [=, this] { state(solver_.implies(occurs(cause), exceeds(effect, number)), statement); });
}

// Each element flows along the path of its label, and one of them along an arc of each name.
void Equations::addDiagram() {
  for (const LabelDiagram::Node& node : books_.diagram.nodes) {
    if (node.in.empty() || node.out.empty() || node.in.size() + node.out.size() == 2) continue;
    Tally in;
    Tally out;
    for (const ArcId arc : node.in) in.add(arcs_[arc]);
    for (const ArcId arc : node.out) out.add(arcs_[arc]);
    equate(in, out, Prefixes::Free, {});
  }
  for (const LayerId layer : IdRange<LayerId>(books_.schema.names.size())) {
    Tally named;
    for (const CellId cell : cells_[layer].ids()) {
      if (books_.isNamed(layer, cell)) named.add(cells_[layer][cell]);
    }
    deferred_.emplace_back([=, this] {
      state(solver_.equals(named.sum, 1), Statement{Statement::Kind::Name, {}, layer.index()});
    });
  }
}

void Equations::addFamily(FamilyId family) {
  const StarGrammar& grammar = books_.grammars[family];
  const IdVector<CellId, Tally>& cells = cells_[books_.layerOf(family)];
  for (const CellId cell : cells.ids())
    equate(total(family, grammar.groups[grammar.stars[cell]]), cells[cell], Prefixes::Free, {});
  // A prefix can be extended until it leaves only parent rays open, and those only if they occur infinitely
  // often.
  for (const SymbolId symbol : grammar.symbols.ids()) {
    if (grammar.symbols[symbol].takers.empty()) continue;
    const bool isParentRay = !grammar.symbols[symbol].isDownward && grammar.rays[symbol].cell.valid();
    equate(made(family, symbol), total(family, grammar.symbols[symbol].takers),
           isParentRay ? Prefixes::AtLeast : Prefixes::Equal,
           Statement{Statement::Kind::Ray, family, symbol.index()});
  }
  for (const JointId joint : grammar.joints.ids()) addJoint(family, joint);
  for (std::size_t index = 0; index < grammar.pluralities.size(); ++index) {
    const auto& [cell, wanted, far] = grammar.pluralities[index];
    Tally neighbours;
    for (std::size_t other = far.find_first(); other != CellSet::npos; other = far.find_next(other))
      neighbours.add(cells[CellId(other)]);
    demand(cells[cell], neighbours, books_.schema.restrictions[wanted].count - 1,
           {Statement::Kind::Plurality, family, index});
  }
}

void Equations::addJoint(FamilyId family, JointId id) {
  const StarGrammar& grammar = books_.grammars[family];
  const StarGrammar::Joint& joint = grammar.joints[id];
  if (grammar.groups[joint.sources].empty() || joint.kind == JointKind::Tree) return;
  const Tally sources = total(family, grammar.groups[joint.sources]);
  const Tally others = total(family, grammar.groups[joint.others]);
  const Statement about{Statement::Kind::Joint, family, id.index()};
  if (joint.kind == JointKind::Cross) return equate(sources, others, Prefixes::Free, about);
  if (joint.kind == JointKind::Absorbed) return demand(sources, others, 0, about);
  if (joint.kind == JointKind::Graft) return demand(sources, {others.sum, {}}, 0, about);
  // An element may be paired with itself, unless the theory accounts for loops apart.
  const auto isProper = [&](Role role) { return books_.schema.theory->roles[role].proper; };
  if (std::ranges::any_of(books_.views[family].roleSets[joint.roles], isProper))
    equate(sources, {{{solver_.addUnknown(), 2}}, sources.endless}, Prefixes::Free, about);
}

void Equations::addCut(const Statement& about) {
  const FamilyId family = about.family;
  const ForestCut& cut = about.cut;
  const Tally premise = total(family, cut.premise);
  statistics_.add("ledger.cuts", 1);
  if (about.kind == Statement::Kind::Path)
    return state(solver_.implies(occurs(premise), exceeds(total(family, cut.ways), 0)), about);
  const bool inPrefix = cut.condition == ForestCut::Condition::Connected;
  const auto isUsed = [&](const std::vector<RuleId>& rules) {
    const Tally tally = total(family, rules);
    return inPrefix ? solver_.atLeast(tally.sum, 1) : isEndless(tally);
  };
  std::vector<Formula> ways{isUsed(cut.ways)};
  for (const auto& [grafts, hosts] : cut.grafts) ways.push_back(solver_.all({isUsed(grafts), isUsed(hosts)}));
  Tally open;
  for (const SymbolId seed : cut.seeds) {
    open.add(made(family, seed));
    open.add(total(family, books_.grammars[family].symbols[seed].takers), -1);
  }
  ways.push_back(solver_.atLeast(open.sum, 1));
  state(solver_.implies(inPrefix ? occurs({premise.sum, {}}) : isEndless(premise), solver_.any(ways)), about);
}

bool Equations::wantsRoom(FamilyId family, const StarGrammar::Joint& joint) const {
  const StarGrammar& grammar = books_.grammars[family];
  const auto servesSeveral = [&](RuleId end) {
    const SymbolId ray = grammar.about[end].ray;
    return ray.valid() && std::ranges::any_of(grammar.rays[ray].serves, [&](RestrictionId demand) {
             return books_.schema.restrictions[demand].count > 1;
           });
  };
  return std::ranges::any_of(grammar.groups[joint.sources], servesSeveral) ||
         std::ranges::any_of(grammar.groups[joint.others], servesSeveral) ||
         std::ranges::any_of(books_.views[family].roleSets[joint.roles],
                             [&](Role role) { return books_.schema.theory->roles[role].proper; });
}

void Equations::preferRoom() {
  for (const FamilyId family : books_.grammars.ids()) {
    const StarGrammar& grammar = books_.grammars[family];
    mpz_class degree;
    for (const RuleId rule : grammar.rules.ids()) {
      if (!grammar.rules[rule].isLeft || grammar.about[rule].kind != StarGrammar::RuleInfo::Kind::Star)
        continue;
      mpz_class rays = 1;
      for (const auto& [ray, copies] : grammar.rules[rule].to) rays += copies;
      degree = std::max(degree, rays);
    }
    for (const StarGrammar::Joint& joint : grammar.joints) {
      if (joint.kind == JointKind::Tree || joint.kind == JointKind::Graft || !wantsRoom(family, joint))
        continue;
      const Tally sources = total(family, grammar.groups[joint.sources]);
      if (sources.sum.empty()) continue;
      const Formula roomy = joint.kind == JointKind::Absorbed
                                ? exceeds(total(family, grammar.groups[joint.others]), degree)
                                : exceeds(sources, roomyCrossJoint(degree));
      solver_.require(solver_.implies(preferences_.emplace_back(solver_.addFlag()),
                                      solver_.implies(occurs(sources), roomy)));
    }
  }
}

void Equations::preferStarsOf(const Solution& solution) {
  Tally others;
  for (const FamilyId family : rules_.ids()) {
    for (const RuleId rule : rules_[family].ids()) {
      if (books_.grammars[family].about[rule].kind == StarGrammar::RuleInfo::Kind::Star &&
          solution.uses[family][rule].isZero())
        others.add(rules_[family][rule]);
    }
  }
  preferences_.insert(preferences_.begin(), solver_.addFlag());
  solver_.require(solver_.implies(preferences_[0], solver_.negation(occurs(others))));
}

// Gives up one preference after another, until the rest can be met.
bool Equations::solveAsPreferred() {
  for (;;) {
    std::vector<Formula> flags = preferences_;
    for (const auto& entry : statements_) flags.push_back(entry.first);
    statistics_.add("ledger.solutions", 1);
    if (solver_.solve(flags)) return true;
    const std::vector<Formula> core = solver_.core();
    const auto blamed = std::ranges::find_first_of(preferences_, core);
    if (blamed == preferences_.end()) return false;
    preferences_.erase(blamed);
  }
}

// Each rule and each arc has one unknown, or none.
Solution Equations::read() const {
  std::vector<mpq_class> values;
  mpz_class scale = 1;
  const auto note = [&](const Tally& tally) {
    for (const auto& summand : tally.sum)
      scale = lcm(scale, values.emplace_back(solver_.value(summand.first)).get_den());
  };
  for (const auto& rules : rules_) std::ranges::for_each(rules, note);
  std::ranges::for_each(arcs_, note);
  auto next = values.begin();
  const auto countOf = [&](const Tally& tally) {
    return Count{tally.sum.empty() ? mpz_class() : mpz_class(*next++ * scale),
                 !tally.endless.empty() && solver_.holds(tally.endless[0])};
  };
  Solution solution{.isWhole = scale == 1};
  for (const auto& rules : rules_) {
    Uses& uses = solution.uses[solution.uses.add()];
    for (const Tally& rule : rules) uses.add(countOf(rule));
  }
  IdVector<ArcId, Count> flow;
  for (const Tally& arc : arcs_) flow.add(countOf(arc));
  solution.paths = books_.diagram.pathsOf(std::move(flow), budget_);
  return solution;
}

std::optional<Solution> Equations::solve(std::size_t tries) {
  while (solveAsPreferred()) {
    Solution solution = read();
    const std::size_t before = cuts_.size();
    for (const FamilyId family : rules_.ids()) {
      for (ForestCut& cut : violatedConditions(books_.grammars[family], solution.uses[family], budget_))
        addCut(cuts_.emplace_back(Statement{Statement::Kind::Forest, family, 0, std::move(cut)}));
      for (const auto& [premise, ways] : endlessPaths(books_, family, solution.uses[family], budget_))
        addCut(cuts_.emplace_back(
            Statement{Statement::Kind::Path, family, 0, {ForestCut::Condition::Connected, premise, ways}}));
    }
    solution.isForest = cuts_.size() == before;
    --tries;
    if (solution.isForest || tries == 0) return solution;
  }
  return {};
}

std::vector<Statement> Equations::clash() {
  std::vector<Formula> needed = solver_.core();
  for (const Formula flag : needed.size() > tuning::equations::kLargestClashToTrim ? std::vector<Formula>()
                                                                                   : std::vector(needed)) {
    std::vector<Formula> rest = needed;
    if (std::erase(rest, flag) > 0 && !solver_.solve(rest)) needed = solver_.core();
  }
  std::ranges::sort(needed);
  std::vector<Statement> statements;
  statements.reserve(needed.size());
  for (const Formula flag : needed) statements.push_back(statements_.at(flag));
  return statements;
}

}  // namespace starframe::ledger
