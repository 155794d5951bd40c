// The manual tells the truth: its console blocks are run, its links hold, and it names every option.
#include <algorithm>
#include <regex>
#include <span>

#include "cli/shell.hpp"

namespace starframe::cli {
namespace {

const std::filesystem::path kSource = STARFRAME_SOURCE_DIR;

// A line "..." in the manual stands for any lines.
bool matchesManual(std::span<const std::string> shown, std::span<const std::string> actual) {
  if (shown.empty()) return actual.empty();
  if (shown[0] != "...")
    return !actual.empty() && shown[0] == actual[0] && matchesManual(shown.subspan(1), actual.subspan(1));
  return matchesManual(shown.subspan(1), actual) ||
         (!actual.empty() && matchesManual(shown, actual.subspan(1)));
}

// Published ontologies are not part of the repository. STARFRAME_PUBLISHED names a folder that has them.
bool providePublished(const Shell& shell, const std::string& name) {
  const char* folder = std::getenv("STARFRAME_PUBLISHED");
  if (folder != nullptr) shell.write(name, contentsOf(std::filesystem::path(folder) / name));
  return folder != nullptr;
}

// The blocks of one page share a folder, and the commands of one block a shell. A block after the line
// `<!-- published: FILE -->` reads that ontology.
std::size_t runConsoleBlocks(const std::filesystem::path& page) {
  const Shell shell;
  const std::regex published("<!-- published: (.*) -->");
  std::size_t blocks = 0;
  std::vector<std::string> shown;
  std::string script;
  bool hasInput = true;
  for (const std::string& line : linesOf(contentsOf(page))) {
    if (std::smatch found; std::regex_match(line, found, published)) {
      hasInput = providePublished(shell, found[1]);
    } else if (line == "```console") {
      script = hasInput ? "exec 2>&1\n" : "";
      hasInput = true;
    } else if (!script.empty() && line == "```") {
      const std::string actual = shell.run(script).out;
      EXPECT_TRUE(matchesManual(shown, linesOf(actual))) << page << " should show:\n" << actual;
      script.clear();
      shown.clear();
      ++blocks;
    } else if (!script.empty()) {
      shown.push_back(line);
      if (line.starts_with("$ ")) script += "cat <<'SHOWN'\n" + line + "\nSHOWN\n" + line.substr(2) + "\n";
    }
  }
  return blocks;
}

std::vector<std::filesystem::path> manualPages() {
  std::vector<std::filesystem::path> pages{kSource / "README.md", kSource / "CONTRIBUTING.md"};
  for (const auto& page : std::filesystem::directory_iterator(kSource / "docs")) {
    if (page.path().extension() == ".md") pages.push_back(page);
  }
  return pages;
}

TEST(Manual, CommandsPrintWhatItShows) {
  std::size_t blocks = 0;
  for (const auto& page : manualPages()) blocks += runConsoleBlocks(page);
  EXPECT_GT(blocks, 10U);
}

bool hasHeading(const std::filesystem::path& page, const std::string& anchor) {
  return std::ranges::any_of(linesOf(contentsOf(page)), [&](const std::string& line) {
    if (!line.starts_with('#')) return false;
    std::string slug;
    for (const char letter : line.substr(line.find(' ') + 1)) {
      const auto code = static_cast<unsigned char>(letter);
      if (letter == ' ' || letter == '-') slug += '-';
      if (std::isalnum(code) != 0 || code > 127) slug += static_cast<char>(std::tolower(code));
    }
    return slug == anchor;
  });
}

TEST(Manual, LinksLeadSomewhere) {
  const std::regex link(R"(\]\(([^:#)]*)(#([^)]*))?\))");
  for (const auto& page : manualPages()) {
    const std::string text = contentsOf(page);
    for (std::sregex_iterator found(text.begin(), text.end(), link), end; found != end; ++found) {
      const std::filesystem::path target = found->length(1) == 0 ? page : page.parent_path() / found->str(1);
      EXPECT_TRUE(found->length(3) == 0 ? exists(target) : hasHeading(target, found->str(3)))
          << page << ": " << found->str();
    }
  }
}

std::vector<std::string> completions(const std::string& words) {
  const Shell shell;
  shell.write("completion", contentsOf(kSource / "packaging/completion.bash"));
  return linesOf(shell
                     .run(". ./completion; COMP_WORDS=(starframe " + words +
                          "); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _starframe starframe; printf '%s\\n' "
                          "\"${COMPREPLY[@]}\"")
                     .out);
}

TEST(Manual, CompletionKnowsCommandsOptionsAndValues) {
  EXPECT_EQ(completions("cl"), std::vector<std::string>{"classify"});
  EXPECT_EQ(completions("classify --ou"), std::vector<std::string>{"--output"});
  EXPECT_EQ(completions("check --engine t"), std::vector<std::string>{"tableau"});
}

TEST(Manual, EveryCommandHasAnExampleAndEveryOptionIsInTheManPage) {
  std::string manPage = contentsOf(kSource / "packaging/starframe.1.in");
  std::erase(manPage, '\\');
  const std::vector<std::string> commands = completions("''");
  EXPECT_GT(commands.size(), 10U);
  for (const std::string& command : commands) {
    EXPECT_NE(manPage.find(command), std::string::npos) << command;
    if (command.starts_with('-')) continue;
    EXPECT_PRED_FORMAT2(testing::IsSubstring, "\n  starframe " + command,
                        Shell().run("starframe " + command + " --help").out);
    for (const std::string& option : completions(command + " --"))
      EXPECT_NE(manPage.find(option), std::string::npos) << option;
  }
}

}  // namespace
}  // namespace starframe::cli
