#include "reply.hpp"

#include <cstdint>

namespace starframe::bindings {
namespace {

Reply::Status statusOf(api::Answer answer) {
  if (answer == api::Answer::Unknown) return Reply::Status::Unknown;
  return answer == api::Answer::Yes ? Reply::Status::Yes : Reply::Status::No;
}

}  // namespace

Reply::Reply(Status status, std::string_view message) {
  put(static_cast<std::size_t>(status));
  put(message);
}

Reply::Reply(const api::Result& result) : Reply(statusOf(result.answer), result.reason) {}

Reply::Reply(const api::Entailments& result) : Reply(statusOf(result.answer), result.reason) {
  put(result.answers);
}

Reply::Reply(const api::Hierarchy& result) : Reply(statusOf(result.answer), result.reason) {
  put(result.nodes);
}

Reply::Reply(const api::Realization& result) : Reply(statusOf(result.answer), result.reason) {
  put(result.individuals);
}

Reply::Reply(const api::Matches& result) : Reply(statusOf(result.answer), result.reason) {
  put(result.equivalents);
  put(result.superclasses);
  put(result.subclasses);
  put(result.instances);
}

Reply::Reply(const api::Facts& result) : Reply(statusOf(result.answer), result.reason) {
  put(result.individuals);
  put(result.properties);
  put(result.literals);
  put(result.facts);
}

void Reply::put(std::size_t number) {
  const auto narrow = static_cast<std::uint32_t>(number);
  bytes_.append(reinterpret_cast<const char*>(&narrow), sizeof narrow);
}

void Reply::put(std::string_view text) {
  put(text.size());
  bytes_ += text;
}

void Reply::put(api::Answer answer) { put(static_cast<std::size_t>(statusOf(answer))); }

void Reply::put(const api::Entity& entity) {
  put(entity.iri);
  put(std::size_t{entity.inverse ? 1U : 0U});
}

void Reply::put(const api::Literal& literal) {
  put(literal.lexical);
  put(literal.datatype);
  put(literal.language);
}

void Reply::put(const api::Hierarchy::Node& node) {
  put(node.classes);
  put(node.parents);
  put(node.children);
}

void Reply::put(const api::Realization::Entry& entry) {
  put(entry.individual);
  put(entry.classes);
}

void Reply::put(const api::Facts::Fact& fact) {
  put(fact.subject);
  put(fact.property);
  put(fact.object);
}

}  // namespace starframe::bindings
