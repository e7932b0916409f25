package navshed.internal.echo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import navshed.internal.base.Workers;
import navshed.internal.farm.Tower;
import navshed.internal.site.Beacon;
import navshed.internal.site.PlacedTerrain;

/**
 * Computes the bearing error that towers cause. It has not been checked against flight measurements.
 *
 * @param speedMps of the aircraft, to mark where echoes beat with a VOR's 30 Hz; 0 not to look for that
 */
public record EchoModel(Beacon beacon, BeaconType type, PlacedTerrain terrain, double speedMps) {
    /** Points to a task. It is fixed, so that the results do not depend on the number of threads. */
    private static final int STRETCH_POINTS = 400;

    /** How echoes are summed. */
    public enum Method {
        /** Within 1% of the direct sum at the peaks. */
        QUICK,
        /** Every slice of every tower at every point, for tests and benchmarks to compare with. */
        DIRECT
    }

    GroundRays.Medium medium() {
        return GroundRays.Medium.of(beacon, type);
    }

    public BearingErrors errors(List<Turbine> turbines, List<ReceiverPath> flights, Method method, Workers workers) {
        beacon.viewpointM(terrain);
        List<Optional<LitTower>> towers = lit(turbines, workers);
        List<List<ReceiverPath.Point>> stretches = new ArrayList<>();
        for (ReceiverPath flight : flights) {
            for (int first = 0; first < flight.points().size(); first += STRETCH_POINTS) {
                stretches.add(
                        flight.points().subList(first, Math.min(flight.points().size(), first + STRETCH_POINTS)));
            }
        }
        List<PointBatch.Result> results = workers.map(stretches.size(), () -> {
            DirectPaths paths = new DirectPaths(beacon, medium(), terrain);
            return i -> new PointBatch(this, stretches.get(i), paths).run(turbines, towers, method);
        });
        List<BearingErrors.AtPoint> points =
                results.stream().flatMap(result -> result.points().stream()).toList();
        List<BearingErrors.Along> along = new ArrayList<>();
        int first = 0;
        for (ReceiverPath flight : flights) {
            along.add(new BearingErrors.Along(
                    flight, points.subList(first, first + flight.points().size())));
            first += flight.points().size();
        }

        return new BearingErrors(along, ranking(turbines, results));
    }

    private List<Optional<LitTower>> lit(List<Turbine> turbines, Workers workers) {
        Map<Tower, Slices> bySize = new ConcurrentHashMap<>();
        return workers.map(
                turbines.size(),
                () -> i -> Optional.of(turbines.get(i))
                        .filter(Turbine::echoes)
                        .map(turbine -> new LitTower(
                                turbine,
                                bySize.computeIfAbsent(
                                        turbine.tower(), size -> new Slices(size, beacon.wavelengthM(), type)),
                                beacon,
                                medium())));
    }

    private static List<BearingErrors.Share> ranking(List<Turbine> turbines, List<PointBatch.Result> results) {
        boolean reached = results.stream().anyMatch(PointBatch.Result::reached);
        double[] squares = new double[turbines.size()];
        double[] peaks = new double[turbines.size()];
        for (PointBatch.Result result : results) {
            for (int t = 0; t < squares.length; t++) {
                squares[t] += result.parts().get(t).squares();
                peaks[t] = Math.max(peaks[t], result.parts().get(t).peak());
            }
        }
        double total = Math.max(Double.MIN_NORMAL, Arrays.stream(squares).sum());
        // NaN sorts as the greatest, which puts the turbines that were not computed first.
        return IntStream.range(0, squares.length)
                .mapToObj(t -> reached && turbines.get(t).status() == Status.OK
                        ? new BearingErrors.Share(turbines.get(t), squares[t] / total, Math.toDegrees(peaks[t]))
                        : new BearingErrors.Share(turbines.get(t), Double.NaN, Double.NaN))
                .sorted(Comparator.comparingDouble(BearingErrors.Share::share).reversed())
                .toList();
    }
}
