package navshed.internal.analysis.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import navshed.internal.analysis.farm.FarmResult;
import navshed.internal.analysis.lists.FacilityFiles;
import navshed.internal.analysis.scene.Inputs;
import navshed.internal.analysis.study.StudyResult;
import navshed.internal.analysis.study.StudySpec;
import navshed.internal.analysis.wording.Phrases;
import navshed.internal.base.Setting;
import navshed.internal.ground.GapPolicy;
import navshed.internal.io.obstacles.ObstacleList;
import navshed.internal.io.raster.RasterHeader;
import navshed.internal.io.terrain.LoadedTerrain;
import navshed.internal.io.terrain.RasterSource;
import navshed.internal.rules.Rule;

/** The report's record of inputs and assumptions, which is enough to repeat the run. */
final class InputSection {
    private InputSection() {}

    static void add(Page page, StudyResult result) {
        page.heading("Inputs, sources and assumptions")
                .table(List.of(), rows(result))
                .list(assumptions(result));
        page.element("h3", "The study file")
                .element("pre", result.study().cover().source());
    }

    private static List<List<String>> rows(StudyResult result) {
        StudySpec study = result.study();
        LoadedTerrain terrain = result.scene().loadedTerrain();
        List<List<String>> rows = new ArrayList<>(Phrases.sceneRows(result.scene()));
        terrain.sources().forEach(source -> rows.add(List.of("Raster", describe(source))));
        terrain.landCover().forEach(source -> rows.add(List.of("Raster", describe(source))));
        rows.add(List.of("Gaps", describe(terrain.files().gaps())));
        rows.add(List.of("Obstacles", describe(result.farm().list())));
        result.existing().ifPresent(existing -> rows.add(List.of("Obstacles", describe(existing.list()))));
        study.published()
                .ifPresent(published -> published
                        .published()
                        .editions()
                        .forEach(edition -> rows.add(List.of("Published procedures", edition))));
        for (Setting list : FacilityFiles.LISTS) {
            study.facilities()
                    .names(list)
                    .forEach(name -> rows.add(
                            List.of(list == Setting.CIFP ? list.plainName() : "List of " + list.plainName(), name)));
        }
        for (Rule rule : study.drawnRules()) {
            rows.add(List.of("Rule", rule.title() + ", typed as " + rule.text() + ". " + rule.source() + "."));
        }
        String from = study.files().stream()
                .map(file -> String.valueOf(file.getFileName()))
                .filter(name -> name.toLowerCase(Locale.ROOT).endsWith(".toml"))
                .findFirst()
                .map(name -> ", from " + name)
                .orElse("");
        rows.add(List.of("Made by", "navshed " + Inputs.version() + from));
        return rows;
    }

    private static List<String> assumptions(StudyResult result) {
        FarmResult.Settings criteria = result.study().criteria();

        String aircraft = criteria.aircraft()
                .map(given -> Page.feet(given.altitudeM()) + " and " + Page.miles(given.slantM()))
                .orElse("25 nmi and the minimum safe altitude there, or else 1,000 ft above the site");
        return List.of(
                "Rays are WGS 84 geodesics over the bilinear surface through the terrain's own cells. "
                        + "Radio paths use the k-factor above, and angle rules the true Earth.",
                "An obstacle stands on the bare ground of the terrain, "
                        + "and blocks paths as a screen from the ground to its tip, as wide as its rotor."
                        + (criteria.shielding() ? "" : " Shielding is off: it counts even if the terrain hides it."),
                "Echoes are for an aircraft on each obstacle's bearing, at " + aircraft + ".",
                "Altitudes are above mean sea level, "
                        + "and aircraft ranges are slant ranges. Other distances are along the ground.");
    }

    private static String describe(GapPolicy gaps) {
        return "Voids: " + word(gaps.voids()) + ". Missing terrain: " + word(gaps.missing()) + ". Ground under 0 m: "
                + word(gaps.belowSea()) + ".";
    }

    private static String word(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT);
    }

    private static String describe(ObstacleList list) {
        return list.describe() + ". Columns: " + list.mapping() + ".";
    }

    private static String describe(RasterSource source) {
        RasterHeader header = source.header();
        String datum = header.crs().vertical().datum();
        return source.entry().source().fileName() + ": " + header.format() + ", " + header.width() + " x "
                + header.height() + " cells, " + Inputs.crs(source) + ", " + Inputs.heights(source)
                + (datum.isEmpty() ? "" : " above " + datum);
    }
}
