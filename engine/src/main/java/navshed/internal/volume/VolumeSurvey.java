package navshed.internal.volume;

import navshed.internal.units.Quantities;
import navshed.internal.terrain.Cells;
import navshed.internal.base.Workers;
import navshed.internal.flight.Transmitter;
import java.util.List;
import java.util.ArrayList;
import java.util.function.Function;
/** What terrain and obstacles shadow in a beacon's service volume, by line of sight. */
public final class VolumeSurvey {
    private static final int RADIALS = 360;
    private static final int STEP_FT = 100;

    /** A difference in share that the results' rounding would not show. */
    private static final double NEGLIGIBLE_SHARE = 1e-5;

    private final ServiceVolume volume;
    private final double siteM;
    private final Runnable onSeaDoubt;
    /** By radial. They are the same unless ground under 0 m may be either. */
    private final List<DegreeShadow> onLand;

    private final List<DegreeShadow> overWater;

    /** @param northDeg the true azimuth of radial 0 */
    public VolumeSurvey(Transmitter from, ServiceVolume volume, double northDeg, Workers workers) {
        this.volume = volume;
        this.siteM = from.beacon().groundM();
        this.onSeaDoubt = () -> from.placedTerrain().sea().ifPresent(sea -> sea.onDoubt().run());
        this.onLand = survey(from, volume, northDeg, workers);
        this.overWater = from.overWater().map(wet -> survey(wet, volume, northDeg, workers)).orElse(onLand);
    }

    private static List<DegreeShadow> survey(Transmitter from, ServiceVolume volume, double northDeg, Workers workers) {
        return workers.map(RADIALS, () -> {
            DegreeSurveyor surveyor = new DegreeSurveyor(from, volume);
            return radial -> surveyor.survey(northDeg + radial);
        });
    }

    /** Over the terrain alone. */
    public Share bare() {
        return share(DegreeShadow::bare);
    }

    public Share withObstacles() {
        return share(DegreeShadow::withObstacles);
    }

    private Share share(Function<DegreeShadow, Share> part) {
        Share sum = Share.NONE;
        double apart = 0;
        for (int radial = 0; radial < RADIALS; radial++) {
            Share dry = part.apply(onLand.get(radial));
            Share wet = part.apply(overWater.get(radial));
            sum = sum.plus(dry.or(wet));
            apart += Math.abs(dry.covered() - wet.covered());
        }
        if (apart > NEGLIGIBLE_SHARE) {
            onSeaDoubt.run();
        }
        return sum;
    }

    /**
     * Sectors that together hold all of the volume that is shadowed or may be. Those of the terrain do not depend on the
     * obstacles.
     *
     * @param most of the terrain's. The obstacles and the unknown each get half as many more.
     */
    public List<UnusableSector> sectors(int most) {
        List<UnusableSector> sectors = new ArrayList<>();
        for (UnusableSector.Cause cause : UnusableSector.Cause.values()) {
            int[][] neededFt = new int[RADIALS][volume.radiusNmi()];
            for (int radial = 0; radial < RADIALS; radial++) {
                for (int ring = 0; ring < volume.radiusNmi(); ring++) {
                    neededFt[radial][ring] = neededFt(cause, radial, ring, sectors);
                }
            }
            sectors.addAll(SectorMerger.around(
                    neededFt, volume, siteM, cause == UnusableSector.Cause.TERRAIN ? most : Math.ceilDiv(most, 2), cause));
        }
        return List.copyOf(sectors);
    }

    /** The top of a ring's shadow, rounded up, unless that is under the volume or in an earlier sector. */
    private int neededFt(UnusableSector.Cause cause, int radial, int ring, List<UnusableSector> earlier) {
        DegreeShadow dry = onLand.get(radial);
        DegreeShadow wet = overWater.get(radial);
        boolean blind = Math.min(dry.blindFromM(), wet.blindFromM()) < (ring + 1) * Quantities.NAUTICAL_MILE_M;
        double shadowM = switch (cause) {
            case TERRAIN -> Math.min(dry.terrainM()[ring], wet.terrainM()[ring]);
            case OBSTACLES -> Math.min(dry.withObstaclesM()[ring], wet.withObstaclesM()[ring]);
            case UNKNOWN -> blind ? Double.POSITIVE_INFINITY : Math.max(dry.withObstaclesM()[ring], wet.withObstaclesM()[ring]);
        };
        if (shadowM <= siteM + volume.floorM(ring)) {
            return SectorMerger.CLEAR;
        }
        // "Below" leaves out the altitude itself, so a whole hundred goes up too.
        int belowFt = STEP_FT * (1 + Cells.floor(Math.min(shadowM, siteM + volume.topM(ring)) / Quantities.FOOT_M / STEP_FT + 1e-9));
        if (earlier.stream().anyMatch(sector -> sector.holds(radial, ring, belowFt))) {
            return SectorMerger.CLEAR;
        }
        if (cause == UnusableSector.Cause.UNKNOWN && !blind) {
            onSeaDoubt.run();
        }
        return belowFt;
    }
}
