package navshed.internal.zones;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Message;
import navshed.internal.base.Setting;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Rules;
import navshed.internal.rules.Surroundings;
import navshed.internal.site.VerticalError;

/**
 * What is asked around one beacon. A rule or a height that is given twice counts once.
 *
 * @param shown rules that get zones, but no part in the combined zone or the headroom
 * @param withHeadroom whether headroom will be read everywhere, and not just beside the zones' outlines
 * @param surroundings what the rules about airports, radars and areas apply to
 */
public record ZoneQuestion(
        List<Rule> applied,
        List<Rule> shown,
        List<Double> heightsM,
        boolean withHeadroom,
        VerticalError error,
        Surroundings surroundings) {
    public ZoneQuestion {
        List<Rule> counted = Rules.distinct(applied);
        applied = counted;
        shown = Rules.distinct(shown).stream()
                .filter(rule -> !Rules.isAmong(rule, counted))
                .toList();
        heightsM = List.copyOf(new LinkedHashSet<>(heightsM));
        if (error.terrainM() > 0 && Collections.min(heightsM) <= error.terrainM()) {
            throw new BadInputException(Message.of(
                    "The vertical error is as large as the obstacle. Give a ",
                    Setting.VERTICAL_ERROR,
                    " below its height."));
        }
    }

    /** With no airports, radars or areas. */
    public ZoneQuestion(
            List<Rule> applied, List<Rule> shown, List<Double> heightsM, boolean withHeadroom, VerticalError error) {
        this(applied, shown, heightsM, withHeadroom, error, Surroundings.NONE);
    }

    /** Zones alone, on the terrain as it is given. */
    public static ZoneQuestion of(List<Rule> rules, List<Double> heightsM) {
        return new ZoneQuestion(rules, List.of(), heightsM, false, VerticalError.NONE);
    }
}
