// What holds in the certain part is entailed, and what fails in some model is not. On most ontologies these
// two bounds meet. The facts between them are narrowed down, with one more step: if no model denies any
// of a group, all of it is entailed.
// Equalities come first and composite properties last, since what is proved joins the certain part. So does
// what the rules derive by forward chaining.
#include "questions/query/facts.hpp"

#include <iterator>

#include "datatypes/value_space.hpp"
#include "questions/query/certain.hpp"
#include "questions/query/differences.hpp"
#include "questions/tuning.hpp"
#include "rules/grounding.hpp"
#include "solve/narrow.hpp"
#include "support/errors.hpp"
#include "support/meter.hpp"
#include "syntax/term_tools.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe {
namespace {

Triples without(const Triples& all, const Triples& removed) {
  Triples rest;
  std::ranges::set_difference(all, removed, std::back_inserter(rest));
  return rest;
}

Triples common(const Triples& a, const Triples& b) {
  Triples both;
  std::ranges::set_intersection(a, b, std::back_inserter(both));
  return both;
}

class FactFinder {
 public:
  FactFinder(PreparedOntology& prepared, FactTable& table, const Job& job, FoundFacts& found)
      : prepared_(prepared),
        terms_(*prepared.ontology().terms),
        table_(table),
        job_(job),
        found_(found),
        withPaths_(mentioning(prepared.ontology(), table.paths())),
        roles_(withPaths_) {}

  void run() {
    for (const Term individual : table_.individuals()) {
      if (!prepared_.names(job_.budget).individualOf(individual).valid())
        declarations_.push_back(terms_.make(Kind::Declaration, {individual}));
    }
    const Meter meter(job_.budget);
    const Decision decision = prepared_.decideWith(declarations_, job_, true);
    found_.reason = decision.reason;
    if (decision.verdict == Verdict::Inconsistent) found_.verdict = Verdict::Inconsistent;
    if (decision.verdict != Verdict::Consistent) return;
    patience_ = meter.patience();
    if (!prepared_.kb(job_.budget).rules.empty())
      proved_ = derivedAssertions(prepared_.ontology(), job_.budget);
    readCertainPart();
    found_.open = without(decision.model ? holdsIn(*decision.model) : everyFact(), found_.entailed);
    found_.bounded = decision.model || hasOnlyKnownValues();
    job_.statistics.add("facts.doubtful", found_.open.size());
    total_ = found_.open.size();

    for (int phase = 0; phase < kPhases; ++phase) {
      Triples group;
      std::ranges::copy_if(found_.open, std::back_inserter(group),
                           [&](Triple fact) { return phaseOf(fact) == phase; });
      const std::size_t before = proved_.size();
      narrow(
          std::move(group), [&](Triple fact) { return containsSorted(found_.open, fact); },
          [&](const Triples& part) { return deny(part); }, [&](Triple fact) { prove({fact}); });
      if (proved_.size() > before && !found_.open.empty()) readCertainPart();
    }
  }

 private:
  using Relation = FactTable::Relation;
  static constexpr int kPhases = 3;

  int phaseOf(Triple fact) const {
    const auto [relation, term] = table_.properties()[fact.property];
    if (relation == Relation::Same) return 0;
    return relation == Relation::Data || roles_.box().isSimple(roles_.role(term)) ? 1 : 2;
  }

  void readCertainPart() {
    if (proved_.empty()) return readCertainPartOf(prepared_);
    const Ontology extended = prepared_.extendedBy(proved_);
    PreparedOntology stronger(extended);
    readCertainPartOf(stronger);
  }

  void readCertainPartOf(PreparedOntology& ontology) {
    const CertainPart certain(ontology, table_.paths(), patience_, job_);
    table_.adoptLiterals(certain.frame());
    confirm(table_.read(certain.frame(), certain.roles(), Tests::Fail, job_.budget));
  }

  Triples holdsIn(const Frame& model) { return table_.read(model, roles_, Tests::Pass, job_.budget); }

  // Without a model, everything is in question.
  Triples everyFact() {
    literals_ = subterms(prepared_.ontology());
    std::erase_if(literals_, [&](Term term) {
      return terms_.kind(term) != Kind::Literal || !valueOf(literalTextOf(terms_, term));
    });
    return table_.everyFact(literals_, job_.budget);
  }

  // Whether some model gives the subjects no value but those that the ontology names.
  bool hasOnlyKnownValues() {
    std::vector<Term> axioms;
    for (const auto& [relation, property] : table_.properties()) {
      if (relation != Relation::Data) continue;
      const Term range = literals_.empty() ? terms_.make(Kind::DataComplementOf,
                                                         {terms_.leaf(Kind::Datatype, iri::kLiteral)})
                                           : terms_.make(Kind::DataOneOf, literals_);
      for (const std::uint32_t subject : table_.subjects())
        axioms.push_back(member(subject, terms_.make(Kind::DataAllValuesFrom, {property, range})));
    }
    const Verdict verdict = axioms.empty() ? Verdict::Consistent : test(axioms, false);
    if (verdict == Verdict::Inconsistent)
      found_.reason = "no model shows which further data values may follow";
    return verdict == Verdict::Consistent;
  }

