package starframe.owlapi;

import java.util.Collection;
import java.util.function.Consumer;
import org.semanticweb.owlapi.model.ClassExpressionType;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLCardinalityRestriction;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataComplementOf;
import org.semanticweb.owlapi.model.OWLDataHasValue;
import org.semanticweb.owlapi.model.OWLDataOneOf;
import org.semanticweb.owlapi.model.OWLDataRange;
import org.semanticweb.owlapi.model.OWLDatatypeRestriction;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLFacetRestriction;
import org.semanticweb.owlapi.model.OWLIndividual;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLNaryBooleanClassExpression;
import org.semanticweb.owlapi.model.OWLNaryDataRange;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLObjectComplementOf;
import org.semanticweb.owlapi.model.OWLObjectHasSelf;
import org.semanticweb.owlapi.model.OWLObjectHasValue;
import org.semanticweb.owlapi.model.OWLObjectInverseOf;
import org.semanticweb.owlapi.model.OWLObjectOneOf;
import org.semanticweb.owlapi.model.OWLObjectPropertyExpression;
import org.semanticweb.owlapi.model.OWLPropertyExpression;
import org.semanticweb.owlapi.model.OWLQuantifiedDataRestriction;
import org.semanticweb.owlapi.model.OWLQuantifiedObjectRestriction;
import org.semanticweb.owlapi.model.SWRLArgument;
import org.semanticweb.owlapi.model.SWRLAtom;
import org.semanticweb.owlapi.model.SWRLBinaryAtom;
import org.semanticweb.owlapi.model.SWRLBuiltInAtom;
import org.semanticweb.owlapi.model.SWRLClassAtom;
import org.semanticweb.owlapi.model.SWRLDifferentIndividualsAtom;
import org.semanticweb.owlapi.model.SWRLIndividualArgument;
import org.semanticweb.owlapi.model.SWRLLiteralArgument;
import org.semanticweb.owlapi.model.SWRLObjectPropertyAtom;
import org.semanticweb.owlapi.model.SWRLSameIndividualAtom;
import org.semanticweb.owlapi.model.SWRLUnaryAtom;
import org.semanticweb.owlapi.model.SWRLVariable;

/**
 * Appends expressions to a text in functional syntax, under the names of a vocabulary. There is a
 * method for each sort, since testing an object of the OWL API for an interface takes longer than
 * writing it.
 */
final class ExpressionWriter {
  private final Vocabulary vocabulary;
  private final Text text;

  ExpressionWriter(Vocabulary vocabulary, Text text) {
    this.vocabulary = vocabulary;
    this.text = text;
  }

  ExpressionWriter open(String keyword) {
    text.add(' ').addAscii(keyword).add('(');
    return this;
  }

  ExpressionWriter close() {
    text.add(')');
    return this;
  }

  ExpressionWriter word(String word) {
    text.add(' ').addAscii(word);
    return this;
  }

  <T> ExpressionWriter each(Collection<? extends T> terms, Consumer<T> write) {
    terms.forEach(write);
    return this;
  }

  ExpressionWriter entity(OWLEntity entity) {
    return iri(entity.getIRI());
  }

  ExpressionWriter iri(IRI iri) {
    vocabulary.write(iri, text.add(' '));
    return this;
  }

  ExpressionWriter literal(OWLLiteral literal) {
    vocabulary.write(literal, text.add(' '));
    return this;
  }

  ExpressionWriter individual(OWLIndividual individual) {
    if (individual.isNamed()) {
      return entity(individual.asOWLNamedIndividual());
    }
    vocabulary.write(individual.asOWLAnonymousIndividual(), text.add(' '));
    return this;
  }

  ExpressionWriter property(OWLPropertyExpression property) {
    if (!property.isAnonymous()) {
      return entity((OWLEntity) property);
    }
    OWLObjectPropertyExpression inner = ((OWLObjectInverseOf) property).getInverse();
    return inner.isAnonymous()
        ? property(((OWLObjectInverseOf) inner).getInverse())
        : open("ObjectInverseOf").property(inner).close();
  }

