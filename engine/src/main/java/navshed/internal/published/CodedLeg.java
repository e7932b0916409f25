package navshed.internal.published;

/**
 * One leg, as ARINC 424 codes it. Bearings are true, and a number that is not known is NaN.
 *
 * @param type two letters, such as CF
 * @param fault why it cannot be flown, where its reader knows that already; or empty
 */
public record CodedLeg(
        String type, NamedPlace fix, Steering steering, Reference reference, Limits limits, String fault, Marks marks) {

    public CodedLeg(String type, NamedPlace fix, Steering steering, Reference reference, Limits limits, String fault) {
        this(type, fix, steering, reference, limits, fault, new Marks(FixRole.NONE, false));
    }

    /** Which segment of an approach starts at a fix. */
    public enum FixRole {
        NONE,
        INITIAL,
        INTERMEDIATE,
        FINAL
    }

    /**
     * What sets the width of its area.
     *
     * @param rnav whether it states a required navigation performance
     */
    public record Marks(FixRole role, boolean rnav) {}
    /**
     * Where to point, and for how long.
     *
     * @param courseDeg for an arc, the radial on which it starts; for a hold, the inbound course
     * @param turn 1 for right, -1 for left, 0 for the shorter way
     * @param lengthM the leg's length, a procedure turn's limit, or the DME distance at which the leg ends
     * @param speedKt the greatest indicated airspeed in a hold
     */
    public record Steering(double courseDeg, int turn, double lengthM, double minutes, double speedKt) {
        public static final Steering NONE = new Steering(Double.NaN, 0, Double.NaN, Double.NaN, Double.NaN);
    }

    /**
     * The leg's navaid.
     *
     * @param centre of an arc, or the DME that ends the leg
     * @param radialDeg of the fix, or the one that ends the leg
     * @param radiusM the fix's distance from the centre
     */
    public record Reference(NamedPlace navaid, NamedPlace centre, double radialDeg, double radiusM) {
        public static final Reference NONE = new Reference(NamedPlace.NONE, NamedPlace.NONE, Double.NaN, Double.NaN);
    }

    /**
     * The altitudes allowed where the leg ends, above mean sea level.
     *
     * @param onSlope whether the leg has a descent angle
     */
    public record Limits(double floorM, double ceilingM, boolean onSlope) {
        public static final Limits NONE = atLeast(Double.NaN);

        public static Limits atLeast(double floorM) {
            return new Limits(floorM, Double.NaN, false);
        }
    }

    /** As in CF SSI. */
    public String label() {
        return (type + " " + fix.ident()).strip();
    }

    public boolean isHold() {
        return type.startsWith("H");
    }

    boolean endsAtAltitude() {
        return type.equals("CA") || type.equals("VA") || type.equals("FA");
    }
}
