package navshed.internal.io.procedures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import navshed.internal.base.BadInputException;
import navshed.internal.clearance.Airway;
import navshed.internal.clearance.InstrumentAirport;
import navshed.internal.clearance.VectoringChart;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Sector;
import navshed.internal.published.CodedLeg;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The example's made-up chart, airway, approach and minima, whole and damaged. */
class AltitudeFilesTest {
    private static final Path DATA = Path.of(System.getProperty("navshed.root"), "data", "jacksboro");

    @TempDir
    Path folder;

    private Path changed(String file, String from, String to) throws IOException {
        String text = Files.readString(DATA.resolve(file));
        assertThat(text).contains(from);
        return Files.writeString(folder.resolve(Path.of(file).getFileName()), text.replace(from, to));
    }

    private Path airways(String from, String to) throws IOException {
        changed("airways/FIX_BASE.csv", "", "");
        changed("airways/NAV_BASE.csv", "", "");
        return changed("airways/AWY_SEG_ALT.csv", from, to);
    }

    private static CifpAltitudes cifp(Path file, Optional<Path> minima) {
        return new CifpAltitudes(new CifpFile(file), new Stations(List::of, Optional.empty()), minima);
    }

    @ParameterizedTest
    @CsvSource({
        "XJK_MVA_FUS3_2099,a.xml,XJK_MVA_FUS3,THREE_NMI", "ZXX_TAV_2099,a.xml,ZXX_TAV,FIVE_NMI",
                "'',X_MVA_FUS5.xml,X_MVA_FUS5,FIVE_NMI",
        "ZXX_QXX_MVA_2099,a.xml,ZXX_QXX_MVA,EITHER", "X_MVA_FUS3,X_MVA_FUS5.xml,X_MVA_FUS3,EITHER", "'',a.xml,a,EITHER"
    })
    void aChartsBufferIsToldFromItsEditionAndItsName(
            String edition, String file, String name, VectoringChart.Buffer buffer) throws IOException {
        Files.move(changed("made-up-mva.xml", "XJK_MVA_FUS3_MADE_UP", edition), folder.resolve(file));
        VectoringChart chart = VectoringFile.read(folder).getFirst();
        assertThat(List.of(chart.name(), chart.edition(), chart.buffer())).containsExactly(name, edition, buffer);
        assertThat(chart.sectors())
                .extracting(sector -> sector.name() + " " + Math.round(sector.altitudeM() / 0.3048))
                .containsExactly("RIDGE 5200", "VALLEY 4200");
    }

