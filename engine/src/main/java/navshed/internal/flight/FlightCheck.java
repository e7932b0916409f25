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
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Sector;
import navshed.internal.geo.Xy;
import navshed.internal.site.Wall;
import navshed.internal.site.Walls;

/** What the signal needs at each waypoint of one procedure, over the terrain and the obstacles. */
public record FlightCheck(Procedure procedure, List<PathNeeds> points) {
    /**
     * Judges every signal at every waypoint, and keeps the one that fares worst there. The procedure is laid out in the
     * plane of the first transmitter.
     */
    public static FlightCheck of(Procedure procedure, Anchors anchors, List<Transmitter> signals, Workers workers) {
        signals.forEach(signal -> signal.beacon().viewpointM(signal.placedTerrain()));
        Walls walls = signals.getFirst().walls();
        List<Wall> marked = new ArrayList<>(walls.all());
        marked.addAll(walls.unsized());
        List<Track.Waypoint> track = Track.of(procedure, anchors, new Walls(marked));
        LocalPlane plane = signals.getFirst().placedTerrain().plane();
        return new FlightCheck(procedure, workers.map(track.size(), () -> {
            List<PathJudge> judges = signals.stream().map(PathJudge::new).toList();
            return i -> {
                Track.Waypoint at = track.get(i);
                double slantM = anchors.slantM(at.place(), at.altitudeM());
                PathNeeds worst = judges.getFirst().at(at, at.place(), slantM);
                for (int other = 1; other < judges.size(); other++) {
                    Xy place = signals.get(other).placedTerrain().plane().fromLonLat(plane.toLonLat(at.place()));
                    worst = worst.orWorse(judges.get(other).at(at, place, slantM));
                }
                return worst;
            };
        }));
    }

    /** Whether the track passes over or behind an obstacle, or near enough for one to reach into a Fresnel zone. */
    public boolean meetsObstacles() {
        return behindUnsized() || meetsSizedObstacles();
    }

    /** As {@link #meetsObstacles}, for just the obstacles whose height and place are known. */
    public boolean meetsSizedObstacles() {
        return points.stream()
                .anyMatch(point -> point.levels().getLast().cause().isPresent());
    }

    /** Whether an obstacle of unknown height or place may reach into the first Fresnel zone of any waypoint. */
    public boolean behindUnsized() {
        return points.stream().anyMatch(point -> point.doubts().contains(PathNeeds.Doubt.OBSTACLE));
    }

    /** The lowest altitude flown over or behind an obstacle. Empty if the track passes none. */
    public OptionalDouble lowestBehindM() {
        return points.stream()
                .filter(PathNeeds::behindObstacle)
                .mapToDouble(point -> point.at().altitudeM())
                .min();
    }

    /**
     * The waypoint whose altitude is least above what it needs for a level. Empty if none needs any altitude.
     *
     * @param need picks the altitude to compare with: the terrain's, the obstacles', or both
     */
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

    public boolean dependsOnTheSea() {
        return points.stream().anyMatch(point -> point.doubts().contains(PathNeeds.Doubt.SEA));
    }

    /** The verdict of the worst waypoint. Part of a track cannot pass. */
    public Verdict verdict() {
        return Verdict.all(points.stream().map(PathNeeds::verdict))
                .and(procedure.whole() ? Verdict.PASS : Verdict.UNKNOWN);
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
