package wetfront.io.picture;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import wetfront.mesh.Shape;

/** Colours what can be seen of a part inside a shape that its mesh does not follow, such as that of a deposit. */
record Stain(Part part, Camera camera, Raster raster) {
    /** Pixels between the samples of a face, and the side of the dot that each leaves. */
    private static final double SPACING = 2;

    /** Returns where in the picture its name belongs, unless none of it is seen. */
    Optional<Vector3D> paint(Graphics2D pen, Shape shape, Color colour) {
        List<Vector3D> dots = new ArrayList<>();
        for (Part.Piece face : part.faces) sample(face.nodes(), shape, dots);
        pen.setColor(colour);
        for (Vector3D dot : dots) {
            pen.fill(new Rectangle2D.Double(dot.getX() - SPACING / 2, dot.getY() - SPACING / 2, SPACING, SPACING));
        }
        Vector3D middle = dots.stream().reduce(Vector3D.ZERO, (sum, dot) -> sum.add(1.0 / dots.size(), dot));
        return dots.stream().min(Comparator.comparingDouble(middle::distance));
    }

    private void sample(int[] triangle, Shape shape, List<Vector3D> dots) {
        Vector3D a = part.point(triangle[0]);
        Vector3D b = part.point(triangle[1]);
        Vector3D c = part.point(triangle[2]);
        int alongB = samples(a, b);
        int alongC = samples(a, c);
        for (int i = 0; i < alongB; i++) {
            double u = (i + 0.5) / alongB;
            for (int j = 0; u + (double) j / alongC <= 1; j++) {
                double v = (double) j / alongC;
                Vector3D at = new Vector3D(1 - u - v, a, u, b, v, c);
                if (shape.distance(at.getX(), at.getY(), at.getZ()) > 0) continue;
                Vector3D dot = camera.project(at);
                if (raster.isSeen(dot)) dots.add(dot);
            }
        }
    }

    private int samples(Vector3D from, Vector3D to) {
        Vector3D span = camera.project(to).subtract(camera.project(from));
        return 1 + (int) (Math.hypot(span.getX(), span.getY()) / SPACING);
    }
}
