#include "proof/writer.hpp"

#include <array>

namespace starframe::proof {
namespace {

constexpr std::array kShapeWords{"variable", "arbitrary",     "individual", "anonymous", "value", "pick",
                                 "property", "data-property", "inverse",    "chain",     "union", "star",
                                 "plus",     "test",          "closer",     "class",     "and",   "one",
                                 "some",     "min",           "self",       "datatype",  "facet"};
constexpr std::array kRuleWords{
    "axiom",      "instance",  "resolve",   "and-elim",  "and-intro",   "same",       "equal",
    "some-intro", "converse",  "universal", "pick-edge", "pick-member", "pick-apart", "min-intro",
    "unfold",     "fold",      "test-elim", "include",   "absorb",      "descend",    "arrive",
    "cycle",      "induction", "last",      "key",       "data",        "hole"};

// With a space before it, and none in it.
std::string quotedWord(std::string_view text) {
  constexpr std::string_view kHex = "0123456789ABCDEF";
  std::string word = " \"";
  for (const char c : text) {
    const auto byte = static_cast<unsigned char>(c);
    if (byte > ' ' && byte != 0x7F && c != '"' && c != '%') {
      word += c;
    } else {
      word += {'%', kHex[byte / 16U], kHex[byte % 16U]};
    }
  }
  return word + '"';
}

class ProofWriter {
 public:
  explicit ProofWriter(const Problem& problem)
      : problem_(problem), terms_(problem.terms), expressionLines_(problem.language.size() / 2) {}

  ProofText write(const Steps& last) {
    out_.text = "starframe-proof 1\n";
    for (const Step step : problem_.derivation.support(last)) {
      problem_.budget.check();
      stepLines_.grown(step) = addLine(wordsOf(problem_.derivation[step]));
      ++out_.steps;
    }
    out_.text += "end\n";
    return std::move(out_);
  }

 private:
  std::size_t addLine(const std::string& words) {
    out_.text.append(std::to_string(++lines_)).append(" ").append(words).append("\n");
    return lines_;
  }

  // Writes its line first, if it has none yet.
  std::string number(Ref ref) {
    std::size_t& line = expressionLines_[ref.index() / 2];
    if (line == 0) line = addLine(wordsOf(ref.positive()));
    return (ref.negative() ? "-" : "") + std::to_string(line);
  }

  std::string wordsOf(Ref ref) {
    const Expression& expression = problem_.language[ref];
    std::string words = kShapeWords[static_cast<std::size_t>(expression.shape)];
    if (expression.shape == Shape::Min || expression.shape == Shape::Pick)
      words += ' ' + std::to_string(expression.number);
    if (expression.name.valid()) {
      const auto parts = terms_.arguments(expression.name);
      if (expression.shape != Shape::Facet) words += quotedWord(terms_.text(expression.name));
      if (!parts.empty()) {
        words += quotedWord(terms_.text(parts[0]));
        words += quotedWord(parts.size() > 1 ? terms_.text(parts[1]) : "");
      }
    }
    for (const Ref part : expression.parts) words += ' ' + number(part);
    const RoleSystem::Definition* definition = problem_.roles.definition(ref);
    if (expression.shape == Shape::Property && definition != nullptr) words += ' ' + number(definition->path);
    return words;
  }

  std::string wordsOf(const Inference& inference) {
    std::string words = kRuleWords[static_cast<std::size_t>(inference.rule)];
    for (const Fact fact : inference.clause) {
      words += ' ' + number(fact.term);
      words += ':' + number(fact.set);
    }
    if (inference.rule == Rule::Axiom) return words;
    words += " by";
    if (inference.rule == Rule::Hole) {
      out_.holes.push_back("values of " + std::string(terms_.text(inference.source)));
      return words + quotedWord(out_.holes.back());
    }
    auto argument = inference.arguments.begin();
    for (const Step premise : inference.premises) {
      for (int i = 0; i < 2 && inference.rule == Rule::Induction; ++i) words += ' ' + number(*argument++);
      words += ' ' + std::to_string(stepLines_[premise]);
    }
    while (argument != inference.arguments.end()) words += ' ' + number(*argument++);
    return words;
  }

  const Problem& problem_;
  const Terms& terms_;
  std::vector<std::size_t> expressionLines_;
  IdVector<Step, std::size_t> stepLines_;
  std::size_t lines_ = 0;
  ProofText out_;
};

}  // namespace

ProofText writeProof(const Problem& problem, const Steps& last) { return ProofWriter(problem).write(last); }

}  // namespace starframe::proof
