package navshed.internal.io.facilities;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import navshed.internal.base.BadInputException;
import navshed.internal.facilities.Facility;
import navshed.internal.facilities.Radar;
import navshed.internal.geo.LatLon;
import navshed.internal.io.tables.MadeUpWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Made-up radars. A tilde stands for a line end. */
class RadarFileTest {
    private static final String STATIONS = """
NCDCID   ICAO NAME         LAT       LON        ELEV   STNTYPE
-------- ---- ------------ --------- ---------- ------ --------
10000001 KAAA MADE UP HILL 45.5      -98.25     1000   NEXRAD
10000002 TBBB              38.0      -106.82388 -99999 TDWR
""";

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    private List<Radar> read(String text) throws IOException {
        return RadarFile.read(Files.writeString(folder.resolve("r.txt"), text.replace('~', '\n')), warnings::add);
    }

    private Radar one(String headings, String cells) throws IOException {
        return read("id,lat,lon," + headings + "~R,50.5,10.5," + cells + "~").getFirst();
    }

    @Test
    void aMastStandsInForTheAntennaOnlyWhereThatIsNotGiven() throws IOException {
        assertThat(one("mast_m,antenna height (m)", "20,25").antenna().heightM())
                .isEqualTo(25);
        assertThat(warnings).isEmpty();
        assertThat(one("ground_elevation_m,tower_height_m", "100,20").antenna())
                .isEqualTo(new Facility.Antenna(120, 20));
        assertThat(warnings).singleElement().asString().contains("'tower_height_m' is taken as the antenna's height");
    }

