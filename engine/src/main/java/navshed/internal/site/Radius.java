package navshed.internal.site;

/**
 * A zone along one true azimuth. Both distances are 0 where nothing is forbidden.
 *
 * @param firstClearM the first distance at which the obstacle is allowed; if there is none, the same as the radius
 * @param radiusM the last distance at which it is forbidden
 */
public record Radius(double azimuthDeg, double firstClearM, double radiusM, Status status) {
    /** How far the distances can be trusted. */
    public enum Status {
        OK("ok"),
        /** Still forbidden at the end of the range. */
        RANGE_LIMITED("range-limited"),
        /** The ray crosses unknown ground, and the distances are those of its known ground. */
        UNKNOWN_TERRAIN("unknown-terrain");

        private final String label;

        Status(String label) {
            this.label = label;
        }

        /** The value in output files. */
        public String label() {
            return label;
        }
    }
}
