package navshed.internal.analysis.published;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import navshed.internal.analysis.maps.FeatureKind;
import navshed.internal.analysis.maps.MapFeature;
import navshed.internal.analysis.scene.BeaconSpec;
import navshed.internal.base.Decimals;
import navshed.internal.base.Words;
import navshed.internal.farm.Verdict;
import navshed.internal.flight.Procedure;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Shapes;
import navshed.internal.geo.Xy;
import navshed.internal.io.drawing.Pen;
import navshed.internal.io.json.Fields;
import navshed.internal.io.procedures.Stations;
import navshed.internal.published.CodedRoute;
import navshed.internal.published.FlownRoute;
import navshed.internal.published.SafeSector;
import navshed.internal.rules.MsaSector;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Rules;
import navshed.internal.units.Declination;
import navshed.internal.units.Quantities;

/** A beacon's published tracks as a study judges them: procedures, a rule, and what stays unjudged. */
public final class PublishedStudy {
    /** How far the msa rule looks. */
    private static final double MSA_RANGE_M = Rules.USUAL_RANGE_M;

    private final PublishedTracks published;
    private final BeaconSpec beacon;
    private final double enRouteM;
    private final boolean vectorsCount;
    private final List<Procedure> procedures = new ArrayList<>();
    private final Map<String, PublishedTrack> byProcedure = new HashMap<>();

    /**
     * The tracks must be in the plane of the beacon.
     *
     * @param enRouteM where departures, arrivals and airways were cut
     * @param vectorsCount whether a leg on radar vectors leaves its track unknown
     */
    public PublishedStudy(PublishedTracks published, BeaconSpec beacon, double enRouteM, boolean vectorsCount) {
        this.published = published;
        this.beacon = beacon;
        this.enRouteM = enRouteM;
        this.vectorsCount = vectorsCount;
        for (PublishedTrack track : published.tracks()) {
            List<List<FlownRoute.Vertex>> runs = track.flown().withAltitudes();
            for (int i = 0; i < runs.size(); i++) {
                String name = track.name() + (runs.size() == 1 ? "" : ", part " + (i + 1));
                procedures.add(new Procedure(
                        name,
                        track.kind().label(),
                        runs.get(i).stream().map(PublishedStudy::fix).toList(),
                        Optional.empty(),
                        isWhole(track)));
                byProcedure.put(name, track);
            }
        }
    }

    private static Procedure.Fix fix(FlownRoute.Vertex vertex) {
        Xy place = vertex.place();
        return new Procedure.Fix(
                LocalPlane.azimuthDeg(place.x(), place.y()), place.length(), false, vertex.altitudeM(), 0);
    }

    public PublishedTracks published() {
        return published;
    }

    /** One for each unbroken run of a track that has altitudes. */
    public List<Procedure> procedures() {
        return procedures;
    }

    /** Empty for a procedure that was typed. */
    public Optional<PublishedTrack> trackOf(Procedure procedure) {
        return Optional.ofNullable(byProcedure.get(procedure.name()))
                .filter(unused -> procedures.stream()
                        .anyMatch(own -> own.name().equals(procedure.name())
                                && own.fixes().equals(procedure.fixes())));
    }

    /** For a hold whose fix lies opposite its radial: the same hold, moved to where the radial puts it. */
    public Optional<Procedure> onItsRadial(Procedure procedure) {
        return trackOf(procedure)
                .map(track -> track.flown().route())
                .filter(CodedRoute::oppositeItsRadial)
                .flatMap(route -> route.legs().getFirst().fix().position())
                .map(published.plane()::place)
                .map(at -> new Procedure(
                        procedure.name(),
                        procedure.kind(),
                        procedure.fixes().stream()
                                .map(listed -> {
                                    Xy place = Shapes.polar(listed.azimuthDeg(), listed.distanceM());
                                    return fix(new FlownRoute.Vertex(
                                            new Xy(place.x() - 2 * at.x(), place.y() - 2 * at.y()),
                                            listed.altitudeM(),
                                            ""));
                                })
                                .toList()));
    }

