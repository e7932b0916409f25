package navshed.internal.io.obstacles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import navshed.internal.base.Feedback;
import navshed.internal.base.Vocabulary;
import navshed.internal.base.WarningLog;
import navshed.internal.base.Workers;
import navshed.internal.geo.LatLon;
import navshed.internal.io.terrain.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Made-up sites. */
class SiteFileTest {
    private final WarningLog log = new WarningLog(Feedback.NONE, Vocabulary.PLAIN);

    @TempDir
    Path folder;

    private List<SiteFile.Candidate> read(String name, String text) throws IOException {
        return read(name, text, Map.of(), "");
    }

    private List<SiteFile.Candidate> read(String name, String text, Map<Role, String> columns, String crs)
            throws IOException {
        Path file = Files.writeString(folder.resolve(name), text);
        return SiteFile.read(
                new ObstacleFile(file, columns, crs, Double.NaN, Double.NaN, Double.NaN, Optional.empty()),
                Workspace.of(folder.resolve("cache"), new Workers(1), log));
    }

    @Test
    void everyRowIsKeptWithItsOwnFault() throws IOException {
        List<SiteFile.Candidate> sites = read("s.csv", """
                Site;Lat;Lon;Antenna height (ft);Ground elevation (m);Antenna elevation
                # A remark
                Hill;40,1;-105;50;1700,5;
                ;40,2;-105;;;
                Sunk;40,3;-105;-5;;
                Word;40,4;-105;tall;;
                Lost;;;10;;
                Mirror;40,1;105;10;;
                """);

        assertThat(sites.getFirst())
                .isEqualTo(new SiteFile.Candidate(
                        "Hill", 3, Optional.of(new LatLon(40.1, -105)), 50 * 0.3048, 1700.5, ""));
        assertThat(sites.get(1))
                .isEqualTo(new SiteFile.Candidate(
                        "line 4", 4, Optional.of(new LatLon(40.2, -105)), Double.NaN, Double.NaN, ""));
        assertThat(sites.subList(2, sites.size()))
                .extracting(SiteFile.Candidate::fault)
                .satisfiesExactly(
                        fault -> assertThat(fault).contains("not above the ground"),
                        fault -> assertThat(fault).contains("'tall'"),
                        fault -> assertThat(fault).contains("position is missing"),
                        fault -> assertThat(fault).contains("far from the other rows"));
        assertThat(log.warnings()).singleElement().asString().contains("'Antenna elevation'");
    }

    @Test
    void pointsAreSitesAndALineIsUnknown() throws IOException {
        List<SiteFile.Candidate> sites = read("s.geojson", """
                {"type":"FeatureCollection","features":[
                {"type":"Feature","properties":{"name":"A","mast_height_m":12},
                 "geometry":{"type":"Point","coordinates":[-105,40]}},
                {"type":"Feature","properties":{"name":"B"},
                 "geometry":{"type":"LineString","coordinates":[[-105,40],[-105,41]]}}]}
                """);

        assertThat(sites).extracting(SiteFile.Candidate::id).containsExactly("A", "B");
        assertThat(sites.getFirst().antennaHeightM()).isEqualTo(12);
        assertThat(sites.getLast().fault()).contains("line or an area");
    }

    @Test
    void eastingsNeedTheirSystem() throws IOException {
        String text = "id,x,y,pole (m)\nA,500000,4427757.2,7\n";

        assertThatThrownBy(() -> read("s.csv", text)).hasMessageContaining("sites' coordinate system");
        SiteFile.Candidate site = read("s.csv", text, Map.of(Role.HEIGHT, "pole (m)"), "EPSG:32613")
                .getFirst();
        assertThat(site.position().orElseThrow().latDeg()).isCloseTo(40, within(1e-5));
        assertThat(site.antennaHeightM()).isEqualTo(7);
    }

    @Test
    void aFileThatCannotBeMeantIsRefused() {
        assertThatThrownBy(() -> read("s.csv", "id,lat,lon,antenna\nA,40,-105,7\n"))
                .hasMessageContaining("Add (m) or (ft)");
        assertThatThrownBy(() -> read("s.csv", "id,lat,lon\n")).hasMessageContaining("no rows");
        assertThatThrownBy(() -> read("s.csv", "id,lat,lon\nA,40,-105\n", Map.of(Role.HEIGHT, "H"), ""))
                .hasMessageContaining("no column 'H'");
    }
}
