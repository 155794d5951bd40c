// The program's heap is mimalloc's, on transparent huge pages: with small ones, page faults take half the
// time of a typical run.
#include <mimalloc.h>

#include <new>

namespace {

[[gnu::constructor]] void useHugePages() {
  mi_option_set(mi_option_large_os_pages, 1);
  mi_option_set(mi_option_eager_commit_delay, 0);
}

void* orThrow(void* memory) { return memory != nullptr ? memory : throw std::bad_alloc(); }

}  // namespace

// Debian builds mimalloc as C, so its own operator new aborts when memory runs out.
void* operator new(std::size_t size) { return orThrow(mi_malloc(size)); }
void* operator new[](std::size_t size) { return orThrow(mi_malloc(size)); }
void* operator new(std::size_t size, std::align_val_t alignment) {
  return orThrow(mi_malloc_aligned(size, static_cast<std::size_t>(alignment)));
}
void operator delete(void* memory) noexcept { mi_free(memory); }
void operator delete[](void* memory) noexcept { mi_free(memory); }
void operator delete(void* memory, std::size_t) noexcept { mi_free(memory); }
void operator delete[](void* memory, std::size_t) noexcept { mi_free(memory); }
