package navshed.internal.limits;

import java.util.List;
import java.util.stream.IntStream;
import navshed.internal.geo.Shapes;
import navshed.internal.zones.Region;
import org.locationtech.jts.geom.MultiPolygon;

/**
 * What is asked about an area.
 *
 * @param usable the part of it on which a tower may stand with its rotor inside, and that is not kept clear
 * @param heightsM of tips, each once; there may be none
 * @param levelsM the heights whose contours are wanted
 * @param rotorRadiusM 0 for a mast
 */
public record LimitQuestion(
        Region area, Region usable, List<Double> heightsM, List<Double> levelsM, double rotorRadiusM) {
    /**
     * With a contour at each multiple of an interval.
     *
     * @param highestLevelM no contour is higher
     * @param keptClear land on which no tower may stand, whatever the limits
     */
    public static LimitQuestion of(
            Region area,
            List<Double> heightsM,
            double intervalM,
            double highestLevelM,
            double rotorRadiusM,
            MultiPolygon keptClear) {
        Region inner = rotorRadiusM == 0 ? area : area.inset(rotorRadiusM);
        return new LimitQuestion(
                area,
                keptClear.isEmpty() ? inner : inner.without(area.beside(keptClear)),
                heightsM.stream().distinct().toList(),
                IntStream.rangeClosed(1, (int) (highestLevelM / intervalM))
                        .mapToObj(i -> i * intervalM)
                        .toList(),
                rotorRadiusM);
    }

    /** The part of the area that is not usable. */
    public MultiPolygon setback() {
        return isAllUsable()
                ? Shapes.NOTHING
                : new Region(Shapes.densified(area.shape()))
                        .without(usable.shape())
                        .shape();
    }

    boolean isAllUsable() {
        return usable.shape().equalsExact(area.shape());
    }

    /** Negative infinity if no height is asked about. */
    double tallestM() {
        return heightsM.stream().mapToDouble(Double::doubleValue).max().orElse(Double.NEGATIVE_INFINITY);
    }
}
