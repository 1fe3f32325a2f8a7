package wetfront.io.abaqus;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import wetfront.io.InputException;
import wetfront.io.meshfile.Numbering;

/** The nodes or the elements of one instance: their numbers, and their sets by names in any case. */
final class Sets {
    private static final int MAX_SETS = 10_000;

    private record Named(String name, BitSet members) {}

    final Numbering numbers;
    private final Map<String, Named> sets = new LinkedHashMap<>();

    Sets(String thing) {
        numbers = new Numbering(thing);
    }

    boolean has(String name) {
        return sets.containsKey(Block.canonical(name));
    }

    /** The live set of that name, which is made if it is new. */
    BitSet named(String name) {
        if (sets.size() == MAX_SETS && !has(name)) {
            throw new InputException("there are more than the limit of " + MAX_SETS + " sets");
        }
        return sets.computeIfAbsent(Block.canonical(name), absent -> new Named(name, new BitSet()))
                .members();
    }

    /** Adds what a number or the name of a set stands for, and says whether it is defined. */
    boolean select(String word, BitSet into) {
        if (!word.isEmpty() && word.length() < 19 && word.chars().allMatch(c -> c >= '0' && c <= '9')) {
            return numbers.select(Long.parseLong(word), into);
        }
        if (has(word)) into.or(named(word));
        return has(word);
    }

    void forEach(BiConsumer<String, BitSet> action) {
        sets.values().forEach(set -> action.accept(set.name(), set.members()));
    }
}
