// Inclusions between properties need no check: the model's properties are the least relations that contain
// the frame's links and satisfy them.
#include "model/checker.hpp"

#include <unordered_set>

#include "model/certificate_faults.hpp"
#include "model/evaluator.hpp"
#include "model/loops.hpp"
#include "model/rule_checker.hpp"
#include "model/star_neighbours.hpp"
#include "model/well_formed.hpp"
#include "syntax/print.hpp"
#include "syntax/term_tools.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe {
namespace {

class Checker {
 public:
  Checker(const Ontology& ontology, const RoleTable& roles, const Frame& frame, const Budget& budget,
          const StarNeighbours* stars = nullptr)
      : ontology_(ontology),
        terms_(*ontology.terms),
        roles_(roles),
        frame_(frame),
        budget_(budget),
        surroundings_(frame, roles),
        data_(ontology, frame, budget),
        evaluator_(terms_, roles, surroundings_, data_, budget, stars),
        searched_(terms_.size()) {
    for (const ElementId element : frame.elements.ids()) everything_.push_back(element);
  }

  std::optional<Rejection> run() {
    if (const ElementId element = data_.faultyElement(); element.valid()) {
      return Rejection{{}, element, describe(element) + " has a data value that it cannot have"};
    }
    if (const Role bottom = roles_.bottomRole(); bottom.valid()) {
      const ElementId element =
          violator([&](ElementId e) { return evaluator_.confirmsAtLeast(1, bottom, {}, false, e); });
      if (element.valid())
        return Rejection{{}, element, describe(element) + " may have an edge of owl:bottomObjectProperty"};
    }
    if (const ElementId element = strayTotalLink(); element.valid())
      return Rejection{
          {}, element, describe(element) + " has a total link with a property that stands in no union"};
    for (std::size_t index = 0; index < ontology_.axioms.size(); ++index) {
      const Axiom& axiom = ontology_.axioms[index];
      const Term ordered = wellFoundedPath(terms_, axiom.term);
      if (!isLogicalAxiom(terms_.kind(axiom.term)) && !ordered.valid()) continue;
      budget_.check();
      if (terms_.kind(axiom.term) == Kind::Unsupported)
        throw OutsideLogic(ontology_, {{"this axiom is outside OWL 2 DL", {index}, {}}});
      if (const Term missing = missingIndividual(axiom.term); missing.valid()) {
        return Rejection{index,
                         {},
                         "the model has no element for " + printTerm(terms_, missing, ontology_.prefixes) +
                             " in " + quote(ontology_, axiom)};
      }
      if (terms_.kind(axiom.term) == Kind::DLSafeRule) continue;
      if (const ElementId element = ordered.valid()
                                        ? endlessViolator(roles_.role(ordered))
                                        : violator(terms_.kind(axiom.term), terms_.arguments(axiom.term));
          element.valid()) {
        return Rejection{index, element,
                         "cannot confirm, at " + describe(element) + ", " + quote(ontology_, axiom)};
      }
    }
    return checkRules(ontology_, roles_, evaluator_, data_, budget_);
  }

 private:
  using Arguments = std::span<const Term>;
  using Claim = Evaluator::Claim;

  std::string describe(ElementId element) const {
    const auto& names = frame_.elements[element].individuals;
    return "element " + std::to_string(element.index()) +
           (names.empty() ? "" : " (" + printTerm(terms_, names[0], ontology_.prefixes) + ")");
  }

  ElementId strayTotalLink() const {
    if (frame_.totalLinks.empty()) return {};
    std::unordered_set<Term> inUnions;
    for (const Axiom& axiom : ontology_.axioms) {
      if (terms_.kind(axiom.term) != Kind::SubObjectPropertyOf) continue;
      const Term super = terms_.argument(axiom.term, 1);
      if (terms_.kind(super) != Kind::ObjectPropertyUnionOf) continue;
      for (const Term choice : terms_.arguments(super)) inUnions.insert(namedProperty(terms_, choice));
    }
    const auto fits = [&](Term property) {
      return inUnions.contains(property) || !roles_.role(property).valid();
    };
    for (const Link& link : frame_.totalLinks) {
      if (!std::ranges::all_of(link.forward, fits) || !std::ranges::all_of(link.backward, fits))
        return link.from;
    }
    return {};
  }

  Term missingIndividual(Term term) {
    if (searched_[term]) return {};
    searched_[term] = true;
    const Kind kind = terms_.kind(term);
    if ((kind == Kind::NamedIndividual || kind == Kind::AnonymousIndividual) &&
        !evaluator_.elementOf(term).valid())
      return term;
    for (const Term argument : terms_.arguments(term)) {
      if (const Term missing = missingIndividual(argument); missing.valid()) return missing;
    }
    return {};
  }

