#include "random/interpretation.hpp"

#include <bit>
#include <map>

#include "support/errors.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe::random {
namespace {

using Set = Interpretation::Set;
Set only(std::size_t element) { return Set{1} << element; }
bool has(Set set, std::size_t element) { return (set & only(element)) != 0; }
std::size_t sizeOf(Set set) { return static_cast<std::size_t>(std::popcount(set)); }

}  // namespace

Interpretation::Interpretation(const Ontology& ontology)
    : ontology_(ontology),
      terms_(*ontology.terms),
      members_(terms_.size()),
      successors_(terms_.size(), std::vector<Set>(64)) {
  std::vector<Term> pending;
  for (const Axiom& axiom : ontology.axioms) {
    pending.push_back(axiom.term);
    hasInclusions_ |= terms_.kind(axiom.term) == Kind::SubObjectPropertyOf ||
                      terms_.kind(axiom.term) == Kind::TransitiveObjectProperty;
  }
  while (!pending.empty()) {
    const Term term = pending.back();
    pending.pop_back();
    if (isEntity(terms_.kind(term)) && !terms_.text(term).starts_with("http://www.w3.org/"))
      names_.push_back(term);
    pending.insert(pending.end(), terms_.arguments(term).begin(), terms_.arguments(term).end());
  }
  sortUnique(names_);
  findClosedProperties();
}

// Those that are annotated, and those that lie both above and below one, in whichever direction.
void Interpretation::findClosedProperties() {
  using Directed = std::pair<Term, bool>;
  const auto directed = [&](Term property) {
    return terms_.kind(property) == Kind::ObjectInverseOf ? Directed{terms_.argument(property, 0), true}
                                                          : Directed{property, false};
  };
  const auto above = [&](Directed start) {
    std::vector<Directed> found{start};
    for (std::size_t next = 0; next < found.size(); ++next) {
      for (const Axiom& axiom : ontology_.axioms) {
        if (terms_.kind(axiom.term) != Kind::SubObjectPropertyOf) continue;
        Term left = terms_.argument(axiom.term, 0);
        if (terms_.kind(left) == Kind::ObjectTransitiveClosure) left = terms_.argument(left, 0);
        const Directed sub = directed(left);
        Directed super = directed(terms_.argument(axiom.term, 1));
        super.second = super.second != (sub.second != found[next].second);
        if (sub.first == found[next].first && std::ranges::count(found, super) == 0) found.push_back(super);
      }
    }
    return found;
  };
  for (const Axiom& axiom : ontology_.axioms) {
    if (terms_.kind(axiom.term) != Kind::AnnotationAssertion) continue;
    const Directed own{terms_.findLeaf(Kind::ObjectProperty, terms_.text(terms_.argument(axiom.term, 1))),
                       false};
    for (const Directed& other : above(own)) {
      if (std::ranges::count(above(other), own) > 0) closed_.push_back(other.first);
    }
  }
}

bool Interpretation::isClosed(Term property) const {
  return std::ranges::count(closed_, terms_.kind(property) == Kind::ObjectInverseOf
                                         ? terms_.argument(property, 0)
                                         : property) > 0;
}

void Interpretation::relation(Term property, Relation& result) const {
  const Kind kind = terms_.kind(property);
  if (kind == Kind::ObjectProperty) {
    const bool top = terms_.text(property) == iri::kTopObjectProperty;
    for (std::size_t x = 0; x < size_; ++x) result[x] = top ? all() : successors_[property][x];
    return;
  }
  if (kind == Kind::ObjectPropertyTest) {
    const Set passing = evaluate(terms_.argument(property, 0)).yes;
    for (std::size_t x = 0; x < size_; ++x) result[x] = passing & only(x);
    return;
  }
  Relation first;
  Relation second;
  relation(terms_.argument(property, 0), first);
  if (terms_.arguments(property).size() > 1) relation(terms_.argument(property, 1), second);
  const bool star = kind == Kind::ObjectReflexiveTransitiveClosure;
  const bool repeats = star || kind == Kind::ObjectTransitiveClosure;
  for (std::size_t x = 0; x < size_; ++x) {
    result[x] = kind == Kind::ObjectPropertyUnionOf ? first[x] | second[x] : repeats ? first[x] : 0;
    if (star) result[x] |= only(x);
  }
  for (std::size_t y = 0; y < size_; ++y) {
    for (std::size_t x = 0; x < size_; ++x) {
      if (kind == Kind::ObjectInverseOf && has(first[x], y)) result[y] |= only(x);
      if (kind == Kind::ObjectPropertyChain && has(first[x], y)) result[x] |= second[y];
      if (repeats && has(result[x], y)) result[x] |= result[y];
    }
  }
}

