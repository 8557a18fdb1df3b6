package app.canopy.list;

import java.util.UUID;

public record Member(UUID id, String username, Membership membership) {}
