package navshed.internal.zones;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import navshed.internal.Hills;
import navshed.internal.base.Workers;
import navshed.internal.ceiling.Ceiling;
import navshed.internal.ceiling.SurfaceCeiling;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Shapes;
import navshed.internal.geo.Xy;
import navshed.internal.horizon.Sweep;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Rules;
import navshed.internal.sight.Profile;
import navshed.internal.sight.Sightline;
import navshed.internal.site.Beacon;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.site.VerticalError;
import navshed.internal.terrain.Lattice;
import navshed.internal.terrain.ResultRaster;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

/** Whole rasters of several tiles on rough made-up ground, against an exact ray or a formula for each cell. */
class DenseRastersTest {
    private static final Sweep SWEEP = new Sweep(new Workers(2));
    private static final int TILE = ResultRaster.TILE;
    private static final double STEP_M = 1.0 / 64;

    private static float[][] all(ResultRaster<float[]> raster) {
        float[][] rows = new float[raster.height() + TILE][raster.width() + TILE];
        ResultRaster.Tiles<float[]> tiles = raster.tiles();
        float[] values = new float[TILE * TILE];
        for (int row = 0; row < raster.height(); row += TILE) {
            for (int col = 0; col < raster.width(); col += TILE) {
                tiles.fill(col, row, values);
                for (int y = 0; y < TILE; y++) {
                    System.arraycopy(values, y * TILE, rows[row + y], col, TILE);
                }
            }
        }
        return rows;
    }

    private static float at(float[][] rows, Lattice lattice, Xy lonLat) {
        Xy cell = lattice.toCell(lonLat);
        return rows[(int) Math.round(cell.y())][(int) Math.round(cell.x())];
    }

    private static Sightline path(PlacedTerrain terrain, Beacon beacon, Xy lonLat, double targetM) {
        Xy point = terrain.plane().fromLonLat(lonLat);
        Profile profile = Profile.along(
                terrain,
                LocalPlane.azimuthDeg(point.x(), point.y()),
                point.length(),
                beacon.earth(),
                beacon.antennaElevationM());
        return new Sightline(profile, beacon.earth(), beacon.antennaElevationM(), targetM, 0.3);
    }

    @Property(tries = 6, seed = "21")
    void heightsAreUnknownExactlyWhereTheRayCrossesAVoid(@ForAll long seed) {
        Hills hills = Hills.seeded(seed, 600, 500).withVoids(seed);
        PlacedTerrain terrain = hills.placedTerrain();
        Beacon beacon = hills.beacon(60);
        ResultRaster<float[]> raster = Viewshed.heightNeeded(beacon, terrain, Reach.within(hills.rangeM()), SWEEP);
        float[][] rows = all(raster);
        List<Double> errorsM = new ArrayList<>();
        for (Xy place : hills.places(seed, 2000)) {
            Sightline path = path(terrain, beacon, place, 0);
            float neededM = at(rows, raster.lattice(), place);
            assertThat(Float.isNaN(neededM))
                    .as("unknown at %s", place)
                    .isEqualTo(path.profile().hasUnknown());
            if (!Float.isNaN(neededM)) {
                assertThat(neededM * 64 % 1).isZero();
                errorsM.add(Math.abs(neededM - path.leastHeightNeededM()));
            }
        }
        Collections.sort(errorsM);
        assertThat(errorsM.get(errorsM.size() * 95 / 100)).isLessThan(0.5);
    }

