#include "frame/ledger/schema.hpp"

namespace starframe::ledger {
namespace {

KnowledgeBase withoutAssertions(KnowledgeBase kb) {
  Concepts& concepts = kb.concepts;
  for (const auto& [individual, member] : std::exchange(kb.conceptAssertions, {}))
    kb.inclusions.push_back({concepts.nominal(individual), member});
  for (const auto& [role, from, to] : std::exchange(kb.roleAssertions, {}))
    kb.inclusions.push_back({concepts.nominal(from), concepts.some(role, concepts.nominal(to))});
  for (const auto& [first, other] : std::exchange(kb.sameIndividuals, {}))
    kb.inclusions.push_back({concepts.nominal(first), concepts.nominal(other)});
  for (const std::vector<Individual>& different : std::exchange(kb.differentIndividuals, {})) {
    std::vector<Concept>& members = kb.disjointConcepts.emplace_back();
    for (const Individual individual : different) members.push_back(concepts.nominal(individual));
  }
  kb.keys.clear();
  return kb;
}

Cube cubeOf(Lit lit) { return lit == kTrue ? Cube() : Cube{lit}; }

Cube with(Cube cube, Lit lit) {
  cube.push_back(lit);
  sortUnique(cube);
  return cube;
}

// A finite graph without a cycle has no endless path, either way. The roles that lead from the start to a
// state, from there to itself, and from both back to the start with one lap, have no cycle of any length.
std::vector<std::vector<Role>> acyclicRoles(const KnowledgeBase& kb) {
  std::vector<std::vector<Role>> sets;
  for (const Irreflexivity& irreflexivity : kb.irreflexive) {
    const auto moves = [&](State from, Role role, State to, unsigned laps) {
      return std::ranges::any_of(irreflexivity.moves, [&](const Move& move) {
        return move.from == from && move.role == role && move.to == to && move.laps == laps;
      });
    };
    constexpr State kStart = Automaton::kInitial;
    std::map<State, std::vector<Role>> byState;
    for (const Move& move : irreflexivity.moves) {
      if (move.from == kStart && move.laps == 0 && moves(move.to, move.role, move.to, 0) &&
          moves(move.to, move.role, kStart, 1) && moves(kStart, move.role, kStart, 1))
        byState[move.to].push_back(move.role);
    }
    for (auto& [state, roles] : byState) {
      sortUnique(sets.emplace_back(roles));
      for (Role& role : roles) role = inverse(role);
      sortUnique(sets.emplace_back(roles));
    }
  }
  return sets;
}

}  // namespace

std::vector<Role> Schema::above(Role role) const {
  std::vector<Role> roles = theory->roles[role].supers;
  std::erase_if(roles, [&](Role super) {
    return theory->roles[super].witnessOf.valid() || theory->roles[inverse(super)].witnessOf.valid();
  });
  return roles;
}

Atom Schema::addAtom(std::string meaning) {
  const Atom atom(atoms++);
  meanings.emplace(atom, std::move(meaning));
  return atom;
}

SchemaSource::SchemaSource(const KnowledgeBase& kb, const Budget& budget)
    : kb_(withoutAssertions(kb)), encoder_(kb_, budget) {
  for (const Individual individual : encoder_.theory().nominals.ids()) encoder_.nominal(individual);
}

Schema SchemaSource::schema(bool finite) const {
  using RestrictionKind = Restriction::Kind;
  const Theory& theory = encoder_.theory();
  Schema schema{&theory, theory.atoms.size(), theory.clauses};
  schema.names.assign(theory.nominals.begin(), theory.nominals.end());
  for (const Demand& demand : theory.demands) {
    FocusId focus = theory.roles[demand.role].witnessOf;
    if (focus.valid() && !theory.foci[focus].hasOnePhase) focus = {};
    schema.restrictions.add(
        {RestrictionKind::Demand, demand.atom, demand.count, demand.role, cubeOf(demand.filler), focus});
  }
  for (const Limit& limit : theory.limits)
    schema.restrictions.add(
        {RestrictionKind::Limit, limit.atom, limit.count, limit.role, cubeOf(limit.exempt), {}});
  for (const Box& box : theory.boxes)
    schema.restrictions.add({RestrictionKind::Limit, box.atom, 0, box.role, cubeOf(box.target), {}});
  if (finite) schema.wellFounded = acyclicRoles(kb_);
  // Each edge of these roles completes a lap.
  for (const WellFoundedness& order : kb_.wellFounded) {
    std::vector<Role>& roles = schema.wellFounded.emplace_back();
    for (const Move& move : order.moves) {
      if (move.from == move.to && move.laps == 1) roles.push_back(move.role);
    }
    sortUnique(roles);
  }
  return schema;
}

// `high` is read as "the witness path from here leaves the forest". For a witness demand ∃W.F:
//   ∃W.F ⊓ ¬high ⊑ ∃W.(F ⊓ ¬high)
//   ∃W.F ⊓ high  ⊑ ∃W.(F ⊓ high) ⊔ ∃W'.(F ⊓ ¬high)
// where a ray of W has to be an edge of the forest, and one of W' need not be.
void allowOneCrossing(Schema& schema, const std::vector<FocusId>& foci) {
  for (const FocusId focus : foci) {
    const Lit high = holds(schema.addAtom("leaves-forest-" + std::to_string(focus.index())));
    schema.inForest.push_back(~high);
    Clause hasPath{~high};
    for (const RestrictionId id : schema.restrictions.ids()) {
      const Restriction whole = schema.restrictions[id];
      if (whole.focus != focus) continue;
      const auto variant = [&](const char* meaning, Lit far, FocusId own) {
        return Restriction{whole.kind,
                           schema.addAtom(meaning + std::to_string(focus.index())),
                           1,
                           whole.role,
                           with(whole.filler, far),
                           own};
      };
      const Restriction staying = variant("stays-", ~high, focus);
      const Restriction before = variant("leaves-later-", high, focus);
      const Restriction crossing = variant("leaves-now-", ~high, {});
      schema.clauses.push_back({fails(whole.atom), high, holds(staying.atom)});
      schema.clauses.push_back({fails(whole.atom), ~high, holds(before.atom), holds(crossing.atom)});
      hasPath.push_back(holds(whole.atom));
      schema.restrictions[id] = staying;
      schema.restrictions.add(before);
      schema.restrictions.add(crossing);
    }
    schema.clauses.push_back(std::move(hasPath));
  }
}

// atLeast[k] says that k of the colours so far have a neighbour.
void colourWitnesses(Schema& schema, unsigned bits) {
  std::vector<Atom> digits;
  digits.reserve(bits);
  for (unsigned bit = 0; bit < bits; ++bit)
    digits.push_back(schema.addAtom("colour-bit-" + std::to_string(bit)));
  for (const Restriction& whole : std::exchange(schema.restrictions, {})) {
    if (!whole.isDemand() || whole.count == 1) {
      schema.restrictions.add(whole);
      continue;
    }
    std::vector<Lit> atLeast(whole.count + 1, kFalse);
    atLeast[0] = kTrue;
    for (std::size_t colour = 0; colour < std::size_t{1} << bits; ++colour) {
      Restriction part{whole.kind, schema.addAtom("has-colour-" + std::to_string(colour)), 1, whole.role,
                       whole.filler};
      for (unsigned bit = 0; bit < bits; ++bit)
        part.filler =
            with(part.filler, ((colour >> bit) & 1U) != 0 ? holds(digits[bit]) : fails(digits[bit]));
      for (std::size_t count = std::min<std::size_t>(whole.count, colour + 1); count > 0; --count) {
        const Lit more = holds(schema.addAtom("has-" + std::to_string(count) + "-colours"));
        schema.clauses.push_back({~more, atLeast[count], holds(part.atom)});
        schema.clauses.push_back({~more, atLeast[count - 1]});
        atLeast[count] = more;
      }
      schema.restrictions.add(std::move(part));
    }
    schema.clauses.push_back({fails(whole.atom), atLeast[whole.count]});
  }
}

}  // namespace starframe::ledger
