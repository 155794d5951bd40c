// All replace the restrictions that make edges of a defined role, wherever one has to be made
// true. A stronger concept in such a place only makes an axiom harder to satisfy, and a weaker one easier.
#include "solve/strengthen.hpp"

#include <array>
#include <ranges>

#include "solve/tuning.hpp"

namespace starframe {
namespace {

class Rewriter {
 public:
  explicit Rewriter(const KnowledgeBase& kb) : source_(kb), kb_(kb), results_(kb.concepts.size()) {}
  virtual ~Rewriter() = default;

  // Definitions are rewritten with twins; see Strengthening.
  Strengthening runWithTwins() && {
    twins_.resize(source_.classes.size());
    for (const auto& [name, definition] : source_.equivalences) {
      if (source_.concepts.kind(name) != ConceptKind::Name) continue;
      Twin& twin = twins_[source_.concepts.nameOf(name)];
      twin.stage = twin.definition.valid() ? Twin::Stage::Done : Twin::Stage::Open;
      twin.definition = definition;
    }
    for (const auto& equivalence : source_.equivalences) required(equivalence.sub);
    IdVector<ConceptName, ConceptName> demands;
    for (const ConceptName name : twins_.ids())
      demands.add(twins_[name].name.valid() ? twins_[name].name : name);
    return {std::move(*this).run(), std::move(demands)};
  }

  KnowledgeBase run() && {
    const auto changes = [&](Concept c) { return required(c) != c || refuted(c) != c; };
    kb_.equivalences.clear();
    kb_.inclusions.clear();
    const auto include = [&](Concept sub, Concept super) {
      const ConceptInclusion inclusion{refuted(sub), required(super)};
      kb_.inclusions.push_back(inclusion);
    };
    for (const auto& [sub, super] : source_.inclusions) include(sub, super);
    for (const auto& [a, b] : source_.equivalences) {
      if (source_.concepts.kind(a) == ConceptKind::Name && required(a) != a) {
        kb_.inclusions.insert(kb_.inclusions.end(),
                              {{required(a), a}, {required(a), required(b)}, {refuted(b), a}});
      } else if (changes(a) || changes(b)) {
        include(a, b);
        include(b, a);
      } else {
        kb_.equivalences.push_back({a, b});
      }
    }
    for (std::vector<Concept>& members : kb_.disjointConcepts) {
      for (Concept& member : members) member = refuted(member);
    }
    for (Key& key : kb_.keys) key.domain = refuted(key.domain);
    for (ConceptAssertion& assertion : kb_.conceptAssertions) assertion.member = required(assertion.member);
    return std::move(kb_);
  }

 protected:
  // ∃R.C and ≥n R.C with n ≥ 2, for a defined role.
  virtual Concept some(Role role, Concept filler) = 0;
  virtual Concept atLeast(std::uint64_t count, Role role, Concept filler) = 0;

  Concept step(Role role, Concept then) {
    return kb_.roles.isTest(role) ? kb_.concepts.conjunction({required(kb_.tests.at(role)), then})
                                  : kb_.concepts.some(role, then);
  }
  // For a closed role that is simple.
  std::vector<Role> rolesBelow(Role role) const {
    std::vector<Role> subs;
    for (const auto& [sub, end] : kb_.roles.definition(role).states[Automaton::kInitial].transitions)
      subs.push_back(sub);
    return subs;
  }

  const KnowledgeBase& source_;
  KnowledgeBase kb_;

 private:
  struct Twin {
    enum class Stage { Done, Open, Rewriting };
    Stage stage = Stage::Done;
    Concept definition;
    ConceptName name;
  };

