#include "frame/trace/wording.hpp"

#include "syntax/role_table.hpp"
#include "syntax/term_notation.hpp"
#include "syntax/term_tools.hpp"

namespace starframe {

Wording::Wording(const Ontology& ontology, const KnowledgeBase& kb, const Encoder& encoder)
    : kb_(kb),
      theory_(encoder.theory()),
      notation_{kb, theory_.concepts, [&ontology](Term term) { return termNotation(ontology, term); }},
      concepts_(encoder.conceptsOfLiterals()),
      everywhere_{kTrue} {
  const RoleTable table(ontology);
  for (const Term term : subterms(ontology)) {
    if (isPath(ontology.terms->kind(term))) {
      const Role path = table.role(term);
      if (path.valid() && kb.roles.isPath(path)) notation_.paths.emplace(path, term);
    }
  }
  for (const Encoder::PathState& state : encoder.pathStates()) pathStates_.emplace(state.atom, state);
  for (const Clause& clause : theory_.clauses) {
    if (clause.size() == 1) everywhere_.push_back(clause[0]);
  }
  sortUnique(everywhere_);
}

std::string Wording::role(Role role) const {
  if (role.index() < kb_.roles.size()) return notation_.role(role);
  if (isInverse(role)) return this->role(inverse(role)) + "⁻";
  const Theory::RoleInfo& info = theory_.roles[role];
  std::vector<Role> own = info.supers;
  std::erase_if(own, [&](Role super) { return super.index() >= kb_.roles.size(); });
  if (info.witnessOf.valid()) return roles(own) + "↓";
  return (info.isJump ? "J" : "R") + std::to_string(role.index() / 2);
}

std::string Wording::roles(const std::vector<Role>& all) const {
  const auto isImplied = [&](Role above) {
    return std::ranges::any_of(all, [&](Role below) {
      return theory_.isSubRole(below, above) && (below < above || !theory_.isSubRole(above, below));
    });
  };
  std::vector<Role> least = all;
  std::erase_if(least, isImplied);
  return joinTexts(least, ", ", [&](Role one) { return role(one); });
}

// What is left of a restriction on a path after some steps. A state that accepts and goes on as the first
// does asks for the filler, and for the whole restriction again.
std::string Wording::pathState(const Encoder::PathState& state) const {
  const std::string position = '[' + std::to_string(state.state.index()) + "].";
  if (state.goal.valid()) return "∃" + role(state.role) + position + notation_.expression(state.goal);
  std::string whole = "∀" + role(state.role) + '.' + literal(state.target);
  if (state.state == Automaton::kInitial) return whole;
  const auto& states = kb_.roles.automaton(state.role).states;
  if (states[state.state].accepting &&
      states[state.state].transitions == states[Automaton::kInitial].transitions)
    return '(' + literal(state.target) + " ⊓ " + whole + ')';
  return "∀" + role(state.role) + position + literal(state.target);
}

std::string Wording::atom(Atom atom) const {
  using AtomKind = Theory::AtomKind;
  switch (const auto [kind, index] = theory_.atoms[atom]; kind) {
    case AtomKind::Nominal:
      return '{' + individual(Individual(index)) + '}';
    case AtomKind::Self:
      return "∃" + role(Role(index)) + ".Self";
    case AtomKind::Box:
      return "∀" + role(theory_.boxes[BoxId(index)].role) + '.' + literal(theory_.boxes[BoxId(index)].target);
    case AtomKind::Demand: {
      const Demand& demand = theory_.demands[DemandId(index)];
      return (demand.count == 1 ? "∃" : "≥" + std::to_string(demand.count) + ' ') + role(demand.role) + '.' +
             literal(demand.filler);
    }
    case AtomKind::Limit: {
      const Limit& limit = theory_.limits[LimitId(index)];
      return "≤" + std::to_string(limit.count) + ' ' + role(limit.role) + '.' + literal(~limit.exempt);
    }
    case AtomKind::Helped:
      return "parent-serves(" + this->atom(theory_.demands[DemandId(index)].atom) + ')';
    case AtomKind::Counted:
      return "parent-counted(" + this->atom(theory_.limits[LimitId(index)].atom) + ')';
    case AtomKind::Owed:
      return "owed(" + literal(holds(theory_.phases[Phase(index)].pending)) + ')';
    default:
      break;
  }
  if (const auto state = pathStates_.find(atom); state != pathStates_.end()) return pathState(state->second);
  return 'X' + std::to_string(atom.index());
}

std::string Wording::literal(Lit lit) const {
  if (atomOf(lit) == atomOf(kTrue)) return lit == kTrue ? "⊤" : "⊥";
  if (const auto own = concepts_.find(lit); own != concepts_.end()) return notation_.expression(own->second);
  if (isPositive(lit)) return atom(atomOf(lit));
  const auto opposite = concepts_.find(~lit);
  return opposite != concepts_.end() ? notation_.expression(negate(opposite->second))
                                     : "¬" + atom(atomOf(lit));
}

// A restriction on a simple role that is no box, demand or limit has been spelt out in those.
bool Wording::isShownInLabels(Atom atom) const {
  using AtomKind = Theory::AtomKind;
  const AtomKind kind = theory_.atoms[atom].kind;
  if (kind != AtomKind::Plain) return kind <= AtomKind::Data;
  const auto own = concepts_.find(holds(atom));
  if (own == concepts_.end()) return pathStates_.contains(atom);
  const ConceptKind top = theory_.concepts.kind(own->second);
  return (top == ConceptKind::Some || top == ConceptKind::All) &&
         (kb_.roles.isDefined(theory_.concepts.role(own->second)) ||
          !kb_.roles.isSimple(theory_.concepts.role(own->second)));
}

std::string Wording::bracketed(std::vector<std::string> texts) {
  sortUnique(texts);
  return "⟨" + joinTexts(texts, ", ", std::identity()) + "⟩";
}

std::string Wording::literals(std::span<const Lit> all) const {
  std::vector<std::string> texts;
  for (const Lit lit : all) {
    if (!containsSorted(everywhere_, lit)) texts.push_back(literal(lit));
  }
  return bracketed(std::move(texts));
}

std::string Wording::label(std::span<const Atom> atoms) const {
  std::vector<Lit> shown;
  for (const Atom one : atoms) {
    if (isShownInLabels(one)) shown.push_back(holds(one));
  }
  return literals(shown);
}

// What the link says of the parent follows from the parent's label, and is left out.
std::string Wording::ray(const LinkType& link) const {
  std::vector<Lit> shown = link.literals;
  std::erase_if(shown, [&](Lit lit) {
    return theory_.isAboutParent(lit) || (!isPositive(lit) && theory_.is(lit, Theory::AtomKind::Box));
  });
  return "–" + roles(link.roles) + "→ " + literals(shown);
}

}  // namespace starframe
