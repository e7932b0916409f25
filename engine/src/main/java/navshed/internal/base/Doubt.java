package navshed.internal.base;

/**
 * One thing that is not known, or was taken for granted. Code acts on its cause, and never on its wording.
 *
 * @param clause for a reader, in lower case and with no full stop
 */
public record Doubt(Cause cause, Message clause) {
    /** Why something is in doubt. */
    public enum Cause {
        /** The terrain lacks ground that matters. */
        UNKNOWN_GROUND,
        /** Ground under 0 m may be land or water. */
        SEA,
        /** The stated error of the terrain's heights could change the verdict. */
        VERTICAL_ERROR,
        /** The tower's axis is clear, but the rotor is not. */
        BLADES,
        /** A list lacks a value. */
        MISSING,
        /** Two sources, or two values of one row, disagree. */
        CONTRADICTED,
        /** A row has no position that can be trusted. */
        UNPLACED,
        /** Rows were not judged, although a rule may reach them. */
        NOT_REACHED,
        /** A list seems to be of another region. It is reported, and bars no pass. */
        ELSEWHERE,
        /** A value was assumed in a way that the manual allows. It is reported, and bars no pass. */
        ASSUMED;

        /** The value in output files. */
        public String label() {
            return Words.label(this);
        }
    }

    /** The pieces of the clause are joined as by {@link Message#of}. */
    public static Doubt of(Cause cause, Object... clause) {
        return new Doubt(cause, Message.of(clause));
    }
}
