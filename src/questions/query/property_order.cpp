// R ⊑ S exactly if ∃R.M ⊑ ∃S.M for a fresh class M, since M may be any one element (Glimm, Horrocks, Motik
// and Stoilos, "Optimising ontology classification"). So one classification of the properties' module orders
// all object properties, with saturation and models doing most of the work.
//
// No class can stand for one data value. Instead a fresh N ⊑ P does, for each data property P: a model in
// which N has a value and is disjoint from Q shows P ⋢ Q, and one model shows that for many pairs.
#include "questions/query/property_order.hpp"

#include <map>

#include "questions/classify/survey.hpp"
#include "questions/named_expressions.hpp"
#include "questions/query/module.hpp"
#include "questions/tuning.hpp"
#include "solve/narrow.hpp"
#include "support/errors.hpp"
#include "syntax/term_tools.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe {
namespace {

Ontology moduleOf(const Ontology& ontology, const std::vector<Term>& properties, const Budget& budget) {
  Ontology module = withAxioms(ontology, localityModule(ontology, properties, budget));
  for (const Term property : properties)
    module.axioms.push_back({ontology.terms->make(Kind::Declaration, {property}), {}, {}});
  return module;
}

void settleVerdict(Memberships& found) {
  const bool whole = std::ranges::all_of(found.entries, &Membership::settled);
  found.verdict = whole ? Verdict::Consistent : Verdict::Unknown;
  if (whole) found.reason = {};
}

// The top property brings a nominal, so it is left out of the classification. A property that is equivalent
// to it is above all others, and few are.
void findUniversal(PreparedOntology& module, PropertyOrder& order, const Job& job) {
  Terms& terms = *module.ontology().terms;
  std::vector<Membership>& entries = order.found.entries;
  const ClassSet all = [&] {
    ClassSet names;
    for (const ConceptName name : order.properties.ids()) {
      if (entries[name.index()].state != Membership::State::Unsatisfiable) names.push_back(name);
    }
    return names;
  }();
  ClassSet candidates = all;
  for (const ConceptName name : all) {
    const Membership& entry = entries[name.index()];
    if (entry.state == Membership::State::Bounded)
      keepClasses(candidates, classUnion(entry.known, entry.undecided));
  }
  Membership& top = entries.back();
  top.bound(candidates);
  if (order.found.verdict == Verdict::Unknown) return;
  for (const ConceptName name : candidates) {
    const Term mark = freshLeaf(terms, Kind::Class);
    const Term here = freshLeaf(terms, Kind::AnonymousIndividual);
    const Term there = freshLeaf(terms, Kind::AnonymousIndividual);
    const Term avoids = terms.make(Kind::ObjectAllValuesFrom,
                                   {order.properties[name], terms.make(Kind::ObjectComplementOf, {mark})});
    const std::vector axioms{terms.make(Kind::ClassAssertion, {avoids, here}),
                             terms.make(Kind::ClassAssertion, {mark, there})};
    const Decision decision = module.decideWith(axioms, job);
    if (decision.verdict == Verdict::Inconsistent) top.confirm({name});
    if (decision.verdict == Verdict::Consistent) std::erase(top.undecided, name);
    if (decision.verdict == Verdict::Unknown) order.found.reason = decision.reason;
  }
}

class DataPropertySorter {
 public:
  DataPropertySorter(PreparedOntology& module, PropertyOrder& order, const Job& job)
      : module_(module),
        terms_(*module.ontology().terms),
        order_(order),
        entries_(order.found.entries),
        job_(job) {}

  void run() {
    const DataRoleBox& box = module_.kb(job_.budget).dataRoles;
    const NameIndex& names = module_.names(job_.budget);
    std::map<DataRole, ConceptName> positions;
    for (const ConceptName name : order_.properties.ids())
      positions[names.dataRoleOf(order_.properties[name])] = name;
    std::vector<Pair> pairs;
    for (const auto& [role, name] : positions) {
      for (const DataRole super : box.superRoles[role]) {
        if (positions.contains(super)) entries_[name.index()].confirm({positions[super]});
      }
      all_.push_back(name);
      pairs.emplace_back(name, ConceptName());
    }
    std::ranges::sort(all_);
    entries_.back().bound({});
    sift(pairs);

    pairs.clear();
    for (const ConceptName name : all_) {
      for (const ConceptName super : entries_[name.index()].undecided) pairs.emplace_back(name, super);
      if (pairs.size() < tuning::property_order::kMostPairs && name != all_.back()) continue;
      sift(pairs);
      pairs.clear();
      if (job_.progress) job_.progress("classifying properties", name.index() + 1, all_.size());
    }
  }

 private:
  using Pair = std::pair<ConceptName, ConceptName>;  // is the first below the second, or without one, empty?

  Decision denyAll(std::span<const Pair> pairs) {
    std::vector<Term> axioms;
    std::map<ConceptName, Term> parts;
    for (const auto& [sub, super] : pairs) {
      Term& part = parts[sub];
      if (!part.valid()) {
        part = freshLeaf(terms_, Kind::DataProperty);
        const Term hasValue =
            terms_.make(Kind::DataSomeValuesFrom, {part, terms_.leaf(Kind::Datatype, iri::kLiteral)});
        axioms.push_back(terms_.make(Kind::SubDataPropertyOf, {part, order_.properties[sub]}));
        axioms.push_back(
            terms_.make(Kind::ClassAssertion, {hasValue, freshLeaf(terms_, Kind::AnonymousIndividual)}));
      }
      if (super.valid())
        axioms.push_back(terms_.make(Kind::DisjointDataProperties, {part, order_.properties[super]}));
    }
    return module_.decideWith(axioms, job_);
  }

