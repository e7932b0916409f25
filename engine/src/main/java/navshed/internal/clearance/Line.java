package navshed.internal.clearance;

import java.util.List;
import navshed.internal.facilities.Outline;
import navshed.internal.geo.Box;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Xy;

/**
 * A straight run in a plane of true metres.
 *
 * @param direction a unit vector
 */
record Line(Xy from, Xy direction, double lengthM) {
    /** Between two points that coincide, it points north. */
    static Line between(Xy from, Xy to) {
        double lengthM = from.distanceTo(to);
        return new Line(
                from,
                lengthM == 0 ? new Xy(0, 1) : new Xy((to.x() - from.x()) / lengthM, (to.y() - from.y()) / lengthM),
                lengthM);
    }

    static Line towards(Xy from, double azimuthDeg, double lengthM) {
        return new Line(from, LocalPlane.direction(azimuthDeg), lengthM);
    }

    Xy to() {
        return at(lengthM, 0);
    }

    Xy at(double alongM, double rightM) {
        return new Xy(
                from.x() + alongM * direction.x() + rightM * direction.y(),
                from.y() + alongM * direction.y() - rightM * direction.x());
    }

    double alongM(double eastM, double northM) {
        return (eastM - from.x()) * direction.x() + (northM - from.y()) * direction.y();
    }

    double rightM(double eastM, double northM) {
        return (eastM - from.x()) * direction.y() - (northM - from.y()) * direction.x();
    }

    /** To its nearest point. */
    double distanceM(double eastM, double northM) {
        double alongM = alongM(eastM, northM);
        return new Xy(alongM - Math.clamp(alongM, 0, lengthM), rightM(eastM, northM)).length();
    }

    double reachM() {
        return Math.max(from.length(), to().length());
    }

    /** The ground within a distance of it. */
    Outline widened(double byM) {
        return new Bounds((east, north) -> distanceM(east, north) - byM, reachM() + byM);
    }

    Box box(double paddingM) {
        return Box.of(List.of(from, to())).padded(paddingM, paddingM);
    }
}
