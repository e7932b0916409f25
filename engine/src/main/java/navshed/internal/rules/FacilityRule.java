package navshed.internal.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import navshed.internal.airports.Annex14;
import navshed.internal.airports.Part77;
import navshed.internal.base.Setting;
import navshed.internal.clearance.AirwaySurfaces;
import navshed.internal.clearance.ApproachSurfaces;
import navshed.internal.clearance.HoldSurfaces;
import navshed.internal.clearance.Mountains;
import navshed.internal.clearance.SafeAltitudeSurfaces;
import navshed.internal.clearance.VectoringSurfaces;
import navshed.internal.facilities.Facility;
import navshed.internal.facilities.Radar;
import navshed.internal.facilities.RadarZones;
import navshed.internal.facilities.Vicinity;

/** A rule about the airports, radars or areas around a site.  */
public record FacilityRule(String text, Kind kind) implements Rule {
    private static final String EUROCONTROL = "EUROCONTROL-GUID-0130, edition 1.2";
    private static final String DISTANCES =
            "The distances of EUROCONTROL's zones are unconfirmed: they were not read in the document.";

    /** What there is to say about a rule. */
    record About(String title, String meaning, String source, String caveat) {}

    /** Each rule. */
    @SuppressWarnings("ImmutableEnumChecker") // About holds only strings.
    public enum Kind {
        NOTICE(
                "part77:notice",
                Setting.AIRPORTS,
                Standing.NOTICE,
                new About(
                        "FAA notice",
                        "The FAA must be told of a tip over 200 ft, or above a slope from a nearby runway.",
                        "14 CFR 77.9; that its slopes start at the runway's own elevation is our reading",
                        "")),
        OBSTRUCTION(
                "part77:obstruction",
                Setting.AIRPORTS,
                Standing.OBSTRUCTION,
                new About(
                        "FAA obstruction heights",
                        "A tip over 499 ft is an obstruction, and so is a lower one within 6 nmi of a larger airport.",
                        "14 CFR 77.17(a)(1) and (2)",
                        "")),
        SURFACES(
                "part77:surfaces",
                Setting.AIRPORTS,
                Standing.OBSTRUCTION,
                new About(
                        "FAA airport surfaces",
                        "A tip through one of the imaginary surfaces round an airport is an obstruction.",
                        "14 CFR 77.19; 77.21 at a military field, and 77.23 at a heliport",
                        "")),
        ANNEX_14(
                "annex14",
                Setting.AIRPORTS,
                Standing.OBSTRUCTION,
                new About(
                        "ICAO airport surfaces (partly unconfirmed)",
                        "Tips should stay under the obstacle limitation surfaces round an aerodrome.",
                        "ICAO Annex 14, tables 4-1 and 4-2; values mostly second-hand, not read in the document",
                        "Annex 14's figures are unconfirmed, but for the conical and inner horizontal "
                                + "surfaces: they are second-hand.")),
        PRIMARY(
                "eurocontrol:psr",
                Setting.RADARS,
                Standing.GUIDANCE,
                new About(
                        "EUROCONTROL primary radar zones (unconfirmed)",
                        "A turbine that a primary radar sees needs an assessment, and none may stand within 500 m.",
                        EUROCONTROL,
                        DISTANCES)),
        SECONDARY(
                "eurocontrol:ssr",
                Setting.RADARS,
                Standing.GUIDANCE,
                new About(
                        "EUROCONTROL secondary radar zones (unconfirmed)",
                        "A turbine that a secondary radar sees within 16 km needs an assessment, and "
                                + "none may stand within 500 m.",
                        EUROCONTROL,
                        DISTANCES)),
        NEXRAD(
                "nexrad",
                Setting.RADARS,
                Standing.GUIDANCE,
                new About(
                        "NEXRAD zones (unconfirmed)",
                        "The weather service asks to hear of a turbine that reaches into a weather "
                                + "radar's beam, and that none stand within 4 km.",
                        "NOAA Radar Operations Center's impact zones",
                        "The distances and angles of NEXRAD's zones are unconfirmed: they were not read "
                                + "in any document.")),
        AREA(
                "area",
                Setting.AREAS,
                Standing.GUIDANCE,
                new About(
                        "Floors of flying areas",
                        "No tip may reach up into one of the areas.",
                        "The user's own areas",
                        "")),
        VECTORING("terps:mva", Setting.MVA, Standing.OBSTRUCTION, FlightRules.VECTORING),
        AIRWAY("terps:airway", Setting.AIRWAYS, Standing.OBSTRUCTION, FlightRules.AIRWAY),
        APPROACH("terps:approach", Setting.CIFP, Standing.OBSTRUCTION, FlightRules.APPROACH),
        SAFE_ALTITUDE("terps:msa", Setting.CIFP, Standing.GUIDANCE, FlightRules.SAFE_ALTITUDE);

        private final String label;
        private final Setting list;
        private final Standing standing;
        private final About about;

