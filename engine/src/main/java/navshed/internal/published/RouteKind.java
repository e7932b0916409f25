package navshed.internal.published;

import java.util.Locale;

/** What part of a flight a published route is. */
public enum RouteKind {
    APPROACH,
    MISSED,
    HOLD,
    DEPARTURE,
    ARRIVAL,
    AIRWAY;

    /** The value in output files. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether it may run far past any one beacon's service. */
    public boolean isEnRoute() {
        return this == DEPARTURE || this == ARRIVAL || this == AIRWAY;
    }

    boolean climbs() {
        return this == MISSED || this == DEPARTURE;
    }
}
