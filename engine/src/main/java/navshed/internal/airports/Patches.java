package navshed.internal.airports;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import navshed.internal.base.Doubts;
import navshed.internal.facilities.Facility;
import navshed.internal.facilities.LimitSource;
import navshed.internal.facilities.Outline;
import navshed.internal.facilities.Patch;
import navshed.internal.units.Quantities;

/**
 * Gathers one rule's patches at one airport, and gives each its force and its note. The rule draws the airport
 * twice: at
 * its mildest, which binds, and at its worst, of which whatever is in doubt is possible.
 */
final class Patches {
    /** How far from its reference point a field that is unlikely to be covered still makes a verdict unknown. */
    private static final double NEAR_UNLIKELY_M = 10_000 * Quantities.FOOT_M;

    private final Airport airport;
    private final Layout layout;
    private final boolean worst;
    private final boolean certain;
    private final boolean elevationKnown;
    private final List<Patch> all;

    private Patches(
            Airport airport, Layout layout, boolean worst, boolean certain, boolean elevationKnown, List<Patch> all) {
        this.elevationKnown = elevationKnown;
        this.airport = airport;
        this.layout = layout;
        this.worst = worst;
        this.certain = certain;
        this.all = all;
    }

    /** Empty if the rule draws nothing. */
    static Optional<Facility> draw(Airport airport, BiConsumer<Layout, Patches> rule) {
        Elevations elevations = new Elevations(airport);
        List<Patch> all = new ArrayList<>();
        for (boolean worst : elevations.known() ? List.of(false, true) : List.of(true)) {
            Layout layout = Survey.layOut(airport, elevations, worst);
            rule.accept(
                    layout,
                    new Patches(
                            airport,
                            layout,
                            worst,
                            airport.status().cover() == Airport.Cover.COVERED,
                            elevations.known(),
                            all));
        }

        return all.isEmpty()
                ? Optional.empty()
                : Optional.of(Facility.at(
                        new LimitSource(LimitSource.Kind.AIRPORT, airport.id(), airport.name()),
                        airport.position(),
                        all,
                        Optional.empty()));
    }

    /** The same gathering, for surfaces that may not exist at all. */
    Patches onlyPossible() {
        return new Patches(airport, layout, worst, false, elevationKnown, all);
    }

    /**
     * @param assumed what the rule took for granted
     * @param doubt what the layout had to guess
     */
    void add(Patch patch, Doubts assumed, Doubts doubt) {
        add(patch, (east, north, ground) -> ground, assumed, doubt);
    }

    /** The same, with the level that is safe if the airport has no elevation, and so may lie far under the obstacle. */
    void add(Patch patch, Patch.Level withoutElevation, Doubts assumed, Doubts doubt) {
        Doubts doubts = doubt.and(layout.doubt());
        // What rests on nothing doubtful is the same in both layouts, and has been added already.
        if (worst && doubts.isEmpty()) {
            return;
        }
        // Only elevations that are wildly wrong spread a surface past the airport's reach.
        double withinM = airport.status().cover() == Airport.Cover.UNLIKELY ? NEAR_UNLIKELY_M : airport.reachM() - 1;
        Outline outline =
                patch.outline().reachM() > withinM ? Shape.clipped(patch.outline(), withinM) : patch.outline();
        all.add(new Patch(
                patch.name(),
                outline,
                elevationKnown ? patch.level() : withoutElevation,
                patch.steepest(),
                certain && !worst ? patch.force() : Patch.Force.POSSIBLE,
                doubts.and(assumed).and(airport.status().doubts())));
    }
}
