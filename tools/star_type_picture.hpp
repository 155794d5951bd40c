// Star-types as a Graphviz picture, drawn as in the figures of Le Duc, Lamolle and Curé.
#pragma once

#include <iosfwd>

#include "starframe/starframe.hpp"

namespace starframe::cli {

// The picture is whole once this is destroyed, even if the list was cut short.
class StarTypePicture {
 public:
  explicit StarTypePicture(std::ostream& out) : out_(out) {}
  StarTypePicture(const StarTypePicture&) = delete;
  StarTypePicture& operator=(const StarTypePicture&) = delete;
  ~StarTypePicture();

  void add(const api::StarType& starType);
  // Without a call of this or of add(), nothing is written.
  void begin();

 private:
  std::ostream& out_;
  bool begun_ = false;
  std::size_t stars_ = 0;
};

}  // namespace starframe::cli
