package navshed.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BearingErrorCommandTest extends ServiceTest {
    private static final String QUERY = "site=0,0&antenna-height=5m&k-factor=1000000000&beacon-type=cvor"
            + "&orbit=46309m&altitude=3000ft&azimuth-step=0.5deg";
    private static final String LINE = "bearing-error --flat 0m --obstacles @t.csv --" + QUERY.replace("&", " --");

    /** A made-up tower, 5 km north. */
    @BeforeEach
    void writeTower() throws IOException {
        write(
                "t.csv",
                "id,lat,lon,hub height (m),tower base diameter (m),tower top diameter "
                        + "(m)\nA,0.04521847,0,80,4.2,2.4\n");
    }

    /** A separate calculation gives 0.1308 degrees at 90 degrees from it, and 0.151 at worst. */
    @Test
    void theCommandAndTheRouteGiveTheSameTableOnAnyThreads() throws IOException {
        Run run = run(LINE + " --threads 3 --ranking @r.csv");
        assertThat(run.rows().get(181)).startsWith("90");
        assertThat(Double.parseDouble(run.rows().get(181)[1])).isCloseTo(0.1308, within(2e-4));
        assertThat(run.err()).contains("0.151", "A 100.0%", "not checked against flight measurements");
        assertThat(text("r.csv")).contains("\n1,A,proposed,100,0.15");
        assertThat(run(LINE + " --threads 1").out()).isEqualTo(run.out());
        serve("--flat 0m");
        assertThat(body(post("/v1/bearing-error?" + QUERY, bytes("t.csv"))))
                .isEqualTo(run.out())
                .contains("not checked against flight measurements");
    }

    @Test
    void theSummarySplitsTheGroupsAndNamesTheBudget() {
        assertThat(run(LINE
                                + " --existing @t.csv --budget 0.25deg --speed 1400kt --radial 90,100 "
                                + "--declination 0 -o @e.svg")
                        .out())
                .contains(
                        "0.302",
                        "existing alone",
                        "bound over the budget",
                        "30 Hz beat",
                        "Radial 100 at 3000 ft",
                        "points unknown");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        cvor           | dme                    | sends no bearing signal
        cvor           | cvor --frequency 1GHz  | 108 to 118 MHz
        --orbit=46309m | ''                     | --orbit 25nmi, or --radial
        --orbit=46309m | --radial 90            | --declination
        @t.csv         | @tips.csv              | --hub-height
        """)
    void badInputIsRefused(String old, String replacement, String words) throws IOException {
        write("tips.csv", "id,lat,lon,height_m\nA,0.05,0,120\n");
        refused(LINE.replace(old, replacement), words);
    }
}
