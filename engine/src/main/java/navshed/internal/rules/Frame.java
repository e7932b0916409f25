package navshed.internal.rules;

/**
 * The sizes of a protection frame. Heights count from the ground at the site, with no Earth bulge.
 *
 * @param coreM nothing may stand within this radius
 * @param footM the radius at which the cone leaves the ground
 * @param lidRadiusM how far the level lid for wind turbines reaches; 0 for none
 */
public record Frame(
        double coreM, double footM, double slope, double coneRadiusM, double lidRadiusM, double lidHeightM) {}
