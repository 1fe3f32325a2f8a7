package wetfront.io.nastran;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import wetfront.io.InputException;
import wetfront.io.Tokens;
import wetfront.io.meshfile.Contents;
import wetfront.io.meshfile.Deck;
import wetfront.io.meshfile.Groups.Label;
import wetfront.io.meshfile.Numbering;

/** The sets of a deck, from its case control and its bulk data, and the names that comments give to groups. */
final class NastranSets {
    /** HyperMesh names a set after its number and its sort, which is 1 for grid points and 2 for elements. */
    private static final Pattern SET_NAME = Pattern.compile("\\$HMSET\\s+(\\d{1,9})\\s+(\\d+)\\s*\"([^\"]+)\".*");

    private static final Pattern PROPERTY_NAME = Pattern.compile("\\$HMNAME PROP\\s+(\\d{1,9})\\s*\"([^\"]+)\".*");
    private static final int MAX_SETS = 10_000;

    /** Its sort is GRID, ELEM, or "" if the file does not say. */
    private record Listed(int number, String sort, List<String> words, int offset) {}

    private final List<Listed> sets = new ArrayList<>();
    private final BitSet numbers = new BitSet();
    private final Map<Integer, String> names = new HashMap<>();
    private final Map<Integer, String> sorts = new HashMap<>();
    private final Map<Integer, String> propertyNames = new HashMap<>();

    void comment(String line) {
        if (!line.startsWith("$HM")) return;
        Matcher set = SET_NAME.matcher(line);
        if (set.matches()) {
            int number = Integer.parseInt(set.group(1));
            names.put(number, set.group(3));
            sorts.put(number, set.group(2).equals("1") ? "GRID" : set.group(2).equals("2") ? "ELEM" : "");
        }
        Matcher property = PROPERTY_NAME.matcher(line);
        if (property.matches()) propertyNames.put(Integer.valueOf(property.group(1)), property.group(2));
    }

    void add(long number, String sort, List<String> words, int offset) {
        if (sets.size() == MAX_SETS) throw new InputException("there are more than the limit of " + MAX_SETS + " sets");
        sets.add(new Listed(id(number), sort, words, offset));
        numbers.set(id(number));
    }

    /** Takes a SET1, SET3 or SET entry, unless it lists something other than grid points or elements. */
    void add(Card card) {
        String sort = card.word(1);
        if (card.name.equals("SET1")) {
            if (!sort.equals("SKIN")) add(card.whole(0), "", card.wordsFrom(1), card.offset);
        } else if ((sort.equals("GRID") || sort.equals("ELEM")) && card.word(0).matches("\\d+")) {
            if (card.name.equals("SET3")) add(card.whole(0), sort, card.wordsFrom(2), card.offset);
            if (card.name.equals("SET") && card.word(2).matches("|LIST")) {
                add(card.whole(0), sort, card.wordsFrom(3), card.offset);
            }
        }
    }

    static int id(long number) {
        if (number < 0 || number > 99_999_999) throw new InputException("expected an id of up to 8 digits: " + number);
        return (int) number;
    }

    /** What a case calls the elements of a property. A set of the same number keeps that number for itself. */
    Label property(int number) {
        boolean taken = numbers.get(number);
        return new Label(propertyNames.getOrDefault(number, taken ? "property " + number : ""), taken ? 0 : number);
    }

    void addTo(Contents contents, Deck deck, Numbering nodes, Numbering elements) {
        for (Listed set : sets) deck.at(set.offset(), () -> addTo(contents, set, nodes, elements));
    }

    /** A set of unknown sort is of whatever its numbers fit better. If they fit both, it is of elements. */
    private void addTo(Contents contents, Listed set, Numbering nodes, Numbering elements) {
        Label label = new Label(names.getOrDefault(set.number(), ""), set.number());
        String sort = set.sort().isEmpty() ? sorts.getOrDefault(set.number(), "") : set.sort();
        BitSet points = new BitSet();
        BitSet cells = new BitSet();
        int noNode = select(set.words(), nodes, points, contents);
        int noElement = select(set.words(), elements, cells, contents);
        boolean ofElements = sort.isEmpty() ? noElement <= noNode && !cells.isEmpty() : sort.equals("ELEM");
        if (ofElements) contents.addElementSet(label, cells);
        else contents.addNodeSet(label, points);
        if ((ofElements ? noElement : noNode) > 0) {
            contents.warn("set " + label + " has members that the file does not define");
        }
        if (ofElements && sort.isEmpty() && noNode == 0 && !points.isEmpty()) {
            Label other = new Label("nodes " + set.number(), 0);
            contents.addNodeSet(other, points);
            contents.warn(
                    "set " + label + " could list nodes or elements, and is taken as elements; the nodes are " + other);
        }
    }

    /** Reads numbers and ranges such as 1 THRU 9 BY 2 EXCEPT 5, and returns how many single numbers are undefined. */
    private static int select(List<String> words, Numbering numbering, BitSet into, Contents contents) {
        int undefined = 0;
        long exceptUpTo = -1;
        long rangeEnd = -1;
        BitSet excepted = new BitSet();
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            if (word.equals("ALL")) {
                rangeEnd = Long.MAX_VALUE;
                contents.countMembers(numbering.select(0, rangeEnd, 1, into));
            } else if (word.equals("EXCEPT")) {
                exceptUpTo = rangeEnd;
            } else {
                // Exceptions end with the first number beyond their range.
                long first = Tokens.whole(word);
                BitSet target = first <= exceptUpTo ? excepted : into;
                if (first > exceptUpTo) exceptUpTo = -1;
                if (i + 2 < words.size() && words.get(i + 1).equals("THRU")) {
                    rangeEnd = Tokens.whole(words.get(i + 2));
                    boolean stepped = i + 4 < words.size() && words.get(i + 3).equals("BY");
                    long step = stepped ? Tokens.whole(words.get(i + 4)) : 1;
                    contents.countMembers(numbering.select(first, rangeEnd, step, target));
                    i += stepped ? 4 : 2;
                } else if (!numbering.select(first, target)) {
                    undefined++;
                }
            }
        }
        into.andNot(excepted);
        return undefined;
    }
}