    @Property(tries = 6, seed = "22")
    void closedFormHeadroomIsRoundedDownByUnderAStep(@ForAll long seed) {
        Hills hills = Hills.seeded(seed, 600, 100);
        Beacon beacon = hills.beacon(14);
        List<Rule> rules = Stream.of("faa-6820.10", "cap670:vor", "msa:4500ft@030-200,6000ft@200-030")
                .map(Rules::parse)
                .toList();
        ZoneQuestion question = new ZoneQuestion(rules, List.of(), List.of(100.0), true, VerticalError.NONE);
        ResultRaster<float[]> raster = new ZoneAnalysis(beacon, hills.placedTerrain(), question, SWEEP).headroom();
        float[][] rows = all(raster);
        List<SurfaceCeiling> formulas = Rules.aboutBeacon(rules).stream()
                .map(rule -> new SurfaceCeiling(rule.smoothEarthSurfaces(beacon)))
                .toList();
        for (Xy place : hills.places(seed, 20_000)) {
            Xy offset = hills.centre().offsetTo(LatLon.of(place));
            double expectedM = formulas.stream()
                    .mapToDouble(formula -> Ceiling.headroomM(
                            formula.elevationM(LocalPlane.azimuthDeg(offset.x(), offset.y()), offset.length()),
                            hills.groundM(place.y(), place.x())))
                    .min()
                    .orElseThrow();
            // A float holds a millimetre at these elevations.
            assertThat((double) at(rows, raster.lattice(), place))
                    .isBetween(expectedM - STEP_M - 2e-3, expectedM + 1e-3);
        }
    }

    @Property(tries = 6, seed = "23")
    void theCombinedZoneHoldsTheCellsOfEitherZoneAndNoOthers(@ForAll long seed) {
        Hills hills = Hills.seeded(seed, 260, 300).withVoids(seed);
        List<Rule> rules = List.of(Rules.parse("angle:0.5deg"), Rules.parse("line-of-sight"));
        ZoneSet zones = new ZoneAnalysis(
                        hills.beacon(14), hills.placedTerrain(), ZoneQuestion.of(rules, List.of(8.0)), SWEEP)
                .zones(90);
        MultiPolygon combined = zones.combined().getFirst().shape();
        Geometry overlay =
                zones.zones().getFirst().shape().union(zones.zones().getLast().shape());
        assertThat(combined.isValid()).isTrue();
        assertThat(overlay.difference(combined).getArea()).isLessThan(2e-4 * overlay.getArea());
        PreparedGeometry traced = PreparedGeometryFactory.prepare(combined);
        PreparedGeometry expected = PreparedGeometryFactory.prepare(overlay);
        for (Xy place : hills.places(seed, 3000)) {
            Point point = Shapes.FACTORY.createPoint(new Coordinate(place.x(), place.y()));
            assertThat(traced.contains(point)).isEqualTo(expected.contains(point));
        }
    }

    @Property(tries = 8, seed = "24")
    void simplifiedOutlinesMoveOnlyToTheSafeSideAndNotFar(@ForAll long seed, @ForAll boolean coarse) {
        Hills hills = Hills.seeded(seed, 200, 300);
        double toleranceM = coarse ? 100 : 12;
        ZoneQuestion question = ZoneQuestion.of(List.of(Rules.parse("line-of-sight")), List.of(5.0));
        Zone zone = new ZoneAnalysis(hills.beacon(30), hills.placedTerrain(), question, SWEEP)
                .zones(90)
                .zones()
                .getFirst();
        MultiPolygon grown = Simplifier.grown(zone.shape(), toleranceM, SWEEP.workers());
        MultiPolygon shrunk = Simplifier.shrunk(zone.shape(), toleranceM, SWEEP.workers());
        assertThat(grown.isValid() && shrunk.isValid()).isTrue();
        assertThat(grown.covers(zone.shape())).isTrue();
        assertThat(shrunk.isEmpty() || zone.shape().covers(shrunk)).isTrue();
        assertThat(Simplifier.widened(zone.envelope().shape(), toleranceM, SWEEP.workers())
                        .covers(grown))
                .isTrue();
        UnaryOperator<Geometry> inMetres = shape -> {
            Geometry copy = shape.copy();
            copy.apply((CoordinateFilter) point -> {
                Xy offset = hills.centre().offsetTo(LatLon.of(new Xy(point.x, point.y)));
                point.x = offset.x();
                point.y = offset.y();
            });
            copy.geometryChanged();
            return copy;
        };
        Geometry exact = inMetres.apply(new GeometryFactory().createGeometry(zone.shape()));
        assertThat(exact.buffer(toleranceM, 16).covers(inMetres.apply(grown))).isTrue();
        assertThat(exact.buffer(-toleranceM, 16)
                        .difference(inMetres.apply(shrunk))
                        .getArea())
                .isZero();
    }
}
