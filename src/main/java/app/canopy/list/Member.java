package app.canopy.list;

import java.util.UUID;

/** Someone on a list. {@code name} is their display name, or else their username. */
public record Member(UUID id, String username, String name, Membership membership) {}
