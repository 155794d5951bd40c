#include "frame/segments/segment_lemmas.hpp"

#include <set>

#include "cycles/witness_loops.hpp"
#include "startypes/label.hpp"
#include "support/closed_walks.hpp"
#include "support/components.hpp"

namespace starframe {
namespace {

class SolutionCritic {
 public:
  SolutionCritic(const KnowledgeBase& kb, const Theory& theory, const SegmentFormula& formula, SatSolver& sat,
                 const Budget& budget)
      : kb_(kb), theory_(theory), formula_(formula), sat_(sat), budget_(budget), steps_(theory.foci.size()) {
    for (const Role role : theory.roles.ids()) {
      if (theory.roles[role].from.valid()) steps_[theory.roles[role].witnessOf].push_back(role);
    }
  }

  std::vector<Clause> run(DataSolver& data) {
    addDataClashes(data);
    for (const FocusId focus : theory_.foci.ids()) {
      budget_.check();
      for (const bool throughCore : {false, true})
        std::ranges::move(clausesAgainstLoops(unrolled(focus, throughCore)), std::back_inserter(lemmas_));
      addCuts(focus);
    }
    for (const Irreflexivity& irreflexivity : kb_.irreflexive) addForbiddenLoops(irreflexivity);
    for (std::size_t key = 0; key < kb_.keys.size(); ++key) {
      if (kb_.keys[key].dataRoles.empty()) addBrokenKey(key);
    }
    return std::move(lemmas_);
  }

 private:
  using Vertex = SegmentFormula::Vertex;
  using Span = SegmentFormula::Span;
  using Position = std::pair<Vertex, Phase>;

  void addDataClashes(DataSolver& data) {
    for (const Vertex vertex : formula_.vertices()) {
      const std::vector<Atom> clash = dataClash(theory_, data, formula_.labelOf(vertex));
      if (clash.empty()) continue;
      for (const Vertex any : formula_.vertices()) {
        lemmas_.emplace_back();
        for (const Atom atom : clash) lemmas_.back().push_back(formula_.has(any, fails(atom)));
      }
    }
  }

  // An element of one copy of the segment, or of the core, in a phase or state.
  template <class Layer>
  std::size_t node(Vertex vertex, std::size_t copy, Layer layer) const {
    const std::size_t element =
        vertex.index() + (formula_.inCore(vertex) ? 0 : copy * formula_.shape().width);
    return (std::size_t{layer.index()} << 32) | element;
  }

  // Calls visit(source, its copy, target, its copy, literal) for the role's edges among the first copies.
  template <class Visit>
  void forEachEdge(Role role, std::size_t copies, Visit visit) const {
    for (const auto& [from, to, span, roles, used] : formula_.edges) {
      const bool forward = sat_.isTrue(roles[role]);
      const bool backward = sat_.isTrue(roles[inverse(role)]);
      const std::size_t count = span == Span::Entry || formula_.inCore(to) ? 1 : copies;
      for (std::size_t copy = 0; copy < count && (forward || backward); ++copy) {
        const std::size_t other = span == Span::Next ? copy + 1 : copy;
        if (forward) visit(from, copy, to, other, roles[role]);
        if (backward) visit(to, other, from, copy, roles[inverse(role)]);
      }
    }
  }

  // The witness steps of the first copies of the segment. A path is endless if it comes back to where it was,
  // or to the same position in a later copy; an edge from each position to its earlier copy makes the second
  // a loop too. Either shows within as many copies as one has positions. A loop through the core needs no
  // such edges.
  std::vector<WitnessEdge> unrolled(FocusId focus, bool throughCore) const {
    std::set<Phase> phases;
    for (const Phase phase : theory_.phases.ids()) {
      if (theory_.phases[phase].focus == focus) phases.insert(phase);
    }
    const std::size_t copies = formula_.shape().width * phases.size() + 2;
    std::vector<WitnessEdge> result;
    for (const Role role : steps_[focus]) {
      const Theory::RoleInfo& step = theory_.roles[role];
      forEachEdge(role, copies, [&](Vertex from, std::size_t here, Vertex to, std::size_t there, Lit lit) {
        if (throughCore || (!formula_.inCore(from) && !formula_.inCore(to)))
          result.push_back({node(from, here, step.from), node(to, there, step.to), lit});
      });
    }
    for (const Vertex vertex : formula_.vertices()) {
      if (formula_.inCore(vertex) && !throughCore) continue;
      for (std::size_t copy = 0; copy <= (formula_.inCore(vertex) ? 0 : copies); ++copy) {
        for (const auto& [atom, from, to] : theory_.descents) {
          const Lit lit = formula_.has(vertex, holds(atom));
          if (phases.contains(from) && sat_.isTrue(lit))
            result.push_back({node(vertex, copy, from), node(vertex, copy, to), lit});
        }
        if (throughCore || copy == 0) continue;
        for (const Phase phase : phases)
          result.push_back({node(vertex, copy, phase), node(vertex, copy - 1, phase), kTrue});
      }
    }
    return result;
  }

  // For the positions of each witness cycle in the core, in whatever order a later one visits them:
  //   one of them is pending  ⟹  one of them takes an end, or a step out of the set.
  void addCuts(FocusId focus) {
    std::map<Position, std::size_t> numbers;
    Arcs arcs;
    const auto number = [&](Position position) {
      return numbers.try_emplace(position, numbers.size()).first->second;
    };
    for (const Role role : steps_[focus]) {
      forEachEdge(role, 1, [&](Vertex from, std::size_t, Vertex to, std::size_t, Lit) {
        if (formula_.inCore(from) && formula_.inCore(to))
          arcs.push_back({number({from, theory_.roles[role].from}), number({to, theory_.roles[role].to})});
      });
    }
    const std::vector<std::size_t> component = strongComponents(numbers.size(), arcs);
    std::map<std::size_t, std::set<Position>> cycles;
    for (const auto& [position, index] : numbers) cycles[component[index]].insert(position);
    for (const auto& entry : cycles) {
      if (entry.second.size() > 1) addCut(focus, entry.second);
    }
  }

