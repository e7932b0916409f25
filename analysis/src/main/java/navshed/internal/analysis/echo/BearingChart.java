package navshed.internal.analysis.echo;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import navshed.internal.echo.BeaconType;
import navshed.internal.echo.BearingErrors;
import navshed.internal.echo.Estimate;
import navshed.internal.echo.ReceiverPath;
import navshed.internal.echo.Status;
import navshed.internal.geo.Xy;
import navshed.internal.io.drawing.Chart;
import navshed.internal.io.drawing.Pen;
import navshed.internal.units.Quantities;

/** The error along one flight: against bearing on an orbit, and otherwise against the distance flown. */
public final class BearingChart {
    private static final int LONGEST_NAME = 50;

    private final BearingErrors.Along along;

    private BearingChart(BearingErrors.Along along) {
        this.along = along;
    }

    public static Chart of(BearingErrorResult result, BearingErrors.Along along) {
        return new BearingChart(along).draw(result);
    }

    private Chart draw(BearingErrorResult result) {
        Chart chart = axes(result.request().type()).low().fromZero();
        double budgetDeg = result.request().budgetDeg();
        chart.area(
                "Unknown",
                new Pen(Pen.GREY, 0.15, 0.1, false),
                bands(status -> status != Status.OK && status != Status.STRONG, budgetDeg));
        chart.area(
                "Unknown: echoes too strong",
                new Pen(Pen.VERMILION, 0.15, 0.1, false),
                bands(status -> status == Status.STRONG, budgetDeg));
        chart.line(
                "Bound",
                Pen.line(Pen.VERMILION),
                curve(point -> point.both().known().boundDeg()));
        chart.line(
                "Root-sum-square (RSS)",
                Pen.line(Pen.BLUE),
                curve(point -> point.both().known().rssDeg()));
        chart.line("Bound, rough", new Pen(Pen.ORANGE, 0, 1.1, false), roughCurve(Estimate.Sums::boundDeg));
        chart.line("RSS, rough", new Pen(Pen.SKY, 0, 1.1, false), roughCurve(Estimate.Sums::rssDeg));
        if (result.hasExisting()) {
            chart.line(
                    "RSS, existing",
                    new Pen(Pen.GREEN, 0, 1, false),
                    curve(point -> point.existing().rough().rssDeg()));
            chart.line(
                    "RSS, proposed",
                    new Pen(Pen.PURPLE, 0, 1, false),
                    curve(point -> point.proposed().rough().rssDeg()));
        }
        if (result.request().type() == BeaconType.DVOR) {
            chart.line(
                    "RSS with a limiter",
                    new Pen(Pen.SOIL, 0, 1, false),
                    curve(point -> point.both().status() == Status.OK
                            ? point.both().byReceiver().getFirst().rssDeg()
                            : Double.NaN));
        }
        chart.dots("30 Hz beat", Pen.BLACK, curve(point -> point.both().beatDeg() > 0 ? 0 : Double.NaN));
        chart.line("Budget", Pen.dashes(Pen.BLACK), List.of(new Xy(0, budgetDeg), new Xy(end(), budgetDeg)));
        return chart;
    }

    private Chart axes(BeaconType type) {
        String name = along.flight().name();
        String title =
                (name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME) + "..." : name) + ": " + type.title();
        String error = "Bearing error (degrees)";
        return along.flight().isOrbit()
                ? Chart.byBearing(title, error)
                : new Chart(
                        title,
                        along.flight().kind().equals(ReceiverPath.RADIAL)
                                ? "Distance from the beacon (nmi)"
                                : "Distance flown (nmi)",
                        error);
    }

    private double across(BearingErrors.AtPoint point) {
        return along.flight().isOrbit()
                ? point.point().azimuthDeg()
                : point.point().alongM() / Quantities.NAUTICAL_MILE_M;
    }

    private double end() {
        return along.flight().isOrbit() ? 360 : across(along.points().getLast());
    }

    /** An orbit that is flown as a procedure may pass north at either end. */
    private List<BearingErrors.AtPoint> inOrder() {
        return along.points().stream()
                .sorted(Comparator.comparingDouble(this::across))
                .toList();
    }

    private List<Xy> curve(ToDoubleFunction<BearingErrors.AtPoint> errorDeg) {
        return inOrder().stream()
                .map(point -> new Xy(across(point), errorDeg.applyAsDouble(point)))
                .toList();
    }

    private List<Xy> roughCurve(ToDoubleFunction<Estimate.Sums> errorDeg) {
        return curve(point -> point.both().status() == Status.OK
                ? Double.NaN
                : errorDeg.applyAsDouble(point.both().rough()));
    }

    /** As tall as the chart, and out to each neighbour, so that a gap in a curve never reads as no error. */
    private List<Xy> bands(Predicate<Status> marked, double budgetDeg) {
        double topDeg = DoubleStream.of(
                        Worst.of(along.points(), BearingErrors.AtPoint::both)
                                .bound()
                                .errorDeg(),
                        budgetDeg)
                .filter(degrees -> degrees > 0)
                .max()
                .orElse(1);
        List<BearingErrors.AtPoint> points = inOrder();
        List<Xy> bands = new ArrayList<>();
        boolean open = false;
        for (int i = 0; i < points.size(); i++) {
            boolean unknown = marked.test(points.get(i).both().status());
            if (unknown && !open) {
                bands.add(new Xy(i == 0 ? 0 : across(points.get(i - 1)), topDeg));
            } else if (open && !unknown) {
                bands.addAll(List.of(new Xy(across(points.get(i)), topDeg), new Xy(Double.NaN, Double.NaN)));
            }
            open = unknown;
        }
        if (open) {
            bands.add(new Xy(end(), topDeg));
        }
        return bands;
    }
}
