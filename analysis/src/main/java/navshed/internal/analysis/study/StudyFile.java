package navshed.internal.analysis.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import navshed.internal.analysis.farm.FarmResult;
import navshed.internal.analysis.lists.FacilityFiles;
import navshed.internal.analysis.published.PublishedStudy;
import navshed.internal.analysis.scene.BeaconSpec;
import navshed.internal.analysis.scene.FrequencySource;
import navshed.internal.analysis.scene.ListedBeacons;
import navshed.internal.base.BadInputException;
import navshed.internal.farm.TipGeometry;
import navshed.internal.flight.Procedure;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.ground.BelowSea;
import navshed.internal.ground.ClutterOutside;
import navshed.internal.ground.GapPolicy;
import navshed.internal.io.files.InputFiles;
import navshed.internal.io.files.Source;
import navshed.internal.io.files.Texts;
import navshed.internal.io.files.UserPaths;
import navshed.internal.io.maps.UserImage;
import navshed.internal.io.navaids.Navaid;
import navshed.internal.io.navaids.NavaidFile;
import navshed.internal.io.obstacles.ObstacleFile;
import navshed.internal.io.obstacles.Role;
import navshed.internal.io.terrain.Canopy;
import navshed.internal.io.terrain.ClutterClasses;
import navshed.internal.io.terrain.ClutterHeights;
import navshed.internal.io.terrain.Overrides;
import navshed.internal.io.terrain.TerrainFiles;
import navshed.internal.rules.Acceptance;
import navshed.internal.rules.Accepted;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Rules;
import navshed.internal.site.Beacon;
import navshed.internal.units.Channel;
import navshed.internal.units.Positions;
import navshed.internal.units.Quantities;
import navshed.internal.units.Typed;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;

/** Reads a study file. Paths in it count from its own folder. */
public final class StudyFile {
    /** The newest format that is read. Files of every earlier format must go on being read. */
    static final int FORMAT_VERSION = 1;

    private final Path file;
    private final String source;

    private Optional<Navaid> listed = Optional.empty();
    private boolean beaconIsPlaced;

    private StudyFile(Path file, String source) {
        this.file = file;
        this.source = source;
    }

    /**
     * Reads and checks the whole file. It opens no terrain and no obstacles.
     *
     * @param terrainIsGiven whether the caller will supply the terrain, so that the file's own may be absent
     * @throws BadInputException with every fault, one to a line
     */
    public static StudyPlan read(Path file, boolean terrainIsGiven) {
        Faults faults = new Faults(file);
        String source = Texts.read(Source.of(file), 1 << 20);
        TomlParseResult toml = parse(file, source);
        for (TomlParseError error : toml.errors()) {
            faults.add(
                    error.position().line(),
                    "not sound TOML (" + error.getMessage()
                            + "). Put text in \"straight quotes\", and write paths with /.");
        }
        faults.throwIfAny();
        Section root = new Section(toml, "", 0, faults);
        if (root.required("format", text -> Quantities.wholeNumber(text, 1, 999_999), "1")
                        .orElse(FORMAT_VERSION)
                > FORMAT_VERSION) {
            root.fault(
                    "format",
                    "A later navshed wrote this file; this one reads format " + FORMAT_VERSION + ". Upgrade navshed.");
            faults.throwIfAny();
        }
        StudyFile reader = new StudyFile(file, source);
        StudyPlan study = new InputFiles().during(() -> {
            InputFiles.note(file);
            return root.has("lease")
                    ? new SiteSections(reader, root).read(terrainIsGiven)
                    : reader.study(root, terrainIsGiven);
        });
        root.rejectUnknownKeys();
        faults.throwIfAny();
        return study;
    }

    /** The file's values as they are written, once {@link #read} has found no fault in them. */
    public static StudyValues values(Path file, boolean terrainIsGiven) {
        StudyPlan study = read(file, terrainIsGiven);
        InputFiles.current().add(study.files());
        String source = study.cover().source();
        Section root = new Section(parse(file, source), "", 0, new Faults(file));
        return new StudyValues(root, new StudyFile(file, source)::path, study.rules());
    }

    private static TomlParseResult parse(Path file, String source) {
        // Word processors curl the quotes around a value, and put in spaces that do not break.
        String text = source.replace('\u00a0', ' ')
                .replaceAll("([=,\\[] *)[\u201c\u201e]([^\u201c\u201d\"\n]*)[\u201d\u201c]", "$1\"$2\"");
        try {
            return Toml.parse(text);
        } catch (RuntimeException | StackOverflowError | AssertionError e) {
            throw Source.of(file).refusal("It is not sound TOML. Compare it with the file that navshed init writes.");
        }
    }

