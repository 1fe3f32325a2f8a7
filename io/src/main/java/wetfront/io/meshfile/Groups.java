package wetfront.io.meshfile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import wetfront.io.InputException;

/** The groups of a mesh file. An element may be in several, so its tag stands for a set of groups; 0 is for none. */
public final class Groups {
    private static final int MAX_GROUPS = 100_000;
    /** The most that the sizes of all the sets of groups may add up to. */
    private static final int MAX_OVERLAP = 10_000_000;

    /** A group. The same id may be used in several dimensions. */
    public record GroupId(int dimension, int id) {}

    /** What a case calls a group: a name or "", and a number or 0. */
    public record Label(String name, int number) {
        @Override
        public String toString() {
            return name.isEmpty() ? Integer.toString(number) : '"' + name + '"';
        }
    }

    final Map<GroupId, Label> labels =
            new TreeMap<>(Comparator.comparingInt(GroupId::dimension).thenComparingInt(GroupId::id));

    private final List<Set<Integer>> memberships = new ArrayList<>(List.of(Set.of()));
    private final Map<Set<Integer>, Integer> tags = new HashMap<>(Map.of(Set.of(), 0));
    private final Map<List<Integer>, Integer> unions = new HashMap<>();
    private long overlap;

    public void define(GroupId key, Label label) {
        labels.put(key, label);
        if (labels.size() > MAX_GROUPS) {
            throw new InputException("the mesh has more than the limit of " + MAX_GROUPS + " groups");
        }
    }

    /** The highest dimension of any group, or −1. */
    public int highestDimension() {
        return labels.keySet().stream().mapToInt(GroupId::dimension).max().orElse(-1);
    }

    /** The tag of elements of a dimension that are in these groups. A group with no label is known by its id. */
    public int tag(int dimension, Set<Integer> ids) {
        for (int id : ids) {
            if (!labels.containsKey(new GroupId(dimension, id))) define(new GroupId(dimension, id), new Label("", id));
        }
        return tag(ids);
    }

    /** The tag of an element that is in the groups of both. */
    int union(int first, int second) {
        if (first == second || second == 0) return first;
        return unions.computeIfAbsent(List.of(first, second), pair -> {
            Set<Integer> ids = new TreeSet<>(memberships.get(first));
            ids.addAll(memberships.get(second));
            return tag(ids);
        });
    }

    Set<Integer> of(int tag) {
        return memberships.get(tag);
    }

    private int tag(Set<Integer> ids) {
        return tags.computeIfAbsent(ids, unknown -> {
            overlap += unknown.size();
            if (overlap > MAX_OVERLAP) {
                throw new InputException("the groups overlap in more than the limit of " + MAX_OVERLAP + " ways");
            }
            memberships.add(unknown);
            return memberships.size() - 1;
        });
    }
}
