package navshed.internal.zones;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import navshed.internal.Hills;
import navshed.internal.MadeUp;
import navshed.internal.base.Workers;
import navshed.internal.geo.Affine;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Xy;
import navshed.internal.horizon.RayHorizon;
import navshed.internal.horizon.Sweep;
import navshed.internal.sight.Profile;
import navshed.internal.sight.Sightline;
import navshed.internal.site.Beacon;
import navshed.internal.site.GroundReader;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.site.RayWalker;
import navshed.internal.terrain.ArrayRaster;
import navshed.internal.terrain.Cells;
import navshed.internal.terrain.Lattice;
import navshed.internal.terrain.Layer;
import navshed.internal.terrain.Mosaic;
import navshed.internal.terrain.ResultRaster;
import navshed.internal.terrain.Terrain;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ViewshedTest {
    private static final Sweep SWEEP = new Sweep(new Workers(2));
    private static final int SIDE = 250;
    private static final int TILE = ResultRaster.TILE;

    private static byte[] classes(Hills hills, double antennaM, double targetM) {
        byte[] values = new byte[TILE * TILE];
        raster(hills, antennaM, targetM).tiles().fill(0, 0, values);
        return values;
    }

    private static ResultRaster<byte[]> raster(Hills hills, double antennaM, double targetM) {
        return MadeUp.visibility(hills.beacon(antennaM), hills.placedTerrain(), Reach.within(hills.rangeM()), targetM);
    }

    private static int indexOf(ResultRaster<?> raster, Xy lonLat) {
        Xy cell = raster.lattice().toCell(lonLat);
        return (int) Math.round(cell.y()) * TILE + (int) Math.round(cell.x());
    }

    @Property(tries = 8, seed = "8")
    void aHigherAntennaOrTargetHidesNothing(@ForAll long seed) {
        Hills hills = Hills.seeded(seed, SIDE, 600);
        for (boolean antenna : List.of(true, false)) {
            byte[] lower = new byte[TILE * TILE];
            for (double heightM : new double[] {2, 14, 125, 3000, 800_000}) {
                byte[] higher = classes(hills, antenna ? heightM : 10, antenna ? 0 : heightM);
                byte[] before = lower;
                assertThat(IntStream.range(0, higher.length).filter(i -> before[i] == 1 && higher[i] != 1))
                        .as("at %s m, seed %s, antenna %s", heightM, seed, antenna)
                        .isEmpty();
                lower = higher;
            }
            assertThat(lower).contains((byte) 1).doesNotContain((byte) 0);
        }
    }

    /** On these hills, lanes that lie too far apart miss a crease by a metre or two. */
    @ParameterizedTest
    @ValueSource(longs = {815, 828})
    void everyCellOfRoughGroundIsOnTheSideOfItsOwnRay(long seed) {
        Hills hills = Hills.seeded(seed, SIDE, 600);
        ResultRaster<byte[]> raster = raster(hills, 14, 0);
        byte[] classes = classes(hills, 14, 0);
        PlacedTerrain terrain = hills.placedTerrain();
        Beacon beacon = hills.beacon(14);
        RayWalker walker = new RayWalker(terrain);
        GroundReader ground = new GroundReader(terrain);
        IntStream.range(0, classes.length).filter(i -> classes[i] >= 0).forEach(i -> {
            Xy place = terrain.plane().fromLonLat(raster.lattice().toLonLat(new Xy(i % TILE, Math.floorDiv(i, TILE))));
            RayHorizon ray = new RayHorizon(beacon.earth(), beacon.antennaElevationM());
            walker.walk(new Xy(place.x() / place.length(), place.y() / place.length()), 0, place.length(), ray);
            double neededM = beacon.earth().rayElevationM(beacon.antennaElevationM(), ray.slope(), place.length())
                    - ground.elevationM(place);
            assertThat(classes[i] == 1 ? neededM < 0.5 : neededM > 0)
                    .as("cell %d needs %s m", i, neededM)
                    .isTrue();
        });
    }

    @Property(tries = 8, seed = "9")
    void rastersAgreeWithSinglePaths(@ForAll long seed, @ForAll boolean onTheGround) {
        Hills hills = Hills.seeded(seed, SIDE, 500).withVoids(seed);
        PlacedTerrain terrain = hills.placedTerrain();
        Beacon beacon = hills.beacon(14);
        double targetM = onTheGround ? 0 : 40;
        ResultRaster<byte[]> raster = raster(hills, 14, targetM);
        byte[] values = classes(hills, 14, targetM);
        for (Xy place : hills.places(seed, 400)) {
            Xy point = terrain.plane().fromLonLat(place);
            Profile profile = Profile.along(
                    terrain,
                    LocalPlane.azimuthDeg(point.x(), point.y()),
                    point.length(),
                    beacon.earth(),
                    beacon.antennaElevationM());
            Sightline path = new Sightline(profile, beacon.earth(), beacon.antennaElevationM(), targetM, 0.3);
            if (Math.abs(path.leastHeightNeededM() - targetM) > 0.5 || path.leastHeightNeededM() < 1e-3) {
                assertThat(values[indexOf(raster, place)])
                        .as("at %s", place)
                        .isEqualTo(path.isVisible()
                                .map(seen -> (byte) (seen ? 1 : 0))
                                .orElse((byte) 255));
            }
        }
    }

    @Property(tries = 5, seed = "10")
    void heightsNeededMatchTheSlowSightline(@ForAll long seed) {
        Hills hills = Hills.seeded(seed, SIDE, 500);
        ResultRaster<float[]> raster =
                Viewshed.heightNeeded(hills.beacon(14), hills.placedTerrain(), Reach.within(hills.rangeM()), SWEEP);
        float[] values = new float[TILE * TILE];
        raster.tiles().fill(0, 0, values);
        double[] errorsM = hills.places(seed, 200).stream()
                .mapToDouble(place -> Math.abs(values[indexOf(raster, place)]
                        - hills.heightNeededM(hills.beacon(14).antennaElevationM(), place.y(), place.x(), true)))
                .sorted()
                .toArray();
        assertThat(errorsM[190]).isLessThan(0.5);
    }

    @Test
    void aRaisedCellCastsASymmetricShadow() {
        int side = 101;
        float[] cells = new float[side * side];
        cells[50 * side + 50] = 30;
        LatLon site = new LatLon(0, 0);
        double stepDeg = 1.0 / 3600;
        Layer plain = new Layer(
                Lattice.lonLat(Affine.northUp(-50 * stepDeg, 50 * stepDeg, stepDeg, stepDeg)),
                new Mosaic(List.of(new Mosaic.Piece(Cells.sized(0, 0, side, side), new ArrayRaster(side, cells)))));

        Beacon beacon =
                new Beacon(site, 30, OptionalDouble.of(2), 960, OptionalDouble.empty(), EffectiveEarth.STANDARD);
        ResultRaster<float[]> raster = Viewshed.heightNeeded(
                beacon, new PlacedTerrain(Terrain.of(plain), new LocalPlane(site, 1400)), Reach.within(1400), SWEEP);
        float[] values = new float[TILE * TILE];
        raster.tiles().fill(0, 0, values);
        for (int col = 0; col < 30; col++) {
            for (int row = 0; row < 30; row++) {
                for (Xy mirror : List.of(new Xy(-col, row), new Xy(col, -row), new Xy(-col, -row))) {
                    assertThat(values[indexOf(raster, new Xy(mirror.x() * stepDeg, mirror.y() * stepDeg))])
                            .isCloseTo(values[indexOf(raster, new Xy(col * stepDeg, row * stepDeg))], within(0.01f));
                }
            }
        }
    }
}
