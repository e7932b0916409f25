package navshed.api;

import java.util.OptionalDouble;
import java.util.Optional;
import navshed.internal.analysis.sight.PathJob;
import navshed.internal.analysis.sight.PathResult;
/** One path from an antenna. It writes every figure as .json, or a .png or .svg plot. */
public final class LineOfSight extends Answer {
    private final PathResult result;

    /**
     * The known point that reaches furthest into the Fresnel zones.
     *
     * @param clearanceM of the ray above it, with its clutter; negative if it blocks the ray
     * @param fresnelRadiusM of the first zone there
     */
    public record Obstruction(double distanceM, double groundM, double clearanceM, double fresnelRadiusM) {}

    LineOfSight(Asked asked, PathResult result) {
        super(asked, PathJob.FORMATS, result::writeTo);
        this.result = result;
    }

    /** Empty if unknown ground leaves that open. */
    public Optional<Boolean> visible() {
        return result.isVisible();
    }

    /** How tall the target must be to be seen. Empty if that is unknown. */
    public OptionalDouble heightNeededM() {
        return known(result.heightNeededM());
    }

    /** By ITU-R P.452, polarised as is usual on the site's frequency, and all over land. Empty if that is unknown. */
    public OptionalDouble diffractionLossDb() {
        return known(result.path().diffractionLossDb(result.verticalPolarisation()));
    }

    /** Along the ground. */
    public double distanceM() {
        return result.path().profile().lengthM();
    }

    /** The target's true bearing. */
    public double azimuthDeg() {
        return result.azimuthDeg();
    }

    /** Empty if too little of the path is known. */
    public Optional<Obstruction> worstObstruction() {
        return result.path().worstObstruction()
                .map(worst -> new Obstruction(worst.point().distanceM(), worst.point().groundM(), worst.clearanceM(), worst.fresnelRadiusM()));
    }

    private static OptionalDouble known(double value) {
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