  Verdict deny(std::span<const Pair> pairs) {
    const Decision decision = denyAll(pairs);
    if (decision.verdict == Verdict::Unknown) order_.found.reason = decision.reason;
    if (decision.verdict != Verdict::Consistent) return decision.verdict;
    for (const auto& [sub, super] : pairs) {
      Membership& entry = entries_[sub.index()];
      super.valid() ? removeClasses(entry.undecided, {super}) : entry.bound(all_);
    }
    return Verdict::Consistent;
  }

  void sift(const std::vector<Pair>& pairs) {
    narrow(
        pairs, [](Pair) { return true; }, [&](std::span<const Pair> group) { return deny(group); },
        [&](Pair pair) {
          Membership& entry = entries_[pair.first.index()];
          if (pair.second.valid()) return entry.confirm({pair.second});
          entry = {Membership::State::Unsatisfiable, {}, {}};
        });
  }

  PreparedOntology& module_;
  Terms& terms_;
  PropertyOrder& order_;
  std::vector<Membership>& entries_;
  const Job& job_;
  ClassSet all_;
};

}  // namespace

PropertyOrder orderObjectProperties(PreparedOntology& prepared, bool withInverses, const Job& job) {
  prepared.admit(job.budget);
  Terms& terms = *prepared.ontology().terms;
  const std::vector<Term> named = signature(prepared.ontology(), Kind::ObjectProperty);
  PropertyOrder order;
  for (const Term property : named) {
    order.properties.add(property);
    if (withInverses) order.properties.add(terms.make(Kind::ObjectInverseOf, {property}));
  }
  NamedExpressions module(moduleOf(prepared.ontology(), named, job.budget));
  const Term mark = freshLeaf(terms, Kind::Class);
  const auto standIn = [&](Term property) {
    return terms.make(Kind::ObjectSomeValuesFrom, {property, mark});
  };
  for (const Term property : order.properties) module.add(standIn(property));
  const Memberships& classes = module.classify(job);
  order.found = {classes.verdict, classes.reason, {}};
  if (classes.entries.empty()) return order;

  IdVector<ConceptName, ConceptName> positions(classes.entries.size());
  for (const ConceptName name : order.properties.ids())
    positions[module.handleOf(standIn(order.properties[name]))] = name;
  const auto translated = [&](const ClassSet& set) {
    ClassSet properties;
    for (const ConceptName name : set) {
      if (positions[name].valid()) properties.push_back(positions[name]);
    }
    std::ranges::sort(properties);
    return properties;
  };
  for (const Term property : order.properties) {
    const Membership& entry = classes.entries[module.handleOf(standIn(property)).index()];
    order.found.entries.push_back({entry.state, translated(entry.known), translated(entry.undecided)});
  }
  order.found.entries.emplace_back();
  findUniversal(module.prepared(), order, job);
  settleVerdict(order.found);
  return order;
}

PropertyOrder orderDataProperties(PreparedOntology& prepared, const Job& job) {
  const Decision decision = prepared.decide(job);
  PropertyOrder order{{}, {decision.verdict, decision.reason, {}}};
  if (decision.verdict != Verdict::Consistent) return order;
  const std::vector<Term> named = signature(prepared.ontology(), Kind::DataProperty);
  order.properties.assign(named.begin(), named.end());
  order.found.entries.resize(named.size() + 1);
  try {
    const Ontology part = moduleOf(prepared.ontology(), named, job.budget);
    PreparedOntology module(part);
    DataPropertySorter(module, order, job).run();
  } catch (const Interrupted& stop) {
    order.found.reason = stop.reason();
  }
  settleVerdict(order.found);
  return order;
}

EmptyProperties emptyProperties(PreparedOntology& prepared, std::span<const Kind> kinds, const Job& job) {
  Terms& terms = *prepared.ontology().terms;
  std::vector<Term> named;
  for (const Kind kind : kinds)
    std::ranges::copy(signature(prepared.ontology(), kind), std::back_inserter(named));
  if (named.empty()) return {};
  NamedExpressions module(moduleOf(prepared.ontology(), named, job.budget));
  std::vector<Term> standIns;
  for (const Term property : named) {
    const bool data = terms.kind(property) == Kind::DataProperty;
    const Term hasEdge =
        terms.make(data ? Kind::DataSomeValuesFrom : Kind::ObjectSomeValuesFrom,
                   {property, data ? terms.leaf(Kind::Datatype, iri::kLiteral) : thing(terms)});
    standIns.push_back(module.add(hasEdge, NamedExpressions::Link::Below));
  }
  const Memberships classes = satisfiableClasses(module.prepared(), job);
  EmptyProperties found{{}, classes.verdict == Verdict::Unknown ? classes.reason : StopReason()};
  for (std::size_t i = 0; i < named.size() && !classes.entries.empty(); ++i) {
    const ConceptName name = module.prepared().names(job.budget).classOf(standIns[i]);
    if (classes.entries[name.index()].state == Membership::State::Unsatisfiable)
      found.properties.push_back(named[i]);
  }
  return found;
}

}  // namespace starframe