// The elements that may have more successors than are shown.
Set Interpretation::unsettled(Term property) const {
  if (open_ == 0) return 0;
  if (hasInclusions_ || terms_.text(property) == iri::kTopObjectProperty) return all();
  const auto isEdge = [&](Term step) {
    return terms_.kind(terms_.kind(step) == Kind::ObjectInverseOf ? terms_.argument(step, 0) : step) ==
           Kind::ObjectProperty;
  };
  if (isEdge(property)) return open_;
  if (terms_.kind(property) != Kind::ObjectTransitiveClosure || !isEdge(terms_.argument(property, 0)))
    return all();
  Relation reaches;
  relation(property, reaches);
  Set result = open_;
  for (std::size_t x = 0; x < size_; ++x) result |= (reaches[x] & open_) != 0 ? only(x) : 0;
  return result;
}

Interpretation::Truth Interpretation::atLeast(std::size_t count, Term property, Truth filler) const {
  if (count == 0) return {all(), 0};
  Relation successors;
  relation(property, successors);
  Truth truth;
  for (std::size_t x = 0; x < size_; ++x) {
    if (sizeOf(successors[x] & filler.yes) >= count) truth.yes |= only(x);
    if (sizeOf(successors[x] & ~filler.no) < count) truth.no |= only(x);
  }
  truth.no &= ~unsettled(property);
  return truth;
}

// Bit 2 stands for a value other than 0 and 1.
Interpretation::Truth Interpretation::dataAtLeast(std::size_t count, Term property, Term range,
                                                  bool inside) const {
  Set values = 0;
  for (const Term literal : terms_.arguments(range)) values |= only(terms_.text(literal) == "1" ? 1 : 0);
  Set yes = 0;
  for (std::size_t x = 0; x < size_; ++x)
    yes |= sizeOf(successors_[property][x] & (inside ? values : ~values)) >= count ? only(x) : 0;
  return {yes, all() & ~yes};
}

Interpretation::Truth Interpretation::evaluate(Term expression) const {
  const auto arguments = terms_.arguments(expression);
  const auto opposite = [](Truth truth) { return Truth{truth.no, truth.yes}; };
  const auto both = [](Truth a, Truth b) { return Truth{a.yes & b.yes, a.no | b.no}; };
  const auto counted = [&](std::size_t extra) {
    const auto count = static_cast<std::size_t>(terms_.text(arguments[0])[0] - '0') + extra;
    if (terms_.kind(arguments[1]) == Kind::DataProperty)
      return dataAtLeast(count, arguments[1], arguments[2], true);
    return atLeast(count, arguments[1], arguments.size() == 3 ? evaluate(arguments[2]) : Truth{all(), 0});
  };
  switch (terms_.kind(expression)) {
    case Kind::Class:
    case Kind::NamedIndividual: {
      const Set yes = terms_.text(expression) == iri::kThing ? all() : members_[expression];
      return {yes, all() & ~yes};
    }
    case Kind::ObjectOneOf:
      return evaluate(arguments[0]);
    case Kind::ObjectComplementOf:
      return opposite(evaluate(arguments[0]));
    case Kind::ObjectIntersectionOf:
      return both(evaluate(arguments[0]), evaluate(arguments[1]));
    case Kind::ObjectUnionOf:
      return opposite(both(opposite(evaluate(arguments[0])), opposite(evaluate(arguments[1]))));
    case Kind::ObjectSomeValuesFrom:
      return atLeast(1, arguments[0], evaluate(arguments[1]));
    case Kind::ObjectAllValuesFrom:
      return opposite(atLeast(1, arguments[0], opposite(evaluate(arguments[1]))));
    case Kind::ObjectHasSelf: {
      Relation successors;
      relation(arguments[0], successors);
      Set yes = 0;
      for (std::size_t x = 0; x < size_; ++x) yes |= successors[x] & only(x);
      return {yes, all() & ~yes};
    }
    case Kind::ObjectMinCardinality:
    case Kind::DataMinCardinality:
      return counted(0);
    case Kind::ObjectMaxCardinality:
    case Kind::DataMaxCardinality:
      return opposite(counted(1));
    case Kind::ObjectExactCardinality:
      return both(counted(0), opposite(counted(1)));
    case Kind::DataSomeValuesFrom:
      return dataAtLeast(1, arguments[0], arguments[1], true);
    case Kind::DataAllValuesFrom:
      return opposite(dataAtLeast(1, arguments[0], arguments[1], false));
    default:
      throw InternalError("the generator does not make " + std::string(keyword(terms_.kind(expression))));
  }
}

