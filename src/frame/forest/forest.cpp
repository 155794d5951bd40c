#include "frame/forest/forest.hpp"

#include "frame/forest/core_solver.hpp"
#include "frame/forest/forest_oracle.hpp"
#include "frame/forest/workers.hpp"
#include "frame/frame_writer.hpp"
#include "support/worker_group.hpp"

namespace starframe {

class ForestBuilder {
 public:
  ForestBuilder(const KnowledgeBase& kb, const Theory& theory, const EngineContext& context,
                const ForestNarrator& narrator)
      : kb_(kb),
        theory_(theory),
        context_(context),
        narrator_(narrator),
        lemmas_(theory),
        tiles_(lemmas_, std::clamp(context.threads, 1U, availableThreads()), narrator),
        coreSolver_(kb, lemmas_, context.budget, narrator),
        workers_(kb, lemmas_, tiles_, context.budget),
        label_(theory) {
    if (!narrator.trace().isWanted()) return;
    lemmas_.observer = [this](const Clause& lemma, Lemmas::Ground ground) {
      narrator_.learned(lemma, ground, lemmas_);
    };
  }
  ForestBuilder(const ForestBuilder&) = delete;
  ForestBuilder& operator=(const ForestBuilder&) = delete;

  ~ForestBuilder() {
    context_.statistics.add("frame.cores", cores_);
    context_.statistics.add("frame.star-types", tiles_.size());
    context_.statistics.add("frame.cycles", tiles_.blocked());
    context_.statistics.add("frame.lemmas", lemmas_.size());
    context_.statistics.add("frame.solver-calls", workers_.solverCalls());
  }

  CoreSolver& coreSolver() { return coreSolver_; }

  std::optional<Forest> run() {
    std::optional<Core> core = findCore();
    if (!core) return {};
    return write(std::move(*core));
  }

  // One under which all rays are closed.
  std::optional<Core> findCore() {
    while (std::optional<Core> core = coreSolver_.next()) {
      ++cores_;
      narrator_.choseCore(cores_);
      std::map<Individual, std::vector<Atom>> labels;
      for (const Individual individual : theory_.nominals.ids()) {
        context_.budget.check();
        if (theory_.nominals[individual].valid())
          labels[individual] = core->labels[core->element[individual]];
      }
      lemmas_.setCoreLabels(std::move(labels));
      tiles_.startRound();
      const bool hasRoots = addRoots(*core);
      if (!hasRoots) continue;
      const bool closed = workers_.closeRays();
      if (closed) return core;
    }
    return {};
  }

 private:
  struct Root {
    TileId tile;
    std::vector<Shortage> shortages;
  };

  // Elements that have the same label and get the same from their neighbours share their rays.
  bool addRoots(const Core& core) {
    std::unordered_map<std::vector<Atom>, Root, IdsHash> roots;
    rootOf_.assign(core.element.size(), {});
    bool complete = true;
    for (const Individual element : core.element.ids()) {
      if (!core.isElement(element)) continue;
      context_.budget.check();
      label_.assign(core.labels[element]);
      const GivenNeighbours given = coreSolver_.neighboursOf(core, element, label_);
      std::vector<Atom> key = label_.atoms;
      for (const DemandId id : label_.demands)
        key.insert(key.end(), given.helping.contains(id) ? given.helping.at(id) : 0,
                   theory_.demands[id].helped);
      for (const LimitId id : label_.limits)
        key.insert(key.end(), given.counted.contains(id) ? given.counted.at(id) : 0,
                   theory_.limits[id].counted);
      const auto [root, added] = roots.try_emplace(std::move(key));
      if (added) {
        Neighbourhood neighbourhood = workers_.solver().raysOf(label_.atoms, given);
        root->second = {tiles_.addRoot(std::move(neighbourhood.rays)), std::move(neighbourhood.shortages)};
      }
      rootOf_[element] = root->second.tile;
      narrator_.madeRoot(core, element, root->second.tile, tiles_[root->second.tile].star.rays);
      for (const Shortage& shortage : root->second.shortages) {
        narrator_.lackedRays(element, shortage, lemmas_);
        coreSolver_.learn(core, element, shortage);
      }
      complete &= root->second.shortages.empty();
    }
    return complete;
  }

