package navshed.internal.analysis.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import navshed.internal.analysis.limits.LimitsJob;
import navshed.internal.analysis.lists.FacilityFiles;
import navshed.internal.analysis.screening.RuleChoice;
import navshed.internal.base.Vocabulary;
import navshed.internal.geo.Shapes;
import navshed.internal.io.obstacles.ObstacleFile;
import navshed.internal.io.terrain.TerrainFiles;
import navshed.internal.io.terrain.Workspace;
import navshed.internal.rules.Rule;
import navshed.internal.zones.Region;

/**
 * A study about a lease, which has no beacon of its own.
 *
 * @param farm a layout to screen as well
 * @param vocabulary how warnings and refusals about this study name settings
 */
public record SiteStudy(
        StudySpec.Cover cover,
        Lease lease,
        RuleChoice choice,
        TerrainFiles terrain,
        FacilityFiles facilities,
        Optional<ObstacleFile> farm,
        Optional<Existing> existing,
        List<Path> files,
        Vocabulary vocabulary)
        implements StudyPlan {
    /**
     * The land, and what is to stand on it.
     *
     * @param area is read once there is a workspace, which a projected outline needs
     * @param rotorDiameterM 0 for a mast
     */
    public record Lease(
            Function<Workspace, Region> area, List<Double> heightsM, double intervalM, double rotorDiameterM) {
        /** With no land kept clear. */
        public LimitsJob.Request request(RuleChoice choice, Workspace workspace) {
            return new LimitsJob.Request(
                    area.apply(workspace), choice, heightsM, intervalM, rotorDiameterM, Shapes.NOTHING);
        }
    }

    /**
     * The turbines that stand already.
     *
     * @param repower whether those inside the lease are taken down
     * @param spacingM no new tower may stand this near one that stays; 0 if they take no land
     */
    public record Existing(ObstacleFile file, boolean repower, double spacingM) {}

    @Override
    public List<Rule> rules() {
        return choice.rules();
    }

    @Override
    public SiteStudy on(TerrainFiles other) {
        List<Path> inputs =
                Stream.concat(files.stream(), other.dems().stream()).distinct().toList();
        return new SiteStudy(cover, lease, choice, other, facilities, farm, existing, inputs, vocabulary);
    }
}
