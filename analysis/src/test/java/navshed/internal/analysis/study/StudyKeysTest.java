package navshed.internal.analysis.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import navshed.internal.analysis.StudyFixture;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Setting;
import navshed.internal.io.terrain.TerrainFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class StudyKeysTest extends StudyFixture {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            RANGE        | ''          | range
            VOIDS        | fill        | voids = "fill" under [terrain]
            BELOW_SEA    | ''          | below_sea under [terrain]
            COLUMNS      | ''          | the key columns
            COLUMNS      | lat=A,lon=B | columns = { lat = "A", lon = "B" }
            OBSTACLE_CRS | EPSG:N      | the key crs = "EPSG:N"
            """)
    void aSettingIsSpelledAsItsKey(Setting setting, String value, String expected) {
        assertThat(StudyKeys.VOCABULARY.spell(setting, value)).isEqualTo(expected);
    }

    /** A key that is unknown would be a fault of its own. */
    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {
                "MIN_RANGE",
                "AREA",
                "TARGET",
                "OBSTACLE_AZIMUTH",
                "OUTPUT",
                "TILE_SOURCE",
                "CACHE",
                "SERVICE_VOLUME",
                "SITES_CRS",
                "SITES_COLUMNS"
            })
    void everyKeyThatIsSuggestedExists(Setting setting) {
        String[] words = StudyKeys.VOCABULARY.spell(setting, "").split(" ", -1);
        String table =
                switch (setting) {
                    case RANGE -> "";
                    case VERTICAL_ERROR -> "[rules]";
                    case ANTENNA_HEIGHT -> "[beacon]";
                    default -> words[0].equals("the") ? "[farm]" : words[2];
                };
        String key = words[0].equals("the") ? words[2] : words[0];
        assertThatThrownBy(() -> read("format = 1\n" + table + "\n" + key + " = []\n"))
                .isInstanceOf(BadInputException.class)
                .hasMessageNotContaining("unknown key");
    }

    @Test
    void adviceOnReplacedTerrainNamesASettingThatHasAnEffect() throws IOException {
        farm(turbine("A", 0, 900, 50));
        Path dem = ridge();
        Files.delete(folder.resolve("ground.prj"));
        assertThatThrownBy(() -> run(ON_TERRAIN)).hasMessageContaining("Name it with crs under [terrain];");
        StudySpec replaced =
                (StudySpec) StudyFile.read(write("s.toml", STUDY), true).on(TerrainFiles.of(List.of(dem)));
        assertThatThrownBy(() -> run(replaced))
                .hasMessageContaining(
                        "Name it with --dem-crs (or crs under [terrain], if dem there names this terrain);");
        assertThat(replaced.vocabulary().spell(Setting.DEM_NO_DATA, "-1")).startsWith("--dem-nodata=-1 (or");
    }
}