    private StudySpec study(Section root, boolean terrainIsGiven) {
        Section station = root.section("beacon");
        PublishedSection publications = new PublishedSection(root.section("published"), station, this::existingPath);
        BeaconSpec beacon = publications.identify(beacon(station, publications), beaconIsPlaced);
        Optional<PublishedStudy> published = publications.read(beacon, root.get("range", Quantities::rangeM));
        Section rules = root.section("rules");
        RuleSections ruleSections = new RuleSections(
                beacon,
                listed.or(publications::navaid)
                        .filter(Navaid::guides)
                        .map(Navaid::type)
                        .orElse("VOR"));
        Section lists = root.section("facilities");
        List<Rule> applied = ruleSections.applied(root, rules, lists, published.flatMap(PublishedStudy::rule));
        List<Rule> shown = rules.all("show", ruleSections::parse);
        ProcedureSections sections = new ProcedureSections(beacon);
        List<Procedure> procedures = new ArrayList<>(sections.read(root));
        published.ifPresent(study -> procedures.addAll(study.procedures()));
        Optional<BearingErrorStudy> bearingError =
                BearingErrorStudy.read(root.section("bearing_error"), beacon, listed.or(publications::navaid));
        double reachM = procedures.stream()
                .mapToDouble(procedure -> procedure.reachM(sections.anchors()))
                .max()
                .orElse(0);
        List<Rule> drawn = Stream.concat(applied.stream(), shown.stream()).toList();
        double rangeM = rangeM(root, reachM, drawn);
        FacilityFiles facilities = new FacilitySection(lists, this::existingPath).read(drawn);
        Section existing = root.section("existing");
        Section ground = root.section("terrain");
        StudySpec.Cover cover = cover(root, ground);
        FarmResult.Settings criteria = criteria(root, rules, applied);
        return new StudySpec(
                cover,
                beacon,
                new StudySpec.Range(rangeM, !root.has("range")),
                terrain(ground, terrainIsGiven),
                new StudySpec.Farms(
                        obstacles(root.section("farm")),
                        existing.isPresent() ? Optional.of(obstacles(existing)) : Optional.empty()),
                criteria,
                new StudySpec.Zones(
                        shown,
                        rules.all("heights", Quantities::heightM),
                        rules.get("azimuth_step", Quantities::azimuthStepDeg).orElse(1.0)),
                procedures,
                published,
                root.section("coverage").all("altitudes", Quantities::altitudeM).stream()
                        .distinct()
                        .toList(),
                bearingError,
                facilities,
                InputFiles.current().all(),
                terrainIsGiven ? StudyKeys.ON_OTHER_TERRAIN : StudyKeys.VOCABULARY);
    }

    /** The range that is given, or else one that holds the rules and the procedures. */
    private static double rangeM(Section root, double reachM, List<Rule> rules) {
        double rangeM = root.get("range", Quantities::rangeM).orElse(Math.max(reachM, Rules.defaultRangeM(rules)));
        if (rangeM < reachM - 1) {
            root.fault(
                    "range",
                    "A procedure or an orbit goes further. Give at least " + (long) Math.ceil(reachM)
                            + "m, or leave it out.");
        }
        return rangeM;
    }

    StudySpec.Cover cover(Section root, Section terrain) {
        Section report = root.section("report");
        String imageCrs = report.get("image_crs", Overrides::epsg).orElse("");
        return new StudySpec.Cover(
                root.get("title", text -> text).orElse(String.valueOf(file.getFileName())),
                Stream.concat(root.all("notes", text -> text).stream(), idleClutterKeys(terrain))
                        .toList(),
                report.get("image", this::existingPath).map(path -> new UserImage.Spec(path, imageCrs)),
                source);
    }

    /** A note and not a fault, since stored studies may have such keys. */
    private static Stream<String> idleClutterKeys(Section terrain) {
        boolean none = Stream.of("clutter", "canopy").allMatch(key -> !terrain.has(key) || terrain.isEmptyList(key));
        return Stream.of("clutter_heights", "clutter_crs", "clutter_classes", "clutter_outside")
                .filter(key -> none && terrain.has(key))
                .map(key -> key + " has no effect, and trees and buildings block nothing: [terrain] has no clutter.");
    }

    private static FarmResult.Settings criteria(Section root, Section rules, List<Rule> applied) {
        return new FarmResult.Settings(
                applied,
                rules.get(
                                "shielding",
                                text -> Typed.oneOf(text, List.of("true", "false"))
                                        .equals("true"))
                        .orElse(false),
                root.section("multipath").get("aircraft", TipGeometry.Aircraft::parse),
                rules.get("vertical_error", Quantities::heightOrZeroM).orElse(0.0),
                Acceptance.of(rules.all("accept", text -> Accepted.parse(text, applied))));
    }

