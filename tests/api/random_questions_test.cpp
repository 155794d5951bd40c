// Queries, facts, property hierarchies, modules and justifications against plain entailment on a fresh
// reasoner, on seeded random ontologies. STARFRAME_ROUNDS=N runs N times as many.
#include <sstream>

#include "io/functional/functional_writer.hpp"
#include "library_helpers.hpp"
#include "random/generator.hpp"
#include "support/deep_stack.hpp"
#include "syntax/term_tools.hpp"

namespace starframe::api {
namespace {

using Texts = std::set<std::string>;

std::string inBrackets(const Entity& entity) {
  return entity.inverse ? "ObjectInverseOf(<" + entity.iri + ">)" : "<" + entity.iri + ">";
}

class Trial {
 public:
  Trial(const std::string& text, random::Dice& dice)
      : ontology_(Ontology::parse(text)), reasoner_(ontology_, {.threads = 1}), dice_(dice) {
    for (const Hierarchy::Node& node : Reasoner(ontology_).classify().nodes) {
      for (const Entity& entity : node.classes) classes_.push_back(inBrackets(entity));
    }
    const Facts facts = Reasoner(ontology_).facts({.data = false, .same = false});
    for (const Entity& entity : facts.individuals) individuals_.push_back(inBrackets(entity));
    for (const Entity& entity : facts.properties) properties_.push_back(inBrackets(entity));
  }

  bool isConsistent() { return reasoner_.check().answer == Answer::Yes; }

  void compareFacts() {
    const Facts facts = reasoner_.facts({.different = true});
    ASSERT_EQ(facts.answer, Answer::Yes) << facts.reason;
    Texts listed;
    for (const Facts::Fact& fact : facts.facts) {
      const std::string axiom = axiomOf(facts, fact);
      listed.insert(axiom);
      if (fact.kind == Facts::Kind::Data) {
        EXPECT_TRUE(follows(axiom)) << axiom;
      }
    }
    for (const std::string& a : individuals_) {
      for (const std::string& b : individuals_) {
        std::vector<std::string> starts{"SameIndividual(", "DifferentIndividuals("};
        if (a == b) starts.clear();
        for (const std::string& property : properties_)
          starts.push_back("ObjectPropertyAssertion(" + property + " ");
        for (const std::string& start : starts) expectListed(listed, joined({start, a, " ", b, ")"}));
      }
    }
  }

  void compareProperties() {
    for (const Properties which : {Properties::ObjectAndInverses, Properties::Data}) {
      const Hierarchy hierarchy = reasoner_.classifyProperties(which);
      ASSERT_EQ(hierarchy.answer, Answer::Yes) << hierarchy.reason;
      auto above = superclassesOf(hierarchy);
      std::vector<Entity> all;
      for (const Hierarchy::Node& node : hierarchy.nodes)
        all.insert(all.end(), node.classes.begin(), node.classes.end());
      const std::vector<Entity>& empty = hierarchy.nodes[Hierarchy::kBottom].classes;
      for (const Entity& sub : all) {
        for (const Entity& super : all) {
          if (&sub == &all.front() || &super == &all.front() || sub.name == empty.front().name) continue;
          const std::string axiom =
              joined({which == Properties::Data ? "SubDataPropertyOf(" : "SubObjectPropertyOf(",
                      inBrackets(sub), " ", inBrackets(super), ")"});
          EXPECT_EQ(
              std::ranges::count(empty, sub.name, &Entity::name) > 0 || above[sub.name].contains(super.name),
              follows(axiom))
              << axiom;
        }
      }
    }
  }

  void compareQuery() {
    const std::string expression = anyExpression(2);
    SCOPED_TRACE(expression);
    const Matches all = reasoner_.query(expression);
    const Matches direct = reasoner_.query(expression, {.direct = true});
    ASSERT_EQ(all.answer, Answer::Yes) << all.reason;
    Texts same;
    Texts supers;
    Texts subs;
    for (const std::string& c : classes_) {
      const bool above = isBelow(expression, c);
      const bool below = isBelow(c, expression);
      if (above || below) (above && below ? same : above ? supers : subs).insert(c);
    }
    EXPECT_EQ(textsOf({all.equivalents}), same);
    EXPECT_EQ(textsOf(all.superclasses), supers);
    EXPECT_EQ(textsOf(all.subclasses), subs);
    EXPECT_EQ(textsOf(direct.superclasses), nearest(supers, true));
    EXPECT_EQ(textsOf(direct.subclasses), nearest(subs, false));
    Texts instances;
    Texts directInstances;
    for (const std::string& individual : individuals_) {
      const auto has = [&](const std::string& c) {
        return follows(joined({"ClassAssertion(", c, " ", individual, ")"}));
      };
      if (!has(expression)) continue;
      instances.insert(individual);
      if (std::ranges::none_of(subs, has)) directInstances.insert(individual);
    }
    EXPECT_EQ(textsOf({all.instances}), instances);
    EXPECT_EQ(textsOf({direct.instances}), directInstances);
  }

