package navshed.internal.analysis.sight;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import navshed.internal.analysis.farm.AssessJob;
import navshed.internal.analysis.farm.FarmResult;
import navshed.internal.analysis.output.Answer;
import navshed.internal.analysis.output.Format;
import navshed.internal.analysis.output.Output;
import navshed.internal.analysis.scene.Inputs;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.analysis.scene.Scene;
import navshed.internal.analysis.scene.SiteRequest;
import navshed.internal.geo.LocalPlane;
import navshed.internal.io.json.Fields;
import navshed.internal.io.obstacles.ObstacleFile;
import navshed.internal.sight.Skyline;
import navshed.internal.site.Walls;

/** Finds the skyline on each bearing, as the antenna sees it. */
public final class HorizonJob {
    /** The first is the default. */
    public static final List<Format> FORMATS = AssessJob.FORMATS;

    /** Bearings start at true north. Obstacles, if any are given, are part of the skyline. */
    public record Request(double azimuthStepDeg, Optional<ObstacleFile> obstacles) {}

    /** The skyline, with the obstacles that were given. */
    public record Result(SkylineResult skyline, Optional<FarmResult> farm, Fields inputs) implements Answer {
        @Override
        public void writeTo(Output output) throws IOException {
            if (output.format() == Format.CSV) {
                output.write(out -> skyline.writeCsv(farm.isPresent(), out));
            } else if (output.format().isPicture()) {
                output.writeDrawing(skyline.chart().drawing());
            } else {
                output.writeFeatures(
                        inputs, skyline.features(), skyline.scene().workspace().workers());
            }
        }

        @Override
        public Fields summary() {
            return new Fields()
                    .object("inputs", inputs)
                    .number(
                            "highest_deg",
                            skyline.highest().map(Skyline::elevationDeg).orElse(Double.NaN),
                            5)
                    .count("unknown_bearings", skyline.unknownBearings());
        }
    }

    private HorizonJob() {}

    public static Result run(SiteRequest site, Request request, JobContext context) {
        Scene scene = site.openForPaths(context);
        Optional<FarmResult> farm = request.obstacles().map(file -> AssessJob.standing(scene, file));
        SkylineResult skyline = on(scene, farm.map(FarmResult::walls).orElse(Walls.NONE), request.azimuthStepDeg());
        return new Result(
                skyline,
                farm,
                Inputs.of(scene)
                        .number("azimuth_step_deg", request.azimuthStepDeg(), 6)
                        .object(
                                "obstacles",
                                farm.map(found -> found.list().fields()).orElse(null)));
    }

    /** On a scene that is open already. */
    public static SkylineResult on(Scene scene, Walls walls, double azimuthStepDeg) {
        List<Skyline> points = Skyline.around(
                scene.beacon(),
                scene.placedTerrain(),
                walls,
                LocalPlane.bearingsDeg(azimuthStepDeg),
                scene.workspace().workers());
        scene.gaps();
        return new SkylineResult(scene, points, walls);
    }
}
