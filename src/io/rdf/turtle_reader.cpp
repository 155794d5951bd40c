// Turtle 1.1 and N-Triples, by recursive descent. A triple's place is the line on which its object starts.

#include "io/iri.hpp"
#include "io/rdf/graph.hpp"
#include "io/rdf/turtle_tokens.hpp"
#include "io/readers.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe::io {
namespace {

class TurtleReader {
  using Node = rdf::Node;

 public:
  TurtleReader(Document& document, rdf::Graph& graph)
      : document_(document), graph_(graph), in_(document), base_(document.base) {}

  void read() {
    while (!in_.atEnd()) statement();
    if (graph_.triples().empty())
      document_.fail(in_.offset(), "the file has no triples; it is empty or cut off");
  }

 private:
  void statement() {
    document_.budget.check();
    const bool marked = in_.peek() == '@';
    const std::string_view word = in_.peekName(marked ? 1 : 0);
    if (!marked && (word.empty() || in_.peek(word.size()) == ':')) return triples();
    const std::string keyword = marked ? std::string(word) : lowerCase(word);
    if (keyword != "prefix" && keyword != "base") in_.expected("a subject, '@prefix' or '@base'");
    in_.skip(word.size() + (marked ? 1 : 0));
    if (keyword == "base") {
      base_ = fullIri();
    } else {
      const std::string_view name = in_.peekName();
      if (in_.peek(name.size()) != ':') in_.expected("a prefix name that ends in ':'");
      in_.skip(name.size() + 1);
      document_.addPrefix(name, fullIri());
    }
    if (marked) in_.expect('.', "'.'");
  }

  void triples() {
    const std::size_t before = graph_.triples().size();
    const bool bracket = in_.peek() == '[';
    const Node subject = resource("a subject");
    const bool described = bracket && graph_.triples().size() > before;
    if (!described || in_.peek() != '.') properties(subject, '.');
    in_.expect('.', "',', ';' or '.'");
  }

  // Up to `closer`, which it leaves.
  void properties(Node subject, char closer) {
    bool more = true;
    while (more) {
      const Node predicate = verb();
      do {
        const Location location = line();
        graph_.add(subject, predicate, object(), location);
      } while (in_.take(','));
      more = in_.peek() == ';';
      while (in_.peek() == ';') in_.skip(1);
      more = more && in_.peek() != closer;
    }
  }

  Node verb() {
    if (in_.peek() != 'a' || in_.peekName() != "a" || in_.peek(1) == ':')
      return graph_.iri(iri("a predicate"));
    in_.skip(1);
    return Node::Rdf_type;
  }

  Node object() {
    const char first = in_.peek();
    if (first == '"' || first == '\'') return quotedLiteral();
    if (const auto [lexical, type] = in_.number(); !lexical.empty()) return bareLiteral(lexical, type);
    if (first == 't' || first == 'f') {
      const std::string_view name = in_.peekName();
      const std::string_view word = name.substr(0, name.find('.'));
      // In "true.x:y" a statement may end at the full stop, but the longest token wins.
      if ((word == "true" || word == "false") && in_.peek(name.size()) != ':') {
        in_.skip(word.size());
        return bareLiteral(word, "boolean");
      }
    }
    return resource("an object");
  }

  Node bareLiteral(std::string_view lexical, std::string_view type) {
    resolved_.assign(iri::kXsd).append(type);
    return graph_.literal(document_.literal(lexical, resolved_));
  }

  Node quotedLiteral() {
    const std::string_view lexical = in_.string();
    if (in_.peek() == '@') return graph_.literal(document_.literal(lexical, {}, in_.tag()));
    if (in_.peek() != '^' || in_.peek(1) != '^') return graph_.literal(document_.literal(lexical, {}));
    in_.skip(2);
    return graph_.literal(document_.literal(lexical, iri("a datatype")));
  }

  Node resource(const char* what) {
    const char first = in_.peek();
    if (first == '[' || first == '(') {
      document_.checkDepth(++depth_, in_.offset());
      in_.skip(1);
      const Node node = first == '[' ? blankNode() : collection();
      --depth_;
      return node;
    }
    if (first != '_' || in_.peek(1) != ':') return graph_.iri(iri(what));
    const std::string_view label = in_.peekName(2);
    if (label.empty()) in_.expected("a label right after '_:'");
    in_.skip(label.size() + 2);
    return graph_.blank(label);
  }

  Node blankNode() {
    const Node node = graph_.freshBlank();
    if (in_.peek() != ']') properties(node, ']');
    in_.expect(']', "',', ';' or ']'");
    return node;
  }

  Node collection() {
    if (in_.take(')')) return Node::Rdf_nil;
    const Node head = graph_.freshBlank();
    for (Node cell = head; cell != Node::Rdf_nil;) {
      const Location location = line();
      graph_.add(cell, Node::Rdf_first, object(), location);
      const Node rest = in_.take(')') ? Node::Rdf_nil : graph_.freshBlank();
      graph_.add(cell, Node::Rdf_rest, rest, location);
      cell = rest;
    }
    return head;
  }

  // These are valid until the next call.
  std::string_view iri(const char* what) {
    if (in_.peek() == '<') return fullIri();
    const std::string_view prefix = in_.peekName();
    if (in_.peek(prefix.size()) != ':' || prefix == "_") in_.expected(what);
    return in_.prefixedName(prefix);
  }
  std::string_view fullIri() {
    if (in_.peek() != '<') in_.expected("a full IRI");
    return resolved_ = resolveIri(base_, in_.reference());
  }

  Location line() {
    Location location = document_.locate(in_.offset());
    location.column = 0;
    return location;
  }

  Document& document_;
  rdf::Graph& graph_;
  rdf::TurtleTokens in_;
  std::string base_;
  std::string resolved_;
  std::size_t depth_ = 0;
};

}  // namespace

void readTurtle(Document& document) {
  const auto graph = std::make_shared<rdf::Graph>(document);
  TurtleReader(document, *graph).read();
  mapToOwl(document, graph);
}

}  // namespace starframe::io