  // A definition that leads back to its own class need not have a solution, so that class gets no twin.
  Concept twinOf(Concept c) {
    if (twins_.empty()) return c;
    Twin& twin = twins_[kb_.concepts.nameOf(c)];
    if (twin.stage != Twin::Stage::Open || depth_ == tuning::strengthen::kDeepest) {
      twin.stage = Twin::Stage::Done;
      return c;
    }
    twin.stage = Twin::Stage::Rewriting;
    ++depth_;
    const bool changes = required(twin.definition) != twin.definition;
    refuted(twin.definition);
    --depth_;
    if (changes && twin.stage == Twin::Stage::Rewriting) twin.name = kb_.classes.add();
    twin.stage = Twin::Stage::Done;
    return twin.name.valid() ? kb_.concepts.name(twin.name) : c;
  }

  // A definition may lead back to its class through a test, too.
  void visitTests(Role path) {
    for (const Automaton::Node& state : kb_.roles.automaton(path).states) {
      for (const auto& [role, target] : state.transitions) {
        if (!kb_.roles.isTest(role)) continue;
        required(kb_.tests.at(role));
        refuted(kb_.tests.at(role));
      }
    }
  }

  Concept refuted(Concept c) { return negate(required(negate(c))); }

  Concept required(Concept c) {
    if (!results_[c].valid()) results_[c] = rebuild(c);
    return results_[c];
  }

  Concept rebuild(Concept c) {
    Concepts& concepts = kb_.concepts;
    const ConceptKind kind = concepts.kind(c);
    if (kind == ConceptKind::Self) return loop(c);
    if (kind == ConceptKind::Name) return twinOf(c);
    std::vector<Concept> operands;
    for (const Concept operand : concepts.operands(c))
      operands.push_back(kind == ConceptKind::AtMost ? refuted(operand) : required(operand));
    if (operands.empty()) return c;
    if (kind == ConceptKind::And) return concepts.conjunction(std::move(operands));
    if (kind == ConceptKind::Or) return concepts.disjunction(std::move(operands));
    const Role role = concepts.role(c);
    if (!twins_.empty() && kb_.roles.isPath(role)) visitTests(role);
    if (kind == ConceptKind::All) return concepts.all(role, operands[0]);
    if (kind == ConceptKind::AtMost) return concepts.atMost(concepts.count(c), role, operands[0]);
    if (!kb_.roles.isDefined(role)) return concepts.atLeast(concepts.count(c), role, operands[0]);
    return kind == ConceptKind::Some ? some(role, operands[0])
                                     : atLeast(concepts.count(c), role, operands[0]);
  }

  // A loop of a closed role is exactly one of a role below it.
  Concept loop(Concept self) {
    const Role role = kb_.concepts.role(self);
    if (!kb_.roles.isClosed(role) || kb_.roles.isTest(role)) return self;
    std::vector<Concept> loops;
    for (const Role sub : rolesBelow(role)) loops.push_back(kb_.concepts.self(sub));
    return kb_.concepts.disjunction(std::move(loops));
  }

  IdVector<Concept, Concept> results_;
  IdVector<ConceptName, Twin> twins_;
  unsigned depth_ = 0;
};

class Strengthener : public Rewriter {
 public:
  Strengthener(const KnowledgeBase& kb, unsigned slack)
      : Rewriter(kb), slack_(slack), mentioned_(kb.roles.size()) {
    const auto mention = [&](Role role) { mentioned_[role] = mentioned_[inverse(role)] = true; };
    for (const Concept c : IdRange<Concept>(kb.concepts.size())) {
      const ConceptKind kind = kb.concepts.kind(c);
      if (kind == ConceptKind::Some || kind == ConceptKind::AtLeast || kind == ConceptKind::Self)
        mention(kb.concepts.role(c));
    }
    for (const RoleInclusion& inclusion : kb.roles.inclusions()) {
      if (inclusion.chain.size() > 1) std::ranges::for_each(inclusion.chain, mention);
    }
    for (const auto& [a, b] : kb.disjointRoles) std::ranges::for_each(std::array{a, b}, mention);
  }

