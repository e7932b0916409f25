package navshed.internal.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import navshed.internal.base.BadInputException;
import navshed.internal.ceiling.Surface;
import navshed.internal.site.Beacon;
import navshed.internal.units.Quantities;

/**
 * The first Fresnel zone must be clear to an aircraft at 25 nmi at each sector's minimum safe altitude, and no tip may
 * be so high that the altitude would have to rise. A tip counts within 4 nmi of a sector.
 */
record MsaRule(String text, List<MsaSector> sectors) implements BeaconRule {
    static final double RANGE_M = 25 * Quantities.NAUTICAL_MILE_M;
    static final double BUFFER_M = 4 * Quantities.NAUTICAL_MILE_M;
    private static final Pattern SECTOR =
            Pattern.compile("([^@]+)(?:@ *(\\d{1,3}(?:\\.\\d+)?) *- *(\\d{1,3}(?:\\.\\d+)?))?");

    static MsaRule parse(String text, String list) {
        List<MsaSector> sectors = new ArrayList<>();
        String[] items = list.split(",", -1);
        for (String item : items) {
            Matcher match = SECTOR.matcher(item.strip());
            if (!match.matches() || (match.group(2) == null && items.length > 1)) {
                throw new BadInputException("Write each sector as an altitude and two radials, "
                        + "as in msa:1700ft@090-298,2100ft@298-090.");
            }
            double fromDeg = match.group(2) == null ? 0 : Double.parseDouble(match.group(2));
            double toDeg = match.group(3) == null ? 0 : Double.parseDouble(match.group(3));
            if (fromDeg > 360 || toDeg > 360) {
                throw new BadInputException("Radials run from 000 to 360, as in msa:1700ft@090-298.");
            }
            sectors.add(new MsaSector(Quantities.lengthM(match.group(1)), fromDeg, toDeg));
        }
        return new MsaRule(text, List.copyOf(sectors));
    }

    @Override
    public Standing standing() {
        return Standing.CRITERION;
    }

    @Override
    public String source() {
        return "Minimum safe altitudes of AIM 5-4-5. " + FresnelRule.SOURCE;
    }

    @Override
    public OptionalDouble reachM() {
        return OptionalDouble.of(RANGE_M + BUFFER_M);
    }

    @Override
    public List<Surface> smoothEarthSurfaces(Beacon beacon) {
        return sectors.stream()
                .flatMap(sector -> Stream.of(
                        FresnelRule.underside(beacon, sector.azimuths(beacon), sector.altitudeM(), RANGE_M),
                        Surface.levelOver(sector.buffered(beacon), sector.highestTipM())))
                .toList();
    }

    @Override
    public boolean publishesSafeAltitudes() {
        return true;
    }

    @Override
    public String meaning() {
        return "The signal must reach an aircraft 25 nmi away at the published emergency altitude, "
                + "and no tip may force that altitude up.";
    }

    @Override
    public String title() {
        return "Minimum safe altitudes";
    }

    @Override
    public double highestHiddenTipM(Beacon beacon, double azimuthDeg, double distanceM) {
        return protecting(beacon, azimuthDeg, distanceM)
                .mapToDouble(MsaSector::highestTipM)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    @Override
    public OptionalDouble safeAltitudeM(Beacon beacon, double azimuthDeg) {
        return sectors.stream()
                .filter(sector -> sector.azimuths(beacon).contains(azimuthDeg))
                .mapToDouble(MsaSector::altitudeM)
                .min();
    }

    @Override
    public OptionalDouble protectedAltitudeM(Beacon beacon, double azimuthDeg, double distanceM) {
        return protecting(beacon, azimuthDeg, distanceM)
                .mapToDouble(MsaSector::altitudeM)
                .min();
    }

    private Stream<MsaSector> protecting(Beacon beacon, double azimuthDeg, double distanceM) {
        return sectors.stream()
                .filter(sector -> distanceM <= sector.buffered(beacon).reachM(azimuthDeg));
    }

    @Override
    public boolean dependsOnFrequency() {
        return true;
    }
}
