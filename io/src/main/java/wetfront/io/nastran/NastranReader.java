package wetfront.io.nastran;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import wetfront.io.InputException;
import wetfront.io.Tokens;
import wetfront.io.meshfile.Assembler;
import wetfront.io.meshfile.Contents;
import wetfront.io.meshfile.Deck;
import wetfront.io.meshfile.Imported;
import wetfront.io.meshfile.Kind;
import wetfront.io.meshfile.Numbering;

/** Reads the grid points, elements, properties and sets of a Nastran input file, whose entries come in any order. */
public final class NastranReader {
    private static final Pattern INCLUDE =
            Pattern.compile("(?im)^[ \\t]*(?<keep>)INCLUDE[ \\t]+(?<name>'[^']{1,1000}'|[^\\n$]+)(?<rest>)[^\\n]*");
    private static final Pattern END_DATA = Pattern.compile("(?im)^[ \\t]*ENDDATA");
    private static final Pattern BEGIN_BULK = Pattern.compile("(?im)^[ \\t]*BEGIN[ \\t]+BULK[^\\n]*\\n");
    private static final Pattern CASE_SET = Pattern.compile("(?i)\\s*SET\\s*(\\d{1,8})\\s*=(.*)");
    /** Entries that are named like elements with no shape to fill, whose numbers sets may list. */
    private static final Pattern SHAPELESS =
            Pattern.compile("C(ELAS|DAMP|MASS|ONM|BUSH|GAP|VISC|WELD|FAST|BEND|ONROD).*|R(BE|BAR|ROD).*|PLOTEL");

    private static final Pattern UNREAD = Pattern.compile("C(TRI|QUAD|TET|HEX|PENT|PYR).*");

    private final Deck deck;
    private final Contents contents = new Contents();
    private final Numbering nodes = new Numbering("node");
    private final Numbering elements = new Numbering("element");
    private final CoordinateSystems systems = new CoordinateSystems();
    private final NastranSets sets = new NastranSets();
    private long defaultSystem;

    private NastranReader(Deck deck) {
        this.deck = deck;
    }

    public static Deck deck(Path file) {
        return new Deck(file, INCLUDE);
    }

    /**
     * The mesh, in the units of the file.
     *
     * @throws InputException if the file is damaged or too large, or holds no cells
     */
    public static Imported read(Deck deck) {
        NastranReader reader = new NastranReader(deck);
        Matcher begin = BEGIN_BULK.matcher(deck.text());
        int bulk = begin.find() ? begin.end() : 0;
        if (bulk > 0 && !END_DATA.matcher(deck.text()).find(bulk)) {
            reader.contents.warn("the file has BEGIN BULK but no ENDDATA, so it may be cut short");
        }
        reader.readCommentsAndCaseSets();
        reader.forEachCard(bulk, reader::readDefinition);
        reader.forEachCard(bulk, reader::readGrid);
        reader.forEachCard(bulk, reader::readElement);
        reader.sets.addTo(reader.contents, deck, reader.nodes, reader.elements);
        return deck.asWhole(() -> Assembler.ofStructure(reader.contents));
    }

    private void readCommentsAndCaseSets() {
        int length = deck.text().length();
        for (int offset = 0; offset < length; offset = deck.after(offset)) {
            sets.comment(deck.lineAt(offset));
            Matcher set = CASE_SET.matcher(data(offset));
            if (!set.matches()) continue;
            int start = offset;
            StringBuilder list = new StringBuilder(set.group(2).strip());
            while ((list.isEmpty() || list.charAt(list.length() - 1) == ',') && deck.after(offset) < length) {
                String next = data(deck.after(offset)).strip();
                if (!next.matches("(?i)|(\\d|THRU|EXCEPT).*")) break;
                offset = deck.after(offset);
                sets.comment(deck.lineAt(offset));
                list.append(next);
            }
            List<String> words = Arrays.stream(
                            list.toString().toUpperCase(Locale.ROOT).split("[\\s,]+"))
                    .filter(word -> !word.isEmpty())
                    .toList();
            // Case control also has sets of frequencies, and of components such as 12/T3.
            if (words.stream().anyMatch(word -> word.contains(".") || word.contains("/"))) continue;
            deck.at(start, () -> sets.add(Long.parseLong(set.group(1)), "", words, start));
        }
    }

    /** A line without its comment. */
    private String data(int offset) {
        String line = deck.lineAt(offset);
        int comment = line.indexOf('$');
        return comment < 0 ? line : line.substring(0, comment);
    }

    private void forEachCard(int bulk, Consumer<Card> reader) {
        Card card = null;
        for (int offset = bulk; offset < deck.text().length(); offset = deck.after(offset)) {
            String line = data(offset);
            if (line.isBlank()) continue;
            if (Card.isContinuation(line)) {
                if (card != null) card.add(line);
                continue;
            }
            hand(card, reader);
            card = new Card(line, offset);
            if (card.name.equals("ENDDATA")) return;
        }
        hand(card, reader);
    }

    private void hand(@Nullable Card card, Consumer<Card> reader) {
        if (card != null) deck.at(card.offset, () -> reader.accept(card));
    }

    private void readDefinition(Card card) {
        switch (card.name) {
            case "CORD2R", "CORD2C", "CORD2S" -> systems.add(card);
            case "GRDSET" -> defaultSystem = card.whole(1, 0);
            case "SET1", "SET3", "SET" -> sets.add(card);
            default -> {
                if (card.name.startsWith("=")) {
                    throw new InputException("entries that replicate others with = cannot be read; write them out");
                }
                String word = card.name.split("\\s", -1)[0];
                if (!word.equals(card.name) && (word.equals("GRID") || kind(word) != null)) {
                    throw new InputException("fields must be 8 or 16 columns wide, or be parted by commas");
                }
            }
        }
    }

    private void readGrid(Card card) {
        if (!card.name.equals("GRID")) return;
        long number = card.whole(0);
        Vector3D at = systems.toBasic(card.whole(1, defaultSystem), card.triple(2));
        nodes.put(number, contents.addNode(number, at.getX(), at.getY(), at.getZ()));
    }

    private void readElement(Card card) {
        Kind kind = kind(card.name);
        if (kind == null) {
            boolean unread = UNREAD.matcher(card.name).matches();
            if (unread) contents.warn("elements of type " + Tokens.quoted(card.name) + " are left out");
            if (unread || SHAPELESS.matcher(card.name).matches()) elements.skip(card.whole(0));
            return;
        }
        long number = card.whole(0);
        long[] corners = new long[kind.corners];
        Arrays.setAll(corners, i -> card.whole(2 + i));
        int property = NastranSets.id(card.whole(1, 0));
        int tag = property == 0 ? 0 : contents.tag(kind.dimension, sets.property(property));
        elements.put(number, contents.addElement(number, kind, nodes.corners(number, corners, kind.corners), tag));
    }

    /** All these give their number, their property and then their corners. */
    private static @Nullable Kind kind(String entry) {
        return switch (entry) {
            case "CBAR", "CBEAM", "CROD", "CTUBE" -> Kind.LINE;
            case "CTRIA3", "CTRIA6", "CTRIAR" -> Kind.TRIANGLE;
            case "CQUAD", "CQUAD4", "CQUAD8", "CQUAD9", "CQUADR", "CSHEAR" -> Kind.QUADRILATERAL;
            case "CTETRA" -> Kind.TETRAHEDRON;
            case "CPYRAM", "CPYRA" -> Kind.PYRAMID;
            case "CPENTA" -> Kind.PRISM;
            case "CHEXA" -> Kind.HEXAHEDRON;
            default -> null;
        };
    }
}
