package navshed.internal.io.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import navshed.internal.base.Decimals;
import navshed.internal.geo.Box;
import navshed.internal.geo.Xy;

/** Lines, areas and dots against two axes. A point that is not finite breaks its line. */
public final class Chart {
    private static final int WIDTH = 900;

    private static final int NARROW_WIDTH = 360;
    private static final Pen GRID = Pen.thin("#cccccc");

    private enum Kind {
        LINE,
        AREA,
        DOTS
    }

    private record Series(Kind kind, Pen pen, List<Xy> points) {}

    private final String title;
    private final String xLabel;
    private final String yLabel;
    private final List<Series> series = new ArrayList<>();
    private final Legend legend = new Legend();
    private int plotHeightPx = 280;
    private boolean bearings;
    private boolean fromZero;

    public Chart(String title, String xLabel, String yLabel) {
        this.title = title;
        this.xLabel = xLabel;
        this.yLabel = yLabel;
    }

    /** A chart whose horizontal axis is the true bearing, from 0 to 360 degrees. */
    public static Chart byBearing(String title, String yLabel) {
        Chart chart = new Chart(title, "True bearing (degrees)", yLabel);
        chart.bearings = true;
        return chart;
    }

    /** Makes the plot 180 pixels high in place of 280, for a page that holds many charts. */
    public Chart low() {
        plotHeightPx = 180;
        return this;
    }

    /** Extends the vertical axis down to zero. */
    public Chart fromZero() {
        fromZero = true;
        return this;
    }

    public Chart line(String name, Pen pen, List<Xy> points) {
        return add(name, new Series(Kind.LINE, pen, points));
    }

    /** Adds a line that is filled down to the bottom of the plot. */
    public Chart area(String name, Pen pen, List<Xy> points) {
        return add(name, new Series(Kind.AREA, pen, points));
    }

    public Chart dots(String name, String colour, List<Xy> points) {
        return add(name, new Series(Kind.DOTS, Pen.solid(colour), points));
    }

    private Chart add(String name, Series added) {
        if (added.points().stream().anyMatch(Chart::isFinite)) {
            series.add(added);
            legend.add(name, added.pen());
        }
        return this;
    }

    public Drawing drawing() {
        List<Drawing.Mark> marks = new ArrayList<>();
        Box frame = new Box(72, 38, WIDTH - 24, 38 + plotHeightPx);
        marks.add(new Drawing.Label(new Xy(frame.minX(), 24), title, 16, 0, true));
        plot(frame, 10, marks);
        return new Drawing(WIDTH, legend.draw(frame.minX(), frame.maxX(), frame.maxY() + 62, marks), title, marks);
    }

    /** The same chart for a phone's screen, with text of the same size. */
    public Drawing narrowDrawing() {
        List<Drawing.Mark> marks = new ArrayList<>();
        int topPx = 2;
        for (String line : Stack.lines(title, NARROW_WIDTH - 24)) {
            topPx += 18;
            marks.add(new Drawing.Label(new Xy(2, topPx), line, 14, 0, true));
        }
        Box frame = new Box(66, topPx + 12, NARROW_WIDTH - 14, topPx + 12 + Math.min(200, plotHeightPx));
        plot(frame, 5, marks);
        return new Drawing(NARROW_WIDTH, legend.draw(2, NARROW_WIDTH, frame.maxY() + 62, marks), title, marks);
    }

    private void plot(Box frame, int columns, List<Drawing.Mark> marks) {
        Box data = bounds();
        axes(data, frame, columns, marks);
        for (Series one : series) {
            marks.add(new Drawing.Outline(parts(one, data, frame), one.pen(), frame));
        }
        marks.add(new Drawing.Outline(List.of(frame.corners()), new Pen(Pen.GREY, 0, 1, false), frame.padded(1, 1)));
    }

