package wetfront.io.meshfile;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import wetfront.io.InputException;

/** The index of each node or element, by the number that a file gives it. */
public final class Numbering {
    /** The index of an element that the file defines, but that is of no use as a cell or a facet. */
    private static final int SKIPPED = -1;

    private final String thing;
    private final Map<Long, Integer> indices = new HashMap<>();

    /** Numbers things of one sort: "node" or "element". */
    public Numbering(String thing) {
        this.thing = thing;
    }

    public void put(long number, int index) {
        Integer earlier = indices.put(number, index);
        if (earlier != null && earlier != SKIPPED) throw new InputException(thing + " " + number + " is given twice");
    }

    /** Lets sets name an element that is left out. */
    public void skip(long number) {
        indices.putIfAbsent(number, SKIPPED);
    }

    /** The indices of the first so many nodes of an element. */
    public int[] corners(long element, long[] nodes, int count) {
        int[] corners = new int[count];
        for (int i = 0; i < count; i++) {
            Integer index = indices.get(nodes[i]);
            if (index == null) {
                throw new InputException(
                        "element " + element + " uses node " + nodes[i] + ", which the file does not list");
            }
            corners[i] = index;
        }
        return corners;
    }

    /** The index of one, or a negative number if there is none. */
    public int indexOf(long number) {
        return indices.getOrDefault(number, SKIPPED);
    }

    /** Adds one to a set, and says whether the file defines it. */
    public boolean select(long number, BitSet set) {
        Integer index = indices.get(number);
        if (index != null && index != SKIPPED) set.set(index);
        return index != null;
    }

    /** Adds those of a range that exist to a set, and returns how many it had to look at. */
    public long select(long first, long last, long step, BitSet set) {
        if (first < 0 || last < first || step < 1) {
            throw new InputException("the range from " + first + " to " + last + " in steps of " + step + " is empty");
        }
        long steps = (last - first) / step;
        if (steps < indices.size()) {
            for (long i = 0; i <= steps; i++) select(first + i * step, set);
            return steps + 1;
        }
        for (long number : indices.keySet()) {
            if (number >= first && number <= last && (number - first) % step == 0) select(number, set);
        }
        return indices.size();
    }
}
