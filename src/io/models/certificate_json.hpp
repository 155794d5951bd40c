// Certificates as JSON: version 3 of the format of docs/model-format.md.
#pragma once

#include <iosfwd>

#include "model/certificate.hpp"

namespace starframe {

class ModelField;

void writeCertificateJson(const Certificate& certificate, const Terms& terms, std::ostream& out);
// Numbers that refer to nothing are left to the checker.
Certificate readCertificateJson(const ModelField& root, Terms& terms);

}  // namespace starframe