bool Interpretation::inclusion(Term axiom, Relation& sub, Term& super) const {
  const Kind kind = terms_.kind(axiom);
  if (kind != Kind::SubObjectPropertyOf && kind != Kind::TransitiveObjectProperty) return false;
  super = terms_.arguments(axiom).back();
  relation(terms_.argument(axiom, 0), sub);
  for (std::size_t y = 0; y < size_ && kind == Kind::TransitiveObjectProperty; ++y) {
    for (std::size_t x = 0; x < size_; ++x) sub[x] |= has(sub[x], y) ? sub[y] : 0;
  }
  return true;
}

bool Interpretation::violatesRoleAxiom(Kind kind, std::span<const Term> arguments) const {
  Relation first;
  Relation second;
  relation(arguments[0], first);
  if (kind == Kind::WellFoundedObjectProperty) {
    // What is left when elements without a successor are taken away, again and again, has a cycle.
    Set left = all();
    for (std::size_t step = 0; step < size_ * size_; ++step) {
      if ((first[step % size_] & left) == 0) left &= ~only(step % size_);
    }
    return left != 0;
  }
  if (kind == Kind::DisjointObjectProperties) relation(arguments[1], second);
  const bool typed = kind == Kind::ObjectPropertyDomain || kind == Kind::ObjectPropertyRange;
  const Set outside = typed ? evaluate(arguments[1]).no : 0;
  Set reached = 0;
  for (std::size_t x = 0; x < size_; ++x) {
    bool mutual = false;
    for (std::size_t y = 0; y < size_; ++y) mutual |= has(first[x], y) && has(first[y], x);
    if ((kind == Kind::DisjointObjectProperties && (first[x] & second[x]) != 0) ||
        (kind == Kind::ObjectPropertyDomain && first[x] != 0 && has(outside, x)) ||
        (kind == Kind::ObjectPropertyRange && (first[x] & outside) != 0) ||
        (kind == Kind::FunctionalObjectProperty && sizeOf(first[x]) > 1) ||
        (kind == Kind::InverseFunctionalObjectProperty && (first[x] & reached) != 0) ||
        (kind == Kind::ReflexiveObjectProperty && !has(first[x] | unsettled(arguments[0]), x)) ||
        (kind == Kind::IrreflexiveObjectProperty && has(first[x], x)) ||
        (kind == Kind::AsymmetricObjectProperty && mutual)) {
      return true;
    }
    reached |= first[x];
  }
  return false;
}

// Any number of elements can have values other than 0 and 1 without sharing one, and bit 2 stands for that.
bool Interpretation::violatesKey(std::span<const Term> arguments) const {
  Set named = 0;
  for (const Term name : names_) named |= terms_.kind(name) == Kind::NamedIndividual ? members_[name] : 0;
  const Set keyed = named & evaluate(arguments[0]).yes;
  const bool data = terms_.kind(arguments[1]) == Kind::DataProperty;
  Relation values;
  if (!data) relation(arguments[1], values);
  Set taken = 0;
  for (std::size_t x = 0; x < size_; ++x) {
    if (!has(keyed, x)) continue;
    const Set own = data ? successors_[arguments[1]][x] & ~only(2) : values[x] & named;
    if ((own & taken) != 0) return true;
    taken |= own;
  }
  return false;
}

