#include "convert.hpp"

#include <array>
#include <initializer_list>
#include <utility>

namespace starframe::bindings {
namespace {

// A dataclass of results.py. Its instances are filled slot by slot, which takes a fifth of the time that the
// constructor of a frozen dataclass does. The references are never given back: they live as long as Python.
class Record {
 public:
  explicit Record(const char* name)
      : type_(nb::object(nb::module_::import_("starframe.results").attr(name)).release()),
        slots_(nb::object(type_.attr("__slots__")).release()) {}

  // In the order of the class's fields.
  nb::object operator()(std::initializer_list<nb::object> values) const {
    if (nb::len(slots_) != values.size()) throw api::InternalError("results.py and convert.cpp disagree");
    nb::object record = nb::steal(PyType_GenericAlloc(reinterpret_cast<PyTypeObject*>(type_.ptr()), 0));
    if (!record.is_valid()) throw nb::python_error();
    Py_ssize_t slot = 0;
    for (const nb::object& value : values) {
      if (PyObject_GenericSetAttr(record.ptr(), PyTuple_GetItem(slots_.ptr(), slot), value.ptr()) != 0)
        throw nb::python_error();
      ++slot;
    }
    return record;
  }

 private:
  nb::handle type_;
  nb::handle slots_;
};

nb::object flag(bool value) { return nb::bool_(value); }

thread_local Conversion* runningConversion = nullptr;

}  // namespace

Conversion::Conversion(std::optional<std::size_t> megabytes)
    : outer_(std::exchange(runningConversion, this)), megabytes_(megabytes) {}
Conversion::~Conversion() { runningConversion = outer_; }

void Conversion::step() {
  constexpr std::size_t kStepsBetweenChecks = 4096;
  if (runningConversion == nullptr) return;
  Conversion& self = *runningConversion;
  ++self.steps_;
  if (self.steps_ % kStepsBetweenChecks != 0) return;
  if (PyErr_CheckSignals() != 0) throw nb::python_error();
  if (!self.budget_) self.budget_.emplace(api::Limits{.megabytes = self.megabytes_});
  if (self.budget_->stopped()) throw api::Interrupted(self.budget_->reason());
}

nb::object toPython(std::string_view text) {
  nb::object decoded =
      nb::steal(PyUnicode_DecodeUTF8(text.data(), static_cast<Py_ssize_t>(text.size()), "replace"));
  if (!decoded.is_valid()) throw nb::python_error();
  return decoded;
}

nb::object toPython(std::size_t number) { return nb::int_(number); }

nb::object toPython(api::Answer answer) {
  return answer == api::Answer::Unknown ? nb::none() : flag(answer == api::Answer::Yes);
}

nb::object toPython(const std::map<std::string, std::size_t>& counts) {
  nb::dict dictionary;
  for (const auto& [name, count] : counts) dictionary[toPython(name)] = count;
  return dictionary;
}

nb::object toPython(const api::Entity& entity) {
  static const Record record("Entity");
  return record({toPython(entity.iri), toPython(entity.name), toPython(entity.label), flag(entity.inverse)});
}

nb::object toPython(const api::Literal& literal) {
  static const Record record("Literal");
  return record({toPython(literal.lexical), toPython(literal.datatype), toPython(literal.language)});
}

nb::object toPython(const api::Statement& statement) {
  static const Record record("Statement");
  return record({toPython(statement.functional), toPython(statement.readable), toPython(statement.file),
                 toPython(statement.line), toPython(statement.depth), toPython(statement.essence),
                 statement.shared ? flag(*statement.shared) : nb::none()});
}

nb::object toPython(const api::Unsupported& unsupported) {
  static const Record record("Unsupported");
  return record({toPython(unsupported.cause), toPython(unsupported.axioms)});
}

nb::object toPython(const api::Summary& summary) {
  static const Record record("Summary");
  return record({toPython(summary.iri), toPython(summary.entities), toPython(summary.axioms),
                 toPython(summary.unsupported), toPython(summary.expressivity), toPython(summary.closures),
                 flag(summary.eventualities), toPython(summary.engine), flag(summary.guaranteed)});
}

nb::object toPython(const api::Model& model) { return nb::cast(model, nb::rv_policy::copy); }

nb::object toPython(const api::OpenQuestion& question) {
  static const Record record("OpenQuestion");
  return record({toPython(question.subject), toPython(question.candidate)});
}

nb::object toPython(const api::Hierarchy::Node& node) {
  static const Record record("Node");
  return record({toPython(node.classes), toPython(node.parents), toPython(node.children)});
}

nb::object toPython(const api::Realization::Entry& entry) {
  return nb::make_tuple(toPython(entry.individual), toPython(entry.classes));
}

nb::object toPython(const api::Matches& matches) {
  static const Record record("Matches");
  return record({toPython(matches.equivalents), toPython(matches.superclasses), toPython(matches.subclasses),
                 toPython(matches.instances)});
}

nb::object toPython(const api::Coherence::Unsatisfiable& unsatisfiable) {
  static const Record record("Unsatisfiable");
  return record({toPython(unsatisfiable.entity), toPython(unsatisfiable.causes)});
}

nb::object toPython(const api::ProofResult& proof) {
  static const Record record("Proof");
  return record({toPython(*proof.text), toPython(proof.steps), toPython(proof.holes)});
}

nb::object toPython(const api::ReasoningStep& step) {
  static const Record record("Step");
  return record({toPython(step.text), toPython(step.earlier), toPython(step.axioms)});
}

nb::object toPython(const api::Justification& justification) {
  static const Record record("Justification");
  return record({toPython(justification.axioms), toPython(justification.document),
                 flag(justification.minimal), toPython(justification.eventualities),
                 toPython(justification.loop), toPython(justification.counts), toPython(justification.steps),
                 toPython(justification.stepsMissing)});
}

nb::object toPython(const api::Repair& repair) {
  static const Record record("Repair");
  return record({toPython(repair.axioms), toPython(repair.lost)});
}

nb::object toPython(const api::Explanation::RootCause& cause) {
  static const Record record("RootCause");
  return record({toPython(cause.entity), toPython(cause.dependants), toPython(cause.justifications),
                 toPython(cause.repairs)});
}

nb::object toPython(const api::Loops::Loop& loop) {
  static const Record record("Loop");
  return record({toPython(loop.property), toPython(loop.members), toPython(loop.axioms), flag(loop.idiom),
                 flag(loop.allowed)});
}

nb::object toPython(const api::Difference::Change& change) {
  static const Record record("Inference");
  constexpr std::array<std::string_view, 4> kKinds{"inconsistent", "unsatisfiable", "subsumption",
                                                   "membership"};
  return record({toPython(kKinds.at(static_cast<std::size_t>(change.kind))), toPython(change.entities),
                 toPython(change.added), toPython(change.removed)});
}

nb::object toPython(const api::Difference::Pair& pair) {
  return nb::make_tuple(toPython(pair.sub), toPython(pair.super));
}

nb::object toPython(const api::Audit::Change& change) {
  static const Record record("Change");
  constexpr std::array<std::string_view, 3> kKinds{"inconsistent", "unsatisfiable", "subsumption"};
  return record({toPython(kKinds.at(static_cast<std::size_t>(change.kind))), toPython(change.classes),
                 toPython(change.justification)});
}

nb::object toPython(const api::Audit::Reading& reading) {
  static const Record record("Reading");
  return record({toPython(reading.property), toPython(reading.base), toPython(reading.closed),
                 toPython(reading.obstacles), toPython(reading.changes), toPython(reading.reason)});
}

nb::object toPython(const api::Audit::Loop& loop) {
  static const Record record("Loop");
  return record(
      {toPython(loop.property), toPython(loop.members), toPython(loop.edges), flag(false), flag(false)});
}

nb::object toPython(const api::Audit& audit) {
  static const Record record("Audit");
  return record({toPython(audit.readings), toPython(audit.loops), toPython(audit.unchecked)});
}

nb::object toPython(const api::StarType::Ray& ray) {
  static const Record record("Ray");
  return record({toPython(ray.count), toPython(ray.roles), toPython(ray.label)});
}

nb::object toPython(const api::StarType& starType) {
  static const Record record("StarType");
  return record({toPython(starType.core), toPython(starType.rays)});
}

nb::object toPython(const api::Facts& facts) {
  static const Record record("Fact");
  const nb::object individuals = toPython(facts.individuals);
  const nb::object properties = toPython(facts.properties);
  const nb::object literals = toPython(facts.literals);
  return tupleOf(facts.facts, [&](const api::Facts::Fact& fact) {
    const nb::object& values = fact.kind == api::Facts::Kind::Data ? literals : individuals;
    return record({individuals[fact.subject], properties[fact.property], values[fact.object]});
  });
}

}  // namespace starframe::bindings
