package navshed.cli;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import navshed.api.Facilities;
import navshed.api.Navshed;
import org.junit.jupiter.api.Test;

class FlightAltitudesTest extends ServiceTest {
    private static final String DATA = ROOT.resolve("data/jacksboro").toString().replace(' ', '~');
    private static final String LISTS = " --mva " + DATA + "/made-up-mva.xml --airways " + DATA + "/airways --cifp "
            + DATA + "/made-up-cifp.txt --minima " + DATA + "/minima.csv";
    private static final String SCREEN = "screen --obstacles " + DATA + "/turbines.csv";

    private List<NamedCsvRecord> table(String line) {
        return CsvReader.builder().ofNamedCsvRecord(run(line).out()).stream().toList();
    }

    private static String feet(NamedCsvRecord row, String heading) {
        return row.getField(heading).isEmpty()
                ? "?"
                : Long.toString(Math.round(Double.parseDouble(row.getField(heading)) / 0.3048));
    }

    /** The turbines of one of the FAA's obstacle files, by their listed tops alone. */
    private String tops(String file, String idPattern) throws IOException {
        Path path = Path.of(real("data/turbines/faa-dof/" + file).replace('~', ' '));
        write(
                "tops.csv",
                Files.readAllLines(path, StandardCharsets.ISO_8859_1).stream()
                        .filter(line -> line.matches(idPattern + " .*WINDMILL.*"))
                        .map(line -> String.join(
                                ",",
                                line.substring(0, 9),
                                line.substring(35, 47),
                                line.substring(48, 61),
                                line.substring(89, 94)))
                        .collect(Collectors.joining("\n", "id,lat,lon,tip_elevation_ft\n", "\n")));
        return "screen --flat 0m --obstacles @tops.csv";
    }

    @Test
    void theServiceAndAStudysOptionsGiveTheCommandsBytes() throws IOException {
        serve(DEM + LISTS);
        String direct = run(SCREEN + DEM + LISTS).out();
        assertThat(direct).contains("terps:mva", "terps:airway", "terps:approach", "terps:msa");
        assertThat(post("/v1/screen", Files.readAllBytes(ROOT.resolve("data/jacksboro/turbines.csv")))
                        .body())
                .asString(StandardCharsets.UTF_8)
                .isEqualTo(direct);
        assertThat(run("screen --study " + DATA + "/flight.toml").out()).isEqualTo(direct);
        assertThat(run(SCREEN + DEM + LISTS + " --jurisdiction us").out()).isEqualTo(direct);
        refused(SCREEN + DEM + LISTS + " --jurisdiction icao", "no rule that suits");
    }

    @Test
    void theJavaApiGivesTheCommandsVerdicts() {
        Path data = ROOT.resolve("data/jacksboro");
        Navshed terrain = Navshed.builder()
                .dem(data.resolve("jacksboro.tif"))
                .cache(folder.resolve(".cache"))
                .open()
                .among(Facilities.none()
                        .withVectoringCharts(data.resolve("made-up-mva.xml"))
                        .withAirways(data.resolve("airways"))
                        .withCifp(data.resolve("made-up-cifp.txt"))
                        .withMinima(data.resolve("minima.csv")));
        assertThat(terrain.screen(data.resolve("turbines.csv"), List.of()).rows())
                .map(row -> row.get("id") + " " + row.get("rule") + " " + row.get("verdict"))
                .isNotEmpty()
                .isEqualTo(table(SCREEN + DEM + LISTS).stream()
                        .map(row -> row.getField("id") + " " + row.getField("rule") + " " + row.getField("verdict"))
                        .toList());
    }

    /** The valley's sector reaches 3 nmi past 84.18 W, to 84.242 W, and its ceiling is at 990 m. */
    @Test
    void limitsTakesTheLandUnderASectorAndItsBuffer() {
        String line = "limits --flat 980m --area 36.5,-84.252,36.51,-84.232 --obstacle-height 100m -o @l.geojson --mva "
                + DATA + "/made-up-mva.xml";
        assertThat(run(line).out())
                .contains("XJK_MVA_FUS3_MADE_UP", "terps:mva at XJK_MVA_FUS3")
                .containsPattern("are buildable \\((49|50)%");
    }

