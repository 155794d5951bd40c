// A program written against the headers of 0.2.0. It must go on compiling, and getting these answers.
#include <algorithm>
#include <iostream>
#include <sstream>
#include <starframe/starframe.hpp>
namespace sf = starframe::api;

namespace {

int failures = 0;
#define EXPECT(condition) \
  if (!(condition)) ++failures, std::cerr << "client.cpp:" << __LINE__ << ": " << #condition << '\n'

bool yes(const sf::Result& result) { return result.answer == sf::Answer::Yes; }
bool no(const sf::Result& result) { return result.answer == sf::Answer::No; }
sf::Document axioms(const std::string& text) { return sf::Document::axioms(text); }

bool has(const std::vector<sf::Entity>& entities, const std::string& name) {
  return std::any_of(entities.begin(), entities.end(), [&](const sf::Entity& e) { return e.name == name; });
}

template <class Exception, class Call>
bool throws(Call call) {
  try {
    call();
  } catch (const Exception&) {
    return true;
  }
  return false;
}

void readAndWrite() {
  sf::LoadOptions strict;
  strict.strict = true;
  EXPECT(throws<sf::InputError>([&] { sf::Ontology::load({"doubtful.ofn"}, strict); }));
  EXPECT(sf::syntaxNamed("turtle") == sf::Syntax::Turtle && !sf::syntaxNamed("yaml"));
  EXPECT(sf::syntaxOfPath("release.owl") == sf::Syntax::RdfXml);

  const sf::Ontology shop = sf::Ontology::load({"shop.ofn"});
  for (const sf::Syntax syntax : {sf::Syntax::Functional, sf::Syntax::RdfXml, sf::Syntax::Turtle,
                                  sf::Syntax::OwlXml, sf::Syntax::Manchester}) {
    std::ostringstream text;
    shop.write(text, sf::WriteOptions{syntax, false}, sf::Budget());
    EXPECT(sf::Ontology::parse(text.str()).summary().axioms == shop.summary().axioms);
  }
  sf::WriteOptions release;
  release.keepImports = true;
  std::ostringstream text;
  shop.write(text, release);
  EXPECT(text.str().find("Import(<http://example.org/base>)") != std::string::npos);

  const std::vector<std::string> terms = sf::readTermFile("terms.txt", sf::Budget());
  EXPECT(terms.size() == 2);
  using Method = sf::ExtractOptions::Method;
  for (const Method method : {Method::Star, Method::Bottom, Method::Top}) {
    sf::Reasoner module(sf::extractModule(shop, terms, sf::ExtractOptions{method, true}, sf::Budget()));
    EXPECT(yes(module.entails(axioms("Heater SubClassOf Component"))));
  }
}

void closeProperties() {
  sf::Ontology kit = sf::Ontology::load({"kit.ofn"});
  const sf::Audit audit = sf::Reasoner(kit).audit();
  EXPECT(std::any_of(audit.readings.begin(), audit.readings.end(), [](const sf::Audit::Reading& r) {
    return has(r.closed, ":hasPart") && !r.changes.empty();
  }));
  EXPECT(audit.unchecked.empty());
  kit.addClosed("hasPart", "<here>");
  EXPECT(no(sf::Reasoner(kit).satisfiable("LightKit")));
  kit.readClosuresAsTransitive();
  EXPECT(yes(sf::Reasoner(kit).satisfiable("LightKit")));

  sf::Ontology pedigree = sf::Ontology::load({"pedigree.ofn"});
  pedigree.addAcyclic("hasParent", "<here>");
  const sf::Justification why = sf::Reasoner(pedigree).explainInconsistency().justifications.at(0);
  EXPECT(why.loop.size() == 3 && why.axioms.at(0).depth == 0);

  sf::Ontology eva = sf::Ontology::load({"eva.ofn"});
  eva.addClosure("hasAncestor", "hasParent");
  const sf::TracedCheck traced = sf::Reasoner(eva).trace(sf::Budget());
  EXPECT(no(traced) && !traced.trace.empty());
  EXPECT(yes(sf::Reasoner(sf::Ontology::load({"relatives.ofn"}))
                 .verify(sf::Document::file("relatives.model.json"))));
}

void ask() {
  sf::Reasoner office(sf::Ontology::load({"office.ofn"}),
                      sf::Options{sf::Engine::Auto, sf::Blocking::Full, 1, false, {}, "pt", true, true});
  const sf::Matches matches =
      office.query("chefe and reportsTo+ some CEO", sf::QueryOptions{true, true, true, true, true});
  EXPECT(yes(matches) && matches.satisfiable == sf::Answer::Yes && matches.equivalents.empty());
  const sf::Matches::Group& above = matches.superclasses.at(0);
  EXPECT(above.at(0).label == "chefe" && has(matches.subclasses.at(0), "owl:Nothing"));
  EXPECT(matches.instances.size() == 2 && has(matches.instances, ":robert"));
  EXPECT(yes(office.satisfiable("<http://example.org/office#New>")));

  const sf::Entailments each = office.entailsEach(axioms("Lead SubClassOf Manager\nManager SubClassOf Lead"));
  EXPECT(yes(each) && each.answers == (std::vector{sf::Answer::Yes, sf::Answer::No}));
  for (const std::optional<sf::Model>& model :
       {office.findMember("Lead").model, office.findCounterexample(axioms("cat Type Manager")).model}) {
    std::ostringstream json, words;
    model.value().writeJson(json);
    model.value().writeText(words);
    EXPECT(yes(office.verify(sf::Document::text(json.str()))) && !words.str().empty());
  }

  EXPECT(has(office.allTypes().individuals.at(0).classes, ":Employee"));
  EXPECT(office.classifyProperties().nodes.size() == 5);
  EXPECT(office.classifyProperties(sf::Properties::Object).nodes.size() == 5);
  EXPECT(office.classifyProperties(sf::Properties::Data, sf::Budget()).nodes.size() == 3);
  const sf::Hierarchy both = office.classifyProperties(sf::Properties::ObjectAndInverses);
  EXPECT(std::any_of(both.nodes.begin(), both.nodes.end(), [](const sf::Hierarchy::Node& node) {
    return node.classes.size() == 2 && node.classes[0].inverse != node.classes[1].inverse;
  }));

  using Kind = sf::Facts::Kind;
  const sf::Facts salary = office.facts(sf::FactOptions{false, true, false, false, {"salary"}, {"robert"}});
  EXPECT(yes(salary) && salary.complete && salary.open.empty() && salary.facts.size() == 1);
  const sf::Facts::Fact fact = salary.facts.at(0);
  const sf::Literal& value = salary.literals.at(fact.object);
  EXPECT(fact.kind == Kind::Data && salary.individuals.at(fact.subject).name == ":robert");
  EXPECT(salary.properties.at(fact.property).name == ":salary" && value.lexical == "100" &&
         value.language.empty());
  EXPECT(value.datatype == "http://www.w3.org/2001/XMLSchema#integer");
  sf::FactOptions all;
  all.object = all.data = all.same = all.different = true;
  all.properties.clear(), all.individuals.clear();
  const std::vector<sf::Facts::Fact> facts = office.facts(all, sf::Budget()).facts;
  for (const Kind kind : {Kind::Object, Kind::Data, Kind::Same, Kind::Different})
    EXPECT(std::any_of(facts.begin(), facts.end(), [&](const sf::Facts::Fact& f) { return f.kind == kind; }));

  office.add(axioms("ann reportsTo cat"), sf::Budget());
  EXPECT(no(office.check()) && office.ontology().summary().axioms.at("ObjectPropertyAssertion") == 4);
  EXPECT(office.remove(axioms("ann reportsTo cat"), sf::Budget()) == 1 && yes(office.check()));
}

void release() {
  using G = sf::Generator;
  using Options = sf::ReasonOptions;
  sf::Reasoner shop(sf::Ontology::load({"shop.ofn"}));
  Options options;
  options.generators = {G::SubClass,
                        G::EquivalentClass,
                        G::DisjointClasses,
                        G::DataPropertyCharacteristic,
                        G::EquivalentDataProperties,
                        G::SubDataProperty,
                        G::ClassAssertion,
                        G::PropertyAssertion,
                        G::EquivalentObjectProperty,
                        G::InverseObjectProperties,
                        G::ObjectPropertyCharacteristic,
                        G::SubObjectProperty,
                        G::ObjectPropertyRange,
                        G::ObjectPropertyDomain};
  options.includeIndirect = options.excludeOwlThing = options.excludeDuplicateAxioms = true;
  options.excludeExternalEntities = options.annotateInferredAxioms = options.removeRedundantSubclassAxioms =
      true;
  options.createNewOntology = options.createNewOntologyWithAnnotations = options.materializeAll = false;
  options.materialize = {"hasPart"};
  options.reduce = options.preserveAnnotatedAxioms = options.includeSubproperties = true;
  options.namedClassesOnly = false;
  options.equivalentClassesAllowed = Options::Equivalences::All;
  for (const auto tautologies :
       {Options::Tautologies::Keep, Options::Tautologies::Structural, Options::Tautologies::All}) {
    options.excludeTautologies = tautologies;
    const sf::Release done = shop.reason(options, sf::Budget());
    EXPECT(yes(done) && done.consistent == sf::Answer::Yes && done.ontology && done.open.empty());
    EXPECT(!done.added.empty() && !done.removed.empty());
  }
  for (const auto allowed : {Options::Equivalences::None, Options::Equivalences::AssertedOnly}) {
    options.equivalentClassesAllowed = allowed;
    const sf::Release refused = shop.reason(options);
    EXPECT(no(refused) && !refused.ontology && has(refused.equivalences.at(0), ":Warm"));
  }
  shop.add(axioms("Toaster SubClassOf Heater\nhasLid Domain Heater"));
  const sf::Release incoherent = shop.reason();
  EXPECT(no(incoherent) && incoherent.unsatisfiable.at(0).entity.name == ":Toaster");
}

void study() {
  sf::Reasoner tiny(sf::Ontology::load({"tiny.ofn"}));
  EXPECT(tiny.countStarTypes(1, sf::Budget(), sf::StarTypeSelection{"A", true, true}).count == "1");
  sf::StarTypeSelection selection;
  selection.core.reset(), selection.minimal = selection.surviving = false;
  selection.sample = 3, selection.seed = 7;
  int drawn = 0;
  EXPECT(
      yes(tiny.listStarTypes([&](const sf::StarType&) { return ++drawn > 0; }, 1, sf::Budget(), selection)));
  EXPECT(drawn == 3);

  const sf::Budget budget;
  bool consistent = false;
  sf::supervise(budget, [&] { consistent = yes(tiny.check(budget)); }, [] {});
  EXPECT(consistent && axioms("A SubClassOf B").bare);
  const sf::Consistency open = sf::Reasoner(sf::Ontology::load({"open.ofn"})).check();
  EXPECT(open.answer == sf::Answer::Unknown && !open.reason.empty());
}

}  // namespace

int main() {
  readAndWrite(), closeProperties(), ask(), release(), study();
  return failures == 0 ? 0 : 1;
}
