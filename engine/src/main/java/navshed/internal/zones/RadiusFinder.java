package navshed.internal.zones;

import navshed.internal.base.Bisection;
import navshed.internal.ceiling.Ceiling;
import navshed.internal.ceiling.CeilingBounds;
import navshed.internal.ceiling.RayCeiling;
import navshed.internal.geo.LocalPlane;
import navshed.internal.site.GroundPiece;
import navshed.internal.site.GroundVisitor;
import navshed.internal.site.Radius;
import navshed.internal.site.RayWalker;
import navshed.internal.terrain.Relief;

/** Finds a zone's radius on one exact ray. */
final class RadiusFinder implements GroundVisitor {
    private static final double TOLERANCE_M = 0.01;

    private final RayCeiling ceiling;
    private final double heightM;
    private double firstClearM = Double.NaN;
    private double radiusM;
    private boolean crossesUnknown;

    private RadiusFinder(RayCeiling ceiling, double heightM) {
        this.ceiling = ceiling;
        this.heightM = heightM;
    }

    static Radius find(RayWalker walker, Ceiling ceiling, double heightM, double azimuthDeg, double rangeM) {
        RayCeiling ray = ceiling.alongRay(azimuthDeg, heightM);
        RadiusFinder finder = new RadiusFinder(ray, heightM);
        double endM = Math.min(rangeM, ray.reachM());
        finder.radiusM = Math.min(endM, ray.noBuildingUntilM());
        if (!ceiling.isBeaconShadow()) {
            walker.walkBare(LocalPlane.direction(azimuthDeg), finder.radiusM, endM, finder);
        } else {
            walker.walk(LocalPlane.direction(azimuthDeg), finder.radiusM, endM, finder);
        }
        boolean cutOff = ray.reachM() > rangeM && finder.radiusM > rangeM - TOLERANCE_M;
        Radius.Status status = finder.crossesUnknown
                ? Radius.Status.UNKNOWN_TERRAIN
                : cutOff ? Radius.Status.RANGE_LIMITED : Radius.Status.OK;
        double firstClearM = Double.isNaN(finder.firstClearM) ? finder.radiusM : finder.firstClearM;
        return new Radius(azimuthDeg, firstClearM, finder.radiusM, status);
    }

    @Override
    public boolean settles(double fromM, double toM, Relief relief) {
        CeilingBounds bounds = ceiling.bounds(fromM, toM, relief).orElse(null);
        if (bounds == null || (!bounds.allows(heightM, relief) && !bounds.forbids(heightM, relief))) {
            return false;
        }
        note(fromM, toM, bounds.forbids(heightM, relief));
        return true;
    }

    @Override
    public void piece(GroundPiece piece) {
        ceiling.enter(piece);
        for (double fromM = piece.fromM(); fromM < piece.toM(); ) {
            double toM = Math.min(piece.toM(), ceiling.smoothUntilM(fromM));
            double startM = excessM(piece, fromM);
            double endM = excessM(piece, toM);
            // The excess is all but a parabola, so it changes sign at most once on each side of its vertex.
            double bowM = 4 * excessM(piece, (fromM + toM) / 2) - 2 * (startM + endM);
            double vertex = 0.5 + (endM - startM) / (2 * bowM);
            if (vertex > 0 && vertex < 1) {
                double vertexM = fromM + vertex * (toM - fromM);
                boolean forbiddenAtVertex = excessM(piece, vertexM) > 0;
                scan(piece, fromM, startM > 0, vertexM, forbiddenAtVertex);
                scan(piece, vertexM, forbiddenAtVertex, toM, endM > 0);
            } else {
                scan(piece, fromM, startM > 0, toM, endM > 0);
            }
            fromM = toM;
        }
    }

    @Override
    public void unknown(double fromM, double toM) {
        crossesUnknown = true;
    }

    private void scan(GroundPiece piece, double fromM, boolean forbiddenAtStart, double toM, boolean forbiddenAtEnd) {
        if (forbiddenAtStart == forbiddenAtEnd) {
            note(fromM, toM, forbiddenAtStart);
            return;
        }
        double changeM = Bisection.boundary(
                distanceM -> excessM(piece, distanceM) > 0 == forbiddenAtStart, fromM, toM, TOLERANCE_M);
        note(fromM, changeM, forbiddenAtStart);
        note(changeM, toM, forbiddenAtEnd);
    }

    private void note(double fromM, double toM, boolean forbidden) {
        if (forbidden) {
            radiusM = toM;
        } else if (Double.isNaN(firstClearM)) {
            firstClearM = fromM;
        }
    }

    private double excessM(GroundPiece piece, double distanceM) {
        return piece.groundM(distanceM) + heightM - ceiling.elevationM(distanceM);
    }
}
