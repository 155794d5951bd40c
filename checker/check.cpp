#include "checker/check.hpp"

#include <algorithm>
#include <charconv>
#include <ranges>

#include "checker/goals.hpp"
#include "checker/rules.hpp"
#include "support/deep_stack.hpp"

namespace starframe::checker {
namespace {

constexpr std::size_t kMaxLineBytes = std::size_t{64} << 20U;

using Words = std::span<const std::string_view>;

std::uint32_t numberIn(std::string_view word, int base = 10) {
  std::uint32_t number = 0;
  const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), number, base);
  require(error == std::errc() && end == word.data() + word.size(), "a number is malformed or too large");
  return number;
}

std::string textIn(std::string_view word) {
  require(word.size() >= 2 && word.front() == '"' && word.back() == '"', "a text is not in quotes");
  std::string text;
  for (std::size_t i = 1; i + 1 < word.size(); ++i) {
    if (word[i] == '%') {
      text += static_cast<char>(numberIn(word.substr(i + 1, 2), 16));
      i += 2;
    } else {
      text += word[i];
    }
  }
  return text;
}

std::optional<Form> formNamed(std::string_view word) {
  using enum Form;
  static const std::map<std::string_view, Form> forms{{"variable", Variable},
                                                      {"arbitrary", Arbitrary},
                                                      {"individual", Individual},
                                                      {"anonymous", Anonymous},
                                                      {"value", Value},
                                                      {"pick", Pick},
                                                      {"property", Property},
                                                      {"data-property", DataProperty},
                                                      {"inverse", Inverse},
                                                      {"chain", Chain},
                                                      {"union", Union},
                                                      {"star", Star},
                                                      {"plus", Plus},
                                                      {"test", Test},
                                                      {"closer", Closer},
                                                      {"class", Class},
                                                      {"and", And},
                                                      {"one", One},
                                                      {"some", Some},
                                                      {"min", Min},
                                                      {"self", Self},
                                                      {"datatype", Datatype},
                                                      {"facet", Facet}};
  const auto found = forms.find(word);
  return found == forms.end() ? std::nullopt : std::optional(found->second);
}

class Reader {
 public:
  Reader(std::istream& proof, const Ontology& premise, Finding& finding)
      : proof_(proof), finding_(finding), translation_(premise, e_), premise_(premise, translation_, e_) {}

  void run(const Ontology* conclusion) {
    if (conclusion != nullptr) goals_ = goalsOf(*conclusion, translation_, e_);
    try {
      readLines();
    } catch (const Rejection& rejection) {
      throw Rejection("line " + std::to_string(lineNumber_) + ": " + rejection.what());
    }
    if (refuted_) return;
    require(conclusion != nullptr, "the proof does not reach a contradiction");
    require(goals_.has_value(),
            "the proof reaches no contradiction, and proofs cannot state this conclusion");
    require(goals_->empty(), "the proof does not reach all of the conclusion");
  }

 private:
  // Skips comments and empty lines. False at the end of the file.
  bool readLine() {
    constexpr int kEnd = std::char_traits<char>::eof();
    std::streambuf& in = *proof_.rdbuf();
    for (words_.clear(); words_.empty();) {
      if (in.sgetc() == kEnd) return false;
      ++lineNumber_;
      line_.clear();
      for (int c = in.sbumpc(); c != kEnd && c != '\n'; c = in.sbumpc()) {
        require(line_.size() < kMaxLineBytes, "the line is longer than 64 MiB");
        line_ += static_cast<char>(c);
      }
      if (line_.ends_with('\r')) line_.pop_back();
      if (line_.starts_with('#')) continue;
      for (const auto word : std::views::split(line_, ' ')) {
        if (!word.empty()) words_.emplace_back(word.begin(), word.end());
      }
    }
    return true;
  }

