// The Datalog clauses that follow from the axioms, much as in OWL 2 RL, for the predicates that a body can
// use. They need not be complete: what they miss shows in a model, at the price of another round.
#include <unordered_set>

#include "rules/program.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe::rules {
namespace {

class AxiomTranslator {
 public:
  AxiomTranslator(const Ontology& ontology, const RoleTable& roles, Program& program)
      : terms_(*ontology.terms), roles_(roles), program_(program) {
    for (const Axiom& axiom : ontology.axioms) read(axiom.term);
  }

  void run(const Budget& budget) {
    IdVector<PredicateId, bool> defined;
    // NOLINTNEXTLINE(modernize-loop-convert): it grows
    for (std::size_t next = 0; next < program_.clauses.size(); ++next) {
      for (const Atom& atom : std::vector(program_.clauses[next].body)) {
        budget.check();
        if (defined.grown(atom.predicate)) continue;
        defined[atom.predicate] = true;
        define(atom.predicate);
      }
    }
  }

 private:
  using Type = Predicate::Type;
  static constexpr Slot kX{0};
  static constexpr Slot kY{1};
  static constexpr Slot kZ{2};

  // Each member of `guard` has only `role` successors in the class. Without a guard, that is a range.
  struct Universal {
    Role role;
    Term guard;
  };

  void read(Term axiom) {
    const auto arguments = terms_.arguments(axiom);
    switch (const Kind kind = terms_.kind(axiom)) {
      case Kind::SubClassOf:
      case Kind::SubDataPropertyOf:
        return include(arguments[0], arguments[1]);
      case Kind::EquivalentClasses:
      case Kind::EquivalentDataProperties:
        for (std::size_t i = 0; i < arguments.size(); ++i)
          include(arguments[i], arguments[(i + 1) % arguments.size()]);
        return;
      case Kind::DisjointUnion:
        for (const Term part : arguments.subspan(1)) include(part, arguments[0]);
        return;
      case Kind::ObjectPropertyDomain:
      case Kind::ObjectPropertyRange: {
        const Role role = roles_.role(arguments[0]);
        if (role.valid())
          universals_[arguments[1]].push_back({kind == Kind::ObjectPropertyRange ? role : inverse(role), {}});
        return takeApart(arguments[1]);
      }
      case Kind::DataPropertyDomain:
        domains_[arguments[1]].push_back(arguments[0]);
        return takeApart(arguments[1]);
      case Kind::ClassAssertion:
        return takeApart(arguments[0]);
      case Kind::DLSafeRule:
        for (const Term atom : terms_.arguments(arguments[1])) {
          if (terms_.kind(atom) == Kind::ClassAtom) takeApart(terms_.argument(atom, 0));
        }
        return;
      default:
        return;
    }
  }

  void include(Term sub, Term super) {
    below_[super].push_back(sub);
    takeApart(super);
  }

  // Notes what follows from an expression that may become known of an individual.
  void takeApart(Term expression) {
    const auto parts = terms_.arguments(expression);
    if (parts.empty() || taken_.contains(expression)) return;
    taken_.insert(expression);
    const Kind kind = terms_.kind(expression);
    const Role role = roles_.role(parts[0]);
    if (kind == Kind::ObjectIntersectionOf) {
      for (const Term part : parts) include(expression, part);
    } else if (kind == Kind::ObjectAllValuesFrom && role.valid()) {
      universals_[parts[1]].push_back({role, expression});
      takeApart(parts[1]);
    } else if (kind == Kind::ObjectHasValue && role.valid()) {
      valuesOfRoles_[role].push_back(expression);
    } else if (kind == Kind::DataHasValue) {
      valuesOfData_[parts[0]].push_back(expression);
    }
  }

  Atom member(Term expression, Slot slot) {
    const bool everything = !expression.valid() || terms_.is(expression, Kind::Class, iri::kThing);
    return program_.member(everything ? Term() : expression, slot);
  }

  // head ← body, where y is `constant` if that is valid.
  Clause& add(const Atom& head, std::vector<Atom> body, Term constant = {}) {
    return program_.clauses.emplace_back(
        Clause{.slots = {Clause::SlotInfo{}, {constant}, {}}, .body = std::move(body), .head = {head}});
  }

