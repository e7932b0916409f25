package navshed.benchmarks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** An extract of the CIFP from the West Coast, padded to full size with made-up copies of itself further east. */
final class GrownCifp {
    static final int RECORDS = 400_000;

    private static final Pattern LONGITUDE = Pattern.compile("(?<=N\\d{8}W)\\d{3}");

    private final Map<String, String> names = new HashMap<>();

    private GrownCifp() {}

    static List<String> of(List<String> extract) {
        GrownCifp grown = new GrownCifp();
        List<String> lines = new ArrayList<>(extract);
        for (int copy = 0; lines.size() < RECORDS; copy++) {
            for (String line : extract) {
                // Airways are a twentieth of the whole file, and more of an extract.
                if (line.length() == 132 && line.startsWith("S") && (copy % 3 == 0 || !line.startsWith("ER", 4))) {
                    lines.add(grown.copied(line, copy));
                }
            }
        }
        return lines;
    }

    /** Its airport, its airway and its en-route fixes get names of their own. */
    private String copied(String line, int copy) {
        StringBuilder own = new StringBuilder(LONGITUDE
                .matcher(line)
                .replaceAll(found -> Integer.toString(1000 + Integer.parseInt(found.group()) - 8 - copy % 40)
                        .substring(1)));
        if (line.charAt(4) == 'P') {
            rename(own, 6, 4, copy);
        } else if (line.charAt(4) == 'E' || line.charAt(4) == 'D') {
            rename(own, 13, line.charAt(4) == 'D' ? 4 : 5, copy);
        }
        if (line.startsWith("EA0", 36) || line.startsWith("D 0", 36)) {
            rename(own, 29, line.charAt(36) == 'D' ? 4 : 5, copy);
        }
        return own.toString();
    }

    private void rename(StringBuilder line, int from, int width, int copy) {
        String key = copy + " " + line.substring(from, from + width);
        String fresh = Integer.toString((int) Math.pow(36, width - 1) + names.size(), 36)
                .toUpperCase(Locale.ROOT);
        line.replace(from, from + width, names.computeIfAbsent(key, unused -> fresh));
    }
}
