package navshed.internal.limits;

import java.util.stream.IntStream;
import java.util.List;
import navshed.internal.zones.Region;
/**
 * What is asked about an area.
 *
 * @param usable the part of it on which a tower may stand with its rotor inside
 * @param heightsM of tips, each once; there may be none
 * @param levelsM the heights whose contours are wanted
 * @param rotorRadiusM 0 for a mast
 */
public record LimitQuestion(
        Region area, Region usable, List<Double> heightsM, List<Double> levelsM, double rotorRadiusM) {
    /** @param highestLevelM no contour is higher */
    public static LimitQuestion of(
            Region area, List<Double> heightsM, double intervalM, double highestLevelM, double rotorRadiusM) {
        return new LimitQuestion(
                area,
                rotorRadiusM == 0 ? area : area.inset(rotorRadiusM),
                heightsM.stream().distinct().toList(),
                IntStream.rangeClosed(1, (int) (highestLevelM / intervalM))
                        .mapToObj(i -> i * intervalM)
                        .toList(),
                rotorRadiusM);
    }

    /** Negative infinity if no height is asked about. */
    double tallestM() {
        return heightsM.stream().mapToDouble(Double::doubleValue).max().orElse(Double.NEGATIVE_INFINITY);
    }
}
