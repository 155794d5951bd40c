#include "io/bytes.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>
#define ZLIB_CONST
#include <zlib.h>

#include <algorithm>
#include <memory>
#include <system_error>

#include "io/tuning.hpp"
#include "support/errors.hpp"

namespace starframe::io {
namespace {

// Ontologies shrink by a factor of 10 to 50, and a decompression bomb by 1000.
constexpr std::size_t kAlwaysUnpackedMegabytes = 256;
constexpr std::size_t kLargestGzipRatio = 200;

class InputFile {
 public:
  // Not blocking lets the budget end the wait for a named pipe's writer.
  explicit InputFile(const std::string& path)
      : descriptor_(path == "-" ? dup(STDIN_FILENO) : open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK)) {
  }
  InputFile(const InputFile&) = delete;
  InputFile& operator=(const InputFile&) = delete;
  ~InputFile() {
    if (descriptor_ >= 0) close(descriptor_);
  }
  int descriptor() const { return descriptor_; }

 private:
  int descriptor_;
};

bool isGzip(std::string_view bytes) { return bytes.starts_with("\x1f\x8b"); }

}  // namespace

std::string displayName(const std::string& path) { return path == "-" ? "<stdin>" : path; }

std::string readBytes(const std::string& path, const Budget& budget) {
  const auto unreadable = [&](int code) {
    return InputError(displayName(path) + ": cannot read: " + std::generic_category().message(code));
  };
  const InputFile file(path);
  struct stat status{};
  if (file.descriptor() < 0 || fstat(file.descriptor(), &status) != 0) throw unreadable(errno);
  std::string bytes;
  bytes.reserve(static_cast<std::size_t>(status.st_size));
  const auto chunk = std::make_unique_for_overwrite<char[]>(tuning::bytes::kChunkBytes);
  while (true) {
    budget.check();
    pollfd ready{file.descriptor(), POLLIN, 0};
    if (poll(&ready, 1, 50) <= 0) continue;
    const ssize_t count = read(file.descriptor(), chunk.get(), tuning::bytes::kChunkBytes);
    if (count == 0) return bytes;
    if (count < 0) {
      if (errno == EINTR || errno == EAGAIN) continue;
      throw unreadable(errno);
    }
    bytes.append(chunk.get(), static_cast<std::size_t>(count));
  }
}

std::string readHead(const std::string& path, std::size_t count) {
  const std::unique_ptr<gzFile_s, decltype(&gzclose)> file(gzopen(path.c_str(), "rbe"), gzclose);
  std::string head(file ? count : 0, '\0');
  if (file)
    head.resize(
        static_cast<std::size_t>(std::max(0, gzread(file.get(), head.data(), static_cast<unsigned>(count)))));
  return head;
}

std::string unpack(std::string bytes, const std::string& name, const Budget& budget) {
  if (!isGzip(bytes)) return bytes;
  z_stream stream{};
  if (inflateInit2(&stream, MAX_WBITS + 16) != Z_OK) throw std::bad_alloc();
  const std::unique_ptr<z_stream, decltype(&inflateEnd)> release(&stream, inflateEnd);
  const auto chunk = std::make_unique_for_overwrite<char[]>(tuning::bytes::kChunkBytes);
  std::string text;
  std::string_view rest = bytes;
  while (true) {
    budget.check();
    const std::size_t offered = std::min(rest.size(), tuning::bytes::kChunkBytes);
    stream.next_in = reinterpret_cast<const Bytef*>(rest.data());
    stream.avail_in = static_cast<uInt>(offered);
    stream.next_out = reinterpret_cast<Bytef*>(chunk.get());
    stream.avail_out = tuning::bytes::kChunkBytes;
    const int status = inflate(&stream, Z_NO_FLUSH);
    if (status == Z_BUF_ERROR) throw InputError(name + ": the gzip data is cut off");
    if (status != Z_OK && status != Z_STREAM_END) throw InputError(name + ": the gzip data is damaged");
    rest.remove_prefix(offered - stream.avail_in);
    text.append(chunk.get(), tuning::bytes::kChunkBytes - stream.avail_out);
    if (text.size() >= (kAlwaysUnpackedMegabytes << 20) - tuning::bytes::kChunkBytes &&
        text.size() / kLargestGzipRatio > bytes.size() - rest.size()) {
      throw InputError(name + ": the gzip data expands to " + std::to_string(kAlwaysUnpackedMegabytes) +
                       " MB or more, over " + std::to_string(kLargestGzipRatio) +
                       " times its size; if that is meant, decompress it first");
    }
    if (status == Z_STREAM_END) {
      // Members may follow one another, archivers pad the last with zeros, and editors add a line end.
      if (rest.find_first_not_of(std::string_view("\0 \t\r\n", 5)) == std::string_view::npos) return text;
      inflateReset(&stream);
    }
  }
}

}  // namespace starframe::io
