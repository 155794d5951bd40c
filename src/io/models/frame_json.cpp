// The writer streams, with one element or link to a line. The reader refuses what it does not know, since a
// misspelt key would otherwise read as an empty list.

#include "io/models/frame_json.hpp"

#include <nlohmann/json.hpp>
#include <ostream>

#include "io/bytes.hpp"
#include "io/encoding.hpp"
#include "model/multiplicity.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"

namespace starframe {
namespace {

using ModelJson = nlohmann::ordered_json;

constexpr const char* kModelFormat = "starframe-model";
// Version 2 adds total links. A model without any is written as version 1.
constexpr std::uint64_t kModelVersion = 2;

class FrameJsonWriter {
 public:
  FrameJsonWriter(const Terms& terms, std::ostream& out) : terms_(terms), out_(out) {}

  void write(const Frame& frame) {
    out_ << "{\n\"format\": \"" << kModelFormat
         << "\",\n\"version\": " << (frame.totalLinks.empty() ? 1 : kModelVersion)
         << ",\n\"segments\": " << frame.segments;
    section("elements", frame.elements);
    section("links", frame.links);
    section("cycles", frame.cycles);
    section("crossLinks", frame.crossLinks);
    if (!frame.totalLinks.empty()) section("totalLinks", frame.totalLinks);
    out_ << "\n}\n";
  }

 private:
  template <class Items>
  void section(const char* key, const Items& items) {
    out_ << ",\n\"" << key << "\": [";
    const char* separator = "\n  ";
    for (const auto& item : items) out_ << std::exchange(separator, ",\n  ") << json(item);
    out_ << (items.empty() ? "]" : "\n]");
  }

  // An empty list is left out.
  template <class Item>
  void put(ModelJson& object, const char* key, const std::vector<Item>& items) const {
    for (const Item& item : items) object[key].push_back(json(item));
  }

  ModelJson json(Term name) const { return terms_.text(name); }

  ModelJson json(const DataValue& value) const {
    ModelJson object{{"lexical", value.literal.lexical}, {"datatype", value.literal.datatype}};
    if (!value.literal.language.empty()) object["language"] = value.literal.language;
    put(object, "properties", value.properties);
    return object;
  }

  ModelJson json(const Element& element) const {
    ModelJson object{{"segment", element.segment.index()}};
    for (const Term individual : element.individuals) {
      object[terms_.kind(individual) == Kind::NamedIndividual ? "individuals" : "anonymousIndividuals"]
          .push_back(json(individual));
    }
    put(object, "classes", element.classes);
    put(object, "data", element.data);
    return object;
  }

  ModelJson json(const Link& link) const {
    ModelJson object{{"from", link.from.index()}, {"to", link.to.index()}};
    put(object, "forward", link.forward);
    put(object, "backward", link.backward);
    if (link.witnessForward) object["witnessForward"] = true;
    if (link.witnessBackward) object["witnessBackward"] = true;
    return object;
  }

  ModelJson json(const Cycle& cycle) const {
    ModelJson object{
        {"parent", cycle.parent.index()}, {"child", cycle.child.index()}, {"copies", cycle.copies}};
    put(object, "links", cycle.links);
    return object;
  }

  static ModelJson json(const CrossLink::End& end) {
    return {{"element", end.element.index()}, {"rays", end.rays}};
  }

  ModelJson json(const CrossLink& cross) const {
    ModelJson object = ModelJson::object();
    put(object, "sources", cross.sources);
    put(object, "targets", cross.targets);
    put(object, "forward", cross.forward);
    put(object, "backward", cross.backward);
    return object;
  }

  const Terms& terms_;
  std::ostream& out_;
};

// A JSON value that knows its place in the file.
class ModelField {
 public:
  ModelField(const nlohmann::json& value, std::string path) : value_(value), path_(std::move(path)) {}

  [[noreturn]] void fail(const std::string& fault) const { throw InputError(path_ + ": " + fault); }

  void allowOnly(std::initializer_list<std::string_view> keys) const {
    if (!value_.is_object()) fail("expected an object");
    for (auto member = value_.begin(); member != value_.end(); ++member) {
      if (std::ranges::find(keys, member.key()) == keys.end()) fail("unknown key " + excerpt(member.key()));
    }
  }
  bool has(const char* key) const { return value_.contains(key); }
  ModelField operator[](const char* key) const {
    if (!has(key)) fail(std::string("the key '") + key + "' is missing");
    return {value_[key], path_ + '/' + key};
  }

  // A missing list is empty.
  template <class Read>
  auto list(const char* key, Read read) const {
    std::vector<decltype(read(*this))> items;
    if (!has(key)) return items;
    const ModelField field = (*this)[key];
    if (!field.value_.is_array()) field.fail("expected a list");
    for (const nlohmann::json& item : field.value_)
      items.push_back(read({item, field.path_ + '/' + std::to_string(items.size())}));
    return items;
  }

  std::string text() const {
    if (!value_.is_string()) fail("expected a string");
    return value_.get<std::string>();
  }
  std::uint64_t number(std::uint64_t least, std::uint64_t greatest) const {
    if (!value_.is_number_unsigned() || value_.get<std::uint64_t>() < least ||
        value_.get<std::uint64_t>() > greatest) {
      fail("expected a whole number from " + std::to_string(least) + " to " + std::to_string(greatest));
    }
    return value_.get<std::uint64_t>();
  }
  bool flag(const char* key) const {
    if (has(key) && !value_[key].is_boolean()) (*this)[key].fail("expected true or false");
    return has(key) && value_[key].get<bool>();
  }

