// The writer streams, with one element or link to a line. The reader refuses what it does not know, since a
// misspelt key would otherwise read as an empty list.

#include "io/models/frame_json.hpp"

#include "io/bytes.hpp"
#include "io/encoding.hpp"
#include "io/models/certificate_json.hpp"
#include "io/models/model_fields.hpp"
#include "model/multiplicity.hpp"

namespace starframe {
namespace {

class FrameJsonWriter {
 public:
  FrameJsonWriter(const Terms& terms, std::ostream& out) : terms_(terms), out_(out) {}

  void write(const Frame& frame) {
    writeModelHead(frame.totalLinks.empty() ? 1 : 2, out_);
    out_ << ",\n\"segments\": " << frame.segments;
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
    writeModelSection(key, items, [&](const auto& item) { return json(item); }, out_);
  }

  // An empty list is left out.
  template <class Item>
  void put(ModelJson& object, const char* key, const std::vector<Item>& items) const {
    for (const Item& item : items) object[key].push_back(json(item));
  }

  ModelJson json(Term name) const { return terms_.text(name); }

  ModelJson json(const Element& element) const {
    ModelJson object{{"segment", element.segment.index()}};
    putElement(object, element, terms_);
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

class FrameJsonReader {
 public:
  explicit FrameJsonReader(Terms& terms) : terms_(terms) {}

  Frame read(const ModelField& root, std::uint64_t version) && {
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
      return CrossLink{ends(field, "sources"), ends(field, "targets"), properties(field, "forward"),
                       properties(field, "backward")};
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

  std::vector<Term> properties(const ModelField& object, const char* key) {
    return object.names(key, Kind::ObjectProperty, terms_);
  }

  Element element(const ModelField& object) {
    object.allowOnly({"segment", "classes", "individuals", "anonymousIndividuals", "data"});
    return object.element(segmentId(object["segment"]), terms_);
  }

  std::vector<Link> links(const ModelField& object, const char* key) {
    return object.list(key, [&](const ModelField& field) {
      field.allowOnly({"from", "to", "forward", "backward", "witnessForward", "witnessBackward"});
      return Link{elementId(field["from"]),      elementId(field["to"]),       properties(field, "forward"),
                  properties(field, "backward"), field.flag("witnessForward"), field.flag("witnessBackward")};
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

StoredModel parseModelJson(std::string_view text, Terms& terms, const std::string& name) {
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
  const ModelField model(root, name + ": #");
  if (!model.has("format") || model["format"].text() != kModelFormat) model.fail("not a starframe model");
  const std::uint64_t version = model["version"].number(1, UINT64_MAX);
  if (version > kCertificateVersion)
    model["version"].fail("this starframe reads the model format only up to version " +
                          std::to_string(kCertificateVersion));
  if (version == kCertificateVersion) return readCertificateJson(model, terms);
  return FrameJsonReader(terms).read(model, version);
}

StoredModel loadModelJson(const std::string& path, Terms& terms) {
  const Budget unlimited;
  const std::string name = io::displayName(path);
  return parseModelJson(io::decode(io::unpack(io::readBytes(path, unlimited), name, unlimited), name, {}),
                        terms, name);
}

}  // namespace starframe
