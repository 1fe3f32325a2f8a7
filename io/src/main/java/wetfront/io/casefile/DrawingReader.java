package wetfront.io.casefile;

import static wetfront.io.text.Quantity.LENGTH;

import org.jspecify.annotations.Nullable;
import wetfront.io.casefile.DomainFiles.Loaded;
import wetfront.io.drawing.Drawing;
import wetfront.io.drawing.Layers;
import wetfront.mesh.Polygon;

/** Reads {@code domain.drawing} with its keys, and then the shapes that name its layers. */
final class DrawingReader {
    private boolean named;
    private @Nullable DomainFile file;
    private @Nullable Layers layers;

    @Nullable
    Polygon outline(Section domain, DomainFiles files, double cellSize) {
        named = true;
        Entry entry = domain.get("drawing");
        String name = entry.text("the name of a DXF or SVG file");
        Loaded<Drawing> loaded = name == null ? null : entry.attempt(() -> files.drawing(name));
        if (loaded == null) return null;
        file = loaded.file();
        entry.note(loaded.file().fingerprint());
        double unit = unit(domain.get("drawing_unit"), loaded.content());
        String layer = domain.has("layer") ? domain.get("layer").name("the name of a layer") : null;
        if (Double.isNaN(unit) || (layer == null && domain.has("layer"))) return null;
        Entry blamed = layer == null ? entry : domain.get("layer");
        return blamed.attempt(() -> {
            layers = new Layers(loaded.content(), layer, unit, cellSize);
            return layers.outline(blamed::warn);
        });
    }

    private static double unit(Entry entry, Drawing drawing) {
        if (!entry.present() && Double.isNaN(drawing.unit())) {
            entry.missing("the drawing does not say its unit; give one such as \"mm\"");
            return Double.NaN;
        }
        if (!entry.present() && drawing.isUnitAssumed()) {
            entry.warn("the page has no size in mm or inches, so a pixel is taken as 1/96 in; give the length that 1"
                    + " stands for in the drawing");
        }
        return entry.unitAsValue().number(LENGTH, Range.POSITIVE, drawing.unit());
    }

    /** The shape of a layer. That of a patch may also be made of lines along the boundary. */
    @Nullable
    Polygon layer(Entry entry, boolean patch) {
        String name = entry.name("the name of a layer");
        Layers known = layers;
        if (!named) entry.fault("needs domain.drawing");
        if (named && known == null) entry.followsFromAnotherFault();
        if (name == null || known == null) return null;
        return entry.attempt(() -> patch ? known.patch(name, entry::warn) : known.area(name, entry::warn));
    }

    @Nullable
    DomainFile file() {
        return file;
    }
}
