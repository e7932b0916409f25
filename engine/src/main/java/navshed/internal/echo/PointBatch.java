package navshed.internal.echo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import navshed.internal.geo.Xy;

/** All the turbines against a run of points of one flight, which is one thread's task. */
final class PointBatch {
    private static final double LIGHT_M_PER_US = 299.792458;
    private static final double BEAT_HZ = 30;

    /** A shift within this of 30 Hz is marked. */
    private static final double BEAT_WIDTH_HZ = 3;

    private final EchoModel model;
    private final List<ReceiverPath.Point> points;
    private final Receiver[] receivers;
    private final boolean beatsSought;
    private final EchoCurve curve;
    private final EchoSums existing;
    private final EchoSums proposed;

    // By point.
    private final DirectPaths.Signal[] direct;
    private final double[] directM;
    private final double[] sinHalf;
    private final double[] cosHalf;

    // By point, for the turbine at hand.
    private final double[] delaysUs;
    private final double[] fields;
    private final double[] shiftsHz;
    private final boolean[] wanted;

    /**
     * The results at each point.
     *
     * @param parts one for each turbine
     * @param reached whether the direct signal is known at any of the points
     */
    record Result(List<BearingErrors.AtPoint> points, List<Part> parts, boolean reached) {}

    /** The sum of one turbine's squared errors, and the greatest of them, in radians. */
    record Part(double squares, double peak) {}

    PointBatch(EchoModel model, List<ReceiverPath.Point> points, DirectPaths paths) {
        int count = points.size();
        this.model = model;
        this.points = List.copyOf(points);
        this.receivers = model.type().receivers().toArray(new Receiver[0]);
        this.beatsSought = model.type().isVor() && model.speedMps() > 0;
        this.curve = new EchoCurve(model.medium(), this.points);
        this.existing = new EchoSums(receivers.length, count);
        this.proposed = new EchoSums(receivers.length, count);
        this.direct = points.stream().map(paths::at).toArray(DirectPaths.Signal[]::new);
        this.directM = new double[count];
        this.sinHalf = new double[count];
        this.cosHalf = new double[count];
        this.delaysUs = new double[count];
        this.fields = new double[count];
        this.shiftsHz = new double[count];
        this.wanted = new boolean[count];
        for (int i = 0; i < count; i++) {
            ReceiverPath.Point point = points.get(i);
            directM[i] = slantM(
                    point.place().length(), point.altitudeM() - model.beacon().antennaElevationM());
            sinHalf[i] = Math.sin(Math.toRadians(point.azimuthDeg()) / 2);
            cosHalf[i] = Math.cos(Math.toRadians(point.azimuthDeg()) / 2);
        }
    }

