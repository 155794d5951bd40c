// An audit for people: the findings first, and then a line for each of the rest.
#include <algorithm>
#include <ostream>
#include <set>

#include "output.hpp"
#include "report.hpp"

namespace starframe::cli {
namespace {

using Reading = api::Audit::Reading;

// These keep the audit of a large ontology to a few screens. JSON has everything.
constexpr std::size_t kMostChangesListed = 10;
constexpr std::size_t kLinesForAxioms = 100;

std::string titleOf(const Reading& reading) {
  if (reading.closed.empty())
    return describe(reading.property) + " as the closure of " + describe(reading.base);
  if (reading.closed.size() == 1) return describe(reading.property) + " closed";
  return describe(reading.property) + " closed together with " +
         shortList({reading.closed.begin() + 1, reading.closed.end()});
}

std::string sentenceOf(const api::Audit::Change& change) {
  if (change.classes.empty()) return "The ontology becomes inconsistent.";
  return describe(change.classes[0]) + " becomes " +
         (change.classes.size() == 1 ? "unsatisfiable" : "a subclass of " + describe(change.classes[1])) +
         ".";
}

class AuditWriter {
 public:
  explicit AuditWriter(std::ostream& out) : out_(out) {}

  void write(const api::Audit& audit) {
    for (const Reading& reading : audit.readings) {
      if (!reading.changes.empty()) writeChanges(reading);
    }
    for (const api::Audit::Loop& loop : audit.loops) {
      out_ << "Loop of " << describe(loop.property) << " through " << shortList(loop.members) << '\n';
      writeAxioms(listing(loop.edges, "  "));
    }
    for (const api::Entity& property : audit.unchecked)
      out_ << "Unchecked: no reading of " << describe(property) << " is decided\n";
    if (shortened_) out_ << "Some changes and axioms are left out here; --format json has them all.\n";

    for (const Reading& reading : audit.readings) {
      if (reading.changes.empty() && reading.obstacles.empty())
        out_ << titleOf(reading) << ": "
             << (reading.reason.empty() ? "no change" : "unknown (" + printable(reading.reason) + ")")
             << '\n';
    }
    writeRefusals(audit.readings);
    if (audit.answer == api::Answer::Yes && audit.readings.empty())
      out_ << "No transitive property is left to close over anything.\n";
  }

 private:
  void writeAxioms(const std::string& text) {
    const auto lines = static_cast<std::size_t>(std::ranges::count(text, '\n'));
    const bool fits = lines <= linesLeft_;
    shortened_ = shortened_ || !fits;
    if (!fits) return;
    linesLeft_ -= lines;
    out_ << text;
  }

  // A change that an earlier reading has is not told again.
  void writeChanges(const Reading& reading) {
    std::vector<const api::Audit::Change*> fresh;
    for (const api::Audit::Change& change : reading.changes) {
      if (change.classes.empty() || !told_.contains(sentenceOf(change))) fresh.push_back(&change);
      told_.insert(sentenceOf(change));
    }
    out_ << titleOf(reading) << ": " << counted(reading.changes.size(), "change", "changes");
    if (fresh.size() < reading.changes.size())
      out_ << ", " << reading.changes.size() - fresh.size() << " as above";
    out_ << '\n';
    for (std::size_t i = 0; i < fresh.size(); ++i) {
      if (i >= kMostChangesListed && !fresh[i]->justification) {
        shortened_ = true;
        continue;
      }
      out_ << "  " << sentenceOf(*fresh[i]) << '\n';
      if (const auto& justification = fresh[i]->justification) writeAxioms(listing(*justification, "    "));
    }
  }

  // The closures of one property are mostly refused for one cause.
  void writeRefusals(const std::vector<Reading>& readings) {
    const auto causeOf = [](const Reading& reading) {
      return reading.obstacles[0].cause.substr(0, reading.obstacles[0].cause.find(';'));
    };
    for (auto reading = readings.begin(); reading != readings.end();) {
      if (reading->obstacles.empty()) {
        ++reading;
        continue;
      }
      const auto end = std::find_if(reading + 1, readings.end(), [&](const Reading& other) {
        return other.property.iri != reading->property.iri || !other.closed.empty() ||
               other.obstacles.empty() || causeOf(other) != causeOf(*reading);
      });
      const std::string title = end - reading == 1
                                    ? titleOf(*reading)
                                    : describe(reading->property) + " as the closure of one of " +
                                          std::to_string(end - reading) + " subproperties";
      out_ << title << ": cannot be so read, since " << printable(causeOf(*reading)) << '\n';
      reading = end;
    }
  }

  std::ostream& out_;
  std::set<std::string> told_;
  std::size_t linesLeft_ = kLinesForAxioms;
  bool shortened_ = false;
};

}  // namespace

void writeAudit(const api::Audit& audit, std::ostream& out) { AuditWriter(out).write(audit); }

}  // namespace starframe::cli
