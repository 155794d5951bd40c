// Parses an expression to a tree, and builds Thompson's automaton from its end to its start.

#include "datatypes/pattern.hpp"

#include <map>
#include <unordered_set>
#include <utility>

#include "support/errors.hpp"
#include "support/text.hpp"

namespace starframe::data {

class Pattern::Parser {
 public:
  Parser(std::string_view expression, Dialect dialect, std::vector<State>& states)
      : expression_(expression),
        text_(codePoints(expression)),
        xpath_(dialect == Dialect::XPath),
        states_(states) {}

  StateId run() {
    const Node root = choice();
    if (at_ < text_.size()) fail("has an unmatched ')'");
    add({});
    if (!xpath_) return repeat(root, kFinal);
    const Node anything{.characters = std::make_shared<CharSet>(~CharSet()), .fewest = 0, .most = kUnbounded};
    return withoutAnchors(repeat(anything, repeat(root, repeat(anything, kFinal))));
  }

 private:
  static constexpr std::size_t kMostStates = 200'000;
  static constexpr std::size_t kDeepest = 200;
  static constexpr std::size_t kUnbounded = SIZE_MAX;

  // A character set, an anchor, or else a choice among sequences.
  struct Node {
    std::shared_ptr<const CharSet> characters;
    std::vector<std::vector<Node>> branches;
    std::size_t fewest = 1;
    std::size_t most = 1;
    char32_t anchor = 0;
  };

  [[noreturn]] void fail(const std::string& fault) const {
    throw InputError("the pattern " + excerpt(expression_) + ' ' + fault);
  }
  char32_t peek(std::size_t ahead = 0) const { return at_ + ahead < text_.size() ? text_[at_ + ahead] : 0; }
  char32_t next() {
    if (at_ == text_.size()) fail("ends too early");
    return text_[at_++];
  }
  bool take(char32_t c) {
    if (peek() != c) return false;
    ++at_;
    return true;
  }
  void expect(char c) {
    if (!take(static_cast<char32_t>(c))) fail(std::string("lacks a '") + c + '\'');
  }
  void descend() {
    ++depth_;
    if (depth_ > kDeepest) fail("is nested deeper than " + std::to_string(kDeepest));
  }

  Node choice() {
    descend();
    Node node;
    do {
      std::vector<Node>& pieces = node.branches.emplace_back();
      while (at_ < text_.size() && peek() != '|' && peek() != ')') pieces.push_back(piece());
    } while (take('|'));
    --depth_;
    return node;
  }

  Node piece() {
    Node node;
    if (take('(')) {
      if (xpath_ && peek() == '?' && peek(1) == ':') at_ += 2;
      node = choice();
      expect(')');
    } else if (xpath_ && (peek() == '^' || peek() == '$')) {
      node.anchor = next();
    } else {
      node.characters = std::make_shared<CharSet>(atom());
    }
    if (peek() == '?' || peek() == '*' || peek() == '+') {
      node.fewest = peek() == '+' ? 1 : 0;
      node.most = next() == '?' ? 1 : kUnbounded;
    } else if (take('{')) {
      node.fewest = node.most = count();
      if (take(',')) node.most = peek() == '}' ? kUnbounded : count();
      if (node.most < node.fewest) fail("has a repetition whose bounds are reversed");
      expect('}');
    }
    // A reluctant quantifier only prefers shorter matches.
    if (xpath_) take('?');
    return node;
  }

  std::size_t count() {
    const std::size_t start = at_;
    std::size_t number = 0;
    while (peek() >= '0' && peek() <= '9') {
      number = number * 10 + (next() - '0');
      checkSize(number);
    }
    if (at_ == start) fail("lacks a number after '{' or ','");
    return number;
  }

  CharSet atom() {
    if (take('.')) return ~(CharSet('\n', '\n') | CharSet('\r', '\r'));
    if (take('[')) return group();
    if (std::optional<CharSet> set = classEscape()) return std::move(*set);
    if (std::u32string_view(U"?*+{}]").find(peek()) != std::u32string_view::npos) {
      fail(std::string("has a misplaced '") + static_cast<char>(peek()) + '\'');
    }
    const char32_t c = character();
    return {c, c};
  }

  char32_t character() {
    if (!take('\\')) return next();
    const char32_t c = next();
    if (c == 'n' || c == 'r' || c == 't') return c == 'n' ? '\n' : c == 'r' ? '\r' : '\t';
    if (xpath_ && c == '$') return c;
    if (xpath_ && c >= '1' && c <= '9') fail("has a back-reference, which is not supported");
    if (std::u32string_view(U"\\|.?*+(){}-[]^").find(c) == std::u32string_view::npos) {
      fail("has an escape that XML Schema does not know");
    }
    return c;
  }

  std::optional<CharSet> classEscape() {
    if (peek() != '\\') return std::nullopt;
    const char32_t letter = peek(1);
    if (letter != 'p' && letter != 'P') {
      std::optional<CharSet> set = CharSet::ofEscape(letter);
      if (set) at_ += 2;
      return set;
    }
    at_ += 2;
    expect('{');
    std::string name;
    while (!take('}')) appendUtf8(name, next());
    const std::optional<CharSet> set = CharSet::ofProperty(name);
    if (!set) fail("names the unknown category or block " + excerpt(name));
    return letter == 'p' ? *set : ~*set;
  }

