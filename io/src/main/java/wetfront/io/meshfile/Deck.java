package wetfront.io.meshfile;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import wetfront.io.InputException;
import wetfront.io.Tokens;
import wetfront.io.text.FileNames;
import wetfront.io.text.TextFile;

/** The text of an Abaqus or Nastran input file, with the files that it includes put in their places. */
public final class Deck {
    private static final int MAX_BYTES = 1000 << 20;
    /** Text takes this many bytes of heap for each of its own while it is decoded. */
    private static final int DECODING_COST = 8;

    private static final int MAX_DEPTH = 10;
    private static final int MAX_FILES = 1000;

    /** From an offset on, the text is that of a file from a line on. */
    private record Stretch(int offset, Path file, int line) {}

    private final Pattern include;
    private final List<Stretch> stretches = new ArrayList<>();
    private final String text;
    private int files;

    /**
     * Reads a file.
     *
     * @param include finds a statement that includes a file, with its name in the group "name", and in the groups
     *     "keep" and "rest" what must stay of the statement before and after that
     */
    public Deck(Path file, Pattern include) {
        this.include = include;
        StringBuilder all = new StringBuilder();
        append(file, file, 0, all);
        text = all.toString();
    }

    private void append(Path main, Path file, int depth, StringBuilder all) {
        long room = Math.min(MAX_BYTES, Runtime.getRuntime().maxMemory() / DECODING_COST);
        if (file.toFile().length() + all.length() > room) {
            throw new InputException(FileNames.text(main) + ": the file, with those that it includes, is larger than"
                    + " the limit of " + (room >> 20) + " MB"
                    + (room < MAX_BYTES ? " for this heap; give Java more with -Xmx" : ""));
        }
        String own = TextFile.read(file, MAX_BYTES);
        int from = 0;
        int line = 1;
        for (Matcher statement = include.matcher(own); statement.find(); from = statement.end()) {
            stretches.add(new Stretch(all.length(), file, line));
            all.append(own, from, statement.start())
                    .append(statement.group("keep"))
                    .append(statement.group("rest"))
                    .append('\n');
            line += lineEnds(own, from, statement.start());
            String place = FileNames.text(file) + ": line " + line + ": ";
            if (depth == MAX_DEPTH || ++files > MAX_FILES) {
                throw new InputException(place + "the limit is " + MAX_FILES + " included files, " + MAX_DEPTH
                        + " deep; does a file include itself?");
            }
            String name =
                    statement.group("name").replaceAll("\\s*\n\\s*|[\"']", "").strip();
            Path included = FileNames.beside(file, name);
            if (!Files.isRegularFile(included)) included = FileNames.beside(main, name);
            if (!Files.isRegularFile(included)) {
                throw new InputException(place + "there is no file " + Tokens.quoted(name) + " to include");
            }
            append(main, included, depth + 1, all);
            line += lineEnds(own, statement.start(), statement.end());
        }
        stretches.add(new Stretch(all.length(), file, line));
        all.append(own, from, own.length());
        if (!own.endsWith("\n")) all.append('\n');
    }

    private static int lineEnds(String text, int from, int to) {
        int count = 0;
        for (int i = from; i < to; i++) {
            if (text.charAt(i) == '\n') count++;
        }
        return count;
    }

    /** All of it, as one file that includes nothing. Each line ends in a line feed. */
    public String text() {
        return text;
    }

    /** The line that starts at an offset, without its end. */
    public String lineAt(int offset) {
        return text.substring(offset, text.indexOf('\n', offset));
    }

    /** The offset of the line after the one at this offset. */
    public int after(int offset) {
        return text.indexOf('\n', offset) + 1;
    }

    /** Reads the line at an offset, and adds its file and number to any fault. */
    public void at(int offset, Runnable reading) {
        try {
            reading.run();
        } catch (InputException e) {
            Stretch stretch = stretches.get(0);
            for (Stretch later : stretches) {
                if (later.offset() <= offset) stretch = later;
            }
            int line = stretch.line() + lineEnds(text, stretch.offset(), offset);
            throw new InputException(FileNames.text(stretch.file()) + ": line " + line + ": " + e.getMessage(), e);
        }
    }

    /** Does work that belongs to no one line, and adds the name of the file to any fault. */
    public <T> T asWhole(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw new InputException(FileNames.text(stretches.get(0).file()) + ": " + e.getMessage(), e);
        }
    }
}
