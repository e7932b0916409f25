package navshed.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import navshed.internal.base.Decimals;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every limit that {@code assess} and {@code screen} write or print is one that a turbine may be built to. */
class WrittenLimitsTest extends CommandLineTest {
    private static final String DATA = ROOT.resolve("data/jacksboro").toString().replace(' ', '~');
    private static final String ASSESS = "assess" + JACKSBORO + "--range 12km --rule faa-6820.10 --obstacles @t.csv";
    private static final String SCREEN = "screen --dem " + DATA + "/jacksboro.tif --navaids " + DATA
            + "/navaids.csv --airports " + DATA + "/airports --areas " + DATA
            + "/areas.geojson --jurisdiction us --accept notice --obstacles @t.csv";

    private final Map<String, String> places = new TreeMap<>();

    /** Made-up turbines on real terrain, all too tall. */
    @BeforeEach
    void scatter() throws IOException {
        SplittableRandom random = new SplittableRandom(26);
        Map<String, Double> heightsM = new TreeMap<>();
        for (int i = 0; i < 60; i++) {
            places.put(
                    "T" + i,
                    Decimals.fixed(random.nextDouble(36.52, 36.64), 6) + ","
                            + Decimals.fixed(random.nextDouble(-84.33, -84.2), 6));
            heightsM.put("T" + i, 950.0);
        }
        layOut(heightsM);
    }

    /** Leaves out those that would be too low for their rotor. */
    private void layOut(Map<String, Double> heightsM) throws IOException {
        List<String> rows = heightsM.entrySet().stream()
                .filter(one -> one.getValue() > 45)
                .map(one ->
                        one.getKey() + "," + places.get(one.getKey()) + "," + Decimals.fixed(one.getValue(), 5) + ",40")
                .toList();
        assertThat(rows).hasSizeGreaterThan(25);
        write("t.csv", "id,lat,lon,height_m,rotor_m\n" + String.join("\n", rows) + "\n");
    }

    /**
     * The least figure for each obstacle, from the rows that count. Only cells before the first comma in a note are
     * read.
     */
    private static Map<String, Double> column(Run run, String heading) {
        int column = List.of(run.rows().getFirst()).indexOf(heading);
        return run.rows().stream()
                .skip(1)
                .filter(row -> !row[column].isEmpty() && !row[2].equals("part77:notice"))
                .collect(Collectors.toMap(row -> row[0], row -> Double.parseDouble(row[column]), Math::min));
    }

    private static Map<String, Double> property(JsonNode collection, String name) {
        return features(collection, "obstacle").stream()
                .map(feature -> feature.get("properties"))
                .collect(Collectors.toMap(
                        one -> one.get("id").asText(), one -> one.required(name).asDouble()));
    }

    private void passes(String command, Map<String, Double> heightsM) throws IOException {
        layOut(heightsM);
        run(command + " -o @after.geojson");
        assertThat(features(parse(text("after.geojson")), "obstacle"))
                .allSatisfy(one -> assertThat(one.at("/properties/verdict").asText())
                        .as("%s", one)
                        .isEqualTo("pass"));
    }

    @ParameterizedTest
    @CsvSource({"true, headroom_m", "false, tallest_m"})
    void inTablesLayersAndTheTerminal(boolean assess, String tallest) throws IOException {
        String command = assess ? ASSESS : SCREEN;
        Run table = run(command);
        Run layer = run(command + " -o @before.geojson");
        Map<String, Double> lowered = new TreeMap<>(column(table, "margin_m"));
        lowered.replaceAll((id, marginM) -> 950 + marginM);

        passes(command, column(table, "headroom_m"));
        passes(command, lowered);
        passes(command, property(parse(text("before.geojson")), tallest));
        if (!assess) {
            passes(
                    command,
                    (layer.out() + layer.err())
                            .lines()
                            .map(line -> line.split(" +", -1))
                            .filter(words -> places.containsKey(words[0]))
                            .collect(Collectors.toMap(words -> words[0], words -> Double.parseDouble(words[3]))));
        }
    }

    @Test
    void theLeastExcessIsNeverWrittenAsNone() throws IOException {
        Map<String, Double> heightsM = new TreeMap<>(column(run(ASSESS), "headroom_m"));
        heightsM.replaceAll((id, headroomM) -> headroomM + 0.01001);
        layOut(heightsM);
        assertThat(column(run(ASSESS), "margin_m").values()).allMatch(marginM -> marginM < 0);
        Run summary = run(ASSESS + " -o @out.csv");
        assertThat(summary.out() + summary.err()).contains("is 0.1 m (1 ft) too tall", "-0.1 m (T");
    }
}
