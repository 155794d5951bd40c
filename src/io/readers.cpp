// Each syntax is known by how it starts. What starts like none is refused with what it seems to be.

#include "io/readers.hpp"

#include "io/scanner.hpp"
#include "io/xml_document.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe::io {
namespace {

using DocumentReader = void (*)(Document&);

bool isAnyOf(std::string_view word, std::initializer_list<std::string_view> words) {
  return std::ranges::find(words, word) != words.end();
}

[[noreturn]] void refuseHtml(Document& document, std::size_t offset) {
  const std::string head = lowerCase(std::string_view(document.text).substr(0, 1 << 16));
  const std::size_t title = head.find("<title>");
  std::string message = "this is an HTML page, not an ontology";
  if (title != std::string::npos) {
    const std::size_t start = title + std::string_view("<title>").size();
    message += "; its title is " +
               excerpt(trim(std::string_view(document.text).substr(start, head.find('<', start) - start)));
  }
  document.fail(offset, message);
}

class RootElementProbe : public XmlHandler {
 public:
  explicit RootElementProbe(Document& document) : document_(document) {}

  void start(const XmlElement& root) override {
    done = true;
    const bool isNode = root.attribute("about", iri::kRdf) || root.attribute("ID", iri::kRdf);
    // rdf:RDF may be left out around a single node.
    const bool isTypedNode = knowsRdf_ && !root.name.space.empty() && root.name.local != "Ontology";
    if (isTypedNode || root.name.is(iri::kRdf, "RDF") || root.name.is(iri::kRdf, "Description") || isNode) {
      reader = readRdfXml;
    } else if (root.name.local == "Ontology") {
      reader = readOwlXml;
    } else {
      document_.fail(root.offset, "this XML is neither RDF/XML nor OWL/XML: its root element is " +
                                      excerpt(root.name.qualified()));
    }
  }

  void declarePrefix(std::string_view /*prefix*/, std::string_view space) override {
    knowsRdf_ = knowsRdf_ || space == iri::kRdf || space == iri::kRdfs || space == iri::kOwl;
  }

  DocumentReader reader = nullptr;

 private:
  Document& document_;
  bool knowsRdf_ = false;
};

// <a> may be a tag or an IRI, but Turtle does not end in '>', and a root <a:b> would lack its namespace.
bool startsLikeXml(std::string_view text) {
  if (text.starts_with("<?") || text.starts_with("<!")) return true;
  const std::size_t end = text.find_first_of(" \t\r\n>/#");
  if (!text.starts_with('<') || end == std::string_view::npos) return text.starts_with('<');
  return isSpace(text[end]) || text.substr(end).starts_with("/>") ||
         (text[end] == '>' && text.find(':') > end && trim(text).ends_with('>'));
}

bool startsLikeHtml(std::string_view text) {
  std::string head = lowerCase(text.substr(0, 2000));
  // Passes over an XML declaration and comments.
  while (head.starts_with("<?") || head.starts_with("<!--")) {
    const std::size_t close = head.find(head[1] == '?' ? ">" : "-->");
    head = close == std::string::npos
               ? ""
               : std::string(trim(std::string_view(head).substr(head.find('>', close) + 1)));
  }
  return head.starts_with("<!doctype html") || isAnyOf(head.substr(0, head.find_first_of(" \t\r\n>")),
                                                       {"<html", "<head", "<body", "<title", "<h1"});
}

bool startsLikeObo(std::string_view text) {
  return text.starts_with('!') ||
         isAnyOf(text.substr(0, text.find(']')), {"[Term", "[Typedef", "[Instance"}) ||
         isAnyOf(text.substr(0, text.find(':')),
                 {"format-version", "data-version", "ontology", "default-namespace", "date", "saved-by",
                  "auto-generated-by", "idspace", "import", "remark", "subsetdef", "synonymtypedef",
                  "property_value", "owl-axioms", "namespace-id-rule", "logical-definition-view-relation"}) ||
         text.starts_with("treat-xrefs-as-");
}

DocumentReader readerFor(Document& document) {
  Scanner in(document, "");
  if (in.atEnd())
    document.fail(in.offset(),
                  trim(document.text).empty() ? "the file is empty" : "the file holds only comments");
  const std::size_t start = in.offset();
  const std::string_view text = in.rest();
  const std::string_view word = in.peekWord();
  if (startsLikeHtml(text)) refuseHtml(document, start);
  if (startsLikeXml(text)) {
    RootElementProbe probe(document);
    parseXml(document, probe);
    return probe.reader;
  }
  in.skip(word.size());
  if (in.peek() == '(' && (word == "Prefix" || word == "Ontology")) return readFunctional;
  if (in.peek() == '(' && kindOfKeyword(word))
    document.fail(start, "axioms in functional syntax must stand inside Ontology(…)");
  if (word == "Prefix:" || word == "Ontology:" || isManchesterFrame(word)) return readManchester;
  if (startsLikeObo(text)) return readObo;
  if (text.starts_with('{')) return readOboGraphs;
  if ((word == "[" && in.peek() == '{') || word.starts_with("[{"))
    document.fail(start, "this is JSON, but not OBO Graphs; convert JSON-LD to RDF/XML or Turtle");
  if (text.starts_with("version https://git-lfs"))
    document.fail(start, "this is a Git LFS pointer; fetch the file with git lfs pull");
  const bool prefixedName =
      word.find(':') != std::string_view::npos && !isDigit(word[0]) && !word.ends_with(':');
  if (prefixedName || isAnyOf(lowerCase(word), {"prefix", "base"}) ||
      std::string_view("@<[(").find(text[0]) != std::string_view::npos) {
    return readTurtle;
  }
  // An OBO header may start with a tag of its own.
  if (word.ends_with(':') && (text.find("\n[Term]") != std::string_view::npos ||
                              text.find("\nformat-version:") != std::string_view::npos)) {
    return readObo;
  }
  document.fail(start, "not an ontology in a supported syntax; it starts with " + excerpt(text));
}

}  // namespace

void readDocument(Document& document) {
  const DocumentReader read = readerFor(document);
  // These have no end mark, so that a cut inside a name leaves a valid file.
  if ((read == readManchester || read == readObo) && !isSpace(document.text.back())) {
    document.warn(document.locate(document.text.size()),
                  "the last line has no line end, so the file may be cut off");
  }
  document.declaresAll = read == readManchester;
  read(document);
}

}  // namespace starframe::io
