package wetfront.io;

/** Internal: the words and numbers of mesh files and drawings. A bad number throws an {@link InputException}. */
public final class Tokens {
    private Tokens() {}

    /** A word of the file, fit for a message. */
    public static String quoted(String word) {
        return "'" + word.substring(0, Math.min(word.length(), 60)).replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", "?") + "'";
    }

    public static long whole(String word) {
        try {
            return Long.parseLong(word);
        } catch (NumberFormatException e) {
            throw new InputException(
                    "expected a whole number, found " + (word.isEmpty() ? "nothing" : quoted(word)), e);
        }
    }

    /** A number as Fortran reads it: 0 if blank, and with an exponent such as that of 1.5E-3, 1.5D-3 or 1.5-3. */
    public static double real(String word) {
        StringBuilder plain = new StringBuilder(word.length() + 1);
        for (int i = 0; i < word.length(); i++) {
            char c = word.charAt(i);
            if ("0123456789.+-EeDd".indexOf(c) < 0) {
                throw new InputException("expected a number, found " + quoted(word));
            }
            if ((c == '+' || c == '-') && i > 0 && word.charAt(i - 1) <= '9') plain.append('E');
            plain.append(c > '9' ? 'E' : c);
        }
        try {
            return word.isEmpty() ? 0 : Double.parseDouble(plain.toString());
        } catch (NumberFormatException e) {
            throw new InputException("expected a number, found " + quoted(word), e);
        }
    }
}
