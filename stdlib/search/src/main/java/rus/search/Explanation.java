package rus.search;

import java.util.List;

/**
 * The plan of a search in words. The wording may change between releases.
 *
 * @param tree lines that give the fixed factors and each coefficient's residue and modulus
 * @param roles what the search does with each constraint of the problem, in the same order
 */
public record Explanation(List<String> tree, List<String> roles) {
  public Explanation {
    tree = List.copyOf(tree);
    roles = List.copyOf(roles);
  }
}
