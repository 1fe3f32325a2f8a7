package wetfront.io.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds what a misspelt word was meant to be. */
public final class Spelling {
    private static final int LONGEST_WORD = 100;

    private Spelling() {}

    /** {@code did you mean "x"?} if one of the choices is close to the word, or else a list of the choices. */
    public static String hint(String word, Collection<String> choices) {
        return closest(word, choices)
                .map(choice -> "did you mean \"" + choice + "\"?")
                .orElseGet(() -> "expected one of " + String.join(", ", choices));
    }

    /** The nearest choice, if about one letter in three or fewer is wrong or the word is a part of it. */
    public static Optional<String> closest(String word, Collection<String> choices) {
        if (word.length() > LONGEST_WORD) return Optional.empty();
        String typed = word.toLowerCase(Locale.ROOT);
        String best = null;
        int fewest = Integer.MAX_VALUE;
        for (String choice : choices) {
            String meant = choice.toLowerCase(Locale.ROOT);
            int edits = edits(typed, meant);
            boolean close = 3 * edits <= Math.max(typed.length(), meant.length())
                    || (typed.length() >= 4 && meant.contains(typed));
            if (close && edits < fewest) {
                best = choice;
                fewest = edits;
            }
        }
        return Optional.ofNullable(best);
    }

    /** The fewest letters inserted, deleted, replaced or swapped with a neighbour that turn a into b. */
    private static int edits(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replaced = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replaced, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], 1 + cost[i - 2][j - 2]);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
