package navshed.cli.console;

import navshed.internal.base.Setting;
import navshed.internal.base.Vocabulary;
import navshed.internal.base.Words;

/** Spells settings as the options that set them. */
public final class OptionNames implements Vocabulary {
    public static final Vocabulary VOCABULARY = new OptionNames();

    private OptionNames() {}

    @Override
    public String spell(Setting setting, String value) {
        String option =
                switch (setting) {
                    case DEM_NO_DATA -> "--dem-nodata";
                    case TARGET -> "--to";
                    case TILE_SOURCE -> "--source";
                    case OUTPUT -> "-o";
                    default -> "--" + Words.label(setting);
                };
        return value.isEmpty() ? option : option + (setting == Setting.DEM_NO_DATA ? "=" : " ") + value;
    }
}
