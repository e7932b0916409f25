package navshed.internal.analysis.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import navshed.internal.analysis.limits.LimitsJob;
import navshed.internal.analysis.lists.FacilityFiles;
import navshed.internal.analysis.screening.RuleChoice;
import navshed.internal.analysis.zones.AreaZonesJob;
import navshed.internal.base.Setting;
import navshed.internal.base.Vocabulary;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.geo.Shapes;
import navshed.internal.io.facilities.RegionFile;
import navshed.internal.io.files.InputFiles;
import navshed.internal.io.terrain.Workspace;
import navshed.internal.rules.Acceptance;
import navshed.internal.rules.Accepted;
import navshed.internal.rules.Jurisdiction;
import navshed.internal.rules.Rules;
import navshed.internal.units.Quantities;
import navshed.internal.units.Typed;
import navshed.internal.zones.Region;

/** The tables of a study file that has a lease in place of a beacon. */
record SiteSections(StudyFile file, Section root) {
    /** What is written for one beacon, and has no meaning without it. */
    private static final List<String> OF_A_BEACON = List.of(
            "beacon", "range", "procedure", "orbit", "published", "coverage", "bearing_error", "multipath", "report");

    SiteStudy read(boolean terrainIsGiven) {
        OF_A_BEACON.stream()
                .filter(root::has)
                .forEach(key -> root.fault(
                        key, "It does not go with [lease]. Put what is about one beacon in a study of its own."));
        Section lease = root.section("lease");
        Section rules = root.section("rules");
        Section lists = root.section("facilities");
        Section ground = root.section("terrain");
        Section farm = root.section("farm");
        if (!rules.has("heights") || rules.isEmptyList("heights")) {
            root.fault("lease", "It needs the heights of tips. Add a line such as heights = [\"180m\"] under [rules].");
        }
        Vocabulary usual = terrainIsGiven ? StudyKeys.ON_OTHER_TERRAIN : StudyKeys.VOCABULARY;
        return new SiteStudy(
                file.cover(root, ground),
                new SiteStudy.Lease(
                        lease.required("area", this::area, "\"lease.geojson\"")
                                .orElse(unused -> new Region(Shapes.NOTHING)),
                        rules.all("heights", Quantities::heightM),
                        lease.get("contour_interval", Quantities::heightM).orElse(LimitsJob.USUAL_INTERVAL_M),
                        lease.get("rotor_diameter", Quantities::heightM).orElse(0.0)),
                choice(rules, lists),
                file.terrain(ground, terrainIsGiven),
                facilities(lists),
                farm.isPresent() ? Optional.of(file.obstacles(farm)) : Optional.empty(),
                existing(lease),
                InputFiles.current().all(),
                (setting, value) -> switch (setting) {
                    case NAVAIDS -> StudyKeys.under("facilities", "navaids", value);
                    case ANTENNA_HEIGHT -> StudyKeys.under("facilities", "antenna_height", value);
                    case AREA -> StudyKeys.under("lease", "area", value);
                    default -> usual.spell(setting, value);
                });
    }

    private Function<Workspace, Region> area(String text) {
        if (Region.isBox(text)) {
            Region box = Region.box(text);
            return unused -> box;
        }
        Path path = file.existingPath(text);
        return workspace -> RegionFile.readLease(path, workspace);
    }

    private static RuleChoice choice(Section rules, Section lists) {
        rules.oneOf("apply", "jurisdiction");
        Optional<Double> antennaM = lists.get("antenna_height", Quantities::heightM);
        EffectiveEarth earth = lists.get("k_factor", Quantities::kFactor)
                .map(EffectiveEarth::new)
                .orElse(EffectiveEarth.STANDARD);
        return new RuleChoice(
                rules.all("apply", Rules::parse),
                AreaZonesJob.USUAL_TYPES,
                spec -> antennaM.map(spec::withAntenna).orElse(spec).over(earth),
                rules.get("jurisdiction", Jurisdiction::parse).orElse(Jurisdiction.ANY),
                Acceptance.of(rules.all("accept", Accepted::parse)));
    }

    private FacilityFiles facilities(Section lists) {
        FacilityFiles files = FacilityFiles.NONE.with(
                Setting.NAVAIDS,
                lists.get("navaids", file::existingPath).stream().toList());
        for (Setting list : FacilityFiles.AROUND_A_SITE) {
            files = files.with(list, new FacilitySection(lists, file::existingPath).paths(list));
        }
        return files;
    }

    private Optional<SiteStudy.Existing> existing(Section lease) {
        Section existing = root.section("existing");
        boolean repower = lease.get(
                        "repower",
                        text -> Typed.oneOf(text, List.of("true", "false")).equals("true"))
                .orElse(false);
        double spacingM = lease.get("spacing", Quantities::heightOrZeroM).orElse(0.0);
        if (spacingM > StandingTurbines.LISTED_M) {
            lease.fault("spacing", "It is over 5 km. Give a shorter one.");
        }
        if (!existing.isPresent() && (repower || spacingM > 0)) {
            lease.fault(
                    repower ? "repower" : "spacing",
                    "It needs the turbines that stand. Add [existing], with file = \"turbines.csv\".");
        }
        return existing.isPresent()
                ? Optional.of(new SiteStudy.Existing(file.obstacles(existing), repower, spacingM))
                : Optional.empty();
    }
}
