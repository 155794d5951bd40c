// How a question is to be answered, and within which limits.
#pragma once

#include <functional>
#include <string_view>

#include "frame/trace/trace.hpp"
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
  std::string_view method;  // if there is one, the only row of the table of methods that runs, or kBounds
  bool finite = false;      // only finite models count
  Trace trace;  // each test adds the story of the method that decides. If it is wanted, there is one thread
  bool framesOnly = false;  // a certificate does not serve

  // All rows of the tableau, also where they decide only the bounds of an ontology with eventualities.
  static constexpr std::string_view kBounds = "bounds";

  // The chosen methods do all the reasoning themselves, with no help from saturation or other short cuts.
  bool isForced() const { return engine != EngineChoice::Auto || !method.empty(); }
  // A part of this job, with a budget of its own and no trace or reports of progress.
  Job under(const Budget& own) const {
    return {own, statistics, engine, blocking, relaxation, threads, {}, method, finite, {}, framesOnly};
  }
};

}  // namespace starframe
