// Each goal is supposed false, and refuted. A step of that proof gets a sentence if it can be said in the
// user's names and brings in something new. Every other step is folded into the next one that gets a
// sentence.

#include "proof/narration.hpp"

#include "proof/prove.hpp"
#include "proof/wording.hpp"

namespace starframe::proof {
namespace {

class Narrator {
 public:
  Narrator(Problem& problem, const std::function<std::string(Term)>& print, Narration& out)
      : problem_(problem), language_(problem.language), wording_(problem, print), out_(out) {}

  void suppose(Fact fact) {
    supposed_ = fact;
    supposition_ = out_.sentences.size();
    out_.sentences.push_back({"Suppose that " + wording_.clause({fact}) + ".", {}, {}});
  }

  void tell(Step last) {
    for (const Step step : problem_.derivation.support({last})) {
      problem_.budget.check();
      const Inference& inference = problem_.derivation[step];
      if (inference.clause.size() == 1) certain_.insert(inference.clause.front());
      Grounds grounds = groundsOf(inference);
      if (step == last || deservesSentence(inference, grounds)) {
        std::string text = sentence(inference, grounds);
        out_.sentences.push_back({std::move(text),
                                  {grounds.sentences.begin(), grounds.sentences.end()},
                                  {grounds.axioms.begin(), grounds.axioms.end()}});
        grounds = {{out_.sentences.size() - 1}, {}, {}};
      }
      grounds_[step] = std::move(grounds);
    }
  }

 private:
  // What a step rests on that no sentence has told yet.
  struct Grounds {
    std::set<std::size_t> sentences;
    std::set<Term> axioms;
    std::set<Rule> arguments;
  };

  Grounds groundsOf(const Inference& inference) {
    Grounds all;
    for (const Step premise : inference.premises) {
      const Grounds& each = grounds_[premise];
      all.sentences.insert(each.sentences.begin(), each.sentences.end());
      all.axioms.insert(each.axioms.begin(), each.axioms.end());
      all.arguments.insert(each.arguments.begin(), each.arguments.end());
    }
    const Rule rule = inference.rule == Rule::Hole ? Rule::Data : inference.rule;
    if (rule == Rule::Induction || rule == Rule::Cycle || rule == Rule::MinIntro || rule == Rule::Data) {
      all.arguments.insert(rule);
    } else if (inference.source.valid()) {
      all.axioms.insert(inference.source);
    } else if (rule == Rule::Axiom && inference.clause.front() == supposed_) {
      all.sentences.insert(supposition_);
    } else if (rule == Rule::Absorb) {
      for (const Statements::Inclusion& tail : problem_.roles.uses(inference.arguments[1]).tails)
        all.axioms.insert(tail.axiom);
    } else if (rule == Rule::Unfold || rule == Rule::Fold || rule == Rule::Descend) {
      const Ref whole = inference.arguments[1];
      const auto* definition = problem_.roles.definition(language_.part(whole, 0));
      if (definition != nullptr && language_.is(whole, Shape::Some))
        all.axioms.insert(definition->axioms.begin(), definition->axioms.end());
    }
    return all;
  }

  bool isInduction(const Inference& inference) const {
    return inference.rule == Rule::Resolve &&
           problem_.derivation[inference.premises[0]].rule == Rule::Induction;
  }

  bool deservesSentence(const Inference& inference, const Grounds& grounds) const {
    if (isInduction(inference)) return true;
    if (inference.rule != Rule::Resolve || (grounds.axioms.empty() && grounds.arguments.empty()))
      return false;
    if (grounds.sentences.size() + grounds.axioms.size() + grounds.arguments.size() < 2) return false;
    const Clause& clause = inference.clause;
    const auto isAboutVariable = [](Fact fact) { return fact.term == Language::kVariable; };
    return std::ranges::all_of(clause, [&](Fact fact) {
      if (language_[fact.set].isLocal() || !language_[fact.term].ofObjects) return false;
      if (isAboutVariable(fact)) return std::ranges::all_of(clause, isAboutVariable);
      return !language_[fact.term].isLocal() || (clause.size() == 1 && exists(fact.term));
    });
  }

  // A pick is spoken of only where it is known to be what it was picked for.
  bool exists(Ref term) const {
    if (!language_.is(term, Shape::Pick)) return term != Language::kVariable;
    return language_[term].ofObjects && !language_[language_.part(term, 1)].isLocal() &&
           exists(language_.part(term, 0)) &&
           certain_.contains({language_.part(term, 0), language_.part(term, 1)});
  }

  std::string sentence(const Inference& inference, const Grounds& grounds) {
    if (isInduction(inference)) return induction(inference);
    std::string text =
        inference.clause.empty() ? std::string() : wording_.introduce(inference.clause[0].term);
    if (!inference.clause.empty()) {
      text += "So " + wording_.clause(inference.clause);
    } else {
      text += supposed_.term.valid() ? "That is a contradiction, so what was supposed is false"
                                     : "That is a contradiction";
    }
    std::string_view joint = ", since ";
    const auto because = [&](Rule rule, std::string_view reason) {
      if (grounds.arguments.contains(rule)) text.append(std::exchange(joint, ", and ")).append(reason);
    };
    because(Rule::MinIntro, "there would be more neighbours than a limit allows");
    because(Rule::Cycle, "a path that goes round a cycle gets no closer to its goal");
    because(Rule::Data, "the datatypes allow nothing else");
    return text + '.';
  }

  std::string induction(const Inference& lemma) {
    Refs cube;
    Clause unless;
    for (const Fact fact : lemma.clause) {
      if (fact.term == Language::kVariable) {
        cube.push_back(~fact.set);
      } else {
        unless.push_back(fact);
      }
    }
    return "By induction, nothing is in " + wording_.set(language_.join(Shape::And, std::move(cube))) +
           (unless.empty() ? "" : ", unless " + wording_.clause(unless)) +
           ": from such an element, every step along the path leads to one that has to put the goal off "
           "again.";
  }

  Problem& problem_;
  Language& language_;
  Wording wording_;
  Narration& out_;
  Fact supposed_;
  std::size_t supposition_ = 0;
  std::unordered_map<Step, Grounds> grounds_;
  std::set<Fact> certain_;  // the unit clauses so far
};

}  // namespace

Narration narrate(const Ontology& premise, const Ontology* conclusion,
                  const std::function<std::string(Term)>& print, const Budget& budget) {
  Narration out;
  for (std::size_t next = 0, count = 1; next < count; ++next) {
    Problem problem(premise, budget);
    Narrator narrator(problem, print, out);
    const auto goals = conclusion == nullptr ? std::nullopt : problem.translator.goals(*conclusion);
    if (goals && goals->empty()) return {{{"The conclusion says nothing.", {}, {}}}, {}};
    if (goals) {
      count = goals->size();
      problem.statements.facts.push_back({~(*goals)[next], {}});
      narrator.suppose(~(*goals)[next]);
    }
    Attempt attempt = prove(problem, goals ? nullptr : conclusion);
    if (!attempt.reason.empty()) return {{}, std::move(attempt.reason)};
    narrator.tell(attempt.last.front());
  }
  return out;
}

}  // namespace starframe::proof
