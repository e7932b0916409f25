package navshed.internal.farm;

/** The sizes of a turbine's tower, as a file gives them. Each is NaN if it is not given. */
public record Tower(double hubHeightM, double baseDiameterM, double topDiameterM) {
    public static final Tower UNSTATED = new Tower(Double.NaN, Double.NaN, Double.NaN);

    /** Diameters that differ by less are the same. */
    public static final double ROUNDING_M = 0.05;

    /** The widest concrete towers are about 16 m across at the foot. More is a mistake of unit or column. */
    private static final double WIDEST_M = 20;

    private static final double THINNEST_M = 0.1;

    /** Whether a real tower could be this wide. */
    public static boolean isDiameter(double metres) {
        return metres >= THINNEST_M && metres < WIDEST_M;
    }

    public boolean widensUpward() {
        return topDiameterM > baseDiameterM + ROUNDING_M;
    }
}
