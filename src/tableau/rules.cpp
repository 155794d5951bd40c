#include "tableau/rules.hpp"

#include "syntax/role_unions.hpp"
#include "tableau/tuning.hpp"

namespace starframe::tableau {

class RuleCompiler {
 public:
  RuleCompiler(Rules& rules, const Budget& budget)
      : out_(rules), kb_(rules.kb_), concepts_(rules.concepts_), budget_(budget) {}

  void run() {
    for (const Concept c : IdRange<Concept>(concepts_.size())) noteNominal(c);
    const std::vector<ConceptInclusion> unions = eliminateRoleUnions(kb_, concepts_, budget_);
    for (const ConceptName name : kb_.classes.ids()) out_.names_.add(concepts_.name(name));
    for (const Individual individual : kb_.individuals.ids())
      out_.nominals_.add(concepts_.nominal(individual));
    for (const Role role : kb_.roles.roles()) out_.selves_.add(concepts_.self(role));

    absorbed_ = absorb(kb_, unions, out_.purpose_, concepts_, budget_);
    if (out_.purpose_ == Purpose::Model) decideObstacles();
    out_.probe_ = absorbed_.probe;
    out_.keys_ = std::move(absorbed_.keys);
    for (const auto& [choice, name] : absorbed_.choices)
      addDisjunction(choice, RuleKind::Choice, {negate(name), name});
    compileRoles();
    compileFrom(0);
  }

  // A new disjunction is not told when an old concept refutes a disjunct, and finds out when it is decided.
  void extend() {
    const std::size_t first = compiled_;
    compileFrom(first);
    for (std::size_t next = first; next < compiled_; ++next) {
      for (const Concept operand : concepts_.operands(Concept(next))) noteNominal(operand);
    }
  }

 private:
  // Compiling a concept may add others.
  void compileFrom(std::size_t first) {
    for (std::size_t next = first; next < concepts_.size(); ++next) compile(Concept(next));
    finish();
  }

  void noteNominal(Concept c) {
    out_.hasNominals_ |=
        concepts_.kind(c) == ConceptKind::Nominal || concepts_.kind(c) == ConceptKind::NotNominal;
  }

  // A model has to say which role of a union each pair gets.
  void decideObstacles() {
    for (const Concept c : obstacleConcepts(kb_)) {
      absorbed_.choices.emplace_back(concepts_.freshName(), cost(c) < cost(negate(c)) ? negate(c) : c);
      absorbed_.implications.emplace_back(Concepts::kTop, absorbed_.choices.back().first);
    }
  }

  void compileRoles() {
    const RoleBox& roles = kb_.roles;
    if (roles.size() <= tuning::tableau_rules::kMaxMatrixRoles) {
      out_.rowWords_ = roles.size() / 64 + 1;
      out_.hierarchy_.resize(roles.size() * out_.rowWords_);
      for (const Role sub : roles.roles()) {
        budget_.check();
        std::uint64_t* const row = &out_.hierarchy_[sub.index() * out_.rowWords_];
        for (std::vector<Role> pending{sub}; !pending.empty();) {
          const Role super = pending.back();
          pending.pop_back();
          if (out_.isSubRole(sub, super)) continue;
          row[super.index() / 64] |= 1ULL << (super.index() % 64);
          std::ranges::copy(roles.toldSuperRoles(super), std::back_inserter(pending));
        }
      }
    }

    Lists<Role, Role>::Entries disjoint;
    for (const auto& [r, s] : kb_.disjointRoles) {
      disjoint.insert(disjoint.end(), {{r, s}, {s, r}, {inverse(r), inverse(s)}, {inverse(s), inverse(r)}});
    }
    out_.disjoint_.emplace(roles, disjoint);
    out_.ranges_.emplace(roles, universals_.ranges(absorbed_));
  }

  void compile(Concept c) {
    budget_.check();
    const auto imply = [&](Concept consequence) { absorbed_.implications.emplace_back(c, consequence); };
    switch (concepts_.kind(c)) {
      case ConceptKind::And:
        for (const Concept operand : concepts_.operands(c)) imply(operand);
        return;
      case ConceptKind::Or: {
        std::vector<Concept> disjuncts(concepts_.operands(c).begin(), concepts_.operands(c).end());
        std::ranges::stable_sort(disjuncts, {}, [&](Concept disjunct) { return cost(disjunct); });
        return addDisjunction(c, RuleKind::Or, disjuncts);
      }
      case ConceptKind::All:
        return universals_.add(c);
      case ConceptKind::Some:
        if (!kb_.roles.isClosure(concepts_.role(c)))
          return restrict(c, concepts_.kind(concepts_.filler(c)) == ConceptKind::Nominal ? RuleKind::HasValue
                                                                                         : RuleKind::AtLeast);
        return imply(concepts_.some(kb_.roles.base(concepts_.role(c)), stepOf(c)));
      case ConceptKind::AtLeast:
        return restrict(c, RuleKind::AtLeast);
      case ConceptKind::AtMost:
        return restrict(c, RuleKind::AtMost);
      case ConceptKind::Nominal:
        out_.rules_.grown(c).kind = RuleKind::Nominal;
        return;
      case ConceptKind::Self:
        out_.rules_.grown(c) = {.kind = RuleKind::Self, .role = concepts_.role(c)};
        for (const Role super : kb_.roles.toldSuperRoles(concepts_.role(c))) {
          if (kb_.roles.isSimple(super) && out_.selves_[super] != c) imply(out_.selves_[super]);
        }
        return;
      case ConceptKind::DataAtLeast:
        for (const DataRole super : kb_.dataRoles.superRoles[concepts_.dataRole(c)]) {
          if (absorbed_.valueTriggers[super].valid()) imply(absorbed_.valueTriggers[super]);
        }
        [[fallthrough]];
      case ConceptKind::DataAtMost:
        out_.rules_.grown(c).kind = RuleKind::Data;
        return;
      default:
        return;
    }
  }

