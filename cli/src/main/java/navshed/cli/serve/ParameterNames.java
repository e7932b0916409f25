package navshed.cli.serve;

import java.util.EnumSet;
import java.util.Set;
import navshed.cli.console.OptionNames;
import navshed.internal.base.Setting;
import navshed.internal.base.Vocabulary;

/** Spells settings as a query's parameters, or as the service's own options where no caller can set them. */
final class ParameterNames implements Vocabulary {
    private static final Set<Setting> SET_AT_START = EnumSet.of(
            Setting.DEM,
            Setting.DEM_UNITS,
            Setting.DEM_CRS,
            Setting.DEM_NO_DATA,
            Setting.CLUTTER,
            Setting.CANOPY,
            Setting.CLUTTER_CLASSES,
            Setting.CLUTTER_HEIGHTS,
            Setting.CLUTTER_CRS,
            Setting.NAVAIDS,
            Setting.AIRPORTS,
            Setting.RADARS,
            Setting.AREAS,
            Setting.MVA,
            Setting.AIRWAYS,
            Setting.CIFP,
            Setting.HOLDS,
            Setting.MINIMA,
            Setting.CACHE);

    @Override
    public String spell(Setting setting, String value) {
        return SET_AT_START.contains(setting)
                ? "the service's " + OptionNames.VOCABULARY.spell(setting, value)
                : OptionNames.VOCABULARY.spell(setting, "").replaceFirst("^-+", "")
                        + (value.isEmpty() ? "" : "=" + value);
    }
}
