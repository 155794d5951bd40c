// An axiom is local if it is true once every class and property outside the signature is empty, or universal.
// A model of the other axioms, changed in that way, is then a model of all. The signature grows by the names
// of each axiom that is not local. Two kinds of axiom mean more than they say, and bring others with them:
// - a closed annotation brings its unit;
// - the variables of a rule or a key range over the named individuals, so it brings the axioms that name
//   them.
#include "questions/query/module.hpp"

#include <optional>
#include <utility>

#include "syntax/closed_units.hpp"
#include "syntax/term_tools.hpp"

namespace starframe {
namespace {

class ModuleExtractor {
 public:
  ModuleExtractor(const Ontology& ontology, Locality locality, const Budget& budget)
      : ontology_(ontology),
        terms_(*ontology.terms),
        budget_(budget),
        test_(terms_, inSignature_, locality) {}

  std::vector<Axiom> run(std::span<const Term> seeds) {
    std::vector<std::size_t> candidates;
    for (std::size_t position = 0; position < ontology_.axioms.size(); ++position) {
      const Term axiom = ontology_.axioms[position].term;
      if (!hasMeaning(terms_, axiom) || states_.grown(axiom) == State::Waiting) continue;
      budget_.check();
      states_[axiom] = State::Waiting;
      candidates.push_back(position);
      for (const Term name : namesIn(terms_, axiom)) users_.grown(name).push_back(position);
    }
    inSignature_.resize(terms_.size());
    users_.resize(terms_.size());
    states_.resize(terms_.size());
    for (const Term seed : seeds) extend(seed);
    // What the question's names lead to comes before what is in every module.
    spread();
    for (const std::size_t position : candidates) consider(position);
    spread();
    return std::move(module_);
  }

 private:
  enum class State : std::uint8_t { Other, Waiting, Taken };

  void extend(Term term) {
    for (const Term name : namesIn(terms_, term)) {
      if (inSignature_.grown(name) != 0) continue;
      inSignature_[name] = 1;
      reached_.push_back(name);
    }
  }

  void spread() {
    for (; next_ < reached_.size(); ++next_) {
      budget_.check();
      for (const std::size_t position : users_.grown(reached_[next_])) consider(position);
    }
  }

  void consider(std::size_t position) {
    const Term axiom = ontology_.axioms[position].term;
    if (states_[axiom] == State::Waiting && !test_.isLocal(axiom)) take(position);
  }

  void take(std::size_t position) {
    const Axiom& axiom = ontology_.axioms[position];
    if (states_[axiom.term] == State::Taken) return;
    states_[axiom.term] = State::Taken;
    module_.push_back(axiom);
    extend(axiom.term);
    const Kind kind = terms_.kind(axiom.term);
    if (isClosedAnnotation(terms_, axiom.term)) {
      if (!units_) units_.emplace(ontology_);
      for (const std::size_t part : units_->leadingInto(closedProperty(terms_, axiom.term))) take(part);
    }
    if (kind == Kind::DLSafeRule || kind == Kind::HasKey) takeAllThatNameIndividuals();
  }

  void takeAllThatNameIndividuals() {
    if (std::exchange(hasIndividuals_, true)) return;
    for (std::size_t position = 0; position < ontology_.axioms.size(); ++position) {
      budget_.check();
      const Term axiom = ontology_.axioms[position].term;
      if (!hasMeaning(terms_, axiom) && terms_.kind(axiom) != Kind::Declaration) continue;
      const auto isIndividual = [&](Term name) { return terms_.kind(name) == Kind::NamedIndividual; };
      if (std::ranges::any_of(namesIn(terms_, axiom), isIndividual)) take(position);
    }
  }

  const Ontology& ontology_;
  Terms& terms_;
  const Budget& budget_;
  IdVector<Term, State> states_;
  IdVector<Term, char> inSignature_;
  LocalityTest test_;
  IdVector<Term, std::vector<std::size_t>> users_;
  std::vector<Term> reached_;
  std::size_t next_ = 0;
  std::optional<ClosedUnits> units_;
  bool hasIndividuals_ = false;
  std::vector<Axiom> module_;
};

}  // namespace

std::vector<Term> namesIn(Terms& terms, Term term) {
  if (isClosedAnnotation(terms, term)) return {closedProperty(terms, term)};
  if (const Term path = wellFoundedPath(terms, term); path.valid()) return namesIn(terms, path);
  if (isClosureAnnotation(terms, term)) {
    const auto [closure, base] = closureAndBase(terms, term);
    return {closure, base};
  }
  std::vector<Term> names = subterms(terms, {&term, 1});
  std::erase_if(names, [&](Term part) {
    return terms.kind(part) > Kind::AnonymousIndividual && terms.kind(part) != Kind::Literal;
  });
  return names;
}

std::vector<Axiom> localityModule(const Ontology& ontology, std::span<const Term> seeds, const Budget& budget,
                                  Locality locality) {
  return ModuleExtractor(ontology, locality, budget).run(seeds);
}

std::vector<Axiom> starModule(const Ontology& ontology, std::span<const Term> seeds, const Budget& budget) {
  Ontology part = withAxioms(ontology, localityModule(ontology, seeds, budget));
  for (std::size_t before = SIZE_MAX; part.axioms.size() < before;) {
    before = part.axioms.size();
    part.axioms = localityModule(part, seeds, budget, Locality::Top);
    part.axioms = localityModule(part, seeds, budget, Locality::Bottom);
  }
  return std::move(part.axioms);
}

}  // namespace starframe
