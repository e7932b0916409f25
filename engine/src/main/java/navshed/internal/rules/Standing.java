package navshed.internal.rules;

/** What it means for an obstacle to break a rule. */
public enum Standing {
    SITING_RULE("siting-rule", "an authority's siting rule"),
    STUDY_FRAME("study-frame", "entering it calls for a closer study and is not a ban"),
    CRITERION("criterion", "an engineering criterion, not a regulation");

    private final String label;
    private final String meaning;

    Standing(String label, String meaning) {
        this.label = label;
        this.meaning = meaning;
    }

    /** The value in output files. */
    public String label() {
        return label;
    }

    public String meaning() {
        return meaning;
    }
}