  // Each violator() returns an element at which the axiom is not confirmed, or an invalid one.
  template <class Holds>
  ElementId violator(const std::vector<ElementId>& elements, Holds holds) {
    const auto found = std::ranges::find_if_not(elements, [&](ElementId element) {
      budget_.check();
      return holds(element);
    });
    return found == elements.end() ? ElementId() : *found;
  }
  template <class Holds>
  ElementId violator(Holds holds) {
    return violator(everything_, holds);
  }

  ElementId violator(Kind kind, Arguments arguments) {
    if (kind >= Kind::SameIndividual) return assertionViolator(kind, arguments);
    if (kind >= Kind::SubDataPropertyOf) return dataViolator(kind, arguments);
    if (kind >= Kind::SubObjectPropertyOf) return roleViolator(kind, arguments);
    return classViolator(kind, arguments);
  }

  // The expression is refuted for all other elements.
  const std::vector<ElementId>& candidates(Term expression) {
    if (terms_.kind(expression) == Kind::Class && terms_.text(expression) != iri::kThing)
      return evaluator_.instances(expression);
    const std::vector<ElementId>* fewest = &everything_;
    if (terms_.kind(expression) != Kind::ObjectIntersectionOf) return *fewest;
    for (const Term operand : terms_.arguments(expression)) {
      if (const auto& elements = candidates(operand); elements.size() < fewest->size()) fewest = &elements;
    }
    return *fewest;
  }

  // sub ⊑ the union of `supers`, each complemented unless `positive`
  ElementId inclusionViolator(Term sub, Arguments supers, bool positive = true) {
    return violator(candidates(sub), [&](ElementId e) {
      return evaluator_.confirms({sub, false}, e) || std::ranges::any_of(supers, [&](Term super) {
               return evaluator_.confirms({super, positive}, e);
             });
    });
  }

  ElementId classViolator(Kind kind, Arguments arguments) {
    if (kind == Kind::SubClassOf) return inclusionViolator(arguments[0], arguments.last(1));
    if (kind == Kind::DisjointClasses) return disjointViolator(arguments);
    ElementId found;
    for (std::size_t i = 1; i < arguments.size() && !found.valid(); ++i) {
      found = inclusionViolator(arguments[i], arguments.first(1));
      if (!found.valid() && kind == Kind::EquivalentClasses)
        found = inclusionViolator(arguments[0], arguments.subspan(i, 1));
    }
    if (found.valid() || kind == Kind::EquivalentClasses) return found;
    found = inclusionViolator(arguments[0], arguments.subspan(1));
    return found.valid() ? found : disjointViolator(arguments.subspan(1));
  }

  ElementId disjointViolator(Arguments members) {
    std::unordered_set<ElementId> taken;
    for (const Term member : members) {
      for (const ElementId element : candidates(member)) {
        if (evaluator_.confirms({member, false}, element)) continue;
        if (taken.contains(element)) return element;
        taken.insert(element);
      }
    }
    return {};
  }

  ElementId roleViolator(Kind kind, Arguments arguments) {
    const Role role = roles_.role(arguments[0]);
    const auto fewerThan = [&](std::uint64_t count, Role counted, Claim filler, ElementId e) {
      return evaluator_.confirmsAtLeast(count, counted, filler, false, e);
    };
    switch (kind) {
      case Kind::SubObjectPropertyOf:
        return terms_.kind(arguments[1]) == Kind::ObjectPropertyUnionOf ? unionViolator(arguments)
                                                                        : ElementId();
      case Kind::DisjointObjectProperties: {
        std::vector<Role> members;
        for (const Term member : arguments) members.push_back(roles_.role(member));
        return sharedEdgeViolator(members);
      }
      case Kind::AsymmetricObjectProperty:
        if (!roles_.box().isSimple(role))
          return evaluator_.onLoop(role, roles_.box().isTransitive(role) ? 1 : 2);
        return sharedEdgeViolator({role, inverse(role)});
      case Kind::ObjectPropertyDomain:
      case Kind::ObjectPropertyRange: {
        // Read from either end, the axiom says the same; one of the two readings may be all the frame shows.
        const Role outgoing = kind == Kind::ObjectPropertyDomain ? role : inverse(role);
        const ElementId found = violator([&](ElementId e) {
          return fewerThan(1, outgoing, {}, e) || evaluator_.confirms({arguments[1]}, e);
        });
        return found.valid() ? violator([&](ElementId e) {
          return fewerThan(1, inverse(outgoing), {arguments[1], false}, e);
        })
                             : found;
      }
      case Kind::FunctionalObjectProperty:
        return violator([&](ElementId e) { return fewerThan(2, role, {}, e); });
      case Kind::InverseFunctionalObjectProperty:
        return violator([&](ElementId e) { return fewerThan(2, inverse(role), {}, e); });
      case Kind::ReflexiveObjectProperty:
        return violator([&](ElementId e) { return evaluator_.confirmsSelf(role, true, e); });
      case Kind::IrreflexiveObjectProperty:
        if (!roles_.box().isSimple(role)) return evaluator_.onLoop(role, 1);
        return violator([&](ElementId e) { return evaluator_.confirmsSelf(role, false, e); });
      default:
        return {};
    }
  }