  // A module says what the whole does of its terms, and what a justification prints can be pasted back.
  void compareModulesAndJustifications() {
    const std::string sub = anyOf(classes_);
    const std::string super = anyOf(classes_);
    const Document axiom = Document::axioms(joined({"SubClassOf(", sub, " ", super, ")"}));
    const Answer expected = Reasoner(ontology_).entails(axiom).answer;
    for (const auto method :
         {ExtractOptions::Method::Star, ExtractOptions::Method::Bottom, ExtractOptions::Method::Top})
      EXPECT_EQ(Reasoner(extractModule(ontology_, {sub, super}, {method})).entails(axiom).answer, expected)
          << *axiom.content;
    const Explanation explanation = reasoner_.explainEntailment(axiom);
    ASSERT_EQ(explanation.answer, expected) << *axiom.content;
    for (const Justification& justification : explanation.justifications) {
      EXPECT_EQ(Reasoner(Ontology::parse(justification.document)).entails(axiom).answer, Answer::Yes)
          << justification.document;
      for (const Statement& statement : justification.axioms) {
        if (statement.readable.find("_:") != std::string::npos) continue;
        EXPECT_GT(Reasoner(ontology_).remove(Document::axioms(statement.readable)), 0U) << statement.readable;
      }
    }
  }

 private:
  static std::string joined(std::initializer_list<std::string_view> parts) {
    std::string text;
    for (const std::string_view part : parts) text += part;
    return text;
  }

  static std::string axiomOf(const Facts& facts, const Facts::Fact& fact) {
    const std::string subject = inBrackets(facts.individuals[fact.subject]);
    const std::string property = inBrackets(facts.properties[fact.property]);
    if (fact.kind == Facts::Kind::Data) {
      const Literal& literal = facts.literals[fact.object];
      const std::string suffix =
          literal.language.empty() ? "^^<" + literal.datatype + ">" : "@" + literal.language;
      return joined(
          {"DataPropertyAssertion(", property, " ", subject, " \"", literal.lexical, "\"", suffix, ")"});
    }
    const std::string start = fact.kind == Facts::Kind::Object ? "ObjectPropertyAssertion(" + property + " "
                              : fact.kind == Facts::Kind::Same ? "SameIndividual("
                                                               : "DifferentIndividuals(";
    return joined({start, subject, " ", inBrackets(facts.individuals[fact.object]), ")"});
  }

  static Texts textsOf(const std::vector<Matches::Group>& groups) {
    Texts texts;
    for (const Matches::Group& group : groups) {
      for (const Entity& entity : group) texts.insert(inBrackets(entity));
    }
    return texts;
  }

  bool follows(const std::string& axiom) {
    if (!answers_.contains(axiom))
      answers_[axiom] = Reasoner(ontology_, {.threads = 1}).entails(Document::axioms(axiom)).answer;
    EXPECT_NE(answers_[axiom], Answer::Unknown) << axiom;
    return answers_[axiom] == Answer::Yes;
  }
  bool isBelow(const std::string& sub, const std::string& super) {
    return follows(joined({"SubClassOf(", sub, " ", super, ")"}));
  }
  void expectListed(const Texts& listed, const std::string& axiom) {
    EXPECT_EQ(listed.contains(axiom), follows(axiom)) << axiom;
  }

  Texts nearest(const Texts& classes, bool lowest) {
    Texts found;
    for (const std::string& c : classes) {
      const auto isNearer = [&](const std::string& other) {
        return isBelow(other, c) == lowest && isBelow(c, other) != lowest;
      };
      if (std::ranges::none_of(classes, isNearer)) found.insert(c);
    }
    return found;
  }

  std::string anyOf(const std::vector<std::string>& texts) {
    return texts[random::roll(dice_, texts.size())];
  }

