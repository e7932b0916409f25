package navshed.internal.io.obstacles;

import java.nio.charset.Charset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import navshed.internal.io.files.Source;
import navshed.internal.io.files.Texts;
import navshed.internal.io.files.XmlWalk;
import navshed.internal.io.tables.Table;

/** Walks the elements of a KML or GPX file. */
final class XmlFile {
    private static final Pattern DECLARED =
            Pattern.compile("^\\s*<\\?xml[^>]*encoding *= *[\"'](?!(?i:utf))(\\w[\\w.-]*)");
    private static final Pattern DESCRIBED =
            Pattern.compile("(?i)<t[dh][^>]*>([^<]{1,60})</t[dh]>\\s*<td[^>]*>([^<]{0,60})</td>"
                    + "|(?m:^|<br ?/?>) *([\\w ()]{2,60}?) *[:=] *([^<\\n]{1,60})");

    private static final Pattern STYLES = Pattern.compile("(?i)</?(b|i|u|em|strong|font|span)(\\s[^>]*)?>");

    private XmlFile() {}

    /**
     * Passes every element to the visitor. DTDs are not processed.
     *
     * @param format the format's name, for a refusal
     * @return whether the encoding had to be guessed
     */
    static boolean walk(Source source, ObstacleFile file, String format, XmlWalk.Visitor visitor) {
        Texts.Decoded decoded = decode(source, file);
        XmlWalk.walk(source, decoded.text(), format, false, visitor);
        return decoded.guessed();
    }

    /**
     * Uses the declared encoding only if the text is not Unicode: editors save as UTF-8 and keep an old declaration.
     */
    private static Texts.Decoded decode(Source source, ObstacleFile file) {
        Texts.Decoded decoded = Texts.read(source, Table.MOST_BYTES, file.encoding());
        Matcher declared = DECLARED.matcher(decoded.text());
        return decoded.guessed() && declared.lookingAt() && Charset.isSupported(declared.group(1))
                ? Texts.read(source, Table.MOST_BYTES, Optional.of(Charset.forName(declared.group(1))))
                : decoded;
    }

    /** Adds the fields in a description: lines of "name: value", or the table that ArcGIS writes. */
    static void addDescribed(String description, Placemark.Parts parts) {
        DESCRIBED
                .matcher(STYLES.matcher(description).replaceAll(""))
                .results()
                .forEach(pair -> parts.field(
                        pair.group(pair.group(1) == null ? 3 : 1).strip(),
                        pair.group(pair.group(1) == null ? 4 : 2).strip()));
    }
}
