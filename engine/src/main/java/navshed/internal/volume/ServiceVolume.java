package navshed.internal.volume;

import java.util.EnumSet;
import java.util.stream.Stream;
import navshed.internal.base.BadInputException;
import java.util.List;
import navshed.internal.units.Quantities;
/**
 * The standard service volumes of AIM table 1-1-1. Each starts 1,000 ft above the site: the rim under that is published
 * only as a picture, and is no part of these.
 */
public enum ServiceVolume {
    T(List.of(new Band(25, 1000, 12_000))),
    L(List.of(new Band(40, 1000, 18_000))),
    H(List.of(new Band(40, 1000, 60_000), new Band(100, 14_500, 60_000), new Band(130, 18_000, 45_000))),
    VL(List.of(new Band(40, 1000, 18_000), new Band(70, 5000, 18_000))),
    VH(List.of(
            new Band(40, 1000, 60_000),
            new Band(70, 5000, 60_000),
            new Band(100, 14_500, 60_000),
            new Band(130, 18_000, 45_000)));

    /** The heights above the site that are served, from the band before it out to a radius. */
    private record Band(int radiusNmi, int floorFt, int topFt) {}

    @SuppressWarnings("ImmutableEnumChecker") // The list cannot be changed.
    private final List<Band> bands;

    ServiceVolume(List<Band> bands) {
        this.bands = bands;
    }

    /** By its letters, in any case. */
    public static ServiceVolume parse(String text) {
        return Stream.of(values())
                .filter(volume -> volume.name().equalsIgnoreCase(text.strip()))
                .findFirst()
                .orElseThrow(() -> new BadInputException("'" + text + "' is no service volume. Give T, L, H, VL or VH."));
    }

    /** The least volume that holds both. */
    public ServiceVolume and(ServiceVolume other) {
        return EnumSet.of(this, other).equals(EnumSet.of(H, VL)) ? VH : compareTo(other) > 0 ? this : other;
    }

    /** It is also the number of its rings, which are each 1 nmi wide and count from 0. */
    public int radiusNmi() {
        return bands.getLast().radiusNmi;
    }

    public double radiusM() {
        return radiusNmi() * Quantities.NAUTICAL_MILE_M;
    }

    /** Above the site. */
    double floorM(int ring) {
        return band(ring).floorFt * Quantities.FOOT_M;
    }

    /** Above the site. */
    double topM(int ring) {
        return band(ring).topFt * Quantities.FOOT_M;
    }

    /** The height of a ring's part that lies above a height over the site. */
    double depthAboveM(int ring, double heightM) {
        return Math.max(0, topM(ring) - Math.max(floorM(ring), heightM));
    }

    private Band band(int ring) {
        int index = 0;
        while (bands.get(index).radiusNmi <= ring) {
            index++;
        }
        return bands.get(index);
    }
}
