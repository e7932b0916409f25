package navshed.internal.io.terrain;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Setting;
import navshed.internal.ground.ClutterOutside;
import navshed.internal.ground.GapPolicy;
import navshed.internal.units.Quantities;

/**
 * The user's choice of terrain: the files, how to read them, and what to do about gaps.
 *
 * @param flatM the elevation of a smooth Earth, in place of files; NaN for none
 * @param cellSizeM of results; NaN for that of the finest source that covers most of the range
 */
public record TerrainFiles(
        List<Path> dems,
        double flatM,
        Overrides overrides,
        GapPolicy gaps,
        Optional<LandCover> landCover,
        double cellSizeM) {
    /**
     * Land cover or a canopy, and how tall it stands.
     *
     * @param crs empty to take the files' own
     */
    public record LandCover(List<Path> paths, String crs, Clutter heights, ClutterOutside outside) {
        /** With unknown clutter beyond the files. */
        public LandCover(List<Path> paths, String crs, Clutter heights) {
            this(paths, crs, heights, ClutterOutside.UNKNOWN);
        }

        public LandCover with(ClutterOutside other) {
            return new LandCover(paths, crs, heights, other);
        }

        /** What names the files. */
        public Setting setting() {
            return heights instanceof Canopy ? Setting.CANOPY : Setting.CLUTTER;
        }
    }

    /** With results on the usual grid. */
    public TerrainFiles(
            List<Path> dems, double flatM, Overrides overrides, GapPolicy gaps, Optional<LandCover> landCover) {
        this(dems, flatM, overrides, gaps, landCover, Double.NaN);
    }

    /** Reads a cell size, such as 30m. */
    public static double cellSizeM(String text) {
        double sizeM = Quantities.heightM(text);
        if (sizeM < 0.1 || sizeM > 5000) {
            throw new BadInputException("'" + text + "' is no cell size. Give one from 0.1m to 5km, as in 30m.");
        }
        return sizeM;
    }

    public static TerrainFiles of(List<Path> dems) {
        return new TerrainFiles(dems, Double.NaN, Overrides.NONE, GapPolicy.LEAVE_UNKNOWN, Optional.empty());
    }

    /** With other files, or a smooth Earth. What was said of the old files' unit, system and voids is dropped. */
    public TerrainFiles replacedBy(List<Path> otherDems, double otherFlatM) {
        return new TerrainFiles(otherDems, otherFlatM, Overrides.NONE, gaps, landCover, cellSizeM);
    }

    public boolean isFlat() {
        return !Double.isNaN(flatM);
    }
}
