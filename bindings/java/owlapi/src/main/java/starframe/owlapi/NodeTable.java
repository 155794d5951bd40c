package starframe.owlapi;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * The nodes of a hierarchy, in the arrays in which the library sends them. An object for each node
 * would take a cold JVM half as long to make as the library takes to classify.
 */
final class NodeTable {
  /** A list of numbers for each node. */
  private static final class Lists {
    private final int[] starts;
    private final int[] items;

    Lists(Reply reply) {
      starts = reply.numbers();
      items = reply.numbers();
    }

    int[] of(int node) {
      return Arrays.copyOfRange(items, starts[node], starts[node + 1]);
    }
  }

  /** The names in UTF-8, node after node. */
  private final byte[] names;

  private final int[] nameStarts;
  private final int[] sortedNames;
  private final int[] firstNames;
  private final Lists parents;
  private final Lists children;

  NodeTable(Reply reply) {
    names = reply.bytes();
    nameStarts = reply.numbers();
    sortedNames = reply.numbers();
    firstNames = reply.numbers();
    parents = new Lists(reply);
    children = new Lists(reply);
  }

  int size() {
    return firstNames.length - 1;
  }

  /** The node that has this name, or -1. */
  int find(String text) {
    byte[] wanted = text.getBytes(StandardCharsets.UTF_8);
    int low = 0;
    int high = sortedNames.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      int name = sortedNames[middle];
      int order =
          Arrays.compareUnsigned(
              names, nameStarts[name], nameStarts[name + 1], wanted, 0, wanted.length);
      if (order == 0) {
        return nodeOf(name);
      } else if (order < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return -1;
  }

  String[] members(int node) {
    String[] found = new String[firstNames[node + 1] - firstNames[node]];
    for (int i = 0; i < found.length; ++i) {
      int name = firstNames[node] + i;
      int size = nameStarts[name + 1] - nameStarts[name];
      found[i] = new String(names, nameStarts[name], size, StandardCharsets.UTF_8);
    }
    return found;
  }

  int[] parents(int node) {
    return parents.of(node);
  }

  int[] children(int node) {
    return children.of(node);
  }

  /** No node is empty, so the first names all differ. */
  private int nodeOf(int name) {
    int position = Arrays.binarySearch(firstNames, name);
    return position >= 0 ? position : -position - 2;
  }
}
