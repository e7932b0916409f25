package navshed.internal.analysis.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import navshed.internal.analysis.StudyFixture;
import navshed.internal.analysis.flight.FlightResults;
import navshed.internal.analysis.output.OutputFiles;
import navshed.internal.analysis.report.StudyFolder;
import navshed.internal.analysis.study.StudySpec;
import navshed.internal.base.BadInputException;
import navshed.internal.farm.Verdict;
import navshed.internal.geo.LatLon;
import navshed.internal.rules.Rule;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On the made-up example's approach, over a smooth Earth at its airport's elevation. */
class PublishedStudyTest extends StudyFixture {
    private static final LatLon JKB = new LatLon(36.5858, -84.2667);
    private static final String TEXT = """
  format = 1
  beacon = { navaid = "JKB", antenna_height = "14m" }
  terrain = { flat = "1200ft" }
  farm = { file = "t.csv" }
  rules = { apply = ["angle:30deg"] }
  [published]
  cifp = "cifp.txt"
  """;
    private static final String NEAR =
            "range = \"7nmi\"\n" + TEXT + "kinds = [\"approach\", \"missed\", \"arrival\", \"departure\"]\n";
    private static final String BY_SITE =
            TEXT.replace("navaid = \"JKB\"", "site = \"36.5858,-84.2667\", name = \"My JKB\"");

    private String cifp;

    @BeforeEach
    void writeTheFiles() throws IOException {
        cifp = Files.readString(ROOT.resolve("data/jacksboro/made-up-cifp.txt"));
        write("cifp.txt", cifp);
        place(20);
    }

    /** A turbine 1 nmi out on the final approach's radial. */
    private void place(double heightM) {
        GeodesicData end = Geodesic.WGS84.Direct(JKB.latDeg(), JKB.lonDeg(), 55, NMI_M);
        writeFarm("t.csv", "T," + end.lat2 + "," + end.lon2 + "," + heightM + ",10");
    }

    /** An arrival from the beacon to ARCEN, and then on one more leg. */
    private void addArrival(String altitude, String lastType) {
        String start = "SUSAP XJKBK7ESTAR1 2      ";
        write(
                "cifp.txt",
                cifp
                        + Stream.of(
                                        "010JKB  K7D 0V       IF",
                                        "020ARCENK7PC0E       TF" + " ".repeat(33) + altitude,
                                        "030ARCENK7PC0EE      " + lastType + " JKB K7" + " ".repeat(14) + "2400    D   "
                                                + altitude)
                                .map(leg -> String.format(Locale.ROOT, "%-132s\n", start + leg))
                                .collect(Collectors.joining()));
    }

