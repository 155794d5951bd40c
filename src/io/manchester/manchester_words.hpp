// The keywords of Manchester syntax: of frames, their sections and restrictions.
#pragma once

#include <algorithm>
#include <array>
#include <string_view>

#include "syntax/kind.hpp"

namespace starframe::io {

struct FrameWord {
  std::string_view word;
  Kind kind;  // of the entity that it describes, or of the axiom that it is
};

inline constexpr std::array<FrameWord, 13> kFrameWords{{
    {"Class:", Kind::Class},
    {"ObjectProperty:", Kind::ObjectProperty},
    {"DataProperty:", Kind::DataProperty},
    {"AnnotationProperty:", Kind::AnnotationProperty},
    {"Datatype:", Kind::Datatype},
    {"Individual:", Kind::NamedIndividual},
    {"EquivalentClasses:", Kind::EquivalentClasses},
    {"DisjointClasses:", Kind::DisjointClasses},
    {"EquivalentProperties:", Kind::EquivalentObjectProperties},
    {"DisjointProperties:", Kind::DisjointObjectProperties},
    {"SameIndividual:", Kind::SameIndividual},
    {"DifferentIndividuals:", Kind::DifferentIndividuals},
    {"Rule:", Kind::DLSafeRule},
}};

// Each item of a section gives an axiom on the frame's subject.
struct SectionWord {
  std::string_view word;
  Kind frame;
  Kind axiom;
  bool subjectLast = false;
};

inline constexpr std::array<SectionWord, 32> kSectionWords{{
    {"SubClassOf:", Kind::Class, Kind::SubClassOf},
    {"SuperClassOf:", Kind::Class, Kind::SubClassOf, true},
    {"EquivalentTo:", Kind::Class, Kind::EquivalentClasses},
    {"DisjointWith:", Kind::Class, Kind::DisjointClasses},
    {"DisjointUnionOf:", Kind::Class, Kind::DisjointUnion},
    {"HasKey:", Kind::Class, Kind::HasKey},
    {"Individuals:", Kind::Class, Kind::ClassAssertion},
    {"SuperPropertyOf:", Kind::ObjectProperty, Kind::SubObjectPropertyOf, true},
    {"SuperPropertyOf:", Kind::DataProperty, Kind::SubDataPropertyOf, true},
    {"SuperPropertyOf:", Kind::AnnotationProperty, Kind::SubAnnotationPropertyOf, true},
    {"Domain:", Kind::ObjectProperty, Kind::ObjectPropertyDomain},
    {"Range:", Kind::ObjectProperty, Kind::ObjectPropertyRange},
    {"Characteristics:", Kind::ObjectProperty, Kind::FunctionalObjectProperty},
    {"SubPropertyOf:", Kind::ObjectProperty, Kind::SubObjectPropertyOf},
    {"SubPropertyChain:", Kind::ObjectProperty, Kind::ObjectPropertyChain},
    {"EquivalentTo:", Kind::ObjectProperty, Kind::EquivalentObjectProperties},
    {"DisjointWith:", Kind::ObjectProperty, Kind::DisjointObjectProperties},
    {"InverseOf:", Kind::ObjectProperty, Kind::InverseObjectProperties},
    {"Domain:", Kind::DataProperty, Kind::DataPropertyDomain},
    {"Range:", Kind::DataProperty, Kind::DataPropertyRange},
    {"Characteristics:", Kind::DataProperty, Kind::FunctionalDataProperty},
    {"SubPropertyOf:", Kind::DataProperty, Kind::SubDataPropertyOf},
    {"EquivalentTo:", Kind::DataProperty, Kind::EquivalentDataProperties},
    {"DisjointWith:", Kind::DataProperty, Kind::DisjointDataProperties},
    {"Domain:", Kind::AnnotationProperty, Kind::AnnotationPropertyDomain},
    {"Range:", Kind::AnnotationProperty, Kind::AnnotationPropertyRange},
    {"SubPropertyOf:", Kind::AnnotationProperty, Kind::SubAnnotationPropertyOf},
    {"EquivalentTo:", Kind::Datatype, Kind::DatatypeDefinition},
    {"Types:", Kind::NamedIndividual, Kind::ClassAssertion, true},
    {"Facts:", Kind::NamedIndividual, Kind::ObjectPropertyAssertion},
    {"SameAs:", Kind::NamedIndividual, Kind::SameIndividual},
    {"DifferentFrom:", Kind::NamedIndividual, Kind::DifferentIndividuals},
}};

struct RestrictionWord {
  std::string_view word;
  Kind object;
  Kind data;
  bool counts = false;
};

inline constexpr std::array<RestrictionWord, 6> kRestrictionWords{{
    {"some", Kind::ObjectSomeValuesFrom, Kind::DataSomeValuesFrom},
    {"only", Kind::ObjectAllValuesFrom, Kind::DataAllValuesFrom},
    {"value", Kind::ObjectHasValue, Kind::DataHasValue},
    {"min", Kind::ObjectMinCardinality, Kind::DataMinCardinality, true},
    {"max", Kind::ObjectMaxCardinality, Kind::DataMaxCardinality, true},
    {"exactly", Kind::ObjectExactCardinality, Kind::DataExactCardinality, true},
}};

// Right after "Rule:", this opens a comment that holds the rule's annotations, with line breaks escaped.
inline constexpr std::string_view kRuleAnnotationMark = " #: ";
// Only an entity has a frame. An annotation of any other IRI is a comment of one line: this, the IRI in angle
// brackets, and "Annotations:" with one item.
inline constexpr std::string_view kUnframedMark = "#: ";

inline const FrameWord* frameWord(std::string_view word) {
  const auto* found = std::ranges::find(kFrameWords, word, &FrameWord::word);
  return found == kFrameWords.end() ? nullptr : found;
}

inline const RestrictionWord* restrictionWord(std::string_view word) {
  const auto* found = std::ranges::find(kRestrictionWords, word, &RestrictionWord::word);
  return found == kRestrictionWords.end() ? nullptr : found;
}

// Whether the word opens a frame, or a section of one.
inline bool isManchesterKeyword(std::string_view word) {
  return word.ends_with(':') &&
         (frameWord(word) != nullptr || word == "Annotations:" || word == "Import:" ||
          std::ranges::find(kSectionWords, word, &SectionWord::word) != kSectionWords.end());
}

inline bool isRestrictionWord(std::string_view word) {
  return restrictionWord(word) != nullptr || word == "Self";
}

}  // namespace starframe::io
