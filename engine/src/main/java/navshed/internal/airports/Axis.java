package navshed.internal.airports;

import navshed.internal.base.InnerLoop;
import navshed.internal.facilities.Patch;
import navshed.internal.geo.Xy;

/**
 * A runway's centreline, seen from one end. Distance along it counts outwards from that end, so the runway itself lies
 * between minus its length and 0.
 *
 * @param outwards a unit vector
 */
@InnerLoop
record Axis(Xy end, Xy outwards, double lengthM, double endElevationM, double farElevationM) {
    static Axis of(Xy end, double endElevationM, Xy far, double farElevationM) {
        double lengthM = end.distanceTo(far);
        return new Axis(
                end,
                new Xy((end.x() - far.x()) / lengthM, (end.y() - far.y()) / lengthM),
                lengthM,
                endElevationM,
                farElevationM);
    }

    Axis reversed() {
        return of(at(-lengthM), farElevationM, end, endElevationM);
    }

    Xy at(double alongM) {
        return new Xy(end.x() + alongM * outwards.x(), end.y() + alongM * outwards.y());
    }

    double alongM(double eastM, double northM) {
        return (eastM - end.x()) * outwards.x() + (northM - end.y()) * outwards.y();
    }

    /** To either side, and so never negative. */
    double asideM(double eastM, double northM) {
        return Math.abs((eastM - end.x()) * outwards.y() - (northM - end.y()) * outwards.x());
    }

    /** Of the nearest point of the centreline. */
    double elevationM(double alongM) {
        return endElevationM + (farElevationM - endElevationM) * Math.clamp(-alongM / lengthM, 0, 1);
    }

    double gradient() {
        return Math.abs(farElevationM - endElevationM) / lengthM;
    }

    /** The furthest from the origin that a rectangle along it reaches. */
    double reachM(double fromM, double toM, double halfWidthM) {
        double originM = alongM(0, 0);
        return Math.hypot(Math.max(Math.abs(fromM - originM), Math.abs(toM - originM)), asideM(0, 0) + halfWidthM);
    }

    Shape rectangle(double fromM, double toM, double halfWidthM) {
        return new Shape(
                (east, north) -> Math.max(beyondM(east, north, fromM, toM), asideM(east, north) - halfWidthM),
                reachM(fromM, toM, halfWidthM));
    }

    /** How far a place is outside a stretch of the axis, along it; negative beside the stretch. */
    double beyondM(double eastM, double northM, double fromM, double toM) {
        double alongM = alongM(eastM, northM);
        return Math.max(fromM - alongM, alongM - toM);
    }

    /** A surface at the centreline's elevation, that runs some way past both ends. */
    Patch strip(String name, double pastM, double halfWidthM) {
        return Patch.of(
                name,
                rectangle(-lengthM - pastM, pastM, halfWidthM),
                (east, north, ground) -> elevationM(alongM(east, north)),
                gradient());
    }

    /** The surface that rises from both sides of such a strip, up to an elevation. */
    Patch sides(String name, double pastM, double halfWidthM, double slope, double topM) {
        double steepest = Math.hypot(slope, gradient());
        Patch.Level level =
                (east, north, ground) -> elevationM(alongM(east, north)) + slope * (asideM(east, north) - halfWidthM);
        double widestM = halfWidthM + Math.max(0, topM - Math.min(endElevationM, farElevationM)) / slope;
        Shape shape = new Shape(
                (east, north) -> Math.max(
                        Math.max(beyondM(east, north, -lengthM - pastM, pastM), halfWidthM - asideM(east, north)),
                        (level.elevationM(east, north, 0) - topM) / steepest),
                reachM(-lengthM - pastM, pastM, widestM));
        return Patch.of(name, shape, level, steepest);
    }
}
