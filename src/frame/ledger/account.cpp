#include "frame/ledger/account.hpp"

#include "frame/ledger/tuning.hpp"
#include "syntax/term_notation.hpp"

namespace starframe::ledger {
namespace {

// |⟨A⟩| is the number of elements in a cell, and #(⟨A⟩ –r→ ⟨B⟩) that of the edges of a joint.
class FamilyWording {
 public:
  FamilyWording(const Books& books, LabelSolver& labels, FamilyId family, const Wording& wording)
      : books_(books),
        labels_(labels),
        family_(family),
        grammar_(books.grammars[family]),
        wording_(wording) {}

  std::string cell(CellId id) const {
    const auto text = [&](Lit lit) {
      const auto own = books_.schema.meanings.find(atomOf(lit));
      return (isPositive(lit) ? "" : "¬") +
             (own == books_.schema.meanings.end() ? wording_.literal(holds(atomOf(lit))) : own->second);
    };
    const Cube cube = inNames(books_.partitionOf(family_).cells[id].cube);
    return "⟨" + (cube.empty() ? "⊤" : joinTexts(cube, ", ", text)) + "⟩";
  }

  std::string statement(const Statement& about) const {
    switch (about.kind) {
      case Statement::Kind::Ray:
        return balance(SymbolId(about.index));
      case Statement::Kind::Joint:
        return joint(grammar_.joints[JointId(about.index)]);
      case Statement::Kind::Plurality:
        return plurality(grammar_.pluralities[about.index]);
      default:
        return cut(about);
    }
  }

 private:
  using RuleKind = StarGrammar::RuleInfo::Kind;

  // A cube for the same labels, with class names and individuals in place of restrictions where they say as
  // much.
  Cube inNames(const Cube& cube) const {
    const Theory& theory = *books_.schema.theory;
    Cube names;
    for (const Atom atom : theory.atoms.ids()) {
      if (theory.is(holds(atom), Theory::AtomKind::Name) || theory.is(holds(atom), Theory::AtomKind::Nominal))
        names.insert(names.end(), {holds(atom), fails(atom)});
    }
    Cube told = labels_.implied(cube, names).value_or(Cube());
    std::ranges::copy_if(cube, std::back_inserter(told),
                         [&](Lit lit) { return !containsSorted(names, lit); });
    std::ranges::stable_partition(told,
                                  [&](Lit lit) { return containsSorted(names, lit) && isPositive(lit); });
    for (std::size_t position = told.size(); position-- > 0;) {
      Cube denied = told;
      denied[position] = ~denied[position];
      if (!labels_.find(denied)) told.erase(told.begin() + static_cast<std::ptrdiff_t>(position));
    }
    return told;
  }

  template <class Items, class Text>
  static std::string some(const Items& items, const char* separator, Text text) {
    std::vector<std::string> texts;
    texts.reserve(items.size());
    for (const auto& item : items) texts.push_back(text(item));
    if (texts.empty()) return "0";
    if (texts.size() > tuning::account::kMostSummands) {
      texts.resize(tuning::account::kMostSummands);
      texts.emplace_back("…");
    }
    return joinTexts(texts, separator, std::identity());
  }

  std::string cellsOf(const std::vector<RuleId>& rules) const {
    std::vector<CellId> cells;
    cells.reserve(rules.size());
    for (const RuleId rule : rules) cells.push_back(grammar_.about[rule].cell);
    sortUnique(cells);
    return some(cells, " or ", [&](CellId id) { return cell(id); });
  }

  // Stars that share a cell, and joints that would read the same, are told apart by a number.
  std::string unknown(RuleId rule) const {
    const StarGrammar::RuleInfo& info = grammar_.about[rule];
    if (info.kind == RuleKind::Idle) return "idle";
    if (info.kind == RuleKind::Star) {
      const std::vector<RuleId>& stars = grammar_.groups[grammar_.stars[info.cell]];
      return '|' + cell(info.cell) + '|' +
             (stars.size() == 1 ? "" : std::to_string(std::ranges::find(stars, rule) - stars.begin() + 1));
    }
    const StarGrammar::Joint& own = grammar_.joints[info.joint];
    const auto edges = [&](const std::string& from, const std::string& to) {
      return "(" + from + " –" + wording_.roles(books_.views[family_].roleSets[own.roles]) + "→ " + to + ')';
    };
    const std::string from = cellsOf(grammar_.groups[own.sources]);
    const std::string to = cellsOf(grammar_.groups[own.others]);
    std::vector<JointId>& alike = alike_[edges(from, to)];
    if (std::ranges::count(alike, info.joint) == 0) alike.push_back(info.joint);
    const auto position = std::ranges::find(alike, info.joint) - alike.begin();
    return '#' + (info.kind == RuleKind::Source ? edges(cell(info.cell), to) : edges(from, cell(info.cell))) +
           (position == 0 ? "" : std::to_string(position + 1));
  }

  std::string sum(const std::vector<RuleId>& rules) const {
    return some(rules, " + ", [&](RuleId rule) { return unknown(rule); });
  }

  std::string restriction(RestrictionId id) const {
    const Restriction& own = books_.schema.restrictions[id];
    if (!books_.schema.meanings.contains(own.atom)) return wording_.literal(holds(own.atom));
    return "∃" + wording_.role(own.role) + " (" + books_.schema.meanings.at(own.atom) + ')';
  }

  static std::string equation(const std::string& left, const char* relation, const std::string& right,
                              const std::string& why) {
    return left == right ? "" : left + relation + right + "   " + why;
  }