  Forest write(Core core) {
    FrameWriter writer(kb_, theory_, context_.budget);
    IdVector<Individual, ElementId> elements;
    std::vector<std::pair<ElementId, TileId>> pending;
    for (const Individual name : core.element.ids()) {
      context_.budget.check();
      elements.add(core.isElement(name) ? writer.addElement(Frame::kCore, core.labels[name])
                                        : elements[core.element[name]]);
      writer.name(elements[name], name);
      if (const auto values = core.data.find(name); values != core.data.end())
        writer.frame.elements[elements[name]].data = values->second;
      if (core.isElement(name)) pending.emplace_back(elements[name], rootOf_[name]);
    }
    for (const Individual from : core.element.ids()) {
      context_.budget.check();
      std::map<Individual, std::vector<Role>> roles;
      for (const auto& [role, to] : core.edges[from]) {
        if (to >= from && !theory_.roles[role].isJump) roles[to].push_back(role);
      }
      for (const auto& [to, between] : roles)
        writer.frame.links.push_back(writer.link(elements[from], elements[to], between));
    }

    Forest forest;
    IdVector<TileId, ElementId> written(tiles_.size());
    for (std::size_t next = 0; next < pending.size(); ++next) {
      context_.budget.check();
      const auto [element, id] = pending[next];
      for (std::size_t i = 0; i < tiles_[id].ends.size(); ++i) {
        const auto& [link, count] = tiles_[id].star.rays[i];
        if (theory_.roles[link.roles[0]].isJump) continue;
        const auto [child, nominal] = tiles_[id].ends[i];
        if (nominal.valid()) {
          writer.frame.links.push_back(writer.link(element, elements[nominal], link.roles));
          forest.arrivals.push_back({element, nominal, link});
          continue;
        }
        if (!written[child].valid()) {
          written[child] = writer.addElement(SegmentId(writer.frame.segments++), tiles_[child].star.label);
          pending.emplace_back(written[child], child);
        }
        writer.frame.cycles.push_back({writer.frame.elements[element].segment,
                                       writer.frame.elements[written[child]].segment,
                                       count,
                                       {writer.link(element, written[child], link.roles)}});
      }
    }
    forest.frame = std::move(writer).finish();
    forest.core = std::move(core);
    return forest;
  }

  const KnowledgeBase& kb_;
  const Theory& theory_;
  const EngineContext& context_;
  const ForestNarrator& narrator_;
  Lemmas lemmas_;
  Tiles tiles_;
  CoreSolver coreSolver_;
  Workers workers_;
  Label label_;
  IdVector<Individual, TileId> rootOf_;
  std::uint64_t cores_ = 0;
};

std::optional<Forest> buildForest(const KnowledgeBase& kb, const Theory& theory, const EngineContext& context,
                                  const ForestNarrator& narrator) {
  return ForestBuilder(kb, theory, context, narrator).run();
}

ForestOracle::ForestOracle(const KnowledgeBase& kb, const Theory& theory, const EngineContext& context)
    : builder_(std::make_unique<ForestBuilder>(kb, theory, context, ForestNarrator::silent())) {}
ForestOracle::~ForestOracle() = default;

std::optional<Core> ForestOracle::ask(const Premises& premises) {
  builder_->coreSolver().assume(premises);
  return builder_->findCore();
}

bool ForestOracle::admits(const Premises& premises) {
  builder_->coreSolver().assume(premises);
  return builder_->coreSolver().admitsPremises();
}

std::vector<Theory::Fact> ForestOracle::culprits() const { return builder_->coreSolver().culprits(); }

}  // namespace starframe
