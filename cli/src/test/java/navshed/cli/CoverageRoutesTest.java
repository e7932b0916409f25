package navshed.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The jobs that a command writes beside its main result, as routes. The sites and the beacon's class are made up. */
class CoverageRoutesTest extends ServiceTest {
    private static final String FARM = " --obstacles @t.csv";
    private static final String PLACE = " --site 36.5858,-84.2667 --antenna-height 14m --range 9km";
    private static final Path EXAMPLES = ROOT.resolve("data/jacksboro");

    private byte[] farm() throws IOException {
        return Files.readAllBytes(write("t.csv", Files.readAllBytes(EXAMPLES.resolve("turbines.csv"))));
    }

    @Test
    void sectorsCoverageAndTheSkylineAreTheCommandsWithOrWithoutAFarm() throws IOException {
        serve(DEM);
        byte[] farm = farm();
        String unusable = "/v1/unusable?" + BEACON + "&declination=5W&service-volume=T";

        run("coverage" + DEM + PLACE + " --declination 5W --service-volume T --unusable @bare.csv");
        String said = run("coverage" + DEM + PLACE + FARM
                        + " --declination 5W --service-volume T --unusable @u.csv --altitude 2500ft -o @c.geojson")
                .out();
        run("horizon" + DEM + PLACE + FARM + " -o @h.csv");

        assertThat(said).contains("Coverage at 2500 ft", "with them", "Flight inspection");
        assertThat(body(get(unusable))).isEqualTo(text("bare.csv"));
        assertThat(body(post(unusable, farm))).isEqualTo(text("u.csv"));
        assertThat(body(post("/v1/coverage?" + BEACON + "&altitude=2500ft&declination=5W", farm)))
                .isEqualTo(text("c.geojson").replace("t.csv", "posted.csv"));
        assertThat(body(post("/v1/horizon?" + BEACON, farm))).isEqualTo(text("h.csv"));
    }

    @Test
    void sitesArePostedAndNoParameterNamesAFile() throws IOException {
        serve(DEM);
        write("s.csv", "site,lat,lon\nA,36.5858,-84.2667\nB,36.57,-84.25\n");
        String query = "/v1/sites?antenna-height=14m&range=4km&altitude=2500ft";

        run("coverage" + DEM
                + " --sites @s.csv --antenna-height 14m --range 4km --altitude 2500ft --table @s2.csv -o @s.png");

        assertThat(body(post(query, bytes("s.csv")))).isEqualTo(text("s2.csv"));
        for (String name : List.of("sites", "obstacles", "table", "unusable", "dem")) {
            assertThat(post(query + "&" + name + "=s.csv", bytes("s.csv")).statusCode())
                    .isEqualTo(400);
            assertThat(get("/v1/coverage?" + BEACON + "&altitude=1km&" + name + "=s.csv")
                            .statusCode())
                    .isEqualTo(400);
        }
        assertThat(post("/v1/moves?within=s.csv", bytes("s.csv")).statusCode()).isEqualTo(400);
        refused("coverage" + DEM + PLACE + " --sites @s.csv --altitude 1km", "--sites and --site");
        refused("coverage" + DEM + " --sites @s.csv --altitude 1km --antenna-height 9m --table @s.csv", "is an input");
        refused("coverage" + DEM + PLACE + " --service-volume T", "--unusable");
    }

    @Test
    void movesTheFormAndProceduresComeFromTheServicesLists() throws IOException {
        Files.copy(EXAMPLES.resolve("made-up-cifp.txt"), folder.resolve("cifp.txt"));
        Files.copy(EXAMPLES.resolve("navaids.csv"), folder.resolve("nav.csv"));
        for (String table : List.of("airports.csv", "runways.csv")) {
            Files.copy(
                    EXAMPLES.resolve("airports").resolve(table),
                    Files.createDirectories(folder.resolve("apt")).resolve(table));
        }
        String lists = " --navaids @nav.csv --airports @apt --cifp @cifp.txt";
        serve(DEM + lists);
        byte[] farm = farm();

        run("screen" + DEM + lists + FARM
                + " --rule faa-6820.10 -o @s.csv --moves @m.csv --max-move 2km --faa-7460 @f.csv");
        run("procedures --navaid JKB --navaids @nav.csv --cifp @cifp.txt -o @p.geojson");

        HttpResponse<byte[]> moves = post("/v1/moves?rule=faa-6820.10&max-move=2km", farm);
        assertThat(body(moves)).isEqualTo(text("m.csv")).contains(",moved,");
        assertThat(moves.headers().firstValue("Navshed-Verdict")).contains("fail");
        assertThat(body(post("/v1/moves?rule=faa-6820.10&max-move=2km&within=10,10,11,11", farm)))
                .doesNotContain(",moved,");
        assertThat(body(post("/v1/faa-7460?rule=faa-6820.10", farm))).isEqualTo(text("f.csv"));
        assertThat(body(get("/v1/procedures?navaid=JKB"))).isEqualTo(text("p.geojson"));
        assertThat(parse(body(get("/openapi.json"))).at("/paths/~1v1~1unusable").findValuesAsText("operationId"))
                .containsExactly("unusable", "unusable_post");
    }
}
