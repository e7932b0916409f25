package navshed.internal.analysis.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import navshed.internal.analysis.study.StudyResult;
import navshed.internal.farm.Verdict;
import org.junit.jupiter.api.Test;

/** What the report's first screen says. */
class VerdictSectionTest extends ReportFixture {
    private static final String NO_RULE_BROKEN = STUDY.replace("faa-6820.10", "angle:10deg");

    /** The cone is 21.03 m high at 1 km, and 40 m high at 1,895 m. */
    @Test
    void aFailingTurbineHasItsLimitWhomToTellItsHeightAndAMoveThatPasses() {
        farm(turbine("near", 90, 1000, 40), turbine("far", 0, 4000, 40));
        List<List<String>> rows = rows(html(run(STUDY)), "verdict");
        assertThat(rows).hasSize(1);
        assertThat(rows.getFirst())
                .startsWith(
                        "near",
                        "fail",
                        "63 ft (19 m) too tall",
                        "FAA 1.2\u00b0 siting rule, at the beacon",
                        "Consult the operator of the beacon.",
                        "68 ft (21 m)");
        String move = rows.getFirst().getLast();
        assertThat(Double.parseDouble(move.substring(0, move.indexOf(' '))))
                .isBetween(faaRadiusM(40) - 1000, faaRadiusM(40) - 997);
        farm("near," + move.substring(move.indexOf("to ") + 3).replace(" ", "") + ",40,30");
        assertThat(run(STUDY).verdict()).isEqualTo(Verdict.PASS);
    }

    @Test
    void noMoveLeavesTheRangeAndOneThatMayBlockAProcedureSaysSo() {
        farm(turbine("tall", 0, 4900, 110), turbine("near", 90, 1000, 40));
        assertThat(section(html(run(STUDY)), "verdict")).containsPattern("\\|tall\\|.*no place found within 2 km");
        assertThat(section(html(run(STUDY + arc("4km", "90m"))), "verdict"))
                .containsPattern("\\|near\\|.*where it may block arc");
    }

    @Test
    void aPassSaysWhatWasNeverLookedAtAndWhatIsAssumed() {
        farm(turbine("A", 90, 2000, 40).replaceAll(",30$", ","));
        String html = html(run(STUDY));
        assertThat(section(html, "verdict"))
                .containsSubsequence(
                        "passes the checks that were made",
                        "What was not checked",
                        "Airports, radars",
                        "Beacons other than",
                        "procedures");
        assertThat(section(html, "caveats"))
                .contains("taken as 960 MHz", "no rotor given", "No real terrain")
                .doesNotContain("Nothing");
    }

    /** Both stand in the way, and only one of them can be the highest on any path. */
    @Test
    void aProcedureThatAloneFailsIsNamedFirstWithAllThatBlocksIt() {
        farm(turbine("A", 90, 2000, 60), turbine("B", 90, 2100, 60), turbine("aside", 0, 2000, 60));
        StudyResult result = run(NO_RULE_BROKEN + arc("4km", "100m"));
        String sentence = "The procedure \u201carc\u201d fails: its signal is blocked by the proposed A, B.";
        assertThat(result.findings().getFirst()).isEqualTo(sentence);
        assertThat(html(result)).contains("<strong>" + sentence + "</strong>");
        assertThat(rows(html(result), "verdict")).extracting(List::getFirst).containsExactly("A", "B");
    }

    @Test
    void anExistingTurbineThatBlocksIsCalledSoAndIsNoBareFailure() {
        farm(turbine("A", 0, 4000, 40));
        writeFarm("old.csv", turbine("E", 90, 2000, 60));
        String html =
                html(run(STUDY + "existing = { file = \"old.csv\" }\n" + arc("4km", "100m") + orbit("4km", "60m")));
        assertThat(html).contains("blocked by the existing E, and by no proposed obstacle.</strong>");
        JsonNode map = map(html);
        assertThat(map.get("points").toString())
                .contains("It blocks the signal to arc.")
                .doesNotContain("\"fail\"");
        assertThat(map.get("layers").valueStream().toList().getLast().toString())
                .contains("Orbit")
                .doesNotContain("fail");
    }

    /** The ridge hides 300 m or more at 4 km, and the void before it may hide more. */
    @Test
    void aLimitThatIsOnlyALowerBoundSaysAtLeast() {
        ridgeAndVoids();
        farm(turbine("A", 0, 4000, 100), turbine("B", 180, 4000, 100));
        String html = html(run(ON_TERRAIN.replace("faa-6820.10", "line-of-sight")));
        assertThat(rows(html, "obstacles"))
                .extracting(row -> String.join("|", row.subList(0, 5)).replaceAll("[\\d.]+", "N"))
                .containsExactly(
                        "B|unknown|N ft (N m)|none for certain|may be up to N ft (N m) too tall",
                        "A|pass|N ft (N m)|at least N ft (N m)|at least N ft (N m) to spare");
    }

    /** The radar reaches the turbine, and the area does not. Both are made up. */
    @Test
    void aCaveatIsSaidOnceInPlainWordsAndOnlyOfWhatReachesATurbine() {
        write("radars.csv", "id,lat,lon,type,antenna_height_m\nXNEAR,40.1,-105,nexrad,20\n");
        write("areas.geojson", """
                {"type": "Feature", "properties": {"name": "Low", "floor": "500 ft AGL"}, "geometry":
                  {"type": "Polygon",
                    "coordinates": [[[-105.04, 40], [-105.03, 40], [-105.03, 40.01], [-105.04, 40]]]}}""");
        farm(turbine("A", 90, 2000, 200));
        String html = html(run(STUDY.replace("\"faa-6820.10\"", "\"nexrad\", \"area\"")
                + "facilities = { radars = \"radars.csv\", areas = \"areas.geojson\" }\n"));
        String words = words(html);
        assertThat(words.substring(0, words.indexOf("Inputs, sources")))
                .containsOnlyOnce("zones are unconfirmed")
                .containsOnlyOnce("lowest scan")
                .contains("Consult the weather service, for radar XNEAR.", "FAA 1.2\u00b0 siting rule")
                .doesNotContain("nexrad", "faa-6820.10", "icao-015", "|Low|");
    }
}
