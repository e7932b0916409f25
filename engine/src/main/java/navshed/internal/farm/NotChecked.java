package navshed.internal.farm;

import java.util.List;
import java.util.stream.Stream;
import navshed.internal.base.Setting;
import navshed.internal.rules.Rule;

/**
 * What was never looked at, so that silence is not read as clearance.
 *
 * @param absent the lists that were not given
 * @param leftOut those that were given, but that no rule used
 * @param notApplied the rules that suit a list that was used, and were not chosen
 */
public record NotChecked(List<Setting> absent, List<Setting> leftOut, List<Rule> notApplied) {
    /** Minima are not among them: where those matter and are absent, the verdict is unknown. */
    private static final List<Setting> OF_FLIGHT = List.of(Setting.MVA, Setting.AIRWAYS, Setting.CIFP, Setting.HOLDS);

    /** The lists about instrument flight count only once one is given, so that the released values stay the same. */
    public List<Setting> notSupplied() {
        return absent.stream()
                .filter(list -> list != Setting.MINIMA && !(hasNoFlightList() && OF_FLIGHT.contains(list)))
                .toList();
    }

    /** The lists about instrument flight that were not given. */
    public List<Setting> flightNotSupplied() {
        return OF_FLIGHT.stream().filter(absent::contains).toList();
    }

    public boolean hasNoFlightList() {
        return absent.containsAll(OF_FLIGHT);
    }

    /** The lists that were not looked at, for either reason. */
    public List<Setting> lists() {
        return Stream.concat(notSupplied().stream(), leftOut.stream()).sorted().toList();
    }
}
