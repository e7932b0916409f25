package navshed.internal.analysis.study;

import static navshed.internal.analysis.Written.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import navshed.internal.analysis.StudyFixture;
import navshed.internal.analysis.echo.BearingErrorResult;
import navshed.internal.analysis.echo.BearingRequest;
import navshed.internal.analysis.scene.BeaconSpec;
import navshed.internal.analysis.scene.FrequencySource;
import navshed.internal.echo.BeaconType;
import navshed.internal.farm.Tower;
import navshed.internal.geo.Xy;
import navshed.internal.io.navaids.Navaid;
import navshed.internal.io.navaids.NavaidFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tomlj.Toml;

class BearingErrorStudyTest extends StudyFixture {
    private static final String NAVAIDS = "ident,type,latitude_deg,longitude_deg,frequency_khz,dme_channel,"
            + "dme_latitude_deg,dme_longitude_deg,slaved_variation_deg\n"
            + "AAA,VORTAC,40,-105,113300,080X,40.001,-105,10\n";

    private static Optional<BearingErrorStudy> readTable(String keys, BeaconSpec beacon, Optional<Navaid> listed) {
        Faults faults = new Faults(Path.of("s.toml"));
        Section root = new Section(Toml.parse(keys.isEmpty() ? "" : "[bearing_error]\n" + keys), "", 0, faults);
        Optional<BearingErrorStudy> study = BearingErrorStudy.read(root.section("bearing_error"), beacon, listed);
        root.rejectUnknownKeys();
        faults.throwIfAny();
        return study;
    }

    @Test
    void aStudyWithoutTheTableAsksForNothing() {
        assertThat(readTable("", BEACON, Optional.empty())).isEmpty();
    }

