#include "frame/ledger/ledger.hpp"

#include <bit>

#include "frame/ledger/limits.hpp"
#include "frame/ledger/rounds.hpp"
#include "frame/ledger/thinness.hpp"
#include "frame/ledger/tuning.hpp"
#include "frame/ledger/wiring.hpp"
#include "model/certificate_faults.hpp"
#include "model/checker.hpp"
#include "syntax/term_notation.hpp"

namespace starframe {
namespace ledger {
namespace {

// The families with several eventualities.
struct SharedFamilies {
  SharedFamilies(const KnowledgeBase& kb, const Schema& schema, const Budget& budget) {
    LabelSolver labels(kb, schema, budget);
    for (Family& family : familiesOf(schema, budget)) {
      if (!family.isShared()) continue;
      const std::optional<std::vector<FocusId>> crossing = crossingFoci(schema, family, labels);
      std::ranges::copy(crossing.value_or(family.foci), std::back_inserter(crossing ? thinFoci : otherFoci));
      if (!crossing) others.push_back(std::move(family));
    }
    std::ranges::sort(otherFoci);
  }

  std::vector<FocusId> thinFoci;  // those that may cross
  std::vector<FocusId> otherFoci;
  std::vector<Family> others;
};

class Ledger {
 public:
  Ledger(const Ontology& ontology, const KnowledgeBase& kb, const EngineContext& context, const Trace& trace)
      : ontology_(ontology),
        kb_(kb),
        context_(context),
        source_(kb, context.budget),
        account_(ontology, source_, trace),
        solver_(context.budget) {}

  EngineResult decide() {
    Schema schema = source_.schema(context_.finite);
    const SharedFamilies shared(kb_, schema, context_.budget);
    account_.start(context_.finite);
    if (!shared.thinFoci.empty() && refutesWithCopies(schema)) return {Verdict::Inconsistent};
    allowOneCrossing(schema, shared.thinFoci);
    if (!attempt(schema, withCopies(schema, shared.otherFoci), shared.others.empty()))
      return {Verdict::Inconsistent};
    // From here on models may be lost, so only a solution means anything.
    allowOneCrossing(schema, shared.otherFoci);
    if (!isDecided() && !shared.others.empty()) {
      account_.tell("The eventualities of each family now share one forest");
      if (!attempt(schema, familiesOf(schema, context_.budget), true)) return outside();
    }
    return isDecided() ? std::move(result_) : withColours(schema);
  }

 private:
  bool isDecided() const { return result_.verdict == Verdict::Consistent; }

  EngineResult outside() const {
    const std::string why = whyOutsideLedger(ontology_, kb_, context_.budget);
    return {Verdict::Unknown,
            {StopCause::Incomplete,
             why.empty() ? complaint_ : "counting star-types does not settle it, since " + why}};
  }

  // The families, with a copy for each eventuality in place of those that have one of these. Every model then
  // gives a solution, if the others are thin.
  std::vector<Family> withCopies(const Schema& schema, const std::vector<FocusId>& foci) const {
    std::vector<Family> families;
    for (const Family& family : familiesOf(schema, context_.budget)) {
      const bool isCopied = family.isShared() && containsSorted(foci, family.foci[0]);
      if (!isCopied) families.push_back(family);
      for (const FocusId focus : isCopied ? family.foci : std::vector<FocusId>())
        families.emplace_back(family).foci = {focus};
    }
    return families;
  }

  // Paths that may cross multiply the star-types, and one eventuality at a time is often enough for a
  // refutation.
  bool refutesWithCopies(const Schema& schema) {
    const Budget share({.ticks = tuning::ledger::kEffortForCopies}, &context_.budget);
    const EngineContext brief{share, context_.statistics, context_.threads, false, context_.finite};
    std::vector<FocusId> all;
    for (const FocusId focus : schema.theory->foci.ids()) all.push_back(focus);
    try {
      IntegerSolver solver(share);
      return !Rounds(kb_, schema, withCopies(schema, all), solver, brief, account_).solve(false);
    } catch (const Interrupted&) {
      context_.budget.check();
      return false;
    }
  }

  // False if there is no solution.
  bool attempt(const Schema& schema, std::vector<Family> families, bool mayWantRoom) {
    Rounds rounds(kb_, schema, std::move(families), solver_, context_, account_);
    for (const bool roomy : {false, true}) {
      std::optional<Certificate> certificate = rounds.solve(roomy);
      if (!certificate) return false;
      examine(std::move(*certificate));
      if (isDecided() || !mayWantRoom) break;
    }
    return true;
  }

  // A small solution is wired, and may then be a model even though its numbers do not show that.
  void examine(Certificate certificate) {
    const Budget& budget = context_.budget;
    if (const auto fault = structuralFault(certificate, budget))
      throw InternalError("the ledger's numbers cannot be wired: " + *fault);
    const std::optional<Rejection> rejection = checkCertificate(ontology_, certificate, budget);
    for (std::size_t seed = 0; (rejection || context_.wantModel) && seed < tuning::wiring::kAttempts;
         ++seed) {
      std::optional<Frame> frame = wired(certificate, seed, budget);
      if (!frame) break;
      if (checkFrame(ontology_, *frame, budget)) continue;
      result_ = {Verdict::Consistent, {}, std::move(frame), true};
      return account_.accepted(certificate);
    }
    if (rejection) {
      complaint_ = "the checker rejects the numbers of star-types: " + rejection->message;
      return account_.tell("T" + complaint_.substr(1));
    }
    account_.accepted(certificate);
    result_ = {
        Verdict::Consistent, {}, {}, true, std::make_shared<const Certificate>(std::move(certificate))};
  }

