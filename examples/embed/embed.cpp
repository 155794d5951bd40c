// embed FILE: prints whether an ontology is consistent, and exits as `starframe check` does.
#include <iostream>
#include <starframe/starframe.hpp>

int main(int count, char** words) {
  namespace sf = starframe::api;
  if (count != 2) {
    std::cerr << "usage: embed FILE\n";
    return 2;
  }
  try {
    sf::Reasoner reasoner(sf::Ontology::load({words[1]}));
    sf::Limits limits;
    limits.seconds = 60;
    const sf::Consistency result = reasoner.check(sf::Budget(limits));
    if (result.answer == sf::Answer::Unknown) {
      std::cout << "unknown\n";
      std::cerr << result.reason << '\n';
      return 3;
    }
    std::cout << (result.answer == sf::Answer::Yes ? "consistent\n" : "inconsistent\n");
    return result.answer == sf::Answer::Yes ? 0 : 1;
  } catch (const sf::Error& error) {
    std::cerr << error.what() << '\n';
    return 2;
  }
}
