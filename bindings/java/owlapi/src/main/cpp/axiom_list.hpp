// The axioms of an ontology on their way from Java to the library.
#pragma once

#include <cstddef>
#include <deque>
#include <optional>
#include <string>
#include <vector>

namespace starframe::bindings {

class AxiomList {
 public:
  static constexpr char kEndOfAxiom = '\xFF';  // as in Native.java

  // Room for a piece of text that holds whole axioms.
  char* append(std::size_t size) { return pieces_.emplace_back(size, '\0').data(); }
  // The ontology in functional syntax, with the declarations first and the rest sorted. The library numbers
  // entities as it meets them. In this order, as files have it, related classes lie together in memory; in
  // the OWL API's order of hash codes, classifying takes half as long again.
  std::string takeDocument();
  // The position, as they were appended, of the axiom on this line of the document.
  std::optional<std::size_t> axiomOnLine(std::size_t line) const;

 private:
  struct Place {
    std::size_t firstLine;
    std::size_t position;
  };

  std::deque<std::string> pieces_;
  std::vector<Place> places_;
};

}  // namespace starframe::bindings
