package navshed.internal.analysis.observers;

import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import navshed.internal.base.Words;
import navshed.internal.io.drawing.Pen;

/** The counts from one to another, both included, as one polygon and one colour. */
record CountBand(int least, int most, String colour) {
    private static final int USUAL_BANDS = 5;

    /** From yellow through orange to purple, darkening all the way, so that it also prints in grey. */
    private static final List<String> RAMP = List.of("#fdeb8f", "#fbb84e", "#ea6f4c", "#c4468a", "#7f48c2");

    /**
     * Bands that hold every count from 1 to the total.
     *
     * @param starts the least count of each band, in any order; none for five of about one width
     */
    static List<CountBand> upTo(int total, List<Integer> starts) {
        TreeSet<Integer> leasts = new TreeSet<>(starts);
        for (int band = 0; starts.isEmpty() && band < USUAL_BANDS; band++) {
            leasts.add(1 + band * total / USUAL_BANDS);
        }
        leasts.add(1);
        List<Integer> used = List.copyOf(leasts.headSet(total, true));
        return IntStream.range(0, used.size())
                .mapToObj(i -> new CountBand(
                        used.get(i),
                        i + 1 < used.size() ? used.get(i + 1) - 1 : total,
                        colourAt(used.size() == 1 ? 0.5 : i / (used.size() - 1.0))))
                .toList();
    }

    private static String colourAt(double share) {
        double place = share * (RAMP.size() - 1);
        int from = Math.min((int) place, RAMP.size() - 2);
        return Pen.between(RAMP.get(from), RAMP.get(from + 1), place - from);
    }

    /** As in "3 to 5 tips seen". */
    String caption(String noun) {
        return (least == most ? "" : least + " to ") + Words.count(most, noun) + " seen";
    }
}
