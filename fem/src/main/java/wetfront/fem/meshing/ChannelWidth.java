package wetfront.fem.meshing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import wetfront.fem.Domain;
import wetfront.mesh.Ball;
import wetfront.mesh.Box;
import wetfront.mesh.Hole;
import wetfront.mesh.Polygon;
import wetfront.mesh.Shape;

/** Measures the strips and channels of a plane domain, by rays from its walls along their normals. */
final class ChannelWidth {
    /** Ten of them make up the share below. */
    private static final int RAYS = 200;
    /** Gaps along less than this share of the walls are necks or tips, and not channels. */
    private static final double SHARE = 0.05;
    /** Two walls form a channel if the cosine of the angle between them is above this. */
    private static final double PARALLEL = 0.95;

    /** They miss it by less than 1 % of its radius. */
    private static final int CHORDS_OF_A_CIRCLE = 24;

    /** From (x, y) to (x + dx, y + dy), with the domain on its right. */
    private record Wall(double x, double y, double dx, double dy) {
        double length() {
            return Math.sqrt(dx * dx + dy * dy);
        }
    }

    private ChannelWidth() {}

    /** The width of the narrowest channels of a box or an outline with its holes [m], or infinity if it has none. */
    static double of(Domain domain) {
        Shape body = (Shape) domain.geometry();
        List<Wall> walls = walls(body, false);
        for (Hole hole : domain.holes()) walls.addAll(walls(hole.shape(), true));
        double spacing = walls.stream().mapToDouble(Wall::length).sum() / RAYS, along = spacing / 2;
        double[] widths = new double[RAYS];
        Arrays.fill(widths, Double.POSITIVE_INFINITY);
        int ray = 0;
        for (Wall wall : walls) {
            double length = wall.length(), nx = wall.dy / length, ny = -wall.dx / length;
            for (; along < length && ray < RAYS; along += spacing, ray++) {
                double x = wall.x + wall.dx * along / length, y = wall.y + wall.dy * along / length;
                double width = gap(walls, wall, x, y, nx, ny);
                if (Double.isInfinite(width)) continue;
                // The walls of a hole may lie outside the body, or inside another hole.
                double midX = x + nx * width / 2, midY = y + ny * width / 2;
                boolean inside = body.distance(midX, midY, 0) < 0
                        && domain.holes().stream()
                                .map(Hole::shape)
                                .noneMatch(hole -> hole.axes() == 2 && hole.distance(midX, midY, 0) < 0);
                if (inside) widths[ray] = width;
            }
            along -= length;
        }
        Arrays.sort(widths);
        return widths[(int) (SHARE * RAYS)];
    }

    /** How far a ray goes to the first wall, or infinity if that does not face the one that it starts from. */
    private static double gap(List<Wall> walls, Wall from, double x, double y, double nx, double ny) {
        double nearest = Double.POSITIVE_INFINITY, facing = 0;
        for (Wall wall : walls) {
            double cross = nx * wall.dy - ny * wall.dx;
            if (cross == 0) continue;
            double distance = ((wall.x - x) * wall.dy - (wall.y - y) * wall.dx) / cross;
            double share = ((wall.x - x) * ny - (wall.y - y) * nx) / cross;
            if (distance > 1e-9 * from.length() && distance < nearest && share >= 0 && share <= 1) {
                nearest = distance;
                facing = -cross / wall.length();
            }
        }
        return facing > PARALLEL ? nearest : Double.POSITIVE_INFINITY;
    }

    private static List<Wall> walls(Shape shape, boolean isHole) {
        List<Wall> walls = new ArrayList<>();
        for (double[] ring : rings(shape)) {
            for (int i = 0; i < ring.length; i += 2) {
                int next = (i + 2) % ring.length, from = isHole ? next : i, to = isHole ? i : next;
                walls.add(new Wall(ring[from], ring[from + 1], ring[to] - ring[from], ring[to + 1] - ring[from + 1]));
            }
        }
        return walls;
    }

    /** As {@link Polygon#rings}; none for a formula. */
    private static List<double[]> rings(Shape shape) {
        if (shape instanceof Polygon polygon) return polygon.rings();
        if (shape.axes() != 2) return List.of();
        if (shape instanceof Box box) {
            double[] low = box.lower(), high = box.upper();
            return List.of(new double[] {low[0], low[1], low[0], high[1], high[0], high[1], high[0], low[1]});
        }
        Ball ball = (Ball) shape;
        double[] ring = new double[2 * CHORDS_OF_A_CIRCLE];
        for (int i = 0; i < CHORDS_OF_A_CIRCLE; i++) {
            double angle = -2 * Math.PI * i / CHORDS_OF_A_CIRCLE;
            ring[2 * i] = ball.center()[0] + ball.radius() * Math.cos(angle);
            ring[2 * i + 1] = ball.center()[1] + ball.radius() * Math.sin(angle);
        }
        return List.of(ring);
    }
}