  // After its '['.
  CharSet group() {
    descend();
    const bool negated = take('^');
    const auto atSubtraction = [&] { return peek() == '-' && peek(1) == '['; };
    CharSet set;
    do {
      if (peek() == '[' || peek() == ']') fail("has a bracket that needs a backslash");
      if (const std::optional<CharSet> escaped = classEscape()) {
        set = set | *escaped;
        continue;
      }
      const char32_t first = character();
      const bool range =
          peek() == '-' && peek(1) != ']' && !atSubtraction() && !(peek(1) == '-' && peek(2) == '[');
      if (range) ++at_;
      const char32_t last = range ? character() : first;
      if (last < first) fail("has a range whose ends are reversed");
      set = set | CharSet(first, last);
    } while (peek() != ']' && !atSubtraction());
    if (negated) set = ~set;
    if (atSubtraction()) {
      at_ += 2;
      set = set - group();
    }
    expect(']');
    --depth_;
    return set;
  }

  void checkSize(std::size_t size) const {
    if (size > kMostStates) fail("needs more than " + std::to_string(kMostStates) + " states");
  }

  StateId add(State state) {
    checkSize(states_.size());
    states_.push_back(std::move(state));
    return static_cast<StateId>(states_.size() - 1);
  }

  // These return the state from which the node leads to `then`.
  StateId once(const Node& node, StateId then) {
    if (node.characters) return add({node.characters, {then}});
    if (node.anchor != 0) return anchors_.emplace(add({nullptr, {then}}), node.anchor).first->first;
    State fork;
    for (const std::vector<Node>& pieces : node.branches) {
      StateId start = then;
      for (std::size_t i = pieces.size(); i-- > 0;) start = repeat(pieces[i], start);
      fork.next.push_back(start);
    }
    return add(std::move(fork));
  }

  StateId repeat(const Node& node, StateId then) {
    StateId start = then;
    if (node.most == kUnbounded) {
      start = add({nullptr, {then}});
      const StateId body = once(node, start);
      states_[start].next.push_back(body);
    } else {
      for (std::size_t i = node.fewest; i < node.most; ++i) start = add({nullptr, {once(node, start), then}});
    }
    for (std::size_t i = 0; i < node.fewest; ++i) start = once(node, start);
    return start;
  }

  // The product with an automaton that knows whether a character was read, which bars ^, and whether $ was
  // passed, which bars characters. Returns the new start.
  StateId withoutAnchors(StateId start) {
    if (anchors_.empty()) return start;
    struct Place {
      StateId state;
      bool begun;
      bool ended;
      auto operator<=>(const Place&) const = default;
    };
    const std::vector<State> anchored = std::exchange(states_, std::vector<State>(1));
    std::map<Place, StateId> ids;
    std::vector<Place> places(1);
    const auto idOf = [&](Place place) {
      if (place.state == kFinal) return kFinal;
      const auto [entry, isNew] = ids.try_emplace(place, places.size());
      if (isNew) places.push_back(place);
      return entry->second;
    };
    const StateId first = idOf({start, false, false});
    while (states_.size() < places.size()) {
      const Place place = places[states_.size()];
      const State& old = anchored[place.state];
      const char32_t anchor = anchors_.contains(place.state) ? anchors_.at(place.state) : 0;
      State& made = states_.emplace_back();
      if (old.characters ? place.ended : anchor == '^' && place.begun) continue;
      made.characters = old.characters;
      for (const StateId target : old.next)
        made.next.push_back(
            idOf({target, place.begun || old.characters != nullptr, place.ended || anchor == '$'}));
    }
    return first;
  }

  std::string_view expression_;
  std::u32string text_;
  bool xpath_;
  std::map<StateId, char32_t> anchors_;
  std::vector<State>& states_;
  std::size_t at_ = 0;
  std::size_t depth_ = 0;
};

Pattern::Pattern(std::string_view expression, Dialect dialect) {
  start_ = Parser(expression, dialect, states_).run();
}

std::vector<Pattern::StateId> Pattern::closure(std::vector<StateId> pending) const {
  std::unordered_set<StateId> seen;
  std::vector<StateId> reached;
  while (!pending.empty()) {
    const StateId id = pending.back();
    pending.pop_back();
    const bool isNew = seen.insert(id).second;
    if (!isNew) continue;
    if (id == kFinal || states_[id].characters) {
      reached.push_back(id);
    } else {
      pending.insert(pending.end(), states_[id].next.begin(), states_[id].next.end());
    }
  }
  std::ranges::sort(reached);
  return reached;
}

std::vector<Pattern::StateId> Pattern::step(const std::vector<StateId>& from, char32_t c) const {
  std::vector<StateId> moved;
  for (const StateId id : from) {
    if (id != kFinal && states_[id].characters->contains(c)) moved.push_back(states_[id].next.front());
  }
  return closure(std::move(moved));
}

bool Pattern::matches(std::string_view text) const {
  std::vector<StateId> current = initial();
  for (const char32_t c : codePoints(text)) current = step(current, c);
  return accepts(current);
}

}  // namespace starframe::data
