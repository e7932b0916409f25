package navshed.cli.commands;

import java.util.LinkedHashMap;
import java.util.function.Supplier;
import navshed.internal.volume.ServiceVolume;
import navshed.cli.options.ObstacleOptions;
import navshed.internal.io.terrain.Overrides;
import navshed.internal.analysis.service.SitesResult;
import navshed.internal.analysis.output.Format;
import navshed.internal.analysis.service.SitesJob;
import navshed.cli.syntax.Flag;
import navshed.cli.options.TerrainOptions;
import navshed.cli.options.SceneOptions;
import java.util.stream.Stream;
import navshed.cli.options.BeaconOptions;
import java.util.List;
import navshed.internal.analysis.service.CandidateSite;
import navshed.internal.units.Quantities;
import navshed.cli.console.TextTable;
import navshed.cli.options.OutputOptions;
import java.util.Map;
import navshed.internal.io.files.UserPaths;
import java.util.Optional;
import navshed.internal.analysis.scene.JobContext;
import java.util.OptionalDouble;
import navshed.internal.io.json.Fields;
import navshed.cli.syntax.Arguments;
import navshed.internal.io.obstacles.ObstacleFile;
/** The job of {@code coverage --sites}. */
public final class CandidateSites implements Job {
    public static final Flag FILE = Flag.file(
            "--sites", "FILE", "Candidate sites to compare, in place of one beacon, in any format that --obstacles takes.");
    static final Flag COLUMNS = Flag.one(
            "--sites-columns", "ROLE=HEADING,...",
            "For its headings that are not recognised. Roles: id, lat, lon, x, y, position, height (the antenna's), ground.");
    static final Flag CRS = Flag.one("--sites-crs", "EPSG:N", "The system of its eastings and northings.");

    @Override
    public String purpose() {
        return "What each of a file of candidate sites covers, and what they cover together.";
    }

    @Override
    public List<Flag> flags() {
        return Flag.all(
                List.of(FILE, COLUMNS, CRS, CoverageCommand.ALTITUDES, UnusableSectors.VOLUME, BeaconOptions.ANTENNA,
                        BeaconOptions.K_FACTOR, SceneOptions.RANGE, OutputOptions.SIMPLIFY),
                TerrainOptions.FLAGS);
    }

    @Override
    public List<Format> formats(Arguments arguments) {
        return SitesJob.FORMATS;
    }

    @Override
    public SitesResult answer(Arguments arguments, Format format, Supplier<JobContext> context) {
        arguments.require(FILE, CoverageCommand.ALTITUDES);
        Stream.of(BeaconOptions.SITE, BeaconOptions.NAVAID, BeaconOptions.ELEVATION).forEach(flag -> arguments.exclude(FILE, flag));
        // A slip in an option is refused here, and is not taken for a fault of each site.
        BeaconOptions.unplaced(arguments);
        ObstacleFile file = new ObstacleFile(
                arguments.required(FILE, UserPaths::parse),
                arguments.get(COLUMNS, ObstacleFile::columns).orElse(Map.of()),
                arguments.get(CRS, Overrides::epsg).orElse(""),
                Double.NaN, Double.NaN, Double.NaN, Optional.empty());
        OptionalDouble rangeM = arguments.number(SceneOptions.RANGE, Quantities::rangeM);
        SitesJob.Request request = new SitesJob.Request(
                workspace -> CandidateSite.read(file, spec -> BeaconOptions.over(spec, arguments), rangeM, workspace),
                arguments.numbers(CoverageCommand.ALTITUDES, Quantities::altitudeM),
                arguments.get(UnusableSectors.VOLUME, ServiceVolume::parse),
                ObstacleOptions.fileIfGiven(arguments));
        return SitesJob.run(request, context.get());
    }

    /** The main columns of the table, for a terminal. */
    static String describe(SitesResult result) {
        Map<String, String> headings = new LinkedHashMap<>();
        headings.put("id", "Site");
        headings.put("altitude_ft", "At (ft)");
        headings.put("covered_km2", "Covered (km2)");
        headings.put("unknown_km2", "Unknown");
        headings.put("alone_km2", "By it alone");
        headings.put("twice_km2", "By two or more");
        if (result.sites().stream().anyMatch(one -> one.share().isPresent())) {
            headings.put("volume_covered_pct", "Of the volume (%)");
        }
        headings.put("status", "Status");
        TextTable table = new TextTable().row(headings.values().toArray(String[]::new));
        for (Fields row : result.rows()) {
            Map<String, String> cells = row.texts();
            table.row(headings.keySet().stream().map(name -> cells.getOrDefault(name, "")).toArray(String[]::new));
        }
        return table.toString();
    }
}
