// starframe._native.Reasoner. A question returns its answer, the reason if there is none, its value, and what
// is still open.
#include <nanobind/nanobind.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/vector.h>

#include <concepts>
#include <cstdint>
#include <optional>

#include "call.hpp"

namespace starframe::bindings {
namespace {

struct ReasonerHandle {
  ReasonerHandle(const OntologyHandle& source, const Call& call, api::Options options)
      : warnings(source.warnings), reasoner(call.run([&] {
          options.progress = progress.poster();
          return api::Reasoner(source.ontology, std::move(options));
        })) {}

  ProgressBoard progress;
  std::shared_ptr<Warnings> warnings;
  api::Reasoner reasoner;
};

nb::object valueOf(const api::Result& /*result*/) { return nb::none(); }
nb::object valueOf(const api::Consistency& result) { return toPython(result.model); }
nb::object valueOf(const api::Entailment& result) { return toPython(result.model); }
nb::object valueOf(const api::ProofResult& result) {
  return nb::make_tuple(result.text ? toPython(result) : nb::none(), toPython(result.missing));
}
nb::object valueOf(const api::Verification& result) { return toPython(result.fault); }
nb::object valueOf(const api::Hierarchy& result) { return toPython(result.nodes); }
nb::object valueOf(const api::Realization& result) { return toPython(result.individuals); }
nb::object valueOf(const api::Matches& result) { return toPython(result); }
nb::object valueOf(const api::Facts& result) { return toPython(result); }
nb::object valueOf(const api::Explanation& result) {
  return nb::make_tuple(toPython(result.justifications), toPython(result.repairs), toPython(result.causes));
}
nb::object valueOf(const api::Loops& result) {
  return nb::make_tuple(toPython(result.loops), toPython(result.properties), toPython(result.allowList));
}
nb::object valueOf(const api::Difference& result) {
  return nb::make_tuple(toPython(result.gained), toPython(result.lost), toPython(result.gainedPairs),
                        toPython(result.lostPairs));
}
nb::object valueOf(const api::Audit& result) { return toPython(result); }
nb::object valueOf(const api::StarTypeCount& result) { return toPython(result.count); }
nb::object valueOf(const api::Coherence& result) {
  return nb::make_tuple(toPython(result.consistent), toPython(result.unsatisfiable));
}

template <class Outcome>
nb::object outcomeOf(const Outcome& outcome, const nb::object& value) {
  nb::object open = nb::tuple();
  if constexpr (std::derived_from<Outcome, api::Survey>) open = toPython(outcome.open);
  return nb::make_tuple(toPython(outcome.answer), toPython(outcome.reason), value, open);
}

// Runs question(reasoner, budget).
template <class Question>
auto runOn(ReasonerHandle& self, const Call& call, const Question& question) {
  self.progress.take();
  return call.run([&] { return question(self.reasoner, call.budget); }, &self.progress);
}

template <class Question>
nb::object ask(ReasonerHandle& self, const Call& call, const Question& question) {
  const auto outcome = runOn(self, call, question);
  Conversion conversion(call.megabytes);
  return outcomeOf(outcome, valueOf(outcome));
}

// The Python method for a member of api::Reasoner that takes these arguments before its budget.
template <class... Arguments, class Method>
auto asking(Method method) {
  return [method](ReasonerHandle& self, const Call& call, const Arguments&... arguments) {
    return ask(self, call, [&](api::Reasoner& reasoner, const api::Budget& budget) {
      return (reasoner.*method)(arguments..., budget);
    });
  };
}

nb::object starTypes(ReasonerHandle& self, const Call& call, std::optional<std::uint64_t> rays,
                     const api::StarTypeSelection& selection, std::size_t limit) {
  std::vector<api::StarType> found;
  const auto keep = [&](const api::StarType& starType) {
    found.push_back(starType);
    return found.size() < limit;
  };
  const api::Result result = runOn(self, call, [&](api::Reasoner& reasoner, const auto& budget) {
    return reasoner.listStarTypes(keep, rays, budget, selection);
  });
  Conversion conversion(call.megabytes);
  return outcomeOf(result, toPython(found));
}

nb::object explain(ReasonerHandle& self, const Call& call, const std::optional<std::string>& className,
                   const std::optional<api::Document>& conclusion, std::size_t most, bool repairs,
                   bool steps) {
  return asking<api::ExplainOptions>(&api::Reasoner::explain)(self, call,
                                                              {className, conclusion, most, repairs, steps});
}

nb::object prove(ReasonerHandle& self, const Call& call, const std::optional<std::string>& className,
                 const std::optional<api::Document>& conclusion) {
  return asking<api::ProofOptions>(&api::Reasoner::prove)(self, call, {className, conclusion});
}

nb::object loops(ReasonerHandle& self, const Call& call, const std::vector<std::string>& properties,
                 const std::optional<api::Document>& allowed, bool byCases) {
  return asking<api::LoopOptions>(&api::Reasoner::loops)(self, call, {properties, allowed, byCases, true});
}

nb::object changesSince(ReasonerHandle& self, const Call& call, const OntologyHandle& earlier) {
  return asking<api::Ontology, bool>(&api::Reasoner::changesSince)(self, call, earlier.ontology, true);
}

nb::object release(ReasonerHandle& self, const Call& call, const api::ReasonOptions& options) {
  api::Release result = runOn(self, call, [&](api::Reasoner& reasoner, const auto& budget) {
    return reasoner.reason(options, budget);
  });
  Conversion conversion(call.megabytes);
  nb::object ontology = nb::none();
  if (result.ontology) ontology = nb::cast(OntologyHandle{std::move(*result.ontology), self.warnings});
  return outcomeOf(result, nb::make_tuple(toPython(result.consistent), ontology, toPython(result.added),
                                          toPython(result.removed), toPython(result.withheld),
                                          toPython(result.unsatisfiable), toPython(result.emptyProperties),
                                          toPython(result.equivalences)));
}

void bindOptions(nb::module_& module) {
  nb::enum_<api::Engine>(module, "Engine")
      .value("auto", api::Engine::Auto)
      .value("frame", api::Engine::Frame)
      .value("tableau", api::Engine::Tableau)
      .value("unrestricted", api::Engine::Unrestricted);
  nb::enum_<api::Properties>(module, "Properties")
      .value("object", api::Properties::Object)
      .value("object_and_inverses", api::Properties::ObjectAndInverses)
      .value("data", api::Properties::Data);
  nb::class_<api::QueryOptions>(module, "QueryOptions").def(nb::init<bool, bool, bool, bool, bool>());
  nb::class_<api::FactOptions>(module, "FactOptions")
      .def(nb::init<bool, bool, bool, bool, std::vector<std::string>, std::vector<std::string>>());
  nb::class_<api::StarTypeSelection>(module, "StarTypeSelection")
      .def(nb::init<std::optional<std::string>, bool, bool, std::uint64_t, std::uint64_t>(), nb::arg().none(),
           nb::arg(), nb::arg(), nb::arg(), nb::arg());
}

void bindReasonOptions(nb::module_& module) {
  using api::Generator;
  using Options = api::ReasonOptions;
  nb::enum_<Generator>(module, "Generator")
      .value("SubClass", Generator::SubClass)
      .value("EquivalentClass", Generator::EquivalentClass)
      .value("DisjointClasses", Generator::DisjointClasses)
      .value("DataPropertyCharacteristic", Generator::DataPropertyCharacteristic)
      .value("EquivalentDataProperties", Generator::EquivalentDataProperties)
      .value("SubDataProperty", Generator::SubDataProperty)
      .value("ClassAssertion", Generator::ClassAssertion)
      .value("PropertyAssertion", Generator::PropertyAssertion)
      .value("EquivalentObjectProperty", Generator::EquivalentObjectProperty)
      .value("InverseObjectProperties", Generator::InverseObjectProperties)
      .value("ObjectPropertyCharacteristic", Generator::ObjectPropertyCharacteristic)
      .value("SubObjectProperty", Generator::SubObjectProperty)
      .value("ObjectPropertyRange", Generator::ObjectPropertyRange)
      .value("ObjectPropertyDomain", Generator::ObjectPropertyDomain);
  nb::enum_<Options::Equivalences>(module, "Equivalences")
      .value("all", Options::Equivalences::All)
      .value("none", Options::Equivalences::None)
      .value("asserted_only", Options::Equivalences::AssertedOnly);
  nb::enum_<Options::Tautologies>(module, "Tautologies")
      .value("false", Options::Tautologies::Keep)
      .value("structural", Options::Tautologies::Structural)
      .value("all", Options::Tautologies::All);
  nb::class_<Options>(module, "ReasonOptions")
      .def(nb::init<>())
      .def_rw("generators", &Options::generators)
      .def_rw("include_indirect", &Options::includeIndirect)
      .def_rw("equivalent_classes_allowed", &Options::equivalentClassesAllowed)
      .def_rw("exclude_tautologies", &Options::excludeTautologies)
      .def_rw("exclude_owl_thing", &Options::excludeOwlThing)
      .def_rw("exclude_duplicate_axioms", &Options::excludeDuplicateAxioms)
      .def_rw("exclude_external_entities", &Options::excludeExternalEntities)
      .def_rw("annotate_inferred_axioms", &Options::annotateInferredAxioms)
      .def_rw("remove_redundant_subclass_axioms", &Options::removeRedundantSubclassAxioms)
      .def_rw("create_new_ontology", &Options::createNewOntology)
      .def_rw("materialize", &Options::materialize)
      .def_rw("relax", &Options::relax)
      .def_rw("enforce_obo_format", &Options::enforceOboFormat)
      .def_rw("exclude_named_classes", &Options::excludeNamedClasses)
      .def_rw("include_subclass_of", &Options::includeSubclassOf)
      .def_rw("preserve_annotated_axioms", &Options::preserveAnnotatedAxioms)
      .def_rw("reduce", &Options::reduce);
}

}  // namespace

void bindReasoner(nb::module_& module) {
  using api::Document;
  using api::Reasoner;
  using Self = ReasonerHandle;
  using Rays = std::optional<std::uint64_t>;
  bindOptions(module);
  bindReasonOptions(module);
  nb::class_<Self>(module, "Reasoner")
      .def("__init__",
           [](Self* self, const OntologyHandle& ontology, const Call& call, api::Engine engine,
              unsigned threads, const std::string& language, bool finite) {
             new (self) Self(ontology, call,
                             {.engine = engine, .threads = threads, .language = language, .finite = finite});
           })
      .def("warnings", [](Self& self) { return toPython(self.warnings->take()); })
      .def("statistics", [](const Self& self) { return toPython(self.reasoner.statistics()); })
      .def("ontology",
           [](const Self& self, const Call& call) {
             return OntologyHandle{call.run([&] { return self.reasoner.ontology(); }), self.warnings};
           })
      .def("add", [](Self& self, const Call& call,
                     const Document& axioms) { call.run([&] { self.reasoner.add(axioms, call.budget); }); })
      .def("remove",
           [](Self& self, const Call& call, const Document& axioms) {
             return call.run([&] { return self.reasoner.remove(axioms, call.budget); });
           })
      .def("check", asking(&Reasoner::check))
      .def("find_model", asking(&Reasoner::findModel))
      .def("verify", asking<Document>(&Reasoner::verify))
      .def("satisfiable", asking<std::string>(&Reasoner::satisfiable))
      .def("find_member", asking<std::string>(&Reasoner::findMember))
      .def("entails", asking<Document>(&Reasoner::entails))
      .def("find_counterexample", asking<Document>(&Reasoner::findCounterexample))
      .def("classify", asking(&Reasoner::classify))
      .def("classify_properties", asking<api::Properties>(&Reasoner::classifyProperties))
      .def("check_coherence", asking(&Reasoner::checkCoherence))
      .def("realize", asking(&Reasoner::realize))
      .def("all_types", asking(&Reasoner::allTypes))
      .def("query", asking<std::string, api::QueryOptions>(&Reasoner::query))
      .def("facts", asking<api::FactOptions>(&Reasoner::facts))
      .def("explain", explain, nb::arg(), nb::arg().none(), nb::arg().none(), nb::arg(), nb::arg(), nb::arg())
      .def("prove", prove, nb::arg(), nb::arg().none(), nb::arg().none())
      .def("loops", loops, nb::arg(), nb::arg(), nb::arg().none(), nb::arg())
      .def("changes_since", changesSince)
      .def("audit_all_readings", asking<std::size_t>(&Reasoner::auditAllReadings))
      .def("audit", asking<std::size_t>(&Reasoner::audit))
      .def(
          "count_star_types",
          [](Self& self, const Call& call, Rays rays, const api::StarTypeSelection& selection) {
            return ask(self, call, [&](Reasoner& reasoner, const auto& budget) {
              return reasoner.countStarTypes(rays, budget, selection);
            });
          },
          nb::arg(), nb::arg().none(), nb::arg())
      .def("star_types", starTypes, nb::arg(), nb::arg().none(), nb::arg(), nb::arg())
      .def("reason", release);
}

}  // namespace starframe::bindings
