package navshed.internal.volume;

/**
 * Airspace in which the beacon is not to be relied on: clockwise between two magnetic radials, beyond a distance and below
 * an altitude. Some of it is in view, since it is drawn around its shadows.
 *
 * @param fromRadial from 0 to 359
 * @param toRadial from 1 to 360; 0 to 360 is all round
 * @param belowFt above mean sea level
 */
public record UnusableSector(int fromRadial, int toRadial, int beyondNmi, int belowFt, Cause cause) {

    /** Sectors of each cause hold what those of the causes before it leave out. */
    public enum Cause {
        TERRAIN,
        OBSTACLES,
        /** Ground, clutter or an obstacle that is not known may shadow it. */
        UNKNOWN
    }

    public int spanDeg() {
        return Math.floorMod(toRadial - fromRadial - 1, 360) + 1;
    }

    /** Whether it holds the degree that starts at a radial, from a ring outward and up to an altitude. */
    boolean holds(int radial, int ring, int altitudeFt) {
        return Math.floorMod(radial - fromRadial, 360) < spanDeg() && ring >= beyondNmi && altitudeFt <= belowFt;
    }
}
