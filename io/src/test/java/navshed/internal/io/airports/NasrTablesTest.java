package navshed.internal.io.airports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import navshed.internal.airports.Airport;
import navshed.internal.airports.ApproachClass;
import navshed.internal.airports.Runway;
import navshed.internal.base.Doubts;
import navshed.internal.geo.LatLon;
import navshed.internal.io.files.FolderTestBase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The tables are made up. */
class NasrTablesTest extends FolderTestBase {
    private static final String BASE_HEADER = "SITE_NO,SITE_TYPE_CODE,ARPT_ID,ARPT_NAME,COUNTRY_CODE,"
            + "OWNERSHIP_TYPE_CODE,FACILITY_USE_CODE,LAT_DECIMAL,LONG_DECIMAL,ELEV,ARPT_STATUS,ICAO_ID\n";
    private static final String BASE =
            BASE_HEADER + "\"00108.\",A,XYZ,\"MADE UP, NORTH\",US,PU,PU,40.0001,-100.0001,1000,O,\n";
    private static final String RWY_HEADER =
            "SITE_NO,SITE_TYPE_CODE,ARPT_ID,RWY_ID,RWY_LEN,RWY_WIDTH,SURFACE_TYPE_CODE\n";
    private static final String RWY = RWY_HEADER + "00108.,A,XYZ,09/27,5600,100,ASPH-CONC\n";
    private static final String END_HEADER =
            "SITE_NO,SITE_TYPE_CODE,ARPT_ID,RWY_ID,RWY_END_ID,LAT_DECIMAL,LONG_DECIMAL,"
                    + "RWY_END_ELEV,DISPLACED_THR_LEN,FAR_PART_77_CODE,ILS_TYPE,RWY_MARKING_TYPE_CODE\n";
    private static final String END = END_HEADER + "00108.,A,XYZ,09/27,09,40,-100.01,990,500,PIR,ILS/DME,PIR\n"
            + "00108.,A,XYZ,09/27,27,40,-99.99,1000,,B(V),,\n";

    private static final Runway.End WEST = new Runway.End(
            "09",
            Optional.of(new LatLon(40, -100.01)),
            990 * 0.3048,
            500 * 0.3048,
            Optional.of(ApproachClass.PRECISION),
            Runway.Aid.GLIDE_PATH);
    private static final Runway.End EAST = new Runway.End(
            "27",
            Optional.of(new LatLon(40, -99.99)),
            1000 * 0.3048,
            0,
            Optional.of(ApproachClass.VISUAL),
            Runway.Aid.NONE);
    private static final Airport EXPECTED = new Airport(
            "XYZ",
            "MADE UP, NORTH",
            "US",
            new LatLon(40.0001, -100.0001),
            1000 * 0.3048,
            new Airport.Status(Airport.Cover.COVERED, Airport.Operator.CIVIL, Doubts.NONE),
            List.of(new Runway("09/27", false, 5600 * 0.3048, 100 * 0.3048, Runway.Paving.HARD, WEST, EAST)));

    private final List<String> warnings = new ArrayList<>();

    private List<Airport> read(Path path) {
        return AirportFiles.read(path, warnings::add).placed();
    }

    @Test
    void tablesWithoutTheTypeOfSiteAreJoinedByItsNumber() throws IOException {
        UnaryOperator<String> untyped =
                text -> text.replace("SITE_TYPE_CODE,", "").replace(",A,XYZ", ",XYZ");
        assertThat(read(BASE, untyped.apply(RWY), untyped.apply(END))).containsExactly(EXPECTED);
        assertThat(read(untyped.apply(BASE), RWY, END)).containsExactly(EXPECTED);
    }

    private List<Airport> read(String base, String runways, String ends) throws IOException {
        write("APT_BASE.csv", base);
        write("APT_RWY.csv", runways);
        write("APT_RWY_END.csv", ends);
        return read(folder);
    }

    private Path zipped(String name) throws IOException {
        return zip(
                name,
                Map.of(
                        "apt_base.CSV",
                        ascii(BASE),
                        "APT_RWY.csv",
                        ascii(RWY),
                        "APT_RWY_END.csv",
                        ascii(END),
                        "APT_RMK.csv",
                        ascii("x")));
    }

    @Test
    void theThreeTablesAreJoined() throws IOException {
        assertThat(read(BASE, RWY, END)).containsExactly(EXPECTED);
        assertThat(read(folder.resolve("APT_RWY.csv"))).containsExactly(EXPECTED);
        assertThat(warnings).isEmpty();
    }

