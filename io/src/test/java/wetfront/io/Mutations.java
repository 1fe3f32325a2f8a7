package wetfront.io;

import java.util.List;
import java.util.Random;

/** Seeded damage to text, for checking that a reader answers with a result or a clear error. */
public final class Mutations {
    private static final List<String> SPLINTERS = List.of(
            "0",
            "-",
            "9",
            "e9",
            "e-400",
            "e999",
            ".",
            ",",
            "/",
            "^",
            "(",
            ")",
            "[",
            "]",
            "{",
            "}",
            "\"",
            "=",
            " ",
            "\n",
            "²",
            "µ",
            "nan",
            "inf",
            "1000000000000",
            "true",
            "[]",
            "{}");

    private Mutations() {}

    /** The text after one to three deletions, insertions, replacements or repeats. */
    public static String mutate(String text, Random random) {
        StringBuilder damaged = new StringBuilder(text);
        for (int edits = 1 + random.nextInt(3); edits > 0 && !damaged.isEmpty(); edits--) {
            int from = random.nextInt(damaged.length());
            int to = Math.min(damaged.length(), from + 1 + random.nextInt(4));
            String splinter = SPLINTERS.get(random.nextInt(SPLINTERS.size()));
            switch (random.nextInt(4)) {
                case 0 -> damaged.delete(from, to);
                case 1 -> damaged.insert(from, splinter);
                case 2 -> damaged.replace(from, to, splinter);
                default -> damaged.insert(from, damaged.substring(from, to));
            }
        }
        return damaged.toString();
    }
}
