// Budgets, models and errors of the public interface.
#include <cstdlib>
#include <ostream>
#include <system_error>

#include "api/access.hpp"
#include "io/models/certificate_json.hpp"
#include "io/models/certificate_views.hpp"
#include "io/models/frame_dot.hpp"
#include "io/models/frame_json.hpp"
#include "support/call_budget.hpp"
#include "support/deep_stack.hpp"
#include "support/errors.hpp"
#include "support/knobs.hpp"
#include "syntax/term_tools.hpp"

namespace starframe::api {

std::string_view version() { return STARFRAME_VERSION; }

Budget::Budget(Limits limits)
    : implementation_(std::make_shared<Implementation>(starframe::Limits{limits.seconds, limits.megabytes})) {
}
void Budget::cancel() const noexcept { implementation_->cancel(); }
bool Budget::stopped() const noexcept { return implementation_->stopped(); }
std::string Budget::reason() const { return stopped() ? implementation_->reason() : std::string(); }
Stop Budget::stop() const { return stopped() ? static_cast<Stop>(implementation_->cause()) : Stop::None; }

void supervise(const Budget& budget, const std::function<void()>& job, const std::function<void()>& tick) {
  const CallBudget call(&Access::of(budget));
  runOnDeepStack(job, [&] {
    try {
      tick();
    } catch (...) {
      budget.cancel();
      throw;
    }
  });
}

Document Document::axioms(const std::string& axioms) { return {"<axioms>", axioms, true}; }

Model Access::model(const starframe::Ontology& ontology, StoredModel stored, std::string text,
                    FullLabels labels) {
  starframe::Ontology names = withAxioms(ontology, {});
  names.terms = std::make_shared<Terms>(*ontology.terms);
  Model model;
  model.implementation_ = std::make_shared<Model::Implementation>(
      Model::Implementation{std::move(names), std::move(stored), std::move(text), std::move(labels)});
  return model;
}

void Model::writeJson(std::ostream& out) const {
  const Terms& terms = *implementation_->names.terms;
  if (const auto* frame = std::get_if<Frame>(&implementation_->model))
    return writeFrameJson(*frame, terms, out);
  writeCertificateJson(std::get<Certificate>(implementation_->model), terms, out);
}

void Model::writeGraphviz(std::ostream& out) const {
  const Model::Implementation& self = *implementation_;
  if (const auto* frame = std::get_if<Frame>(&self.model))
    return writeFrameDot(*frame, self.names, out, self.labels);
  writeCertificateDot(std::get<Certificate>(self.model), self.names, out);
}

void Model::writeText(std::ostream& out) const { out << implementation_->text; }

void guarded(const std::function<void()>& job) {
  try {
    [[maybe_unused]] static const bool tuned = [] {
      const char* settings = std::getenv("STARFRAME_TUNING");
      setKnobs(settings != nullptr ? settings : "");
      return true;
    }();
    runOnDeepStack(job);
  } catch (const starframe::InputError& error) {
    throw InputError(error.what());
  } catch (const starframe::Interrupted& stop) {
    throw Interrupted(static_cast<Stop>(stop.cause), stop.what());
  } catch (const std::bad_alloc&) {
    throw Interrupted(Stop::Memory, "out of memory");
  } catch (const std::system_error& error) {
    if (error.code() == std::errc::resource_unavailable_try_again)
      throw Interrupted(Stop::Memory, "out of memory or threads");
    throw;
  } catch (const std::logic_error& error) {
    throw InternalError(error.what());
  }
}

}  // namespace starframe::api
