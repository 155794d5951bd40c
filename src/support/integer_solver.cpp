#include "support/integer_solver.hpp"

#include <dlfcn.h>
#include <z3.h>

#include <condition_variable>
#include <ranges>

#include "support/limits.hpp"
#include "support/substitution.hpp"
#include "support/tuning.hpp"

namespace starframe {

// clang-format off
#define STARFRAME_Z3_FUNCTIONS(X)                                                                            \
  X(mk_config) X(del_config) X(mk_context) X(del_context) X(set_error_handler) X(get_error_code)             \
  X(get_error_msg) X(interrupt) X(mk_int_sort) X(mk_real_sort) X(mk_bool_sort) X(mk_int_symbol) X(mk_string_symbol)          \
  X(mk_const) X(mk_numeral) X(mk_add) X(mk_mul) X(mk_ge) X(mk_le) X(mk_eq) X(mk_or) X(mk_and)    \
  X(mk_not) X(mk_false) X(mk_true) X(mk_simple_solver) X(solver_inc_ref) X(solver_dec_ref) X(solver_assert)  \
  X(solver_set_params) X(solver_check_assumptions) X(solver_get_model) X(solver_get_unsat_core)              \
  X(solver_get_statistics) X(mk_params) X(params_inc_ref) X(params_dec_ref) X(params_set_uint)               \
  X(params_set_bool) X(model_inc_ref) X(model_dec_ref) X(model_eval) X(get_numeral_string) X(get_bool_value) \
  X(ast_vector_inc_ref) X(ast_vector_dec_ref) X(ast_vector_size) X(ast_vector_get) X(stats_inc_ref)          \
  X(stats_dec_ref) X(stats_size) X(stats_get_key) X(stats_is_uint) X(stats_get_uint_value)                   \
  X(stats_get_double_value)
// clang-format on

struct Z3Library {
#define STARFRAME_Z3_MEMBER(name) decltype(&Z3_##name) name = nullptr;  // NOLINT(bugprone-macro-parentheses)
  STARFRAME_Z3_FUNCTIONS(STARFRAME_Z3_MEMBER)
#undef STARFRAME_Z3_MEMBER
};

namespace {

// The library that the build found comes first, and then any that the system has under its name.
const Z3Library& z3Library() {
  static const Z3Library library = [] {
    void* handle = dlopen(STARFRAME_Z3_PATH, RTLD_NOW);
    if (handle == nullptr) handle = dlopen(STARFRAME_Z3_NAME, RTLD_NOW);
    const auto find = [&](const char* name) {
      void* const function = handle == nullptr ? nullptr : dlsym(handle, name);
      if (function != nullptr) return function;
      throw Interrupted(StopCause::Incomplete,
                        "counting star-types needs Z3, and " STARFRAME_Z3_NAME " is not installed");
    };
    Z3Library loaded;
#define STARFRAME_Z3_FIND(name) loaded.name = reinterpret_cast<decltype(loaded.name)>(find("Z3_" #name));
    STARFRAME_Z3_FUNCTIONS(STARFRAME_Z3_FIND)
#undef STARFRAME_Z3_FIND
    return loaded;
  }();
  return library;
}

LinearForm formOf(const IntegerSolver::Sum& sum) {
  LinearForm form;
  for (const auto& [unknown, factor] : sum) form[unknown.index()] += factor;
  std::erase_if(form, [](const auto& entry) { return entry.second == 0; });
  return form;
}

}  // namespace

// Z3 cannot call the budget. So it runs in slices of its own measure of work, which are billed as ticks, and
// a thread interrupts it when the budget stops. A solver whose slice ran out is not trusted again, so each
// slice starts a new one, with another seed.
class IntegerSolver::Session {
 public:
  explicit Session(const Budget& own) : z3(z3Library()), budget(own) {
    Z3_config config = z3.mk_config();
    context = z3.mk_context(config);
    z3.del_config(config);
    z3.set_error_handler(context, nullptr);
    watcher_ = std::thread([this] { watch(); });
  }
  Session(const Session&) = delete;
  Session& operator=(const Session&) = delete;
  ~Session() {
    {
      const std::lock_guard lock(mutex_);
      finished_ = true;
    }
    wake_.notify_one();
    watcher_.join();
    release();
    z3.del_context(context);
  }

