package navshed.internal.facilities;

import java.util.List;
import java.util.Optional;
import navshed.internal.ceiling.CeilingBounds;
import navshed.internal.ceiling.RayCeiling;
import navshed.internal.geo.Box;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Xy;
import navshed.internal.site.GroundPiece;
import navshed.internal.terrain.Relief;

/** What surely binds of a {@link FacilityCeiling}, along one ray from the site. */
final class FacilityRay implements RayCeiling {
    /** The ceiling's steps are not known in advance, so it is read at least this often. */
    private static final double STEP_M = 20;

    private final FacilityReader reader;
    private final Xy direction;
    private GroundPiece piece = new GroundPiece();

    FacilityRay(FacilityReader reader, double azimuthDeg) {
        this.reader = reader;
        this.direction = LocalPlane.direction(azimuthDeg);
    }

    @Override
    public Optional<CeilingBounds> bounds(double fromM, double toM, Relief relief) {
        Box stretch = Box.of(List.of(at(fromM), at(toM)));
        return Optional.of(reader.over(stretch, relief).sure(relief.minM(), relief.maxM()));
    }

    private Xy at(double distanceM) {
        return new Xy(direction.x() * distanceM, direction.y() * distanceM);
    }

    @Override
    public void enter(GroundPiece next) {
        piece = next;
    }

    @Override
    public double smoothUntilM(double fromM) {
        return fromM + STEP_M;
    }

    @Override
    public double elevationM(double distanceM) {
        Xy place = at(distanceM);
        reader.elevationM(place.x(), place.y(), piece.groundM(distanceM));
        return reader.lastUpperBoundM();
    }

    @Override
    public double noBuildingUntilM() {
        return 0;
    }

    @Override
    public double reachM() {
        return Double.POSITIVE_INFINITY;
    }
}