    @Test
    void archivesAreReadAsDownloaded() throws IOException {
        Path inner = zipped("cycle/CSV_Data/24_Dec_CSV.zip");
        Path whole = zip(
                "whole.zip",
                Map.of(
                        "CSV_Data/24_Dec_CSV.zip",
                        Files.readAllBytes(inner),
                        "APT.txt",
                        ascii("x"),
                        "AIXM/big.zip",
                        ascii("not opened")));
        for (Path path : List.of(inner, whole, folder.resolve("cycle"), zipped("no-extension"))) {
            assertThat(read(path)).containsExactly(EXPECTED);
        }
        assertRefused(() -> read(folder), "several sets", "whole.zip", "24_Dec_CSV.zip");
    }

    @Test
    void aTableSavedByASpreadsheetStillJoins() throws IOException {
        String ends = "\ufeff"
                + END.replace("00108.", "108")
                        .replace(',', ';')
                        .replace('.', ',')
                        .replace("\n", "\r\n");
        assertThat(read(
                        BASE,
                        RWY.replace("00108.", "108.0") + RWY.substring(RWY_HEADER.length()),
                        ends + ends.substring(ends.indexOf('\n'))))
                .containsExactly(EXPECTED);
    }

    @Test
    void siteNumbersThatDifferOnlyByAZeroAreTwoAirports() throws IOException {
        String base = BASE.replace("00108.", "1.1")
                + "1.10,H,AB12,PAD,US,PR,PR,41,-100,10,O,\n1.10,A,AB13,STRIP,US,PR,PR,42,-100,10,O,\n";
        assertThat(read(base, RWY.replace("00108.", "1.1"), END.replace("00108.", "1.1")))
                .extracting(Airport::runways)
                .containsExactly(EXPECTED.runways(), List.of(Runway.unknown(true)), List.of(Runway.unknown(false)));
    }

    @ParameterizedTest
    @CsvSource({
        "A, MN, PR, O, '', 2000, '', COVERED, MILITARY",
        "A, CG, PR, O, '', 2000, '', COVERED, CIVIL",
        "A, PR, PU, O, '', 2000, '', COVERED, CIVIL",
        "A, '', PR, O, '', 2000, '', COVERED, PROBABLY_CIVIL",
        "A, PR, PR, O, '', 2000, 'A(V),,BSC', UNLIKELY, CIVIL",
        "A, PR, PR, O, '', 2000, ',LOCALIZER,', COVERED, CIVIL",
        "A, PR, PR, O, '', 2000, 'C,,', UNSURE, CIVIL",
        "A, PR, PR, O, '', 2000, ',,NPI', UNSURE, CIVIL",
        "A, PR, PR, O, '', 3300, '', UNSURE, CIVIL",
        "A, PR, PR, O, KXYZ, 2000, '', UNSURE, CIVIL",
        "A, PU, PR, O, '', 2000, '', UNSURE, CIVIL",
        "A, PU, PU, CI, '', 2000, '', UNSURE, CIVIL",
        "C, PU, PU, O, '', 2000, '', UNSURE, CIVIL"
    })
    void ownerUseAndSignsOfAnApproachDecideWhoIsCovered(ArgumentsAccessor row) throws IOException {
        Object[] cells = row.toArray();
        Airport.Status status = read(
                        BASE_HEADER
                                + "1,%s,XYZ,N,US,%s,%s,40,-100,0,%s,%s\n"
                                        .formatted(cells[0], cells[1], cells[2], cells[3], cells[4]),
                        RWY_HEADER + "1,%s,XYZ,09/27,%s,50,ASPH\n".formatted(cells[0], cells[5]),
                        END_HEADER
                                + "1,%s,XYZ,09/27,09,,,,,%s\n"
                                        .formatted(cells[0], cells[6].equals("") ? ",," : cells[6]))
                .getFirst()
                .status();
        assertThat(status.cover().name()).isEqualTo(cells[7]);
        assertThat(status.operator().name()).isEqualTo(cells[8]);
    }

    @Test
    void aClosedAirportAndARowThatIsNoRunwayAreLeftOut() throws IOException {
        assertThat(read(
                        BASE + "2,A,OLD,GONE,US,PU,PU,41,-100,10,CP,\n",
                        RWY + "2,A,OLD,18/36,3000,50,TURF\n00108.,A,XYZ,20X,0,0,\n",
                        END))
                .containsExactly(EXPECTED);
        assertThat(warnings).isEmpty();
    }

