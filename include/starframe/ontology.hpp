// Loading, building and writing ontologies.
#pragma once

#include <functional>
#include <iosfwd>
#include <optional>
#include <vector>

#include "starframe/basics.hpp"
#include "starframe/results.hpp"

namespace starframe::api {

struct LoadOptions {
  std::vector<std::string> catalogs;  // XML catalogs, tried before a catalog-v001.xml beside the input
  bool ignoreImports = false;         // a missing or broken import is a warning, not an error
  std::function<void(const std::string&)> warn;
  bool strict = false;  // every warning about the input is an InputError
};

enum class Syntax { Functional, RdfXml, Turtle, OwlXml, Manchester, Obo, OboGraphs };

// By its name (functional, rdfxml, turtle, owlxml, manchester, obo, obographs) or its extension (ofn, owl or
// rdf, ttl, owx, omn, obo, json).
STARFRAME_API std::optional<Syntax> syntaxNamed(std::string_view name);
// By the extension of a file's name, which .gz may follow.
STARFRAME_API std::optional<Syntax> syntaxOfPath(std::string_view path);

struct WriteOptions {
  Syntax syntax = Syntax::Functional;
  // Writes the import declarations in place of the imported axioms, as the file of a release has them.
  bool keepImports = false;
};

// A set of axioms. Copies are independent of each other.
//
// Wherever the library takes a name, it takes a full IRI, a prefixed name, or a local name or label that is
// unique; otherwise it throws an InputError that lists the near matches.
class STARFRAME_API Ontology {
 public:
  Ontology();
  Ontology(const Ontology& other);
  Ontology(Ontology&& other) noexcept;
  Ontology& operator=(Ontology other) noexcept;
  ~Ontology();

  // The files, in any supported syntax, merged with their imports. Later documents are read with the same
  // options.
  static Ontology load(const std::vector<std::string>& paths, const LoadOptions& options = {},
                       const Budget& budget = Budget());
  static Ontology parse(std::string_view text, const LoadOptions& options = {},
                        const Budget& budget = Budget());

  // `name` has no colon, and may be empty.
  void setPrefix(const std::string& name, const std::string& iri);
  // Reads the document with the prefixes and declarations so far. Its anonymous individuals are its own.
  void add(const Document& document, const Budget& budget = Budget());
  // Makes one object property exactly the transitive closure of another. Messages name `origin` as the
  // place of this axiom.
  void addClosure(std::string_view closure, std::string_view base, const std::string& origin = "<closure>");
  // Makes an object property the least relation that satisfies the property axioms which lead into it.
  void addClosed(std::string_view property, const std::string& origin = "<closed>");
  // States that no path along an object property leads back to its start.
  void addAcyclic(std::string_view property, const std::string& origin = "<acyclic>");
  // States that no endless sequence has each element related to the next by `path`, which is an object
  // property or a path expression such as "partOf | growsFrom". A cycle is such a sequence.
  void addWellFounded(std::string_view path, const std::string& origin = "<well-founded>");
  // Weakens each closure to a transitive property above its base, and opens each closed property: what OWL 2
  // can say.
  void readClosuresAsTransitive();
  // Removes the axioms that lie outside the logic, and returns them.
  std::vector<Unsupported> dropUnsupported(const Budget& budget = Budget());
  // Removes the axioms that lie outside OWL 2 EL, and returns them. Their names stay declared.
  std::vector<Unsupported> restrictToEl(const Budget& budget = Budget());

  // Where the axioms came from: the paths of the files, imports included, and the names of texts.
  std::vector<std::string> sources() const;
  Summary summary(const Budget& budget = Budget()) const;
  // The same, where `guaranteed` is about reasoning with Options::finite.
  Summary finiteSummary(const Budget& budget = Budget()) const;
  // In functional syntax, with the imported axioms, in the order of reading.
  void write(std::ostream& out) const;
  // In an order that depends only on the axioms. Throws InputError, before it writes anything, if the syntax
  // cannot hold one of them. OBO and OBO Graphs hold less by design, and what they lose goes to
  // LoadOptions::warn.
  void write(std::ostream& out, const WriteOptions& options, const Budget& budget = Budget()) const;

 private:
  friend Access;
  struct Implementation;
  std::unique_ptr<Implementation> implementation_;
};

}  // namespace starframe::api
