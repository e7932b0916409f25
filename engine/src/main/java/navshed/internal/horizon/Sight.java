package navshed.internal.horizon;

import java.util.List;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.site.PlacedTerrain;

/**
 * One question for a {@link SightSweep}: on which cells is a target seen from an elevation above the site?
 *
 * @param originM NaN if it is not known, which leaves every cell in range unknown
  * @param targetHeightM above the bare ground
 * @param toleranceM a cell's answer may be that for a target which is higher or lower by this, or by its own height if less
 */
public record Sight(EffectiveEarth earth, double originM, double targetHeightM, double toleranceM, Readings readings) {
    /** A target on the ground counts as this high, since visible ground lies exactly on its own sightline. */
    public static final double LOWEST_TARGET_M = 0.05;

    public Sight {
 targetHeightM = Math.max(targetHeightM, LOWEST_TARGET_M);
 toleranceM = Math.min(toleranceM, targetHeightM);
}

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

    

    /** How far away the sphere at 0 m starts to cast a shadow. */
    double seaHorizonM() {
        return earth.horizonDistanceM(Math.max(originM, 0), 0);
    }

    /** The slope of the top of that shadow. */
    double seaSlope() {
        return originM <= 0 ? 0 : earth.slopeTo(originM, seaHorizonM(), 0);
    }

    /** Over dry ground. */
public Sight(EffectiveEarth earth, double originM, double targetHeightM, double toleranceM) { this(earth, originM, targetHeightM, toleranceM, Readings.LAND); }

/**
 * The sights that answer this one if ground under 0 m may be water. They take both readings, in one sight unless the water lifts the observer.
 *
 * @param groundM under the observer
 */
List<Sight> onLandAndWater(double groundM) {
 return groundM < 0 ? List.of(this, new Sight(earth, originM - groundM, targetHeightM, toleranceM, Readings.WATER)) : List.of(new Sight(earth, originM, targetHeightM, toleranceM, Readings.BOTH));
}
}
