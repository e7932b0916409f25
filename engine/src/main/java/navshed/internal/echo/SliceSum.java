package navshed.internal.echo;

/**
 * Adds up what a tower's slices send to one aircraft. The phase counts from the ray from the tower's middle, so that
 * the sum changes slowly along a flight. For one thread.
 */
final class SliceSum {
    /** A shorter run of slices is not worth a fit. */
    private static final int FEWEST_FITTED = 6;

    /** Of a fitted ray: in radians of phase, and as a share of the direct ray's amplitude. */
    private static final double TOLERANCE = 5e-4;

    private final GroundRays.Medium medium;
    private final double radiansPerM;
    private float[] patternRe = new float[0];
    private float[] patternIm = new float[0];
    private double distanceM;
    private double aircraftM;
    private double referenceM;

    SliceSum(GroundRays.Medium medium) {
        this.medium = medium;
        this.radiansPerM = medium.radiansPerM();
    }

    /** The formula as it is written, with both rays traced from every slice. */
    Phasor direct(LitTower tower, ReceiverPath.Point aircraft) {
        return aim(tower, aircraft) ? traced(tower, tower.firstSlice, tower.slices.count() - 1) : Phasor.ZERO;
    }

    /** The same, with rays traced from a few slices and their lengths fitted by parabolas in between. */
    Phasor fitted(LitTower tower, ReceiverPath.Point aircraft) {
        if (!aim(tower, aircraft)) {
            return Phasor.ZERO;
        }
        double hiddenSlices =
                (medium.hiddenBelowM(aircraftM, distanceM) - tower.heightM(0)) / tower.slices.thicknessM();
        return fitted(tower, Math.max(tower.firstSlice, (int) Math.ceil(hiddenSlices)), tower.slices.count() - 1);
    }

    /** False if the aircraft is under the ground. */
    private boolean aim(LitTower tower, ReceiverPath.Point aircraft) {
        double eastM = aircraft.place().x() - tower.place.x();
        double northM = aircraft.place().y() - tower.place.y();
        distanceM = Math.sqrt(eastM * eastM + northM * northM);
        aircraftM = aircraft.altitudeM() - tower.levelM;
        referenceM = medium.earth().chordM(tower.middleM(), distanceM, aircraftM);
        if (patternRe.length < tower.slices.count()) {
            patternRe = new float[tower.slices.count()];
            patternIm = new float[tower.slices.count()];
        }
        tower.slices.pattern(
                (eastM * tower.place.x() + northM * tower.place.y()) / (distanceM * tower.place.length()),
                patternRe,
                patternIm);
        return aircraftM > 0;
    }

    private GroundRays rays(LitTower tower, double slice) {
        return medium.between(tower.heightM(slice), aircraftM, distanceM);
    }

    private Phasor traced(LitTower tower, int first, int last) {
        double re = 0;
        double im = 0;
        for (int i = first; i <= last; i++) {
            Phasor term = rays(tower, i)
                    .field(radiansPerM, referenceM)
                    .times(new Phasor(tower.litRe[i], tower.litIm[i]))
                    .times(new Phasor(patternRe[i], patternIm[i]));
            re += term.re();
            im += term.im();
        }
        return new Phasor(re, im);
    }

    private Phasor fitted(LitTower tower, int first, int last) {
        int steps = last - first;
        if (steps < FEWEST_FITTED) {
            return traced(tower, first, last);
        }
        GroundRays low = rays(tower, first);
        GroundRays quarter = rays(tower, first + steps / 4.0);
        GroundRays middle = rays(tower, first + steps / 2.0);
        GroundRays high = rays(tower, last);
        double directMissM = (3 * low.directM() + 6 * middle.directM() - high.directM()) / 8 - quarter.directM();
        double imageMissM = (3 * low.imageM() + 6 * middle.imageM() - high.imageM()) / 8 - quarter.imageM();
        double amplitudeMiss = low.imageAmplitude()
                        .plus(high.imageAmplitude())
                        .scaled(0.5)
                        .minus(middle.imageAmplitude())
                        .size()
                * middle.imageM();
        if (radiansPerM * Math.max(Math.abs(directMissM), Math.abs(imageMissM)) > TOLERANCE
                || amplitudeMiss > TOLERANCE) {
            return fitted(tower, first, first + steps / 2).plus(fitted(tower, first + steps / 2 + 1, last));
        }
        return oneRay(
                        tower,
                        first,
                        last,
                        phases(low.directM(), middle.directM(), high.directM(), steps),
                        new Phasor(1 / low.directM(), 0),
                        new Phasor(1 / high.directM(), 0))
                .plus(oneRay(
                        tower,
                        first,
                        last,
                        phases(low.imageM(), middle.imageM(), high.imageM(), steps),
                        low.imageAmplitude(),
                        high.imageAmplitude()));
    }

    /** A phase that is a parabola in the slice's number: its start, its first step, and what each step adds. */
    private record Phases(Phasor start, Phasor step, Phasor bend) {}

    private Phases phases(double lowM, double middleM, double highM, int steps) {
        double bendM = 4 * (lowM - 2 * middleM + highM) / ((double) steps * steps);
        double stepM = (highM - lowM) / steps - bendM * (steps - 1) / 2;
        return new Phases(
                Phasor.turned(radiansPerM * (referenceM - lowM)),
                Phasor.turned(-radiansPerM * stepM),
                Phasor.turned(-radiansPerM * bendM));
    }

    /** The amplitude runs straight from {@code low} to {@code high}, so a plain sum and a weighted one are enough. */
    private Phasor oneRay(LitTower tower, int first, int last, Phases phases, Phasor low, Phasor high) {
        double re = phases.start.re();
        double im = phases.start.im();
        double stepRe = phases.step.re();
        double stepIm = phases.step.im();
        double sumRe = 0;
        double sumIm = 0;
        double earlierRe = 0;
        double earlierIm = 0;
        for (int i = first; i <= last; i++) {
            double sentRe = tower.litRe[i] * patternRe[i] - tower.litIm[i] * patternIm[i];
            double sentIm = tower.litRe[i] * patternIm[i] + tower.litIm[i] * patternRe[i];
            // Adding up the running sums counts each term once for every slice above it.
            earlierRe += sumRe;
            earlierIm += sumIm;
            sumRe += sentRe * re - sentIm * im;
            sumIm += sentRe * im + sentIm * re;
            double nextRe = re * stepRe - im * stepIm;
            im = re * stepIm + im * stepRe;
            re = nextRe;
            double nextStepRe = stepRe * phases.bend.re() - stepIm * phases.bend.im();
            stepIm = stepRe * phases.bend.im() + stepIm * phases.bend.re();
            stepRe = nextStepRe;
        }
        return new Phasor(sumRe, sumIm)
                .times(high)
                .plus(new Phasor(earlierRe, earlierIm).times(low.minus(high)).scaled(1.0 / (last - first)));
    }
}
