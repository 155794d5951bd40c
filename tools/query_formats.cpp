// The results of query and facts, for people and as lines for other programs.
#include <ostream>

#include "output.hpp"
#include "report.hpp"

namespace starframe::cli {
namespace {

constexpr std::string_view kOwlNamespace = "http://www.w3.org/2002/07/owl#";
constexpr std::string_view kXsdNamespace = "http://www.w3.org/2001/XMLSchema#";

// Every class lies between owl:Thing and owl:Nothing, so they go without saying.
std::vector<api::Matches::Group> withoutBounds(std::vector<api::Matches::Group> groups) {
  for (api::Matches::Group& group : groups) {
    std::erase_if(group, [](const api::Entity& entity) {
      return entity.iri.starts_with(kOwlNamespace) &&
             (entity.iri.ends_with("#Thing") || entity.iri.ends_with("#Nothing"));
    });
  }
  std::erase_if(groups, [](const api::Matches::Group& group) { return group.empty(); });
  return groups;
}

std::vector<api::Matches::Group> singly(const std::vector<api::Entity>& entities) {
  std::vector<api::Matches::Group> groups;
  groups.reserve(entities.size());
  for (const api::Entity& entity : entities) groups.push_back({entity});
  return groups;
}

// As N-Triples has it: control characters, and those in `special`, are escapes.
std::string escapedForTriples(std::string_view text, std::string_view special) {
  constexpr std::string_view kDigits = "0123456789ABCDEF";
  std::string escaped;
  for (const char c : text) {
    const auto byte = static_cast<unsigned char>(c);
    if (byte >= ' ' && byte != 0x7F && special.find(c) == std::string_view::npos) {
      escaped += c;
    } else {
      escaped += std::string("\\u00") + kDigits[byte / 16U] + kDigits[byte % 16U];
    }
  }
  return escaped;
}

std::string bracketed(std::string_view iri) { return '<' + escapedForTriples(iri, " <>\"{}|^`\\") + '>'; }

std::string literalText(const api::Literal& literal, bool triples) {
  std::string text = "\"";
  for (const char c : literal.lexical) {
    text += c == '"'    ? "\\\""
            : c == '\\' ? "\\\\"
            : c == '\n' ? "\\n"
            : c == '\r' ? "\\r"
                        : escapedForTriples({&c, 1}, {});
  }
  text += '"';
  if (!literal.language.empty()) return text + '@' + literal.language;
  const bool standard = literal.datatype.starts_with(kXsdNamespace);
  const std::string local = standard ? literal.datatype.substr(kXsdNamespace.size()) : "";
  if (local == "string") return text;
  return text + "^^" + (standard && !triples ? "xsd:" + local : bracketed(literal.datatype));
}

}  // namespace

void writeMatches(const api::Matches& matches, const Arguments& arguments, std::ostream& out) {
  if (matches.answer == api::Answer::No || matches.satisfiable == api::Answer::Unknown) return;
  const bool list = arguments.format == "list";
  if (matches.satisfiable == api::Answer::No && !list) out << "The expression is unsatisfiable.\n";
  const auto writePart = [&](bool wanted, const char* title, const std::vector<api::Matches::Group>& groups) {
    if (!wanted) return;
    if (!list) out << title << (groups.empty() ? ": none\n" : ":\n");
    for (const api::Matches::Group& group : groups) {
      if (!list) out << "  " << describe(group, " = ") << '\n';
      for (std::size_t i = 0; list && i < group.size(); ++i) out << group[i].iri << '\n';
    }
  };
  writePart(arguments.query.equivalents, "Equivalent classes", singly(matches.equivalents));
  writePart(arguments.query.superclasses, "Superclasses", withoutBounds(matches.superclasses));
  writePart(arguments.query.subclasses, "Subclasses", withoutBounds(matches.subclasses));
  writePart(arguments.query.instances, "Instances", singly(matches.instances));
}

void writeFacts(const api::Facts& facts, const Arguments& arguments, std::ostream& out) {
  const bool triples = arguments.format == "ntriples";
  const auto textsOf = [&](const std::vector<api::Entity>& entities) {
    std::vector<std::string> texts;
    texts.reserve(entities.size());
    for (const api::Entity& entity : entities) {
      if (triples && entity.iri.empty())
        throw api::InputError("the path " + entity.name +
                              " has no IRI, so it cannot be written as N-Triples");
      texts.push_back(triples ? bracketed(entity.iri) : describe(entity));
    }
    return texts;
  };
  const std::vector<std::string> individuals = textsOf(facts.individuals);
  const std::vector<std::string> properties = textsOf(facts.properties);
  std::string line;
  for (const std::vector<api::Facts::Fact>* list : {&facts.facts, &facts.open}) {
    for (const api::Facts::Fact& fact : *list) {
      const bool turned = triples && facts.properties[fact.property].inverse;
      line = list == &facts.open ? "open: " : "";
      (((line += individuals[turned ? fact.object : fact.subject]) += ' ') += properties[fact.property]) +=
          ' ';
      if (fact.kind == api::Facts::Kind::Data) {
        line += literalText(facts.literals[fact.object], triples);
      } else {
        line += individuals[turned ? fact.subject : fact.object];
      }
      out << (line += triples ? " .\n" : "\n");
    }
  }
  if (facts.answer == api::Answer::Unknown && !facts.complete) out << "open: any other fact\n";
}

}  // namespace starframe::cli
