// Turtle: a statement for each description, and a line for each triple.

#include "io/markup.hpp"
#include "io/rdf/description.hpp"
#include "syntax/print.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe::io {
namespace {

// [a-zA-Z]+ ('-' [a-zA-Z0-9]+)*
bool isTurtleTag(std::string_view tag) {
  return std::ranges::all_of(tag.substr(0, tag.find('-')), isLetter) &&
         tag.find('_') == std::string_view::npos && tag.find("--") == std::string_view::npos &&
         !tag.ends_with('-');
}

class TurtleWriter {
  using Description = rdf::Description;

 public:
  explicit TurtleWriter(const Outline& outline)
      : outline_(outline), terms_(outline.terms), prefixes_(outline.ontology.prefixes) {}

  std::string write() && {
    std::vector<Prefix> declared = outline_.prefixesByName();
    const bool hasRules = !outline_.ontology.axioms.empty() &&
                          terms_.kind(outline_.ontology.axioms.back().term) == Kind::DLSafeRule;
    if (hasRules && std::ranges::find(declared, "swrl", &Prefix::name) == declared.end()) {
      declared.push_back({"swrl", std::string(rdf::kSwrl)});
      prefixes_.push_back(declared.back());
    }
    for (const Prefix& prefix : declared) {
      out_ += "@prefix " + prefix.name + ": ";
      fullIri(prefix.iri);
      out_ += " .\n";
    }
    rdf::describeOntology(outline_, [&](const Description& node) { statement(node); });
    return std::move(out_);
  }

 private:
  void statement(const Description& node) {
    out_ += '\n';
    if (node.shape == Description::Shape::Iri) {
      name(node.iri);
    } else {
      out_ += node.label.empty() ? "[]" : "_:" + node.label;
    }
    properties(node, 1);
    out_ += " .\n";
  }

  void properties(const Description& node, std::size_t depth) {
    for (const auto& [predicate, value] : node.properties) {
      if (&value != &node.properties.front().object) out_ += " ;";
      newLine(out_, depth);
      if (predicate == Description::iriOf(rdf::Node::Rdf_type)) {
        out_ += 'a';
      } else {
        name(predicate);
      }
      out_ += ' ';
      object(value, depth);
    }
  }

  void object(const Description& node, std::size_t depth) {
    if (node.shape == Description::Shape::Iri) return name(node.iri);
    if (node.shape == Description::Shape::Literal) return literal(node.literal);
    if (!node.label.empty()) {
      (out_ += "_:") += node.label;
      return;
    }
    const bool list = node.shape == Description::Shape::List;
    out_ += list ? '(' : '[';
    properties(node, depth + 1);
    for (const Description& member : node.members) {
      newLine(out_, depth + 1);
      object(member, depth + 1);
    }
    newLine(out_, depth);
    out_ += list ? ')' : ']';
  }

  void name(std::string_view text) {
    const std::string printed = printIri(text, prefixes_);
    if (printed.starts_with('<')) return fullIri(text);
    out_ += printed;
  }

  void fullIri(std::string_view text) {
    out_ += '<';
    for (const char c : text) {
      if (std::string_view("{}|^`\\").find(c) == std::string_view::npos) {
        out_ += c;
      } else {
        appendHex(out_ += "\\u00", static_cast<unsigned char>(c));
      }
    }
    out_ += '>';
  }

  // Line breaks and tabs stand for themselves, since one of the OWL API's parsers reads \n as n.
  void string(std::string_view text) {
    const char* quotes = text.find_first_of("\n\r") == std::string_view::npos ? "\"" : "\"\"\"";
    out_ += quotes;
    for (const char c : text) {
      if (c == '"' || c == '\\') out_ += '\\';
      if (static_cast<unsigned char>(c) >= ' ' || isSpace(c)) {
        out_ += c;
      } else {
        appendHex(out_ += "\\u00", static_cast<unsigned char>(c));
      }
    }
    out_ += quotes;
  }

  void literal(Term term) {
    const std::span<const Term> arguments = terms_.arguments(term);
    const std::string_view tag = arguments.size() == 2 ? terms_.text(arguments[1]) : "";
    if (!tag.empty() && isTurtleTag(tag)) {
      string(terms_.text(term));
      (out_ += '@') += tag;
      return;
    }
    std::string text(terms_.text(term));
    if (!tag.empty()) (text += '@') += tag;
    string(text);
    if (terms_.text(arguments[0]) == iri::kString) return;
    out_ += "^^";
    name(absoluteIri(terms_.text(arguments[0])));
  }

  const Outline& outline_;
  const Terms& terms_;
  std::vector<Prefix> prefixes_;
  std::string out_;
};

}  // namespace

std::string turtleText(const Outline& outline) { return TurtleWriter(outline).write(); }

}  // namespace starframe::io
