package navshed.internal.io.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import navshed.internal.geo.Box;
import navshed.internal.geo.Xy;

/** Puts drawings one under another, over some lines of text. */
public final class Stack {
    private static final int MARGIN_PX = 16;
    private static final int LINE_PX = 18;

    private Stack() {}

    /**
     * As wide as the widest drawing.
     *
     * @param charts at least one
     * @param notes paragraphs, which are broken into lines at their spaces */
    public static Drawing of(String title, List<Drawing> charts, List<String> notes) {
        List<Drawing.Mark> marks = new ArrayList<>();
        int widthPx = charts.stream().mapToInt(Drawing::width).max().orElseThrow();
        int topPx = 0;
        for (Drawing chart : charts) {
            for (Drawing.Mark mark : chart.marks()) {
                marks.add(lowered(mark, topPx));
            }
            topPx += chart.height();
        }
        for (String note : notes) {
            for (String line : lines(note, widthPx - 2 * MARGIN_PX)) {
                topPx += LINE_PX;
                marks.add(Drawing.Label.of(MARGIN_PX, topPx, line, 0));
            }
        }
        return new Drawing(widthPx, topPx + MARGIN_PX, title, marks);
    }

    /** A paragraph broken at its spaces. */
    static List<String> lines(String text, int widthPx) {
        List<String> lines = new ArrayList<>();
        for (String word : text.split(" ", -1)) {
            if (lines.isEmpty() || Drawing.widthOf(lines.getLast() + " " + word) > widthPx) {
                lines.add(word);
            } else {
                lines.add(lines.removeLast() + " " + word);
            }
        }
        return lines;
    }

    private static Drawing.Mark lowered(Drawing.Mark mark, int byPx) {
        UnaryOperator<Xy> down = point -> new Xy(point.x(), point.y() + byPx);
        if (mark instanceof Drawing.Label label) {
            return new Drawing.Label(
                    down.apply(label.at()), label.text(), label.sizePx(), label.align(), label.upright());
        }
        if (mark instanceof Drawing.Backdrop backdrop) {
            return new Drawing.Backdrop(backdrop.image(), lowered(backdrop.place(), byPx));
        }
        Drawing.Outline outline = (Drawing.Outline) mark;
        return new Drawing.Outline(
                outline.parts().stream()
                        .map(part -> part.stream().map(down).toList())
                        .toList(),
                outline.pen(),
                lowered(outline.clip(), byPx));
    }

    private static Box lowered(Box box, int byPx) {
        return new Box(box.minX(), box.minY() + byPx, box.maxX(), box.maxY() + byPx);
    }
}
