// The inside of the public classes, and the border that every public call crosses.
#pragma once

#include "io/load.hpp"
#include "io/models/frame_json.hpp"
#include "model/full_labels.hpp"
#include "model/verdict.hpp"
#include "starframe/starframe.hpp"
#include "syntax/ontology.hpp"

namespace starframe::api {

struct Budget::Implementation : starframe::Budget {
  using starframe::Budget::Budget;
};

struct Ontology::Implementation {
  starframe::Ontology ontology;
  LoadOptions options;

  // A further document that shares the ontology's terms and extends its sources.
  starframe::Ontology read(const Document& document, const Budget& budget) const;
  starframe::LoadOptions readerOptions(const Budget& budget) const;
};

struct Model::Implementation {
  starframe::Ontology names;  // terms and prefixes of its own, and no axioms
  StoredModel model;
  std::string text;
  FullLabels labels;  // empty unless they were asked for
};

struct Access {
  using OntologyInside = Ontology::Implementation;

  static const starframe::Budget& of(const Budget& budget) { return *budget.implementation_; }
  static Ontology::Implementation& of(Ontology& ontology) { return *ontology.implementation_; }
  static const Ontology::Implementation& of(const Ontology& ontology) { return *ontology.implementation_; }
  // With terms of its own, and the options of `origin`.
  static Ontology ontology(starframe::Ontology axioms, const Ontology& origin);
  static Model model(const starframe::Ontology& ontology, StoredModel stored, std::string text = {},
                     FullLabels labels = {});
};

// Bare axioms in Manchester style. They bring no entity and no label of their own.
bool isTyped(const Document& document);

// Runs `job` on the deep stack, and turns what it throws into the public errors.
void guarded(const std::function<void()>& job);

}  // namespace starframe::api
