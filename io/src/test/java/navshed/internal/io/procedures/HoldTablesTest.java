package navshed.internal.io.procedures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import navshed.internal.base.BadInputException;
import navshed.internal.geo.LatLon;
import navshed.internal.io.navaids.Navaid;
import navshed.internal.published.CodedLeg;
import navshed.internal.published.CodedProcedure;
import navshed.internal.published.NamedPlace;
import navshed.internal.units.Declination;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Made-up holds on a beacon at 0,0 whose declination is 10 E. */
class HoldTablesTest {
    private static final Map<String, String> TABLES = Map.of(
            "HPF_BASE.csv", """
   EFF_DATE,HP_NAME,HP_NO,STATE_CODE,FIX_ID,ICAO_REGION_CODE,NAV_ID,NAV_TYPE,HOLD_DEG_OR_CRS,AZIMUTH,\
   COURSE_INBOUND_DEG,TURN_DIRECTION,LEG_LENGTH_DIST
   2099/01/01,EASTY INT*XX*K1,1,XX,EASTY,K1,ABC,TACAN,86,RAD,266,L,6
   2099/01/01,ABC TACAN*XX,2,XX,,,ABC,TACAN,180,RAD,0,R,
   2099/01/01,EASTY INT*XX*K1,3,XX,EASTY,K1,ABC,LS,90,CRS,270,R,
   2099/01/01,EASTY INT*YY*K2,1,YY,EASTY,K2,ABC,VOR,90,RAD,270,R,
   2099/01/01,ABC NDB*XX,1,XX,,,ABC,NDB,90,BRG,270,R,
   2099/01/01,ABC VOR*YY,1,YY,,,ABC,VOR,90,RAD,270,R,
   """,
            "HPF_SPD_ALT.csv",
                    "HP_NAME,HP_NO,SPEED_RANGE,ALTITUDE\nEASTY INT*XX*K1,1,310,100/200\nEASTY "
                            + "INT*XX*K1,1,200/230,030/60\nEASTY INT*XX*K1,3,200,10/20\nABC TACAN*XX,2,ALL,150\n",
            "FIX_BASE.csv", "FIX_ID,ICAO_REGION_CODE,LAT_DECIMAL,LONG_DECIMAL\nEASTY,K2,20,20\nEASTY,K1,0,0.25\n");

    @TempDir
    Path folder;

    private static Navaid navaid(String state, double latDeg) {
        return new Navaid(
                "ABC",
                "TACAN",
                List.of(state, "US"),
                "",
                new Navaid.Origin("", 1),
                Optional.of(new LatLon(latDeg, 0)),
                0,
                new Navaid.Radio(0, Optional.empty(), Optional.empty(), Optional.of(new Declination(10, ""))),
                "");
    }

    private Path write(String from, String to) throws IOException {
        for (Map.Entry<String, String> table : TABLES.entrySet()) {
            Files.writeString(folder.resolve(table.getKey()), table.getValue().replace(from, to));
        }
        return folder;
    }

    private static List<CodedProcedure> holds(Path path) {
        return new HoldTables(path)
                .uses(
                        new Stations(
                                () -> List.of(navaid("XX", 0), navaid("YY", 20)), navaid("XX", 0), Optional.empty()),
                        Optional.empty());
    }

    @Test
    void holdsAreThoseOfTheBeaconAtTheirLowestAltitudeAndAlongTheLineToTheirFix() throws IOException {
        List<CodedProcedure> holds = holds(write(",", ","));
        assertThat(holds)
                .extracting(hold -> hold.name() + " " + hold.cycle())
                .containsExactly("EASTY INT 1 2099/01/01", "ABC TACAN 2 2099/01/01");
        List<CodedLeg> legs = holds.stream()
                .map(hold -> hold.routes().getFirst().legs().getFirst())
                .toList();
        assertThat(legs)
                .extracting(CodedLeg::steering)
                .containsExactly(
                        new CodedLeg.Steering(270, -1, 6 * 1852, 1, 230),
                        new CodedLeg.Steering(10, 1, Double.NaN, 1.5, 0));
        assertThat(legs)
                .extracting(leg -> Math.round(leg.limits().floorM() / 0.3048))
                .containsExactly(3000L, 15_000L);
    }

    @Test
    void zipFilesAndSemicolonsGiveTheSameHolds() throws IOException {
        List<CodedProcedure> clean = holds(write(",", ","));
        assertThat(holds(write(",", ";").resolve("HPF_BASE.csv"))).isEqualTo(clean);
        Path zips = Files.createDirectory(folder.resolve("zips"));
        for (String group : List.of("HPF", "FIX")) {
            try (ZipOutputStream zip =
                    new ZipOutputStream(Files.newOutputStream(zips.resolve("01_Jan_2099_" + group + "_CSV.zip")))) {
                for (String name : TABLES.keySet().stream()
                        .filter(key -> key.startsWith(group))
                        .toList()) {
                    zip.putNextEntry(new ZipEntry(name));
                    zip.write(TABLES.get(name).getBytes(StandardCharsets.UTF_8));
                }
            }
        }
        assertThat(holds(zips)).isEqualTo(clean);
        assertThat(holds(zips.resolve("01_Jan_2099_HPF_CSV.zip"))).isEqualTo(clean);
        assertThatThrownBy(() -> holds(folder)).hasMessageContaining("differ. Keep the tables of one cycle");
    }

