package navshed.internal.analysis.echo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import navshed.internal.analysis.JobTest;
import navshed.internal.analysis.scene.BeaconSpec;
import navshed.internal.analysis.scene.FrequencySource;
import navshed.internal.analysis.scene.ListedBeacons;
import navshed.internal.base.BadInputException;
import navshed.internal.echo.BeaconType;
import navshed.internal.io.navaids.Navaid;
import navshed.internal.io.navaids.NavaidFile;
import navshed.internal.units.Channel;
import navshed.internal.units.Quantities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Made-up navaids. Channel 80X goes with 113.3 MHz, and its ground station sends on 1167 MHz. */
class BearingSignalTest extends JobTest {
    private Optional<Navaid> listed(String type) {
        return type.isEmpty()
                ? Optional.empty()
                : Optional.of(new NavaidFile(write(
                                "nav.csv",
                                "ident,type,latitude_deg,longitude_deg,frequency_khz,dme_channel,"
                                        + "dme_latitude_deg,dme_longitude_deg\nAAA," + type
                                        + ",40,-105,113300,080X,40.001,-105\n"))
                        .find("AAA"));
    }

    private BeaconSpec signal(BeaconType type, String listedAs, String typed) {
        BeaconSpec spec = listed(listedAs).map(ListedBeacons::of).orElse(BEACON);
        return BearingSignal.of(
                type,
                typed.isEmpty()
                        ? spec
                        : typed.endsWith("MHz")
                                ? spec.withFrequency(Quantities.frequencyMhz(typed), FrequencySource.GIVEN)
                                : spec.withChannel(Channel.parse(typed)),
                listed(listedAs));
    }

    @ParameterizedTest
    @CsvSource({
        "CVOR, '', '', 113, 40, assumed",
        "TACAN, '', '', 960, 40, assumed",
        "DVOR, '', 108MHz, 108, 40, given",
        "CVOR, '', 80X, 113.3, 40, paired",
        "TACAN, '', 125X, 1212, 40, 125X",
        "TACAN, '', 17X, 978, 40, 17X",
        "TACAN, '', 17Y, 1104, 40, 17Y",
        "TACAN, '', 80Y, 1041, 40, 80Y",
        "CVOR, VORTAC, '', 113.3, 40, VOR's",
        "TACAN, VORTAC, '', 1167, 40.001, 80X",
        "DVOR, VORTAC, 81X, 113.4, 40, paired",
        "TACAN, VORTAC, 1000MHz, 1000, 40.001, given",
        "TACAN, TACAN, '', 1167, 40.001, 80X"
    })
    void theBearingHasItsOwnFrequencyAndAntenna(
            BeaconType type, String listedAs, String typed, double megahertz, double latDeg, String source) {
        BeaconSpec found = signal(type, listedAs, typed);
        assertThat(found.signals().frequencyMhz()).isCloseTo(megahertz, within(1e-9));
        assertThat(found.position().latDeg()).isEqualTo(latDeg);
        assertThat(found.signals().frequencySource().words()).contains(source);
        assertThat(found.secondSignal()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "CVOR, '', 960MHz, 108 to 118 MHz",
        "TACAN, '', 113MHz, 960 to 1215 MHz",
        "CVOR, '', 5X, No VOR goes with",
        "TACAN, DME, '', no bearing signal",
        "CVOR, NDB, '', no bearing signal",
        "TACAN, VOR-DME, '', has no TACAN",
        "DVOR, TACAN, '', has no VOR"
    })
    void aSignalThatTheBeaconDoesNotSendIsRefused(BeaconType type, String listedAs, String typed, String words) {
        assertThatThrownBy(() -> signal(type, listedAs, typed))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(words);
    }

    @ParameterizedTest
    @CsvSource({"360kt, 185.2", "360 km/h, 100", "80M/S, 80"})
    void aSpeedHasAUnit(String text, double speedMps) {
        assertThat(BearingRequest.speedMps(text)).isCloseTo(speedMps, within(1e-9));
    }

    @Test
    void impossibleValuesAreRefused() {
        assertRefused(() -> BearingRequest.speedMps("250"), "kt, km/h or m/s");
        assertRefused(() -> BearingRequest.speedMps("9000kt"), "not an aircraft's speed");
        assertRefused(() -> BearingRequest.budgetDeg("0deg"), "Give a budget");
        assertRefused(() -> BearingRequest.radialDeg("361"), "not a radial");
        assertRefused(() -> BearingRequest.radialDeg("south"), "not a radial");
    }
}
