package navshed.internal.facilities;

/**
 * The lowest and the highest terrain around a facility, against which its listed elevation is checked. Both are NaN if
 * none is known.
 */
public record GroundSpan(double lowestM, double highestM) {
    public static final GroundSpan UNKNOWN = new GroundSpan(Double.NaN, Double.NaN);

    /**
     * A list and the terrain agree to within this. It allows for SRTM's canopy, and for a summit that its cells round
     * off.
     */
    public static final double AGREEING_M = 20;

    /** Whether an elevation stands further above all of it than errors of the terrain explain. */
    public boolean isFarUnder(double elevationM) {
        return elevationM > highestM + AGREEING_M;
    }
}