  void clear(bool whole) {
    numbers = whole ? z3.mk_int_sort(context) : z3.mk_real_sort(context);
    unknowns.clear();
    formulas.clear();
    required.clear();
    release();
    slice_ = 0;
  }

  // Z3 reports a failure, such as a lack of memory, beside its result.
  template <class Result>
  Result checked(Result result) const {
    const Z3_error_code error = z3.get_error_code(context);
    budget.check(tuning::integer_solver::kTicksOfCall);
    if (error == Z3_OK) return result;
    if (error == Z3_MEMOUT_FAIL) throw std::bad_alloc();
    throw InternalError(std::string("Z3 fails: ") + z3.get_error_msg(context, error));
  }

  Z3_ast constant(Z3_sort sort, std::size_t number) const {
    return checked(z3.mk_const(context, z3.mk_int_symbol(context, static_cast<int>(number)), sort));
  }
  Z3_ast numeral(const mpz_class& value) const {
    return checked(z3.mk_numeral(context, value.get_str().c_str(), numbers));
  }
  Z3_ast termOf(const LinearForm& sum) const {
    std::vector<Z3_ast> terms;
    for (const auto& [unknown, factor] : sum) {
      const std::array<Z3_ast, 2> product{factor == 1 ? nullptr : numeral(factor),
                                          unknowns[Unknown(unknown)]};
      terms.push_back(factor == 1 ? product[1] : checked(z3.mk_mul(context, 2, product.data())));
    }
    if (terms.size() < 2) return terms.empty() ? numeral(0) : terms[0];
    return checked(z3.mk_add(context, static_cast<unsigned>(terms.size()), terms.data()));
  }
  std::vector<Z3_ast> termsOf(std::span<const Formula> some) const {
    std::vector<Z3_ast> terms;
    for (const Formula formula : some) terms.push_back(formulas[formula]);
    return terms;
  }
  Formula add(Z3_ast formula) { return formulas.add(checked(formula)); }

  Z3_ast evaluate(Z3_ast term) const {
    Z3_ast value = nullptr;
    checked(z3.model_eval(context, model_, term, true, &value));
    return value;
  }

  bool solve(std::span<const Formula> flags) {
    assumed.assign(flags.begin(), flags.end());
    const std::vector<Z3_ast> terms = termsOf(flags);
    if (slice_ == 0)
      slice_ =
          tuning::integer_solver::kFirstSlice + formulas.size() * tuning::integer_solver::kStepsOfFormula;
    for (;; slice_ += slice_ / 2, release()) {
      if (slice_ > limits::integer_solver::kLongestSlice)
        throw Interrupted(StopCause::Limit, "a system of equations is too hard for the integer solver");
      if (solver == nullptr) start();
      for (; asserted_ < required.size(); ++asserted_) {
        z3.solver_assert(context, solver, required[asserted_]);
        checked(asserted_);
      }
      const Z3_lbool answer = checked(
          z3.solver_check_assumptions(context, solver, static_cast<unsigned>(terms.size()), terms.data()));
      if (bill() >= slice_ || answer == Z3_L_UNDEF) continue;
      if (answer == Z3_L_FALSE) return false;
      if (model_ != nullptr) z3.model_dec_ref(context, std::exchange(model_, nullptr));
      model_ = checked(z3.solver_get_model(context, solver));
      z3.model_inc_ref(context, model_);
      return true;
    }
  }

  const Z3Library& z3;
  const Budget& budget;
  Z3_context context = nullptr;
  Z3_sort numbers = nullptr;
  Z3_solver solver = nullptr;
  IdVector<Unknown, Z3_ast> unknowns;
  IdVector<Formula, Z3_ast> formulas;
  std::vector<Z3_ast> required;
  std::vector<Formula> assumed;

