package navshed.internal.analysis.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import navshed.internal.analysis.study.CumulativeRow;
import navshed.internal.analysis.study.StudyResult;
import navshed.internal.base.Decimals;

/** The report's table of what the existing and the proposed obstacles together take from the signal. */
final class CumulativeSection {
    private CumulativeSection() {}

    static void add(Page page, StudyResult result) {
        List<CumulativeRow> rows = result.effects().cumulative();
        List<String> headings = new ArrayList<>(
                List.of("Obstacles", "Number", "In line of sight", "Bearings shadowed", "Shadow volume"));
        result.study().altitudesM().forEach(altitudeM -> headings.add("Coverage lost at " + Page.feet(altitudeM)));
        boolean certain = rows.getLast().status() == CumulativeRow.Status.OK;
        page.heading("Cumulative effect")
                .paragraph("Within " + Page.miles(result.scene().plane().rangeM())
                        + ". Shadows that overlap count once, and what the terrain already hides does not count."
                        + (certain ? "" : " Unknown ground or unknown obstacles make these figures uncertain."))
                .table(headings, rows.stream().map(CumulativeSection::cells).toList());
    }

    private static List<String> cells(CumulativeRow row) {
        List<String> cells = new ArrayList<>(List.of(
                row.name(),
                Long.toString(row.count()),
                row.inLineOfSight().inWords(),
                figure(row.shadow().bearingsDeg(), value -> Page.degrees(value, 1)),
                figure(row.shadow().volumeKm3(), value -> Decimals.fixed(value, 2) + " km\u00b3")));
        row.losses().forEach(loss -> cells.add(figure(loss.areaKm2(), Page::area)));
        return cells;
    }

    private static String figure(double value, DoubleFunction<String> format) {
        return Double.isNaN(value) ? "unknown" : format.apply(value);
    }
}
