#include "clauses/lemmas.hpp"

namespace starframe {

void Lemmas::publish(const Clause& clause, Ground ground, const Cursor& author) {
  if (observer) observer(clause, ground);
  const std::lock_guard lock(mutex_);
  clauses_.push_back({clause, &author});
  published_ = clauses_.size();
}

std::vector<Clause> Lemmas::advance(Cursor& cursor) {
  std::vector<Clause> news;
  if (cursor.clauses == published_ && cursor.version == version_) return news;
  const std::lock_guard lock(mutex_);
  for (; cursor.clauses < clauses_.size(); ++cursor.clauses) {
    if (clauses_[cursor.clauses].author != &cursor) news.push_back(clauses_[cursor.clauses].clause);
  }
  if (cursor.version == version_) return news;
  cursor.version = version_;
  cursor.globals.clear();
  for (const auto& [individual, lit] : facts_) {
    const Lit global = holds(globalAtom(cursor.globals.size()));
    cursor.globals.push_back(satisfies(coreLabel(individual), lit) ? global : ~global);
  }
  return news;
}

void Lemmas::setCoreLabels(std::map<Individual, std::vector<Atom>> labels) {
  coreLabels_ = std::move(labels);
  ++version_;
}

Lit Lemmas::global(Theory::Fact fact) {
  const std::lock_guard lock(mutex_);
  const auto [entry, added] =
      globals_.try_emplace({fact.individual, atomOf(fact.lit)}, globalAtom(facts_.size()));
  if (added) {
    facts_.push_back({fact.individual, holds(atomOf(fact.lit))});
    ++version_;
  }
  return withSignOf(fact.lit, holds(entry->second));
}

Theory::Fact Lemmas::factOf(Lit global) {
  const std::lock_guard lock(mutex_);
  const Theory::Fact& fact = facts_[(atomOf(global).index() - theory.atoms.size()) / 2];
  return {fact.individual, withSignOf(global, fact.lit)};
}

}  // namespace starframe
