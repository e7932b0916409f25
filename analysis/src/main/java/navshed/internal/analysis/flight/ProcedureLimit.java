package navshed.internal.analysis.flight;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import navshed.internal.analysis.farm.FarmResult;
import navshed.internal.analysis.farm.FarmWalls;
import navshed.internal.ceiling.Ceiling;
import navshed.internal.farm.Assessment;
import navshed.internal.farm.Bound;
import navshed.internal.farm.Sighting;
import navshed.internal.flight.FlightCheck;
import navshed.internal.flight.PathNeeds;
import navshed.internal.flight.Procedure;
import navshed.internal.flight.TipLimits;
import navshed.internal.flight.Track;
import navshed.internal.flight.Transmitter;
import navshed.internal.geo.LocalPlane;
import navshed.internal.site.Wall;

/** The height at which one obstacle would block the signal to one procedure. */
public record ProcedureLimit(String procedure, Bound height) {
    /**
     * For each obstacle of a farm, the procedures that pass over or behind it. Where the terrain hides a track there
     * is no signal to block, and where the ground is unknown a failure is not sure.
     */
    public static List<List<ProcedureLimit>> of(FarmResult farm, List<FlightCheck> checks) {
        List<List<ProcedureLimit>> limits = noneFor(farm);
        List<Transmitter> signals = FarmWalls.transmitters(List.of(farm));
        for (FlightCheck check : checks) {
            if (check.meetsSizedObstacles()) {
                double[] passesM = heightsM(farm, signals, waypoints(check, point -> !point.terrainBreaks(0)));
                double[] failsM = check.isBlind()
                        ? heightsM(farm, signals, waypoints(check, point -> !point.terrainBreaks(0) && !point.blind()))
                        : passesM;
                add(limits, check.procedure(), passesM, failsM);
            }
        }
        return limits;
    }

    /** The same for obstacles that the procedures were not checked with. No terrain is read, so no failure is sure. */
    public static List<List<ProcedureLimit>> ofUnflown(FarmResult farm, List<FlightCheck> checks) {
        List<List<ProcedureLimit>> limits = noneFor(farm);
        List<Transmitter> signals = FarmWalls.transmitters(List.of(farm));
        double[] neverM = heightsM(farm, signals, List.of());
        for (FlightCheck check : checks) {
            List<Track.Waypoint> track = Track.of(
                    check.procedure(),
                    farm.scene().anchors(),
                    signals.getFirst().walls());
            add(limits, check.procedure(), heightsM(farm, signals, track), neverM);
        }
        return limits;
    }

    private static List<List<ProcedureLimit>> noneFor(FarmResult farm) {
        return farm.assessments().stream()
                .<List<ProcedureLimit>>map(unused -> new ArrayList<>())
                .toList();
    }

    private static List<Track.Waypoint> waypoints(FlightCheck check, Predicate<PathNeeds> kept) {
        return check.points().stream().filter(kept).map(PathNeeds::at).toList();
    }

    private static void add(List<List<ProcedureLimit>> limits, Procedure procedure, double[] passesM, double[] failsM) {
        for (int row = 0; row < passesM.length; row++) {
            if (passesM[row] < Ceiling.UNLIMITED) {
                limits.get(row)
                        .add(new ProcedureLimit(
                                procedure.name(), new Bound(passesM[row], passesM[row], failsM[row], passesM[row])));
            }
        }
    }

    /** For each obstacle, the least over the signals and both readings of ground under 0 m. */
    private static double[] heightsM(FarmResult farm, List<Transmitter> signals, List<Track.Waypoint> track) {
        double[] leastM = new double[farm.assessments().size()];
        Arrays.fill(leastM, Ceiling.UNLIMITED);
        LocalPlane plane = farm.scene().plane();
        for (int i = 0; i < signals.size(); i++) {
            List<Assessment> view = farm.views().get(i).assessments();
            lower(
                    leastM,
                    TipLimits.under(track, plane, signals.get(i)),
                    row -> view.get(row).onLand());
            signals.get(i)
                    .overWater()
                    .ifPresent(afloat -> lower(
                            leastM,
                            TipLimits.under(track, plane, afloat),
                            row -> view.get(row).overWater()));
        }
        return leastM;
    }

    private static void lower(double[] leastM, Map<Wall, Double> tipsM, IntFunction<Sighting> sightings) {
        for (int row = 0; row < leastM.length && !tipsM.isEmpty(); row++) {
            Sighting seen = sightings.apply(row);
            double heightM = seen.wall()
                    .map(tipsM::get)
                    .map(tipM -> tipM - seen.groundM())
                    .orElse(Ceiling.UNLIMITED);
            leastM[row] = Math.min(leastM[row], heightM);
        }
    }
}
