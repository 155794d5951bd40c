// A condition bounds a position, or names a stratum, a mark or a pattern. So the bounds cut each ordered
// space into points and open intervals, and strings are cut by length and by the patterns they match.

#include "datatypes/cells.hpp"

#include "datatypes/word_classes.hpp"
#include "support/text.hpp"

namespace starframe::data {

std::optional<mpz_class> Stretch::firstInteger() const {
  if (!low) return std::nullopt;
  return isPoint() ? mpz_class(-floorOf(-*low)) : mpz_class(floorOf(*low) + 1);
}

std::optional<mpz_class> Stretch::lastInteger() const {
  if (!high) return std::nullopt;
  return isPoint() ? floorOf(*high) : mpz_class(-floorOf(-*high) - 1);
}

Real Stretch::member(Stratum stratum, const mpz_class& index) const {
  const mpz_class whole = low    ? mpz_class(*firstInteger() + index)
                          : high ? mpz_class(*lastInteger() - index)
                                 : index;
  if (stratum == Stratum::Integer) return {whole};
  if (!high) return realBetween(whole, whole + 1, stratum);
  if (!low) return realBetween(whole - 1, whole, stratum);
  const mpq_class width = *high - *low;
  return realBetween(*low + width / (index + 2), *low + width / (index + 1), stratum);
}

std::vector<Stretch> stretchesAt(std::vector<mpq_class> points) {
  sortUnique(points);
  std::vector<Stretch> stretches(1);
  for (const mpq_class& point : points) {
    stretches.back().high = point;
    stretches.push_back({point, point});
    stretches.push_back({point, std::nullopt});
  }
  return stretches;
}

namespace {

Value wordValue(Space space, const std::u32string& word) {
  Value value{space};
  for (const char32_t c : word) {
    if (space == Space::Hex || space == Space::Base64) {
      appendHex(value.text, static_cast<unsigned char>(c));
    } else {
      appendUtf8(value.text, c);
    }
  }
  return value;
}

class CellCutter {
 public:
  CellCutter(const std::vector<const Range*>& parts, const mpz_class& cap, const Budget& budget)
      : parts_(parts), cap_(cap), budget_(budget) {}

  // The plainest values come first, since models take theirs in this order.
  std::vector<Cell> cut() && {
    reals();
    words(Space::Text, stringCharacters());
    taggedWords();
    words(Space::Uri, stringCharacters());
    add({Space::Boolean}, 2,
        [](const mpz_class& index) { return Value{Space::Boolean, index == 0 ? "true" : "false"}; });
    for (const Space space : {Space::Double, Space::Float}) floats(space);
    addAll(temporalCells(Space::DateTime, boundingParts(Space::DateTime), cap_));
    for (const Space space : {Space::Hex, Space::Base64}) words(space, CharSet(0, 255));
    numbered(Space::Xml, "");
    numbered(Space::Other, "");
    // The cell of Space::Other stands for the spaces below as long as no condition names them.
    for (const Space space : {Space::Date, Space::Time, Space::GYear, Space::GYearMonth, Space::GMonth,
                              Space::GMonthDay, Space::GDay}) {
      if (isNamed(space)) addAll(temporalCells(space, boundingParts(space), cap_));
    }
    if (isNamed(Space::Duration)) addAll(durationCells(boundingParts(Space::Duration), cap_, budget_));
    if (isNamed(Space::Html)) numbered(Space::Html, "");
    if (isNamed(Space::Json)) numbered(Space::Json, "\"");
    return std::move(cells_);
  }

 private:
  void add(Probe probe, const mpz_class& size, std::function<Value(const mpz_class&)> member) {
    budget_.check();
    if (size > 0) cells_.push_back({std::move(probe), std::min(size, cap_), std::move(member)});
  }

  void addAll(std::vector<Cell> cells) {
    for (Cell& cell : cells) add(std::move(cell.probe), cell.size, std::move(cell.member));
  }

  void numbered(Space space, const char* quote) {
    add({space}, cap_, [=](const mpz_class& index) { return Value{space, quote + index.get_str() + quote}; });
  }

  bool isNamed(Space space) const { return std::ranges::find(parts_, space, &Range::space) != parts_.end(); }

  std::vector<const Range*> boundingParts(Space space) const {
    std::vector<const Range*> bounding;
    std::ranges::copy_if(parts_, std::back_inserter(bounding), [&](const Range* part) {
      return part->space == space && (part->op == Range::Op::Below || part->op == Range::Op::Above);
    });
    return bounding;
  }

