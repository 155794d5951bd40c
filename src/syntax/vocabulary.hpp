// IRIs with a fixed meaning.
#pragma once

#include <string_view>

namespace starframe::iri {

inline constexpr std::string_view kOwl = "http://www.w3.org/2002/07/owl#";
inline constexpr std::string_view kRdf = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
inline constexpr std::string_view kRdfs = "http://www.w3.org/2000/01/rdf-schema#";
inline constexpr std::string_view kXsd = "http://www.w3.org/2001/XMLSchema#";

inline constexpr std::string_view kThing = "http://www.w3.org/2002/07/owl#Thing";
inline constexpr std::string_view kNothing = "http://www.w3.org/2002/07/owl#Nothing";
inline constexpr std::string_view kTopObjectProperty = "http://www.w3.org/2002/07/owl#topObjectProperty";
inline constexpr std::string_view kBottomObjectProperty =
    "http://www.w3.org/2002/07/owl#bottomObjectProperty";
inline constexpr std::string_view kTopDataProperty = "http://www.w3.org/2002/07/owl#topDataProperty";
inline constexpr std::string_view kBottomDataProperty = "http://www.w3.org/2002/07/owl#bottomDataProperty";
inline constexpr std::string_view kLiteral = "http://www.w3.org/2000/01/rdf-schema#Literal";
inline constexpr std::string_view kLabel = "http://www.w3.org/2000/01/rdf-schema#label";
inline constexpr std::string_view kString = "http://www.w3.org/2001/XMLSchema#string";
inline constexpr std::string_view kBoolean = "http://www.w3.org/2001/XMLSchema#boolean";
inline constexpr std::string_view kPlainLiteral = "http://www.w3.org/1999/02/22-rdf-syntax-ns#PlainLiteral";
inline constexpr std::string_view kTransitiveClosureOf = "urn:starframe:transitiveClosureOf";
inline constexpr std::string_view kClosed = "urn:starframe:closed";
inline constexpr std::string_view kWellFounded = "urn:starframe:wellFounded";

}  // namespace starframe::iri
