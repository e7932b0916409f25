package navshed.internal.units;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import navshed.internal.base.BadInputException;

/** Undoes what keyboards and word processors do to short texts. */
public final class Typed {
    /** A decimal number without a sign. */
    static final String UNSIGNED = "(?:\\d+(?:\\.\\d*)?|\\.\\d+)";

    private Typed() {}

    /** Trimmed and in lower case, with plain spaces and plain minus signs. */
    public static String normalise(String text) {
        StringBuilder plain = new StringBuilder();
        for (char letter : text.toLowerCase(Locale.ROOT).toCharArray()) {
            plain.append(
                    switch (letter) {
                        case '\u2212', '\u2013', '\u2014', '\u2011' -> '-';
                        case '\u00a0', '\u202f', '\u2009', '\t' -> ' ';
                        // East Asian keyboards have a full-width twin of each ASCII character.
                        default -> letter >= '\uff01' && letter <= '\uff5e' ? (char) (letter - 0xfee0) : letter;
                    });
        }
        return plain.toString().strip();
    }

    /** The choice that was typed, in any case. */
    public static String oneOf(String text, List<String> choices) {
        if (!choices.contains(normalise(text))) {
            throw new BadInputException(
                    "'" + text + "' is not one of " + String.join(", ", choices) + ". Use one of those.");
        }
        return normalise(text);
    }

    /** The constant whose name was typed, in any case. */
    public static <E extends Enum<E>> E oneOf(String text, Class<E> choices) {
        return Enum.valueOf(
                choices,
                oneOf(
                                text,
                                Stream.of(choices.getEnumConstants())
                                        .map(choice -> choice.name().toLowerCase(Locale.ROOT))
                                        .toList())
                        .toUpperCase(Locale.ROOT));
    }
}
