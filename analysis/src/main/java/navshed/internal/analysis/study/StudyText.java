package navshed.internal.analysis.study;

import java.io.File;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import navshed.internal.analysis.lists.FacilityFiles;
import navshed.internal.base.Decimals;
import navshed.internal.base.Setting;
import navshed.internal.base.Words;
import navshed.internal.io.json.Fields;
import navshed.internal.io.terrain.Canopy;
import navshed.internal.io.terrain.ClutterHeights;
import navshed.internal.io.terrain.Overrides;
import navshed.internal.io.terrain.TerrainFiles;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Rules;
import navshed.internal.units.Quantities;
import org.tomlj.Toml;

/** Writes the parts of a study file that name files. */
public final class StudyText {
    private StudyText() {}

    /** A path from the root, as a TOML string. */
    public static String path(Path path) {
        return quoted(path.toAbsolutePath().normalize().toString().replace(File.separatorChar, '/'));
    }

    /**
     * The keys of a {@code [terrain]} table, a line each, but for {@code below_sea}.
     *
     * @param clutterHeights the table that the land cover's heights came from
     */
    public static String terrain(TerrainFiles files, Optional<Path> clutterHeights) {
        Map<String, String> keys = new LinkedHashMap<>();
        Overrides overrides = files.overrides();
        keys.put("dem", files.isFlat() ? "" : paths(files.dems()));
        keys.put("flat", files.isFlat() ? quoted(Decimals.trimmed(files.flatM(), 6) + "m") : "");
        keys.put(
                "units",
                Double.isNaN(overrides.unitM())
                        ? ""
                        : quoted(
                                overrides.unitM() == 1 ? "m" : overrides.unitM() == Quantities.FOOT_M ? "ft" : "ftUS"));
        keys.put("crs", overrides.crs().isEmpty() ? "" : quoted(overrides.crs()));
        keys.put(
                "nodata",
                Double.isNaN(overrides.noData())
                        ? ""
                        : quoted(
                                Double.isInfinite(overrides.noData())
                                        ? Overrides.NO_VOIDS
                                        : BigDecimal.valueOf(overrides.noData()).toPlainString()));
        keys.put("voids", quoted(files.gaps().voids().name().toLowerCase(Locale.ROOT)));
        keys.put("missing", quoted(files.gaps().missing().name().toLowerCase(Locale.ROOT)));
        keys.put(
                "cell_size",
                Double.isNaN(files.cellSizeM()) ? "" : quoted(Decimals.trimmed(files.cellSizeM(), 6) + "m"));
        files.landCover().ifPresent(cover -> {
            keys.put(cover.heights() instanceof Canopy ? "canopy" : "clutter", paths(cover.paths()));
            if (cover.heights() instanceof ClutterHeights byClass) {
                byClass.classes().ifPresent(classes -> keys.put("clutter_classes", quoted(Words.label(classes))));
            }
            keys.put("clutter_outside", quoted(Words.label(cover.outside())));
            keys.put("clutter_crs", cover.crs().isEmpty() ? "" : quoted(cover.crs()));
            keys.put("clutter_heights", clutterHeights.map(StudyText::path).orElse(""));
        });
        StringBuilder text = new StringBuilder();
        keys.forEach((key, value) -> text.append(value.isEmpty() ? "" : key + " = " + value + "\n"));
        return text.toString();
    }

    /**
     * For each list of airports, radars or areas that is given: its {@code line} in {@code [facilities]}, and the
     * {@code rules} that need it.
     */
    public static List<Fields> facilities(FacilityFiles files) {
        return FacilityFiles.LISTS.stream()
                .filter(list -> list != Setting.NAVAIDS && files.has(list))
                .map(list -> new Fields()
                        .text("line", Words.label(list) + " = " + paths(files.of(list)) + "\n")
                        .list(
                                "rules",
                                Rules.about(list).stream().map(Rule::text).toList()))
                .toList();
    }

    private static String paths(List<Path> paths) {
        return paths.stream().map(StudyText::path).collect(Collectors.joining(", ", "[", "]"));
    }

    private static String quoted(String text) {
        return "\"" + Toml.tomlEscape(text) + "\"";
    }
}
