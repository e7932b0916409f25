package navshed.internal.facilities;

import java.util.PriorityQueue;
import navshed.internal.base.InnerLoop;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Xy;

/**
 * The sphere that a turbine's blades sweep as it yaws, in a facility's plane. Its top is the tip. Away from the tower's
 * axis it is lower, but may reach over an outline, or touch a sloping surface first.
 *
 * @param eastStep the change of place in the plane for each metre east; an area's plane is not true to scale
 */
public record Rotor(Xy axis, Xy eastStep, Xy northStep, double radiusM) {
    /** The most by which {@link #highestTipBesideM} is too low under a gentle slope, away from the rim. */
    public static final double ERROR_M = 0.05;

    /** The search stops at squares of this half side, or when the answer is this close. It errs to the safe side. */
    private static final double FINEST_M = 0.02;

    private static final int MOST_SQUARES = 20_000;
    private static final double PROBE_DEG = 1e-4;

    /**
     * A square under the rotor, in metres from the axis, and the least that any point of it allows.
     *
     * @param isLast whether quartering it would tell no more
     */
    private record Square(double eastM, double northM, double halfM, double leastM, boolean isLast)
            implements Comparable<Square> {
        @Override
        public int compareTo(Square other) {
            return Double.compare(leastM, other.leastM);
        }
    }

    public static Rotor of(Facility facility, LatLon position, Xy axis, double radiusM) {
        if (facility.source().kind() != LimitSource.Kind.AREA) {
            return new Rotor(axis, new Xy(1, 0), new Xy(0, 1), radiusM);
        }
        return new Rotor(
                axis,
                step(
                        facility,
                        position,
                        axis,
                        new LatLon(position.latDeg(), position.lonDeg() - Math.copySign(PROBE_DEG, position.lonDeg()))),
                step(
                        facility,
                        position,
                        axis,
                        new LatLon(position.latDeg() - Math.copySign(PROBE_DEG, position.latDeg()), position.lonDeg())),
                radiusM);
    }

    /** The sphere is symmetric, so the direction's sign does not matter. */
    private static Xy step(Facility facility, LatLon position, Xy axis, LatLon beside) {
        double apartM = position.offsetTo(beside).length();
        Xy place = facility.plane().apply(beside);
        return new Xy((place.x() - axis.x()) / apartM, (place.y() - axis.y()) / apartM);
    }

    private double stretch() {
        return Math.max(eastStep.length(), northStep.length());
    }

    /** The same rotor on another axis nearby. */
    public Rotor at(Xy otherAxis) {
        return new Rotor(otherAxis, eastStep, northStep, radiusM);
    }

    /** The furthest that it reaches from its axis, in the plane's units. */
    public double reachM() {
        return radiusM * stretch();
    }

    /**
     * A quick lower bound on {@link #highestTipBesideM}, but for that search's own error.
     *
     * @param outsideM of the axis, as the patch's outline gives it
     */
    public double leastTipBesideM(Patch patch, double groundM, double outsideM) {
        double slope = patch.steepest();
        // The sphere comes nearest to a plane where their slopes are equal, if the outline lies that near.
        double outM = Math.max(outsideM / stretch(), radiusM * slope / Math.hypot(1, slope));
        return levelM(patch, 0, 0, groundM) - slope * outM + dropM(outM);
    }

    /** Whether it may reach over an outline. */
    public boolean mayReach(Outline outline) {
        return outline.outsideM(axis.x(), axis.y()) <= reachM();
    }

    /** How much lower than a patch over the axis the tip must stay, because the patch slopes. */
    public double lossUnderM(Patch patch, double groundM) {
        if (patch.steepest() == 0) {
            return 0;
        }
        double levelM = levelM(patch, 0, 0, groundM);
        Xy fall = new Xy(
                levelM(patch, -1, 0, groundM) - levelM(patch, 1, 0, groundM),
                levelM(patch, 0, -1, groundM) - levelM(patch, 0, 1, groundM));
        // The sphere touches a plane where their slopes are equal.
        double share = radiusM / Math.sqrt(4 + fall.length() * fall.length());
        double touchingM = levelM(patch, share * fall.x(), share * fall.y(), groundM) + dropM(share * fall.length());
        return Math.max(0, levelM - touchingM);
    }