bool Interpretation::violates(Term axiom) const {
  const auto arguments = terms_.arguments(axiom);
  const auto at = [&](std::size_t position) { return evaluate(arguments[position]); };
  Relation sub;
  if (Term super; inclusion(axiom, sub, super)) {
    Relation above;
    relation(super, above);
    return !std::equal(sub.begin(), sub.begin() + size_, above.begin(),
                       [](Set a, Set b) { return (a & ~b) == 0; });
  }
  switch (const Kind kind = terms_.kind(axiom)) {
    case Kind::Declaration:
    case Kind::AnnotationAssertion:
      return false;
    case Kind::HasKey:
      return violatesKey(arguments);
    case Kind::SubClassOf:
      return (at(0).yes & at(1).no) != 0;
    case Kind::EquivalentClasses:
    case Kind::SameIndividual:
      return ((at(0).yes & at(1).no) | (at(1).yes & at(0).no)) != 0;
    case Kind::DisjointClasses:
    case Kind::DifferentIndividuals:
      return (at(0).yes & at(1).yes) != 0;
    case Kind::ClassAssertion:
      return (at(1).yes & at(0).no) != 0;
    case Kind::ObjectPropertyAssertion:
      return (at(1).yes & atLeast(1, arguments[0], at(2)).no) != 0;
    case Kind::NegativeObjectPropertyAssertion:
      return (at(1).yes & atLeast(1, arguments[0], at(2)).yes) != 0;
    default:
      return violatesRoleAxiom(kind, arguments);
  }
}

bool Interpretation::violates() const {
  return std::ranges::any_of(ontology_.axioms, [&](const Axiom& axiom) { return violates(axiom.term); });
}

bool Interpretation::findModel(std::size_t size, std::size_t tries, Dice& dice) {
  size_ = size;
  open_ = 0;
  // A digit of the counter is a set that takes all values below `radix`, or an individual's element.
  struct Digit {
    Set* set;
    Set radix;
    bool single;
    Set value = 0;
  };
  std::vector<Digit> digits;
  double total = 1;
  for (const Term name : names_) {
    const Kind kind = terms_.kind(name);
    if (isClosed(name)) continue;
    if (kind == Kind::Class) digits.push_back({&members_[name], only(size), false});
    if (kind == Kind::NamedIndividual) digits.push_back({&members_[name], size, true});
    for (std::size_t x = 0; x < size && (kind == Kind::ObjectProperty || kind == Kind::DataProperty); ++x) {
      digits.push_back({&successors_[name][x], only(kind == Kind::DataProperty ? 3 : size), false});
    }
  }
  for (const Digit& digit : digits) total *= static_cast<double>(digit.radix);
  const bool exhaustive = total <= static_cast<double>(tries);
  for (std::size_t attempt = 0; attempt < (exhaustive ? static_cast<std::size_t>(total) : tries); ++attempt) {
    bool carry = true;
    for (Digit& digit : digits) {
      if (!exhaustive)
        digit.value = (digit.single ? dice() : dice() & (attempt % 2 == 0 ? dice() : ~Set{0})) % digit.radix;
      if (exhaustive && carry) carry = (digit.value = (digit.value + 1) % digit.radix) == 0;
      *digit.set = digit.single ? only(digit.value) : digit.value;
    }
    if (!closed_.empty()) saturate(false);
    if (!violates()) return true;
  }
  return false;
}

void Interpretation::addEdge(Term property, std::size_t from, std::size_t to) {
  if (terms_.kind(property) == Kind::ObjectInverseOf) return addEdge(terms_.argument(property, 0), to, from);
  successors_[property][from] |= only(to);
}