 private:
  void release() {
    if (model_ != nullptr) z3.model_dec_ref(context, std::exchange(model_, nullptr));
    if (solver != nullptr) z3.solver_dec_ref(context, std::exchange(solver, nullptr));
  }

  void start() {
    solver = checked(z3.mk_simple_solver(context));
    z3.solver_inc_ref(context, solver);
    asserted_ = 0;
    Z3_params parameters = z3.mk_params(context);
    z3.params_inc_ref(context, parameters);
    z3.params_set_uint(context, parameters, z3.mk_string_symbol(context, "rlimit"),
                       static_cast<unsigned>(slice_));
    z3.params_set_uint(context, parameters, z3.mk_string_symbol(context, "random_seed"),
                       static_cast<unsigned>(slice_ % 1000));
    z3.params_set_bool(context, parameters, z3.mk_string_symbol(context, "ctrl_c"), false);
    // Deriving bounds and equalities along the way costs more than it saves on networks of flows.
    z3.params_set_uint(context, parameters, z3.mk_string_symbol(context, "arith.propagation_mode"), 0);
    z3.params_set_bool(context, parameters, z3.mk_string_symbol(context, "arith.propagate_eqs"), false);
    z3.solver_set_params(context, solver, parameters);
    z3.params_dec_ref(context, parameters);
  }

  // Returns the steps since the last call.
  std::uint64_t bill() {
    Z3_stats counters = checked(z3.solver_get_statistics(context, solver));
    z3.stats_inc_ref(context, counters);
    std::uint64_t done = billed_;
    for (unsigned index = 0; index < z3.stats_size(context, counters); ++index) {
      if (std::string_view(z3.stats_get_key(context, counters, index)) != "rlimit count") continue;
      done = z3.stats_is_uint(context, counters, index)
                 ? z3.stats_get_uint_value(context, counters, index)
                 : static_cast<std::uint64_t>(z3.stats_get_double_value(context, counters, index));
    }
    z3.stats_dec_ref(context, counters);
    const std::uint64_t work = done - std::min(done, std::exchange(billed_, done));
    budget.check(tuning::integer_solver::kTicksOfSlice + work * tuning::integer_solver::kTicksOfStep);
    return work;
  }

  void watch() {
    std::unique_lock lock(mutex_);
    while (!wake_.wait_for(lock, tuning::integer_solver::kWatchInterval, [this] { return finished_; })) {
      if (budget.stopped()) z3.interrupt(context);
    }
  }

