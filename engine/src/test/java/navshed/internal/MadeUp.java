package navshed.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import navshed.internal.base.Workers;
import navshed.internal.geo.Affine;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Xy;
import navshed.internal.ground.Sheet;
import navshed.internal.horizon.Sweep;
import navshed.internal.site.Beacon;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.site.Sea;
import navshed.internal.terrain.ArrayRaster;
import navshed.internal.terrain.Cells;
import navshed.internal.terrain.Lattice;
import navshed.internal.terrain.Mosaic;
import navshed.internal.terrain.ResultRaster;
import navshed.internal.terrain.Scratch;
import navshed.internal.terrain.Terrain;
import navshed.internal.zones.Reach;
import navshed.internal.zones.Viewer;
import navshed.internal.zones.VisibilityRaster;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * Made-up ground around 0N 0E, from a formula in metres east and north, and closed forms to judge results on it by.
 * The closed forms share no arithmetic with the engine.
 */
public final class MadeUp {
    public static final LatLon SITE = new LatLon(0, 0);
    public static final Workers ONE_THREAD = new Workers(1);
    public static final Sweep SWEEP = new Sweep(ONE_THREAD);

    /** The length of a degree of WGS 84 at the equator. */
    public static final double EAST_M_PER_DEG = 111_319.4908;

    public static final double NORTH_M_PER_DEG = 110_574.2758;

    private static final double RADIUS_M = Hills.RADIUS_M;

    private MadeUp() {}

    /** Cell (0, 0) is centred on the site, and rows run south. */
    public static Sheet sheet(double cellM, Cells cells, DoubleBinaryOperator groundM) {
        float[] values = new float[cells.width() * cells.height()];
        for (int i = 0; i < values.length; i++) {
            int row = cells.row0() + i / cells.width();
            values[i] = (float) groundM.applyAsDouble((cells.col0() + i % cells.width()) * cellM, -row * cellM);
        }
        return new Sheet(
                Lattice.lonLat(Affine.northUp(0, 0, cellM / EAST_M_PER_DEG, cellM / NORTH_M_PER_DEG)),
                new Mosaic(List.of(new Mosaic.Piece(cells, new ArrayRaster(cells.width(), values)))));
    }

    /** Cells of 30 m that cover a range with room to spare. */
    public static Sheet sheet(double rangeM, DoubleBinaryOperator groundM) {
        return sheet(30, new Cells(0, 0, 0, 0).padded((int) (rangeM / 30) + 40), groundM);
    }

    public static PlacedTerrain terrain(double rangeM, DoubleBinaryOperator groundM) {
        return new PlacedTerrain(Terrain.of(sheet(rangeM, groundM).layer()), new LocalPlane(SITE, rangeM));
    }

    public static PlacedTerrain cluttered(double rangeM, DoubleBinaryOperator groundM, DoubleBinaryOperator clutterM) {
        return new PlacedTerrain(
                new Terrain(
                        List.of(sheet(rangeM, groundM).layer()),
                        List.of(sheet(rangeM, clutterM).layer())),
                new LocalPlane(SITE, rangeM));
    }

    public static PlacedTerrain flat(double rangeM, double elevationM) {
        LocalPlane plane = new LocalPlane(SITE, rangeM);
        return new PlacedTerrain(Terrain.flat(elevationM, plane), plane);
    }

    /** Terrain whose ground under 0 m may be land or water. */
    public static PlacedTerrain landOrWater(double rangeM, DoubleBinaryOperator groundM, Runnable onDoubt) {
        Terrain dry = Terrain.of(sheet(rangeM, groundM).layer());
        LocalPlane plane = new LocalPlane(SITE, rangeM);
        return new PlacedTerrain(
                new PlacedTerrain(dry, plane), new Sea(() -> new PlacedTerrain(dry.flooded(), plane), onDoubt));
    }

    /** Its wavelength is 1 m, and its declination 10 degrees east. */
    public static Beacon beacon(double groundM, double antennaHeightM) {
        return new Beacon(
                SITE,
                groundM,
                OptionalDouble.of(antennaHeightM),
                299.792458,
                OptionalDouble.of(10),
                EffectiveEarth.STANDARD);
    }

    public static Xy lonLat(double eastM, double northM) {
        return new Xy(eastM / EAST_M_PER_DEG, northM / NORTH_M_PER_DEG);
    }

