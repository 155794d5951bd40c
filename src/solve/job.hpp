// How a question is to be answered, and within which limits.
#pragma once

#include <functional>
#include <string_view>

#include "model/verdict.hpp"
#include "tableau/unrestricted/unrestricted.hpp"

namespace starframe {

enum class EngineChoice { Auto, Frame, Tableau, Unrestricted };

struct Job {
  const Budget& budget;
  Statistics& statistics;
  EngineChoice engine = EngineChoice::Auto;
  BlockingForm blocking = BlockingForm::Full;
  bool relaxation = false;  // decide the relaxation, with the tableau
  unsigned threads = 1;
  std::function<void(std::string_view task, std::uint64_t done, std::uint64_t total)> progress;

  // A part of this job, with a budget of its own and no reports of progress.
  Job under(const Budget& own) const { return {own, statistics, engine, blocking, relaxation, threads, {}}; }
};

}  // namespace starframe
