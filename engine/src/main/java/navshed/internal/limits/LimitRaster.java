package navshed.internal.limits;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import navshed.internal.base.InnerLoop;
import navshed.internal.base.RowLoops;
import navshed.internal.ceiling.Thresholds;
import navshed.internal.geo.Shapes;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.terrain.Cells;
import navshed.internal.terrain.Lattice;
import navshed.internal.terrain.ResultRaster;
import navshed.internal.zones.Region;
import navshed.internal.zones.RegionCells;

/**
 * How tall one may build on each of the terrain's cells over an area, rounded down to 1/64 m, and then numbers that say
 * what governs. Where nothing limits they are positive infinity and 0. All are NaN outside the area, and where the
 * height is unknown.
 */
public final class LimitRaster implements ResultRaster<float[]> {
    private final LimitSet limits;
    private final PlacedTerrain terrain;
    private final Thresholds thresholds;
    private final Cells cells;
    private final RegionCells inside;

    /** For each band after the first, its value by the number of the surface that governs. */
    private final int[][] bands;

    /** A cell is unknown where one of these heights neither passes nor fails. */
    private final double[] decidedM;

    /** Added before a height is rounded down. The rasters of zones add nothing. */
    private final float spareM;

    /**
     * With three bands: the height, the number of the limit and that of its surface.
     *
     * @param usable the part of the area on which a tower may stand
     */
    public LimitRaster(Region area, Region usable, LimitSet limits, PlacedTerrain terrain, List<Double> heightsM) {
        this(
                area,
                usable,
                limits,
                terrain,
                Thresholds.forEveryCell(heightsM),
                List.of(limits::limitOf, surface -> surface),
                List.of(),
                TileJudge.ROUNDING_M);
    }

    private LimitRaster(
            Region area,
            Region usable,
            LimitSet limits,
            PlacedTerrain terrain,
            Thresholds thresholds,
            List<IntUnaryOperator> bands,
            List<Double> decidedM,
            float spareM) {
        this.spareM = spareM;
        this.limits = limits;
        this.terrain = terrain;
        this.thresholds = thresholds;
        this.cells = cellsOf(area, terrain);
        this.inside = new RegionCells(Shapes.densified(usable.shape()), terrain::lonLatToCell);
        this.bands = bands.stream()
                .map(band -> IntStream.rangeClosed(0, limits.surfaces().size())
                        .map(band)
                        .toArray())
                .toArray(int[][]::new);
        this.decidedM = decidedM.stream()
                .mapToDouble(heightM -> heightM - TileJudge.ROUNDING_M)
                .toArray();
    }

    /**
     * With two bands, which agree with the zones of some heights: a cell is unknown where those are. In the second,
     * each of the {@link StoredBeacons} has a number, as each other limit has.
     */
    public static LimitRaster ofZones(Region area, LimitSet limits, PlacedTerrain terrain, List<Double> heightsM) {
        int[] numbers = new int[limits.surfaces().size() + 1];
        for (int surface = 1; surface < numbers.length; surface++) {
            int limit = limits.limitOf(surface);
            boolean isNext = limit != limits.limitOf(surface - 1)
                    || limits.numbered(limit).cells() instanceof StoredBeacons;
            numbers[surface] = numbers[surface - 1] + (isNext ? 1 : 0);
        }
        return new LimitRaster(
                area,
                area,
                limits,
                terrain,
                Thresholds.forHeadroom(heightsM),
                List.of(surface -> numbers[surface]),
                heightsM,
                0);
    }

    static Cells cellsOf(Region area, PlacedTerrain terrain) {
        return Cells.under(area.bounds().mapped(terrain::lonLatToCell));
    }

    @Override
    public Lattice lattice() {
        return terrain.primary().lattice().from(cells);
    }

    @Override
    public int width() {
        return cells.width();
    }

    @Override
    public int height() {
        return cells.height();
    }

    @Override
    public Tiles<float[]> tiles() {
        TileJudge judge = new TileJudge(limits, terrain, thresholds);
        boolean[] wanted = new boolean[TILE];
        return (col, row, values) -> {
            Cells tile = Cells.sized(cells.col0() + col, cells.row0() + row, TILE, TILE)
                    .intersection(cells);
            RegionCells near = inside.crossing(tile);
            Arrays.fill(values, Float.NaN);
            boolean judged = false;
            for (int y = 0; y < tile.height(); y++) {
                if (near.markRow(tile.row0() + y, tile.col0(), wanted)) {
                    if (!judged) {
                        judge.load(tile);
                        judge.judge();
                        judged = true;
                    }
                    interleave(judge, y * TILE, tile.width(), wanted, values);
                }
            }
        };
    }

    @InnerLoop
    private void interleave(TileJudge judge, int start, int width, boolean[] wanted, float[] values) {
        for (int x = 0, at = start; x < width; x++, at++) {
            if (wanted[x] && (judge.passesM[at] == judge.failsM[at] || isKnown(judge, at))) {
                int first = (bands.length + 1) * at;
                values[first] = RowLoops.rounded(judge.passesM[at] + spareM, -1);
                for (int band = 0; band < bands.length; band++) {
                    values[first + 1 + band] = bands[band][judge.surface[at]];
                }
            }
        }
    }

    /** Tells the terrain's sea of a cell that its two readings may have left unknown. */
    @InnerLoop
    private boolean isKnown(TileJudge judge, int at) {
        boolean known = !Float.isNaN(judge.headroomM(at));
        for (double heightM : decidedM) {
            known &= judge.passesM[at] >= heightM || judge.failsM[at] < heightM;
        }
        if (!known && judge.tile.rows.allGroundM()[at] < 0 && Float.isFinite(judge.failsM[at] - judge.passesM[at])) {
            terrain.sea().ifPresent(sea -> sea.onDoubt().run());
        }
        return known;
    }
}
