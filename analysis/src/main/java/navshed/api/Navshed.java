package navshed.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import navshed.internal.base.Feedback;
import navshed.internal.base.WarningLog;
import navshed.internal.base.Workers;
import navshed.internal.ground.BelowSea;
import navshed.internal.ground.GapPolicy;
import navshed.internal.io.files.Cache;
import navshed.internal.io.terrain.Overrides;
import navshed.internal.io.terrain.TerrainFiles;
import navshed.internal.io.terrain.TerrainReader;
import navshed.internal.io.terrain.Workspace;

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

    private final Session session;
    private final RuleQuestions byRules;
    private final SightQuestions bySight;

    private Navshed(Session session) {
        this.session = session;
        this.byRules = new RuleQuestions(session);
        this.bySight = new SightQuestions(session);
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
        return new Navshed(session.monitoredBy(watcher));
    }

    /**
     * The same terrain, with lists for {@link #screen} and for the rules about airports, radars and areas. Each is read
     * once, when a call first needs it.
     */
    public Navshed among(Facilities facilities) {
        return new Navshed(session.among(facilities));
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
        return byRules.screen(obstacles, rules);
    }

    /**
     * How tall one may build on a lease, and how much of it is buildable, under the lists given to {@link #among}.
     *
     * @param rules none for all that suit those lists
     */
    public LimitResults limits(Lease lease, List<String> rules) {
        return byRules.limits(lease, rules);
    }

    /** Where obstacles of these heights may not stand. Rules are written as on the command line. */
    public Result zones(Site site, List<String> rules, List<Double> obstacleHeightsM) {
        return byRules.zones(site, rules, obstacleHeightsM);
    }

    /** The same for every beacon that reaches an area, with a feature of kind "union" for each height. */
    public Result zonesIn(Area area, List<String> rules, List<Double> obstacleHeightsM) {
        return byRules.zonesIn(area, rules, obstacleHeightsM);
    }

    /** Where the antenna sees a target this high above the ground: features of kind "visible". */
    public Result viewshed(Site site, double targetHeightM) {
        return bySight.viewshed(site, targetHeightM);
    }

    /** Each obstacle of a file against the rules: features of kind "obstacle". */
    public Result assess(Site site, List<String> rules, Path obstacles) {
        return assess(site, rules, Obstacles.read(obstacles));
    }

    /** The same for obstacles in memory, or in a file that needs settings. */
    public Result assess(Site site, List<String> rules, Obstacles obstacles) {
        return byRules.assess(site, rules, obstacles);
    }

    /**
     * How far towers' echoes bend the bearing. A VOR with no frequency is taken to be on 113 MHz. The model is not
     * checked against flight measurements.
     */
    public BearingResult bearingError(Site site, BearingQuestion question) {
        return bySight.bearingError(site, question);
    }

    /**
     * Where aircraft at these altitudes above mean sea level see the beacon. With none, it gives only the lowest
     * altitude.
     */
    public CoverageResult coverage(Site site, List<Double> altitudesM) {
        return bySight.coverage(site, altitudesM, Optional.empty());
    }

    /** The same behind obstacles. */
    public CoverageResult coverage(Site site, List<Double> altitudesM, Obstacles obstacles) {
        return bySight.coverage(site, altitudesM, Optional.of(obstacles.file));
    }

    /**
     * The sectors of the site's service volume that are shadowed. The site needs a declination.
     *
     * @param mostSectors of the terrain's, from 1 to 40; 6 is usual. Obstacles and the unknown each get half as many
     *     more.
     */
    public UnusableSectors unusable(Site site, int mostSectors) {
        return bySight.unusable(site, mostSectors, Optional.empty());
    }

    /** The same, with what obstacles add. */
    public UnusableSectors unusable(Site site, int mostSectors, Obstacles obstacles) {
        return bySight.unusable(site, mostSectors, Optional.of(obstacles.file));
    }

    /** What each candidate site covers at these altitudes above mean sea level, and what they cover together. */
    public SitesComparison compare(Sites sites, List<Double> altitudesM) {
        return bySight.compare(sites.request(Site.altitudesM(altitudesM, 1), Optional.empty()));
    }

    /** The same behind obstacles. */
    public SitesComparison compare(Sites sites, List<Double> altitudesM, Obstacles obstacles) {
        return bySight.compare(sites.request(Site.altitudesM(altitudesM, 1), Optional.of(obstacles.file)));
    }

    /** The skyline, on bearings this far apart from true north. */
    public HorizonResult horizon(Site site, double azimuthStepDeg) {
        return bySight.horizon(site, azimuthStepDeg, Optional.empty());
    }

    /** The same with obstacles as a part of it. */
    public HorizonResult horizon(Site site, double azimuthStepDeg, Obstacles obstacles) {
        return bySight.horizon(site, azimuthStepDeg, Optional.of(obstacles.file));
    }

    /** The path to a target this high above the ground at a WGS 84 position. The site's range plays no part. */
    public LineOfSight lineOfSight(Site site, double latDeg, double lonDeg, double targetHeightM) {
        return bySight.lineOfSight(site, latDeg, lonDeg, targetHeightM);
    }

    /** {@link #viewshed} on each cell: 1 if the target is seen, and 0 if it is hidden. A file has 255 for NaN. */
    public Raster visibility(Site site, double targetHeightM) {
        return bySight.view(site, OptionalDouble.of(Site.within("The target's height", targetHeightM, 0, 1e6)));
    }

    /** How many metres above each cell's ground a target must be to be seen. */
    public Raster heightNeeded(Site site) {
        return bySight.view(site, OptionalDouble.empty());
    }

    /**
     * How many metres one may build on each cell: negative where the terrain breaks a rule, and infinite where none
     * reaches.
     *
     * @param tallestM the greatest height of interest, which sets how far to look if the site has no range
     */
    public Raster headroom(Site site, List<String> rules, double tallestM) {
        return byRules.headroom(site, rules, tallestM);
    }

    /**
     * The published tracks that use a beacon, from the CIFP and the holds given to {@link #among}: features of the
     * kinds "procedure" and "msa".
     *
     * @param ident as in "SUU", or "NQI:TACAN" where that is not unique
     */
    public Result procedures(String ident) {
        return byRules.procedures(ident);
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
                        new TerrainFiles(
                                List.copyOf(dems), flatM, overrides, gaps, clutter.map(Clutter::read), cellSizeM),
                        Workspace.of(cache, new Workers(threads), log));
                return new Navshed(Session.on(new Session.Ground(
                        opened,
                        cache,
                        threads,
                        log.warnings(),
                        clutter.map(Clutter::tables).orElse(List.of()))));
            });
        }
    }
}
