#include "questions/query/fact_table.hpp"

#include "datatypes/value_space.hpp"
#include "support/errors.hpp"

namespace starframe {

LiteralText literalTextOf(const Terms& terms, Term literal) {
  const auto parts = terms.arguments(literal);
  return {std::string(terms.text(literal)), std::string(terms.text(parts[0])),
          std::string(parts.size() > 1 ? terms.text(parts[1]) : "")};
}

FactTable::FactTable(const KnowledgeBase& kb, Terms& terms, std::vector<Term> individuals,
                     std::span<const Term> subjects, std::vector<Property> properties)
    : kb_(kb), terms_(terms), individuals_(std::move(individuals)), properties_(std::move(properties)) {
  for (std::uint32_t number = 0; number < individuals_.size(); ++number)
    numbers_.emplace(individuals_[number], number);
  for (const Term subject : subjects) subjects_.push_back(numbers_.at(subject));
  sortUnique(subjects_);
}

std::vector<Term> FactTable::paths() const {
  std::vector<Term> all;
  for (const auto& [relation, term] : properties_) {
    if (relation == Relation::Object) all.push_back(term);
  }
  return all;
}

FactTable::Numbers FactTable::numbersIn(const Frame& frame) const {
  Numbers numbers(frame.elements.size());
  for (const ElementId element : frame.elements.ids()) {
    for (const Term individual : frame.elements[element].individuals) {
      if (const auto found = numbers_.find(individual); found != numbers_.end())
        numbers[element].push_back(found->second);
    }
    sortUnique(numbers[element]);
  }
  return numbers;
}

Triples FactTable::read(const Frame& frame, const RoleTable& roles, Tests tests, const Budget& budget) {
  const Numbers numbers = numbersIn(frame);
  std::vector<ElementId> elements(individuals_.size());
  for (const ElementId element : numbers.ids()) {
    for (const std::uint32_t number : numbers[element]) elements[number] = element;
  }
  if (!std::ranges::all_of(elements, &ElementId::valid))
    throw InternalError("a frame does not place an individual");
  std::vector<ElementId> sources;
  sources.reserve(subjects_.size());
  for (const std::uint32_t subject : subjects_) sources.push_back(elements[subject]);

  Triples found;
  const Surroundings surroundings(frame, roles);
  for (std::uint32_t property = 0; property < properties_.size(); ++property) {
    const auto [relation, term] = properties_[property];
    if (relation == Relation::Object) {
      const auto rows =
          reachedFrom(sources, roles.box().automaton(roles.role(term)), tests, surroundings, numbers, budget);
      for (std::size_t i = 0; i < rows.size(); ++i) {
        for (const std::uint32_t object : rows[i]) found.push_back({property, subjects_[i], object});
      }
    }
    for (std::size_t i = 0; relation == Relation::Same && i < sources.size(); ++i) {
      budget.check();
      for (const std::uint32_t object : numbers[sources[i]]) {
        if (object != subjects_[i]) found.push_back({property, subjects_[i], object});
      }
    }
  }
  Triples data;
  readData(frame, sources, data);
  sortUnique(data);
  const auto middle = found.insert(found.end(), data.begin(), data.end());
  std::inplace_merge(found.begin(), middle, found.end());
  return found;
}

Triples FactTable::everyFact(std::span<const Term> literals, const Budget& budget) {
  for (const Term literal : literals) valueNumber(literalTextOf(terms_, literal));
  Triples all;
  for (std::uint32_t property = 0; property < properties_.size(); ++property) {
    const Relation relation = properties_[property].relation;
    if (relation == Relation::Different) continue;
    const std::size_t objects = relation == Relation::Data ? literals_.size() : individuals_.size();
    for (const std::uint32_t subject : subjects_) {
      budget.check(objects);
      for (std::uint32_t object = 0; object < objects; ++object) {
        if (relation != Relation::Same || object != subject) all.push_back({property, subject, object});
      }
    }
  }
  return all;
}

void FactTable::readData(const Frame& frame, std::span<const ElementId> sources, Triples& found) {
  const DataRoleBox& box = kb_.dataRoles;
  std::unordered_map<Term, std::uint32_t> wanted;
  for (std::uint32_t property = 0; property < properties_.size(); ++property) {
    if (properties_[property].relation == Relation::Data)
      wanted.emplace(properties_[property].term, property);
  }
  if (wanted.empty()) return;
  std::unordered_map<Term, std::vector<std::uint32_t>> above;
  for (const DataRole role : box.properties.ids()) {
    for (const DataRole super : box.superRoles[role]) {
      if (wanted.contains(box.properties[super]))
        above[box.properties[role]].push_back(wanted[box.properties[super]]);
    }
  }
  for (std::size_t i = 0; i < sources.size(); ++i) {
    for (const DataValue& data : frame.elements[sources[i]].data) {
      const std::optional<std::uint32_t> value = valueNumber(data.literal);
      if (!value) continue;
      for (const Term carried : data.properties) {
        for (const std::uint32_t property : above[carried]) found.push_back({property, subjects_[i], *value});
      }
    }
  }
}

// Nothing for a value that no literal of an ontology can name.
std::optional<std::uint32_t> FactTable::valueNumber(const LiteralText& literal) {
  std::optional<Value> value =
      literal.datatype.starts_with("urn:starframe:") ? std::nullopt : valueOf(literal);
  if (!value) return std::nullopt;
  const auto [entry, added] = values_.try_emplace(std::move(*value), literals_.size());
  if (added) literals_.push_back(literal);
  return entry->second;
}

void FactTable::adoptLiterals(const Frame& frame) {
  const Numbers numbers = numbersIn(frame);
  for (const ElementId element : numbers.ids()) {
    for (const DataValue& data : frame.elements[element].data) {
      const std::optional<std::uint32_t> value = valueNumber(data.literal);
      if (!value || (literals_[*value].lexical == data.literal.lexical &&
                     literals_[*value].datatype == data.literal.datatype))
        continue;
      for (const std::uint32_t number : numbers[element])
        written_.try_emplace({number, *value}, data.literal);
    }
  }
}

const LiteralText& FactTable::literalOf(Triple fact) const {
  const auto own = written_.find({fact.subject, fact.object});
  return own == written_.end() ? literals_[fact.object] : own->second;
}

Term FactTable::restrictionOf(Triple fact) const {
  const auto [relation, property] = properties_[fact.property];
  if (relation == Relation::Object)
    return terms_.make(Kind::ObjectHasValue, {property, individuals_[fact.object]});
  if (relation != Relation::Data) return terms_.make(Kind::ObjectOneOf, {individuals_[fact.object]});
  return terms_.make(Kind::DataHasValue, {property, literalTerm(terms_, literalOf(fact))});
}

}  // namespace starframe
