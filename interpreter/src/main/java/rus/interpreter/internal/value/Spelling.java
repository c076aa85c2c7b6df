package rus.interpreter.internal.value;

import java.util.Collection;
import java.util.Locale;

/** Finds the name that a misspelt one was meant to be. */
public final class Spelling {
  private Spelling() {}

  /** "; did you mean NAME?", or the empty string if no candidate is close. */
  public static String suggest(String given, Collection<String> candidates) {
    String wanted = given.toLowerCase(Locale.ROOT);
    int bound = Math.min(3, wanted.length() / 3) + 1;
    String best = null;
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - wanted.length()) < bound
          && wanted.length() < 100
          && !candidate.equals(given)) {
        int distance = distance(wanted, candidate.toLowerCase(Locale.ROOT));
        if (distance < bound) {
          bound = distance;
          best = candidate;
        }
      }
    }
    return best == null ? "" : "; did you mean " + best + "?";
  }

  /** The fewest insertions, deletions, changes and swaps of neighbours that turn a into b. */
  private static int distance(String a, String b) {
    int[][] table = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          table[i][j] = i + j;
          continue;
        }
        int change = table[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        table[i][j] = Math.min(change, Math.min(table[i - 1][j], table[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          table[i][j] = Math.min(table[i][j], table[i - 2][j - 2] + 1);
        }
      }
    }
    return table[a.length()][b.length()];
  }
}
