package navshed.api;

import static navshed.internal.analysis.Written.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.offset;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import navshed.internal.analysis.JobTest;
import navshed.internal.base.Setting;
import org.assertj.core.api.ThrowableAssert;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class NavshedTest extends JobTest {
    private static final Site SITE = Site.at(40, -105).withAntennaHeightM(14).withRangeM(5000);
    private static final List<String> FAA = List.of("faa-6820.10");

    private Navshed.Builder builder() {
        return Navshed.builder().cache(folder.resolve("cache")).threads(2);
    }

    private Navshed level() {
        return builder().flatM(10).open();
    }

    private static JsonNode inputs(Result result) {
        return json(result.toGeoJson()).get("inputs");
    }

    private static double radiusM(Result zones) {
        return (Double) zones.properties("zone").getFirst().get("radius_max_m");
    }

    @Test
    void assessGivesTypedPropertiesAndLeavesOutUnknownOnes() {
        Path file = writeFarm("t.csv", turbine("A", 90, 2000, 50), turbine("B", 0, 3000, ""));
        Result result = level().assess(SITE, FAA, file);
        List<Map<String, Object>> obstacles = result.properties("obstacle");
        assertThat(obstacles.get(0))
                .containsEntry("id", "A")
                .containsEntry("verdict", "fail")
                .containsEntry("distance_m", 2000.0)
                .containsEntry("visible", true);
        assertThat((Double) obstacles.get(0).get("margin_m")).isCloseTo(faaHeadroomM(2000) - 50, offset(0.01));
        assertThat(obstacles.get(1))
                .containsEntry("verdict", "unknown")
                .doesNotContainKeys("height_m", "margin_m", "visible");
        assertThat(result.properties("zone")).isEmpty();
        assertThat(result.warnings()).anyMatch(text -> text.startsWith("1 row of t.csv cannot be judged: B"));
        JsonNode inputs = inputs(result);
        assertThat(Stream.of("/rules/0/rule", "/shielding", "/obstacles/rows")
                        .map(path -> inputs.at(path).asText()))
                .containsExactly("faa-6820.10", "false", "2");
    }

    @Test
    void zonesRecordTheirRulesHeightsAndSite() {
        Site site = SITE.withGroundM(10)
                .withFrequencyMhz(113)
                .withDeclinationEastDeg(-8)
                .withKFactor(1);
        Result result = level().zones(site, FAA, List.of(40.0));
        assertThat(radiusM(result)).isCloseTo(faaRadiusM(40), offset(0.2));
        JsonNode inputs = inputs(result);
        assertThat(Stream.of(
                                "/rules/0/rule",
                                "/obstacle_heights_m/0",
                                "/range_m",
                                "/site/ground_source",
                                "/site/frequency_mhz",
                                "/site/declination_east_deg",
                                "/site/k_factor")
                        .map(path -> inputs.at(path).asText()))
                .containsExactly("faa-6820.10", "40", "5000", "given", "113", "-8", "1");
    }

    @Test
    void aViewshedRecordsItsTargetAndIsWrittenAsItIsGiven() {
        Result result = level().viewshed(SITE, 7.5);
        assertThat((Double) result.properties("visible").getFirst().get("area_km2"))
                .isCloseTo(25 * Math.PI, withinPercentage(0.1));
        assertThat(inputs(result).get("target_height_m").asDouble()).isEqualTo(7.5);
        result.writeGeoJson(folder.resolve("v.geojson"));
        assertThat(folder.resolve("v.geojson")).content().isEqualTo(result.toGeoJson());
    }

    @Test
    void anAreaJoinsTheBeaconsOfTheTypesAskedFor() {
        Path list = write("n.csv", "ident,type,latitude_deg,longitude_deg\nAAA,VOR,40,-105\nBBB,NDB,40,-105.01\n");
        Area box = Area.box(39.99, -105.02, 40.01, -104.98, list);
        Result usual = level().zonesIn(box, List.of("icao-015:dme"), List.of(125.0));
        assertThat(usual.properties("zone"))
                .extracting(zone -> zone.get("beacon"))
                .containsExactly("AAA");
        assertThat((Double) usual.properties("union").getFirst().get("area_km2"))
                .isCloseTo(9 * Math.PI, withinPercentage(0.1));
        Path outline = write(
                "a.geojson",
                "{\"type\":\"Polygon\",\"coordinates\":[[[-105,40],[-104.99,40],[-105,40.01],[-105,40]]]}");
        Result chosen = level().zonesIn(
                        Area.read(outline, list)
                                .withTypes(List.of(" ndb"))
                                .withAntennaHeightM(9)
                                .withRangeM(1000),
                        List.of("line-of-sight"),
                        List.of(5.0));
        assertThat(chosen.properties("site"))
                .singleElement()
                .satisfies(
                        site -> assertThat(site).containsEntry("name", "BBB").containsEntry("antenna_height_m", 9.0));
        assertThat(chosen.warnings()).anyMatch(text -> text.endsWith("Leave out range (withRangeM)."));
    }

    @Test
    void gapsAreWarnedOfOnEveryCallInTheMethodsWordsUnlessTheBuilderSettlesThem() {
        Path dem = ridgeAndVoids();
        Site wide = SITE.withRangeM(6000);
        Navshed terrain = builder().dem(dem).open();
        Result first = terrain.viewshed(wide, 10);
        assertThat(String.join("\n", first.warnings()))
                .contains("or give Builder.missingIsSea() if it is all sea.", "or give Builder.fillVoids().");
        assertThat(terrain.viewshed(wide, 10).warnings()).isEqualTo(first.warnings());
        Result filled = builder().dem(dem).fillVoids().belowSea("land").open().viewshed(SITE, 10);
        assertThat(filled.properties("unknown")).isEmpty();
        assertThat(inputs(filled).at("/terrain/below_sea").asText()).isEqualTo("land");
        assertThat(builder()
                        .dem(ridge())
                        .missingIsSea()
                        .open()
                        .viewshed(wide, 10)
                        .properties("unknown"))
                .isEmpty();
    }

    @Test
    void aUnitAndASystemServeFilesThatStateNone() throws IOException {
        Path dem = ridge();
        Files.delete(folder.resolve("ground.prj"));
        assertThatThrownBy(() -> builder().dem(dem).open())
                .isInstanceOf(NavshedException.BadInput.class)
                .hasMessageContaining("Name it with Builder.demCrs;");
        Result result = builder().dem(dem).demCrs("4326").demUnits("ft").open().viewshed(SITE, 10);
        assertThat(result.properties("site").getFirst()).containsEntry("ground_m", 3.048);
    }

    static Stream<Arguments> badCalls() {
        Navshed level = Navshed.builder().flatM(10).open();
        Path none = Path.of("no such file.csv");
        return Stream.of(
                bad("The latitude is 91. Give -90 to 90.", () -> Site.at(91, 0)),
                bad("The range is NaN. Give 50 to 1000000.", () -> SITE.withRangeM(Double.NaN)),
                bad(
                        "The number of threads is 0. Give 1 to 1024.",
                        () -> Navshed.builder().threads(0)),
                bad("Give either elevation files or a smooth Earth.", () -> Navshed.open()),
                bad("Give either", () -> Navshed.builder().flatM(1).dem(none).open()),
                bad("no such file.csv", () -> Navshed.open(none)),
                bad("'mud'", () -> Navshed.builder().belowSea("mud")),
                bad("is not a box", () -> Area.box(41, 0, 40, 1, none)),
                bad("no such file.csv", () -> Area.read(none, none)),
                bad("no such file.csv", () -> level.assess(SITE, FAA, none)),
                bad("The number of rules is 0.", () -> level.assess(SITE, List.of(), none)),
                bad("The number of rules and heights is 0.", () -> level.zones(SITE, FAA, List.of())),
                bad("An obstacle's height is -1.", () -> level.zones(SITE, FAA, List.of(-1.0))),
                bad("It is an unknown rule.", () -> level.zones(SITE, List.of("no such rule"), List.of(1.0))),
                bad("as in withAntennaHeightM(14).", () -> level.viewshed(Site.at(40, -105), 10)),
                bad(
                        "as in Site.withDeclinationEastDeg(4).",
                        () -> level.zones(SITE, List.of("msa:900m@000-090"), List.of(1.0))),
                bad("No elevation file is given.", () -> Study.read(none, List.of())),
                bad("no such file.csv", () -> Study.read(none)));
    }

    private static Arguments bad(String words, ThrowableAssert.ThrowingCallable call) {
        return Arguments.of(words, call);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("badCalls")
    void badInputIsTypedAndSaysWhatToDo(String words, ThrowableAssert.ThrowingCallable call) {
        assertThatThrownBy(call).isInstanceOf(NavshedException.BadInput.class).hasMessageContaining(words);
    }

    @Test
    void noSettingIsSpelledAsAnOption() {
        assertThat(Setting.values())
                .noneMatch(setting -> MethodNames.VOCABULARY.spell(setting, "").contains("--"));
        assertThat(MethodNames.VOCABULARY.spell(Setting.ENCODING, "")).isEqualTo("the key encoding in a Study");
        assertThat(MethodNames.VOCABULARY.spell(Setting.HEIGHT_UNIT, "")).isEqualTo("Obstacles.withHeightUnit");
    }

    @Test
    void aResultThatCannotBeWrittenIsAFailureOfStorage() {
        Result result = level().viewshed(SITE, 10);
        assertThatThrownBy(() -> result.writeGeoJson(folder.resolve("none/v.geojson")))
                .isInstanceOf(NavshedException.Storage.class);
    }

    @Test
    void aMonitorHearsProgressAndCanCancelAndTheTerrainStillServes() {
        AtomicInteger reports = new AtomicInteger();
        Navshed terrain = builder().dem(ridge()).open();
        Navshed watched = terrain.monitoredBy(new Monitor() {
            @Override
            public void progress(String stage, long done, long total) {
                reports.incrementAndGet();
            }

            @Override
            public boolean isCancelled() {
                return reports.get() > 3;
            }
        });
        assertThatThrownBy(() -> watched.viewshed(SITE, 10)).isInstanceOf(NavshedException.Cancelled.class);
        assertThat(radiusM(terrain.zones(SITE, List.of("cap670:dme"), List.of(40.0))))
                .isEqualTo(300);
    }

    /** An interrupt closes a file that is being read. Where none is, it is noticed between tasks. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anInterruptCancelsAndStaysSet(boolean fromAFile) {
        Navshed terrain = fromAFile ? builder().dem(ridge()).open() : level();
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> terrain.viewshed(SITE, 10)).isInstanceOf(NavshedException.Cancelled.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        assertThat(terrain.viewshed(SITE, 10).properties("site").getFirst()).containsEntry("ground_m", 10.0);
    }

    @Test
    void aDamagedCacheIsRebuilt() throws IOException {
        Path dem = ridge();
        String sound = builder().dem(dem).open().viewshed(SITE, 10).toGeoJson();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder.resolve("cache"), "*.cells")) {
            for (Path file : files) {
                byte[] held = Files.readAllBytes(file);
                Arrays.fill(held, held.length / 10, held.length / 5, (byte) 0x42);
                Files.delete(file);
                Files.write(file, held);
            }
        }
        assertThat(builder().dem(dem).open().viewshed(SITE, 10).toGeoJson()).isEqualTo(sound);
    }

    @Test
    void failuresOfTheDiskAreFailuresOfStorage() {
        IOException full = new IOException("No space left");
        assertThatThrownBy(() -> Call.typed(() -> {
                    throw full;
                }))
                .isInstanceOf(NavshedException.Storage.class)
                .hasMessage("Cannot write the result (No space left). Check the disk.");
        assertThatThrownBy(() -> Call.typed(() -> {
                    throw new UncheckedIOException("Cannot write", full);
                }))
                .isInstanceOf(NavshedException.Storage.class)
                .hasMessage("Cannot write");
    }
}
