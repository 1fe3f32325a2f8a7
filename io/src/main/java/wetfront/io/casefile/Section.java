package wetfront.io.casefile;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tomlj.TomlTable;
import wetfront.fem.InvalidCaseException;
import wetfront.io.text.Spelling;

/** A table of the file. Opening it records a fault for each key that it should not hold. */
final class Section {
    private static final int MOST_REPEATS = 10_000;

    private final Findings findings;
    private final String key;
    private final @Nullable TomlTable table;
    private final boolean excused;
    private final int faultsBefore;
    /** Keys that seem to be here under a wrong spelling, and so are not reported as missing too. */
    private final Set<String> misspelt = new HashSet<>();

    Section(Findings findings, String key, TomlTable table, List<String> known) {
        this.findings = findings;
        this.key = key;
        this.table = table;
        excused = false;
        faultsBefore = findings.faultsMet();
        for (String name : table.keySet()) {
            Entry entry = get(name);
            if (known.contains(name)) continue;
            entry.fault("unknown key; " + Keys.hint(name, known));
            Spelling.closest(name, known).ifPresent(misspelt::add);
        }
    }

    /** A table that is not there. */
    Section(Findings findings, String key, boolean excused) {
        this.findings = findings;
        this.key = key;
        this.excused = excused;
        table = null;
        faultsBefore = findings.faultsMet();
    }

    Entry get(String name) {
        Object value = table == null ? null : table.get(List.of(name));
        if (table == null || value == null) return new Entry(findings, path(name), null, isExcused(name));
        return Entry.at(findings, path(name), value, table.inputPositionOf(List.of(name)));
    }

    private String path(String name) {
        String shown = name.matches("[\\w-]{1,40}") ? name : '"' + Entry.shortened(name) + '"';
        return key.isEmpty() ? shown : key + "." + shown;
    }

    private boolean isExcused(String name) {
        return excused || misspelt.contains(name);
    }

    boolean has(String name) {
        return table != null && table.contains(List.of(name));
    }

    /** Whether the key is there, or seems to be under a wrong spelling. */
    boolean mayHave(String name) {
        return has(name) || isExcused(name);
    }

    /** The tables under a repeated heading such as {@code [[probe]]}; none if it is absent. */
    List<Entry> repeated(String name) {
        Entry list = get(name);
        if (!list.present()) return List.of();
        List<Entry> tables = list.items("tables headed [[" + name + "]], with double brackets");
        if (tables.size() <= MOST_REPEATS) return tables;
        list.fault("there are " + tables.size() + " of them; the limit is " + MOST_REPEATS);
        return List.of();
    }

    /** Which one of these keys the table holds; a fault, and empty, if it holds none or several. */
    String oneOf(List<String> names) {
        List<String> given = new ArrayList<>(names);
        given.removeIf(name -> !has(name));
        if (given.size() == 1) return given.get(0);
        String choice = "one of " + String.join(", ", names);
        if (given.size() > 1) {
            get(given.get(1)).fault("cannot go with " + given.get(0) + "; expected only " + choice);
        } else if (names.stream().anyMatch(this::isExcused)) {
            findings.consequence();
        } else {
            findings.lack(key, "needs " + choice);
        }
        return "";
    }

    /** Records a fault for each of these keys that the table holds. */
    void refuse(List<String> names, String why) {
        for (String name : names) {
            if (has(name)) get(name).fault(why);
        }
    }

    /** Whether no fault has been met since the table was opened. */
    boolean sound() {
        return findings.faultsMet() == faultsBefore;
    }

    /**
     * Makes something of the table's values unless one was faulty. The simulator's records check what the values must
     * satisfy together, and start their messages with the key at fault.
     */
    <T> @Nullable T make(Supplier<T> constructor) {
        if (!sound()) return null;
        try {
            return constructor.get();
        } catch (InvalidCaseException e) {
            findings.fault(path(e.key().substring(e.key().lastIndexOf('.') + 1)), e.problem());
        } catch (IllegalArgumentException e) {
            InvalidCaseException fault = findings.narrowed(key, String.valueOf(e.getMessage()));
            findings.fault(fault.key(), fault.problem());
        }
        return null;
    }
}
