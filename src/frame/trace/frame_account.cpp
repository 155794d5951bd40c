#include "frame/trace/frame_account.hpp"

#include "model/entries.hpp"
#include "model/multiplicity.hpp"
#include "syntax/term_notation.hpp"

namespace starframe {
namespace {

class FrameAccount {
 public:
  FrameAccount(const Frame& frame, const Ontology& ontology)
      : frame_(frame), ontology_(ontology), entries_(frame), delta_(multiplicities(frame)) {}

  void tellTo(const Trace& trace) const {
    for (const ElementId id : frame_.elements.ids()) trace.step([&] { return "  " + starType(id); });
    for (const Link& link : frame_.links) trace.step([&] { return "  link " + ray(link); });
    for (const Cycle& own : frame_.cycles) trace.step([&] { return "  " + cycle(own); });
    for (const CrossLink& cross : frame_.crossLinks) {
      trace.step([&] {
        return "  cross link " + ends(cross.sources) + arrow(cross.forward, cross.backward) +
               ends(cross.targets);
      });
    }
    for (const Link& link : frame_.totalLinks) trace.step([&] { return "  total link " + ray(link); });
  }

 private:
  std::string names(const std::vector<Term>& terms, const char* mark = "") const {
    return joinTexts(terms, ", ", [&](Term term) { return termNotation(ontology_, term) + mark; });
  }

  std::string starType(ElementId id) const {
    const Element& element = frame_.elements[id];
    return sigma(id) + (element.individuals.empty() ? "" : " = " + names(element.individuals)) + " in " +
           (element.segment == Frame::kCore ? "the core"
                                            : "segment " + std::to_string(element.segment.index())) +
           ", " + deltaText(delta_[element.segment]) + ": ⟨" + names(element.classes) + "⟩";
  }

  std::string arrow(const std::vector<Term>& forward, const std::vector<Term>& backward) const {
    return " –" + names(forward) + (forward.empty() || backward.empty() ? "" : ", ") + names(backward, "⁻") +
           "→ ";
  }
  std::string ray(const Link& link) const {
    return sigma(link.from) + arrow(link.forward, link.backward) + sigma(link.to);
  }
  static std::string ends(const std::vector<CrossLink::End>& side) {
    return joinTexts(side, ", ", [](const CrossLink::End& end) { return sigma(end.element); });
  }

  std::string cycle(const Cycle& own) const {
    std::string text = "cycle " + theta(frame_, own);
    if (own.copies > 1) text += " ×" + std::to_string(own.copies);
    if (entries_.isBlocked(own)) {
      text += ", blocked by " + theta(frame_, *entries_.of(own.child));
    } else if (entries_.isBlocking(own.child)) {
      text += ", blocking";
    }
    return text + ": " + joinTexts(own.links, "; ", [&](const Link& link) { return ray(link); });
  }

  const Frame& frame_;
  const Ontology& ontology_;
  Entries entries_;
  IdVector<SegmentId, std::uint64_t> delta_;
};

}  // namespace

void tellFrame(const Frame& frame, const Ontology& ontology, const Trace& trace) {
  if (!trace.isWanted()) return;
  trace.tell("The checker accepts this frame:");
  trace.startChapter();
  FrameAccount(frame, ontology).tellTo(trace);
}

}  // namespace starframe
