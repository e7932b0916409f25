package navshed.internal.analysis.scene;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicBoolean;
import navshed.internal.analysis.lists.FacilityFiles;
import navshed.internal.analysis.lists.FacilityLists;
import navshed.internal.analysis.memory.SurveyedTerrain;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Decimals;
import navshed.internal.base.Feedback;
import navshed.internal.base.Message;
import navshed.internal.base.Setting;
import navshed.internal.base.Words;
import navshed.internal.facilities.GroundSpan;
import navshed.internal.farm.Gap;
import navshed.internal.farm.Judgement;
import navshed.internal.flight.Anchors;
import navshed.internal.geo.LocalPlane;
import navshed.internal.ground.Gaps;
import navshed.internal.horizon.Sweep;
import navshed.internal.io.terrain.LoadedTerrain;
import navshed.internal.io.terrain.Workspace;
import navshed.internal.rules.Surroundings;
import navshed.internal.site.Beacon;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.site.VerticalError;
import org.jspecify.annotations.Nullable;

/** A beacon with the terrain around it. For one thread, which may share what it gives out. */
public final class Scene {
    /** A published elevation this far from the terrain's is worth a second look. */
    public static final double NOTABLE_DIFFERENCE_M = 10;

    /** The warning that a result depends on ground under 0 m. */
    public static final Message SEA_DOUBT = Message.of(
            "Some ground lies under 0 m, and may be dry land or the bed of the sea. "
                    + "What depends on that is reported as unknown. Set ",
            Setting.BELOW_SEA,
            " to land or water.");

    /** Where the elevation of the site came from. */
    public enum GroundSource {
        TERRAIN,
        GIVEN,
        NAVAID_FILE;

        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    /** Nothing gives the ground at the site. */
    public static final class NoGroundException extends BadInputException {
        private NoGroundException(BadInputException refusal) {
            super(refusal.message());
            refusal.suspects().stream().findFirst().ifPresent(this::blaming);
        }
    }

    private final BeaconSpec spec;
    private final JobContext context;
    private final SurveyedTerrain terrain;
    private final PlacedTerrain placedTerrain;
    private final Beacon beacon;
    private final Runnable onSeaDoubt;
    private final GroundSource groundSource;
    private @Nullable Scene second;
    private @Nullable Gaps gaps;

    private Scene(
            BeaconSpec spec, JobContext context, SurveyedTerrain terrain, double groundM, GroundSource groundSource) {
        this.spec = spec;
        this.context = context;
        this.terrain = terrain;
        AtomicBoolean told = new AtomicBoolean();
        this.onSeaDoubt = () -> {
            if (!told.get() && !told.getAndSet(true)) {
                context.workspace().feedback().warn(SEA_DOUBT);
            }
        };
        this.placedTerrain = terrain.placed(onSeaDoubt);
        this.beacon = spec.standingOn(groundM);
        this.groundSource = groundSource;
    }

    /**
     * Opens the terrain around a beacon.
     *
     * @param wantedM a longer range, which is used in place of {@code rangeM} if the terrain allows that
     */
    public static Scene open(BeaconSpec spec, double rangeM, double wantedM, JobContext context) {
        double widestM = Math.max(rangeM, Math.min(wantedM, LocalPlane.longestRangeM(spec.position())));
        LocalPlane widest = new LocalPlane(spec.position(), widestM);
        JobContext opened = context.openedFor(widest);
        Optional<SurveyedTerrain> found;
        try {
            found = opened.around(widest);
        } catch (BadInputException e) {
            // The longer range may have too many cells, or leave the coordinate system. Other faults are thrown again.
            found = opened.around(new LocalPlane(spec.position(), rangeM));
        }
        return of(spec, found, opened);
    }

    /** Out to a longer range, if the terrain allows that. */
    Scene widenedTo(double rangeM) {
        return open(spec, plane().rangeM(), rangeM, context);
    }

    /**
     * A scene for each of the beacon's antennas, with this one first. A second one's range covers all of this one's.
     */
    public List<Scene> signals() {
        Optional<BeaconSpec> other = spec.secondSignal();
        if (other.isPresent() && second == null) {
            second = open(
                    other.get(),
                    plane().rangeM(),
                    plane().rangeM() + spec.dmeAt().length() + 1,
                    context);
        }
        return second == null ? List.of(this) : List.of(this, second);
    }

    /** The same scene with no warnings, for places that are only tried. */
    public Scene quiet() {
        return new Scene(spec, context.quiet(), terrain, beacon.groundM(), groundSource);
    }

    /** What the fixes of a procedure count from. */
    public Anchors anchors() {
        double dmeAntennaM = signals().getLast().beacon().antennaElevationM();
        return new Anchors(beacon.earth(), spec.dmeAt(), dmeAntennaM);
    }

