package navshed.internal.rules;

import java.util.List;
import java.util.OptionalDouble;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Decimals;
import navshed.internal.ceiling.Surface;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.geo.Sector;
import navshed.internal.site.Beacon;
import navshed.internal.units.Quantities;

/** No obstacle may subtend more than an angle from the ground at the site, over the true Earth (k = 1). */
record AngleRule(String text, double angleDeg, double noBuildingM, Standing standing, String source)
        implements BeaconRule {
    static AngleRule faa(String text) {
        return new AngleRule(
                text,
                1.2,
                1000 * Quantities.FOOT_M,
                Standing.SITING_RULE,
                "FAA Order 6820.10, paragraph 17e" + Rules.VIA_STUDY);
    }

    static AngleRule parse(String text, String angle) {
        double angleDeg = Quantities.angleDeg(angle);
        if (angleDeg < 0 || angleDeg > 60) {
            throw new BadInputException("The angle must be from 0deg to 60deg, as in angle:2.5deg.");
        }
        return new AngleRule(text, angleDeg, 0, Standing.CRITERION, "The user's own angle");
    }

    @Override
    public String meaning() {
        return "Seen from the beacon's site, no tip may rise above this angle.";
    }

    @Override
    public String title() {
        String angle = Decimals.trimmed(angleDeg, 3) + "\u00b0";
        return standing == Standing.SITING_RULE ? "FAA " + angle + " siting rule" : angle + " angle from the site";
    }

    @Override
    public OptionalDouble reachM() {
        return OptionalDouble.empty();
    }

    @Override
    public List<Surface> smoothEarthSurfaces(Beacon beacon) {
        double slope = Math.tan(Math.toRadians(angleDeg));
        Surface cone = new Surface(
                Sector.ALL_ROUND,
                noBuildingM,
                Double.POSITIVE_INFINITY,
                distanceM -> EffectiveEarth.GEOMETRIC.rayElevationM(beacon.groundM(), slope, distanceM));
        return noBuildingM > 0 ? List.of(Surface.noBuildingWithin(noBuildingM), cone) : List.of(cone);
    }
}
