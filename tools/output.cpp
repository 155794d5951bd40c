#include "output.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <filesystem>
#include <iostream>
#include <mutex>
#include <vector>

#include "starframe/basics.hpp"

namespace starframe::cli {
namespace {

// Remembers why the first write failed, which std::filebuf does not.
class DescriptorBuffer : public std::streambuf {
 public:
  explicit DescriptorBuffer(int descriptor) : descriptor_(descriptor) {
    setp(bytes_.data(), bytes_.data() + bytes_.size());
  }
  int error() const { return error_; }

 protected:
  int sync() override {
    for (const char* next = pbase(); next < pptr() && error_ == 0;) {
      const ssize_t written = ::write(descriptor_, next, static_cast<std::size_t>(pptr() - next));
      if (written >= 0) next += written;
      if (written < 0 && errno != EINTR) error_ = errno;
    }
    setp(pbase(), epptr());
    return error_ == 0 ? 0 : -1;
  }
  int_type overflow(int_type next) override {
    if (sync() != 0) return traits_type::eof();
    return next == traits_type::eof() ? 0 : sputc(traits_type::to_char_type(next));
  }

 private:
  int descriptor_;
  int error_ = 0;
  std::vector<char> bytes_ = std::vector<char>(std::size_t{1} << 16);
};

std::mutex unfinishedMutex;
std::string unfinished;

[[noreturn]] void failToWrite(const std::string& path, int error) {
  throw api::InputError("cannot write " + (path.empty() ? "to standard output" : path) + ": " +
                        std::generic_category().message(error));
}

void writeTo(int descriptor, const std::string& path, const std::function<void(std::ostream&)>& write) {
  if (descriptor < 0) failToWrite(path, errno);
  DescriptorBuffer buffer(descriptor);
  std::ostream out(&buffer);
  write(out);
  if (buffer.pubsync() != 0) failToWrite(path, buffer.error());
  if (!path.empty() && close(descriptor) != 0) failToWrite(path, errno);
}

// The shell may have opened a file for it, perhaps to append to, and that file must not be replaced.
bool isOwnStream(const std::string& path) {
  return path == "/dev/stdout" || path == "/dev/stderr" || path.starts_with("/dev/fd/") ||
         path.starts_with("/proc/self/fd/");
}

// Where a symbolic link leads, since it is the file that should be replaced.
std::filesystem::path destinationOf(const std::string& path) {
  std::error_code failed;
  const std::filesystem::path resolved =
      std::filesystem::weakly_canonical(std::filesystem::absolute(path, failed), failed);
  if (failed) failToWrite(path, failed.value());
  return resolved;
}

}  // namespace

void checkWritable(const std::string& path) {
  if (path.empty()) return;
  struct stat existing{};
  const bool exists = stat(path.c_str(), &existing) == 0;
  if (exists && S_ISDIR(existing.st_mode)) failToWrite(path, EISDIR);
  if (exists && access(path.c_str(), W_OK) != 0) failToWrite(path, errno);
  if (isOwnStream(path) || (exists && !S_ISREG(existing.st_mode))) return;
  if (access(destinationOf(path).parent_path().c_str(), W_OK) != 0) failToWrite(path, errno);
}

void writeOutput(const std::string& path, const std::function<void(std::ostream&)>& write) {
  if (path.empty()) return writeTo(STDOUT_FILENO, path, write);
  struct stat existing{};
  const bool exists = stat(path.c_str(), &existing) == 0;
  if (path == "/dev/stdout") return writeTo(STDOUT_FILENO, {}, write);
  if (isOwnStream(path)) return writeTo(open(path.c_str(), O_WRONLY | O_APPEND), path, write);
  if (exists && !S_ISREG(existing.st_mode)) return writeTo(open(path.c_str(), O_WRONLY), path, write);

  const std::filesystem::path destination = destinationOf(path);
  const std::string temporary =
      destination.parent_path() / (".starframe-" + std::to_string(getpid()) + ".part");
  std::unique_lock lock(unfinishedMutex);
  const int descriptor = open(temporary.c_str(), O_WRONLY | O_CREAT | O_EXCL, 0666);
  if (descriptor < 0) failToWrite(path, errno);
  unfinished = temporary;
  lock.unlock();
  try {
    if (exists) fchmod(descriptor, existing.st_mode & 0777);
    writeTo(descriptor, path, write);
    if (rename(temporary.c_str(), destination.c_str()) != 0) failToWrite(path, errno);
  } catch (...) {
    abandonOutput();
    throw;
  }
}

void abandonOutput() {
  const std::lock_guard lock(unfinishedMutex);
  if (!unfinished.empty()) unlink(unfinished.c_str());
}

void tell(const std::string& message) { std::cerr << "starframe: " + printable(message, true) + "\n"; }

std::string printable(std::string_view text, bool keepLines) {
  constexpr std::string_view kDigits = "0123456789abcdef";
  std::string shown;
  for (const char c : text) {
    const auto byte = static_cast<unsigned char>(c);
    if ((byte >= ' ' && byte != 0x7F) || (keepLines && c == '\n')) {
      shown += c;
    } else {
      shown += c == '\n' ? "\\n" : std::string{'\\', 'x', kDigits[byte / 16U], kDigits[byte % 16U]};
    }
  }
  return shown;
}

}  // namespace starframe::cli
