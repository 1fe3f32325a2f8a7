package wetfront.io.dxf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.util.AffineTransformation;
import wetfront.io.InputException;
import wetfront.io.Tokens;
import wetfront.io.drawing.Curve;
import wetfront.io.drawing.Drawing;
import wetfront.io.drawing.Drawing.Place;
import wetfront.io.drawing.DrawingFile;
import wetfront.io.dxf.Entity.Tag;

/** Reads the model space of a DXF drawing, as seen from above. */
public final class DxfReader {
    /** The length [m] for each value of $INSUNITS, from inches to hectometres; 0 is for no unit. */
    private static final double[] UNITS = {
        Double.NaN,
        0.0254,
        0.3048,
        1609.344,
        1e-3,
        1e-2,
        1,
        1e3,
        2.54e-8,
        2.54e-5,
        0.9144,
        1e-10,
        1e-9,
        1e-6,
        0.1,
        10,
        100
    };

    /** What is no part of any outline, and so is passed over in silence. */
    private static final Set<String> NOTES = Set.of(
            ("TEXT MTEXT ATTDEF ATTRIB DIMENSION ARC_DIMENSION LEADER MLEADER MULTILEADER TOLERANCE ACAD_TABLE POINT"
                            + " XLINE RAY IMAGE WIPEOUT VIEWPORT VERTEX SEQEND")
                    .split(" ", -1));

    // Flags of a POLYLINE, a BLOCK and a LAYER.
    private static final int IN_SPACE = 8;
    private static final int MESH = 16 | 64;
    private static final int EXTERNAL = 4;
    private static final int FROZEN = 1;

    private final Drawing drawing = new Drawing();
    /** Each block with its own entry first. */
    private final Map<String, List<Entity>> blocks = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    private final Set<String> hidden = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, Place> places = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    private DxfReader() {}

    /** Throws an {@link InputException} if the file cannot be read, or is damaged or too large. */
    public static Drawing read(Path file) {
        return DrawingFile.read(file, bytes -> new DxfReader().read(Tags.read(bytes)));
    }

    private Drawing read(List<Entity> all) {
        hidden.add("Defpoints");
        List<Entity> model = new ArrayList<>();
        List<Entity> target = new ArrayList<>();
        boolean complete = false;
        for (Entity entity : all) {
            switch (entity.type()) {
                case "SECTION" -> {
                    entity.read(() -> readUnit(entity.tags()));
                    target = entity.text(2).equals("ENTITIES") ? model : new ArrayList<>();
                }
                case "LAYER" ->
                    entity.read(() -> {
                        if (entity.flagged(FROZEN) || entity.number(62, 0) < 0) hidden.add(entity.text(2));
                    });
                case "BLOCK" -> {
                    target = new ArrayList<>(List.of(entity));
                    blocks.put(entity.text(2), target);
                }
                case "ENDBLK", "ENDSEC", "EOF" -> {
                    complete |= !model.isEmpty() || entity.type().equals("EOF");
                    target = new ArrayList<>();
                }
                default -> target.add(entity);
            }
        }
        if (!complete) throw new InputException("this is not a whole DXF file: its ENTITIES are missing or cut short");
        model.removeIf(entity -> entity.text(67).equals("1")); // paper space
        draw(model, new AffineTransformation(), "0", 0);
        return drawing;
    }

    private void readUnit(List<Tag> header) {
        for (int i = 0; i + 1 < header.size(); i++) {
            if (!header.get(i).value().equals("$INSUNITS")) continue;
            int code = (int) header.get(i + 1).number();
            drawing.setUnit(code >= 0 && code < UNITS.length ? UNITS[code] : Double.NaN, false);
        }
    }

