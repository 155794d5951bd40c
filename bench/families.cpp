#include "families.hpp"

#include <functional>
#include <random>
#include <vector>

namespace starframe::bench {
namespace {

// `pattern` once for each i below `count`, with $0, $1, … replaced by the numbers that `numbers(i)` gives.
// By default these are i and i + 1.
std::string each(std::size_t count, std::string_view pattern,
                 const std::function<std::vector<std::size_t>(std::size_t)>& numbers = {}) {
  std::string text;
  for (std::size_t i = 0; i < count; ++i) {
    const std::vector<std::size_t> values = numbers ? numbers(i) : std::vector{i, i + 1};
    for (std::size_t at = 0; at < pattern.size(); ++at) {
      if (pattern[at] == '$') {
        text += std::to_string(values[static_cast<std::size_t>(pattern[++at] - '0')]);
      } else {
        text += pattern[at];
      }
    }
  }
  return text;
}

// A class, its parent, and a whole that is scattered over the earlier classes.
std::string eachOrgan(std::size_t size, std::string_view pattern) {
  constexpr std::size_t kFirst = 1'000'000;
  return each(size, pattern, [](std::size_t i) {
    return std::vector{kFirst + i + 1, kFirst + i / 4, kFirst + (i * 2'654'435'761 >> 8U) % (i + 1)};
  });
}

std::string document(const std::string& axioms) {
  return "Prefix(:=<http://example.org/>)\nOntology(\n" + axioms + ")\n";
}

}  // namespace

std::string anatomy(std::size_t size) {
  return document(eachOrgan(size, R"(Declaration(Class(<http://example.org/AN_$0>))
AnnotationAssertion(rdfs:label <http://example.org/AN_$0> "anatomical structure $0"@en)
SubClassOf(<http://example.org/AN_$0> <http://example.org/AN_$1>)
SubClassOf(<http://example.org/AN_$0> ObjectSomeValuesFrom(:partOf <http://example.org/AN_$2>))
)"));
}

std::string anatomyRdfXml(std::size_t size) {
  return R"(<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:owl="http://www.w3.org/2002/07/owl#"
     xmlns:rdfs="http://www.w3.org/2000/01/rdf-schema#">
    <owl:ObjectProperty rdf:about="http://example.org/partOf"/>)" +
         eachOrgan(size, R"(
    <owl:Class rdf:about="http://example.org/AN_$0">
        <rdfs:subClassOf rdf:resource="http://example.org/AN_$1"/>
        <rdfs:subClassOf>
            <owl:Restriction>
                <owl:onProperty rdf:resource="http://example.org/partOf"/>
                <owl:someValuesFrom rdf:resource="http://example.org/AN_$2"/>
            </owl:Restriction>
        </rdfs:subClassOf>
        <rdfs:label xml:lang="en">anatomical structure $0</rdfs:label>
    </owl:Class>)") +
         "</rdf:RDF>\n";
}

std::string anatomyOwlXml(std::size_t size) {
  return R"(<Ontology xmlns="http://www.w3.org/2002/07/owl#" xml:base="http://example.org/">)" +
         eachOrgan(size, R"(
    <Declaration>
        <Class IRI="AN_$0"/>
    </Declaration>
    <SubClassOf>
        <Class IRI="AN_$0"/>
        <Class IRI="AN_$1"/>
    </SubClassOf>
    <SubClassOf>
        <Class IRI="AN_$0"/>
        <ObjectSomeValuesFrom>
            <ObjectProperty IRI="partOf"/>
            <Class IRI="AN_$2"/>
        </ObjectSomeValuesFrom>
    </SubClassOf>
    <AnnotationAssertion>
        <AnnotationProperty abbreviatedIRI="rdfs:label"/>
        <IRI>AN_$0</IRI>
        <Literal xml:lang="en">anatomical structure $0</Literal>
    </AnnotationAssertion>)") +
         "</Ontology>\n";
}

std::string anatomyTurtle(std::size_t size) {
  return "@prefix : <http://example.org/> .\n:partOf a owl:ObjectProperty .\n" + eachOrgan(size, R"(
:AN_$0 rdf:type owl:Class ;
       rdfs:subClassOf :AN_$1 ,
                       [ rdf:type owl:Restriction ;
                         owl:onProperty :partOf ;
                         owl:someValuesFrom :AN_$2
                       ] ;
       rdfs:label "anatomical structure $0"@en .
)");
}

std::string anatomyManchester(std::size_t size) {
  return "Prefix: : <http://example.org/>\nObjectProperty: partOf\n" + eachOrgan(size, R"(
Class: AN_$0
    Annotations:
        rdfs:label "anatomical structure $0"@en
    SubClassOf:
        AN_$1,
        partOf some AN_$2
)");
}

std::string anatomyObo(std::size_t size) {
  return "format-version: 1.4\n" + eachOrgan(size, R"(
[Term]
id: AN:$0
name: anatomical structure $0
is_a: AN:$1 ! anatomical structure $1
relationship: part_of AN:$2 ! anatomical structure $2
)");
}

std::string roleTower(std::size_t size) {
  return document(each(size,
                       "SubObjectPropertyOf(ObjectPropertyChain(:r$0 :r$1) :r$1)\n"
                       "SubObjectPropertyOf(ObjectPropertyChain(:r$1 :s$0) :r$1)\n"));
}

std::string binaryTree(std::size_t size) {
  return document(
      "ClassAssertion(:L0 :root)\n" +
      each(size,
           "SubClassOf(:L$0 ObjectSomeValuesFrom(:r ObjectIntersectionOf(:L$1 :B$0)))\n"
           "SubClassOf(:L$0 ObjectSomeValuesFrom(:r ObjectIntersectionOf(:L$1 :C$0)))\n"
           "SubClassOf(:B$0 ObjectAllValuesFrom(:r :B$0))\nSubClassOf(:C$0 ObjectAllValuesFrom(:r :C$0))\n"
           "DisjointClasses(:B$0 :C$0)\n"));
}

std::string hardBranches(std::size_t size) { return hardBranchesOver(size, 170); }

std::string hardBranchesOver(std::size_t size, std::size_t names) {
  std::mt19937_64 dice(size);
  std::string axioms = each(size, "ClassAssertion(ObjectSomeValuesFrom(:r :Branch$0) :a)\n");
  for (std::size_t branch = 0; branch < size; ++branch) {
    for (std::size_t clauses = 0; clauses < 43 * names / 10;) {
      std::string clause;
      // Making the even names true satisfies one or two literals of each clause, so its opposite does too and
      // the signs give neither away.
      std::size_t agreeing = 0;
      for (int literal = 0; literal < 3; ++literal) {
        const std::size_t name = dice() % names;
        const bool positive = dice() % 2 == 0;
        const std::string atom = ":V" + std::to_string(branch) + "_" + std::to_string(name);
        clause += positive ? " " + atom : " ObjectComplementOf(" + atom + ")";
        agreeing += positive == (name % 2 == 0) ? 1U : 0U;
      }
      if (agreeing == 0 || agreeing == 3) continue;
      axioms += "SubClassOf(:Branch" + std::to_string(branch) + " ObjectUnionOf(" + clause + "))\n";
      ++clauses;
    }
  }
  return document(axioms);
}

std::string pigeonholes(std::size_t size) {
  std::string axioms = "ClassAssertion(ObjectSomeValuesFrom(:r :Loft) :a)\n";
  for (std::size_t i = 0; i <= size; ++i) {
    const auto withThis = [i](std::size_t other) { return std::vector{i, other}; };
    axioms += "SubClassOf(:Loft ObjectUnionOf(owl:Nothing" + each(size, " :P$0_$1", withThis) + "))\n";
    if (i < size) axioms += "DisjointClasses(" + each(size + 1, " :P$1_$0", withThis) + ")\n";
  }
  return document(axioms);
}

std::string ring(std::size_t size) {
  return document(
      "FunctionalObjectProperty(:next)\nObjectPropertyDomain(:next ObjectUnionOf(:A :B))\n"
      "SubClassOf(:A ObjectAllValuesFrom(:next :B))\n" +
      each(size, "ObjectPropertyAssertion(:next :a$0 :a$1)\n",
           [size](std::size_t i) { return std::vector{i, (i + 1) % size}; }));
}

// Bit i flips when the carry Ci is set, and the carry out of the last bit is the goal.
std::string counter(std::size_t size) {
  return document(
      "FunctionalObjectProperty(:next)\nSubClassOf(owl:Thing :C0)\n"
      "ClassAssertion(ObjectSomeValuesFrom(ObjectTransitiveClosure(:next) :C" +
      std::to_string(size) + ") :start)\n" +
      each(size,
           "ClassAssertion(ObjectComplementOf(:B$0) :start)\nEquivalentClasses(:C$1 "
           "ObjectIntersectionOf(:C$0 :B$0))\n"
           "EquivalentClasses(:N$0 ObjectIntersectionOf(ObjectUnionOf(:B$0 :C$0) ObjectComplementOf(:C$1)))\n"
           "SubClassOf(:N$0 ObjectAllValuesFrom(:next :B$0))\n"
           "SubClassOf(ObjectComplementOf(:N$0) ObjectAllValuesFrom(:next ObjectComplementOf(:B$0)))\n"));
}

std::string rivalGoals(std::size_t size) {
  return document(
      "FunctionalObjectProperty(:next)\nDisjointClasses(" + each(size, " :G$0") + ")\n" +
      each(size, "SubClassOf(owl:Thing ObjectSomeValuesFrom(ObjectTransitiveClosure(:next) :G$0))\n"));
}

std::string looseRestrictions(std::size_t size) {
  return document(each(size,
                       "SubClassOf(:A$0 ObjectSomeValuesFrom(:r :A$1))\n"
                       "SubClassOf(:B$0 ObjectAllValuesFrom(ObjectInverseOf(:r) :A$0))\n"));
}

}  // namespace starframe::bench
