package starframe.owlapi;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.semanticweb.owlapi.model.EntityType;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAnnotation;
import org.semanticweb.owlapi.model.OWLAnnotationAssertionAxiom;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClassAssertionAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLDatatypeDefinitionAxiom;
import org.semanticweb.owlapi.model.OWLDeclarationAxiom;
import org.semanticweb.owlapi.model.OWLDisjointUnionAxiom;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLHasKeyAxiom;
import org.semanticweb.owlapi.model.OWLIndividual;
import org.semanticweb.owlapi.model.OWLInverseObjectPropertiesAxiom;
import org.semanticweb.owlapi.model.OWLIrreflexiveObjectPropertyAxiom;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLNaryClassAxiom;
import org.semanticweb.owlapi.model.OWLNaryIndividualAxiom;
import org.semanticweb.owlapi.model.OWLNaryPropertyAxiom;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLObjectPropertyExpression;
import org.semanticweb.owlapi.model.OWLPropertyAssertionAxiom;
import org.semanticweb.owlapi.model.OWLPropertyDomainAxiom;
import org.semanticweb.owlapi.model.OWLPropertyExpression;
import org.semanticweb.owlapi.model.OWLPropertyRangeAxiom;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiom;
import org.semanticweb.owlapi.model.OWLSubPropertyAxiom;
import org.semanticweb.owlapi.model.OWLSubPropertyChainOfAxiom;
import org.semanticweb.owlapi.model.OWLUnaryPropertyAxiom;
import org.semanticweb.owlapi.model.SWRLRule;

/** Writes axioms in functional syntax. */
final class AxiomWriter {
  private static final IRI RULE_ENABLED =
      IRI.create("http://swrl.stanford.edu/ontologies/3.3/swrla.owl#isRuleEnabled");

  private final OWLDataFactory factory;
  private final Text text;
  private final ExpressionWriter out;

  AxiomWriter(Vocabulary vocabulary, OWLDataFactory factory, Text text) {
    this.factory = factory;
    this.text = text;
    out = new ExpressionWriter(vocabulary, text);
  }

  void add(OWLAxiom axiom) {
    try {
      write(axiom);
    } catch (Refusal refusal) {
      throw refusal.of(axiom);
    }
    text.add('\n');
  }

  /** The OWL API has no axiom that a property is disjoint with itself, since it keeps a set. */
  void addDisjoint(OWLPropertyExpression first, OWLPropertyExpression second) {
    boolean data = first.isDataPropertyExpression();
    out.open(data ? "DisjointDataProperties" : "DisjointObjectProperties")
        .property(first)
        .property(second)
        .close();
    text.add('\n');
  }

  byte[] finish() {
    return text.toBytes();
  }

  private void write(OWLAxiom axiom) {
    String keyword = axiom.getAxiomType().getName();
    switch (keyword) {
      case "Declaration":
        declare(((OWLDeclarationAxiom) axiom).getEntity());
        break;
      case "SubClassOf":
        OWLSubClassOfAxiom inclusion = (OWLSubClassOfAxiom) axiom;
        out.open(keyword).type(inclusion.getSubClass()).type(inclusion.getSuperClass()).close();
        break;
      case "EquivalentClasses":
      case "DisjointClasses":
        nary(axiom, ((OWLNaryClassAxiom) axiom).getClassExpressionsAsList(), out::type);
        break;
      case "ClassAssertion":
        OWLClassAssertionAxiom member = (OWLClassAssertionAxiom) axiom;
        out.open(keyword)
            .type(member.getClassExpression())
            .individual(member.getIndividual())
            .close();
        break;
      case "ObjectPropertyAssertion":
      case "NegativeObjectPropertyAssertion":
        out.individual((OWLIndividual) startEdge(keyword, axiom)).close();
        break;
      case "DataPropertyAssertion":
      case "NegativeDataPropertyAssertion":
        out.literal((OWLLiteral) startEdge(keyword, axiom)).close();
        break;
      case "SameIndividual":
      case "DifferentIndividuals":
        nary(axiom, ((OWLNaryIndividualAxiom) axiom).getIndividualsAsList(), out::individual);
        break;
      default:
        writeRare(keyword, axiom);
    }
  }

