package navshed.internal.io.procedures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import navshed.internal.base.BadInputException;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Sector;
import navshed.internal.geo.Shapes;
import navshed.internal.geo.Xy;
import navshed.internal.io.navaids.Navaid;
import navshed.internal.published.CodedLeg;
import navshed.internal.published.CodedProcedure;
import navshed.internal.published.CodedRoute;
import navshed.internal.published.NamedPlace;
import navshed.internal.units.Channel;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** On the made-up example, whose navaid JKB has a declination of 5 W, and on made-up records added to it. */
class CifpFileTest {
    private static final double FT = 0.3048;
    static final Path EXAMPLE = Path.of(System.getProperty("navshed.root")).resolve("data/jacksboro/made-up-cifp.txt");

    @TempDir
    Path folder;

    private String text;

    @BeforeEach
    void readTheExample() throws IOException {
        text = Files.readString(EXAMPLE);
    }

    /** A record from pieces such as 14=JKB, which are a column and what starts there. */
    static String record(String pieces) {
        StringBuilder line = new StringBuilder(" ".repeat(123) + "000009901\n");
        for (String piece : pieces.split(",", -1)) {
            String[] parts = piece.split("=", -1);
            int start = Integer.parseInt(parts[0]) - 1;
            line.replace(start, start + parts[1].length(), parts[1]);
        }
        return line.toString();
    }

    private CifpFile open(String content) throws IOException {
        return new CifpFile(Files.writeString(folder.resolve("FAACIFP18"), content));
    }

    private static CifpFile.Uses uses(CifpFile file) {
        return file.uses(new Stations(List::of, file.navaids("JKB").getFirst(), Optional.empty()));
    }

    private CodedProcedure added(String... records) throws IOException {
        return uses(open(text + Stream.of(records).map(CifpFileTest::record).collect(Collectors.joining())))
                .procedures()
                .getLast();
    }

    @Test
    void anApproachIsItsTransitionsItsFinalAndItsMissedApproachOnTrueCourses() {
        CifpFile file = new CifpFile(EXAMPLE);
        CodedProcedure approach = uses(file).procedures().getFirst();
        assertThat(List.of(approach.airport(), approach.name(), approach.cycle()))
                .containsExactly("XJKB", "VOR-A", "9901");
        assertThat(approach.airportM()).isCloseTo(1200 * FT, within(1e-9));
        assertThat(approach.routes())
                .extracting(route -> route.kind() + " " + route.transition() + " "
                        + route.legs().stream().map(CodedLeg::label).toList())
                .containsExactly(
                        "APPROACH ARCIN [IF ARCIN, AF ARCEN]",
                        "APPROACH JKB [PI JKB]",
                        "APPROACH  [IF ARCEN, CF JKB, CF VALLY]",
                        "MISSED  [CA, DF JKB, HM JKB]");
        assertThat(approach.routes().getLast().legs().getLast().steering())
                .isEqualTo(new CodedLeg.Steering(55, 1, Double.NaN, 1, Double.NaN));
        assertThat(file.doubt()).isEmpty();
        assertThat(file.navaids()).singleElement().satisfies(navaid -> {
            assertThat(navaid.position().orElseThrow().toString()).isEqualTo("36.5858,-84.2667");
            assertThat(navaid.radio().channel()).contains(new Channel(80, false));
        });
    }

    @Test
    void safeAltitudesBearingsAreTowardsTheBeacon() {
        assertThat(uses(new CifpFile(EXAMPLE)).sectors())
                .extracting(sector -> sector.azimuths() + " " + Math.round(sector.altitudeM() / FT))
                .containsExactly(new Sector(265, 90) + " 5800", new Sector(355, 270) + " 5200");
    }

    @ParameterizedTest
    @ValueSource(strings = {"crlf", "cr", "bom", "utf16", "trimmed", "zip", "folder", "twice"})
    void howeverItIsSavedItReadsTheSame(String way) throws IOException {
        Path path = folder.resolve(way.equals("zip") ? "CIFP_990101.zip" : "FAACIFP18");
        String saved =
                switch (way) {
                    case "crlf" -> text.replace("\n", "\r\n") + "\r\n\u001a";
                    case "cr" -> text.replace('\n', '\r');
                    case "bom" -> "\ufeff" + text.strip();
                    case "trimmed" ->
                        text.replaceAll("(?m)(?<=^S.{122})\\d{9}$", "").replaceAll("(?m) +$", "");
                    case "twice" -> text + text;
                    default -> text;
                };
        try (OutputStream file = Files.newOutputStream(path);
                OutputStream out = way.equals("zip") ? new ZipOutputStream(file) : file) {
            if (out instanceof ZipOutputStream zip) {
                zip.putNextEntry(new ZipEntry("CIFP Readme.pdf"));
                zip.putNextEntry(new ZipEntry("FAACIFP18"));
            }
            out.write(saved.getBytes(way.equals("utf16") ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8));
        }
        assertThat(uses(new CifpFile(way.equals("folder") ? folder : path))).isEqualTo(uses(new CifpFile(EXAMPLE)));
    }

