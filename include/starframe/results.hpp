// What the library answers: plain values that outlive the reasoner. Later versions may add fields.
#pragma once

#include <iosfwd>
#include <map>
#include <vector>

#include "starframe/basics.hpp"

namespace starframe::api {

enum class Answer { Yes, No, Unknown };

struct Result {
  Answer answer = Answer::Unknown;
  std::string reason;  // why it is Unknown
};

// A class, a property or an individual.
struct Entity {
  std::string iri;
  std::string name;   // a prefixed name where there is one, else <IRI>
  std::string label;  // its rdfs:label, if it has one
};

// An axiom as the user wrote it.
struct Statement {
  std::string functional;  // with full IRIs
  std::string readable;    // in Manchester style, with labels
  std::string file;
  unsigned line = 0;  // from 1; 0 if not known
};

// One reason why an ontology lies outside the logic.
struct Unsupported {
  std::string cause;
  std::vector<Statement> axioms;
};

struct Summary {
  std::string iri;
  std::map<std::string, std::size_t> entities;  // by functional-syntax keyword, such as "Class"
  std::map<std::string, std::size_t> axioms;    // the logical ones, likewise
  std::vector<Unsupported> unsupported;         // the fields below describe the rest
  std::string expressivity;                     // such as "SHOIQ(+)"
  std::vector<std::string> closures;            // such as ":hasAncestor = :hasParent+"
  bool eventualities = false;
  std::string engine;       // the one that Engine::Auto relies on
  bool guaranteed = false;  // whether a check ends with a verdict, given time and memory
};

// The finite description of a possibly infinite model, in the formats of docs/model-format.md.
class STARFRAME_API Model {
 public:
  void writeJson(std::ostream& out) const;
  void writeGraphviz(std::ostream& out) const;

 private:
  friend Access;
  struct Implementation;
  std::shared_ptr<const Implementation> implementation_;
};

struct Consistency : Result {
  std::string engine;          // the one that answered
  std::optional<Model> model;  // from Reasoner::findModel
};

struct Entailment : Result {
  std::vector<Statement> failed;  // for No: an axiom that does not follow, or some that do not together
};

struct Verification : Result {
  std::string fault;  // for No: the axiom and the element that could not be confirmed
};

// Whether `subject` is a subclass or an instance of `candidate`; without one, of any class at all.
struct OpenQuestion {
  Entity subject;
  std::optional<Entity> candidate;
};

// Yes: the result is whole. No: the ontology is inconsistent. Unknown: it has only `open` and `reason`.
struct Survey : Result {
  std::vector<OpenQuestion> open;
};

struct Hierarchy : Survey {
  // Classes that are equivalent to each other.
  struct Node {
    std::vector<Entity> classes;
    std::vector<std::size_t> parents;  // the direct ones, as positions in `nodes`
    std::vector<std::size_t> children;
  };
  // owl:Thing and owl:Nothing come first in these. The bottom node has no parents and is no one's child.
  static constexpr std::size_t kTop = 0;
  static constexpr std::size_t kBottom = 1;

  std::vector<Node> nodes;  // the others are ordered by IRI
};

struct Realization : Survey {
  struct Entry {
    Entity individual;
    std::vector<Entity> classes;  // the most specific ones
  };
  std::vector<Entry> individuals;
};

struct Instances : Survey {
  std::vector<Entity> individuals;
};

// Yes: consistent, and every class is satisfiable.
struct Coherence : Survey {
  struct Unsatisfiable {
    Entity entity;
    std::vector<Entity> causes;  // unsatisfiable classes that it requires; none for a root cause
  };
  Answer consistent = Answer::Unknown;
  std::vector<Unsatisfiable> unsatisfiable;  // root causes first
};

struct Justification {
  std::vector<Statement> axioms;
  std::string document;                    // the axioms as an ontology in functional syntax
  bool minimal = true;                     // false if a test that might have removed an axiom ended unknown
  std::vector<std::string> eventualities;  // those that cannot be met, or not all together
};

// Yes: the consequence holds, and some justification is minimal. No: it does not hold. Unknown may come with
// axioms that suffice but are not known to be minimal.
struct Explanation : Result {
  std::vector<Justification> justifications;  // with a `reason`, the search for more was cut short
};

// Yes: the audit is whole. No: the ontology is inconsistent as it stands.
struct Audit : Result {
  struct Change {
    enum class Kind { Inconsistent, Unsatisfiable, Subsumption };
    Kind kind = Kind::Inconsistent;
    std::vector<Entity> classes;  // none, the class, or subclass and superclass
    std::optional<Justification> justification;
  };
  // A transitive property read as the closure of one of its subproperties.
  struct Reading {
    Entity property;
    Entity base;
    std::vector<Unsupported> obstacles;  // why it cannot be so read
    std::vector<Change> changes;
    std::string reason;  // if not empty, why there may be more changes
  };
  // Individuals or classes that the asserted edges of a transitive property lead round in a circle.
  struct Loop {
    Entity property;
    std::vector<Entity> members;
    std::vector<Statement> edges;
  };
  std::vector<Reading> readings;
  std::vector<Loop> loops;
};

// A core label with its rays, in description logic notation. docs/star-types.md says which are valid.
struct StarType {
  struct Ray {
    std::size_t count = 1;  // of equal rays
    std::vector<std::string> roles;
    std::vector<std::string> label;
  };
  std::vector<std::string> core;
  std::vector<Ray> rays;
};

struct StarTypeCount : Result {
  std::string count;  // in decimal digits, since it soon outgrows any machine word
};

}  // namespace starframe::api
