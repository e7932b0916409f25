package navshed.internal.airports;

import java.util.List;

/** The airports of one list that are not closed for good, in its order. */
public record AirportList(List<Airport> placed, List<Airport.Unplaced> unplaced) {}
