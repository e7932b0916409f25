package navshed.internal.facilities;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import navshed.internal.ceiling.Ceiling;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.units.Quantities;

/** The zones that guidance puts round a radar. The distances and angles were not confirmed in any document. */
public final class RadarZones {
    /** A NEXRAD's Doppler range. */
    private static final double NEXRAD_RANGE_M = 230_000;

    /** That of a terminal radar, 60 nmi. */
    private static final double USUAL_PRIMARY_RANGE_M = 60 * Quantities.NAUTICAL_MILE_M;

    /** That of an en-route radar, 250 nmi. */
    private static final double LONGEST_PRIMARY_RANGE_M = 250 * Quantities.NAUTICAL_MILE_M;

    private static final double USUAL_LOWEST_ANGLE_DEG = 0.5;
    private static final double BETWEEN_SCANS_DEG = 0.4;
    private static final double HALF_BEAM_DEG = 0.95 / 2;

    private static final Patch.Level NOTHING = (eastM, northM, groundM) -> Ceiling.NO_BUILDING;

    /** Far under any ground, so that only the terrain's shadow sets the limit. */
    private static final Patch.Level IN_SIGHT = (eastM, northM, groundM) -> -1e6;

    private RadarZones() {}

    /** No zone of any rule reaches further from it. */
    public static double reachM(Radar radar) {
        return mayBeLongRange(radar)
                ? LONGEST_PRIMARY_RANGE_M
                : radar.rangeM() > NEXRAD_RANGE_M ? radar.rangeM() : NEXRAD_RANGE_M;
    }

    private static boolean mayBePrimary(Radar radar) {
        return radar.kinds().isEmpty() || radar.kinds().contains(Radar.Kind.PRIMARY);
    }

    private static boolean mayBeLongRange(Radar radar) {
        return Double.isNaN(radar.rangeM()) && mayBePrimary(radar);
    }

    /** EUROCONTROL's zones 1 to 3 for a primary radar. */
    public static Facility primary(Radar radar) {
        List<Patch> patches = nearZones(15_000);
        boolean assumed = Double.isNaN(radar.rangeM());
        double rangeM = assumed ? USUAL_PRIMARY_RANGE_M : radar.rangeM();
        if (rangeM > 15_000) {
            patches.add(ring("zone 3, simple assessment", 15_000, rangeM, IN_SIGHT, 0)
                    .with(Patch.Force.BINDING, assumed ? "its instrumented range is taken as at least 60 nmi" : ""));
        }
        if (mayBeLongRange(radar)) {
            patches.add(ring("zone 3, simple assessment", rangeM, LONGEST_PRIMARY_RANGE_M, IN_SIGHT, 0)
                    .with(Patch.Force.POSSIBLE, "its list gives no range, and it may reach past 60 nmi"));
        }
        return facility(radar, patches, mayBePrimary(radar), "a primary surveillance radar");
    }

    /** EUROCONTROL's zones 1 and 2 for a secondary radar. */
    public static Facility secondary(Radar radar) {
        return facility(
                radar,
                nearZones(16_000),
                radar.kinds().isEmpty() || radar.kinds().contains(Radar.Kind.SECONDARY),
                "a secondary surveillance radar");
    }

    private static List<Patch> nearZones(double detailedM) {
        return new ArrayList<>(List.of(
                ring("zone 1, no turbines", 0, 500, NOTHING, 0),
                ring("zone 2, detailed assessment", 500, detailedM, IN_SIGHT, 0)));
    }

    /** The four zones of a NEXRAD. A scan is struck at its beam's lower half-power edge. */
    public static Facility nexrad(Radar radar, EffectiveEarth earth) {
        double firstDeg = (Double.isNaN(radar.lowestAngleDeg()) ? USUAL_LOWEST_ANGLE_DEG : radar.lowestAngleDeg())
                - HALF_BEAM_DEG;
        double secondDeg = firstDeg + BETWEEN_SCANS_DEG;
        List<Patch> patches = List.of(
                ring("no-build zone", 0, 4_000, NOTHING, 0),
                beam("consultation zone", 4_000, 36_000, firstDeg, earth),
                beam("mitigation zone", 4_000, 36_000, secondDeg, earth),
                beam("notification zone", 36_000, 60_000, firstDeg, earth),
                beam("consultation zone", 36_000, 60_000, secondDeg, earth),
                ring(
                        "notification zone",
                        60_000,
                        radar.rangeM() > 60_000 ? radar.rangeM() : NEXRAD_RANGE_M,
                        IN_SIGHT,
                        0));
        return facility(
                radar, patches, radar.kinds().isEmpty() || radar.kinds().contains(Radar.Kind.NEXRAD), "a NEXRAD");
    }

    private static Patch beam(String name, double fromM, double toM, double angleDeg, EffectiveEarth earth) {
        double slope = Math.tan(Math.toRadians(angleDeg));
        return ring(
                name,
                fromM,
                toM,
                (eastM, northM, groundM) ->
                        earth.rayElevationM(0, slope, Math.min(toM, Math.sqrt(eastM * eastM + northM * northM))),
                1.1 * (Math.abs(slope) + toM / earth.radiusM()));
    }

    private static Patch ring(String name, double fromM, double toM, Patch.Level level, double steepest) {
        return Patch.of(name, new Outline.Ring(fromM, toM), level, steepest);
    }

    private static Facility facility(Radar radar, List<Patch> patches, boolean isOfTheKind, String kind) {
        String judged = "the radar is not listed as " + kind + ", but is judged as one";
        return new Facility(
                radar.id(),
                radar.name(),
                radar.position(),
                radar.position()::offsetTo,
                isOfTheKind
                        ? List.copyOf(patches)
                        : patches.stream()
                                .map(patch -> patch.with(
                                        patch.force(), judged + (patch.note().isEmpty() ? "" : "; " + patch.note())))
                                .toList(),
                Optional.of(radar.antenna()));
    }
}
