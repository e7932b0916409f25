package navshed.internal.published;

import java.util.Optional;
import navshed.internal.geo.LatLon;

/**
 * A fix or a navaid that a leg names.
 *
 * @param ident empty if the leg names none
 * @param position empty if no file gives it
 */
public record NamedPlace(String ident, Optional<LatLon> position) {
    public static final NamedPlace NONE = new NamedPlace("", Optional.empty());

    /** With an ident after it, why a leg is not flown. */
    public static final String UNPLACED = "no file gives the place of ";
}
