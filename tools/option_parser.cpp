#include "option_parser.hpp"

#include <CLI/CLI.hpp>
#include <algorithm>
#include <sstream>

namespace starframe::cli {
namespace {

template <class Value>
Option addValue(CLI::App* app, const Help& help, const std::function<void(const Value&)>& take) {
  return Option(app->add_option_function<Value>(help.name, take, help.description)->type_name(help.value));
}

template <class Value>
Option addList(CLI::App* app, const Help& help, std::vector<Value>& target) {
  const bool positional = !help.name.starts_with('-');
  return Option(app->add_option(help.name, target, help.description)
                    ->type_name(help.value)
                    ->allow_extra_args(positional));
}

// In any case. The size of `names` if it is not among them.
std::size_t positionAmong(const std::vector<std::string>& names, const std::string& value) {
  const auto isMeant = [wanted = CLI::detail::to_lower(value)](const std::string& name) {
    return CLI::detail::to_lower(name) == wanted;
  };
  return static_cast<std::size_t>(std::ranges::find_if(names, isMeant) - names.begin());
}

}  // namespace

Option Option::required() const { return Option(option_->required()); }
Option Option::excludes(const std::string& other) const { return Option(option_->excludes(other)); }
Option Option::needs(const std::string& other) const { return Option(option_->needs(other)); }
Option Option::separatedBy(char separator) const { return Option(option_->delimiter(separator)); }
Option Option::greedy() const { return Option(option_->allow_extra_args()); }

Option Option::oneOf(const std::vector<std::string>& names) const {
  return Option(option_->transform([names](const std::string& name) {
    const std::size_t position = positionAmong(names, name);
    if (position == names.size())
      throw CLI::ValidationError("'" + name + "' is not one of " + CLI::detail::join(names, ", "));
    return names[position];
  }));
}

Option Option::within(const NumberRange& range) const {
  return Option(option_->check([range](const std::string& text) {
    double value = 0;
    const bool isNumber = CLI::detail::lexical_cast(text, value);
    return isNumber && value >= range.least && value <= range.most ? std::string()
                                                                   : "'" + text + "' is not " + range.wanted;
  }));
}

Option Subcommand::flag(const std::string& name, bool& target, const std::string& description) const {
  return Option(app_->add_flag(name, target, description));
}

Option Subcommand::text(const Help& help, const std::function<void(const std::string&)>& take) const {
  return addValue<std::string>(app_, help, take);
}

Option Subcommand::integer(const Help& help, const NumberRange& range,
                           const std::function<void(std::uint64_t)>& take) const {
  return addValue<std::uint64_t>(app_, help, take).within(range);
}

Option Subcommand::real(const Help& help, const NumberRange& range,
                        const std::function<void(double)>& take) const {
  return addValue<double>(app_, help, take).within(range);
}

Option Subcommand::list(const Help& help, std::vector<std::string>& target) const {
  return addList(app_, help, target);
}
Option Subcommand::list(const Help& help, std::vector<unsigned>& target) const {
  return addList(app_, help, target);
}

Option Subcommand::choice(const std::string& name, const std::vector<std::string>& names,
                          const std::string& description,
                          const std::function<void(std::size_t)>& take) const {
  const auto chosen = [names, take](const std::string& value) { take(positionAmong(names, value)); };
  return text({name, CLI::detail::join(names, "|"), description + " (default " + names[0] + ")"}, chosen)
      .oneOf(names);
}

OptionParser::OptionParser(const std::string& description, const std::string& version,
                           const std::string& footer)
    : app_(std::make_unique<CLI::App>(description, "starframe")) {
  app_->set_version_flag("--version", version);
  app_->require_subcommand(0, 1);
  app_->footer(footer);
}

OptionParser::~OptionParser() = default;

void OptionParser::add(const std::string& name, const std::string& description, const std::string& example,
                       const std::function<void(Subcommand)>& chosen) {
  CLI::App* command = app_->add_subcommand(name, description)->footer("Example:\n  starframe " + example);
  command->preparse_callback([command, chosen](std::size_t /*words*/) { chosen(Subcommand(command)); });
}

OptionParser::Outcome OptionParser::parse(int count, char** words) {
  Outcome outcome;
  try {
    app_->parse(count, words);
  } catch (const CLI::Success& request) {
    std::ostringstream page;
    app_->exit(request, page);
    outcome.page = page.str();
  } catch (const CLI::ParseError& error) {
    outcome.fault = error.what();
  }
  if (!app_->get_subcommands().empty()) outcome.command = app_->get_subcommands().front()->get_name();
  return outcome;
}

bool OptionParser::given(const std::string& option) const {
  const CLI::Option* found = app_->get_subcommands().front()->get_option_no_throw(option);
  return found != nullptr && found->count() > 0;
}

}  // namespace starframe::cli
