// What a maintainer asks of an ontology: its loops, and what an edit has changed.
#pragma once

#include <optional>
#include <vector>

#include "starframe/results.hpp"

namespace starframe::api {

struct LoopOptions {
  // Properties, or paths such as "partOf | growsFrom". By default, each property that is transitive, closed,
  // acyclic or well-founded, and "part of" and "develops from" of the OBO Relation Ontology.
  std::vector<std::string> properties;
  // Loops that are known and accepted, as Loops::allowList has them.
  std::optional<Document> allowed;
  // False leaves out the loops of classes that follow only by cases, which take a classification to find.
  bool byCases = true;
  // A long search is cut short once a loop is found that is not allowed, unless this is set.
  bool exhaustive = false;
};

// Yes: the search is done. No: the ontology is inconsistent, even if loops are not forbidden. Unknown: there
// may be more loops than these.
struct Loops : Result {
  struct Arrow {
    Entity from;
    std::optional<Entity> property;  // none for a subclass, a member or an equal individual
    Entity to;
  };
  struct Loop {
    Entity property;
    std::vector<Entity> members;    // classes, or individuals
    std::vector<Statement> axioms;  // from which it follows
    std::vector<Arrow> arrows;      // what these say of names, for a picture
    bool idiom = false;             // it is stated of each member, as in "A SubClassOf partOf some A"
    bool allowed = false;
    bool ofClasses = false;
  };

  std::vector<Entity> properties;  // that were checked
  std::vector<Loop> loops;         // likely errors first, then idioms, and then those that are allowed
  std::string allowList;           // a text that allows just these loops
};

// Yes: the lists are whole. No: both versions are inconsistent. With Yes, `reason` tells why some change may
// list more axioms than it needs.
struct Difference : Result {
  struct Change {
    enum class Kind { Inconsistent, Unsatisfiable, Subsumption, Membership };
    Kind kind = Kind::Inconsistent;
    std::vector<Entity> entities;  // none, the class, subclass and superclass, or individual and class
    // A minimal set of the edits that brings it about.
    std::vector<Statement> added;
    std::vector<Statement> removed;
  };
  struct Pair {
    std::string sub;  // IRIs
    std::string super;
  };

  // Unsatisfiable classes first. Of the rest, those from which the others follow.
  std::vector<Change> gained;
  std::vector<Change> lost;
  // All subsumptions, in order. An unsatisfiable class has only that under owl:Nothing, and an inconsistent
  // ontology only that of owl:Thing.
  std::vector<Pair> gainedPairs;
  std::vector<Pair> lostPairs;
};

}  // namespace starframe::api
