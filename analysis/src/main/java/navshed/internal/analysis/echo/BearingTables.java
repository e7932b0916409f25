package navshed.internal.analysis.echo;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import navshed.internal.base.Decimals;
import navshed.internal.echo.BeaconType;
import navshed.internal.echo.BearingErrors;
import navshed.internal.echo.Estimate;
import navshed.internal.echo.ReceiverPath;
import navshed.internal.echo.Status;
import navshed.internal.echo.Turbine;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Xy;
import navshed.internal.io.json.Fields;
import navshed.internal.io.json.FieldsTable;
import navshed.internal.io.tables.CsvWriter;

/** The bearing error as CSV. A table has the same columns whatever was asked, and only its header if nothing was. */
public final class BearingTables {
    /** Decimal places of an error in degrees. A far tower's is a few thousandths. */
    static final int PLACES = 7;

    private static final String[] POINT_HEADINGS = {
        "azimuth_deg",
        "rss_deg",
        "bound_deg",
        "status",
        "altitude_m",
        "distance_m",
        "flight",
        "kind",
        "along_m",
        "lat",
        "lon",
        "rough_rss_deg",
        "rough_bound_deg",
        "existing_rss_deg",
        "existing_bound_deg",
        "existing_status",
        "proposed_rss_deg",
        "proposed_bound_deg",
        "proposed_status",
        "limiter_rss_deg",
        "limiter_bound_deg",
        "no_limiter_rss_deg",
        "no_limiter_bound_deg",
        "rss_over_budget",
        "bound_over_budget",
        "beat",
        "beat_deg",
        "note"
    };

    private static final List<String> RANKING_HEADINGS = List.of(
            "rank",
            "id",
            "group",
            "share_percent",
            "peak_deg",
            "status",
            "reason",
            "lat",
            "lon",
            "distance_m",
            "azimuth_deg",
            "ground_m",
            "hidden_below_m",
            "hub_height_m",
            "tower_base_diameter_m",
            "tower_top_diameter_m",
            "assumed",
            "note");

    private BearingTables() {}

    /** A row for each point of each flight. Its first figures are of all the turbines. */
    public static void writePoints(Optional<BearingErrorResult> result, OutputStream out) throws IOException {
        CsvWriter csv = new CsvWriter(out, POINT_HEADINGS);
        String note = result.map(BearingErrorResult::note).orElse("");
        for (BearingErrors.Along along :
                result.map(found -> found.errors().flights()).orElse(List.of())) {
            for (BearingErrors.AtPoint point : along.points()) {
                writePlace(csv, result.orElseThrow(), along.flight(), point);
                writeParts(csv, result.orElseThrow(), point);
                csv.text(note).endRow();
            }
        }
        csv.finish();
    }

    private static void writePlace(
            CsvWriter csv, BearingErrorResult result, ReceiverPath flight, BearingErrors.AtPoint at) {
        ReceiverPath.Point point = at.point();
        csv.plain(number(point.azimuthDeg(), 6));
        write(csv, at.both().known()).plain(at.both().status().label());
        csv.plain(number(point.altitudeM(), 2))
                .plain(number(point.place().length(), 1))
                .text(flight.name())
                .text(flight.kind())
                .plain(number(point.alongM(), 1));
        Xy lonLat = result.scene().plane().toLonLat(point.place());
        csv.plain(number(lonLat.y(), 6)).plain(number(LatLon.lonNear(lonLat.x(), 0), 6));
        write(csv, at.both().rough());
    }

    private static void writeParts(CsvWriter csv, BearingErrorResult result, BearingErrors.AtPoint point) {
        Estimate both = point.both();
        for (Estimate group : List.of(point.existing(), point.proposed())) {
            write(csv, result.hasExisting() ? group.known() : Estimate.Sums.UNKNOWN)
                    .plain(result.hasExisting() ? group.status().label() : "");
        }
        boolean doppler = result.request().type() == BeaconType.DVOR && both.status() == Status.OK;
        write(csv, doppler ? both.byReceiver().getFirst() : Estimate.Sums.UNKNOWN);
        write(csv, doppler ? both.byReceiver().getLast() : Estimate.Sums.UNKNOWN);
        double budgetDeg = result.request().budgetDeg();
        csv.plain(both.rough().rssDeg() > budgetDeg ? "true" : both.known().rssDeg() <= budgetDeg ? "false" : "");
        csv.plain(both.rough().boundDeg() > budgetDeg ? "true" : both.known().boundDeg() <= budgetDeg ? "false" : "");
        csv.plain(Double.isNaN(both.beatDeg()) ? "" : Boolean.toString(both.beatDeg() > 0))
                .plain(number(both.beatDeg(), PLACES));
    }

    private static CsvWriter write(CsvWriter csv, Estimate.Sums sums) {
        return csv.plain(number(sums.rssDeg(), PLACES)).plain(number(sums.boundDeg(), PLACES));
    }

    private static String number(double value, int places) {
        return Double.isFinite(value) ? Decimals.trimmed(value, places) : "";
    }

    /** A row for each turbine in range: first those whose share is unknown, and then the greatest share first. */
    public static void writeRanking(Optional<BearingErrorResult> result, OutputStream out) throws IOException {
        String note = result.map(BearingErrorResult::note).orElse("");
        FieldsTable.writeCsv(
                RANKING_HEADINGS,
                result.map(BearingTables::ranking).orElse(List.of()).stream()
                        .map(row -> row.text("note", note))
                        .toList(),
                out);
    }

    static List<Fields> ranking(BearingErrorResult result) {
        List<Fields> rows = new ArrayList<>();
        int rank = 0;
        for (BearingErrors.Share share : result.errors().ranking()) {
            Turbine turbine = share.turbine();
            boolean known = !Double.isNaN(share.share());
            rank += known ? 1 : 0;
            rows.add(new Fields()
                    .number("rank", known ? rank : Double.NaN, 0)
                    .text("id", turbine.id())
                    .text("group", turbine.existing() ? "existing" : "proposed")
                    .number("share_percent", 100 * share.share(), 4)
                    .number("peak_deg", share.peakDeg(), PLACES)
                    .text(
                            "status",
                            turbine.status() == Status.OK && !turbine.echoes()
                                    ? "hidden"
                                    : turbine.status().label())
                    .text("reason", turbine.note().isEmpty() ? null : turbine.note())
                    .position(turbine.place()
                            .map(result.scene().plane()::toLonLat)
                            .orElse(new Xy(Double.NaN, Double.NaN)))
                    .number("distance_m", turbine.distanceM(), 1)
                    .number("azimuth_deg", turbine.azimuthDeg(), 3)
                    .number("ground_m", turbine.groundM(), 2)
                    .number("hidden_below_m", turbine.hiddenBelowM(), 2)
                    .number("hub_height_m", turbine.tower().hubHeightM(), 2)
                    .number("tower_base_diameter_m", turbine.tower().baseDiameterM(), 3)
                    .number("tower_top_diameter_m", turbine.tower().topDiameterM(), 3)
                    .text(
                            "assumed",
                            turbine.assumed().stream()
                                    .map(size -> size.name().toLowerCase(Locale.ROOT))
                                    .collect(Collectors.joining(" "))));
        }
        return rows;
    }
}
