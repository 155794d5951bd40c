// For each role, what is said of it or of a role above it.
#pragma once

#include <atomic>
#include <mutex>

#include "syntax/role_box.hpp"
#include "tableau/lists.hpp"

namespace starframe::tableau {

// A list is made on first use, since all of them may take quadratic space. Safe to read from many threads.
template <class Value>
class InheritedLists {
 public:
  // `roles` must outlive it.
  InheritedLists(const RoleBox& roles, const typename Lists<Role, Value>::Entries& entries)
      : roles_(roles), own_(roles.size(), entries), lists_(roles.size()), done_(roles.size()) {
    if (!entries.empty()) return;
    for (std::atomic<bool>& done : done_) done = true;
  }

  // Sorted.
  std::span<const Value> operator[](Role role) const {
    if (!done_[role.index()].load(std::memory_order_acquire)) gather(role);
    return lists_[role];
  }

 private:
  void gather(Role role) const {
    const std::lock_guard lock(mutex_);
    if (done_[role.index()]) return;
    std::vector<Value> list;
    for (const Role super : roles_.superRoles(role))
      list.insert(list.end(), own_[super].begin(), own_[super].end());
    sortUnique(list);
    lists_[role] = std::move(list);
    done_[role.index()].store(true, std::memory_order_release);
  }

  const RoleBox& roles_;
  Lists<Role, Value> own_;
  mutable IdVector<Role, std::vector<Value>> lists_;
  mutable std::vector<std::atomic<bool>> done_;
  mutable std::mutex mutex_;
};

}  // namespace starframe::tableau
