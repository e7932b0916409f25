package navshed.internal.analysis.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import navshed.internal.analysis.wording.Phrases;
import navshed.internal.base.Decimals;
import navshed.internal.io.drawing.Bitmap;
import navshed.internal.io.drawing.Pen;
import navshed.internal.io.json.Fields;

/**
 * The colours of the allowed height. Ground that is too low for every asked tip is warm, and the rest is cool, so the
 * edge that matters shows in grey too. Every class has a colour, and only ground that was not asked about is blank.
 */
final class HeightScale {
    private static final int HATCH_PX = 4;
    private static final String HATCH_DARK = "#6f6f6f";
    private static final String HATCH_LIGHT = "#d4d4d4";

    /** Each class runs from its edge up to the next. */
    private final double[] edgesM;

    private final List<String> colours = new ArrayList<>(List.of("#a8402a", "#e98f55", "#fbd08a"));

    /** There must be a height. */
    HeightScale(List<Double> heightsM) {
        List<Double> asked = heightsM.stream().distinct().sorted().toList();
        List<Double> edges = new ArrayList<>(List.of(Double.NEGATIVE_INFINITY, 0.0, asked.getFirst() / 2));
        edges.addAll(asked);
        edges.addAll(List.of(asked.getLast() + 50, asked.getLast() + 150));
        for (int i = 0; i < asked.size() + 2; i++) {
            colours.add(Pen.between("#d9f0d3", "#4fa3b8", i / (asked.size() + 1.0)));
        }
        this.edgesM = edges.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** A class takes its name from its edges, and the last is that of unknown ground. */
    List<Fields> key() {
        List<Fields> key = new ArrayList<>();
        for (int i = 0; i < edgesM.length; i++) {
            String name = i == 0
                    ? "none"
                    : i == edgesM.length - 1
                            ? Phrases.metres(edgesM[i]) + " or more"
                            : Decimals.trimmed(edgesM[i], 1) + " to " + Phrases.metres(edgesM[i + 1]);
            key.add(new Fields().text("name", name).text("paint", colours.get(i)));
        }
        key.add(new Fields()
                .text("name", "unknown, and not clear")
                .text(
                        "paint",
                        "repeating-linear-gradient(135deg, " + HATCH_DARK + " 0 3px, " + HATCH_LIGHT + " 3px 6px)"));
        return key;
    }

    /** @param asked marks, for a row of pixels, those whose ground the study is about */
    Bitmap paint(HeadroomSamples.Picture picture, BiConsumer<Integer, boolean[]> asked) {
        int[] palette = colours.stream().mapToInt(HeightScale::argb).toArray();
        int[] hatch = {argb(HATCH_DARK), argb(HATCH_LIGHT)};
        int[] argb = new int[picture.heightsM.length];
        boolean[] inside = new boolean[picture.sidePx];
        for (int row = 0; row < picture.sidePx; row++) {
            asked.accept(row, inside);
            paintRow(picture, row, inside, palette, hatch, argb);
        }
        return new Bitmap(picture.sidePx, argb);
    }

    private void paintRow(
            HeadroomSamples.Picture picture, int row, boolean[] inside, int[] palette, int[] hatch, int[] argb) {
        for (int col = 0, pixel = row * picture.sidePx; col < picture.sidePx; col++, pixel++) {
            float heightM = picture.heightsM[pixel];
            if (inside[col]) {
                argb[pixel] = Float.isNaN(heightM) ? hatch[(row + col) / HATCH_PX % 2] : palette[classOf(heightM)];
            }
        }
    }

    private int classOf(float heightM) {
        int found = edgesM.length - 1;
        while (heightM < edgesM[found]) {
            found--;
        }
        return heightM <= 0 ? 0 : found;
    }

    private static int argb(String colour) {
        return 0xff000000 | Integer.decode(colour);
    }
}
