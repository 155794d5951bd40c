#include "frame/segments/segment_search.hpp"

#include <deque>

#include "clauses/encoder.hpp"
#include "frame/frame_writer.hpp"
#include "frame/limits.hpp"
#include "frame/segments/segment_lemmas.hpp"
#include "frame/tuning.hpp"
#include "model/checker.hpp"

namespace starframe {
namespace {

// Solves the formula of one shape, adding what it leaves out when a solution violates that.
class ShapeSolver {
 public:
  ShapeSolver(const KnowledgeBase& kb, const Theory& theory, Shape shape, const Budget& budget)
      : kb_(kb),
        theory_(theory),
        budget_(budget),
        sat_(budget),
        formula_(kb, theory, shape, sat_, budget),
        data_(kb, theory.concepts, budget) {}

  // Whether there is a frame; nothing if the effort is spent.
  std::optional<bool> solve(std::uint64_t effort) {
    for (std::uint64_t rounds = 0;
         rounds * tuning::segment_search::kEffortOfRound + sat_.conflicts() < effort; ++rounds) {
      const std::optional<bool> solved = sat_.solveWithin(effort - sat_.conflicts());
      if (solved != true) return solved;
      const std::vector<Clause> lemmas = segmentLemmas(kb_, theory_, formula_, sat_, data_, budget_);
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
      elements.add(exists ? writer.addElement(formula_.inCore(vertex) ? Frame::kCore : kSegment,
                                              formula_.labelOf(vertex))
                          : ElementId());
      if (exists && !formula_.inCore(vertex)) frame.segments = 2;
    }
    if (frame.segments == 2) frame.cycles = {{Frame::kCore, kSegment}, {kSegment, kSegment}};
    for (const Individual individual : formula_.placements.ids()) {
      for (const auto& [vertex, there] : formula_.placements[individual]) {
        if (sat_.isTrue(there)) writer.name(elements[vertex], individual);
      }
    }
    for (const auto& [from, to, span, roles, used] : formula_.edges) {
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
    return std::move(writer).finish();
  }

 private:
  using Vertex = SegmentFormula::Vertex;
  using Span = SegmentFormula::Span;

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

  const KnowledgeBase& kb_;
  const Theory& theory_;
  const Budget& budget_;
  SatSolver sat_;
  SegmentFormula formula_;
  DataSolver data_;
};

bool isTooLarge(const Shape& shape, const Theory& theory) {
  const std::size_t perPair =
      theory.boxes.size() + 4 * theory.demands.size() + 6 * theory.limits.size() + 3 * theory.roles.size();
  const std::size_t vertices = shape.core + shape.width;
  return vertices * (vertices + 2 * shape.width + 2 * shape.crossLinks * shape.crossRays) * perPair +
             vertices * theory.clauses.size() >
         limits::segment_search::kLargestFormula;
}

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
  std::erase_if(shapes, [&](const Shape& shape) { return isTooLarge(shape, theory); });
  return shapes;
}

std::string shapeText(const Shape& shape) {
  std::string text = (shape.full ? "a core of " : "a core of up to ") + std::to_string(shape.core);
  if (shape.width > 0) text += ", a repeating segment of up to " + std::to_string(shape.width);
  if (shape.crossLinks > 0) text += ", cross links up to " + std::to_string(shape.crossLinks);
  return text;
}

// Shapes in the order in which they are tried. One that is neither solved nor refuted is tried again after
// those of the next size, with twice the effort.
class ShapeQueue {
 public:
  struct Entry {
    Shape shape;
    std::uint64_t effort;
  };

  // `more` gives the shapes of each next size, and in the end none.
  explicit ShapeQueue(std::function<std::vector<Shape>()> more) : more_(std::move(more)) { refill(); }

  bool empty() const { return entries_.empty(); }
  const Entry& front() const { return entries_.front(); }
  // Roughly the time that its shapes have taken, and the same in every run.
  std::uint64_t work() const { return work_; }

  void pop(bool settled) {
    const auto [shape, effort] = entries_.front();
    entries_.pop_front();
    const std::size_t vertices = shape.core + shape.width;
    work_ += vertices * (vertices + (settled ? 0 : effort));
    if (!settled) unsettled_.push_back({shape, 2 * effort});
    if (entries_.empty()) refill();
  }

 private:
  void refill() {
    entries_.swap(unsettled_);
    for (const Shape& shape : more_())
      entries_.push_back({shape, shape.full ? tuning::segment_search::kFirstEffortOfExactSize
                                            : tuning::segment_search::kFirstEffort});
  }

  std::function<std::vector<Shape>()> more_;
  std::deque<Entry> entries_;
  std::deque<Entry> unsettled_;
  std::uint64_t work_ = 0;
};

}  // namespace

EngineResult searchSegments(const Ontology& ontology, const KnowledgeBase& kb, const EngineContext& context,
                            const Trace& trace) {
  trace.tell("The segment search looks for a frame that is no forest");
  Encoder encoder(kb, context.budget);
  const Theory& theory = encoder.finish();
  std::size_t size = 0;
  ShapeQueue bounded([&] {
    size += size < limits::segment_search::kLargestSize ? 1 + size / 3 : 0;
    return size < limits::segment_search::kLargestSize ? shapesOfSize(size, theory) : std::vector<Shape>();
  });
  // Where only some sizes have a model, as with rings of two periods, a bound makes the solver refute the
  // smaller ones first. So finite models are also sought for each exact size.
  std::size_t unnamed = 0;
  ShapeQueue exact([&] {
    std::vector<Shape> shapes;
    for (const std::size_t last = tuning::segment_search::kExactSizesAtFirst + 2 * unnamed; unnamed < last;
         ++unnamed) {
      const Shape shape{.core = theory.nominals.size() + unnamed, .full = true};
      if (isTooLarge(shape, theory)) break;
      shapes.push_back(shape);
    }
    return shapes;
  });
  while (!bounded.empty() || !exact.empty()) {
    ShapeQueue& queue =
        exact.empty() || (!bounded.empty() && bounded.work() <= exact.work()) ? bounded : exact;
    context.statistics.add("frame.shapes", 1);
    ShapeSolver solver(kb, theory, queue.front().shape, context.budget);
    const std::optional<bool> solved = solver.solve(queue.front().effort);
    trace.step([&] {
      return "  " + shapeText(queue.front().shape) + (!solved ? ": put off" : *solved ? ": found" : ": none");
    });
    queue.pop(solved.has_value());
    if (solved != true) continue;
    if (Frame frame = solver.write(); !checkFrame(ontology, frame, context.budget))
      return {Verdict::Consistent, {}, std::move(frame)};
    context.statistics.add("frame.shapes-rejected", 1);
  }
  return {Verdict::Unknown,
          {StopCause::Limit, "no frame has a formula of at most " +
                                 std::to_string(limits::segment_search::kLargestFormula) + " literals"}};
}

}  // namespace starframe
