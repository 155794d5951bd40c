// Inferences are traced together, by Junker's QuickXplain: the edits are halved, and one classification tells
// of all inferences which half they need. Each half goes on in the locality module of its own inferences, so
// the cost follows what the edits touch.
#include "explain/difference.hpp"

#include <map>
#include <numeric>
#include <unordered_set>

#include "questions/query/module.hpp"
#include "syntax/term_tools.hpp"
#include "syntax/violation.hpp"

namespace starframe {
namespace {

// The same term for axioms that differ only in the order of a set, as they do from one syntax to another.
Term inOneOrder(Terms& terms, Term term, IdVector<Term, Term>& known) {
  if (terms.arguments(term).empty()) return term;
  if (known.grown(term).valid()) return known[term];
  std::vector<Term> parts;
  for (const Term part : terms.arguments(term)) parts.push_back(inOneOrder(terms, part, known));
  using enum Kind;
  constexpr std::array kSets{ObjectIntersectionOf,
                             ObjectUnionOf,
                             ObjectOneOf,
                             DataIntersectionOf,
                             DataUnionOf,
                             DataOneOf,
                             EquivalentClasses,
                             DisjointClasses,
                             EquivalentObjectProperties,
                             DisjointObjectProperties,
                             InverseObjectProperties,
                             EquivalentDataProperties,
                             DisjointDataProperties,
                             SameIndividual,
                             DifferentIndividuals,
                             Body,
                             Head};
  if (std::ranges::count(kSets, terms.kind(term)) > 0) std::ranges::sort(parts);
  const bool same = std::ranges::equal(parts, terms.arguments(term));
  return known.grown(term) = same ? term : terms.make(terms.kind(term), terms.text(term), parts);
}

class EditTracer {
 public:
  // The inferences are those of `own`.
  EditTracer(const Ontology& own, const Ontology& other, Surplus& surplus, StopReason& stop, const Job& job)
      : own_(own), terms_(*own.terms), traced_(surplus.direct), stop_(stop), job_(job) {
    const auto hasClosed = [&](const Ontology& ontology) {
      return std::ranges::any_of(ontology.axioms,
                                 [&](const Axiom& axiom) { return isClosedAnnotation(terms_, axiom.term); });
    };
    monotone_ = !hasClosed(own) && !hasClosed(other);
    split(own, other, true);
    if (!monotone_) split(other, own, false);
  }

  void run() {
    Positions open;
    std::unordered_map<Term, std::size_t> added;
    for (std::size_t edit = 0; edit < edits_.size(); ++edit) {
      if (edits_[edit].ofOwn) added.emplace(edits_[edit].axiom.term, edit);
    }
    needs_.resize(traced_.size());
    for (std::size_t i = 0; i < traced_.size(); ++i) {
      if (const auto stated = added.find(asAxiom(traced_[i].inference)); stated != added.end()) {
        needs_[i] = {stated->second};
      } else {
        open.push_back(i);
      }
    }
    Positions all(edits_.size());
    std::iota(all.begin(), all.end(), 0);
    trace(open, common_, all);
    for (std::size_t i = 0; i < traced_.size(); ++i) {
      sortUnique(needs_[i]);
      for (const std::size_t edit : needs_[i]) traced_[i].edits.push_back(edits_[edit]);
    }
  }

 private:
  using Positions = std::vector<std::size_t>;

  // The search starts from the common axioms, and with a closed property from all of the other ontology.
  void split(const Ontology& one, const Ontology& other, bool ofOwn) {
    const auto counts = [&](Term axiom) {
      return hasMeaning(terms_, axiom) || terms_.kind(axiom) == Kind::Declaration;
    };
    std::unordered_set<Term> others;
    for (const Axiom& axiom : other.axioms) {
      if (counts(axiom.term)) others.insert(inOneOrder(terms_, axiom.term, ordered_));
    }
    std::unordered_set<Term> seen;
    for (const Axiom& axiom : one.axioms) {
      job_.budget.check();
      if (!counts(axiom.term)) continue;
      const Term key = inOneOrder(terms_, axiom.term, ordered_);
      if (seen.contains(key)) continue;
      seen.insert(key);
      const bool changed = !others.contains(key) && hasMeaning(terms_, axiom.term);
      if (changed) edits_.push_back({axiom, ofOwn});
      if (ofOwn != changed) common_.push_back({axiom.term, {}, {}});
    }
  }

  Term asAxiom(Inference inference) {
    const auto [subject, super] = inference;
    if (!subject.valid()) return {};
    return terms_.kind(subject) == Kind::Class ? terms_.make(Kind::SubClassOf, {subject, super})
                                               : terms_.make(Kind::ClassAssertion, {super, subject});
  }

