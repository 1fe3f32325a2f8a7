package wetfront.io.svg;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The properties of elements: from a style attribute, else a rule for the id, class or name, else an attribute. */
final class Styles {
    /** The properties that each simple selector sets. */
    private final Map<String, Map<String, String>> rules = new HashMap<>();

    Styles(List<Node> all) {
        for (Node node : all) {
            for (String rule :
                    node.get("").replaceAll("(?s)/\\*.{0,2000}?\\*/", "").split("}", -1)) {
                String[] halves = rule.split("\\{", 2);
                if (halves.length < 2) continue;
                Map<String, String> declared = declarations(halves[1]);
                for (String selector : halves[0].split(",", -1)) {
                    rules.computeIfAbsent(selector.strip(), absent -> new HashMap<>())
                            .putAll(declared);
                }
            }
        }
    }

    private static Map<String, String> declarations(String text) {
        Map<String, String> properties = new HashMap<>();
        for (String declaration : text.split(";", -1)) {
            String[] halves = declaration.split(":", 2);
            if (halves.length == 2) {
                properties.put(
                        halves[0].strip(), halves[1].replace("!important", "").strip());
            }
        }
        return properties;
    }

    Map<String, String> of(Node node) {
        Map<String, String> properties = new HashMap<>(node.attributes());
        properties.putAll(rules.getOrDefault(node.name(), Map.of()));
        for (String name : node.get("class").split("\\s+", -1)) {
            properties.putAll(rules.getOrDefault("." + name, Map.of()));
        }
        properties.putAll(rules.getOrDefault("#" + node.get("id"), Map.of()));
        properties.putAll(declarations(node.get("style")));
        return properties;
    }
}
