package navshed.internal.analysis.livemap;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import navshed.internal.analysis.farm.JudgementText;
import navshed.internal.analysis.lists.FacilityFiles;
import navshed.internal.base.Setting;
import navshed.internal.farm.NotChecked;
import navshed.internal.io.json.Fields;

/** What a verdict does not cover, by names that need no manual. */
final class Unchecked {
    /** The lists about instrument flight that the others only add to. */
    private static final List<Setting> FLIGHT = List.of(Setting.MVA, Setting.AIRWAYS, Setting.CIFP);

    private Unchecked() {}

    /**
     * The lists and rules that were {@code not_checked}, what is {@code accepted}, and the warnings in which the job
     * has {@code said} the same.
     */
    static Fields of(JudgementText text, boolean ofOneBeacon) {
        NotChecked unchecked = text.judgements().notChecked();
        List<String> names = new ArrayList<>(ofOneBeacon ? List.of("other beacons") : List.of());
        List<Setting> lists = Stream.of(unchecked.notSupplied(), unchecked.leftOut(), unchecked.flightNotSupplied())
                .flatMap(List::stream)
                .distinct()
                .toList();
        boolean noFlight = lists.containsAll(FLIGHT);
        lists.stream()
                .filter(list -> list != Setting.MINIMA && !(noFlight && FacilityFiles.OF_FLIGHT.contains(list)))
                .forEach(list -> names.add(list == Setting.NAVAIDS ? "beacons" : list.plainName()));
        if (noFlight || unchecked.hasNoFlightList()) {
            names.add("the altitudes of instrument flight");
        }
        unchecked.notApplied().forEach(rule -> names.add(rule.title()));
        return new Fields()
                .list("not_checked", names)
                .list("accepted", text.judgements().acceptance().texts())
                .list("said", text.notChecked());
    }
}
