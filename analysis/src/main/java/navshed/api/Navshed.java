package navshed.api;

import navshed.internal.analysis.sight.HorizonJob;
import navshed.internal.io.obstacles.ObstacleFile;
import navshed.internal.analysis.sight.PathJob;
import java.util.function.BiFunction;
import navshed.internal.analysis.sight.CoverageJob;
import navshed.internal.analysis.service.UnusableJob;
import navshed.internal.analysis.scene.BeaconSpec;
import navshed.internal.analysis.service.SitesJob;
import navshed.internal.analysis.published.PublishedJob;
import navshed.internal.geo.LatLon;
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
    private final Opening opening;
    private final Around around;

    /** The lists that calls share, with the antenna height of their navaids and what the user makes of their limits. */
    private record Around(
            FacilityLists lists, OptionalDouble antennaHeightM, Jurisdiction jurisdiction, Acceptance acceptance) {}

    /** What opening the terrain warned of, and the tables that it read. */
    private record Opening(List<String> warnings, List<Path> tables) {}

    private Navshed(
            TerrainReader terrainReader,
            Path cache,
            int threads,
            Monitor monitor,
            Opening opening,
            Around around) {
        this.around = around;
        this.terrainReader = terrainReader;
        this.cache = cache;
        this.threads = threads;
        this.monitor = monitor;
        this.opening = opening;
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
        return new Navshed(terrainReader, cache, threads, watcher, opening, around);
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
                opening,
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
        return ask((context, asked) -> {
ScreenJob.Request request = new ScreenJob.Request(
                    obstacles.file,
                    parsed(rules),
                    AreaZonesJob.USUAL_TYPES,
                    spec -> antennaM.isPresent() ? spec.withAntenna(antennaM.getAsDouble()) : spec,
                    0,
                    around.jurisdiction,
                    around.acceptance);
            return new ScreenResults(asked, ScreenJob.run(request, context));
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

    /** Where aircraft at these altitudes above mean sea level see the beacon. With none, it gives only the lowest altitude. */
    public CoverageResult coverage(Site site, List<Double> altitudesM) {
        return coverage(site, altitudesM, Optional.empty());
    }

    /** The same behind obstacles. */
    public CoverageResult coverage(Site site, List<Double> altitudesM, Obstacles obstacles) {
        return coverage(site, altitudesM, Optional.of(obstacles.file));
    }

    private CoverageResult coverage(Site site, List<Double> altitudesM, Optional<ObstacleFile> obstacles) {
        CoverageJob.Request request = new CoverageJob.Request(Site.altitudesM(altitudesM, 0), obstacles);
        return ask((context, asked) -> new CoverageResult(asked, CoverageJob.run(site.request(), request, context)));
    }

    /**
     * The sectors of the site's service volume that are shadowed. The site needs a declination.
     *
     * @param mostSectors of the terrain's, from 1 to 40; 6 is usual. Obstacles and the unknown each get half as many more.
     */
    public UnusableSectors unusable(Site site, int mostSectors) {
        return unusable(site, mostSectors, Optional.empty());
    }

    /** The same, with what obstacles add. */
    public UnusableSectors unusable(Site site, int mostSectors, Obstacles obstacles) {
        return unusable(site, mostSectors, Optional.of(obstacles.file));
    }

    private UnusableSectors unusable(Site site, int mostSectors, Optional<ObstacleFile> obstacles) {
        Site.within("The number of sectors", mostSectors, 1, UnusableJob.MOST_SECTORS);
        return ask((context, asked) -> {
            UnusableJob.Request request = new UnusableJob.Request(site.serviceVolume(asked.log()), mostSectors);
            return new UnusableSectors(asked, UnusableJob.run(site.request(), obstacles, request, context));
        });
    }

    /** What each candidate site covers at these altitudes above mean sea level, and what they cover together. */
    public SitesComparison compare(Sites sites, List<Double> altitudesM) {
        return compare(sites.request(Site.altitudesM(altitudesM, 1), Optional.empty()));
    }

    /** The same behind obstacles. */
    public SitesComparison compare(Sites sites, List<Double> altitudesM, Obstacles obstacles) {
        return compare(sites.request(Site.altitudesM(altitudesM, 1), Optional.of(obstacles.file)));
    }

    private SitesComparison compare(SitesJob.Request request) {
        return ask((context, asked) -> new SitesComparison(asked, SitesJob.run(request, context)));
    }

    /** The skyline, on bearings this far apart from true north. */
    public HorizonResult horizon(Site site, double azimuthStepDeg) {
        return horizon(site, azimuthStepDeg, Optional.empty());
    }

    /** The same with obstacles as a part of it. */
    public HorizonResult horizon(Site site, double azimuthStepDeg, Obstacles obstacles) {
        return horizon(site, azimuthStepDeg, Optional.of(obstacles.file));
    }

    private HorizonResult horizon(Site site, double azimuthStepDeg, Optional<ObstacleFile> obstacles) {
        HorizonJob.Request request = new HorizonJob.Request(Site.within("The azimuth step", azimuthStepDeg, 0.001, 360), obstacles);
        return ask((context, asked) -> new HorizonResult(asked, HorizonJob.run(site.request(), request, context)));
    }

    /** The path to a target this high above the ground at a WGS 84 position. The site's range plays no part. */
    public LineOfSight lineOfSight(Site site, double latDeg, double lonDeg, double targetHeightM) {
        BeaconSpec beacon = site.request().beacon();
        LatLon target = Site.position(latDeg, lonDeg);
        PathJob.Request request = new PathJob.Request(
                beacon, Site.within("The target's height", targetHeightM, 0, 1e6),
                PathJob.isUsuallyVertical(beacon.signals().frequencyMhz()), OptionalDouble.empty());
        return ask((context, asked) -> new LineOfSight(asked, PathJob.run(request, target, context)));
    }

    /** {@link #viewshed} on each cell: 1 if the target is seen, and 0 if it is hidden. A file has 255 for NaN. */
    public Raster visibility(Site site, double targetHeightM) {
        return view(site, OptionalDouble.of(Site.within("The target's height", targetHeightM, 0, 1e6)));
    }

    /** How many metres above each cell's ground a target must be to be seen. */
    public Raster heightNeeded(Site site) {
        return view(site, OptionalDouble.empty());
    }

    private Raster view(Site site, OptionalDouble targetHeightM) {
        return ask((context, asked) -> {
            ViewshedJob.Result result = ViewshedJob.run(site.request(), ViewshedJob.Request.ofRaster(targetHeightM), context);
            return new Raster(asked, result.scene(), result.cells(), result::writeTo);
        });
    }

    /**
     * How many metres one may build on each cell: negative where the terrain breaks a rule, and infinite where none reaches.
     *
     * @param tallestM the greatest height of interest, which sets how far to look if the site has no range
     */
    public Raster headroom(Site site, List<String> rules, double tallestM) {
        return ask((context, asked) -> {
            ZoneResult result = ZonesJob.run(site.request(), zoneRequest(rules, List.of(tallestM)).andHeadroom(), context);
            return new Raster(asked, result.scene(), result.headroom(), result::writeTo);
        });
    }

    /**
     * The published tracks that use a beacon, from the CIFP and the holds given to {@link #among}: features of the kinds
     * "procedure" and "msa".
     *
     * @param ident as in "SUU", or "NQI:TACAN" where that is not unique
     */
    public Result procedures(String ident) {
        return answer((context, log) -> {
            PublishedJob.Result result = PublishedJob.run(
                    PublishedJob.Request.of(around.lists.files(), ident), context.workspace().workers(), log);
            return new Result(result.inputs(), result.features(), log.warnings());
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

    /** For an answer that may do more work later. */
    private <T> T ask(BiFunction<JobContext, Asked, T> question) {
        Call call = new Call(monitor);
        return answer(call, (context, log) -> question.apply(context, new Asked(call, log, InputFiles.current())));
    }

    private <T> T answer(Question<T> question) {
        return answer(new Call(monitor), question);
    }

    private <T> T answer(Call call, Question<T> question) {
        // The terrain and the lists may have been read before this call.
        InputFiles inputs = new InputFiles().add(terrainReader.filesRead()).add(opening.tables);
        FacilityFiles.LISTS.forEach(list -> inputs.add(around.lists.files().of(list)));
        return Call.typed(() -> inputs.during(() -> {
            WarningLog log = new WarningLog(call, MethodNames.VOCABULARY);
            opening.warnings.forEach(log::warn);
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
private Optional<Clutter> clutter = Optional.empty();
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

        /** Trees and buildings, on bare-earth terrain. */
        public Builder clutter(Clutter cover) {
            clutter = Optional.of(cover);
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
                        new TerrainFiles(List.copyOf(dems), flatM, overrides, gaps, clutter.map(Clutter::read), cellSizeM),
                        Workspace.of(cache, new Workers(threads), log));
                return new Navshed(
                        opened,
                        cache,
                        threads,
                        Monitor.NONE, new Opening(log.warnings(), clutter.map(Clutter::tables).orElse(List.of())),
                        new Around(FacilityLists.NONE, OptionalDouble.empty(), Jurisdiction.ANY, Acceptance.NONE));
            });
        }
    }
}