  void readLines() {
    require(readLine() && words_.size() == 2 && words_[0] == "starframe-proof", "this is not a proof");
    require(words_[1] == "1", "the proof has a version of the format that this checker does not know");
    for (;;) {
      require(readLine(), "the proof is cut short");
      if (words_.size() == 1 && words_[0] == "end") break;
      require(words_.size() >= 2, "the line is cut short");
      require(numberIn(words_[0]) == items_.size() + 1, "the line does not have the next number");
      const Words rest = Words(words_).subspan(2);
      const std::optional<Form> form = formNamed(words_[1]);
      items_.push_back(form ? Item(readExpression(*form, rest)) : Item(readStep(words_[1], rest)));
    }
    require(!readLine(), "the proof goes on after its end");
  }

  Item item(std::string_view word) const {
    const bool negative = word.starts_with('-');
    const std::uint32_t number = numberIn(word.substr(negative ? 1 : 0));
    require(number >= 1 && number <= items_.size(), "a number is not that of an earlier line");
    const Item& found = items_[number - 1];
    if (!negative) return found;
    const Expr* expr = std::get_if<Expr>(&found);
    require(expr != nullptr && e_.isConcept(*expr), "only a concept has a complement");
    return ~*expr;
  }

  Expr expression(std::string_view word) const {
    const Item found = item(word);
    require(std::holds_alternative<Expr>(found), "a number is that of a step, not of an expression");
    return std::get<Expr>(found);
  }

  Expr readExpression(Form form, Words words) {
    Node node{form, {}, {}};
    if (form == Form::Min || form == Form::Pick) {
      require(!words.empty(), "the line is cut short");
      node.number = numberIn(words[0]);
      words = words.subspan(1);
    }
    for (const std::string_view word : words) {
      if (word.starts_with('"')) {
        node.texts.push_back(textIn(word));
      } else {
        node.operands.push_back(expression(word));
      }
    }
    if (form != Form::Property) return e_.make(std::move(node));
    // A property has one line, so neither its definition nor an earlier step can mention it.
    const std::vector<Expr> definition = std::exchange(node.operands, {});
    const Expr property = e_.make(std::move(node));
    require(properties_.insert(property).second, "the property has a line already");
    require(definition.size() <= 1, "the expression is not well formed");
    if (!definition.empty()) rules_.define(property, definition[0]);
    return property;
  }

  const Clause* readStep(std::string_view rule, Words words) {
    Clause& clause = clauses_.emplace_back();
    for (; !words.empty() && words[0] != "by"; words = words.subspan(1)) {
      const std::size_t colon = words[0].find(':');
      require(colon != std::string_view::npos, "a literal has no colon");
      const Literal literal{expression(words[0].substr(0, colon)), expression(words[0].substr(colon + 1))};
      require(e_.isTerm(literal.term) && e_.isConcept(literal.set), "a literal is not a term and a concept");
      clause.push_back(literal);
    }
    sortUnique(clause);
    if (!words.empty()) words = words.subspan(1);
    if (rule == "hole") {
      require(words.size() == 1, "a hole has no label");
      finding_.holes.push_back({lineNumber_, textIn(words[0])});
    } else {
      std::vector<Item> arguments;
      for (const std::string_view word : words) arguments.push_back(item(word));
      rules_.confirm(rule, clause, arguments);
    }
    ++finding_.steps;
    refuted_ |= clause.empty();
    if (goals_ && clause.size() == 1) goals_->erase(clause[0]);
    return &clause;
  }

  std::istream& proof_;
  Finding& finding_;
  Expressions e_;
  Translation translation_;
  Premise premise_;
  Rules rules_{premise_, e_};
  std::optional<std::set<Literal>> goals_;  // those still to be reached
  bool refuted_ = false;
  std::vector<Item> items_;
  std::deque<Clause> clauses_;
  std::set<Expr> properties_;
  std::size_t lineNumber_ = 0;
  std::string line_;
  std::vector<std::string_view> words_;
};

}  // namespace

Finding check(std::istream& proof, const Ontology& premise, const Ontology* conclusion) {
  Finding finding;
  try {
    runOnDeepStack([&] { Reader(proof, premise, finding).run(conclusion); });
    finding.accepted = true;
  } catch (const Rejection& rejection) {
    finding.fault = rejection.what();
  } catch (const std::bad_alloc&) {
    finding.fault = "the proof does not fit in memory";
  }
  return finding;
}

}  // namespace starframe::checker