  void addCut(FocusId focus, const std::set<Position>& set) {
    const Lit entered = holds(sat_.addAtom());
    Clause waysOut{~entered};
    for (const auto& [vertex, phase] : set) {
      lemmas_.push_back({formula_.has(vertex, fails(theory_.phases[phase].pending)), entered});
      for (const Lit end : theory_.phases[phase].ends) waysOut.push_back(formula_.has(vertex, end));
    }
    for (const Role role : steps_[focus]) {
      budget_.check();
      const Theory::RoleInfo& step = theory_.roles[role];
      for (const auto& [from, to, span, roles, used] : formula_.edges) {
        if (set.contains({from, step.from}) && !set.contains({to, step.to})) waysOut.push_back(roles[role]);
        if (set.contains({to, step.from}) && !set.contains({from, step.to}))
          waysOut.push_back(roles[inverse(role)]);
      }
    }
    lemmas_.push_back(std::move(waysOut));
  }

  // A closed walk with one lap is a path from some element to itself that the irreflexive role holds along.
  void addForbiddenLoops(const Irreflexivity& irreflexivity) {
    std::vector<WalkArc> arcs;
    std::vector<Lit> literals;
    for (const Move& move : irreflexivity.moves) {
      const auto add = [&](Vertex from, std::size_t here, Vertex to, std::size_t there, Lit lit) {
        arcs.push_back({node(from, here, move.from), node(to, there, move.to), move.laps > 0});
        literals.push_back(lit);
      };
      forEachEdge(move.role, 2 * formula_.shape().width + 2, add);
    }
    for (const std::vector<std::size_t>& walk : closedWalks(arcs, budget_)) {
      Clause& lemma = lemmas_.emplace_back();
      for (const std::size_t arc : walk) lemma.push_back(~literals[arc]);
    }
  }

  // The named neighbours of each element by one role of a key, each with literals of which one holds if it is
  // none.
  std::map<Vertex, std::map<Vertex, Clause>> valuesOf(std::size_t key, std::size_t position,
                                                      const std::map<Vertex, Lit>& named) const {
    std::map<Vertex, std::map<Vertex, Clause>> values;
    forEachEdge(kb_.keys[key].roles[position], 1,
                [&](Vertex from, std::size_t, Vertex to, std::size_t, Lit lit) {
                  if (named.contains(to)) values[from][to] = {~lit, ~named.at(to)};
                });
    for (const auto& [marker, individual] : theory_.keys[key].markers[position]) {
      for (const auto& [to, there] : formula_.placements[individual]) {
        if (!sat_.isTrue(there) || !named.contains(to)) continue;
        for (const auto& entry : named) {
          const Lit marked = formula_.has(entry.first, holds(marker));
          if (sat_.isTrue(marked)) values[entry.first][to] = {~marked, ~there, ~named.at(to)};
        }
      }
    }
    return values;
  }

  // No two named elements of the key's class share a named neighbour by each of its roles.
  void addBrokenKey(std::size_t key) {
    std::map<Vertex, Lit> named;
    for (const Individual individual : kb_.individuals.ids()) {
      const Term term = kb_.individuals[individual];
      for (const auto& [vertex, there] : formula_.placements[individual]) {
        if (term.valid() && kb_.terms->kind(term) == Kind::NamedIndividual && sat_.isTrue(there))
          named.emplace(vertex, there);
      }
    }
    std::vector<std::map<Vertex, std::map<Vertex, Clause>>> values;
    while (values.size() < kb_.keys[key].roles.size()) values.push_back(valuesOf(key, values.size(), named));
    const Lit outside = theory_.keys[key].outside;
    for (auto a = named.begin(); a != named.end(); ++a) {
      budget_.check();
      for (auto b = named.begin(); b != a; ++b) {
        Clause lemma{~a->second, ~b->second, formula_.has(a->first, outside),
                     formula_.has(b->first, outside)};
        bool broken = !sat_.isTrue(lemma[2]) && !sat_.isTrue(lemma[3]);
        for (auto& byElement : values) {
          const std::map<Vertex, Clause>& others = byElement[b->first];
          const std::map<Vertex, Clause>& own = byElement[a->first];
          const auto shared =
              std::ranges::find_if(own, [&](const auto& one) { return others.contains(one.first); });
          broken = broken && shared != own.end();
          if (!broken) break;
          lemma.insert(lemma.end(), shared->second.begin(), shared->second.end());
          lemma.insert(lemma.end(), others.at(shared->first).begin(), others.at(shared->first).end());
        }
        if (broken) lemmas_.push_back(std::move(lemma));
      }
    }
  }

  const KnowledgeBase& kb_;
  const Theory& theory_;
  const SegmentFormula& formula_;
  SatSolver& sat_;
  const Budget& budget_;
  IdVector<FocusId, std::vector<Role>> steps_;
  std::vector<Clause> lemmas_;
};

}  // namespace

std::vector<Clause> segmentLemmas(const KnowledgeBase& kb, const Theory& theory,
                                  const SegmentFormula& formula, SatSolver& sat, DataSolver& data,
                                  const Budget& budget) {
  return SolutionCritic(kb, theory, formula, sat, budget).run(data);
}

}  // namespace starframe
