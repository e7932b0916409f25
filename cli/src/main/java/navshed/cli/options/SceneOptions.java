package navshed.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import navshed.cli.console.Terminal;
import navshed.cli.syntax.Arguments;
import navshed.cli.syntax.Flag;
import navshed.internal.analysis.lists.FacilityLists;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.analysis.scene.SiteRequest;
import navshed.internal.base.Feedback;
import navshed.internal.rules.Rules;
import navshed.internal.units.Quantities;

/** A beacon on its terrain, and the options that most analyses of it share. */
public final class SceneOptions {
    public static final Flag RANGE =
            Flag.one("--range", "LENGTH", "How far to look (25nmi, or as far as a rule reaches if that is more).");
    public static final Flag AZIMUTH_STEP =
            Flag.one("--azimuth-step", "ANGLE", "The spacing of reported bearings (1deg).");
    public static final Flag VERTICAL_ERROR = Flag.one(
            "--vertical-error", "LENGTH", "Tell the certain from the possible, given this error in the terrain.");
    public static final Flag RULE = Flag.many("--rule", "RULE...", Rules.EXAMPLES + ".");
    public static final List<Flag> FLAGS =
            Flag.all(BeaconOptions.FLAGS, List.of(RANGE), TerrainOptions.FLAGS, MachineOptions.FLAGS);

    /** The start of most examples. */
    public static final String EXAMPLE =
            "--dem data/jacksboro/jacksboro.tif --site 36.5858,-84.2667 --antenna-height 14m";

    private SceneOptions() {}

    public static Flag output(String help) {
        return Flag.file("-o", "FILE", help);
    }

    public static double azimuthStepDeg(Arguments arguments) {
        return arguments.get(AZIMUTH_STEP, Quantities::azimuthStepDeg).orElse(1.0);
    }

    public static double verticalErrorM(Arguments arguments) {
        return arguments.get(VERTICAL_ERROR, Quantities::heightOrZeroM).orElse(0.0);
    }

    public static SiteRequest site(Arguments arguments) {
        return new SiteRequest(BeaconOptions.beacon(arguments), arguments.number(RANGE, Quantities::rangeM));
    }

    public static JobContext context(Arguments arguments, Feedback feedback) {
        return JobContext.of(TerrainOptions.files(arguments), MachineOptions.workspace(arguments, feedback))
                .among(new FacilityLists(FacilityOptions.files(arguments)));
    }

    /** The flags are those of any other files that are read. */
    public static Outputs outputs(Arguments arguments, Terminal terminal, Flag... read) {
        List<Path> inputs = new ArrayList<>(TerrainOptions.inputs(arguments));
        inputs.addAll(arguments.paths(BeaconOptions.NAVAIDS));
        for (Flag flag : Flag.all(FacilityOptions.FLAGS, List.of(read))) {
            inputs.addAll(arguments.paths(flag));
        }
        return new Outputs(terminal, inputs, OutputOptions.settings(arguments));
    }
}
