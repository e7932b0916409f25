package navshed.internal.zones;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import navshed.internal.ceiling.AreaCeiling;
import navshed.internal.geo.Box;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Xy;
import navshed.internal.site.Footprint;
import navshed.internal.site.GroundReader;
import navshed.internal.site.Spot;
import navshed.internal.site.Surroundings;
import navshed.internal.terrain.Cells;
import navshed.internal.terrain.Lattice;
import navshed.internal.terrain.ResultRaster;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Location;

/**
 * Two values for each cell of a region: the headroom under all beacons, and the number of the beacon that sets it, from
 * 1. Where none does they are positive infinity and 0. Both are NaN outside the region, on unknown ground, and wherever
 * a beacon that could not be computed might reach.
 */
public final class RegionHeadroom implements ResultRaster<float[]> {
    /**
     * One beacon.
     *
     * @param analysis empty if it could not be computed
     */
    public record Member(LatLon site, double rangeM, Optional<ZoneAnalysis> analysis) {}

    private final Region region;
    private final Surroundings ground;
    private final List<Member> members;
    private final List<Double> heightsM;
    private final Cells cells;

    public RegionHeadroom(Region region, Surroundings ground, List<Member> members, List<Double> heightsM) {
        this.region = region;
        this.ground = ground;
        this.members = List.copyOf(members);
        this.heightsM = List.copyOf(heightsM);
        this.cells = Cells.under(region.bounds()
                .mapped(lonLat -> ground.primary()
                        .lattice()
                        .toCell(near(lonLat, ground.plane().site()))));
    }

    @Override
    public Lattice lattice() {
        return ground.primary().lattice().from(cells);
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
        IndexedPointInAreaLocator inside = new IndexedPointInAreaLocator(region.shape());
        GroundReader reader = new GroundReader(ground);
        double centreDeg = region.bounds().centre().x();
        List<Judge> judges =
                IntStream.range(0, members.size()).mapToObj(Judge::new).toList();
        return (col, row, values) -> {
            Arrays.fill(values, Float.NaN);
            Footprint tile = Footprint.of(
                    ground,
                    Cells.sized(cells.col0() + col, cells.row0() + row, TILE, TILE)
                            .intersection(cells)
                            .box());
            List<Judge> near = judges.stream()
                    .filter(judge ->
                            judge.centre.distanceTo(tile.centre()) < 1.02 * (judge.member.rangeM() + tile.radiusM()))
                    .toList();
            for (int y = 0; y < Math.min(TILE, height() - row); y++) {
                for (int x = 0; x < Math.min(TILE, width() - col); x++) {
                    Xy lonLat = ground.cellToLonLat(cells.col0() + col + x, cells.row0() + row + y);
                    if (inside.locate(new Coordinate(LatLon.lonNear(lonLat.x(), centreDeg), lonLat.y()))
                            != Location.EXTERIOR) {
                        fillCell(
                                near,
                                lonLat,
                                reader.elevationM(ground.cellToPlane(cells.col0() + col + x, cells.row0() + row + y)),
                                values,
                                2 * (y * TILE + x));
                    }
                }
            }
        };
    }

    private static void fillCell(List<Judge> judges, Xy lonLat, double groundM, float[] values, int at) {
        double leastM = Double.isNaN(groundM) ? groundM : Double.POSITIVE_INFINITY;
        int governing = 0;
        for (Judge judge : judges) {
            double headroomM = judge.headroomM(lonLat, groundM);
            governing = headroomM < leastM ? judge.number : governing;
            leastM = Math.min(leastM, headroomM);
        }
        values[at] = (float) leastM;
        values[at + 1] = Double.isNaN(leastM) ? Float.NaN : governing;
    }

    private static Xy near(Xy lonLat, LatLon site) {
        return new Xy(LatLon.lonNear(lonLat.x(), site.lonDeg()), lonLat.y());
    }

    /** One thread's view of one beacon. */
    private final class Judge {
        private final int number;
        private final Member member;
        private final Xy centre;
        private final LocalPlane plane;
        private final Box domain;
        private final AreaCeiling[] readers;
        private final Spot spot = new Spot();

        Judge(int index) {
            this.number = index + 1;
            this.member = members.get(index);
            this.centre = ground.plane().site().offsetTo(member.site());
            this.plane = member.analysis()
                    .map(analysis -> analysis.surroundings().plane())
                    .orElseGet(() -> new LocalPlane(member.site(), member.rangeM()));
            this.domain = plane.lonLatDomain();
            this.readers = member.analysis().stream()
                    .flatMap(analysis -> analysis.ceilings().stream())
                    .map(ceiling -> ceiling.overArea(heightsM))
                    .toArray(AreaCeiling[]::new);
        }

        double headroomM(Xy lonLat, double groundM) {
            Xy own = near(lonLat, member.site());
            Xy point = plane.fromLonLat(own);
            if (!domain.contains(own) || point.length() > member.rangeM()) {
                return Double.POSITIVE_INFINITY;
            }
            if (member.analysis().isEmpty()) {
                return Double.NaN;
            }
            Xy cell = member.analysis()
                    .get()
                    .surroundings()
                    .primary()
                    .planeToCell()
                    .apply(point);
            return HeadroomRaster.headroomM(readers, spot.moveTo(cell.x(), cell.y(), point.x(), point.y()), groundM);
        }
    }
}
