package wetfront.mesh.generation;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Where a node may go without changing the domain or any border in it: anywhere, along a wall, along a ridge where
 * walls end or meet, or nowhere. It is read off the cells around the node, so it holds for imported meshes too.
 */
final class Freedom {
    /** Directions closer than this are the same [rad]. */
    private static final double PARALLEL = 1e-7;
    /** Walls that bend by less than this at a node (the sine of 20°) stand for a smooth surface. */
    private static final double GENTLE = 0.35;

    private static final int NEWTON_STEPS = 12;

    private final Workpiece piece;
    private final Vec here;
    private final List<Wall> walls;
    private final TreeSet<Integer> ridges = new TreeSet<>();
    /** The directions that the node must not move in, and an orthonormal basis of them. */
    private final List<Vec> normals = new ArrayList<>();

    private final List<Vec> basis = new ArrayList<>();
    /** The surface that the node may glide on. */
    private final @Nullable Curved surface;

    Freedom(Workpiece piece, int node) {
        this.piece = piece;
        here = piece.point(node);
        walls = Wall.around(piece, node);
        boolean corner = false;
        if (piece.dimension == 2) {
            for (int cell : piece.cells.around(node)) {
                forbid(Corners.extent(piece.points(piece.cells.nodes(cell))).unit());
            }
            corner = !walls.isEmpty() && !continues(walls);
            if (corner) Vec.AXES.forEach(this::forbid);
        } else {
            findRidges();
        }
        Curved shared = walls.isEmpty() || corner || !ridges.isEmpty()
                ? null
                : walls.get(0).surface();
        surface = shared != null && walls.stream().allMatch(wall -> tilt(shared, wall, here) < GENTLE) ? shared : null;
        if (surface != null) return;
        for (Wall wall : walls) normalsOf(wall).forEach(this::forbid);
    }

    private List<Vec> normalsOf(Wall wall) {
        Vec attitude = wall.attitude(piece, here);
        return piece.dimension == 2 ? attitude.perpendiculars() : List.of(attitude);
    }

    private void findRidges() {
        for (Wall wall : walls) {
            for (int end : wall.others()) {
                if (!continues(walls.stream().filter(other -> other.has(end)).toList()) && ridges.add(end)) {
                    piece.point(end).minus(here).perpendiculars().forEach(this::forbid);
                }
            }
        }
    }

    private static boolean continues(List<Wall> meeting) {
        return meeting.size() == 2 && meeting.get(0).kind() == meeting.get(1).kind();
    }

    /** The sine of the angle between a wall and the surface that it stands for. */
    private double tilt(Curved curved, Wall wall, Vec node) {
        Vec normal = curved.normal(node);
        Vec attitude = wall.attitude(piece, node);
        return piece.dimension == 2
                ? Math.abs(attitude.dot(normal))
                : attitude.cross(normal).length();
    }

    /** Keeps the node from moving along a unit vector. */
    void forbid(Vec normal) {
        normals.add(normal);
        Vec rest = flat(normal);
        if (rest.length() > PARALLEL) basis.add(rest.unit());
    }

    private Vec flat(Vec direction) {
        Vec rest = direction;
        for (Vec normal : basis) rest = rest.across(normal);
        return basis.size() == 3 ? Vec.ZERO : rest;
    }

    /** The part of a direction that the node may follow from a point. */
    Vec tangent(Vec at, Vec direction) {
        return surface == null
                ? flat(direction)
                : flat(direction).across(flat(surface.normal(at)).unit());
    }

    /** Where a step leads, back on the node's surface; null if that would spoil a wall. */
    @Nullable
    Vec step(Vec from, Vec step) {
        Vec to = from.plus(1, tangent(from, step));
        if (surface == null) return to;
        for (int i = 0; i < NEWTON_STEPS; i++) {
            double level = surface.level(to);
            if (Math.abs(level) <= piece.rounding) return keepsWalls(surface, to, -1) ? to : null;
            Vec way = flat(surface.normal(to));
            if (way.length() < GENTLE || Math.abs(level) > step.length() + from.distance(to)) return null;
            to = to.plus(-level / way.dot(way), way);
        }
        return null;
    }

    /** The nearest place on another surface that the node can get to by going no farther than this, or null. */
    @Nullable
    Vec reach(Surface target, double limit) {
        Vec at = here;
        for (int i = 0; i < NEWTON_STEPS && at != null; i++) {
            double level = target.level(at);
            if (i > 1 && Math.abs(level) <= piece.rounding) return at;
            Vec way = tangent(at, target.normal(at));
            if (!(Math.abs(level) < limit * way.length())) return null;
            at = step(at, Vec.ZERO.plus(-level / way.dot(way), way));
        }
        return null;
    }

    /** Whether the node may go straight to a point. */
    boolean allows(Vec to) {
        return surface == null && deviation(to) < PARALLEL;
    }

    /** Whether the node may merge into a neighbour. */
    boolean leadsTo(int neighbour) {
        Vec to = piece.point(neighbour);
        return follows(neighbour)
                && deviation(to) < PARALLEL
                && (surface == null || keepsWalls(surface, to, neighbour));
    }

    /** Whether a short way towards a neighbour would only shave a gentle bend off a curved or imported border. */
    boolean almostLeadsTo(int neighbour) {
        Vec to = piece.point(neighbour);
        Vec direction = to.minus(here).unit();
        return follows(neighbour)
                && deviation(to) < GENTLE
                && walls.stream()
                        .filter(Wall::isExact)
                        .flatMap(wall -> normalsOf(wall).stream())
                        .allMatch(normal -> Math.abs(normal.dot(direction)) < PARALLEL);
    }

    private boolean follows(int neighbour) {
        if (!ridges.isEmpty()) return ridges.size() == 2 && ridges.contains(neighbour);
        return walls.isEmpty() || walls.stream().anyMatch(wall -> wall.has(neighbour));
    }

    private double deviation(Vec to) {
        Vec direction = to.minus(here).unit();
        return normals.stream()
                .mapToDouble(normal -> Math.abs(normal.dot(direction)))
                .max()
                .orElse(0);
    }

    /** Whether the walls, but for those at a neighbour, would still lie snugly on their surface. */
    private boolean keepsWalls(Curved curved, Vec to, int neighbour) {
        for (Wall wall : walls) {
            if (wall.has(neighbour)) continue;
            if (wall.attitude(piece, to).dot(wall.attitude(piece, here)) < 1 - GENTLE) return false;
            if (tilt(curved, wall, to) > Math.max(0.7 * GENTLE, tilt(curved, wall, here))) return false;
        }
        return true;
    }
}
