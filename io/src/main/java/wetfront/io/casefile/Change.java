package wetfront.io.casefile;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tomlj.MutableTomlArray;
import org.tomlj.MutableTomlTable;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;
import wetfront.io.InputException;
import wetfront.io.text.TomlSyntax;

/**
 * An override of one key.
 *
 * @param key names and list indices, joined by dots
 * @param value what the key is to hold, or null to remove it
 */
record Change(String key, @Nullable Object value) {
    Change {
        key = canonical(key);
        if (!key.matches("[\\w.-]{1,200}") || key.startsWith(".") || key.endsWith(".") || key.contains("..")) {
            throw new InputException("\"" + Entry.shortened(key)
                    + "\" is not a key; expected one such as medium.porosity or boundary.0.pressure");
        }
    }

    /** Accepts {@code boundary[0].pressure} for {@code boundary.0.pressure}. */
    static String canonical(String key) {
        return key.strip().replace('[', '.').replace("]", "");
    }

    /** Reads KEY=VALUE. The value is TOML, or else text, so that {@code 2 mm} needs no inner quotes. */
    static Change parse(String assignment) {
        int equals = assignment.indexOf('=');
        if (equals < 0) throw new InputException("expected KEY=VALUE, got \"" + Entry.shortened(assignment) + "\"");
        String key = assignment.substring(0, equals);
        String text = assignment.substring(equals + 1).strip();
        if (text.isEmpty()) return new Change(key, null);
        TomlParseResult toml = TomlSyntax.parse("value = " + text);
        if (key.strip().equals("title") && !toml.isString("value")) return new Change(key, text);
        if (!toml.hasErrors() && toml.size() == 1) return new Change(key, toml.get("value"));
        if (text.startsWith("[") || text.startsWith("{")) {
            throw new InputException(key + ": " + Entry.shortened(text)
                    + " is not valid TOML; inside brackets, text and numbers with units need their quotes");
        }
        return new Change(key, text);
    }

    /** Makes the change, or records why it cannot be made. */
    void applyTo(MutableTomlTable document, Findings findings) {
        findings.locate(key, Findings.OVERRIDDEN);
        try {
            apply(document, List.of(key.split("\\.", -1)), 0);
        } catch (InputException e) {
            findings.fault(key, String.valueOf(e.getMessage()));
        }
    }

    /** Goes on from {@code at}, which the first {@code depth} steps of the key lead to. */
    private void apply(@Nullable Object at, List<String> steps, int depth) {
        String step = steps.get(depth);
        String path = String.join(".", steps.subList(0, depth));
        boolean last = depth == steps.size() - 1;
        if (at instanceof MutableTomlTable table) {
            if (!table.contains(step)) table.set(step, fresh(steps, depth));
            if (!last) {
                apply(table.get(step), steps, depth + 1);
            } else if (value == null) {
                table.remove(step);
            } else {
                table.set(step, copy(value));
            }
        } else if (at instanceof MutableTomlArray list) {
            int index = isIndex(step) ? Integer.parseInt(step) : Integer.MAX_VALUE;
            if (index > list.size()) {
                throw new InputException(
                        path + " is a list of " + list.size() + "; name an item by its index, as in " + path + ".0");
            }
            if (index == list.size()) list.add(fresh(steps, depth));
            if (!last) {
                apply(list.get(index), steps, depth + 1);
            } else if (value == null) {
                list.remove(index);
            } else {
                list.set(index, copy(value));
            }
        } else {
            throw new InputException(path + " is a single value in this case, so it has no " + step);
        }
    }

    /** What to put at a step of the key that the document lacks. */
    private Object fresh(List<String> steps, int depth) {
        if (value == null) throw new InputException("cannot be removed, as the case does not give it");
        if (depth == steps.size() - 1) return copy(value);
        boolean heading = depth == 0 || (depth == 1 && isIndex(steps.get(1)));
        if (isIndex(steps.get(depth + 1))) return heading ? MutableTomlArray.create() : MutableTomlArray.createInline();
        return heading ? MutableTomlTable.create() : MutableTomlTable.createInline();
    }

    private static boolean isIndex(String step) {
        return step.matches("\\d{1,9}");
    }

    /** A value of the document's own, as later changes may reach into it. */
    private static Object copy(Object value) {
        if (value instanceof TomlTable table) return copy(table.toMap());
        if (value instanceof TomlArray list) return copy(list.toList());
        if (value instanceof Map<?, ?> map) {
            MutableTomlTable table = MutableTomlTable.createInline();
            map.forEach((name, item) -> table.set(List.of(name.toString()), copy(item)));
            return table;
        }
        if (value instanceof List<?> items) {
            MutableTomlArray list = MutableTomlArray.createInline();
            for (Object item : items) list.add(copy(item));
            return list;
        }
        return value instanceof Integer whole ? Long.valueOf(whole) : value;
    }
}
