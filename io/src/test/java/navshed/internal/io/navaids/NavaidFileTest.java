package navshed.internal.io.navaids;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Setting;
import navshed.internal.geo.LatLon;
import navshed.internal.units.Channel;
import navshed.internal.units.Declination;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Made-up beacons under the headings of the two real lists. */
class NavaidFileTest {
    private static final String FAA = """
            NAV_ID,NAV_TYPE,NAME,STATE_CODE,COUNTRY_CODE,LAT_DECIMAL,LONG_DECIMAL,ELEV,FREQ,CHAN,MAG_VARN,\
            MAG_VARN_HEMIS,MAG_VARN_YEAR,TACAN_DME_LAT_DECIMAL,TACAN_DME_LONG_DECIMAL,NAV_STATUS
            AAA,VORTAC,ALPHA,TX,US,27.5,-97.75,100,113.9,086X,4,W,2005,27.25,-97.5,OPERATIONAL IFR
            AAA,NDB,ALPHA TWO,OK,US,35,-97,,350,,4,E,,,,SHUTDOWN
            BBB,VOR,BRAVO,,US,0,0,-9999,113.9,086X,4,,,91,0,
            CCC,TACAN,CHARLIE,,US,0,10,99999,,127X,0,,,10,181,
            """;
    private static final String OUR_AIRPORTS = """
            "ident","name","type","frequency_khz","latitude_deg","longitude_deg","elevation_ft","iso_country",\
            "dme_channel","slaved_variation_deg","magnetic_variation_deg"
            "DDD","Delta, North","VOR-DME",113900,50.5,10.25,1000,"DE","086Y",-2.5,3
            "EEE","Echo","vor",112000,51,10,,"DE",,,3
            """;

    @TempDir
    Path folder;

    private NavaidFile list(String text) throws IOException {
        return new NavaidFile(Files.writeString(folder.resolve("n.csv"), text));
    }

    private NavaidFile zipped(String entry) throws IOException {
        Path file = folder.resolve("n.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry("NAV_RMK.csv"));
            zip.putNextEntry(new ZipEntry(entry));
            zip.write(FAA.getBytes(StandardCharsets.UTF_8));
        }
        return new NavaidFile(file);
    }

    @Test
    void readsEveryFieldOfTheFaa() throws IOException {
        assertThat(list(FAA).all().getFirst())
                .isEqualTo(new Navaid(
                        "AAA",
                        "VORTAC",
                        List.of("VORTAC", "ALPHA", "TX", "US"),
                        "US-TX",
                        new Navaid.Origin("n.csv", 2),
                        Optional.of(new LatLon(27.5, -97.75)),
                        100 * 0.3048,
                        new Navaid.Radio(
                                113.9,
                                Optional.of(new Channel(86, false)),
                                Optional.of(new LatLon(27.25, -97.5)),
                                Optional.of(new Declination(-4, "from n.csv, set in 2005"))),
                        "OPERATIONAL IFR"));
    }

    @Test
    void aShiftedOrCutRowIsRefused() {
        assertThatThrownBy(() -> list(FAA.replace("ALPHA,TX", "ALPHA, THE,TX")))
                .hasMessageContaining("Line 2: it has 17 cells under 16 headings");
        assertThatThrownBy(() -> list(FAA + "DDD,VOR,DELTA,TX,US,27.5,-9"))
                .hasMessageContaining("Line 6: it is cut short");
    }

    @Test
    void readsEveryFieldOfOurAirports() throws IOException {
        assertThat(list(OUR_AIRPORTS).find("ddd"))
                .isEqualTo(new Navaid(
                        "DDD",
                        "VOR-DME",
                        List.of("VOR-DME", "Delta, North", "DE"),
                        "DE",
                        new Navaid.Origin("n.csv", 2),
                        Optional.of(new LatLon(50.5, 10.25)),
                        1000 * 0.3048,
                        new Navaid.Radio(
                                113.9,
                                Optional.of(new Channel(86, true)),
                                Optional.empty(),
                                Optional.of(new Declination(
                                        -2.5, "slaved variation in n.csv; check it against the chart"))),
                        ""));
    }

    @Test
    void theFaaGivesAnNdbInKilohertz() throws IOException {
        assertThat(list(FAA).find("AAA:NDB").radio())
                .isEqualTo(new Navaid.Radio(
                        0.35, Optional.empty(), Optional.empty(), Optional.of(new Declination(4, "from n.csv"))));
    }

    @Test
    void placeholdersAndImpossibleValuesAreUnknown() throws IOException {
        List<Navaid> odd = list(FAA).all().subList(2, 4);
        assertThat(odd).extracting(Navaid::position).containsExactly(Optional.empty(), Optional.of(new LatLon(0, 10)));
        assertThat(odd).extracting(Navaid::elevationM).containsExactly(Double.NaN, Double.NaN);
        assertThat(odd)
                .extracting(Navaid::radio)
                .containsExactly(
                        new Navaid.Radio(113.9, Optional.empty(), Optional.empty(), Optional.empty()),
                        new Navaid.Radio(
                                Double.NaN,
                                Optional.empty(),
                                Optional.empty(),
                                Optional.of(new Declination(0, "from n.csv"))));
    }

    @Test
    void todaysVariationIsNotTheStationsDeclination() throws IOException {
        assertThat(list(OUR_AIRPORTS).find("EEE").radio().declination()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"AAA:vortac, 2", "aaa:OK, 3", "AAA:Alpha Two, 3", "AAA:US:TX, 2", "AAA:3, 3", "BBB, 4"})
    void findsByIdentAndTags(String text, long line) throws IOException {
        assertThat(list(FAA).find(text).origin().line()).isEqualTo(line);
    }

    @ParameterizedTest
    @CsvSource({"AAA, names 2 beacons", "AAA:DME, names 0 beacons"})
    void listsTheCandidatesUnlessOneMatches(String text, String words) {
        assertThatThrownBy(() -> list(FAA).find(text))
                .hasMessageContainingAll(words, "AAA:2 (VORTAC, ALPHA, TX, US)", "AAA:3 (NDB, ALPHA TWO, OK, US)");
    }

    @Test
    void anUnknownIdentPointsToTheSite() {
        assertThatThrownBy(() -> list(FAA).find("ZZZ"))
                .hasMessageContaining("no beacon 'ZZZ' in n.csv")
                .isInstanceOfSatisfying(
                        BadInputException.class,
                        e -> assertThat(e.message().settings()).containsExactly(Setting.SITE));
    }

    @Test
    void findsTheListInAnArchive() throws IOException {
        assertThat(zipped("CSV/NAV_BASE.csv").all())
                .extracting(Navaid::ident)
                .containsExactly("AAA", "AAA", "BBB", "CCC");
    }

    @Test
    void otherFilesAreRefused() {
        assertThatThrownBy(() -> zipped("APT_BASE.csv")).hasMessageContaining("holds no NAV_BASE.csv");
        assertThatThrownBy(() -> list("id,lat,lon\n")).hasMessageContaining("It is neither");
    }
}
