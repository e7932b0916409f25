package navshed.internal.analysis.report;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import navshed.internal.analysis.flight.FlightResults;
import navshed.internal.analysis.flight.ProcedureFindings;
import navshed.internal.analysis.flight.ShadowCause;
import navshed.internal.analysis.published.PublishedStudy;
import navshed.internal.base.Decimals;
import navshed.internal.base.Safely;
import navshed.internal.base.Words;
import navshed.internal.farm.Verdict;
import navshed.internal.flight.FlightCheck;
import navshed.internal.flight.PathNeeds;
import navshed.internal.geo.Sector;
import navshed.internal.site.Wall;

/** The report's table of procedures, a chart of each track, and the shadowed bearings of each orbit. */
final class FlightSection {
    /** The index of the first Fresnel zone in {@link PathNeeds#levels}. */
    private static final int FIRST_ZONE = 1;

    private static final List<String> HEADINGS = List.of(
            "Procedure", "Verdict", "Least margin over terrain", "Least margin over obstacles", "Where", "Obstacle");

    private static final String MARGIN =
            "A margin is the aircraft's altitude less the altitude that clears the first Fresnel zone.";

    private static final int MOST_CHARTS = 10;

    private FlightSection() {}

    static void add(Page page, FlightResults flights, PlainWords plain) {
        if (flights.checks().isEmpty() && flights.published().isEmpty()) {
            return;
        }
        page.heading("Procedures");
        if (!flights.procedures().isEmpty() || flights.published().isPresent()) {
            page.list(plain.of(ProcedureFindings.of(flights)));
        }
        List<FlightCheck> typed = flights.procedures().stream()
                .filter(check -> flights.trackOf(check).isEmpty())
                .toList();
        List<List<String>> rows =
                typed.stream().map(check -> cells(flights, check)).toList();
        if (!rows.isEmpty()) {
            page.paragraph(MARGIN).table(HEADINGS, rows);
        }
        typed.forEach(check -> TrackChart.add(page, check));
        for (FlightCheck orbit : flights.orbits()) {
            TrackChart.add(page, orbit);
            page.list(Stream.of(ShadowCause.values())
                    .map(cause -> shadowed(orbit, cause))
                    .toList());
        }
        flights.published().ifPresent(published -> addPublished(page, flights, published));
    }

    /** There may be hundreds, so those with the least margin over obstacles come first, and only they are charted. */
    private static void addPublished(Page page, FlightResults flights, PublishedStudy published) {

        List<FlightCheck> checks = flights.procedures().stream()
                .filter(check -> flights.trackOf(check).isPresent())
                .sorted(Comparator.comparing((FlightCheck check) -> check.verdict() != Verdict.FAIL)
                        .thenComparingDouble(FlightSection::overObstaclesM)
                        .thenComparing(FlightCheck::verdict, Comparator.reverseOrder()))
                .toList();
        if (!checks.isEmpty()) {
            page.element("h3", "Published procedures")
                    .paragraph("Each is flown at the lowest altitudes that it publishes."
                            + (flights.procedures().size() > checks.size() ? "" : " " + MARGIN));
            page.table(
                    HEADINGS,
                    checks.stream().map(check -> cells(flights, check)).toList());
        }
        List<List<String>> legs = published.published().tracks().stream()
                .flatMap(track ->
                        track.flown().notFlown().stream().map(leg -> List.of(track.name(), leg.leg(), leg.reason())))
                .toList();
        if (!legs.isEmpty()) {
            page.element("h3", "Legs that were not flown").table(List.of("Procedure", "Leg", "Cause"), legs);
        }
        if (checks.size() > MOST_CHARTS) {
            page.paragraph("The first " + MOST_CHARTS + " tracks are charted. profiles.csv has the figures for all.");
        }
        checks.stream().limit(MOST_CHARTS).forEach(check -> TrackChart.add(page, check));
    }

    /** Infinite if the track passes no obstacle. */
    private static double overObstaclesM(FlightCheck check) {
        return check.tightest(FIRST_ZONE, PathNeeds.Need::obstaclesM)
                .map(point ->
                        point.at().altitudeM() - point.levels().get(FIRST_ZONE).obstaclesM())
                .orElse(Double.POSITIVE_INFINITY);
    }

    private static List<String> cells(FlightResults flights, FlightCheck check) {
        Optional<PathNeeds> tightest = check.tightest(FIRST_ZONE, PathNeeds.Need::obstaclesM);
        Optional<Wall> obstacle =
                tightest.flatMap(point -> point.levels().get(FIRST_ZONE).cause());
        return List.of(
                check.procedure().name(),
                check.verdict().label(),
                overTerrain(check),
                overObstacles(check),
                tightest.map(point -> where(flights, point)).orElse(""),
                obstacle.map(Wall::id).orElse(""));
    }

    private static String overTerrain(FlightCheck check) {
        return leastMargin(check, PathNeeds.Need::terrainM, check.isBlind())
                .map(margin -> check.terrainBreaks(0) ? "no line of sight" : margin)
                .orElse("unknown");
    }

    private static String overObstacles(FlightCheck check) {
        return leastMargin(check, PathNeeds.Need::obstaclesM, check.behindUnsized())
                .orElse(check.behindUnsized() ? "unknown" : "not over or behind any");
    }

    /** Empty if nothing of that kind sets an altitude anywhere on the track. */
    private static Optional<String> leastMargin(
            FlightCheck check, ToDoubleFunction<PathNeeds.Need> neededM, boolean isUpperBound) {
        return check.tightest(FIRST_ZONE, neededM).map(point -> {
            double marginM = point.at().altitudeM()
                    - neededM.applyAsDouble(point.levels().get(FIRST_ZONE));
            return (isUpperBound ? "at most " : "") + Page.feet(Safely.DOWN, marginM);
        });
    }

    private static String where(FlightResults flights, PathNeeds point) {
        double radialDeg = flights.radialDeg(point.at().azimuthDeg());
        String bearing = Double.isNaN(radialDeg)
                ? Page.degrees(point.at().azimuthDeg(), 0) + " true"
                : "radial " + Decimals.fixed(radialDeg, 0);
        return bearing + ", DME " + Page.miles(point.slantM());
    }

    private static String shadowed(FlightCheck orbit, ShadowCause cause) {
        List<Sector> runs = cause.bearingsOn(orbit);
        String label = cause == ShadowCause.UNKNOWN ? "Not known: " : "Shadowed by " + cause.label() + ": ";
        if (runs.isEmpty()) {
            boolean possible =
                    switch (cause) {
                        case TURBINES -> orbit.behindUnsized();
                        case TERRAIN -> orbit.isBlind();
                        case UNKNOWN -> false;
                    };
            return label + (possible ? "unknown." : "no bearing.");
        }
        double totalDeg = runs.stream().mapToDouble(Sector::spanDeg).sum();
        List<String> bearings = runs.stream().map(FlightSection::span).toList();
        return label + Page.degrees(totalDeg, 1) + " in all, on true bearings " + Words.some(bearings, 16) + ".";
    }

    private static String span(Sector run) {
        return Decimals.fixed(run.fromDeg(), 1) + "\u2013" + Decimals.fixed(run.fromDeg() + run.spanDeg(), 1);
    }
}
