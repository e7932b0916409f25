package navshed.internal.analysis.scene;

import java.util.Optional;
import navshed.internal.base.Doubts;
import navshed.internal.geo.LatLon;
import navshed.internal.site.Beacon;
import navshed.internal.units.Channel;

/**
 * What a beacon sends.
 *
 * @param frequencyMhz at its own position. Of two signals from one place this is the lower, whose zones are wider.
 * @param dme where that stands apart from the position
 * @param notice what a navaid file says that the user should know; empty for nothing
 * @param frequencyDoubt why a frequency was assumed in place of one that should have been listed
 */
public record Signals(
        double frequencyMhz, FrequencySource frequencySource, Optional<Dme> dme, String notice, Doubts frequencyDoubt) {

    public Signals(double frequencyMhz, FrequencySource frequencySource, Optional<Dme> dme, String notice) {
        this(frequencyMhz, frequencySource, dme, notice, Doubts.NONE);
    }

    static final double LOWEST_VOR_MHZ = 108;
    static final double HIGHEST_VOR_MHZ = 118;

    public static final Signals ASSUMED = new Signals(
            Beacon.DEFAULT_FREQUENCY_MHZ, FrequencySource.assumed("the bottom of the DME band"), Optional.empty(), "");

    /**
     * A DME or a TACAN beside a VOR.
     *
     * @param channel empty if only its place matters, for the fixes that count from it
     */
    public record Dme(LatLon position, Optional<Channel> channel) {}
}
