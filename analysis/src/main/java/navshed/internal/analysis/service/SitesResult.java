package navshed.internal.analysis.service;

import navshed.internal.geo.Areas;
import navshed.internal.volume.ServiceVolume;
import navshed.internal.base.Words;
import navshed.internal.base.Decimals;
import java.util.ArrayList;
import navshed.internal.io.json.FieldsTable;
import navshed.internal.analysis.output.Output;
import navshed.internal.io.json.Feature;
import java.io.IOException;
import navshed.internal.analysis.output.Format;
import navshed.internal.zones.Coverage;
import navshed.internal.io.drawing.Pen;
import navshed.internal.analysis.maps.FeatureKind;
import java.util.List;
import navshed.internal.units.Quantities;
import navshed.internal.geo.Shapes;
import navshed.internal.analysis.output.Answer;
import navshed.internal.analysis.scene.Inputs;
import java.util.stream.IntStream;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.analysis.maps.MapFeature;
import navshed.internal.io.json.Fields;
import navshed.internal.analysis.maps.UnknownCause;
/** Candidate sites side by side, and what they cover together. */
public final class SitesResult implements Answer {
    private static final List<String> HEADINGS = List.of(("kind id altitude_ft covered_km2 unknown_km2 alone_km2 twice_km2 radius_min_m "
            + "radius_max_m range_limited volume_covered_pct volume_unknown_pct status lat lon ground_m antenna_height_m line note").split(" ", -1));

    private final SitesJob.Request request;
    private final List<SiteCoverage> sites;
    private final List<JointCoverage> together;
    private final JobContext context;

    SitesResult(SitesJob.Request request, List<SiteCoverage> sites, JobContext context) {
        this.request = request;
        this.sites = List.copyOf(sites);
        this.context = context;
        this.together = context.workspace().workers().map(
                request.altitudesM().size(), () -> level -> JointCoverage.of(sites, level, request.altitudesM().get(level)));
    }

    /** In the order given. */
    public List<SiteCoverage> sites() {
        return sites;
    }

    /** For each altitude. */
    public List<JointCoverage> together() {
        return together;
    }

    @Override
    public void writeTo(Output output) throws IOException {
        if (output.format() == Format.CSV) {
            output.write(out -> FieldsTable.writeCsv(HEADINGS, rows(), out));
        } else if (output.format().isPicture()) {
            output.writeDrawing(SitesPicture.of(this, context));
        } else {
            output.writeFeatures(inputs(), features(), context.workspace().workers());
        }
    }

    @Override
    public Fields summary() {
        return new Fields().list("rows", rows()).object("inputs", inputs());
    }

    public Fields inputs() {
        return new Fields()
                .text("navshed_version", Inputs.version())
                .numbers("altitudes_m", request.altitudesM(), 4)
                .text("service_volume", request.volume().map(ServiceVolume::name).orElse(null))
                .list("sites", sites.stream()
                        .map(one -> new Fields()
                                .text("id", one.site().id())
                                .text("fault", one.isComputed() ? null : one.fault())
                                .object("inputs", one.isComputed() ? one.inputs() : null))
                        .toList());
    }

    /** For each altitude, a row for each site and then one for all of them. What is not known is blank. */
    public List<Fields> rows() {
        List<Fields> rows = new ArrayList<>();
        for (int level = 0; level < together.size(); level++) {
            for (int site = 0; site < sites.size(); site++) {
                rows.add(new Fields().text("kind", "site").and(row(site, level)));
            }
            rows.add(new Fields().text("kind", "together").and(row(together.get(level))));
        }
        return rows;
    }

    /** The area that a site may cover besides what it surely does. */
    public double unknownKm2(int site, int level) {
        return Areas.squareKm(sites.get(site).unknown(level));
    }

