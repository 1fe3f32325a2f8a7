package wetfront.fem.model;

import java.util.Arrays;
import wetfront.mesh.front.Background;
import wetfront.mesh.front.Stars;

/**
 * A number for each side of each node: one for each material around it. The head has a kink where materials meet, and so
 * a gradient on each side. The side with a node's own tag has the node's number.
 *
 * @param start node i has the further sides from {@code start[i]} up to {@code start[i + 1]}
 * @param tags the material of each further side
 */
public record NodeSides(int[] ownTags, int[] start, int[] tags) {
    public static NodeSides of(Background background, boolean[] border) {
        int[] start = new int[border.length + 1], cellTags = background.mesh().cellTags();
        Stars stars = background.stars();
        int[] tags = new int[16];
        for (int node = 0, end = 0; node < border.length; start[++node] = end) {
            for (int s = stars.start()[node]; border[node] && s < stars.start()[node + 1]; s++) {
                int tag = cellTags[stars.members()[s]], at = start[node];
                while (at < end && tags[at] != tag) at++;
                if (at < end || tag == background.tags()[node]) continue;
                if (end == tags.length) tags = Arrays.copyOf(tags, 2 * end);
                tags[end++] = tag;
            }
        }
        return new NodeSides(background.tags(), start, tags);
    }

    public int count() {
        return ownTags.length + start[ownTags.length];
    }

    /** The side of a node on which this material lies. */
    public int of(int node, int tag) {
        if (ownTags[node] == tag) return node;
        int side = start[node];
        while (tags[side] != tag) side++;
        return ownTags.length + side;
    }
}
