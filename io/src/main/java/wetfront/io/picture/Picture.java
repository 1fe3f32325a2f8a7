package wetfront.io.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import wetfront.fem.Case;
import wetfront.fem.Probe;
import wetfront.fem.Simulation;
import wetfront.fem.TaggedMesh;
import wetfront.io.casefile.CaseFile;
import wetfront.io.text.AtomicFile;
import wetfront.io.text.Failures;

/** Draws a case as it was meshed: a flat one from above, and one in space from two corners. */
public final class Picture {
    static final Color INK = new Color(0x22262B);

    private static final int WIDTH = 1500;
    private static final int HEIGHT = 900;
    private static final int LEGEND = 1130;
    private static final int ROW = 26;
    private static final Vector3D ABOVE = new Vector3D(-0.45, -0.72, 0.53);
    /** Not just opposite, which would only mirror the first view and tell nothing new about depth. */
    private static final Vector3D BELOW = new Vector3D(0.75, 0.38, -0.54);

    private final BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
    private final Graphics2D pen = image.createGraphics();

    private Picture() {}

    /** Writes or replaces a PNG file. */
    public static void write(CaseFile file, Simulation simulation, Path png) {
        // No window is opened, so a display that cannot be reached must not matter.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        BufferedImage image;
        try {
            image = new Picture().draw(file, simulation);
        } catch (LinkageError | InternalError e) {
            String advice = "this Java cannot draw text; install fontconfig, FreeType, HarfBuzz and a font";
            throw Failures.cannotWrite(png, new IOException(advice, e));
        }
        AtomicFile.write(png, partial -> {
            try (OutputStream out = Files.newOutputStream(partial)) {
                ImageIO.write(image, "png", out);
            }
        });
    }

    private BufferedImage draw(CaseFile file, Simulation simulation) {
        Case setup = file.toCase();
        TaggedMesh tagged = simulation.taggedMesh();
        List<Item> items = new ArrayList<>(Item.media(file));
        List<Item> boundaries = Item.boundaries(file);
        Part part = Part.of(
                tagged == null ? Strip.of(setup) : tagged,
                items,
                setup.regions().size(),
                boundaries);
        // Layers take the place of the case's own medium.
        if (!setup.layers().isEmpty()) items.remove(0);
        items.addAll(Item.deposits(setup));
        items.addAll(boundaries);
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        pen.setColor(Color.WHITE);
        pen.fillRect(0, 0, WIDTH, HEIGHT);
        pen.setColor(INK);
        pen.setFont(new Font(Font.SANS_SERIF, Font.BOLD, 20));
        pen.drawString(setup.title(), 30, 38);
        pen.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 15));
        int axes = simulation.preview().axes();
        if (axes < 3) {
            drawView(part, setup, new Rectangle(110, 95, 980, 720), Vector3D.PLUS_K)
                    .drawTicks(axes);
        } else {
            drawView(part, setup, new Rectangle(30, 80, 520, 630), ABOVE).drawArrows();
            drawView(part, setup, new Rectangle(580, 80, 520, 630), BELOW).drawArrows();
        }
        drawLegend(items, !setup.probes().isEmpty());
        return image;
    }

    private Axes drawView(Part part, Case setup, Rectangle frame, Vector3D from) {
        Camera camera = Camera.of(part, frame, from);
        Raster raster = new Raster(image, part, camera);
        raster.paint(pen);
        Map<Item, Vector3D> anchors = new LinkedHashMap<>();
        part.pieces.forEach((item, pieces) -> anchors.put(item, anchor(part, pieces, camera, raster)));
        List<Item> deposits = Item.deposits(setup);
        for (int i = 0; i < deposits.size(); i++) {
            Item deposit = deposits.get(i);
            new Stain(part, camera, raster)
                    .paint(pen, setup.chemistry().deposits().get(i).shape(), deposit.colour())
                    .ifPresent(at -> anchors.put(deposit, at));
        }
        Rectangle room = new Rectangle(frame);
        room.grow(12, 12);
        Labels labels = new Labels(pen, room);
        anchors.values().forEach(labels::reserve);
        List<Vector3D> probes = new ArrayList<>();
        for (Probe probe : setup.probes()) {
            Vector3D at = camera.project(new Vector3D(Arrays.copyOf(probe.at(), 3)));
            probes.add(at);
            labels.reserve(at);
            drawProbe(at.getX(), at.getY());
        }
        anchors.forEach((item, at) -> labels.write(item.name(), at, item.colour()));
        for (int i = 0; i < probes.size(); i++) {
            labels.write(setup.probes().get(i).name(), probes.get(i), INK);
        }
        return new Axes(pen, camera, part.mesh.bounds());
    }

    /** The middle of the piece that is nearest to the middle of all; by choice of those that can be seen. */
    private static Vector3D anchor(Part part, List<int[]> pieces, Camera camera, Raster raster) {
        List<Vector3D> all =
                pieces.stream().map(part::centre).map(camera::project).toList();
        List<Vector3D> seen = all.stream().filter(raster::isSeen).toList();
        List<Vector3D> choices = seen.isEmpty() ? all : seen;
        Vector3D middle = choices.stream().reduce(Vector3D.ZERO, Vector3D::add).scalarMultiply(1.0 / choices.size());
        return choices.stream()
                .min(Comparator.comparingDouble(middle::distance))
                .orElseThrow();
    }

    private void drawProbe(double x, double y) {
        Ellipse2D ring = new Ellipse2D.Double(x - 6, y - 6, 12, 12);
        pen.setColor(Color.WHITE);
        pen.fill(ring);
        pen.setColor(INK);
        pen.setStroke(new BasicStroke(2));
        pen.draw(ring);
    }

    private void drawLegend(List<Item> items, boolean probes) {
        int y = 100;
        int rows = Math.min(items.size(), (HEIGHT - y) / ROW - 3);
        for (Item item : items.subList(0, rows)) {
            pen.setColor(item.colour());
            pen.fillRect(LEGEND, y - (item.isBoundary() ? 8 : 13), 24, item.isBoundary() ? 6 : 16);
            pen.setColor(INK);
            pen.drawString(Labels.shortened(item.legend()), LEGEND + 34, y);
            y += ROW;
        }
        if (rows < items.size()) pen.drawString("and " + (items.size() - rows) + " more", LEGEND + 34, y + ROW);
        if (!probes) return;
        drawProbe(LEGEND + 12, y - 5);
        pen.drawString("probe", LEGEND + 34, y);
    }
}
