#include "io/scanner.hpp"

#include "io/iri.hpp"

namespace starframe::io {

Scanner::Scanner(Document& document, std::string_view punctuation, bool typed)
    : document_(document), text_(document.text), typed_(typed) {
  for (const std::string_view ends : {std::string_view(" \"<>()#\x7F"), punctuation}) {
    for (const char c : ends) endsWord_[static_cast<unsigned char>(c)] = true;
  }
  std::fill_n(endsWord_.begin(), ' ', true);
  endsWord_['#'] = !typed;
  seek(0);
}

std::size_t Scanner::endOfLine(std::size_t offset) const {
  while (offset < text_.size() && text_[offset] != '\n' && text_[offset] != '\r') ++offset;
  return offset;
}

// A comment may follow a name with no space between. But the OWL API also reads obo:go#part_of as one name in
// functional syntax, and there a ')' that ends the line shows that no comment was meant.
bool Scanner::hashIsInName(std::size_t offset) const {
  if (endsWord_[','] || offset == at_ || offset + 1 == text_.size() || isSpace(text_[offset + 1]))
    return false;
  const std::string_view line = trim(text_.substr(offset, endOfLine(offset) - offset));
  return line.ends_with(')') && std::ranges::count(line, ')') > std::ranges::count(line, '(');
}

void Scanner::seek(std::size_t offset) {
  while (offset < text_.size()) {
    if (isSpace(text_[offset])) {
      ++offset;
    } else if (text_[offset] == '#') {
      if (comments_ != nullptr && text_.substr(offset).starts_with(commentMark_)) comments_->insert(offset);
      offset = endOfLine(offset);
    } else if (text_.substr(offset).starts_with(kNoBreakSpace)) {
      offset += kNoBreakSpace.size();
    } else {
      break;
    }
  }
  at_ = offset;
}

std::string_view Scanner::wordAt(std::size_t offset) const {
  std::size_t end = offset;
  while (end < text_.size() &&
         (!endsWord_[static_cast<unsigned char>(text_[end])] || (text_[end] == '#' && hashIsInName(end)))) {
    ++end;
  }
  const std::string_view word = text_.substr(offset, end - offset);
  return word.substr(0, word.find(kNoBreakSpace));
}

// What starts like a comparison is an IRI all the same if a '>' comes before the end of the facet.
bool Scanner::atFullIri() const {
  if (peek() != '<' || rest().size() == 1) return false;
  if (std::string_view(" \t\r\n=\"+-.0123456789").find(rest()[1]) == std::string_view::npos)
    return !rest().substr(1).starts_with(kNoBreakSpace);
  const std::size_t end = text_.find_first_of(" \t\r\n\",]<>", at_ + 1);
  return end != std::string_view::npos && text_[end] == '>';
}

bool Scanner::take(char symbol) {
  if (peek() != symbol) return false;
  skip(1);
  return true;
}

bool Scanner::takeWord(std::string_view word) {
  if (!rest().starts_with(word) || peekWord() != word) return false;
  skip(word.size());
  return true;
}

void Scanner::expect(char symbol) {
  if (!take(symbol)) expected(std::string{'\'', symbol, '\''});
}

void Scanner::expected(const std::string& what) {
  const std::string_view word = peekWord();
  if (typed_ && atEnd()) document_.fail(at_, "expected " + what + ", found the end");
  if (!typed_ && word == rest()) document_.fail(at_, "the file is cut off: expected " + what);
  document_.fail(at_, "expected " + what + ", found " + excerpt(word.empty() ? rest() : word));
}

std::string_view Scanner::prefixName() {
  const std::size_t colon = peekWord().find(':');
  if (colon == std::string_view::npos) expected("a prefix name that ends in ':'");
  const std::string_view name = rest().substr(0, colon);
  skip(colon + 1);
  return name;
}

std::string_view Scanner::iri() {
  if (peek() == '<') {
    const std::size_t close = text_.find('>', at_);
    if (close == std::string_view::npos)
      document_.fail(at_, typed_ ? "this IRI is not closed by '>'" : "the file is cut off inside an IRI");
    const std::string_view full = text_.substr(at_ + 1, close - at_ - 1);
    const bool printable = isPrintableIri(full);
    if (!printable && full.find_first_of("\n<") != std::string_view::npos)
      document_.fail(at_, "this IRI is not closed by '>'");
    seek(close + 1);
    if (printable) return full;
    return encoded_ = printableIri(std::string(full));
  }
  const std::string_view word = peekWord();
  const std::optional<std::string_view> expanded = document_.expand(word);
  if (!expanded) {
    const std::size_t colon = word.find(':');
    if (colon == std::string_view::npos) expected("an IRI");
    document_.fail(at_, "the prefix " + excerpt(word.substr(0, colon + 1)) + " is not declared");
  }
  if (word.ends_with(',') || word.ends_with(';'))
    document_.fail(at_, excerpt(word) + " ends in punctuation; only white space separates names");
  if (std::ranges::any_of(word, [](char c) { return c == ',' || c == ';' || c == '\''; }) && !warnedOfName_) {
    document_.warn(location(), excerpt(word) + " is read as one name, with its punctuation");
    warnedOfName_ = true;
  }
  skip(word.size());
  return *expanded;
}

// A backslash escapes the quote and itself; before anything else it stands for itself.
std::string_view Scanner::quoted(std::string& buffer) {
  const char mark = peek();
  buffer.clear();
  for (std::size_t from = at_ + 1;;) {
    const std::size_t quote = text_.find(mark, from);
    if (quote == std::string_view::npos)
      document_.fail(at_, typed_ ? "this quote is not closed" : "the file is cut off inside this string");
    std::string_view part = text_.substr(from, quote - from);
    from = quote + 1;
    std::size_t slash = part.find('\\');
    for (; slash != std::string_view::npos && slash + 1 < part.size(); slash = part.find('\\')) {
      buffer += part.substr(0, slash + 1);
      const char next = part[slash + 1];
      const bool lineBreak = lineBreaks_.find(next) != std::string_view::npos;
      if (lineBreak) buffer.back() = next == 'n' ? '\n' : '\r';
      part.remove_prefix(slash + (lineBreak || next == '\\' ? 2 : 1));
    }
    if (slash == std::string_view::npos) {
      seek(from);
      return buffer.empty() ? part : std::string_view(buffer += part);
    }
    (buffer += part).back() = mark;
  }
}

Term Scanner::literal(const std::function<std::string_view()>& readDatatype) {
  const std::size_t start = at_;
  const std::string_view lexical = quoted(unescaped_);
  if (rest().starts_with("^^")) {
    skip(2);
    const std::string_view datatype = readDatatype ? readDatatype() : iri();
    if (datatype.empty()) document_.fail(start, "the datatype of this literal is the empty IRI");
    return document_.literal(lexical, datatype);
  }
  std::string_view language;
  if (peek() == '@') {
    language = peekWord().substr(1);
    if (language.empty()) expected("a language tag");
    skip(language.size() + 1);
  }
  return document_.literal(lexical, {}, language);
}

}  // namespace starframe::io
