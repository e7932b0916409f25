package navshed.internal.ceiling;

import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import navshed.internal.base.Bisection;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Sector;
import navshed.internal.site.Beacon;
import org.jspecify.annotations.Nullable;

/**
 * One smooth part of a ceiling, over a sector between two distances. Its elevation must be convex in distance, as
 * planes, cones, rays and the undersides of Fresnel zones are. That is what lets whole blocks of ground be settled from
 * three of its values.
 */
public final class Surface {
    private static final double TOLERANCE_M = 1e-4;

    private final Sector sector;
    private final double fromM;
    private final double toM;
    private final DoubleUnaryOperator elevationM;
    private final double lowestAtM;

    /** Where it ends, if that depends on the bearing. */
    private final @Nullable BufferedSector outline;

    /** A span of distances from the site. */
    public record Span(double fromM, double toM) {}

    /** An infinite {@code toM} means as far as any range. */
    public Surface(Sector sector, double fromM, double toM, DoubleUnaryOperator elevationM) {
        this(sector, fromM, toM, elevationM, null);
    }

    private Surface(
            Sector sector, double fromM, double toM, DoubleUnaryOperator elevationM, @Nullable BufferedSector outline) {
        this.outline = outline;
        this.sector = sector;
        this.fromM = fromM;
        this.toM = toM;
        this.elevationM = elevationM;
        this.lowestAtM = Bisection.boundary(
                distanceM -> elevationM(distanceM + 0.01) < elevationM(distanceM),
                fromM,
                Math.min(toM, 2 * LocalPlane.LONGEST_RANGE_M),
                TOLERANCE_M);
    }

    /** A level surface over a sector and its buffer. */
    public static Surface levelOver(BufferedSector area, double elevationM) {
        return new Surface(
                Sector.ALL_ROUND,
                0,
                area.radiusM() + area.bufferM(),
                distanceM -> elevationM,
                area.sector().isAllRound() ? null : area);
    }

    public static Surface noBuildingWithin(double radiusM) {
        return new Surface(Sector.ALL_ROUND, 0, radiusM, distanceM -> Ceiling.NO_BUILDING);
    }

    /** The top of the radio shadow over a smooth sphere at an elevation, which must be under the antenna. */
    public static Surface shadowOfSphere(Beacon beacon, double groundM) {
        EffectiveEarth earth = beacon.earth();
        double antennaM = beacon.antennaElevationM();
        double horizonM = earth.horizonDistanceM(antennaM, groundM);
        double slope = earth.slopeTo(antennaM, horizonM, groundM);
        return new Surface(
                Sector.ALL_ROUND,
                0,
                Double.POSITIVE_INFINITY,
                distanceM -> distanceM <= horizonM ? groundM : earth.rayElevationM(antennaM, slope, distanceM));
    }

    public Sector sector() {
        return sector;
    }

    /** Whether it ends at one distance on every bearing of its sector. */
    public boolean isRound() {
        return outline == null;
    }

    /** The part of it over one bearing. Empty if there is none. */
    public Optional<Surface> along(double azimuthDeg) {
        return !sector.contains(azimuthDeg)
                ? Optional.empty()
                : Optional.of(
                        outline == null ? this : new Surface(sector, fromM, outline.reachM(azimuthDeg), elevationM));
    }

    /** Where it ends on a bearing of its sector. */
    public double toM(double azimuthDeg) {
        return outline == null ? toM : outline.reachM(azimuthDeg);
    }

    boolean mayCover(Sector bearings, double nearM, double farM) {
        return fromM <= farM
                && sector.overlaps(bearings)
                && nearM <= (outline == null ? toM : outline.greatestReachM(bearings));
    }

    boolean covers(Sector bearings, double nearM, double farM) {
        return fromM <= nearM
                && sector.contains(bearings)
                && farM <= (outline == null ? toM : outline.leastReachM(bearings));
    }

    double fromM() {
        return fromM;
    }

    double toM() {
        return toM;
    }

    boolean spans(double distanceM) {
        return distanceM >= fromM && distanceM <= toM;
    }

    /** The elevation at a distance. Outside the surface's span, that at its nearer end. */
    double elevationM(double distanceM) {
        return elevationM.applyAsDouble(distanceM < fromM ? fromM : distanceM > toM ? toM : distanceM);
    }

    double lowestM(double nearM, double farM) {
        return elevationM(Math.clamp(lowestAtM, nearM, farM));
    }

    double highestM(double nearM, double farM) {
        return Math.max(elevationM(nearM), elevationM(farM));
    }

    /** Where, within a range, the surface is below an elevation. Being convex, it is so over one span at most. */
    public Optional<Span> spanBelow(double tipM, double rangeM) {
        double endM = Math.min(toM, rangeM);
        double lowM = Math.min(lowestAtM, endM);
        DoublePredicate below = distanceM -> elevationM(distanceM) < tipM;
        if (endM <= fromM || !below.test(lowM)) {
            return Optional.empty();
        }
        return Optional.of(new Span(
                below.test(fromM) ? fromM : Bisection.boundary(below, lowM, fromM, TOLERANCE_M),
                below.test(endM) ? endM : Bisection.boundary(below, lowM, endM, TOLERANCE_M)));
    }
}
