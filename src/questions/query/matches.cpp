// A named class is looked up in the classification. For any other expression C, two fresh classes are
// classified instead: U ⊑ C has just the superclasses of C, and C ⊑ L just its subclasses and instances. Each
// of the two axioms asks less of the engines than a definition would: ∃p⁺.A ⊑ L, for one, has no eventuality.
// The superclasses need only the module of C.
#include "questions/query/matches.hpp"

#include <optional>

#include "questions/classify/survey.hpp"
#include "questions/classify/taxonomy.hpp"
#include "questions/query/entailment.hpp"
#include "questions/query/module.hpp"
#include "support/errors.hpp"
#include "syntax/term_tools.hpp"

namespace starframe {
namespace {

using ClassGroup = FoundMatches::Group;

// A classification, and in it a class that stands for the expression.
class Standpoint {
 public:
  // `name` may be owl:Thing or owl:Nothing. If it is `fresh`, it is in no result.
  Standpoint(PreparedOntology& prepared, Term name, bool fresh, const Job& job)
      : terms_(*prepared.ontology().terms),
        kb_(prepared.kb(job.budget)),
        found_(classify(prepared, job)),
        name_(prepared.names(job.budget).classOf(name)),
        hidden_(fresh ? name_ : ConceptName()),
        empty_(name == nothing(terms_)),
        taxonomy_(found_.entries) {}

  const Memberships& found() const { return found_; }

  ClassGroup topGroup() const { return groupOf(found_.entries.back().known, thing(terms_)); }
  ClassGroup bottomGroup() const {
    return groupOf(select([&](ConceptName name) { return taxonomy_.isBottom(name); }), nothing(terms_));
  }

  // Satisfiable classes that are not universal. Those that are equivalent to the expression are in both.
  ClassSet above() const {
    return select([&](ConceptName name) {
      return isOrdinary(name) && (empty_ || (name_.valid() && taxonomy_.isBelow(name_, name)));
    });
  }
  ClassSet below() const {
    return select([&](ConceptName name) {
      return isOrdinary(name) && !empty_ && (!name_.valid() || taxonomy_.isBelow(name, name_));
    });
  }

  // The groups of equivalent classes among some, or of the nearest of them.
  std::vector<ClassGroup> groupsAbove(const ClassSet& classes, bool direct) {
    return groupsOf(direct ? taxonomy_.mostSpecific(classes) : classes);
  }
  std::vector<ClassGroup> groupsBelow(const ClassSet& classes, bool direct) const {
    return groupsOf(direct ? taxonomy_.mostGeneral(classes) : classes);
  }
  ClassGroup groupOf(const ClassSet& classes, Term first = {}) const {
    ClassGroup group;
    if (first.valid()) group.push_back(first);
    for (const ConceptName name : classes) {
      if (name != hidden_ && kb_.classes[name].valid()) group.push_back(kb_.classes[name]);
    }
    return group;
  }
  void remove(ClassSet& classes, const ClassGroup& sorted) const {
    std::erase_if(classes, [&](ConceptName name) { return containsSorted(sorted, kb_.classes[name]); });
  }

  void listOpenAbove(Term expression, FoundMatches& matches) const {
    if (!name_.valid()) return;
    if (entry(name_).state == Membership::State::Open) matches.open.emplace_back(expression, Term());
    for (const Term super : groupOf(entry(name_).undecided)) matches.open.emplace_back(expression, super);
  }
  void listOpenBelow(Term expression, FoundMatches& matches) const {
    const auto isOpen = [&](ConceptName name) {
      return !taxonomy_.isBelow(name, name_) &&
             (entry(name).state == Membership::State::Open || containsSorted(entry(name).undecided, name_));
    };
    for (const Term sub : groupOf(select(isOpen))) matches.open.emplace_back(sub, expression);
  }

 private:
  const Membership& entry(ConceptName name) const { return found_.entries[name.index()]; }
  std::vector<ClassGroup> groupsOf(const ClassSet& classes) const {
    std::vector<ClassGroup> groups;
    for (const ConceptName name : classes) groups.push_back(groupOf(taxonomy_.withEquivalents({name})));
    sortUnique(groups);
    return groups;
  }
  bool isOrdinary(ConceptName name) const { return !taxonomy_.isTop(name) && !taxonomy_.isBottom(name); }

