package navshed.internal.analysis.scene;

import java.util.Optional;
import navshed.internal.analysis.lists.FacilityLists;
import navshed.internal.analysis.memory.SiteMemory;
import navshed.internal.analysis.memory.SurveyedTerrain;
import navshed.internal.base.Feedback;
import navshed.internal.base.Setting;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.geo.LocalPlane;
import navshed.internal.io.terrain.TerrainFiles;
import navshed.internal.io.terrain.TerrainReader;
import navshed.internal.io.terrain.Workspace;
import navshed.internal.rules.Surroundings;

/**
 * What a job runs on: its terrain, and the threads, cache and listener of one call.
 *
 * @param opened the terrain's files, if they are open already
 * @param memory what earlier jobs on this terrain left for later ones
 */
public record JobContext(
        TerrainFiles files,
        Optional<TerrainReader> opened,
        Workspace workspace,
        SiteMemory memory,
        JobLimits limits,
        FacilityLists facilities) {
    /** For one job, which opens only the files that it needs. */
    public static JobContext of(TerrainFiles files, Workspace workspace) {
        return new JobContext(files, Optional.empty(), workspace, SiteMemory.NONE, JobLimits.NONE, FacilityLists.NONE);
    }

    /** For one of many jobs on the same terrain. */
    public static JobContext on(TerrainReader opened, Workspace workspace) {
        return new JobContext(
                opened.files(),
                Optional.of(opened.in(workspace)),
                workspace,
                SiteMemory.NONE,
                JobLimits.NONE,
                FacilityLists.NONE);
    }

    /** With these lists of what lies around the site. */
    public JobContext among(FacilityLists lists) {
        return new JobContext(files, opened, workspace, memory, limits, lists);
    }

    /** Its facilities, whose radars see over this sphere. Only once the files are open. */
    public Surroundings surroundings(EffectiveEarth earth) {
        return new JobSurroundings(this, earth);
    }

    /** With at least the files of this plane open, and all if a radar may look in from beyond it. */
    public JobContext openedFor(LocalPlane plane) {
        return opened.isPresent() || facilities.files().has(Setting.RADARS)
                ? openedWhole()
                : with(TerrainReader.near(plane, files, workspace));
    }

    /** With all its files open. */
    public JobContext openedWhole() {
        return opened.isPresent() ? this : with(new TerrainReader(files, workspace));
    }

    private JobContext with(TerrainReader reader) {
        return new JobContext(files, Optional.of(reader), workspace, memory, limits, facilities);
    }

    /** For one part of a job, which has its own threads and warnings, and whose sites are not worth remembering. */
    public JobContext forPart(Workspace own) {
        return new JobContext(files, opened, own, SiteMemory.NONE, limits, facilities);
    }

    /** The same with no warnings and no progress, for places that are only tried. */
    public JobContext quiet() {
        return forPart(new Workspace(workspace.cache(), workspace.projections(), workspace.workers(), Feedback.NONE));
    }

    /** Only once the files are open. */
    public TerrainReader reader() {
        return opened.orElseThrow();
    }

    /** The terrain in range, from the memory if it is there. Empty if there is none. The files must be open. */
    public Optional<SurveyedTerrain> around(LocalPlane plane) {
        limits.checkRange(plane);
        return memory.around(plane, reader(), workspace);
    }

    /** The same for work on every cell of the range, which a service may refuse for its size. */
    public Optional<SurveyedTerrain> gridAround(LocalPlane plane) {
        Optional<SurveyedTerrain> found = around(plane);
        found.ifPresent(terrain -> limits.checkCells(terrain.loaded().placedTerrain()));
        return found;
    }
}
