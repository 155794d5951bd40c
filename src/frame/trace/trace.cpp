#include "frame/trace/trace.hpp"

namespace starframe {

Trace Trace::wanted() {
  Trace trace;
  trace.story_ = std::make_shared<Story>();
  return trace;
}

void Trace::noteUntold() const {
  if (story_->untold > 0) story_->lines.push_back("  … and " + std::to_string(story_->untold) + " more");
  story_->untold = 0;
}

void Trace::tell(std::string line) const {
  if (!isWanted()) return;
  noteUntold();
  story_->lines.push_back(std::move(line));
}

void Trace::startChapter() const {
  if (isWanted()) story_->steps = 0;
}

Trace Trace::fork() const {
  if (!isWanted()) return {};
  Trace copy = wanted();
  copy.adopt(*this);
  copy.startChapter();
  return copy;
}

void Trace::adopt(const Trace& winner) const {
  if (story_ != winner.story_) *story_ = *winner.story_;
}

std::vector<std::string> Trace::lines() const {
  if (!isWanted()) return {};
  noteUntold();
  return story_->lines;
}

}  // namespace starframe
