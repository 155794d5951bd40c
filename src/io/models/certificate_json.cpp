#include "io/models/certificate_json.hpp"

#include "io/models/model_fields.hpp"
#include "model/multiplicity.hpp"

namespace starframe {
namespace {

constexpr std::array<std::string_view, 5> kJointKinds{"tree", "graft", "cross", "pairs", "absorbed"};

// A number of any size is a string, which no JSON library rounds.
ModelJson countJson(const Count& count) {
  ModelJson object{{"prefix", count.prefix.get_str()}};
  if (count.endless) object["endless"] = true;
  return object;
}

Count readCount(const ModelField& field) {
  field.allowOnly({"prefix", "endless"});
  const std::string digits = field["prefix"].text();
  if (!isNumber(digits)) field["prefix"].fail("expected decimal digits");
  return {mpz_class(digits, 10), field.flag("endless")};
}

template <class Handle>
Handle readHandle(const ModelField& field) {
  return Handle(field.number(0, UINT32_MAX - 1));
}
template <class Handle>
void putHandles(ModelJson& object, const char* key, const std::vector<Handle>& handles) {
  for (const Handle handle : handles) object[key].push_back(handle.index());
}

ModelJson tilingJson(const Tiling& tiling, const Terms& terms) {
  ModelJson object = ModelJson::object();
  for (const std::vector<ElementId>& cell : tiling.cells)
    putHandles(object["cells"].emplace_back(), "labels", cell);
  for (const Tiling::Ray& ray : tiling.rays) {
    ModelJson& own = object["rays"].emplace_back(ModelJson::object());
    putHandles(own, "witnesses", ray.witnesses);
    if (!ray.idle.isZero()) own["idle"] = countJson(ray.idle);
  }
  for (const Tiling::Star& star : tiling.stars) {
    ModelJson& own = object["stars"].emplace_back(
        ModelJson{{"cell", star.cell.index()}, {"count", countJson(star.count)}});
    if (star.parent.valid()) own["parent"] = star.parent.index();
    for (const auto& [ray, copies] : star.rays)
      own["rays"].push_back({{"ray", ray.index()}, {"copies", copies}});
  }
  for (const Tiling::Joint& joint : tiling.joints) {
    ModelJson& own =
        object["joints"].emplace_back(ModelJson{{"kind", kJointKinds[static_cast<std::size_t>(joint.kind)]}});
    putNames(own, "forward", joint.forward, terms);
    putNames(own, "backward", joint.backward, terms);
    for (const auto& [key, ends] :
         {std::pair("sources", &joint.sources), std::pair("targets", &joint.targets)}) {
      for (const Tiling::End& end : *ends)
        own[key].push_back({{"ray", end.ray.index()}, {"count", countJson(end.count)}});
    }
    putHandles(own, "absorbers", joint.absorbers);
  }
  return object;
}

Tiling readTiling(const ModelField& object, Terms& terms) {
  object.allowOnly({"cells", "rays", "stars", "joints"});
  Tiling tiling;
  object.list("cells", [&](const ModelField& field) {
    field.allowOnly({"labels"});
    return tiling.cells.add(field.list("labels", readHandle<ElementId>));
  });
  object.list("rays", [&](const ModelField& field) {
    field.allowOnly({"witnesses", "idle"});
    return tiling.rays.add({field.list("witnesses", readHandle<WitnessId>),
                            field.has("idle") ? readCount(field["idle"]) : Count()});
  });
  tiling.stars = object.list("stars", [](const ModelField& field) {
    field.allowOnly({"cell", "count", "parent", "rays"});
    const auto readRay = [](const ModelField& ray) {
      ray.allowOnly({"ray", "copies"});
      return std::pair(readHandle<RayId>(ray["ray"]), ray["copies"].number(1, kHugeCount));
    };
    return Tiling::Star{readHandle<CellId>(field["cell"]),
                        field.has("parent") ? readHandle<RayId>(field["parent"]) : RayId(),
                        field.list("rays", readRay), readCount(field["count"])};
  });
  tiling.joints = object.list("joints", [&](const ModelField& field) {
    field.allowOnly({"kind", "forward", "backward", "sources", "targets", "absorbers"});
    const auto kind = std::ranges::find(kJointKinds, field["kind"].text()) - kJointKinds.begin();
    if (kind == std::ssize(kJointKinds)) field["kind"].fail("expected tree, graft, cross, pairs or absorbed");
    const auto readEnd = [](const ModelField& end) {
      end.allowOnly({"ray", "count"});
      return Tiling::End{readHandle<RayId>(end["ray"]), readCount(end["count"])};
    };
    return Tiling::Joint{static_cast<Tiling::Joint::Kind>(kind),
                         field.names("forward", Kind::ObjectProperty, terms),
                         field.names("backward", Kind::ObjectProperty, terms),
                         field.list("sources", readEnd),
                         field.list("targets", readEnd),
                         field.list("absorbers", readHandle<CellId>)};
  });
  return tiling;
}

}  // namespace

void writeCertificateJson(const Certificate& certificate, const Terms& terms, std::ostream& out) {
  writeModelHead(kCertificateVersion, out);
  std::vector<ModelJson> labels;
  for (const ElementId label : certificate.counts.ids())
    putElement(labels.emplace_back(ModelJson{{"count", countJson(certificate.counts[label])}}),
               certificate.labels.elements[label], terms);
  for (const Link& loop : certificate.labels.links) {
    for (const std::vector<Term>* properties : {&loop.forward, &loop.backward})
      putNames(labels[loop.from.index()], "loops", *properties, terms);
  }
  writeModelSection("labels", labels, std::identity(), out);
  writeModelSection(
      "tilings", certificate.tilings, [&](const Tiling& tiling) { return tilingJson(tiling, terms); }, out);
  out << "\n}\n";
}

Certificate readCertificateJson(const ModelField& root, Terms& terms) {
  root.allowOnly({"format", "version", "labels", "tilings"});
  Certificate certificate;
  root.list("labels", [&](const ModelField& field) {
    field.allowOnly({"count", "classes", "individuals", "anonymousIndividuals", "data", "loops"});
    const ElementId label = certificate.labels.elements.add(field.element(Frame::kCore, terms));
    if (field.has("loops"))
      certificate.labels.links.push_back(
          {label, label, field.names("loops", Kind::ObjectProperty, terms), {}});
    return certificate.counts.add(readCount(field["count"]));
  });
  if (certificate.counts.empty()) root.fail("the model has no labels");
  certificate.tilings =
      root.list("tilings", [&](const ModelField& field) { return readTiling(field, terms); });
  return certificate;
}

}  // namespace starframe