  ExpressionWriter type(OWLClassExpression expression) {
    ClassExpressionType kind = expression.getClassExpressionType();
    String keyword = kind.getName();
    switch (kind) {
      case OWL_CLASS:
        return entity(expression.asOWLClass());
      case OBJECT_INTERSECTION_OF:
      case OBJECT_UNION_OF:
        String neutral = kind == ClassExpressionType.OBJECT_UNION_OF ? "owl:Nothing" : "owl:Thing";
        return junction(
            keyword,
            ((OWLNaryBooleanClassExpression) expression).getOperandsAsList(),
            this::type,
            neutral);
      case OBJECT_COMPLEMENT_OF:
        return open(keyword).type(((OWLObjectComplementOf) expression).getOperand()).close();
      case OBJECT_ONE_OF:
        return list(
            keyword,
            ((OWLObjectOneOf) expression).getIndividuals(),
            this::individual,
            "owl:Nothing");
      case OBJECT_SOME_VALUES_FROM:
      case OBJECT_ALL_VALUES_FROM:
        OWLQuantifiedObjectRestriction some = (OWLQuantifiedObjectRestriction) expression;
        return open(keyword).property(some.getProperty()).type(Portable.filler(some)).close();
      case OBJECT_HAS_VALUE:
        OWLObjectHasValue edge = (OWLObjectHasValue) expression;
        return open(keyword).property(edge.getProperty()).individual(edge.getFiller()).close();
      case OBJECT_HAS_SELF:
        return open(keyword).property(((OWLObjectHasSelf) expression).getProperty()).close();
      case DATA_SOME_VALUES_FROM:
      case DATA_ALL_VALUES_FROM:
        OWLQuantifiedDataRestriction values = (OWLQuantifiedDataRestriction) expression;
        return open(keyword).property(values.getProperty()).range(Portable.filler(values)).close();
      case DATA_HAS_VALUE:
        OWLDataHasValue value = (OWLDataHasValue) expression;
        return open(keyword).property(value.getProperty()).literal(value.getFiller()).close();
      default:
        OWLCardinalityRestriction<?> count = (OWLCardinalityRestriction<?>) expression;
        open(keyword).word(Integer.toString(count.getCardinality())).property(count.getProperty());
        return typeOrRange(Portable.filler(count)).close();
    }
  }

  ExpressionWriter typeOrRange(OWLObject filler) {
    return filler instanceof OWLClassExpression
        ? type((OWLClassExpression) filler)
        : range((OWLDataRange) filler);
  }

  ExpressionWriter range(OWLDataRange range) {
    String noValues = "DataComplementOf(rdfs:Literal)";
    switch (range.getDataRangeType()) {
      case DATATYPE:
        return entity(range.asOWLDatatype());
      case DATA_INTERSECTION_OF:
        return junction(
            "DataIntersectionOf",
            ((OWLNaryDataRange) range).getOperands(),
            this::range,
            "rdfs:Literal");
      case DATA_UNION_OF:
        return junction(
            "DataUnionOf", ((OWLNaryDataRange) range).getOperands(), this::range, noValues);
      case DATA_COMPLEMENT_OF:
        return open("DataComplementOf").range(((OWLDataComplementOf) range).getDataRange()).close();
      case DATA_ONE_OF:
        return list("DataOneOf", ((OWLDataOneOf) range).getValues(), this::literal, noValues);
      default:
        return restriction((OWLDatatypeRestriction) range);
    }
  }

  ExpressionWriter atom(SWRLAtom atom) {
    if (atom instanceof SWRLBuiltInAtom) {
      SWRLBuiltInAtom call = (SWRLBuiltInAtom) atom;
      return open("BuiltInAtom")
          .iri(call.getPredicate())
          .each(call.getArguments(), this::argument)
          .close();
    }
    if (atom instanceof SWRLUnaryAtom) {
      open(atom instanceof SWRLClassAtom ? "ClassAtom" : "DataRangeAtom");
      return typeOrRange((OWLObject) atom.getPredicate())
          .argument(((SWRLUnaryAtom<?>) atom).getArgument())
          .close();
    }
    if (atom instanceof SWRLSameIndividualAtom) {
      open("SameIndividualAtom");
    } else if (atom instanceof SWRLDifferentIndividualsAtom) {
      open("DifferentIndividualsAtom");
    } else {
      open(atom instanceof SWRLObjectPropertyAtom ? "ObjectPropertyAtom" : "DataPropertyAtom");
      property((OWLPropertyExpression) atom.getPredicate());
    }
    SWRLBinaryAtom<?, ?> pair = (SWRLBinaryAtom<?, ?>) atom;
    return argument(pair.getFirstArgument()).argument(pair.getSecondArgument()).close();
  }

  private ExpressionWriter argument(SWRLArgument argument) {
    if (argument instanceof SWRLVariable) {
      return open("Variable").iri(((SWRLVariable) argument).getIRI()).close();
    }
    return argument instanceof SWRLIndividualArgument
        ? individual(((SWRLIndividualArgument) argument).getIndividual())
        : literal(((SWRLLiteralArgument) argument).getLiteral());
  }

  private ExpressionWriter restriction(OWLDatatypeRestriction restriction) {
    if (restriction.getFacetRestrictions().isEmpty()) {
      return entity(restriction.getDatatype());
    }
    open("DatatypeRestriction").entity(restriction.getDatatype());
    for (OWLFacetRestriction facet : restriction.getFacetRestrictions()) {
      iri(facet.getFacet().getIRI()).literal(facet.getFacetValue());
    }
    return close();
  }

  /**
   * The OWL API keeps operands in a set, which may have fewer than the two that the syntax needs.
   */
  private <T> ExpressionWriter junction(
      String keyword, Collection<T> operands, Consumer<T> write, String neutral) {
    return operands.size() == 1 ? each(operands, write) : list(keyword, operands, write, neutral);
  }

  private <T> ExpressionWriter list(
      String keyword, Collection<T> members, Consumer<T> write, String ifEmpty) {
    return members.isEmpty() ? word(ifEmpty) : open(keyword).each(members, write).close();
  }
}