    @Test
    void everyKeyIsRead() {
        BearingErrorStudy study = readTable(
                        """
        beacon_type = "DVOR"
        frequency = "110MHz"
        orbit = "40nmi"
        altitudes = ["300m", "300m", "900m"]
        radials = [180, "R-090"]
        azimuth_step = "2deg"
        range = "9km"
        budget = "1.5deg"
        speed = "100m/s"
        hub_height = "80m"
        tower_base_diameter = "4m"
        tower_top_diameter = "2m"
        """,
                        BEACON.withFrequency(1215, FrequencySource.GIVEN).withDeclination(4, "given"),
                        Optional.empty())
                .orElseThrow();
        assertThat(study.request())
                .isEqualTo(new BearingRequest(
                        BeaconType.DVOR,
                        new BearingRequest.Flights(
                                OptionalDouble.of(74_080), 2, List.of(180.0, 90.0), List.of(300.0, 900.0)),
                        new BearingRequest.Sizes(new Tower(80, 4, 2), "hub_height = \"80m\" under [bearing_error]"),
                        1.5,
                        100));
        assertThat(study.signal().signals().frequencyMhz()).isEqualTo(110);
        assertThat(study.rangeM()).contains(9000.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        altitudes = "900m"                                           | it has no beacon_type
        beacon_type = "cvor"                                         | it has no altitudes
        beacon_type = "cvor"; altitudes = []                         | it has no altitudes
        beacon_type = "dme"; altitudes = "900m"                      | line 2: beacon_type: 'dme' sends no
        beacon_type = "cvor"; altitudes = "900km"                    | line 3: altitudes: One is too high
        beacon_type = "cvor"; altitudes = "900m"; radials = 90       | line 4: radials: Radials are magnetic
        beacon_type = "cvor"; altitudes = "900m"; frequency = "1GHz" | 108 to 118 MHz
        beacon_type = "cvor"; altitudes = "9m"; tower_top_diameter = "45m" | line 4: tower_top_diameter: No tower
        beacon_type = "cvor"; altitudes = "900m"; budgets = "1deg"   | The nearest is 'budget'
        """)
    void faultsNameTheirLine(String keys, String words) {
        assertThatThrownBy(() -> readTable(keys.replace("; ", "\n"), BEACON, Optional.empty()))
                .hasMessageContaining(words);
    }

    /** A bends the bearing far past the budget. B has no height, and stands past the range but inside the orbit. */
    @Test
    void neitherTheErrorNorItsOrbitChangesTheVerdict() {
        farm(turbine("A", 90, 4000, 50), turbine("B", 0, 60_000, ""));
        String study = STUDY.replace("range = \"5km\"\n", "").replace("faa-6820.10", "icao-015:dme");
        JsonNode without = json(run(study).summary());
        JsonNode with = json(run(study
                        + "[bearing_error]\nbeacon_type = \"cvor\"\norbit = \"70km\"\naltitudes = \"3000m\"\n"
                        + "hub_height = \"30m\"\nbudget = \"0.001deg\"\nazimuth_step = \"10deg\"\n")
                .summary());
        assertThat(with.at("/bearing_error/caveats/0").asText()).contains("not checked against flight measurements");
        assertThat(with.at("/bearing_error/flights/0/rss_over_budget").asBoolean())
                .isTrue();
        assertThat(with.at("/bearing_error/ranking")).hasSize(2);
        assertThat(with.get("findings").toString()).contains("against a budget of 0.001. The model is not checked");
        assertThat(with.get("warnings").toString()).contains("so 108 MHz is taken");
        assertThat(with.get("verdict").asText()).isEqualTo("pass");
        assertThat(with.get("farm")).isEqualTo(without.get("farm"));
    }

    @Test
    void groundThatOnlyItsOrbitLacksIsWarnedOfAsItsOwn() {
        terrain((east, north) -> 10);
        farm(turbine("A", 90, 2000, 50));
        String table = "[bearing_error]\nbeacon_type = \"cvor\"\naltitudes = \"900m\"\nhub_height = \"30m\"\n";
        assertThat(run(ON_TERRAIN.replace("5km", "3km").replace("site =", "frequency = \"113MHz\", site =") + table)
                        .log()
                        .warnings())
                .singleElement()
                .asString()
                .startsWith("For the bearing error alone: No terrain covers");
    }

    @Test
    void aRowWithAHubAndNoTipEchoesThoughItCannotBeJudged() {
        write("t.csv", "id,lat,lon,hub height (m),height (m)\nA,40.03,-105,80,\nB,40.03,-105.01,80,120\n");
        assertThat(run(STUDY + "[bearing_error]\nbeacon_type = \"cvor\"\naltitudes = \"900m\"\n")
                        .effects()
                        .bearingError()
                        .orElseThrow()
                        .turbinesInWords())
                .contains("2 computed");
    }

    /** The made-up TACAN stands 111 m north of its VOR, from which the procedure's radials count. */
    @Test
    void aVortacsTacanIsComputedFromItsOwnAntenna() {
        Optional<Navaid> listed = Optional.of(new NavaidFile(write("nav.csv", NAVAIDS)).find("AAA"));
        writeFarm("t.csv", turbine("A", 0, 3000, 100));
        String keys = "beacon_type = \"tacan\"\norbit = \"4km\"\naltitudes = \"200m\"\nazimuth_step = "
                + "\"90deg\"\nhub_height = \"60m\"";
        StudyResult study = run(STUDY.replace("site = \"40,-105\"", "navaid = \"AAA\", navaids = \"nav.csv\"")
                + arc("4km", "200m") + "[bearing_error]\n" + keys);
        BearingErrorResult result = study.effects().bearingError().orElseThrow();
        assertThat(result.signal().frequencyMhz()).isEqualTo(1167);
        assertThat(result.errors().ranking().getFirst().turbine().distanceM()).isCloseTo(3000 - 111, within(0.1));
        assertThat(result.errors().flights())
                .extracting(along -> along.flight().name())
                .containsExactly("Orbit at 2.16 nmi and 656 ft", "arc");
        Xy start =
                result.errors().flights().getLast().flight().points().getFirst().place();
        assertThat(Math.toDegrees(Math.atan2(start.x(), start.y() + 111))).isCloseTo(80, within(0.01));
        assertThatThrownBy(() ->
                        readTable(keys, study.study().beacon().withFrequency(113.3, FrequencySource.GIVEN), listed))
                .hasMessageContaining("960 to 1215 MHz");
    }
}
