// The Reasoner's questions for a maintainer: loops, and the difference from an earlier version.
#include "api/allow_list.hpp"
#include "api/typed_input.hpp"
#include "explain/difference.hpp"
#include "explain/loop_paths.hpp"
#include "explain/tuning.hpp"
#include "io/bytes.hpp"
#include "syntax/term_tools.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe::api {
namespace {

constexpr const char* kUnexplained = "a loop lacks some of its axioms; explain finds them, given time";

AllowList readAllowList(const std::optional<Document>& document, const starframe::Budget& budget) {
  if (!document) return {};
  if (document->content) return {*document->content, document->name};
  const std::string name = io::displayName(document->name);
  return {io::unpack(io::readBytes(document->name, budget), name, budget), name};
}

Loops::Loop presentLoop(const Terms& terms, const Presenter& presenter, const EdgeLoop& loop) {
  Loops::Loop shown{presenter.entity(loop.property),
                    presenter.entities(loop.members),
                    presenter.statements(loop.edges),
                    {},
                    loop.idiom,
                    loop.allowed,
                    terms.kind(loop.members[0]) == Kind::Class};
  for (const auto& [from, property, to] : arrowsOf(terms, loop))
    shown.arrows.push_back({presenter.entity(from),
                            property.valid() ? std::optional(presenter.entity(property)) : std::nullopt,
                            presenter.entity(to)});
  return shown;
}

Term copyInto(Terms& to, const Terms& from, Term term, IdVector<Term, Term>& copies) {
  if (copies[term].valid()) return copies[term];
  std::vector<Term> parts;
  for (const Term part : from.arguments(term)) parts.push_back(copyInto(to, from, part, copies));
  return copies[term] = to.make(from.kind(term), from.text(term), parts);
}

// The axioms that have meaning, declare or give a label, among other terms.
starframe::Ontology amongTerms(const starframe::Ontology& ontology, const std::shared_ptr<Terms>& terms,
                               const starframe::Budget& budget) {
  const Terms& own = *ontology.terms;
  starframe::Ontology copy = withAxioms(ontology, {});
  copy.terms = terms;
  IdVector<Term, Term> copies(own.size());
  for (const Axiom& axiom : ontology.axioms) {
    budget.check();
    const Kind kind = own.kind(axiom.term);
    const bool labels =
        kind == Kind::AnnotationAssertion && own.text(own.argument(axiom.term, 0)) == iri::kLabel;
    if (labels || kind == Kind::Declaration || hasMeaning(own, axiom.term))
      copy.axioms.push_back({copyInto(*terms, own, axiom.term, copies), axiom.location, {}});
  }
  return copy;
}

// `own` presents the version that has the inferences.
std::vector<Difference::Change> presentChanges(Terms& terms, const Surplus& surplus, const Presenter& own,
                                               const Presenter& other, bool gained) {
  using enum Difference::Change::Kind;
  std::vector<Difference::Change> changes;
  for (const auto& [inference, edits] : surplus.direct) {
    Difference::Change& change = changes.emplace_back();
    change.kind = !inference.subject.valid()                     ? Inconsistent
                  : inference.super == nothing(terms)            ? Unsatisfiable
                  : terms.kind(inference.subject) == Kind::Class ? Subsumption
                                                                 : Membership;
    if (change.kind != Inconsistent) change.entities.push_back(own.entity(inference.subject));
    if (change.kind > Unsatisfiable) change.entities.push_back(own.entity(inference.super));
    for (const Edit& edit : edits)
      (edit.ofOwn == gained ? change.added : change.removed)
          .push_back((edit.ofOwn ? own : other).statements({&edit.axiom, 1})[0]);
  }
  return changes;
}

std::vector<Difference::Pair> presentPairs(const Terms& terms, const Surplus& surplus) {
  std::vector<Difference::Pair> pairs;
  for (const auto& [subject, super] : surplus.all) {
    if (!subject.valid()) {
      pairs.push_back({std::string(iri::kThing), std::string(iri::kNothing)});
    } else if (terms.kind(subject) == Kind::Class) {
      pairs.push_back({std::string(terms.text(subject)), std::string(terms.text(super))});
    }
  }
  std::ranges::sort(pairs, {}, [](const Difference::Pair& pair) { return std::tie(pair.sub, pair.super); });
  return pairs;
}

}  // namespace

Loops Reasoner::loops(const LoopOptions& options, const Budget& budget) {
  Implementation& self = *implementation_;
  return self.ask<Loops>(budget, [&](const Job& job) {
    const Presenter& presenter = self.present();
    const AllowList allowed = readAllowList(options.allowed, job.budget);
    LoopSearch search{{}, options.byCases, options.exhaustive, [&](const EdgeLoop& loop) {
                        return allowed.allows(self.terms, loop);
                      }};
    for (const std::string& path : options.properties)
      search.paths.push_back(TypedInput(self, budget).reader().path(path));
    if (search.paths.empty()) search.paths = orderingPaths(self.ontology);
    if (search.paths.empty())
      throw InputError(
          "no property is transitive, closed, acyclic or well-founded; name one with --property");

    const starframe::Ontology searched = allowingLoops(self.ontology, search.paths);
    PreparedOntology prepared(searched);
    const Decision decision = prepared.decide(job);
    Loops result{resultOf(decision.verdict, Verdict::Consistent, decision.reason)};
    for (const Term path : search.paths) result.properties.push_back(presenter.entity(path));
    if (result.answer != Answer::Yes) return result;

    FoundLoops found = findLoops(prepared, search, job);
    for (EdgeLoop& loop : found.loops) {
      const starframe::Budget effort({.ticks = tuning::loops::kEffortToExplain}, &job.budget);
      try {
        const bool explained =
            loop.edgesSuffice || loop.allowed || explainLoop(searched, loop, job.under(effort));
        if (!explained) result.reason = kUnexplained;
      } catch (const starframe::Interrupted&) {
        result.reason = kUnexplained;
      }
      result.loops.push_back(presentLoop(self.terms, presenter, loop));
    }
    if (!found.stop.empty()) static_cast<Result&>(result) = {Answer::Unknown, found.stop.text};
    result.allowList = allowListOf(self.terms, presenter, found.loops);
    return result;
  });
}

Difference Reasoner::changesSince(const Ontology& earlier, bool traced, const Budget& budget) {
  Implementation& self = *implementation_;
  return self.ask<Difference>(budget, [&](const Job& job) {
    const starframe::Ontology old = amongTerms(Access::of(earlier).ontology, self.ontology.terms, job.budget);
    PreparedOntology before(old);
    const OntologyDifference found = differenceBetween(before, self.prepared, traced, job);
    const Presenter then(old, self.options.language);
    return Difference{{found.bothInconsistent ? Answer::No : Answer::Yes, found.stop.text},
                      presentChanges(self.terms, found.gained, self.present(), then, true),
                      presentChanges(self.terms, found.lost, then, self.present(), false),
                      presentPairs(self.terms, found.gained),
                      presentPairs(self.terms, found.lost)};
  });
}

}  // namespace starframe::api
