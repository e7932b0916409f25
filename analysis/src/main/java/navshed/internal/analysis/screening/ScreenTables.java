package navshed.internal.analysis.screening;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import navshed.internal.analysis.farm.AltitudeFindings;
import navshed.internal.analysis.farm.FarmResult;
import navshed.internal.analysis.farm.JudgementText;
import navshed.internal.analysis.scene.Inputs;
import navshed.internal.base.Doubts;
import navshed.internal.base.Safely;
import navshed.internal.base.Words;
import navshed.internal.facilities.LimitSource;
import navshed.internal.farm.Bound;
import navshed.internal.farm.Judgement;
import navshed.internal.farm.Judgements;
import navshed.internal.farm.Limit;
import navshed.internal.farm.Tally;
import navshed.internal.farm.Verdict;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Xy;
import navshed.internal.io.json.Fields;
import navshed.internal.io.json.FieldsTable;
import navshed.internal.rules.FacilityRule;
import navshed.internal.rules.Rules;
import navshed.internal.rules.Standing;
import org.jspecify.annotations.Nullable;

/** Judgements as rows: one for each limit, and one for each obstacle. */
public record ScreenTables(JudgementText text) {
    private static final List<String> LIMIT_HEADINGS =
            List.of(("id facility rule standing limit_m margin_m verdict limit_is "
                            + "facility_kind facility_name distance_m surface breaks height_m ground_m "
                            + "headroom_m note caveat not_checked rules_not_applied file_verdict accepted area_type "
                            + "altitude_ft raised_to_ft edition")
                    .split(" ", -1));
    private static final List<String> OBSTACLE_HEADINGS =
            List.of(("id lat lon height_m ground_m verdict tallest_m tallest_is "
                            + "governing_facility governing_rule standing notice_due tallest_without_notice_m "
                            + "tallest_without_obstruction_m tallest_within_guidance_m fails unknown "
                            + "not_checked line note caveat rules_not_applied file_verdict "
                            + "tallest_with_notice_m accepted_breaks accept")
                    .split(" ", -1));

    /** Of a study's obstacles against its airports, radars and areas. It has no rows if no rule is about those. */
    public static ScreenTables ofFacilities(FarmResult farm) {
        Judgements all =
                Rules.aboutFacilities(farm.rules()).isEmpty() ? farm.withNone().judgements() : farm.judgements();
        return new ScreenTables(new JudgementText(
                all.only(limit -> limit.rule() instanceof FacilityRule),
                farm.text().vocabulary()));
    }

    public Judgements judgements() {
        return text.judgements();
    }

    /** An obstacle that cannot pass gets a row even if nothing is known to reach it. */
    public void writeFindings(OutputStream out) throws IOException {
        FieldsTable.writeCsv(LIMIT_HEADINGS, () -> findingRows().iterator(), out);
    }

    /** The rows of {@link #writeFindings}. Each is made as it is read, since a national register has millions. */
    public Stream<Fields> findingRows() {
        Fields onEveryRow = text.onEveryRow();
        return judgements().rows().stream()
                .flatMap(one -> Stream.concat(
                        countedRows(one).map(row -> row.flag("accepted", false)),
                        one.ofAccepted().listedLimits().stream()
                                .map(limit -> row(one, limit).flag("accepted", true))))
                .map(row -> row.and(onEveryRow));
    }

    private Stream<Fields> countedRows(Judgement one) {
        return one.limits().isEmpty() && !one.isSound()
                ? Stream.of(new Fields()
                        .text("id", one.obstacle().id())
                        .text("verdict", Verdict.UNKNOWN.label())
                        .number("height_m", one.heightM(), 2)
                        .text("note", text.spelled(one.faults())))
                : one.listedLimits().stream().map(limit -> row(one, limit));
    }

    private Fields row(Judgement one, Limit limit) {
        Bound bound = limit.height();
        double headroomM = Double.isNaN(one.groundM()) ? Double.NaN : bound.settlingM(one.heightM());
        boolean fails = bound.verdict(one.heightM()) == Verdict.FAIL;
        return new Fields()
                .text("id", one.obstacle().id())
                .text("facility", limit.source().id())
                .text("rule", limit.rule().text())
                .text("standing", limit.standing().toADeveloper().label())
                .limit("limit_m", Safely.DOWN, one.footM() + headroomM, 2)
                .limit("margin_m", Safely.DOWN, headroomM - one.heightM(), 2)
                .text("verdict", one.verdict(bound).label())
                .text(
                        "limit_is",
                        Double.isNaN(headroomM) ? null : bound.isExact() ? "exact" : fails ? "at most" : "at least")
                .text("facility_kind", Words.label(limit.source().kind()))
                .text("facility_name", orNull(limit.source().name()))
                .number("distance_m", limit.detail().distanceM(), 1)
                .text("surface", orNull(limit.detail().surface()))
                .text("breaks", fails ? orNull(String.join("; ", limit.detail().breaks())) : null)
                .number("height_m", one.heightM(), 2)
                .number("ground_m", one.groundM(), 2)
                .limit("headroom_m", Safely.DOWN, headroomM, 2)
                .text("note", text.spelled((one.isSound() ? limit.reasons() : one.faults()).and(limit.assumed())))
                .text("caveat", orNull(limit.rule().caveat()))
                .text("area_type", orNull(limit.source().areaType()))
                .and(AltitudeFindings.fields(one, limit));
    }

    public void writeObstacles(OutputStream out) throws IOException {
        FieldsTable.writeCsv(OBSTACLE_HEADINGS, obstacleRows(), out);
    }

