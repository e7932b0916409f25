package navshed.internal.analysis.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import navshed.internal.analysis.farm.AltitudeFindings;
import navshed.internal.analysis.limits.LimitFindings;
import navshed.internal.analysis.limits.LimitLand;
import navshed.internal.analysis.limits.LimitsResult;
import navshed.internal.analysis.maps.FeatureKind;
import navshed.internal.analysis.maps.MapFeature;
import navshed.internal.analysis.study.SiteResult;
import navshed.internal.analysis.wording.Phrases;
import navshed.internal.base.Workers;
import navshed.internal.facilities.LimitSource;
import navshed.internal.farm.Judgements;
import navshed.internal.farm.Tally;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Shapes;
import navshed.internal.io.drawing.Drawing;
import navshed.internal.io.json.Fields;
import navshed.internal.limits.AreaLimit;
import navshed.internal.limits.AreaSurvey;
import navshed.internal.rules.Rules;
import navshed.internal.terrain.ResultRaster;

/** The report of a study about a lease: its buildable land, and its layout if it has one. */
final class SiteReport {
    private static final List<String> HEADINGS =
            List.of("Facility", "Rule", "Standing", "Tip", "Takes", "Alone", "May take");

    /** For the map's colours, where neither the study nor a layout gives a height. */
    private static final double USUAL_HEIGHT_M = 150;

    private final SiteResult result;
    private final LimitLand land;
    private final LimitFindings findings;
    private final Optional<Judgements> layout;
    private final PlainWords plain;
    private final MapPlaces places;
    private final MapFrame frame;
    private final HeadroomSamples headroom;

    SiteReport(SiteResult result) {
        LimitsResult limits = result.limits();
        LocalPlane plane = limits.terrain().plane();
        this.result = result;
        this.land = limits.land();
        this.findings = new LimitFindings(limits);
        this.layout = result.farm().map(farm -> farm.tables().judgements());
        this.plain = new PlainWords(
                Rules.distinct(Stream.concat(
                                result.study().rules().stream(),
                                land.limits().all().stream().map(AreaLimit::rule))
                        .toList()),
                limits.omissions());
        this.places = new MapPlaces(plane);
        addPlaces();
        this.frame = MapFrame.on(
                Stream.concat(land.question().area().bounds().corners().stream(), places.farm().stream())
                        .toList(),
                plane);
        this.headroom = new HeadroomSamples(limits.headroom(), 3, frame);
    }

    private void addPlaces() {
        places.addTurbines(result.appraisals(), plain);
        List<Tally> tallies = layout.map(FacilityTallySection::reaching).orElse(List.of());
        for (AreaLimit limit : land.limits().all()) {
            Optional<String> finding = tallies.stream()
                    .filter(tally -> tally.rule().text().equals(limit.rule().text())
                            && tally.source().orElseThrow().isSameAs(limit.source()))
                    .findFirst()
                    .map(FacilityTallySection::finding)
                    .or(() -> findings.listed()
                            .filter(limit::equals)
                            .findFirst()
                            .map(unused -> "It limits some of the lease."));
            if (finding.isPresent() && limit.position().isPresent()) {
                places.addFacility(
                        MapPlaces.Kind.FACILITY,
                        limit.rule(),
                        limit.source(),
                        limit.position().get(),
                        finding.get());
            }
        }
        result.standing()
                .ifPresent(standing -> standing.all()
                        .forEach(one -> places.addExisting(
                                one.removed() ? MapPlaces.Kind.REMOVED : MapPlaces.Kind.EXISTING,
                                one.obstacle().id(),
                                one.position(),
                                one.obstacle().heightM(),
                                one.removed() ? "It is to be taken down." : "It stays. No rule judges it.")));
    }

    /** The raster of headroom, which gives the map its colours as it is written. Write it before the page is made. */
    ResultRaster<float[]> headroom() {
        return headroom;
    }

    /** The drawing is that of the buildable land. */
    String html(Drawing drawing, Workers workers) {
        Page page = Document.start(result.study().cover().title());
        VerdictSection.add(page, result, headline(), answer(), Caveats.of(result, plain), plain);
        Document.addMap(
                page,
                "The allowed height is that of a tip above the ground, under the limits that count. North is up.");
        layout.ifPresent(judged -> {
            ObstacleSection.add(page, result, plain);
            FacilityTallySection.add(page, judged, places, plain);
            page.list(plain.of(AltitudeFindings.of(judged)));
        });
        addTakings(page);
        page.heading("Buildable land").picture(drawing);
        page.heading("The study file").element("pre", result.study().cover().source());
        return Document.finish(page, map(workers));
    }

    private String headline() {
        return layout.isPresent()
                ? VerdictSection.headline(result.verdict())
                : switch (result.verdict()) {
                    case PASS ->
                        land.survey().lands().isEmpty()
                                ? "No height was asked about"
                                : "Some of the lease is buildable, by the checks that were made";
                    case FAIL -> "For some height, none of the lease is buildable";
                    case UNKNOWN -> "For some height, no land is known to be buildable";
                };
    }

