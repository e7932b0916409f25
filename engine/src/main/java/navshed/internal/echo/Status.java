package navshed.internal.echo;

/** Whether the error at a point is known, and if not, why. Of several reasons, the last in this order is given. */
public enum Status {
    OK("ok", ""),
    OBSTACLE(
            "unknown-obstacle",
            "a turbine's place or size is unknown or outside the model's reach, or none is in range"),
    TERRAIN("unknown-terrain", "ground is unknown under a turbine, or on the way to one or to the aircraft"),
    ABOVE_FARM("unknown-above-farm", "the aircraft is over or close beside a turbine, where rays are steep"),
    STRONG("unknown-strong-echo", "the echoes add up to more than a tenth of the direct signal"),
    NULL("unknown-null", "the ground's reflection all but cancels the direct signal"),
    HORIZON("unknown-horizon", "the direct path runs too near the horizon, or under the level of the beacon's ground"),
    ABOVE_BEACON("unknown-above-beacon", "the aircraft is more than 30 degrees above the beacon"),
    SHADOW("unknown-shadow", "the terrain hides the aircraft from the antenna");

    private final String label;
    private final String reason;

    Status(String label, String reason) {
        this.label = label;
        this.reason = reason;
    }

    public String label() {
        return label;
    }

    /** A clause that says why the error is unknown. */
    public String reason() {
        return reason;
    }

    Status orWorse(Status other) {
        return other.compareTo(this) > 0 ? other : this;
    }
}
