package navshed.internal.facilities;

import static navshed.internal.geo.LatLon.LONGEST_DEGREE_M;

import java.util.List;
import java.util.Optional;
import navshed.internal.base.Decimals;
import navshed.internal.base.Doubts;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Xy;
import navshed.internal.units.Quantities;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/**
 * The outline of a {@link FlightArea}. Its plane is longitude and latitude scaled to about metres, in which edges
 * are as straight as in GeoJSON. Threads may share it.
 */
public final class AreaFloor implements Outline {
    private final FlightArea area;
    private final LatLon origin;
    private final Coordinate centre;
    private final double reachM;
    private final IndexedPointInAreaLocator locator;
    private @Nullable IndexedFacetDistance edges;

    private AreaFloor(FlightArea area) {
        Envelope bounds = area.shape().getEnvelopeInternal();
        this.area = area;
        this.centre = bounds.centre();
        this.origin = LatLon.of(new Xy(centre.x, centre.y));
        this.reachM = LONGEST_DEGREE_M * Math.hypot(bounds.getWidth(), bounds.getHeight()) / 2;
        this.locator = new IndexedPointInAreaLocator(area.shape());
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
        return new Facility(
                area.source(), Optional.of(outline.origin), outline::toPlane, List.of(floor), Optional.empty());
    }

    private Xy toPlane(LatLon position) {
        return new Xy(
                LONGEST_DEGREE_M * (LatLon.lonNear(position.lonDeg(), centre.x) - centre.x),
                LONGEST_DEGREE_M * (position.latDeg() - centre.y));
    }

    private Coordinate toLonLat(double eastM, double northM) {
        return new Coordinate(centre.x + eastM / LONGEST_DEGREE_M, centre.y + northM / LONGEST_DEGREE_M);
    }

    @Override
    public boolean contains(double eastM, double northM) {
        return locator.locate(toLonLat(eastM, northM)) != Location.EXTERIOR;
    }

    @Override
    public double outsideM(double eastM, double northM) {
        double distanceM =
                LONGEST_DEGREE_M * edges().distance(area.shape().getFactory().createPoint(toLonLat(eastM, northM)));
        return contains(eastM, northM) ? -distanceM : distanceM;
    }

    private synchronized IndexedFacetDistance edges() {
        if (edges == null) {
            edges = new IndexedFacetDistance(area.shape());
        }
        return edges;
    }

    @Override
    public double reachM() {
        return reachM;
    }
}
