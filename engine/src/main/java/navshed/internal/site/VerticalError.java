package navshed.internal.site;

/**
 * How far heights may be wrong, each either way and independently of the others.
 *
 * @param siteM of the ground at the site
 * @param terrainM of the ground everywhere else
 */
public record VerticalError(double siteM, double terrainM) {
    /**
     * The beacon whose view over the terrain as it stands is the best (sign 1) or the worst (sign -1) that the error
     * allows. Lowering all the ground between two points is the same as raising both points.
     */
    public Beacon viewer(Beacon beacon, int sign) {
        return beacon.raisedBy(sign * (siteM + terrainM));
    }

    /** The target's height in that same case: its own ground moves one way, and the ground before it the other. */
    public double targetHeightM(double heightM, int sign) {
        return heightM + sign * 2 * terrainM;
    }
}
