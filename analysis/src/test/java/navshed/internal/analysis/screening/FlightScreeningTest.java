package navshed.internal.analysis.screening;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import navshed.internal.analysis.Written;
import navshed.internal.analysis.lists.FacilityFiles;
import navshed.internal.analysis.lists.FacilityLists;
import navshed.internal.analysis.zones.AreaZonesJob;
import navshed.internal.base.Setting;
import navshed.internal.farm.Verdict;
import navshed.internal.io.obstacles.ObstacleFile;
import org.junit.jupiter.api.Test;

/** The example's made-up altitudes, over level ground at 10 m. */
class FlightScreeningTest extends FacilityTest {
    private static final Path DATA = ROOT.resolve("data/jacksboro");
    private static final FacilityFiles CHART =
            FacilityFiles.NONE.with(Setting.MVA, List.of(DATA.resolve("made-up-mva.xml")));
    private static final FacilityFiles CIFP =
            FacilityFiles.NONE.with(Setting.CIFP, List.of(DATA.resolve("made-up-cifp.txt")));

    private ScreenResult screen(FacilityFiles files, String rows, String... rules) {
        return ScreenJob.run(
                new ScreenJob.Request(
                        ObstacleFile.of(write("t.csv", "id,lat,lon,tip_elevation_ft\n" + rows + "\n")),
                        rules(rules),
                        AreaZonesJob.USUAL_TYPES,
                        spec -> spec,
                        0),
                flat().among(new FacilityLists(files)));
    }

    /** The valley's sector is at 4,200 ft, in a mountainous area whose level ground rules nothing out. */
    @Test
    void aFindingSaysWhichAltitudeWouldRiseAndToWhat() {
        ScreenResult result = screen(
                CHART,
                "Z,36.6,-84,2200\nA,36.6,-84,3249\nB,36.6,-84,3250\nC,36.6,-84,3349\nD,36.6,-84,3350\nE,40,-105,300");
        assertThat(Written.rows(result))
                .extracting(row -> row.joined("facility", "surface", "verdict", "altitude_ft", "raised_to_ft")
                        .strip())
                .containsExactly(
                        "XJK_MVA_FUS3 VALLEY pass 4200",
                        "XJK_MVA_FUS3 VALLEY unknown 4200",
                        "XJK_MVA_FUS3 VALLEY fail 4200 4300",
                        "XJK_MVA_FUS3 VALLEY fail 4200 4300",
                        "XJK_MVA_FUS3 VALLEY fail 4200 4400",
                        "no chart any sector unknown");
        assertThat(ScreenFindings.of(result.tables().text()))
                .contains(
                        "Altitudes that would have to rise: XJK_MVA_FUS3 VALLEY from 4200 to 4400 ft.",
                        "The altitudes are those of XJK_MVA_FUS3_MADE_UP.",
                        "Not supplied, and so not checked: navaids, airports, radars, areas, airways, cifp, holds.");
    }

    @Test
    void withNoneOfTheseListsTheReleasedValuesStayAndASentenceSaysSo() {
        ScreenResult result =
                screen(FacilityFiles.NONE.with(Setting.AREAS, List.of(areas("100 ft AGL"))), "A,40,-104.97,100");
        assertThat(Written.rows(result).getFirst().joined("not_checked")).isEqualTo("navaids, airports, radars");
        assertThat(warnings()).anyMatch(text -> text.startsWith("The altitudes of instrument flight"));
    }

    @Test
    void eachListBringsItsRules() {
        FacilityFiles all = CIFP.with(Setting.AIRWAYS, List.of(DATA.resolve("airways")))
                .with(Setting.MINIMA, List.of(DATA.resolve("minima.csv")));
        assertThat(Written.rows(screen(all, "A,36.61,-84.22,1500")))
                .extracting(row -> row.joined("rule", "standing", "altitude_ft", "verdict"))
                .containsExactly(
                        "terps:airway obstruction 5000 pass",
                        "terps:approach obstruction 4000 pass",
                        "terps:msa guidance 5200 pass");
        assertThat(screen(CIFP, "A,36.61,-84.22,1500").verdict()).isEqualTo(Verdict.UNKNOWN);
        assertThatThrownBy(() -> screen(CHART, "A,36.6,-84,1500", "terps:msa"))
                .hasMessageContaining("terps:msa needs the FAA's CIFP file");
        assertThatThrownBy(() -> screen(all.with(Setting.CIFP, List.of()), "A,36.6,-84,1500"))
                .hasMessageContaining("adds to the approaches");
    }

    @Test
    void aFileThatLacksRecordsCannotPassAndOneWithNoSafeAltitudesSaysSo() throws IOException {
        List<String> lines = Files.readAllLines(DATA.resolve("made-up-cifp.txt"));
        FacilityFiles cut = CIFP.with(
                Setting.CIFP,
                List.of(write(
                        "cut.txt",
                        String.join(
                                "\n",
                                lines.stream()
                                        .filter(line -> !line.contains("K7SJKB")
                                                && !line.startsWith("HDR02")
                                                && !line.contains("AJKB "))
                                        .toList()))));
        assertThat(screen(cut, "A,36.2,-84,300").verdict()).isEqualTo(Verdict.UNKNOWN);
        assertThat(warnings())
                .contains("Rules not applied, and so not checked: terps:msa.")
                .anyMatch(text -> text.contains("is cut short"));
    }

    @Test
    void aHoldOfNasrIsDrawnWhereItsVariationIsKnown() {
        write(
                "HPF_BASE.csv",
                "HP_NAME,HP_NO,FIX_ID,NAV_ID,NAV_TYPE,AZIMUTH,"
                        + "HOLD_DEG_OR_CRS,COURSE_INBOUND_DEG,TURN_DIRECTION,LEG_LENGTH_DIST\n"
                        + "MADEA,1,MADEA,XVO,VOR,RAD,360,180,R,\nMADEB,1,MADEB,,,RNAV,360,180,R,4\n"
                        + "MADEC,1,MADEC,,,RNAV,360,180,R,4\n");
        write("HPF_SPD_ALT.csv", "HP_NAME,HP_NO,ALTITUDE\nMADEA,1,30/60\nMADEB,1,30/60\n");
        write("FIX_BASE.csv", "FIX_ID,LAT_DECIMAL,LONG_DECIMAL\nMADEA,40.2,-100\nMADEB,40.2,-100\n");
        FacilityFiles files = FacilityFiles.NONE
                .with(Setting.HOLDS, List.of(folder))
                .with(Setting.NAVAIDS, List.of(navaids("XVO,Made-up,VOR,40,-100,")));
        assertThat(Written.rows(screen(files, "A,40.25,-100,2001", "terps:approach")))
                .extracting(row -> row.joined("facility", "verdict"))
                .containsExactly("MADEA 1 fail", "MADEB 1 unknown");
        assertThat(warnings()).anyMatch(text -> text.startsWith("No file places MADEC 1"));
    }
}
