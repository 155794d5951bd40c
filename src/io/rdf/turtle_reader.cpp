// Turtle and N-Triples, from serd. It is fed byte by byte, since that is the only way to learn on which line
// a triple stands.

#include <serd/serd.h>

#include <array>
#include <cstdio>
#include <exception>

#include "io/encoding.hpp"
#include "io/iri.hpp"
#include "io/rdf/graph.hpp"
#include "io/readers.hpp"
#include "support/deep_stack.hpp"

namespace starframe::io {
namespace {

std::string_view viewOf(const SerdNode* node) {
  return node == nullptr || node->buf == nullptr
             ? std::string_view()
             : std::string_view(reinterpret_cast<const char*>(node->buf), node->n_bytes);
}

class TurtleReader {
 public:
  TurtleReader(Document& document, rdf::Graph& graph)
      : document_(document), graph_(graph), base_(document.base) {}

  void read() {
    refuseClashingLabels();
    const std::unique_ptr<SerdReader, decltype(&serd_reader_free)> reader(
        serd_reader_new(SERD_TURTLE, this, nullptr, callback<&TurtleReader::setBase>,
                        callback<&TurtleReader::setPrefix>, callback<&TurtleReader::addTriple>, nullptr),
        serd_reader_free);
    serd_reader_set_strict(reader.get(), true);
    serd_reader_set_error_sink(reader.get(), callback<&TurtleReader::report>, this);
    stackBase_ = static_cast<const char*>(__builtin_frame_address(0));
    const SerdStatus status =
        serd_reader_read_source(reader.get(), feed, [](void*) { return 0; }, this, nullptr, 1);
    if (tooDeep_) document_.checkDepth(SIZE_MAX, document_.locate(offset()));
    if (failure_) std::rethrow_exception(failure_);
    if (status != SERD_SUCCESS || !exhausted_)
      fail("unexpected " + excerpt(std::string_view(document_.text).substr(offset())));
    if (graph_.triples().empty()) document_.fail(offset(), "the file has no triples; it is empty or cut off");
  }

 private:
  // Exceptions must not pass through serd.
  template <auto Method, class... Arguments>
  static SerdStatus callback(void* data, Arguments... arguments) {
    auto& self = *static_cast<TurtleReader*>(data);
    try {
      if (!self.failure_ && !self.tooDeep_) (self.*Method)(arguments...);
    } catch (...) {
      self.failure_ = std::current_exception();
    }
    return self.failure_ || self.tooDeep_ ? SERD_ERR_BAD_SYNTAX : SERD_SUCCESS;
  }

  // A line break follows the text, so that its last token ends like any other.
  static std::size_t feed(void* byte, std::size_t /*size*/, std::size_t /*count*/, void* data) {
    auto& self = *static_cast<TurtleReader*>(data);
    const std::string& text = self.document_.text;
    // serd recurses on nested brackets without a limit.
    self.tooDeep_ |= self.stackBase_ - static_cast<const char*>(__builtin_frame_address(0)) > kMostStackBytes;
    self.exhausted_ = self.at_ > text.size();
    if (self.exhausted_ || self.failure_ || self.tooDeep_) return 0;
    *static_cast<char*>(byte) = self.at_ < text.size() ? text[self.at_] : '\n';
    ++self.at_;
    return 1;
  }

  // serd renames _:b1 to _:B1, to keep it apart from the labels that it makes up.
  void refuseClashingLabels() {
    const std::string_view text = document_.text;
    const std::size_t upper = firstLabel(text, "_:B");
    if (upper != std::string_view::npos && firstLabel(text, "_:b") != std::string_view::npos) {
      document_.fail(upper, "blank node labels such as _:B1 and _:b1 cannot be told apart; rename one kind");
    }
  }
  static std::size_t firstLabel(std::string_view text, std::string_view start) {
    std::size_t at = text.find(start);
    while (at != std::string_view::npos && !isNumber(text.substr(at + start.size(), 1)))
      at = text.find(start, at + 1);
    return at;
  }

  std::size_t offset() const { return std::min(at_ - 1, document_.text.size()); }

  [[noreturn]] void fail(const std::string& message) {
    document_.fail(offset(), at_ > document_.text.size() ? "the file is cut off inside a statement"
                                                         : "malformed Turtle: " + message);
  }

  void report(const SerdError* error) {
    std::array<char, 200> message{};
    std::vsnprintf(message.data(), message.size(), error->fmt, *error->args);
    std::string text(trim(message.data()));
    std::ranges::replace_if(text, [](char c) { return !isAscii(c) || c < ' '; }, '?');
    fail(text);
  }

  void setBase(const SerdNode* base) { base_ = resolveIri(base_, viewOf(base)); }
  void setPrefix(const SerdNode* name, const SerdNode* space) {
    document_.addPrefix(viewOf(name), resolveIri(base_, viewOf(space)));
  }

  // Valid until the next call.
  std::string_view iriOf(const SerdNode* node) {
    if (node->type == SERD_URI) return resolved_ = resolveIri(base_, viewOf(node));
    const std::string_view name = viewOf(node);
    const std::optional<std::string_view> expanded = document_.expand(name);
    if (!expanded) {
      if (name.find(':') == std::string_view::npos) fail("unexpected " + excerpt(name));
      document_.fail(offset(),
                     "the prefix " + excerpt(name.substr(0, name.find(':') + 1)) + " is not declared");
    }
    return *expanded;
  }

  rdf::Node resource(const SerdNode* node) {
    if (node->type == SERD_LITERAL) fail("a literal can only be an object");
    return node->type == SERD_BLANK ? graph_.blank(viewOf(node)) : graph_.iri(iriOf(node));
  }

  void addTriple(SerdStatementFlags /*flags*/, const SerdNode* /*graph*/, const SerdNode* subject,
                 const SerdNode* predicate, const SerdNode* object, const SerdNode* datatype,
                 const SerdNode* language) {
    Location location = document_.locate(offset());
    location.column = 0;
    const rdf::Node from = resource(subject);
    const rdf::Node by = resource(predicate);
    if (object->type != SERD_LITERAL) return graph_.add(from, by, resource(object), location);
    if (!isText(viewOf(object)))
      document_.fail(location, "a literal escapes a zero or a surrogate, which are not characters");
    const std::string_view type = datatype != nullptr && datatype->buf != nullptr ? iriOf(datatype) : "";
    graph_.add(from, by, graph_.literal(document_.literal(viewOf(object), type, viewOf(language), location)),
               location);
  }

  static constexpr std::ptrdiff_t kMostStackBytes = kDeepStackBytes / 2;

  Document& document_;
  rdf::Graph& graph_;
  std::string base_;
  std::string resolved_;
  std::size_t at_ = 0;
  bool exhausted_ = false;
  bool tooDeep_ = false;
  const char* stackBase_ = nullptr;
  std::exception_ptr failure_;
};

}  // namespace

void readTurtle(Document& document) {
  const auto graph = std::make_shared<rdf::Graph>(document);
  TurtleReader(document, *graph).read();
  mapToOwl(document, graph);
}

}  // namespace starframe::io
