package wetfront.io.svg;

import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import wetfront.io.InputException;
import wetfront.io.drawing.Drawing;

/**
 * An element of the file.
 *
 * @param name without its prefix; "" if it is not of SVG's own namespace
 * @param attributes by their names without a prefix; the text of a style sheet is under ""
 */
record Node(String name, int line, Map<String, String> attributes, List<Node> children) {
    private static final String SVG = "http://www.w3.org/2000/svg";
    /** The attributes of other namespaces that matter. Inkscape has its own cx, r and more, which must not. */
    private static final List<String> FOREIGN = List.of("href", "label", "groupmode");

    /** The root of a document. No DTD is read, so nothing is fetched and no entity is expanded. */
    static Node parse(String text) {
        if (text.contains("<!ENTITY")) {
            throw new InputException("the file declares XML entities, which are not read; save it as plain SVG");
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        try {
            return read(factory.createXMLStreamReader(new StringReader(text.strip())));
        } catch (XMLStreamException e) {
            String cause = String.valueOf(e.getMessage())
                    .replaceFirst("(?s).*Message: ", "")
                    .replaceAll("\\s+", " ");
            throw new InputException(
                    (e.getLocation() == null ? "" : "line " + e.getLocation().getLineNumber() + ": ")
                            + "this is not well-formed XML: " + cause.substring(0, Math.min(200, cause.length())),
                    e);
        }
    }

    private static Node read(XMLStreamReader in) throws XMLStreamException {
        Node document = new Node("", 0, new HashMap<>(), new ArrayList<>());
        Deque<Node> open = new ArrayDeque<>(List.of(document));
        for (int count = 0; in.hasNext(); ) {
            int event = in.next();
            Node parent = open.getFirst();
            if (event == XMLStreamConstants.END_ELEMENT) open.pop();
            if (event == XMLStreamConstants.CHARACTERS && parent.name.equals("style")) {
                parent.attributes.merge("", in.getText(), String::concat);
            }
            if (event != XMLStreamConstants.START_ELEMENT) continue;
            if (++count > Drawing.MAX_ITEMS || open.size() > Drawing.MAX_DEPTH) {
                throw new InputException(
                        "the limit is " + Drawing.MAX_ITEMS + " elements, nested " + Drawing.MAX_DEPTH + " deep");
            }
            open.push(element(in));
            parent.children.add(open.getFirst());
        }
        if (!document.children.get(0).name.equals("svg")) throw new InputException("this XML file is not SVG");
        return document.children.get(0);
    }

    private static Node element(XMLStreamReader in) {
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < in.getAttributeCount(); i++) {
            String name = in.getAttributeLocalName(i);
            boolean own =
                    Objects.requireNonNullElse(in.getAttributeNamespace(i), "").isEmpty();
            if (own || FOREIGN.contains(name)) {
                attributes.put(name, in.getAttributeValue(i).strip());
            }
        }
        boolean own = Objects.requireNonNullElse(in.getNamespaceURI(), SVG).equals(SVG);
        return new Node(own ? in.getLocalName() : "", in.getLocation().getLineNumber(), attributes, new ArrayList<>());
    }

    /** The value of an attribute, or "". */
    String get(String attribute) {
        return attributes.getOrDefault(attribute, "");
    }

    /** The element and all within it. */
    void collect(List<Node> all) {
        all.add(this);
        for (Node child : children) child.collect(all);
    }
}
