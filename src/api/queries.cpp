// The Reasoner's questions whose answers are lists of classes, individuals or properties.
#include <array>

#include "api/typed_input.hpp"
#include "questions/query/matches.hpp"
#include "questions/query/property_order.hpp"
#include "support/errors.hpp"
#include "support/meter.hpp"
#include "syntax/term_tools.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe::api {
namespace {

std::vector<Matches::Group> presentGroups(const Presenter& presenter,
                                          const std::vector<FoundMatches::Group>& found) {
  std::vector<Matches::Group> groups;
  groups.reserve(found.size());
  for (const FoundMatches::Group& group : found) groups.push_back(presenter.entities(group));
  std::ranges::sort(groups, {}, [](const Matches::Group& group) { return std::string_view(group[0].iri); });
  return groups;
}

// It is only a warning, so it gets no more than this effort, and must not take the time of the result.
void warnOfEmptyProperties(PreparedOntology& prepared, const Presenter& presenter, const LoadOptions& options,
                           Ticks effort, const Job& job) {
  const std::optional<double> left = job.budget.secondsLeft();
  const starframe::Budget budget({.seconds = left ? std::optional(*left / 2) : left, .ticks = effort},
                                 &job.budget);
  EmptyProperties empty;
  try {
    empty =
        emptyProperties(prepared, std::array{Kind::ObjectProperty, Kind::DataProperty}, job.under(budget));
  } catch (const starframe::Interrupted& stop) {
    empty.reason = stop.reason();
  }
  if (!empty.reason.empty()) {
    const bool late = empty.reason.cause == StopCause::Timeout;
    options.warn("it is not known whether every property can have an edge: " +
                 (late ? "its share of the time ran out" : empty.reason.text));
  }
  for (const Entity& property : presenter.entities(empty.properties))
    options.warn("the property " + property.name + " can have no edge");
}

}  // namespace

Matches Reasoner::query(std::string_view expression, const QueryOptions& options, const Budget& budget) {
  Implementation& self = *implementation_;
  return self.ask<Matches>(budget, [&](const Job& job) {
    const Presenter& presenter = self.present();
    const Term wanted = TypedInput(self, budget).reader().classExpression(expression);
    const FoundMatches found = findMatches(
        self.prepared, wanted,
        {options.equivalents, options.superclasses, options.subclasses, options.instances, options.direct},
        job);
    Matches matches{{resultOf(found.verdict, Verdict::Consistent, found.reason), {}},
                    resultOf(found.satisfiable, Verdict::Consistent, {}).answer,
                    presenter.entities(found.equivalents),
                    presentGroups(presenter, found.superclasses),
                    presentGroups(presenter, found.subclasses),
                    presenter.entities(found.instances)};
    for (const auto& [subject, candidate] : found.open)
      matches.open.push_back({presenter.entity(subject),
                              candidate.valid() ? std::optional(presenter.entity(candidate)) : std::nullopt});
    return matches;
  });
}

Instances Reasoner::instancesOf(std::string_view className, const Budget& budget) {
  Matches matches =
      query(className, {.equivalents = false, .superclasses = false, .subclasses = false}, budget);
  if (matches.answer != Answer::Yes) matches.instances.clear();
  return {static_cast<const Survey&>(matches), std::move(matches.instances)};
}

Hierarchy Reasoner::classifyProperties(Properties which, const Budget& budget) {
  Implementation& self = *implementation_;
  return self.ask<Hierarchy>(budget, [&](const Job& job) {
    const bool data = which == Properties::Data;
    const PropertyOrder order =
        data ? orderDataProperties(self.prepared, job)
             : orderObjectProperties(self.prepared, which == Properties::ObjectAndInverses, job);
    ClassSet names;
    for (const ConceptName name : order.properties.ids()) names.push_back(name);
    const Kind kind = data ? Kind::DataProperty : Kind::ObjectProperty;
    return self.present().hierarchy(
        order.properties, names, order.found,
        self.terms.leaf(kind, data ? iri::kTopDataProperty : iri::kTopObjectProperty),
        self.terms.leaf(kind, data ? iri::kBottomDataProperty : iri::kBottomObjectProperty));
  });
}

Coherence Reasoner::checkCoherence(const Budget& budget) {
  Implementation& self = *implementation_;
  return self.ask<Coherence>(budget, [&](const Job& job) {
    const Meter meter(job.budget);
    Coherence coherence = self.present().coherence(self.kb(job), satisfiableClasses(self.prepared, job));
    const LoadOptions& loading = Access::of(self.owner).options;
    if (coherence.answer == Answer::Yes && loading.warn)
      warnOfEmptyProperties(self.prepared, self.present(), loading, meter.patience(), job);
    return coherence;
  });
}

}  // namespace starframe::api
