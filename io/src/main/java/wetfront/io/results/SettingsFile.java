package wetfront.io.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import wetfront.io.InputException;
import wetfront.io.casefile.CaseFile;
import wetfront.io.casefile.Setting;
import wetfront.io.text.FileNames;

/**
 * {@code settings.json}: the value of every key that a run used. A resumed case is held against this and not against
 * {@code case.toml}, which may be the very file that the user has edited.
 *
 * @param values a number in SI, or text, for each key
 */
record SettingsFile(Map<String, Object> values) {
    private static final String END = "time.end";
    private static final int LONGEST_SHOWN = 60;

    static void write(Path folder, CaseFile file) {
        JsonFile.write(folder.resolve(Layout.SETTINGS), json -> {
            json.name("settings").beginObject();
            for (Setting setting : file.settings()) {
                json.name(setting.key());
                if (setting.value() instanceof Double number) json.value(number.doubleValue());
                else json.value(setting.value().toString());
            }
            json.endObject();
        });
    }

    static SettingsFile read(Path folder) {
        return JsonFile.read(folder.resolve(Layout.SETTINGS), json -> {
            Map<String, Object> values = new LinkedHashMap<>();
            json.getAsJsonObject("settings")
                    .asMap()
                    .forEach((key, value) -> values.put(
                            key, value.getAsJsonPrimitive().isNumber() ? value.getAsDouble() : value.getAsString()));
            if (!(values.get(END) instanceof Double)) throw new IllegalStateException("no " + END);
            return new SettingsFile(values);
        });
    }

    boolean hasMesh() {
        return values.containsKey("domain.mesh");
    }

    double end() {
        return (Double) Objects.requireNonNull(values.get(END));
    }

    /** Refuses, by name, every change but a later end. */
    void requireSameRun(CaseFile file, Path folder) {
        List<String> changes = new ArrayList<>();
        Map<String, Object> before = new LinkedHashMap<>(values);
        for (Setting now : file.settings()) {
            Object then = before.remove(now.key());
            boolean same = then == null ? !now.given() : then.equals(now.value());
            boolean extended = now.key().equals(END) && file.number(END) > end();
            if (!same && !extended) {
                changes.add(now.key() + (then == null ? " was not given" : " was " + shown(then)) + " and is now "
                        + shown(now.value()));
            }
        }
        before.forEach((key, then) -> changes.add(key + " was " + shown(then) + " and is now not given"));
        if (changes.isEmpty()) return;
        throw new InputException("cannot resume " + FileNames.text(folder)
                + ", as the case differs by more than a later time.end:\n  " + String.join("\n  ", changes));
    }

    private static String shown(Object value) {
        String text = value.toString();
        if (value instanceof Double) return text;
        return '"' + (text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "…" : text) + '"';
    }
}