        Kind(String label, Setting list, Standing standing, About about) {
            this.label = label;
            this.list = list;
            this.standing = standing;
            this.about = about;
        }

        /** Any one of these lists lets it be applied. */
        List<Setting> lists() {
            return switch (this) {
                case AIRWAY -> List.of(list, Setting.CIFP);
                case APPROACH -> List.of(list, Setting.HOLDS);
                default -> List.of(list);
            };
        }

        /** Whether a radar may be one that the rule is written for. One of no stated kind may be any. */
        boolean suits(Radar radar) {
            Set<Radar.Kind> kinds = radar.kinds();
            return kinds.isEmpty()
                    || switch (this) {
                        case PRIMARY -> kinds.contains(Radar.Kind.PRIMARY);
                        case SECONDARY -> kinds.contains(Radar.Kind.SECONDARY);
                        default -> kinds.contains(Radar.Kind.NEXRAD) || kinds.contains(Radar.Kind.WEATHER);
                    };
        }
    }

    /** Empty if no rule has this name. */
    static Optional<Rule> named(String text, String name) {
        for (Kind kind : Kind.values()) {
            if (kind.label.equals(name)) {
                return Optional.of(new FacilityRule(text, kind));
            }
        }
        return Optional.empty();
    }

    static List<FacilityRule> about(Setting list, Predicate<Kind> wanted) {
        List<FacilityRule> rules = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            if (kind.lists().contains(list) && wanted.test(kind)) {
                rules.add(new FacilityRule(kind.label, kind));
            }
        }
        return rules;
    }

    /**
     * The facilities that may reach some places. One whose row allows two readings comes twice, with the doubtful one
     * second.
     */
    public List<Facility> facilities(Surroundings surroundings, Vicinity vicinity) {
        List<Facility> found = new ArrayList<>(anywhere().stream().toList());
        NearFacilities near = new NearFacilities(surroundings, vicinity);
        Mountains mountains = new Mountains(vicinity, surroundings::groundAround);
        found.addAll(
                switch (kind) {
                    case NOTICE -> near.airports(Part77::notice);
                    case OBSTRUCTION -> near.airports(Part77::obstruction);
                    case SURFACES -> near.airports(Part77::surfaces);
                    case ANNEX_14 -> near.airports(Annex14::surfaces);
                    case PRIMARY -> near.radars(kind::suits, RadarZones::primary);
                    case SECONDARY -> near.radars(kind::suits, RadarZones::secondary);
                    case NEXRAD ->
                        near.radars(
                                kind::suits,
                                radar -> RadarZones.nexrad(
                                        radar, surroundings.terrains().earth()));
                    case AREA -> near.areas();
                    case VECTORING ->
                        VectoringSurfaces.of(surroundings.altitudes().charts(), mountains);
                    case AIRWAY -> AirwaySurfaces.of(surroundings.altitudes().airways(), mountains);
                    case APPROACH ->
                        Stream.concat(
                                        ApproachSurfaces.of(
                                                surroundings.altitudes().airports(), mountains)
                                                .stream(),
                                        HoldSurfaces.of(surroundings.altitudes().holds(), vicinity).stream())
                                .toList();
                    case SAFE_ALTITUDE -> SafeAltitudeSurfaces.of(surroundings.altitudes(), vicinity);
                });
        found.removeIf(facility -> facility.origin()
                .filter(at -> !vicinity.isWithin(facility.reachM(), at))
                .isPresent());
        return found;
    }

    /** Its limit on height alone, if it has one. */
    public Optional<Facility> anywhere() {
        return switch (kind) {
            case NOTICE -> Optional.of(Part77.noticeAnywhere());
            case OBSTRUCTION -> Optional.of(Part77.obstructionAnywhere());
            case ANNEX_14 -> Optional.of(Annex14.tallAnywhere());
            default -> Optional.empty();
        };
    }

    /** The list of facilities that it applies to. */
    public Setting list() {
        return kind.list;
    }

    /** The lists of which it needs one, its own first. */
    public List<Setting> lists() {
        return kind.lists();
    }

    /** Whether it reads a list, if that is given. */
    public boolean reads(Setting list) {
        return lists().contains(list) || (kind == Kind.APPROACH && list == Setting.MINIMA);
    }

    /** Whether blades beside a surface break it. Under a published altitude the FAA takes a turbine as a point. */
    public boolean countsBlades() {
        return !isAboutFlight();
    }

    /** Whether it keeps the altitudes of instrument flight clear. */
    public boolean isAboutFlight() {
        return kind.list == Setting.MVA || kind.list == Setting.AIRWAYS || kind.list == Setting.CIFP;
    }

    @Override
    public String title() {
        return kind.about.title;
    }

    @Override
    public String meaning() {
        return kind.about.meaning;
    }

    @Override
    public Standing standing() {
        return kind.standing;
    }

    @Override
    public String source() {
        return kind.about.source;
    }

    @Override
    public String caveat() {
        return kind.about.caveat;
    }
}
