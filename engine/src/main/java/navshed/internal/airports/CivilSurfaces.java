package navshed.internal.airports;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import navshed.internal.base.Doubts;
import navshed.internal.units.Quantities;

/** The surfaces of 14 CFR 77.19. */
final class CivilSurfaces {
    private static final double FT = Quantities.FOOT_M;
    private static final double SIDE_SLOPE = 1 / 7.0;
    private static final double PRECISION_SIDES_M = 5_000 * FT;

    private final Patches patches;
    private final List<Hull.Disc> arcs = new ArrayList<>();

    /** The elevation of the conical surface's outer edge. Under it, the lowest surface decides where a side ends. */
    private final double topM;

    private record Taken(ApproachClass approach, Doubts assumed) {}

    private CivilSurfaces(Layout layout, Patches patches) {

        this.patches = patches;
        this.topM = layout.elevationM() + 350 * FT;
    }

    static void draw(Layout layout, Patches patches) {
        CivilSurfaces surfaces = new CivilSurfaces(layout, patches);
        List<Doubts> assumed = new ArrayList<>();
        layout.placed().forEach(runway -> assumed.add(surfaces.add(runway)));
        layout.unplaced().forEach(surfaces::add);
        Hull hull = new Hull(surfaces.arcs);
        Doubts note = Doubts.assumed("a runway's class is assumed")
                .when(!assumed.stream().allMatch(Doubts::isEmpty));
        double horizontalM = layout.elevationM() + 150 * FT;
        patches.add(hull.level("horizontal", horizontalM), note, layout.outlineDoubt());
        patches.add(hull.band("conical", 0, 4_000 * FT, horizontalM, 1 / 20.0), note, layout.outlineDoubt());
    }

    /** Each class's surfaces are everywhere at or under those of the lesser ones, so the highest that fits will do. */
    private static Taken classOf(Runway runway, Runway.End end, double lengthM) {
        String name = ("runway " + end.id()).strip();
        if (end.aid() == Runway.Aid.GLIDE_PATH && !end.approach().equals(Optional.of(ApproachClass.PRECISION))) {
            return new Taken(ApproachClass.PRECISION, Doubts.contradicted(name + " has an ILS, so class PIR is taken"));
        }
        if (end.aid() == Runway.Aid.LOCALIZER
                && end.approach().filter(ApproachClass::isVisual).isPresent()) {
            return new Taken(
                    ApproachClass.NON_PRECISION,
                    Doubts.contradicted(name + " is coded as visual but has a localizer, so class C is taken"));
        }
        boolean precisionFits = runway.paving() != Runway.Paving.WATER
                && (runway.paving() != Runway.Paving.SOFT || lengthM > Runway.SHORT_M);
        ApproachClass most = precisionFits ? ApproachClass.PRECISION : ApproachClass.LOW_VISIBILITY;
        return end.approach()
                .map(stated -> new Taken(stated, Doubts.NONE))
                .orElseGet(() -> new Taken(
                        most,
                        Doubts.assumed(name + " has no class, so " + most.code()
                                + ", the most demanding that fits, is taken")));
    }

    /** How far the primary surface runs past each end. Neither answer is everywhere the lower. */
    private static List<Double> pastEndsM(Runway runway) {
        return switch (runway.paving()) {
            case HARD -> List.of(200 * FT);
            case SOFT, WATER -> List.of(0.0);
            case UNKNOWN -> List.of(200 * FT, 0.0);
        };
    }

    private static Funnel approach(ApproachClass approach, double pastM, double halfWidthM) {
        List<Funnel.Section> sections =
                switch (approach) {
                    case PRECISION ->
                        List.of(new Funnel.Section(10_000 * FT, 1 / 50.0), new Funnel.Section(40_000 * FT, 1 / 40.0));
                    case NON_PRECISION, LOW_VISIBILITY -> List.of(new Funnel.Section(10_000 * FT, 1 / 34.0));
                    default -> List.of(new Funnel.Section(5_000 * FT, 1 / 20.0));
                };
        double lengthM = sections.stream().mapToDouble(Funnel.Section::lengthM).sum();
        return Funnel.of(pastM, halfWidthM, (approach.outerWidthFt * FT / 2 - halfWidthM) / lengthM, sections);
    }

    /** Gives what was assumed. */
    private Doubts add(Layout.Placed placed) {
        Runway runway = placed.runway();
        Taken first = classOf(runway, runway.first(), placed.lengthM());
        Taken second = classOf(runway, runway.second(), placed.lengthM());
        double halfWidthM = Math.max(first.approach().primaryWidthFt, second.approach().primaryWidthFt) * FT / 2;
        double radiusM = Math.max(first.approach().radiusFt, second.approach().radiusFt) * FT;
        Doubts paving = Doubts.assumed(runway.naming("runway") + " may be paved or not, so both are taken")
                .when(runway.paving() == Runway.Paving.UNKNOWN);
        Doubts assumed = first.assumed().and(second.assumed()).and(paving);
        Axis axis = placed.axis();
        for (double pastM : pastEndsM(runway)) {
            patches.add(axis.strip(runway.naming("primary"), pastM, halfWidthM), assumed, placed.doubt());
            patches.add(
                    axis.sides(runway.naming("transitional"), pastM, halfWidthM, SIDE_SLOPE, topM),
                    assumed,
                    placed.doubt());
            for (boolean isFirst : List.of(true, false)) {
                Axis out = isFirst ? axis : axis.reversed();
                String id = (isFirst ? runway.first() : runway.second()).id();
                Taken taken = isFirst ? first : second;
                Funnel funnel = approach(taken.approach(), pastM, halfWidthM);
                Doubts note =
                        taken.assumed().isEmpty() ? assumed : taken.assumed().and(paving);
                patches.add(funnel.surface("approach " + id, out, out.endElevationM()), note, placed.doubt());
                patches.add(
                        taken.approach() == ApproachClass.PRECISION
                                ? funnel.sides(
                                        "transitional " + id, out, out.endElevationM(), SIDE_SLOPE, PRECISION_SIDES_M)
                                : funnel.sidesUpTo("transitional " + id, out, out.endElevationM(), SIDE_SLOPE, topM),
                        note,
                        placed.doubt());
                arcs.add(new Hull.Disc(out.at(pastM), radiusM));
            }
        }
        return first.assumed().and(second.assumed());
    }

    private void add(Layout.Unplaced unplaced) {
        Runway runway = unplaced.runway();
        ApproachClass most = Collections.max(List.of(
                classOf(runway, runway.first(), unplaced.lengthM()).approach(),
                classOf(runway, runway.second(), unplaced.lengthM()).approach()));
        double pastM = pastEndsM(runway).getFirst();
        double sidesM =
                most == ApproachClass.PRECISION ? PRECISION_SIDES_M : (topM - unplaced.elevationM()) / SIDE_SLOPE;
        patches.add(
                approach(most, pastM, most.primaryWidthFt * FT / 2)
                        .anyWay(runway.naming("approach"), unplaced, Math.clamp(sidesM, 0, PRECISION_SIDES_M)),
                Doubts.NONE,
                unplaced.doubt());
        arcs.add(new Hull.Disc(unplaced.centre(), unplaced.radiusM() + pastM + most.radiusFt * FT));
    }
}
