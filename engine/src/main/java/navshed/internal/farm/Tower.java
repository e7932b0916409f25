package navshed.internal.farm;

/** The sizes of a turbine's tower, as a file gives them. Each is NaN if it is not given. */
public record Tower(double hubHeightM, double baseDiameterM, double topDiameterM) {
    public static final Tower UNSTATED = new Tower(Double.NaN, Double.NaN, Double.NaN);
}
