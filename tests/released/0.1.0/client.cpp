// A program written against the headers of 0.1.0. It must go on compiling.
#include <iostream>
#include <starframe/starframe.hpp>
namespace sf = starframe::api;

int main() {
  sf::LoadOptions load;
  load.ignoreImports = true;
  sf::Ontology ontology = sf::Ontology::load({"eva.ofn"}, load);
  ontology.add(sf::Document::axioms("SubClassOf(:Human :Mortal)"));
  ontology.addClosure("hasAncestor", "hasParent");
  ontology.dropUnsupported();
  ontology.write(std::cout);
  sf::Reasoner reasoner(ontology, sf::Options{sf::Engine::Auto, sf::Blocking::Full, 1, false, {}});
  const sf::Budget budget(sf::Limits{10.0, std::nullopt});
  for (const sf::Justification& why : reasoner.explainInconsistency(1, budget).justifications) {
    for (const sf::Statement& axiom : why.axioms) std::cout << axiom.readable << '\n';
  }
  reasoner.findModel(budget), reasoner.classify(), reasoner.checkCoherence(), reasoner.realize(),
      reasoner.audit(3);
  reasoner.satisfiable("Human"), reasoner.instancesOf("Human"), reasoner.countStarTypes(1),
      reasoner.statistics();
  reasoner.entails(sf::Document::text("Ontology()")), reasoner.verify(sf::Document::file("eva.model.json"));
  return reasoner.check(budget).answer == sf::Answer::No ? 0 : 1;
}
