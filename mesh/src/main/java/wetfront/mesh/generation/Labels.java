package wetfront.mesh.generation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** While a mesh is cut, its tags are numbers of labels, which also record the shapes that an element lies in. */
final class Labels {
    /**
     * What is known of an element.
     *
     * @param tag the tag that it has in the finished mesh
     * @param hole the hole that a cell lies in, or that a facet lies on
     * @param within the regions of a cell, or the patches of a facet
     */
    record Label(int tag, @Nullable Border hole, List<Border> within) {}

    private final List<Label> labels = new ArrayList<>();
    private final Map<List<?>, Integer> numbers = new HashMap<>();

    Label get(int number) {
        return labels.get(number);
    }

    /** The label of an element with this tag that lies in no shape. */
    int plain(int tag) {
        return number(new Label(tag, null, List.of()));
    }

    /** The label of an element once it is found to lie in a shape. */
    int inside(int number, Border border) {
        if (border.role.removes()) return number(new Label(border.facetTag, border, List.of()));
        Label label = get(number);
        List<Border> within = new ArrayList<>(label.within);
        within.add(border);
        return number(new Label(label.tag, label.hole, within));
    }

    /** The border that parts cells with two labels, or null if they came with different tags. */
    @Nullable
    Border between(int first, int second) {
        Label a = get(first);
        Label b = get(second);
        if (a.hole != null || b.hole != null) return a.hole != null ? a.hole : b.hole;
        if (a.tag != b.tag) return null;
        return Stream.concat(a.within.stream(), b.within.stream())
                .filter(border -> a.within.contains(border) != b.within.contains(border))
                .findFirst()
                .orElse(null);
    }

    private int number(Label label) {
        // Java takes longer to link the hash code of its first record than to make a small mesh.
        return numbers.computeIfAbsent(Arrays.asList(label.tag, label.hole, label.within), unknown -> {
            labels.add(label);
            return labels.size() - 1;
        });
    }
}
