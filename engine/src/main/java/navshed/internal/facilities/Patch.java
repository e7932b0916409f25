package navshed.internal.facilities;

import java.util.Optional;
import navshed.internal.base.Doubts;
import navshed.internal.ceiling.Ceiling;

/**
 * One surface over one outline.
 *
 * @param name as a user knows it, in lower case, as in "approach 21L" or "outer horizontal"
 * @param steepest the most by which the level changes for each metre along level ground, inside or outside the outline
 * @param doubts what was assumed, and for {@link Force#POSSIBLE} why it may not hold
 * @param protects empty unless it lies under a published altitude that is known
 */
public record Patch(
        String name,
        Outline outline,
        Level level,
        double steepest,
        Force force,
        Doubts doubts,
        Optional<ProtectedAltitude> protects) {
    public Patch(String name, Outline outline, Level level, double steepest, Force force, Doubts doubts) {
        this(name, outline, level, steepest, force, doubts, Optional.empty());
    }

    /** The elevation of a surface. It has a value on the whole plane, and not just inside the outline. */
    public interface Level {
        /**
         * In metres above mean sea level, or {@code Ceiling.NO_BUILDING}. Ground that is a metre higher must raise
         * it by
         * between none and one metre.
         *
         * @param groundM under the place; never NaN
         */
        double elevationM(double eastM, double northM, double groundM);
    }

    /** What it means for a tip to go through it. */
    public enum Force {
        /** The tip fails the rule. */
        BINDING,

        /** The tip fails the rule, in a part that is only guidance. */
        ADVISORY,

        /**
         * The verdict is unknown: data is missing, and this is the lowest and widest that the true surface could be.
         */
        POSSIBLE
    }

    /** A binding patch that rests on no assumption. */
    public static Patch of(String name, Outline outline, Level level, double steepest) {
        return new Patch(name, outline, level, steepest, Force.BINDING, Doubts.NONE);
    }

    /**
     * The tallest height that stays under it at a place inside its outline.
     *
     * @param groundM known
     * @param sight of its facility's antenna; {@link RadarSight#NONE} if there is none
     */
    public double headroomM(double eastM, double northM, double groundM, RadarSight sight) {
        return sight.headroomM(level.elevationM(eastM, northM, groundM), groundM);
    }

    /** Whether a tip that goes through it at a place surely fails. If not, {@link #headroomM} is only a lower bound. */
    public boolean isSure(double eastM, double northM, double groundM, RadarSight sight) {
        return force != Force.POSSIBLE
                && (!sight.blind() || level.elevationM(eastM, northM, groundM) == Ceiling.NO_BUILDING);
    }

    public Patch with(Force newForce, Doubts newDoubts) {
        return new Patch(name, outline, level, steepest, newForce, newDoubts, protects);
    }
}
