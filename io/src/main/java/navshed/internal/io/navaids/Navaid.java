package navshed.internal.io.navaids;

import java.util.List;
import java.util.Optional;
import navshed.internal.geo.LatLon;
import navshed.internal.units.Channel;
import navshed.internal.units.Declination;

/**
 * One row of a navaid list, as the list states it.
 *
 * @param type in capitals, as in VORTAC
 * @param tags its type, name, state and country, which tell apart navaids that share an ident
 * @param district its country, with its state if that is listed, as in US or US-CA; empty if neither is
 * @param position empty if the row has no usable one
 * @param elevationM of the ground at its site; NaN if not stated, or not from -500 to 9,000 m
 * @param status as in "OPERATIONAL IFR"; empty if not stated
 */
public record Navaid(
        String ident,
        String type,
        List<String> tags,
        String district,
        Origin origin,
        Optional<LatLon> position,
        double elevationM,
        Radio radio,
        String status) {
    private static final List<String> GUIDING_TYPES = List.of("VOR", "TAC", "DME", "NDB");
    private static final List<String> OTHER_TYPES = List.of("VOT", "MARKER", "CONSOLAN");

    /** The file and the line that the row came from. */
    public record Origin(String fileName, long line) {}

    /**
     * The navaid's signal. Each optional part is empty if the row has no usable value.
     *
     * @param frequencyMhz NaN if not stated
     * @param dmePosition of its DME or TACAN antenna, which may equal the navaid's own position
     */
    public record Radio(
            double frequencyMhz,
            Optional<Channel> channel,
            Optional<LatLon> dmePosition,
            Optional<Declination> declination) {}

    /** The same row at another position, with its DME beside it. */
    public Navaid movedTo(LatLon other) {
        return new Navaid(
                ident,
                type,
                tags,
                district,
                origin,
                Optional.of(other),
                elevationM,
                new Radio(radio.frequencyMhz, radio.channel, Optional.empty(), radio.declination),
                status);
    }

    /** Whether an aircraft can navigate by it. Lists also hold test signals and markers, under the same idents. */
    public boolean guides() {
        return GUIDING_TYPES.stream().anyMatch(type::contains);
    }

    /** Whether its type names a beacon, or a test signal or a marker, about which there is no rule. */
    public boolean hasKnownType() {
        return guides() || OTHER_TYPES.stream().anyMatch(type::contains);
    }

    @Override
    public String toString() {
        return ident + ":" + origin.line() + " (" + String.join(", ", tags) + ")";
    }
}
