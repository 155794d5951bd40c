#include "solve/addition.hpp"

#include <algorithm>

#include "solve/admission.hpp"
#include "solve/tuning.hpp"
#include "support/errors.hpp"
#include "syntax/term_tools.hpp"

namespace starframe {

class Addition::Importer {
 public:
  Importer(const Addition& addition, CompiledKnowledgeBase& compiled)
      : addition_(addition), from_(addition.own_.concepts), compiled_(compiled), made_(from_.size()) {}

  Concept import(Concept c) {
    const Concept positive = std::min(c, negate(c));
    if (!made_[positive].valid()) made_[positive] = make(positive);
    return c == positive ? made_[positive] : negate(made_[positive]);
  }

 private:
  Concept make(Concept c) {
    Concepts& to = compiled_.concepts();
    std::vector<Concept> operands;
    for (const Concept operand : from_.operands(c)) operands.push_back(import(operand));
    switch (from_.kind(c)) {
      case ConceptKind::Top:
        return Concepts::kTop;
      case ConceptKind::Name: {
        const ConceptName known = addition_.classes_[from_.nameOf(c)];
        return known.valid() ? compiled_.conceptOf(known) : compiled_.freshName();
      }
      case ConceptKind::Nominal:
        return to.nominal(addition_.individuals_[from_.individual(c)]);
      case ConceptKind::Self:
        return to.self(addition_.roles_[from_.role(c)]);
      case ConceptKind::And:
        return to.conjunction(std::move(operands));
      case ConceptKind::Some:
      case ConceptKind::AtLeast:
        return to.atLeast(from_.count(c), addition_.roles_[from_.role(c)], operands[0]);
      case ConceptKind::DataAtLeast: {
        DataRange range = from_.dataRange(c);
        if (range.term.valid()) range.term = addition_.terms_[range.term];
        return to.dataAtLeast(from_.count(c), addition_.dataRoles_[from_.dataRole(c)], range);
      }
      default:
        throw InternalError("a pair of concepts starts with its negative");
    }
  }

  const Addition& addition_;
  const Concepts& from_;
  CompiledKnowledgeBase& compiled_;
  IdVector<Concept, Concept> made_;
};

std::optional<Addition> Addition::of(std::span<const Term> axioms, const KnowledgeBase& kb,
                                     const NameIndex& names, const Budget& budget) {
  Addition addition;
  Ontology alone;
  std::unordered_map<Term, Term> copies;
  for (const Term axiom : axioms) {
    if (!isAboutIndividuals(*kb.terms, axiom)) return std::nullopt;
    alone.axioms.push_back({addition.copy(*kb.terms, axiom, *alone.terms, copies), {}, {}});
  }
  try {
    addition.own_ = admit(alone, budget);
  } catch (const InputError&) {
    return std::nullopt;  // it may use a datatype that the knowledge base defines
  }
  // Built-in properties bring inclusions.
  if (!addition.own_.inclusions.empty() || addition.own_.dataRoles.top.valid()) return std::nullopt;
  const bool fits = addition.matchNames(kb, names) && addition.matchRoles(names) &&
                    addition.stateEqualitiesAsConcepts(kb) && addition.conceptsFit(kb);
  return fits ? std::optional(std::move(addition)) : std::nullopt;
}

Term Addition::copy(const Terms& from, Term term, Terms& to, std::unordered_map<Term, Term>& copies) {
  if (const auto known = copies.find(term); known != copies.end()) return known->second;
  std::vector<Term> arguments;
  for (const Term argument : from.arguments(term)) arguments.push_back(copy(from, argument, to, copies));
  const Term made = to.make(from.kind(term), from.text(term), arguments);
  terms_.grown(made) = term;
  copies.emplace(term, made);
  return made;
}

bool Addition::matchNames(const KnowledgeBase& kb, const NameIndex& names) {
  for (const Term term : own_.classes)
    classes_.add(term.valid() ? names.classOf(terms_[term]) : ConceptName());
  for (const Term term : own_.individuals) {
    if (!term.valid()) return false;
    const Individual known = names.individualOf(terms_[term]);
    // Keys are compiled for the named individuals that there are.
    if (!known.valid() && !kb.keys.empty() && own_.terms->kind(term) == Kind::NamedIndividual) return false;
    individuals_.add(known.valid() ? known : Individual(kb.individuals.size() + guests_++));
  }
  for (const Term term : own_.dataRoles.properties) dataRoles_.add(names.dataRoleOf(terms_[term]));
  return std::ranges::all_of(dataRoles_, &DataRole::valid);
}

bool Addition::matchRoles(const NameIndex& names) {
  for (const Role role : own_.roles.roles()) {
    const Term property = own_.roles.property(role);
    const Role known = property.valid() ? names.roleOf(terms_[property]) : Role();
    if (!known.valid()) return false;
    roles_.add(isInverse(role) ? inverse(known) : known);
  }
  return true;
}

// a = b is a: {b}, and a ≠ b is a: ¬{b}.
bool Addition::stateEqualitiesAsConcepts(const KnowledgeBase& kb) {
  const auto state = [&](Individual a, Individual b, bool same) {
    if (individuals_[b].index() >= kb.individuals.size()) std::swap(a, b);
    const Concept nominal = own_.concepts.nominal(b);
    own_.conceptAssertions.push_back({a, same ? nominal : negate(nominal)});
  };
  for (const auto& [a, b] : own_.sameIndividuals) state(a, b, true);
  for (const std::vector<Individual>& group : own_.differentIndividuals) {
    if (group.size() > tuning::addition::kLargestGroup) return false;
    for (std::size_t i = 0; i < group.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) state(group[i], group[j], false);
    }
  }
  return true;
}

// A guest has no nominal, and only simple roles are counted.
bool Addition::conceptsFit(const KnowledgeBase& kb) const {
  const Concepts& concepts = own_.concepts;
  for (const Concept c : IdRange<Concept>(concepts.size())) {
    const ConceptKind kind = concepts.kind(c);
    if (kind == ConceptKind::Nominal && individuals_[concepts.individual(c)].index() >= kb.individuals.size())
      return false;
  }
  // As written, since the normal form makes ≥1 R.C into ∃R.C.
  const Terms& terms = *own_.terms;
  for (const Term term : IdRange<Term>(terms.size())) {
    const Kind kind = terms.kind(term);
    if (kind < Kind::ObjectHasSelf || kind > Kind::ObjectExactCardinality) continue;
    const Term property = namedProperty(terms, terms.argument(term, kind == Kind::ObjectHasSelf ? 0 : 1));
    for (const Role role : own_.roles.roles()) {
      if (own_.roles.property(role) == property && !kb.roles.isSimple(roles_[role])) return false;
    }
  }
  return true;
}

Assumptions Addition::addTo(CompiledKnowledgeBase& compiled) const {
  Importer importer(*this, compiled);
  Assumptions assumptions;
  for (const auto& [individual, member] : own_.conceptAssertions)
    assumptions.members.push_back({individuals_[individual], importer.import(member)});
  for (const auto& [role, from, to] : own_.roleAssertions)
    assumptions.edges.push_back({roles_[role], individuals_[from], individuals_[to]});
  compiled.compileNewConcepts();
  return assumptions;
}

}  // namespace starframe
