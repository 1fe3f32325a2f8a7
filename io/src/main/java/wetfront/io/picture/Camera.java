package wetfront.io.picture;

import java.awt.Rectangle;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * A parallel view that fits a part into a frame of the picture.
 *
 * @param scale pixels for a metre
 * @param centre the point that is in the middle of the frame
 */
record Camera(Rectangle frame, Vector3D right, Vector3D up, Vector3D towards, double scale, Vector3D centre) {
    /** From a direction, with z upwards; or with y upwards if that direction is z. */
    static Camera of(Part part, Rectangle frame, Vector3D from) {
        Vector3D towards = from.normalize();
        Vector3D right = from.equals(Vector3D.PLUS_K)
                ? Vector3D.PLUS_I
                : Vector3D.PLUS_K.crossProduct(towards).normalize();
        Vector3D up = towards.crossProduct(right);
        double[] across = range(part, right);
        double[] along = range(part, up);
        double scale = Math.min(frame.width / (across[1] - across[0]), frame.height / (along[1] - along[0]));
        Vector3D centre = new Vector3D(
                (across[0] + across[1]) / 2, right, (along[0] + along[1]) / 2, up, range(part, towards)[0], towards);
        return new Camera(frame, right, up, towards, scale, centre);
    }

    private static double[] range(Part part, Vector3D direction) {
        double[] range = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
        for (int node = 0; node < part.mesh.nodeCount(); node++) {
            double at = part.point(node).dotProduct(direction);
            range[0] = Math.min(range[0], at);
            range[1] = Math.max(range[1], at);
        }
        return range;
    }

    /** The pixel of a point, and for z how many pixels it lies in front of the back of the part. */
    Vector3D project(Vector3D point) {
        Vector3D offset = point.subtract(centre).scalarMultiply(scale);
        return new Vector3D(
                frame.getCenterX() + offset.dotProduct(right),
                frame.getCenterY() - offset.dotProduct(up),
                offset.dotProduct(towards));
    }
}
