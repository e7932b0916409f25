package navshed.internal.echo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The running sums of a group of turbines at each point of a stretch. Errors are in radians. */
final class EchoSums {
    /** The formulas are linear, and hold while the echoes' field ratios add up to no more than this. */
    private static final double STRONGEST = 0.1;

    /** The depth of a VOR's 30 Hz amplitude modulation. */
    private static final double MODULATION_DEPTH = 0.3;

    // By receiver, and then by point.
    final double[][] squares;
    final double[][] sums;

    // Field ratios: of all echoes, and of those that are shifted by about 30 Hz.
    final double[] strength;
    final double[] beating;

    final Status[] status;

    EchoSums(int receivers, int points) {
        squares = new double[receivers][points];
        sums = new double[receivers][points];
        strength = new double[points];
        beating = new double[points];
        status = new Status[points];
        Arrays.fill(status, Status.OK);
    }

    /** The groups together, at a point whose direct path has the status given. */
    static Estimate estimate(List<EchoSums> groups, int point, Status direct, boolean beatsSought) {
        Status status = direct;
        double strength = 0;
        double beating = 0;
        for (EchoSums group : groups) {
            status = status.orWorse(group.status[point]);
            strength += group.strength[point];
            beating += group.beating[point];
        }
        int receivers = groups.getFirst().sums.length;
        if (direct != Status.OK) {
            return new Estimate(direct, Collections.nCopies(receivers, Estimate.Sums.UNKNOWN), Double.NaN);
        }
        status = strength > STRONGEST ? Status.STRONG : status;
        List<Estimate.Sums> byReceiver = new ArrayList<>(receivers);
        for (int receiver = 0; receiver < receivers; receiver++) {
            double squares = 0;
            double sum = 0;
            for (EchoSums group : groups) {
                squares += group.squares[receiver][point];
                sum += group.sums[receiver][point];
            }
            // With no tower computed, a sum of nothing would only look like a figure.
            byReceiver.add(
                    status != Status.OK && strength == 0
                            ? Estimate.Sums.UNKNOWN
                            : new Estimate.Sums(Math.toDegrees(Math.sqrt(squares)), Math.toDegrees(sum)));
        }
        return new Estimate(
                status,
                byReceiver,
                beatsSought && (status == Status.OK || beating > 0)
                        ? Math.toDegrees(beating / MODULATION_DEPTH)
                        : Double.NaN);
    }
}
