package navshed.internal.horizon;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import navshed.internal.Hills;
import navshed.internal.MadeUp;
import navshed.internal.base.Workers;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Xy;
import navshed.internal.site.GroundReader;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.site.RayWalker;
import navshed.internal.terrain.Cells;
import navshed.internal.terrain.Layer;
import navshed.internal.terrain.Scratch;
import navshed.internal.terrain.Terrain;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The sweep against each cell's own exact ray, on made-up ground. */
class SightSweepTest {
    private static final EffectiveEarth EARTH = EffectiveEarth.STANDARD;
    private static final int NONE = 0;
    private static final int SEEN = 1;
    private static final int HIDDEN = 2;
    private static final int UNKNOWN = 3;

    /** One of the four answers for each cell in the square of the range, row by row. */
    private static byte[] answers(PlacedTerrain terrain, double originM, double targetM, int threads) {
        Cells cells = terrain.cellsInRange();
        View view = new View(cells, Scratch.HEAP);
        SightSweep.run(terrain, new Sight(EARTH, originM, targetM, 0.1), 1, view, new Workers(threads));
        long[][] seen = new long[view.tileCount()][View.TILE_WORDS];
        long[][] hidden = new long[view.tileCount()][View.TILE_WORDS];
        for (int tile = 0; tile < seen.length; tile++) {
            view.read(tile, seen[tile], hidden[tile]);
        }
        byte[] answers = new byte[cells.width() * cells.height()];
        for (int i = 0; i < answers.length; i++) {
            int x = i % cells.width();
            int y = i / cells.width();
            int word = (y % 256 * 256 + x % 256) / 64;
            answers[i] = (byte)
                    ((seen[view.tileOf(x, y)][word] >>> x & 1) + 2 * (hidden[view.tileOf(x, y)][word] >>> x & 1));
        }
        return answers;
    }

    /** Every cell in range has an answer, and none beyond. Of a seeded sample, each has that of its own ray. */
    private static void assertAgreesWithEachRay(
            PlacedTerrain terrain, double antennaM, double targetM, int... expectedKinds) {
        assertThat(faults(terrain, antennaM, targetM, expectedKinds)).isEmpty();
    }

    private static List<String> faults(PlacedTerrain terrain, double antennaM, double targetM, int... expectedKinds) {
        double originM = terrain.siteGroundM() + antennaM;
        byte[] answers = answers(terrain, originM, targetM, 1);
        Cells cells = terrain.cellsInRange();
        RayWalker walker = new RayWalker(terrain);
        GroundReader ground = new GroundReader(terrain);
        Random random = new Random(7);
        Set<Integer> kinds = new HashSet<>();
        List<String> faults = new ArrayList<>();
        for (int i = 0; i < answers.length; i++) {
            int row = i / cells.width();
            Xy place = terrain.cellToPlane(cells.col0() + i % cells.width(), cells.row0() + row);
            double distanceM = place.length();
            if (answers[i] == NONE != distanceM > terrain.rangeM()) {
                faults.add(place + " has " + answers[i]);
            }
            if (answers[i] != NONE && distanceM > 1 && (random.nextInt(answers.length) < 6000 || distanceM < 150)) {
                RayHorizon ray = new RayHorizon(EARTH, originM);
                walker.walk(new Xy(place.x() / distanceM, place.y() / distanceM), 0, distanceM, ray);
                double neededM = EARTH.rayElevationM(originM, ray.slope(), distanceM) - ground.elevationM(place);
                int expected = neededM > targetM
                        ? HIDDEN
                        : Double.isNaN(neededM) || ray.blindFromM() < distanceM - 0.01 ? UNKNOWN : SEEN;
                kinds.add(expected);
                if (answers[i] != expected && !(Math.abs(neededM - targetM) < Math.min(0.5, 0.9 * targetM))) {
                    faults.add(place + " needs " + neededM + " and has " + answers[i]);
                }
            }
        }

        assertThat(kinds).containsAll(IntStream.of(expectedKinds).boxed().toList());
        return faults;
    }

