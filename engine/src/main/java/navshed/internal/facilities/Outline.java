package navshed.internal.facilities;

import navshed.internal.geo.Xy;

/** Where a patch lies, in metres east and north in its facility's {@code LocalPlane}. Its edge belongs to it. */
public interface Outline {

    /**
     * Positive outside, and zero or negative inside. Its size is at most the distance to the edge, and may be less.
     */
    double outsideM(double eastM, double northM);

    /** No part of it is further from the origin. */
    double reachM();

    default boolean contains(double eastM, double northM) {
        return outsideM(eastM, northM) <= 0;
    }

    /** An outline that is the same within a distance of a place, and may be quicker to ask there. */
    default Outline near(Xy place, double withinM) {
        return this;
    }

    /** The ground between two distances from the origin. With an inner radius of 0 it is a disc. */
    record Ring(double fromM, double reachM) implements Outline {
        @Override
        public double outsideM(double eastM, double northM) {
            double distanceM = Math.sqrt(eastM * eastM + northM * northM);
            return fromM == 0 ? distanceM - reachM : Math.max(fromM - distanceM, distanceM - reachM);
        }
    }
}
