package navshed.internal.facilities;

/**
 * One way in which the terrain could truly lie.
 *
 * @param errorM by how much an obstacle's own ground is higher than the terrain says, and the ground that hides it
 *     lower
 * @param flooded whether ground under 0 m is the bed of a sea at 0 m
 */
public record Reading(double errorM, boolean flooded) {
    public static final Reading AS_GIVEN = new Reading(0, false);
    public static final Reading OVER_WATER = new Reading(0, true);

    /** What an obstacle stands on, where the terrain gives this elevation. */
    public double groundM(double terrainM) {
        return surfaceM(terrainM) + errorM;
    }

    /** The same with no error. */
    double surfaceM(double terrainM) {
        return flooded ? Math.max(0, terrainM) : terrainM;
    }

    /** Of the error: 1 for the worst case, -1 for the best, and 0 for none. */
    public int sign() {
        return (int) Math.signum(errorM);
    }
}
