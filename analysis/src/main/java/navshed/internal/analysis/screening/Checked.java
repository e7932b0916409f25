package navshed.internal.analysis.screening;

import java.util.ArrayList;
import java.util.List;
import navshed.internal.analysis.scene.FacilityFiles;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.analysis.scene.ListCoverage;
import navshed.internal.base.Setting;
import navshed.internal.farm.Screened;
import navshed.internal.io.json.Fields;
import navshed.internal.rules.Rule;

/**
 * Which kinds of facility were looked at, so that silence is never read as clearance.
 *
 * @param notSupplied the lists that were not given
 * @param leftOut those that were given, but that no rule used
 * @param elsewhere sentences about the lists that seem to be of some other region
 */
public record Checked(List<Setting> notSupplied, List<Setting> leftOut, List<String> elsewhere) {

    /** For a job that has its own beacon, and so says nothing of the list of navaids. */
    public static Checked of(List<Rule> rules, FacilityFiles files) {
        List<Setting> used =
                rules.stream().flatMap(rule -> rule.list().stream()).toList();
        return of(List.of(Setting.AIRPORTS, Setting.RADARS, Setting.AREAS), used, files, List.of());
    }

    private static Checked of(List<Setting> lists, List<Setting> used, FacilityFiles files, List<String> elsewhere) {
        return new Checked(
                lists.stream().filter(list -> !files.has(list)).toList(),
                lists.stream()
                        .filter(list -> files.has(list) && !used.contains(list))
                        .toList(),
                elsewhere);
    }

    static Checked of(List<Setting> used, JobContext context, List<Screened> obstacles) {
        return of(
                FacilityFiles.LISTS, used, context.facilities().files(), ListCoverage.doubts(used, context, obstacles));
    }

    /** The lists that were not looked at, as in "radars, areas". Empty if all were. */
    String unchecked() {
        return names(FacilityFiles.LISTS.stream()
                .filter(list -> notSupplied.contains(list) || leftOut.contains(list))
                .toList());
    }

    /** What was not looked at, as sentences. */
    public List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        if (!notSupplied.isEmpty()) {
            sentences.add("Not supplied, and so not checked: " + names(notSupplied) + ".");
        }
        if (!leftOut.isEmpty()) {
            sentences.add("Supplied, but left out by the choice of rules: " + names(leftOut) + ".");
        }
        sentences.addAll(elsewhere);
        return sentences;
    }

    Fields fields() {
        return new Fields()
                .list(
                        "not_supplied",
                        notSupplied.stream().map(Setting::plainName).toList())
                .list("left_out", leftOut.stream().map(Setting::plainName).toList())
                .list("coverage_doubts", elsewhere);
    }

    private static String names(List<Setting> lists) {
        return String.join(", ", lists.stream().map(Setting::plainName).toList());
    }
}
