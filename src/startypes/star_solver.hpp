// Makes valid star-types on demand: one that contains a given incoming link.
#pragma once

#include <variant>

#include "clauses/lemmas.hpp"
#include "clauses/sat_solver.hpp"
#include "datatypes/data_solver.hpp"
#include "startypes/neighbourhood.hpp"

namespace starframe {

// Assumptions that no element satisfies.
struct Refutation {
  std::vector<Lit> core;
};

// A star-type, or the nominal that the link ends in, or a proof that there is neither.
using StarAnswer = std::variant<StarType, Individual, Refutation>;

// One for each worker. It solves for a label, looks for its rays, and turns a shortage of rays into a clause
// that holds for every element; then it asks again.
class StarSolver : LinkCritic {
 public:
  // Objections that hold only under guards, for one search.
  class Restraint : public LinkCritic {
   public:
    // To be assumed. Asked again after each objection.
    virtual std::span<const Lit> guards() const = 0;
  };

  StarSolver(const KnowledgeBase& kb, Lemmas& lemmas, const Budget& budget);

  const Lemmas& lemmas() const { return lemmas_; }
  // `also` is one more assumption. A refutation is not learned unless it is passed to learn().
  StarAnswer solve(const LinkType& link, Lit also = kTrue, Restraint* restraint = nullptr);
  // The rays of a label of the core. A clash of its data restrictions is a shortage too.
  Neighbourhood raysOf(std::span<const Atom> label, const GivenNeighbours& given);
  // Shares the clause unless it has a guard.
  void learn(const Clause& clause, Lemmas::Ground ground);
  Atom freshGuard();
  // Switches off for good what was learned under it.
  void retire(Atom guard) { sat_.addClause({fails(guard)}); }

  std::uint64_t calls() const { return calls_; }

 private:
  std::optional<Objection> object(const LinkType& link) override;
  void catchUp();
  void reserveFor(const Clause& clause);
  std::span<const Lit> withGlobals(const LinkType& link);
  std::vector<Clause> objectionsOfNominal(const LinkType& link);
  GivenNeighbours parentOf(const LinkType& link) const;
  Neighbourhood raysOfLabel(const GivenNeighbours& given);
  Clause lemmaFor(const Shortage& shortage, const GivenNeighbours& parent) const;

  const Theory& theory_;
  Lemmas& lemmas_;
  const Budget& budget_;
  SatSolver sat_;
  DataSolver data_;
  Label label_;
  Lemmas::Cursor cursor_;
  Restraint* restraint_ = nullptr;
  std::vector<Lit> assumptions_;
  std::size_t guards_ = 0;
  std::uint64_t calls_ = 0;
};

}  // namespace starframe
