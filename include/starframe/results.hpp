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
  std::string reason;      // why it is Unknown
  Stop stop = Stop::None;  // the same for programs
  // Of a check, satisfiability or entailment: the methods that answered, with commas between them, and
  // whether the answer rests on a model that the checker has accepted.
  std::string method;
  bool checked = false;
};

// A class, a property or an individual.
struct Entity {
  std::string iri;
  std::string name;      // a prefixed name where there is one, else <IRI>
  std::string label;     // its rdfs:label, if it has one
  bool inverse = false;  // it stands for the inverse of this object property
};

// An axiom as the user wrote it.
struct Statement {
  std::string functional;  // with full IRIs
  std::string readable;    // in Manchester style, with labels
  std::string file;
  unsigned line = 0;   // from 1; 0 if not known
  unsigned depth = 0;  // in a justification: how many steps it lies from the conclusion
  // From Reasoner::explain: the part of a long axiom that matters, in Manchester style, and whether every
  // justification has the axiom, if that was soon decided.
  std::string essence;
  std::optional<bool> shared;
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
  std::string caveat;       // why not
};

// The finite description of a possibly infinite model, in the formats of docs/model-format.md.
class STARFRAME_API Model {
 public:
  void writeJson(std::ostream& out) const;
  void writeGraphviz(std::ostream& out) const;
  // In plain words, a line for each element. Of a large model, the part around what was asked.
  void writeText(std::ostream& out) const;

 private:
  friend Access;
  struct Implementation;
  std::shared_ptr<const Implementation> implementation_;
};

struct Consistency : Result {
  std::string engine;          // the one that answered
  std::optional<Model> model;  // from Reasoner::findModel and findMember
};

// A check by the frame engine, with its story. docs/trace.md explains the lines, whose wording may change.
struct TracedCheck : Consistency {
  std::vector<std::string> trace;  // for Unknown, as far as the forests got
};

struct Entailment : Result {
  std::vector<Statement> failed;  // for No: an axiom that does not follow, or some that do not together
  std::optional<Model> model;     // from Reasoner::findCounterexample: `failed` is false in it
};

// Yes: every axiom is decided. Unknown: some are not.
struct Entailments : Result {
  std::vector<Answer> answers;  // for each logical axiom of the document, in order
};

struct Verification : Result {
  std::string fault;  // for No: the axiom and the element that could not be confirmed
};

// Whether `subject` is a subclass, a subproperty or an instance of `candidate`; without one, of any at all.
struct OpenQuestion {
  Entity subject;
  std::optional<Entity> candidate;
};

// Yes: the result is whole. No: the ontology is inconsistent. Unknown: it has only `open` and `reason`.
struct Survey : Result {
  std::vector<OpenQuestion> open;
};

struct Hierarchy : Survey {
  // Classes that are equivalent to each other; in a hierarchy of properties, properties.
  struct Node {
    std::vector<Entity> classes;
    std::vector<std::size_t> parents;  // the direct ones, as positions in `nodes`
    std::vector<std::size_t> children;
  };
  // owl:Thing and owl:Nothing, or the top and bottom property, come first in these. The bottom node has no
  // parents and is no one's child.
  static constexpr std::size_t kTop = 0;
  static constexpr std::size_t kBottom = 1;

  std::vector<Node> nodes;  // the others are ordered by IRI
};

struct Realization : Survey {
  struct Entry {
    Entity individual;
    std::vector<Entity> classes;  // the most specific ones, or from Reasoner::allTypes all but owl:Thing
  };
  std::vector<Entry> individuals;
};

struct Instances : Survey {
  std::vector<Entity> individuals;
};

// Yes: the parts that were asked for are whole. No: the ontology is inconsistent. Unknown: they hold what is
// known to follow, and `open` has the rest if it is known what that is.
struct Matches : Survey {
  using Group = std::vector<Entity>;  // equivalent classes, ordered by IRI

  Answer satisfiable = Answer::Unknown;
  // These include owl:Thing and owl:Nothing. The classes above and below are strictly so.
  Group equivalents;
  std::vector<Group> superclasses;
  std::vector<Group> subclasses;
  std::vector<Entity> instances;
};

