#include "io/rdf/graph.hpp"

#include <bit>
#include <numeric>

#include "io/reserved_names.hpp"
#include "io/tuning.hpp"
#include "syntax/print.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe::io::rdf {

std::span<const std::pair<std::string_view, std::string_view>> words() {
  using iri::kOwl, iri::kRdf, iri::kRdfs;
#define STARFRAME_RDF_WORD(space, name) {k##space, #name},
  static constexpr std::pair<std::string_view, std::string_view> kWords[]{
      STARFRAME_RDF_WORDS(STARFRAME_RDF_WORD)};
#undef STARFRAME_RDF_WORD
  return kWords;
}

bool isContainerMembership(std::string_view name) {
  return name.starts_with(iri::kRdf) && name.substr(iri::kRdf.size()).starts_with('_') &&
         isNumber(name.substr(iri::kRdf.size() + 1));
}

Graph::Graph(Document& document) : document_(document) {
  triples_.reserve(document.text.size() / tuning::graph::kShortTripleBytes);
  for (const auto& [space, name] : words()) iri(std::string(space).append(name));
}

Node Graph::addNode(Entry entry) {
  nodes_.push_back(entry);
  return static_cast<Node>(nodes_.size() - 1);
}

Node Graph::intern(Shape shape, std::string_view text) {
  const std::uint64_t hash = TextHash{}(text);
  const Handle known = table_.find(hash, [&](Handle handle) {
    return nodes_[handle.index()].text == text && nodes_[handle.index()].shape == shape;
  });
  if (known.valid()) return static_cast<Node>(known.index());
  table_.insert(hash, Handle(nodes_.size()));
  return addNode({shape, {}, {texts_.store(text).data(), text.size()}});
}

Node Graph::literal(Term term) {
  Handle& handle = literals_.grown(term);
  if (!handle.valid()) handle = Handle(indexOf(addNode({Shape::Literal, term, document_.terms.text(term)})));
  return static_cast<Node>(handle.index());
}

void Graph::add(Node subject, Node predicate, Node object, Location location) {
  document_.budget.check();
  // A first guess, so that a file which turns out to be broken is still known by its IRI.
  if (object == Node::Owl_Ontology && predicate == Node::Rdf_type && document_.iri.empty() && isIri(subject))
    document_.iri = text(subject);
  triples_.push_back({subject, predicate, object, location});
}

void Graph::index() {
  const auto build = [&] {
    starts_.assign(nodes_.size() + 2, 0);
    for (const Triple& triple : triples_) ++starts_[indexOf(triple.subject) + 2];
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    bySubject_.resize(triples_.size());
    for (Triple& triple : triples_) bySubject_[starts_[indexOf(triple.subject) + 1]++] = &triple;
    for (std::size_t node = 0; node < nodes_.size(); ++node) {
      document_.budget.check();
      std::ranges::sort(
          std::span(bySubject_).subspan(starts_[node], starts_[node + 1] - starts_[node]), {},
          [](const Triple* triple) { return std::tuple(triple->predicate, triple->object, triple); });
    }
  };
  build();
  for (std::size_t i = 1; i < bySubject_.size(); ++i) {
    const Triple& before = *bySubject_[i - 1];
    Triple& triple = *bySubject_[i];
    triple.used = triple.subject == before.subject && triple.predicate == before.predicate &&
                  triple.object == before.object;
  }
  const std::size_t repeated = std::erase_if(triples_, [](const Triple& triple) { return triple.used; });
  if (repeated > 0) build();
}

bool Graph::isReserved(Node node) const {
  return isIri(node) && inReservedNamespace(text(node)) &&
         !(text(node).starts_with(iri::kRdf) && text(node).substr(iri::kRdf.size()) == "value");
}

bool Graph::isPlainRdf(Node node) const {
  return (node > Node::Rdf_type && node <= Node::Rdf_Alt) || node == Node::Rdfs_member ||
         (isIri(node) && isContainerMembership(text(node)));
}

