package wetfront.io.casefile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import wetfront.fem.InvalidCaseException;
import wetfront.io.InputException;

/** What one reading of a case file finds: its values, the line of each key, its faults and its warnings. */
final class Findings {
    /** The line of a value that an override put in. */
    static final int OVERRIDDEN = -1;

    private static final int MOST_SHOWN = 50;

    private final String file;
    private final Map<String, Setting> settings = new LinkedHashMap<>();
    private final Map<String, Integer> lines = new HashMap<>();
    /** The line of each message. A fault in [medium] is met again by each region, and must be told once. */
    private final Map<String, Integer> faults = new LinkedHashMap<>();

    private final Set<String> warnings = new LinkedHashSet<>();
    private int faultsMet;
    private boolean garbled;

    Findings(String file) {
        this.file = file;
    }

    void add(Setting setting) {
        settings.put(setting.key(), setting);
    }

    Map<String, Setting> settings() {
        return settings;
    }

    void locate(String key, int line) {
        lines.putIfAbsent(key, line);
    }

    void warn(String key, String message) {
        warnings.add(key + ": " + message);
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    void fault(String key, String problem) {
        faultsMet++;
        faults.put(describe(key, problem), lineOf(key));
    }

    /** Something is missing; not worth telling if it may be on a line that could not be parsed. */
    void lack(String key, String problem) {
        if (garbled) faultsMet++;
        else fault(key, problem);
    }

    /** Counts a fault that follows from one told already. */
    void consequence() {
        faultsMet++;
    }

    void syntaxFault(int line, String problem) {
        garbled = true;
        faults.put(file + ":" + line + ": " + problem, line);
    }

    int faultsMet() {
        return faultsMet;
    }

    /** The fault that the simulator or one of its records found in a table, placed at the key that it starts with. */
    InvalidCaseException narrowed(String table, String message) {
        String[] words = message.split(" ", 2);
        String key = table + "." + words[0];
        if (words.length == 2 && lines.containsKey(key)) return new InvalidCaseException(key, words[1]);
        return new InvalidCaseException(table, message);
    }

    /** The message for a fault, with the line of its key or else of the nearest table around it. */
    String describe(String key, String problem) {
        int line = lineOf(key);
        return file + (line > 0 ? ":" + line : "") + ": " + key + (line == OVERRIDDEN ? " (overridden)" : "") + ": "
                + problem;
    }

    private int lineOf(String key) {
        for (String path = key; !path.isEmpty(); path = path.substring(0, Math.max(0, path.lastIndexOf('.')))) {
            Integer line = lines.get(path);
            if (line != null) return line;
        }
        return 0;
    }

    /** Throws all the faults, if there are any, in the order of the file. */
    void requireNoFaults() {
        if (faults.isEmpty()) return;
        List<String> messages = new ArrayList<>(faults.keySet());
        messages.sort(Comparator.comparing(message -> faults.getOrDefault(message, 0)));
        if (messages.size() > MOST_SHOWN) {
            messages.subList(MOST_SHOWN, messages.size()).clear();
            messages.add(file + ": more faults follow; only the first " + MOST_SHOWN + " are shown");
        }
        throw new InputException(messages);
    }
}
