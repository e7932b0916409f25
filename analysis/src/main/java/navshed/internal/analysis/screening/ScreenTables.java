package navshed.internal.analysis.screening;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import navshed.internal.analysis.scene.Inputs;
import navshed.internal.ceiling.Ceiling;
import navshed.internal.farm.Finding;
import navshed.internal.farm.Limit;
import navshed.internal.farm.Screened;
import navshed.internal.farm.Verdict;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Xy;
import navshed.internal.io.json.Fields;
import navshed.internal.io.json.FieldsTable;
import navshed.internal.rules.Standing;
import org.jspecify.annotations.Nullable;

/** A screening as rows: one for each finding, and one for each obstacle. */
public record ScreenTables(Screening screening) {
    private static final List<String> FINDING_HEADINGS =
            List.of(("id facility rule standing limit_m margin_m verdict limit_is "
                            + "facility_kind facility_name distance_m surface breaks height_m ground_m "
                            + "headroom_m note caveat not_checked")
                    .split(" ", -1));

    private static final List<String> OBSTACLE_HEADINGS =
            List.of(("id lat lon height_m ground_m verdict tallest_m tallest_is "
                            + "governing_facility governing_rule standing notice_due tallest_without_notice_m "
                            + "tallest_without_obstruction_m tallest_within_guidance_m fails unknown "
                            + "not_checked line note caveat")
                    .split(" ", -1));

    /** An obstacle that cannot pass gets a row even if nothing is known to reach it. */
    public void writeFindings(OutputStream out) throws IOException {
        FieldsTable.writeCsv(FINDING_HEADINGS, () -> findingRows().iterator(), out);
    }

    /** The rows of {@link #writeFindings}. Each is made as it is read, since a national register has millions. */
    public Stream<Fields> findingRows() {
        String unchecked = orNull(screening.checked().unchecked());
        return screening.obstacles().stream()
                .flatMap(one -> one.findings().isEmpty() && !one.isSound()
                        ? Stream.of(new Fields()
                                .text("id", one.obstacle().id())
                                .text("verdict", Verdict.UNKNOWN.label())
                                .number("height_m", one.heightM(), 2)
                                .text("note", one.fault()))
                        : one.findings().stream().map(finding -> row(one, finding)))
                .map(row -> row.text("not_checked", unchecked));
    }

    private Fields row(Screened one, Finding finding) {
        double headroomM = finding.headroomM(one.heightM());
        boolean fails = finding.limit().verdict(one.heightM()) == Verdict.FAIL;
        return new Fields()
                .text("id", one.obstacle().id())
                .text("facility", finding.source().id())
                .text("rule", finding.rule().text())
                .text("standing", finding.standing().label())
                .number("limit_m", one.groundM() + headroomM, 2)
                .number("margin_m", Double.isNaN(one.groundM()) ? Double.NaN : headroomM - one.heightM(), 2)
                .text("verdict", one.verdict(finding).label())
                .text(
                        "limit_is",
                        Double.isNaN(one.groundM() + headroomM)
                                ? null
                                : finding.isExact() ? "exact" : fails ? "at most" : "at least")
                .text("facility_kind", finding.source().kind())
                .text("facility_name", orNull(finding.source().name()))
                .number("distance_m", finding.distanceM(), 1)
                .text("surface", orNull(finding.surface()))
                .text("breaks", orNull(String.join("; ", finding.breaks())))
                .number("height_m", one.heightM(), 2)
                .number("ground_m", one.groundM(), 2)
                .number("headroom_m", Double.isNaN(one.groundM()) ? Double.NaN : headroomM, 2)
                .text("note", orNull(screening.note(one, finding)))
                .text("caveat", orNull(finding.rule().caveat()));
    }

    public void writeObstacles(OutputStream out) throws IOException {
        FieldsTable.writeCsv(OBSTACLE_HEADINGS, obstacleRows(), out);
    }

    /** What governs each obstacle, and the tallest height that clears everything. */
    public List<Fields> obstacleRows() {
        String unchecked = screening.checked().unchecked();
        return screening.obstacles().stream().map(one -> row(one, unchecked)).toList();
    }

