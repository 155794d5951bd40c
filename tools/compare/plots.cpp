#include "plots.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <ostream>

#include "formats.hpp"

namespace starframe::cli::compare {
namespace {

// Okabe and Ito's colours, which the colour-blind can tell apart.
constexpr std::array kSeriesColours{"#0072b2", "#d55e00", "#009e73", "#cc79a7",
                                    "#e69f00", "#56b4e9", "#000000"};
constexpr double kPlotLeft = 76;
constexpr double kPlotTop = 16;
constexpr double kPlotSide = 320;
constexpr double kPlotBottom = kPlotTop + kPlotSide;

// Logarithmic, from the power of ten below the fastest run to the longest time.
class TimeScale {
 public:
  explicit TimeScale(const Table& table) {
    double least = 0.1;
    double most = 0;
    for (const Table::Row& row : table.rows) {
      for (const Record* cell : row.cells) {
        if (!wasTimed(cell)) continue;
        least = std::min(least, std::max(cell->time(), 1e-4));
        most = std::max(most, cell->time());
      }
    }
    low_ = std::floor(std::log10(least));
    high_ = std::max(low_ + 1, std::log10(std::max(most, least)) + 0.05);
  }

  // From 0 to 1.
  double at(double seconds) const { return std::max(0.0, (std::log10(seconds) - low_) / (high_ - low_)); }
  std::vector<double> ticks() const {
    std::vector<double> powers;
    for (int exponent = static_cast<int>(low_); exponent <= high_; ++exponent)
      powers.push_back(std::pow(10, exponent));
    return powers;
  }

 private:
  double low_;
  double high_;
};

class Canvas {
 public:
  Canvas(std::ostream& out, double width, double height, const std::string& title) : out_(out) {
    out_ << "<svg xmlns='http://www.w3.org/2000/svg' role='img' width='" << width << "' height='" << height
         << "' viewBox='0 0 " << width << ' ' << height
         << "' font-family='sans-serif' font-size='12'>\n<title>" << markupText(title)
         << "</title>\n<rect width='100%' height='100%' fill='white'/>\n";
  }
  Canvas(const Canvas&) = delete;
  Canvas& operator=(const Canvas&) = delete;
  ~Canvas() { out_ << "</svg>\n"; }

  void line(double x1, double y1, double x2, double y2, const std::string& attributes) {
    out_ << "<path d='M" << x1 << ' ' << y1 << 'L' << x2 << ' ' << y2 << "' " << attributes << "/>\n";
  }
  void text(double x, double y, const char* anchor, const std::string& content, bool upright = false) {
    out_ << "<text transform='translate(" << x << ' ' << y << (upright ? ") rotate(-90" : "")
         << ")' text-anchor='" << anchor << "'>" << markupText(content) << "</text>\n";
  }
  void tickAcross(double x, const std::string& label) {
    line(x, kPlotTop, x, kPlotBottom, "stroke='#ddd'");
    text(x, kPlotBottom + 16, "middle", label);
  }
  void tickUp(double y, double width, const std::string& label) {
    line(kPlotLeft, y, kPlotLeft + width, y, "stroke='#ddd'");
    text(kPlotLeft - 6, y + 4, "end", label);
  }
  void axes(double width, const std::string& across, const std::string& up) {
    out_ << "<rect x='" << kPlotLeft << "' y='" << kPlotTop << "' width='" << width << "' height='"
         << kPlotSide << "' fill='none' stroke='#888'/>\n";
    text(kPlotLeft + width / 2, kPlotBottom + 38, "middle", across);
    text(16, kPlotTop + kPlotSide / 2, "middle", up, true);
  }

