package navshed.internal.analysis.limits;

import java.util.List;
import navshed.internal.io.drawing.Pen;

/** The colours of an area's maps. Greens are kept for land that can be built on, and grey for the unknown. */
final class LimitColours {
    static final String UNKNOWN = "#9a9a9a";
    static final String SETBACK = "#f3ecd2";
    static final String SETBACK_CAPTION = "Kept clear of the edge, or of standing turbines";
    static final String OTHER_LIMITS = "#7d5f4a";
    static final List<String> LIMITS =
            List.of("#e8875a", "#6aa9dc", "#d795bd", "#f2c14e", "#8f7cc9", "#c24a4a", "#3567a8");

    private LimitColours() {}

    static String limit(int index) {
        return LIMITS.get(index % LIMITS.size());
    }

    /** The taller the height among those asked, the darker. */
    static String buildable(double heightM, List<Double> heightsM) {
        long lower = heightsM.stream().filter(other -> other < heightM).count();
        return Pen.between("#b9e4a8", "#2e9a5c", heightsM.size() == 1 ? 0.7 : lower / (heightsM.size() - 1.0));
    }

    /** From red at 0 through yellow to blue at 1. */
    static String ramp(double share) {
        return share < 0.5
                ? Pen.between("#d7503c", "#fdf0a8", 2 * share)
                : Pen.between("#fdf0a8", "#4a90c8", 2 * share - 1);
    }
}
