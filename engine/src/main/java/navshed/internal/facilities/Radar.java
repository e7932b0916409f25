package navshed.internal.facilities;

import java.util.Set;
import navshed.internal.geo.LatLon;

/**
 * A radar, as a list gives it. A number that the list does not give is NaN.
 *
 * @param name empty if it has none but its id
 * @param kinds empty if the list does not say
 * @param rangeM its instrumented range
 * @param lowestAngleDeg the elevation angle of its lowest scan
 */
public record Radar(
        String id,
        String name,
        Set<Kind> kinds,
        LatLon position,
        Facility.Antenna antenna,
        double rangeM,
        double lowestAngleDeg) {
    /** What a radar is for. One site may hold several. */
    public enum Kind {
        PRIMARY,
        SECONDARY,
        NEXRAD,
        /** Any other weather radar, such as a TDWR. */
        WEATHER
    }

    public Radar movedTo(LatLon other) {
        return new Radar(id, name, kinds, other, antenna, rangeM, lowestAngleDeg);
    }
}
