package navshed.cli.options;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import navshed.cli.syntax.Arguments;
import navshed.cli.syntax.Flag;
import navshed.internal.analysis.study.StudyValues;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Decimals;
import navshed.internal.base.Feedback;
import navshed.internal.base.Words;
import navshed.internal.rules.Accepted;
import navshed.internal.rules.FacilityRule;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Rules;
import navshed.internal.units.Typed;
import navshed.internal.zones.Region;

/**
 * Which key of a study stands for which option of a command. What is typed replaces the study's value, and with it
 * whatever the study says only of that value: the units of other terrain, or the columns of another file.
 */
final class StudyDefaults {
    private final String command;
    private final List<Flag> flags;
    private final StudyValues study;
    private final Arguments arguments;
    private final Feedback feedback;

    /** Kept apart until the end, so that the arguments tell what was typed. The first value for an option stays. */
    private final Map<Flag, List<String>> found = new LinkedHashMap<>();

    StudyDefaults(String command, List<Flag> flags, StudyValues study, Arguments arguments, Feedback feedback) {
        this.command = command;
        this.flags = flags;
        this.study = study;
        this.arguments = arguments;
        this.feedback = feedback;
    }

    void fill() {
        ofTheCommand();
        terrain();
        if (typed("--observers")) {
            // They take the place of the study's beacon, and of all that is said of it.
            found.forEach(arguments::fill);
            return;
        }
        beacon();
        lists();
        if (flags.contains(ObstacleOptions.FILE) && !typed("--obstacles")) {
            farm();
        }
        rules();
        found.forEach(arguments::fill);
    }

    /** Tables that are about one command. Its options' names mean other things to other commands. */
    private void ofTheCommand() {
        switch (command) {
            case "bearing-error" -> {
                takeAlike(
                        "bearing_error",
                        "beacon_type",
                        "orbit",
                        "range",
                        "azimuth_step",
                        "budget",
                        "speed",
                        "hub_height",
                        "tower_base_diameter",
                        "tower_top_diameter");
                take("bearing_error.altitudes", "--altitude");
                take("bearing_error.radials", "--radial");
                if (!typed("--channel", "--navaid")) {
                    takeAlike("bearing_error", "frequency");
                }
                if (!study.keys("bearing_error").isEmpty() && !typed("--radial")) {
                    give("--orbit", List.of(Decimals.trimmed(Rules.USUAL_RANGE_M, 0) + "m"));
                }
            }
            case "procedures" -> {
                takeAlike("published", "cifp", "holds");
                take("published.airports", "--airport");
                take("published.procedures", "--procedure");
                take("published.kinds", "--kind");
            }
            case "coverage" -> take("coverage.altitudes", "--altitude");
            case "zones" -> take("rules.heights", "--obstacle-height");
            case "screen" -> {
                if (typed("--moves")) {
                    take("lease.area", "--within");
                }
            }
            case "limits" -> {
                take("rules.heights", "--obstacle-height");
                takeAlike("lease", study.keys("lease").toArray(String[]::new));
                if (!study.all("lease.spacing").isEmpty()) {
                    feedback.warn(
                            "The study's spacing from standing turbines takes no land here. navshed run counts it.");
                }
            }
            default -> {}
        }
    }

    private void terrain() {
        if (typed("--profile")) {
            return;
        }
        if (!typed("--dem", "--flat")) {
            takeAlike("terrain", "dem", "flat");
            take("terrain.units", "--dem-units");
            take("terrain.crs", "--dem-crs");
            take("terrain.nodata", "--dem-nodata");
        }
        takeAlike("terrain", "voids", "below_sea", "cell_size");
        take("terrain.missing", "--missing-terrain");
        boolean isTyped = typed("--clutter", "--canopy");
        boolean hasCover = !study.all("terrain.clutter").isEmpty()
                || !study.all("terrain.canopy").isEmpty();
        if (hasCover && !isTyped) {
            takeAlike(
                    "terrain",
                    "clutter",
                    "canopy",
                    "clutter_classes",
                    "clutter_heights",
                    "clutter_crs",
                    "clutter_outside");
        }
    }

    private void beacon() {
        takeAlike("beacon", "navaids", "antenna_height", "k_factor");
        if (!has("--site") || typed("--area")) {
            return;
        }
        take("range", "--range");
        if (!typed("--site", "--navaid", "--sites")) {
            takeAlike("beacon", "site", "navaid");
            take("beacon.elevation", "--site-elevation");
        }
        // Another listed beacon has a signal and a declination of its own. The same one on another site keeps them.
        if (!typed("--navaid")) {
            takeAlike("beacon", "declination");
            if (!typed("--frequency", "--channel")
                    && found.keySet().stream().noneMatch(flag -> flag.name().equals("--frequency"))) {
                takeAlike("beacon", "frequency", "channel");
            }
        }
    }

