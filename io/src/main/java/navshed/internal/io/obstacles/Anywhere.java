package navshed.internal.io.obstacles;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import navshed.internal.base.BadInputException;
import navshed.internal.geo.Box;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Projection;
import navshed.internal.geo.Xy;

/**
 * Places positions as WGS 84 longitude and latitude, wherever they are. Datum shifts are chosen by place, so each
 * square of the map is projected as if a site stood in its middle.
 */
final class Anywhere implements Placing {
    private static final double SQUARE_M = 25_000;

    private final PlaceReader places;
    private final double side;
    private final Map<Xy, Optional<Projection>> squares = new HashMap<>();
    private Optional<BadInputException> refusal = Optional.empty();

    Anywhere(PlaceReader places) {
        this.places = places;
        this.side = SQUARE_M / places.stepM();
    }

    @Override
    public Optional<Xy> place(Xy given) {
        if (places.isWgs84()) {
            return Optional.of(wrapped(given));
        }
        if (!places.inDegrees() && Math.abs(given.x()) <= 180 && Math.abs(given.y()) <= 180) {
            // These are degrees among eastings.
            return Optional.empty();
        }
        Xy own = places.inDegrees() ? wrapped(given) : given;
        Xy middle = new Xy((Math.floor(own.x() / side) + 0.5) * side, (Math.floor(own.y() / side) + 0.5) * side);
        return squares.computeIfAbsent(middle, this::projectionAt)
                .map(projection -> projection.unproject(own))
                .filter(lonLat -> !Double.isNaN(lonLat.x() + lonLat.y()))
                .map(Anywhere::wrapped);
    }

    private static Xy wrapped(Xy lonLat) {
        return Math.abs(lonLat.x()) <= 180 ? lonLat : new Xy(LatLon.lonNear(lonLat.x(), 0), lonLat.y());
    }

    private Optional<Projection> projectionAt(Xy middle) {
        try {
            return places.roughLonLat(middle)
                    .map(lonLat -> places.projectionAround(new LocalPlane(LatLon.of(wrapped(lonLat)), SQUARE_M)));
        } catch (BadInputException e) {
            refusal = Optional.of(e);
            return Optional.empty();
        }
    }

    /** Why some square could not be projected. One stray row is enough for that, so it refuses no file by itself. */
    Optional<BadInputException> refusal() {
        return refusal;
    }

    /** With no range, nothing is far away. */
    @Override
    public boolean isSlip(Xy given) {
        return true;
    }

    @Override
    public boolean mayReach(Box extent) {
        return true;
    }
}
