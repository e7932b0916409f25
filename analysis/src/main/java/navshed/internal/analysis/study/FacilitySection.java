package navshed.internal.analysis.study;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import navshed.internal.analysis.lists.FacilityFiles;
import navshed.internal.base.Setting;
import navshed.internal.base.Words;
import navshed.internal.rules.FacilityRule;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Rules;

/**
 * The table of a study file that names the airports, radars and areas around the site.
 *
 * @param existingPath finds a file, and notes it as an input
 */
record FacilitySection(Section section, Function<String, Path> existingPath) {
    /**
     * The rules are those that are applied or shown. A rule needs its list, and a list a rule, or it would seem to have
     * been checked.
     */
    FacilityFiles read(List<Rule> rules) {
        FacilityFiles files = FacilityFiles.NONE;
        for (Setting list : FacilityFiles.AROUND_A_SITE) {
            files = files.with(list, paths(list, rules));
        }
        return files;
    }

    /** Whether the table names any file of a list. */
    static boolean has(Section section, Setting list) {
        return section.has(Words.label(list)) && !section.isEmptyList(Words.label(list));
    }

    private List<Path> paths(Setting list, List<Rule> rules) {
        String key = Words.label(list);
        List<FacilityRule> users = Rules.aboutFacilities(rules).stream()
                .filter(rule -> rule.reads(list))
                .toList();
        users.stream()
                .filter(rule -> rule.list() == list && rule.lists().stream().noneMatch(own -> has(section, own)))
                .findFirst()
                .ifPresent(rule -> section.fault(
                        rule.text() + " needs a list. Add " + key + " = \"PATH\", or leave the rule out."));
        if (users.isEmpty() && has(section, list)) {
            section.fault(
                    key,
                    "No rule is about these. Add one such as \"" + exampleRule(list) + "\" to apply under [rules].");
        }
        return paths(list);
    }

    /** Whatever the rules are. */
    List<Path> paths(Setting list) {
        String key = Words.label(list);
        List<Path> paths = section.all(key, existingPath);
        if (paths.size() > 1 && list != Setting.MVA && FacilityFiles.OF_FLIGHT.contains(list)) {
            section.fault(key, "It takes one path. Keep that of the newest cycle.");
        }
        return paths;
    }

    private static String exampleRule(Setting list) {
        return switch (list) {
            case AIRPORTS -> "part77:surfaces";
            case RADARS -> "nexrad";
            case AREAS -> "area";
            case MVA -> "terps:mva";
            case AIRWAYS -> "terps:airway";
            default -> "terps:approach";
        };
    }
}
