package wetfront.io.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import wetfront.io.picture.Part.Piece;

/** Paints one view of a part, with a depth for each pixel to tell what is hidden. */
final class Raster {
    /** How strongly a hidden boundary or region shows through. */
    private static final double GHOST = 0.4;
    /** What is this many pixels behind the surface still counts as on it. */
    private static final double SKIN = 4;

    private final BufferedImage image;
    private final Part part;
    private final Camera camera;
    private final float[] depths;

    Raster(BufferedImage image, Part part, Camera camera) {
        this.image = image;
        this.part = part;
        this.camera = camera;
        depths = new float[image.getWidth() * image.getHeight()];
    }

    void paint(Graphics2D pen) {
        int[] front = fill(part.faces, depths);
        float[] ghostDepths = new float[depths.length];
        int[] ghosts = fill(part.ghosts, ghostDepths);
        for (int i = 0; i < front.length; i++) {
            if (front[i] == 0) continue;
            boolean through = ghosts[i] != 0 && ghostDepths[i] < depths[i] - 1e-2;
            image.setRGB(
                    i % image.getWidth(), i / image.getWidth(), through ? mix(front[i], ghosts[i], GHOST) : front[i]);
        }
        for (Piece line : part.lines) draw(line, pen);
    }

    /** The colour of the nearest triangle at each pixel, or 0, with its depth. */
    private int[] fill(List<Piece> triangles, float[] nearest) {
        Arrays.fill(nearest, Float.NEGATIVE_INFINITY);
        int[] colours = new int[nearest.length];
        for (Piece triangle : triangles) {
            Item item = triangle.item();
            if (item == null) continue;
            double facing = Math.abs(part.normal(triangle.nodes()).dotProduct(camera.towards()));
            int colour = mix(Color.BLACK.getRGB(), item.colour().getRGB(), 0.6 + 0.4 * facing);
            Vector3D a = corner(triangle, 0);
            Vector3D b = corner(triangle, 1);
            Vector3D c = corner(triangle, 2);
            double area = side(a, b, c.getX(), c.getY());
            int right = (int) Math.max(a.getX(), Math.max(b.getX(), c.getX()));
            int bottom = (int) Math.max(a.getY(), Math.max(b.getY(), c.getY()));
            for (int y = (int) Math.min(a.getY(), Math.min(b.getY(), c.getY())); y <= bottom; y++) {
                for (int x = (int) Math.min(a.getX(), Math.min(b.getX(), c.getX())); x <= right; x++) {
                    double u = side(b, c, x + 0.5, y + 0.5) / area;
                    double v = side(c, a, x + 0.5, y + 0.5) / area;
                    float depth = (float) (u * a.getZ() + v * b.getZ() + (1 - u - v) * c.getZ());
                    int pixel = y * image.getWidth() + x;
                    if (!(Math.min(Math.min(u, v), 1 - u - v) >= -1e-9 && depth > nearest[pixel])) continue;
                    nearest[pixel] = depth;
                    colours[pixel] = colour;
                }
            }
        }
        return colours;
    }

    private Vector3D corner(Piece piece, int index) {
        return camera.project(part.point(piece.nodes()[index]));
    }

    private static double side(Vector3D from, Vector3D to, double x, double y) {
        return (to.getX() - from.getX()) * (y - from.getY()) - (to.getY() - from.getY()) * (x - from.getX());
    }

    private static int mix(int first, int second, double share) {
        int mixed = 0xFF000000;
        for (int shift = 0; shift < 24; shift += 8) {
            mixed |= (int) Math.round((1 - share) * ((first >> shift) & 0xFF) + share * ((second >> shift) & 0xFF))
                    << shift;
        }
        return mixed;
    }

    /** A boundary is thick, and thin where it is hidden. A plain edge is then left out. */
    private void draw(Piece line, Graphics2D pen) {
        Vector3D from = corner(line, 0);
        Vector3D along = corner(line, 1).subtract(from);
        Item item = line.item();
        pen.setColor(item == null ? Picture.INK : item.colour());
        int steps = 1 + (int) (along.getNorm() / 4);
        for (int i = 0; i < steps; i++) {
            Vector3D a = from.add((double) i / steps, along);
            Vector3D b = from.add((i + 1.0) / steps, along);
            boolean seen = isSeen(a.add(b).scalarMultiply(0.5));
            if (item == null && !seen) continue;
            float width = item == null ? 1.2f : seen ? 6 : 2;
            pen.setStroke(new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
            pen.draw(new Line2D.Double(a.getX(), a.getY(), b.getX(), b.getY()));
        }
    }

    /** Whether nothing lies in front of a projected point. */
    boolean isSeen(Vector3D at) {
        int pixel = ((int) at.getY()) * image.getWidth() + (int) at.getX();
        return at.getZ() + SKIN >= depths[pixel];
    }
}
