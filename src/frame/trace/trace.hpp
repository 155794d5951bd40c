// The story of how a frame was built or refuted, a line for each step.
#pragma once

#include <memory>
#include <string>
#include <vector>

namespace starframe {

// A handle: copies write to the same story. One thread at a time may use a story.
class Trace {
 public:
  // One that nobody reads, and that costs nothing.
  Trace() = default;
  static Trace wanted();

  bool isWanted() const { return story_ != nullptr; }
  // A turn of the story, which is always told.
  void tell(std::string line) const;
  // One step of many. `word` returns its text, and is not called once kMostSteps have been told.
  template <class Word>
  void step(Word word) const {
    if (!isWanted()) return;
    if (story_->steps < kMostSteps) tell(word());
    ++story_->steps;
    story_->untold += story_->steps > kMostSteps ? 1U : 0U;
  }
  // The steps that follow have room of their own.
  void startChapter() const;

  // A story of its own that begins as this one does, for a method that may lose its race.
  Trace fork() const;
  // Makes the story of a fork the one that counts.
  void adopt(const Trace& winner) const;

  std::vector<std::string> lines() const;

  static constexpr std::size_t kMostSteps = 1000;

 private:
  struct Story {
    std::vector<std::string> lines;
    std::size_t steps = 0;   // of this chapter
    std::size_t untold = 0;  // since the last line
  };

  void noteUntold() const;

  std::shared_ptr<Story> story_;
};

}  // namespace starframe
