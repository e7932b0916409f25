package navshed.internal.analysis.report;

import static org.assertj.core.api.Assertions.assertThat;

import navshed.internal.analysis.StudyFixture;
import navshed.internal.analysis.study.StudyResult;
import org.junit.jupiter.api.Test;

class BearingErrorSectionTest extends StudyFixture {
    private static final String KEYS =
            "beacon_type = \"cvor\"\norbit = \"46309m\"\naltitudes = \"924.4m\"\nazimuth_step = "
                    + "\"90deg\"\nhub_height = \"80m\"\ntower_base_diameter = \"4.2m\"\n";

    private String section(String keys, String more) {
        writeFarm("t.csv", turbine("<b>", 0, 5000, 120));
        writeFarm("old.csv", turbine("old", 180, 5000, 120));
        StudyResult study = run(STUDY.replace("\"5km\"", "\"47km\"").replace("\"14m\"", "\"5m\", k_factor = 1000000000")
                + more + "[bearing_error]\n" + keys);
        Page page = new Page();
        BearingErrorSection.add(page, study.effects().bearingError().orElseThrow());
        return page.toString()
                .replace("\n", "")
                .replaceAll("</td><td[^>]*>", "|")
                .replace("\u00b0", "");
    }

    /** A separate calculation gives each made-up tower an error of 0.1308 degrees, at 90 degrees from it. */
    @Test
    void itGivesEachQuadrantAndEachGroupAgainstTheBudget() {
        assertThat(section(
                        KEYS + "budget = \"0.25deg\"\nspeed = \"250kt\"\nradials = 80",
                        "existing = { file = \"old.csv\" }\n" + arc("20km", "900m")))
                .contains(
                        "not checked against flight measurements",
                        "hub height 80 m for 2 turbines",
                        "2: 90 to 180|0.185 / 74%|90.0|0.262 / 105%|90.0",
                        "|existing|0.131 / 52%|0.131 / 52%|",
                        "arc|existing|",
                        "&lt;b&gt;|proposed|",
                        "Radial 80 at 3033 ft: conventional VOR",
                        "arc: conventional VOR",
                        "Points with a 30 Hz beat",
                        "are unknown: the aircraft is more than 30 degrees above the beacon")
                .doesNotContain("<b>");
    }

    @Test
    void anOrbitInShadowIsUnknownAndRanksNothing() {
        assertThat(section(KEYS.replace("924.4m", "5m").replace("cvor", "dvor"), ""))
                .contains("1: 0 to 90|unknown||unknown|", "4 of 4", "two receivers")
                .doesNotContain("add most", "Percentages");
    }
}
