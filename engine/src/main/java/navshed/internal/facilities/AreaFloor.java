package navshed.internal.facilities;

import static navshed.internal.geo.LatLon.LONGEST_DEGREE_M;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import navshed.internal.base.Decimals;
import navshed.internal.base.Doubts;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Rings;
import navshed.internal.geo.Xy;
import navshed.internal.units.Quantities;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.util.LinearComponentExtracter;

/** The outline of a {@link FlightArea}, in a plane whose edges are as straight as in GeoJSON. Threads may share it. */
public final class AreaFloor implements Outline {
    private final FlightArea area;
    private final Graticule plane;
    private final double middleDeg;
    private final double reachM;
    private final IndexedPointInAreaLocator locator;
    private @Nullable Rings edges;

    private AreaFloor(FlightArea area) {
        Envelope bounds = area.shape().getEnvelopeInternal();
        this.area = area;
        this.middleDeg = bounds.centre().x;
        this.plane = new Graticule(LatLon.of(new Xy(middleDeg, bounds.centre().y)));
        this.reachM = LONGEST_DEGREE_M * Math.hypot(bounds.getWidth(), bounds.getHeight()) / 2;
        this.locator = new IndexedPointInAreaLocator(area.shape());
    }

    private AreaFloor(AreaFloor whole, Rings someEdges) {
        this.area = whole.area;
        this.middleDeg = whole.middleDeg;
        this.plane = whole.plane;
        this.reachM = whole.reachM;
        this.locator = whole.locator;
        this.edges = someEdges;
    }

    /** An area whose floor is unknown makes every tip in it unknown. */
    public static Facility of(FlightArea area) {
        AreaFloor outline = new AreaFloor(area);
        boolean known = !Double.isNaN(area.floorM());
        Patch.Level level = !known
                ? (eastM, northM, groundM) -> groundM
                : area.aboveGround()
                        ? (eastM, northM, groundM) -> groundM + area.floorM()
                        : (eastM, northM, groundM) -> area.floorM();
        String name = !known
                ? "floor"
                : "floor " + Decimals.trimmed(area.floorM() / Quantities.FOOT_M, 0) + " ft above "
                        + (area.aboveGround() ? "the ground" : "the sea");
        Patch floor = new Patch(
                name,
                outline,
                level,
                0,
                known ? Patch.Force.BINDING : Patch.Force.POSSIBLE,
                (known ? Doubts.assumed(area.note()) : Doubts.missing(area.note()))
                        .when(!known || !area.note().isEmpty()));
        return outline.plane.facility(area.source(), List.of(floor));
    }

    @Override
    public Outline near(Xy place, double withinM) {
        return new AreaFloor(
                this, edges().near(lonDeg(place.x()), plane.latDeg(place.y()), withinM / LONGEST_DEGREE_M));
    }

    /** As the shape has it, which may run past 180 degrees. */
    private double lonDeg(double eastM) {
        return LatLon.lonNear(plane.lonDeg(eastM), middleDeg);
    }

    @Override
    public boolean contains(double eastM, double northM) {
        return locator.locate(new Coordinate(lonDeg(eastM), plane.latDeg(northM))) != Location.EXTERIOR;
    }

    @Override
    public double outsideM(double eastM, double northM) {
        return LONGEST_DEGREE_M * edges().outside(lonDeg(eastM), plane.latDeg(northM));
    }

    /** Threads that race here only build the same thing twice. */
    private Rings edges() {
        Rings built = edges;
        if (built == null) {
            List<List<Xy>> rings = new ArrayList<>();
            for (Object ring : LinearComponentExtracter.getLines(area.shape())) {
                rings.add(Stream.of(((LineString) ring).getCoordinates())
                        .map(at -> new Xy(at.x, at.y))
                        .toList());
            }
            built = new Rings(rings);
            edges = built;
        }
        return built;
    }

    @Override
    public double reachM() {
        return reachM;
    }
}
