package navshed.internal.echo;

import java.util.List;
import navshed.internal.geo.Xy;

/**
 * One tower's echo along a stretch of a flight. It is summed at a few points and interpolated between them, over spans
 * so short that its phase cannot change much. Each span is tested at two more points, and halved if it fails. For one
 * thread.
 */
final class EchoCurve {
    /** The most that any ray's phase may change over one span, in radians. */
    private static final double SPAN_PHASE = 18;

    /** Passing a tower bends the curve as much as this many radians of phase, for each radian that it subtends. */
    private static final double PASSING_PHASE = 8;

    /** As a share of the span's strongest echo. */
    private static final double TOLERANCE = 1e-3;

    /** Steps that differ in length by a greater share, or in their turn by more radians, meet at a corner. */
    private static final double EVEN = 1e-4;

    private static final int MOST_NODES = nodesFor(SPAN_PHASE);

    private final GroundRays.Medium medium;
    private final SliceSum sum;
    private final List<ReceiverPath.Point> points;

    /** Whether the flight changes its line or its circle at a point, so that no span may run through it. */
    private final boolean[] corner;

    /** A bound on the change of phase from the start of the present run to each point. */
    private final double[] phase;

    // The present span's polynomial, in Newton's form.
    private final int[] nodes = new int[MOST_NODES];
    private final double[] termsRe = new double[MOST_NODES];
    private final double[] termsIm = new double[MOST_NODES];

    EchoCurve(GroundRays.Medium medium, List<ReceiverPath.Point> points) {
        this.medium = medium;
        this.sum = new SliceSum(medium);
        this.points = points;
        this.phase = new double[points.size()];
        this.corner = new boolean[points.size()];
        for (int i = 1; i + 1 < points.size(); i++) {
            corner[i] = isCorner(i);
        }
    }

    private boolean isCorner(int i) {
        ReceiverPath.Point before = points.get(i - 1);
        ReceiverPath.Point at = points.get(i);
        ReceiverPath.Point after = points.get(i + 1);
        double stepM = at.place().distanceTo(before.place());
        return !(Math.abs(after.place().distanceTo(at.place()) - stepM) < EVEN * stepM)
                || Math.abs(before.altitudeM() - 2 * at.altitudeM() + after.altitudeM()) > 1e-6
                || (i > 1 && Math.abs(turn(i) - turn(i - 1)) > EVEN)
                || (i + 2 < points.size() && Math.abs(turn(i) - turn(i + 1)) > EVEN);
    }

    private double turn(int i) {
        Xy before = points.get(i - 1).place();
        Xy at = points.get(i).place();
        Xy after = points.get(i + 1).place();
        return Math.IEEEremainder(
                Math.atan2(after.x() - at.x(), after.y() - at.y())
                        - Math.atan2(at.x() - before.x(), at.y() - before.y()),
                2 * Math.PI);
    }

    /** Writes the size of the echo's field at the points from {@code first} to {@code last}. */
    void fill(LitTower tower, int first, int last, double[] fields) {
        boundPhases(tower, first, last);
        int from = first;
        while (from <= last) {
            int to = from;
            while (to < last && (to == from || !corner[to]) && phase[to + 1] - phase[from] <= SPAN_PHASE) {
                to++;
            }
            fillSpan(tower, from, to, fields);
            from = to + 1;
        }
    }

    /** The same by the direct sum at every point. */
    void fillDirectly(LitTower tower, int first, int last, double[] fields) {
        for (int i = first; i <= last; i++) {
            fields[i] = sum.direct(tower, points.get(i)).size();
        }
    }

    /** The phase changes as the aircraft goes round the tower, and as it rises or sinks in the tower's sky. */
    private void boundPhases(LitTower tower, int first, int last) {
        double topM = tower.topM();
        double perSlope = medium.radiansPerM() * (topM + tower.middleM());
        double perTurn = tower.slices.harmonics();
        double perM = 1 / (2 * medium.earth().radiusM());
        double distanceM = points.get(first).place().distanceTo(tower.place);
        phase[first] = 0;
        for (int i = first + 1; i <= last; i++) {
            ReceiverPath.Point before = points.get(i - 1);
            ReceiverPath.Point at = points.get(i);
            double nextM = at.place().distanceTo(tower.place);
            double stepM = at.place().distanceTo(before.place());
            double inverse = 1 / (distanceM * nextM);
            double outwardM = Math.abs(nextM - distanceM);
            double turn = Math.sqrt(Math.max(0, stepM * stepM - outwardM * outwardM) * inverse);
            double tilt =
                    Math.abs((at.altitudeM() - tower.levelM) * distanceM - (before.altitudeM() - tower.levelM) * nextM)
                            * inverse;
            phase[i] = phase[i - 1]
                    + perTurn * turn
                    + PASSING_PHASE * stepM * nextM * inverse
                    + perSlope * (tilt + outwardM * (perM + topM * inverse / 4));
            distanceM = nextM;
        }
    }

    private static int nodesFor(double spanPhase) {
        return 6 + (int) Math.ceil(0.6 * spanPhase);
    }

    private void fillSpan(LitTower tower, int first, int last, double[] fields) {
        int count = nodesFor(phase[last] - phase[first]);
        if (last - first < 2 * count) {
            for (int i = first; i <= last; i++) {
                fields[i] = sum.fitted(tower, points.get(i)).size();
            }
            return;
        }
        double allowed = TOLERANCE * fit(tower, first, last, count);
        if (misses(tower, count / 4, count) > allowed || misses(tower, 2 * count / 3, count) > allowed) {
            fillSpan(tower, first, (first + last) / 2, fields);
            fillSpan(tower, (first + last) / 2 + 1, last, fields);
            return;
        }
        for (int i = first; i <= last; i++) {
            fields[i] = interpolated(i, count).size();
        }
    }

    /** Fits the span at the points nearest to Chebyshev's, and gives the strongest echo among them. */
    private double fit(LitTower tower, int first, int last, int count) {
        double strongest = 0;
        for (int n = 0; n < count; n++) {
            int nearest = first + (int) Math.round((last - first) * (1 - Math.cos(Math.PI * n / (count - 1))) / 2);
            nodes[n] = Math.clamp(nearest, first + n, last - (count - 1 - n));
            Phasor echo = sum.fitted(tower, points.get(nodes[n]));
            termsRe[n] = echo.re();
            termsIm[n] = echo.im();
            strongest = Math.max(strongest, echo.size());
        }
        for (int order = 1; order < count; order++) {
            for (int n = count - 1; n >= order; n--) {
                double inverse = 1.0 / (nodes[n] - nodes[n - order]);
                termsRe[n] = (termsRe[n] - termsRe[n - 1]) * inverse;
                termsIm[n] = (termsIm[n] - termsIm[n - 1]) * inverse;
            }
        }
        return strongest;
    }

    /** How far the polynomial is from the sum, halfway from a node to the next. */
    private double misses(LitTower tower, int node, int count) {
        int between = (nodes[node] + nodes[node + 1]) / 2;
        return interpolated(between, count)
                .minus(sum.fitted(tower, points.get(between)))
                .size();
    }

    private Phasor interpolated(int point, int count) {
        double re = 0;
        double im = 0;
        for (int n = count - 1; n >= 0; n--) {
            double offset = point - nodes[n];
            re = re * offset + termsRe[n];
            im = im * offset + termsIm[n];
        }
        return new Phasor(re, im);
    }
}
