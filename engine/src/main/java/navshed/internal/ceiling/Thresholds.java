package navshed.internal.ceiling;

import java.util.List;

/**
 * The obstacle heights that a ceiling will be compared with. A row reader leaves a cell to be read singly if its
 * headroom is too near one of them to be sure of the side.
 *
 * @param mostDoubtM a shadow whose interpolation may err by more than this is computed exactly, whatever its height
 */
public record Thresholds(List<Double> heightsM, double mostDoubtM) {
    /** Headroom this near a height is always read singly, as outlines read it, so that both agree. */
    static final double AGREEMENT_M = 0.25;

    /** For a raster of headroom that agrees with the zones of these heights. */
    public static Thresholds forHeadroom(List<Double> heightsM) {
        return new Thresholds(heightsM, Double.POSITIVE_INFINITY);
    }

    /** The same, for a raster whose every cell is within half a metre of what its own ray gives. */
    public static Thresholds forEveryCell(List<Double> heightsM) {
        return new Thresholds(heightsM, 0.45);
    }
}