    @Test
    void withoutItsOtherTablesAHoldIsStillListed() throws IOException {
        Files.writeString(folder.resolve("HPF_BASE.csv"), TABLES.get("HPF_BASE.csv"));
        assertThat(new HoldTables(folder).doubts().toString()).contains("no HPF_SPD_ALT.csv", "no FIX_BASE.csv");
        CodedLeg leg = holds(folder).getFirst().routes().getFirst().legs().getFirst();
        assertThat(leg.fix()).isEqualTo(new NamedPlace("EASTY", Optional.empty()));
        assertThat(leg.limits().floorM()).isNaN();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "030/60|Mar-60|Line 3: ALTITUDE is 'Mar-60'",
                "200/230|fast|Line 3: SPEED_RANGE is 'fast'",
                "266,L|266,X|Line 2: TURN_DIRECTION",
                "266,L|466,L|Line 2: COURSE_INBOUND_DEG",
                "HP_NAME|NAME|no column HP_NAME",
                "NAV_TYPE|TYPE|Line 1: there is no column NAV_TYPE",
                ",NDB,90,BRG,270,R,|''|Line 6: it is cut short, with 7 cells under 13",
                "266,L,6|266,,L,6|Line 2: it has 14 cells under 13"
            })
    void aDamagedTableIsRefusedWithItsLine(String from, String to, String message) {
        assertThatThrownBy(() -> holds(write(from, to)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    private static CodedLeg firstLeg(Path path) {
        return holds(path).getFirst().routes().getFirst().legs().getFirst();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "K1,0,0.25|K1,0,97|its fix is over 250 nmi from ABC",
                "K1,0,0.25|K1,0.25,0|its fix is not on its radial from ABC",
                "86,RAD|266,RAD|''",
                "XX,EASTY,K1,ABC,TACAN|XX,,K1,ABC,TACAN|''"
            })
    void aHoldStaysAtItsFixOrSaysWhyItCannotBeFlown(String from, String to, String fault) throws IOException {
        assertThat(firstLeg(write(from, to)))
                .extracting(CodedLeg::label, CodedLeg::fault)
                .containsExactly("HM EASTY", fault);
    }

    private static Navaid tagged(double latDeg, String... tags) {
        Navaid plain = navaid("", latDeg);
        return new Navaid("ABC", "TACAN", List.of(tags), "", plain.origin(), plain.position(), 0, plain.radio(), "");
    }

    @Test
    void neitherTheBeaconsOwnRowNorACountryOfTheStatesCodeTakesItsHolds() throws IOException {
        HoldTables tables = new HoldTables(write("K1,0,0.25", "K1,0,97"));
        for (Navaid other : List.of(navaid("XX", 0), tagged(50, "TACAN", "XX"))) {
            assertThat(tables.uses(new Stations(() -> List.of(other), tagged(0), Optional.empty()), Optional.empty()))
                    .extracting(CodedProcedure::name)
                    .contains("EASTY INT 1", "ABC TACAN 2");
        }
    }

    @Test
    void aSpeedThatIsSavedWithAPointIsRead() throws IOException {
        assertThat(firstLeg(write("200/230", "230.0")).steering().speedKt()).isEqualTo(230);
    }

    @Test
    void aRenamedFileIsReadInPlaceOfTheOneBesideItAndAWrongOneIsRefused() throws IOException {
        write(
                "HP_NAME,HP_NO,SPEED_RANGE,ALTITUDE\n",
                "HP_NAME,HP_NO,SPEED_RANGE,ALTITUDE,EFF_DATE\nX,1,,,2099/01/01\n");
        Path second = Files.writeString(
                folder.resolve("HPF_BASE (1).csv"), TABLES.get("HPF_BASE.csv").replace("2099/01", "2099/02"));
        assertThat(holds(second).getFirst().cycle()).isEqualTo("2099/02/01");
        assertThat(new HoldTables(second).doubts()).singleElement().asString().contains("altitudes of 2099/01/01");
        assertThatThrownBy(() -> holds(Files.copy(CifpFileTest.EXAMPLE, folder.resolve("cifp.txt"))))
                .hasMessageContaining("lacks the headings of HPF_BASE.csv");
    }

    @Test
    void aWrongPathIsRefused() {
        assertThatThrownBy(() -> holds(folder)).hasMessageContaining("It holds no HPF_BASE.csv");
        assertThatThrownBy(() -> holds(folder.resolve("absent"))).hasMessageContaining("There is no such file");
    }
}