    @Test
    void stationsAreCutByTheRulerAndTheirElevationIsTheAntennasInFeet() throws IOException {
        assertThat(read(STATIONS))
                .containsExactly(
                        new Radar(
                                "KAAA",
                                "MADE UP HILL",
                                Set.of(Radar.Kind.NEXRAD),
                                new LatLon(45.5, -98.25),
                                new Facility.Antenna(304.8, Double.NaN),
                                Double.NaN,
                                Double.NaN),
                        new Radar(
                                "TBBB",
                                "",
                                Set.of(Radar.Kind.WEATHER),
                                new LatLon(38, -106.82388),
                                new Facility.Antenna(Double.NaN, Double.NaN),
                                Double.NaN,
                                Double.NaN));
        assertThat(warnings).singleElement().asString().contains("no antenna for TBBB");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "38.0      -106|38.0     -106|Line 4: its cells are not under",
                "-99999 TDWR|-99|Line 4: its STNTYPE is missing",
                "45.5 |     |Line 3: its position"
            },
            ignoreLeadingAndTrailingWhitespace = false)
    void aDamagedStationIsRefusedWithItsLine(String sound, String damaged, String words) {
        assertThatThrownBy(() -> read(STATIONS.replace(sound, damaged))).hasMessageContaining(words);
    }

    @Test
    void noBreakSpacesChangeNoStation() throws IOException {
        assertThat(read(STATIONS.replace(' ', '\u00a0'))).isEqualTo(read(STATIONS));
    }

    @Test
    void noaasListIsReadWhole() {
        Path file = Path.of(System.getProperty("navshed.root")).resolveSibling("shared/data/radar/nexrad-stations.txt");
        assumeTrue(Files.exists(file), "The real data is not beside this checkout");
        List<Radar> radars = RadarFile.read(file, warnings::add);
        assertThat(radars)
                .hasSize(210)
                .filteredOn(radar -> radar.kinds().contains(Radar.Kind.NEXRAD))
                .hasSize(163);
        assertThat(radars)
                .filteredOn(radar -> radar.id().equals("KDAX"))
                .extracting(radar -> radar.antenna().elevationM())
                .containsExactly(144 * 0.3048);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
antenna elevation (ft)                   | 1000        | 304.8 | NaN
Antenna Height (m AMSL)                  | 120         | 120   | NaN
antenna_height_m                         | 20          | NaN   | 20
antenna elevation (m AGL)                | 20          | NaN   | 20
antenna height,elevation                 | 100',0 m    | 30.48 | 30.48
antenna height (m),ground elevation (ft) | 20,1000     | 324.8 | 20
antenna elevation (m),elevation (m)      | 120,100     | 120   | NaN
antenna height (m),antenna height (ft)   | 30.48,100   | NaN   | 30.48
""")
    void theAntennaIsReadAsItsHeadingSays(String headings, String cells, double elevationM, double heightM)
            throws IOException {
        assertThat(one(headings, cells).antenna()).isEqualTo(new Facility.Antenna(elevationM, heightM));
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
elevation (m)                    | 120   | may be the ground's
elevation                        | 120   | may be the ground's
height (m)                       | 20    | not used: 'height (m)'
antenna height (m),elevation (m) | 0,100 | no antenna for R
antenna height (m)               | n/a   | no antenna for R
""")
    void anAmbiguousAntennaIsUnknown(String headings, String cells, String words) throws IOException {
        assertThat(one(headings, cells).antenna()).isEqualTo(new Facility.Antenna(Double.NaN, Double.NaN));
        assertThat(String.join(" ", warnings)).contains(words);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "PSR/MSSR|[PRIMARY, SECONDARY]",
                "ASR-11 and Mode S|[PRIMARY, SECONDARY]",
                "arsr|[PRIMARY]",
                "Secondary surveillance radar|[SECONDARY]",
                "WSR-88D weather radar|[NEXRAD]",
                "weather|[WEATHER]",
                "-|[]"
            })
    void typesAreRead(String cell, String kinds) throws IOException {
        assertThat(one("type", cell).kinds()).hasToString(kinds);
    }

    @Test
    void rangeAndAngleAreReadFromASpreadsheetsText() throws IOException {
        Radar radar = read("Made-up radars~Name;Latitude;Longitude;Range (NM);Lowest angle~# none yet~Hill;50 "
                        + "30 00N;10,25;60;-0,2\u00b0~")
                .getFirst();
        assertThat(radar)
                .isEqualTo(new Radar(
                        "Hill",
                        "",
                        Set.of(),
                        new LatLon(50.5, 10.25),
                        new Facility.Antenna(Double.NaN, Double.NaN),
                        111_120,
                        -0.2));
    }

    @Test
    void everySheetOfAWorkbookIsRead() throws IOException {
        Path book = MadeUpWorkbook.write(
                folder.resolve("r.xlsx"),
                MadeUpWorkbook.rows("id,lat,lon~A,50,10"),
                MadeUpWorkbook.rows("lat,lon~51,11"));
        assertThat(RadarFile.read(book, warnings::add))
                .extracting(Radar::position)
                .containsExactly(new LatLon(50, 10), new LatLon(51, 11));
    }

    @Test
    void aLostSignIsPointedOut() throws IOException {
        read("id,lat,lon~A,38,-122~B,38.1,-122~C,38,122~");
        assertThat(warnings.getFirst()).contains("line 4", "a sign changed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
id,lat,lon~A,50,10~B,,10~                               | Line 3: its position
id,lat,lon~A,(33.25),151~                               | Line 2: its position
            id,lat,lon~A,5,10~Total,5,10~                           | Line 3: it is a row of totals
            id,lat,lon~A,-122,38~                                   | Line 2: its position
id,x,y~A,500000,5500000~                                | Line 2: its position
id,x (EPSG:25832),y~A,50,55~                            | not in longitude and latitude
id,lat,lon~A,B,50,10~                                   | Line 2: it has more cells
A,50.5,10.5~id,lat,lon~B,50,10~                         | Line 1: it has a position, but stands above
id,lat,lon~                                             | no rows
id,north~A,50~                                          | Head them lat and lon.
lat,lon,type~50,10,psr+sonar~                           | Line 2: 'psr+sonar' is not a type
lat,lon,antenna height~50,10,20~                        | Line 2: '20' under 'antenna height' has no known unit
lat,lon,range~50,10,60 mi~                              | (km) or (nmi)
lat,lon,range (m)~50,10,60~                             | impossible
lat,lon,lowest angle~50,10,5 mrad~                      | (deg)
lat,lon,antenna height (m)~50,10,-5~                    | impossible
lat,lon,antenna elevation (ft)~50,10,1.200~             | between thousands
lat,lon,antenna elevation (m),elevation (m)~5,1,20,300~ | below its ground
lat,lon,ant elev m,elev m,ant height m~5,1,350,300,20~  | Correct one
lat,lon,range (km),range (nmi)~50,10,60,60~             | disagrees
""")
    void refusals(String text, String words) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(words);
    }
}
