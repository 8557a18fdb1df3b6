package app.canopy.transfer;

import java.util.List;
import java.util.UUID;

/** A finished import, and the lists that it filled. */
public record Imported(Receipt receipt, List<UUID> lists) {}
