#include "model/rule_checker.hpp"

#include "datatypes/swrl/rule_shape.hpp"
#include "syntax/print.hpp"
#include "syntax/term_tools.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe {
namespace {

class RuleChecker {
 public:
  RuleChecker(const Ontology& ontology, const RoleTable& roles, Evaluator& evaluator, ElementData& data,
              const Budget& budget)
      : ontology_(ontology),
        terms_(*ontology.terms),
        roles_(roles),
        evaluator_(evaluator),
        data_(data),
        budget_(budget),
        space_(terms_, datatypeDefinitionsOf(ontology), budget) {}

  std::optional<Rejection> run() {
    for (const Term individual : signature(ontology_, Kind::NamedIndividual)) {
      const ElementId element = evaluator_.elementOf(individual);
      if (!element.valid())
        return Rejection{
            {}, {}, "the model has no element for " + printTerm(terms_, individual, ontology_.prefixes)};
      if (!names_.grown(element).valid()) named_.push_back(element);
      names_[element] = individual;
    }
    for (std::size_t axiom = 0; axiom < ontology_.axioms.size(); ++axiom) {
      const Term rule = ontology_.axioms[axiom].term;
      if (terms_.kind(rule) != Kind::DLSafeRule) continue;
      for (const Term part : subterms(terms_, {&rule, 1})) {
        if (terms_.kind(part) == Kind::AnonymousIndividual) subjects_.push_back(evaluator_.elementOf(part));
      }
      rules_.push_back({axiom, swrl::RuleShape(terms_, rule)});
    }
    subjects_.insert(subjects_.end(), named_.begin(), named_.end());
    sortUnique(subjects_);
    if (!subjects_.empty()) names_.grown(subjects_.back());
    for (const Rule& rule : rules_) {
      Match match{&rule};
      matchAtoms(match, rule.shape.atoms);
    }
    return rejection_;
  }

 private:
  // The index of an element, or of an entry in values_.
  using Thing = std::uint32_t;
  using Pair = std::pair<Thing, Thing>;
  struct Rule {
    std::size_t axiom;
    swrl::RuleShape shape;
  };
  struct Match {
    const Rule* rule;
    std::vector<std::pair<Term, Thing>> bindings;
  };
  // The pairs for which an atom is not refuted, sorted, and the same reversed. A class has each member twice.
  struct Extension {
    std::vector<Pair> forward;
    std::vector<Pair> backward;
  };

  Thing thingOf(const Value& value) {
    const auto [entry, isNew] = things_.try_emplace(value, values_.size());
    if (isNew) values_.push_back(&entry->first);
    return entry->second;
  }

  std::optional<Thing> lookUp(const Match& match, Term operand) {
    if (terms_.kind(operand) == Kind::Literal) return thingOf(space_.value(operand));
    if (terms_.kind(operand) != Kind::Variable) return evaluator_.elementOf(operand).index();
    const auto found = std::ranges::find(match.bindings, operand, &std::pair<Term, Thing>::first);
    return found == match.bindings.end() ? std::nullopt : std::optional(found->second);
  }

  bool bind(Match& match, Term operand, Thing thing) {
    if (const std::optional<Thing> bound = lookUp(match, operand)) return *bound == thing;
    match.bindings.emplace_back(operand, thing);
    const bool isIndividual = std::ranges::count(match.rule->shape.individualVariables, operand) > 0;
    return !isIndividual || names_[ElementId(thing)].valid();
  }

  const Extension& extensionOf(Term atom) {
    const Kind kind = terms_.kind(atom);
    const Term predicate = kind == Kind::SameIndividualAtom ? Term() : terms_.argument(atom, 0);
    const auto [entry, isNew] = extensions_.try_emplace(predicate);
    Extension& extension = entry->second;
    if (!isNew) return extension;
    for (const ElementId element : subjects_) {
      budget_.check();
      if (kind == Kind::ObjectPropertyAtom) {
        for (const ElementId other : evaluator_.possibleSuccessors(roles_.role(predicate), element)) {
          if (other.index() < names_.size()) extension.forward.emplace_back(element.index(), other.index());
        }
      } else if (kind == Kind::DataPropertyAtom) {
        for (const ValueId value : data_.values(predicate, element))
          extension.forward.emplace_back(element.index(), thingOf(data_.value(value)));
      } else if (!evaluator_.confirms({predicate, false}, element)) {
        extension.forward.emplace_back(element.index(), element.index());
      }
    }
    std::ranges::sort(extension.forward);
    for (const auto& [from, to] : extension.forward) extension.backward.emplace_back(to, from);
    std::ranges::sort(extension.backward);
    return extension;
  }

  // The pairs that agree with one operand of the atom, and whether they are reversed.
  std::pair<std::span<const Pair>, bool> candidates(const Match& match, Term atom) {
    const Extension& extension = extensionOf(atom);
    const auto operands = swrl::operandsOf(terms_, atom);
    if (const std::optional<Thing> from = lookUp(match, operands.front()))
      return {std::ranges::equal_range(extension.forward, *from, {}, &Pair::first), false};
    if (const std::optional<Thing> to = lookUp(match, operands.back()))
      return {std::ranges::equal_range(extension.backward, *to, {}, &Pair::first), true};
    return {extension.forward, false};
  }

