package navshed.internal.analysis.report;

import java.util.List;
import java.util.function.ToDoubleFunction;
import navshed.internal.analysis.flight.FlightResults;
import navshed.internal.flight.FlightCheck;
import navshed.internal.flight.PathNeeds;
import navshed.internal.geo.Xy;
import navshed.internal.io.drawing.Chart;
import navshed.internal.io.drawing.Pen;
import navshed.internal.units.Quantities;

/**
 * A chart of an aircraft's altitude against the altitudes that it needs: by distance flown, or by bearing on an orbit.
 */
final class TrackChart {
    private static final int LONGEST_TITLE = 80;

    /** In the order of {@link PathNeeds#levels}. */
    private static final List<String> LEVELS = List.of(
            "Lowest in sight of the beacon",
            "Lowest with the first Fresnel zone clear",
            "The same for the second zone");

    private static final List<String> COLOURS = List.of(Pen.VERMILION, Pen.BLUE, Pen.SKY);

    private TrackChart() {}

    static void add(Page page, FlightCheck check) {
        page.figure(
                of(check),
                FlightResults.isOrbit(check)
                        ? "Where the black line is under the orange one, the aircraft is out of sight of "
                                + "the beacon. An orbit only maps shadows, and does not count in the verdict."
                        : "The aircraft (black) should stay above the dark blue "
                                + "line. If obstacles lift that over it, the procedure fails.");
    }

    private static Chart of(FlightCheck check) {
        Chart chart = axes(check).low();
        chart.area("Hidden by terrain", Pen.wash(Pen.SOIL, 0.4), needed(check, 0, PathNeeds.Need::terrainM));
        chart.line("First zone, terrain alone", Pen.dashes(Pen.GREY), needed(check, 1, PathNeeds.Need::terrainM));
        for (int level = LEVELS.size() - 1; level >= 0; level--) {
            Pen pen = new Pen(COLOURS.get(level), 0, 1.1, false);
            chart.line(LEVELS.get(level), pen, needed(check, level, PathNeeds.Need::bothM));
        }
        List<Xy> flown = curve(check, point -> point.at().altitudeM());
        List<Xy> unknown = curve(
                check,
                point -> point.doubts().isEmpty() ? Double.NaN : point.at().altitudeM());
        chart.line("Aircraft", Pen.line(Pen.BLACK), flown);
        chart.line("Unknown ground or obstacle", new Pen(Pen.ORANGE, 0, 3, true), unknown);
        return chart;
    }

    private static Chart axes(FlightCheck check) {
        String name = check.procedure().name();
        String title = name.length() > LONGEST_TITLE ? name.substring(0, LONGEST_TITLE) + "..." : name;
        return FlightResults.isOrbit(check)
                ? Chart.byBearing(title, "Altitude (ft MSL)")
                : new Chart(title, "Distance flown (nmi)", "Altitude (ft MSL)");
    }

    private static List<Xy> needed(FlightCheck check, int level, ToDoubleFunction<PathNeeds.Need> altitudeM) {
        return curve(check, point -> altitudeM.applyAsDouble(point.levels().get(level)));
    }

    private static List<Xy> curve(FlightCheck check, ToDoubleFunction<PathNeeds> altitudeM) {
        double lengthM = check.points().getLast().at().alongM();
        double unitsPerM = FlightResults.isOrbit(check) ? 360 / lengthM : 1 / Quantities.NAUTICAL_MILE_M;
        return check.points().stream()
                .map(point ->
                        new Xy(point.at().alongM() * unitsPerM, altitudeM.applyAsDouble(point) / Quantities.FOOT_M))
                .toList();
    }
}
