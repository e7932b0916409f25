package navshed.internal.flight;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import navshed.internal.farm.Verdict;
import navshed.internal.site.Wall;

/**
 * The altitudes that an aircraft needs at one point of a track.
 *
 * @param levels for line of sight, the first Fresnel zone and the second
 * @param doubts what makes those needs only lower bounds
 */
public record PathNeeds(Track.Waypoint at, double slantM, List<Need> levels, Set<Doubt> doubts) {
    public static final int LEVELS = 3;

    /** Why the true needs may be greater. */
    public enum Doubt {
        /** Unknown ground lies under the path. */
        TERRAIN,
        /** The two readings of ground under 0 m disagree on what is lost here. */
        SEA,
        /** An obstacle of unknown height or place may reach into the first zone. */
        OBSTACLE
    }

    /**
     * The lowest altitudes, above mean sea level, that give one level of clearance. Each is negative infinity where
     * nothing sets it.
     *
     * @param terrainM to clear the known ground and its clutter
     * @param obstaclesM to clear the obstacles
     * @param cause the obstacle that sets {@code obstaclesM}
     */
    public record Need(double terrainM, double obstaclesM, Optional<Wall> cause) {
        public double bothM() {
            return Math.max(terrainM, obstaclesM);
        }
    }

    /** Whether the ground under the path is unknown, or the verdict depends on whether some of it is water. */
    public boolean blind() {
        return doubts.contains(Doubt.TERRAIN) || doubts.contains(Doubt.SEA);
    }

    /** Whether the point lies over or behind an obstacle. */
    public boolean behindObstacle() {
        return levels.getFirst().cause().isPresent();
    }

    /**
     * Whether obstacles take a level of clearance from a waypoint that the known terrain leaves in sight. Terrain that
     * reaches into the same Fresnel zone does not excuse them, since level ground does so beside any low antenna.
     */
    public boolean loses(int level) {
        return at.altitudeM() < levels.get(level).obstaclesM() && !terrainBreaks(0);
    }

    public boolean terrainBreaks(int level) {
        return at.altitudeM() < levels.get(level).terrainM();
    }

    /**
     * A failure if obstacles take line of sight or the first Fresnel zone, unless unknown ground may hide the waypoint
     * anyway. A waypoint that the terrain hides has no signal to judge, and is unknown.
     */
    public Verdict verdict() {
        if (loses(0) || loses(1)) {
            return blind() ? Verdict.UNKNOWN : Verdict.FAIL;
        }
        return doubts.isEmpty() && !terrainBreaks(0) ? Verdict.PASS : Verdict.UNKNOWN;
    }

    /** The worse of two signals at one waypoint: by verdict, and then by what obstacles need for the first zone. */
    PathNeeds orWorse(PathNeeds other) {
        int order = other.verdict().compareTo(verdict());
        return order > 0
                        || (order == 0
                                && other.levels.get(1).obstaclesM()
                                        > levels.get(1).obstaclesM())
                ? other
                : this;
    }
}