    @Test
    void aRunwayRenumberedBetweenCyclesIsKeptUnderBothNames() throws IOException {
        List<Runway> runways =
                read(BASE, RWY.replace("09/27", "08/26"), END).getFirst().runways();
        assertThat(runways)
                .containsExactly(
                        new Runway(
                                "08/26",
                                false,
                                5600 * 0.3048,
                                100 * 0.3048,
                                Runway.Paving.HARD,
                                Runway.End.unknown(""),
                                Runway.End.unknown("")),
                        new Runway("09/27", false, Double.NaN, Double.NaN, Runway.Paving.UNKNOWN, WEST, EAST));
    }

    @Test
    void runwaysWithoutTheirAirportAreKeptOrNamed() throws IOException {
        List<Airport> airports = read(BASE.replace("00108.", "7"), RWY + "9,A,NEW,18/36,3000,50,TURF\n", END);
        assertThat(airports).hasSize(2);
        assertThat(airports.getLast().runways()).isEqualTo(EXPECTED.runways());
        assertThat(airports.getLast().status().cover()).isEqualTo(Airport.Cover.UNSURE);
        assertThat(warnings)
                .satisfiesExactly(
                        first -> assertThat(first).contains("lacks 1 airport", "(XYZ)"),
                        second -> assertThat(second).contains("(NEW)", "Nothing is checked"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"40.0001,100.0001", "0,0"})
    void aWrongReferencePointDoesNotHideTheRunway(String position) throws IOException {
        Airport atTheEnds =
                read(BASE.replace("40.0001,-100.0001", position), RWY, END).getLast();
        assertThat(atTheEnds.position()).isEqualTo(new LatLon(40, -100.01));
        assertThat(atTheEnds.status().cover()).isEqualTo(Airport.Cover.UNSURE);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "40.0001|north|APT_BASE.csv. Line 2: LAT_DECIMAL is 'north'",
                "40.0001|95|APT_BASE.csv. Line 2: '95'",
                "ELEV,ARPT|HEIGHT,ARPT|APT_BASE.csv. Line 1: there is no column ELEV",
                "5600,100|5600,1,00|APT_RWY.csv. Line 2: it has 8 cells under 7 headings",
                ",09/27,5600|,,5600|APT_RWY.csv. Line 2: RWY_ID is blank",
                "ASPH-CONC|ASPH~00108.,A,XYZ,09/27,4000,100,ASPH|APT_RWY.csv. Line 3: runway 09/27 of "
                        + "XYZ is listed twice",
                "990,500,PIR,ILS/DME,PIR|99|APT_RWY_END.csv. Line 2: it is cut short",
                "1000,,B(V),,~|10|APT_RWY_END.csv. Line 3: it is cut short",
                "09/27,27|09/27,09|APT_RWY_END.csv. Line 3: runway 09/27 of XYZ has this end twice",
                "NORTH\"|NORTH|APT_BASE.csv. Line 2: a quotation mark is not closed"
            })
    void damageIsRefusedWithItsLine(String good, String bad, String expected) {
        UnaryOperator<String> damage = text -> text.replace(good.replace('~', '\n'), bad.replace('~', '\n'));
        assertRefused(() -> read(damage.apply(BASE), damage.apply(RWY), damage.apply(END)), expected);
    }

    @Test
    void missingAndWrongFilesAreRefused() throws IOException {
        assertRefused(() -> read(folder), "It holds no airport tables");
        assertRefused(() -> read(folder.resolve("absent")), "no such file");
        assertRefused(() -> read(write("NAV_BASE.csv", "x")), "none of the airport tables");
        assertRefused(
                () -> read(write("cut/a.zip", Arrays.copyOf(Files.readAllBytes(zipped("cut/a.zip")), 200))),
                "a.zip",
                "truncated");
        assertRefused(() -> read(write("APT_BASE.csv", BASE)), "It has no APT_RWY.csv");
        assertRefused(() -> read(BASE, "<html>Not found</html>", END), "APT_RWY.csv. Line 1: it lacks the headings");
        assertRefused(() -> read(BASE_HEADER, RWY_HEADER, END_HEADER), "no open airport");
        write("APT_BASE.csv.gz", gzip(ascii(BASE)));
        assertRefused(() -> read(folder), "It holds both");
    }
}
