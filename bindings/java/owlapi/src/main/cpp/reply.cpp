#include "reply.hpp"

#include <algorithm>
#include <cstdint>
#include <iterator>
#include <numeric>

namespace starframe::bindings {
namespace {

Reply::Status statusOf(api::Answer answer) {
  if (answer == api::Answer::Unknown) return Reply::Status::Unknown;
  return answer == api::Answer::Yes ? Reply::Status::Yes : Reply::Status::No;
}

// As Vocabulary.java has it.
std::string nameOf(const api::Entity& entity) { return entity.inverse ? '^' + entity.iri : entity.iri; }

}  // namespace

Reply::Reply(Status status, std::string_view message) {
  put(static_cast<std::size_t>(status));
  put(message);
}

Reply::Reply(const api::Result& result) : Reply(statusOf(result.answer), result.reason) {}

Reply::Reply(const api::Entailments& result) : Reply(statusOf(result.answer), result.reason) {
  put(result.answers);
}

// As NodeTable.java reads it. There, the bottom node lies below every leaf.
Reply::Reply(const api::Hierarchy& result) : Reply(statusOf(result.answer), result.reason) {
  constexpr std::size_t kBottom = api::Hierarchy::kBottom;
  const std::vector<api::Hierarchy::Node>& nodes = result.nodes;
  const auto isLeaf = [&](std::size_t node) { return node != kBottom && nodes[node].children.empty(); };
  const std::vector<std::size_t> bottom{kBottom};
  std::vector<std::size_t> leaves;
  std::vector<const api::Entity*> members;
  std::vector<std::size_t> memberStarts{0};
  for (std::size_t node = 0; node < nodes.size(); ++node) {
    if (isLeaf(node)) leaves.push_back(node);
    for (const api::Entity& member : nodes[node].classes) members.push_back(&member);
    memberStarts.push_back(members.size());
  }
  putNames(members);
  put(memberStarts);
  putLists(nodes.size(), [&](std::size_t node) { return node == kBottom ? &leaves : &nodes[node].parents; });
  putLists(nodes.size(), [&](std::size_t node) { return isLeaf(node) ? &bottom : &nodes[node].children; });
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

Reply::Reply(const api::Coherence& result)
    : Reply(result.reason.empty() ? statusOf(result.consistent) : Status::Unknown, result.reason) {
  std::vector<api::Entity> roots;
  for (const auto& [entity, causes] : result.unsatisfiable) {
    if (causes.empty()) roots.push_back(entity);
  }
  put(roots);
}

// A search that was cut short does not pass for one that found all there is.
Reply::Reply(const api::Explanation& result)
    : Reply(result.reason.empty() ? statusOf(result.answer) : Status::Unknown, result.reason) {
  put(result.justifications);
}

// The loops that an unfinished search has found are a result too.
Reply::Reply(const api::Loops& result)
    : Reply(result.loops.empty() ? statusOf(result.answer) : Status::Yes, result.reason) {
  put(result.answer == api::Answer::Yes ? std::string_view() : std::string_view(result.reason));
  put(result.allowList);
  put(result.loops);
}

Reply::Reply(const std::vector<api::Unsupported>& dropped) : Reply(Status::Yes, {}) { put(dropped); }

void Reply::put(const api::Statement& axiom) { put(std::size_t{axiom.line}); }

void Reply::put(const api::Justification& justification) { put(justification.axioms); }

// An anonymous individual, whose name is no IRI, is no entity of the OWL API.
void Reply::put(const api::Loops::Loop& loop) {
  std::vector<api::Entity> named = loop.members;
  std::erase_if(named, [](const api::Entity& member) { return member.name.starts_with("_:"); });
  put(loop.ofClasses ? api::Answer::Yes : api::Answer::No);
  put(loop.property.name);
  put(named);
  put(loop.axioms);
  put(loop.allowed ? api::Answer::Yes : api::Answer::No);
}

void Reply::put(const api::Unsupported& unsupported) {
  put(unsupported.cause);
  put(unsupported.axioms);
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

void Reply::put(const api::Entity& entity) { put(nameOf(entity)); }

void Reply::put(const api::Literal& literal) {
  put(literal.lexical);
  put(literal.datatype);
  put(literal.language);
}

// Their names in one text, where each starts and the last ends, and their positions in the order of the
// names.
void Reply::putNames(const std::vector<const api::Entity*>& entities) {
  std::string names;
  std::vector<std::size_t> starts{0};
  for (const api::Entity* entity : entities) {
    names += nameOf(*entity);
    starts.push_back(names.size());
  }
  std::vector<std::size_t> order(entities.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](std::size_t i) {
    return std::string_view(names).substr(starts[i], starts[i + 1] - starts[i]);
  });
  put(names);
  put(starts);
  put(order);
}

// Where each list starts and the last ends, and then all their items.
void Reply::putLists(std::size_t count,
                     const std::function<const std::vector<std::size_t>*(std::size_t)>& list) {
  std::vector<std::size_t> starts{0};
  std::vector<std::size_t> items;
  for (std::size_t i = 0; i < count; ++i) {
    std::ranges::copy(*list(i), std::back_inserter(items));
    starts.push_back(items.size());
  }
  put(starts);
  put(items);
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
