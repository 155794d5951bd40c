// The loops that a project accepts, as a text that it keeps beside its ontology.
#pragma once

#include <map>
#include <set>

#include "api/presenter.hpp"

namespace starframe::api {

// A line has a property and the members of one loop, as IRIs with tabs between them. One that starts with #
// is a comment.
class AllowList {
 public:
  AllowList() = default;
  // Throws InputError on a line of another form, or a later version.
  AllowList(std::string_view text, const std::string& name);

  // A loop that has lost members is still allowed. One that has gained any is new.
  bool allows(const Terms& terms, const EdgeLoop& loop) const;

 private:
  std::multimap<std::string, std::set<std::string>> members_;  // by property
};

std::string allowListOf(const Terms& terms, const Presenter& presenter, const std::vector<EdgeLoop>& loops);

}  // namespace starframe::api