    private Box bounds() {
        List<Xy> all = series.stream()
                .flatMap(one -> one.points().stream())
                .filter(Chart::isFinite)
                .toList();
        Box box = all.isEmpty() ? new Box(0, 0, 1, 1) : Box.of(all);
        double lowest = fromZero ? Math.min(0, box.minY()) : box.minY();
        double margin = Math.max(0.06 * (box.maxY() - lowest), 0.02 * Math.max(0.5, Math.abs(box.maxY())));
        return new Box(
                bearings ? 0 : box.minX(),
                fromZero && lowest == 0 ? 0 : lowest - margin,
                bearings ? 360 : Math.max(box.maxX(), box.minX() + 1e-3),
                box.maxY() + margin);
    }

    private void axes(Box data, Box frame, int columns, List<Drawing.Mark> marks) {
        List<List<Xy>> grid = new ArrayList<>();
        for (double x :
                ticks(data.minX(), data.maxX(), bearings ? 300.0 / columns : roundStep(data.width() / columns))) {
            double px = toPixels(new Xy(x, 0), data, frame).x();
            grid.add(List.of(new Xy(px, frame.minY()), new Xy(px, frame.maxY())));
            marks.add(Drawing.Label.of(px, frame.maxY() + 17, Decimals.trimmed(x, 6), 0.5));
        }
        for (double y : ticks(data.minY(), data.maxY(), roundStep(data.height() / 7))) {
            double px = toPixels(new Xy(0, y), data, frame).y();
            grid.add(List.of(new Xy(frame.minX(), px), new Xy(frame.maxX(), px)));
            marks.add(Drawing.Label.of(frame.minX() - 6, px + 4, Decimals.trimmed(y, 6), 1));
        }
        marks.add(new Drawing.Outline(grid, GRID, frame));
        marks.add(Drawing.Label.of(frame.centre().x(), frame.maxY() + 37, xLabel, 0.5));
        marks.add(new Drawing.Label(new Xy(16, frame.centre().y()), yLabel, Drawing.TEXT_PX, 0.5, false));
    }

    /** The smallest step of 1, 2 or 5 times a power of ten that is at least {@code least}, which must be positive. */
    public static double roundStep(double least) {
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        return power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
    }

    private static double[] ticks(double from, double to, double step) {
        return DoubleStream.iterate(Math.ceil(from / step - 1e-9), n -> n <= to / step + 1e-9, n -> n + 1)
                .limit(50)
                .map(n -> n * step)
                .toArray();
    }

    private List<List<Xy>> parts(Series one, Box data, Box frame) {
        List<List<Xy>> parts = new ArrayList<>();
        List<Xy> run = new ArrayList<>();
        for (int i = 0; i <= one.points().size(); i++) {
            if (i < one.points().size() && isFinite(one.points().get(i))) {
                extend(run, toPixels(one.points().get(i), data, frame), one.kind());
            } else if (!run.isEmpty()) {
                if (one.kind() == Kind.AREA) {
                    run.addAll(List.of(
                            new Xy(run.getLast().x(), frame.maxY() + 2),
                            new Xy(run.getFirst().x(), frame.maxY() + 2)));
                }
                parts.addAll(
                        one.kind() == Kind.DOTS ? run.stream().map(Chart::dot).toList() : List.of(run));
                run = new ArrayList<>();
            }
        }
        return parts;
    }

    /** Appends a point, except that a line skips one within a third of a pixel of the last. */
    private static void extend(List<Xy> run, Xy point, Kind kind) {
        if (run.isEmpty() || kind == Kind.DOTS || run.getLast().distanceTo(point) > 0.33) {
            run.add(point);
        }
    }

    /** The corners of a diamond, 7 pixels across, that marks a point. */
    public static List<Xy> dot(Xy at) {
        return List.of(
                new Xy(at.x() - 3.5, at.y()),
                new Xy(at.x(), at.y() - 3.5),
                new Xy(at.x() + 3.5, at.y()),
                new Xy(at.x(), at.y() + 3.5));
    }

    private static Xy toPixels(Xy point, Box data, Box frame) {
        return frame.at((point.x() - data.minX()) / data.width(), (data.maxY() - point.y()) / data.height());
    }

    private static boolean isFinite(Xy point) {
        return Double.isFinite(point.x() + point.y());
    }
}