    private PublishedStudy published(String text) {
        return read(text).published().orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"-64,PASS", "-57,FAIL"})
    void theFinalFailsOnceATipReachesTheFresnelZoneToItsMissedApproachPoint(double aboveM, Verdict verdict) {
        // 2,800 ft above the ground at 4 nmi, less the bulge at 1 nmi. There the first zone has a radius of 60.6 m.
        place(14 + (2800 * FOOT_M - 14) / 4 - 3 * NMI_M * NMI_M / (2 * RADIO_EARTH_M) + aboveM);
        FlightResults flights = run(NEAR.replace("\"missed\", ", "")).effects().flights();
        assertThat(flights.procedures())
                .extracting(check -> check.procedure().name() + " " + check.verdict())
                .containsExactly(
                        "XJKB VOR-A from ARCIN PASS", "XJKB VOR-A from JKB PASS", "XJKB VOR-A final " + verdict);
        assertThat(flights.verdict()).isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "My JKB\"|270-360,5200ft@000-270",
                "Ridge\"|270-360,5200ft@000-270",
                "JKB\", declination = \"0E\"|265-355,5200ft@355-265"
            })
    void theBeaconIsFoundByNameOrPlaceAndItsSafeAltitudesKeepTheirTrueBearings(String name, String sectors) {
        StudySpec study = read(BY_SITE.replace("My JKB\"", name).replace("rules = { apply = [\"angle:30deg\"] }", ""));
        assertThat(study.criteria().rules()).extracting(Rule::text).containsExactly("msa:5800ft@" + sectors);
        assertThat(study.procedures()).hasSize(4);
        assertThat(study.published().orElseThrow().warnings()).hasSize(name.contains("0E") ? 1 : 0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "+ 05000|VM|''|UNKNOWN|radar vectors",
                "+ 05000|VM|vectors = \"exclude\"|PASS|left out of the verdict",
                "''|FM|''|UNKNOWN|no usable altitude",
                "''|FM|altitude = \"5000ft\"|PASS|''",
                "+ 05000|XX|vectors = \"exclude\"|UNKNOWN|type is not known"
            })
    void whatIsNotFlownMakesNoPassUnlessTheStudySettlesIt(
            String altitude, String type, String key, Verdict verdict, String warning) {
        addArrival(altitude, type);
        PublishedStudy published = published(NEAR + key);
        assertThat(published.verdict()).isEqualTo(verdict);
        assertThat(String.join(" ", published.warnings())).contains(warning);
    }

    @Test
    void theFindingsSayWhatWasLeftOutAndAssumedAndAnUpperLimitBeatsTheAssumption() {
        addArrival("- 04000", "FM");
        PublishedStudy published = published(TEXT + "kinds = [\"arrival\"]\naltitude = \"30000ft\"\n");
        assertThat(String.join(" ", published.findings()))
                .contains("leaves out 4 more published tracks", "flown at 30000 ft");
        assertThat(published.procedures().getFirst().fixes().getLast().altitudeM())
                .isEqualTo(4000 * FOOT_M);
    }

    @Test
    void anArrivalIsCutWhereTheBeaconServesButAnApproachPastTheRangeCannotPass() {
        addArrival("+ 05000", "FM");
        assertThat(read(TEXT).range().leastM()).isCloseTo(40 * NMI_M, within(1e-3));
        assertThat(published(TEXT + "reach = \"30nmi\"").findings())
                .anyMatch(text -> text.contains("judged to 30 nmi"));
        PublishedStudy cut = published("range = \"5.8nmi\"\n" + TEXT);
        assertThat(cut.incomplete()).extracting(PublishedTrack::name).containsExactly("XJKB VOR-A from JKB");
        assertThat(cut.verdict()).isEqualTo(Verdict.UNKNOWN);
    }

    @Test
    void nothingToJudgeAndASafeAltitudePast25MilesAreUnknown() {
        assertThat(published(TEXT + "kinds = \"airway\"").verdict()).isEqualTo(Verdict.UNKNOWN);
        assertThat(published(TEXT + "kinds = \"msa\"\nairports = \"xjkb\"\ntracks = \"named\"")
                        .verdict())
                .isEqualTo(Verdict.PASS);
        write("cifp.txt", cifp.replace("05825", "05828"));
        assertThat(published(TEXT).verdict()).isEqualTo(Verdict.UNKNOWN);
    }

    @Test
    void everyOutputTellsOfTheCycleAndOfALegThatWasNotFlown() throws IOException {
        write(
                "cifp.txt",
                cifp.replace("CARCIN K7", "COTHER K7").replace("050JKB  K7D 0VY  L   DF", "050JKB  K7D 0VY  L   VM"));
        Path results = folder.resolve("results");
        try (OutputFiles files = new OutputFiles(List.of(), PLAIN)) {
            new StudyFolder(results, files).write(run(NEAR));
            files.commit();
        }
        JsonNode summary =
                new ObjectMapper().readTree(results.resolve("summary.json").toFile());
        assertThat(Stream.of(
                                "/verdict",
                                "/published/cycle",
                                "/published/not_flown/0/leg",
                                "/procedures/0/verdict",
                                "/procedures/0/transition")
                        .map(path -> summary.at(path).asText()))
                .containsExactly("unknown", "9901", "IF ARCIN", "unknown", "ARCIN");
        assertThat(Files.readString(results.resolve("report.html")))
                .contains(
                        "cifp.txt, cycle 9901",
                        "Legs that were not flown",
                        "<td>IF ARCIN</td>",
                        "XJKB VOR-A missed, part 2");
        assertThat(Files.readAllLines(results.resolve("procedures.csv")))
                .anyMatch(row -> row.matches("XJKB VOR-A missed,missed,unknown,+not-flown"));
        assertThat(Files.readString(results.resolve("procedures.geojson")))
                .contains("\"not_flown\":\"IF ARCIN: no file gives the place of ARCIN\"");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "cifp = \"cifp.txt\"|''|it names no file",
                "cifp.txt\"|t.csv\"|Line 1: it is not a CIFP record",
                "36.5858|36.7|over a mile from the site",
                "\"36.5858,-84.2667\", name = \"My JKB\"|\"30,-80\"|No file lists a navaid at 30,-80",
                "cifp.txt\"|'cifp.txt\"\nairports = \"KXYZ\"'|Choose from XJKB",
                "cifp.txt\"|'cifp.txt\"\nprocedures = \"VOR\"'|Choose from VOR-A"
            })
    void aFaultIsNamed(String from, String to, String message) {
        assertThatThrownBy(() -> read(BY_SITE.replace(from, to).replace("My ", "")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
