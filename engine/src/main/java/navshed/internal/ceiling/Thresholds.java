package navshed.internal.ceiling;

import java.util.List;

/**
 * The obstacle heights that a ceiling will be compared with. A row reader leaves a cell to be read singly if its
 * headroom is too near one of them to be sure of the side.
 *
 * @param marginM headroom this near a height is always read singly, as outlines read it, so that both agree
 * @param leastAskedM headroom under this need not be accurate, so long as it is given as under it
 * @param mostDoubtM a shadow whose interpolation may err by more than this is computed exactly, whatever its height
 */
public record Thresholds(List<Double> heightsM, double marginM, double leastAskedM, double mostDoubtM) {
    private static final double AGREEMENT_M = 0.25;

    /** For a raster of headroom that agrees with the zones of these heights. */
    public static Thresholds forHeadroom(List<Double> heightsM) {
        return new Thresholds(heightsM, AGREEMENT_M, 0, Double.POSITIVE_INFINITY);
    }

    /** The same, for a raster whose every cell is within half a metre of what its own ray gives. */
    public static Thresholds forEveryCell(List<Double> heightsM) {
        return new Thresholds(heightsM, AGREEMENT_M, 0, 0.45);
    }

    /** For telling only whether one height goes through the ceiling. */
    public static Thresholds forOneHeight(double heightM) {
        return new Thresholds(List.of(heightM), 0, heightM, Double.POSITIVE_INFINITY);
    }
}
