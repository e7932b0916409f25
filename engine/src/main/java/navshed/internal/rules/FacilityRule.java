package navshed.internal.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import navshed.internal.airports.Airport;
import navshed.internal.airports.Annex14;
import navshed.internal.airports.Part77;
import navshed.internal.base.Setting;
import navshed.internal.ceiling.Surface;
import navshed.internal.facilities.AreaFloor;
import navshed.internal.facilities.Facility;
import navshed.internal.facilities.Radar;
import navshed.internal.facilities.RadarZones;
import navshed.internal.facilities.Vicinity;
import navshed.internal.geo.LocalPlane;
import navshed.internal.site.Beacon;

/** A rule about the airports, radars or areas around a site. It sets no limit of its own round the beacon. */
record FacilityRule(String text, Kind kind) implements Rule {
    private static final String EUROCONTROL = "EUROCONTROL-GUID-0130, edition 1.2";
    private static final String DISTANCES =
            "The distances of EUROCONTROL's zones are unconfirmed: they were not read in the document.";

    /** What there is to say about a rule. */
    record About(String title, String meaning, String source, String caveat) {}

    /** Each rule. */
    @SuppressWarnings("ImmutableEnumChecker") // About holds only strings.
    enum Kind {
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
                        ""));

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

        /** Whether a radar is one that the rule is written for. One of no stated kind may be any. */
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

    static List<Rule> about(Setting list, Predicate<Kind> wanted) {
        List<Rule> rules = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            if (kind.list == list && wanted.test(kind)) {
                rules.add(new FacilityRule(kind.label, kind));
            }
        }
        return rules;
    }

    @Override
    public List<Facility> facilities(Surroundings surroundings, Vicinity vicinity) {
        List<Facility> found = new ArrayList<>(
                switch (kind) {
                    case NOTICE -> List.of(Part77.noticeAnywhere());
                    case OBSTRUCTION -> List.of(Part77.obstructionAnywhere());
                    default -> List.<Facility>of();
                });
        found.addAll(
                switch (kind) {
                    case NOTICE -> ofAirports(surroundings, vicinity, Part77::notice);
                    case OBSTRUCTION -> ofAirports(surroundings, vicinity, Part77::obstruction);
                    case SURFACES -> ofAirports(surroundings, vicinity, Part77::surfaces);
                    case ANNEX_14 -> ofAirports(surroundings, vicinity, Annex14::surfaces);
                    case PRIMARY -> ofRadars(surroundings, vicinity, RadarZones::primary);
                    case SECONDARY -> ofRadars(surroundings, vicinity, RadarZones::secondary);
                    case NEXRAD ->
                        ofRadars(
                                surroundings,
                                vicinity,
                                radar -> RadarZones.nexrad(
                                        radar, surroundings.terrains().earth()));
                    case AREA ->
                        surroundings.areas().stream().map(AreaFloor::of).toList();
                });
        found.removeIf(facility -> !vicinity.isWithin(facility.reachM(), facility.origin()));
        return found;
    }

    private static List<Facility> ofAirports(
            Surroundings surroundings, Vicinity vicinity, Function<Airport, Optional<Facility>> surfaces) {
        List<Facility> found = new ArrayList<>();
        for (Airport airport : surroundings.airports()) {
            if (vicinity.isWithin(airport.reachM(), airport.position())) {
                surfaces.apply(airport).ifPresent(found::add);
            }
        }
        return found;
    }

    /** If the list holds no radar of the rule's kind, the user must have meant it for the others. */
    private List<Facility> ofRadars(Surroundings surroundings, Vicinity vicinity, Function<Radar, Facility> zones) {
        boolean someSuit = surroundings.radars().stream().anyMatch(kind::suits);
        return surroundings.radars().stream()
                .filter(radar -> (!someSuit || kind.suits(radar))
                        && vicinity.isWithin(RadarZones.reachM(radar), radar.position()))
                .map(zones)
                .toList();
    }

    @Override
    public Optional<Setting> list() {
        return Optional.of(kind.list);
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

    @Override
    public OptionalDouble reachM() {
        return OptionalDouble.empty();
    }

    /** A facility may lie anywhere. */
    @Override
    public double reachM(Beacon beacon, double tipM) {
        return LocalPlane.LONGEST_RANGE_M;
    }

    @Override
    public List<Surface> smoothEarthSurfaces(Beacon beacon) {
        return List.of();
    }
}