    /** The highest elevation of the tip at which the blades clear a patch beside the axis. Infinite if they miss it. */
    public double highestTipBesideM(Patch patch, double groundM) {
        return highestTipBesideM(patch, groundM, Double.POSITIVE_INFINITY);
    }

    /** The same, but an answer no lower than an elevation may be any such one. */
    public double highestTipBesideM(Patch patch, double groundM, double enoughM) {
        return new Search(this, patch, groundM, enoughM).lowestM();
    }

    /** Quarters the square under the rotor, the part that may allow the least first. */
    @InnerLoop
    private static final class Search {
        private final PriorityQueue<Square> open = new PriorityQueue<>();
        private final Rotor rotor;
        private final Patch patch;
        private final Outline outline;
        private final double stretch;
        private final double groundM;

        private final double enoughM;

        /** The least that any place which was tried allows. No square that allows more can give the answer. */
        private double touchedM = Double.POSITIVE_INFINITY;

        Search(Rotor rotor, Patch patch, double groundM, double enoughM) {
            this.rotor = rotor;
            this.patch = patch;
            this.outline = patch.outline().near(rotor.axis, 1.5 * rotor.reachM());
            this.stretch = rotor.stretch();
            this.groundM = groundM;
            this.enoughM = enoughM;
        }

        double lowestM() {
            add(0, 0, rotor.radiusM);
            for (int count = 0; !open.isEmpty(); count++) {
                Square square = open.remove();
                if (square.isLast || count == MOST_SQUARES) {
                    return square.leastM;
                }
                double halfM = square.halfM / 2;
                for (int quarter = 0; quarter < 4; quarter++) {
                    add(
                            square.eastM + ((quarter & 1) == 0 ? -halfM : halfM),
                            square.northM + (quarter < 2 ? -halfM : halfM),
                            halfM);
                }
            }
            return touchedM;
        }

        private void add(double eastM, double northM, double halfM) {
            double cornerM = Math.sqrt(2) * halfM;
            double nearestM = length(Math.max(0, Math.abs(eastM) - halfM), Math.max(0, Math.abs(northM) - halfM));
            if (nearestM > rotor.radiusM) {
                return;
            }
            Xy place = rotor.place(eastM, northM);
            double outsideM = outline.outsideM(place.x(), place.y());
            if (!(outsideM <= cornerM * stretch)) {
                return;
            }
            double levelM = patch.level().elevationM(place.x(), place.y(), groundM);
            double leastM = levelM - patch.steepest() * cornerM + rotor.dropM(nearestM);
            if (leastM >= enoughM || leastM > touchedM + FINEST_M) {
                return;
            }
            double outM = length(eastM, northM);
            double touchingM =
                    outsideM <= 0 && outM <= rotor.radiusM ? levelM + rotor.dropM(outM) : Double.POSITIVE_INFINITY;
            touchedM = touchingM < touchedM ? touchingM : touchedM;
            open.add(new Square(eastM, northM, halfM, leastM, halfM <= FINEST_M || touchingM < leastM + FINEST_M));
        }

        private static double length(double eastM, double northM) {
            return Math.sqrt(eastM * eastM + northM * northM);
        }
    }

    /** How far under the tip the sphere is, this far from the axis. */
    private double dropM(double outM) {
        return radiusM - Math.sqrt(Math.max(0, radiusM * radiusM - outM * outM));
    }

    private Xy place(double eastM, double northM) {
        return new Xy(
                axis.x() + eastM * eastStep.x() + northM * northStep.x(),
                axis.y() + eastM * eastStep.y() + northM * northStep.y());
    }

    private double levelM(Patch patch, double eastM, double northM, double groundM) {
        Xy place = place(eastM, northM);
        return patch.level().elevationM(place.x(), place.y(), groundM);
    }
}
