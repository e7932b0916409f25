package navshed.cli.options;

import java.util.List;
import navshed.cli.syntax.Arguments;
import navshed.cli.syntax.Flag;
import navshed.internal.analysis.lists.FacilityFiles;
import navshed.internal.base.Feedback;
import navshed.internal.base.Message;
import navshed.internal.base.Setting;
import navshed.internal.io.files.UserPaths;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Rules;

/** The lists of airports, radars, areas and published altitudes that rules may apply to. */
public final class FacilityOptions {
    private static final Flag AIRPORTS = Flag.files(
            "--airports", "DIR", "The FAA's APT_*.csv tables or OurAirports', in a folder or a zip; repeatable.");
    private static final Flag RADARS =
            Flag.files("--radars", "FILE", "NOAA's nexrad-stations.txt, or a table of your own; repeatable.");
    private static final Flag AREAS =
            Flag.files("--areas", "FILE", "Polygons with a floor, as GeoJSON or KML; repeatable.");
    private static final Flag MVA =
            Flag.files("--mva", "PATH", "The FAA's MVA and MIA charts in AIXM: a file, a folder or a zip; repeatable.");
    private static final Flag AIRWAYS =
            Flag.file("--airways", "DIR", "NASR's AWY_SEG_ALT.csv and FIX_BASE.csv, in a folder or a zip.");
    public static final Flag CIFP = Flag.file("--cifp", "FILE", "The FAA's FAACIFP18, or the zip file that holds it.");
    public static final Flag HOLDS =
            Flag.file("--holds", "DIR", "NASR's HPF and FIX tables: their folder, or their zip file.");
    private static final Flag MINIMA = Flag.file(
            "--minima", "FILE", "A table of the approaches' minimum descent altitudes, which the CIFP lacks.");

    public static final List<Flag> FLAGS = List.of(AIRPORTS, RADARS, AREAS, MVA, AIRWAYS, CIFP, HOLDS, MINIMA);

    private FacilityOptions() {}

    public static FacilityFiles files(Arguments arguments) {
        return new FacilityFiles(
                        arguments.get(BeaconOptions.NAVAIDS, UserPaths::parse),
                        arguments.paths(AIRPORTS),
                        arguments.paths(RADARS),
                        arguments.paths(AREAS))
                .with(Setting.MVA, arguments.paths(MVA))
                .with(Setting.AIRWAYS, arguments.paths(AIRWAYS))
                .with(Setting.CIFP, arguments.paths(CIFP))
                .with(Setting.HOLDS, arguments.paths(HOLDS))
                .with(Setting.MINIMA, arguments.paths(MINIMA));
    }

    /** Warns of a list that none of the rules is about, which its user would take to have been checked. */
    public static void warnOfUnused(Arguments arguments, Feedback feedback) {
        List<Rule> rules = arguments.all(SceneOptions.RULE, Rules::parse);
        for (Setting list : files(arguments).unusedBy(rules)) {
            feedback.warn(Message.of(
                    "No rule is about the " + list.plainName() + ", so ", list, " has no effect. Add one to --rule."));
        }
    }
}