    /** What a block has on layer 0 takes the layer that the block is inserted on. */
    private void draw(List<Entity> entities, AffineTransformation transform, String inherited, int depth) {
        drawing.count(1 + entities.size());
        for (int i = 0; i < entities.size(); i++) {
            Entity entity = entities.get(i);
            if (NOTES.contains(entity.type()) || entity.text(60).equals("1")) continue;
            String own = entity.text(8);
            Place place = places.computeIfAbsent(
                    own.isEmpty() || own.equals("0") ? inherited : own,
                    layer -> new Place(layer, List.of(layer), !hidden.contains(layer)));
            int end = i + 1;
            while (end < entities.size() && entities.get(end).type().equals("VERTEX")) end++;
            List<Entity> vertices = entities.subList(i + 1, end);
            entity.read(() -> draw(entity, vertices, transform, place, depth));
        }
    }

    private void draw(Entity entity, List<Entity> vertices, AffineTransformation world, Place place, int depth) {
        String type = entity.type();
        double up = entity.number(230, 1);
        if (!type.equals("LINE") && Math.hypot(entity.number(210, 0), entity.number(220, 0)) > 1e-6 * Math.abs(up)) {
            drawing.omit(Tokens.quoted(type) + " entities that are tilted out of the x-y plane are left out", place);
            return;
        }
        // Flat entities have axes of their own, and x is reversed if they were mirrored to face downwards.
        AffineTransformation own =
                AffineTransformation.scaleInstance(up < 0 ? -1 : 1, 1).compose(world);
        switch (type) {
            case "LINE" -> drawing.add(List.of(Curve.line(entity.point(10), entity.point(11))), false, world, place);
            case "ARC", "CIRCLE" -> add(List.of(Figures.arc(entity)), own, place);
            case "ELLIPSE" -> add(List.of(Figures.ellipse(entity)), world, place);
            case "SPLINE" -> add(Splines.of(entity), world, place);
            case "LWPOLYLINE" -> drawing.add(Figures.lightPolyline(entity), entity.flagged(1), own, place);
            case "POLYLINE" -> {
                if (entity.flagged(MESH)) drawing.omit("polygon meshes are left out", place);
                else {
                    AffineTransformation axes = entity.flagged(IN_SPACE) ? world : own;
                    drawing.add(Figures.polyline(entity, vertices), entity.flagged(1), axes, place);
                }
            }
            case "INSERT" -> insert(entity, own, place, depth);
            default ->
                drawing.omit(Tokens.quoted(type) + " entities are left out; draw their outlines as lines", place);
        }
    }

    /** Adds curves as a closed loop if they end where they start. */
    private void add(List<Curve> curves, AffineTransformation transform, Place place) {
        if (curves.isEmpty()) return;
        Coordinate start = curves.get(0).at(0);
        double reach = start.distance(curves.get(0).at(0.5));
        drawing.add(curves, start.distance(curves.get(curves.size() - 1).at(1)) < 1e-9 * reach, transform, place);
    }

    /** Draws a block scaled, turned and moved, perhaps in rows and columns. */
    private void insert(Entity insert, AffineTransformation transform, Place place, int depth) {
        String name = Tokens.quoted(insert.text(2));
        List<Entity> block = blocks.get(insert.text(2));
        if (block == null) throw new InputException("there is no block " + name);
        if (depth == Drawing.MAX_DEPTH) {
            throw new InputException("block " + name + " holds itself, or lies deeper than the limit of " + depth);
        }
        Entity heading = block.get(0);
        if (heading.flagged(EXTERNAL)) drawing.omit("block " + name + " is in another file and is left out", place);
        Coordinate at = insert.point(10);
        for (int row = 0; row < Math.max(1, insert.number(71, 1)); row++) {
            for (int column = 0; column < Math.max(1, insert.number(70, 1)); column++) {
                AffineTransformation copy = new AffineTransformation()
                        .translate(-heading.number(10, 0), -heading.number(20, 0))
                        .scale(insert.number(41, 1), insert.number(42, 1))
                        .translate(column * insert.number(44, 0), row * insert.number(45, 0))
                        .rotate(Math.toRadians(insert.number(50, 0)))
                        .translate(at.x, at.y)
                        .compose(transform);
                draw(block.subList(1, block.size()), copy, place.layer(), depth + 1);
            }
        }
    }
}
