#include "frame/segments/segment_search.hpp"

#include "clauses/encoder.hpp"
#include "cycles/witness_loops.hpp"
#include "frame/frame_writer.hpp"
#include "frame/segments/segment_formula.hpp"
#include "model/checker.hpp"
#include "startypes/label.hpp"

namespace starframe {
namespace {

// Solves the formula of one shape, adding what it leaves out when a solution violates that.
class ShapeSolver {
 public:
  ShapeSolver(const KnowledgeBase& kb, const Theory& theory, Shape shape, const Budget& budget)
      : kb_(kb),
        theory_(theory),
        shape_(shape),
        budget_(budget),
        sat_(budget),
        formula_(kb, theory, shape, sat_, budget),
        data_(kb, theory.concepts, budget) {}

  // Whether there is a frame; nothing if the effort is spent.
  std::optional<bool> solve(std::uint64_t effort) {
    for (std::uint64_t round = 0; round < effort / 4; ++round) {
      if (const std::optional<bool> solved = sat_.solveWithin(effort); solved != true) return solved;
      std::vector<Clause> lemmas = dataClashes();
      for (const Eventuality& eventuality : theory_.eventualities) {
        for (const bool throughCore : {false, true})
          std::ranges::move(clausesAgainstLoops(unrolled(eventuality.witness, throughCore)),
                            std::back_inserter(lemmas));
      }
      if (lemmas.empty()) return true;
      for (const Clause& lemma : lemmas) sat_.addClause(lemma);
    }
    return {};
  }

  Frame write() const {
    constexpr SegmentId kSegment(1);
    FrameWriter writer(kb_, theory_, budget_);
    Frame& frame = writer.frame;
    IdVector<Vertex, ElementId> elements;
    for (const Vertex vertex : formula_.vertices()) {
      const bool exists = sat_.isTrue(formula_.has(vertex, kTrue));
      elements.add(exists
                       ? writer.addElement(formula_.inCore(vertex) ? Frame::kCore : kSegment, labelOf(vertex))
                       : ElementId());
      if (exists && !formula_.inCore(vertex)) frame.segments = 2;
    }
    if (frame.segments == 2) frame.cycles = {{Frame::kCore, kSegment}, {kSegment, kSegment}};
    for (const Individual individual : formula_.placements.ids()) {
      for (const auto& [vertex, there] : formula_.placements[individual]) {
        if (sat_.isTrue(there)) writer.name(elements[vertex], individual);
      }
    }
    for (const auto& [from, to, span, roles] : formula_.edges) {
      if (const std::vector<Role> carried = rolesOf(roles); !carried.empty()) {
        auto& links = span == Span::Entry  ? frame.cycles[0].links
                      : span == Span::Next ? frame.cycles[1].links
                                           : frame.links;
        links.push_back(writer.link(elements[from], elements[to], carried));
      }
    }
    for (const auto& cross : formula_.crosses) {
      const Link link = writer.link({}, {}, rolesOf(cross.roles));
      CrossLink made{endsOf(cross.rays[0], elements), endsOf(cross.rays[1], elements), link.forward,
                     link.backward};
      if (!made.sources.empty()) frame.crossLinks.push_back(std::move(made));
    }
    return std::move(frame);
  }

 private:
  using Vertex = SegmentFormula::Vertex;
  using Span = SegmentFormula::Span;

  std::vector<Atom> labelOf(Vertex vertex) const {
    std::vector<Atom> label;
    for (const Atom atom : theory_.atoms.ids()) {
      if (sat_.isTrue(formula_.has(vertex, holds(atom)))) label.push_back(atom);
    }
    return label;
  }

  std::vector<Role> rolesOf(const IdVector<Role, Lit>& roles) const {
    std::vector<Role> carried;
    for (const Role role : roles.ids()) {
      if (sat_.isTrue(roles[role])) carried.push_back(role);
    }
    return carried;
  }

  std::vector<CrossLink::End> endsOf(const IdVector<Vertex, std::vector<Lit>>& rays,
                                     const IdVector<Vertex, ElementId>& elements) const {
    std::vector<CrossLink::End> ends;
    for (const Vertex vertex : rays.ids()) {
      const auto open = std::ranges::count_if(rays[vertex], [&](Lit ray) { return sat_.isTrue(ray); });
      if (open > 0) ends.push_back({elements[vertex], static_cast<std::uint64_t>(open)});
    }
    return ends;
  }

