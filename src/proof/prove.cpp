#include "proof/prove.hpp"

#include "proof/endless_paths.hpp"
#include "proof/induction.hpp"

namespace starframe::proof {
namespace {

class Prover {
 public:
  Prover(Problem& problem, std::vector<std::vector<Fact>> denials)
      : problem_(problem),
        language_(problem.language),
        absorbed_(absorb(problem)),
        open_(std::move(denials)) {}

  std::optional<Steps> run(unsigned rounds) {
    denyEndlessPaths(problem_, absorbed_);
    std::uint64_t work = limits::proof::kFirstWork;
    std::set<std::size_t> spent;  // the strategies that more work would not help
    for (unsigned round = 0; round < rounds; ++round, work *= limits::proof::kWorkGrowth) {
      for (std::size_t level = 0; level < kLevels && !open_.empty(); ++level) {
        const std::uint64_t allowed = work + limits::proof::kWorkPerFact * problem_.statements.facts.size();
        if (!spent.contains(level) && !attempt(strategy(level), allowed)) spent.insert(level);
      }
    }
    return open_.empty() ? std::optional(done_) : std::nullopt;
  }

 private:
  static constexpr std::size_t kLevels = 8;

  // From cheap to thorough. Odd levels from 3 on leave the labels as they come, and look deeper.
  Strategy strategy(std::size_t level) {
    Strategy chosen{level == 0, level == 0 ? 0U : 1U, {}, {}};
    if (level > 2) chosen.namedDepth = level == 5 ? 1 : level == 7 ? 2 : 0;
    if (level % 2 == 1) chosen.depth = std::size_t{2} << (level / 2);
    if (level == 0 || level % 2 == 1) return chosen;
    // A cube tells all about its element only if that has decided every concept.
    if (vocabulary_.empty()) collectVocabulary();
    chosen.cuts = vocabulary_;
    if (level == 6) chosen.depth = 3;
    if (level != 4) return chosen;
    // A limit ties an element to its neighbours, so the cube has to tell about them too.
    std::set<Ref> roles;
    for (const Ref set : vocabulary_) {
      if (language_.is(set, Shape::Min) && language_[language_.part(set, 0)].ofObjects)
        roles.insert(language_.part(set, 0));
    }
    for (const Ref role : roles) {
      for (const Ref set : vocabulary_) {
        if (!language_.is(set, Shape::Min))
          chosen.cuts.insert(chosen.cuts.end(), {language_.some(role, set), language_.some(role, ~set)});
      }
    }
    return chosen;
  }

  // The concepts on objects that the axioms and the goals are made of, or unfold to.
  void collectVocabulary() {
    Refs pending;
    for (const Statements::Stated& stated : problem_.statements.facts) pending.push_back(stated.fact.set);
    for (const std::vector<Fact>& denial : open_) {
      for (const Fact fact : denial) pending.push_back(fact.set);
    }
    std::set<Ref> seen;
    while (!pending.empty()) {
      problem_.budget.check();
      const Ref next = pending.back().positive();
      pending.pop_back();
      const Expression& expression = language_[next];
      if (!seen.insert(next).second || expression.shape < Shape::Inverse) continue;
      const bool restricts = expression.shape == Shape::Some || expression.shape == Shape::Min;
      if (expression.shape >= Shape::Class && expression.shape != Shape::And && !expression.isLocal())
        vocabulary_.push_back(next);
      if (restricts && !language_[expression.parts[0]].ofObjects) continue;
      pending.insert(pending.end(), expression.parts.begin(), expression.parts.end());
      if (expression.shape != Shape::Some) continue;
      for (const Ref alternative : problem_.roles.alternatives(Language::kVariable, next).value_or(Refs()))
        pending.push_back(alternative);
    }
    std::ranges::sort(vocabulary_);
  }

  // False if it stopped for lack of ideas, not of work.
  bool attempt(Strategy chosen, std::uint64_t work) {
    GroundTableau tableau(problem_, absorbed_, std::move(chosen));
    for (const TrapLemma& lemma : lemmas_) tableau.addLemma(lemma.step, lemma.eventuality);
    try {
      for (; !open_.empty(); open_.pop_back()) {
        tableau.allowWork(work);
        const Step step = refute(tableau, open_.back());
        if (!step.valid()) return false;
        done_.push_back(step);
        if (!tableau.contradiction().valid()) continue;
        done_ = {tableau.contradiction()};
        open_.resize(1);
      }
    } catch (const OutOfWork&) {
      return true;
    }
    return true;
  }

  // An open branch may put eventualities off for ever. Each such is tried for a trap, and so is each that
  // turns up in the trying, until a lemma rules the branch out.
  Step refute(GroundTableau& tableau, const std::vector<Fact>& denial) {
    std::set<Obligation> reachable;
    std::set<Obligation> general;  // the same without a context
    std::vector<Fact> context;
    std::deque<Obligation> waiting;
    bool stale = false;  // some of `reachable` was found before the last lemma
    for (;;) {
      if (const Step step = tableau.refute(denial, false); step.valid()) return step;
      if (std::vector<Fact> now = tableau.context(); now != context) {
        context = std::move(now);
        reachable.clear();
        waiting.clear();
      }
      for (Obligation& obligation : tableau.postponed()) waiting.push_front(std::move(obligation));
      TrapOutcome outcome;
      for (; !waiting.empty() && outcome.lemmas.empty(); waiting.pop_front()) {
        if (!reachable.insert(waiting.front()).second) continue;
        // A trap that does without the context serves on every branch.
        if (!context.empty() && general.insert(waiting.front()).second)
          outcome = findTrap(problem_, tableau, {}, waiting.front());
        if (outcome.lemmas.empty()) outcome = findTrap(problem_, tableau, context, waiting.front());
        if (tableau.contradiction().valid()) return tableau.contradiction();
        std::ranges::move(outcome.met, std::back_inserter(waiting));
      }
      for (const TrapLemma& lemma : outcome.lemmas) {
        tableau.addLemma(lemma.step, lemma.eventuality);
        lemmas_.push_back(lemma);
      }
      if (outcome.lemmas.empty()) {
        if (!stale) return {};
        reachable.clear();
        general.clear();
      }
      stale = !outcome.lemmas.empty();
    }
  }

  Problem& problem_;
  Language& language_;
  Absorbed absorbed_;
  std::vector<std::vector<Fact>> open_;  // each has to be refuted
  Steps done_;
  std::vector<TrapLemma> lemmas_;
  Refs vocabulary_;
};

}  // namespace

Attempt prove(Problem& problem, const Ontology* conclusion, unsigned rounds) {
  const auto goals = conclusion == nullptr ? std::nullopt : problem.translator.goals(*conclusion);
  // All follows from a contradiction, so that is worth a try even where the conclusion cannot be stated.
  std::vector<std::vector<Fact>> denials(goals ? 0 : 1);
  for (const Fact goal : goals.value_or(std::vector<Fact>())) denials.push_back({~goal});
  if (std::optional<Steps> last = Prover(problem, std::move(denials)).run(rounds))
    return {std::move(*last), {}};
  if (conclusion != nullptr && !goals)
    return {{},
            "proofs cannot yet conclude a key, a rule, a datatype definition, closedness, well-foundedness, "
            "or anonymous individuals that form no tree"};
  for (const Term axiom : problem.statements.leftOut) {
    if (problem.terms.kind(axiom) == Kind::DLSafeRule)
      return {{}, "the search for a proof found none without the rules, which proofs cannot use yet"};
  }
  return {{}, "the search for a proof gave up; it cannot yet argue from the sizes of sets"};
}

}  // namespace starframe::proof
