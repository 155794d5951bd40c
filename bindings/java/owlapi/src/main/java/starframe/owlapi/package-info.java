/**
 * starframe as a reasoner for the OWL API 4.5 and 5. Start from {@link
 * starframe.owlapi.StarframeReasonerFactory}.
 */
package starframe.owlapi;
