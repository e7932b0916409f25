package navshed.internal.analysis.study;

import static navshed.internal.analysis.Written.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import navshed.internal.analysis.StudyFixture;
import navshed.internal.analysis.echo.BearingErrorResult;
import navshed.internal.analysis.echo.BearingRequest;
import navshed.internal.echo.BeaconType;
import navshed.internal.farm.Tower;
import navshed.internal.geo.Xy;
import navshed.internal.io.navaids.Navaid;
import navshed.internal.io.navaids.NavaidFile;
import navshed.internal.units.Channel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BearingErrorStudyTest extends StudyFixture {
    private static final String NAVAIDS = "ident,type,latitude_deg,longitude_deg,frequency_khz,dme_channel,"
            + "dme_latitude_deg,dme_longitude_deg,slaved_variation_deg\n"
            + "AAA,VORTAC,40,-105,113300,080X,40.001,-105,10\n";

    @Test
    void aStudyWithoutTheTableAsksForNothing() {
        assertThat(BearingStudies.read("", BEACON, Optional.empty())).isEmpty();
    }

    @Test
    void everyKeyIsRead() {
        BearingErrorStudy study = BearingStudies.read(
                        """
        beacon_type = "DVOR"
        frequency = "110MHz"
        orbit = "40nmi"
        altitudes = ["300m", "300m", "900m"]
        radials = [180, "R-090"]
        azimuth_step = "2deg"
        budget = "1.5deg"
        speed = "100m/s"
        hub_height = "80m"
        tower_base_diameter = "4m"
        tower_top_diameter = "2m"
        """, BEACON.withFrequency(1215, "given").withDeclination(4, "given"), Optional.empty())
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
        assertThat(study.reachM()).isEqualTo(74_080);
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
        beacon_type = "cvor"; altitudes = "900m"; budgets = "1deg"   | The nearest is 'budget'
        """)
    void faultsNameTheirLine(String keys, String words) {
        assertThatThrownBy(() -> BearingStudies.read(keys.replace("; ", "\n"), BEACON, Optional.empty()))
                .hasMessageContaining(words);
    }

    /** The made-up tower bends the bearing far past the budget, and stands under the rule's ceiling. */
    @Test
    void anErrorOverTheBudgetLeavesTheVerdictAlone() {
        farm(turbine("A", 90, 4000, 50));
        JsonNode without = json(run(STUDY).summary());
        JsonNode with = json(run(STUDY
                        + "[bearing_error]\nbeacon_type = \"cvor\"\norbit = \"5km\"\naltitudes = \"150m\"\n"
                        + "hub_height = \"30m\"\nbudget = \"0.001deg\"\n")
                .summary());
        assertThat(with.at("/bearing_error/caveats/0").asText()).contains("not checked against flight measurements");
        assertThat(with.at("/bearing_error/flights/0/rss_over_budget").asBoolean())
                .isTrue();
        assertThat(with.get("verdict").asText()).isEqualTo("pass");
        assertThat(with.get("farm")).isEqualTo(without.get("farm"));
    }

    /** The made-up TACAN stands 111 m north of its VOR, from which the procedure's radials count. */
    @Test
    void aVortacsTacanIsComputedFromItsOwnAntenna() {
        Optional<Navaid> listed = Optional.of(new NavaidFile(write("nav.csv", NAVAIDS)).find("AAA"));
        writeFarm("t.csv", turbine("A", 0, 3000, 100));
        StudyResult study = run(
                STUDY.replace("site = \"40,-105\"", "navaid = \"AAA\", navaids = \"nav.csv\"") + arc("4km", "200m"));
        String keys = "beacon_type = \"tacan\"\norbit = \"4km\"\naltitudes = \"200m\"\nazimuth_step = "
                + "\"90deg\"\nhub_height = \"60m\"";
        BearingErrorResult result = BearingStudies.run(keys, study, listed);
        assertThat(result.signal().frequencyMhz()).isEqualTo(1167);
        assertThat(result.errors().ranking().getFirst().turbine().distanceM()).isCloseTo(3000 - 111, within(0.1));
        assertThat(result.errors().flights())
                .extracting(along -> along.flight().name())
                .containsExactly("Orbit at 2.16 nmi and 656 ft", "arc");
        Xy start =
                result.errors().flights().getLast().flight().points().getFirst().place();
        assertThat(Math.toDegrees(Math.atan2(start.x(), start.y() + 111))).isCloseTo(80, within(0.01));
        assertThatThrownBy(
                        () -> BearingStudies.read(keys, study.study().beacon().withFrequency(113.3, "given"), listed))
                .hasMessageContaining("960 to 1215 MHz");
        assertThatThrownBy(() -> BearingStudies.read(
                        keys.replace("tacan", "cvor"),
                        study.study().beacon().withChannel(Channel.parse("80X")),
                        listed))
                .hasMessageContaining("stands apart");
    }
}
