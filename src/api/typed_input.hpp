// What a caller has typed, read for a question to a Reasoner.
#pragma once

#include "api/reasoner_state.hpp"
#include "io/manchester/typed.hpp"
#include "questions/query/claims.hpp"

namespace starframe::api {

class TypedInput {
 public:
  // `self` is the inside of a Reasoner.
  template <class Inside>
  TypedInput(Inside& self, const Budget& budget)
      : owner_(Access::of(self.owner)),
        prepared_(self.prepared),
        budget_(budget),
        reader_{self.ontology, self.present().names(), owner_.readerOptions(budget),
                self.options.freshNames} {}
  TypedInput(const TypedInput&) = delete;
  TypedInput& operator=(const TypedInput&) = delete;
  // The ontology has the sources of a conclusion only for as long as this lives.
  ~TypedInput() { owner_.ontology.sources.resize(sources_); }

  const TypedReader& reader() const { return reader_; }
  // That the class has no member. Messages about it quote the expression.
  Claim emptiness(Term expression) const;
  // Warns of a conclusion that says nothing, and of names that look misspelt.
  starframe::Ontology conclusion(const Document& document) const;
  std::vector<Claim> claims(const Document& document) const;

 private:
  void warnOfNewNames(const starframe::Ontology& conclusion) const;

  Access::OntologyInside& owner_;
  PreparedOntology& prepared_;
  const Budget& budget_;
  TypedReader reader_;
  std::size_t sources_ = owner_.ontology.sources.size();
};

}  // namespace starframe::api
