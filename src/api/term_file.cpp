// Lists of names, in any encoding that an ontology may have.
#include <algorithm>
#include <sstream>

#include "api/access.hpp"
#include "io/bytes.hpp"
#include "io/encoding.hpp"

namespace starframe::api {

std::vector<std::string> readTermFile(const std::string& path, const Budget& budget) {
  std::vector<std::string> names;
  guarded([&] {
    std::istringstream lines(io::decode(io::readBytes(path, Access::of(budget)), io::displayName(path),
                                        [](const std::string&) {}));
    for (std::string line; std::getline(lines, line);) {
      line.erase(std::min({line.size(), line.find(" #"), line.find("\t#")}));
      line.erase(line.find_last_not_of(" \t\r") + 1);
      line.erase(0, line.find_first_not_of(" \t"));
      if (!line.empty() && line[0] != '#') names.push_back(line);
    }
  });
  return names;
}

}  // namespace starframe::api
