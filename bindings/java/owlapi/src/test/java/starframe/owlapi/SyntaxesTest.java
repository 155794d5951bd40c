package starframe.owlapi;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SyntaxesTest extends Fixture {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "bindings/common/zoo.ofn",
        "examples/eva-classes.ofn",
        "tests/io/data/anatomy.obo",
        "tests/io/data/library.ofn"
      })
  void theProgramAndTheOwlApiReadWhatTheOtherWrites(String file) throws Exception {
    assertEquals(List.of(), SyntaxComparison.differences(inRepository(file)));
  }
}
