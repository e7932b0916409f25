package navshed.internal.analysis.screening;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import navshed.internal.analysis.farm.AssessJob;
import navshed.internal.analysis.farm.JudgementText;
import navshed.internal.analysis.lists.AcceptanceCheck;
import navshed.internal.analysis.lists.FacilityFiles;
import navshed.internal.analysis.output.Format;
import navshed.internal.analysis.scene.BeaconSpec;
import navshed.internal.analysis.scene.Inputs;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.analysis.scene.ListCoverage;
import navshed.internal.analysis.scene.Scene;
import navshed.internal.base.Setting;
import navshed.internal.base.Words;
import navshed.internal.facilities.Vicinity;
import navshed.internal.farm.Judgement;
import navshed.internal.farm.Judgements;
import navshed.internal.farm.NotChecked;
import navshed.internal.io.json.Fields;
import navshed.internal.io.obstacles.ObstacleFile;
import navshed.internal.io.obstacles.ObstacleList;
import navshed.internal.io.obstacles.ObstacleReader;
import navshed.internal.io.terrain.Workspace;
import navshed.internal.rules.Acceptance;
import navshed.internal.rules.Jurisdiction;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Rules;

/** Finds everything that limits each obstacle of a file, wherever on Earth it stands. */
public final class ScreenJob {
    /** The first is the default. */
    public static final List<Format> FORMATS = AssessJob.FORMATS;

    /**
     * What to screen.
     *
     * @param rules none for all that suit the lists that are given
     * @param types the words, in capitals, that a beacon's type must hold one of for a named rule to apply to it
     * @param adjust adds to each beacon what a navaid list does not say. Radars take its Earth too.
     * @param verticalErrorM of the terrain; 0 for none
     * @param jurisdiction picks among the rules that suit, if none is named
     */
    public record Request(
            ObstacleFile obstacles,
            List<Rule> rules,
            List<String> types,
            UnaryOperator<BeaconSpec> adjust,
            double verticalErrorM,
            Jurisdiction jurisdiction,
            Acceptance acceptance) {
        /** Under no one jurisdiction, and with nothing accepted. */
        public Request(
                ObstacleFile obstacles,
                List<Rule> rules,
                List<String> types,
                UnaryOperator<BeaconSpec> adjust,
                double verticalErrorM) {
            this(obstacles, rules, types, adjust, verticalErrorM, Jurisdiction.ANY, Acceptance.NONE);
        }

        /** A rule that is given twice counts once. */
        public Request {
            rules = Rules.distinct(rules);
        }

        RuleChoice choice() {
            return new RuleChoice(rules, types, adjust, jurisdiction, acceptance);
        }
    }

    private ScreenJob() {}

    /** The context must have at least one list. */
    public static ScreenResult run(Request request, JobContext unopened) {
        RuleChoice choice = request.choice();
        BeaconSpec trial = choice.trial();
        List<Setting> used = choice.listsUsed(unopened.facilities().files());
        Workspace workspace = unopened.workspace();
        Grounded grounded = stand(request.obstacles(), used, unopened);
        JobContext context = grounded.context();
        List<Rule> rules = choice.applied(used, context);
        Screener screener = new Screener(
                request, used.contains(Setting.NAVAIDS), Rules.aboutFacilities(rules), trial.earth(), context);
        List<Judgement> rows = screener.judge(grounded.obstacles());
        NotChecked notChecked = choice.notChecked(
                used, new Vicinity(rows.stream().map(Judgement::position).toList(), 0), context);
        Judgements judgements =
                new Judgements(rows, ListCoverage.gaps(used, context, rows), notChecked, request.acceptance());
        AcceptanceCheck.run(judgements, grounded.list().file(), context.facilities(), workspace);
        JudgementText text = new JudgementText(judgements, workspace.feedback().vocabulary());
        text.notChecked().forEach(workspace.feedback()::sumUp);
        if (text.seaDecides()) {
            workspace.feedback().warn(Scene.SEA_DOUBT);
        }
        text.warn(rules, grounded.list().file(), workspace.feedback());
        return new ScreenResult(
                grounded.list(),
                new ScreenTables(text),
                inputs(request, rules, grounded, trial).and(text.omissions()),
                screener);
    }

    /** The obstacles on their ground, and the context with its terrain open. */
    private record Grounded(ObstacleList list, List<Judgement> obstacles, Fields terrain, JobContext context) {}

    /** The other threads read the lists meanwhile. */
    private static Grounded stand(ObstacleFile file, List<Setting> lists, JobContext context) {
        Workspace workspace = context.workspace();
        List<Optional<Grounded>> done = workspace.workers().map(lists.size() + 1, () -> task -> {
            if (task > 0) {
                context.facilities().readAhead(lists.get(task - 1), workspace);
                return Optional.empty();
            }
            ObstacleList list = ObstacleReader.readAnywhere(file, workspace);
            JobContext opened = context.openedWhole();
            ScatteredGround ground = new ScatteredGround(opened);
            return Optional.of(new Grounded(list, ground.under(list.obstacles()), ground.inputs(), opened));
        });
        return done.getFirst().orElseThrow();
    }

    private static Fields inputs(Request request, List<Rule> rules, Grounded grounded, BeaconSpec trial) {
        Fields inputs = new Fields()
                .text("navshed_version", Inputs.version())
                .object("obstacles", grounded.list().fields())
                .object("terrain", grounded.terrain());
        FacilityFiles.LISTS.forEach(list -> inputs.list(
                Words.label(list), grounded.context().facilities().files().names(list)));
        return inputs.list("rules", rules.stream().map(Inputs::rule).toList())
                .number("antenna_height_m", trial.antennaHeightM().orElse(Double.NaN), 4)
                .number("k_factor", trial.earth().kFactor(), 9)
                .number("vertical_error_m", request.verticalErrorM(), 4)
                .text(
                        "jurisdiction",
                        request.jurisdiction() == Jurisdiction.ANY ? null : Words.label(request.jurisdiction()));
    }
}