  ElementId endlessViolator(Role role) {
    const Passes mayPass = [&](Role test, ElementId element) {
      return !evaluator_.confirms({roles_.box().condition(test), false}, element);
    };
    return elementOnEndlessPath(surroundings_, roles_.box().automaton(role), mayPass, budget_);
  }

  ElementId sharedEdgeViolator(const std::vector<Role>& members) {
    return violator([&](ElementId e) {
      bool apart = true;
      surroundings_.forEachPossible(e, [&](const Neighbours& neighbours) {
        apart &= std::ranges::count_if(
                     members, [&](Role role) { return surroundings_.carries(neighbours, role); }) < 2;
      });
      return apart;
    });
  }

  // Which role of the union holds for a pair is shown by a total link, or by a frame that is its own model.
  ElementId unionViolator(Arguments arguments) {
    return violator([&](ElementId start) {
      std::vector<ElementId> ends{start};
      for (const Role role : roles_.chain(arguments[0])) {
        std::vector<ElementId> next;
        for (const ElementId end : ends)
          std::ranges::copy(evaluator_.possibleSuccessors(role, end), std::back_inserter(next));
        sortUnique(next);
        ends = std::move(next);
      }
      for (const Neighbours& neighbours : surroundings_.fixed(start)) {
        const auto carried = [&](Term choice) {
          return surroundings_.carries(neighbours, roles_.role(choice));
        };
        if (neighbours.way == Neighbours::Way::Total &&
            std::ranges::any_of(terms_.arguments(arguments[1]), carried))
          std::erase(ends, neighbours.element());
      }
      for (const Term choice : evaluator_.isLiteral() ? terms_.arguments(arguments[1]) : Arguments()) {
        const auto covered = evaluator_.possibleSuccessors(roles_.role(choice), start);
        std::erase_if(ends, [&](ElementId end) { return containsSorted(covered, end); });
      }
      return ends.empty();
    });
  }

  ElementId dataViolator(Kind kind, Arguments arguments) {
    switch (kind) {
      case Kind::DisjointDataProperties:
        return violator([&](ElementId e) {
          std::vector<ValueId> values;
          for (const Term property : arguments)
            std::ranges::copy(data_.values(property, e), std::back_inserter(values));
          std::ranges::sort(values);
          return std::ranges::adjacent_find(values) == values.end();
        });
      case Kind::DataPropertyDomain:
        return violator([&](ElementId e) {
          return !data_.hasAtLeast(1, arguments[0], {}, true, e) || evaluator_.confirms({arguments[1]}, e);
        });
      case Kind::DataPropertyRange:
        return violator(
            [&](ElementId e) { return !data_.hasAtLeast(1, arguments[0], arguments[1], false, e); });
      case Kind::FunctionalDataProperty:
        return violator([&](ElementId e) { return !data_.hasAtLeast(2, arguments[0], {}, true, e); });
      case Kind::HasKey:
        return keyViolator(arguments);
      default:
        return {};
    }
  }

  bool isNamed(ElementId element) const {
    return std::ranges::any_of(frame_.elements[element].individuals,
                               [&](Term name) { return terms_.kind(name) == Kind::NamedIndividual; });
  }

  // The indices of the data values, or of the named elements, that the property may lead to.
  std::vector<std::uint32_t> keyValues(Term property, ElementId element) {
    std::vector<std::uint32_t> result;
    if (terms_.kind(property) == Kind::DataProperty) {
      if (terms_.text(property) == iri::kTopDataProperty) return {0};
      for (const ValueId value : data_.values(property, element)) result.push_back(value.index());
      return result;
    }
    for (const ElementId successor : evaluator_.possibleSuccessors(roles_.role(property), element)) {
      if (isNamed(successor)) result.push_back(successor.index());
    }
    return result;
  }

