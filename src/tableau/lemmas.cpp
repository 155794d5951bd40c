#include "tableau/lemmas.hpp"

namespace starframe::tableau {
namespace {

std::uint64_t fingerprintOf(std::span<const Lemmas::Literal> literals) {
  std::uint64_t sum = 0;
  for (const Lemmas::Literal& literal : literals) sum += hashOf(literal.member);
  return sum;
}

}  // namespace

void Lemmas::add(std::span<const Literal> literals, bool assumed) {
  if (literals.size() == 1) {
    if (!literals[0].node.valid()) refuted_.grown(literals[0].member) = 1;
    return;
  }
  if (lemmas_.size() >= capacity_) forgetHalf();
  // A node whose label was there before the lemma meets it only in a conflict, and teaches it again.
  if (!literals[0].node.valid()) {
    const bool isNew = fingerprints_.insert(fingerprintOf(literals)).second;
    if (!isNew) return;
  }
  Lemma lemma{.first = literals_.size(),
              .size = static_cast<std::uint32_t>(literals.size()),
              .youngest = std::ranges::max(literals, {}, &Literal::node).node,
              .test = assumed ? test_ : 0,
              .lastUse = ++clock_};
  if (lemma.youngest.valid()) lemma.serial = forest_[lemma.youngest].state.serial;
  for (const Literal& literal : literals) {
    literals_.push_back(literal);
    watches_.grown(literal.member);
  }
  const LemmaId id = lemmas_.add(lemma);
  watch(id, literals[0], literals[1]);
  watch(id, literals[1], literals[0]);
}

void Lemmas::watch(LemmaId id, Literal literal, Literal other) {
  watches_[literal.member].push_back({id, literal.node, other.member});
}

// Nodes go in the reverse order of their making, so the youngest goes first.
bool Lemmas::expired(const Lemma& lemma) const {
  if (lemma.test != 0 && lemma.test != test_) return true;
  return lemma.youngest.valid() && (lemma.youngest.index() >= forest_.nodeCount() ||
                                    forest_[lemma.youngest].state.serial != lemma.serial);
}

void Lemmas::visitWatches(NodeId node, Concept c) {
  const LabelTable& table = forest_[node].table;
  std::vector<Watch>& watches = watches_[c];
  std::size_t kept = 0;
  // The list grows when a ground lemma moves its watch to the same concept at another node.
  for (std::size_t i = 0; i < watches.size(); ++i) {  // NOLINT(modernize-loop-convert)
    Watch watched = watches[i];
    const bool idle = watched.node.valid() ? watched.node != node : table.find(negate(watched.other)).valid();
    const bool stays = idle || forest_.clashed() || staysWatched(watched, node, c);
    if (stays) watches[kept++] = watched;
  }
  watches.resize(kept);
}

bool Lemmas::staysWatched(Watch& watched, NodeId node, Concept c) {
  Lemma& lemma = lemmas_[watched.lemma];
  if (expired(lemma)) return false;
  const std::span<Literal> literals = literalsOf(lemma);
  const auto nodeOf = [&](const Literal& literal) { return literal.node.valid() ? literal.node : node; };
  const auto factOf = [&](const Literal& literal) {
    return forest_[nodeOf(literal)].table.find(literal.member);
  };

  if (literals[0].member == c && nodeOf(literals[0]) == node) std::swap(literals[0], literals[1]);
  watched.other = literals[0].member;
  const NodeId target = nodeOf(literals[0]);
  if (!forest_[target].alive() || forest_[target].table.find(negate(watched.other)).valid()) return true;
  for (Literal& literal : literals.subspan(2)) {
    if (factOf(literal).valid()) continue;
    std::swap(literals[1], literal);
    watch(watched.lemma, literals[1], literals[0]);
    return false;
  }
  reasons_.clear();
  for (const Literal& literal : literals.subspan(1)) reasons_.push_back(factOf(literal));
  lemma.lastUse = ++clock_;
  forest_.derive(target, negate(watched.other), reasons_, Mode::Passive,
                 {.specific = lemma.youngest.valid(), .assumed = lemma.test != 0});
  return true;
}

// Facts keep their own reasons, so any lemma may go.
void Lemmas::forgetHalf() {
  std::vector<Lemma> old;
  for (const Lemma& lemma : lemmas_) {
    for (const Literal& literal : literalsOf(lemma).first(2)) watches_[literal.member].clear();
    if (!expired(lemma)) old.push_back(lemma);
  }
  std::ranges::sort(old, std::greater(),
                    [](const Lemma& lemma) { return std::pair(lemma.size <= 3, lemma.lastUse); });
  if (old.size() > capacity_ / 2) {
    old.resize(capacity_ / 2);
    capacity_ += capacity_ / 10;
  }
  std::vector<Literal> literals;
  lemmas_.clear();
  fingerprints_.clear();
  for (Lemma lemma : old) {
    const std::span<const Literal> own = literalsOf(lemma);
    if (!lemma.youngest.valid()) fingerprints_.insert(fingerprintOf(own));
    lemma.first = literals.size();
    literals.insert(literals.end(), own.begin(), own.end());
    const LemmaId id = lemmas_.add(lemma);
    watch(id, own[0], own[1]);
    watch(id, own[1], own[0]);
  }
  literals_ = std::move(literals);
}

}  // namespace starframe::tableau
