package wetfront.io.picture;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Line2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Gives a view its scale: ticks around a flat part, or three arrows of a known length under one in space. */
final class Axes {
    private static final int TICK_SPACING = 110;
    private static final int ARROW = 70;

    private final Graphics2D pen;
    private final Camera camera;
    private final double[] bounds;
    private final String unit;
    private final double length;

    Axes(Graphics2D pen, Camera camera, double[] bounds) {
        this.pen = pen;
        this.camera = camera;
        this.bounds = bounds;
        double size = Math.max(bounds[3] - bounds[0], Math.max(bounds[4] - bounds[1], bounds[5] - bounds[2]));
        unit = size < 1e-3 ? "µm" : size < 1 ? "mm" : "m";
        length = size < 1e-3 ? 1e-6 : size < 1 ? 1e-3 : 1;
    }

    /** Along the first one or two axes. */
    void drawTicks(int axes) {
        pen.setColor(Picture.INK);
        pen.setStroke(new BasicStroke(1));
        Vector3D low = camera.project(new Vector3D(bounds[0], bounds[1], 0));
        Vector3D high = camera.project(new Vector3D(bounds[3], bounds[4], 0));
        double left = low.getX() - 16;
        double foot = low.getY() + 16;
        double step = round(TICK_SPACING / camera.scale());
        pen.draw(new Line2D.Double(low.getX(), foot, high.getX(), foot));
        write("x / " + unit, (low.getX() + high.getX()) / 2, foot + 42, 0.5);
        if (axes > 1) {
            pen.draw(new Line2D.Double(left, low.getY(), left, high.getY()));
            write("y / " + unit, left, high.getY() - 24, 1);
        }
        for (int axis = 0; axis < axes; axis++) {
            for (long i = (long) Math.ceil(bounds[axis] / step - 1e-6); i <= bounds[3 + axis] / step + 1e-6; i++) {
                Vector3D at = camera.project(new Vector3D(i * step, i * step, 0));
                if (axis == 0) {
                    pen.draw(new Line2D.Double(at.getX(), foot, at.getX(), foot + 6));
                    write(number(i * step), at.getX(), foot + 18, 0.5);
                } else {
                    pen.draw(new Line2D.Double(left - 6, at.getY(), left, at.getY()));
                    write(number(i * step), left - 10, at.getY(), 1);
                }
            }
        }
    }

    void drawArrows() {
        pen.setColor(Picture.INK);
        pen.setStroke(new BasicStroke(1.5f));
        Rectangle frame = camera.frame();
        double step = round(ARROW / camera.scale());
        double x = frame.x + ARROW;
        double y = frame.getMaxY() + ARROW + 15;
        List<Vector3D> axes = List.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K);
        for (int k = 0; k < 3; k++) {
            double across = step * camera.scale() * axes.get(k).dotProduct(camera.right());
            double down = -step * camera.scale() * axes.get(k).dotProduct(camera.up());
            double beyond = 1 + 12 / Math.hypot(across, down);
            pen.draw(new Line2D.Double(x, y, x + across, y + down));
            write("xyz".substring(k, k + 1), x + beyond * across, y + beyond * down, 0.5);
        }
        String side = camera.towards().getZ() > 0 ? "above" : "below";
        write("from " + side + "; each axis is " + number(step) + " " + unit, x + ARROW + 25, y, 0);
    }

    /** The largest of 1, 2 or 5 times a power of ten that is no more than this. */
    private static double round(double most) {
        double power = Math.pow(10, Math.floor(Math.log10(most)));
        return power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1);
    }

    private String number(double metres) {
        return new BigDecimal(metres / length, new MathContext(10))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** Writes text with this share of its width to the left of x. */
    private void write(String text, double x, double y, double share) {
        pen.drawString(text, (float) (x - share * pen.getFontMetrics().stringWidth(text)), (float) y + 5);
    }
}
