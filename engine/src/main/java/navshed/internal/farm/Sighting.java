package navshed.internal.farm;

import java.util.List;
import java.util.Optional;
import navshed.internal.site.Wall;

/**
 * How an antenna sees one obstacle. Numbers that cannot be told are NaN.
 *
 * @param groundM at its foot
 * @param hiddenBelowM the height above that up to which it is surely hidden
 * @param blind whether more may be hidden than that, as by unknown ground
 * @param shielded whether shielding is on and bare terrain hides its tip
 */
public record Sighting(
        Obstacle obstacle,
        double distanceM,
        double azimuthDeg,
        double groundM,
        double hiddenBelowM,
        boolean blind,
        boolean shielded) {
    private static final double LARGE_ROTOR_M = 170;

    static Sighting unplaced(Obstacle obstacle) {
        return new Sighting(obstacle, Double.NaN, Double.NaN, Double.NaN, Double.NaN, true, false);
    }

    /** Merges in another view of the same obstacle: the more that either shows of it counts. */
    Sighting with(Sighting other, boolean unsure) {
        // An obstacle that is given by its tip's elevation is not as tall on other ground.
        double tallerM = Double.isNaN(heightM()) ? 0 : heightM() - other.heightM();
        return new Sighting(
                obstacle,
                distanceM,
                azimuthDeg,
                groundM,
                Math.min(hiddenBelowM, other.hiddenBelowM + tallerM),
                unsure,
                shielded && other.shielded);
    }

    public double heightM() {
        return obstacle.heightOnM(groundM);
    }

    public double tipM() {
        return groundM + heightM();
    }

    /** Whether the antenna sees its tip. Empty if that is unknown. */
    public Optional<Boolean> visible() {
        if (heightM() <= hiddenBelowM) {
            return obstacle.fault().isEmpty() ? Optional.of(false) : Optional.empty();
        }
        return blind || Double.isNaN(heightM() + hiddenBelowM) ? Optional.empty() : Optional.of(true);
    }

    /** How much of it the antenna sees, from the tip down. */
    public double visibleM() {
        return visible().map(seen -> seen ? heightM() - hiddenBelowM : 0).orElse(Double.NaN);
    }

    /** The obstacle as a wall that faces the antenna. Empty if its place or its tip is unknown. */
    public Optional<Wall> wall() {
        return Double.isNaN(tipM()) ? Optional.empty() : Optional.of(wall(obstacle.widthOnM(groundM), tipM()));
    }

    /**
     * Walls of unknown height that stand in for it if its tip is unknown or not to be trusted. They cover every bearing
     * if its place is unknown too.
     */
    public List<Wall> unsizedWalls() {
        if (Double.isNaN(distanceM)) {
            return Wall.anywhere(obstacle.id());
        }
        return Double.isNaN(tipM()) || !obstacle.fault().isEmpty()
                ? List.of(wall(Double.isNaN(obstacle.widthM()) ? LARGE_ROTOR_M : obstacle.widthM(), Double.NaN))
                : List.of();
    }

    Wall wall(double widthM, double tipM) {
        return new Wall(obstacle.id(), azimuthDeg, Math.max(1, distanceM), widthM / 2, tipM);
    }
}
