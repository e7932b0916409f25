package navshed.internal.rules;

/** What there is to say about the rules that keep the altitudes of instrument flight clear. */
final class FlightRules {
    private static final String HANDBOOK = "the FAA's Instrument Procedures Handbook; its orders were not read in full";

    static final FacilityRule.About VECTORING = new FacilityRule.About(
            "FAA vectoring altitudes (partly unconfirmed)",
            "A tip within 951 ft of the lowest altitude that controllers may assign would force that altitude up.",
            "14 CFR 77.17(a)(3) and (4), and " + HANDBOOK,
            "The buffers and the rounding of vectoring altitudes are measured from standing obstacles, and a "
                    + "single radar's buffer is unconfirmed.");

    static final FacilityRule.About AIRWAY = new FacilityRule.About(
            "FAA airways (partly unconfirmed)",
            "A tip within 951 ft of an airway's lowest altitude would force that altitude up.",
            "14 CFR 77.17(a)(4), and " + HANDBOOK,
            "The arcs at the ends of airway segments are unconfirmed, and the widening at turns is not drawn.");

    static final FacilityRule.About APPROACH = new FacilityRule.About(
            "FAA instrument approaches (partly unconfirmed)",
            "A tip through the clearance under an approach, a hold or a circling area would force its altitude up.",
            "14 CFR 77.17(a)(3), and " + HANDBOOK,
            "The areas of approaches are second-hand or unconfirmed. Not drawn, and so not checked: departures, "
                    + "missed approaches before their hold, the sloping surfaces of ILS and LPV finals, visual "
                    + "segments, the widening at turns, terminal arrival areas, VFR traffic patterns, and "
                    + "adjustments for remote altimeters, steep terrain and survey accuracy.");

    static final FacilityRule.About SAFE_ALTITUDE = new FacilityRule.About(
            "FAA minimum safe altitudes (partly unconfirmed)",
            "A tip within 1,000 ft of the altitude that pilots may fly in an emergency would force that altitude up.",
            "The clearance is from " + HANDBOOK,
            "The buffer of 4 nmi round a minimum safe altitude is unconfirmed.");

    private FlightRules() {}
}
