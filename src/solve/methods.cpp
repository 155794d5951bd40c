#include "solve/methods.hpp"

#include <array>

#include "datatypes/validate.hpp"
#include "frame/folding.hpp"
#include "frame/ledger/ledger.hpp"
#include "frame/segments/segment_search.hpp"
#include "model/checker.hpp"
#include "model/multiplicity.hpp"
#include "saturate/descents.hpp"
#include "solve/tuning.hpp"
#include "syntax/term_tools.hpp"

namespace starframe {
namespace {

// With nominals, inverses and counting, a model need not be a forest.
bool mayGrow(const Features& features) { return features.nominals && features.inverses && features.counting; }

bool firstOrder(const Situation& s) { return !s.features.eventualities; }
bool eventual(const Situation& s) { return s.features.eventualities; }
bool withGoals(const Situation& s) { return s.features.goals; }
// The tableau gives either the classes of an element or a whole model, and only a model can be seen to be
// finite.
bool modelSuffices(const Situation& s) {
  return eventual(s) && !(s.job.finite && s.wanted >= Wanted::ClassesOfSubject);
}
bool noModelNeeded(const Situation& s) { return eventual(s) && !s.needsModel(); }
// Inclusions in unions are left to the tableau where it can decide them.
bool framesHelp(const Situation& s) {
  return s.kb.unionInclusions.empty() || eventual(s) || s.job.finite || s.job.isForced();
}
bool beyondForests(const Situation& s) {
  return mayGrow(s.features) || s.features.idleMoves || s.job.finite || !s.job.method.empty();
}
// Saturation finds the endless paths of a large Horn ontology long before a forest does.
bool mayDescend(const Situation& s) {
  return !s.kb.wellFounded.empty() && s.wanted < Wanted::ClassesOfSubject &&
         (!s.job.isForced() || !s.job.method.empty());
}
bool chosen(const Situation& s) { return s.job.isForced(); }

// Four steps are enough for a path to avoid what its first few elements are, as in "an ancestor, and no
// grandparent", and twelve for the generations of a family tree. Each step multiplies the choices.
// The first try leaves well-founded paths as they are, and counts only if they happen to end.
template <unsigned kSteps>
Strengthening strengthen(const KnowledgeBase& kb, bool wantModel) {
  Strengthening strong = wantModel ? Strengthening{strengthened(kb), {}} : strengthenedDemands(kb, kSteps);
  if (kSteps > 0) boundWellFoundedPaths(strong.kb, tuning::strengthen::kLinks * kSteps);
  return strong;
}
template <unsigned kSteps>
Strengthening abridge(const KnowledgeBase& kb, bool /*wantModel*/) {
  return {abridged(kb, kSteps), {}};
}
Strengthening unfold(const KnowledgeBase& kb, bool /*wantModel*/) { return {unfolded(kb), {}}; }

EngineResult firstForests(ForestMethod& method, const EngineContext& context) {
  const bool decides = !mayGrow(method.features()) && !method.features().idleMoves;
  return decides ? method.decide(context) : method.attempt(context);
}
ForestMethod& forestsOf(const Attempt& a) {
  if (!a.forests)
    a.forests.emplace(a.ontology, a.kb, ForestMethod::Goals::ByPaths, a.context.budget, a.trace);
  return *a.forests;
}
EngineResult byForests(const Attempt& a) { return firstForests(forestsOf(a), a.context); }
EngineResult byLookAhead(const Attempt& a) {
  a.trace.tell("Each goal is tried alone first, at the end of a jump J");
  ForestMethod method(a.ontology, a.kb, ForestMethod::Goals::AloneFirst, a.context.budget, a.trace);
  return firstForests(method, a.context);
}
EngineResult bySaturation(const Attempt& a) {
  if (refutesBySaturation(a.kb, a.context.budget)) return {Verdict::Inconsistent};
  return {Verdict::Unknown, "saturation finds no contradiction"};
}
EngineResult byGrowth(const Attempt& a) { return forestsOf(a).decide(a.context); }
EngineResult bySegments(const Attempt& a) { return searchSegments(a.ontology, a.kb, a.context, a.trace); }
EngineResult byLedger(const Attempt& a) { return decideByLedger(a.ontology, a.kb, a.context, a.trace); }
EngineResult byUnrestricted(const Attempt& a) {
  return decideByUnrestrictedBlocking(a.kb, a.blocking, a.context);
}

constexpr EngineChoice kFrame = EngineChoice::Frame;
constexpr EngineChoice kTableau = EngineChoice::Tableau;
constexpr EngineChoice kOther = EngineChoice::Unrestricted;

// Of methods that may start at the same time, the one above goes first. solve/schedule.cpp says when that is.
// clang-format off
constexpr auto kMethods = std::to_array<Method>({
  // name             engine    suits          rewrite         run             side            after             share spare late
  {"tableau",         kTableau, firstOrder,    nullptr,        nullptr,        Side::Exact},
  {"abridged",        kTableau, eventual,      abridge<0>,     nullptr,        Side::Weaker},
  {"strengthened",    kTableau, modelSuffices, strengthen<0>,  nullptr,        Side::Stronger},
  {"strengthened-4",  kTableau, noModelNeeded, strengthen<4>,  nullptr,        Side::Stronger, "strengthened"},
  {"abridged-4",      kTableau, withGoals,     abridge<4>,     nullptr,        Side::Weaker,   "abridged"},
  {"unfolded",        kTableau, eventual,      unfold,         nullptr,        Side::Relaxed,  "abridged-4"},
  {"strengthened-12", kTableau, noModelNeeded, strengthen<12>, nullptr,        Side::Stronger, "strengthened-4"},
  {"abridged-12",     kTableau, withGoals,     abridge<12>,    nullptr,        Side::Weaker,   "unfolded"},
  {"forests",         kFrame,   framesHelp,    nullptr,        byForests,      Side::Exact,    {},               13,   1},
  {"look-ahead",      kFrame,   eventual,      nullptr,        byLookAhead,    Side::Exact,    {},               3,    0,    true},
  {"saturation",      kFrame,   mayDescend,    nullptr,        bySaturation,   Side::Weaker,   {},               13},
  {"growing-core",    kFrame,   beyondForests, nullptr,        byGrowth,       Side::Exact,    "forests",        6,    3},
  {"segments",        kFrame,   beyondForests, nullptr,        bySegments,     Side::Stronger, "forests",        3},
  {"ledger",          kFrame,   beyondForests, nullptr,        byLedger,       Side::Exact,    "forests",        12,   3,    false, true},
  {"unrestricted",    kOther,   chosen,        nullptr,        byUnrestricted, Side::Exact},
});
// clang-format on

bool hasUnknownValues(const Ontology& ontology) {
  std::vector<Term> logical;
  for (const Axiom& axiom : ontology.axioms) {
    if (isLogicalAxiom(ontology.terms->kind(axiom.term))) logical.push_back(axiom.term);
  }
  const auto isHtml = [&](Term term) {
    return ontology.terms->is(term, Kind::Datatype, "http://www.w3.org/1999/02/22-rdf-syntax-ns#HTML");
  };
  return !undefinedDatatypes(ontology).empty() ||
         std::ranges::any_of(subterms(*ontology.terms, logical), isHtml);
}

}  // namespace

std::span<const Method> methods() { return kMethods; }

const Method* methodNamed(std::string_view name) {
  const auto* const found = std::ranges::find(kMethods, name, &Method::name);
  return found == kMethods.end() ? nullptr : found;
}

std::string_view nameOf(EngineChoice engine) {
  constexpr std::array kNames{"auto", "frame", "tableau", "unrestricted"};
  return kNames[static_cast<std::size_t>(engine)];
}

// What has no model has no finite one, so a refutation counts whether or not models must be finite.
bool counts(const Method& method, EngineResult& result, const Ontology& ontology, const KnowledgeBase& kb,
            const Job& job) {
  const Side side = job.relaxation ? Side::Exact : method.side;
  if (result.verdict != Verdict::Consistent)
    return result.verdict == Verdict::Inconsistent && side != Side::Stronger;
  if (side == Side::Weaker || (side == Side::Stronger && result.endless)) return false;
  if (method.engine == EngineChoice::Frame && result.model) result.checked = true;
  if (result.certificate && job.framesOnly) {
    result.reason = "the numbers of star-types fit, but no frame is found for them";
    return false;
  }
  if (job.finite && !method.finite && !(result.model && isFinite(*result.model))) {
    result.model = result.model ? folded(*result.model, kb, job.budget) : std::nullopt;
    result.checked = false;
  }
  if (side != Side::Relaxed && (!job.finite || method.finite)) return true;
  result.checked = result.checked || (result.model && !checkFrame(ontology, *result.model, job.budget));
  return result.checked;
}

std::string whyNotGuaranteed(const Ontology& ontology, const KnowledgeBase& kb, const Features& features,
                             bool finite, const Budget& budget) {
  if (!kb.rules.empty()) return "it has rules";
  if (features.data && hasUnknownValues(ontology)) return "it has a datatype whose values are not known";
  if (features.idleMoves && !finite) return "a link of a well-founded path can be any number of steps long";
  if (!features.undecided() && !(finite && mayNeedInfinity(kb))) return {};
  const std::string outside = whyOutsideLedger(ontology, kb, budget);
  if (outside.empty()) return {};
  return (features.undecided() ? "it has nominals, inverses and counting, and "
                               : "models must be finite, and ") +
         outside;
}

}  // namespace starframe
