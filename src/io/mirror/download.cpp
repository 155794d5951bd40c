#include "io/mirror/download.hpp"

#include <curl/curl.h>
#include <dlfcn.h>

#include <array>
#include <cmath>
#include <exception>
#include <memory>

#include "support/errors.hpp"
#include "support/text.hpp"

namespace starframe::io {
namespace {

// The richest syntaxes that servers offer come first. Anything is better than nothing, as many ignore this.
constexpr const char* kAcceptHeader =
    "Accept: application/rdf+xml, text/turtle;q=0.9, application/owl+xml;q=0.8, text/owl-functional;q=0.8, "
    "text/owl-manchester;q=0.7, application/n-triples;q=0.7, application/xml;q=0.5, text/plain;q=0.3, "
    "*/*;q=0.1";
// A server that sends nothing for this long is taken to be gone, without waiting for the limit on the whole.
constexpr long kSilentSeconds = 60;

struct Curl {
  Curl() {
    if (globalInit(CURL_GLOBAL_DEFAULT) != CURLE_OK) throw InputError("libcurl cannot start");
  }

  // It stays loaded, since its TLS library registers handlers for the end of the process.
  template <class Function>
  static Function* find(const char* name) {
    static void* const library = dlopen("libcurl.so.4", RTLD_NOW | RTLD_LOCAL);
    void* const found = library == nullptr ? nullptr : dlsym(library, name);
    if (found == nullptr)
      throw InputError("libcurl.so.4 cannot be loaded; on Debian it is in the package libcurl4");
    return reinterpret_cast<Function*>(found);
  }

  decltype(&curl_global_init) globalInit = find<decltype(curl_global_init)>("curl_global_init");
  decltype(&curl_easy_init) open = find<decltype(curl_easy_init)>("curl_easy_init");
  decltype(&curl_easy_cleanup) close = find<decltype(curl_easy_cleanup)>("curl_easy_cleanup");
  decltype(&curl_easy_setopt) set = find<decltype(curl_easy_setopt)>("curl_easy_setopt");
  decltype(&curl_easy_getinfo) get = find<decltype(curl_easy_getinfo)>("curl_easy_getinfo");
  decltype(&curl_easy_perform) perform = find<decltype(curl_easy_perform)>("curl_easy_perform");
  decltype(&curl_easy_strerror) describe = find<decltype(curl_easy_strerror)>("curl_easy_strerror");
  decltype(&curl_slist_append) append = find<decltype(curl_slist_append)>("curl_slist_append");
  decltype(&curl_slist_free_all) release = find<decltype(curl_slist_free_all)>("curl_slist_free_all");
};

// No exception may pass through libcurl, so a callback keeps it and aborts the transfer.
struct Transfer {
  const DownloadLimits& limits;
  const DownloadProgress& progress;
  const Budget& budget;
  std::string bytes;
  std::exception_ptr failure;

  void checkSize(std::uint64_t size) const {
    if (size > (std::uint64_t{limits.megabytes} << 20U))
      throw InputError("it is larger than the limit of " + std::to_string(limits.megabytes) + " MB");
  }

  static std::size_t receive(char* data, std::size_t /*one*/, std::size_t size, void* self) {
    auto& transfer = *static_cast<Transfer*>(self);
    try {
      transfer.checkSize(transfer.bytes.size() + size);
      transfer.bytes.append(data, size);
      return size;
    } catch (...) {
      transfer.failure = std::current_exception();
      return 0;
    }
  }

  static int tick(void* self, curl_off_t total, curl_off_t done, curl_off_t /*toSend*/, curl_off_t /*sent*/) {
    auto& transfer = *static_cast<Transfer*>(self);
    try {
      transfer.budget.check();
      transfer.checkSize(static_cast<std::uint64_t>(total));
      transfer.progress(static_cast<std::uint64_t>(done), static_cast<std::uint64_t>(total));
      return 0;
    } catch (...) {
      transfer.failure = std::current_exception();
      return 1;
    }
  }
};

}  // namespace

bool isWebUrl(std::string_view name) {
  const std::string start = lowerCase(name.substr(0, 8));
  return start.starts_with("http://") || start.starts_with("https://");
}

Download download(const std::string& url, const DownloadLimits& limits, const DownloadProgress& progress,
                  const Budget& budget) {
  if (!isWebUrl(url)) throw InputError("only http and https are fetched");
  static const Curl curl;
  Transfer transfer{limits, progress, budget};
  std::array<char, CURL_ERROR_SIZE> detail{};
  const std::unique_ptr<curl_slist, decltype(curl.release)> headers(curl.append(nullptr, kAcceptHeader),
                                                                    curl.release);
  const std::unique_ptr<CURL, decltype(curl.close)> handle(curl.open(), curl.close);
  if (!handle || !headers) throw std::bad_alloc();
  const auto set = [&](CURLoption option, auto value) {
    if (curl.set(handle.get(), option, value) != CURLE_OK)
      throw InputError("this libcurl lacks an option; it must be 7.85 or later");
  };
  set(CURLOPT_URL, url.c_str());
  set(CURLOPT_PROTOCOLS_STR, "http,https");
  set(CURLOPT_REDIR_PROTOCOLS_STR, "http,https");
  set(CURLOPT_FOLLOWLOCATION, 1L);
  set(CURLOPT_MAXREDIRS, static_cast<long>(limits.redirects));
  set(CURLOPT_TIMEOUT_MS, std::lround(std::clamp(limits.seconds * 1000, 1.0, 1e9)));
  set(CURLOPT_CONNECTTIMEOUT, kSilentSeconds);
  set(CURLOPT_LOW_SPEED_TIME, kSilentSeconds);
  set(CURLOPT_LOW_SPEED_LIMIT, 1L);
  set(CURLOPT_NOSIGNAL, 1L);
  set(CURLOPT_FAILONERROR, 1L);
  set(CURLOPT_USERAGENT, "starframe");
  set(CURLOPT_HTTPHEADER, headers.get());
  set(CURLOPT_ACCEPT_ENCODING, "");
  set(CURLOPT_ERRORBUFFER, detail.data());
  set(CURLOPT_WRITEFUNCTION, &Transfer::receive);
  set(CURLOPT_WRITEDATA, &transfer);
  set(CURLOPT_XFERINFOFUNCTION, &Transfer::tick);
  set(CURLOPT_XFERINFODATA, &transfer);
  set(CURLOPT_NOPROGRESS, 0L);
  const CURLcode code = curl.perform(handle.get());
  if (transfer.failure) std::rethrow_exception(transfer.failure);
  if (code == CURLE_UNSUPPORTED_PROTOCOL)
    throw InputError("it redirects to something other than http and https");
  if (code != CURLE_OK) throw InputError(onOneLine(detail[0] != '\0' ? detail.data() : curl.describe(code)));
  long status = 0;
  const char* last = nullptr;
  curl.get(handle.get(), CURLINFO_RESPONSE_CODE, &status);
  curl.get(handle.get(), CURLINFO_EFFECTIVE_URL, &last);
  if (status != 200 && status != 203)
    throw InputError("the server answers with status " + std::to_string(status));
  return {std::move(transfer.bytes), last == nullptr ? url : last};
}

}  // namespace starframe::io
