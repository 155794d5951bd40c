package starframe.owlapi;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * A text in UTF-8 that grows, and whose memory can be used again. In a cold JVM, fresh memory for
 * the text of a large ontology costs more than all the work of writing it.
 */
final class Text {
  private static final int FIRST_CAPACITY = 256;

  private byte[] bytes = new byte[FIRST_CAPACITY];
  private int size;

  /** One byte. */
  Text add(char code) {
    reserve(1);
    bytes[size] = (byte) code;
    ++size;
    return this;
  }

  /** The method is deprecated because it serves only ASCII. It alone makes no copy on the way. */
  @SuppressWarnings("deprecation")
  Text addAscii(String word) {
    int length = word.length();
    reserve(length);
    word.getBytes(0, length, bytes, size);
    size += length;
    return this;
  }

  Text addUnicode(String words) {
    byte[] encoded = words.getBytes(StandardCharsets.UTF_8);
    reserve(encoded.length);
    System.arraycopy(encoded, 0, bytes, size, encoded.length);
    size += encoded.length;
    return this;
  }

  int size() {
    return size;
  }

  void truncate(int length) {
    size = length;
  }

  byte[] toBytes() {
    return Arrays.copyOf(bytes, size);
  }

  /** Hands the text to a session that is being loaded, and starts anew. */
  void moveTo(long session) {
    Native.append(session, bytes, size);
    size = 0;
  }

  private void reserve(int more) {
    if (more > bytes.length - size) {
      bytes = Arrays.copyOf(bytes, Math.max(Math.addExact(size, more), 2 * bytes.length));
    }
  }
}