  // Takes the atom with the fewest candidates first. Differences wait until all variables have values.
  void matchAtoms(Match& match, std::vector<Term> atoms) {
    std::erase_if(atoms, [&](Term atom) { return terms_.kind(atom) == Kind::DifferentIndividualsAtom; });
    if (atoms.empty()) return matchRest(match);
    const auto best =
        std::ranges::min_element(atoms, {}, [&](Term atom) { return candidates(match, atom).first.size(); });
    const auto operands = swrl::operandsOf(terms_, *best);
    const auto [pairs, reversed] = candidates(match, *best);
    atoms.erase(best);
    const std::size_t bound = match.bindings.size();
    for (const auto& [first, second] : pairs) {
      budget_.check();
      const bool fits = bind(match, operands.front(), reversed ? second : first) &&
                        bind(match, operands.back(), reversed ? first : second);
      if (fits && !rejection_) matchAtoms(match, atoms);
      match.bindings.resize(bound);
    }
  }

  void matchRest(Match& match) {
    const swrl::RuleShape& shape = match.rule->shape;
    for (const Term variable : shape.individualVariables) {
      if (lookUp(match, variable)) continue;
      for (const ElementId element : named_) {
        budget_.check();
        match.bindings.emplace_back(variable, element.index());
        if (!rejection_) matchRest(match);
        match.bindings.pop_back();
      }
      return;
    }
    for (const Term atom : shape.atoms) {
      if (terms_.kind(atom) == Kind::DifferentIndividualsAtom && !confirms(match, atom)) return;
    }
    Match whole = match;
    for (const swrl::Call& call : shape.calls) {
      const bool holds = makeCall(whole, call.atom);
      if (!holds) return;
    }
    conclude(whole);
  }

  bool makeCall(Match& match, Term atom) {
    const auto operands = swrl::operandsOf(terms_, atom);
    std::vector<std::optional<Value>> arguments;
    for (const Term operand : operands) {
      const std::optional<Thing> thing = lookUp(match, operand);
      arguments.push_back(thing ? std::optional(*values_[*thing]) : std::nullopt);
    }
    if (terms_.kind(atom) == Kind::DataRangeAtom)
      return space_.contains(terms_.argument(atom, 0), *arguments[0]);
    bool holds = swrl::apply(*swrl::builtInNamed(terms_.text(terms_.argument(atom, 0))), arguments);
    for (std::size_t i = 0; holds && i < operands.size(); ++i)
      holds = bind(match, operands[i], thingOf(*arguments[i]));
    return holds;
  }

  bool confirms(Match match, Term atom) {
    const Kind kind = terms_.kind(atom);
    if (kind == Kind::BuiltInAtom || kind == Kind::DataRangeAtom) return makeCall(match, atom);
    const Term predicate = terms_.argument(atom, 0);
    const auto operands = swrl::operandsOf(terms_, atom);
    const ElementId subject(*lookUp(match, operands.front()));
    const Thing object = *lookUp(match, operands.back());
    if (kind == Kind::ClassAtom) return evaluator_.confirms({predicate}, subject);
    if (kind == Kind::ObjectPropertyAtom) {
      const Term name = terms_.kind(operands[1]) == Kind::Variable ? names_[ElementId(object)] : operands[1];
      return evaluator_.confirmsAtLeast(1, roles_.role(predicate), {name}, true, subject);
    }
    if (kind != Kind::DataPropertyAtom)
      return (subject.index() == object) == (kind == Kind::SameIndividualAtom);
    return terms_.text(predicate) == iri::kTopDataProperty ||
           containsSorted(extensionOf(atom).forward, Pair(subject.index(), object));
  }

  void conclude(const Match& match) {
    const std::vector<Term>& head = match.rule->shape.head;
    if (head.empty() || !std::ranges::all_of(head, [&](Term atom) { return confirms(match, atom); }))
      reject(match);
  }

  void reject(const Match& match) {
    Rejection& rejection = rejection_.emplace(Rejection{match.rule->axiom, {}, "cannot confirm, "});
    for (const Term variable : match.rule->shape.individualVariables) {
      rejection.element = ElementId(*lookUp(match, variable));
      rejection.message += "with " + printTerm(terms_, names_[rejection.element], ontology_.prefixes) +
                           " for " + printTerm(terms_, terms_.argument(variable, 0), ontology_.prefixes) +
                           ", ";
    }
    rejection.message += quote(ontology_, ontology_.axioms[match.rule->axiom]);
  }

  const Ontology& ontology_;
  const Terms& terms_;
  const RoleTable& roles_;
  Evaluator& evaluator_;
  ElementData& data_;
  const Budget& budget_;
  ValueSpace space_;
  std::vector<Rule> rules_;
  std::vector<ElementId> named_;
  std::vector<ElementId> subjects_;  // those, and the anonymous individuals of the rules
  IdVector<ElementId, Term> names_;  // up to the last of the subjects
  std::unordered_map<Value, Thing> things_;
  std::vector<const Value*> values_;
  std::unordered_map<Term, Extension> extensions_;
  std::optional<Rejection> rejection_;
};

}  // namespace

std::optional<Rejection> checkRules(const Ontology& ontology, const RoleTable& roles, Evaluator& evaluator,
                                    ElementData& data, const Budget& budget) {
  const auto isRule = [&](const Axiom& axiom) {
    return ontology.terms->kind(axiom.term) == Kind::DLSafeRule;
  };
  if (std::ranges::none_of(ontology.axioms, isRule)) return std::nullopt;
  return RuleChecker(ontology, roles, evaluator, data, budget).run();
}

}  // namespace starframe
