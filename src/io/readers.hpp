// A reader for each syntax. Each fills in the document, or throws InputError with the place of the fault.
#pragma once

#include "io/document.hpp"

namespace starframe::io {

// Tells the syntax from the text, since extensions lie, and calls its reader.
void readDocument(Document& document);

void readFunctional(Document& document);
void readBareAxioms(Document& document);  // in functional syntax, with no Ontology(…) around them
Term readFunctionalExpression(Document& document, Sort sort);
void readOwlXml(Document& document);
void readRdfXml(Document& document);
void readTurtle(Document& document);  // and N-Triples, which is a part of it
void readManchester(Document& document);
void readObo(Document& document);
void readOboGraphs(Document& document);

// Whether the word is a keyword such as "Class:".
bool isManchesterFrame(std::string_view word);

}  // namespace starframe::io
