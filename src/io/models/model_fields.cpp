#include "io/models/model_fields.hpp"

namespace starframe {

void writeModelHead(std::uint64_t version, std::ostream& out) {
  out << "{\n\"format\": \"" << kModelFormat << "\",\n\"version\": " << version;
}

void putNames(ModelJson& object, const char* key, const std::vector<Term>& names, const Terms& terms) {
  for (const Term name : names) object[key].push_back(terms.text(name));
}

void putElement(ModelJson& object, const Element& element, const Terms& terms) {
  for (const Term individual : element.individuals)
    putNames(object, terms.kind(individual) == Kind::NamedIndividual ? "individuals" : "anonymousIndividuals",
             {individual}, terms);
  putNames(object, "classes", element.classes, terms);
  for (const DataValue& value : element.data) {
    ModelJson& own = object["data"].emplace_back(
        ModelJson{{"lexical", value.literal.lexical}, {"datatype", value.literal.datatype}});
    if (!value.literal.language.empty()) own["language"] = value.literal.language;
    putNames(own, "properties", value.properties, terms);
  }
}

std::vector<Term> ModelField::names(const char* key, Kind kind, Terms& terms) const {
  return list(key, [&](const ModelField& field) { return terms.leaf(kind, field.text()); });
}

Element ModelField::element(SegmentId segment, Terms& terms) const {
  Element read{segment, names("classes", Kind::Class, terms),
               names("individuals", Kind::NamedIndividual, terms)};
  std::ranges::copy(names("anonymousIndividuals", Kind::AnonymousIndividual, terms),
                    std::back_inserter(read.individuals));
  read.data = list("data", [&](const ModelField& field) {
    field.allowOnly({"properties", "lexical", "datatype", "language"});
    return DataValue{field.names("properties", Kind::DataProperty, terms),
                     {field["lexical"].text(), field["datatype"].text(),
                      field.has("language") ? field["language"].text() : ""}};
  });
  return read;
}

}  // namespace starframe
