package navshed.internal.analysis.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import navshed.internal.analysis.echo.BearingChart;
import navshed.internal.analysis.echo.BearingErrorResult;
import navshed.internal.analysis.echo.Worst;
import navshed.internal.base.Decimals;
import navshed.internal.echo.BeaconType;
import navshed.internal.echo.BearingErrors;
import navshed.internal.echo.ReceiverPath;
import navshed.internal.units.Quantities;

/** The report's charts and tables of the bearing error. */
final class BearingErrorSection {
    private static final String DEGREE = "\u00b0";
    private static final int ORBITS_TO_A_TABLE = 2;
    private static final int MOST_RANKED = 10;

    /** Of the procedures, only those with the greatest bounds get a chart. */
    private static final int MOST_PROCEDURE_CHARTS = 3;

    private final Page page;
    private final BearingErrorResult result;
    private final double budgetDeg;

    private BearingErrorSection(Page page, BearingErrorResult result) {
        this.page = page;
        this.result = result;
        this.budgetDeg = result.request().budgetDeg();
    }

    static void add(Page page, BearingErrorResult result) {
        new BearingErrorSection(page, result).write();
    }

    private void write() {
        page.heading("Bearing error")
                .element("strong", result.caveats().getFirst())
                .paragraph(result.caveats().getLast())
                .paragraph("For the " + result.signalInWords() + ". " + result.turbinesInWords()
                        + " Echoes' phases cannot be predicted: the root-sum-square (RSS) is a typical "
                        + "error, and the bound has them all in phase."
                        + (result.request().type() == BeaconType.DVOR
                                ? " Figures are for the worse of two receivers, with and without a limiter."
                                : "")
                        + (Double.isNaN(budgetDeg)
                                ? ""
                                : " Percentages are of the budget, " + Decimals.trimmed(budgetDeg, 3) + DEGREE + "."));
        // The statuses that these name are those of the CSV, which a reader of the report does not need.
        page.list(result.unknownInWords().stream()
                .map(line -> line.replaceFirst(" unknown-[a-z-]+:", " are unknown:"))
                .toList());
        List<BearingErrors.Along> flights = result.errors().flights();
        List<BearingErrors.Along> orbits =
                flights.stream().filter(along -> along.flight().isOrbit()).toList();
        orbits.forEach(this::chart);
        page.element("h3", "The greatest error in each quadrant");
        // Figures that are only rough take more words, and two orbits of them are wider than the page.
        boolean wordy = orbits.stream()
                .map(orbit -> Worst.of(orbit.points(), BearingErrors.AtPoint::both))
                .anyMatch(
                        worst -> worst.unknownPoints() > 0 && worst.bound().at().isPresent());
        int toATable = wordy ? 1 : ORBITS_TO_A_TABLE;
        for (int first = 0; first < orbits.size(); first += toATable) {
            quadrants(orbits.subList(first, Math.min(orbits.size(), first + toATable)));
        }
        page.element("h3", "The greatest error on each flight");
        flights(flights);
        flights.stream().filter(BearingErrorSection::isRadial).forEach(this::chart);
        flights.stream()
                .filter(along -> !along.flight().isOrbit() && !isRadial(along) && boundDeg(along) > 0)
                .sorted(Comparator.comparingDouble(BearingErrorSection::boundDeg)
                        .reversed())
                .limit(MOST_PROCEDURE_CHARTS)
                .forEach(this::chart);
        ranking();
    }

    private void chart(BearingErrors.Along along) {
        page.figure(
                BearingChart.of(result, along),
                "How far echoes may bend the bearing along this flight: the RSS line is a typical "
                        + "error, and the bound the worst. Over a shaded band the error is not known.");
    }

    private static boolean isRadial(BearingErrors.Along along) {
        return along.flight().kind().equals(ReceiverPath.RADIAL);
    }

    private static double boundDeg(BearingErrors.Along along) {
        return Worst.of(along.points(), BearingErrors.AtPoint::both).bound().errorDeg();
    }

