package navshed.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import navshed.cli.console.Outputs;
import navshed.cli.console.Phrases;
import navshed.cli.console.Terminal;
import navshed.cli.options.ObstacleOptions;
import navshed.cli.options.SceneOptions;
import navshed.cli.syntax.Arguments;
import navshed.cli.syntax.Command;
import navshed.cli.syntax.Flag;
import navshed.internal.base.Decimals;
import navshed.internal.base.Words;
import navshed.internal.io.json.Fields;
import navshed.internal.io.results.FarmResult;
import navshed.internal.io.results.Inputs;
import navshed.internal.io.results.SkylineResult;
import navshed.internal.io.scene.Scene;
import navshed.internal.sight.Skyline;
import navshed.internal.site.Screens;
import navshed.internal.zones.Radius;

/** The skyline. */
public final class HorizonCommand implements Command {
    private static final Flag OUTPUT =
            SceneOptions.output("A .csv or .geojson file, or a .png or .svg plot (CSV on standard output).");

    @Override
    public String purpose() {
        return "The skyline on each bearing, as the antenna sees it.";
    }

    @Override
    public List<Flag> flags() {
        return Flag.all(List.of(OUTPUT, SceneOptions.AZIMUTH_STEP), ObstacleOptions.FLAGS, SceneOptions.FLAGS);
    }

    @Override
    public String example() {
        return SceneOptions.EXAMPLE + " --range 12km -o horizon.png";
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) throws IOException {
        Path output = arguments.path(OUTPUT);
        double stepDeg = SceneOptions.azimuthStepDeg(arguments);
        try (Outputs outputs = SceneOptions.outputs(arguments, terminal, ObstacleOptions.FILE)) {
            String format = outputs.plan(output, OUTPUT.name(), "csv", "geojson", "kml", "kmz", "png", "svg");
            Scene scene = SceneOptions.open(arguments, terminal);
            Optional<FarmResult> farm = ObstacleOptions.standing(arguments, scene);
            SkylineResult result =
                    SkylineResult.compute(scene, farm.map(FarmResult::screens).orElse(Screens.NONE), stepDeg);
            Fields inputs = Inputs.of(scene)
                    .number("azimuth_step_deg", stepDeg, 6)
                    .object(
                            "obstacles",
                            farm.map(found -> found.list().fields()).orElse(null));
            switch (format) {
                case "csv" -> outputs.write(output, out -> result.writeCsv(farm.isPresent(), out));
                case "png", "svg" -> outputs.writeDrawing(output, format, result.plot());
                default -> outputs.writeFeatures(output, format, inputs, result.features());
            }
            Optional<Skyline> highest = result.points().stream()
                    .filter(point -> !Double.isNaN(point.elevationDeg()))
                    .max(Comparator.comparingDouble(Skyline::elevationDeg));
            long unknown = result.points().stream()
                    .filter(point -> point.status() == Radius.Status.UNKNOWN_TERRAIN)
                    .count();
            outputs.finish(
                    Phrases.scene(scene) + farm.map(FarmSummary::source).orElse("") + "\n"
                            + highest.map(point -> "The skyline is highest on bearing "
                                            + Decimals.trimmed(point.azimuthDeg(), 3) + ": "
                                            + Decimals.fixed(point.elevationDeg(), 2) + " degrees, "
                                            + Phrases.span(point.distanceM(), point.distanceM()) + " away.\n")
                                    .orElse("")
                            + (unknown == 0
                                    ? ""
                                    : "Unknown ground lies on " + Words.count(unknown, "bearing")
                                            + ", where it may be higher than reported.\n"),
                    new Fields()
                            .object("inputs", inputs)
                            .number(
                                    "highest_deg",
                                    highest.map(Skyline::elevationDeg).orElse(Double.NaN),
                                    5)
                            .count("unknown_bearings", unknown));
        }
        return 0;
    }
}
