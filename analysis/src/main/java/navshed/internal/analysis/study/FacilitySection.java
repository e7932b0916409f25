package navshed.internal.analysis.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import navshed.internal.analysis.lists.FacilityFiles;
import navshed.internal.base.Setting;
import navshed.internal.rules.FacilityRule;
import navshed.internal.rules.Rule;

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
        return new FacilityFiles(
                Optional.empty(),
                paths(Setting.AIRPORTS, "part77:surfaces", rules),
                paths(Setting.RADARS, "nexrad", rules),
                paths(Setting.AREAS, "area", rules));
    }

    private List<Path> paths(Setting list, String exampleRule, List<Rule> rules) {
        String key = list.plainName();
        Optional<Rule> user = rules.stream()
                .filter(rule -> rule instanceof FacilityRule listed && listed.list() == list)
                .findFirst();
        boolean given = section.has(key) && !section.isEmptyList(key);
        if (user.isPresent() && !given) {
            section.fault(user.get().text() + " needs a list. Add " + key + " = \"PATH\", or leave the rule out.");
        } else if (user.isEmpty() && given) {
            section.fault(
                    key, "No rule is about these. Add one such as \"" + exampleRule + "\" to apply under [rules].");
        }
        return section.all(key, existingPath);
    }
}
