// The rules of saturation for edges to individuals. An individual has one context, which is never copied.
// So only a context that is known not to be empty may tell it anything, and does so by a link back.
#include "saturate/saturator.hpp"

namespace starframe {

void Saturator::addIndividuals() {
  const IdVector<Individual, Individual> firsts = kb_.firstEquals();
  individuals_.resize(kb_.individuals.size());
  for (const Individual individual : kb_.individuals.ids()) {
    ContextId& shared = individuals_[firsts[individual]];
    if (!shared.valid()) shared = create({});
    individuals_[individual] = shared;
    at(shared).individual = true;
    at(shared).inhabited = true;
    at(shared).linksChanged = true;
    std::vector<Atom>& inbox = inboxes_.grown(shared);
    inbox.insert(inbox.end(), rules_.assertions[individual].begin(), rules_.assertions[individual].end());
  }
  for (const auto& [role, from, to] : kb_.roleAssertions) {
    budget_.check();
    const EdgeType* edge = edges_.of(role);
    at(individuals_[from]).links.push_back({edge, individuals_[to], true});
    at(individuals_[to]).links.push_back({edge->inverse, individuals_[from], true});
  }
  for (const std::vector<Individual>& group : kb_.differentIndividuals) {
    std::vector<ContextId> members;
    members.reserve(group.size());
    for (const Individual individual : group) members.push_back(individuals_[individual]);
    sortUnique(members);
    if (members.size() < group.size()) inboxes_[members.front()].push_back(kBottom);
  }
}

void Saturator::readInbox() {
  for (const Atom atom : inboxes_[id_]) derive(atom);
  inboxes_[id_].clear();
}

void Saturator::addLink(const Restriction& restriction) {
  if (individuals_.empty()) {
    context_->incomplete = true;
    return;
  }
  context_->links.push_back({edges_.of(restriction.role), individuals_[restriction.individual]});
  context_->linksChanged = true;
}

// Leaves one link to each target, with all their roles. One to the context itself is a loop.
void Saturator::tidyLinks() {
  std::vector<Link>& links = context_->links;
  context_->linksChanged = false;
  std::ranges::sort(links, {}, &Link::target);
  std::size_t kept = 0;
  for (const Link link : links) {
    if (link.target == id_ && context_->individual) {
      addLoop(link.edge);
      for (const Role role : context_->loop->roles) {
        if (role.index() < rules_.loops.size() && rules_.loops[role].valid()) derive(rules_.loops[role]);
      }
    } else if (kept > 0 && links[kept - 1].target == link.target) {
      Link& joint = links[kept - 1];
      joint = {edges_.merged(joint.edge, link.edge), link.target, joint.mirrored && link.mirrored};
    } else {
      links[kept++] = link;
    }
  }
  links.resize(kept);
}

//  M ⊑ ∃R.{a}   {a} ⊑ ∀R⁻.A        M ⊑ ∃R.{a}   M ⊑ ∀R.A   M is not empty
//  ------------------------        --------------------------------------
//           M ⊑ A                                 {a} ⊑ A
void Saturator::followLinks() {
  if (context_->linksChanged) tidyLinks();
  for (Link& link : context_->links) {
    Context& target = at(link.target);
    if (context_->inhabited && !link.mirrored) {
      link.mirrored = true;
      target.links.push_back({link.edge->inverse, id_, true});
      target.linksChanged = true;
      wake(link.target);
    }
    if (link.versionRead == target.version) continue;
    if (link.versionRead == kUnread) target.predecessors.push_back(id_);
    link.versionRead = target.version;
    if (target.unsatisfiable || link.edge->contradictory) return derive(kBottom);
    target.send(*link.edge->inverse, [&](Atom atom) { derive(atom); });
  }
}

//  M ⊑ ∃R₁.{a}   M ⊑ ∃R₂.N   M ⊑ ≤1 S.B   Rᵢ ⊑ S   {a} ⊑ B   N ⊑ B
//  ----------------------------------------------------------------
//         M ⊑ ∃R₂.{a}, and {a} ⊑ N if M is not empty
bool Saturator::mergeIntoIndividual() {
  std::vector<Successor>& successors = context_->successors;
  if (holds(kBottom)) return false;
  for (Successor& successor : successors) {
    const Context& witness = at(successor.target);
    ContextId only;
    context_->forEachAtMost(*successor.edge, [&](const Restriction& atMost) {
      if (atMost.count != 1 || !witness.has(atMost.filler)) return;
      const auto counted = std::ranges::find_if(context_->links, [&](const Link& link) {
        return link.edge->has(atMost.role) && at(link.target).individual &&
               at(link.target).has(atMost.filler);
      });
      if (counted != context_->links.end()) only = counted->target;
    });
    if (!only.valid()) continue;
    const bool nothingNew = std::ranges::all_of(witness.core, [&](Atom atom) { return at(only).has(atom); });
    if (!nothingNew && !context_->inhabited) continue;
    if (!nothingNew) {
      inboxes_[only].insert(inboxes_[only].end(), witness.core.begin(), witness.core.end());
      wake(only);
    }
    context_->links.push_back({successor.edge, only});
    context_->linksChanged = true;
    successor = successors.back();
    successors.pop_back();
    ++context_->version;
    return true;
  }
  return false;
}

}  // namespace starframe
