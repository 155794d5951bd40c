#include "io/obo/obo_values.hpp"

#include <array>

#include "io/obo/obo_annotations.hpp"
#include "syntax/term_notation.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe::io::obo {
namespace {

enum class Shape : std::uint8_t { Text, Truth, Id, Quoted, Synonym, Xref };

struct TagShape {
  std::string_view tag;
  Shape shape;
  bool onlyRelations = false;
};

// clang-format off
constexpr auto kTagShapes = std::to_array<TagShape>({
    {"name", Shape::Text}, {"namespace", Shape::Text}, {"alt_id", Shape::Text}, {"comment", Shape::Text},
    {"created_by", Shape::Text}, {"creation_date", Shape::Text}, {"def", Shape::Quoted}, {"xref", Shape::Xref},
    {"exact_synonym", Shape::Synonym}, {"broad_synonym", Shape::Synonym}, {"narrow_synonym", Shape::Synonym},
    {"related_synonym", Shape::Synonym}, {"subset", Shape::Id}, {"replaced_by", Shape::Id}, {"consider", Shape::Id},
    {"is_obsolete", Shape::Truth}, {"is_anonymous", Shape::Truth}, {"builtin", Shape::Truth},
    {"is_anti_symmetric", Shape::Truth, true}, {"is_cyclic", Shape::Truth, true},
    {"is_metadata_tag", Shape::Truth, true}, {"is_class_level", Shape::Truth, true},
    {"expand_expression_to", Shape::Quoted, true}, {"expand_assertion_to", Shape::Quoted, true}});
constexpr auto kHeaderTags = std::to_array<std::string_view>({
    "remark", "date", "saved-by", "auto-generated-by", "default-namespace", "namespace-id-rule",
    "logical-definition-view-relation", "treat-xrefs-as-equivalent", "treat-xrefs-as-genus-differentia",
    "treat-xrefs-as-reverse-genus-differentia", "treat-xrefs-as-relationship", "treat-xrefs-as-is_a",
    "treat-xrefs-as-has-subclass"});
// clang-format on

const TagShape* shapeOf(std::string_view property) {
  static const TextMap<const TagShape*> shapes = [] {
    TextMap<const TagShape*> table;
    for (const TagShape& each : kTagShapes) table.emplace(propertyOfTag(each.tag), &each);
    return table;
  }();
  const auto found = shapes.find(property);
  return found == shapes.end() ? nullptr : found->second;
}

// dd:MM:yyyy HH:mm
bool isHeaderDate(std::string_view text) {
  return std::ranges::equal(text, std::string_view("00:00:0000 00:00"), {},
                            [](char c) { return isDigit(c) ? '0' : c; });
}

}  // namespace

std::string escaped(std::string_view text, std::string_view special) {
  std::string out;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const char c = text[i];
    if (c == '\n' || c == '\r') {
      if (!text.substr(i).starts_with("\r\n")) out += "\\n";
    } else {
      (out += c == '\\' || special.find(c) != std::string_view::npos ? "\\" : "") += c;
    }
  }
  return out;
}

std::string inQuotes(std::string_view text) { return '"' + escaped(text, "\"") + '"'; }

std::string_view Values::textOf(Term value, Term axiom) {
  if (terms_.kind(value) != Kind::Literal)
    losses_.note("has only text in some places, so the IRI becomes a string", axiom);
  return losses_.textOf(value, axiom);
}

std::string Values::nameOf(Term named, Term axiom) {
  const std::string_view local = ids_.shortened(terms_.text(named));
  if (local.empty()) return ids_.of(terms_.text(named));
  losses_.note("names a subset, a type of synonym or an annotation property without its namespace", axiom);
  return std::string(local);
}

std::string Values::qualifiers(std::span<const Term> annotations, Term axiom, std::string more) {
  for (const Term annotation : annotations) {
    const std::span<const Term> parts = terms_.arguments(annotation);
    const std::string_view property = terms_.text(parts[0]);
    const TagShape* known = shapeOf(property);
    const std::string_view local = property.substr(property.starts_with(kOboInOwl) ? kOboInOwl.size() : 0);
    const std::string name = known != nullptr && known->shape != Shape::Synonym ? std::string(known->tag)
                             : propertyOfTag(local) == property                 ? std::string(local)
                                                                                : ids_.of(property);
    // An identifier without a prefix would be read as a tag.
    const std::string spelled = name == local || known != nullptr || name.find(':') != std::string::npos
                                    ? name
                                    : std::string(property);
    const bool fits =
        !name.empty() && spelled.find_first_of("=, ") == std::string::npos && !shapesAxiom(spelled);
    if (!fits || parts.size() > 2)
      losses_.note("cannot hold some annotations of axioms, so these are left out", axiom);
    if (!fits) continue;
    const std::string_view text = textOf(parts[1], axiom);
    const bool identified =
        terms_.kind(parts[1]) == Kind::Iri && text.starts_with(kObo) && !ids_.of(text).empty();
    ((more += more.empty() ? "" : ", ") += spelled) += '=' + inQuotes(identified ? ids_.of(text) : text);
  }
  return more.empty() ? more : " {" + more + '}';
}

