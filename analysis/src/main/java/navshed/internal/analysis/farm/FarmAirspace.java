package navshed.internal.analysis.farm;

import java.util.List;
import java.util.Optional;
import navshed.internal.farm.Airspace;
import navshed.internal.farm.Assessment;
import navshed.internal.farm.Count;
import navshed.internal.farm.TipGeometry;
import navshed.internal.rules.BeaconRule;
import navshed.internal.rules.Rules;
import navshed.internal.site.Beacon;

/**
 * A farm's obstacles against the airspace around the beacon: its service volumes and minimum safe altitudes (MSA), and
 * the echoes that an aircraft hears. An empty answer means that it is unknown.
 */
public final class FarmAirspace {
    private final FarmResult farm;
    private final Beacon beacon;
    private final List<BeaconRule> rules;

    FarmAirspace(FarmResult farm) {
        this.farm = farm;
        this.rules = Rules.aboutBeacon(farm.rules());
        this.beacon = farm.scene().beacon();
    }

    /** Whether an obstacle's tip is above the lower edge of the service volume that ends at this range. */
    public Optional<Boolean> entersVolume(Assessment one, double volumeRangeM) {
        return one.seen().distanceM() > volumeRangeM
                ? Optional.of(false)
                : one.ofTip(tipM ->
                        tipM - beacon.groundM() > Airspace.lowerEdgeM(one.seen().distanceM(), volumeRangeM));
    }

    /** How many obstacles enter the service volume that ends at this range. */
    public Count entering(double volumeRangeM) {
        return farm.countOf(one -> entersVolume(one, volumeRangeM));
    }

    /** Whether any rule gives a minimum safe altitude. */
    public boolean hasSafeAltitudes() {
        return rules.stream().anyMatch(BeaconRule::publishesSafeAltitudes);
    }

    /** Whether an obstacle would force the minimum safe altitude up. False where no such altitude is given. */
    public Optional<Boolean> raisesMsa(Assessment one) {
        double safeM = safeAltitudeM(one);
        boolean outsideEverySector =
                Double.isNaN(safeM) && !Double.isNaN(one.seen().distanceM());
        return !hasSafeAltitudes() || outsideEverySector
                ? Optional.of(false)
                : one.ofTip(tipM -> Airspace.safeAltitudeM(tipM) > safeM + 1e-6);
    }

    /**
     * The greatest height above its ground at which an obstacle leaves the minimum safe altitude as it is. Infinite
     * where
     * no such altitude is given. Where ground under 0 m may be water, the height counts from the surface.
     */
    public double tallestForMsaM(Assessment one) {
        double footM = one.overWater().groundM();
        double highestTipM = rules.stream()
                .mapToDouble(rule -> rule.highestHiddenTipM(
                        beacon, one.seen().azimuthDeg(), one.seen().distanceM()))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        return highestTipM - footM;
    }

    /**
     * The lowest minimum safe altitude that an obstacle could raise, above mean sea level. NaN if none is given there.
     */
    double safeAltitudeM(Assessment one) {
        return Airspace.protectedAltitudeM(
                rules, beacon, one.seen().azimuthDeg(), one.seen().distanceM());
    }

    /** The aircraft that hears an obstacle's echo, as {@link FarmResult.Settings} describes it. */
    TipGeometry.Aircraft echoAircraft(Assessment one) {
        double safeM = Airspace.publishedSafeAltitudeM(
                rules, beacon, one.seen().azimuthDeg(), one.seen().distanceM());
        double altitudeM = Double.isNaN(safeM) ? beacon.groundM() + Airspace.THOUSAND_FEET_M : safeM;
        return farm.settings().aircraft().orElse(new TipGeometry.Aircraft(altitudeM, Airspace.TERMINAL_RANGE_M));
    }

    /** How long after the direct signal the tip's echo arrives. NaN if the tip is unknown. It needs an antenna. */
    public double echoDelayNs(Assessment one) {
        return one.wall()
                .map(wall -> new TipGeometry(beacon, wall.distanceM(), wall.tipM()).extraDelayNs(echoAircraft(one)))
                .orElse(Double.NaN);
    }
}