  std::vector<mpq_class> boundsOn(Space space, std::vector<mpq_class> bounds = {}) const {
    for (const Range* part : boundingParts(space)) bounds.push_back(part->bound);
    return bounds;
  }

  std::vector<const Pattern*> patternsOn(Space space, Range::Op op,
                                         std::vector<const Pattern*> patterns = {}) const {
    for (const Range* part : parts_) {
      if (part->space == space && part->op == op) patterns.push_back(part->pattern);
    }
    return patterns;
  }

  void reals() {
    for (const Stretch& stretch : stretchesAt(boundsOn(Space::Real))) {
      if (stretch.isPoint()) {
        add({Space::Real, false, Real{*stretch.low}}, 1,
            [stretch](const mpz_class&) { return realValue({*stretch.low}); });
        continue;
      }
      for (const Stratum stratum :
           {Stratum::Integer, Stratum::Decimal, Stratum::Rational, Stratum::Irrational}) {
        const bool finite = stratum == Stratum::Integer && stretch.low && stretch.high;
        add({Space::Real, false, stretch.member(stratum, 0)},
            finite ? mpz_class(*stretch.lastInteger() - *stretch.firstInteger() + 1) : cap_,
            [stretch, stratum](const mpz_class& index) { return realValue(stretch.member(stratum, index)); });
      }
    }
  }

  void floats(Space space) {
    const long infinity = rankOfInfinity(space);
    for (const Stretch& stretch : stretchesAt(boundsOn(space, {-infinity, 0, infinity}))) {
      if (!stretch.low || !stretch.high) continue;
      const long first = stretch.firstInteger()->get_si();
      const long last = stretch.lastInteger()->get_si();
      const bool zeros = first == 0 && last == 0;
      add({space, false, Real{first}}, zeros ? mpz_class(2) : mpz_class(mpz_class(last) - first + 1),
          [=](const mpz_class& index) {
            return zeros && index == 1 ? Value{space, "-0"} : floatValue(space, first + index.get_si());
          });
    }
    add({space}, 1, [space](const mpz_class&) { return Value{space, "NaN"}; });
  }

  void words(Space space, const CharSet& alphabet) {
    const auto automaton =
        std::make_shared<WordAutomaton>(alphabet, patternsOn(space, Range::Op::TextMatches), budget_);
    const std::vector<Stretch> lengths = stretchesAt(boundsOn(space, {0}));
    for (std::size_t i = 0; i < automaton->classes.size(); ++i) {
      const auto wordClass = std::make_shared<WordClass>(automaton, i, cap_, budget_);
      for (const Stretch& stretch : std::span(lengths).subspan(1)) {
        const mpz_class shortest = *stretch.firstInteger();
        add({space, false, Real{shortest}, nullptr, automaton->classes[i]},
            wordClass->count(shortest, stretch.lastInteger()),
            [=](const mpz_class& index) { return wordValue(space, wordClass->word(shortest, index)); });
      }
    }
  }

  // A tag that is extended by a private subtag matches the same ranges, so there are infinitely many of each
  // class, and one text will do for a cell.
  void taggedWords() {
    const auto automaton = std::make_shared<WordAutomaton>(
        CharSet('-', 'z'), patternsOn(Space::Text, Range::Op::TagMatches, {&languageTags()}), budget_);
    std::vector<Cell> texts;
    std::ranges::copy_if(cells_, std::back_inserter(texts),
                         [](const Cell& cell) { return cell.probe.space == Space::Text; });
    for (std::size_t i = 0; i < automaton->classes.size(); ++i) {
      const std::vector<const Pattern*>& matched = automaton->classes[i];
      if (matched.empty() || matched.front() != &languageTags()) continue;
      const auto tags = std::make_shared<WordClass>(automaton, i, cap_, budget_);
      for (Cell text : texts) {
        text.probe.marked = true;
        text.probe.matched.insert(text.probe.matched.end(), matched.begin(), matched.end());
        add(text.probe, cap_, [tags, member = text.member](const mpz_class& index) {
          return Value{Space::Text, member(0).text, wordValue(Space::Text, tags->word(0, index)).text};
        });
      }
    }
  }

  const std::vector<const Range*>& parts_;
  const mpz_class& cap_;
  const Budget& budget_;
  std::vector<Cell> cells_;
};

}  // namespace

std::vector<Cell> cellsOf(const std::vector<const Range*>& parts, const mpz_class& cap,
                          const Budget& budget) {
  return CellCutter(parts, cap, budget).cut();
}

}  // namespace starframe::data