// A made-up label starts with a space, as no written one does.
std::string Graph::labelOf(Node blankNode) const {
  return text(blankNode).empty() ? ' ' + std::to_string(indexOf(blankNode)) : std::string(text(blankNode));
}

Term Graph::term(Node node, Kind kind) {
  Entry& entry = nodes_[indexOf(node)];
  if (entry.shape == Shape::Blank && !entry.term.valid()) entry.term = document_.anonymous(labelOf(node));
  if (entry.shape == Shape::Iri && (!entry.term.valid() || document_.terms.kind(entry.term) != kind)) {
    entry.term = document_.terms.leaf(kind, entry.text);
  }
  return entry.term;
}

std::string Graph::print(Node node) const {
  if (isLiteral(node)) return printTerm(document_.terms, nodes_[indexOf(node)].term, document_.prefixes());
  return isIri(node) ? printIri(text(node), document_.prefixes()) : "_:b" + std::to_string(indexOf(node));
}

std::span<Triple* const> Graph::about(Node subject) const {
  return std::span(bySubject_)
      .subspan(starts_[indexOf(subject)], starts_[indexOf(subject) + 1] - starts_[indexOf(subject)]);
}

std::span<Triple* const> Graph::about(Node subject, Node predicate) const {
  const auto range = std::ranges::equal_range(about(subject), predicate, {}, &Triple::predicate);
  return {range.begin(), range.end()};
}

Triple* Graph::find(Node subject, Node predicate, Node object) const {
  const auto range = std::ranges::equal_range(about(subject, predicate), object, {}, &Triple::object);
  return range.empty() ? nullptr : range.front();
}

std::optional<Node> Graph::peek(Node subject, Node predicate) const {
  const auto found = about(subject, predicate);
  return found.empty() ? std::nullopt : std::optional(found.front()->object);
}

std::optional<Node> Graph::take(Node subject, Node predicate) {
  const auto found = about(subject, predicate);
  if (found.empty()) return std::nullopt;
  if (found.size() > 1) throw Unmappable{"a node has more than one " + print(predicate)};
  found.front()->used = true;
  return found.front()->object;
}

Node Graph::need(Node subject, Node predicate) {
  if (const std::optional<Node> object = take(subject, predicate)) return *object;
  throw Unmappable{"a node lacks its " + print(predicate)};
}

void Graph::takeTypes(Node subject, std::initializer_list<Node> types) {
  for (const Node type : types) {
    if (Triple* triple = find(subject, Node::Rdf_type, type)) triple->used = true;
  }
}

// A loop is found as Brent does: by comparing with the cell at the last power of two.
std::vector<Node> Graph::cellsOf(Node head) const {
  std::vector<Node> cells;
  for (std::optional<Node> cell = head; cell && cell != Node::Rdf_nil; cell = peek(*cell, Node::Rdf_rest)) {
    document_.budget.check();
    if (!cells.empty() && cell == cells[std::bit_floor(cells.size()) - 1]) break;
    cells.push_back(*cell);
  }
  return cells;
}

std::vector<Node> Graph::peekList(Node head) const {
  std::vector<Node> members;
  for (const Node cell : cellsOf(head)) {
    if (const std::optional<Node> member = peek(cell, Node::Rdf_first)) members.push_back(*member);
  }
  return members;
}

std::vector<Node> Graph::takeList(Node head) {
  std::vector<Node> members;
  Node rest = Node::Rdf_nil;
  for (const Node cell : cellsOf(head)) {
    // Published files, two of the W3C's tests among them, have left the "nil" off this IRI.
    if (!members.empty() && isIri(cell) && text(cell) == iri::kRdf) {
      document_.warn(about(head).front()->location,
                     "this list ends in the bare RDF namespace, which is read as rdf:nil");
      return members;
    }
    members.push_back(need(cell, Node::Rdf_first));
    rest = need(cell, Node::Rdf_rest);
    takeTypes(cell, {Node::Rdf_List, Node::Swrl_AtomList});
  }
  if (rest != Node::Rdf_nil) throw Unmappable{"a list is cyclic"};
  return members;
}

}  // namespace starframe::io::rdf