  template <class Test>
  ClassSet select(Test test) const {
    ClassSet selected;
    for (const ConceptName name : kb_.classes.ids()) {
      if (name != hidden_ && kb_.classes[name].valid() && test(name)) selected.push_back(name);
    }
    return selected;
  }

  Terms& terms_;
  const KnowledgeBase& kb_;
  const Memberships& found_;
  ConceptName name_;
  ConceptName hidden_;
  bool empty_;
  Taxonomy taxonomy_;
};

class Matcher {
 public:
  Matcher(PreparedOntology& prepared, Term expression, const MatchOptions& options, const Job& job)
      : prepared_(prepared),
        terms_(*prepared.ontology().terms),
        expression_(expression),
        options_(options),
        job_(job) {}

  FoundMatches run() {
    const Decision consistency = prepared_.decide(job_);
    if (consistency.verdict != Verdict::Consistent) return {consistency.verdict, consistency.reason};
    matches_.verdict = Verdict::Consistent;
    matches_.satisfiable = hasMemberOutside(expression_, nothing(terms_));
    if (matches_.satisfiable == Verdict::Inconsistent) expression_ = nothing(terms_);
    named_ = terms_.kind(expression_) == Kind::Class &&
             (isBuiltIn(terms_, expression_) || prepared_.names(job_.budget).classOf(expression_).valid());

    const bool needsSubclasses = options_.subclasses || (options_.instances && options_.direct);
    try {
      if (options_.equivalents || options_.superclasses || needsSubclasses) lookUp();
      if (needsSubclasses) lookDown();
      if (options_.instances) findInstances();
    } catch (const Interrupted& stop) {
      note(Verdict::Unknown, stop.reason());
    }
    if (!options_.equivalents) matches_.equivalents.clear();
    return std::move(matches_);
  }

 private:
  void note(Verdict verdict, const StopReason& reason) {
    if (verdict != Verdict::Unknown) return;
    matches_.verdict = Verdict::Unknown;
    if (!reason.empty()) matches_.reason = reason;
  }

  Verdict hasMemberOutside(Term sub, Term super) {
    Claim claim = claimOfSubsumption(terms_, sub, super);
    claim.axioms.push_back({terms_.make(Kind::SubClassOf, {sub, super}), {}, {}});
    const ClaimVerdict found = refute(prepared_, {&claim, 1}, job_);
    note(found.verdict, found.reason);
    return found.verdict;
  }

  bool contains(Term sub) {
    const Verdict verdict = hasMemberOutside(sub, expression_);
    if (verdict == Verdict::Unknown) matches_.open.emplace_back(sub, expression_);
    return verdict == Verdict::Inconsistent;
  }

  void lookUp() {
    if (named_) return readAbove(Standpoint(prepared_, expression_, false, job_));
    const Term upper = freshLeaf(terms_, Kind::Class);
    Ontology module = withAxioms(prepared_.ontology(),
                                 localityModule(prepared_.ontology(), {&expression_, 1}, job_.budget));
    module.axioms.push_back({terms_.make(Kind::SubClassOf, {upper, expression_}), {}, {}});
    module.axioms.push_back({terms_.make(Kind::Declaration, {upper}), {}, {}});
    PreparedOntology part(module);
    readAbove(Standpoint(part, upper, true, job_));
  }

  // Only a single most specific group of superclasses can be equivalent to the expression.
  void readAbove(Standpoint view) {
    note(view.found().verdict, view.found().reason);
    if (view.found().entries.empty()) return;
    view.listOpenAbove(expression_, matches_);
    ClassSet supers = view.above();
    const std::vector<ClassGroup> nearest = view.groupsAbove(supers, true);
    if (expression_ == nothing(terms_)) {
      matches_.equivalents = view.bottomGroup();
    } else if (nearest.size() <= 1) {
      const ClassGroup group = nearest.empty() ? view.topGroup() : nearest[0];
      const bool same = named_ || contains(group[0]);
      if (same) matches_.equivalents = group;
    }
    std::ranges::sort(matches_.equivalents);
    if (!options_.superclasses || containsSorted(matches_.equivalents, thing(terms_))) return;
    view.remove(supers, matches_.equivalents);
    matches_.superclasses = view.groupsAbove(supers, options_.direct);
    if (!options_.direct || supers.empty()) matches_.superclasses.push_back(view.topGroup());
  }