    /** A side of 1,400 cells splits each slice twice. */
    @ParameterizedTest
    @CsvSource({
        "1, 1400, 300, 125, 2",
        "2, 700, 400, 10, 0.05",
        "3, 700, 40, 60, 2",
        "4, 700, 500, 14, 125",
        "5, 300, 900, 3, 10"
    })
    void onHillsAtAnyLatitude(long seed, int side, double reliefM, double antennaM, double targetM) {
        assertAgreesWithEachRay(Hills.seeded(seed, side, reliefM).placedTerrain(), antennaM, targetM, SEEN, HIDDEN);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void behindVoidsNothingIsSeen(long seed) {
        assertAgreesWithEachRay(Hills.seeded(seed, 800, 60).withVoids(seed).placedTerrain(), 200, 5, SEEN, UNKNOWN);
    }

    private static double rollingM(double eastM, double northM) {
        return 50 + 25 * Math.sin(eastM / 310) * Math.cos(northM / 270) + 0.004 * eastM;
    }

    /** Cells then lie exactly on the edges between slices, and on the diagonals between headings. */
    @Test
    void fromACellCentreAtTheEdgeOfTheTerrain() {
        Layer ground = MadeUp.sheet(30, new Cells(0, -200, 380, 380), SightSweepTest::rollingM)
                .layer();
        assertAgreesWithEachRay(
                new PlacedTerrain(Terrain.of(ground), new LocalPlane(MadeUp.SITE, 11_000)),
                90,
                2,
                SEEN,
                HIDDEN,
                UNKNOWN);
    }

    /**
     * A ray can slip between two woods that each stop one of the lanes beside it. The manual allows one such cell in a
     * thousand.
     */
    @Test
    void amongWoods() {
        PlacedTerrain terrain = MadeUp.cluttered(
                10_000, SightSweepTest::rollingM, (x, y) -> Math.sin(x / 400) * Math.sin(y / 170) > 0.6 ? 18 : 0);
        assertThat(faults(terrain, 150, 2, SEEN, HIDDEN))
                .hasSizeLessThan(5)
                .allMatch(fault -> fault.endsWith("has " + HIDDEN));
    }

    @Test
    void acrossAFinerPatch() {
        Layer patch = MadeUp.sheet(
                        7,
                        new Cells(100, -60, 220, 60),
                        (x, y) -> rollingM(x, y) + 9 * Math.sin(x / 25) * Math.sin(y / 40))
                .layer();
        Layer ground = MadeUp.sheet(4000, SightSweepTest::rollingM).layer();
        assertAgreesWithEachRay(
                new PlacedTerrain(
                        new Terrain(List.of(patch, ground), List.of(), Optional.of(ground.lattice())),
                        new LocalPlane(MadeUp.SITE, 4000)),
                120,
                2,
                SEEN,
                HIDDEN);
    }

    /** The plain is deferred, and must still cast its shadow into the hollow and over the far side of the Earth. */
    @Test
    void beyondAPlainInPlainView() {
        PlacedTerrain terrain = MadeUp.terrain(
                20_000, (x, y) -> Math.abs(Math.hypot(x, y) - 7000) < 400 ? 44 : 50 + 0.3 * Math.sin(x / 90));
        assertAgreesWithEachRay(terrain, 8, 2, SEEN, HIDDEN);
    }

    @Test
    void onCellsOfAKilometre() {
        Layer ground = MadeUp.sheet(1000, new Cells(0, 0, 0, 0).padded(170), (x, y) -> 20 * rollingM(x / 12, y / 12))
                .layer();
        assertAgreesWithEachRay(
                new PlacedTerrain(Terrain.of(ground), new LocalPlane(new LatLon(0.003, 0.002), 150_000)),
                900,
                30,
                SEEN,
                HIDDEN);
    }

    @Test
    void threadsChangeNothing() {
        PlacedTerrain terrain = Hills.seeded(9, 700, 200).withVoids(9).placedTerrain();
        double originM = terrain.siteGroundM() + 40;
        assertThat(answers(terrain, originM, 2, 3)).isEqualTo(answers(terrain, originM, 2, 1));
    }
}
