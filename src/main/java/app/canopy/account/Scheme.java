package app.canopy.account;

/** A colour scheme. */
public enum Scheme {
    SYSTEM,
    LIGHT,
    DARK
}