  // The ontology in which lower_ has just the members that the expression must have.
  PreparedOntology& withLowerClass() {
    if (named_) {
      lower_ = expression_;
      return prepared_;
    }
    if (!extension_) {
      lower_ = freshLeaf(terms_, Kind::Class);
      extended_ = prepared_.extendedBy(std::vector{terms_.make(Kind::SubClassOf, {expression_, lower_}),
                                                   terms_.make(Kind::Declaration, {lower_})});
      extension_.emplace(extended_);
    }
    return *extension_;
  }

  void lookDown() {
    if (expression_ == nothing(terms_)) return;
    PreparedOntology& ontology = withLowerClass();
    const Standpoint view(ontology, lower_, !named_, job_);
    note(view.found().verdict, view.found().reason);
    if (view.found().entries.empty()) return;
    view.listOpenBelow(expression_, matches_);
    ClassSet subs = view.below();
    view.remove(subs, matches_.equivalents);
    strictlyBelow_ = subs;
    if (!options_.subclasses) return;
    matches_.subclasses = view.groupsBelow(subs, options_.direct);
    if (!options_.direct || subs.empty()) matches_.subclasses.push_back(view.bottomGroup());
  }

  void findInstances() {
    if (expression_ == nothing(terms_)) return;
    PreparedOntology& ontology = withLowerClass();
    const KnowledgeBase& kb = ontology.kb(job_.budget);
    const ConceptName name = ontology.names(job_.budget).classOf(lower_);
    // owl:Thing has no name, and needs no test.
    const Memberships found =
        options_.direct ? realize(ontology, job_)
                        : membersOf(ontology, name.valid() ? name : ConceptName(kb.classes.size()), job_);
    note(found.verdict, found.reason);
    for (const Individual individual : kb.individuals.ids()) {
      const Term term = kb.individuals[individual];
      if (!term.valid() || terms_.kind(term) != Kind::NamedIndividual) continue;
      const Membership entry = found.entries.empty() ? Membership() : found.entries[individual.index()];
      const auto isStrictlyBelow = [&](ConceptName type) {
        return options_.direct && containsSorted(strictlyBelow_, type);
      };
      if (std::ranges::any_of(entry.known, isStrictlyBelow)) continue;
      const bool member = !name.valid() || containsSorted(entry.known, name);
      const bool open = entry.state == Membership::State::Open;
      if (member && !(options_.direct && (open || std::ranges::any_of(entry.undecided, isStrictlyBelow)))) {
        matches_.instances.push_back(term);
      } else if (member || open || containsSorted(entry.undecided, name)) {
        matches_.open.emplace_back(term, expression_);
      }
    }
    // The normal form may have simplified some away. Nothing is said of those, so they are in no class below.
    for (const Term term : signature(prepared_.ontology(), Kind::NamedIndividual)) {
      if (ontology.names(job_.budget).individualOf(term).valid()) continue;
      const Verdict verdict = hasMemberOutside(terms_.make(Kind::ObjectOneOf, {term}), expression_);
      if (verdict == Verdict::Inconsistent) matches_.instances.push_back(term);
      if (verdict == Verdict::Unknown) matches_.open.emplace_back(term, expression_);
    }
  }

  PreparedOntology& prepared_;
  Terms& terms_;
  Term expression_;
  const MatchOptions& options_;
  const Job& job_;
  bool named_ = false;
  Term lower_;
  Ontology extended_;
  std::optional<PreparedOntology> extension_;
  ClassSet strictlyBelow_;  // by the handles of withLowerClass()
  FoundMatches matches_;
};

}  // namespace

FoundMatches findMatches(PreparedOntology& prepared, Term expression, const MatchOptions& options,
                         const Job& job) {
  return Matcher(prepared, expression, options, job).run();
}

}  // namespace starframe
