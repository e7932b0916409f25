package navshed.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import navshed.cli.console.Job;
import navshed.cli.console.Outputs;
import navshed.cli.console.Phrases;
import navshed.cli.console.Terminal;
import navshed.cli.options.SceneOptions;
import navshed.cli.options.Values;
import navshed.internal.base.BadInputException;
import navshed.internal.io.json.Feature;
import navshed.internal.io.json.GeoJsonWriter;
import navshed.internal.io.results.ZoneFeatures;
import navshed.internal.io.results.ZoneResult;
import navshed.internal.io.tiff.GeoTiffWriter;
import navshed.internal.units.Quantities;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The main job. */
@Command(
        description = "Clearance contours and exclusion radii: where an obstacle of a given height may not stand.",
        footer = {
            "",
            "Rules: faa-6820.10, angle:2.5deg, fresnel:1700ft@25nmi, msa:1700ft@090-298,2100ft@298-090,",
            "       ssv:T, icao-015:cvor, cap670:vor, line-of-sight",
            "",
            "Example:",
            "  navshed zones --dem data/jacksboro/jacksboro.tif --site 36.5858,-84.2667 --antenna-height 14m \\",
            "    --obstacle-height 125m --rule faa-6820.10 --range 9km -o zones.geojson --radii radii.csv"
        })
public final class ZonesCommand implements Job {
    @Option(
            names = "--obstacle-height",
            required = true,
            paramLabel = "LENGTH[,...]",
            description = "Above the ground, as in 125m,150m.")
    List<String> heights = new ArrayList<>();

    @Option(
            names = "--rule",
            required = true,
            arity = "1..*",
            paramLabel = "RULE",
            description = "One or more; see below.")
    List<String> rules = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "A .geojson file (standard output).")
    @Nullable
    Path output;

    @Option(names = "--radii", paramLabel = "FILE.csv", description = "Also write the radii on each bearing.")
    @Nullable
    Path radii;

    @Option(
            names = "--headroom",
            paramLabel = "FILE.tif",
            description = "Also write how tall one may build on each cell.")
    @Nullable
    Path headroom;

    @Option(names = "--azimuth-step", paramLabel = "ANGLE", description = "The spacing of reported bearings (1deg).")
    String azimuthStep = "1deg";

    @Option(
            names = "--vertical-error",
            paramLabel = "LENGTH",
            description = "Also show what is forbidden for certain, and possibly, with this error in the terrain.")
    @Nullable
    String verticalError;

    @Mixin
    SceneOptions options;

    @Override
    public int run(Terminal terminal) throws IOException {
        ZoneResult.Request request = new ZoneResult.Request(
                Values.rules(rules),
                Values.readAll("--obstacle-height", heights, Quantities::heightM),
                Values.read("--azimuth-step", azimuthStep, Quantities::azimuthStepDeg),
                Values.heightOrZeroM("--vertical-error", verticalError));
        if (radii != null && Outputs.isStandard(radii) && Outputs.isStandard(output)) {
            throw new BadInputException(
                    "The zones and the radii cannot share standard output. Give -o or --radii a file.");
        }
        try (Outputs outputs = options.outputs(terminal, List.of())) {
            outputs.plan(output, "-o", "geojson");
            outputs.plan(radii, "--radii", "csv");
            if (headroom != null) {
                outputs.plan(headroom, "--headroom", "tif");
            }
            ZoneResult result = ZoneResult.compute(options.open(request.rules(), terminal), request);
            List<Feature> features = ZoneFeatures.of(result);
            if (headroom != null) {
                outputs.writeRaster(
                        headroom,
                        result.headroom(),
                        GeoTiffWriter.Samples.METRES,
                        result.scene().workspace());
            }
            if (radii != null) {
                outputs.write(radii, result::writeRadii);
            }
            outputs.write(output, out -> GeoJsonWriter.write(result.inputs(), features, out));
            outputs.finish(
                    Phrases.scene(result.scene()) + "\n" + ZoneSummary.text(features) + "\n",
                    ZoneSummary.fields(result.inputs(), features));
        }
        return 0;
    }
}
