package navshed.cli.commands;

import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import navshed.cli.console.TextTable;
import navshed.internal.analysis.maps.FeatureKind;
import navshed.internal.analysis.maps.MapFeature;
import navshed.internal.analysis.wording.Phrases;
import navshed.internal.analysis.zones.AreaResult;
import navshed.internal.analysis.zones.ZoneResult;
import navshed.internal.base.Decimals;
import navshed.internal.base.Words;
import navshed.internal.geo.Areas;
import navshed.internal.geo.Shapes;
import navshed.internal.rules.BeaconRule;
import navshed.internal.rules.FacilityRule;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Standing;
import navshed.internal.zones.SmoothEarthZone;
import navshed.internal.zones.Zone;
import navshed.internal.zones.ZoneSet;
import navshed.internal.zones.ZoneSpread;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPolygon;

/** What a set of zones comes to, for a terminal. */
final class ZoneSummary {
    private final TextTable table = new TextTable().row("Rule", "Height", "Forbidden", "Exclusion radius");
    private final Set<String> notes = new LinkedHashSet<>();
    private final IdentityHashMap<Geometry, Double> areasKm2 = new IdentityHashMap<>();

    /** The features have measured their shapes already, which takes a while for ragged ones. */
    private ZoneSummary(List<MapFeature> features) {
        features.forEach(
                feature -> areasKm2.put(feature.shape(), feature.extent().areaKm2()));
    }

    static String of(ZoneResult result) {
        ZoneSummary summary = new ZoneSummary(result.features());
        List<Zone> zones = result.zones().zones();
        for (int i = 0; i < zones.size(); i++) {
            summary.add(zones.get(i));
            if (!result.spreads().isEmpty()) {
                summary.add(zones.get(i), result.spreads().get(i));
            }
        }
        for (ZoneSet.Combined all : result.zones().combined()) {
            summary.table.row(
                    "all rules together",
                    Phrases.metres(all.obstacleHeightM()),
                    summary.area(all.shape()),
                    radii(all.radiusMinM(), all.radiusMaxM(), all.rangeLimited()));
        }
        for (ZoneSet.Breach breach : result.zones().breaches()) {
            summary.notes.add(
                    breach.rule().text() + ": the terrain alone breaks it over " + summary.area(breach.shape()) + ".");
        }
        MultiPolygon unknown = result.scene().gaps().unknown();
        if (!unknown.isEmpty()) {
            summary.notes.add(summary.area(unknown) + " of ground in range is unknown.");
        }
        return summary.table + (summary.notes.isEmpty() ? "" : "\n" + String.join("\n", summary.notes) + "\n");
    }

    static String of(AreaResult result) {
        TextTable beacons = new TextTable().row("No.", "Beacon", "Type", "Position", "Greatest exclusion radius");
        for (int i = 0; i < result.outcomes().size(); i++) {
            AreaResult.Outcome outcome = result.outcomes().get(i);
            beacons.row(
                    Integer.toString(i + 1),
                    outcome.label(),
                    outcome.type(),
                    outcome.navaid().isEmpty() ? "" : outcome.position().toString(),
                    outcome.navaid().isEmpty()
                            ? ""
                            : outcome.zones()
                                    .map(found -> found.zones().zones().stream()
                                            .mapToDouble(Zone::radiusMaxM)
                                            .max()
                                            .orElse(0))
                                    .map(radiusM -> Phrases.radii(radiusM, radiusM))
                                    .orElse("unknown"));
        }
        boolean hasBeacons =
                result.outcomes().stream().anyMatch(outcome -> outcome.navaid().isPresent());
        return (hasBeacons ? beacons + "\n" : "")
                + SceneSummary.areas(result.features().stream()
                        .filter(feature -> feature.kind() == FeatureKind.UNION || feature.kind() == FeatureKind.AREA)
                        .toList())
                + "\nZones are not cut at the area's edge, and their size includes what lies outside it.\n"
                + inside(result);
    }

    private static String inside(AreaResult result) {
        return result.features().stream()
                .filter(feature -> feature.kind() == FeatureKind.UNION)
                .map(union -> union.caption() + ", inside the area: "
                        + Words.area(result.insideKm2(Shapes.polygonsOf(union.shape()))) + "\n")
                .collect(Collectors.joining());
    }

    private void add(Zone zone) {
        Rule rule = zone.rule();
        SmoothEarthZone smooth = zone.smoothEarth();
        addRow(rule.text(), Phrases.metres(zone.obstacleHeightM()), zone);
        boolean ofBeacon = rule instanceof BeaconRule;
        if (ofBeacon) {
            table.row(
                    "  on a smooth Earth",
                    "",
                    area(smooth.shape()),
                    radii(smooth.radiusMinM(), smooth.radiusMaxM(), false));
        }
        if (rule.standing() != Standing.SITING_RULE) {
            notes.add(rule.text() + ": " + rule.standing().meaning() + ".");
        }
        if (ofBeacon && zone.unknownBearings() > 0) {
            notes.add(rule.text() + ": unknown ground lies on " + Words.count(zone.unknownBearings(), "bearing")
                    + ", where the radius may be greater.");
        }
        noteUnknown(zone, zone.blind(), whyBlind(rule));
        noteUnknown(zone, zone.seaDoubt(), "depends on --below-sea");
    }

    private void add(Zone zone, ZoneSpread spread) {
        addRow("  for certain", "", spread.certain());
        addRow("  possibly", "", spread.possible());
        noteUnknown(zone, spread.possible().blind(), whyBlind(zone.rule()));
    }

    private static String whyBlind(Rule rule) {
        return (!(rule instanceof FacilityRule listed)
                        ? "behind unknown ground"
                        : "where something about the " + listed.list().plainName() + " is unknown")
                + " cannot be judged";
    }

    private void noteUnknown(Zone zone, MultiPolygon shape, String why) {
        if (!shape.isEmpty()) {
            notes.add(zone.rule().text() + ": " + area(shape) + " " + why + " for "
                    + Decimals.trimmed(zone.obstacleHeightM(), 4) + " m.");
        }
    }

    private void addRow(String label, String height, Zone zone) {
        table.row(label, height, area(zone.shape()), radii(zone.radiusMinM(), zone.radiusMaxM(), zone.rangeLimited()));
    }

    private static String radii(double leastM, double greatestM, boolean rangeLimited) {
        return Phrases.radii(leastM, greatestM) + (rangeLimited ? ", cut off by the range" : "");
    }

    private String area(Geometry shape) {
        return Words.area(areasKm2.computeIfAbsent(shape, Areas::squareKm));
    }
}
