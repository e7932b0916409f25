package navshed.internal.rules;

/** What it means for an obstacle to break a rule. */
public enum Standing {
    SITING_RULE("siting-rule", "Siting rule", "an authority's siting rule"),
    STUDY_FRAME("study-frame", "Call for study", "entering it calls for a closer study and is not a ban"),
    CRITERION("criterion", "Engineering criterion", "an engineering criterion, not a regulation"),
    NOTICE("notice", "Notice", "breaking it means that the authority must be notified, and is not a ban"),
    OBSTRUCTION(
            "obstruction", "Obstruction", "breaking it makes an obstruction, which leads to a study and is not a ban"),
    GUIDANCE("guidance", "Guidance", "guidance on whom to consult, not a regulation");

    private final String label;
    private final String title;
    private final String meaning;

    Standing(String label, String title, String meaning) {
        this.title = title;
        this.label = label;
        this.meaning = meaning;
    }

    /** The value in output files. */
    public String label() {
        return label;
    }

    /** Its name in a table. */
    public String title() {
        return title;
    }

    public String meaning() {
        return meaning;
    }

    /** What {@code screen} writes: to a developer, every rule about a beacon is guidance on whom to consult. */
    public Standing toADeveloper() {
        return this == NOTICE || this == OBSTRUCTION ? this : GUIDANCE;
    }
}