  private void writeRare(String keyword, OWLAxiom axiom) {
    if (axiom instanceof OWLDisjointUnionAxiom) {
      Set<OWLClassExpression> parts = ((OWLDisjointUnionAxiom) axiom).getClassExpressions();
      out.open(parts.size() > 1 ? keyword : "EquivalentClasses")
          .type(((OWLDisjointUnionAxiom) axiom).getOWLClass());
      out.each(parts.isEmpty() ? Set.of(factory.getOWLNothing()) : parts, out::type).close();
    } else if (axiom instanceof OWLHasKeyAxiom) {
      OWLHasKeyAxiom key = (OWLHasKeyAxiom) axiom;
      out.open(keyword).type(key.getClassExpression());
      out.open("").each(key.getObjectPropertyExpressions(), out::property).close();
      out.open("").each(key.getDataPropertyExpressions(), out::property).close().close();
    } else if (axiom instanceof OWLDatatypeDefinitionAxiom) {
      OWLDatatypeDefinitionAxiom definition = (OWLDatatypeDefinitionAxiom) axiom;
      out.open(keyword).entity(definition.getDatatype()).range(definition.getDataRange()).close();
    } else if (axiom instanceof SWRLRule) {
      out.open("DLSafeRule");
      ruleSwitch(axiom);
      out.open("Body").each(((SWRLRule) axiom).getBody(), out::atom).close();
      out.open("Head").each(((SWRLRule) axiom).getHead(), out::atom).close().close();
    } else if (axiom.isLogicalAxiom()) {
      propertyAxiom(keyword, axiom);
    } else if (Closures.states(axiom)) {
      OWLAnnotationAssertionAxiom annotation = (OWLAnnotationAssertionAxiom) axiom;
      out.open(keyword).word(Portable.property(annotation).getIRI().toQuotedString());
      annotationPart(Portable.subject(annotation));
      annotationPart(annotation.getValue());
      out.close();
    }
  }

  /** Protégé switches a rule off with an annotation, which the library must therefore see. */
  private void ruleSwitch(OWLAxiom rule) {
    for (OWLAnnotation annotation : rule.getAnnotations()) {
      if (annotation.getProperty().getIRI().equals(RULE_ENABLED)
          && annotation.getValue() instanceof OWLLiteral) {
        out.open("Annotation").word(RULE_ENABLED.toQuotedString());
        out.literal((OWLLiteral) annotation.getValue()).close();
      }
    }
  }

  private void declare(OWLEntity entity) {
    EntityType<?> type = entity.getEntityType();
    if (type != EntityType.ANNOTATION_PROPERTY) {
      out.open("Declaration").open(type.getName()).entity(entity).close().close();
    }
  }

  /**
   * With one operand such an axiom says nothing, though its entities are still in the signature.
   */
  private <T> void nary(OWLAxiom axiom, Collection<? extends T> operands, Consumer<T> write) {
    if (operands.size() > 1) {
      out.open(axiom.getAxiomType().getName()).each(operands, write).close();
    } else {
      axiom.getSignature().forEach(this::declare);
    }
  }

  /** Writes an assertion up to its value, and returns that. */
  private OWLObject startEdge(String keyword, OWLAxiom axiom) {
    OWLPropertyAssertionAxiom<?, ?> edge = (OWLPropertyAssertionAxiom<?, ?>) axiom;
    out.open(keyword).property(edge.getProperty()).individual(edge.getSubject());
    return edge.getObject();
  }

  private void propertyAxiom(String keyword, OWLAxiom axiom) {
    if (axiom instanceof OWLSubPropertyAxiom) {
      OWLSubPropertyAxiom<?> inclusion = (OWLSubPropertyAxiom<?>) axiom;
      out.open(keyword)
          .property(inclusion.getSubProperty())
          .property(inclusion.getSuperProperty())
          .close();
    } else if (axiom instanceof OWLSubPropertyChainOfAxiom) {
      chain((OWLSubPropertyChainOfAxiom) axiom);
    } else if (axiom instanceof OWLInverseObjectPropertiesAxiom) {
      OWLInverseObjectPropertiesAxiom inverses = (OWLInverseObjectPropertiesAxiom) axiom;
      out.open(keyword)
          .property(inverses.getFirstProperty())
          .property(inverses.getSecondProperty())
          .close();
    } else if (axiom instanceof OWLNaryPropertyAxiom) {
      nary(axiom, ((OWLNaryPropertyAxiom<?>) axiom).getProperties(), out::property);
    } else {
      // The OWL API misspells the name of this type.
      out.open(
          axiom instanceof OWLIrreflexiveObjectPropertyAxiom
              ? "IrreflexiveObjectProperty"
              : keyword);
      out.property(Portable.property((OWLUnaryPropertyAxiom<?>) axiom));
      if (axiom instanceof OWLPropertyDomainAxiom) {
        out.type(Portable.domain((OWLPropertyDomainAxiom<?>) axiom));
      } else if (axiom instanceof OWLPropertyRangeAxiom) {
        out.typeOrRange(Portable.range((OWLPropertyRangeAxiom<?, ?>) axiom));
      }
      out.close();
    }
  }

  private void chain(OWLSubPropertyChainOfAxiom axiom) {
    List<OWLObjectPropertyExpression> steps = axiom.getPropertyChain();
    out.open("SubObjectPropertyOf");
    if (steps.size() == 1) {
      out.property(steps.get(0));
    } else {
      out.open("ObjectPropertyChain").each(steps, out::property).close();
    }
    out.property(axiom.getSuperProperty()).close();
  }

  /** An IRI here names an object property. */
  private void annotationPart(OWLObject part) {
    if (part instanceof IRI) {
      out.entity(factory.getOWLObjectProperty((IRI) part));
    } else if (part instanceof OWLLiteral) {
      out.literal((OWLLiteral) part);
    } else {
      out.individual((OWLIndividual) part);
    }
  }
}
