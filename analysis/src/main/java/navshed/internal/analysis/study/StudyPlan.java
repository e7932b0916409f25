package navshed.internal.analysis.study;

import java.nio.file.Path;
import java.util.List;
import navshed.internal.io.terrain.TerrainFiles;
import navshed.internal.rules.Rule;

/** What a study file asks for: a farm round one beacon, or a lease among all of them. */
public sealed interface StudyPlan permits StudySpec, SiteStudy {
    /** With neither files nor a smooth Earth if the study leaves the terrain to its caller. */
    TerrainFiles terrain();

    /** The study file, what it names, and what was read along with it. No result may replace one of them. */
    List<Path> files();

    StudySpec.Cover cover();

    /** Those that it applies by name. */
    List<Rule> rules();

    /** The same study on other terrain, whose elevation files join {@link #files}. */
    StudyPlan on(TerrainFiles other);
}
