package navshed.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import navshed.internal.analysis.echo.BearingErrorJob;
import navshed.internal.analysis.echo.BearingErrorResult;
import navshed.internal.analysis.echo.BearingRequest;
import navshed.internal.analysis.echo.BearingSignal;
import navshed.internal.analysis.farm.AssessJob;
import navshed.internal.analysis.farm.FarmResult;
import navshed.internal.analysis.limits.LimitsJob;
import navshed.internal.analysis.lists.FacilityFiles;
import navshed.internal.analysis.lists.FacilityLists;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.analysis.scene.SiteRequest;
import navshed.internal.analysis.screening.RuleChoice;
import navshed.internal.analysis.screening.ScreenJob;
import navshed.internal.analysis.screening.ScreenResult;
import navshed.internal.analysis.sight.ViewshedJob;
import navshed.internal.analysis.zones.AreaResult;
import navshed.internal.analysis.zones.AreaZonesJob;
import navshed.internal.analysis.zones.ZoneRequest;
import navshed.internal.analysis.zones.ZoneResult;
import navshed.internal.analysis.zones.ZonesJob;
import navshed.internal.base.Feedback;
import navshed.internal.base.WarningLog;
import navshed.internal.base.Workers;
import navshed.internal.ground.BelowSea;
import navshed.internal.ground.GapPolicy;
import navshed.internal.io.files.Cache;
import navshed.internal.io.files.InputFiles;
import navshed.internal.io.files.ScratchTiles;
import navshed.internal.io.terrain.Overrides;
import navshed.internal.io.terrain.TerrainFiles;
import navshed.internal.io.terrain.TerrainReader;
import navshed.internal.io.terrain.Workspace;
import navshed.internal.rules.Acceptance;
import navshed.internal.rules.Jurisdiction;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Rules;

/**
 * Opened terrain, and the questions that can be asked of it. Open it once and share it among threads. It never prints
 * or exits, and every failure is a {@link NavshedException}. Lengths are metres.
 *
 * <pre>{@code
 * Navshed terrain = Navshed.open(Path.of("terrain"));
 * Site beacon = Site.at(36.5858, -84.2667).withAntennaHeightM(14);
 * String geoJson = terrain.zones(beacon, List.of("faa-6820.10"), List.of(125.0)).toGeoJson();
 * }</pre>
 */
public final class Navshed {

    private final TerrainReader terrainReader;
    private final Path cache;
    private final int threads;
    private final Monitor monitor;
    private final List<String> openingWarnings;
    private final Around around;

    /** The lists that calls share, with the antenna height of their navaids and what the user makes of their limits. */
    private record Around(
            FacilityLists lists, OptionalDouble antennaHeightM, Jurisdiction jurisdiction, Acceptance acceptance) {}

    private Navshed(
            TerrainReader terrainReader,
            Path cache,
            int threads,
            Monitor monitor,
            List<String> openingWarnings,
            Around around) {
        this.around = around;
        this.terrainReader = terrainReader;
        this.cache = cache;
        this.threads = threads;
        this.monitor = monitor;
        this.openingWarnings = List.copyOf(openingWarnings);
    }

    /** Elevation rasters, archives or folders, with every default. Cells are imported when they are first needed. */
    public static Navshed open(Path... dems) {
        return builder().dem(dems).open();
    }

    /** For more choices than {@link #open} gives. */
    public static Builder builder() {
        return new Builder();
    }

    /** The same terrain, with calls that report to a monitor and can be cancelled by it. */
    public Navshed monitoredBy(Monitor watcher) {
        return new Navshed(terrainReader, cache, threads, watcher, openingWarnings, around);
    }

    /**
     * The same terrain, with lists for {@link #screen} and for the rules about airports, radars and areas. Each is read
     * once, when a call first needs it.
     */
    public Navshed among(Facilities facilities) {
        return new Navshed(
                terrainReader,
                cache,
                threads,
                monitor,
                openingWarnings,
                new Around(
                        new FacilityLists(facilities.files),
                        facilities.antennaHeightM,
                        facilities.jurisdiction,
                        facilities.acceptance));
    }

    /**
     * Each obstacle of a file against every facility that reaches it, of the lists given to {@link #among}.
     *
     * @param rules none for all that suit those lists
     */
    public ScreenResults screen(Path obstacles, List<String> rules) {
        return screen(Obstacles.read(obstacles), rules);
    }

