package navshed.internal.io.terrain;

import java.util.Set;
import navshed.internal.base.Decimals;
import navshed.internal.base.InnerLoop;
import navshed.internal.base.Message;
import navshed.internal.base.Setting;
import navshed.internal.io.files.Source;
import navshed.internal.io.raster.Coding;

/**
 * Converts stored elevations to metres. Voids become NaN, and a height that no land or sea floor has is refused.
 *
 * @param unitM metres in the unit, after the coding's scale and offset
 * @param otherNoData a stored number that the user says marks voids, as in {@link Overrides#noData}
 */
@InnerLoop
record Heights(Source source, Coding coding, double unitM, double otherNoData) implements Conversion {
    static final float LOWEST_LAND_M = -500;
    private static final float DEEPEST_SEA_M = -11_100;

    /** Common nodata values. One that the file does not declare is refused, and is not taken for the sea floor. */
    private static final Set<Float> USUAL_NO_DATA =
            Set.of(-999f, -999.9f, -999.99f, -8888f, -9998f, -9999f, -9999.9f, -9999.99f, -10_000f);

    private static final float HIGHEST_M = 9000;

    /** Any number this large is a void. Voids are often the largest float, which headers often round. */
    private static final float HUGE = 1e30f;

    @Override
    public String label() {
        return "heights " + unitM + " " + otherNoData;
    }

    /** The height of a stored 0, unless the file or the user has said what that is: then NaN. */
    float doubtfulZeroM() {
        boolean settled = coding.noData() == 0 || otherNoData == 0 || Double.isInfinite(otherNoData);
        return settled ? Float.NaN : (float) (coding.offset() * unitM);
    }

    @Override
    public void apply(float[] cells, int count) {
        for (int from = 0; from < count; from += 4096) {
            apply(cells, from, Math.min(count, from + 4096));
        }
    }

    private void apply(float[] cells, int from, int to) {
        float noData = (float) coding.noData();
        float other = (float) otherNoData;
        double scale = coding.scale() * unitM;
        double offsetM = coding.offset() * unitM;
        for (int i = from; i < to; i++) {
            float stored = cells[i];
            float metres = (float) (stored * scale + offsetM);
            if (stored == noData || stored == other || stored == Short.MIN_VALUE) {
                metres = Float.NaN;
            } else if (!(metres >= LOWEST_LAND_M && metres <= HIGHEST_M)) {
                metres = voidOrRefusal(stored, metres);
            }
            cells[i] = metres;
        }
    }

    private float voidOrRefusal(float stored, float metres) {
        if (!(Math.abs(stored) < HUGE) || stored == -Short.MAX_VALUE) {
            return Float.NaN;
        }
        // Whether the sea floor is allowed is settled where the terrain is used, so that one import serves either way.
        if (metres < 0 && metres >= DEEPEST_SEA_M && !USUAL_NO_DATA.contains(stored)) {
            return metres;
        }
        String found = Float.isFinite(metres) ? "a height of " + Decimals.trimmed(metres, 1) + " m" : "a height";
        throw source.refusal(Message.of(
                "It holds " + found + ", outside -500 to 9,000 m. ",
                coding.kind() == Coding.Kind.STANDARD_HEIGHTS
                        ? "Download it again, or, if"
                        : Message.of("If it is in feet, give ", Setting.DEM_UNITS.to("ft"), ". If"),
                " that number marks voids, give ",
                Setting.DEM_NO_DATA.to(Decimals.trimmed(stored, 6)),
                "."));
    }
}