// The values of the first annotations that have this tag, which are removed.
std::vector<Term> Values::take(std::vector<Term>& annotations, std::string_view tag, std::size_t most,
                               Term axiom) {
  const std::string property = propertyOfTag(tag);
  std::vector<Term> values;
  std::erase_if(annotations, [&](Term annotation) {
    const std::span<const Term> parts = terms_.arguments(annotation);
    if (values.size() == most || terms_.text(parts[0]) != property || trim(terms_.text(parts[1])).empty())
      return false;
    if (parts.size() > 2)
      losses_.note("cannot hold some annotations of axioms, so these are left out", axiom);
    values.push_back(parts[1]);
    return true;
  });
  return values;
}

std::string Values::references(std::vector<Term>& annotations, Term axiom) {
  const auto reference = [&](Term value) { return escaped(trim(textOf(value, axiom)), "!{}\",]"); };
  return " [" + joinTexts(take(annotations, "xref", SIZE_MAX, axiom), ", ", reference) + ']';
}

Line Values::clause(const Axiom& assertion, bool ofRelation) {
  const Term axiom = assertion.term;
  const Term property = terms_.argument(axiom, 0);
  const Term value = terms_.argument(axiom, 2);
  const std::string_view text = trim(terms_.text(value));
  if (terms_.kind(value) == Kind::AnonymousIndividual || text.empty()) return {};
  if (text.find('\r') != std::string_view::npos)
    losses_.note("has no carriage return, so it becomes a line feed", axiom);
  const TagShape* known = shapeOf(terms_.text(property));
  if (known == nullptr || (known->onlyRelations && !ofRelation))
    return propertyValue(property, value, assertion.annotations, axiom);
  const bool quoted = known->shape == Shape::Quoted || known->shape == Shape::Synonym;
  if (!quoted && text != terms_.text(value)) losses_.note("keeps no white space around a value", axiom);
  std::vector<Term> rest = assertion.annotations;
  Line line{known->tag, {}};
  switch (known->shape) {
    case Shape::Text:
      line.value = escaped(trim(textOf(value, axiom)));
      break;
    case Shape::Truth:
      if (text != "true" && text != "false") return {};
      line.value = text;
      break;
    case Shape::Id:
      if (terms_.kind(value) == Kind::Literal &&
          text.find_first_of(" \t\r\n!{}\\\"") != std::string_view::npos)
        return {};
      if (terms_.kind(value) == Kind::Literal)
        losses_.note("has an identifier in some places, so the string becomes an IRI", axiom);
      line.value = terms_.kind(value) == Kind::Literal ? std::string(text)
                   : line.tag == "subset"              ? nameOf(value, axiom)
                                                       : ids_.of(text);
      if (line.value.empty()) return {};
      break;
    case Shape::Xref:
      line.value = escaped(trim(textOf(value, axiom)), "!{}\",]");
      for (const Term label : take(rest, "name", 1, axiom))
        line.value += ' ' + inQuotes(textOf(label, axiom));
      break;
    case Shape::Synonym:
      line = {"synonym", inQuotes(textOf(value, axiom)) + ' '};
      for (const char c : known->tag.substr(0, known->tag.find('_')))
        line.value += static_cast<char>(c - 'a' + 'A');
      for (const Term type : take(rest, "hasSynonymType", 1, axiom)) {
        const std::string name = terms_.kind(type) == Kind::Iri ? nameOf(type, axiom) : "";
        if (name.empty())
          losses_.note("cannot hold some annotations of axioms, so these are left out", axiom);
        line.value += name.empty() ? name : ' ' + name;
      }
      line.value += references(rest, axiom);
      break;
    case Shape::Quoted:
      line.value = inQuotes(textOf(value, axiom));
      line.value += references(rest, axiom);
  }
  line.value += qualifiers(rest, axiom);
  return line;
}

Line Values::propertyValue(Term property, Term value, std::span<const Term> annotations, Term axiom) {
  std::string spelled = terms_.kind(value) == Kind::Iri ? ids_.of(terms_.text(value)) : "";
  if (terms_.kind(value) == Kind::Literal) {
    const std::span<const Term> parts = terms_.arguments(value);
    const std::string_view type = parts.size() == 2 ? iri::kString : terms_.text(parts[0]);
    // The OWL API refuses a datatype that OWL 2 lacks.
    constexpr std::string_view kTypes =
        " string boolean integer decimal int long float double dateTime anyURI nonNegativeInteger "
        "positiveInteger ";
    const std::string local(type.substr(type.starts_with(iri::kXsd) ? iri::kXsd.size() : 0));
    if (kTypes.find(' ' + local + ' ') == std::string_view::npos) return {};
    spelled = inQuotes(losses_.textOf(value, axiom, true)) + " xsd:" + local;
  }
  if (spelled.empty() || ids_.of(terms_.text(property)).empty()) return {};
  return {"property_value", nameOf(property, axiom) + ' ' + spelled + qualifiers(annotations, axiom)};
}

Line Values::headerClause(Term annotation) {
  const std::span<const Term> parts = terms_.arguments(annotation);
  const std::string_view text = trim(terms_.text(parts[1]));
  const auto* tag = std::ranges::find(kHeaderTags, terms_.text(parts[0]), propertyOfTag);
  if (tag == kHeaderTags.end() || text.empty() || terms_.kind(parts[1]) != Kind::Literal ||
      parts.size() > 2 || (*tag == "date" && !isHeaderDate(text)))
    return propertyValue(parts[0], parts[1], parts.subspan(2), annotation);
  return {*tag, escaped(trim(textOf(parts[1], annotation)))};
}

}  // namespace starframe::io::obo
