package navshed.internal.analysis.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import navshed.internal.base.Feedback;
import navshed.internal.base.Setting;
import navshed.internal.ceiling.ShadowCeiling;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.geo.LatLon;
import navshed.internal.io.terrain.TerrainFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WarmTerrainTest {
    private static final Path DEM = Path.of(System.getProperty("navshed.root"), "data/jacksboro/jacksboro.tif");
    private static final TerrainFiles FILES = TerrainFiles.of(List.of(DEM));
    private static final BeaconSpec BEACON =
            BeaconSpec.at(new LatLon(36.5858, -84.2667)).withAntenna(14);

    @TempDir
    Path cache;

    private WarmTerrain warm(JobLimits limits) {
        return new WarmTerrain(FILES, cache, 1, limits);
    }

    private static Scene scene(WarmTerrain terrain, BeaconSpec beacon, double rangeM, Feedback feedback) {
        return Scene.open(beacon, rangeM, 0, terrain.context(FILES, feedback));
    }

    /** How many pieces of work one sweep took. */
    private static int sweepWork(WarmTerrain terrain, BeaconSpec beacon) {
        AtomicInteger pieces = new AtomicInteger();
        Scene scene = scene(terrain, beacon, 2000, new Feedback() {
            @Override
            public void warn(String message) {}

            @Override
            public void progress(String task, long done, long total) {
                pieces.incrementAndGet();
            }
        });
        pieces.set(0);
        ShadowCeiling.of(scene.beacon(), scene.placedTerrain(), scene.sweep());
        return pieces.get();
    }

    @Test
    void aHorizonIsReusedOnlyForTheSameAntennaAndEarth() {
        WarmTerrain terrain = warm(JobLimits.NONE);
        assertThat(sweepWork(terrain, BEACON)).isPositive();
        assertThat(sweepWork(terrain, BEACON)).isZero();

        assertThat(sweepWork(terrain, BEACON.withAntenna(15))).isPositive();
        assertThat(sweepWork(terrain, BEACON.over(new EffectiveEarth(1)))).isPositive();
    }

    @Test
    void rememberedTerrainGivesEachJobItsWarnings() {
        WarmTerrain terrain = warm(JobLimits.NONE);
        List<Scene> scenes = new ArrayList<>();
        for (int i = 0; i < 2; i++) {
            List<String> warnings = new ArrayList<>();
            scenes.add(scene(terrain, BEACON, 25_000, warnings::add));
            scenes.getLast().gaps();
            assertThat(warnings).singleElement().asString().startsWith("No terrain covers");
        }
        assertThat(scenes.getLast().loadedTerrain()).isSameAs(scenes.getFirst().loadedTerrain());
    }

    @Test
    void aJobPastALimitIsRefusedAndNotShortened() {
        assertThatThrownBy(() -> Scene.open(
                        BEACON,
                        2000,
                        9000,
                        warm(new JobLimits(5000, Long.MAX_VALUE)).context(FILES, Feedback.NONE)))
                .isInstanceOfSatisfying(
                        JobLimits.Exceeded.class,
                        e -> assertThat(e.message().settings()).containsExactly(Setting.RANGE));
        // Cells of 3 arc-seconds are 74.6 by 92.5 m here, so a square of 10 km holds about 14,500.
        assertThat(scene(warm(new JobLimits(5000, 15_000)), BEACON, 5000, Feedback.NONE)
                        .sweep())
                .isNotNull();
        // Single sightlines need no grid, so only the sweep is refused.
        Scene tooLarge = scene(warm(new JobLimits(5000, 14_000)), BEACON, 5000, Feedback.NONE);
        assertThat(tooLarge.plane().rangeM()).isEqualTo(5000);
        assertThatThrownBy(tooLarge::sweep).isInstanceOf(JobLimits.Exceeded.class);
    }

    @Test
    void aDamagedCacheIsImportedAgain() throws IOException {
        double groundM = scene(warm(JobLimits.NONE), BEACON, 2000, Feedback.NONE)
                .beacon()
                .groundM();
        try (Stream<Path> files = Files.walk(cache)) {
            Path cells = files.filter(file -> file.toString().endsWith(".cells"))
                    .findFirst()
                    .orElseThrow();
            byte[] bytes = Files.readAllBytes(cells);
            Arrays.fill(bytes, bytes.length / 5, bytes.length * 4 / 5, (byte) 1);
            Files.write(cells, bytes);
        }
        WarmTerrain terrain = warm(JobLimits.NONE);
        AtomicInteger tries = new AtomicInteger();
        double againM = terrain.retrying(() -> {
            tries.incrementAndGet();
            return scene(terrain, BEACON, 2000, Feedback.NONE).beacon().groundM();
        });
        assertThat(againM).isEqualTo(groundM);
        assertThat(tries).hasValue(2);
    }

    private void spoilTheCache(boolean cutShort) throws IOException {
        try (Stream<Path> files = Files.list(cache);
                FileChannel cells = FileChannel.open(
                        files.filter(file -> file.toString().endsWith(".cells"))
                                .findFirst()
                                .orElseThrow(),
                        StandardOpenOption.WRITE)) {
            if (cutShort) {
                cells.truncate(100);
            } else {
                cells.write(ByteBuffer.allocate((int) cells.size() * 3 / 5), cells.size() / 5);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"true, false", "false, false", "true, true", "false, true"})
    void aCachedFileThatChangesBetweenJobsOrDuringOneIsImportedAgain(boolean cutShort, boolean during)
            throws IOException {
        WarmTerrain terrain = warm(JobLimits.NONE);
        double groundM = scene(terrain, BEACON, 2000, Feedback.NONE).beacon().groundM();
        if (!during) {
            spoilTheCache(cutShort);
        }
        AtomicInteger tries = new AtomicInteger();
        double againM = terrain.retrying(() -> {
            Scene scene = scene(terrain, BEACON, 2000, Feedback.NONE);
            if (tries.incrementAndGet() == 1 && during) {
                spoilTheCache(cutShort);
            }
            return scene.loadedTerrain()
                    .merged()
                    .terrain()
                    .elevationM(BEACON.position().lonLat());
        });
        assertThat(againM).isEqualTo(groundM);
        assertThat(tries).hasValue(during ? 2 : 1);
    }
}
