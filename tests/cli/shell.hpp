// Runs shell commands as a user would, in an empty folder that has only the examples.
#pragma once

#include <gtest/gtest.h>
#include <sys/wait.h>

#include <filesystem>
#include <fstream>
#include <sstream>

namespace starframe::cli {

inline std::string contentsOf(const std::filesystem::path& path) {
  std::ostringstream text;
  text << std::ifstream(path).rdbuf();
  return text.str();
}

inline std::vector<std::string> linesOf(const std::string& text) {
  std::vector<std::string> lines;
  std::istringstream in(text);
  for (std::string line; std::getline(in, line);) lines.push_back(line);
  return lines;
}

// `starframe` and `scripts/run` are the program under test.
class Shell {
 public:
  struct Outcome {
    int status;
    std::string out;
    std::string err;
  };

  Shell() {
    std::string name = std::filesystem::temp_directory_path() / "starframe-test-XXXXXX";
    if (mkdtemp(name.data()) == nullptr) throw std::runtime_error("cannot make a temporary folder");
    folder_ = name;
    std::filesystem::copy(STARFRAME_SOURCE_DIR "/examples", folder_ / "examples");
    std::filesystem::create_directory(folder_ / "scripts");
    for (const char* link : {"scripts/run", "scripts/starframe"})
      std::filesystem::create_symlink(STARFRAME_PROGRAM, folder_ / link);
    std::filesystem::create_symlink(STARFRAME_PROGRAM "-checker", folder_ / "scripts/starframe-checker");
  }
  Shell(const Shell&) = delete;
  Shell& operator=(const Shell&) = delete;
  ~Shell() {
    std::error_code ignored;
    std::filesystem::remove_all(folder_, ignored);
  }

  void write(const std::string& name, const std::string& text) const {
    std::ofstream(folder_ / name) << text;
  }
  void writeOntology(const std::string& name, const std::string& axioms) const {
    write(name, "Prefix(:=<urn:t#>) Ontology(\n" + axioms + ")\n");
  }

  Outcome run(const std::string& commands) const {
    write("scripts/commands",
          "cd \"${0%/scripts/*}\"; PATH=$PWD/scripts:$PATH; exec </dev/null >scripts/out 2>scripts/err\n" +
              commands + "\n");
    const int status = std::system(("exec bash '" + (folder_ / "scripts/commands").string() + "'").c_str());
    return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, contentsOf(folder_ / "scripts/out"),
            contentsOf(folder_ / "scripts/err")};
  }

 private:
  std::filesystem::path folder_;
};

}  // namespace starframe::cli
