package navshed.api;

import navshed.internal.io.terrain.ClutterClasses;
import navshed.internal.ground.ClutterOutside;
import java.util.Optional;
import navshed.internal.io.terrain.TerrainFiles;
import navshed.internal.io.terrain.Overrides;
import navshed.internal.units.Typed;
import navshed.internal.io.terrain.Canopy;
import java.util.List;
import navshed.internal.io.terrain.ClutterHeights;
import java.nio.file.Path;
/**
 * Trees and buildings that block rays, for {@link Navshed.Builder#clutter}. Obstacles still stand on the bare ground. It is
 * immutable: each method gives a changed copy.
 *
 * <pre>{@code
 * Navshed.builder().dem(bareEarth).clutter(Clutter.landCover(Path.of("cover.tif")).withClasses("corine")).open()
 * }</pre>
 */
public final class Clutter {
    private final List<Path> paths;
    private final boolean isCanopy;
    private final Optional<ClutterClasses> classes;
    private final Optional<Path> heights;
    private final String crs;
    private final ClutterOutside outside;

    private Clutter(List<Path> paths, boolean isCanopy, Optional<ClutterClasses> classes, Optional<Path> heights, String crs, ClutterOutside outside) {
        if (paths.isEmpty()) {
            throw new NavshedException.BadInput("The clutter has no raster. Give at least one.", null);
        }
        if (isCanopy && (classes.isPresent() || heights.isPresent())) {
            throw new NavshedException.BadInput("A canopy holds heights, and has no classes. Use Clutter.landCover for those.", null);
        }
        this.paths = paths;
        this.isCanopy = isCanopy;
        this.classes = classes;
        this.heights = heights;
        this.crs = crs;
        this.outside = outside;
    }

    /** Rasters of land-cover classes: by default NLCD's, each with a typical height. */
    public static Clutter landCover(Path... rasters) {
        return new Clutter(List.of(rasters), false, Optional.empty(), Optional.empty(), "", ClutterOutside.UNKNOWN);
    }

    /** Rasters of heights above the ground. */
    public static Clutter canopy(Path... rasters) {
        return new Clutter(List.of(rasters), true, Optional.empty(), Optional.empty(), "", ClutterOutside.UNKNOWN);
    }

    /** Whose classes the land cover holds: "nlcd", "corine" or "worldcover". */
    public Clutter withClasses(String name) {
        return new Clutter(paths, isCanopy, Optional.of(Call.typed(() -> Typed.oneOf(name, ClutterClasses.class))), heights, crs, outside);
    }

    /** A table of class,height_m, in place of the typical heights. */
    public Clutter withHeights(Path table) {
        return new Clutter(paths, isCanopy, classes, Optional.of(table), crs, outside);
    }

    /** As in "EPSG:5070", for rasters that state none. */
    public Clutter withCrs(String code) {
        return new Clutter(paths, isCanopy, classes, heights, Call.typed(() -> Overrides.epsg(code)), outside);
    }

    /** Takes the ground beyond the rasters as bare. Otherwise sightlines across it are unknown. */
    public Clutter withBareOutside() {
        return new Clutter(paths, isCanopy, classes, heights, crs, ClutterOutside.BARE);
    }

    TerrainFiles.LandCover read() {
        return new TerrainFiles.LandCover(
                paths, crs, isCanopy ? new Canopy() : ClutterHeights.of(classes, heights.map(ClutterHeights::read)), outside);
    }

    /** What it reads besides its rasters. */
    List<Path> tables() {
        return heights.stream().toList();
    }
}