    /** Settles the ground at the site, or says why it cannot be. The context's files must be open. */
    public static Scene of(BeaconSpec spec, Optional<SurveyedTerrain> found, JobContext context) {
        SurveyedTerrain terrain =
                found.orElseThrow(() -> new NoGroundException(context.reader().offTerrain(spec.position(), false)));
        Feedback feedback = context.workspace().feedback();
        if (!spec.signals().notice().isEmpty()) {
            feedback.warn(spec.signals().notice());
        }
        spec.signals()
                .frequencyDoubt()
                .all()
                .forEach(doubt -> feedback.warn(Message.of(
                        "For " + (spec.name().isEmpty() ? "the beacon" : spec.name()) + ", ", doubt.clause(), ".")));
        OptionalDouble surveyedM = spec.elevation().surveyedM();
        if (surveyedM.isPresent()) {
            return new Scene(spec, context, terrain, surveyedM.getAsDouble(), GroundSource.GIVEN);
        }
        OptionalDouble listedM = spec.elevation().listedM();
        double terrainM = terrain.loaded().placedTerrain().siteGroundM();
        boolean covered = terrain.loaded().merged().covers(spec.position().lonLat());
        if (!Double.isNaN(terrainM) && covered) {
            if (Math.abs(listedM.orElse(terrainM) - terrainM) > NOTABLE_DIFFERENCE_M) {
                feedback.warn(Message.of(
                        "The navaid file puts " + spec.name() + " at " + Decimals.trimmed(listedM.getAsDouble(), 1)
                                + " m, and the terrain at " + Decimals.trimmed(terrainM, 1)
                                + " m, which is used. Give ",
                        Setting.SITE_ELEVATION,
                        " if you know better."));
            }
            return new Scene(spec, context, terrain, terrainM, GroundSource.TERRAIN);
        }
        if (listedM.isPresent()) {
            return new Scene(spec, context, terrain, listedM.getAsDouble(), GroundSource.NAVAID_FILE);
        }
        throw new NoGroundException(
                covered
                        ? new BadInputException(Message.of(
                                "The site " + spec.position() + " is on a void in the terrain. Give its ground with ",
                                Setting.SITE_ELEVATION,
                                ", or add a second source, or give ",
                                Setting.VOIDS.to("fill"),
                                "."))
                        : context.reader().offTerrain(spec.position(), true));
    }

    public BeaconSpec spec() {
        return spec;
    }

    public Beacon beacon() {
        return beacon;
    }

    public LoadedTerrain loadedTerrain() {
        return terrain.loaded();
    }

    public PlacedTerrain placedTerrain() {
        return placedTerrain;
    }

    public LocalPlane plane() {
        return placedTerrain().plane();
    }

    public Workspace workspace() {
        return context.workspace();
    }

    /** The airports, radars and areas that the job was given. */
    public Surroundings surroundings() {
        return context.surroundings(beacon.earth());
    }

    /** A gap for each of these lists that seems not to cover the obstacles. */
    public List<Gap> coverageGaps(List<Setting> lists, List<Judgement> obstacles) {
        return ListCoverage.gaps(lists, context, obstacles);
    }

    /** Warns that a result depends on ground under 0 m, unless that has been said. */
    public void warnOfSeaDoubt() {
        onSeaDoubt.run();
    }

    /**
     * The navaid file's elevation for the site, if the terrain's is used and is further from it than its errors
     * explain.
     */
    public OptionalDouble contradictingGroundM() {
        OptionalDouble listedM = spec.elevation().listedM();
        return groundSource == GroundSource.TERRAIN
                        && Math.abs(listedM.orElse(Double.NaN) - beacon.groundM()) > GroundSpan.AGREEING_M
                ? listedM
                : OptionalDouble.empty();
    }

    public FacilityLists facilityLists() {
        return context.facilities();
    }

    public FacilityFiles facilityFiles() {
        return context.facilities().files();
    }

    /** For work on every cell of the range, which a service may refuse for its size. */
    public Sweep sweep() {
        checkCells();
        return context.memory().sweep(workspace().workers());
    }

    /** A service refuses a range with too many cells here. */
    public void checkCells() {
        context.limits().checkCells(placedTerrain);
    }

    public GroundSource groundSource() {
        return groundSource;
    }

    /** The first call measures the gaps and warns of them, or refuses them if the gap policy says so. */
    public Gaps gaps() {
        if (gaps == null) {
            SurveyedTerrain.Survey survey = terrain.survey(workspace().workers());
            Feedback feedback = workspace().feedback();
            gaps = survey.gaps();
            gaps.warnings().forEach(feedback::warn);
            if (survey.unclassifiedKm2() > 0) {
                feedback.warn(Message.of(
                        "The land cover gives no height for " + Words.area(survey.unclassifiedKm2())
                                + " in range, so sightlines across that ground are unknown. "
                                + "Add land cover, or shorten ",
                        Setting.RANGE,
                        ". For ground beyond the raster, not its voids, there is also ",
                        Setting.CLUTTER_OUTSIDE.to("bare"),
                        "."));
            }
        }
        return gaps;
    }

    /** The error of the terrain's heights, which the site shares unless its elevation came from elsewhere. */
    public VerticalError verticalError(double errorM) {
        return new VerticalError(groundSource == GroundSource.TERRAIN ? errorM : 0, errorM);
    }
}
