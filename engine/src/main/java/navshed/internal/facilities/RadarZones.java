package navshed.internal.facilities;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import navshed.internal.base.Decimals;
import navshed.internal.base.Doubts;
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
    /**
     * NOAA's list gives no angles. KMUX's is from NWS notice 18-45, and KMAX's is second-hand. Others scan lower too.
     */
    private static final Map<String, Double> KNOWN_LOWER_SCANS_DEG = Map.of("KMUX", 0.2, "KMAX", -0.2);

    /** No tower puts an antenna higher above its ground, even on a summit that the terrain rounds off. */
    private static final double TALLEST_MAST_M = 80;

    private static final double LOWEST_MAST_M = 10;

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
                    .with(
                            Patch.Force.BINDING,
                            Doubts.assumed("its instrumented range is taken as at least 60 nmi")
                                    .when(assumed)));
        }
        if (mayBeLongRange(radar)) {
            patches.add(ring("zone 3, simple assessment", rangeM, LONGEST_PRIMARY_RANGE_M, IN_SIGHT, 0)
                    .with(
                            Patch.Force.POSSIBLE,
                            Doubts.missing("its list gives no range, and it may reach past 60 nmi")));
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
        boolean listed = !Double.isNaN(radar.lowestAngleDeg());
        double lowestDeg = listed
                ? radar.lowestAngleDeg()
                : KNOWN_LOWER_SCANS_DEG.getOrDefault(radar.id(), USUAL_LOWEST_ANGLE_DEG);
        Doubts assumed = Doubts.assumed("its lowest scan is taken as " + Decimals.trimmed(lowestDeg, 1)
                        + " degrees, and some sites scan lower")
                .when(!listed);
        double firstDeg = lowestDeg - HALF_BEAM_DEG;
        // A site that scans lower keeps the usual scan as well.
        double nextDeg = lowestDeg + BETWEEN_SCANS_DEG;
        double secondDeg = (lowestDeg < USUAL_LOWEST_ANGLE_DEG ? Math.min(nextDeg, USUAL_LOWEST_ANGLE_DEG) : nextDeg)
                - HALF_BEAM_DEG;
        List<Patch> patches = List.of(
                ring("no-build zone", 0, 4_000, NOTHING, 0),
                beam("consultation zone", 4_000, 36_000, firstDeg, earth, assumed),
                beam("mitigation zone", 4_000, 36_000, secondDeg, earth, assumed),
                beam("notification zone", 36_000, 60_000, firstDeg, earth, assumed),
                beam("consultation zone", 36_000, 60_000, secondDeg, earth, assumed),
                ring(
                        "notification zone",
                        60_000,
                        radar.rangeM() > 60_000 ? radar.rangeM() : NEXRAD_RANGE_M,
                        IN_SIGHT,
                        0));
        return facility(
                radar, patches, radar.kinds().isEmpty() || radar.kinds().contains(Radar.Kind.NEXRAD), "a NEXRAD");
    }

    private static Patch beam(
            String name, double fromM, double toM, double angleDeg, EffectiveEarth earth, Doubts assumed) {
        double slope = Math.tan(Math.toRadians(angleDeg));
        return ring(
                        name,
                        fromM,
                        toM,
                        (eastM, northM, groundM) -> earth.rayElevationM(
                                0, slope, Math.min(toM, Math.sqrt(eastM * eastM + northM * northM))),
                        1.1 * (Math.abs(slope) + toM / earth.radiusM()))
                .with(Patch.Force.BINDING, assumed);
    }

    private static Patch ring(String name, double fromM, double toM, Patch.Level level, double steepest) {
        return Patch.of(name, new Outline.Ring(fromM, toM), level, steepest);
    }

    private static Facility facility(Radar radar, List<Patch> patches, boolean isOfTheKind, String kind) {
        Doubts judged = Doubts.assumed("the radar is not listed as " + kind + ", but is judged as one")
                .when(!isOfTheKind);
        return Facility.at(
                new LimitSource(LimitSource.Kind.RADAR, radar.id(), radar.name()),
                radar.position(),
                patches.stream()
                        .map(patch -> patch.with(patch.force(), judged.and(patch.doubts())))
                        .toList(),
                Optional.of(radar.antenna()));
    }

    /** The same zones from where the terrain puts the antenna, if that contradicts its listed elevation. */
    public static Optional<Facility> onTheTerrain(Facility listed, GroundSpan ground) {
        Facility.Antenna antenna = listed.antenna().orElseThrow();
        boolean hasHeight = !Double.isNaN(antenna.heightM());
        double footM = antenna.elevationM() - (hasHeight ? antenna.heightM() : TALLEST_MAST_M - GroundSpan.AGREEING_M);
        if (!ground.isFarUnder(footM) && !(hasHeight && footM < ground.lowestM() - GroundSpan.AGREEING_M)) {
            return Optional.empty();
        }
        Facility.Antenna other = new Facility.Antenna(Double.NaN, hasHeight ? antenna.heightM() : LOWEST_MAST_M);
        return Optional.of(
                new Facility(listed.source(), listed.origin(), listed.plane(), listed.patches(), Optional.of(other))
                        .onlyPossible(Doubts.contradicted("its antenna's elevation of "
                                + Decimals.trimmed(antenna.elevationM(), 1) + " m contradicts the terrain, at "
                                + Decimals.trimmed(ground.highestM(), 1) + " m")));
    }
}
