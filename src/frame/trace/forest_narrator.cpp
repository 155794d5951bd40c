#include "frame/trace/forest_narrator.hpp"

#include "frame/trace/wording.hpp"
#include "syntax/term_notation.hpp"

namespace starframe {
namespace {

std::string tau(TileId tile) { return "τ" + std::to_string(tile.index()); }

}  // namespace

const ForestNarrator& ForestNarrator::silent() {
  static const ForestNarrator kSilent;
  return kSilent;
}

void ForestNarrator::startForest(const Ontology& ontology, const KnowledgeBase& kb, const Encoder& encoder) {
  if (!trace_.isWanted()) return;
  words_ = std::make_shared<Wording>(ontology, kb, encoder);
  ++forests_;
  trace_.step([&] { return "Forest " + std::to_string(forests_); });
}

std::string ForestNarrator::raysOf(std::span<const Ray> rays) const {
  if (rays.empty()) return {};
  return (rays.size() == 1 && rays[0].count == 1 ? " with the ray " : " with the rays ") +
         joinTexts(rays, "; ", [&](const Ray& ray) {
           return words_->ray(ray.link) + (ray.count > 1 ? " ×" + std::to_string(ray.count) : "");
         });
}

// Global literals are a condition on the core. Those that every element has are shown, since they are to
// blame.
std::string ForestNarrator::conjunction(std::span<const Lit> literals, Lemmas& lemmas) const {
  std::vector<std::string> own;
  std::string condition;
  for (const Lit lit : literals) {
    if (lemmas.isExtra(lit)) {
      const Theory::Fact fact = lemmas.factOf(lit);
      condition += (condition.empty() ? " while " : " and ") + words_->individual(fact.individual) + " has " +
                   words_->literal(fact.lit);
    } else if (lit != kTrue) {
      own.push_back(words_->literal(lit));
    }
  }
  sortUnique(own);
  return "⟨" + joinTexts(own, ", ", std::identity()) + "⟩" + condition;
}

void ForestNarrator::choseCore(std::uint64_t number) const {
  trace_.step([&] { return "  Nominal star-types, choice " + std::to_string(number); });
}

void ForestNarrator::ruledOutCore(CoreFault fault, Individual at) const {
  trace_.step([&] {
    const std::string place = at.valid() ? " through " + words_->individual(at) : "";
    return "  A choice of nominal star-types fails: " +
           (fault == CoreFault::WitnessCycle    ? "a witness path goes round a cycle" + place
            : fault == CoreFault::ForbiddenLoop ? "an irreflexive property has a loop" + place
                                                : "it breaks a key");
  });
}

void ForestNarrator::madeRoot(const Core& core, Individual element, TileId tile,
                              std::span<const Ray> rays) const {
  trace_.step([&] {
    std::string names = words_->individual(element);
    for (const Individual name : core.element.ids()) {
      if (name != element && core.element[name] == element) names += " = " + words_->individual(name);
    }
    return "    " + tau(tile) + " for " + names + ": " + words_->label(core.labels[element]) + raysOf(rays);
  });
  if (!trace_.isWanted()) return;
  std::map<Individual, std::vector<Role>> links;
  for (const auto& [role, to] : core.edges[element]) {
    if (to >= element) links[to].push_back(role);
  }
  for (const auto& link : links) {
    trace_.step([&] {
      return "    link " + words_->individual(element) + " –" + words_->roles(link.second) + "→ " +
             words_->individual(link.first);
    });
  }
}

void ForestNarrator::lackedRays(Individual element, const Shortage& shortage, Lemmas& lemmas) const {
  trace_.step([&] {
    return "    no rays: with the links that it has, " + words_->individual(element) + " cannot have " +
           conjunction(shortage.literals(lemmas.theory), lemmas);
  });
}

void ForestNarrator::made(TileId tile, const StarType& star) const {
  trace_.step([&] { return "    " + tau(tile) + ": " + words_->label(star.label) + raysOf(star.rays); });
}

void ForestNarrator::closed(TileId tile, const LinkType& link, TileId end, Individual nominal, bool reused,
                            const std::function<bool()>& closesCycle) const {
  trace_.step([&] {
    return "    " + tau(tile) + ' ' + words_->ray(link) +
           (nominal.valid() ? " ends in the nominal " + words_->individual(nominal)
            : !reused       ? " ends in " + tau(end)
            : closesCycle() ? " is a cycle, blocked by " + tau(end)
                            : " shares " + tau(end));
  });
}

void ForestNarrator::withdrew(TileId tile) const {
  trace_.step([&] { return "    " + tau(tile) + " is withdrawn"; });
}

void ForestNarrator::learned(const Clause& lemma, Lemmas::Ground ground, Lemmas& lemmas) const {
  trace_.step([&] {
    using Ground = Lemmas::Ground;
    const char* why = ground == Ground::NoLabel  ? "no label"
                      : ground == Ground::NoRays ? "no rays"
                      : ground == Ground::Trap   ? "trap"
                                                 : "one nominal";
    return std::string("    ") + why + ": no star-type has " + conjunction(denial(lemma), lemmas);
  });
}

void ForestNarrator::foundNoCore() const {
  trace_.tell("No choice of nominal star-types is left, so there is no frame.");
}

void ForestNarrator::rejected(const std::string& complaint) const {
  trace_.step([&] { return "  All rays are closed, but " + complaint; });
}

void ForestNarrator::forbadeLoops(Individual nominal, Lit pending) const {
  trace_.step([&] {
    return "  From now on the witness path of " + words_->literal(pending) + " may not come back to " +
           words_->individual(nominal);
  });
}

void ForestNarrator::trappedNominal(Individual nominal, Lit pending) const {
  trace_.step([&] {
    return "  trap: " + words_->individual(nominal) + " cannot have " + words_->literal(pending) +
           ", even with nominals read as classes";
  });
}

void ForestNarrator::exposedEdges(Individual nominal, Role role) const {
  trace_.step([&] {
    return "  From now on the " + words_->role(role) + " rays between " + words_->individual(nominal) +
           " and other nominals are links, which it counts";
  });
}

void ForestNarrator::namedNeighbours(Individual element, Atom restriction) const {
  trace_.step([&] {
    return "  New nominals name the neighbours that " + words_->individual(element) + " has by " +
           words_->literal(holds(restriction));
  });
}

void ForestNarrator::reversedPath(Individual start, Lit pending, Individual end) const {
  trace_.step([&] {
    return "  The path of " + words_->literal(pending) + " from " + words_->individual(start) +
           " is now followed backwards from its goal " + words_->individual(end);
  });
}

}  // namespace starframe