 private:
  // A role below `role` of which next to nothing else is said, so that it is as good as any other.
  Role freeRoleBelow(Role role) const {
    const Automaton& automaton = kb_.roles.definition(role);
    for (const auto& [sub, end] : automaton.states[Automaton::kInitial].transitions) {
      const auto harmless = [&, sub = sub](Role super) {
        return kb_.roles.isSubRole(role, super) || (super == sub && !mentioned_[sub]);
      };
      if (automaton.states[end].accepting && !kb_.roles.isTest(sub) &&
          std::ranges::all_of(kb_.roles.superRoles(sub), harmless))
        return sub;
    }
    return {};
  }

  // The shortest paths that the automaton accepts: each step leads to a state that is closer to acceptance.
  Concept some(Role role, Concept filler) override {
    if (const Role sub = freeRoleBelow(role); sub.valid() && slack_ == 0)
      return kb_.concepts.some(sub, filler);
    const auto& states = kb_.roles.definition(role).states;
    IdVector<State, Concept> ways(states.size());
    for (const State state : states.ids()) {
      if (states[state].accepting) ways[state] = filler;
    }
    for (bool grown = true; grown && !ways[Automaton::kInitial].valid();) {
      grown = false;
      const IdVector<State, Concept> closer = ways;
      for (const State state : states.ids()) {
        if (closer[state].valid()) continue;
        std::vector<Concept> steps;
        for (const auto& [sub, next] : states[state].transitions) {
          if (closer[next].valid()) steps.push_back(step(sub, closer[next]));
        }
        grown |= !steps.empty();
        if (!steps.empty()) ways[state] = kb_.concepts.disjunction(std::move(steps));
      }
    }
    for (unsigned round = 0; round < slack_; ++round) {
      const IdVector<State, Concept> shorter = ways;
      for (const State state : states.ids()) {
        std::vector<Concept> steps{states[state].accepting ? filler : Concepts::kBottom};
        for (const auto& [sub, next] : states[state].transitions) {
          if (shorter[next].valid()) steps.push_back(step(sub, shorter[next]));
        }
        ways[state] = kb_.concepts.disjunction(std::move(steps));
      }
    }
    return ways[Automaton::kInitial].valid() ? ways[Automaton::kInitial] : Concepts::kBottom;
  }

  // S ⊑ R  ⟹  ≥n S.C ⊑ ≥n R.C. A counted role is simple, so each way to it is one edge.
  Concept atLeast(std::uint64_t count, Role role, Concept filler) override {
    if (const Role sub = freeRoleBelow(role); sub.valid()) return kb_.concepts.atLeast(count, sub, filler);
    std::vector<Concept> ways;
    for (const Role sub : rolesBelow(role)) {
      if (!kb_.roles.isTest(sub)) ways.push_back(kb_.concepts.atLeast(count, sub, filler));
    }
    return kb_.concepts.disjunction(std::move(ways));
  }

  unsigned slack_;
  IdVector<Role, bool> mentioned_;
};

// The mark of a state is read as "a path of one step or more leads from here to the goal".
class Unfolder : public Rewriter {
 public:
  using Rewriter::Rewriter;

 private:
  Concept some(Role role, Concept filler) override {
    if (kb_.roles.isClosure(role) && !kb_.roles.isDefined(kb_.roles.base(role)))
      return kb_.concepts.some(role, filler);
    const auto& states = kb_.roles.definition(role).states;
    IdVector<State, Concept> marks;
    for (const Automaton::Node& state : states)
      marks.add(state.transitions.empty() ? Concepts::kBottom : kb_.addMark());
    const auto from = [&](State state) {
      return kb_.concepts.disjunction({states[state].accepting ? filler : Concepts::kBottom, marks[state]});
    };
    for (const State state : states.ids()) {
      std::vector<Concept> steps;
      for (const auto& [sub, next] : states[state].transitions) steps.push_back(step(sub, from(next)));
      if (!steps.empty())
        kb_.inclusions.push_back({marks[state], kb_.concepts.disjunction(std::move(steps))});
    }
    return from(Automaton::kInitial);
  }