 private:
  std::ostream& out_;
};

std::string tickLabel(double seconds) {
  return seconds < 0.001 ? "0.1 ms"
         : seconds < 1   ? std::to_string(std::lround(seconds * 1000)) + " ms"
                         : std::to_string(std::lround(seconds)) + " s";
}

// 1, 2, 5, 10, 20, …, so that there are at most ten ticks.
std::size_t countStep(std::size_t most) {
  for (std::size_t power = 1;; power *= 10) {
    for (const std::size_t step : {power, 2 * power, 5 * power}) {
      if (most <= 10 * step) return step;
    }
  }
}

}  // namespace

void writeCactusPlot(const Table& table, std::ostream& out) {
  constexpr double kWidth = 480;
  const TimeScale scale(table);
  const auto x = [&](std::size_t count) {
    return kPlotLeft + kWidth * static_cast<double>(count) /
                           static_cast<double>(std::max<std::size_t>(1, table.rows.size()));
  };
  const auto y = [&](double seconds) { return kPlotBottom - kPlotSide * scale.at(seconds); };
  Canvas canvas(out, 830, std::max(kPlotBottom + 50, 40 + 20 * static_cast<double>(table.columns.size())),
                "Cactus plot");
  for (const double tick : scale.ticks()) canvas.tickUp(y(tick), kWidth, tickLabel(tick));
  for (std::size_t count = 0; count <= table.rows.size(); count += countStep(table.rows.size()))
    canvas.tickAcross(x(count), std::to_string(count));
  canvas.axes(kWidth, "inputs decided, of " + std::to_string(table.rows.size()), "time for each");

  for (std::size_t column = 0; column < table.columns.size(); ++column) {
    std::vector<double> times;
    for (const Table::Row& row : table.rows) {
      if (row.cells[column] != nullptr && row.cells[column]->decided())
        times.push_back(row.cells[column]->time());
    }
    std::ranges::sort(times);
    const std::string colour = kSeriesColours[column % kSeriesColours.size()];
    const bool dashed = column >= kSeriesColours.size() || table.columns[column].method.isWeaker();
    const std::string stroke =
        "fill='none' stroke-width='2' stroke='" + colour + (dashed ? "' stroke-dasharray='5 3'" : "'");
    out << "<polyline " << stroke << " points='";
    for (std::size_t i = 0; i < times.size(); ++i) out << x(i + 1) << ',' << y(times[i]) << ' ';
    out << "'/>\n";
    if (!times.empty())
      out << "<circle r='3.5' cx='" << x(times.size()) << "' cy='" << y(times.back()) << "' fill='" << colour
          << "'/>\n";
    const double legend = kPlotTop + 10 + 20 * static_cast<double>(column);
    canvas.line(kPlotLeft + kWidth + 16, legend, kPlotLeft + kWidth + 40, legend, stroke);
    canvas.text(kPlotLeft + kWidth + 46, legend + 4, "start",
                table.columns[column].name + " (" + std::to_string(times.size()) + ')');
  }
}

// Runs that were not decided lie on a line of their own, beyond the times.
void writeScatterPlot(const Table& table, std::size_t across, std::size_t up, std::ostream& out) {
  constexpr double kTimes = kPlotSide * 0.84;
  constexpr double kUndecided = kPlotSide * 0.96;
  const auto bothTake = [&](const Table::Row& row) {
    return wasTimed(row.cells[across]) && wasTimed(row.cells[up]);
  };
  if (std::ranges::none_of(table.rows, bothTake)) return;
  const TimeScale scale(table);
  Canvas canvas(out, kPlotLeft + kPlotSide + 24, kPlotBottom + 50,
                table.columns[up].name + " against " + table.columns[across].name);
  const auto tick = [&](double offset, const std::string& label) {
    canvas.tickUp(kPlotBottom - offset, kPlotSide, label);
    canvas.tickAcross(kPlotLeft + offset, label);
  };
  for (const double seconds : scale.ticks()) tick(kTimes * scale.at(seconds), tickLabel(seconds));
  tick(kUndecided, "∞");
  canvas.axes(kPlotSide, table.columns[across].name, table.columns[up].name);
  canvas.line(kPlotLeft, kPlotBottom, kPlotLeft + kPlotSide, kPlotTop,
              "stroke='#888' stroke-dasharray='4 4'");

  const auto offsetOf = [&](const Record& run) {
    return run.decided() ? kTimes * scale.at(run.time()) : kUndecided;
  };
  for (const Table::Row& row : table.rows) {
    const Record* first = row.cells[across];
    const Record* second = row.cells[up];
    if (!bothTake(row)) continue;
    const bool refuted = first->outcome == Outcome::Inconsistent || second->outcome == Outcome::Inconsistent;
    out << "<circle r='4' cx='" << kPlotLeft + offsetOf(*first) << "' cy='" << kPlotBottom - offsetOf(*second)
        << "' fill-opacity='0.55' fill='"
        << (!first->decided() && !second->decided() ? "#555" : kSeriesColours[refuted ? 1 : 0]) << "'><title>"
        << markupText(row.name + ": " + cellText(first) + ", " + cellText(second)) << "</title></circle>\n";
  }
}

}  // namespace starframe::cli::compare
