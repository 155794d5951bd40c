// Reasoner::reason: the public options in, and the release out.
#include "questions/release/release.hpp"

#include "api/reasoner_state.hpp"
#include "syntax/term_tools.hpp"

namespace starframe::api {
namespace {

// The enumerations have their members in the same order on both sides.
ReleaseOptions releaseOptionsOf(const ReasonOptions& given, const starframe::Ontology& ontology,
                                const Names& names) {
  using Content = ReleaseOptions::Content;
  ReleaseOptions options{
      .includeIndirect = given.includeIndirect,
      .equivalentClassesAllowed = static_cast<ReleaseOptions::Equivalences>(given.equivalentClassesAllowed),
      .excludeTautologies = static_cast<ReleaseOptions::Tautologies>(given.excludeTautologies),
      .excludeOwlThing = given.excludeOwlThing,
      .excludeDuplicateAxioms = given.excludeDuplicateAxioms,
      .excludeExternalEntities = given.excludeExternalEntities,
      .annotateInferredAxioms = given.annotateInferredAxioms,
      .removeRedundantSubclassAxioms = given.removeRedundantSubclassAxioms,
      .content = given.createNewOntologyWithAnnotations ? Content::InferencesAndAnnotations
                 : given.createNewOntology              ? Content::Inferences
                                                        : Content::Everything,
      .relax = given.relax,
      .enforceOboFormat = given.enforceOboFormat,
      .excludeNamedClasses = given.excludeNamedClasses,
      .includeSubclassOf = given.includeSubclassOf,
      .reduce = given.reduce,
      .preserveAnnotatedAxioms = given.preserveAnnotatedAxioms,
      .namedClassesOnly = given.namedClassesOnly,
      .includeSubproperties = given.includeSubproperties};
  for (const Generator generator : given.generators)
    options.generators.push_back(static_cast<starframe::Generator>(generator));
  if (given.materializeAll) options.materialize = signature(ontology, Kind::ObjectProperty);
  for (const std::string& name : given.materialize)
    options.materialize.push_back(names.resolve(Kind::ObjectProperty, name));
  return options;
}

}  // namespace

Release Reasoner::reason(const ReasonOptions& options, const Budget& budget) {
  Implementation& self = *implementation_;
  if (options.createNewOntology && options.createNewOntologyWithAnnotations)
    throw InputError("a new ontology has the annotations or does not: ask for only one of the two");
  return self.ask<Release>(budget, [&](const Job& job) {
    const Presenter& presenter = self.present();
    const ReleaseOptions wanted = releaseOptionsOf(options, self.ontology, presenter.names());
    Coherence coherence = presenter.coherence(self.kb(job), self.classes(job));
    Release release{static_cast<const Survey&>(coherence), coherence.consistent,
                    std::move(coherence.unsatisfiable)};
    if (release.answer != Answer::Yes) return release;

    FoundRelease found = makeRelease(self.prepared, wanted, job);
    release.answer = found.ontology ? Answer::Yes : Answer::No;
    release.emptyProperties = presenter.entities(std::move(found.emptyProperties));
    for (std::vector<Term>& group : found.equivalences)
      release.equivalences.push_back(presenter.entities(std::move(group)));
    release.added = presenter.statements(found.added);
    release.removed = presenter.statements(found.removed);
    release.withheld = presenter.statements(found.withheld);
    if (found.ontology) release.ontology = Access::ontology(std::move(*found.ontology), self.owner);
    return release;
  });
}

}  // namespace starframe::api