  Concept atLeast(std::uint64_t count, Role role, Concept filler) override {
    return kb_.concepts.conjunction({kb_.concepts.atLeast(count, role, filler), some(role, filler)});
  }
};

// A defined role holds only along the words that are included in it. With W for the union of those other than
// R ∘ R, the last part of a path is one of them:  ∃R.C ⊑ ∃W.C, or if R is transitive, ∃R.C ⊑ ∃W.C ⊔ ∃R.∃W.C.
class Unroller : public Rewriter {
 public:
  Unroller(const KnowledgeBase& kb, unsigned steps) : Rewriter(kb), steps_(steps) {}

 private:
  Concept some(Role role, Concept filler) override {
    if (kb_.roles.isPath(role)) return kb_.concepts.some(role, filler);
    const std::vector<std::vector<Role>> words = wordsOf(role);
    const bool repeats = kb_.roles.isTransitive(role);
    std::vector<Concept> ways;
    for (unsigned round = 0; round < (repeats ? steps_ : 1); ++round) {
      std::vector<Concept> last;
      for (const std::vector<Role>& word : words) {
        Concept rest = filler;
        for (const Role letter : word | std::views::reverse) rest = step(letter, rest);
        last.push_back(rest);
      }
      filler = kb_.concepts.disjunction(std::move(last));
      ways.push_back(filler);
    }
    if (repeats) ways.push_back(kb_.concepts.some(role, filler));
    return kb_.concepts.disjunction(std::move(ways));
  }

  Concept atLeast(std::uint64_t count, Role role, Concept filler) override {
    return kb_.concepts.atLeast(count, role, filler);
  }

  std::vector<std::vector<Role>> wordsOf(Role role) const {
    const RoleBox& roles = kb_.roles;
    if (roles.isClosure(role)) return {{roles.base(role)}};
    const auto isSame = [&](Role other) {
      return roles.isSubRole(role, other) && roles.isSubRole(other, role);
    };
    std::vector<std::vector<Role>> words;
    const auto include = [&](const std::vector<Role>& word, Role super) {
      const bool saysNothingNew = word.size() <= 2 && std::ranges::all_of(word, isSame);
      if (isSame(super) && !saysNothingNew) words.push_back(word);
    };
    for (const auto& [chain, super] : roles.inclusions()) {
      include(chain, super);
      std::vector<Role> mirror;
      for (const Role letter : chain | std::views::reverse) mirror.push_back(inverse(letter));
      include(mirror, inverse(super));
    }
    return words;
  }

  unsigned steps_;
};

}  // namespace

KnowledgeBase strengthened(const KnowledgeBase& kb) { return Strengthener(kb, 0).run(); }

Strengthening strengthenedDemands(const KnowledgeBase& kb, unsigned slack) {
  return Strengthener(kb, slack).runWithTwins();
}

// The i-th mark is on what lies i links down some path.
void boundWellFoundedPaths(KnowledgeBase& kb, unsigned length) {
  for (const WellFoundedness& order : std::exchange(kb.wellFounded, {})) {
    Concept reached = Concepts::kTop;
    for (unsigned links = 0; links <= length; ++links) {
      const Concept further = links < length ? kb.addMark() : Concepts::kBottom;
      kb.inclusions.push_back({reached, kb.concepts.all(order.role, further)});
      reached = further;
    }
  }
}

KnowledgeBase abridged(const KnowledgeBase& kb, unsigned steps) {
  KnowledgeBase plain = steps == 0 ? kb : Unroller(kb, steps).run();
  plain.roles.dropDefinitions();
  plain.irreflexive.clear();
  plain.wellFounded.clear();
  plain.unionInclusions.clear();
  // A path has a first edge: ∃Q⁺.⊤ ⊑ ∃Q.⊤
  for (const Role role : kb.roles.roles()) {
    if (!kb.roles.isClosure(role)) continue;
    const Concept path = plain.concepts.some(role, Concepts::kTop);
    plain.inclusions.push_back({path, plain.concepts.some(kb.roles.base(role), Concepts::kTop)});
  }
  return plain;
}

KnowledgeBase unfolded(const KnowledgeBase& kb) { return Unfolder(kb).run(); }

}  // namespace starframe
