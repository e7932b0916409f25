package navshed.internal.analysis.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import navshed.internal.ground.BelowSea;
import navshed.internal.ground.GapPolicy;
import navshed.internal.io.terrain.ClutterHeights;
import navshed.internal.io.terrain.Overrides;
import navshed.internal.io.terrain.TerrainFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyTextTest {
    @TempDir
    Path folder;

    @Test
    void aStudyWithTheWrittenKeysHasTheSameTerrain() throws IOException {
        Path dem = Files.createDirectory(folder.resolve("my \"h\u00f8jde\" data"));
        Path heights = Files.writeString(folder.resolve("heights.csv"), "class,height_m\n1,20\n");
        GapPolicy gaps = new GapPolicy(GapPolicy.Voids.FILL, GapPolicy.Missing.SEA, BelowSea.UNSTATED);
        TerrainFiles files = new TerrainFiles(
                List.of(dem),
                Double.NaN,
                new Overrides(1200.0 / 3937, "EPSG:2277", -3.4e38),
                gaps,
                Optional.of(new TerrainFiles.LandCover(List.of(dem), "EPSG:5070", ClutterHeights.read(heights))));
        TerrainFiles read = readBack(files, Optional.of(heights));
        assertThat(read)
                .usingRecursiveComparison()
                .withComparatorForType(Double::compare, Double.class)
                .isEqualTo(files);
    }

    @Test
    void aSmoothEarthIsWrittenAsOne() throws IOException {
        TerrainFiles flat = TerrainFiles.of(List.of()).replacedBy(List.of(), 12.5);
        assertThat(readBack(flat, Optional.empty())).isEqualTo(flat);
    }

    private TerrainFiles readBack(TerrainFiles files, Optional<Path> heights) throws IOException {
        Path study = Files.writeString(folder.resolve("study.toml"), """
         format = 1
         beacon = { site = "50,10", antenna_height = "9m" }
         farm = { file = "study.toml" }
         rules = { apply = ["faa-6820.10"] }
         [terrain]
         """ + StudyText.terrain(files, heights));
        return StudyFile.read(study, false).terrain();
    }
}