    private Fields row(Screened one, String unchecked) {
        Optional<Finding> governing = one.governing();
        double tallestM = one.tallestM();
        boolean asksNotice = one.findings().stream().anyMatch(finding -> finding.standing() == Standing.NOTICE);
        return new Fields()
                .text("id", one.obstacle().id())
                .position(one.position().map(LatLon::lonLat).orElse(new Xy(Double.NaN, Double.NaN)))
                .number("height_m", one.heightM(), 2)
                .number("ground_m", one.groundM(), 2)
                .text("verdict", one.verdict().label())
                .number("tallest_m", roundedDown(tallestM), 2)
                .text("tallest_is", tallestIs(one))
                .text(
                        "governing_facility",
                        governing.map(finding -> finding.source().id()).orElse(null))
                .text(
                        "governing_rule",
                        governing.map(finding -> finding.rule().text()).orElse(null))
                .text(
                        "standing",
                        governing.map(finding -> finding.standing().label()).orElse(null))
                .flag(
                        "notice_due",
                        asksNotice ? Screening.breaks(one, Standing.NOTICE).orElse(null) : null)
                .number("tallest_without_notice_m", tallestM(one, Standing.NOTICE), 2)
                .number("tallest_without_obstruction_m", tallestM(one, Standing.OBSTRUCTION), 2)
                .number("tallest_within_guidance_m", tallestM(one, Standing.GUIDANCE), 2)
                .text("fails", named(one, Verdict.FAIL))
                .text("unknown", named(one, Verdict.UNKNOWN))
                .text("not_checked", orNull(unchecked))
                .count("line", one.obstacle().line())
                .text("note", orNull(noteWithCoverage(one)))
                .and(Inputs.caveat(one.findings().stream().map(Finding::rule).toList()));
    }

    /** A list that is of some other region would make any verdict look better than it is. */
    private String noteWithCoverage(Screened one) {
        String own = screening.note(one);
        String doubts = String.join(" ", screening.checked().elsewhere());
        return own + (own.isEmpty() || doubts.isEmpty() ? "" : ". ") + doubts;
    }

    /** Whether an obstacle's tallest height is "exact", "at least", "unlimited" or "unknown". */
    public static String tallestIs(Screened one) {
        double tallestM = one.tallestM();
        if (!Double.isFinite(tallestM)) {
            return Double.isNaN(tallestM) ? "unknown" : "unlimited";
        }
        return one.findings().stream().anyMatch(finding -> finding.limit().failsM() < tallestM + 0.01)
                ? "exact"
                : "at least";
    }

    /** The tallest height that surely breaks no rule of a standing, to a centimetre. */
    public static double tallestM(Screened one, Standing standing) {
        return roundedDown(one.leastM(
                finding -> finding.under(standing).map(Limit::passesM).orElse(Ceiling.UNLIMITED)));
    }

    /** To a centimetre, so that an obstacle of the height that is written does clear. */
    public static double roundedDown(double heightM) {
        return Math.floor(heightM * 100) / 100;
    }

    private static @Nullable String named(Screened one, Verdict verdict) {
        StringJoiner names = new StringJoiner("; ");
        for (Finding finding : one.findings()) {
            // A tip that surely breaks guidance may still be unknown under the rest of the rule.
            if (one.verdict(finding) == verdict || one.verdict(finding, Standing.OBSTRUCTION) == verdict) {
                names.add(Screening.name(finding));
            }
        }
        return orNull(names.toString());
    }

    /** The counts, the sentences and each facility's tally. */
    public Fields figures() {
        Fields figures = new Fields().text("verdict", screening.verdict().label());
        for (Verdict verdict : Verdict.values()) {
            figures.count(verdict.label(), screening.count(verdict));
        }
        return figures.and(screening.checked().fields())
                .list("findings", screening.findings())
                .list(
                        "facilities",
                        screening.tallies().stream().map(ScreenTables::row).toList());
    }

    private static Fields row(Screening.Tally tally) {
        return new Fields()
                .text("facility", tally.first().source().id())
                .text("facility_kind", tally.first().source().kind())
                .text("rule", tally.first().rule().text())
                .text("standing", tally.standing().label())
                .count("reached", tally.reached())
                .count("fail", tally.failing())
                .count("unknown", tally.unknown())
                .number("least_margin_m", tally.leastMarginM(), 2)
                .and(Inputs.caveat(List.of(tally.first().rule())));
    }

    private static @Nullable String orNull(String text) {
        return text.isEmpty() ? null : text;
    }
}
