package navshed.internal.farm;

import java.util.Optional;
import java.util.function.UnaryOperator;
import navshed.internal.geo.Xy;

/**
 * A turbine or another structure, as a file gives it.
 *
 * @param line where it stands in its file: a line, a sheet's row or a feature's number
 * @param place in the site's plane; empty if the file gives no usable position
 * @param heightM of its tip above the ground; NaN if not given
 * @param tipElevationM of its tip above mean sea level, as its file lists it; NaN if not given
 * @param widthM its rotor's diameter; NaN if not given
 * @param fault why its position or its height cannot be used or trusted, so that it cannot pass; empty if they can
 * @param leastHeightM what its hub or its rotor needs above the ground; 0 if it has neither
 */
public record Obstacle(
        String id,
        long line,
        Optional<Xy> place,
        double heightM,
        double tipElevationM,
        double widthM,
        String fault,
        double leastHeightM,
        Tower tower) {
    /** A rotor that is not given is taken as this share of the tip height, which few turbines exceed. */
    public static final double USUAL_ROTOR_SHARE = 0.85;

    /** With no hub or rotor to check its tip's elevation against. */
    public Obstacle(
            String id,
            long line,
            Optional<Xy> place,
            double heightM,
            double tipElevationM,
            double widthM,
            String fault) {
        this(id, line, place, heightM, tipElevationM, widthM, fault, 0);
    }

    /** With nothing known of its tower. */
    public Obstacle(
            String id,
            long line,
            Optional<Xy> place,
            double heightM,
            double tipElevationM,
            double widthM,
            String fault,
            double leastHeightM) {
        this(id, line, place, heightM, tipElevationM, widthM, fault, leastHeightM, Tower.UNSTATED);
    }

    /** The same obstacle in another plane. */
    public Obstacle moved(UnaryOperator<Xy> toOtherPlane) {
        return new Obstacle(
                id, line, place.map(toOtherPlane), heightM, tipElevationM, widthM, fault, leastHeightM, tower);
    }

    /** What it is judged to stand on: the terrain, or the ground that its listed top implies if that is higher. */
    public double footOnM(double groundM) {
        return tipElevationM - heightM > groundM ? tipElevationM - heightM : groundM;
    }

    /** Its rotor's diameter, or else the usual share of its height. */
    public double widthOnM(double groundM) {
        return Double.isNaN(widthM) ? USUAL_ROTOR_SHARE * heightOnM(groundM) : widthM;
    }

    /** Why it cannot pass on ground of this elevation, whatever the rules, as a clause. Empty if it can. */
    public String whyUnsound(double groundM) {
        if (!fault.isEmpty() || !Double.isNaN(groundM + heightOnM(groundM))) {
            return fault;
        }
        return Double.isNaN(groundM)
                ? "its ground is unknown"
                : "its tip is not above the ground" + (leastHeightM > 0 ? " by as much as its hub or rotor needs" : "");
    }

    /**
     * Its height on ground of this elevation: as given, or else from its tip's elevation. NaN if neither is given, or
     * the tip is not more than {@link #leastHeightM} above the ground.
     */
    public double heightOnM(double groundM) {
        return Double.isNaN(heightM) && tipElevationM > groundM + leastHeightM ? tipElevationM - groundM : heightM;
    }
}
