#include "io/models/model_text.hpp"

#include <map>

#include "io/tuning.hpp"
#include "syntax/term_tools.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe {
namespace {

class ModelNarrator {
 public:
  ModelNarrator(const Frame& frame, const Terms& terms, const Names& names)
      : frame_(frame), terms_(terms), names_(names), edges_(frame.elements.size()) {
    for (const Link& link : frame.links) connect(link, 0);
    for (const Link& link : frame.totalLinks) connect(link, 0);
    for (const Cycle& cycle : frame.cycles) {
      for (const Link& link : cycle.links) connect(link, cycle.copies);
    }
    for (const CrossLink& cross : frame.crossLinks) {
      for (const CrossLink::End& source : cross.sources) {
        for (const CrossLink::End& target : cross.targets)
          connect({source.element, target.element, cross.forward, cross.backward}, 0);
      }
    }
  }

  std::string run(std::span<const Term> focus) {
    std::vector<std::pair<std::string, ElementId>> named;
    for (const Term individual : focus) {
      for (const ElementId element : frame_.elements.ids()) {
        if (std::ranges::count(frame_.elements[element].individuals, individual) > 0) nameOf(element);
      }
    }
    for (const ElementId element : frame_.elements.ids()) {
      const std::vector<Term> individuals = namedIndividualsOf(element);
      named.emplace_back(individuals.empty() ? "~" : terms_.text(individuals[0]), element);
    }
    std::ranges::sort(named);

    std::string text;
    auto unreached = named.begin();
    const std::size_t count = std::min(frame_.elements.size(), tuning::model_text::kMostElementsDescribed);
    for (std::size_t next = 0; next < count; ++next) {
      for (; next == order_.size(); ++unreached) nameOf(unreached->second);
      text += lineOf(order_[next]);
    }
    if (count < frame_.elements.size())
      return text + "There are " + std::to_string(frame_.elements.size() - count) + " more elements.\n";
    if (!frame_.cycles.empty())
      text += "Each new thing is a copy of the one of that number, with new things of its own.\n";
    return text + "Nothing else holds, but what the property axioms add.\n";
  }

 private:
  struct Edge {
    Term property;  // invalid if the edge is told at its other end
    bool inverted = false;
    ElementId to;
    std::uint64_t copies = 0;  // that are made for it
  };

  // An edge to new copies is told at the end that there is one of.
  void connect(const Link& link, std::uint64_t copies) {
    for (const Term property : link.forward) edges_[link.from].push_back({property, false, link.to, copies});
    for (const Term property : link.backward) {
      if (copies > 0) edges_[link.from].push_back({property, true, link.to, copies});
      if (copies == 0) edges_[link.to].push_back({property, false, link.from, 0});
    }
    edges_[link.from].push_back({{}, false, link.to, 0});
    edges_[link.to].push_back({{}, false, link.from, 0});
  }

  std::vector<Term> namedIndividualsOf(ElementId element) const {
    std::vector<Term> individuals = frame_.elements[element].individuals;
    std::erase_if(individuals,
                  [&](Term individual) { return terms_.kind(individual) != Kind::NamedIndividual; });
    sortByText(terms_, individuals);
    return individuals;
  }

  // Elements are described in the order in which they are first named.
  const std::string& nameOf(ElementId element) {
    std::string& name = called_[element];
    if (!name.empty()) return name;
    order_.push_back(element);
    const std::vector<Term> individuals = namedIndividualsOf(element);
    name = individuals.empty() ? "thing " + std::to_string(++unnamed_) : names_.display(individuals[0]);
    return name;
  }

  std::string listOf(std::span<const Term> entities) const {
    std::vector<std::string> names;
    for (const Term entity : entities) names.push_back(names_.display(entity));
    std::ranges::sort(names);
    std::string text;
    for (std::size_t i = 0; i < names.size(); ++i)
      (text += i == 0 ? "" : i + 1 == names.size() ? " and " : ", ") += names[i];
    return text;
  }

  static std::string textOf(const LiteralText& literal) {
    if (!literal.language.empty()) return '"' + literal.lexical + "\"@" + literal.language;
    return literal.datatype == iri::kString ? '"' + literal.lexical + '"' : literal.lexical;
  }

  std::string lineOf(ElementId id) {
    const Element& element = frame_.elements[id];
    std::string line = nameOf(id);
    if (const std::vector<Term> same = namedIndividualsOf(id); same.size() > 1)
      line += ", also called " + listOf(std::span(same).subspan(1)) + ',';
    line += element.classes.empty() ? " is in no class" : " is in " + listOf(element.classes);

    std::vector<std::string> facts;
    for (const auto& [property, inverted, to, copies] : edges_[id]) {
      if (!property.valid()) continue;
      const std::string many = copies == 0 ? "" : copies == 1 ? "a new " : std::to_string(copies) + " new ";
      facts.push_back((inverted ? "inverse " : "") + names_.display(property) + ' ' + many + nameOf(to));
    }
    for (const Edge& edge : edges_[id]) nameOf(edge.to);
    for (const DataValue& value : element.data) {
      for (const Term property : value.properties)
        facts.push_back(names_.display(property) + ' ' + textOf(value.literal));
    }
    sortUnique(facts);
    for (std::size_t i = 0; i < std::min(facts.size(), tuning::model_text::kMostEdgesDescribed); ++i)
      (line += "; ") += facts[i];
    if (facts.size() > tuning::model_text::kMostEdgesDescribed)
      line += "; and " + std::to_string(facts.size() - tuning::model_text::kMostEdgesDescribed) + " more";
    std::ranges::replace(line, '\n', ' ');
    return line + ".\n";
  }

  const Frame& frame_;
  const Terms& terms_;
  const Names& names_;
  IdVector<ElementId, std::vector<Edge>> edges_;
  std::map<ElementId, std::string> called_;
  std::vector<ElementId> order_;
  std::size_t unnamed_ = 0;
};

}  // namespace

std::string describeModel(const Frame& frame, const Terms& terms, const Names& names,
                          std::span<const Term> focus) {
  return ModelNarrator(frame, terms, names).run(focus);
}

}  // namespace starframe
