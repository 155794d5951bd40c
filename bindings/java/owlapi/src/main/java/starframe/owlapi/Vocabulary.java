package starframe.owlapi;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.semanticweb.owlapi.model.EntityType;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAnonymousIndividual;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLLiteral;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLObjectInverseOf;
import org.semanticweb.owlapi.model.OWLObjectPropertyExpression;

/**
 * Spells the names and literals of an ontology for the library, and reads them back. The OWL API
 * allows any text in an IRI, so a character that could end one is written as %uXXXX, and an IRI
 * with no scheme gets one.
 */
final class Vocabulary {
  static final String INVERSE = "^";

  private static final String NO_SCHEME = "relative:%/";
  private static final Pattern SCHEME = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*:");
  private static final Pattern ESCAPE = Pattern.compile("%u([0-9a-f]{4})");
  private static final Pattern LANGUAGE = Pattern.compile("[A-Za-z0-9-]+");
  private static final String STRING = "http://www.w3.org/2001/XMLSchema#string";
  private static final String LANG_STRING = "http://www.w3.org/1999/02/22-rdf-syntax-ns#langString";
  private static final boolean[] PLAIN = new boolean['~' + 1];

  static {
    for (char character = '!'; character < PLAIN.length; ++character) {
      PLAIN[character] = "<>\"{}|^`\\%".indexOf(character) < 0;
    }
  }

  private final OWLDataFactory factory;
  private final Map<String, String> namespaces = new HashMap<>();

  /**
   * Literals that the library knows in another form than the OWL API, by that lexical form and
   * datatype. They go back in the form in which they came.
   */
  private final Map<List<String>, OWLLiteral> respelt = new HashMap<>();

  // Most names are in the namespace of the one before.
  private String lastNamespace;
  private String lastSpelling;

  Vocabulary(OWLDataFactory factory) {
    this.factory = factory;
  }

  /** A text of the library, with the real names in it. */
  static String unescape(String text) {
    if (text.indexOf('%') < 0) {
      return text;
    }
    return ESCAPE
        .matcher(text.replace(NO_SCHEME, ""))
        .replaceAll(
            match ->
                Matcher.quoteReplacement(
                    String.valueOf((char) Integer.parseInt(match.group(1), 16))));
  }

  void write(IRI iri, Text text) {
    text.add('<').addAscii(namespaceOf(iri)).addAscii(escape(iri.getFragment())).add('>');
  }

  /** What a reply calls an entity, or the inverse of one. */
  String nameOf(OWLObject object) {
    if (object instanceof OWLObjectInverseOf) {
      return INVERSE + nameOf(((OWLObjectInverseOf) object).getInverse());
    }
    IRI iri = ((OWLEntity) object).getIRI();
    return namespaceOf(iri) + escape(iri.getFragment());
  }

  void write(OWLAnonymousIndividual individual, Text text) {
    text.addAscii("_:a");
    individual
        .toStringID()
        .chars()
        .forEach(code -> text.addAscii(Integer.toHexString(code)).add('x'));
  }

  void write(OWLLiteral literal, Text text) {
    String lexical = literal.getLiteral();
    IRI datatype = literal.getDatatype().getIRI();
    // The OWL API writes an infinity as Java does, and not as XML Schema does.
    if (lexical.endsWith("Infinity") && (literal.isDouble() || literal.isFloat())) {
      lexical = lexical.replace("Infinity", "INF");
      respelt.putIfAbsent(List.of(lexical, datatype.toString()), literal);
    }
    // UTF-8 would turn every such half into a question mark, and so make different values equal.
    if (lexical.codePoints().anyMatch(point -> Character.getType(point) == Character.SURROGATE)) {
      throw new Refusal("a literal holds half a surrogate pair");
    }
    text.add('"').addUnicode(lexical.replace("\\", "\\\\").replace("\"", "\\\"")).add('"');
    if (literal.hasLang()) {
      if (!LANGUAGE.matcher(literal.getLang()).matches()) {
        throw new Refusal("'" + literal.getLang() + "' is not a language tag");
      }
      text.add('@').addAscii(literal.getLang());
    } else if (literal.isRDFPlainLiteral() || isLangString(datatype)) {
      // With no language it is a string. The OWL API 5 reads rdf:PlainLiteral as rdf:langString.
      respelt.putIfAbsent(List.of(lexical, STRING), literal);
    } else {
      write(datatype, text.addAscii("^^"));
    }
  }

  OWLLiteral literal(String lexical, String datatype, String language) {
    if (!language.isEmpty()) {
      return factory.getOWLLiteral(lexical, language);
    }
    OWLLiteral given = respelt.isEmpty() ? null : respelt.get(List.of(lexical, datatype));
    return given != null
        ? given
        : factory.getOWLLiteral(lexical, entity(EntityType.DATATYPE, datatype));
  }

  <E extends OWLEntity> E entity(EntityType<E> type, String name) {
    return factory.getOWLEntity(type, IRI.create(unescape(name)));
  }

  OWLObjectPropertyExpression objectProperty(String name) {
    return name.startsWith(INVERSE)
        ? objectProperty(name.substring(INVERSE.length())).getInverseProperty()
        : entity(EntityType.OBJECT_PROPERTY, name);
  }

  private String namespaceOf(IRI iri) {
    String namespace = iri.getNamespace();
    if (!namespace.equals(lastNamespace)) {
      lastSpelling = namespaces.computeIfAbsent(namespace, Vocabulary::spellNamespace);
      lastNamespace = namespace;
    }
    return lastSpelling;
  }

  private static boolean isLangString(IRI datatype) {
    return datatype.length() == LANG_STRING.length() && LANG_STRING.equals(datatype.toString());
  }

  private static String spellNamespace(String namespace) {
    return (SCHEME.matcher(namespace).lookingAt() ? "" : NO_SCHEME) + escape(namespace);
  }

  private static String escape(String part) {
    for (int i = part.length() - 1; i >= 0; --i) {
      if (!isPlain(part.charAt(i))) {
        return withEscapes(part);
      }
    }
    return part;
  }

  private static String withEscapes(String part) {
    StringBuilder escaped = new StringBuilder();
    for (char character : part.toCharArray()) {
      escaped.append(
          isPlain(character)
              ? String.valueOf(character)
              : String.format("%%u%04x", (int) character));
    }
    return escaped.toString();
  }

  private static boolean isPlain(char character) {
    return character < PLAIN.length && PLAIN[character];
  }
}
