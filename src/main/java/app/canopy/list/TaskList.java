package app.canopy.list;

import app.canopy.platform.Message;
import app.canopy.platform.feed.Topic;
import java.util.Currency;
import java.util.Optional;
import java.util.UUID;

/**
 * A list as one of its members sees it.
 *
 * @param name empty for an Inbox
 * @param currency present for a shopping list
 */
public record TaskList(
        UUID id,
        Optional<String> name,
        Colour colour,
        Optional<Currency> currency,
        boolean archived,
        Membership membership) {

    /** What is published to each member when one of their lists, or a task in it, changes. */
    public static Topic topicOf(UUID member) {
        return Topic.of("lists", member);
    }

    public boolean isInbox() {
        return name.isEmpty();
    }

    public boolean isShopping() {
        return currency.isPresent();
    }

    public boolean canEdit() {
        return membership != Membership.VIEWER && !archived;
    }

    public boolean canManage() {
        return membership == Membership.OWNER && !isInbox();
    }

    public Message title() {
        return name.map(typed -> Message.of("asTyped", typed)).orElse(Message.of("inbox"));
    }
}
