#include "mirror.hpp"

#include <nlohmann/json.hpp>
#include <ostream>
#include <utility>

#include "output.hpp"
#include "run.hpp"
#include "terminal.hpp"

namespace starframe::cli {
namespace {

const char* stateOf(const api::Mirror::Import& import) {
  return !import.fault.empty() ? "failed" : import.url.empty() ? "present" : "downloaded";
}

void writeMirrorJson(const api::Mirror& mirror, std::ostream& out) {
  nlohmann::ordered_json report{{"version", 1},
                                {"command", "mirror"},
                                {"result", "done"},
                                {"catalog", mirror.catalog},
                                {"imports", nlohmann::json::array()}};
  for (const api::Mirror::Import& import : mirror.imports) {
    nlohmann::ordered_json& row = report["imports"].emplace_back();
    row = {{"iri", import.iri}, {"state", stateOf(import)}};
    for (const auto& [key, text] :
         {std::pair{"path", import.path}, {"url", import.url}, {"fault", import.fault}}) {
      if (!text.empty()) row[key] = text;
    }
    if (!import.fault.empty()) report["result"] = "failed";
  }
  out << report.dump(2, ' ', false, nlohmann::json::error_handler_t::replace) << '\n';
}

void writeMirrorText(const api::Mirror& mirror, std::ostream& out) {
  for (const api::Mirror::Import& import : mirror.imports)
    out << stateOf(import) << ' ' << printable(import.iri + (import.path.empty() ? "" : ' ' + import.path))
        << '\n';
  out << "catalog " << printable(mirror.catalog) << '\n';
}

}  // namespace

int runMirror(const Arguments& arguments) {
  static const api::Budget budget(arguments.limits);
  cancelOnSignals(budget);
  ProgressLine line;
  std::string current;
  api::MirrorOptions options = arguments.mirroring;
  options.seconds = std::max(options.seconds, arguments.limits.seconds.value_or(0));
  options.progress = [&](std::string_view url, std::uint64_t done, std::uint64_t total) {
    const bool starts = std::exchange(current, url) != url;
    if (line.visible())
      line.update("kB of " + printable(url.substr(url.rfind('/') + 1, 40)), done / 1000, total / 1000);
    if (starts && !line.visible()) tell("fetching " + current);
  };
  api::Mirror mirror;
  try {
    mirror = api::mirror(arguments.files, arguments.folder, options, budget);
  } catch (const api::Interrupted& stop) {
    line.close();
    tell(stop.what() + (current.empty() ? "" : " at " + current) + "; the same command goes on from there");
    return kUnknown;
  }
  line.close();
  writeOutput({}, [&](std::ostream& out) {
    (arguments.format == "json" ? writeMirrorJson : writeMirrorText)(mirror, out);
  });
  int status = kYes;
  for (const api::Mirror::Import& import : mirror.imports) {
    if (import.fault.empty()) continue;
    tell("cannot fetch <" + import.iri + ">: " + import.fault);
    status = kBadInput;
  }
  return status;
}

}  // namespace starframe::cli