    @Test
    void aZippedChartMayHaveJunkAfterItsEnd() throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("charts.zip")))) {
            zip.putNextEntry(new ZipEntry("readme.txt"));
            zip.putNextEntry(new ZipEntry("aixm/chart.xml"));
            zip.write((Files.readString(DATA.resolve("made-up-mva.xml")) + "pace></AIXMBasicMessage>")
                    .getBytes(StandardCharsets.UTF_8));
        }
        assertThat(VectoringFile.read(folder.resolve("charts.zip")).getFirst().sectors())
                .hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"FT\"|\"M\"|Line 9: the altitude is not in feet", ">4200<|>42<|Line 23: '42' is not an altitude",
                        ">MSL<|>SFC<|not above the sea",
                "OGC:1.3:CRS84|EPSG::4326|not in CRS84", "-84.5 36.4 -84.18|36.4 -94.5 -84.18|point 1 of an outline",
                        "-84.5 36.8 -84.5 36.4|-84.5 36.8|does not close",
                "</AIXMBasicMessage>|''|not sound AIXM", "AIXMBasicMessage|kml|not an AIXM chart",
                        "PolygonPatch|Other|a sector has no outline",
                "minimumLimit|upperLimit|lacks its minimumLimit", "posList|pos|not a plain list",
                        "</AIXMBasicMessage>|</AIXMBasicMessage><?xml|several documents"
            })
    void aDamagedChartIsRefusedWithItsPlaceAndCause(String from, String to, String words) throws IOException {
        Path file = changed("made-up-mva.xml", from, to);
        assertThatThrownBy(() -> VectoringFile.read(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("made-up-mva.xml", words);
    }

    @Test
    void anExternalEntityIsNotResolved() throws IOException {
        Path own = Files.writeString(folder.resolve("own.txt"), "RESOLVED");
        Path file = changed(
                "made-up-mva.xml",
                "<AIXMBasicMessage>",
                "<!DOCTYPE a [<!ENTITY x SYSTEM \"" + own.toUri()
                        + "\">]><AIXMBasicMessage><description>&x;</description>");
        assertThatThrownBy(() -> VectoringFile.read(file))
                .hasMessageContaining("not sound AIXM")
                .hasMessageNotContaining("RESOLVED");
    }

    @Test
    void anEmptyFolderIsRefused() {
        assertThatThrownBy(() -> VectoringFile.read(folder)).hasMessageContaining("no .xml file");
        assertThatThrownBy(() -> AirwayTables.read(folder, Optional.empty()))
                .hasMessageContaining("no AWY_SEG_ALT.csv");
    }

    @Test
    void aSegmentHasTheLeastOfItsAltitudes() {
        assertThat(AirwayTables.read(DATA.resolve("airways"), Optional.empty())
                        .getFirst()
                        .points())
                .extracting(point -> point.place().position().orElseThrow().latDeg() + " " + point.isVor() + " "
                        + Math.rint(point.leastM() / 0.3048))
                .containsExactly("36.5858 true 5000.0", "36.3858 false 6000.0", "35.9858 true NaN");
    }

    @Test
    void anAirwayThatHasLostARowIsKnownToBeCutOff() throws IOException {
        assertThat(AirwayTables.read(airways("", ""), Optional.empty()))
                .extracting(Airway::isCutOff)
                .containsExactly(false);
        assertThat(AirwayTables.read(airways("V999,20,RIDGE,REP-PT,XSO,6000,,,,,made up\n", ""), Optional.empty()))
                .extracting(Airway::isCutOff)
                .containsExactly(true);
    }

    @Test
    void ofTwoNamesakesTheNearerIsMeantAndAnNdbIsNoVor() throws IOException {
        Path file = airways("", "");
        changed("airways/NAV_BASE.csv", "XSO,", "XSO,VOR,FAR,45,-100\nXSO,NDB,NEAR,36.3,-84.2\nXSO,");
        assertThat(AirwayTables.read(file, Optional.empty())
                        .getFirst()
                        .points()
                        .getLast()
                        .place()
                        .position())
                .contains(new LatLon(35.9858, -84.2667));
    }

    @ParameterizedTest
    @CsvSource({
        "5000,5O00,Line 2: MIN_OBSTN_CLNC_ALT is '5O00'",
        "MIN_OBSTN_CLNC_ALT,MOCA,no column MIN_OBSTN_CLNC_ALT",
        "'REP-PT,XSO','REP-PT,',Line 3: TO_POINT is blank"
    })
    void aDamagedSegmentIsRefused(String from, String to, String words) throws IOException {
        Path file = airways(from, to);
        assertThatThrownBy(() -> AirwayTables.read(file, Optional.empty())).hasMessageContaining(words);
    }

    @Test
    void airwaysNeedTheirFixesAndNavaids() throws IOException {
        Path file = airways("", "");
        Files.delete(folder.resolve("NAV_BASE.csv"));
        assertThatThrownBy(() -> AirwayTables.read(file, Optional.empty())).hasMessageContaining("no NAV_BASE.csv");
        assertThat(AirwayTables.read(file, Optional.of(DATA.resolve("airways/NAV_BASE.csv"))))
                .hasSize(1);
        Files.delete(folder.resolve("FIX_BASE.csv"));
        assertThatThrownBy(() -> AirwayTables.read(file, Optional.empty())).hasMessageContaining("no FIX_BASE.csv");
    }

    /** Bearings of 090 to 180 towards a VOR that is declined 5 degrees west start at 265 true from it. */
    @Test
    void anAirportHasItsApproachesMinimaAndSafeAltitudes() {
        CifpAltitudes read = cifp(DATA.resolve("made-up-cifp.txt"), Optional.of(DATA.resolve("minima.csv")));
        InstrumentAirport.Procedures airport =
                read.airports().getFirst().procedures().get();
        assertThat(airport.edition()).isEqualTo("CIFP 9901");
        assertThat(airport.approaches().getFirst().minima().straightInM()).isInfinite();
        assertThat(airport.approaches().getFirst().minima().circlingM().getFirst())
                .isEqualTo(4000 * 0.3048);
        assertThat(airport.safeAltitudes().getFirst().azimuths()).isEqualTo(new Sector(265, 90));
        assertThat(airport.approaches().getFirst().coded().routes().getFirst().legs())
                .extracting(leg -> leg.marks().role())
                .containsExactly(CodedLeg.FixRole.INITIAL, CodedLeg.FixRole.INTERMEDIATE);
    }

    @Test
    void anAirportWithNoRecordLiesAtItsLastFixAndAnAirwayThatIsCutOffHasALostPoint() throws IOException {
        String fix = "%-132s"
                .formatted("SUSAER       V999        0100JKB  K7D 0V    OL                            0120     06000");
        Path file = Files.write(
                folder.resolve("cifp.txt"),
                Stream.concat(
                                Files.readAllLines(DATA.resolve("made-up-cifp.txt")).stream()
                                        .filter(line -> !line.contains("K7A ")),
                                Stream.of(fix))
                        .toList());
        CifpAltitudes read = cifp(file, Optional.empty());
        assertThat(read.airports().getFirst().position().latDeg())
                .isCloseTo(36 + 37 / 60.0 + 26.66 / 3600, within(1e-9));
        assertThat(read.airways(name -> true).getFirst().points())
                .extracting(point -> point.place().position().isPresent())
                .containsExactly(true, false);
        assertThat(read.airways(name -> false)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "XJKB|XXXX|no approach at 'XXXX'", "VOR-A|VOR A|Use one of VOR-A",
                        "A,none|A,NA|none if the chart has none", "A,none|A,600|not the height above the runway",
                "A,none|A,1913|multiple of 20", "circling_a_ft|circling_a_m|circling_a_m is not known",
                        "circling_a_ft|circling_b_ft|there twice", "procedure|name|lacks the headings"
            })
    void minimaThatCannotBeMeantAreRefused(String from, String to, String words) throws IOException {
        Optional<Path> file = Optional.of(changed("minima.csv", from, to));
        assertThatThrownBy(() -> cifp(DATA.resolve("made-up-cifp.txt"), file)).hasMessageContainingAll("Line ", words);
    }
}
