package navshed.internal.echo;

import java.util.Optional;
import java.util.Set;
import navshed.internal.farm.Tower;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Xy;

/**
 * A turbine as the beacon's antenna sees it. Numbers that cannot be told are NaN.
 *
 * @param place in the plane of that antenna; empty if unknown
 * @param tower with every size that was filled in
 * @param assumed which of the sizes its file does not give
 * @param hiddenBelowM the height above its ground up to which terrain hides it
 * @param rotorOnly whether terrain hides its tower but not its rotor, whose echo is left out for every turbine
 * @param status ok if its echo can be computed or its tower is hidden; else what it makes of the points that it reaches
 * @param note why it is not computed; empty if it is
 */
public record Turbine(
        String id,
        boolean existing,
        Optional<Xy> place,
        double groundM,
        Tower tower,
        Set<Size> assumed,
        double hiddenBelowM,
        boolean rotorOnly,
        Status status,
        String note) {
    /** A size of a tower. */
    public enum Size {
        HUB,
        BASE,
        TOP
    }

    /** Whether its echo is computed. */
    public boolean echoes() {
        return status == Status.OK && hiddenBelowM < tower.hubHeightM();
    }

    public double distanceM() {
        return place.map(Xy::length).orElse(Double.NaN);
    }

    public double azimuthDeg() {
        return place.map(at -> LocalPlane.azimuthDeg(at.x(), at.y())).orElse(Double.NaN);
    }
}