    private Fields row(int site, int level) {
        SiteCoverage one = sites.get(site);
        Fields row = about(one).and(altitude(together.get(level)));
        if (!one.isComputed()) {
            return row;
        }
        Coverage.Level found = one.levels().get(level);
        double unknownKm2 = unknownKm2(site, level);
        return row.number("covered_km2", Areas.squareKm(found.shape()), 2)
                .number("unknown_km2", unknownKm2, 2)
                .number("alone_km2", together.get(level).aloneKm2().get(site), 2)
                .number("radius_min_m", found.radiusMinM(), 1)
                .number("radius_max_m", found.radiusMaxM(), 1)
                .flag("range_limited", found.rangeLimited())
                .and(one.share().map(share -> Percentages.of("volume_", share)).orElseGet(Fields::new))
                .text("status", unknownKm2 > 0 || one.share().filter(share -> share.unknown() > 0).isPresent() ? "partly-unknown" : "ok");
    }

    private Fields row(JointCoverage joint) {
        List<String> failed = sites.stream().filter(one -> !one.isComputed()).map(one -> one.site().id()).toList();
        return new Fields()
                .text("id", "all sites")
                .and(altitude(joint))
                .number("covered_km2", Areas.squareKm(joint.any()), 2)
                .number("unknown_km2", unknownKm2(joint), 2)
                .number("twice_km2", Areas.squareKm(joint.several()), 2)
                .text("status", failed.isEmpty() && joint.unknown().isEmpty() ? "ok" : "partly-unknown")
                .text("note", failed.isEmpty() ? null : "without " + Words.some(failed, 6));
    }

    /** What the sites may cover besides. NaN if one has no place, since that could cover anything. */
    public double unknownKm2(JointCoverage joint) {
        return sites.stream().anyMatch(one -> one.site().position().isEmpty()) ? Double.NaN : Areas.squareKm(joint.unknown());
    }

    private static Fields about(SiteCoverage one) {
        Fields about = new Fields().text("id", one.site().id()).count("line", one.site().line());
        one.site().position().ifPresent(at -> about.position(at.lonLat()));
        one.beacon().ifPresentOrElse(
                beacon -> about.number("ground_m", beacon.groundM(), 2).number("antenna_height_m", beacon.antennaHeightM().orElseThrow(), 2),
                () -> about.text("status", "unknown").text("note", one.fault()));
        return about;
    }

    private static Fields altitude(JointCoverage joint) {
        return new Fields().number("altitude_m", joint.altitudeM(), 4).number("altitude_ft", joint.altitudeM() / Quantities.FOOT_M, 1);
    }

    /** Those of every altitude, and then the sites. */
    public List<MapFeature> features() {
        List<MapFeature> features = new ArrayList<>();
        IntStream.range(0, together.size()).forEach(level -> features.addAll(areasAt(level)));
        features.addAll(points());
        return features;
    }

    /** What is seen of any site and of several, each site's own outline, and what is unknown. */
    List<MapFeature> areasAt(int level) {
        JointCoverage joint = together.get(level);
        String at = " at " + Decimals.trimmed(joint.altitudeM() / Quantities.FOOT_M, 1) + " ft";
        List<MapFeature> features = new ArrayList<>(List.of(
                MapFeature.area(FeatureKind.JOINT_COVERAGE, "Any site" + at, joint.any(), row(joint).count("least_sites", 1), new Pen(Pen.SKY, 0.22, 0.1, false)),
                MapFeature.area(FeatureKind.JOINT_COVERAGE, "Two or more" + at, joint.several(), altitude(joint).count("least_sites", 2), new Pen(Pen.BLUE, 0.22, 0.1, false))));
        for (int site = 0; site < sites.size(); site++) {
            SiteCoverage one = sites.get(site);
            if (one.isComputed()) {
                features.add(MapFeature.area(FeatureKind.COVERAGE, one.site().id() + at, one.covered(level), row(site, level), Pen.line(Pen.series(site))));
            }
        }
        features.addAll(UnknownCause.COVERAGE_UNKNOWN.over(joint.unknown(), altitude(joint)));
        return features;
    }

    /** One with no place has an empty point. */
    List<MapFeature> points() {
        return sites.stream()
                .map(one -> MapFeature.of(
                                FeatureKind.SITE,
                                one.isComputed() ? "Site" : "Site not computed",
                                one.site().position()
                                        .map(at -> Feature.point(at.lonLat(), about(one), one.isComputed() ? Pen.BLACK : Pen.GREY))
                                        .orElseGet(() -> new Feature(Shapes.FACTORY.createPoint(), about(one), Pen.solid(Pen.GREY))))
                        .named(one.site().id()))
                .toList();
    }
}
