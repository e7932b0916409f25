package navshed.internal.clearance;

import java.util.List;

/**
 * A chart of minimum vectoring altitudes, or of minimum IFR altitudes.
 *
 * @param name as in NCT_MVA_FUS3
 * @param edition as its file gives it; empty if it does not
 * @param sectors at least one
 */
public record VectoringChart(String name, String edition, Buffer buffer, List<ChartSector> sectors) {
    /** How far round a sector its altitude is kept clear. */
    public enum Buffer {
        THREE_NMI,
        FIVE_NMI,

        /** A single radar's chart has both, by the distance from an antenna that is not in the file. */
        EITHER
    }

    /** The altitude is above mean sea level. */
    public record ChartSector(String name, double altitudeM, ChartedArea area) {}
}
