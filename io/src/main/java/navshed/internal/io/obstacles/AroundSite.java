package navshed.internal.io.obstacles;

import java.util.Optional;
import navshed.internal.geo.Box;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Projection;
import navshed.internal.geo.Xy;

/** Places positions in the plane of one site, and tells which are in its range. */
final class AroundSite implements Placing {
    private final PlaceReader places;
    private final LocalPlane plane;
    private final Box domain;
    private final Projection projection;
    /** The bounds of the range plus a margin, in the table's own coordinates. */
    private final Box reach;

    AroundSite(PlaceReader places, LocalPlane plane) {
        this.places = places;
        this.plane = plane;
        this.domain = plane.lonLatDomain();
        this.projection = places.projectionAround(plane);
        this.reach = plane.domain().mapped(point -> projection.project(plane.toLonLat(point)));
    }

    /** In metres east and north of the site. */
    @Override
    public Optional<Xy> place(Xy given) {
        if (places.inDegrees() && !(given.y() >= reach.minY() && given.y() <= reach.maxY())) {
            return Optional.empty();
        }
        Xy near = places.inDegrees()
                ? new Xy(LatLon.lonNear(given.x(), reach.centre().x()), given.y())
                : given;
        return reach.contains(near) ? inPlane(projection.unproject(near)) : Optional.empty();
    }

    private Optional<Xy> inPlane(Xy lonLat) {
        return domain.contains(lonLat)
                ? Optional.of(plane.fromLonLat(lonLat)).filter(place -> place.length() <= plane.rangeM())
                : Optional.empty();
    }

    /** Whether it would be in range but for one of {@link PlaceReader#corrections}, or as degrees among eastings. */
    @Override
    public boolean isSlip(Xy given) {
        for (Xy corrected : places.corrections(given, false)) {
            if (place(corrected).isPresent()) {
                return true;
            }
        }
        return !places.inDegrees()
                && (inPlane(given).isPresent()
                        || inPlane(new Xy(given.y(), given.x())).isPresent());
    }

    @Override
    public boolean mayReach(Box extent) {
        return places.inDegrees()
                ? !places.isUsable(extent.centre())
                        || extent.intersects(reach)
                        || extent.shiftedX(360).intersects(reach)
                        || extent.shiftedX(-360).intersects(reach)
                : extent.intersects(reach);
    }
}
