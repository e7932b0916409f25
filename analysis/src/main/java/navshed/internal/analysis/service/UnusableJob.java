package navshed.internal.analysis.service;

import navshed.internal.base.Feedback;
import navshed.internal.analysis.farm.FarmWalls;
import navshed.internal.analysis.scene.SiteRequest;
import java.util.List;
import navshed.internal.base.Message;
import java.util.Optional;
import navshed.internal.analysis.farm.FarmResult;
import navshed.internal.analysis.output.Format;
import navshed.internal.analysis.scene.Inputs;
import navshed.internal.analysis.scene.JobContext;
import java.util.OptionalDouble;
import navshed.internal.base.Setting;
import navshed.internal.analysis.farm.AssessJob;
import navshed.internal.volume.VolumeSurvey;
import navshed.internal.volume.ServiceVolume;
import navshed.internal.analysis.scene.Scene;
import navshed.internal.io.obstacles.ObstacleFile;
/** Finds the sectors of a beacon's service volume that terrain and obstacles shadow. */
public final class UnusableJob {

    /** The first is the default. */
    public static final List<Format> FORMATS =
            List.of(Format.CSV, Format.JSON, Format.GEOJSON, Format.KML, Format.KMZ, Format.PNG, Format.SVG);

    public static final int USUAL_SECTORS = 6;
    public static final int MOST_SECTORS = 40;

    /**
     * What to compute.
     *
     * @param volume empty if neither the user nor a navaid list gives one
     * @param mostSectors of the terrain's. The obstacles and the unknown each get half as many more.
     */
    public record Request(Optional<ServiceVolume> volume, int mostSectors) {

        /** The commonest class stands in for an unknown one. */
        ServiceVolume judged() {
            return volume.orElse(ServiceVolume.L);
        }

        /** The same site, out to the rim of the volume unless it has a range. One with no declination is refused. */
        public SiteRequest reaching(SiteRequest site) {
            site.beacon().atSeaLevel().trueAzimuthDeg(0);
            return new SiteRequest(site.beacon(), OptionalDouble.of(site.rangeM().orElse(judged().radiusM())));
        }
    }

    private UnusableJob() {}

    public static UnusableResult run(SiteRequest site, Optional<ObstacleFile> obstacles, Request request, JobContext context) {
        Scene scene = request.reaching(site).openForPaths(context);
        return on(scene, obstacles.map(file -> AssessJob.standing(scene, file)), request);
    }

    /** On a scene that is open already. */
    public static UnusableResult on(Scene scene, Optional<FarmResult> farm, Request request) {
        ServiceVolume volume = request.judged();
        Feedback feedback = scene.workspace().feedback();
        if (request.volume().isEmpty()) {
            feedback.warn(Message.of(
                    "The beacon's class is not known, so its service volume is taken as L, out to 40 nmi. Give ",
                    Setting.SERVICE_VOLUME, " if it is another."));
        }
        VolumeSurvey survey = survey(scene, farm, volume, scene.beacon().trueAzimuthDeg(0));
        return new UnusableResult(
                scene,
                farm,
                volume,
                survey.sectors(request.mostSectors()),
                survey.bare(),
                survey.withObstacles(),
                Inputs.of(scene)
                        .text("service_volume", volume.name())
                        .count("max_sectors", request.mostSectors())
                        .object("obstacles", farm.map(found -> found.list().fields()).orElse(null)));
    }

    static VolumeSurvey survey(Scene scene, Optional<FarmResult> farm, ServiceVolume volume, double northDeg) {
        scene.checkCells();
        if (scene.plane().rangeM() < volume.radiusM() - 1) {
            scene.workspace().feedback().warn(Message.of(
                    "The service volume reaches " + volume.radiusNmi() + " nmi, and is unknown past the range. Leave out ",
                    Setting.RANGE, "."));
        }
        return new VolumeSurvey(FarmWalls.transmitter(scene, farm), volume, northDeg, scene.workspace().workers());
    }
}
