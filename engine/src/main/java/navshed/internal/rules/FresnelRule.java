package navshed.internal.rules;

import java.util.List;
import java.util.OptionalDouble;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Decimals;
import navshed.internal.ceiling.Surface;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.geo.Fresnel;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Sector;
import navshed.internal.site.Beacon;
import navshed.internal.units.Quantities;

/**
 * The first Fresnel zone must be clear on the path to an aircraft at one altitude and slant range.
 *
 * @param aboveSite whether the altitude counts from the ground at the site, and not from mean sea level
 */
record FresnelRule(String text, double altitudeM, boolean aboveSite, double slantM, String source)
        implements BeaconRule {
    static final String SOURCE = "First Fresnel zone clearance, after ATDI's " + Rules.STUDY;

    static FresnelRule parse(String text, String target) {
        String[] parts = target.split("@", -1);
        if (parts.length != 2) {
            throw new BadInputException("Write an altitude and a range, as in fresnel:1700ft@25nmi.");
        }
        double slantM = Quantities.lengthM(parts[1]);
        if (slantM <= 0 || slantM > LocalPlane.LONGEST_RANGE_M) {
            throw new BadInputException("The range must be above zero and at most 1000km, as in fresnel:1700ft@25nmi.");
        }
        return new FresnelRule(text, Quantities.lengthM(parts[0]), false, slantM, SOURCE);
    }

    /** The lowest and furthest corner of a standard service volume: 1,000 ft above the site. */
    static FresnelRule serviceVolume(String text, String volumeClass) {
        int rangeNmi =
                switch (volumeClass) {
                    case "t" -> 25;
                    case "l", "h", "vl", "vh" -> 40;
                    default ->
                        throw new BadInputException("The service volume must be T, L, H, VL or VH, as in ssv:T.");
                };
        return new FresnelRule(
                text,
                1000 * Quantities.FOOT_M,
                true,
                rangeNmi * Quantities.NAUTICAL_MILE_M,
                "Service volumes of AIM table 1-1-1. " + SOURCE);
    }

    /** The underside of the first Fresnel zone, out to the aircraft. */
    static Surface underside(Beacon beacon, Sector sector, double altitudeM, double slantM) {
        EffectiveEarth earth = beacon.earth();
        double antennaM = beacon.antennaElevationM();
        double slope = earth.slopeToAltitude(antennaM, altitudeM, slantM);
        if (!Double.isFinite(slope)) {
            throw new BadInputException("No aircraft can be at " + Decimals.trimmed(altitudeM, 0) + " m MSL and only "
                    + Decimals.trimmed(slantM, 0)
                    + " m from the antenna. Write the rule's altitude first, then its range.");
        }
        double wavelengthM = beacon.wavelengthM();
        return new Surface(sector, 0, earth.groundDistanceM(antennaM, slope, slantM), distanceM -> {
            double alongM = earth.slantM(antennaM, slope, distanceM);
            double radiusM = Fresnel.radiusM(wavelengthM, alongM, slantM);
            return earth.rayElevationM(antennaM, slope, distanceM) - radiusM;
        });
    }

    @Override
    public String meaning() {
        return "No tip may reach into the space that the signal needs on its way to an aircraft there.";
    }

    @Override
    public String title() {
        String range = Decimals.trimmed(slantM / Quantities.NAUTICAL_MILE_M, 1) + " nmi";
        return aboveSite
                ? "Signal clearance to the service volume at " + range
                : "Signal clearance to " + Decimals.trimmed(altitudeM / Quantities.FOOT_M, 0) + " ft at " + range;
    }

    @Override
    public Standing standing() {
        return Standing.CRITERION;
    }

    @Override
    public OptionalDouble reachM() {
        return OptionalDouble.of(slantM);
    }

    @Override
    public List<Surface> smoothEarthSurfaces(Beacon beacon) {
        return List.of(underside(beacon, Sector.ALL_ROUND, altitudeM + (aboveSite ? beacon.groundM() : 0), slantM));
    }

    @Override
    public boolean dependsOnFrequency() {
        return true;
    }
}
