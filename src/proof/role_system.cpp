#include "proof/role_system.hpp"

#include <ranges>

#include "syntax/vocabulary.hpp"

namespace starframe::proof {

RoleSystem::RoleSystem(const Statements& statements, const Terms& terms, Language& language,
                       const Budget& budget)
    : terms_(terms), language_(language), budget_(budget) {
  std::vector<Inclusion> all;
  std::set<std::pair<Ref, Ref>> seen;
  std::vector<Inclusion> given = statements.inclusions;
  for (const auto& [sub, super, axiom] : statements.inclusions) {
    if (language_.is(sub, Shape::Plus)) given.push_back({language_.part(sub, 0), super, axiom});
  }
  for (const Inclusion& stated : given) {
    const Inclusion mirror{language_.inverse(stated.sub), language_.inverse(stated.super), stated.axiom};
    for (const Inclusion& inclusion : {stated, mirror}) {
      if (!seen.emplace(inclusion.sub, inclusion.super).second) continue;
      all.push_back(inclusion);
      into_[inclusion.super].push_back(inclusion);
      outOf_[inclusion.sub].push_back(inclusion);
    }
  }
  defineClosures();
  for (const Statements::List& closed : statements.closed) defineClosed(closed);
  dropCircularDefinitions();
  for (const Inclusion& inclusion : all) {
    const bool one = language_.isRole(inclusion.sub) || language_.is(inclusion.sub, Shape::Test);
    if (!one || isTop(inclusion.sub)) markComposite(inclusion.super);
  }
  for (const Inclusion& inclusion : all) sort(inclusion);
  for (auto& [role, each] : uses_) {
    Refs tails;
    for (const Inclusion& inclusion : each.tails) {
      const Refs links = language_.links(inclusion.sub);
      tails.push_back(language_.join(Shape::Chain, {links.begin() + 1, links.end()}));
    }
    if (!tails.empty()) each.tail = language_.make(Shape::Union, std::move(tails));
  }
  // Only the inclusions as stated are facts.
  std::set<Term> needed;
  for (const Inclusion& inclusion : std::exchange(others_, {})) needed.insert(inclusion.axiom);
  std::ranges::copy_if(statements.inclusions, std::back_inserter(others_),
                       [&](const Inclusion& inclusion) { return needed.contains(inclusion.axiom); });
}

std::set<Ref> RoleSystem::equivalents(Ref path, bool rolesOnly) const {
  const auto walk = [&](const std::map<Ref, std::vector<Inclusion>>& arcs, Ref Inclusion::* end,
                        const std::set<Ref>* within) {
    std::set<Ref> found{path};
    Refs queue{path};
    for (std::size_t next = 0; next < queue.size(); ++next) {
      budget_.check();
      if (!arcs.contains(queue[next])) continue;
      for (const Inclusion& inclusion : arcs.at(queue[next])) {
        const Ref other = inclusion.*end;
        if ((rolesOnly && !language_.isRole(other)) || (within != nullptr && !within->contains(other)))
          continue;
        if (found.insert(other).second) queue.push_back(other);
      }
    }
    return found;
  };
  const std::set<Ref> above = walk(outOf_, &Inclusion::super, nullptr);
  return walk(into_, &Inclusion::sub, &above);
}

void RoleSystem::defineClosures() {
  for (const auto& [closure, inclusions] : into_) {
    if (!language_.is(closure, Shape::Plus)) continue;
    const std::set<Ref> members = equivalents(closure, false);
    for (const Ref member : members) {
      if (!language_.is(member, Shape::Property) || definitions_.contains(member)) continue;
      Definition& made = definitions_[member] = {closure, {}};
      for (const Inclusion& inclusion : outOf_.at(member)) {
        if (members.contains(inclusion.super)) made.axioms.push_back(inclusion.axiom);
      }
      definitions_[language_.inverse(member)] = {language_.inverse(closure), made.axioms};
    }
  }
}

// The least P with A ∘ P ⊑ P, B ⊑ P and P ∘ C ⊑ P is A* ∘ B ∘ C*, or its closure if P is transitive.
void RoleSystem::defineClosed(const Statements::List& closed) {
  const std::set<Ref> members = equivalents(closed.members[0], true);
  if (std::ranges::any_of(members, [&](Ref member) { return isTop(member); })) return;
  Refs heads;
  Refs bodies;
  Refs tails;
  bool transitive = false;
  std::vector<Term> axioms{closed.axiom};
  for (const Ref member : members) {
    for (const Inclusion& inclusion : into_[member]) {
      axioms.push_back(inclusion.axiom);
      Refs links = language_.links(inclusion.sub);
      Refs* place = &bodies;
      if (language_.is(inclusion.sub, Shape::Plus) && members.contains(language_.part(inclusion.sub, 0))) {
        transitive = true;
        continue;
      }
      if (links.size() <= 2 && std::ranges::all_of(links, [&](Ref link) { return members.contains(link); })) {
        transitive = transitive || links.size() == 2;
        continue;
      }
      if (members.contains(links.front())) {
        links.erase(links.begin());
        place = &tails;
      } else if (members.contains(links.back())) {
        links.pop_back();
        place = &heads;
      }
      place->push_back(language_.join(Shape::Chain, std::move(links)));
    }
  }
  const auto repeated = [&](const Refs& paths) {
    return language_.make(Shape::Star, {language_.join(Shape::Union, paths)});
  };
  Refs links{language_.join(Shape::Union, bodies)};
  if (!heads.empty()) links.insert(links.begin(), repeated(heads));
  if (!tails.empty()) links.push_back(repeated(tails));
  Ref path = language_.join(Shape::Chain, links);
  if (transitive) path = language_.make(Shape::Plus, {path});
  for (const Ref member : members) {
    if (definitions_.contains(member)) continue;
    // A symmetric property gets the definition of its name, whichever of the two comes first.
    const bool turned = language_.is(member, Shape::Inverse) && members.contains(language_.inverse(member));
    if (turned) continue;
    definitions_[member] = {path, axioms};
    definitions_[language_.inverse(member)] = {language_.inverse(path), axioms};
  }
}

void RoleSystem::dropCircularDefinitions() {
  Refs circular;
  for (const auto& [role, defined] : definitions_) {
    if (restsOn(defined.path, role, false) || restsOn(defined.path, language_.inverse(role), false))
      circular.push_back(role);
  }
  for (const Ref role : circular) definitions_.erase(role);
}

// Whether the role turns up when the path is taken apart.
bool RoleSystem::restsOn(Ref path, Ref role, bool throughInclusions) const {
  std::unordered_set<Ref> seen;
  for (Refs pending{path}; !pending.empty();) {
    budget_.check();
    const Ref next = pending.back();
    pending.pop_back();
    if (next == role) return true;
    if (!seen.insert(next).second || language_.is(next, Shape::Test)) continue;
    if (!language_.isRole(next)) {
      std::ranges::copy(language_[next].parts, std::back_inserter(pending));
    } else if (const Definition* defined = definition(next)) {
      pending.push_back(defined->path);
    } else if (throughInclusions && into_.contains(next)) {
      for (const Inclusion& inclusion : into_.at(next)) pending.push_back(inclusion.sub);
    }
  }
  return false;
}

void RoleSystem::markComposite(Ref role) {
  for (Refs pending{role}; !pending.empty();) {
    const Ref next = pending.back();
    pending.pop_back();
    if (!composite_.insert(next).second || !outOf_.contains(next)) continue;
    for (const Inclusion& inclusion : outOf_.at(next)) pending.push_back(inclusion.super);
  }
}

void RoleSystem::sort(const Inclusion& inclusion) {
  const auto [sub, super, axiom] = inclusion;
  // What leads into a closure, the top property or a definition holds by what these are. Only counting needs
  // the edges of a defined property.
  const bool defined = definition(super) != nullptr;
  if (language_.is(super, Shape::Plus) || isTop(super) || (defined && !isSimple(super))) return;
  if (!language_.isRole(super) || language_.is(sub, Shape::Test)) return others_.push_back(inclusion);
  if (language_.isRole(sub)) {
    if (definition(sub) == nullptr || isSimple(sub)) uses_[sub].lifts.push_back(inclusion);
    if (!isSimple(sub)) uses_[super].below.push_back(inclusion);
    return;
  }
  if (language_.is(sub, Shape::Plus) && restsOn(sub, super, true))
    return uses_[super].closures.push_back(inclusion);
  // Handing ∀ down would not end if the path led back to the role anywhere but in its last step.
  Refs links = language_.links(sub);
  const bool continues = links.size() > 1 && links.front() == super;
  if (continues) links.erase(links.begin());
  const bool endsInRole = language_.isRole(links.back()) && definition(links.back()) == nullptr;
  if (continues ? links == Refs{super} : endsInRole) links.pop_back();
  if (std::ranges::any_of(links, [&](Ref link) { return restsOn(link, inclusion.super, true); }))
    return others_.push_back(inclusion);
  (continues ? uses_[super].tails : uses_[super].below).push_back(inclusion);
}

const RoleSystem::Definition* RoleSystem::definition(Ref path) const {
  const auto found = definitions_.find(path);
  return found == definitions_.end() ? nullptr : &found->second;
}

bool RoleSystem::isTop(Ref path) const {
  const Ref named = language_.is(path, Shape::Inverse) ? language_.part(path, 0) : path;
  return language_.is(named, Shape::Property) &&
         terms_.text(language_[named].name) == iri::kTopObjectProperty;
}

bool RoleSystem::isSimple(Ref path) const {
  return language_.isRole(path) && !composite_.contains(path) && !isTop(path);
}

bool RoleSystem::hasStar(Ref path) {
  if (const auto known = endless_.find(path); known != endless_.end()) return known->second;
  bool found = language_.is(path, Shape::Star) || language_.is(path, Shape::Plus);
  if (const Definition* defined = definition(path)) found = hasStar(defined->path);
  if (language_.is(path, Shape::Chain) || language_.is(path, Shape::Union))
    found = std::ranges::any_of(language_[path].parts, [&](Ref part) { return hasStar(part); });
  return endless_[path] = found;
}

bool RoleSystem::isEventuality(Ref set) {
  if (!language_.is(set, Shape::Some) || !language_[language_.part(set, 0)].ofObjects) return false;
  if (const auto known = endless_.find(set); known != endless_.end()) return known->second;
  const bool found = hasStar(language_.part(set, 0)) || isEventuality(language_.part(set, 1));
  return endless_[set] = found;
}

std::optional<Refs> RoleSystem::alternatives(Ref subject, Ref set) {
  const Ref path = language_.part(set, 0);
  if (language_.is(set, Shape::Self)) return Refs{language_.edge(path, subject)};
  const Ref filler = language_.part(set, 1);
  const Refs& parts = language_[path].parts;
  Refs found;
  if (const Definition* defined = definition(path)) {
    found = {language_.some(defined->path, filler)};
  } else if (language_.is(path, Shape::Test)) {
    found = {filler};
  } else if (language_.is(path, Shape::Star)) {
    found = {filler, language_.some(parts[0], set)};
  } else if (language_.is(path, Shape::Plus)) {
    found = {language_.some(parts[0], language_.some(language_.make(Shape::Star, parts), filler))};
  } else if (language_.is(path, Shape::Union)) {
    for (const Ref part : parts) found.push_back(language_.some(part, filler));
  } else if (language_.is(path, Shape::Chain)) {
    found = {filler};
    for (const Ref link : std::views::reverse(parts)) found[0] = language_.some(link, found[0]);
  } else {
    return {};
  }
  return found;
}

}  // namespace starframe::proof
