package navshed.internal.clearance;

import java.util.List;
import navshed.internal.published.NamedPlace;

/**
 * One unbroken run of an airway.
 *
 * @param edition of its data; empty if not stated
 * @param lacksMocas whether a lower altitude may be published than its source can hold
 * @param isCutOff whether its source stops where the airway goes on, with nothing to show where to
 * @param points at least two
 */
public record Airway(String name, String edition, boolean lacksMocas, boolean isCutOff, List<AirwayPoint> points) {
    /**
     * A fix or a navaid, and the segment that leaves it. A number that is not known is NaN.
     *
     * @param leastM the least altitude that is published for the segment
     * @param changeoverM from this VOR to where the next takes over; NaN for half way
     */
    public record AirwayPoint(NamedPlace place, boolean isVor, double leastM, double lengthM, double changeoverM) {}

    /** Whether it is flown without ground stations, so that it never widens. */
    boolean isRnav() {
        return name.startsWith("T") || name.startsWith("Q");
    }
}
