// What the JSON of frames and that of certificates have in common.
#pragma once

#include <nlohmann/json.hpp>
#include <ostream>

#include "model/frame.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"

namespace starframe {

using ModelJson = nlohmann::ordered_json;

inline constexpr const char* kModelFormat = "starframe-model";
// A frame has version 1, or 2 if it has total links.
inline constexpr std::uint64_t kCertificateVersion = 3;

void writeModelHead(std::uint64_t version, std::ostream& out);

// With one item to a line.
template <class Items, class ToJson>
void writeModelSection(const char* key, const Items& items, ToJson json, std::ostream& out) {
  out << ",\n\"" << key << "\": [";
  const char* separator = "\n  ";
  for (const auto& item : items) out << std::exchange(separator, ",\n  ") << json(item);
  out << (items.empty() ? "]" : "\n]");
}

// An empty list is left out.
void putNames(ModelJson& object, const char* key, const std::vector<Term>& names, const Terms& terms);
void putElement(ModelJson& object, const Element& element, const Terms& terms);

// A JSON value that knows its place in the file.
class ModelField {
 public:
  ModelField(const nlohmann::json& value, std::string path) : value_(value), path_(std::move(path)) {}

  [[noreturn]] void fail(const std::string& fault) const { throw InputError(path_ + ": " + fault); }

  void allowOnly(std::initializer_list<std::string_view> keys) const {
    if (!value_.is_object()) fail("expected an object");
    for (auto member = value_.begin(); member != value_.end(); ++member) {
      if (std::ranges::find(keys, member.key()) == keys.end()) fail("unknown key " + excerpt(member.key()));
    }
  }
  bool has(const char* key) const { return value_.contains(key); }
  ModelField operator[](const char* key) const {
    if (!has(key)) fail(std::string("the key '") + key + "' is missing");
    return {value_[key], path_ + '/' + key};
  }

  // A missing list is empty.
  template <class Read>
  auto list(const char* key, Read read) const {
    std::vector<decltype(read(*this))> items;
    if (!has(key)) return items;
    const ModelField field = (*this)[key];
    if (!field.value_.is_array()) field.fail("expected a list");
    for (const nlohmann::json& item : field.value_)
      items.push_back(read({item, field.path_ + '/' + std::to_string(items.size())}));
    return items;
  }

  std::string text() const {
    if (!value_.is_string()) fail("expected a string");
    return value_.get<std::string>();
  }
  std::uint64_t number(std::uint64_t least, std::uint64_t greatest) const {
    if (!value_.is_number_unsigned() || value_.get<std::uint64_t>() < least ||
        value_.get<std::uint64_t>() > greatest) {
      fail("expected a whole number from " + std::to_string(least) + " to " + std::to_string(greatest));
    }
    return value_.get<std::uint64_t>();
  }
  bool flag(const char* key) const {
    if (has(key) && !value_[key].is_boolean()) (*this)[key].fail("expected true or false");
    return has(key) && value_[key].get<bool>();
  }
  // These add the names to `terms`.
  std::vector<Term> names(const char* key, Kind kind, Terms& terms) const;
  Element element(SegmentId segment, Terms& terms) const;

 private:
  const nlohmann::json& value_;
  std::string path_;
};

}  // namespace starframe