  Z3_model model_ = nullptr;
  std::size_t asserted_ = 0;
  std::uint64_t slice_ = 0;
  std::uint64_t billed_ = 0;
  std::mutex mutex_;
  std::condition_variable wake_;
  bool finished_ = false;
  std::thread watcher_;
};

IntegerSolver::IntegerSolver(const Budget& budget) : session_(std::make_unique<Session>(budget)) {}
IntegerSolver::~IntegerSolver() = default;

void IntegerSolver::clear(bool whole) { session_->clear(whole); }

IntegerSolver::Unknown IntegerSolver::addUnknown() { return session_->unknowns.add(); }

void IntegerSolver::begin(const std::vector<Sum>& zeros) {
  Session& s = *session_;
  std::vector<LinearForm> forms;
  forms.reserve(zeros.size());
  for (const Sum& sum : zeros) forms.push_back(formOf(sum));
  const Substitution reduced = substituted(std::move(forms), s.unknowns.size(), s.budget);
  IdVector<Unknown, bool> isDefined(s.unknowns.size());
  for (const auto& definition : reduced.definitions) isDefined[Unknown(definition.first)] = true;
  for (const Unknown unknown : s.unknowns.ids()) {
    if (isDefined[unknown]) continue;
    s.unknowns[unknown] = s.constant(s.numbers, 2 * std::size_t{unknown.index()});
    require(atLeast({{unknown, 1}}, 0));
  }
  for (const auto& [unknown, value] : std::views::reverse(reduced.definitions))
    s.unknowns[Unknown(unknown)] = s.termOf(value);
  for (const LinearForm& form : reduced.equations)
    require(s.add(s.z3.mk_eq(s.context, s.termOf(form), s.numeral(0))));
}

IntegerSolver::Formula IntegerSolver::addFlag() {
  Session& s = *session_;
  return s.add(s.constant(s.z3.mk_bool_sort(s.context), 2 * s.formulas.size() + 1));
}

IntegerSolver::Formula IntegerSolver::atLeast(const Sum& sum, const mpz_class& bound) {
  Session& s = *session_;
  return s.add(s.z3.mk_ge(s.context, s.termOf(formOf(sum)), s.numeral(bound)));
}

IntegerSolver::Formula IntegerSolver::atMost(const Sum& sum, const mpz_class& bound) {
  Session& s = *session_;
  return s.add(s.z3.mk_le(s.context, s.termOf(formOf(sum)), s.numeral(bound)));
}

// As two bounds, since a denied equation makes the solver split cases.
IntegerSolver::Formula IntegerSolver::equals(const Sum& sum, const mpz_class& value) {
  return all({atLeast(sum, value), atMost(sum, value)});
}

IntegerSolver::Formula IntegerSolver::any(const std::vector<Formula>& choices) {
  Session& s = *session_;
  if (choices.size() < 2) return choices.empty() ? s.add(s.z3.mk_false(s.context)) : choices[0];
  return s.add(s.z3.mk_or(s.context, static_cast<unsigned>(choices.size()), s.termsOf(choices).data()));
}

IntegerSolver::Formula IntegerSolver::all(const std::vector<Formula>& parts) {
  Session& s = *session_;
  if (parts.size() < 2) return parts.empty() ? s.add(s.z3.mk_true(s.context)) : parts[0];
  return s.add(s.z3.mk_and(s.context, static_cast<unsigned>(parts.size()), s.termsOf(parts).data()));
}

IntegerSolver::Formula IntegerSolver::negation(Formula formula) {
  Session& s = *session_;
  return s.add(s.z3.mk_not(s.context, s.formulas[formula]));
}

IntegerSolver::Formula IntegerSolver::same(Formula one, Formula other) {
  Session& s = *session_;
  return s.add(s.z3.mk_eq(s.context, s.formulas[one], s.formulas[other]));
}

void IntegerSolver::require(Formula formula) { session_->required.push_back(session_->formulas[formula]); }

bool IntegerSolver::solve(std::span<const Formula> flags) { return session_->solve(flags); }

std::vector<IntegerSolver::Formula> IntegerSolver::core() const {
  const Session& s = *session_;
  Z3_ast_vector found = s.checked(s.z3.solver_get_unsat_core(s.context, s.solver));
  s.z3.ast_vector_inc_ref(s.context, found);
  std::vector<Z3_ast> terms(s.z3.ast_vector_size(s.context, found));
  for (unsigned index = 0; index < terms.size(); ++index)
    terms[index] = s.z3.ast_vector_get(s.context, found, index);
  s.z3.ast_vector_dec_ref(s.context, found);
  sortUnique(terms);
  std::vector<Formula> needed = s.assumed;
  std::erase_if(needed, [&](Formula flag) { return !containsSorted(terms, s.formulas[flag]); });
  return needed;
}

mpq_class IntegerSolver::value(Unknown unknown) const {
  const Session& s = *session_;
  return mpq_class(s.checked(s.z3.get_numeral_string(s.context, s.evaluate(s.unknowns[unknown]))));
}

bool IntegerSolver::holds(Formula formula) const {
  const Session& s = *session_;
  return s.checked(s.z3.get_bool_value(s.context, s.evaluate(s.formulas[formula]))) == Z3_L_TRUE;
}

}  // namespace starframe
