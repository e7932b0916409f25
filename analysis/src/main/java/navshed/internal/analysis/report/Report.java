package navshed.internal.analysis.report;

import java.util.ArrayList;
import java.util.List;
import navshed.internal.analysis.farm.AltitudeFindings;
import navshed.internal.analysis.farm.FarmFindings;
import navshed.internal.analysis.farm.FarmResult;
import navshed.internal.analysis.study.StudyResult;
import navshed.internal.io.json.Fields;
import navshed.internal.terrain.ResultRaster;

/** A study's report: one HTML page that needs no other file. The verdict comes first, and then the evidence. */
final class Report {
    private final StudyResult result;
    private final PlainWords plain;
    private final StudyMap map;

    Report(StudyResult result) {
        this.result = result;
        this.plain = new PlainWords(result.study().drawnRules(), result.farm().text());
        this.map = new StudyMap(result, plain);
    }

    /** The raster of headroom, which gives the map its colours as it is written. Write it before the page is made. */
    ResultRaster<float[]> headroom() {
        return map.headroom();
    }

    /** The map is drawn before the warnings are listed, since drawing it may add one. */
    String html() {
        Fields drawn = map.data();
        FarmResult farm = result.farm();
        Page page = Document.start(result.study().cover().title());
        VerdictSection.add(
                page, result, VerdictSection.headline(result.verdict()), answer(), Caveats.of(result, plain), plain);
        Document.addMap(page, map.meaning());
        ObstacleSection.add(page, result, plain);
        FacilityTallySection.add(page, farm.judgements(), map.places(), plain);
        page.list(plain.of(AltitudeFindings.of(farm.judgements())))
                .list(FarmFindings.ofError(farm))
                .list(FarmFindings.ofSafeAltitudes(farm));
        TallySection.add(page, farm);
        RadiusSection.add(page, result);
        FlightSection.add(page, result.effects().flights(), plain);
        ShadowSection.add(page, result.effects());
        ServiceVolumeSection.add(page, result);
        CumulativeSection.add(page, result);
        result.effects().bearingError().ifPresent(found -> BearingErrorSection.add(page, found));
        InputSection.add(page, result);
        return Document.finish(page, drawn);
    }

    /** What decides the verdict comes first. */
    private List<String> answer() {
        List<String> sentences = new ArrayList<>(result.ofProcedures());
        sentences.addAll(
                result.farm().verdict() == result.verdict() ? 0 : sentences.size(),
                VerdictSection.ofRules(result.farm().judgements(), result.appraisals(), plain));
        return sentences;
    }
}