 private:
  const nlohmann::json& value_;
  std::string path_;
};

class FrameJsonReader {
 public:
  explicit FrameJsonReader(Terms& terms) : terms_(terms) {}

  Frame read(const ModelField& root) && {
    if (!root.has("format") || root["format"].text() != kModelFormat) root.fail("not a starframe model");
    const std::uint64_t version = root["version"].number(1, UINT64_MAX);
    if (version > kModelVersion) {
      root["version"].fail("this starframe reads the model format only up to version " +
                           std::to_string(kModelVersion));
    }
    root.allowOnly(
        {"format", "version", "segments", "elements", "links", "cycles", "crossLinks", "totalLinks"});
    if (version == 1 && root.has("totalLinks")) root["totalLinks"].fail("version 1 has no total links");
    frame_.segments = root["segments"].number(1, UINT32_MAX - 1);
    for (Element& each : root.list("elements", [&](const ModelField& field) { return element(field); })) {
      frame_.elements.add(std::move(each));
    }
    if (frame_.elements.empty()) root.fail("the model has no elements");
    frame_.links = links(root, "links");
    frame_.totalLinks = links(root, "totalLinks");
    frame_.cycles = root.list("cycles", [&](const ModelField& field) {
      field.allowOnly({"parent", "child", "copies", "links"});
      return Cycle{segmentId(field["parent"]), segmentId(field["child"]), count(field["copies"]),
                   links(field, "links")};
    });
    frame_.crossLinks = root.list("crossLinks", [&](const ModelField& field) {
      field.allowOnly({"sources", "targets", "forward", "backward"});
      return CrossLink{ends(field, "sources"), ends(field, "targets"),
                       names(field, "forward", Kind::ObjectProperty),
                       names(field, "backward", Kind::ObjectProperty)};
    });
    return std::move(frame_);
  }

 private:
  SegmentId segmentId(const ModelField& field) const {
    return SegmentId(field.number(0, frame_.segments - 1));
  }
  ElementId elementId(const ModelField& field) const {
    return ElementId(field.number(0, frame_.elements.size() - 1));
  }
  static std::uint64_t count(const ModelField& field) { return field.number(1, kHugeCount); }

  std::vector<Term> names(const ModelField& object, const char* key, Kind kind) {
    return object.list(key, [&](const ModelField& field) { return terms_.leaf(kind, field.text()); });
  }

  Element element(const ModelField& object) {
    object.allowOnly({"segment", "classes", "individuals", "anonymousIndividuals", "data"});
    Element read{segmentId(object["segment"]), names(object, "classes", Kind::Class),
                 names(object, "individuals", Kind::NamedIndividual)};
    std::ranges::copy(names(object, "anonymousIndividuals", Kind::AnonymousIndividual),
                      std::back_inserter(read.individuals));
    read.data = object.list("data", [&](const ModelField& field) {
      field.allowOnly({"properties", "lexical", "datatype", "language"});
      return DataValue{names(field, "properties", Kind::DataProperty),
                       {field["lexical"].text(), field["datatype"].text(),
                        field.has("language") ? field["language"].text() : ""}};
    });
    return read;
  }

  std::vector<Link> links(const ModelField& object, const char* key) {
    return object.list(key, [&](const ModelField& field) {
      field.allowOnly({"from", "to", "forward", "backward", "witnessForward", "witnessBackward"});
      return Link{elementId(field["from"]),
                  elementId(field["to"]),
                  names(field, "forward", Kind::ObjectProperty),
                  names(field, "backward", Kind::ObjectProperty),
                  field.flag("witnessForward"),
                  field.flag("witnessBackward")};
    });
  }

  std::vector<CrossLink::End> ends(const ModelField& object, const char* key) const {
    return object.list(key, [&](const ModelField& field) {
      field.allowOnly({"element", "rays"});
      return CrossLink::End{elementId(field["element"]), count(field["rays"])};
    });
  }

  Terms& terms_;
  Frame frame_;
};

}  // namespace

void writeFrameJson(const Frame& frame, const Terms& terms, std::ostream& out) {
  FrameJsonWriter(terms, out).write(frame);
}

Frame parseFrameJson(std::string_view text, Terms& terms, const std::string& name) {
  if (!trim(text).empty() && !trim(text).starts_with('{') && trim(text).ends_with('.')) {
    throw InputError(
        name +
        ": this is prose, as --model writes to a .txt file; only a model in JSON can be verified, "
        "so write it again to a .json file");
  }
  nlohmann::json root;
  try {
    root = nlohmann::json::parse(text);
  } catch (const nlohmann::json::parse_error& error) {
    throw InputError(io::placeAfter(name, text.substr(0, error.byte - 1)) +
                     (error.byte > text.size() ? ": the model is cut off" : ": the model is not valid JSON"));
  } catch (const nlohmann::json::out_of_range&) {
    throw InputError(name + ": the model has a number that is out of range");
  }
  return FrameJsonReader(terms).read({root, name + ": #"});
}

Frame loadFrameJson(const std::string& path, Terms& terms) {
  const Budget unlimited;
  const std::string name = io::displayName(path);
  return parseFrameJson(io::decode(io::unpack(io::readBytes(path, unlimited), name, unlimited), name, {}),
                        terms, name);
}

}  // namespace starframe