    /** Each list has the name of its option. */
    private void lists() {
        takeAlike("facilities", study.keys("facilities").toArray(String[]::new));
    }

    private void farm() {
        take("farm.file", "--obstacles");
        take("farm.crs", "--obstacle-crs");
        take("farm.height", "--obstacle-height");
        takeAlike("farm", "height_unit", "rotor_diameter", "encoding");
        String columns = study.keys("farm.columns").stream()
                .sorted()
                .map(role -> role + "=" + study.all("farm.columns." + role).getFirst())
                .collect(Collectors.joining(","));
        give("--columns", columns.isEmpty() ? List.of() : List.of(columns));
        if (study.keys("existing").isEmpty() || typed("--existing") || has("--rule")) {
            return;
        }
        if (has("--existing") && howRead("existing").equals(howRead("farm"))) {
            take("existing.file", "--existing");
        } else {
            feedback.warn("The study's existing obstacles are left out, since this command "
                    + (has("--existing") ? "reads both files in one way" : "takes one file")
                    + ". navshed run counts them.");
        }
    }

    private Map<String, List<String>> howRead(String table) {
        return Stream.concat(
                        study.keys(table).stream().filter(key -> !key.equals("file") && !key.equals("columns")),
                        study.keys(table + ".columns").stream().map(role -> "columns." + role))
                .collect(Collectors.toMap(key -> key, key -> study.all(table + "." + key)));
    }

    private void rules() {
        takeAlike("rules", "vertical_error");
        take("multipath.aircraft", "--aircraft");
        if (study.keys("bearing_error").isEmpty() || !command.equals("bearing-error")) {
            takeAlike("rules", "azimuth_step");
        }
        if (study.all("rules.shielding").stream()
                .anyMatch(text -> Typed.normalise(text).equals("true"))) {
            give("--shielding", List.of(""));
        }
        List<String> unnamed = study.rules().stream()
                .filter(rule -> !hasAName(rule))
                .map(Rule::text)
                .toList();
        // A rule with no name is never applied here, so there is nothing of it to accept.
        give(
                "--accept",
                study.all("rules.accept").stream()
                        .filter(text -> {
                            Accepted item = Accepted.parse(text, study.rules());
                            return item.rule().isEmpty()
                                    || study.rules().stream()
                                            .noneMatch(rule -> unnamed.contains(rule.text()) && item.suits(rule));
                        })
                        .toList());
        if (!has("--rule") || typed("--rule", "--jurisdiction")) {
            return;
        }
        if (has("--site")) {
            if (!unnamed.isEmpty()) {
                throw new BadInputException("The study applies " + Words.some(unnamed, 3)
                        + ", which no option can name. Give --rule, or use navshed run.");
            }
            give("--rule", study.rules().stream().map(Rule::text).toList());
        } else {
            rulesWithNoSite();
        }
    }

    /** The command knows beacons only from a list, so rules that are written for the study's own do not carry over. */
    private void rulesWithNoSite() {
        boolean hasList = typed("--navaids") || found.containsKey(BeaconOptions.NAVAIDS);
        List<String> carried = study.all("rules.apply").stream()
                .filter(text -> hasList || Rules.parse(text) instanceof FacilityRule)
                .toList();
        give("--rule", carried);
        takeAlike("rules", "jurisdiction");
        if (!study.all("beacon.site").isEmpty() || !study.all("beacon.navaid").isEmpty()) {
            feedback.warn("The study's own beacon, frames and safe altitudes are not judged: " + command
                    + " knows only the beacons of --navaids, as that lists them. navshed run judges the study's.");
        }
    }

    /** Whether its text gives the same rule back. A frame of the user's own may be called anything. */
    private static boolean hasAName(Rule rule) {
        try {
            return Rules.parse(rule.text()).equals(rule);
        } catch (BadInputException e) {
            return false;
        }
    }

    private boolean typed(String... options) {
        return Stream.of(options).anyMatch(arguments::has);
    }

    private boolean has(String option) {
        return flags.stream().anyMatch(flag -> flag.name().equals(option));
    }

    /** Keys that are spelled like their options. */
    private void takeAlike(String table, String... keys) {
        for (String key : keys) {
            take(table + "." + key, "--" + key.replace('_', '-'));
        }
    }

    private void take(String key, String option) {
        if (has(option)) {
            give(option, study.all(key));
        }
    }

    private void give(String option, List<String> texts) {
        for (Flag flag : flags) {
            if (flag.name().equals(option) && !texts.isEmpty()) {
                found.putIfAbsent(
                        flag,
                        texts.stream()
                                .map(text ->
                                        isPath(flag, text) ? study.path(text).toString() : text)
                                .toList());
            }
        }
    }

    private static boolean isPath(Flag flag, String text) {
        return flag.namesAFile() || (flag.name().equals(AreaOptions.AREA.name()) && !Region.isBox(text));
    }
}