    /** There is a tower for each turbine, which is empty if its echo is not computed. */
    Result run(List<Turbine> turbines, List<Optional<LitTower>> towers, EchoModel.Method method) {
        float[][][] errors = new float[turbines.size()][0][];
        boolean reached = Arrays.stream(direct).anyMatch(signal -> signal.status() == Status.OK);
        for (int t = 0; t < turbines.size() && reached; t++) {
            Turbine turbine = turbines.get(t);
            EchoSums tally = turbine.existing() ? existing : proposed;
            if (towers.get(t).isPresent()) {
                trace(towers.get(t).get(), tally, method);
                errors[t] = add(turbine, tally);
            } else if (turbine.status() != Status.OK) {
                doubt(turbine, tally);
            }
        }
        if (turbines.stream().allMatch(Turbine::existing)) {
            // A mistyped site or coordinate system leaves no turbine in range, and must not read as no error.
            Arrays.fill(proposed.status, Status.OBSTACLE);
        }
        List<BearingErrors.AtPoint> results = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            results.add(new BearingErrors.AtPoint(
                    points.get(i), estimate(i, existing), estimate(i, proposed), estimate(i, existing, proposed)));
        }
        return shares(results, errors, reached);
    }

    private Estimate estimate(int point, EchoSums... groups) {
        return EchoSums.estimate(List.of(groups), point, direct[point].status(), beatsSought);
    }

    private static double slantM(double distanceM, double riseM) {
        return Math.sqrt(distanceM * distanceM + riseM * riseM);
    }

    private void findDelays(Xy place, double elevationM) {
        double outM = slantM(place.length(), elevationM - model.beacon().antennaElevationM());
        for (int i = 0; i < delaysUs.length; i++) {
            ReceiverPath.Point point = points.get(i);
            delaysUs[i] = (outM + slantM(point.place().distanceTo(place), point.altitudeM() - elevationM) - directM[i])
                    / LIGHT_M_PER_US;
        }
    }

    /** A turbine that cannot be computed leaves unknown every point that its echo could reach in time. */
    private void doubt(Turbine turbine, EchoSums tally) {
        Arrays.fill(delaysUs, 0);
        turbine.place()
                .ifPresent(place -> findDelays(
                        place, Double.isNaN(turbine.groundM()) ? model.beacon().groundM() : turbine.groundM()));
        for (int i = 0; i < delaysUs.length; i++) {
            if (receivers[0].hears(delaysUs[i])) {
                tally.status[i] = tally.status[i].orWorse(turbine.status());
            }
        }
    }

    /** Finds the points that a tower's echo is wanted at, and its field there. */
    private void trace(LitTower tower, EchoSums tally, EchoModel.Method method) {
        double middleM = tower.levelM + tower.middleM();
        double halfM = tower.topM() - tower.middleM();
        findDelays(tower.place, middleM);
        for (int i = 0; i < wanted.length; i++) {
            ReceiverPath.Point point = points.get(i);

            boolean steep = Math.abs(point.altitudeM() - middleM) + halfM
                    > Turbines.STEEPEST_SLOPE * point.place().distanceTo(tower.place);
            wanted[i] = !steep && (receivers[0].counts(delaysUs[i]) || method == EchoModel.Method.DIRECT);
            if (steep && receivers[0].hears(delaysUs[i])) {
                tally.status[i] = tally.status[i].orWorse(Status.ABOVE_FARM);
            }
        }
        int first = 0;
        for (int i = 0; i <= wanted.length; i++) {
            if (i < wanted.length && wanted[i]) {
                continue;
            }
            if (first < i && method == EchoModel.Method.DIRECT) {
                curve.fillDirectly(tower, first, i - 1, fields);
            } else if (first < i) {
                curve.fill(tower, first, i - 1, fields);
            }
            first = i + 1;
        }
        if (beatsSought) {
            findShifts(tower.place);
        }
    }

    private void findShifts(Xy tower) {
        Xy beacon = new Xy(0, 0);
        for (int i = 0; i < shiftsHz.length; i++) {
            shiftsHz[i] = Math.abs(receding(points.get(i), tower) - receding(points.get(i), beacon))
                    * model.speedMps()
                    / model.beacon().wavelengthM();
        }
    }

    /** The share of the aircraft's speed that takes it away from a place. */
    private static double receding(ReceiverPath.Point point, Xy from) {
        Xy at = point.place();
        return ((at.x() - from.x()) * point.heading().x()
                        + (at.y() - from.y()) * point.heading().y())
                / Math.max(1, at.distanceTo(from));
    }

    /** A point stands for the flight halfway to each neighbour, so that a beat cannot fall between two. */
    private boolean beats(int i) {
        double beforeHz = (shiftsHz[i] + shiftsHz[Math.max(0, i - 1)]) / 2;
        double afterHz = (shiftsHz[i] + shiftsHz[Math.min(shiftsHz.length - 1, i + 1)]) / 2;
        return Math.max(shiftsHz[i], Math.max(beforeHz, afterHz)) >= BEAT_HZ - BEAT_WIDTH_HZ
                && Math.min(shiftsHz[i], Math.min(beforeHz, afterHz)) <= BEAT_HZ + BEAT_WIDTH_HZ;
    }

    /** Adds the traced tower to its group, and gives its own errors by receiver and point. */
    private float[][] add(Turbine turbine, EchoSums tally) {
        float[][] errors = new float[receivers.length][wanted.length];
        double sine = Math.sin(Math.toRadians(turbine.azimuthDeg()) / 2);
        double cosine = Math.cos(Math.toRadians(turbine.azimuthDeg()) / 2);
        for (int i = 0; i < wanted.length; i++) {
            if (!wanted[i] || direct[i].status() != Status.OK) {
                continue;
            }
            double ratio = fields[i] / direct[i].field();
            tally.strength[i] += ratio * receivers[0].overlap(delaysUs[i]);
            tally.beating[i] += beatsSought && beats(i) ? ratio : 0;
            for (int r = 0; r < receivers.length; r++) {
                double error = ratio
                        * Math.abs(receivers[r].sensitivity(
                                sine * cosHalf[i] - cosine * sinHalf[i],
                                cosine * cosHalf[i] + sine * sinHalf[i],
                                delaysUs[i]));
                tally.sums[r][i] += error;
                tally.squares[r][i] += error * error;
                errors[r][i] = (float) error;
            }
        }
        return errors;
    }

    /** The receiver with the greater root-sum-square at a point. */
    private int leading(int point) {
        int last = receivers.length - 1;
        return existing.squares[last][point] + proposed.squares[last][point]
                        > existing.squares[0][point] + proposed.squares[0][point]
                ? last
                : 0;
    }

    /** Points where the echoes together are too strong count too, or the turbines that make them so would rank low. */
    private Result shares(List<BearingErrors.AtPoint> results, float[][][] errors, boolean reached) {
        int[] leading = IntStream.range(0, points.size()).map(this::leading).toArray();
        List<Part> parts = new ArrayList<>();
        for (float[][] own : errors) {
            double squares = 0;
            double peak = 0;
            for (int i = 0; i < leading.length && own.length > 0; i++) {
                double error = own[leading[i]][i];
                squares += error * error;
                peak = error > peak ? error : peak;
            }
            parts.add(new Part(squares, peak));
        }
        return new Result(results, parts, reached);
    }
}
