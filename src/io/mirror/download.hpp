// The only place that opens the network. libcurl is loaded when it is first needed, so no other command pays
// for it.
#pragma once

#include <cstdint>
#include <functional>
#include <string>

#include "support/budget.hpp"

namespace starframe::io {

struct DownloadLimits {
  std::size_t megabytes;  // after any compression of the transfer is undone
  double seconds;
  unsigned redirects;
};

struct Download {
  std::string bytes;
  std::string url;  // after the redirects
};

// The bytes so far, and their total, which is 0 if it is not known.
using DownloadProgress = std::function<void(std::uint64_t, std::uint64_t)>;

bool isWebUrl(std::string_view name);

// Asks for an ontology, by http or https only, and through the proxy that the environment names. Throws
// InputError with the cause.
Download download(const std::string& url, const DownloadLimits& limits, const DownloadProgress& progress,
                  const Budget& budget);

}  // namespace starframe::io
