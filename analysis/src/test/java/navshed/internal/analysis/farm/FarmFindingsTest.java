package navshed.internal.analysis.farm;

import static navshed.internal.analysis.Written.rows;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import navshed.internal.analysis.JobTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The cone of faa-6820.10 is 42.2 m high at 2 km, and 85.0 m at 4 km. */
class FarmFindingsTest extends JobTest {
    /** Each obstacle is written as its distance, a colon and its height. The range is 5 km. */
    private FarmResult assess(String obstacles, String... rules) {
        List<String> rows = new ArrayList<>();
        for (String obstacle : obstacles.split(" ", -1)) {
            String[] parts = obstacle.split(":", -1);
            rows.add(turbine("T" + (rows.size() + 1), 0, Double.parseDouble(parts[0]), parts[1]));
        }
        return AssessJob.run(
                around(5000), farm(rows.toArray(String[]::new)), FarmResult.Settings.of(rules(rules)), flat());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            4000:80                  | The obstacle passes every rule.            | T1 is 5 m (16 ft) under its limit.
            4000:70 4000:80          | All 2 obstacles pass every rule.           | T2 is 5 m (16 ft) under its limit.
            2000:80 4000:80          | 1 of 2 obstacles fails a rule.             | T1 is 37.8 m (124 ft) too tall.
            2000:80 2000:70 4000:    | 2 of 3 obstacles fail a rule.              | too tall. 1 cannot be judged.
            4000:80 4000:            | 1 of 2 obstacles in range passes           | limit. 1 cannot be judged.
            4000:80 4000:80 6000:200 | 2 of 2 obstacles in range pass every rule. | reach, was not judged.
            6000:200 6000:300        | No obstacle is in range. 2 more            | reach, were not judged.
            """)
    void theVerdictComesFirstAndWhatIsUnknownLast(String obstacles, String start, String end) {
        assertThat(FarmFindings.ofObstacles(assess(obstacles, "faa-6820.10")))
                .startsWith(start)
                .endsWith(end);
    }

    @Test
    void rulesAreReportedByTheirStanding() {
        assertThat(FarmFindings.ofStandings(
                        assess("4000:80", "line-of-sight", "icao-015:dme", "icao-015:cvor", "faa-6820.10")))
                .satisfiesExactly(
                        siting -> assertThat(siting).isEqualTo("Siting rules broken: none."),
                        frames -> assertThat(frames)
                                .endsWith("not a ban): ICAO restricted area for CVOR, by 1 obstacle."),
                        criteria -> assertThat(criteria)
                                .startsWith("Engineering criteria not met: ")
                                .endsWith(", by 1 obstacle."));
    }

    @Test
    void anUnknownObstacleIsNeverCountedAsBreakingNothing() {
        FarmResult farm = assess("4000:", "faa-6820.10");
        assertThat(FarmFindings.ofStandings(farm))
                .containsExactly("Siting rules broken: none by the obstacles that can be judged.");
        assertThat(FarmFindings.ofAirspace(farm).getFirst()).contains("within 25 nmi: unknown (1 cannot be told)");
    }

    @Test
    void groundThatBreaksTheRuleItselfIsNamed() {
        FarmResult farm = AssessJob.run(
                around(5000),
                farm(turbine("A", 0, CREST_DISTANCE_M, 50)),
                FarmResult.Settings.of(rules("faa-6820.10")),
                on(ridge()));
        assertThat(FarmFindings.ofObstacles(farm)).endsWith("too tall, on ground that is itself above the limit.");
        assertThat(rows(farm).getFirst().text("terrain_breaks_rule")).isEqualTo("true");
    }
}