  std::vector<Clause> dataClashes() {
    std::vector<Clause> lemmas;
    for (const Vertex vertex : formula_.vertices()) {
      const std::vector<Atom> clash = dataClash(theory_, data_, labelOf(vertex));
      if (clash.empty()) continue;
      for (const Vertex any : formula_.vertices()) {
        lemmas.emplace_back();
        for (const Atom atom : clash) lemmas.back().push_back(formula_.has(any, fails(atom)));
      }
    }
    return lemmas;
  }

  // The witness edges of the first copies of the segment. A path is endless if it comes back to where it
  // was, or to the same element of a later copy; an edge from each element to its earlier copy makes the
  // second a loop too. Either shows within `width` copies. A loop through the core needs no such edges.
  std::vector<WitnessEdge> unrolled(Role witness, bool throughCore) const {
    std::vector<WitnessEdge> result;
    const auto node = [&](Vertex vertex, std::size_t copy) {
      return vertex.index() + (formula_.inCore(vertex) ? 0 : copy * shape_.width);
    };
    for (const auto& [from, to, span, roles] : formula_.edges) {
      if (formula_.inCore(from) && !throughCore) continue;
      const std::size_t copies = span == Span::Entry || formula_.inCore(to) ? 1 : shape_.width + 2;
      for (std::size_t copy = 0; copy < copies; ++copy) {
        const std::size_t a = node(from, copy);
        const std::size_t b = node(to, span == Span::Next ? copy + 1 : copy);
        if (sat_.isTrue(roles[witness])) result.push_back({a, b, roles[witness]});
        if (sat_.isTrue(roles[inverse(witness)])) result.push_back({b, a, roles[inverse(witness)]});
        if (!throughCore && span == Span::Next && from == to) result.push_back({b, a, kTrue});
      }
    }
    return result;
  }

  const KnowledgeBase& kb_;
  const Theory& theory_;
  Shape shape_;
  const Budget& budget_;
  SatSolver sat_;
  SegmentFormula formula_;
  DataSolver data_;
};

std::vector<Shape> shapesOfSize(std::size_t size, const Theory& theory) {
  const std::size_t named = theory.nominals.size();
  std::uint64_t mostRays = 1;
  for (const Demand& demand : theory.demands) mostRays = std::max(mostRays, demand.count);
  const std::size_t rays = std::min<std::uint64_t>(mostRays, 2 * size);
  std::vector<Shape> shapes{{named + 2 * size, 0, 0},
                            {named + size, size + 1, 0},
                            {named + size - 1, size, size, rays},
                            {named + 1, 2 * size, std::min<std::size_t>(size, 2), rays},
                            {named + 3 * size, (size + 1) / 2, (size + 1) / 2, rays}};
  // Literals of the formula, roughly. Beyond this it takes more memory than the chance is worth.
  constexpr std::size_t kLargest = 6'000'000;
  const std::size_t perPair =
      theory.boxes.size() + 4 * theory.demands.size() + 6 * theory.limits.size() + 3 * theory.roles.size();
  std::erase_if(shapes, [&](const Shape& shape) {
    const std::size_t vertices = shape.core + shape.width;
    return vertices * (vertices + 2 * shape.width + 2 * shape.crossLinks * shape.crossRays) * perPair +
               vertices * theory.clauses.size() >
           kLargest;
  });
  return shapes;
}

}  // namespace

EngineResult searchSegments(const Ontology& ontology, const KnowledgeBase& kb, const EngineContext& context) {
  Encoder encoder(kb, context.budget);
  const Theory& theory = encoder.finish();
  // A shape that is neither solved nor refuted is tried again with twice the effort.
  constexpr std::uint64_t kFirstEffort = 2000;
  std::vector<std::pair<Shape, std::uint64_t>> open;
  for (std::size_t size = 1; size == 1 || !open.empty() || !shapesOfSize(size, theory).empty();
       size += size < 1000 ? 1 + size / 3 : 0) {
    for (const Shape& shape : shapesOfSize(size, theory)) open.emplace_back(shape, kFirstEffort);
    for (auto& [shape, effort] : std::exchange(open, {})) {
      context.statistics.add("frame.shapes", 1);
      ShapeSolver solver(kb, theory, shape, context.budget);
      const std::optional<bool> solved = solver.solve(effort);
      if (!solved) open.emplace_back(shape, 2 * effort);
      if (solved != true) continue;
      if (Frame frame = solver.write(); !checkFrame(ontology, frame, context.budget))
        return {Verdict::Consistent, {}, std::move(frame)};
      context.statistics.add("frame.shapes-rejected", 1);
    }
  }
  return {Verdict::Unknown, "no frame of a size that can be searched"};
}

}  // namespace starframe
