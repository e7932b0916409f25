package navshed.internal.horizon;

import java.util.List;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.site.PlacedTerrain;

/**
 * One question for a {@link SightSweep}: on which cells is a target seen from an elevation above the site?
 *
 * @param originM NaN if it is not known, which leaves every cell in range unknown
 * @param targetHeightM above the bare ground, and more than 0
 */
public record Sight(EffectiveEarth earth, double originM, double targetHeightM, Readings readings) {
    /** A target on the ground counts as this high, since visible ground lies exactly on its own sightline. */
    public static final double LOWEST_TARGET_M = 0.05;

    /** How ground under 0 m is taken. Water lifts a target to 0 m, and the sphere at 0 m casts a shadow. */
    public enum Readings {
        LAND,
        WATER,
        BOTH
    }

    /** For each reading, whether it is the one with water. */
    List<Boolean> floodings() {
        return readings == Readings.BOTH ? List.of(false, true) : List.of(readings == Readings.WATER);
    }

    double toleranceM() {
        return Math.min(SightSweep.TOLERANCE_M, targetHeightM);
    }

    /** How far away the sphere at 0 m starts to cast a shadow. */
    double seaHorizonM() {
        return earth.horizonDistanceM(Math.max(originM, 0), 0);
    }

    /** The slope of the top of that shadow. */
    double seaSlope() {
        return originM <= 0 ? 0 : earth.slopeTo(originM, seaHorizonM(), 0);
    }

    /**
     * The sights that tell what is seen from a height above some ground. Where ground under 0 m may be water both
     * readings are taken, in one sight unless the water lifts the observer.
     */
    public static List<Sight> from(
            double groundM, double heightM, double targetHeightM, EffectiveEarth earth, PlacedTerrain terrain) {
        double lowestM = Math.max(targetHeightM, LOWEST_TARGET_M);
        if (terrain.sea().isPresent() && groundM < 0) {
            return List.of(
                    new Sight(earth, groundM + heightM, lowestM, Readings.LAND),
                    new Sight(earth, heightM, lowestM, Readings.WATER));
        }
        return List.of(
                new Sight(earth, groundM + heightM, lowestM, terrain.sea().isEmpty() ? Readings.LAND : Readings.BOTH));
    }
}