    private void quadrants(List<BearingErrors.Along> orbits) {
        List<String> headings = new ArrayList<>(List.of("Quadrant (true)"));
        List<List<String>> rows = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            rows.add(new ArrayList<>(List.of((i + 1) + ": " + 90 * i + " to " + 90 * (i + 1) + DEGREE)));
        }
        for (BearingErrors.Along orbit : orbits) {
            headings.addAll(List.of(orbit.flight().name() + ": RSS", "Bearing", "Bound", "Bearing"));
            List<Worst> quadrants = Worst.byQuadrant(orbit.points());
            for (int i = 0; i < rows.size(); i++) {
                Worst worst = quadrants.get(i);
                rows.get(i)
                        .addAll(List.of(
                                error(worst, worst.rss()),
                                bearing(worst.rss()),
                                error(worst, worst.bound()),
                                bearing(worst.bound())));
            }
        }
        page.table(headings, rows);
    }

    /** Empty where the error rounds to nothing, and its place would be that of noise. */
    private static String bearing(Worst.Peak peak) {
        return peak.errorDeg() >= 0.0005 ? Page.degrees(peak.azimuthDeg(), 1) : "";
    }

    private String error(Worst worst, Worst.Peak peak) {
        double percent = 100 * peak.errorDeg() / budgetDeg;
        return worst.inWords(peak, DEGREE + (Double.isNaN(percent) ? "" : " / " + Decimals.fixed(percent, 0) + "%"));
    }

    private void flights(List<BearingErrors.Along> flights) {
        boolean beats =
                result.request().speedMps() > 0 && result.request().type().isVor();
        List<String> headings = new ArrayList<>(List.of("Flight"));
        if (result.hasExisting()) {
            headings.add("Turbines");
        }
        headings.addAll(List.of("RSS", "Bound", "Where the bound is", "Points unknown"));
        if (beats) {
            headings.add("Points with a 30 Hz beat");
        }
        List<List<String>> rows = new ArrayList<>();
        for (BearingErrors.Along along : flights) {
            String name = along.flight().name();
            if (result.hasExisting()) {
                rows.add(row(
                        List.of(name, "existing"), Worst.of(along.points(), BearingErrors.AtPoint::existing), beats));
                rows.add(
                        row(List.of("", "proposed"), Worst.of(along.points(), BearingErrors.AtPoint::proposed), beats));
            }
            rows.add(row(
                    result.hasExisting() ? List.of("", "both") : List.of(name),
                    Worst.of(along.points(), BearingErrors.AtPoint::both),
                    beats));
        }
        page.table(headings, rows);
    }

    private List<String> row(List<String> labels, Worst worst, boolean beats) {
        List<String> cells = new ArrayList<>(labels);
        String bearing = bearing(worst.bound());
        cells.addAll(List.of(
                error(worst, worst.rss()),
                error(worst, worst.bound()),
                bearing.isEmpty()
                        ? ""
                        : bearing + ", " + Decimals.fixed(worst.bound().distanceM() / Quantities.NAUTICAL_MILE_M, 1)
                                + " nmi",
                worst.unknownPoints() + " of " + worst.points()));
        if (beats) {
            cells.add(Integer.toString(worst.beats()));
        }
        return cells;
    }

    private void ranking() {
        List<BearingErrors.Share> leaders = result.leaders(MOST_RANKED);
        if (leaders.isEmpty()) {
            return;
        }
        page.element("h3", "The turbines that add most")
                .paragraph("Shares are of the computed turbines' squared errors, summed over all flights. "
                        + "bearing-error-ranking.csv has every turbine.")
                .table(
                        List.of("Turbine", "Group", "Share", "Greatest error alone", "Distance", "Bearing", "Hub"),
                        leaders.stream()
                                .map(share -> List.of(
                                        share.turbine().id(),
                                        share.turbine().existing() ? "existing" : "proposed",
                                        Decimals.fixed(100 * share.share(), 1) + "%",
                                        Page.degrees(share.peakDeg(), 3),
                                        Page.miles(share.turbine().distanceM()),
                                        Page.degrees(share.turbine().azimuthDeg(), 1),
                                        Page.feet(share.turbine().tower().hubHeightM())))
                                .toList());
    }
}
