// The enumeration of star-types, with text in place of handles.
#include "api/reasoner_state.hpp"
#include "api/typed_input.hpp"
#include "solve/admission.hpp"
#include "startypes/enumerate/describe.hpp"
#include "startypes/enumerate/minimal.hpp"
#include "syntax/term_tools.hpp"

namespace starframe::api {
namespace {

using StarTypeSink = std::function<bool(const StarType&)>;

struct StarTypeQuestion {
  const starframe::Ontology& ontology;
  std::optional<std::uint64_t> rays;
  const StarTypeSelection& selection;
  Term core;  // the class expression of the selection, if it has one
};

template <class Handle, class Describe>
std::vector<std::string> textsOf(const std::vector<Handle>& handles, const Notation& notation,
                                 Describe describe) {
  std::vector<std::string> texts;
  texts.reserve(handles.size());
  for (const Handle handle : handles) texts.push_back((notation.*describe)(handle));
  return texts;
}

class StarTypeStudy {
 public:
  StarTypeStudy(const StarTypeQuestion& question, const Job& job)
      : question_(question),
        job_(job),
        options_{question.rays, job.threads,
                 [&job](std::uint64_t done, std::uint64_t total) {
                   if (job.progress) job.progress("core labels", done, total);
                 },
                 question.selection.surviving} {
    if (job.engine != EngineChoice::Auto && job.engine != EngineChoice::Frame)
      throw InputError("only the frame engine has star-types");
    if (question.selection.minimal && question.selection.sample > 0)
      throw InputError("a sample is drawn from all star-types, not from the minimal ones");
    if (!question.core.valid()) {
      kb_ = admit(question.ontology, job.budget);
      return;
    }
    // The normal form has the expression once it is asserted of something. The module leaves that assertion
    // out.
    Terms& terms = *question.ontology.terms;
    const Term holder = freshLeaf(terms, Kind::AnonymousIndividual);
    starframe::Ontology extended = question.ontology;
    extended.axioms.push_back({terms.make(Kind::ClassAssertion, {question.core, holder}), {}, {}});
    kb_ = admit(extended, job.budget);
    for (const auto& [individual, member] : kb_.conceptAssertions) {
      if (kb_.individuals[individual] == holder) core_ = member;
    }
  }

  std::string count() const {
    if (!question_.selection.minimal)
      return countStarTypes(ClosureSet(kb_, job_.budget, core_), options_, job_.budget);
    std::uint64_t found = 0;
    findMinimal([&](const Closure&) -> MinimalVisitor {
      return [&](const MinimalStarType&) {
        ++found;
        return true;
      };
    });
    return std::to_string(found);
  }

  void listMinimal(const StarTypeSink& visit) const {
    std::optional<LabelReader> reader;
    findMinimal([&](const Closure& closure) -> MinimalVisitor {
      reader.emplace(closure, job_.budget);
      return [&, notation = Notation::of(question_.ontology, closure)](const MinimalStarType& star) {
        const auto label = [&](const Atoms& atoms, Concept also) {
          return textsOf(reader->essentials(atoms, also), notation, &Notation::expression);
        };
        StarType shown{label(star.core, notation.closure->core()), {}};
        for (auto ray = star.rays.begin(); ray != star.rays.end();) {
          const auto next = std::upper_bound(ray, star.rays.end(), *ray);
          shown.rays.push_back({static_cast<std::size_t>(next - ray),
                                textsOf(ray->roles, notation, &Notation::role),
                                label(ray->label, Concepts::kTop)});
          ray = next;
        }
        return visit(shown);
      };
    });
  }

  void listWhole(const StarTypeSink& visit) const {
    const ClosureSet closure(kb_, job_.budget, core_);
    const Notation notation = Notation::of(question_.ontology, closure);
    const auto label = [&](LabelId id) {
      std::vector<std::string> texts;
      for (const Concept c : closure.members()) {
        if (closure.isAtom(c)) texts.push_back(notation.expression(closure.has(id, c) ? c : negate(c)));
      }
      return texts;
    };
    // Consecutive star-types differ in little, so only that is described anew.
    StarType shown;
    LabelId shownCore;
    std::vector<ListedRay> shownRays;
    std::uint64_t visited = 0;
    const auto show = [&](LabelId core, std::span<const ListedRay> listed) {
      if (shownCore != core) shown.core = label(core);
      shownCore = core;
      shown.rays.resize(listed.size());
      shownRays.resize(listed.size());
      std::size_t kinds = 0;
      for (const ListedRay ray : listed) {
        if (kinds > 0 && shownRays[kinds - 1] == ray) {
          ++shown.rays[kinds - 1].count;
          continue;
        }
        if (shownRays[kinds] != ray)
          shown.rays[kinds] = {1, textsOf(closure.edgeLabels()[ray.roles], notation, &Notation::role),
                               label(ray.label)};
        shownRays[kinds] = ray;
        shown.rays[kinds].count = 1;
        ++kinds;
      }
      shown.rays.resize(kinds);
      shownRays.resize(kinds);
      ++visited;
      return visit(shown) && visited != question_.selection.sample;
    };
    if (question_.selection.sample == 0) return listStarTypes(closure, options_, job_.budget, show);
    sampleStarTypes(closure, options_, question_.selection.seed, job_.budget, show);
  }

 private:
  // Only elimination needs all labels.
  void findMinimal(const std::function<MinimalVisitor(const Closure&)>& visitorFor) const {
    if (options_.surviving) {
      const ClosureSet closure(kb_, job_.budget, core_);
      return listMinimalSurvivors(closure, options_, job_.budget, visitorFor(closure));
    }
    const Closure closure(kb_, job_.budget, core_);
    listMinimalStarTypes(closure, options_.rays, job_.budget, visitorFor(closure));
  }

  StarTypeQuestion question_;
  const Job& job_;
  EnumerationOptions options_;
  KnowledgeBase kb_;
  Concept core_;
};

}  // namespace

StarTypeCount Reasoner::countStarTypes(std::optional<std::uint64_t> rays, const Budget& budget,
                                       const StarTypeSelection& selection) {
  Implementation& self = *implementation_;
  return self.ask<StarTypeCount>(budget, [&](const Job& job) -> StarTypeCount {
    const Term core =
        selection.core ? TypedInput(self, budget).reader().classExpression(*selection.core) : Term();
    return {{Answer::Yes, {}}, StarTypeStudy({self.ontology, rays, selection, core}, job).count()};
  });
}

Result Reasoner::listStarTypes(const StarTypeSink& visit, std::optional<std::uint64_t> rays,
                               const Budget& budget, const StarTypeSelection& selection) {
  Implementation& self = *implementation_;
  return self.ask<Result>(budget, [&](const Job& job) {
    const Term core =
        selection.core ? TypedInput(self, budget).reader().classExpression(*selection.core) : Term();
    const StarTypeStudy study({self.ontology, rays, selection, core}, job);
    if (selection.minimal) {
      study.listMinimal(visit);
    } else {
      study.listWhole(visit);
    }
    return Result{Answer::Yes, {}};
  });
}

}  // namespace starframe::api
