package navshed.internal.io.terrain;

import java.util.List;
import navshed.internal.ground.Ground;
import navshed.internal.site.Surroundings;

/**
 * The ground around one site, and where it came from.
 *
 * @param sources the elevation files in range; none for a smooth Earth
 * @param ignoredFiles how many other files were found among them
 */
public record SiteTerrain(
        TerrainFiles files, Ground ground, List<RasterSource> sources, List<RasterSource> landCover, int ignoredFiles) {
    public Surroundings surroundings() {
        return ground.surroundings();
    }
}