  // If there is a model, there is one in which enough colours tell the witnesses of each demand apart.
  EngineResult withColours(const Schema& schema) {
    std::uint64_t most = 0;
    for (const Restriction& demand : schema.restrictions)
      most = std::max(most, demand.isDemand() ? demand.count : 0);
    if (most < 2) return outside();
    for (auto bits = static_cast<unsigned>(std::bit_width(most - 1)); bits <= limits::ledger::kMostColourBits;
         ++bits) {
      account_.tell("An edge may be doubled, so " + std::to_string(1U << bits) +
                    " colours now tell neighbours apart");
      Schema coloured = schema;
      colourWitnesses(coloured, bits);
      const bool solved = attempt(coloured, familiesOf(coloured, context_.budget), false);
      if (solved) return isDecided() ? std::move(result_) : outside();
    }
    return {Verdict::Unknown,
            {StopCause::Limit, "the numbers of star-types fit, but " +
                                   std::to_string(1U << limits::ledger::kMostColourBits) +
                                   " colours do not keep their edges apart"}};
  }

  const Ontology& ontology_;
  const KnowledgeBase& kb_;
  const EngineContext& context_;
  SchemaSource source_;
  Account account_;
  IntegerSolver solver_;
  EngineResult result_;
  std::string complaint_;
};

}  // namespace
}  // namespace ledger

EngineResult decideByLedger(const Ontology& ontology, const KnowledgeBase& kb, const EngineContext& context,
                            const Trace& trace) {
  return ledger::Ledger(ontology, kb, context, trace).decide();
}

// They are the indented lines of the story, but for those on the size of each round.
std::vector<std::string> clashOfLedger(const Ontology& ontology, const KnowledgeBase& kb,
                                       const EngineContext& context) {
  const Trace story = Trace::wanted();
  if (decideByLedger(ontology, kb, context, story).verdict != Verdict::Inconsistent) return {};
  std::vector<std::string> lines;
  for (const std::string& line : story.lines()) {
    if (line.starts_with("  ") && !line.starts_with(ledger::Account::kRound)) lines.push_back(line.substr(2));
  }
  return lines;
}

std::string whyOutsideLedger(const Ontology& ontology, const KnowledgeBase& kb, const Budget& budget) {
  const ledger::SchemaSource source(kb, budget);
  const Theory& theory = source.encoder().theory();
  const Wording wording(ontology, source.kb(), source.encoder());
  const auto named = [&](std::vector<Role> roles) {
    std::erase_if(roles, [&](Role role) {
      return role.index() >= kb.roles.size() || !kb.roles.property(role).valid();
    });
    for (Role& role : roles) role = isInverse(role) ? inverse(role) : role;
    sortUnique(roles);
    return joinTexts(roles, ", ", [&](Role role) { return wording.role(role); });
  };
  std::vector<Role> roles;
  for (const Irreflexivity& irreflexivity : kb.irreflexive) {
    for (const Move& move : irreflexivity.moves) roles.push_back(move.role);
  }
  if (!roles.empty()) return "paths of " + named(roles) + " must not form cycles";
  for (const UnionInclusion& inclusion : kb.unionInclusions)
    std::ranges::copy(inclusion.choices, std::back_inserter(roles));
  if (!roles.empty()) return "an inclusion has the union of " + named(roles);
  for (const auto& [one, other] : kb.disjointRoles) roles.insert(roles.end(), {one, other});
  if (!roles.empty()) return "one edge must not have all of " + named(roles) + ", or have one both ways";
  for (const Role role : kb.roles.roles()) {
    if (theory.roles[role].self.valid()) roles.push_back(role);
  }
  if (!roles.empty()) return "loops of " + named(roles) + " are restricted";
  for (const Demand& demand : theory.demands) {
    const FocusId focus = theory.roles[demand.role].witnessOf;
    if (focus.valid() && !theory.foci[focus].hasOnePhase)
      std::ranges::copy(theory.roles[demand.role].supers, std::back_inserter(roles));
  }
  if (!roles.empty()) return "a closure repeats a path of several steps over " + named(roles);
  for (const Demand& demand : theory.demands) {
    if (demand.role.index() < kb.roles.size() && kb.roles.isClosed(demand.role)) roles.push_back(demand.role);
  }
  if (!roles.empty()) return "the closed property " + named(roles) + " is counted";
  if (!kb.keys.empty()) return "it has a key";
  const ledger::SharedFamilies shared(kb, source.schema(false), budget);
  if (shared.others.empty()) return {};
  return "several eventualities follow " + named(shared.others[0].roles) +
         ", which is counted, but neither functional nor inverse functional along their paths";
}

}  // namespace starframe
