package navshed.internal.rules;

/**
 * A limit on obstacles around a beacon, or around airports, radars or areas. {@link Rules#parse} makes one from its
 * name.
 */
public sealed interface Rule permits BeaconRule, FacilityRule {
    /** The rule as the user typed it. */
    String text();

    /** Its name in sentences and legends, which starts with a capital. */
    String title();

    /** What it asks of an obstacle, as one sentence for a reader who is no engineer. */
    String meaning();

    Standing standing();

    /** The document and edition that it comes from. */
    String source();

    /**
     * What could not be confirmed in that source, as a sentence for every output that rests on it. Empty if nothing.
     */
    default String caveat() {
        return "";
    }
}