    /** What governs each obstacle, and the tallest height that clears everything. */
    public List<Fields> obstacleRows() {
        Fields onEveryRow = text.onEveryRow();
        // A list that is of some other region would make any verdict look better than it is.
        String coverage = String.join(" ", text.coverageDoubts());
        return judgements().rows().stream()
                .map(one -> row(one, coverage)
                        .and(onEveryRow)
                        .limit(
                                "tallest_with_notice_m",
                                Safely.DOWN,
                                withNotice(one).tallestM(),
                                2)
                        .text("accepted_breaks", JudgementText.acceptedBreaks(one))
                        .and(text.accept()))
                .toList();
    }

    private Fields row(Judgement one, String coverage) {
        Optional<Limit> governing = one.governing();

        String note = note(one);
        return new Fields()
                .text("id", one.obstacle().id())
                .position(one.position().map(LatLon::lonLat).orElse(new Xy(Double.NaN, Double.NaN)))
                .number("height_m", one.heightM(), 2)
                .number("ground_m", one.groundM(), 2)
                .text("verdict", one.verdict().label())
                .limit("tallest_m", Safely.DOWN, one.tallestM(), 2)
                .text("tallest_is", tallestIs(one))
                .text(
                        "governing_facility",
                        governing.map(limit -> limit.source().id()).orElse(null))
                .text(
                        "governing_rule",
                        governing.map(limit -> limit.rule().text()).orElse(null))
                .text(
                        "standing",
                        governing
                                .map(limit -> limit.standing().toADeveloper().label())
                                .orElse(null))
                .flag("notice_due", noticeVerdict(one).flatMap(Verdict::fails).orElse(null))
                .limit("tallest_without_notice_m", Safely.DOWN, tallestM(one, Standing.NOTICE), 2)
                .limit("tallest_without_obstruction_m", Safely.DOWN, tallestM(one, Standing.OBSTRUCTION), 2)
                .limit("tallest_within_guidance_m", Safely.DOWN, tallestM(one, Standing.GUIDANCE), 2)
                .text("fails", named(one, Verdict.FAIL))
                .text("unknown", named(one, Verdict.UNKNOWN))
                .count("line", one.obstacle().line())
                .text("note", orNull(note + (note.isEmpty() || coverage.isEmpty() ? "" : ". ") + coverage))
                .and(Inputs.caveat(
                        one.whole().limits().stream().map(Limit::rule).toList()));
    }

    /** Why an obstacle's verdict is unknown, or what its limit rests on. Empty if there is nothing to say. */
    public String note(Judgement one) {
        Doubts notes = one.notes()
                .and(one.governing()
                        .filter(unused -> one.isSound())
                        .map(Limit::assumed)
                        .orElse(Doubts.NONE));
        return Objects.requireNonNullElse(
                text.spelled(notes),
                one.limits().isEmpty()
                        ? "nothing that was checked reaches it"
                                + (one.accepted().isEmpty() ? "" : ", but what is accepted")
                        : "");
    }

    /** Whether an obstacle's tallest height is "exact", "at least", "unlimited" or "unknown". */
    public static String tallestIs(Judgement one) {
        double tallestM = one.tallestM();
        if (!Double.isFinite(tallestM)) {
            return Double.isNaN(tallestM) ? "unknown" : "unlimited";
        }
        return one.bound().failsM() < tallestM + 0.01 ? "exact" : "at least";
    }

    /** An obstacle as it stands once notice is given, which is a duty and sets no limit. */
    public static Judgement withNotice(Judgement one) {
        return one.only(limit -> limit.rule().standing() != Standing.NOTICE);
    }

    /** A failure if notice is due, whether or not that is accepted. Empty if no rule about notice was applied. */
    public static Optional<Verdict> noticeVerdict(Judgement one) {
        return one.whole().limits().stream().anyMatch(limit -> limit.standing() == Standing.NOTICE)
                ? Optional.of(one.verdict(under(one, Standing.NOTICE)))
                : Optional.empty();
    }

    private static Bound under(Judgement one, Standing standing) {
        return one.whole().bound(limit -> limit.under(own -> own.toADeveloper() == standing));
    }

    /** The tallest height that surely breaks no rule of a standing, accepted or not. */
    public static double tallestM(Judgement one, Standing standing) {
        return Double.isNaN(one.groundM()) ? Double.NaN : under(one, standing).passesM();
    }

    private static @Nullable String named(Judgement one, Verdict verdict) {
        StringJoiner names = new StringJoiner("; ");
        for (Limit limit : one.limits()) {
            // A tip that surely breaks guidance may still be unknown under the rest of the rule.
            if (one.verdict(limit.height()) == verdict
                    || limit.detail()
                            .parts()
                            .filter(parts -> one.verdict(parts.binding()) == verdict)
                            .isPresent()) {
                names.add(limit.name());
            }
        }
        return orNull(names.toString());
    }

    /** The counts, the sentences and each facility's tally. */
    public Fields figures() {
        return text.overall()
                .and(text.counts())
                .list("findings", ScreenFindings.of(text))
                .list(
                        "facilities",
                        judgements().tallies().stream().map(ScreenTables::row).toList());
    }

    private static Fields row(Tally tally) {
        LimitSource source = tally.source().orElseThrow();
        return new Fields()
                .text("facility", source.id())
                .text("facility_kind", Words.label(source.kind()))
                .text("rule", tally.rule().text())
                .text("standing", tally.standing().toADeveloper().label())
                .count("reached", tally.reached())
                .count("fail", tally.failing())
                .count("unknown", tally.unknown())
                .limit("least_margin_m", Safely.DOWN, tally.leastMarginM(), 2)
                .and(Inputs.caveat(List.of(tally.rule())))
                .flag("accepted", tally.accepted());
    }

    private static @Nullable String orNull(String text) {
        return text.isEmpty() ? null : text;
    }
}
