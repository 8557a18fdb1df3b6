package app.canopy.account.token;

/** What a token lets its holder do, within the rights of its user. */
public enum Access {
    READ_ONLY,
    READ_WRITE
}