  std::vector<Axiom> edited(std::vector<Axiom> axioms, const Positions& edits) const {
    for (const std::size_t position : edits) {
      const Term term = edits_[position].axiom.term;
      if (edits_[position].ofOwn) {
        axioms.push_back({term, {}, {}});
      } else {
        std::erase_if(axioms, [&](const Axiom& axiom) { return axiom.term == term; });
      }
    }
    return axioms;
  }

  // The ⊥-module of a name has every justification of its classes.
  void cutToModule(const Positions& inferences, std::vector<Axiom>& axioms, Positions& edits) const {
    std::vector<Term> seeds;
    for (const std::size_t i : inferences) {
      if (traced_[i].inference.subject.valid()) seeds.push_back(traced_[i].inference.subject);
    }
    std::unordered_set<Term> kept;
    for (const Axiom& axiom : localityModule(withAxioms(own_, edited(axioms, edits)), seeds, job_.budget))
      kept.insert(axiom.term);
    std::erase_if(axioms, [&](const Axiom& axiom) { return !kept.contains(axiom.term); });
    std::erase_if(edits, [&](std::size_t edit) { return !kept.contains(edits_[edit].axiom.term); });
  }

  // Takes those that follow from the axioms out of `inferences`. What is not decided does not follow, which
  // costs minimality at worst.
  Positions takeEntailed(Positions& inferences, std::vector<Axiom> axioms) {
    if (inferences.empty()) return {};
    job_.statistics.add("diff.tests", 1);
    const Ontology part = withAxioms(own_, std::move(axioms));
    PreparedOntology prepared(part);
    Positions entailed;
    try {
      const Inferences found(prepared, job_.under(job_.budget));
      std::ranges::copy_if(inferences, std::back_inserter(entailed),
                           [&](std::size_t i) { return found.has(traced_[i].inference); });
    } catch (const OutsideLogic&) {
      return {};
    } catch (const Interrupted& stop) {
      job_.budget.check();
      stop_ = stop.reason();
    }
    std::erase_if(inferences, [&](std::size_t i) { return containsSorted(entailed, i); });
    return entailed;
  }

  // The inferences follow from the axioms with the edits, and not without them.
  void trace(Positions inferences, std::vector<Axiom> axioms, Positions edits) {
    if (inferences.empty()) return;
    if (edits.size() > 1 && monotone_) cutToModule(inferences, axioms, edits);
    if (edits.size() <= 1) {
      for (const std::size_t i : inferences) needs_[i].insert(needs_[i].end(), edits.begin(), edits.end());
      return;
    }
    const auto middle = edits.begin() + std::ssize(edits) / 2;
    const Positions first(edits.begin(), middle);
    const Positions second(middle, edits.end());
    for (const Positions& half : {first, second})
      trace(takeEntailed(inferences, edited(axioms, half)), axioms, half);

    trace(inferences, edited(axioms, first), second);
    std::map<Positions, Positions> byNeeds;
    for (const std::size_t i : inferences) {
      Positions needed;
      std::ranges::copy_if(needs_[i], std::back_inserter(needed),
                           [&](std::size_t edit) { return containsSorted(second, edit); });
      byNeeds[needed].push_back(i);
    }
    for (const auto& [needed, group] : byNeeds) trace(group, edited(axioms, needed), first);
  }

  const Ontology& own_;
  Terms& terms_;
  std::vector<Surplus::Traced>& traced_;
  StopReason& stop_;
  const Job& job_;
  bool monotone_ = true;
  IdVector<Term, Term> ordered_;
  std::vector<Axiom> common_;
  std::vector<Edit> edits_;
  std::vector<Positions> needs_;  // the edits of each inference
};

Surplus surplusOf(const Inferences& own, const KnowledgeBase& kb, const Inferences& other) {
  const auto isShared = [&](Inference inference) { return other.has(inference); };
  Surplus surplus{own.all(), {}};
  std::erase_if(surplus.all, isShared);
  if (surplus.all.empty()) return surplus;
  for (const Inference inference : own.direct(kb)) {
    if (!isShared(inference)) surplus.direct.push_back({inference, {}});
  }
  return surplus;
}

}  // namespace

OntologyDifference differenceBetween(PreparedOntology& before, PreparedOntology& after, bool traced,
                                     const Job& job) {
  const Inferences old(before, job);
  const Inferences current(after, job);
  OntologyDifference difference{!old.consistent() && !current.consistent(),
                                surplusOf(current, after.kb(job.budget), old),
                                surplusOf(old, before.kb(job.budget), current),
                                {}};
  if (traced && !difference.gained.direct.empty())
    EditTracer(after.ontology(), before.ontology(), difference.gained, difference.stop, job).run();
  if (traced && !difference.lost.direct.empty())
    EditTracer(before.ontology(), after.ontology(), difference.lost, difference.stop, job).run();
  return difference;
}

}  // namespace starframe
