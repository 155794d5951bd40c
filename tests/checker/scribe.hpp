// Proofs for tests, with their expressions written in place.
#pragma once

#include <map>
#include <sstream>
#include <string>
#include <vector>

#include "axioms.hpp"
#include "checker/check.hpp"

namespace starframe::testing {

// A step to a line, as in "and-elim a:-(and A B) a:A by a (and A B) A". #2 is the second step. Capitals are
// classes, a to c individuals, d a data property, p to t properties, x the variable, and digits integers. A
// text after ^ is an IRI of XML Schema.
class Scribe {
 public:
  std::string write(const std::string& steps) {
    std::istringstream lines(steps);
    for (std::string line; std::getline(lines, line);) {
      rest_ = line;
      std::string words = word();
      while (skipSpaces()) {
        words += ' ' + item();
        if (!rest_.starts_with(':')) continue;
        rest_.remove_prefix(1);
        words += ':' + item();
      }
      steps_.push_back(add(words));
    }
    return text_ + "end\n";
  }

 private:
  bool skipSpaces() {
    while (rest_.starts_with(' ')) rest_.remove_prefix(1);
    return !rest_.empty() && rest_[0] != ')';
  }
  std::string word() {
    skipSpaces();
    const std::size_t end = rest_.starts_with('"') ? rest_.find('"', 1) + 1 : rest_.find_first_of(" :)");
    const std::string found(rest_.substr(0, end));
    rest_.remove_prefix(found.size());
    return found;
  }
  std::string add(const std::string& words) {
    text_ += std::to_string(++lines_) + ' ' + words + '\n';
    return std::to_string(lines_);
  }
  std::string once(const std::string& key, const std::string& words) {
    if (!numbers_.contains(key)) numbers_[key] = add(words);
    return numbers_[key];
  }

  std::string item() {
    if (rest_.starts_with('-')) return rest_.remove_prefix(1), '-' + item();
    if (rest_.starts_with('(')) {
      rest_.remove_prefix(1);
      std::string words = word();
      if (words == "min" || words == "pick") words += ' ' + word();
      std::string key;
      if (words == "define") words = "property \"urn:t#" + (key = word()) + '"';
      while (skipSpaces()) words += ' ' + item();
      rest_.remove_prefix(1);
      return once(key.empty() ? words : key, words);
    }
    std::string name = word();
    const std::string xsd = "\"http://www.w3.org/2001/XMLSchema#";
    if (name == "by" || name[0] == '"') return name;
    if (name[0] == '^') return xsd + name.substr(1) + '"';
    if (name[0] == '#') return steps_.at(std::stoul(name.substr(1)) - 1);
    if (name == "x") return once(name, "variable");
    if (name[0] <= '9') return once(name, "value \"" + name + "\" " + xsd + "integer\" \"\"");
    const char* form = name < "a"    ? "class"
                       : name < "d"  ? "individual"
                       : name == "d" ? "data-property"
                                     : "property";
    return once(name, form + (" \"urn:t#" + name + '"'));
  }

  std::string_view rest_;
  std::string text_ = "starframe-proof 1\n";
  std::size_t lines_ = 0;
  std::map<std::string, std::string> numbers_;
  std::vector<std::string> steps_;
};

inline checker::Finding checkText(const std::string& text, const std::string& axioms) {
  std::istringstream in(text);
  return checker::check(in, ontologyOf(axioms));
}

}  // namespace starframe::testing