    public static boolean holds(Geometry shape, double eastM, double northM) {
        Xy place = lonLat(eastM, northM);
        return SimplePointInAreaLocator.isContained(new Coordinate(place.x(), place.y()), shape);
    }

    /** Seeded centres of 30 m cells within a range, in metres east and north. */
    public static List<Xy> places(double rangeM, int count) {
        Random random = new Random(1);
        int most = (int) (rangeM / 30);
        return Stream.generate(() -> new Xy(30 * random.nextInt(-most, most), 30 * random.nextInt(-most, most)))
                .filter(place -> place.length() < rangeM - 40 && place.length() > 0)
                .limit(count)
                .toList();
    }

    /** The tangent of the elevation angle of a point, over the 4/3 Earth. */
    public static double slope(double originM, double distanceM, double elevationM) {
        double arc = distanceM / RADIUS_M;
        return ((RADIUS_M + elevationM) * Math.cos(arc) - RADIUS_M - originM)
                / ((RADIUS_M + elevationM) * Math.sin(arc));
    }

    /** The elevation at {@code distanceM} of the ray that passes through a point. */
    public static double rayM(double originM, double throughM, double elevationM, double distanceM) {
        double angle = Math.atan(slope(originM, throughM, elevationM));
        return (RADIUS_M + originM) * Math.cos(angle) / Math.cos(angle + distanceM / RADIUS_M) - RADIUS_M;
    }

    /** The elevation of a cone from the ground at the site, over the true Earth. */
    public static double coneM(double siteM, double angleDeg, double distanceM) {
        double angle = Math.toRadians(angleDeg);
        return (6_371_000 + siteM) * Math.cos(angle) / Math.cos(angle + distanceM / 6_371_000) - 6_371_000;
    }

    /** The elevation from which a place is seen, by steps of half a metre over a parabolic Earth. */
    public static double shadowM(double antennaM, DoubleBinaryOperator groundM, Xy place) {
        double lengthM = place.length();
        int steps = (int) (2 * lengthM);
        double steepest = Double.NEGATIVE_INFINITY;
        for (int step = 1; step <= steps; step++) {
            double share = (double) step / steps;
            double riseM = groundM.applyAsDouble(share * place.x(), share * place.y()) - antennaM;
            steepest = Math.max(steepest, riseM / (share * lengthM) - share * lengthM / (2 * RADIUS_M));
        }
        return antennaM + lengthM * (steepest + lengthM / (2 * RADIUS_M));
    }

    /** Reads a result at metres east and north. Each cell has {@code bands} values, of which one is read. */
    public static DoubleBinaryOperator metres(ResultRaster<float[]> raster, int bands, int band) {
        return reader(
                raster,
                () -> new float[bands * ResultRaster.TILE * ResultRaster.TILE],
                (tile, i) -> tile[bands * i + band]);
    }

    public static DoubleBinaryOperator metres(ResultRaster<float[]> raster) {
        return metres(raster, 1, 0);
    }

    /** Reads classes, from 0 to 255, at metres east and north. */
    public static DoubleBinaryOperator classes(ResultRaster<byte[]> raster) {
        return reader(raster, () -> new byte[ResultRaster.TILE * ResultRaster.TILE], (tile, i) -> tile[i] & 255);
    }

    private static <T> DoubleBinaryOperator reader(
            ResultRaster<T> raster, Supplier<T> newTile, ToDoubleBiFunction<T, Integer> value) {
        int side = ResultRaster.TILE;
        ResultRaster.Tiles<T> tiles = raster.tiles();
        Lattice lattice = raster.lattice();
        Map<List<Integer>, T> filled = new HashMap<>();
        return (eastM, northM) -> {
            Xy cell = lattice.toCell(lonLat(eastM, northM));
            int col = (int) Math.round(cell.x());
            int row = (int) Math.round(cell.y());
            T tile = filled.computeIfAbsent(List.of(col & -side, row & -side), first -> {
                T values = newTile.get();
                tiles.fill(first.get(0), first.get(1), values);
                return values;
            });
            return value.applyAsDouble(tile, row % side * side + col % side);
        };
    }

    /** The viewshed of one viewer, on one thread. */
    public static ResultRaster<byte[]> visibility(Beacon beacon, PlacedTerrain terrain, Reach reach, double targetM) {
        return VisibilityRaster.of(
                new Viewer(beacon, targetM), Optional.empty(), terrain, reach, ONE_THREAD, Scratch.HEAP);
    }
}
