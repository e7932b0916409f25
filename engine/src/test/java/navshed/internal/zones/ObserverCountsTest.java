package navshed.internal.zones;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import navshed.internal.Hills;
import navshed.internal.MadeUp;
import navshed.internal.base.Feedback;
import navshed.internal.base.Workers;
import navshed.internal.geo.Areas;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Shapes;
import navshed.internal.geo.Xy;
import navshed.internal.horizon.View;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.terrain.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.MultiPolygon;

/** On made-up ground. */
class ObserverCountsTest {
    private static final Workers TWO = new Workers(2);

    private static ObserverCounts counts(PlacedTerrain terrain, List<Observer> observers, int unplaced, double rangeM) {
        return ObserverCounts.of(
                new ObserverCounts.Question(observers, unplaced, 2, rangeM, EffectiveEarth.STANDARD),
                terrain,
                TWO,
                Scratch.HEAP,
                Feedback.NONE);
    }

    private static Observer at(double eastM, double northM, double groundM, double heightM, boolean bound) {
        return new Observer(LatLon.of(MadeUp.lonLat(eastM, northM)), groundM, heightM, bound);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void countsAreThoseOfSteppedRaysAllowingHalfAMetre(long seed) {
        Hills hills = Hills.seeded(seed, 200, 150).withVoids(seed);
        PlacedTerrain terrain = hills.placedTerrain();
        double rangeM = 0.7 * hills.rangeM();
        Random random = new Random(seed);
        List<Observer> observers = Stream.generate(() -> LatLon.of(terrain.plane()
                        .toLonLat(Shapes.polar(random.nextDouble(360), random.nextDouble(0.2 * hills.rangeM())))))
                .map(at -> new Observer(at, hills.groundM(at.latDeg(), at.lonDeg()), random.nextDouble(10, 90), false))
                .limit(7)
                .toList();
        ObserverCounts counts = counts(terrain, observers, 0, rangeM);
        Set<Integer> found = new HashSet<>();
        for (Xy lonLat : hills.places(seed, 60)) {
            int[] seen = new int[2];
            int[] maybe = new int[2];
            for (Observer one : observers) {
                double antennaM = one.groundM() + one.heightM();
                if (one.position().offsetTo(LatLon.of(lonLat)).length() <= rangeM) {
                    double sureM = hills.heightNeededM(one.position(), antennaM, lonLat.y(), lonLat.x(), true);
                    double leastM = Double.isNaN(sureM)
                            ? hills.heightNeededM(one.position(), antennaM, lonLat.y(), lonLat.x(), false)
                            : sureM;
                    for (int i = 0; i < 2; i++) {
                        seen[i] += sureM < 1.5 + i ? 1 : 0;
                        maybe[i] += leastM >= 1.5 + i ? 0 : 1;
                    }
                }
            }
            Xy cell = terrain.lonLatToCell(lonLat);
            int col = (int) Math.round(cell.x());
            int row = (int) Math.round(cell.y());
            assertThat(counts.seenAt(col, row)).as("%s", lonLat).isBetween(seen[0], seen[1]);
            assertThat(counts.seenAt(col, row) + counts.unknownAt(col, row))
                    .as("%s", lonLat)
                    .isBetween(maybe[0], maybe[1]);
            found.add(seen[0]);
        }
        assertThat(found).hasSizeGreaterThan(3);
    }

    /** A wall 30 m high stands 600 m east of the site. */
    private static PlacedTerrain walled() {
        return MadeUp.terrain(3000, (x, y) -> x == 600 ? 40 : 10);
    }

    @Test
    void whatCannotBeSizedIsUnknownWhereverItCouldBeSeen() {
        ObserverCounts bounded = counts(walled(), List.of(at(0, 0, 10, 20, true)), 0, 2000);
        ObserverCounts unsized =
                counts(walled(), List.of(at(0, 0, 10, Double.NaN, false), at(0, 30, Double.NaN, 20, false)), 0, 2000);

        assertThat(List.of(bounded.seenAt(-30, 0), bounded.unknownAt(-30, 0), bounded.unknownAt(30, 0)))
                .containsExactly(0, 1, 0);
        assertThat(List.of(
                        unsized.seenAt(-30, 0),
                        unsized.unknownAt(30, 0),
                        unsized.unknownAt(0, 0),
                        unsized.unknownAt(70, 0)))
                .containsExactly(0, 2, 2, 0);
    }

    @Test
    void progressCountsObservers() {
        List<String> heard = new ArrayList<>();
        Feedback listener = new Feedback() {
            @Override
            public void warn(String message) {
                heard.add(message);
            }

            @Override
            public void progress(String task, long done, long total) {
                heard.add(task + " " + done + "/" + total);
            }
        };
        Observer one = at(0, 0, 10, 20, false);
        ObserverCounts.of(
                new ObserverCounts.Question(List.of(one, one), 0, 2, 500, EffectiveEarth.STANDARD),
                walled(),
                MadeUp.ONE_THREAD,
                Scratch.HEAP,
                listener);

        assertThat(heard).containsExactly("Observers 1/2", "Observers 2/2");
    }

    @Test
    void whatCannotBePlacedIsUnknownEverywhere() {
        ObserverCounts counts = counts(walled(), List.of(at(0, 0, 10, 20, false)), 2, 2000);
        float[] tile = new float[2 * 256 * 256];
        counts.tiles().fill(0, 0, tile);

        assertThat(List.of(counts.seenAt(-30, 0), counts.unknownAt(-30, 0), counts.unknownAt(90, 0)))
                .containsExactly(1, 2, 2);
        assertThat(List.of(tile[0], tile[1])).containsExactly(0f, 2f);
        assertThat(MadeUp.holds(counts.inDoubt(TWO), 2700, 0)).isTrue();
    }

    /** Two discs of radius r whose centres lie r apart share a lens of (2 pi / 3 - sqrt(3) / 2) r squared. */
    @Test
    void bandsHoldTheirCountsAlone() {
        ObserverCounts counts = counts(
                MadeUp.terrain(7000, (x, y) -> 10),
                List.of(at(-2000, 0, 10, 100, false), at(2000, 0, 10, 100, false)),
                0,
                4000);
        double lensKm2 = 16 * (2 * Math.PI / 3 - Math.sqrt(3) / 2);
        MultiPolygon once = counts.seenBy(1, 1, TWO);

        assertThat(Areas.squareKm(counts.seenBy(2, 2, TWO))).isCloseTo(lensKm2, withinPercentage(0.2));
        assertThat(Areas.squareKm(once)).isCloseTo(2 * (16 * Math.PI - lensKm2), withinPercentage(0.2));
        assertThat(once.isValid()).isTrue();
        assertThat(counts.inDoubt(TWO).isEmpty()).isTrue();
        assertThat(counts.hasGapsInRange()).isFalse();
    }

    @Test
    void countersAddAndCompareAsNumbersDo() {
        Random random = new Random(3);
        BitCounters counters = new BitCounters(1, Scratch.HEAP);
        int[] expected = new int[256 * 256];
        for (int i = 0; i < 600; i++) {
            long[] bits = random.longs(View.TILE_WORDS).toArray();
            for (int cell = 0; cell < expected.length; cell++) {
                expected[cell] += (int) (bits[cell / 64] >>> cell & 1);
            }
            counters.add(0, bits, new long[View.TILE_WORDS]);
        }
        float[] pairs = new float[2 * expected.length];
        counters.addTo(0, pairs, 1);
        BitSet many = BitSet.valueOf(counters.atLeast(0, 297));

        assertThat(IntStream.range(0, expected.length))
                .allMatch(cell -> counters.count(0, cell) == expected[cell]
                        && pairs[2 * cell + 1] == expected[cell]
                        && many.get(cell) == expected[cell] >= 297);
        assertThat(counters.atLeast(0, 2000)).containsOnly(0);
    }
}
