package navshed.internal.analysis.scene;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalInt;
import navshed.internal.analysis.lists.FacilityFiles;
import navshed.internal.base.Setting;
import navshed.internal.base.Vocabulary;
import navshed.internal.base.Words;
import navshed.internal.ground.BelowSea;
import navshed.internal.ground.Gaps;
import navshed.internal.io.json.Fields;
import navshed.internal.io.raster.RasterHeader;
import navshed.internal.io.terrain.LoadedTerrain;
import navshed.internal.io.terrain.RasterSource;
import navshed.internal.io.terrain.TerrainFiles;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Rules;
import navshed.internal.site.Beacon;
import navshed.internal.units.Declination;

/** What made a result, enough to repeat it. Nothing in it depends on the machine, the time or the threads. */
public final class Inputs {
    /** The record must not depend on which front end asked, and has always marked a given unit in this way. */
    private static final Vocabulary RECORDED =
            (setting, value) -> setting == Setting.DEM_UNITS ? "--dem-units" : setting.plainName();

    private Inputs() {}

    /** The release. */
    public static String version() {
        return Objects.requireNonNullElse(Inputs.class.getPackage().getImplementationVersion(), "development");
    }

    public static Fields of(Scene scene) {
        Gaps gaps = scene.gaps();
        return new Fields()
                .text("navshed_version", version())
                .object("site", site(scene))
                .number("range_m", scene.plane().rangeM(), 3)
                .object(
                        "terrain",
                        terrainWithGrid(scene.loadedTerrain())
                                .number("missing_km2", gaps.missingKm2(), 6)
                                .number("void_km2", gaps.voidKm2(), 6)
                                .number("filled_km2", gaps.filledKm2(), 6)
                                .number("assumed_sea_km2", gaps.assumedSeaKm2(), 6)
                                .list("missing_tiles", gaps.uncoveredTiles()));
    }

    public static Fields site(Scene scene) {
        Beacon beacon = scene.beacon();
        BeaconSpec spec = scene.spec();
        return new Fields()
                .text("name", spec.name().isEmpty() ? null : spec.name())
                .number("lat", beacon.position().latDeg(), 8)
                .number("lon", beacon.position().lonDeg(), 8)
                .number("ground_m", beacon.groundM(), 3)
                .text("ground_source", scene.groundSource().label())
                .number("listed_ground_m", spec.elevation().listedM().orElse(Double.NaN), 3)
                .number("antenna_height_m", beacon.antennaHeightM().orElse(Double.NaN), 4)
                .number("frequency_mhz", beacon.frequencyMhz(), 4)
                .text("frequency_source", spec.signals().frequencySource().words())
                .number("declination_east_deg", beacon.declinationEastDeg().orElse(Double.NaN), 4)
                .text(
                        "declination_source",
                        spec.declination().map(Declination::source).orElse(null))
                .number("k_factor", beacon.earth().kFactor(), 9)
                .and(spec.secondSignal()
                        .map(dme -> new Fields()
                                .number("dme_lat", dme.position().latDeg(), 8)
                                .number("dme_lon", dme.position().lonDeg(), 8)
                                .number("dme_frequency_mhz", dme.signals().frequencyMhz(), 4))
                        .orElseGet(Fields::new));
    }

    public static Fields terrain(LoadedTerrain terrain) {
        return terrain(terrain.files(), terrain.sources(), terrain.landCover(), OptionalInt.of(terrain.ignoredFiles()));
    }

    /** The same, with the size of the cells that results are given on. */
    public static Fields terrainWithGrid(LoadedTerrain terrain) {
        return terrain(terrain)
                .number("cell_size_m", terrain.placedTerrain().primary().rowHeightM(), 1);
    }

    /** The same for terrain that was loaded in parts. */
    public static Fields terrain(
            TerrainFiles files, List<RasterSource> sources, List<RasterSource> landCover, OptionalInt ignoredFiles) {
        Fields fields = new Fields();
        if (files.isFlat()) {
            fields.number("flat_m", files.flatM(), 4);
        } else {
            fields.list("sources", sources.stream().map(Inputs::source).toList());
            ignoredFiles.ifPresent(count -> fields.count("ignored_files", count));
        }
        if (!landCover.isEmpty()) {
            fields.list("clutter", landCover.stream().map(Inputs::source).toList());
        }
        files.landCover().ifPresent(cover -> fields.text("clutter_outside", Words.label(cover.outside())));
        return fields.text("voids", files.gaps().voids().name().toLowerCase(Locale.ROOT))
                .text("missing_terrain", files.gaps().missing().name().toLowerCase(Locale.ROOT))
                .text(
                        "below_sea",
                        files.gaps().belowSea() == BelowSea.UNSTATED
                                ? null
                                : files.gaps().belowSea().name().toLowerCase(Locale.ROOT));
    }

    public static Fields source(RasterSource source) {
        RasterHeader header = source.header();
        return new Fields()
                .text("file", source.entry().source().fileName())
                .text("format", header.format())
                .count("columns", header.width())
                .count("rows", header.height())
                .text("crs", crs(source))
                .text("heights", heights(source))
                .text(
                        "vertical_datum",
                        header.crs().vertical().datum().isEmpty()
                                ? null
                                : header.crs().vertical().datum());
    }

    /** Its code, since a whole definition would fill the page. */
    public static String crs(RasterSource source) {
        return source.crs().startsWith("EPSG:") ? source.crs() : "as the file defines it";
    }

    /** The unit of its heights, and how that is known. */
    public static String heights(RasterSource source) {
        return source.unitNote().spelledIn(RECORDED);
    }

    public static Fields rule(Rule rule) {
        return new Fields()
                .text("rule", rule.text())
                .text("rule_name", rule.title())
                .text("standing", rule.standing().label())
                .text("source", rule.source())
                .and(caveat(List.of(rule)));
    }

    /** What is unconfirmed in some rules, as the field {@code caveat}. No field if nothing is. */
    public static Fields caveat(List<Rule> rules) {
        List<String> caveats = Rules.caveats(rules);
        return caveats.isEmpty() ? new Fields() : new Fields().text("caveat", String.join(" ", caveats));
    }

    /** The files of the lists that some rules apply to. No field if none does. */
    public static Fields lists(List<Rule> rules, FacilityFiles files) {
        Fields lists = new Fields();
        files.readBy(rules).forEach(list -> lists.list(Words.label(list), files.names(list)));
        return lists;
    }
}
