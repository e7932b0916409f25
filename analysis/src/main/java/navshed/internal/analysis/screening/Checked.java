package navshed.internal.analysis.screening;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import navshed.internal.airports.Airport;
import navshed.internal.analysis.scene.FacilityFiles;
import navshed.internal.analysis.scene.FacilityLists;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.base.Decimals;
import navshed.internal.base.Setting;
import navshed.internal.base.Words;
import navshed.internal.facilities.AreaFloor;
import navshed.internal.facilities.Radar;
import navshed.internal.facilities.Vicinity;
import navshed.internal.farm.Screened;
import navshed.internal.geo.LatLon;
import navshed.internal.io.json.Fields;
import navshed.internal.io.terrain.Workspace;
import navshed.internal.rules.Rule;

/**
 * Which kinds of facility were looked at, so that silence is never read as clearance.
 *
 * @param notSupplied the lists that were not given
 * @param leftOut those that were given, but that no rule used
 * @param elsewhere for each list that was used, how many obstacles lie far from all that it holds
 */
public record Checked(List<Setting> notSupplied, List<Setting> leftOut, Map<Setting, Long> elsewhere) {
    /**
     * Few places on land are this far from an airport or a beacon, so a list that holds none nearer is of some other
     * region.
     */
    static final double FAR_M = 200_000;

    /** For a job that has its own beacon, and so says nothing of the list of navaids. */
    public static Checked of(List<Rule> rules, FacilityFiles files) {
        List<Setting> used =
                rules.stream().flatMap(rule -> rule.list().stream()).toList();
        return of(List.of(Setting.AIRPORTS, Setting.RADARS, Setting.AREAS), used, files, Map.of());
    }

    private static Checked of(
            List<Setting> lists, List<Setting> used, FacilityFiles files, Map<Setting, Long> elsewhere) {
        return new Checked(
                lists.stream().filter(list -> !files.has(list)).toList(),
                lists.stream()
                        .filter(list -> files.has(list) && !used.contains(list))
                        .toList(),
                elsewhere);
    }

    static Checked of(List<Setting> used, JobContext context, List<Screened> obstacles) {
        Vicinity vicinity =
                new Vicinity(obstacles.stream().map(Screened::position).toList(), 0);
        long placed =
                obstacles.stream().filter(one -> one.position().isPresent()).count();
        Map<Setting, Long> elsewhere = new EnumMap<>(Setting.class);
        for (Setting list : used) {
            BitSet near = new BitSet();
            for (Iterator<LatLon> places = positions(list, context).iterator();
                    places.hasNext() && near.cardinality() < placed; ) {
                vicinity.within(FAR_M, places.next()).forEach(near::set);
            }
            if (near.cardinality() < placed) {
                elsewhere.put(list, placed - near.cardinality());
            }
        }
        return of(FacilityFiles.LISTS, used, context.facilities().files(), elsewhere);
    }

    private static Stream<LatLon> positions(Setting list, JobContext context) {
        FacilityLists lists = context.facilities();
        Workspace workspace = context.workspace();
        return switch (list) {
            case NAVAIDS -> lists.navaids(workspace).stream().flatMap(navaid -> navaid.position().stream());
            case AIRPORTS -> lists.airports(workspace).stream().map(Airport::position);
            case RADARS -> lists.radars(workspace).stream().map(Radar::position);
            default ->
                lists.areas(workspace).stream().map(area -> AreaFloor.of(area).origin());
        };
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
        elsewhere.forEach((list, count) ->
                sentences.add("None of the " + list.plainName() + " lies within " + Decimals.trimmed(FAR_M / 1000, 0)
                        + " km of " + Words.count(count, "obstacle") + ". Check that the list covers them."));
        return sentences;
    }

    Fields fields() {
        return new Fields()
                .list(
                        "not_supplied",
                        notSupplied.stream().map(Setting::plainName).toList())
                .list("left_out", leftOut.stream().map(Setting::plainName).toList());
    }

    private static String names(List<Setting> lists) {
        return String.join(", ", lists.stream().map(Setting::plainName).toList());
    }
}