  void restrict(Concept c, RuleKind kind) {
    out_.rules_.grown(c) = {
        .kind = kind, .role = concepts_.role(c), .filler = concepts_.filler(c), .count = concepts_.count(c)};
  }

  // The relaxation: ∃Q⁺.C → ∃Q.(C ⊔ ∃Q⁺.C).
  Concept stepOf(Concept eventuality) {
    const Concept step = concepts_.freshName();
    addDisjunction(step, RuleKind::Step, {concepts_.filler(eventuality), eventuality});
    return step;
  }

  void addDisjunction(Concept c, RuleKind kind, const std::vector<Concept>& disjuncts) {
    out_.rules_.grown(c).kind = kind;
    for (const Concept disjunct : disjuncts) {
      disjuncts_.emplace_back(c, disjunct);
      falsified_.emplace_back(negate(disjunct), c);
    }
  }

  // A guess at how much a disjunct adds to the forest, from its top `depth` levels.
  unsigned cost(Concept c, unsigned depth = 3) const {
    if (depth > 0 && c.index() < absorbed_.definitions.size() && absorbed_.definitions[c].valid())
      return cost(absorbed_.definitions[c], depth - 1);
    switch (concepts_.kind(c)) {
      case ConceptKind::And:
      case ConceptKind::Or: {
        if (depth == 0) return 4;
        const bool all = concepts_.kind(c) == ConceptKind::And;
        const auto operands = concepts_.operands(c);
        unsigned total = all ? 0 : UINT32_MAX;
        for (const Concept operand :
             operands.first(std::min(operands.size(), tuning::tableau_rules::kSample)))
          total = all ? total + cost(operand, depth - 1) : std::min(total, cost(operand, depth - 1));
        return total;
      }
      case ConceptKind::All:
      case ConceptKind::DataAtMost:
        return 1;
      case ConceptKind::AtMost:
        return 2;
      case ConceptKind::Name:
      case ConceptKind::Self:
      case ConceptKind::DataAtLeast:
        return 3;
      case ConceptKind::Nominal:
      case ConceptKind::Some:
        return 6;
      case ConceptKind::AtLeast:
        return 8;
      default:
        return 0;
    }
  }

  void finish() {
    const std::size_t size = concepts_.size();
    sortUnique(absorbed_.pairs);
    out_.implied_.extend(size, std::exchange(absorbed_.implications, {}));
    out_.pairs_.extend(size, std::exchange(absorbed_.pairs, {}));
    out_.pushes_.extend(size, universals_.takePushes());
    out_.disjuncts_.extend(size, std::exchange(disjuncts_, {}));
    out_.falsified_.extend(size, std::exchange(falsified_, {}));
    out_.lazyNames_.extend(size, std::exchange(absorbed_.lazyNames, {}));
    out_.rules_.resize(size);
    for (; compiled_ < size; ++compiled_) {
      const Concept c(compiled_);
      Rule& rule = out_.rules_[c];
      rule.implies = !out_.implied(c).empty();
      rule.pushes = !out_.pushes(c).empty();
      rule.pairs = !out_.pairs(c).empty();
      rule.falsifies = !out_.falsified(c).empty();
    }
  }

  Rules& out_;
  const KnowledgeBase& kb_;
  Signature& concepts_;
  const Budget& budget_;
  std::size_t compiled_ = 0;
  Absorbed absorbed_;
  Universals universals_{kb_.roles, concepts_, budget_};
  Lists<Concept, Concept>::Entries disjuncts_;
  Lists<Concept, Concept>::Entries falsified_;
};

Rules::Rules(const KnowledgeBase& kb, Purpose purpose, const Budget& budget)
    : kb_(kb), concepts_(kb), purpose_(purpose) {
  compiler_ = std::make_unique<RuleCompiler>(*this, budget);
  compiler_->run();
}

Rules::~Rules() = default;

void Rules::compileNewConcepts() { compiler_->extend(); }

ConceptName Rules::nameOf(Concept c) const {
  const bool isName = c.index() < concepts_.size() && concepts_.kind(c) == ConceptKind::Name;
  return isName && concepts_.nameOf(c).index() < names_.size() ? concepts_.nameOf(c) : ConceptName();
}

}  // namespace starframe::tableau
