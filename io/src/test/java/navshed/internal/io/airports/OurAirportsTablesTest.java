package navshed.internal.io.airports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import navshed.internal.airports.Airport;
import navshed.internal.airports.Runway;
import navshed.internal.geo.LatLon;
import navshed.internal.io.files.FolderTestBase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;

/** The tables are made up. */
class OurAirportsTablesTest extends FolderTestBase {
    private static final String AIRPORTS = "id,ident,type,name,latitude_deg,longitude_deg,elevation_ft,"
            + "iso_country,scheduled_service,gps_code,local_code\n";
    private static final String RUNWAYS = "airport_ref,airport_ident,length_ft,width_ft,surface,closed,"
            + "le_ident,le_latitude_deg,le_longitude_deg,le_elevation_ft,le_displaced_threshold_ft,"
            + "he_ident,he_latitude_deg,he_longitude_deg,he_elevation_ft,he_displaced_threshold_ft\n";

    private final List<String> warnings = new ArrayList<>();

    private List<Airport> read(String airports, String runways) throws IOException {
        write("download/airports.csv", AIRPORTS + airports);
        write("download/runways.csv", RUNWAYS + runways);
        return AirportFiles.read(folder, warnings::add).placed();
    }

    @ParameterizedTest
    @CsvSource({"7, ZZZZ", "8, zzzz", "7, OLD"})
    void runwaysJoinByIdentOrElseByNumber(String number, String ident) throws IOException {
        write("runways.csv", "someone's own table");
        Airport airport = read(
                        "7,ZZZZ,large_airport,Made Up,50,8,-10,de,yes,,\n",
                        number + "," + ident + ",4700,0,ASP,0,09,50,7.99,-9999,100,27,50,8.01,-12,NA\n"
                                + "7,ZZZZ,3000,50,GRS,1,18,,,,,36,,,,\n")
                .getFirst();
        Runway.End low = new Runway.End(
                "09", Optional.of(new LatLon(50, 7.99)), Double.NaN, 100 * 0.3048, Optional.empty(), Runway.Aid.NONE);
        Runway.End high = new Runway.End(
                "27", Optional.of(new LatLon(50, 8.01)), -12 * 0.3048, 0, Optional.empty(), Runway.Aid.NONE);
        assertThat(airport)
                .isEqualTo(new Airport(
                        "ZZZZ",
                        "Made Up",
                        "DE",
                        new LatLon(50, 8),
                        -10 * 0.3048,
                        airport.status(),
                        List.of(new Runway("09/27", false, 4700 * 0.3048, Double.NaN, Runway.Paving.HARD, low, high))));
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "KXYZ, medium_airport, Made Up Air Force Base, US, no, '', XYZ, COVERED, PROBABLY_MILITARY",
        "CA12, small_airport, NOLF Made-Up, US, no, '', CA12, COVERED, PROBABLY_MILITARY",
        "KXYZ, medium_airport, Nashville Base Camp, US, no, '', XYZ, COVERED, PROBABLY_CIVIL",
        "KXYZ, large_airport, Made Up, US, yes, '', XYZ, COVERED, CIVIL",
        "KO22, small_airport, Made Up, US, no, KO22, '', COVERED, CIVIL",
        "US-0001, small_airport, Made Up, US, no, '', 1O2, COVERED, CIVIL",
        "KS12, small_airport, Made Up, US, no, '', KS12, UNLIKELY, CIVIL",
        "00CA, small_airport, Made Up, US, no, '', '', UNLIKELY, CIVIL",
        "00CA, small_airport, Made Up, US, yes, '', '', COVERED, CIVIL",
        "GB-0001, small_airport, Made Up, GB, no, '', '', UNLIKELY, CIVIL",
        "EG12, small_airport, Made Up, GB, no, '', '', COVERED, CIVIL",
        "XYZ, seaplane_base, Made Up, US, no, '', XYZ, UNSURE, CIVIL"
    })
    void nameSizeAndCodesSuggestWhoRunsAndUsesAField(ArgumentsAccessor row) throws IOException {
        Airport.Status status = read(
                        "1,%s,%s,%s,40,-100,0,%s,%s,%s,%s\n".formatted(Arrays.copyOf(row.toArray(), 7)), "")
                .getFirst()
                .status();
        assertThat(status.cover().name()).isEqualTo(row.getString(7));
        assertThat(status.operator().name()).isEqualTo(row.getString(8));
        assertThat(status.doubts().toString()).isNotEmpty();
    }

    @Test
    void heliportsHaveOnlyPadsAndAnAirfieldAlwaysHasARunway() throws IOException {
        List<Airport> airports = read(
                "1,A,heliport,N,40,-100,0,US,no,,\n2,B,balloonport,N,40,-100,0,US,no,,\n"
                        + "3,C,small_airport,N,40,-100,0,US,no,,\n4,D,closed,N,40,-100,0,US,no,,\n",
                "1,A,900,50,ASP,0,09,,,,,27,,,,\n3,C,50,50,CON,0,H1,,,,,,,,,\n"
                        + "4,D,900,50,ASP,0,,,,,,,,,,\n5,E,900,50,ASP,0,,,,,,,,,,\n");
        assertThat(airports)
                .extracting(airport ->
                        airport.runways().stream().map(Runway::helipad).toList())
                .containsExactly(List.of(true), List.of(true), List.of(true, false));
        assertThat(warnings).singleElement().asString().contains("(E)");
    }

    @Test
    void blankCellsMayBeDroppedFromEveryRowButTheFileMayNotBeCut() throws IOException {
        String rows = "1,A,small_airport,N,40,-100,10,US,no\n2,B,small_airport,N,41,-100,20";
        assertThat(read(rows + "\n", "")).extracting(Airport::id).containsExactly("A", "B");
        assertRefused(() -> read(rows, ""), "airports.csv. Line 3: it is cut short");
    }

    @ParameterizedTest
    @CsvSource({
        "ASPH-G, HARD",
        "concrete, HARD",
        "GRASS / SOD, SOFT",
        "unpaved, SOFT",
        "WATER, WATER",
        "ASPH-TURF, UNKNOWN",
        "MATS, UNKNOWN",
        "'', UNKNOWN"
    })
    void aSurfaceIsHardOnlyIfAllOfItIs(String surface, Runway.Paving expected) {
        assertThat(new RunwayWords().paving(surface)).isEqualTo(expected);
    }
}
