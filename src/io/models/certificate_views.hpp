// Certificates for people: in plain words, and as Graphviz pictures.
#pragma once

#include <iosfwd>

#include "io/names.hpp"
#include "model/certificate.hpp"

namespace starframe {

// A line for each label, and one for each kind of edge.
std::string describeCertificate(const Certificate& certificate, const Terms& terms, const Names& names);

// The certificate's terms are the ontology's, whose prefixes shorten the names.
void writeCertificateDot(const Certificate& certificate, const Ontology& ontology, std::ostream& out);

}  // namespace starframe