  ElementId keyViolator(Arguments arguments) {
    const Arguments properties = arguments.subspan(1);
    std::unordered_map<std::uint32_t, std::vector<ElementId>> byFirstValue;
    const auto agree = [&](ElementId a, ElementId b) {
      return std::ranges::all_of(properties, [&](Term property) {
        const auto values = keyValues(property, a);
        return std::ranges::any_of(keyValues(property, b),
                                   [&](std::uint32_t value) { return containsSorted(values, value); });
      });
    };
    for (const ElementId e : candidates(arguments[0])) {
      budget_.check();
      if (!isNamed(e) || evaluator_.confirms({arguments[0], false}, e)) continue;
      for (const std::uint32_t value : properties.empty() ? std::vector{0U} : keyValues(properties[0], e)) {
        budget_.check();
        if (std::ranges::any_of(byFirstValue[value], [&](ElementId other) { return agree(e, other); }))
          return e;
        byFirstValue[value].push_back(e);
      }
    }
    return {};
  }

  // P(a, b) is P⁻(b, a). Where a path ends in a link to the core, the frame shows it from its start only.
  bool reachesBackwards(Term property, Term from, Term to) {
    return evaluator_.confirmsAtLeast(1, inverse(roles_.role(property)), {from}, true,
                                      evaluator_.elementOf(to));
  }

  // The same for a class assertion that says no more than some P(a, b).
  bool confirmsBackwards(Term expression, Term individual) {
    const Arguments parts = terms_.arguments(expression);
    if (terms_.kind(expression) == Kind::ObjectHasValue)
      return reachesBackwards(parts[0], individual, parts[1]);
    return terms_.kind(expression) == Kind::ObjectSomeValuesFrom &&
           terms_.kind(parts[1]) == Kind::ObjectOneOf &&
           std::ranges::any_of(terms_.arguments(parts[1]),
                               [&](Term goal) { return reachesBackwards(parts[0], individual, goal); });
  }

  ElementId assertionViolator(Kind kind, Arguments arguments) {
    if (kind == Kind::SameIndividual || kind == Kind::DifferentIndividuals) {
      std::unordered_set<ElementId> elements;
      for (const Term individual : arguments) {
        const ElementId element = evaluator_.elementOf(individual);
        const bool isNew = elements.insert(element).second;
        if (kind == Kind::SameIndividual ? elements.size() > 1 : !isNew) return element;
      }
      return {};
    }
    const ElementId subject = evaluator_.elementOf(arguments[1]);
    const bool positive = kind == Kind::ObjectPropertyAssertion || kind == Kind::DataPropertyAssertion;
    bool holds = false;
    if (kind == Kind::ClassAssertion) {
      holds = evaluator_.confirms({arguments[0]}, subject) || confirmsBackwards(arguments[0], arguments[1]);
    } else if (terms_.kind(arguments[0]) == Kind::DataProperty) {
      holds = positive == data_.hasAtLeast(1, arguments[0], arguments[2], true, subject);
    } else {
      holds = evaluator_.confirmsAtLeast(1, roles_.role(arguments[0]), {arguments[2]}, positive, subject) ||
              (positive && reachesBackwards(arguments[0], arguments[1], arguments[2]));
    }
    return holds ? ElementId() : subject;
  }

  const Ontology& ontology_;
  const Terms& terms_;
  const RoleTable& roles_;
  const Frame& frame_;
  const Budget& budget_;
  Surroundings surroundings_;
  ElementData data_;
  Evaluator evaluator_;
  std::vector<ElementId> everything_;
  IdVector<Term, bool> searched_;
};

}  // namespace

std::optional<Rejection> checkFrame(const Ontology& ontology, const Frame& frame, const Budget& budget) {
  const RoleTable roles(ontology);
  if (!roles.violations().empty()) throw OutsideLogic(ontology, roles.violations());
  if (auto fault = structuralFault(frame)) return Rejection{{}, {}, std::move(*fault)};
  return Checker(ontology, roles, frame, budget).run();
}

std::optional<Rejection> checkCertificate(const Ontology& ontology, const Certificate& certificate,
                                          const Budget& budget) {
  const RoleTable roles(ontology);
  if (!roles.violations().empty()) throw OutsideLogic(ontology, roles.violations());
  if (auto fault = structuralFault(certificate, budget)) return Rejection{{}, {}, std::move(*fault)};
  const StarNeighbours stars(certificate, roles, budget);
  const Frame shadow = shadowOf(certificate, budget);
  return Checker(ontology, roles, shadow, budget, &stars).run();
}

}  // namespace starframe
