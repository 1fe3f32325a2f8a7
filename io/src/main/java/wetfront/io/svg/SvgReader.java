package wetfront.io.svg;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.util.AffineTransformation;
import wetfront.io.InputException;
import wetfront.io.Tokens;
import wetfront.io.drawing.Drawing;
import wetfront.io.drawing.Drawing.Place;
import wetfront.io.drawing.DrawingFile;

/** Reads the shapes of an SVG drawing in its user units, from the lower left corner of the page with y upwards. */
public final class SvgReader {
    private static final Pattern ENCODING = Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");
    /** The characters of attributes that count as one item, so that clones of a long path meet the limit too. */
    private static final int CHARACTERS_PER_ITEM = 500;

    private final Drawing drawing = new Drawing();
    private final Map<String, Node> byId = new HashMap<>();
    private final Styles styles;

    /** What an element takes from those around it. */
    private record Context(AffineTransformation transform, Viewport view, Place place, int depth) {
        Context within(AffineTransformation inner, Viewport viewport) {
            return new Context(inner.compose(transform), viewport, place, depth + 1);
        }
    }

    private SvgReader(List<Node> all) {
        for (Node node : all) byId.putIfAbsent(node.get("id"), node);
        styles = new Styles(all);
    }

    /** Throws an {@link InputException} if the file cannot be read, or is damaged or too large. */
    public static Drawing read(Path file) {
        return DrawingFile.read(file, bytes -> {
            Node root = Node.parse(DrawingFile.decode(bytes, DrawingFile.declared(bytes, ENCODING, "")));
            List<Node> all = new ArrayList<>();
            root.collect(all);
            SvgReader reader = new SvgReader(all);
            at(root, () -> reader.drawPage(root));
            return reader.drawing;
        });
    }

    private void drawPage(Node root) {
        Viewport unknown = new Viewport(Double.NaN, Double.NaN);
        Viewport box = unknown.inside(root);
        double width = unknown.x(root, "width", Double.NaN);
        double height = unknown.y(root, "height", Double.NaN);
        if (Double.isNaN(width)) width = Double.isNaN(height) ? box.width() : height * box.width() / box.height();
        if (Double.isNaN(height)) height = width * box.height() / box.width();
        if (Double.isNaN(height)) throw new InputException("the page has no height or viewBox, so it has no foot");
        if (width <= 0 || height <= 0) throw new InputException("the page needs a positive width and height");
        Viewport page = new Viewport(width, height);
        AffineTransformation toPage = page.fit(root);
        double pixels = toPage.getMatrixEntries()[0];
        boolean physical = (root.get("width") + " " + root.get("height")).matches("(?is).*(mm|cm|in|pt|pc|q).*");
        drawing.setUnit(pixels * Viewport.PIXEL, !physical);
        toPage.translate(0, -height).scale(1 / pixels, -1 / pixels);
        Context context = new Context(toPage, page.inside(root), new Place("", List.of(), true), 0);
        for (Node child : root.children()) draw(child, context);
    }

    private static void at(Node node, Runnable reading) {
        try {
            reading.run();
        } catch (InputException e) {
            if (e.getCause() instanceof InputException) throw e;
            throw new InputException("line " + node.line() + ": <" + node.name() + ">: " + e.getMessage(), e);
        }
    }

    private void draw(Node node, Context outer) {
        drawing.count(
                1 + node.attributes().values().stream().mapToInt(String::length).sum() / CHARACTERS_PER_ITEM);
        if (!node.name().matches("g|a|switch|svg|use|path|rect|circle|ellipse|line|polyline|polygon")) return;
        at(node, () -> {
            if (outer.depth() > Drawing.MAX_DEPTH) {
                throw new InputException(
                        "it is a clone of itself, or lies deeper than the limit of " + Drawing.MAX_DEPTH);
            }
            Map<String, String> style = styles.of(node);
            Place place = place(node, style, outer.place());
            for (String property : List.of("clip-path", "mask", "transform-origin")) {
                if (!style.getOrDefault(property, "none").equals("none")) {
                    drawing.omit("the " + property + " on line " + node.line() + " is not applied", place);
                }
            }
            Viewport view = outer.view();
            Context context = new Context(outer.transform(), view, place, outer.depth())
                    .within(Transforms.parse(style.getOrDefault("transform", "")), view);
            switch (node.name()) {
                case "g", "a", "switch" -> node.children().forEach(child -> draw(child, context));
                case "svg" -> drawViewport(node, node, moved(node, context));
                case "use" -> drawClone(node, moved(node, context));
                default ->
                    BasicShapes.read(
                            node, view, (curves, closed) -> drawing.add(curves, closed, context.transform(), place));
            }
        });
    }

    /** What is hidden does not belong to the groups around it, but can be asked for by its own name. */
    private static Place place(Node node, Map<String, String> style, Place outer) {
        boolean hidden = "none".equals(style.get("display")) || "hidden".equals(style.get("visibility"));
        List<String> names = new ArrayList<>(hidden ? List.of() : outer.names());
        String label = "";
        for (String attribute : List.of("label", "data-name", "id")) {
            if (!node.get(attribute).isEmpty()) names.add(node.get(attribute));
            if (label.isEmpty()) label = node.get(attribute);
        }
        String layer = node.get("groupmode").equals("layer") ? label : outer.layer();
        return new Place(layer, names, outer.shown() && !hidden);
    }

    private static Context moved(Node node, Context context) {
        Viewport view = context.view();
        return context.within(
                AffineTransformation.translationInstance(view.x(node, "x", 0), view.y(node, "y", 0)), view);
    }

    private void drawClone(Node use, Context context) {
        String link = use.get("href");
        Node original = link.length() > 1 && link.startsWith("#") ? byId.get(link.substring(1)) : null;
        if (original == null) {
            drawing.omit(Tokens.quoted(link) + " is not in this file, so its clone is left out", context.place());
        } else if (original.name().equals("symbol")) {
            drawViewport(original, use, context);
        } else {
            draw(original, context);
        }
    }

    /** Draws the children of an svg or symbol element, in the width and height that {@code sized} gives. */
    private void drawViewport(Node node, Node sized, Context context) {
        Viewport outer = context.view();
        Viewport view = new Viewport(
                outer.x(sized, "width", outer.x(node, "width", outer.width())),
                outer.y(sized, "height", outer.y(node, "height", outer.height())));
        Context inner = context.within(view.fit(node), view.inside(node));
        for (Node child : node.children()) draw(child, inner);
    }
}