    private List<String> answer() {
        List<String> sentences = new ArrayList<>();
        layout.ifPresent(judged -> sentences.addAll(VerdictSection.ofRules(judged, result.appraisals(), plain)));
        sentences.addAll(findings.ofLand());
        List<String> everywhere =
                names(limit -> !limit.accepted() && limit.source().kind() == LimitSource.Kind.HEIGHT);
        if (!everywhere.isEmpty()) {
            sentences.add("Limits on height alone hold everywhere, and call for a notice or a study: "
                    + String.join("; ", everywhere) + ".");
        }
        List<String> accepted = names(limit ->
                limit.accepted() && sentences.stream().noneMatch(said -> said.contains(LimitWords.name(limit))));
        if (!accepted.isEmpty()) {
            sentences.add("Accepted, and so not counted: " + String.join("; ", accepted) + ".");
        }
        result.standing().ifPresent(standing -> sentences.add(standing.sentence()));
        return sentences;
    }

    private List<String> names(Predicate<AreaLimit> kept) {
        return findings.listed().filter(kept).map(LimitWords::name).distinct().toList();
    }

    private void addTakings(Page page) {
        List<Page.Row> rows = new ArrayList<>();
        for (AreaSurvey.Land one : land.survey().lands()) {
            LimitFindings.takings(one).forEach(taking -> rows.add(row(one, taking)));
        }
        page.markup("<section id=\"takings\">").heading("What takes the land");
        if (rows.isEmpty()) {
            page.paragraph(
                    land.survey().lands().isEmpty()
                            ? "That depends on the height of the tips, which is not given."
                            : "Nothing that was checked.");
        } else {
            page.paragraph("Alone is the land that would be buildable but for "
                            + "that limit. What it may take cannot be judged.")
                    .linkedTable(HEADINGS, rows);
        }
        // The table of the layout's limits has the notes on its own facilities.
        Set<String> told = layout.stream()
                .flatMap(judged -> judged.tallies().stream())
                .map(tally -> tally.source().orElseThrow().id())
                .collect(Collectors.toSet());
        page.list(LimitWords.notes(
                        findings.listed()
                                .filter(limit -> !told.contains(limit.source().id()))
                                .map(limit -> Map.entry(limit.source(), limit.doubts())),
                        plain))
                .list(
                        layout.isPresent()
                                ? List.of()
                                : plain.of(AltitudeFindings.ofEditions(
                                        findings.listed().map(AreaLimit::source).toList())))
                .markup("</section>\n");
    }

    private Page.Row row(AreaSurvey.Land one, AreaSurvey.Taking taking) {
        AreaLimit limit = land.limits().numbered(taking.number());
        return new Page.Row(
                places.keyOf(limit.rule(), limit.source()),
                List.of(
                        LimitWords.facilityInFull(limit.source()),
                        limit.rule().title(),
                        limit.standing().title() + (limit.accepted() ? ", accepted" : ""),
                        Phrases.metres(one.heightM()),
                        LimitFindings.hectares(taking.areaHa()),
                        LimitFindings.hectares(taking.aloneHa()),
                        taking.unknownHa() > 0 ? LimitFindings.hectares(taking.unknownHa()) : "none"));
    }

    private Fields map(Workers workers) {
        List<Double> heightsM = land.question().heightsM();
        MapData data = new MapData(frame)
                .heights(
                        headroom,
                        heightsM.isEmpty() ? List.of(USUAL_HEIGHT_M) : heightsM,
                        Shapes.densified(land.question().usable().shape()),
                        "outside the lease, or kept clear");
        if (!result.study().terrain().isFlat()) {
            data.relief(result.limits().terrain(), workers);
        }
        Function<MapFeature, List<List<String>>> area = feature -> List.of(
                List.of("Area", LimitFindings.hectares(100 * feature.extent().areaKm2())));
        List<MapFeature> features = result.limits().features();
        return data.layers(
                        features.stream()
                                .filter(feature ->
                                        feature.shape().getDimension() == 2 && feature.kind() != FeatureKind.AREA)
                                .map(this::inPlainWords)
                                .toList(),
                        false,
                        area)
                .layers(
                        features.stream()
                                .filter(feature -> feature.kind() == FeatureKind.AREA)
                                .map(outline -> outline.captioned("The lease"))
                                .toList(),
                        true,
                        area)
                .with(places);
    }

    private MapFeature inPlainWords(MapFeature feature) {
        if (feature.kind() != FeatureKind.ZONE) {
            return feature;
        }
        AreaLimit limit = land.limits()
                .numbered(Integer.parseInt(
                        String.valueOf(feature.properties().values().get("number"))));
        return feature.captioned(feature.caption().replace(limit.name(), LimitWords.name(limit) + ","));
    }
}
