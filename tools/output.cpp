#include "output.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zlib.h>

#include <filesystem>
#include <iostream>
#include <mutex>
#include <vector>

#include "starframe/basics.hpp"

namespace starframe::cli {
namespace {

// Remembers why the first write failed, which std::filebuf does not. It owns its descriptor.
class DescriptorBuffer : public std::streambuf {
 public:
  DescriptorBuffer(int descriptor, bool packed)
      : descriptor_(descriptor), packer_(packed ? gzdopen(descriptor, "wb") : nullptr) {
    if (packed && packer_ == nullptr) error_ = ENOMEM;
    setp(bytes_.data(), bytes_.data() + bytes_.size());
  }
  DescriptorBuffer(const DescriptorBuffer&) = delete;
  DescriptorBuffer& operator=(const DescriptorBuffer&) = delete;
  ~DescriptorBuffer() override { release(); }

  // Returns the number of the first error, or 0.
  int finish() {
    sync();
    release();
    return error_;
  }

 protected:
  int sync() override {
    for (const char* next = pbase(); next < pptr() && error_ == 0;) {
      const auto size = static_cast<unsigned>(pptr() - next);
      const ssize_t written =
          packer_ != nullptr ? gzwrite(packer_, next, size) : ::write(descriptor_, next, size);
      if (written > 0) {
        next += written;
      } else if (errno != EINTR || packer_ != nullptr) {
        noteError();
      }
    }
    setp(pbase(), epptr());
    return error_ == 0 ? 0 : -1;
  }
  int_type overflow(int_type next) override {
    if (sync() != 0) return traits_type::eof();
    return next == traits_type::eof() ? 0 : sputc(traits_type::to_char_type(next));
  }

 private:
  void noteError() {
    if (error_ == 0) error_ = errno != 0 ? errno : EIO;
  }
  void release() {
    if (descriptor_ >= 0 && (packer_ != nullptr ? gzclose(packer_) : close(descriptor_)) != 0) noteError();
    descriptor_ = -1;
  }

  int descriptor_;
  gzFile packer_;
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
  DescriptorBuffer buffer(descriptor, path.ends_with(".gz") || path.ends_with(".GZ"));
  std::ostream out(&buffer);
  write(out);
  if (const int error = buffer.finish(); error != 0) failToWrite(path, error);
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

// The file that will replace another. It has no name until it is whole, so that nothing is left however the
// program ends. Where the file system cannot do that, it has one from the start, which abandonOutput removes.
class Draft {
 public:
  explicit Draft(const std::string& path) : path_(path), destination_(destinationOf(path)) {
    if (access("/proc/self/fd", X_OK) == 0)
      descriptor_ = open(destination_.parent_path().c_str(), O_WRONLY | O_TMPFILE, 0666);
    if (descriptor_ >= 0) return;
    takeName([&](const char* name) { return descriptor_ = open(name, O_WRONLY | O_CREAT | O_EXCL, 0666); });
  }
  Draft(const Draft&) = delete;
  Draft& operator=(const Draft&) = delete;
  ~Draft() {
    close(descriptor_);
    abandonOutput();
  }

  int descriptor() const { return descriptor_; }

  void publish() {
    const std::string self = "/proc/self/fd/" + std::to_string(descriptor_);
    if (name_.empty())
      takeName([&](const char* name) {
        return linkat(AT_FDCWD, self.c_str(), AT_FDCWD, name, AT_SYMLINK_FOLLOW);
      });
    const std::lock_guard lock(unfinishedMutex);
    if (rename(name_.c_str(), destination_.c_str()) != 0) failToWrite(path_, errno);
    unfinished.clear();
  }

 private:
  // A name may be taken by an earlier process of the same number, or by one in another container.
  void takeName(const std::function<int(const char*)>& create) {
    const std::lock_guard lock(unfinishedMutex);
    for (unsigned attempt = 0;; ++attempt) {
      name_ = destination_.parent_path() /
              (".starframe-" + std::to_string(getpid()) + '-' + std::to_string(attempt) + ".part");
      if (create(name_.c_str()) >= 0) break;
      if (errno != EEXIST) failToWrite(path_, errno);
    }
    unfinished = name_;
  }

  std::string path_;
  std::filesystem::path destination_;
  std::string name_;
  int descriptor_ = -1;
};

}  // namespace

void checkSpares(const std::string& path, const std::vector<std::string>& inputs) {
  struct stat output{};
  if (path.empty() || stat(path.c_str(), &output) != 0 || !S_ISREG(output.st_mode)) return;
  for (const std::string& name : inputs) {
    struct stat input{};
    const int status = name == "-" ? fstat(STDIN_FILENO, &input) : stat(name.c_str(), &input);
    if (status == 0 && input.st_dev == output.st_dev && input.st_ino == output.st_ino)
      throw api::InputError("cannot write " + path + ": it is an input of this command, and would be lost");
  }
}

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
  if (path.empty()) return writeTo(dup(STDOUT_FILENO), path, write);
  struct stat existing{};
  const bool exists = stat(path.c_str(), &existing) == 0;
  if (path == "/dev/stdout") return writeTo(dup(STDOUT_FILENO), {}, write);
  if (isOwnStream(path)) return writeTo(open(path.c_str(), O_WRONLY | O_APPEND), path, write);
  if (exists && !S_ISREG(existing.st_mode)) return writeTo(open(path.c_str(), O_WRONLY), path, write);

  Draft draft(path);
  if (exists) fchmod(draft.descriptor(), existing.st_mode & 0777);
  writeTo(dup(draft.descriptor()), path, write);
  draft.publish();
}

void abandonOutput() {
  const std::lock_guard lock(unfinishedMutex);
  if (!unfinished.empty()) unlink(unfinished.c_str());
  unfinished.clear();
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

// Graphviz reads escapes after a backslash, and entities after an ampersand.
std::string dotText(std::string_view text) {
  std::string escaped;
  for (const char c : printable(text)) {
    if (c == '"' || c == '\\') escaped += '\\';
    escaped += c;
    if (c == '&') escaped += "amp;";
  }
  return escaped;
}

}  // namespace starframe::cli
