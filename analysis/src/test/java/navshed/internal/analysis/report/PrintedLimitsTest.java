package navshed.internal.analysis.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import navshed.internal.base.Decimals;
import navshed.internal.farm.Verdict;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A turbine that is built to the height that the report prints passes, in metres and in feet. */
class PrintedLimitsTest extends ReportFixture {
    private static final Pattern BOTH_UNITS = Pattern.compile("(\\d+) ft \\(([\\d.]+) m\\)");
    private static final int TALLEST = 3;
    private static final int MARGIN = 4;

    private final Map<String, double[]> places = new HashMap<>();

    private void layOut(Map<String, Double> heightsM) {
        farm(heightsM.entrySet().stream()
                .map(one -> {
                    double[] place = Objects.requireNonNull(places.get(one.getKey()));
                    return turbine(one.getKey(), place[0], place[1], Decimals.fixed(one.getValue(), 6));
                })
                .toArray(String[]::new));
    }

    /**
     * The turbines whose limit leaves room for their rotor, each at a height that is worked out from its printed one.
     */
    private static Map<String, Double> printed(List<List<String>> rows, ToDoubleFunction<MatchResult> heightM) {
        Map<String, Double> heightsM = new TreeMap<>();
        rows.forEach(row -> BOTH_UNITS
                .matcher(row.get(TALLEST))
                .results()
                .filter(limit -> Double.parseDouble(limit.group(2)) > 31)
                .forEach(limit -> heightsM.put(row.getFirst(), heightM.applyAsDouble(limit))));
        assertThat(heightsM).hasSizeGreaterThan(20);
        return heightsM;
    }

    @ParameterizedTest
    @CsvSource({"1, ''", "2, 'shielding = true,'", "3, 'vertical_error = \"3m\",'"})
    void onMadeUpHillsUnderRulesAndAProcedure(long seed, String settings) {
        SplittableRandom random = new SplittableRandom(seed);
        terrain((east, north) -> 10 + 6 * Math.sin(east / 5.0 + seed) * Math.sin(north / 7.0));
        Map<String, Double> heightsM = new TreeMap<>();
        for (int i = 0; i < 40; i++) {
            places.put("T" + i, new double[] {random.nextDouble(60, 140), random.nextDouble(2000, 4400)});
            heightsM.put("T" + i, random.nextDouble(35, 110));
        }
        String study = ON_TERRAIN.replace("apply = [", settings + " apply = [\"fresnel:2600ft@15nmi\", ")
                + arc("4.5km", "105m");
        layOut(heightsM);
        List<List<String>> rows = rows(html(run(study)), "obstacles");
        assertThat(rows)
                .anyMatch(row -> row.toString().contains("procedure"))
                .anyMatch(row -> row.toString().contains("siting"));

        layOut(printed(rows, limit -> Double.parseDouble(limit.group(2))));
        assertThat(run(study).verdict()).as("in metres").isEqualTo(Verdict.PASS);
        layOut(printed(rows, limit -> Double.parseDouble(limit.group(1)) * FOOT_M));
        assertThat(run(study).verdict()).as("in feet").isEqualTo(Verdict.PASS);

        // The figure gives away less than its last place, and the least excess is still printed as one.
        layOut(printed(rows, limit -> Double.parseDouble(limit.group(2)) + 0.101));
        assertThat(rows(html(run(study)), "obstacles")).allSatisfy(row -> {
            assertThat(row.get(1)).isNotEqualTo("pass");
            assertThat(row.get(MARGIN)).containsPattern("1 ft \\(0\\.[12] m\\) too tall");
        });
    }
}
