#include "api/star_types.hpp"

#include "startypes/enumerate.hpp"

namespace starframe::api {
namespace {

EnumerationOptions enumerationOptions(std::optional<std::uint64_t> rays, const Job& job) {
  if (job.engine != EngineChoice::Auto && job.engine != EngineChoice::Frame)
    throw InputError("only the frame engine has star-types");
  return {rays, job.threads, [&job](std::uint64_t done, std::uint64_t total) {
            if (job.progress) job.progress("core labels", done, total);
          }};
}

}  // namespace

StarTypeCount starTypeCount(const KnowledgeBase& kb, std::optional<std::uint64_t> rays, const Job& job) {
  const EnumerationOptions options = enumerationOptions(rays, job);
  return {{Answer::Yes, {}}, countStarTypes(kb, ClosureSet(kb, job.budget), options, job.budget)};
}

void visitStarTypes(const starframe::Ontology& ontology, const KnowledgeBase& kb,
                    std::optional<std::uint64_t> rays, const Job& job,
                    const std::function<bool(const StarType&)>& visit) {
  const EnumerationOptions options = enumerationOptions(rays, job);
  const ClosureSet closure(kb, job.budget);
  // Consecutive star-types differ in little, so only that is described anew.
  StarType shown;
  LabelId shownCore;
  std::vector<ListedRay> shownRays;
  listStarTypes(kb, closure, options, job.budget, [&](LabelId core, std::span<const ListedRay> listed) {
    if (std::exchange(shownCore, core) != core) shown.core = describeLabel(ontology, kb, closure, core);
    shown.rays.resize(listed.size());
    shownRays.resize(listed.size());
    std::size_t kinds = 0;
    for (const ListedRay ray : listed) {
      if (kinds > 0 && shownRays[kinds - 1] == ray) {
        ++shown.rays[kinds - 1].count;
        continue;
      }
      if (std::exchange(shownRays[kinds], ray) != ray)
        shown.rays[kinds] = {1, describeRoles(ontology, kb, closure, ray.roles),
                             describeLabel(ontology, kb, closure, ray.label)};
      shown.rays[kinds++].count = 1;
    }
    shown.rays.resize(kinds);
    shownRays.resize(kinds);
    return visit(shown);
  });
}

}  // namespace starframe::api
