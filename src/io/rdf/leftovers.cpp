#include "io/rdf/leftovers.hpp"

#include "io/reserved_names.hpp"
#include "syntax/print.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe::io::rdf {
namespace {

Node wordOf(const Triple& triple) {
  return triple.predicate == Node::Rdf_type ? triple.object : triple.predicate;
}

}  // namespace

void Leftovers::reject(Triple& triple, const Unmappable& failure) {
  triple.used = true;
  rejected_.push_back(&triple);
  if (failure.withoutLogic) return leaveOut(triple, Reason::NoLogic);
  const std::string why = printTerm(document_.terms, document_.literal(failure.reason, {}));
  document_.add(document_.unsupported("UnmappedTriple(" + print(triple) + ' ' + why + ')'), triple.location);
}

void Leftovers::finish() {
  for (const Triple* triple : rejected_) absorbParts(*triple);
  for (Triple& triple : graph_.triples()) {
    document_.budget.check();
    if (typing_.isMadeUpAnnotation(triple.predicate)) leaveOut(triple, Reason::MadeUp);
    if (triple.used) continue;
    try {
      judge(triple);
    } catch (const Unmappable& failure) {
      reject(triple, failure);
    }
  }
  warn();
}

// Whether the triple only describes a part of an axiom: a list, an expression, a facet or an atom.
bool Leftovers::isStructure(const Triple& triple) const {
  const Node word = wordOf(triple);
  if (word >= Node::FirstOther)
    return graph_.isBlank(triple.subject) && graph_.text(word).starts_with(iri::kXsd);
  if (word >= Node::Swrl_Variable) return word != Node::Swrl_body && word != Node::Swrl_head;
  return graph_.isPlainRdf(word) ||
         (word >= Node::Owl_annotatedSource && word <= Node::Owl_annotatedTarget) ||
         (graph_.isBlank(triple.subject) && (Expressions::isPart(word) || word == Node::Owl_propertyChain));
}

// What hangs on a rejected triple is reported with it, and not again.
void Leftovers::absorbParts(const Triple& rejected) {
  const bool isNode = rejected.predicate == Node::Rdf_type || Expressions::isPart(rejected.predicate);
  std::vector<Node> pending{rejected.object, rejected.subject};
  while (!pending.empty()) {
    const Node node = pending.back();
    pending.pop_back();
    const bool isRoot = isNode && node == rejected.subject;
    if ((!graph_.isBlank(node) && !isRoot) || absorbed_.contains(node)) continue;
    absorbed_.insert(node);
    for (Triple* triple : graph_.about(node)) {
      const Node word = triple->predicate;
      const bool ofRoot = isRoot && ((word >= Node::Owl_members && word <= Node::Owl_onDataRange &&
                                      !Expressions::isConstructor(word)) ||
                                     word == Node::Swrl_body || word == Node::Swrl_head);
      const bool misspelt = !isRoot && word >= Node::FirstOther && !triple->used && graph_.isReserved(word) &&
                            graph_.peek(node, Node::Owl_onProperty);
      if (!ofRoot && !misspelt && !isStructure(*triple)) continue;
      triple->used = true;
      pending.push_back(triple->object);
    }
  }
}

void Leftovers::judge(Triple& triple) {
  const Node word = wordOf(triple);
  if (graph_.isPlainRdf(word)) {
    const std::optional<Term> assertion = axioms_.ofPlainRdf(triple);
    return assertion ? document_.add(*assertion, triple.location) : leaveOut(triple, Reason::Orphan);
  }
  if (isStructure(triple) || word == Node::Owl_versionIRI) return leaveOut(triple, Reason::Orphan);
  const std::string_view name = graph_.text(word);
  if (!isMadeUp(name)) throw Unmappable{graph_.print(word) + " stands in no OWL 2 axiom here"};
  if (!looksLogical(name)) return leaveOut(triple, Reason::MadeUp);
  throw Unmappable{graph_.print(word) + " is not a word of OWL 2" + didYouMean(name, document_.prefixes())};
}

void Leftovers::leaveOut(const Triple& triple, Reason reason) {
  Tally& tally = tallies_[static_cast<std::size_t>(reason)];
  ++tally.count;
  if (tally.first == nullptr) tally.first = &triple;
}

std::string Leftovers::print(const Triple& triple) const {
  return graph_.print(triple.subject) + ' ' + graph_.print(triple.predicate) + ' ' +
         graph_.print(triple.object);
}

void Leftovers::warn() const {
  constexpr std::array kReasons{" of nodes and lists that no axiom uses",
                                " with a made-up name in a reserved namespace",
                                " of axioms on annotation properties or on the language itself"};
  std::string message;
  std::size_t total = 0;
  const Triple* first = nullptr;
  for (std::size_t reason = 0; reason < tallies_.size(); ++reason) {
    const auto& [count, example] = tallies_[reason];
    if (count == 0) continue;
    total += count;
    if (first == nullptr || example->location.line < first->location.line) first = example;
    const Node word = wordOf(*example);
    const bool madeUp = static_cast<Reason>(reason) == Reason::MadeUp;
    message += (message.empty() ? ": " : "; ") + std::to_string(count) + kReasons[reason];
    message += " (line " + std::to_string(example->location.line) + ": ";
    message += madeUp ? graph_.print(word) + didYouMean(graph_.text(word), document_.prefixes())
                      : excerpt(print(*example));
    message += ')';
  }
  if (first != nullptr)
    document_.warn(first->location, std::to_string(total) + " triple(s) have no logical content" + message);
}

}  // namespace starframe::io::rdf
