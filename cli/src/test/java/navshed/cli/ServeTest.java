package navshed.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.swagger.v3.parser.OpenAPIV3Parser;
import io.swagger.v3.parser.core.models.SwaggerParseResult;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServeTest extends ServiceTest {
    private static final String NAVAIDS = "ident,type,latitude_deg,longitude_deg,elevation_ft,frequency_khz,name\n"
            + "AAA,VOR,36.5858,-84.2667,,112000,Made up\n"
            + "BBB,VOR,36.55,-84.3,,113000,Made up too\nFAR,VOR,10,10,,113000,Far\n";

    private static String options(String query) {
        return Stream.of(query.split("&"))
                .map(pair -> " --" + pair.replace('=', ' '))
                .collect(Collectors.joining());
    }

    /** Each is asked twice, so that the second answer comes from what the service remembers. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
         zones    | rule=line-of-sight&rule=faa-6820.10&obstacle-height=125m,60m | geojson
         zones    | rule=line-of-sight&obstacle-height=60m&vertical-error=3m&simplify=50m | kmz
         viewshed | target-height=2m | tif
         viewshed | mode=height&compress=zstd | tif
         viewshed | target-height=30m&sector=090-180 | geojson
         horizon  | azimuth-step=5deg | csv
         coverage | altitude=2500ft | geojson
         los      | to=36.50,-84.33&target-height=125m | json
         los      | to=36.50,-84.33&target-height=125m | svg
         """)
    void aRouteAnswersWithWhatItsCommandWrites(String name, String query, String format) throws IOException {
        serve(DEM);
        run(name + DEM + options(BEACON + "&" + query) + " -o @result." + format);
        for (int i = 0; i < 2; i++) {
            assertThat(get("/v1/" + name + "?" + BEACON + "&" + query + "&format=" + format)
                            .body())
                    .isEqualTo(bytes("result." + format));
        }
    }

    @Test
    void zonesGivesItsRadiiAndHeadroomAsFormatsAndFindsBeaconsInTheServicesList() throws IOException {
        write("nav.csv", NAVAIDS);
        serve(DEM + " --navaids @nav.csv");
        for (String place : List.of("navaid=AAA&range=5km", "area=36.54,-84.31,36.6,-84.25&range=5km")) {
            String query = place + "&rule=faa-6820.10&obstacle-height=60m";
            run("zones" + DEM + options(query) + " --navaids @nav.csv -o @z.geojson --radii @z.csv --headroom @z.tif");
            assertThat(get("/v1/zones?" + query + "&format=csv").body()).isEqualTo(bytes("z.csv"));
            assertThat(get("/v1/zones?" + query + "&format=tif").body()).isEqualTo(bytes("z.tif"));
        }
        assertThat(parse(body(get("/v1/terrain"))).get("navaids").findValuesAsText("key"))
                .containsExactly("AAA", "BBB");
    }

    @Test
    void assessTakesTheFileAsItsBodyAndGivesTheVerdictBesideTheTable() throws IOException {
        serve(DEM);
        Path layout = Files.copy(ROOT.resolve("data/jacksboro/turbines.csv"), folder.resolve("t.csv"));
        String table = run("assess" + DEM + options(BEACON) + " --obstacles @t.csv --rule line-of-sight --shielding")
                .out();
        zip("t.zip", Map.of("farm/t.csv", bytes("t.csv")));
        for (byte[] file : List.of(Files.readAllBytes(layout), bytes("t.zip"))) {
            assertThat(body(post("/v1/assess?" + BEACON + "&rule=line-of-sight&shielding", file)))
                    .isEqualTo(table);
        }
        HttpResponse<byte[]> nothingInRange = post(
                "/v1/assess?" + BEACON + "&rule=faa-6820.10",
                "id,lat,lon,height_m\nA,10,10,100\n".getBytes(StandardCharsets.UTF_8));
        assertThat(nothingInRange.headers().firstValue("Navshed-Verdict")).contains("unknown");
        assertThat(warnings(nothingInRange)).singleElement().asString().startsWith("Nothing in posted.csv is in range");
    }

    @Test
    void everyCallerHearsTheWarningsAndAGapPolicyHoldsForOneCallOnly() throws IOException {
        // Made-up ground that falls under 0 m in the east, and ends short of the range.
        grid("coast", "EPSG:4326", 4.9, 51.9, 0.002, 100, (lon, lat) -> lon < 5.03 ? 20 : -30);
        serve("--dem @coast.asc");
        String query = "/v1/zones?site=52,5&antenna-height=10m&range=9km&rule=line-of-sight&obstacle-height=2m";
        List<String> first = warnings(get(query));
        assertThat(first)
                .anyMatch(text -> text.contains("missing-terrain=sea"))
                .anyMatch(text -> text.contains("Set below-sea"));
        assertThat(warnings(get(query + "&below-sea=land&missing-terrain=sea")))
                .noneMatch(text -> text.contains("unknown"));
        assertThat(warnings(get(query))).isEqualTo(first);
    }

    @Test
    void sixteenCallersAtOnceGetTheirOwnAnswers() throws Exception {
        serve(DEM);
        List<String> queries = IntStream.range(0, 4)
                .mapToObj(i -> "site=36.58" + i / 2 + ",-84.2667&antenna-height=" + (10 + 9 * (i % 2))
                        + "m&range=4km&rule=line-of-sight&obstacle-height=40m")
                .toList();
        List<String> expected = queries.stream()
                .map(query -> run("zones" + DEM + options(query)).out())
                .toList();
        try (ExecutorService callers = Executors.newFixedThreadPool(16)) {
            List<Future<String>> answers = IntStream.range(0, 16)
                    .mapToObj(i -> callers.submit(() -> body(get("/v1/zones?" + queries.get(i % 4)))))
                    .toList();
            for (int i = 0; i < 16; i++) {
                assertThat(answers.get(i).get().equals(expected.get(i % 4)))
                        .as("caller %d", i)
                        .isTrue();
            }
        }
        assertThat(Set.copyOf(expected)).hasSize(4);
    }

    @Test
    void badInputIsAProblemThatNamesItsParameter() {
        serve(DEM + " --max-range 100km --max-cells 1");
        String zones = "/v1/zones?site=36.5858,-84.2667&rule=faa-6820.10&";
        Map<String, String> faults = new LinkedHashMap<>();
        faults.put(zones, "obstacle-height");
        faults.put(zones + "obstacle-height=125", "obstacle-height");
        faults.put(zones + "obstacle-height=1m,2m,3m,4m,5m,6m,7m,8m,9m", "obstacle-height");
        faults.put("/v1/zones?rule=faa-6820.10&obstacle-height=9m", "site");
        faults.put("/v1/zones?navaid=AAA&rule=faa-6820.10&obstacle-height=9m", "navaid");
        faults.put("/v1/horizon?site=0,0&antenna-height=9m", "site");
        faults.put("/v1/los?" + BEACON + "&target-height=9m&to=10,10", "to");
        faults.put("/v1/relief?z=3&x=0&y=0", "z");
        for (String fault : List.of(
                "rule=nothing",
                "format=exe",
                "range=101km",
                "range=60km",
                "azimuth-step=0.001deg",
                "site=1,1",
                "dem=/etc",
                "o=x",
                "cache=x",
                "navaids=x",
                "threads=9",
                "headroom=x",
                "clutter=x")) {
            faults.put(zones + "obstacle-height=9m&" + fault, fault.split("=")[0]);
        }
        faults.put(zones + "obstacle-height=9m&rule=line-of-sight", "antenna-height");
        faults.forEach((path, parameter) -> {
            HttpResponse<byte[]> response = get(path);
            assertThat(response.statusCode()).as(path).isEqualTo(400);
            assertThat(response.headers().firstValue("Content-Type")).contains("application/problem+json");
            assertThat(parse(body(response)).get("parameter").asText())
                    .as(body(response))
                    .isEqualTo(parameter);
            assertThat(parse(body(response)).get("detail").asText()).contains(parameter);
        });
    }

    @Test
    void noRequestReachesAFileOfTheServices() throws IOException {
        write("nav.csv", NAVAIDS);
        Path area = write(
                "area.geojson",
                "{\"type\":\"Polygon\",\"coordinates\":" + "[[[-84.3,36.5],[-84.2,36.5],[-84.2,36.6],[-84.3,36.5]]]}");
        Path linked = write(
                "own.kml",
                "<kml><Placemark><name>Own</name>"
                        + "<Point><coordinates>-84.25,36.57</coordinates></Point></Placemark></kml>");
        serve(DEM + " --navaids @nav.csv");
        assertThat(body(get("/v1/zones?rule=faa-6820.10&obstacle-height=9m&area="
                        + URLEncoder.encode(area.toString(), StandardCharsets.UTF_8))))
                .contains("area must be a box");
        String kml =
                "<kml><Placemark><name>Posted</name><Point><coordinates>-84.3,36.55</coordinates></Point></Placemark>"
                        + Stream.of(linked, linked.toUri(), "../" + folder.getFileName() + "/own.kml")
                                .map(link -> "<NetworkLink><Link><href>" + link + "</href></Link></NetworkLink>")
                                .collect(Collectors.joining())
                        + "</kml>";
        HttpResponse<byte[]> response = post(
                "/v1/assess?" + BEACON + "&rule=angle:20deg&obstacle-height=9m", kml.getBytes(StandardCharsets.UTF_8));
        assertThat(body(response)).contains("Posted").doesNotContain("Own,");
        assertThat(response.headers().firstValue("Navshed-Verdict")).contains("unknown");
    }

    @Test
    void theDescriptionIsValidAndHasEachOptionThatNamesNoFile() {
        serve("--flat 10m");
        SwaggerParseResult parsed = new OpenAPIV3Parser().readContents(body(get("/openapi.json")));
        assertThat(parsed.getMessages()).isEmpty();
        assertThat(parsed.getOpenAPI().getPaths())
                .containsKeys(
                        "/",
                        "/openapi.json",
                        "/v1/health",
                        "/v1/zones",
                        "/v1/viewshed",
                        "/v1/horizon",
                        "/v1/coverage",
                        "/v1/los",
                        "/v1/assess");
        assertThat(parsed.getOpenAPI().getPaths().get("/v1/los").getGet().getParameters())
                .extracting("name")
                .containsExactly(
                        "to",
                        "target-height",
                        "polarization",
                        "sea-fraction",
                        "site",
                        "navaid",
                        "site-elevation",
                        "antenna-height",
                        "frequency",
                        "channel",
                        "declination",
                        "k-factor",
                        "range",
                        "flat",
                        "voids",
                        "missing-terrain",
                        "below-sea",
                        "cell-size",
                        "clutter-outside",
                        "format");
    }

    @Test
    void reliefIsLitFromTheNorthWestAndClearWhereUnknown() throws IOException {
        // A made-up ridge along 0.3 E, in the western half of a tile that spans 0 to 1.406 degrees each way.
        grid("ridge", "EPSG:4326", 0, 0.2, 0.006, 100, (lon, lat) -> 3000 - 9000 * Math.abs(lon - 0.3));
        serve("--dem @ridge.asc");
        BufferedImage tile = ImageIO.read(
                new ByteArrayInputStream(get("/v1/relief?z=8&x=128&y=127").body()));
        assertThat(tile.getRGB(50, 165) & 0xff).isGreaterThan(226);
        assertThat(tile.getRGB(59, 165) & 0xff).isLessThan(226);
        assertThat(List.of(tile.getRGB(106, 165) >>> 24, tile.getRGB(112, 165) >>> 24, tile.getRGB(50, 100) >>> 24))
                .containsExactly(255, 0, 0);
    }

    @Test
    void theHeadroomPictureTellsUnknownGroundFromAmpleHeadroom() throws IOException {
        // Made-up level ground that ends 1.1 km east of the site. At 20 degrees, 2 km away allows 728 m.
        grid("plain", "EPSG:4326", -0.09, -0.05, 0.001, 100, (lon, lat) -> 10);
        serve("--dem @plain.asc");
        String url = parse(body(get("/v1/headroom?site=0,0&range=4km&rule=angle:20deg&obstacle-height=9m")))
                .get("url")
                .asText();
        BufferedImage picture =
                ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(url.substring(url.indexOf(',') + 1))));
        int middle = picture.getWidth() / 2;
        assertThat(List.of(
                        picture.getRGB(middle / 2, middle),
                        picture.getRGB(middle * 3 / 2, middle),
                        picture.getRGB(0, 0)))
                .containsExactly(0xfffde725, 0x80666666, 0);
    }

    @Test
    void anotherAddressNeedsATokenAndBadTerrainStopsItAtTheStart() {
        refused("serve --flat 0m --host 0.0.0.0 --port 0", "needs a token", "NAVSHED_TOKEN");
        refused("serve --dem @none.tif --port 0", "none.tif");
    }

    @Test
    void aSignalLetsTheCallInHandFinish() throws Exception {
        Process process = new ProcessBuilder(Stream.concat(
                                Stream.of(
                                        System.getProperty("java.home") + "/bin/java",
                                        "-cp",
                                        System.getProperty("java.class.path"),
                                        Main.class.getName()),
                                Stream.of(words("serve" + DEM + " --port 0 --cache @cold")))
                        .toList())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            String line = process.inputReader().readLine();
            assertThat(line).matches("Listening on http://127\\.0\\.0\\.1:\\d+");
            String url = line.substring(line.indexOf("http"));
            String query = BEACON + "&rule=line-of-sight&obstacle-height=30m";
            CompletableFuture<HttpResponse<byte[]>> answer = CompletableFuture.supplyAsync(
                    () -> send(HttpRequest.newBuilder(URI.create(url + "/v1/zones?" + query))));
            int calls = 0;
            while (calls == 0 && !answer.isDone()) {
                calls = parse(body(send(HttpRequest.newBuilder(URI.create(url + "/v1/health")))))
                        .get("calls")
                        .asInt();
            }
            process.toHandle().destroy();
            assertThat(calls).isOne();
            assertThat(parse(body(answer.get())).get("features"))
                    .isEqualTo(run("zones" + DEM + options(query)).json().get("features"));
            assertThat(process.waitFor(60, TimeUnit.SECONDS)).isTrue();
        } finally {
            process.destroyForcibly();
        }
    }
}