    private BeaconSpec beacon(Section section, PublishedSection publications) {
        Optional<NavaidFile> navaids = section.get("navaids", text -> new NavaidFile(existingPath(text)));
        if (section.oneOf("site", "navaid").isEmpty()) {
            section.fault("it has no place. Add site = \"LAT,LON\", or navaid and navaids.");
        }
        if (section.has("navaid") && !section.has("navaids") && !publications.isPresent()) {
            section.fault("navaid", "It needs a list to look in. Add navaids = \"NAV_BASE.csv\".");
        }
        listed = navaids.flatMap(list -> section.get("navaid", list::find));
        Optional<BeaconSpec> placed = section.get("site", Positions::parse)
                .map(BeaconSpec::at)
                .or(() -> listed.flatMap(navaid -> section.get("navaid", unused -> ListedBeacons.of(navaid))))
                .or(publications::listedBeacon);
        beaconIsPlaced = placed.isPresent();
        // A beacon that was not found should not also be blamed for having no declination.
        BeaconSpec spec =
                placed.orElse(section.has("navaid") ? BeaconSpec.TRIAL.withDeclination(0, "") : BeaconSpec.TRIAL);
        section.oneOf("frequency", "channel");
        spec = section.get("name", text -> text).map(spec::named).orElse(spec);
        spec = section.get("elevation", Quantities::elevationM)
                .map(spec::onGround)
                .orElse(spec);
        spec = spec.withAntenna(section.required("antenna_height", Quantities::heightM, "\"14m\"")
                .orElse(1.0));
        spec = section.get("channel", Channel::parse).map(spec::withChannel).orElse(spec);
        spec = section.get("k_factor", Quantities::kFactor)
                .map(EffectiveEarth::new)
                .map(spec::over)
                .orElse(spec);
        if (section.has("frequency")) {
            spec = spec.withFrequency(
                    section.get("frequency", Quantities::frequencyMhz).orElse(Beacon.DEFAULT_FREQUENCY_MHZ),
                    FrequencySource.GIVEN);
        }
        return section.has("declination")
                ? spec.withDeclination(
                        section.get("declination", Quantities::declinationEastDeg)
                                .orElse(0.0),
                        "given in the study")
                : spec;
    }

    TerrainFiles terrain(Section section, boolean isGiven) {
        if ((section.oneOf("dem", "flat").isEmpty() || section.isEmptyList("dem")) && !isGiven) {
            section.fault("it names no terrain. Add dem = \"FOLDER\", or flat = \"10m\" for a smooth Earth.");
        }

        return new TerrainFiles(
                section.all("dem", isGiven ? this::path : this::existingPath),
                section.get("flat", Quantities::elevationM).orElse(Double.NaN),
                new Overrides(
                        section.get("units", Overrides::unitM).orElse(Double.NaN),
                        section.get("crs", Overrides::epsg).orElse(""),
                        section.get("nodata", Overrides::noData).orElse(Double.NaN)),
                new GapPolicy(
                        section.get("voids", text -> Typed.oneOf(text, GapPolicy.Voids.class))
                                .orElse(GapPolicy.Voids.UNKNOWN),
                        section.get("missing", text -> Typed.oneOf(text, GapPolicy.Missing.class))
                                .orElse(GapPolicy.Missing.UNKNOWN),
                        section.get("below_sea", BelowSea::parse).orElse(BelowSea.UNSTATED)),
                landCover(section),
                section.get("cell_size", TerrainFiles::cellSizeM).orElse(Double.NaN));
    }

    private Optional<TerrainFiles.LandCover> landCover(Section section) {
        Stream.of("clutter", "clutter_classes", "clutter_heights").forEach(key -> section.oneOf("canopy", key));
        boolean isCanopy = section.has("canopy");
        List<Path> paths = section.all(isCanopy ? "canopy" : "clutter", this::existingPath);
        ClutterHeights byClass = ClutterHeights.of(
                section.get("clutter_classes", text -> Typed.oneOf(text, ClutterClasses.class)),
                section.get("clutter_heights", text -> ClutterHeights.read(existingPath(text))));
        TerrainFiles.LandCover cover = new TerrainFiles.LandCover(
                paths,
                section.get("clutter_crs", Overrides::epsg).orElse(""),
                isCanopy ? new Canopy() : byClass,
                section.get("clutter_outside", text -> Typed.oneOf(text, ClutterOutside.class))
                        .orElse(ClutterOutside.UNKNOWN));
        return paths.isEmpty() ? Optional.empty() : Optional.of(cover);
    }

    ObstacleFile obstacles(Section section) {
        Section headings = section.section("columns");
        Map<Role, String> columns = new EnumMap<>(Role.class);
        for (Role role : Role.values()) {
            headings.get(role.label(), text -> text).ifPresent(heading -> columns.put(role, heading));
        }
        return new ObstacleFile(
                section.required("file", this::existingPath, "\"turbines.csv\"").orElse(file),
                columns,
                section.get("crs", Overrides::epsg).orElse(""),
                section.get("height_unit", Overrides::unitM).orElse(Double.NaN),
                section.get("height", Quantities::heightM).orElse(Double.NaN),
                section.get("rotor_diameter", Quantities::heightM).orElse(Double.NaN),
                section.get("encoding", Texts::encoding));
    }

    /** Backslashes are read as separators, so that a study written on Windows opens anywhere. */
    private Path path(String text) {
        return file.resolveSibling(UserPaths.parse(text.strip().replace('\\', '/')));
    }

    Path existingPath(String text) {
        Path path = path(text);
        if (text.isBlank() || !Files.exists(path)) {
            throw new BadInputException("There is no " + path + ". Paths count from the study file's folder.");
        }
        InputFiles.note(path);
        return path;
    }
}