    @Test
    void anAltitudeThatIsAcceptedCountsInNoVerdict() {
        String line = SCREEN + DEM + " --fail-on-violation --mva " + DATA + "/made-up-mva.xml";
        assertThat(attempt(line).status()).isEqualTo(3);
        assertThat(attempt(line + " --accept terps:mva@XJK_MVA_FUS3").status()).isZero();
    }

    @Test
    void theChartsOfIowaAndOklahomaGiveTheMeasuredMargins() throws IOException {
        List<NamedCsvRecord> rows = new ArrayList<>(table(tops("40-OK.Dat", "40-029953") + " --mva "
                + real("data/mva/OKC_MVA_FUS3.xml") + " " + real("data/mva/OKC_MVA_FUS5.xml")));
        rows.addAll(table(tops("19-IA.Dat", "19-(064080|069176)") + " --mva " + real("data/mva/CID_MVA_FUS3.xml") + " "
                + real("data/mva/LIT_MVA_FUS5.xml")));
        assertThat(rows)
                .extracting(row -> String.join(
                        " ",
                        row.getField("id"),
                        row.getField("surface"),
                        feet(row, "margin_m"),
                        row.getField("verdict")))
                .containsExactlyInAnyOrder(
                        "40-029953 F 0 pass", "40-029953 F 0 pass", "19-064080 C 7 pass", "19-069176 K 51 pass");
    }

    /** The manual's page on the method says why each of the three fails. */
    @Test
    void almostNoTurbineThatStandsInIowaFails() throws IOException {
        List<NamedCsvRecord> rows = table(tops("19-IA.Dat", "19-\\d+")
                + " --rule terps:mva terps:airway terps:approach --mva "
                + real("data/mva/CID_MVA_FUS3.xml") + " " + real("data/mva/DSM_MVA_FUS3.xml") + " "
                + real("data/mva/ZMP_TAV.xml")
                + " --airways " + real("data/airways/rebuilt") + " --navaids " + real("data/navaids/NAV_BASE.csv")
                + " --cifp " + real("data/procedures/cifp-2605-iowa-rebuilt.txt"));
        assertThat(rows).hasSizeGreaterThan(10_000);
        assertThat(rows.stream()
                        .filter(row -> row.getField("verdict").equals("fail"))
                        .map(row -> row.getField("id")))
                .containsExactlyInAnyOrder("19-069141", "19-069179", "19-020894");
    }

    @Test
    void solanoAndKingsvilleHaveTheirPublishedCeilings() throws IOException {
        write("t.csv", "id,lat,lon,height_m\nSOL,38.11,-121.85,130\nNQI,27.45,-97.75,130\n");
        String line = "screen --flat 40m --obstacles @t.csv --navaids " + real("data/navaids/NAV_BASE.csv") + " --cifp "
                + real("data/procedures/cifp-2605-bay-area-rebuilt.txt");
        assertThat(table(line + " --rule terps:mva terps:airway --airways " + real("data/airways/rebuilt") + " --mva "
                        + real("data/mva/NCT_MVA_FUS3.xml") + " " + real("data/mva/CRP_MVA_FUS3.xml")))
                .extracting(
                        row -> row.getField("facility") + " " + row.getField("surface") + " " + feet(row, "limit_m"))
                .contains("NCT_MVA_FUS3 MCC_B 749", "CRP_MVA_FUS3 M 549", "V6 PITTS-RYMAR 1449");
        assertThat(table(line + " --rule terps:airway").stream()
                        .filter(row -> row.getField("facility").equals("V6")))
                .extracting(row -> row.getField("verdict"))
                .containsExactly("unknown");
    }
}
