package navshed.internal.analysis.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.offset;

import java.util.List;
import java.util.Optional;
import navshed.internal.analysis.JobTest;
import navshed.internal.base.Setting;
import navshed.internal.io.navaids.NavaidFile;
import navshed.internal.units.Channel;
import navshed.internal.units.Declination;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rows are made up. Channel 99X pairs with 115.2 MHz, and its lower frequency is 1123 MHz (14 CFR 171.311). */
class ListedBeaconsTest extends JobTest {
    private static final String HEADER = "NAV_ID,NAV_TYPE,FREQ,CHAN,LAT_DECIMAL,LONG_DECIMAL,TACAN_DME_LAT_DECIMAL,"
            + "TACAN_DME_LONG_DECIMAL,ELEV,MAG_VARN,MAG_VARN_HEMIS,NAV_STATUS\n";

    private BeaconSpec listed(String row) {
        return ListedBeacons.of(new NavaidFile(write("n.csv", HEADER + "TST," + row + "\n")).find("TST"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            VOR,113.1,        | 113.1 | from n.csv
            NDB,350,          | 0.35  | from n.csv
            VORTAC,115.2,99X  | 115.2 | the VOR's, from n.csv
            VOR/DME,,99X      | 115.2 | the VOR's, from n.csv
            VOR/DME,1123,99X  | 115.2 | the VOR's, from n.csv
            VOR/DME,,10X      | 108   | assumed: the bottom of the VOR band
            TACAN,115.2,99X   | 1123  | the lower frequency of channel 99X
            DME,,99Y          | 1060  | the lower frequency of channel 99Y
            NDB/DME,350,99X   | 1123  | the lower frequency of channel 99X
            TACAN,115.2,      | 960   | assumed: the bottom of the DME band
            VOR,,             | 108   | assumed: the bottom of the VOR band
            """)
    void theFrequencyIsThatOfTheSignalWithTheWidestZones(String radio, double megahertz, String source) {
        Signals signals = listed(radio + ",40,-105,,,,,,").signals();
        assertThat(signals.frequencyMhz()).isCloseTo(megahertz, offset(1e-9));
        assertThat(signals.frequencySource().words()).isEqualTo(source);
    }

    @ParameterizedTest
    @CsvSource({
        "VORTAC, 40.009, 40, 40.009",
        "NDB/DME, 40.009, 40, 40.009",
        "VORTAC, 40.00002, 40,",
        "VOR, 40.009, 40,",
        "TACAN, 40.009, 40.009,",
        "VORTAC, 41, 40,"
    })
    void aDmeThatStandsApartIsASecondSignalUnlessItIsTheOnlyOne(
            String type, double listedLat, double beaconLat, Double secondLat) {
        BeaconSpec spec = listed(type + ",115.2,99X,40,-105," + listedLat + ",-105,,,,");
        assertThat(spec.position().latDeg()).isEqualTo(beaconLat);
        assertThat(spec.secondSignal().map(dme -> dme.position().latDeg())).isEqualTo(Optional.ofNullable(secondLat));
        assertThat(spec.signals().notice().contains("too far off to be its own"))
                .isEqualTo(listedLat == 41);
    }

    @Test
    void aGivenFrequencyPicksOneOfTwoSignals() {
        BeaconSpec both = listed("VORTAC,115.2,99X,40,-105,40.009,-105,,,,");
        BeaconSpec dme = both.withChannel(Channel.parse("99X"));
        BeaconSpec vor = both.withFrequency(115.2, FrequencySource.GIVEN);
        assertThat(List.of(dme.position().latDeg(), vor.position().latDeg())).containsExactly(40.009, 40.0);
        assertThat(List.of(dme.secondSignal(), vor.secondSignal())).allMatch(Optional::isEmpty);
        assertThat(vor.dmeAt().y()).as("fixes still count from the DME").isCloseTo(999.3, offset(0.1));
    }

    @Test
    void theElevationAndTheDeclinationAreKept() {
        BeaconSpec spec = listed("VOR,113,,40,-105,,,1000,13,W,");
        assertThat(spec.elevation().listedM()).hasValue(304.8);
        assertThat(spec.declination().map(Declination::eastDeg)).hasValue(-13.0);
    }

    @ParameterizedTest
    @CsvSource({
        "OPERATIONAL IFR, ''",
        "SHUTDOWN, The navaid file lists TST as shutdown. Check whether it still needs safeguarding."
    })
    void aStationThatIsNotOperationalIsWarnedOf(String status, String warning) {
        Scene.open(listed("VOR,113,,40,-105,,,,,," + status), 100, 0, flat());
        assertThat(String.join("", warnings())).isEqualTo(warning);
    }

    @Test
    void aRowWithNoPositionIsRefused() {
        assertRefused(
                () -> listed("VOR,113,,0,0,,,,,,"),
                "Line 2 of the navaid file: TST has no usable position",
                Setting.SITE);
    }
}