struct Literal {
  std::string lexical;
  std::string datatype;  // an IRI; rdf:PlainLiteral if there is a language
  std::string language;
};

// Yes: the list is whole. No: the ontology is inconsistent. Unknown: `facts` are known to follow, and `open`
// may follow. With `complete` false, the work stopped before it was known what else may.
struct Facts : Result {
  enum class Kind { Object, Data, Same, Different };
  // There may be millions, so they hold positions.
  struct Fact {
    Kind kind = Kind::Object;
    std::size_t subject = 0;   // in `individuals`
    std::size_t property = 0;  // in `properties`, where owl:sameAs and owl:differentFrom are too
    std::size_t object = 0;    // in `literals` for Data, else in `individuals`
  };

  std::vector<Entity> individuals;
  std::vector<Entity> properties;
  std::vector<Literal> literals;
  std::vector<Fact> facts;  // ordered by subject, property and object; Same and Different in both directions
  std::vector<Fact> open;
  bool complete = false;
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

// One sentence of the reasoning from a justification. Its wording may change.
struct ReasoningStep {
  std::string text;
  std::vector<std::size_t> earlier;  // the steps that it uses, as positions
  std::vector<std::size_t> axioms;   // likewise, among those of the justification
};

struct Justification {
  std::vector<Statement> axioms;           // ordered from the conclusion
  std::string document;                    // the axioms as an ontology in functional syntax
  bool minimal = true;                     // false if a test that might have removed an axiom ended unknown
  std::vector<std::string> eventualities;  // those that cannot be met, or not all together
  std::vector<std::string> loop;  // the steps of a loop that an irreflexive or asymmetric property forbids
  // If the consequence holds over finite models only: equations on numbers of elements that have no solution.
  std::vector<std::string> counts;
  std::vector<ReasoningStep> steps;  // on request
  std::string stepsMissing;          // why there are none, though they were asked for
};

// A minimal set of axioms without which a consequence no longer holds.
struct Repair {
  std::vector<Statement> axioms;
  // The subsumptions and memberships that it gives up, of those that the ontology or another repair has.
  std::size_t lost = 0;
};

// Yes: the consequence holds, and some justification is minimal. No: it does not hold. Unknown may come with
// axioms that suffice but are not known to be minimal.
struct Explanation : Result {
  std::vector<Justification> justifications;  // with a `reason`, the search for more was cut short
  std::vector<Repair> repairs;                // on request; those that lose least come first

  struct RootCause {
    Entity entity;
    std::vector<Entity> dependants;  // the unsatisfiable classes that require it
    std::vector<Justification> justifications;
    std::vector<Repair> repairs;
  };
  std::vector<RootCause>
      causes;  // in place of the above, for a consistent ontology with unsatisfiable classes
};

// Yes: every reading has had its turn, though some may have a `reason`. No: the ontology is inconsistent as
// it stands.
struct Audit : Result {
  struct Change {
    enum class Kind { Inconsistent, Unsatisfiable, Subsumption };
    Kind kind = Kind::Inconsistent;
    std::vector<Entity> classes;  // none, the class, or subclass and superclass
    std::optional<Justification> justification;
  };
  // A transitive property read as the closure of one of its subproperties, or as closed.
  struct Reading {
    Entity property;
    Entity base;                         // the property itself, if it is read as closed
    std::vector<Unsupported> obstacles;  // why it cannot be so read
    std::vector<Change> changes;
    std::string reason;          // if not empty, why there may be more changes
    std::vector<Entity> closed;  // the property and those that are closed with it; none for a closure
  };
  // Individuals or classes that the entailed edges of a transitive property lead round in a circle.
  struct Loop {
    Entity property;
    std::vector<Entity> members;
    std::vector<Statement> edges;
  };
  std::vector<Reading> readings;
  std::vector<Loop> loops;
  std::vector<Entity> unchecked;  // transitive properties with something below them and no decided reading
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
