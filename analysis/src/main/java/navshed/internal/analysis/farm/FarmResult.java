package navshed.internal.analysis.farm;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import navshed.internal.analysis.maps.MapFeature;
import navshed.internal.analysis.output.Format;
import navshed.internal.analysis.output.Output;
import navshed.internal.analysis.scene.Inputs;
import navshed.internal.analysis.scene.Scene;
import navshed.internal.base.Message;
import navshed.internal.farm.Assessment;
import navshed.internal.farm.Count;
import navshed.internal.farm.Screened;
import navshed.internal.farm.TipGeometry;
import navshed.internal.farm.Verdict;
import navshed.internal.io.json.Fields;
import navshed.internal.io.json.FieldsTable;
import navshed.internal.io.obstacles.ObstacleList;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Rules;
import navshed.internal.site.Walls;

/**
 * The obstacles of one file, judged against rules.
 *
 * @param assessments one for each obstacle of the list, in its order. Of a beacon's two signals, the stricter counts.
 * @param views the same obstacles as each signal alone sees them, in the order of {@link Scene#signals}
 * @param screened the same obstacles with the airports, radars and areas that reach them; none if no rule is about
 *     those
 */
public record FarmResult(
        Scene scene,
        ObstacleList list,
        Settings settings,
        List<Assessment> assessments,
        List<SignalView> views,
        List<Screened> screened)
        implements Judged {
    /**
     * What obstacles are judged by.
     *
     * @param aircraft where echoes are heard; if empty, at 25 nmi and the bearing's minimum safe altitude, or else
     *     1,000 ft above the site
     * @param verticalErrorM of the terrain; 0 for none
     */
    public record Settings(
            List<Rule> rules, boolean shielding, Optional<TipGeometry.Aircraft> aircraft, double verticalErrorM) {
        /** A rule that is given twice counts once. */
        public Settings {
            rules = Rules.distinct(rules);
        }

        /** With every default. */
        public static Settings of(List<Rule> rules) {
            return new Settings(rules, false, Optional.empty(), 0);
        }
    }

    @Override
    public void writeTo(Output output) throws IOException {
        if (output.format() == Format.CSV) {
            output.write(this::writeCsv);
        } else {
            output.writeMap(scene, "Obstacles", inputs(), features());
        }
    }

    @Override
    public Fields summary() {
        return figures().object("inputs", inputs());
    }

    public Fields inputs() {
        return Inputs.of(scene)
                .list("rules", rules().stream().map(Inputs::rule).toList())
                .object("obstacles", list.fields())
                .flag("shielding", settings.shielding())
                .number("vertical_error_m", settings.verticalErrorM(), 4)
                .and(Inputs.lists(rules(), scene.facilityFiles()));
    }

    /** A note on an obstacle, in the words of the front end that asked. */
    public String spelled(Message note) {
        return note.spelledIn(scene.workspace().feedback().vocabulary());
    }

    public List<Rule> rules() {
        return settings.rules();
    }

    /** A copy with no obstacles, whose table has only the header. */
    public FarmResult withNone() {
        return new FarmResult(scene, list, settings, List.of(), List.of(), List.of());
    }

    /** The obstacles as surfaces that block radio paths. */
    public Walls walls() {
        return FarmWalls.of(List.of(this));
    }

    /** The obstacles against service volumes and minimum safe altitudes. */
    public FarmAirspace airspace() {
        return new FarmAirspace(this);
    }

    /**
     * The worst verdict of any obstacle. It is at best unknown if a rule may reach an obstacle past the range, or if no
     * obstacle is in range: a mistyped site or coordinate system must not pass.
     */
    @Override
    public Verdict verdict() {
        return Verdict.all(assessments.stream().map(Assessment::verdict))
                .and(assessments.isEmpty() || !list.unjudged().isEmpty() ? Verdict.UNKNOWN : Verdict.PASS);
    }

    /** Counts the obstacles for which a statement holds. Those that a rule reaches past the range count as unknown. */
    public Count countOf(Function<Assessment, Optional<Boolean>> holds) {
        return Count.of(assessments, holds).andUnknown(list.unjudged().size());
    }

    public long count(Predicate<Assessment> test) {
        return assessments.stream().filter(test).count();
    }

    /** The obstacle with the least margin. Empty if no margin is both known and finite. */
    public Optional<Assessment> tightest() {
        return assessments.stream()
                .filter(one -> Double.isFinite(one.marginM()))
                .min(Comparator.comparingDouble(Assessment::marginM));
    }

    public void writeCsv(OutputStream out) throws IOException {
        FarmColumns columns = new FarmColumns(this);
        FieldsTable.writeCsv(
                columns.headings(),
                IntStream.range(0, assessments.size()).mapToObj(columns::row).toList(),
                out);
    }

    /** A point for each obstacle, in the colour of its verdict. A row with no position has an empty point. */
    public List<MapFeature> features() {
        return FarmFeatures.proposed(this);
    }

    /** The same points for obstacles that stand already: all in one colour, since their verdicts do not count. */
    public List<MapFeature> featuresAsExisting() {
        return FarmFeatures.existing(this);
    }

    /**
     * How all the obstacles fare under one rule.
     *
     * @param unknown how many cannot be judged, counting those that were left unjudged past the range
     * @param tightest the obstacle with the least margin; empty if no margin is both known and finite
     * @param leastMarginM that obstacle's margin, negative if it is too tall; NaN if there is none
     */
    public record Tally(
            Rule rule,
            long failing,
            long unknown,
            Optional<Assessment> tightest,
            double leastMarginM,
            boolean reached) {
        /** Whether the rule is known to set no limit on any obstacle. */
        public boolean isOutOfReach() {
            return !reached && unknown == 0;
        }

        public Verdict verdict() {
            return failing > 0 ? Verdict.FAIL : unknown > 0 ? Verdict.UNKNOWN : Verdict.PASS;
        }
    }

    /** One for each rule, in order. */
    public List<Tally> tallies() {
        return IntStream.range(0, rules().size()).mapToObj(this::tally).toList();
    }

    private Tally tally(int rule) {
        Optional<Assessment> least = assessments.stream()
                .filter(one -> Double.isFinite(marginM(one, rule)))
                .min(Comparator.comparingDouble(one -> marginM(one, rule)));
        return new Tally(
                rules().get(rule),
                count(one -> verdict(one, rule) == Verdict.FAIL),
                count(one -> verdict(one, rule) == Verdict.UNKNOWN)
                        + list.unjudged().size(),
                least,
                least.map(one -> marginM(one, rule)).orElse(Double.NaN),
                assessments.stream()
                        .anyMatch(one -> !isExcused(one, rule)
                                && one.limits().get(rule).headroomM() < Double.POSITIVE_INFINITY));
    }

    private static Verdict verdict(Assessment one, int rule) {
        return one.verdict(one.limits().get(rule));
    }

    /** NaN for an obstacle that shielding excuses, since the rule's limit does not bind it. */
    private static double marginM(Assessment one, int rule) {
        return isExcused(one, rule) ? Double.NaN : one.marginM(one.limits().get(rule));
    }

    private static boolean isExcused(Assessment one, int rule) {
        return one.sight().shielded()
                && one.limits().get(rule).rule().list().isEmpty()
                && verdict(one, rule) != Verdict.FAIL;
    }

    /** The summary without the inputs. */
    public Fields figures() {
        return FarmFigures.of(this);
    }
}
