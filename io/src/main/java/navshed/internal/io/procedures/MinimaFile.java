package navshed.internal.io.procedures;

import static navshed.internal.units.Quantities.FOOT_M;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import navshed.internal.base.Decimals;
import navshed.internal.clearance.Minima;
import navshed.internal.io.files.Source;
import navshed.internal.io.tables.HeadedTable;
import navshed.internal.io.tables.Row;
import navshed.internal.io.tables.Table;

/** Reads the minimum descent altitudes that a user has typed from approach charts, an approach to a row. */
final class MinimaFile {
    private static final String STRAIGHT_IN = "straight_in_ft";
    private static final List<String> CIRCLING =
            List.of("circling_a_ft", "circling_b_ft", "circling_c_ft", "circling_d_ft", "circling_e_ft");
    private static final String EXAMPLE = "airport,procedure," + STRAIGHT_IN + "," + String.join(",", CIRCLING);

    /** No minimum lies nearer its airport's elevation, even over a runway that is well below that. */
    private static final double LEAST_FT = 100;

    private static final double MOST_FT = 6_000;

    /**
     * An airport as the CIFP has it.
     *
     * @param elevationM NaN if not known
     */
    record Listed(double elevationM, List<String> approaches) {}

    private MinimaFile() {}

    /** By airport, and then by approach. A row that matches no approach is refused, since it would have no effect. */
    static Map<String, Map<String, Minima>> read(Path path, Function<String, Optional<Listed>> airports) {
        Source source = Source.of(path);
        Table typed = Table.withHeader(
                        source, row -> HeadedTable.lowered(row).containsAll(List.of("airport", "procedure")))
                .orElseThrow(() -> source.refusal(
                        "Line 1: it lacks the headings of a table of minima. Start it with " + EXAMPLE + "."));
        List<String> headings = HeadedTable.lowered(typed.header());
        for (String heading : headings) {
            boolean known = List.of(EXAMPLE.split(",", -1)).contains(heading);
            if (known
                    ? headings.indexOf(heading) != headings.lastIndexOf(heading)
                    : heading.matches("(circl|straight|mda).*")) {
                throw typed.refusal(
                        typed.header(),
                        "the column " + heading + " is " + (known ? "there twice" : "not known") + ". Use " + EXAMPLE
                                + ".");
            }
        }
        if (typed.rows().isEmpty()
                || Stream.concat(Stream.of(STRAIGHT_IN), CIRCLING.stream()).noneMatch(headings::contains)) {
            throw typed.refusal(
                    typed.header(), "it has no minima. Add a row for each approach, under " + EXAMPLE + ".");
        }
        HeadedTable table = new HeadedTable(typed);
        Map<String, Map<String, Minima>> found = new HashMap<>();
        for (Row row : table.rows()) {
            String given = table.text(row, "airport");
            String id = airports.apply(given).isEmpty()
                            && airports.apply("K" + given).isPresent()
                    ? "K" + given
                    : given;
            Listed airport = airports.apply(id)
                    .orElseThrow(() -> table.refusal(
                            row,
                            "the CIFP has no approach at '" + given + "'. Correct the airport, or remove the row."));
            String name = table.text(row, "procedure");
            if (!airport.approaches.contains(name)) {
                throw table.refusal(
                        row,
                        id + " has no approach '" + name + "'. Use one of " + String.join(", ", airport.approaches)
                                + ".");
            }
            Minima minima = new Minima(
                    altitudeM(table, row, STRAIGHT_IN, airport),
                    CIRCLING.stream()
                            .map(heading -> altitudeM(table, row, heading, airport))
                            .toList());
            Minima earlier =
                    found.computeIfAbsent(id, unused -> new HashMap<>()).put(name, minima);
            if (earlier != null && !earlier.equals(minima)) {
                throw table.refusal(
                        row,
                        name + " at " + id + " has other minima on an earlier row. Keep one, with the lowest of each.");
            }
        }
        return found;
    }

    private static double altitudeM(HeadedTable table, Row row, String heading, Listed airport) {
        String text = table.text(row, heading);
        if (text.isEmpty() || text.equals("NONE")) {
            return text.isEmpty() ? Double.NaN : Double.POSITIVE_INFINITY;
        }
        double feet = table.parse(text.replaceFirst(" ?FT$", "").replaceFirst("^(\\d{1,2}),(\\d{3})$", "$1$2"));
        if (!(feet > -1000 && feet < 20_000) || feet % 20 != 0) {
            throw table.refusal(
                    row,
                    heading + " is '" + text
                            + "'. Give the MDA in feet above the sea, which is a multiple of 20; none if "
                            + "the chart has none; or nothing if it is not known.");
        }
        double aboveFt = feet - airport.elevationM / FOOT_M;
        if (aboveFt < LEAST_FT || aboveFt > MOST_FT) {
            throw table.refusal(
                    row,
                    heading + " is " + text + ", and the airport lies at "
                            + Decimals.fixed(airport.elevationM / FOOT_M, 0)
                            + " ft. Give the altitude above the sea, not the height above the runway.");
        }
        return feet * FOOT_M;
    }
}
