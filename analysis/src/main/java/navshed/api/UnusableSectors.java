package navshed.api;

import navshed.internal.analysis.service.UnusableJob;
import java.util.List;
import navshed.internal.analysis.service.UnusableResult;
/**
 * The sectors of a beacon's service volume that are shadowed, by line of sight. Flight inspection usually finds more. It writes
 * .csv, .json, .geojson, .kml, .kmz, or a .png or .svg map.
 */
public final class UnusableSectors extends Answer {
    private final UnusableResult result;

    /** Sectors of each cause hold what those of the causes before it leave out. */
    public enum Cause {
        TERRAIN,
        OBSTACLES,
        /** Ground or an obstacle that is not known may shadow it. It is not known to be usable. */
        UNKNOWN
    }

    /**
     * Clockwise between two magnetic radials, in the units in which it is published. 0 to 360 is all round.
     *
     * @param belowFt above mean sea level
     * @param wording as in "090 to 160 beyond 25 nmi below 16,800 ft"
     */
    public record Sector(int fromRadial, int toRadial, int beyondNmi, int belowFt, Cause cause, String wording) {}

    /**
     * Parts of a service volume, from 0 to 1. The rest is shadowed.
     *
     * @param covered surely in line of sight
     * @param unknown perhaps in line of sight
     */
    public record Share(double covered, double unknown) {}

    UnusableSectors(Asked asked, UnusableResult result) {
        super(asked, UnusableJob.FORMATS, result::writeTo);
        this.result = result;
    }

    /** Together they hold every part of the volume that is shadowed or may be. */
    public List<Sector> sectors() {
        return result.sectors().stream()
                .map(one -> new Sector(one.fromRadial(), one.toRadial(), one.beyondNmi(), one.belowFt(),
                        Cause.valueOf(one.cause().name()), UnusableResult.wording(one)))
                .toList();
    }

    /** With the obstacles, if any were given. */
    public Share share() {
        return new Share(result.withObstacles().covered(), result.withObstacles().unknown());
    }

    /** Over the terrain alone. */
    public Share shareWithoutObstacles() {
        return new Share(result.bare().covered(), result.bare().unknown());
    }

    /** The answer in lines, with the caveat to show beside it. */
    public List<String> findings() {
        return List.copyOf(result.findings());
    }
}
