package app.canopy.platform.feed;

/** All that one write changed. It lets a listener in the same server catch up without reading the database. */
public interface Detail {}