    @Test
    void anExtractSaysThatItIsOne() throws IOException {
        assertThat(open(text.substring(text.indexOf("SUSA"))).doubt().orElseThrow())
                .contains("has no header");
        assertThat(open(text.replace("01320000015", "01320000500")).doubt().orElseThrow())
                .contains("has 15 of the 500 records");
        assertThat(open("HDR04  VOLUME 9901  EFFECTIVE 01 JAN 2099\n" + text).effective())
                .isEqualTo("01 JAN 2099");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "(?s).*|<html>Not found|Line 1: it is not a CIFP record. Give", "(?s)SUSA.*|''|holds no CIFP records",
                        "(?s).{70}$|''|Line 17: it is cut short",
                "SUSAD|xUSAD|Line 3: it is not a CIFP record", "JACKSBORO|JACKSBOROUGH|Line 3: it has 135 characters",
                        "N3635|N3665|Line 3: 'N3665",
                "W0050|X0050|Line 3: 'X0050' in columns 75-79",
                        "04600|046O0|Line 12: '046O0' in columns 85-89 is not an altitude",
                        "\\+ 04600|? 04600|Line 12: '?' in column 83",
                "1950|4950|Line 10: '4950' in columns 71-74 is not a bearing",
                        "R   PI|X   PI|Line 10: 'X' in column 44", "R   PI|'R     '|is not a type of leg",
                "090180|090980|is not a sector", "030VALLY|020VALLY|Line 13: it gives the leg of line 12 again"
            })
    void aDamagedFileIsRefusedWithItsLineAndCause(String pattern, String damage, String message) {
        assertThatThrownBy(() -> uses(open(text.replaceFirst(pattern, damage))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "'  03000'|3000|3000",
                "+ FL190|19000|NaN",
                "- 03000|NaN|3000",
                "B 0500003000|3000|5000",
                "J 0350001800|3500|NaN",
                "V 0300003200|3000|NaN",
                "Y 0300002800|NaN|3000",
                "C      02000|2000|NaN",
                "+ -0128|-128|NaN"
            })
    void eachAltitudeCodeGivesItsFloorAndCeiling(String field, double floorFt, double ceilingFt) throws IOException {
        assertThat(added("1=SUSAP XJKBK7ESTAR1 2,27=010JKB  K7D 0VE,48=IF,83=" + field)
                        .routes()
                        .getFirst()
                        .legs()
                        .getFirst()
                        .limits())
                .isEqualTo(new CodedLeg.Limits(floorFt * FT, ceilingFt * FT, false));
    }

    @Test
    void fixesAreThoseOfTheirOwnAirportAndRegionAndContinuationsAreSkipped() throws IOException {
        CodedProcedure star = added(
                "1=SPACP YYYYK7CARCENK71,33=N36000000W084000000",
                "1=SUSAEAENRT,14=TWINS K40,33=N30000000W084000000",
                "1=SUSAEAENRT,14=TWINS K70,33=S01300000E002150000",
                "1=SPACP YYYYK7ESTAR1 2,27=010ARCENK7PC1E,48=IF",
                "1=SPACP YYYYK7ESTAR1 2,27=010ARCENK7PC2Wnot a leg",
                "1=SPACP YYYYK7ESTAR1 2,27=020TWINSK7EA0E,48=TF",
                "1=SPACP YYYYK7ESTAR1 2,27=030JKB  K7D 0V,48=TF");
        assertThat(star.routes().getFirst().legs())
                .extracting(leg -> leg.fix().position().map(LatLon::toString).orElse(leg.fault()))
                .containsExactly("36,-84", "-1.5,2.25", "36.5858,-84.2667", "the file lacks the rest of the route");
    }

    @Test
    void anotherNavaidOfTheSameIdentIsNotTheBeacon() throws IOException {
        assertThat(added(
                                "1=SUSAD,14=JKB   K4011330 TL,56=N30000000W100000000",
                                "1=SUSADB,14=JKB   K7003500H,33=N36350888W084160012",
                                "1=SUSAP YYYYK4ESTAR1 2,27=010JKB  K4D 0VE,48=IF",
                                "1=SUSAP YYYYK7ESTAR2 2,27=010JKB  K7DB0NE,48=IF",
                                "1=SUSAER,14=V1,26=0010JKB  K4D 0VE")
                        .name())
                .isEqualTo("VOR-A");
        assertThat(new CifpFile(folder).navaids("JKB"))
                .extracting(Navaid::type)
                .containsExactly("VOR/DME", "TACAN", "NDB");
    }

    @Test
    void aDepartureLeavesFromTheFarEndOfEachParallelRunway() throws IOException {
        CodedProcedure sid = added(
                "1=SUSAP XJKBK7GRW01L   0070760050 N00000000E000000000,72=1000",
                "1=SUSAP XJKBK7GRW01R   0060760050 N00000000E000010000",
                "1=SUSAP XJKBK7DSID1  1RW01B 010,39=0,48=VA,71=0100,83=+ 01700",
                "1=SUSAP XJKBK7DSID1  1RW01B 020JKB  K7D 0VE,48=DF",
                "1=SUSAP XJKBK7DSID1  3JKB,27=010JKB  K7D 0VE,48=IF");
        assertThat(sid.routes())
                .extracting(
                        route -> route.takeoff().map(CodedRoute.Takeoff::runway).orElse(""))
                .containsExactly("RW01L", "RW01R", "");
        // A degree of latitude at the equator is 110,574 m.
        assertThat(sid.routes().getFirst().takeoff().orElseThrow().end().latDeg())
                .isCloseTo(6076 * FT / 110_574, within(1e-7));
        assertThat(sid.routes().getFirst().legs().getFirst().steering().courseDeg())
                .isEqualTo(5);
    }

    @Test
    void anAirwayRunsToTheNextNavaidsAtItsLowerMinimumAndShowsWhatTheFileLacks() throws IOException {
        CodedProcedure airway = added(
                "1=SUSAD,14=SOU   K7011000V,33=N36050888W084160012",
                "1=SUSAEAENRT,14=NORTH K70,33=N37050888W084160012",
                "1=SUSAER,14=V9,26=0010FARRRK7EA0E,75=0100,84=09000",
                "1=SUSAER,14=V9,26=0020SOU  K7D 0V,75=0300,84=0600005000",
                "1=SUSAER,14=V9,26=0030JKB  K7D 0V,75=0100,84=UNKNN",
                "1=SPACER,14=V9,26=0035HAWAIPHEA0E",
                "1=SUSAER,14=V9,26=0050NORTHK7EA0E,75=0100,84=07000");
        assertThat(airway.routes().getFirst().legs())
                .extracting(leg -> leg.label() + " " + Math.round(leg.limits().floorM() / FT) + " " + leg.fault())
                .containsExactly(
                        "IF SOU 5000 ",
                        "TF JKB 5000 ",
                        "TF NORTH 0 the file lacks the fixes before it",
                        "after NORTH 0 the file lacks the rest of the route");
    }

    @Test
    void aListSuppliesTheNearestNavaidOfAnIdentAndARadialAndDistanceAFix() throws IOException {
        Navaid beacon = new CifpFile(EXAMPLE).navaids("JKB").getFirst();
        Navaid far = new Navaid(
                "JKB", "VOR", List.of(), "", beacon.origin(), Optional.of(new LatLon(40, -84)), 0, beacon.radio(), "");
        CifpFile file = open(text.replaceFirst("SUSAD.*\n", "").replace("VALLYK7PC", "VALLYK7EA"));
        CifpFile.Uses uses = file.uses(new Stations(() -> List.of(far, beacon), beacon, Optional.empty()));
        Xy offset = beacon.position()
                .orElseThrow()
                .offsetTo(uses.procedures()
                        .getFirst()
                        .routes()
                        .get(2)
                        .legs()
                        .getLast()
                        .fix()
                        .position()
                        .orElseThrow());
        assertThat(offset.distanceTo(Shapes.polar(55, 4 * 1852))).isLessThan(0.01);
        assertThat(uses.plotted()).containsExactly("VALLY");
        assertThat(file.uses(new Stations(() -> List.of(far, beacon), far, Optional.empty()))
                        .procedures())
                .isEmpty();
    }

    @Test
    void aLocalizersCourseUsesItsOwnDeclinationAndAnArcItsCentreFix() throws IOException {
        String leg = "1=SUSAP XJKBK7FI01   I,";
        CodedProcedure approach = added(
                "1=SUSAP XJKBK7IIXYZ,22=1,33=N36000000W084000000,91=E0020",
                "1=SUSAP XJKBK7GRW01,33=N36000000W084000000,67=01234",
                leg + "27=010XJKB K7PA0A,44=R,48=RF,57=002500,107=ARCIN K7PC",
                leg + "27=020RW01 K7PG0G  M,48=CF IXYZK7,71=0100,79=PI,103=-300",
                leg + "27=030,39=0,48=CA,71=0200",
                leg + "27=040,39=0,48=VA,71=0200",
                leg + "27=050,39=0,48=VI,71=020T",
                leg + "27=060JKB  K7D 0VE,44=L,48=HM,71=0200");
        List<CodedLeg> legs = approach.routes().stream()
                .flatMap(route -> route.legs().stream())
                .toList();
        assertThat(approach.routes()).extracting(CodedRoute::namesBeacon).containsExactly(false, true);
        assertThat(legs.subList(1, 6))
                .extracting(one -> one.steering().courseDeg())
                .containsExactly(12.0, 22.0, 15.0, 20.0, 15.0);
        assertThat(legs.getFirst().reference().centre().ident()).isEqualTo("ARCIN");
        assertThat(legs.getFirst().reference().radiusM()).isEqualTo(2.5 * 1852);
        assertThat(legs.get(1).limits().onSlope()).isTrue();
    }

    @Test
    void aBeaconThatNoFilePlacesStillHasItsProceduresListed() throws IOException {
        Navaid unplaced = new Navaid(
                "JKB",
                "",
                List.of(),
                "",
                new Navaid.Origin("", 0),
                Optional.empty(),
                0,
                new Navaid.Radio(0, Optional.empty(), Optional.empty(), Optional.empty()),
                "");
        CifpFile.Uses uses = open(text.replaceFirst("SUSAD.*\n", "").replaceFirst("SUSAP XJKBK7A.*\n", ""))
                .uses(new Stations(List::of, unplaced, Optional.empty()));
        CodedLeg toBeacon = uses.procedures().getFirst().routes().get(2).legs().get(1);
        assertThat(toBeacon.fix()).isEqualTo(new NamedPlace("JKB", Optional.empty()));
        assertThat(toBeacon.steering().courseDeg()).isNaN();
        assertThat(uses.procedures().getFirst().airportM()).isNaN();
        assertThat(uses.sectors())
                .extracting(sector -> Double.isNaN(sector.azimuths().fromDeg()))
                .containsExactly(true, true);
    }

    @Test
    void anAirwayStopsWhereItsStretchEndsAndAHeliportHasItsOwnFixes() throws IOException {
        assertThat(added(
                                "1=SUSAER,14=V9,26=0010OTHERK7EA0EE",
                                "1=SUSAER,14=V9,26=0020FIRSTK7EA0E",
                                "1=SUSAER,14=V9,26=0030JKB  K7D 0VE",
                                "1=SUSAER,14=V9,26=0040LATERK7EA0E")
                        .routes()
                        .getFirst()
                        .legs())
                .extracting(CodedLeg::label)
                .containsExactly("IF FIRST", "TF JKB");
        assertThat(added(
                                "1=SUSAH XJKBK7CARCEN K70,33=N36000000W084000000",
                                "1=SUSAH XJKBK7FR190  AJKB,27=010JKB  K7D 0V,48=IF",
                                "1=SUSAH XJKBK7FR190  AJKB,27=020ARCENK7HC0EE,48=TF")
                        .routes()
                        .getFirst()
                        .legs()
                        .getLast()
                        .fix()
                        .position())
                .contains(new LatLon(36, -84));
    }

    @Test
    void aFixThatIsNotAtItsCodedDistanceIsNotFlown() throws IOException {
        assertThat(uses(open(text.replace("0600004006000040", "0600014006000040")))
                        .procedures()
                        .getFirst()
                        .routes()
                        .get(2)
                        .legs()
                        .getLast()
                        .fault())
                .isEqualTo("its fix is not at the coded distance from JKB");
    }
}
