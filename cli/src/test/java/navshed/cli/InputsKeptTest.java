package navshed.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import navshed.api.Navshed;
import navshed.api.NavshedException;
import navshed.api.Result;
import navshed.api.Site;
import navshed.api.Study;
import navshed.api.StudyResults;
import org.junit.jupiter.api.Test;

/** No result replaces a file that its job reads, however that is reached. All inputs are made up. */
class InputsKeptTest extends CommandLineTest {
    private static final String VIEW =
            "viewshed --site 50.01,10.01 --antenna-height 9m --target-height 2m --range 500m --dem ";
    private static final String TURBINE = "id,lat,lon,tip height (m)\nT,50.012,10.01,50\n";

    private void kept(String input, String command) throws IOException {
        byte[] before = bytes(input);
        refused(command + " -o @" + input, "is an input of this run");
        assertThat(bytes(input)).isEqualTo(before);
    }

    @Test
    void aTileInAFolderOrBehindAVrtIsKeptEvenWhenOnlyTheCacheIsRead() throws IOException {
        grid("g", "EPSG:4326", 10, 50, 0.001, 20, (x, y) -> 100);
        Files.createDirectory(folder.resolve("dem"));
        tool("gdal_translate -a_srs EPSG:4326 @g.asc @dem/a.tif");
        tool("gdalbuildvrt @inner.vrt @dem/a.tif");
        tool("gdalbuildvrt @outer.vrt @inner.vrt");
        for (String dem : List.of("@dem", "@dem", "@outer.vrt", "@outer.vrt")) {
            kept("dem/a.tif", VIEW + dem);
        }
    }

    @Test
    void anEarlierResultAmongTheTerrainMayBeReplaced() throws IOException {
        grid("dem/g", "EPSG:4326", 10, 50, 0.001, 20, (x, y) -> 100);
        for (String name : List.of("v.tif", "v.tif", "v.png", "v.png", "v.geojson", "v.geojson")) {
            assertThat(run(VIEW + "@dem -o @dem/" + name).out()).contains("Wrote");
        }
    }

    @Test
    void aTableInAFolderOfAirportsIsKept() throws IOException {
        write("t.csv", TURBINE);
        write("ap/airports.csv", """
                id,ident,type,name,latitude_deg,longitude_deg,elevation_ft,iso_country
                1,XMU,small_airport,Made up,50,10,300,DE
                """);
        write("ap/runways.csv", """
                id,airport_ref,airport_ident,length_ft,width_ft,surface,closed,le_ident,le_latitude_deg,\
                le_longitude_deg,le_elevation_ft,he_ident,he_latitude_deg,he_longitude_deg,he_elevation_ft
                1,1,XMU,4700,100,ASP,0,09,50,9.99,300,27,50,10.01,300
                """);
        kept("ap/runways.csv", "screen --flat 90m --obstacles @t.csv --airports @ap");
        kept("ap/runways.csv", "screen --flat 90m --obstacles @t.csv --airports @ap/airports.csv");
        kept(
                "ap/runways.csv",
                "assess --flat 90m --site 50.01,10.01 --antenna-height 9m --rule faa-6820.10 "
                        + "--obstacles @t.csv --airports @ap");
    }

    @Test
    void aStudyKeepsItsTerrainFromItsOwnResults() throws IOException {
        grid("g", "EPSG:4326", 10, 50, 0.001, 20, (x, y) -> 100);
        write("t.csv", TURBINE);
        Path study = write("s.toml", """
                format = 1
                range = "500m"
                beacon = { site = "50.01,10.01", antenna_height = "9m" }
                terrain = { dem = "dem" }
                farm = { file = "t.csv" }
                rules = { apply = ["faa-6820.10"] }
                """);
        Path dem = Files.createDirectory(folder.resolve("dem"));
        tool("gdal_translate -a_srs EPSG:4326 @g.asc @dem/headroom.tif");
        refused("run @s.toml -o @dem", "headroom.tif is an input");
        StudyResults results =
                Study.read(study).withCache(folder.resolve(".cache")).run();
        assertThatThrownBy(() -> results.writeTo(dem)).hasMessageContaining("headroom.tif is an input");
        assertThat(dem.toFile().list()).containsExactly("headroom.tif");
    }

    @Test
    void aResultOfTheLibraryKeepsItsObstacles() throws IOException {
        Path obstacles = write("t.csv", TURBINE);
        Result result = Navshed.builder()
                .flatM(0)
                .cache(folder.resolve(".cache"))
                .open()
                .assess(Site.at(50.01, 10.01).withAntennaHeightM(9), List.of("faa-6820.10"), obstacles);
        assertThatThrownBy(() -> result.writeGeoJson(obstacles)).isInstanceOf(NavshedException.BadInput.class);
        assertThat(text("t.csv")).isEqualTo(TURBINE);
    }
}