void Interpretation::saturate(bool open) {
  for (const Term property : closed_) std::ranges::fill(successors_[property], 0);
  const auto edges = [&] {
    std::size_t count = 0;
    for (const Term name : names_) {
      for (std::size_t x = 0; x < size_; ++x) count += sizeOf(successors_[name][x]);
    }
    return count;
  };
  for (std::size_t before = SIZE_MAX; before != edges();) {
    before = edges();
    for (const Axiom& axiom : ontology_.axioms) {
      Term super = terms_.arguments(axiom.term).back();
      const bool loops = terms_.kind(axiom.term) == Kind::ReflexiveObjectProperty && isClosed(super);
      for (std::size_t x = 0; x < size_ && loops; ++x) addEdge(super, x, x);
      if (!isClosed(super) && (!open || terms_.kind(super) == Kind::ObjectPropertyUnionOf)) continue;
      Relation sub;
      if (!inclusion(axiom.term, sub, super)) continue;
      for (std::size_t pair = 0; pair < size_ * size_; ++pair) {
        if (has(sub[pair / size_], pair % size_)) addEdge(super, pair / size_, pair % size_);
      }
    }
  }
}

void Interpretation::unfold(const Frame& frame) {
  using Copy = std::map<ElementId, std::size_t>;
  std::vector<std::pair<SegmentId, Copy>> copies;
  const std::string integer = std::string(iri::kXsd) + "integer";
  std::map<std::string, std::size_t> bits{{"0" + integer, 0}, {"1" + integer, 1}};
  const auto connect = [&](const Link& link, std::size_t from, std::size_t to) {
    for (const Term property : link.forward) addEdge(property, from, to);
    for (const Term property : link.backward) addEdge(property, to, from);
  };
  const auto addCopy = [&](SegmentId segment) {
    if (size_ + static_cast<std::size_t>(std::ranges::count(frame.elements, segment, &Element::segment)) > 64)
      return false;
    Copy copy;
    for (const ElementId id : frame.elements.ids()) {
      const Element& element = frame.elements[id];
      if (element.segment != segment) continue;
      for (const Term name : element.classes) members_[name] |= only(size_);
      for (const Term name : element.individuals) members_[name] = only(size_);
      for (const auto& [properties, literal] : element.data) {
        for (const Term property : properties)
          successors_[property][size_] |= only(std::min<std::size_t>(
              63, bits.try_emplace(literal.lexical + literal.datatype, bits.size() + 1).first->second));
      }
      copy[id] = size_++;
    }
    copies.emplace_back(segment, copy);
    for (const Link& link : frame.links) {
      if (!copy.contains(link.from) && !copy.contains(link.to)) continue;
      const auto end = [&](ElementId id) {
        return copy.contains(id) ? &copy : copies[0].second.contains(id) ? &copies[0].second : nullptr;
      };
      if (end(link.from) != nullptr && end(link.to) != nullptr)
        connect(link, end(link.from)->at(link.from), end(link.to)->at(link.to));
    }
    return true;
  };
  if (!addCopy(Frame::kCore)) return;
  bool cut = !frame.crossLinks.empty();
  for (std::size_t next = 0; next < copies.size(); ++next) {
    const auto [segment, parent] = copies[next];
    for (const Cycle& cycle : frame.cycles) {
      for (std::uint64_t made = 0; made < cycle.copies && cycle.parent == segment; ++made) {
        const bool fits = addCopy(cycle.child);
        cut |= !fits;
        for (const Link& link : cycle.links) {
          if (fits) connect(link, parent.at(link.from), copies.back().second.at(link.to));
          if (!fits) open_ |= only(parent.at(link.from));
        }
      }
    }
  }
  // What is cut off may have edges to the core, and cross links go anywhere.
  if (cut) open_ |= frame.crossLinks.empty() ? only(copies[0].second.size()) - 1 : all();
  for (const Link& link : frame.totalLinks) {
    for (const auto& one : copies) {
      for (const auto& other : copies) {
        if (one.second.contains(link.from) && other.second.contains(link.to))
          connect(link, one.second.at(link.from), other.second.at(link.to));
      }
    }
  }
  saturate(true);
}

}  // namespace starframe::random