    /** The same for obstacles in memory, or in a file that needs settings. */
    public ScreenResults screen(Obstacles obstacles, List<String> rules) {
        OptionalDouble antennaM = around.antennaHeightM;
        return answer((context, log) -> {
            ScreenJob.Request request = new ScreenJob.Request(
                    obstacles.file,
                    parsed(rules),
                    AreaZonesJob.USUAL_TYPES,
                    spec -> antennaM.isPresent() ? spec.withAntenna(antennaM.getAsDouble()) : spec,
                    0,
                    around.jurisdiction,
                    around.acceptance);
            ScreenResult result = ScreenJob.run(request, context);
            return new ScreenResults(result, log.warnings());
        });
    }

    /**
     * How tall one may build on a lease, and how much of it is buildable, under the lists given to {@link #among}.
     *
     * @param rules none for all that suit those lists
     */
    public LimitResults limits(Lease lease, List<String> rules) {
        OptionalDouble antennaM = around.antennaHeightM;
        Call call = new Call(monitor);
        return answer(call, (context, log) -> {
            RuleChoice choice = new RuleChoice(
                    parsed(rules),
                    AreaZonesJob.USUAL_TYPES,
                    spec -> antennaM.isPresent() ? spec.withAntenna(antennaM.getAsDouble()) : spec,
                    around.jurisdiction,
                    around.acceptance);
            return new LimitResults(
                    LimitsJob.run(lease.asked.request(choice, context.workspace()), context), log.warnings(), call);
        });
    }

    /** Where obstacles of these heights may not stand. Rules are written as on the command line. */
    public Result zones(Site site, List<String> rules, List<Double> obstacleHeightsM) {
        return answer((context, log) -> {
            ZoneResult result = ZonesJob.run(site.request(), zoneRequest(rules, obstacleHeightsM), context);
            return new Result(result.inputs(), result.features(), log.warnings());
        });
    }

    /** The same for every beacon that reaches an area, with a feature of kind "union" for each height. */
    public Result zonesIn(Area area, List<String> rules, List<Double> obstacleHeightsM) {
        return answer((context, log) -> {
            try (ScratchTiles scratch = new ScratchTiles()) {
                AreaResult result =
                        AreaZonesJob.run(area.request, zoneRequest(rules, obstacleHeightsM), context, scratch);
                return new Result(result.inputs(), result.features(), log.warnings());
            }
        });
    }

    /** Where the antenna sees a target this high above the ground: features of kind "visible". */
    public Result viewshed(Site site, double targetHeightM) {
        Site.within("The target's height", targetHeightM, 0, 1e6);
        return answer((context, log) -> {
            ViewshedJob.Result result = ViewshedJob.run(site.request(), ViewshedJob.Request.of(targetHeightM), context);
            return new Result(result.inputs(), result.features(), log.warnings());
        });
    }

    /** Each obstacle of a file against the rules: features of kind "obstacle". */
    public Result assess(Site site, List<String> rules, Path obstacles) {
        return assess(site, rules, Obstacles.read(obstacles));
    }

    /** The same for obstacles in memory, or in a file that needs settings. */
    public Result assess(Site site, List<String> rules, Obstacles obstacles) {
        Site.within("The number of rules", rules.size(), 1, 1000);
        return answer((context, log) -> {
            FarmResult farm = AssessJob.run(
                    site.request(),
                    obstacles.file,
                    FarmResult.Settings.of(parsed(rules)).accepting(around.acceptance),
                    context);
            return new Result(farm.inputs(), farm.features(), log.warnings(), farm.text());
        });
    }

    /**
     * How far towers' echoes bend the bearing. A VOR with no frequency is taken to be on 113 MHz. The model is not
     * checked against flight measurements.
     */
    public BearingResult bearingError(Site site, BearingQuestion question) {
        BearingRequest request = question.request;
        if (request.flights().orbitM().isEmpty()
                && request.flights().radialsDeg().isEmpty()) {
            throw new NavshedException.BadInput("The question has no flight. Add withOrbitM or withRadialsDeg.", null);
        }
        return answer((context, log) -> {
            SiteRequest signal = new SiteRequest(
                    BearingSignal.of(request.type(), site.request().beacon(), Optional.empty()),
                    site.request().rangeM());
            BearingErrorResult result = BearingErrorJob.run(
                    signal,
                    question.obstacles.file,
                    question.existing.map(standing -> standing.file),
                    request,
                    context);
            return new BearingResult(result, log.warnings());
        });
    }

    private static ZoneRequest zoneRequest(List<String> rules, List<Double> heightsM) {
        Site.within("The number of rules and heights", Math.min(rules.size(), heightsM.size()), 1, 1000);
        heightsM.forEach(heightM -> Site.within("An obstacle's height", heightM, 1e-3, 1e6));
        return ZoneRequest.of(parsed(rules), heightsM);
    }