  std::string balance(SymbolId symbol) const {
    const StarGrammar::RayInfo& ray = grammar_.rays[symbol];
    const TreeGrammar::Symbol& own = grammar_.symbols[symbol];
    if (!ray.cell.valid())
      return equation(sum(own.makers), " = ", sum(own.takers), "since each edge has two ends");
    std::vector<RuleId> ends = own.isDownward ? own.takers : own.makers;
    const bool mayIdle =
        std::erase_if(ends, [&](RuleId rule) { return grammar_.about[rule].kind == RuleKind::Idle; }) > 0;
    const std::string stars = some(own.isDownward ? own.makers : own.takers, " + ", [&](RuleId star) {
      const auto& made = grammar_.rules[star].to;
      const auto found = std::ranges::find(made, symbol, &std::pair<SymbolId, std::uint64_t>::first);
      return (found == made.end() || found->second == 1 ? "" : std::to_string(found->second) + "·") +
             unknown(star);
    });
    const std::vector<RestrictionId>& causes = ray.serves.empty() ? ray.countedBy : ray.serves;
    return equation(stars, mayIdle ? " ≥ " : " = ", sum(ends),
                    causes.empty() ? "since each has one parent"
                                   : "by " + joinTexts(causes, " and ",
                                                       [&](RestrictionId id) { return restriction(id); }));
  }

  std::string joint(const StarGrammar::Joint& own) const {
    const std::string sources = sum(grammar_.groups[own.sources]);
    if (own.kind == JointKind::Pairs) return sources + " is even   since each edge has two ends";
    if (own.kind == JointKind::Cross)
      return equation(sources, " = ", sum(grammar_.groups[own.others]), "since each edge has two ends");
    return "if " + sources + " > 0, then there is a " + cellsOf(grammar_.groups[own.others]);
  }

  std::string plurality(const StarGrammar::Plurality& own) const {
    std::vector<RuleId> stars;
    for (const CellId far : grammar_.stars.ids()) {
      if (own.far[far.index()])
        std::ranges::copy(grammar_.groups[grammar_.stars[far]], std::back_inserter(stars));
    }
    return "if there is a " + cell(own.cell) + ", then " + sum(stars) + " ≥ " +
           std::to_string(books_.schema.restrictions[own.demand].count) + "   by " + restriction(own.demand);
  }

  std::string cut(const Statement& about) const {
    constexpr std::array kWhy{"since witness paths end", "since an endless tree has to start somewhere",
                              "since a line ends at most once", "since no witness path is endless",
                              "since each witness path ends"};
    std::vector<RuleId> ways = about.cut.ways;
    for (const auto& graft : about.cut.grafts) std::ranges::copy(graft.first, std::back_inserter(ways));
    const char* const used = about.cut.condition == ForestCut::Condition::Connected ? " > 0" : " = ∞";
    return "if " + sum(about.cut.premise) + used + ", then " + sum(ways) + used +
           (about.cut.seeds.empty() ? "" : ", or a finite part leads into these") + "   " +
           (about.kind == Statement::Kind::Path ? "since these edges have no endless path"
                                                : kWhy[static_cast<std::size_t>(about.cut.condition)]);
  }

  const Books& books_;
  LabelSolver& labels_;
  FamilyId family_;
  const StarGrammar& grammar_;
  const Wording& wording_;
  mutable std::map<std::string, std::vector<JointId>> alike_;
};

}  // namespace

Account::Account(const Ontology& ontology, const SchemaSource& source, Trace trace)
    : trace_(std::move(trace)) {
  if (isWanted()) wording_.emplace(ontology, source.kb(), source.encoder());
}

void Account::start(bool finite) const {
  trace_.startChapter();
  tell(finite ? "The ledger counts the elements of each star-type, in natural numbers"
              : "The ledger counts the elements of each star-type, in natural numbers and ∞");
}

void Account::startRound(const Books& books, std::size_t unknowns) const {
  trace_.step([&] {
    std::size_t cells = 0;
    for (const StarGrammar& grammar : books.grammars) {
      for (const TreeGrammar::GroupId stars : grammar.stars) cells += grammar.groups[stars].empty() ? 0U : 1U;
    }
    return std::string(kRound) + std::to_string(cells) + ", unknowns: " + std::to_string(unknowns);
  });
}

void Account::emptied(const Books& books, LabelSolver& labels, FamilyId family, CellId cell) const {
  trace_.step([&] {
    return "  no star-type is left for " + FamilyWording(books, labels, family, *wording_).cell(cell);
  });
}

void Account::foundNoLabel() const { tell("No label is left"); }

void Account::tellClash(const Books& books, LabelSolver& labels, const std::vector<Statement>& clash) const {
  tell(books.finite ? "These have no solution in the natural numbers:"
                    : "These have no solution, even with ∞:");
  trace_.startChapter();
  std::map<FamilyId, FamilyWording> families;
  for (const Statement& about : clash) {
    const std::string line = about.kind == Statement::Kind::Name
                                 ? "|" + wording_->literal(holds(books.schema.names[about.index])) + "| = 1"
                                 : families.try_emplace(about.family, books, labels, about.family, *wording_)
                                       .first->second.statement(about);
    if (!line.empty()) trace_.step([&] { return "  " + line; });
  }
  if (families.size() > 1)
    tell(
        "  The numbers for the different properties count the same elements, in classes that the axioms "
        "relate");
}

void Account::accepted(const Certificate& certificate) const {
  const Count size = sizeOf(certificate);
  tell("The numbers fit, with " + std::to_string(certificate.counts.size()) + " labels and " +
       (size.endless ? "infinitely many" : size.prefix.get_str()) +
       " elements, and the checker accepts them");
}

}  // namespace starframe::ledger
