package navshed.internal.analysis.farm;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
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
import navshed.internal.farm.Assessment;
import navshed.internal.farm.Count;
import navshed.internal.farm.Judgements;
import navshed.internal.farm.Tally;
import navshed.internal.farm.TipGeometry;
import navshed.internal.farm.Verdict;
import navshed.internal.io.json.Fields;
import navshed.internal.io.json.FieldsTable;
import navshed.internal.io.obstacles.ObstacleList;
import navshed.internal.rules.Acceptance;
import navshed.internal.rules.BeaconRule;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Rules;
import navshed.internal.site.Walls;

/**
 * The obstacles of one file, judged against rules.
 *
 * @param assessments one for each obstacle of the list, in its order. Of a beacon's two signals, the stricter counts.
 * @param views the same obstacles as each signal alone sees them, in the order of {@link Scene#signals}
 * @param judgements of the same obstacles, with what bears on the whole file
 */
public record FarmResult(
        Scene scene,
        ObstacleList list,
        Settings settings,
        List<Assessment> assessments,
        List<SignalView> views,
        Judgements judgements)
        implements Judged {
    /**
     * What obstacles are judged by.
     *
     * @param aircraft where echoes are heard; if empty, at 25 nmi and the bearing's minimum safe altitude, or else
     *     1,000 ft above the site
     * @param verticalErrorM of the terrain; 0 for none
     */
    public record Settings(
            List<Rule> rules,
            boolean shielding,
            Optional<TipGeometry.Aircraft> aircraft,
            double verticalErrorM,
            Acceptance acceptance) {
        /** With nothing accepted. */
        public Settings(
                List<Rule> rules, boolean shielding, Optional<TipGeometry.Aircraft> aircraft, double verticalErrorM) {
            this(rules, shielding, aircraft, verticalErrorM, Acceptance.NONE);
        }

        public Settings accepting(Acceptance accepted) {
            return new Settings(rules, shielding, aircraft, verticalErrorM, accepted);
        }

        /** A rule that is given twice counts once. */
        public Settings {
            rules = Rules.distinct(rules);
            acceptance = acceptance.byOwnStanding();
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
            output.writeMap(scene, "Obstacles", text().overall(), inputs(), features());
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

    /** The judgements in the words of the front end that asked. */
    public JudgementText text() {
        return new JudgementText(judgements, scene.workspace().feedback().vocabulary());
    }

    public List<Rule> rules() {
        return settings.rules();
    }

    /** A copy with no obstacles, whose table has only the header. */
    public FarmResult withNone() {
        return new FarmResult(
                scene,
                list,
                settings,
                List.of(),
                List.of(),
                new Judgements(List.of(), List.of(), judgements.notChecked(), judgements.acceptance()));
    }

    /** The obstacles as surfaces that block radio paths. */
    public Walls walls() {
        return FarmWalls.of(List.of(this));
    }

    /** The obstacles against service volumes and minimum safe altitudes. */
    public FarmAirspace airspace() {
        return new FarmAirspace(this);
    }

    @Override
    public Verdict verdict() {
        return judgements.verdict();
    }

    /** Counts the obstacles for which a statement holds. Those that a rule reaches past the range count as unknown. */
    public Count countOf(Function<Assessment, Optional<Boolean>> holds) {
        return Count.of(assessments, holds).andUnknown(judgements.notJudged());
    }

    public long count(Predicate<Assessment> test) {
        return assessments.stream().filter(test).count();
    }

    public void writeCsv(OutputStream out) throws IOException {
        FarmColumns columns = new FarmColumns(this);
        FieldsTable.writeCsv(
                columns.headings(),
                () -> IntStream.range(0, assessments.size())
                        .mapToObj(columns::row)
                        .iterator(),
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

    /** One for each rule, in order. A rule that is accepted in part has a second, for that part. */
    public List<Tally> tallies() {
        Judgements aside = judgements.ofAccepted();
        List<Tally> tallies = new ArrayList<>();
        for (Rule rule : rules()) {
            boolean someAccepted = reaches(aside, rule);
            if (!someAccepted || reaches(judgements, rule)) {
                tallies.add(judgements.tally(rule, row -> marginM(assessments.get(row), rule)));
            }
            if (someAccepted) {
                tallies.add(aside.tally(rule).asAccepted());
            }
        }
        return tallies;
    }

    private static boolean reaches(Judgements all, Rule rule) {
        return all.rows().stream()
                .flatMap(one -> one.limits().stream())
                .anyMatch(limit -> limit.rule().text().equals(rule.text()));
    }

    /**
     * Under one rule with no regard to shielding. NaN if shielding excuses the obstacle, since that limit does not bind
     * it.
     */
    private double marginM(Assessment one, Rule rule) {
        boolean excused = one.seen().shielded()
                && rule instanceof BeaconRule
                && one.judgement().verdict(one.judgement().bound(rule)) != Verdict.FAIL;
        return excused
                ? Double.NaN
                : one.unshielded().accepting(settings.acceptance()).marginM(rule);
    }

    /** The summary without the inputs. */
    public Fields figures() {
        return FarmFigures.of(this);
    }
}