    private static List<Rule> parsed(List<String> rules) {
        return rules.stream().map(Rules::parse).toList();
    }

    private interface Question<T> {
        T answer(JobContext context, WarningLog log) throws IOException;
    }

    private <T> T answer(Question<T> question) {
        return answer(new Call(monitor), question);
    }

    private <T> T answer(Call call, Question<T> question) {
        // The terrain and the lists may have been read before this call.
        InputFiles inputs = new InputFiles().add(terrainReader.filesRead());
        FacilityFiles.LISTS.forEach(list -> inputs.add(around.lists.files().of(list)));
        return Call.typed(() -> inputs.during(() -> {
            WarningLog log = new WarningLog(call, MethodNames.VOCABULARY);
            openingWarnings.forEach(log::warn);
            return question.answer(
                    JobContext.on(terrainReader, Workspace.of(cache, new Workers(threads, log), log))
                            .among(around.lists),
                    log);
        }));
    }

    /** Says what the ground is. For one thread. */
    public static final class Builder {
        private final List<Path> dems = new ArrayList<>();
        private double flatM = Double.NaN;
        private GapPolicy gaps = GapPolicy.LEAVE_UNKNOWN;
        private double cellSizeM = Double.NaN;
        private String units = "";
        private String crs = "";
        private String noData = "";
        private Path cache = Cache.usualFolder();
        private int threads = Workers.allCores().threads();

        private Builder() {}

        /** Where they overlap, the finest known ground wins, and then the first named. */
        public Builder dem(Path... paths) {
            dems.addAll(List.of(paths));
            return this;
        }

        /** A smooth Earth at this elevation, in place of files. */
        public Builder flatM(double elevationM) {
            flatM = Site.within("The elevation", elevationM, -500, 9000);
            return this;
        }

        /** "m", "ft" or "ftUS", for files that state none or the wrong one. */
        public Builder demUnits(String name) {
            units = name;
            return this;
        }

        /** As in "EPSG:32614", for files that state none or the wrong one. */
        public Builder demCrs(String code) {
            crs = code;
            return this;
        }

        /** A stored number that marks voids, for files that do not say so; or "none" if their zeros are true ground. */
        public Builder demNoData(String number) {
            noData = number;
            return this;
        }

        /** Interpolates across voids, which are otherwise unknown. */
        public Builder fillVoids() {
            gaps = new GapPolicy(GapPolicy.Voids.FILL, gaps.missing(), gaps.belowSea());
            return this;
        }

        /** Takes ground that no file covers as 0 m, and not as unknown. */
        public Builder missingIsSea() {
            gaps = new GapPolicy(gaps.voids(), GapPolicy.Missing.SEA, gaps.belowSea());
            return this;
        }

        /** What ground under 0 m is: "land" or "water". Without it, what the two disagree on is unknown. */
        public Builder belowSea(String reading) {
            gaps = new GapPolicy(gaps.voids(), gaps.missing(), Call.typed(() -> BelowSea.parse(reading)));
            return this;
        }

        /** The grid of results. By default it is that of the finest source that covers most of the range. */
        public Builder cellSizeM(double sizeM) {
            cellSizeM = Site.within("The cell size", sizeM, 0.1, 5000);
            return this;
        }

        /** Where imported terrain is kept. By default, the same folder as the command uses. */
        public Builder cache(Path folder) {
            cache = folder;
            return this;
        }

        /** For each call. By default, all cores. */
        public Builder threads(int count) {
            threads = Site.threads(count);
            return this;
        }

        /** Reads the files' headers. */
        public Navshed open() {
            if (dems.isEmpty() == Double.isNaN(flatM)) {
                throw new NavshedException.BadInput("Give either elevation files or a smooth Earth.", null);
            }
            return Call.typed(() -> {
                WarningLog log = new WarningLog(Feedback.NONE, MethodNames.VOCABULARY);
                Overrides overrides = new Overrides(
                        units.isEmpty() ? Double.NaN : Overrides.unitM(units),
                        crs.isEmpty() ? "" : Overrides.epsg(crs),
                        noData.isEmpty() ? Double.NaN : Overrides.noData(noData));
                TerrainReader opened = new TerrainReader(
                        new TerrainFiles(List.copyOf(dems), flatM, overrides, gaps, Optional.empty(), cellSizeM),
                        Workspace.of(cache, new Workers(threads), log));
                return new Navshed(
                        opened,
                        cache,
                        threads,
                        Monitor.NONE,
                        log.warnings(),
                        new Around(FacilityLists.NONE, OptionalDouble.empty(), Jurisdiction.ANY, Acceptance.NONE));
            });
        }
    }
}
