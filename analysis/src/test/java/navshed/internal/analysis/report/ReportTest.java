package navshed.internal.analysis.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.offset;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.HexFormat;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import navshed.internal.analysis.study.StudyResult;
import navshed.internal.geo.LatLon;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportTest extends ReportFixture {
    /**
     * The cone is 42.2 m high at 2 km, and reaches 40 m at 1.90 km. The first zone needs 111.3 m behind the turbine.
     */
    @Test
    void aPassingFarmsTablesHoldTheClosedForms() {
        farm(turbine("A", 90, 2000, 40));
        String html = html(run("title = \"<b>Made up</b>\"\n" + STUDY + arc("4km", "150m") + orbit("4km", "60m")));
        assertThat(html).contains("<h1>&lt;b&gt;Made up&lt;/b&gt;</h1>", "<td class=\"pass\">pass</td>");
        assertThat(words(html))
                .contains(
                        "The farm passes",
                        "|Siting rule|pass|none|7 ft (2.2 m) to spare|A",
                        "|131 ft (40 m)|1.03 nmi (1.9 km)|1.03 nmi (1.9 km)|1.03 nmi (1.9 km)|",
                        "|A|pass|131 ft (40 m)|138 ft (42.2 m)|7 ft (2.2 m) to spare|",
                        "|1.08 nmi (2 km)|90.0\u00b0|",
                        "|all|",
                        "|arc|pass|",
                        ", DME 2.16 nmi (4 km)|A",
                        "Shadowed by turbines: 0.9\u00b0 in all, on true bearings 89.6\u201390.4.",
                        "Shadowed by terrain: no bearing.",
                        "|proposed|1|1|0.9\u00b0|",
                        "Shielding is off",
                        ", from s.toml");
        JsonNode map = map(html);
        assertThat(names(map.get("images"))).containsExactly("Allowed height");
        assertThat(names(map.get("layers"))).endsWith("Procedure: passes", "Orbit: not in the verdict");
        JsonNode outline = map.at("/layers/0/features/0/parts/0/points");
        assertThat(outline.size()).isGreaterThan(40);
        for (int i = 0; i < outline.size(); i += 2) {
            LatLon vertex =
                    new LatLon(outline.get(i).asDouble(), outline.get(i + 1).asDouble());
            assertThat(distanceM(vertex)).isCloseTo(faaRadiusM(40), offset(1.5));
        }
    }

    @Test
    void whatIsUnknownOnRoughGroundIsSaidInEachSection() {
        ridgeAndVoids();
        farm(
                turbine("unsized", 100, 2000, ""),
                turbine("hidden", 20, 4000, 100),
                turbine("tall", 20, 3000, 300),
                "nowhere,,,100,90");
        writeFarm("old.csv", turbine("E", 270, 3000, 50));
        String tables = """
                notes = ["All made up."]
                existing = { file = "old.csv" }
                coverage = { altitudes = ["1000ft"] }
                multipath = { aircraft = "3000ft@10nmi" }
                [[procedure]]
                name = "north"
                points = [{ azimuth = 20, dme = "4km", altitude = "99m" },
                          { azimuth = 20, dme = "3km", altitude = "99m" }]
                [[procedure]]
                name = "south"
                points = [{ at = "39.97,-105", altitude = "900m" }, { at = "39.96,-105", altitude = "900m" }]
                """;
        String html = html(run(ON_TERRAIN.replace("apply", "shielding = true, show = [\"line-of-sight\"], apply")
                + tables
                + orbit("4km", "1500m")));
        assertThat(words(html))
                .contains(
                        "The farm does not pass",
                        "All made up.",
                        "(only shown)",
                        " or more|",
                        "|fail|at least 1 (2 more cannot be told)|",
                        "|north|unknown|no line of sight|at most ",
                        "|south|unknown|at most ",
                        "Shadowed by turbines: unknown.",
                        "Shadowed by terrain: unknown.",
                        "make these figures uncertain",
                        "Shielding is on",
                        "at 3000 ft (914.4 m) and 10.00 nmi (18.52 km).",
                        "|Raster|ground.asc: ",
                        "121 x 121 cells, EPSG:4326")
                .containsSubsequence(
                        "The worst come first", "|tall|fail|", "|top ", "|unsized|unknown|", "|hidden|pass|", "|no|");
        JsonNode map = map(html);
        assertThat(names(map.get("images"))).containsExactly("Allowed height", "Shaded relief");
        assertThat(map.get("layers")
                        .valueStream()
                        .filter(layer -> layer.get("dimension").asInt() == 2))
                .hasSizeGreaterThan(4)
                .noneMatch(layer -> layer.get("shown").asBoolean());
        assertThat(map.get("layers")
                        .valueStream()
                        .map(layer -> layer.get("colour").asText() + layer.get("dashed")))
                .doesNotHaveDuplicates();
    }

    @Test
    void withNoObstacleInRangeNoRulePasses() {
        farm(turbine("far", 90, 30_000, 40));
        String html = html(run(STUDY));
        assertThat(words(html))
                .contains("The farm cannot be judged in full", "|Siting rule|unknown|none|")
                .doesNotContain("|pass", "Procedures\n");
    }

    @Test
    void aLongTableHasEveryRowAndTheVerdictTheWorstTen() {
        write(
                "t.csv",
                "id,lat,lon,height_m,rotor_m\n"
                        + IntStream.rangeClosed(1, 101)
                                .mapToObj(i -> turbine("T" + i, i, 4000, i).replaceAll(",30$", ",\n"))
                                .collect(Collectors.joining()));
        String procedure = arc("4.5km", "900m").replace("radial", "azimuth");
        String words = words(html(run(STUDY.replace(", declination = \"10E\"", "") + procedure)));
        assertThat(words)
                .contains("the worst 10 of ", "For 101 proposed obstacles with no rotor given", "\u00b0 true, DME")
                .containsSubsequence(
                        "|T101|", "|T92|", "What was not checked", "The worst come first", "|T101|fail|", "|T1|pass|");
    }

    @Test
    void theStudyFileIsShownAsItWasWhenItWasRead() {
        farm(turbine("A", 90, 2000, 40));
        StudyResult result = run("# as run\n" + STUDY);
        write("s.toml", "# edited since");
        assertThat(words(html(result))).contains("# as run").doesNotContain("edited since");
    }

    @ParameterizedTest
    @CsvSource({"135, 443 ft (135 m)", "NaN, unknown", "Infinity, no limit"})
    void aHeightIsGivenInBothUnits(double metres, String expected) {
        assertThat(Page.feet(metres).replace('\u00a0', ' ')).isEqualTo(expected);
    }

    /** The cone is 10.5 m high at 500 m, 31.6 m at 1.5 km, 64 m at 3 km and 103 m at 4.85 km. The tip is 40 m high. */
    @Test
    void theMapColoursEveryHeightAndHatchesWhatIsUnknown() throws IOException {
        terrain((east, north) -> east < -30 ? VOID : 10);
        farm(turbine("A", 90, 2000, 40));
        JsonNode heights = map(html(run(ON_TERRAIN))).at("/images/0");
        String url = heights.at("/parts/0/url").asText();
        BufferedImage image =
                ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(url.substring(url.indexOf(',') + 1))));
        int middle = MapData.IMAGE_PX / 2;
        Stream<String> classes = IntStream.of(500, 1500, 3000, 4850, -4000)
                .mapToObj(eastM -> HexFormat.of()
                        .toHexDigits(image.getRGB(middle + middle * eastM / 5000, middle))
                        .replaceFirst("^ff", "#"))
                .map(colour -> heights.get("key")
                        .valueStream()
                        .filter(step -> step.get("paint").asText().contains(colour))
                        .findFirst()
                        .orElseThrow()
                        .get("name")
                        .asText());
        assertThat(classes)
                .containsExactly("0 to 20 m", "20 to 40 m", "40 to 90 m", "90 to 190 m", "unknown, and not clear");
        assertThat(image.getRGB(0, 0) >>> 24).as("opacity past the range").isZero();
    }
}