  void confirm(const Triples& facts) {
    Triples all;
    std::ranges::set_union(found_.entailed, facts, std::back_inserter(all));
    found_.entailed = std::move(all);
    found_.open = without(found_.open, facts);
  }

  void prove(const Triples& facts) {
    confirm(facts);
    for (const Triple fact : facts) {
      // An assertion on a path would bring an eventuality.
      if (phaseOf(fact) < kPhases - 1) proved_.push_back(member(fact.subject, table_.restrictionOf(fact)));
    }
  }

  Term member(std::uint32_t subject, Term c) {
    return terms_.make(Kind::ClassAssertion, {c, table_.individuals()[subject]});
  }
  Term denial(Triple fact) { return terms_.make(Kind::ObjectComplementOf, {table_.restrictionOf(fact)}); }

  std::vector<Term> allFail(std::span<const Triple> group) {
    std::vector<Term> axioms;
    for (const Triple fact : group) axioms.push_back(member(fact.subject, denial(fact)));
    return axioms;
  }

  // A fresh element chooses a fact, and sends its denial to the subject along an edge that is that one's own.
  std::vector<Term> someFails(const Triples& group) {
    std::map<std::uint32_t, std::vector<Term>> denials;
    for (const Triple fact : group) denials[fact.subject].push_back(denial(fact));
    const Term chooser = freshLeaf(terms_, Kind::AnonymousIndividual);
    std::vector<Term> axioms;
    std::vector<Term> choices;
    for (const auto& [subject, classes] : denials) {
      const Term edge = freshLeaf(terms_, Kind::ObjectProperty);
      axioms.push_back(
          terms_.make(Kind::ObjectPropertyAssertion, {edge, chooser, table_.individuals()[subject]}));
      choices.push_back(
          terms_.make(Kind::ObjectAllValuesFrom, {edge, junction(terms_, Kind::ObjectUnionOf, classes)}));
    }
    axioms.push_back(
        terms_.make(Kind::ClassAssertion, {junction(terms_, Kind::ObjectUnionOf, choices), chooser}));
    return axioms;
  }

  Verdict test(std::vector<Term> axioms, bool wantModel) {
    axioms.insert(axioms.end(), declarations_.begin(), declarations_.end());
    job_.statistics.add("facts.tests", 1);
    if (job_.progress) job_.progress("facts", total_ - found_.open.size(), total_);
    const Decision decision = prepared_.decideWith(axioms, job_, wantModel);
    if (wantModel && decision.model) found_.open = common(found_.open, holdsIn(*decision.model));
    if (decision.verdict == Verdict::Unknown) found_.reason = decision.reason;
    return decision.verdict;
  }

  Verdict deny(const Triples& group) {
    if (group.size() > 1 && group.size() <= tuning::facts::kFewFacts) return Verdict::Unknown;
    const Verdict denied = test(allFail(group), group.size() > 1);
    if (denied == Verdict::Consistent) {
      found_.open = without(found_.open, group);
    } else if (group.size() > 1) {
      const Verdict doubted = test(someFails(group), true);
      if (doubted == Verdict::Inconsistent) prove(group);
    }
    return denied;
  }

  PreparedOntology& prepared_;
  Terms& terms_;
  FactTable& table_;
  const Job& job_;
  FoundFacts& found_;
  Ontology withPaths_;
  RoleTable roles_;
  std::vector<Term> declarations_;  // of individuals that the normal form has simplified away
  std::vector<Term> proved_;        // assertions that follow
  std::vector<Term> literals_;      // of the ontology, if there is no model
  Ticks patience_ = 0;
  std::size_t total_ = 0;
};

}  // namespace

FoundFacts findFacts(PreparedOntology& prepared, FactTable& table, const Job& job) {
  FoundFacts found;
  const auto different =
      std::ranges::find(table.properties(), FactTable::Relation::Different, &FactTable::Property::relation);
  try {
    FactFinder(prepared, table, job, found).run();
    if (found.bounded && different != table.properties().end())
      addDifferences(prepared, table, static_cast<std::uint32_t>(different - table.properties().begin()), job,
                     found);
    if (found.bounded && found.open.empty())
      found = {Verdict::Consistent, {}, std::move(found.entailed), {}, true};
  } catch (const Interrupted& stop) {
    found.reason = stop.reason();
  }
  return found;
}

}  // namespace starframe
