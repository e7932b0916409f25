package navshed.internal.farm;

import java.util.List;
import navshed.internal.rules.BeaconRule;
import navshed.internal.site.Beacon;
import navshed.internal.units.Quantities;

/** Tips against service volumes and minimum safe altitudes. */
public final class Airspace {
    /** Where the lower edge of a terminal service volume reaches 1,000 ft. A minimum safe altitude ends there too. */
    public static final double TERMINAL_RANGE_M = 25 * Quantities.NAUTICAL_MILE_M;

    /** Where the lower edge of a low or high service volume reaches 1,000 ft. */
    public static final double EN_ROUTE_RANGE_M = 40 * Quantities.NAUTICAL_MILE_M;

    public static final double THOUSAND_FEET_M = 1000 * Quantities.FOOT_M;
    private static final double STEP_M = 100 * Quantities.FOOT_M;

    private Airspace() {}

    /**
     * The height of a service volume's lower edge above the site; infinite beyond its range. The edge is published only
     * as a picture, and this parabola approximates it.
     */
    public static double lowerEdgeM(double distanceM, double volumeRangeM) {
        return distanceM > volumeRangeM
                ? Double.POSITIVE_INFINITY
                : THOUSAND_FEET_M * Math.pow(distanceM / volumeRangeM, 2);
    }

    /** 1,000 ft above a tip, rounded up to 100 ft (AIM 5-4-5). */
    public static double safeAltitudeM(double tipM) {
        return Math.ceil((tipM + THOUSAND_FEET_M) / STEP_M - 1e-9) * STEP_M;
    }

    /**
     * The lowest safe altitude that any of the rules publishes on a bearing. NaN if none does, or past their 25 nmi.
     */
    public static double publishedSafeAltitudeM(
            List<BeaconRule> rules, Beacon beacon, double azimuthDeg, double distanceM) {
        return distanceM > TERMINAL_RANGE_M
                ? Double.NaN
                : rules.stream()
                        .flatMapToDouble(rule -> rule.safeAltitudeM(beacon, azimuthDeg).stream())
                        .min()
                        .orElse(Double.NaN);
    }

    /** The lowest safe altitude whose sector or buffer holds a place. NaN if there is none. */
    public static double protectedAltitudeM(
            List<BeaconRule> rules, Beacon beacon, double azimuthDeg, double distanceM) {
        return rules.stream()
                .flatMapToDouble(rule -> rule.protectedAltitudeM(beacon, azimuthDeg, distanceM).stream())
                .min()
                .orElse(Double.NaN);
    }
}
