package wetfront.io.text;

/** Text made safe to stand in XML or HTML. */
public final class Markup {
    private Markup() {}

    /** Between tags. */
    public static String text(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;");
    }

    /** Between double quotes in a tag. */
    public static String attribute(String text) {
        return text(text).replace("\"", "&quot;").replace(">", "&gt;");
    }
}
