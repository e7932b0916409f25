package navshed.cli.commands;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import navshed.cli.console.Terminal;
import navshed.cli.console.TextTable;
import navshed.cli.options.AcceptOptions;
import navshed.cli.options.AreaOptions;
import navshed.cli.options.BeaconOptions;
import navshed.cli.options.FacilityOptions;
import navshed.cli.options.MachineOptions;
import navshed.cli.options.OutputOptions;
import navshed.cli.options.Outputs;
import navshed.cli.options.SceneOptions;
import navshed.cli.options.TerrainOptions;
import navshed.cli.syntax.Arguments;
import navshed.cli.syntax.Flag;
import navshed.internal.analysis.limits.LimitFindings;
import navshed.internal.analysis.limits.LimitsJob;
import navshed.internal.analysis.limits.LimitsResult;
import navshed.internal.analysis.output.Format;
import navshed.internal.analysis.output.Output;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.analysis.screening.RuleChoice;
import navshed.internal.base.Feedback;
import navshed.internal.geo.Shapes;
import navshed.internal.io.facilities.RegionFile;
import navshed.internal.io.files.UserPaths;
import navshed.internal.rules.Rules;
import navshed.internal.units.Quantities;
import navshed.internal.zones.Region;

/** A lease or a county against everything around it. */
public final class LimitsCommand implements JobCommand {
    public static final Flag AREA = Flag.one(
            "--area",
            "BOX_OR_FILE",
            "The land: SOUTH,WEST,NORTH,EAST, or polygons as GeoJSON, KML, a zipped shapefile or a GeoPackage.");

    private static final Flag HEIGHTS =
            Flag.many("--obstacle-height", "LENGTH,...", "Find the buildable land for these tips, as in 180m,200m.");
    private static final Flag ROTOR = Flag.one(
            "--rotor-diameter", "LENGTH", "A rotor that must stay inside the area and out of airspace (none).");
    private static final Flag INTERVAL =
            Flag.one("--contour-interval", "LENGTH", "Between the contours of allowed height (25m).");
    private static final Flag OUTPUT =
            SceneOptions.output("A .geojson, .gpkg, .kml or .kmz file, or a .png or .svg map (standard output).");
    private static final Flag HEADROOM = Flag.file(
            "--headroom", "FILE.tif", "Also write how tall one may build on each cell, and what governs there.");
    private static final Flag TABLE =
            Flag.file("--table", "FILE.csv", "Also write the land that each limit takes, in all and alone.");
    private static final int MOST_LIMITS_SHOWN = 8;

    @Override
    public String purpose() {
        return "How tall one may build on a lease or a county, and how much of it is buildable.";
    }

    @Override
    public List<Flag> flags() {
        return Flag.all(
                List.of(AREA, HEIGHTS, ROTOR, BeaconOptions.NAVAIDS),
                FacilityOptions.FLAGS,
                List.of(ScreenCommand.RULE),
                AcceptOptions.FLAGS,
                List.of(
                        OUTPUT,
                        HEADROOM,
                        TABLE,
                        INTERVAL,
                        AreaOptions.TYPES,
                        BeaconOptions.ANTENNA,
                        BeaconOptions.K_FACTOR,
                        OutputOptions.SIMPLIFY,
                        OutputOptions.COMPRESS),
                TerrainOptions.FLAGS,
                MachineOptions.FLAGS);
    }

    @Override
    public String example() {
        return "--dem data/jacksboro/jacksboro.tif --area data/jacksboro/lease.geojson --airports "
                + "data/jacksboro/airports "
                + "--areas data/jacksboro/areas.geojson --jurisdiction us --accept notice "
                + "--obstacle-height 120m,150m -o limits.geojson";
    }

    @Override
    public List<Format> formats(Arguments arguments) {
        return LimitsJob.ALL_FORMATS;
    }

    @Override
    public LimitsResult answer(Arguments arguments, Format format, Supplier<JobContext> context) {
        return LimitsJob.run(request(arguments, Feedback.NONE), context.get());
    }

    private static LimitsJob.Request request(Arguments arguments, Feedback feedback) {
        return new LimitsJob.Request(
                arguments.required(
                        AREA,
                        text -> Region.isBox(text)
                                ? Region.box(text)
                                : RegionFile.readLease(
                                        UserPaths.parse(text), MachineOptions.workspace(arguments, feedback))),
                new RuleChoice(
                        arguments.all(ScreenCommand.RULE, Rules::parse),
                        AreaOptions.types(arguments),
                        spec -> BeaconOptions.over(spec, arguments),
                        AcceptOptions.jurisdiction(arguments),
                        AcceptOptions.acceptance(arguments)),
                arguments.numbers(HEIGHTS, Quantities::heightM),
                arguments.get(INTERVAL, Quantities::heightM).orElse(LimitsJob.USUAL_INTERVAL_M),
                arguments.get(ROTOR, Quantities::heightM).orElse(0.0),
                Shapes.NOTHING);
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) throws IOException {
        try (Outputs outputs = SceneOptions.outputs(arguments, terminal, AREA)) {
            List<Output> planned = new ArrayList<>(List.of(outputs.plan(arguments, OUTPUT, LimitsJob.FORMATS)));
            outputs.planIfGiven(arguments, TABLE, Format.CSV).ifPresent(planned::add);
            outputs.planIfGiven(arguments, HEADROOM, Format.TIF).ifPresent(planned::add);
            outputs.planNames(arguments, HEADROOM).ifPresent(planned::add);
            LimitsResult result =
                    LimitsJob.run(request(arguments, terminal), SceneOptions.context(arguments, terminal));
            for (Output output : planned.reversed()) {
                result.writeTo(output);
            }
            outputs.finish(describe(result, new LimitFindings(result).sentences()), result.summary());
        }
        return 0;
    }

    static String describe(LimitsResult result, List<String> sentences) {
        List<List<String>> rows = new LimitFindings(result).rows(MOST_LIMITS_SHOWN);
        TextTable table = new TextTable().row(LimitFindings.HEADINGS.toArray(String[]::new));
        rows.forEach(row -> table.row(row.toArray(String[]::new)));
        return String.join("\n", sentences) + "\n\n" + (rows.isEmpty() ? "" : table + "\n");
    }
}
