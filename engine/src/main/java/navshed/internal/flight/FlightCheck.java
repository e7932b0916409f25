package navshed.internal.flight;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import navshed.internal.base.Workers;
import navshed.internal.farm.Verdict;
import navshed.internal.geo.Sector;
import navshed.internal.site.Beacon;
import navshed.internal.site.RayWalker;
import navshed.internal.site.Screens;
import navshed.internal.site.Surroundings;

/**
 * One procedure against the terrain and the obstacles.
 *
 * @param behindUnsized whether it passes over or behind an obstacle whose tip is unknown
 */
public record FlightCheck(Procedure procedure, List<PathNeeds> points, boolean behindUnsized) {
    public static FlightCheck of(
            Procedure procedure, Beacon beacon, Surroundings surroundings, Screens screens, Workers workers) {
        beacon.viewpointM(surroundings);
        List<Track.Waypoint> track = Track.of(procedure, beacon, screens);
        Screens unsized = new Screens(screens.unsized());
        boolean behindUnsized = Track.of(procedure, beacon, unsized).stream()
                .anyMatch(point -> unsized.across(point.azimuthDeg()).stream()
                        .anyMatch(screen -> screen.distanceM() <= point.place().length()));
        return new FlightCheck(
                procedure,
                workers.map(track.size(), () -> {
                    RayWalker walker = new RayWalker(surroundings);
                    return i -> PathNeeds.at(track.get(i), beacon, walker, screens);
                }),
                behindUnsized);
    }

    /** Whether it passes over or behind an obstacle, or near enough for one to reach its Fresnel zones. */
    public boolean meetsObstacles() {
        return behindUnsized
                || points.stream()
                        .anyMatch(point -> point.levels().getLast().cause().isPresent());
    }

    /** The lowest altitude over or behind an obstacle. */
    public OptionalDouble lowestBehindM() {
        return points.stream()
                .filter(PathNeeds::behindObstacle)
                .mapToDouble(point -> point.at().altitudeM())
                .min();
    }

    /** The point with the least margin above one of a level's needs. Empty if that sets no altitude anywhere. */
    public Optional<PathNeeds> tightest(int level, ToDoubleFunction<PathNeeds.Need> need) {
        return points.stream()
                .filter(point -> need.applyAsDouble(point.levels().get(level)) > Double.NEGATIVE_INFINITY)
                .min(Comparator.comparingDouble(point -> point.at().altitudeM()
                        - need.applyAsDouble(point.levels().get(level))));
    }

    public boolean loses(int level) {
        return points.stream().anyMatch(point -> point.loses(level));
    }

    public boolean terrainBreaks(int level) {
        return points.stream().anyMatch(point -> point.terrainBreaks(level));
    }

    public boolean isBlind() {
        return points.stream().anyMatch(PathNeeds::blind);
    }

    /** It fails where obstacles take away line of sight or the first zone. Unknown ground may have done so already. */
    public Verdict verdict() {
        return points.stream()
                .filter(point -> point.loses(0) || point.loses(1))
                .map(point -> point.blind() ? Verdict.UNKNOWN : Verdict.FAIL)
                .reduce(behindUnsized ? Verdict.UNKNOWN : Verdict.PASS, Verdict::and);
    }

    /** For an orbit: the true bearings on which a condition holds. */
    public List<Sector> bearingsWhere(Predicate<PathNeeds> condition) {
        List<Sector> runs = new ArrayList<>();
        double lengthM = points.getLast().at().alongM();
        double fromDeg = Double.NaN;
        for (int i = 0; i < points.size(); i++) {
            double azimuthDeg = 360 * points.get(i).at().alongM() / lengthM;
            if (condition.test(points.get(i))) {
                fromDeg = Double.isNaN(fromDeg) ? azimuthDeg : fromDeg;
                if (i + 1 == points.size() || !condition.test(points.get(i + 1))) {
                    runs.add(new Sector(fromDeg, azimuthDeg - fromDeg));
                    fromDeg = Double.NaN;
                }
            }
        }
        return runs;
    }
}
