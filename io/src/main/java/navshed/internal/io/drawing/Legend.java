package navshed.internal.io.drawing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import navshed.internal.geo.Box;
import navshed.internal.geo.Xy;

/** The key under a drawing: a sample of each pen, with its name. */
public final class Legend {
    private static final int ROW_PX = 20;
    private static final int SAMPLE_PX = 24;
    private static final int LONGEST_NAME = 90;

    private final Map<String, Pen> pens = new LinkedHashMap<>();

    /** Adds an entry, unless the name is empty or already present. A name is cut after 90 characters. */
    public void add(String name, Pen pen) {
        if (!name.isEmpty()) {
            pens.putIfAbsent(name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME) + "..." : name, pen);
        }
    }

    /**
     * Adds the legend's marks, in as many rows as it needs between the two margins.
     *
     * @param baselinePx the baseline of the first row
     * @return the height that the whole drawing needs, in pixels
     */
    public int draw(double leftPx, double rightPx, double baselinePx, List<Drawing.Mark> marks) {
        double x = leftPx;
        double y = baselinePx;
        for (Map.Entry<String, Pen> entry : pens.entrySet()) {
            double widthPx = SAMPLE_PX + 6 + Drawing.widthOf(entry.getKey());
            if (x > leftPx && x + widthPx > rightPx) {
                x = leftPx;
                y += ROW_PX;
            }
            Pen pen = entry.getValue();
            Box sample = new Box(x, y - 10, x + SAMPLE_PX, y);
            List<Xy> shape = pen.fillOpacity() == 0
                    ? List.of(sample.at(0, 0.5), sample.at(1, 0.5))
                    : pen.isSolid() ? Chart.dot(sample.centre()) : sample.corners();
            marks.add(new Drawing.Outline(List.of(shape), pen, sample.padded(2, 2)));
            List<String> lines = Stack.lines(entry.getKey(), (int) (rightPx - leftPx) - SAMPLE_PX - 6);
            for (int i = 0; i < lines.size(); i++) {
                y += i == 0 ? 0 : Drawing.TEXT_PX + 2;
                marks.add(Drawing.Label.of(x + SAMPLE_PX + 6, y, lines.get(i), 0));
            }
            x += widthPx + 16;
        }
        return (int) y + (pens.isEmpty() ? -6 : 12);
    }
}
