package navshed.internal.analysis.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import navshed.internal.analysis.farm.FarmResult;
import navshed.internal.analysis.lists.FacilityFiles;
import navshed.internal.analysis.published.PublishedStudy;
import navshed.internal.analysis.scene.BeaconSpec;
import navshed.internal.base.Vocabulary;
import navshed.internal.flight.Procedure;
import navshed.internal.io.maps.UserImage;
import navshed.internal.io.obstacles.ObstacleFile;
import navshed.internal.io.terrain.TerrainFiles;
import navshed.internal.rules.Rule;

/**
 * What a study file asks for.
 *
 * @param terrain with neither files nor a smooth Earth if the study leaves the terrain to its caller
 * @param criteria what the obstacles are judged by
 * @param procedures those that are typed, and then those that are published
 * @param altitudesM at which coverage is computed, above mean sea level
 * @param files the study file, what it names, and what was read along with it. No result may replace one of them.
 * @param vocabulary how warnings and refusals about this study name settings
 */
public record StudySpec(
        Cover cover,
        BeaconSpec beacon,
        Range range,
        TerrainFiles terrain,
        Farms farms,
        FarmResult.Settings criteria,
        Zones zones,
        List<Procedure> procedures,
        Optional<PublishedStudy> published,
        List<Double> altitudesM,
        Optional<BearingErrorStudy> bearingError,
        FacilityFiles facilities,
        List<Path> files,
        Vocabulary vocabulary)
        implements StudyPlan {
    /**
     * What only the report shows.
     *
     * @param image a georeferenced picture for its map
     * @param source the text of the study file when it was read
     */
    public record Cover(String title, List<String> notes, Optional<UserImage.Spec> image, String source) {}

    /** How far to look: exactly this far, or at least this far if it may grow. */
    public record Range(double leastM, boolean mayGrow) {}

    /** The obstacles that are judged, and those that stand already. */
    public record Farms(ObstacleFile proposed, Optional<ObstacleFile> existing) {}

    /**
     * Which zones are drawn.
     *
     * @param shownRules rules that get zones but judge no obstacle
     * @param heightsM none to take the tallest obstacle's
     */
    public record Zones(List<Rule> shownRules, List<Double> heightsM, double azimuthStepDeg) {}

    /** The rules that are applied, and then those that are only shown. */
    public List<Rule> drawnRules() {
        return Stream.concat(criteria.rules().stream(), zones.shownRules().stream())
                .toList();
    }

    @Override
    public List<Rule> rules() {
        return criteria.rules();
    }

    @Override
    public StudySpec on(TerrainFiles other) {
        List<Path> inputs =
                Stream.concat(files.stream(), other.dems().stream()).distinct().toList();
        return new StudySpec(
                cover,
                beacon,
                range,
                other,
                farms,
                criteria,
                zones,
                procedures,
                published,
                altitudesM,
                bearingError,
                facilities,
                inputs,
                vocabulary);
    }
}
