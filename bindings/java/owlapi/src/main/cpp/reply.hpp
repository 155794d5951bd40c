// The bytes that carry a result to Java, where Reply.java reads them. One array costs far less than a call
// into the JVM for each entity.
#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "starframe/review.hpp"

namespace starframe::bindings {

// A status and a message, then the fields of the result. Numbers have 32 bits, in the machine's order. Texts
// (in UTF-8) and lists start with their length.
class Reply {
 public:
  enum class Status { Yes, No, Unknown, Refused, Fault };

  Reply(Status status, std::string_view message);
  explicit Reply(const api::Result& result);
  explicit Reply(const api::Entailments& result);
  explicit Reply(const api::Hierarchy& result);
  explicit Reply(const api::Realization& result);
  explicit Reply(const api::Matches& result);
  explicit Reply(const api::Facts& result);
  // The root causes. No means that the ontology is inconsistent.
  explicit Reply(const api::Coherence& result);
  // In these three, an axiom is its line in the document that was loaded.
  explicit Reply(const api::Explanation& result);
  explicit Reply(const api::Loops& result);
  explicit Reply(const std::vector<api::Unsupported>& dropped);

  std::string_view bytes() const { return bytes_; }

 private:
  void put(std::size_t number);
  void put(std::string_view text);
  void put(api::Answer answer);
  void put(const api::Entity& entity);
  void put(const api::Literal& literal);
  void putNames(const std::vector<const api::Entity*>& entities);
  void putLists(std::size_t count, const std::function<const std::vector<std::size_t>*(std::size_t)>& list);
  void put(const api::Realization::Entry& entry);
  void put(const api::Facts::Fact& fact);
  void put(const api::Statement& axiom);
  void put(const api::Justification& justification);
  void put(const api::Loops::Loop& loop);
  void put(const api::Unsupported& unsupported);
  template <class Item>
  void put(const std::vector<Item>& items) {
    put(items.size());
    for (const Item& item : items) put(item);
  }

  std::string bytes_;
};

}  // namespace starframe::bindings
