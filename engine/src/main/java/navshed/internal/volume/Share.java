package navshed.internal.volume;

/**
 * Parts of a service volume, by volume, from 0 to 1. The rest is surely shadowed or under the ground.
 *
 * @param covered surely in the antenna's line of sight
 * @param unknown hidden by nothing that is known, but behind something that is not
 */
public record Share(double covered, double unknown) {
    static final Share NONE = new Share(0, 0);

    Share plus(Share other) {
        return new Share(covered + other.covered, unknown + other.unknown);
    }

    /** What holds if either this or the other may be the truth. */
    Share or(Share other) {
        double least = Math.min(covered, other.covered);
        return new Share(least, Math.max(covered + unknown, other.covered + other.unknown) - least);
    }
}
