package navshed.internal.zones;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import navshed.internal.MadeUp;
import navshed.internal.geo.LocalPlane;
import navshed.internal.rules.Rules;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.site.Sea;
import navshed.internal.site.VerticalError;
import navshed.internal.terrain.Cells;
import navshed.internal.terrain.Layer;
import navshed.internal.terrain.Raster;
import navshed.internal.terrain.Relief;
import navshed.internal.terrain.ResultRaster;
import navshed.internal.terrain.Terrain;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Untidy terrain costs little more than tidy terrain. Work is counted in cells and blocks read, never in seconds. */
class BoundedWorkTest {
    private static final double RANGE_M = 9000;
    private static final int REACH_CELLS = 340;
    private static final double CELL_M = 30;

    enum Untidiness {
        COAST,
        VOIDS,
        EDGE,
        MOSAIC,
        CLUTTER
    }

    private record Counted(Raster cells, LongAdder reads) implements Raster {
        @Override
        public void read(Cells wanted, float[] into, int offset, int colStride, int rowStride) {
            reads.add((long) wanted.width() * wanted.height());
            cells.read(wanted, into, offset, colStride, rowStride);
        }

        @Override
        public Relief relief(Cells wanted) {
            reads.increment();
            return cells.relief(wanted);
        }
    }

    @ParameterizedTest
    @EnumSource(Untidiness.class)
    void untidyTerrainIsReadAtMostThreeTimesAsMuch(Untidiness kind) {
        for (long seed = 1; seed <= 2; seed++) {
            DoubleBinaryOperator hills = hills(seed);
            long tidy = work(reads -> placed(
                    List.of(layer(CELL_M, REACH_CELLS, (e, n) -> hills.applyAsDouble(e, n) + 100, reads)), List.of()));
            assertThat(tidy).isGreaterThan(REACH_CELLS * REACH_CELLS);
            assertThat(work(reads -> untidy(kind, hills, reads)))
                    .as("seed %s", seed)
                    .isLessThan(3 * tidy);
        }
    }

    /** Between -60 and 100 m, with a fifth of it under 0 m. */
    private static DoubleBinaryOperator hills(long seed) {
        double phase = new Random(seed * 7919).nextDouble(6);
        return (east, north) -> 20
                + 50 * Math.sin(east / 1700 + phase) * Math.sin(north / 1300)
                + 25 * Math.sin(east / 310) * Math.sin(north / 430 + 2 * phase) * Math.sin(east / 2900);
    }

    private static PlacedTerrain untidy(Untidiness kind, DoubleBinaryOperator hills, LongAdder reads) {
        DoubleBinaryOperator dry = (east, north) -> hills.applyAsDouble(east, north) + 100;
        return switch (kind) {
            case COAST -> {
                Terrain land = Terrain.of(layer(CELL_M, REACH_CELLS, hills, reads));
                LocalPlane plane = new LocalPlane(MadeUp.SITE, RANGE_M);
                yield new PlacedTerrain(
                        new PlacedTerrain(land, plane),
                        new Sea(() -> new PlacedTerrain(land.flooded(), plane), () -> {}));
            }
            case VOIDS ->
                placed(
                        List.of(layer(
                                CELL_M,
                                REACH_CELLS,
                                (east, north) -> Math.sin(east / 500) * Math.sin(north / 600) > 0.98
                                        ? Double.NaN
                                        : dry.applyAsDouble(east, north),
                                reads)),
                        List.of());
            case EDGE -> placed(List.of(layer(CELL_M, REACH_CELLS / 2, dry, reads)), List.of());
            case MOSAIC -> placed(List.of(layer(5, 50, dry, reads), layer(CELL_M, REACH_CELLS, dry, reads)), List.of());
            case CLUTTER ->
                placed(
                        List.of(layer(CELL_M, REACH_CELLS, dry, reads)),
                        List.of(layer(
                                CELL_M,
                                REACH_CELLS,
                                (east, north) -> Math.sin(east / 200 - 1) * Math.sin(north / 260) > 0.5 ? 12 : 0,
                                reads)));
        };
    }

    private static Layer layer(double cellM, int reachCells, DoubleBinaryOperator groundM, LongAdder reads) {
        Layer plain = MadeUp.sheet(cellM, new Cells(0, 0, 0, 0).padded(reachCells), groundM)
                .layer();
        return new Layer(plain.lattice(), new Counted(plain.raster(), reads));
    }

    private static PlacedTerrain placed(List<Layer> layers, List<Layer> clutter) {
        return new PlacedTerrain(new Terrain(layers, clutter), new LocalPlane(MadeUp.SITE, RANGE_M));
    }

    /** Zones and headroom for one turbine. */
    private static long work(Function<LongAdder, PlacedTerrain> made) {
        LongAdder reads = new LongAdder();
        PlacedTerrain terrain = made.apply(reads);
        ZoneQuestion question = new ZoneQuestion(
                List.of(Rules.parse("line-of-sight")), List.of(), List.of(60.0), true, VerticalError.NONE);
        ZoneAnalysis analysis =
                new ZoneAnalysis(MadeUp.beacon(terrain.siteGroundM(), 14), terrain, question, MadeUp.SWEEP);
        analysis.zones(10);
        ResultRaster<float[]> headroom = analysis.headroom();
        ResultRaster.Tiles<float[]> tiles = headroom.tiles();
        float[] values = new float[ResultRaster.TILE * ResultRaster.TILE];
        for (int row = 0; row < headroom.height(); row += ResultRaster.TILE) {
            for (int col = 0; col < headroom.width(); col += ResultRaster.TILE) {
                tiles.fill(col, row, values);
            }
        }
        return reads.sum();
    }
}
