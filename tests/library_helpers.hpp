// Ontologies from a few lines of functional syntax, and results as short text.
#pragma once

#include <gtest/gtest.h>

#include <set>

#include "starframe/starframe.hpp"

namespace starframe::api {

inline Ontology ontologyOf(const std::string& axioms) {
  return Ontology::parse("Prefix(:=<urn:t#>) Ontology(" + axioms + ")");
}
inline Reasoner reasonerOf(const std::string& axioms, Options options = {}) {
  return Reasoner(ontologyOf(axioms), std::move(options));
}

inline std::string namesOf(const std::vector<Entity>& entities) {
  std::string text;
  for (const Entity& entity : entities) text += (text.empty() ? "" : " ") + entity.name;
  return text;
}

// The names of the classes above each class, itself and owl:Thing included; only owl:Nothing if it is empty.
inline std::map<std::string, std::set<std::string>> superclassesOf(const Hierarchy& hierarchy) {
  std::map<std::string, std::set<std::string>> found;
  for (std::size_t start = 0; start < hierarchy.nodes.size(); ++start) {
    std::set<std::string> above;
    for (std::vector<std::size_t> pending{start}; !pending.empty();) {
      const Hierarchy::Node& node = hierarchy.nodes[pending.back()];
      pending.pop_back();
      pending.insert(pending.end(), node.parents.begin(), node.parents.end());
      for (const Entity& entity : node.classes) above.insert(entity.name);
    }
    if (start == Hierarchy::kBottom) above = {"owl:Nothing"};
    for (const Entity& entity : hierarchy.nodes[start].classes) found[entity.name] = above;
  }
  return found;
}

template <class Call>
std::string refusalOf(Call call) {
  try {
    call();
  } catch (const InputError& error) {
    return error.what();
  }
  return "not refused";
}

#define EXPECT_CONTAINS(text, part) EXPECT_PRED_FORMAT2(testing::IsSubstring, part, text)

}  // namespace starframe::api