    /** Whether all of it that counts is judged. */
    public boolean isWhole(PublishedTrack track) {
        return !isPastTheRange(track)
                && track.flown().notFlown().stream().allMatch(leg -> leg.vectors() && !vectorsCount);
    }

    private static boolean isPastTheRange(PublishedTrack track) {
        return track.cut() && !track.kind().isEnRoute();
    }

    /** The tracks that cannot pass, because some of each is not judged. */
    public List<PublishedTrack> incomplete() {
        return published.tracks().stream().filter(track -> !isWhole(track)).toList();
    }

    /** All the sectors as one msa rule. Where those of two airports overlap, both apply. */
    public Optional<Rule> rule() {
        Map<String, MsaSector> byText = new LinkedHashMap<>();
        for (SafeSector sector : published.sectors()) {
            double fromDeg = fromRadialDeg(sector);
            if (!Double.isNaN(fromDeg)) {
                byText.putIfAbsent(
                        Decimals.fixed(sector.altitudeM() / Quantities.FOOT_M, 0) + "ft@"
                                + radials(fromDeg, sector.azimuths().spanDeg()),
                        new MsaSector(
                                sector.altitudeM(),
                                fromDeg,
                                (fromDeg + sector.azimuths().spanDeg()) % 360));
            }
        }
        return byText.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        Rules.safeAltitudes("msa:" + String.join(",", byText.keySet()), List.copyOf(byText.values())));
    }

    /** A sector as the msa rule takes it, as in 270-090. */
    public static String radials(double fromDeg, double spanDeg) {
        double toDeg = fromDeg + spanDeg;
        return radial(fromDeg) + "-" + radial(toDeg > 360 ? toDeg - 360 : toDeg);
    }

    /** With three digits before any point, as a chart prints it. */
    private static String radial(double degrees) {
        return (degrees < 10 ? "00" : degrees < 100 ? "0" : "") + Decimals.trimmed(degrees, 4);
    }

    /** By the study's declination, so that the sector keeps its true bearings. NaN if there is none. */
    private double fromRadialDeg(SafeSector sector) {
        return sector.azimuths().isAllRound()
                ? 0
                : (sector.azimuths().fromDeg()
                                - beacon.declination().map(Declination::eastDeg).orElse(Double.NaN)
                                + 720)
                        % 360;
    }

    private List<SafeSector> unjudgedSectors() {
        return published.sectors().stream()
                .filter(sector -> sector.radiusM() > MSA_RANGE_M || Double.isNaN(fromRadialDeg(sector)))
                .toList();
    }

    /** Unknown if anything that counts is left unjudged, or if nothing was found to judge. */
    public Verdict verdict() {
        boolean nothing = procedures.isEmpty() && published.sectors().isEmpty();
        return nothing || !incomplete().isEmpty() || !unjudgedSectors().isEmpty() ? Verdict.UNKNOWN : Verdict.PASS;
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(published.warnings());
        List<FlownRoute.Skipped> legs = published.tracks().stream()
                .flatMap(track -> track.flown().notFlown().stream())
                .toList();
        if (legs.stream().anyMatch(FlownRoute.Skipped::vectors)) {
            warnings.add(
                    vectorsCount
                            ? "Radar vectors have no path to judge, so their tracks cannot pass. To "
                                    + "judge those tracks without them, set vectors = \"exclude\" under [published]."
                            : "Radar vectors are left out of the verdict, as the study asks.");
        }
        if (legs.stream().anyMatch(leg -> leg.cause() == FlownRoute.Cause.NO_ALTITUDE)) {
            warnings.add("To judge the legs that have no altitude, give the lowest at which they are flown, "
                    + "as in altitude = \"3000ft\" under [published].");
        }
        List<String> past = published.tracks().stream()
                .filter(PublishedStudy::isPastTheRange)
                .map(PublishedTrack::name)
                .toList();
        if (!past.isEmpty()) {
            warnings.add("These go past the range, and are not judged there: " + Words.some(past, 6)
                    + ". Lengthen range, or leave it out.");
        }
        unjudgedSectors()
                .forEach(sector -> warnings.add("The minimum safe altitude at " + sector.airport()
                        + (Double.isNaN(fromRadialDeg(sector))
                                ? " is not judged, since the beacon has no declination. Give one under [beacon]."
                                : " reaches past 25 nmi, and is not judged there.")));
        double listedDeg = Stations.eastDeg(published.beacon());
        beacon.declination()
                .filter(given -> Math.abs(given.eastDeg() - listedDeg) > 0.5)
                .ifPresent(given -> warnings.add("The study's declination is " + given + ", and "
                        + published.beacon().origin().fileName() + " gives " + new Declination(listedDeg, "")
                        + ", by which the published tracks are flown. Check which is current."));
        return warnings;
    }

    /** Sentences for the terminal and the report. */
    public List<String> findings() {
        List<String> findings =
                new ArrayList<>(List.of("Published for " + published.beacon().ident() + " ("
                        + String.join("; ", published.editions()) + "): " + published.countsInWords() + "."));
        if (published.leftOut() > 0) {
            findings.add(
                    "The study's choice leaves out " + Words.count(published.leftOut(), "more published track") + ".");
        }
        if (!Double.isNaN(published.unsetM())) {
            findings.add("Legs with no published altitude are flown at "
                    + Decimals.fixed(published.unsetM() / Quantities.FOOT_M, 0)
                    + " ft, as the study asks, or at their own upper limit.");
        }
        long cut = published.tracks().stream()
                .filter(track -> track.cut() && track.kind().isEnRoute())
                .count();
        if (cut > 0) {
            findings.add("Departures, arrivals and airways are judged to "
                    + Decimals.trimmed(enRouteM / Quantities.NAUTICAL_MILE_M, 1) + " nmi from the beacon, which cuts "
                    + cut + " of them.");
        }
        if (!incomplete().isEmpty()) {
            findings.add("Published tracks that are not judged in full, and so cannot pass: "
                    + Words.some(incomplete().stream().map(PublishedTrack::name).toList(), 6) + ".");
        }
        if (procedures.isEmpty()) {
            findings.add("No published track was judged.");
        }
        return findings;
    }

    public Fields summary() {
        return published
                .inputs()
                .count("tracks", published.tracks().size())
                .count("msa_sectors", published.sectors().size())
                .text("msa_rule", rule().map(Rule::text).orElse(null))
                .number("reach_m", enRouteM, 1)
                .count("left_out", published.leftOut())
                .number("assumed_altitude_m", published.unsetM(), 1)
                .list(
                        "clipped",
                        published.tracks().stream()
                                .filter(PublishedTrack::cut)
                                .map(PublishedTrack::name)
                                .toList())
                .list(
                        "incomplete",
                        incomplete().stream().map(PublishedTrack::name).toList())
                .list("not_flown", published.notFlown());
    }

    /** The tracks that the procedures do not show whole: those with no line, or with a line that has no altitude. */
    public List<MapFeature> unjudgedFeatures() {
        return published.tracks().stream()
                .filter(track -> track.flown().notFlown().size()
                                > track.flown().skipped().size()
                        || (track.flown().lines().isEmpty()
                                && (!isWhole(track) || !track.flown().skipped().isEmpty())))
                .map(track -> MapFeature.of(
                                FeatureKind.PROCEDURE,
                                "Published, but not all judged",
                                track.feature(
                                        published.plane(),
                                        track.properties().text("verdict", Verdict.UNKNOWN.label()),
                                        Pen.dashes(Pen.ORANGE)))
                        .named(track.name()))
                .toList();
    }
}
