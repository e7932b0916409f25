package navshed.internal.limits;

import java.util.Optional;
import navshed.internal.base.Doubts;
import navshed.internal.facilities.LimitSource;
import navshed.internal.geo.LatLon;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Standing;

/**
 * One rule at one beacon or facility, over an area.
 *
 * @param standing the rule's, or guidance for a part of it that is only that
 * @param accepted whether it is only listed, and counts in no height and no buildable land
 * @param position empty if it holds everywhere, is a chart or an airway, or its place is not known
 * @param doubts what is assumed about it, or missing
 */
public record AreaLimit(
        Rule rule,
        LimitSource source,
        Standing standing,
        boolean accepted,
        Optional<LatLon> position,
        Doubts doubts,
        CellLimit cells) {
    /** As in "part77:surfaces at SUU". */
    public String name() {
        return rule.text()
                + (source.kind() == LimitSource.Kind.HEIGHT ? " " : " at ")
                + source.id()
                + (standing == rule.standing() ? "" : " (" + standing.label() + ")");
    }
}
