package navshed.internal.farm;

import java.util.List;
import java.util.stream.Stream;
import navshed.internal.base.Setting;
import navshed.internal.rules.Rule;

/**
 * What was never looked at, so that silence is not read as clearance.
 *
 * @param notSupplied the lists that were not given
 * @param leftOut those that were given, but that no rule used
 * @param notApplied the rules that suit a list that was used, and were not chosen
 */
public record NotChecked(List<Setting> notSupplied, List<Setting> leftOut, List<Rule> notApplied) {
    /** The lists that were not looked at, for either reason. */
    public List<Setting> lists() {
        return Stream.concat(notSupplied.stream(), leftOut.stream()).sorted().toList();
    }
}
