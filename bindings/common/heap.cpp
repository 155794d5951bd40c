// Like the program, a binding allocates from mimalloc on huge pages, without which it takes half as long
// again. These operators stay inside the binding, and so does its copy of the C++ library, so the host's heap
// is left alone and no block is freed by the wrong allocator. Every form is here, since mimalloc exports them
// all, and one that the linker took from there would lead to the host's when the binding is loaded.
#include "common/heap.hpp"

#include <mimalloc.h>

#include <cstddef>
#include <new>

namespace starframe::bindings {
namespace {

[[gnu::constructor]] void useHugePages() {
  mi_option_set(mi_option_large_os_pages, 1);
  mi_option_set(mi_option_eager_commit_delay, 0);
}

void* orThrow(void* memory) { return memory != nullptr ? memory : throw std::bad_alloc(); }
void* aligned(std::size_t size, std::align_val_t alignment) noexcept {
  return mi_malloc_aligned(size, static_cast<std::size_t>(alignment));
}

}  // namespace

void trimHeap() noexcept { mi_collect(true); }

}  // namespace starframe::bindings

using starframe::bindings::aligned;
using starframe::bindings::orThrow;

void* operator new(std::size_t size) { return orThrow(mi_malloc(size)); }
void* operator new(std::size_t size, std::align_val_t to) { return orThrow(aligned(size, to)); }
void* operator new(std::size_t size, const std::nothrow_t&) noexcept { return mi_malloc(size); }
void* operator new(std::size_t size, std::align_val_t to, const std::nothrow_t&) noexcept {
  return aligned(size, to);
}
void* operator new[](std::size_t size) { return orThrow(mi_malloc(size)); }
void* operator new[](std::size_t size, std::align_val_t to) { return orThrow(aligned(size, to)); }
void* operator new[](std::size_t size, const std::nothrow_t&) noexcept { return mi_malloc(size); }
void* operator new[](std::size_t size, std::align_val_t to, const std::nothrow_t&) noexcept {
  return aligned(size, to);
}
void operator delete(void* block) noexcept { mi_free(block); }
void operator delete(void* block, std::size_t) noexcept { mi_free(block); }
void operator delete(void* block, std::align_val_t) noexcept { mi_free(block); }
void operator delete(void* block, std::size_t, std::align_val_t) noexcept { mi_free(block); }
void operator delete(void* block, const std::nothrow_t&) noexcept { mi_free(block); }
void operator delete(void* block, std::align_val_t, const std::nothrow_t&) noexcept { mi_free(block); }
void operator delete[](void* block) noexcept { mi_free(block); }
void operator delete[](void* block, std::size_t) noexcept { mi_free(block); }
void operator delete[](void* block, std::align_val_t) noexcept { mi_free(block); }
void operator delete[](void* block, std::size_t, std::align_val_t) noexcept { mi_free(block); }
void operator delete[](void* block, const std::nothrow_t&) noexcept { mi_free(block); }
void operator delete[](void* block, std::align_val_t, const std::nothrow_t&) noexcept { mi_free(block); }
