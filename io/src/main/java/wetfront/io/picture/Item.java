package wetfront.io.picture;

import java.awt.Color;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import wetfront.fem.Boundary;
import wetfront.fem.Case;
import wetfront.fem.Deposit;
import wetfront.io.casefile.CaseFile;

/**
 * A medium, region, layer, deposit or boundary as the picture shows it.
 *
 * @param name what is written on the part; "" for nothing
 * @param legend what is written beside its colour
 */
record Item(String name, String legend, Color colour, boolean isBoundary) {
    private static final int[] REGIONS = {0xF0D58C, 0xA9D3B4, 0xD5B5DE, 0xF2B9A2, 0xB8C98A, 0xC9B79C, 0x9FD3D6, 0xE8B4C8
    };
    private static final int[] LAYERS = {0xE3E4E2, 0xB9C7D9, 0xD9CDB4, 0xB4CFC6, 0xCDBFD1};
    private static final int[] DEPOSITS = {0x9C4FB0, 0x3F9B4F, 0xC9A100, 0xD0607A};
    private static final int[] INLETS = {0x0B5FD0, 0x00A2C7, 0x5B3FBF, 0x007A6E};
    private static final int[] EXITS = {0xD9480F, 0xC2187A, 0x9A6700, 0x8C1C13};

    /** The case's own medium, then each region, then each layer. */
    static List<Item> media(CaseFile file) {
        Map<String, String> keys = keys(file);
        List<Item> items = new ArrayList<>(List.of(new Item("", "medium", new Color(0xE3E4E2), false)));
        for (int r = 0; r < file.toCase().regions().size(); r++) {
            String key = "region." + r;
            String name = keys.getOrDefault(key + ".group", keys.getOrDefault(key + ".shape.layer", key));
            String legend = name.equals(key) ? key : key + ": " + name;
            items.add(new Item(name, legend, new Color(REGIONS[r % REGIONS.length]), false));
        }
        for (int l = 0; l < file.toCase().layers().size(); l++) {
            items.add(new Item("", "layer." + l, new Color(LAYERS[l % LAYERS.length]), false));
        }
        return items;
    }

    static List<Item> deposits(Case setup) {
        List<Item> items = new ArrayList<>();
        for (Deposit deposit : setup.chemistry().deposits()) {
            Color colour = new Color(DEPOSITS[items.size() % DEPOSITS.length]);
            items.add(new Item(deposit.solute(), "deposit." + items.size() + ": " + deposit.solute(), colour, false));
        }
        return items;
    }

    /** Inlets are in cool colours, and the ways out in warm ones. */
    static List<Item> boundaries(CaseFile file) {
        Map<String, String> keys = keys(file);
        Case setup = file.toCase();
        List<Item> items = new ArrayList<>();
        int inlets = 0;
        int exits = 0;
        for (Boundary boundary : setup.boundaries()) {
            String key = "boundary." + items.size();
            String name = keys.getOrDefault(key + ".name", keys.getOrDefault(key + ".within.layer", boundary.on()));
            String type = boundary.type().name().toLowerCase(Locale.ROOT);
            boolean inlet = boundary.type() == Boundary.Type.INLET;
            items.add(new Item(
                    name.equals(type) ? name : name + " (" + type + ")",
                    key + ": " + type + " on " + (boundary.within() == null ? "" : "part of ") + boundary.on(),
                    new Color(inlet ? INLETS[inlets++ % INLETS.length] : EXITS[exits++ % EXITS.length]),
                    true));
        }
        return items;
    }

    private static Map<String, String> keys(CaseFile file) {
        Map<String, String> keys = new HashMap<>();
        file.settings()
                .forEach(setting -> keys.put(setting.key(), setting.value().toString()));
        return keys;
    }
}
