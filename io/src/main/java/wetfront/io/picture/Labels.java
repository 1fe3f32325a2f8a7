package wetfront.io.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Writes names beside their places, each where it covers no other. One that finds no room is left out. */
final class Labels {
    private static final int LONGEST = 40;
    private static final int DIRECTIONS = 12;
    private static final int FARTHEST = 200;

    private final Graphics2D pen;
    private final Rectangle room;
    private final List<Rectangle> taken = new ArrayList<>();

    Labels(Graphics2D pen, Rectangle room) {
        this.pen = pen;
        this.room = room;
    }

    static String shortened(String text) {
        return text.length() > LONGEST ? text.substring(0, LONGEST) + "…" : text;
    }

    /** Keeps names off the pixel of a point. */
    void reserve(Vector3D at) {
        taken.add(new Rectangle((int) at.getX() - 8, (int) at.getY() - 8, 16, 16));
    }

    /** Writes a name as near as it can, by choice towards the middle of the room, with a line to its place. */
    void write(String name, Vector3D at, Color colour) {
        String text = shortened(name);
        int width = pen.getFontMetrics().stringWidth(text) + 10;
        int height = pen.getFontMetrics().getHeight() + 2;
        double inwards = Math.atan2(room.getCenterY() - at.getY(), room.getCenterX() - at.getX());
        for (int distance = 40; distance < FARTHEST; distance += height) {
            for (int i = 0; i < DIRECTIONS; i++) {
                int steps = i % 2 == 0 ? i / 2 : -(i + 1) / 2;
                double cos = Math.cos(inwards + 2 * Math.PI * steps / DIRECTIONS);
                double sin = Math.sin(inwards + 2 * Math.PI * steps / DIRECTIONS);
                double x = at.getX() + cos * (distance + width / 2.0);
                double y = at.getY() + sin * (distance + height / 2.0);
                Rectangle box = new Rectangle((int) x - width / 2, (int) y - height / 2, width, height);
                if (!room.contains(box) || taken.stream().anyMatch(box::intersects)) continue;
                taken.add(box);
                draw(text, box, at, colour);
                return;
            }
        }
    }

    private void draw(String text, Rectangle box, Vector3D at, Color colour) {
        pen.setStroke(new BasicStroke(1));
        pen.setColor(Picture.INK);
        pen.draw(new Line2D.Double(at.getX(), at.getY(), box.getCenterX(), box.getCenterY()));
        pen.fill(new Ellipse2D.Double(at.getX() - 2, at.getY() - 2, 4, 4));
        pen.setColor(Color.WHITE);
        pen.fill(box);
        pen.setColor(colour);
        pen.setStroke(new BasicStroke(1.5f));
        pen.draw(box);
        pen.setColor(Picture.INK);
        pen.drawString(text, box.x + 5, box.y + 1 + pen.getFontMetrics().getAscent());
    }
}
