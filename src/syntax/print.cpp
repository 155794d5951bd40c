#include "syntax/print.hpp"

#include "support/text.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe {
namespace {

bool isPlainLocalName(std::string_view name) {
  const auto plain = [](char c) { return isLetter(c) || isDigit(c) || c == '_' || c == '-'; };
  // Letters that every syntax allows anywhere in a name.
  const auto plainPoint = [&](char32_t point) {
    if (point < 0x80) return plain(static_cast<char>(point));
    return (point >= 0xC0 && point < 0x300 && point != 0xD7 && point != 0xF7) ||
           (point >= 0x370 && point < 0x2000 && point != 0x37E) || (point > 0x3000 && point < 0xD800) ||
           (point >= 0x10000 && point < 0xF0000);
  };
  if (name.empty() || name.front() == '-') return false;
  if (std::ranges::all_of(name, isAscii)) return std::ranges::all_of(name, plain);
  return std::ranges::all_of(codePoints(name), plainPoint);
}

struct TermPrinter {
  const Terms& terms;
  std::span<const Prefix> prefixes;
  std::size_t limit;  // shared subterms can make the text exponentially long
  std::string out;

  void literal(Term term) {
    out += '"';
    for (const char c : terms.text(term)) {
      if (c == '"' || c == '\\') out += '\\';
      out += c;
    }
    out += '"';
    const auto arguments = terms.arguments(term);
    if (arguments.size() == 2) {
      (out += '@') += terms.text(arguments[1]);
    } else if (terms.text(arguments[0]) != iri::kString) {
      (out += "^^") += printIri(terms.text(arguments[0]), prefixes);
    }
  }

  void list(std::span<const Term> arguments) {
    out += '(';
    for (std::size_t i = 0; i < arguments.size() && out.size() <= limit; ++i) {
      if (i > 0) out += ' ';
      print(arguments[i]);
    }
    out += ')';
  }

  void key(std::span<const Term> arguments) {
    out += '(';
    print(arguments[0]);
    for (const bool data : {false, true}) {
      std::vector<Term> properties;
      for (const Term property : arguments.subspan(1)) {
        if ((terms.kind(property) == Kind::DataProperty) == data) properties.push_back(property);
      }
      out += ' ';
      list(properties);
    }
    out += ')';
  }

  void print(Term term) {
    const Kind kind = terms.kind(term);
    const auto arguments = terms.arguments(term);
    if (isEntity(kind) || kind == Kind::Iri) {
      out += printIri(terms.text(term), prefixes);
    } else if (kind == Kind::AnonymousIndividual) {
      (out += "_:") += terms.text(term);
    } else if (kind == Kind::Literal) {
      literal(term);
    } else if (kind == Kind::Number || kind == Kind::LanguageTag || kind == Kind::Unsupported) {
      out += terms.text(term);
    } else if (kind == Kind::Declaration) {
      (out += "Declaration(") += keyword(terms.kind(arguments[0]));
      list(arguments);
      out += ')';
    } else if (kind == Kind::HasKey) {
      out += keyword(kind);
      key(arguments);
    } else if (kind == Kind::Annotation) {
      std::vector<Term> nestedFirst(arguments.begin(), arguments.end());
      std::rotate(nestedFirst.begin(), nestedFirst.begin() + 2, nestedFirst.end());
      out += keyword(kind);
      list(nestedFirst);
    } else {
      out += keyword(kind);
      list(arguments);
    }
  }
};

}  // namespace

std::string printIri(std::string_view iri, std::span<const Prefix> prefixes) {
  for (const Prefix& prefix : prefixes) {
    if (iri.starts_with(prefix.iri) && isPlainLocalName(iri.substr(prefix.iri.size()))) {
      return prefix.name + ':' + std::string(iri.substr(prefix.iri.size()));
    }
  }
  return '<' + std::string(iri) + '>';
}

std::string printTerm(const Terms& terms, Term term, std::span<const Prefix> prefixes) {
  TermPrinter printer{terms, prefixes, SIZE_MAX, {}};
  printer.print(term);
  return std::move(printer.out);
}

std::string printLocation(const Ontology& ontology, Location location) {
  if (!location.source.valid()) return {};
  std::string text = ontology.sources[location.source];
  if (location.line != 0) text += ':' + std::to_string(location.line);
  if (location.column != 0) text += ':' + std::to_string(location.column);
  return text;
}

std::string quote(const Ontology& ontology, const Axiom& axiom) {
  constexpr std::size_t kLongest = 2000;
  TermPrinter printer{*ontology.terms, ontology.prefixes, kLongest, {}};
  printer.print(axiom.term);
  std::string text = onOneLine(std::move(printer.out));
  if (text.size() > kLongest) {
    std::size_t end = kLongest;
    while (!startsCharacter(text[end])) --end;
    text.replace(end, std::string::npos, " …");
  }
  const std::string place = printLocation(ontology, axiom.location);
  return place.empty() ? text : place + ": " + text;
}

}  // namespace starframe
