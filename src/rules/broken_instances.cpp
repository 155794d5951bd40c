// A frame may leave an atom neither confirmed nor refuted. Such an atom counts as true in a body and as false
// in a head, so a model passes only if it is one. Adding the instance makes the engine decide the atom.
#include "rules/broken_instances.hpp"

#include "model/evaluator.hpp"
#include "rules/tuning.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe::rules {
namespace {

class ModelSituation : public Situation {
 public:
  ModelSituation(const Frame& model, Workspace& workspace, bool carrying)
      : workspace_(workspace),
        carrying_(carrying),
        terms_(*workspace.ontology.terms),
        constants_(workspace.constants),
        surroundings_(model, workspace.roles),
        data_(workspace.ontology, model, workspace.budget),
        evaluator_(terms_, workspace.roles, surroundings_, data_, workspace.budget),
        names_(model.elements.size()) {
    for (const ElementId element : model.elements.ids()) {
      for (const Term individual : model.elements[element].individuals) {
        if (!constants_.has(individual)) continue;
        if (!names_[element].valid()) subjects_.push_back(element);
        if (!names_[element].valid() || !constants_.isNamed(names_[element]))
          names_[element] = Constants::ofIndividual(individual);
      }
    }
  }

  Inspection run() {
    const std::size_t recursion = chain(SIZE_MAX);
    sortUnique(result_.choices);
    lookingAhead_ = true;
    if (result_.added) chain(recursion + tuning::broken_instances::kRecursionAhead);
    return result_;
  }

  Constant representative(Term individual) const override { return names_[evaluator_.elementOf(individual)]; }
  bool differ(Constant a, Constant b) const override { return a != b; }

  // At first the facts are those of the model, and each instance that it breaks is added. Looking ahead,
  // heads become facts, and only the first instance that derives each is added.
  void fire(const Match& match) override {
    if (match.contradicts) return add(match, nullptr);
    for (const Atom& atom : match.clause.head) {
      const Tuple tuple = match.tupleOf(atom);
      const bool hasValue = constants_.isValue(tuple[1]);
      const bool counts = !lookingAhead_ || chainer_->add(atom.predicate, tuple);
      if (!counts || confirms(workspace_.program.predicates[atom.predicate], tuple)) continue;
      add(match, &atom.source);
      result_.recursive = result_.recursive || (hasValue && chainer_->isRecursive(tuple[1]));
    }
  }

 private:
  using Type = Predicate::Type;

  void add(const Match& match, const Term* conclusion) {
    result_.broken = true;
    result_.doubtful = result_.doubtful || match.doubtful;
    if (match.doubtful) return;
    const std::vector<Term> premises = workspace_.certain.openAtoms(match);
    const Ranges ranges = workspace_.ranges.of(match, premises, conclusion, false);
    const bool isNew = workspace_.writer.add(match, premises, conclusion, ranges);
    result_.added = result_.added || isNew;
    if (!isNew || lookingAhead_) return;

    std::vector<Term> chosen;
    std::ranges::copy_if(premises, std::back_inserter(chosen),
                         [&](Term atom) { return hasChosenValue(match, atom); });
    if (std::ranges::all_of(chosen, [&](Term atom) { return ranges.contains(terms_.argument(atom, 2)); }))
      return;
    for (const Term atom : chosen) result_.choices.push_back(workspace_.writer.assertionOf(match, atom));
    if (carrying_)
      workspace_.writer.add(match, premises, conclusion,
                            workspace_.ranges.of(match, premises, conclusion, true));
  }

  bool hasChosenValue(const Match& match, Term atom) {
    return terms_.kind(atom) == Kind::DataPropertyAtom &&
           terms_.kind(terms_.argument(atom, 2)) == Kind::Variable &&
           !workspace_.ranges.isLandmark(match.valueOf(terms_.argument(atom, 2)));
  }

  std::size_t chain(std::size_t allowance) {
    chainer_.emplace(workspace_.program, constants_, *this, lookingAhead_, workspace_.budget);
    for (const PredicateId id : workspace_.program.predicates.ids()) {
      if (chainer_->isUsed(id)) seed(id, workspace_.program.predicates[id]);
    }
    chainer_->run(allowance);
    return chainer_->recursion();
  }

  void seed(PredicateId id, const Predicate& predicate) {
    if (predicate.type == Type::Prefix || predicate.type == Type::Alike) return;
    const bool isName = predicate.type == Type::Member && predicate.term.valid() &&
                        terms_.kind(predicate.term) == Kind::Class;
    for (const ElementId element : isName ? evaluator_.instances(predicate.term) : subjects_) {
      workspace_.budget.check();
      const Constant subject = names_[element];
      if (!subject.valid()) continue;
      const auto addPair = [&](ElementId other) {
        if (names_[other].valid()) chainer_->add(id, {subject, names_[other]});
      };
      if (predicate.type == Type::Data) {
        for (const ValueId value : data_.values(predicate.term, element))
          chainer_->add(id, {subject, constantOf(value)});
      } else if (predicate.type == Type::Edge) {
        for (const Neighbours& neighbours : surroundings_.fixed(element)) {
          if (surroundings_.carries(neighbours, predicate.role)) addPair(neighbours.element());
        }
      } else if (predicate.type == Type::Path) {
        std::ranges::for_each(evaluator_.possibleSuccessors(predicate.role, element), addPair);
      } else if (!evaluator_.confirms({predicate.term, false}, element)) {
        addPair(element);
      }
    }
  }

  Constant constantOf(ValueId value) { return constants_.ofValue(data_.value(value)); }

  const Relation& valuesOf(Term property) {
    const auto [entry, isNew] = values_.try_emplace(property);
    if (!isNew) return entry->second;
    for (const ElementId element : subjects_) {
      for (const ValueId value : data_.values(property, element))
        entry->second.add({names_[element], constantOf(value)});
    }
    return entry->second;
  }

  bool confirms(const Predicate& predicate, Tuple tuple) {
    const ElementId subject = evaluator_.elementOf(Constants::individual(tuple[0]));
    switch (predicate.type) {
      case Type::Member:
        return evaluator_.confirms({predicate.term}, subject);
      case Type::Edge:
        return evaluator_.confirmsAtLeast(1, predicate.role, {Constants::individual(tuple[1])}, true,
                                          subject);
      case Type::Data:
        return terms_.text(predicate.term) == iri::kTopDataProperty ||
               valuesOf(predicate.term).find(tuple).valid();
      default:
        return (tuple[0] == tuple[1]) == (predicate.type == Type::Same);
    }
  }

  Workspace& workspace_;
  bool carrying_;
  const Terms& terms_;
  Constants& constants_;
  Surroundings surroundings_;
  ElementData data_;
  Evaluator evaluator_;
  IdVector<ElementId, Constant> names_;
  std::vector<ElementId> subjects_;  // the elements that have one
  std::unordered_map<Term, Relation> values_;
  std::optional<Chainer> chainer_;
  bool lookingAhead_ = false;
  Inspection result_;
};

}  // namespace

Workspace::Workspace(const Ontology& source, const Budget& limits)
    : ontology(source),
      budget(limits),
      roles(source),
      program(source, roles, limits),
      constants(source, limits),
      writer(source, constants),
      certain(source, roles, program, constants, writer, limits),
      ranges(source, constants, *writer.ontology().terms, limits) {}

Inspection addBrokenInstances(const Frame& model, Workspace& workspace, bool carrying) {
  return ModelSituation(model, workspace, carrying).run();
}

}  // namespace starframe::rules
