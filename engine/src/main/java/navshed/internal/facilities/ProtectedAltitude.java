package navshed.internal.facilities;

/**
 * The published altitude that a surface keeps clear.
 *
 * @param stepM such altitudes are published in multiples of this
 */
public record ProtectedAltitude(double altitudeM, double stepM) {
    /** What it would have to become, for a tip that goes this far through the surface. */
    public double raisedM(double excessM) {
        return stepM * Math.ceil((altitudeM + excessM) / stepM);
    }
}