  std::string anyExpression(int depth) {
    const std::size_t form = depth == 0 ? 0 : random::roll(dice_, properties_.empty() ? 4 : 7);
    if (form == 0) return anyOf(classes_);
    const std::string first = anyExpression(depth - 1);
    if (form == 1) return "ObjectComplementOf(" + first + ")";
    if (form < 4)
      return joined({form == 2 ? "ObjectUnionOf(" : "ObjectIntersectionOf(", first, " ",
                     anyExpression(depth - 1), ")"});
    return joined(
        {form == 4 ? "ObjectAllValuesFrom(" : "ObjectSomeValuesFrom(", anyOf(properties_), " ", first, ")"});
  }

  Ontology ontology_;
  Reasoner reasoner_;
  random::Dice& dice_;
  std::vector<std::string> classes_;
  std::vector<std::string> individuals_;
  std::vector<std::string> properties_;
  std::map<std::string, Answer> answers_;
};

// One or two atoms lead to one, over two variables.
void addRule(starframe::Ontology& ontology, random::Dice& dice) {
  Terms& terms = *ontology.terms;
  const std::vector<Term> classes = signature(ontology, Kind::Class);
  const std::vector<Term> properties = signature(ontology, Kind::ObjectProperty);
  if (classes.empty() || properties.empty()) return;
  const auto anyOf = [&](const std::vector<Term>& names) { return names[random::roll(dice, names.size())]; };
  const std::vector variables{terms.make(Kind::Variable, {terms.leaf(Kind::Iri, "urn:var#x")}),
                              terms.make(Kind::Variable, {terms.leaf(Kind::Iri, "urn:var#y")})};
  const auto anyAtom = [&] {
    return random::roll(dice, 2) == 0 ? terms.make(Kind::ClassAtom, {anyOf(classes), anyOf(variables)})
                                      : terms.make(Kind::ObjectPropertyAtom,
                                                   {anyOf(properties), anyOf(variables), anyOf(variables)});
  };
  std::vector body{anyAtom()};
  if (random::roll(dice, 2) == 0) body.push_back(anyAtom());
  const Term rule =
      terms.make(Kind::DLSafeRule, {terms.make(Kind::Body, body), terms.make(Kind::Head, {anyAtom()})});
  ontology.axioms.push_back({rule, {}, {}});
}

// A question may bring inverses and nominals, so there is no counting beside an eventuality.
std::string decidableOntology(random::Dice& dice) {
  random::Fragment fragment = random::widerFragment(dice);
  fragment.frames = false;
  if (fragment.closure || fragment.paths || fragment.closed) fragment.counting = false;
  std::ostringstream text;
  starframe::Ontology ontology = random::randomOntology(dice, fragment);
  while (random::roll(dice, 3) == 0) addRule(ontology, dice);
  writeFunctional(ontology, text);
  return text.str();
}

void tryOnSeeds(std::uint64_t count, void (Trial::*compare)()) {
  const char* rounds = std::getenv("STARFRAME_ROUNDS");
  if (rounds != nullptr) count *= std::stoull(rounds);
  std::uint64_t consistent = 0;
  for (std::uint64_t seed = 0; seed < count && !testing::Test::HasFailure(); ++seed) {
    random::Dice dice(seed);
    runOnDeepStack([&] {  // or each question would start a thread
      const std::string text = decidableOntology(dice);
      SCOPED_TRACE("seed " + std::to_string(seed) + "\n" + text);
      const auto attempt = [&] {
        Trial trial(text, dice);
        if (!trial.isConsistent()) return;
        ++consistent;
        (trial.*compare)();
      };
      EXPECT_NO_THROW(attempt());
    });
  }
  EXPECT_TRUE(testing::Test::HasFailure() || consistent > count / 4);
}

TEST(RandomQuestions, FactsAgreeWithEntailment) { tryOnSeeds(100, &Trial::compareFacts); }
TEST(RandomQuestions, PropertyHierarchiesAgreeWithEntailment) { tryOnSeeds(60, &Trial::compareProperties); }
TEST(RandomQuestions, QueriesAgreeWithEntailment) { tryOnSeeds(100, &Trial::compareQuery); }
TEST(RandomQuestions, ModulesAndJustificationsKeepEntailments) {
  tryOnSeeds(100, &Trial::compareModulesAndJustifications);
}

}  // namespace
}  // namespace starframe::api