  void define(PredicateId id) {
    const Predicate predicate = program_.predicates[id];
    const Atom head{id, {kX, kY}};
    if (predicate.type == Type::Member && predicate.term.valid()) defineClass(predicate.term);
    if (predicate.type == Type::Path) definePath(head, predicate.role);
    if (predicate.type == Type::Data) {
      for (const Term sub : below_[predicate.term]) add(head, {program_.data(sub, kX, kY)});
      for (const Term has : valuesOfData_[predicate.term])
        add(head, {member(has, kX)}, terms_.argument(has, 1));
    }
    if (predicate.type != Type::Edge) return;
    for (const Role sub : roles_.box().subRoles(predicate.role)) {
      if (sub != predicate.role) add(head, {program_.edge(sub, kX, kY)});
    }
    for (const Role role : {predicate.role, inverse(predicate.role)}) {
      for (const Term has : valuesOfRoles_[role])
        add(program_.edge(role, kX, kY), {member(has, kX)}, terms_.argument(has, 1));
    }
  }

  // A path grows by one edge at a time, so each pair is derived once for each edge into its end.
  void definePath(const Atom& head, Role role) {
    add(head, {program_.edge(role, kX, kY)});
    const Automaton& automaton = roles_.box().automaton(role);
    const auto prefix = [&](State state, Slot end) {
      return Atom{program_.add({Type::Prefix, {}, role, state}), {kX, end}};
    };
    for (const State state : automaton.states.ids()) {
      if (automaton.states[state].accepting) add(head, {prefix(state, kY)});
      for (const auto& [step, target] : automaton.states[state].transitions) {
        if (state == Automaton::kInitial) add(prefix(target, kY), {program_.edge(step, kX, kY)});
        add(prefix(target, kZ), {prefix(state, kY), program_.edge(step, kY, kZ)});
      }
    }
  }

  // Restrictions follow single edges only: all paths of a transitive property would be too many.
  void defineClass(Term expression) {
    const Atom head = member(expression, kX);
    for (const Term sub : below_[expression]) add(head, {member(sub, kX)});
    for (const Term property : domains_[expression]) add(head, {program_.data(property, kX, kY)});
    for (const auto& [role, guard] : universals_[expression]) {
      std::vector<Atom> body{program_.edge(role, kY, kX)};
      if (guard.valid()) body.push_back(member(guard, kY));
      add(head, std::move(body));
    }
    const auto parts = terms_.arguments(expression);
    const Role role = parts.empty() ? Role() : roles_.role(parts[0]);
    std::vector<Atom> members;
    switch (const Kind kind = terms_.kind(expression)) {
      case Kind::ObjectIntersectionOf:
        for (const Term part : parts) members.push_back(member(part, kX));
        add(head, std::move(members));
        return;
      case Kind::ObjectUnionOf:
        for (const Term part : parts) add(head, {member(part, kX)});
        return;
      case Kind::ObjectOneOf:
        for (const Term part : parts) add(member(expression, kY), {}, part);
        return;
      case Kind::ObjectSomeValuesFrom:
      case Kind::ObjectHasValue:
        if (!role.valid()) return;
        members.push_back(program_.edge(role, kX, kY));
        if (kind == Kind::ObjectSomeValuesFrom) members.push_back(member(parts[1], kY));
        add(head, std::move(members), kind == Kind::ObjectHasValue ? parts[1] : Term());
        return;
      case Kind::DataSomeValuesFrom:
        add(head, {program_.data(parts[0], kX, kY)}).tests.push_back({nullptr, parts[1], {kY}});
        return;
      case Kind::DataHasValue:
        add(head, {program_.data(parts[0], kX, kY)}, parts[1]);
        return;
      default:
        return;
    }
  }

  const Terms& terms_;
  const RoleTable& roles_;
  Program& program_;
  std::unordered_set<Term> taken_;
  // By the class or the property that follows.
  std::unordered_map<Term, std::vector<Term>> below_;
  std::unordered_map<Term, std::vector<Term>> domains_;
  std::unordered_map<Term, std::vector<Universal>> universals_;
  std::unordered_map<Role, std::vector<Term>> valuesOfRoles_;
  std::unordered_map<Term, std::vector<Term>> valuesOfData_;
};

}  // namespace

void addAxiomClauses(const Ontology& ontology, const RoleTable& roles, Program& program,
                     const Budget& budget) {
  AxiomTranslator(ontology, roles, program).run(budget);
}

}  // namespace starframe::rules
